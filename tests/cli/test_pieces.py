"""Users' own containers and piece lists, and getting a stuck packing going again."""

import csv
import re
import unittest
from fractions import Fraction
from pathlib import Path

from cli.support import DATA, CommandTest

PIECES = DATA / "pieces"
SAMPLES = Path(__file__).resolve().parents[2] / "assets" / "lists"


def placements(text):
    return [[Fraction(cell) for cell in row[:5]] for row in list(csv.reader(text.splitlines()))[1:]]


class Lists(CommandTest):
    def csv(self, path, container, **options):
        return self.squarepack("pack", "--pieces", path, "--container", container, "--csv", "-",
                               **options).stdout

    def result(self, name, container, *words, **options):
        return self.json("pack", "--pieces", PIECES / name, "--container", container, *words,
                         **options)

    def test_panels_go_where_expected(self):
        expected = placements((PIECES / "panels.expected.csv").read_text())
        for name in ("panels.csv", "panels-spreadsheet.csv"):
            self.assertEqual(placements(self.csv(PIECES / name, "150x300")), expected)

    def test_sticking_is_a_result(self):
        for name, container, expected in (("panels.csv", "125x250", (7, 7)),
                                          ("duijvestijn.txt", "112x112", (10, 8))):
            result = self.result(name, container, status=3)
            self.assertEqual((result["stuck_at"], result["placed"]), expected)

    def test_skip_lists_what_it_left_out(self):
        result = self.result("panels.csv", "125x250", "--skip")
        self.assertEqual(result["skipped"][0], 7)
        self.assertEqual(result["placed"] + len(result["skipped"]), 12)

    def test_decimals_are_exact(self):
        result = self.result("tenths.csv", "1x1")
        self.assertEqual((result["placed"], result["widest_box"], result["filled"]), (100, None, 1))

    def test_fractions_match_the_third_problem(self):
        family = self.squarepack("pack", "--problem", "rectangles", "-n", 5, "--csv", "-").stdout
        self.assertEqual(placements(self.csv(PIECES / "fractions.txt", "1x1")), placements(family))

    def test_standard_input(self):
        text = (PIECES / "panels.csv").read_text()
        self.assertEqual(self.csv("-", "150x300", input=text),
                         self.csv(PIECES / "panels.csv", "150x300"))

    def test_a_code_page_can_be_named(self):
        (self.folder / "list.csv").write_bytes("name,side\nДверь,1\n".encode("cp1251"))
        self.refused("pack", "--pieces", "list.csv", "--container", "1x1",
                     saying="list.csv: line 2: the text is neither")
        self.assertIn("Дверь", self.csv("list.csv", "1x1", env={"SQUAREPACK_ENCODING": "CP1251"},
                                        encoding="utf-8"))

    def test_unreadable_lists(self):
        for path, cause in (("absent.csv", "No such file"), (".", "directory")):
            self.refused("pack", "--pieces", path, "--container", "1x1", saying=cause)

    def test_each_sample_fits_its_container(self):
        samples = list(SAMPLES.iterdir())
        self.assertTrue(samples)
        for path in samples:
            container = re.match("# container: (.*)", path.read_text(encoding="utf-8"))[1]
            self.assertGreater(self.result(path, container)["filled"], 0.75, path.name)


class Containers(CommandTest):
    def test_ties_are_decided_in_irrational_containers(self):
        for first, container in ((1, "1 x pi^2/6"), (2, "5/6 x 5/6"), (2, "47/60 x 5/6"),
                                 (100, "sqrt(tail(100)) x sqrt(tail(100))")):
            result = self.json("pack", "--first", first, "--container", container)
            self.assertEqual((result["status"], result["undecided"]), ("packed", 0), container)

    def test_a_repair_is_printed_as_flags_that_work(self):
        report = self.json("pack", "--problem", "odd", "--no-swap", "--repair")["repair"]
        flags = report[report.index("--swap"):].split()
        self.assertEqual(len(flags), 2)
        self.assertEqual(self.json("pack", "--problem", "odd", "-n", "1e5", *flags)["status"],
                         "packed")


if __name__ == "__main__":
    unittest.main()

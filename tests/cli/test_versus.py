"""Two packings side by side, and the plot of their shares of the free area."""

import csv
import random
import re
import shlex
import unittest

from cli.pictures import WHITE, Image
from cli.support import DATA
from cli.test_pages import PageTest


class Versus(PageTest):
    def rows(self, *words):
        self.squarepack("pack", *words, "--csv", "a.csv")
        with open(self.folder / "a.csv") as table:
            return list(csv.reader(table))[1:]

    def test_the_first_difference_is_that_of_the_two_tables(self):
        chance = random.Random(15)
        cases = [(["--problem", "rectangles"], ["--ties", "longest"]),
                 (["--problem", "rectangles"], ["--orient", "along"]),
                 ([], ["--orient", "along"]), ([], ["--put", "2500,auto"]),
                 ([], ["--put", "6,after-4"])]
        for n in chance.sample(range(1000, 19000), 4):
            cases.append(([], ["--swap", f"{n},{n + chance.randrange(1, 4)}"]))
        for first, change in cases:
            first = first + ["-n", "20000"]
            pairs = zip(self.rows(*first), self.rows(*first, *change))
            differing = [min(int(a[0]), int(b[0])) for a, b in pairs
                         if [text[:25] for text in a] != [text[:25] for text in b]]
            said = f"firstdifferatpiece{differing[0]:,}." if differing else "thetwoarethesame"
            self.assertIn(said, self.spelt("render", *first, "--versus", shlex.join(change)))

    def test_a_cut_alone_is_a_difference(self):
        self.assertIn("firstdifferatpiece8.",
                      self.spelt("render", "-n", 8, "--versus", "--put 8,auto,recut"))
        self.assertIn("arethesame", self.spelt("render", "--versus", "--put 8,auto,recut",
                                               "-c", "goto 7"))

    def test_a_later_move_is_reached_or_warned_of(self):
        said = self.squarepack("render", "--put", "4000,auto,recut", "-c", "copy")
        self.assertIn(" -n 4000 ", said.stdout)
        self.assertEqual(said.stderr, "")
        for words in (["--put", "4000,auto", "-n", 9], ["--versus", "--put 4000,auto"]):
            said = self.squarepack("render", *words, "-o", "a.png")
            self.assertRegex(said.stderr, "not every move is shown.*4000")

    def test_one_goes_on_where_the_other_is_stuck(self):
        for words in (["--no-swap", "--versus", "--swap 9,11"], ["--versus", "--no-swap"]):
            words = ["--problem", "odd", "-n", 61, "--labels", "all", *words]
            spelt = self.spelt("render", *words)
            for part in ("noswap", "9and11swapped", "Piece33needs", "firstdifferatpiece9."):
                self.assertIn(part, spelt)
            self.squarepack("render", *words, "-o", "a.png")
            self.assertEqual(self.spelt("render", "a.png"), spelt)

    def test_each_half_is_the_picture_of_its_own_packing(self):
        common = ["--problem", "rectangles", "-n", 3000, "--center", "0.95,0.95", "--zoom", 9,
                  "--theme", "paper", "--size", "900x500"]
        self.squarepack("render", *common, "--versus", "--orient along", "-o", "a.png")
        self.squarepack("render", *common, "--orient", "along", "--versus", "--orient across",
                        "-o", "b.png")
        a_left, a_right, b_left, b_right = (Image(self.folder / name).cropped(x, 50, 445, 400)
                                            for name in ("a.png", "b.png") for x in (0, 455))
        self.assertLess(a_left.differing(b_right, 40), 0.001)
        self.assertLess(a_right.differing(b_left, 40), 0.001)
        self.assertGreater(a_left.differing(a_right, 40), 0.02)

    def test_a_png_and_a_copied_command_keep_both_cameras(self):
        words = ["-n", 500, "--versus", "--swap 50,51 --container '0.5 x 1.3'", "--link", "off",
                 "--focus", 300, "--size", "700x400"]
        copied = self.squarepack("render", *words, "-c", "copy", "-o", "a.png").stdout
        self.squarepack("render", "a.png", "-o", "b.png")
        self.squarepack("render", *shlex.split(copied)[2:], "-o", "c.png")
        for again in ("b.png", "c.png"):
            self.assertEqual(Image(self.folder / "a.png").data, Image(self.folder / again).data)

    def test_the_sample_of_version_3_opens(self):
        old = DATA / "formats" / "view-3.png"
        self.squarepack("render", old, "-o", "a.png")
        self.assertLess(Image(old).differing(Image(self.folder / "a.png"), 100), 0.002)

    def test_in_print_nothing_reaches_the_edge_or_is_too_small(self):
        for words in (["--size", "60mm"], ["--size", "85mmx120mm", "--focus", 500],
                      ["--size", "120mm", "--problem", "odd", "--no-swap"],
                      ["--size", "60mm", "--plot"], ["--size", "85mmx50mm", "--plot"]):
            words = ["render", "--versus", "--ties longest", *words]
            self.assertGreaterEqual(min(self.margins(*words)), 2, words)
            self.assertGreaterEqual(min(size for _, size in self.texts(*words)), 4.99, words)
        self.refused("render", "--plot", "--size", "20mmx20mm", "-o", "b.pdf", saying="too small")

    def test_a_film_shows_both(self):
        self.squarepack("animate", "-n", 1000, "--versus", "--swap 5,6", "--frames", 3,
                        "--theme", "paper", "--size", "400x240", "-o", "frames")
        self.assertIn("firstdifferatpiece5", self.spelt("render", "frames/frame-00003.png"))
        last = Image(self.folder / "frames" / "frame-00003.png").cropped(205, 50, 190, 140)
        self.assertLess(last.count(WHITE), 0.97 * 190 * 140)

    def test_bad_flags_are_refused(self):
        for flags, saying in (("-n 5", "the same n"), ("--pieces a.csv", "a list of its own"),
                              ("--theme dark", "not a packing flag"), ("--ties", "needs a value"),
                              ("--ties odd", "--ties: "), ("--no-swap=1", "takes no value"),
                              ("--container '1 x 1", "not closed"), (" ", "needs flags"),
                              ("--put 6,beside-5", "the second packing: --put 6,beside-5")):
            self.refused("render", "--versus", flags, "-o", "a.png", saying=saying)
        self.refused("figure", 5, "--versus", "--no-swap", "-o", "a.png", saying="second packing")
        self.refused("render", "--versus-zoom", 2, "-o", "a.png", saying="no second packing")
        self.refused("render", "--put", "6,after-5", "-o", "a.png", saying="too narrow by 7/60")
        self.assertEqual(self.files(), [])

    def test_the_table_of_the_plot_agrees_with_pack(self):
        first = ["--problem", "rectangles"]
        self.squarepack("render", *first, "-n", 5000, "--versus", "--orient along", "--plot",
                        "-o", "plot.csv")
        with open(self.folder / "plot.csv") as table:
            rows = list(csv.DictReader(table))
        self.assertEqual([row["packing"] for row in rows if row["n"] == "5000"], ["1", "2"])
        self.assertEqual(len({(row["packing"], row["n"]) for row in rows}), len(rows))
        self.assertEqual({row["undecided"] for row in rows}, {"0"})
        for row in random.Random(3).sample(rows, 12):
            change = ["--orient", "along"] if row["packing"] == "2" else []
            box = self.json("pack", *first, *change, "-n", row["n"])["widest_box"]
            # The rectangles after piece n have an area of 1/(n + 1).
            share = box["width"] * box["length"] * (int(row["n"]) + 1)
            self.assertAlmostEqual(float(row["share"]), share, places=10)
            self.assertAlmostEqual(float(row["widest_width"]) / box["width"], 1, places=10)

    def test_the_plot_says_when_it_rests_on_an_undecided_comparison(self):
        words = ["render", "--container", "((pi+1)*(pi-1)-pi^2+3/2) x 2", "--first", 3, "--swap",
                 "4,6", "-n", 10, "--plot"]
        self.assertIn("couldnotbedecided", self.spelt(*words))
        self.squarepack(*words, "-o", "plot.csv")
        with open(self.folder / "plot.csv") as table:
            self.assertEqual(list(csv.DictReader(table))[-1]["undecided"], "1")

    def test_the_plot_names_its_curves_and_never_overwrites(self):
        words = ["render", "--versus", "--ties longest"]
        self.assertEqual(len(re.findall("tiestothe", self.spelt(*words, "--plot"))), 2)
        self.squarepack(*words, "-c", "save-plot csv; save-plot csv; save-plot pdf")
        self.assertEqual(len([name for name in self.files() if "-plot" in name]), 3)


if __name__ == "__main__":
    unittest.main()

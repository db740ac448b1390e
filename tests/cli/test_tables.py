"""Saying what a table means, and being told what was passed over in it.

The expected values are counted from the small files that the tests write, and from those in
data/faults, which release 1.0.0 misread or refused.
"""

import csv
import itertools
import random
import re
import unittest

from cli.support import DATA, CommandTest

FAULTS = DATA / "faults"
ROOMY = ["--container", "1e4x1e4"]

# Without help, the first line would be a piece and the thickness a quantity.
SHEET = "40 30 3\n12 9 18\n7 5 18\n"
SHEET_FLAGS = ["--columns", "width,height,-", "--from-line", "2"]
SHEET_COMMANDS = "columns width,height,-; from-line 2"


class TableTest(CommandTest):
    def write(self, text, name="list"):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def pieces(self, path, *words):
        """The short side, the long side and any name of each piece, in file order."""
        text = self.squarepack("pack", "--pieces", path, *ROOMY, "--order", "given", "--csv", "-",
                               *words, encoding="utf-8").stdout
        return [(*sorted(map(float, row[3:5])), *row[5:])
                for row in list(csv.reader(text.splitlines()))[1:]]

    def picture(self, *words):
        self.squarepack("render", *words, "-o", "a.png")
        return (self.folder / "a.png").read_bytes()


class Lists(TableTest):
    def test_files_that_were_misread(self):
        door = (400, 700)
        for name, expected in {
            "qty-phrase.csv": [(*door, "Door")] * 2 + [(80, 500, "Rail")] * 3,
            "qty-french.csv": [(*door, "Porte")] * 2 + [(80, 500, "Barre")] * 3,
            "comment-header.txt": [door, (80, 500)],
            "comment-header-extra.csv": [(*door, "Door")] * 2 + [(80, 500, "Rail")] * 3,
            "designation.csv": [(*door, "Door")] * 2,
            "qualified-headings.csv": [(*door, "Porte")] * 2,
            "suffix-headings.csv": [(*door, "0"), (80, 500, "1")],
            "named-side.txt": [(400, 600, "Top"), (400, 500, "Side"), (200, 300, "Back")],
            "numbered-name.txt": [(400, 600, "Shelf 1"), (200, 300, "Shelf 2")],
        }.items():
            self.assertEqual(self.pieces(FAULTS / name), expected, name)

    def test_a_refusal_of_a_layout_names_the_flags(self):
        for name, cause in (("named-side-silent.txt", "line 2"), ("bouwkamp.txt", "(18,15)"),
                            ("bench-sheet-line.txt", "line 1: this may be a piece"),
                            ("bench-count-line.txt", "line 1 may count the pieces and line 2")):
            for saying in (cause, "--columns", "--from-line"):
                self.refused("pack", "--pieces", FAULTS / name, *ROOMY, saying=saying)

    def test_the_remedies_that_are_offered_work(self):
        for name, line, count in (("bench-sheet-line.txt", 1, 10), ("bench-sheet-line.txt", 2, 7),
                                  ("bench-count-line.txt", 3, 3)):
            self.assertEqual(len(self.pieces(FAULTS / name, "--from-line", line)), count)
        flags = ["pack", "--pieces", self.write("Teil;L;W;Wie oft\nTür;3;4;5\n"), *ROOMY]
        offers = re.findall(r"--columns ([-\w,]*[-\w])", self.squarepack(*flags).stderr)
        self.assertEqual([self.json(*flags, "--columns", offer)["placed"] for offer in offers],
                         [5, 1])
        self.assertFalse(self.squarepack(*flags, "--columns", offers[1]).stderr)

    def test_what_is_passed_over_is_reported(self):
        self.write("Wardrobe\n\nname,w,h,Grain,Wood\n-,mm,mm,-,-\nDoor,3,4,yes,oak\n# spare\n"
                   "name,w,h,Grain,Wood\nRail,1,2,no,ash\nTotal,4,6\n")
        flags = ["--pieces", "list", *ROOMY]
        result = self.json("pack", *flags)
        self.assertEqual(result["ignored_columns"], ["Grain", "Wood"])
        self.assertEqual(result["ignored_lines"], [1, 4, 6, 7, 9])
        self.assertIn("Ignored     columns 'Grain', 'Wood'; lines 1, 4, 6 to 7, 9\n",
                      self.squarepack("pack", *flags).stdout)

    def test_a_table_of_placements_is_not_packed_afresh_without_a_word(self):
        self.write("Left (mm);Bottom (mm);side\n0.5;0.5;0.25\n")
        for path in (FAULTS / "layout-drawn.csv", "list"):
            for words in (["render", "-o", "a.png"], ["pack"]):
                said = self.squarepack(*words, "--pieces", path, "--container", "1x1").stderr
                self.assertRegex(said, r"warning: .*x and y are passed over.*verify")
        said = self.squarepack("pack", "--pieces", "list", "--container", "1x1",
                               "--columns", "-,-,side").stderr
        self.assertEqual(said, "")

    def test_every_subcommand_warns_once(self):
        flags = ["--pieces", FAULTS / "enabled-false.csv", *ROOMY]
        for words in (["pack", *flags], ["locate", 1, *flags],
                      ["render", *flags, "-c", "ties longest", "-o", "a.svg"],
                      ["render", "-c", f"open '{flags[1]}'", "-o", "a.svg"]):
            self.assertEqual(self.squarepack(*words).stderr.count("'Enabled' is ignored"), 1, words)


class Placements(TableTest):
    def test_files_that_were_called_valid(self):
        for name, saying in (("two-headers", "line 2"), ("rows-above", "line 1"),
                             ("hash-names", "line 2"), ("no-rows", "nothing to check")):
            self.refused("verify", FAULTS / f"verify-{name}.csv", "--container", "1x1",
                         saying=saying)

    def test_what_is_passed_over_is_reported(self):
        result = self.json("verify", FAULTS / "verify-units-row.csv", "--container", "5x5")
        self.assertEqual((result["valid"], result["ignored_lines"]), (True, [2]))
        self.write("# seed 1 pieces 1 width 5 height 5\nx,y,w,h,turned\n0,0,9,1,yes\n")
        result = self.squarepack("verify", "list", "--container", "5x5", status=1)
        self.assertIn("Ignored     column 'turned'; line 1\n", result.stdout)
        self.assertIn("'turned' is ignored", result.stderr)

    def test_a_row_of_totals_is_refused_by_its_line(self):
        self.refused("verify", FAULTS / "verify-total.csv", "--container", "10x10",
                     saying="line 4: this row may be a total")
        rows = "n,name,x,y,w,h\n1,A,0,0,5,7\n2,B,5,0,4,3\n"
        for total in ("Sum:,,,,9,10", ",,5,0,9,10", ",Итого,5,0,9,10", "3,Total,20,20,9,10"):
            self.refused("verify", self.write(rows + total), "--container", "50x50",
                         saying="line 4: this row may be a total")
        self.write(rows + "3,Total,5,3,1,1")
        self.assertEqual(self.json("verify", "list", "--container", "10x10")["placed"], 3)

    def test_squares_may_be_given_by_their_side(self):
        self.assertEqual(self.json("verify", FAULTS / "verify-side.csv", "--container", "1x1"),
                         {"valid": True, "placed": 2, "ignored_columns": [], "ignored_lines": []})
        flags = ["--container", "1x1", "--columns", "x,y,side"]
        fault = self.json("verify", self.write("0 0 1/2\n1/4 3/8 1/3\n"), *flags, status=1)["fault"]
        self.assertIn("by 0.25 in x and 0.125 in y", fault)
        self.refused("verify", self.write("0 0 1/2\n# 0 0 1/3\n"), *flags, saying="line 2")
        self.refused("verify", self.write("0 0 0\n"), *flags, saying="side is not greater")
        self.write("x,y,w,h,side\n0,0,1,1,front\n")
        self.assertEqual(self.json("verify", "list", *flags[:2])["ignored_columns"], ["side"])

    def test_stated_columns_and_first_line(self):
        self.write("2 2 9 9\n1 1 0 0 a\n1 1 1 0 b\n")
        flags = ["--columns", "width,height,x,y,-", "--from-line", 2]
        self.assertEqual(self.json("verify", "list", *flags, "--container", "2x1"),
                         {"valid": True, "placed": 2, "ignored_columns": ["column 5"],
                          "ignored_lines": [1]})
        self.refused("verify", "list", *flags, saying="needs --container")

    def test_no_disguise_hides_an_overlap(self):
        chance = random.Random(10)
        for _ in range(150):
            sep = chance.choice(",;\t| ")
            other = chance.choice(3 * sep + ",;\t| ")
            header = sep.join(["name", "x", "y", "w", "h"])
            lines = [header, sep.join("a0011"), sep.join("b1011")]
            start = chance.choice(["", "#", "# ", "## ", " #", "```", '"', sep + " # ",
                                   "# \xc4\x82" + other])
            hidden = start + other.join(chance.choice(["c0011", "0011"]))
            if start == '"':
                hidden += "\n" + sep.join(['d"', *"2011"])
            lines.insert(chance.randint(0, len(lines)), hidden)
            if chance.random() < 0.3:
                lines += [header + sep + "n", sep.join("e30117")]
            (self.folder / "t").write_bytes("\n".join(lines).encode("latin-1"))
            process = self.start("verify", "t", "--container", "4x1", errors="replace")
            process.communicate()
            self.assertIn(process.returncode, (1, 2), lines)


class Hints(TableTest):
    def test_the_flags_go_in_any_order_and_with_standard_input(self):
        flags = [SHEET_FLAGS[:2], SHEET_FLAGS[2:], ["--pieces", "-"], ["--container", "40x30"]]
        for order in itertools.permutations(flags):
            result = self.json("pack", *itertools.chain(*order), input=SHEET)
            self.assertEqual((result["placed"], result["ignored_lines"]), (2, [1]))

    def test_columns_overrule_the_header_and_the_pattern(self):
        for text, columns, expected in (
            ("Parts\nA;B;C\nmm;mm;-\n3;4,5;2\n", "length,width,quantity", [(3, 4.5)] * 2),
            ("width,height,qty\n3,4,2\n", "-,side,-", [(4, 4)]),
            ("59,5\n1 1/2\n", "side", [(59.5, 59.5), (1.5, 1.5)]),
            ("2 Big door 3 4\n", "quantity,name,width,height", [(3, 4, "Big door")] * 2),
            ("1,5,6\n2,7,8\n3,9,9\n", "-,w,h", [(5, 6), (7, 8), (9, 9)]),
        ):
            self.assertEqual(self.pieces(self.write(text), "--columns", columns), expected, text)

    def test_columns_that_do_not_fit_are_refused(self):
        for text, columns, saying in (("Door 7 4 2\n", "name,width,height", "has 4 cells"),
                                      ("a,7OO,4\nb,5,8\n", "name,width,height", "'7OO'"),
                                      ("3,4\n", "width,hieght", "'hieght' is unknown"),
                                      ("3,4\n", "width,width", "said twice"),
                                      ("3,4\n", "width,-", "no second side")):
            self.refused("pack", "--pieces", "-", *ROOMY, "--columns", columns, input=text,
                         saying=saying)

    def test_they_are_commands_before_and_after_open(self):
        self.write(SHEET)
        self.write("1 x 2\n", "other")
        expected = self.picture("--pieces", "list", "--container", "40x30", *SHEET_FLAGS)
        start = ["--pieces", "other", "--container", "40x30", "-c"]
        for script in (f"{SHEET_COMMANDS}; open list", f"{SHEET_COMMANDS}; pieces list",
                       f"open list; {SHEET_COMMANDS}"):
            self.assertEqual(self.picture(*start, script), expected, script)

    def test_they_do_not_pass_to_another_file(self):
        self.write(SHEET)
        self.write("1 2 3\n4 5 2\n", "other")
        self.assertEqual(
            self.picture("--pieces", "list", "--container", "40x30", *SHEET_FLAGS,
                         "-c", "open other"),
            self.picture("--pieces", "other", "--container", "40x30"))

    def test_a_png_reopens_without_them(self):
        self.write("# container: 40 x 30\n" + SHEET)
        first = self.picture("--pieces", "list", "--columns", "width,height,-", "--from-line", 3)
        (self.folder / "list").unlink()
        self.assertEqual(self.picture("a.png"), first)

    def test_misuse(self):
        self.refused("pack", "--columns", "side", saying="are for the file of --pieces")
        self.refused("pack", "--from-line", "0", saying="counted from 1")
        self.refused("pack", "--columns", "", saying="name the columns")
        self.refused("render", "--pieces", "-", "--container", "9x9", "-c", "columns side",
                     input="1\n", saying="read again")


class NamedContainer(TableTest):
    def container(self, *words):
        return list(self.json("pack", "--pieces", "list", *words)["container"].values())

    def test_pieces_honours_it_unless_another_is_given(self):
        self.write("# container: 10 x 20\n3 x 4\n")
        self.assertEqual(self.container(), [10, 20])
        self.assertEqual(self.container("--container", "5x6"), [5, 6])

    def test_a_doubtful_one_matters_only_if_it_is_used(self):
        self.write("# container: 2440 x 1,220\n600 x 400\n")
        self.refused("pack", "--pieces", "list", saying="container")
        self.refused("render", "-c", "open list", saying="container")
        self.assertEqual(self.container("--container", "700x500"), [700, 500])


if __name__ == "__main__":
    unittest.main()

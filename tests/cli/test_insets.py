"""Where insets and cards go, and how a reader finds the way from the main view to them."""

import re
import unittest
import xml.etree.ElementTree as ElementTree

from cli.pages import SVG, PageTest
from cli.pictures import Image

PAPER = ["--theme", "paper", "--size", "85mm"]
NEST = ["render", *PAPER, *["--inset", "1e6"] * 3]
MM = 600 / 25.4
TINT = (200, 200, 200)
LEADER = "#666666"


class InsetTest(PageTest):
    def draw(self, *words):
        self.squarepack(*words, "--svg-text", "editable", "-o", "a.svg")
        self.svg = ElementTree.parse(self.folder / "a.svg").getroot()

    def places(self, text):
        """Where each such text stands, in millimetres."""
        return [(float(found.get("x")) / MM, float(found.get("y")) / MM)
                for found in self.svg.iter(SVG + "text") if found.text == text]

    def leaders(self):
        """The length of each in millimetres."""
        paths = [path.get("d") for path in self.svg.iter(SVG + "path")
                 if path.get("stroke") == LEADER]
        return [abs(complex(float(dx), float(dy))) / MM
                for dx, dy in re.findall(r"l([-\d.]+) ([-\d.]+)", " ".join(paths))]

    def image(self, *words):
        self.squarepack(*words, "--dpi", 254, "-o", "a.png")
        return Image(self.folder / "a.png")


class Sides(InsetTest):
    def side_of(self, *words):
        """Of the container, by the legend's place against the labels that lie at its edges."""
        self.draw(*words)
        [(x, y)] = self.places("×")
        [(left, bottom)] = self.places("3")[:1]
        [(_, top)] = self.places("5")[:1]
        [(right, _)] = self.places("6")[:1]
        if x > right + 8:
            return "right"
        if x < left - 8:
            return "left"
        return "top" if y < top else "bottom"

    def test_an_inset_goes_on_the_side_nearest_its_piece(self):
        # In Figure 5, squares 997 and 42 are at the right edge, 51 at the top and 4 at the left.
        for piece, side in ((997, "right"), (51, "top"), (42, "right"), (4, "left")):
            self.assertEqual(self.side_of("figure", 5, "--size", "85mm", "--inset", piece), side)

    def test_a_side_that_would_cost_a_figure_its_dimensions_is_not_taken(self):
        self.draw("figure", 3, "--size", "60mm", "--inset", 5, "--inset", 5)
        self.assertEqual(len(self.places("20")), 1)
        self.assertGreater(min(y for _, y in self.places("×")), self.places("6")[-1][1])

    def test_a_stated_corner_comes_first(self):
        self.assertEqual(self.side_of("figure", 5, "--size", "85mm", "--inset", 997,
                                      "--inset-corner", "top-right"), "top")

    def test_in_a_zoomed_view_the_side_follows_the_camera(self):
        corner = self.json("locate", 100, "--problem", 3)
        heights = []
        for shift in (-0.02, 0.02):
            self.draw("render", "--problem", 3, *PAPER, "--upright", "--zoom", 20, "--inset", 100,
                      "--center", f"{corner['x']},{corner['y'] + shift}")
            heights += [y for _, y in self.places("×")]
        self.assertLess(heights[0], 45)
        self.assertGreater(heights[1], 85)

    def test_the_scale_bar_stays_with_the_main_view(self):
        self.draw("render", *PAPER, "--inset", 997, "--scale-bar")
        self.assertLess(self.places("0.2")[0][1], self.places("997")[0][1])


class Ties(InsetTest):
    def test_a_near_inset_has_one_short_leader_and_no_letter(self):
        self.draw("figure", 5, "--size", "85mm", "--inset", 997)
        [length] = self.leaders()
        self.assertLess(length, 10)
        self.assertEqual(self.places("a"), [])

    def test_a_far_inset_has_a_letter_at_both_ends(self):
        self.draw("figure", 5, "--size", "85mm", "--inset", 997, "--inset-corner", "bottom-left")
        self.assertEqual(len(self.places("a")), 2)
        self.assertLess(sum(self.leaders()), 10)


class Nests(InsetTest):
    def test_the_steps_read_in_order_and_fill_their_row(self):
        self.draw(*NEST)
        (x0, y0), (x1, y1), (x2, y2) = self.places("×")
        self.assertTrue(x0 < 28 < x1 < 57 < x2 and y0 == y1 == y2)
        for letter, (left, right) in (("a", (75, 85)), ("b", (0, 28)), ("c", (28, 57))):
            place, legend = self.places(letter)
            self.assertTrue(left < place[0] < right and place[1] < legend[1], letter)

    def test_no_row_has_an_empty_cell(self):
        for count in (2, 4, 5, 7, 8):
            image = self.image("render", *PAPER, *["--inset", "1e5"] * count)
            last_row = image.cropped(0, image.height - 150, image.width, 80)
            left, _, right, _ = last_row.inked_box()
            self.assertLess(max(left, image.width - right), 20, count)

    def test_the_last_step_marks_and_numbers_its_piece(self):
        self.draw(*NEST)
        [(x, y)] = self.places("1000000")
        image = self.image(*NEST)
        self.assertEqual(image.at(10 * x, 10 * y + 20), TINT)
        self.assertEqual(image.cropped(0, 0, 570, image.height).blurred(2).count(TINT) // 500, 0)

    def test_the_outside_of_the_container_is_hatched(self):
        # Square 10^6 lies at the right edge, so the outside is at the right of the first step.
        image = self.image(*NEST)
        outside, inside = (image.cropped(left, 400, 20, 30).ink() for left in (235, 30))
        self.assertGreater(outside, 0.05)
        self.assertEqual(inside, 0)


class TwoPackings(InsetTest):
    def test_they_are_level_and_cropped_whichever_is_stuck(self):
        for flags in (["--versus", "--no-swap"], ["--no-swap", "--versus", "--swap 9,11"],
                      ["--no-swap", "--versus", "--ties longest"]):
            for size in ("85mm", "170mm", "85mmx140mm", "170mmx100mm", "1280x800"):
                words = ["render", "--problem", "odd", "-n", 999, *flags, "--theme", "paper",
                         "--size", size]
                self.draw(*words)
                (x0, y0), (x1, y1) = self.places("3")
                if x1 > x0 + 20:
                    self.assertAlmostEqual(y0, y1, delta=0.1, msg=words)
                if "x" not in size:
                    image = self.image(*words)
                    rows = "".join(" #"[image.cropped(0, y, image.width, 10).ink() > 0]
                                   for y in range(0, image.height - 10, 10))
                    self.assertNotIn(" " * 7, rows, words)


if __name__ == "__main__":
    unittest.main()

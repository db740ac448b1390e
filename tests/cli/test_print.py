"""What a publisher or a web page asks of a figure: ids, cuts, formulas, size, lines and inks."""

import json
import re
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree

from cli.pages import SVG, LatexTest, PageTest
from cli.pictures import Image


class SharedPage(PageTest):
    def test_no_two_files_have_an_id_in_common(self):
        seen = []
        for words in (["figure", 1], ["figure", 7], ["figure", 1, "--size", "50mm"]):
            self.squarepack(*words, "-o", "a.svg")
            svg = (self.folder / "a.svg").read_text()
            ids = re.findall(r' id="([^"]+)"', svg)
            self.assertEqual(set(re.findall(r'(?:href="|url\()#([^")]+)', svg)), set(ids))
            seen += ids
        self.assertGreater(len(seen), 20)
        self.assertEqual(len(seen), len(set(seen)))


class Cuts(PageTest):
    def test_the_cut_above_square_5_is_drawn_at_every_size(self):
        for number, last in ((3, 5), (4, 7)):
            for size in ("60mm", "85mm", "90mmx90mm", "120mm"):
                for words in (["figure", number], ["render", "-n", last, "--cuts", "on"]):
                    self.squarepack(*words, "--theme", "paper", "--upright", "--size", size,
                                    "--highlight", 5, "--dpi", 600, "-o", "a.png")
                    image = Image(self.folder / "a.png")
                    left, top, right, _ = image.coloured_box()
                    # Square 5 ends 0.0066 short of the container, which is 0.033 of its side.
                    gap = int(0.033 * (right - left)) - 2
                    above = [image.at(right + 1, top - 4 - k)[0] for k in range(gap - 1)]
                    self.assertLess(min(above[:3]), 100, (words, size))


class Formulas(LatexTest):
    def caption(self, text, ending="svg"):
        return self.squarepack("render", "-n", 2, "--labels", "none", "--theme", "paper", "--size",
                               "120mm", "--caption", text, "--svg-text", "editable",
                               "-o", "a." + ending).stderr

    def set_as(self, text):
        self.assertEqual(self.caption(text), "")
        texts = ElementTree.parse(self.folder / "a.svg").iter(SVG + "text")
        return {text.text: text for text in texts}

    def test_the_common_commands_are_set(self):
        for text, expected in (
                (r"$n\leqslant 7$", "n⩽7"), (r"$\lambda\sim\Omega\in\cdots$", "λ∼Ω∈⋯"),
                (r"$\left\lfloor x\right)\left.y\right|$", "⌊x)y|"),
                (r"$\bigl(\sum\limits_k$", "(∑k"),
                (r"$\mathbb{N}\mathbb R\mathbb{F}$", "ℕℝ𝔽"),
                (r"50\% \& $\text{a\_b}$", "50% & a_b")):
            self.assertEqual("".join(self.set_as(text)), expected)

    def test_a_root_has_its_index_small_and_high(self):
        texts = self.set_as(r"$\sqrt[3]{2}$")
        self.assertEqual(list(texts), ["3", "2"])
        for name in ("x", "y", "font-size"):
            self.assertLess(float(texts["3"].get(name)), float(texts["2"].get(name)))

    def test_delimiters_grow_with_what_they_enclose(self):
        texts = self.set_as(r"$\left(\dfrac12\right)x$")
        delimiter, letter = (float(texts[text].get("font-size")) for text in "(x")
        self.assertGreater(delimiter, 1.5 * letter)

    def test_any_other_is_named_once_and_never_reaches_tex(self):
        said = self.caption(r"$\aleph\aleph\input{x}\mathbb{xy}$ \emph{so}", "tex")
        self.assertRegex(said, r"\Asquarepack: warning: .*: \\aleph \\input \\mathbb \\emph\n\Z")
        self.assertNotRegex((self.folder / "a.tex").read_text(), r"\\(aleph|input|mathbb|emph)")

    def test_tikz_compiles_them_with_and_without_amssymb(self):
        self.caption(r"$n\leqslant^2\lesssim\mathbb{N}^2$ $\sqrt[{]}]{2}^2\sqrt[3$ $x^\sqrt2$ 5\%"
                     r" $\left(\frac12\right\}^2 \left x {\right)} \right$ $\bar x^2\#\&\|$", "tex")
        for packages in ("tikz", "amssymb,tikz"):
            self.assertNotIn("Missing character", self.compile(r"\input{a}", packages))


class Units(LatexTest):
    def test_each_unit_has_its_length(self):
        for size, points in (("246pt", 246), ("246bp", 246), ("246texpt", 246 * 72 / 72.27),
                             ("20.5pc", 246 * 72 / 72.27), ("246texptx20pc", 246 * 72 / 72.27)):
            self.squarepack("figure", 1, "--size", size, "-o", "a.svg")
            width = ElementTree.parse(self.folder / "a.svg").getroot().get("width")
            self.assertAlmostEqual(float(width.removesuffix("pt")), points, places=3)

    def test_a_width_in_pt_for_tex_gets_one_line_that_names_texpt(self):
        for words, lines in ((["1", "--size", "246pt", "-o", "a.pdf"], 1),
                             (["all", "--size", "246pt", "--format", "tex", "-o", "all"], 1),
                             (["1", "--size", "246pt", "-o", "a.png"], 0),
                             (["1", "--size", "246bp", "-o", "a.pdf"], 0)):
            self.assertEqual(self.squarepack("figure", *words).stderr.count("246texpt"), lines)

    def test_a_width_in_texpt_fits_its_column(self):
        for ending in ("pdf", "tex"):
            self.squarepack("figure", 1, "--size", "246texpt", "-o", "a." + ending)
        body = r"\hsize=246pt\parindent=0pt\includegraphics{a.pdf}\par\input{a.tex}\par"
        self.assertNotIn("Overfull", self.compile(body, "tikz"))


class Lines(PageTest):
    def widths(self, *words):
        self.squarepack(*words, "-o", "a.svg")
        svg = (self.folder / "a.svg").read_text()
        return [float(width) * 72 / 600 for width in re.findall(r'stroke-width="([^"]+)"', svg)]

    def test_none_is_under_the_least_width(self):
        self.assertLess(min(self.widths("figure", 5, "--size", "85mm", "--line-width", 0.5)), 0.1)
        for words in (["figure", 5, "--line-width", 0.5], ["figure", 2], ["figure", 6],
                      ["render", "--inset", "1e5", "--inset", "1e5", "--caption", r"$\sqrt2$"],
                      ["render", "--plot", "--caption", r"$\frac12$"]):
            for least in (0.25, 0.5):
                widths = self.widths(*words, "--size", "85mm", "--min-line-width", least)
                self.assertGreaterEqual(min(widths), least, words)

    def test_pieces_that_are_too_small_keep_their_tone(self):
        inks = []
        for flags in ([], ["--min-line-width", 0.5]):
            self.squarepack("render", "-n", "1e6", "--center", "0.4985,1.2884", "--zoom", 400,
                            "--theme", "paper", "--size", "40mmx40mm", *flags, "-o", "a.png")
            inks.append(Image(self.folder / "a.png").ink())
        self.assertGreater(inks[0], 0.1)
        self.assertAlmostEqual(inks[1] / inks[0], 1, delta=0.1)

    def test_a_png_keeps_what_is_new_in_version_4(self):
        for flags in (["--min-line-width", 0.5], ["--size", "123texpt"], ["--size", "10pc"],
                      ["--size", "400x300", "--scale-from", "200x150"]):
            self.squarepack("render", *flags, "-o", "a.png")
            self.squarepack("render", "a.png", "-o", "b.png")
            first, again = (Image(self.folder / name) for name in ("a.png", "b.png"))
            self.assertEqual(json.loads(first.original.text["squarepack"])["version"], 4)
            self.assertEqual(first.data, again.data)


class Inks(PageTest):
    def operators(self, *words):
        """Those of the PDF that set a colour, and its colour spaces."""
        self.squarepack(*words, "-o", "a.pdf")
        subprocess.run(["qpdf", "--check", "a.pdf"], cwd=self.folder, check=True,
                       capture_output=True)
        text = subprocess.check_output(["qpdf", "--qdf", "--object-streams=disable", "a.pdf", "-"],
                                       cwd=self.folder, encoding="latin-1")
        return set(re.findall(r"(?m)^(?:[\d.]+ )+(rg|RG|g|G)\s", text) +
                   re.findall("/DeviceRGB", text))

    def test_the_paper_theme_is_in_grey_alone(self):
        paper = ["render", "--theme", "paper", "--size", "85mm"]
        for words in [["figure", number] for number in range(1, 10)] + [
                [*paper, "-n", 2], [*paper, "--marks", "on", "-n", 9], [*paper, "--transparent"],
                [*paper, "--glow", "small", "-n", "1e5", "--inset", "1e4", "--scale-bar"],
                [*paper, "--plot"], [*paper, "--algorithm", "slack", "--marks", "on"]]:
            self.assertEqual(self.operators(*words), {"g", "G"}, words)
            self.squarepack(*words, "-o", "a.tex")
            self.assertNotIn("RGB", (self.folder / "a.tex").read_text(), words)

    def test_a_highlight_keeps_its_colour_and_a_caption_its_words(self):
        words = "(a) 1 1 1 rg \\ 0 0 0 RG b"
        self.assertEqual(self.operators("figure", 1, "--highlight", 3, "--caption", words),
                         {"g", "G", "rg"})
        text = subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=self.folder, text=True)
        self.assertIn(words.replace(" ", ""), text.replace(" ", ""))

    def test_a_highlight_shows_in_grey_in_every_theme(self):
        for theme in ("paper", "light", "dark"):
            words = ["render", "--size", "85mm", "--dpi", 600, "--theme", theme, "--labels", "none"]
            self.squarepack(*words, "-o", "a.png")
            plain = Image(self.folder / "a.png").in_grey()
            for first, last in ((3, 3), (10, 12), (30, 40), (100, 120), (200, 260)):
                self.squarepack(*words, "--highlight", f"{first}-{last}", "-o", "a.png")
                changed = Image(self.folder / "a.png").in_grey().differing(plain, 36)
                share = sum(n**-2 for n in range(first, last + 1)) / 0.645
                self.assertGreater(changed, 0.4 * share, (theme, first))


class Sharper(PageTest):
    def test_a_scaled_page_is_the_smaller_picture_with_more_pixels(self):
        words = ["render", "--inset", 997, "--scale-bar", "--caption", "Words"]
        self.squarepack(*words, "--size", "800x450", "-o", "small.png")
        small = Image(self.folder / "small.png").blurred(2)
        shares = []
        for flags in ([], ["--scale-from", "800x450"], ["--scale-from", "800x450", "--dpi", 600]):
            self.squarepack(*words, "--size", "3840x2160", *flags, "-o", "large.png")
            large = Image(self.folder / "large.png").scaled(800, 450).blurred(2)
            shares.append(large.differing(small, 30))
        self.assertGreater(shares[0], 0.02)
        self.assertLess(max(shares[1:]), 0.004)

    def test_it_leaves_a_size_for_print_alone(self):
        words = ["figure", 1, "--size", "85mm"]
        self.assertEqual(self.texts(*words, "--scale-from", "200x100"), self.texts(*words))

    def test_misuse(self):
        self.refused("render", "--scale-from", "85mmx60mm", "-o", "a.png", saying="in pixels")
        self.refused("render", "-c", "scale-from window", saying="no window")


class Formats(PageTest):
    def test_the_refusal_of_eps_says_how_to_get_it(self):
        self.refused("figure", 5, "-o", "a.eps", saying="pdftops -eps")
        self.refused("render", "--format", "EPS", "-o", "a", saying="pdftops -eps")
        self.refused("render", "-c", "export a.tiff", saying="pdftoppm -tiff")


if __name__ == "__main__":
    unittest.main()

"""What a publisher or a web page asks of a figure: ids, cuts, formulas, size, lines and inks."""

import re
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


class Formats(PageTest):
    def test_the_refusal_of_eps_says_how_to_get_it(self):
        self.refused("figure", 5, "-o", "a.eps", saying="pdftops -eps")
        self.refused("render", "--format", "EPS", "-o", "a", saying="pdftops -eps")
        self.refused("render", "-c", "export a.tiff", saying="pdftoppm -tiff")


if __name__ == "__main__":
    unittest.main()

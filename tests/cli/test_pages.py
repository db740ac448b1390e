"""Pages for print: their size, their smallest text, their insets, and their way into LaTeX."""

import re
import subprocess
import unittest

from cli.pages import LatexTest, PageTest
from cli.pictures import Image
from cli.support import DATA


class Sizes(PageTest):
    def test_no_ink_reaches_the_edge(self):
        for words in (["figure", 6, "--size", "85mmx70mm"], ["figure", 2, "--size", "50mmx50mm"],
                      ["render", "--size", "60mmx40mm", "--focus", 500],
                      ["render", "--size", "60mmx40mm", "-n", 20, "--strip"]):
            self.assertGreaterEqual(min(self.margins(*words)), 2, words)

    def test_a_width_alone_crops_tightly(self):
        for words in (["render"], ["render", "--upright"], ["figure", 1], ["figure", 6],
                      ["figure", 7]):
            for margin in self.margins(*words, "--size", "60mm"):
                self.assertIn(margin, range(2, 9), words)

    def test_a_refusal_gives_the_least_size(self):
        said = self.squarepack("figure", 6, "--size", "50mmx20mm", "-o", "a.pdf", status=2).stderr
        height = int(re.search(r"least size that would do is 50mmx(\d+)mm", said)[1])
        self.refused("figure", 6, "--size", f"50mmx{height - 1}mm", "-o", "a.pdf", saying="small")
        self.assertEqual(self.files(), [])
        self.assertIn("A=1622972029", self.spelt("figure", 6, "--size", f"50mmx{height}mm"))

    def test_a_caption_is_never_cut_off(self):
        self.refused("render", "--size", "50mmx20mm", "--caption", "many words " * 30,
                     "-o", "a.pdf", saying="least size")

    def test_a_film_needs_both_sides(self):
        self.refused("animate", "--size", 640, "-o", "frames", saying="height")


class SmallestText(PageTest):
    def test_labels_give_way_to_dots(self):
        words = ["render", "--size", "85mmx60mm", "--theme", "paper"]
        counts = []
        for least, flags in ((1, ["--min-font-size", 1]), (5, []), (8, ["--min-font-size", 8])):
            sizes = [size for _, size in self.texts(*words, *flags)]
            self.assertGreaterEqual(min(sizes), least - 0.01)
            counts.append(len(sizes))
        self.assertEqual(counts[0], 98)
        self.assertEqual(counts, sorted(set(counts), reverse=True))

    def test_the_default_figures_have_nothing_under_5_pt(self):
        for number in range(1, 10):
            self.assertGreaterEqual(min(size for _, size in self.texts("figure", number)), 4.99)


class Insets(PageTest):
    def test_the_stated_magnification_is_the_true_one(self):
        words = ["render", "--size", "85mm", "--theme", "paper", "--labels", "none",
                 "--highlight", "2,997", "--inset", 997]
        stated = float(re.fullmatch(r"×(\d+)", self.spelt(*words))[1])
        self.squarepack(*words, "-o", "a.png")
        image = Image(self.folder / "a.png")
        fill = image.at(50, 50)
        runs = [image.cropped(0, y, image.width, 1).count(fill) for y in range(image.height)]
        # Square 2 is in the upper half, and square 997 in the inset below. Each lacks its edge.
        large, small = max(runs[:len(runs) // 3]) + 2, max(runs[len(runs) * 2 // 3:]) + 2
        self.assertAlmostEqual(small * 997 / (large * 2) / stated, 1, delta=0.02)

    def test_repeating_a_piece_goes_down_to_it_in_steps(self):
        words = ["render", "--size", "85mm", *["--inset", 100000] * 3]
        self.assertIn("100000", [text for text, _ in self.texts(*words)])
        stated = [float(m) for m in re.findall(r"×(\d+)", self.spelt(*words, "--labels", "none"))]
        self.assertEqual(len(stated), 3)
        for weaker, stronger in zip(stated, stated[1:]):
            self.assertAlmostEqual(stronger / weaker / stated[0], 1, delta=0.25)

    def test_each_inset_has_its_own_zoom(self):
        spelt = self.spelt("render", "--labels", "none", "--inset", 500, "--inset-zoom", 12.5,
                           "--inset", 997, "--inset-zoom", "2e6")
        self.assertEqual(re.findall(r"×[\d.·]+", spelt), ["×12.5", "×2·106"])

    def test_flags_replace_the_insets_of_a_png(self):
        self.squarepack("render", "--inset", 500, "--inset", 600, "-o", "a.png")
        line = self.squarepack("render", "a.png", "--inset", 700, "-c", "copy").stdout
        self.assertEqual(re.findall(r"--inset (\d+)", line), ["700"])

    def test_the_command_replaces_unless_told_to_add(self):
        line = self.squarepack("render", "-c", "inset 500; inset 600; inset add 700; copy").stdout
        self.assertEqual(re.findall(r"--inset (\d+)", line), ["600", "700"])

    def insets_after(self, commands):
        line = self.squarepack("render", "-n", "1e6", "-c", commands + "; copy").stdout
        return [int(n) for n in re.findall(r"--inset (\d+)", line)]

    def test_auto_takes_as_many_steps_as_the_piece_needs_from_this_view(self):
        self.assertEqual(self.insets_after("inset auto 5; inset auto 997"), [5, 997])
        self.assertEqual(self.insets_after("inset auto 1e6; inset auto 1e6"), [10**6] * 3)
        self.assertEqual(self.insets_after("focus 1e6; zoom 1e4; inset auto 1e6"), [10**6])
        self.assertEqual(self.insets_after("inset add 5; " * 6 + "inset auto 1e6"),
                         [5] * 6 + [10**6] * 2)
        self.refused("render", "-c", "inset auto 5000", saying="not placed")

    def test_remove_takes_away_the_insets_of_one_piece(self):
        self.assertEqual(self.insets_after("inset auto 1e6; inset add 7; inset remove 1e6"), [7])
        self.refused("render", "-c", "inset 5; inset remove 7", saying="7 has no inset")

    def test_too_many(self):
        self.refused("render", *["--inset", 5] * 9, "-o", "a.png", saying="at most 8")


class StoredViews(PageTest):
    def assert_remade(self, name):
        old = DATA / "formats" / name
        self.squarepack("render", old, "-o", "once.png")
        self.squarepack("render", "once.png", "-o", "twice.png")
        for again in ("once.png", "twice.png"):
            self.assertLess(Image(old).differing(Image(self.folder / again), 100), 0.002)

    def test_version_1_keeps_its_layout_and_its_labels(self):
        self.assert_remade("view-1-print.png")
        # The program that saved it drew that many texts, some of them under 2 pt.
        texts = self.texts("render", DATA / "formats" / "view-1-print.png")
        self.assertEqual(len(texts), 75)
        self.assertLess(min(size for _, size in texts), 2)

    def test_version_1_is_laid_out_afresh_at_another_size(self):
        texts = self.texts("render", DATA / "formats" / "view-1-print.png", "--size", "85mmx85mm")
        self.assertGreaterEqual(min(size for _, size in texts), 4.99)

    def test_the_counter_reopens_in_its_place(self):
        self.squarepack("render", "-n", 3, "--counter", "-o", "once.png")
        self.squarepack("render", "once.png", "-o", "twice.png")
        once, twice = (Image(self.folder / name) for name in ("once.png", "twice.png"))
        self.assertEqual(once.differing(twice, 0), 0)

    def test_version_2_has_all_that_it_held(self):
        old = DATA / "formats" / "view-2.png"
        self.squarepack("render", old, "-o", "once.png")
        self.squarepack("render", "once.png", "-o", "twice.png")
        once, twice = (Image(self.folder / name) for name in ("once.png", "twice.png"))
        self.assertEqual(once.data, twice.data)
        # Its insets have found better places, but the main view has not moved.
        main_view = [image.cropped(0, 0, image.width, 190) for image in (Image(old), once)]
        self.assertLess(main_view[0].differing(main_view[1], 100), 0.005)
        self.assertRegex(self.spelt("render", old), r"n=1000.*997.*×12b?×1\d\d$")


NAMES = ["a_b & 50% #1", r"\input{x} $y$", "Größe", "棚板", "~^<>|--"]


class Latex(LatexTest):
    def write_names(self):
        (self.folder / "l.csv").write_text("name,side\n" + "".join(f"{n},1\n" for n in NAMES))
        self.squarepack("render", "--pieces", "l.csv", "--container", "3x2", "--size", "120mm",
                        "--caption", r"$\input{x}^2^3 }% \frac12$ and 100%", "-o", "names.tex")
        return (self.folder / "names.tex").read_text()

    def test_names_and_captions_run_no_command(self):
        tex = self.write_names()
        self.assertNotIn(r"\input", tex)
        for escaped in (r"a\_b \& 50\% \#1", r"\textbackslash{}input\{x\} \$y\$", "棚板", r"\frac"):
            self.assertIn(escaped, tex)

    def test_tikz_compiles_with_its_text(self):
        self.write_names()
        self.squarepack("figure", 6, "--size", "85mm", "-o", "strip.tex")
        self.squarepack("render", "-n", "1e6", "--center", "0.4985,1.2884", "--zoom", 400,
                        "--size", "30mmx30mm", "-o", "dense.tex")
        log = self.compile(r"\input{names}\par\input{strip}\par\input{dense}", "tikz")
        self.assertNotIn("Missing character", log)
        text = subprocess.run(["pdftotext", self.folder / "t.pdf", "-"], capture_output=True,
                              text=True, check=True).stdout
        for part in ("&50%#1", r"\input{x}$y$", "1622972029"):
            self.assertIn(part, re.sub(r"\s", "", text))

    def test_tikz_merges_small_pieces(self):
        self.squarepack("render", "-n", "1e6", "--center", "0.4985,1.2884", "--zoom", 400,
                        "--size", "180mmx230mm", "-o", "dense.tex")
        self.assertLess((self.folder / "dense.tex").stat().st_size, 1e6)

    def test_two_pdfs_share_a_page_without_a_warning(self):
        for number in (1, 2):
            self.squarepack("figure", number, "--size", "50mm", "-o", f"f{number}.pdf")
        log = self.compile(r"\includegraphics{f1}\includegraphics{f2}", "graphicx")
        self.assertNotIn("group", log.replace("\n", "").partition("f1.pdf")[2])

    def test_a_pdf_is_sound_and_has_neither_a_page_group_nor_a_date(self):
        self.squarepack("render", "--caption", "Größe $π^2$ שלום", "-o", "a.pdf")
        subprocess.run(["qpdf", "--check", "a.pdf"], cwd=self.folder, check=True,
                       capture_output=True)
        text = subprocess.check_output(["qpdf", "--qdf", "--object-streams=disable", "a.pdf", "-"],
                                       cwd=self.folder, encoding="latin-1")
        [page] = [part for part in text.split("endobj") if "/Type /Page\n" in part]
        self.assertNotIn("/Group", page)
        self.assertNotIn("/CreationDate", text)

    def test_an_svg_can_hold_each_label_once(self):
        for choice, has_text, has_outlines in (("both", True, True), ("outlines", False, True),
                                               ("editable", True, False)):
            self.squarepack("figure", 1, "--svg-text", choice, "-o", "a.svg")
            svg = (self.folder / "a.svg").read_text()
            self.assertEqual(("<text" in svg, "<use" in svg), (has_text, has_outlines))


if __name__ == "__main__":
    unittest.main()

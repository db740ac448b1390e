"""The glow in files. Where it lies is tested in unit/test_glow.c."""

import unittest

from cli.pictures import Image
from cli.support import DATA, CommandTest

VIEW = ["-n", "1e5", "--size", "480x220"]


class Glow(CommandTest):
    def drawn(self, *words):
        self.squarepack("render", *words, "-o", "drawn.png")
        return Image((self.folder / "drawn.png").read_bytes())

    def test_it_is_off_unless_asked_for(self):
        plain = self.drawn(*VIEW)
        self.assertEqual(self.drawn(*VIEW, "--glow", "off").data, plain.data)
        small, new = (self.drawn(*VIEW, "--glow", glow) for glow in ("small", "new"))
        for one, other in ((plain, small), (plain, new), (small, new)):
            self.assertGreater(one.differing(other, 20), 0.001)

    def test_a_png_reopens_with_its_glow(self):
        self.squarepack("render", *VIEW, "--glow", "new", "-o", "a.png")
        self.assertEqual(self.drawn("a.png").data, Image(self.folder / "a.png").data)

    def test_the_sample_of_version_4_opens(self):
        old = DATA / "formats" / "view-4.png"
        self.assertLess(Image(old).differing(self.drawn(old), 100), 0.002)
        self.assertGreater(Image(old).differing(self.drawn(old, "--glow", "off"), 100), 0.002)

    def test_on_paper_it_is_grey(self):
        image = self.drawn(*VIEW, "--glow", "small", "--theme", "paper")
        self.assertTrue(image.data[0::3] == image.data[1::3] == image.data[2::3])
        self.assertGreater(image.ink(), self.drawn(*VIEW, "--theme", "paper").ink())

    def test_every_vector_format_has_it(self):
        for name in ("a.svg", "a.pdf", "a.tex"):
            sizes = []
            for glow in ("off", "small"):
                self.squarepack("render", "-n", "1e5", "--size", "85mm", "--glow", glow, "-o", name)
                sizes.append((self.folder / name).stat().st_size)
            self.assertGreater(sizes[1], sizes[0], name)


if __name__ == "__main__":
    unittest.main()

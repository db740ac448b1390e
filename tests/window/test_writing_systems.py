"""Names and captions in several writing systems look the same in every back end, and stay text."""

import subprocess
import unicodedata
import unittest
from xml.etree import ElementTree

from cli.pictures import Image
from window.desktop import WindowTest

NAMES = ["السلام عليكم", "שלום עולם", "हिन्दी क्षत्रिय", "AVATAR office"]
CAPTION = "מדף (A4) مُرَبَّع किताब"
WIDTH, HEIGHT = 900, 400
SIZE = f"{WIDTH}x{HEIGHT}"
VIEW = ["--pieces", "names.csv", "--container", "4x1", "--upright", "--cuts", "off",
        "--font-size", 18, "--caption", CAPTION]


class WritingSystems(WindowTest):
    def setUp(self):
        super().setUp()
        rows = "".join(f"{name},1\n" for name in NAMES)
        (self.folder / "names.csv").write_text("name,side\n" + rows, encoding="utf-8")
        self.reference = Image(self.render("reference.png")).blurred(1.5)

    def render(self, name):
        self.squarepack("render", *VIEW, "--size", SIZE, "-o", name)
        return self.folder / name

    def assert_same_letters(self, image):
        """Blurring forgives a pixel's shift, but not a letter that is missing or misplaced."""
        self.assertLess(image.blurred(1.5).differing(self.reference, 45), 0.0005)
        return True

    def test_opengl_and_cairo_draw_what_the_png_shows(self):
        for self.renderer in ("gl", "cairo"):
            self.open(*VIEW, "-c", "goto end; panels off", size=SIZE)
            self.eventually(lambda: self.assert_same_letters(self.screen()))
            self.close()

    def test_svg_has_the_same_letters_and_the_text_in_reading_order(self):
        path = self.render("a.svg")
        png = subprocess.check_output(["rsvg-convert", "-w", str(WIDTH), path])
        self.assert_same_letters(Image(png))
        texts = list(ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text"))
        self.assertCountEqual([text.text for text in texts], NAMES + [CAPTION])
        right_to_left = [text.text for text in texts if text.get("direction") == "rtl"]
        self.assertCountEqual(right_to_left, NAMES[:2] + [CAPTION])

    def test_pdf_has_the_same_letters_and_the_names_in_reading_order(self):
        path = self.render("a.pdf")
        png = subprocess.check_output(["pdftocairo", "-r", "96", "-png", "-singlefile", path, "-"])
        self.assert_same_letters(Image(png))
        text = subprocess.check_output(["pdftotext", "-enc", "UTF-8", path, "-"], encoding="utf-8")
        for name in NAMES:
            self.assertIn(name, unicodedata.normalize("NFKC", text))


if __name__ == "__main__":
    unittest.main()

"""What the tests of printed pages share."""

import re
import shutil
import subprocess
import xml.etree.ElementTree as ElementTree

from cli.pictures import Image
from cli.support import CommandTest

SVG = "{http://www.w3.org/2000/svg}"


class PageTest(CommandTest):
    def texts(self, *words):
        """Each text of the picture, with its size in points."""
        self.squarepack(*words, "--svg-text", "editable", "-o", "a.svg")
        return [(text.text, float(text.get("font-size")) * 72 / 600)
                for text in ElementTree.parse(self.folder / "a.svg").iter(SVG + "text")]

    def spelt(self, *words):
        return re.sub(r"\s", "", "".join(text for text, _ in self.texts(*words)))

    def margins(self, *words):
        """The blank pixels at the left, top, right and bottom, at 100 DPI."""
        self.squarepack(*words, "--theme", "paper", "--dpi", 100, "-o", "a.png")
        image = Image(self.folder / "a.png")
        left, top, right, bottom = image.inked_box()
        return left, top, image.width - right, image.height - bottom


class LatexTest(PageTest):
    def compile(self, body, packages):
        for package in packages.split(","):
            if not shutil.which("pdflatex") or not subprocess.run(
                    ["kpsewhich", package + ".sty"], capture_output=True).stdout:
                self.skipTest(f"pdflatex with {package} is not installed")
        (self.folder / "t.tex").write_text(r"\documentclass{article}\usepackage{%s}"
                                           r"\begin{document}%s\end{document}" % (packages, body))
        subprocess.run(["pdflatex", "-halt-on-error", "t.tex"], cwd=self.folder, check=True,
                       stdin=subprocess.DEVNULL, capture_output=True)
        return (self.folder / "t.log").read_text(errors="replace")

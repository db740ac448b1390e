"""Runs the quick commands that the documents show, and compares any output that they show."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from cli.support import SQUAREPACK
from window.desktop import WindowTest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]
SLOW = re.compile(r"squarepack tour|1e1\d|animate.*(1e9|screenshots)|1e[89].*screenshots")


def examples(page):
    """Each command, with the lines that the page says it prints."""
    for kind, block in re.findall(r"^```(sh|console)\n(.*?)^```", page.read_text(), re.S | re.M):
        if kind == "sh":
            yield from ((line, []) for line in block.replace("\\\n", "").splitlines())
        else:
            for part in ("\n" + block).split("\n$ ")[1:]:
                yield part.splitlines()[0], part.splitlines()[1:]


class Documents(WindowTest):
    def test_the_commands_run(self):
        (self.folder / "assets").symlink_to(ROOT / "assets")
        (self.folder / "screenshots").mkdir()
        env = {**os.environ, **self.env, "PATH": f"{Path(SQUAREPACK).parent}:{os.environ['PATH']}"}
        ran = 0
        for page in PAGES:
            for command, shown in examples(page):
                command = command.split("  #")[0].strip()
                if not re.search(r"(^|\| )squarepack\b", command) or SLOW.search(command):
                    continue
                if re.match(r"squarepack( view| -|$)", command):
                    command += " -c quit"
                with self.subTest(page=page.name, command=command):
                    result = subprocess.run(["bash", "-o", "pipefail", "-c", command],
                                            cwd=self.folder, env=env, capture_output=True,
                                            text=True, stdin=subprocess.DEVNULL)
                    self.assertEqual(result.returncode, 0, result.stderr)
                    for line in set(shown) - {"...", ""}:
                        self.assertIn(line, result.stdout.splitlines())
                    ran += 1
        self.assertGreater(ran, 20)

    def test_the_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.S | re.M)
            for target in re.findall(r'(?:\]\(|src=")([^)"#:]+)[)"#]', prose):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_the_links_to_sections_lead_to_one(self):
        for page in PAGES:
            for target, section in re.findall(r"\]\(([^):#]*)#([^)]+)\)", page.read_text()):
                text = (page.parent / target if target else page).read_text()
                headings = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
                            for heading in re.findall(r"^#+ (.*)", text, re.M)]
                self.assertIn(section, headings, page.name)

    def test_every_picture_is_on_a_page(self):
        text = "".join(page.read_text() for page in PAGES)
        for picture in (ROOT / "screenshots").iterdir():
            self.assertIn(f"screenshots/{picture.name})", text)


if __name__ == "__main__":
    unittest.main()

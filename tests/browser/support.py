"""What the browser's tests share. SQUAREPACK_SITE is the folder that scripts/web made."""

import os
import tempfile
import time
import urllib.parse
from pathlib import Path

from browser.chromium import PATIENCE, Chromium, Server, Tab
from cli.pictures import Image
from cli.support import CommandTest

SITE = Path(os.environ["SQUAREPACK_SITE"]).resolve()
WIDTH, HEIGHT, BAR = 900, 600, 84

STARTED = "window.failure && (cover.hidden || failure.textContent)"
IDLE = "canvas.ariaBusy == 'false' || failure.textContent"


def link(commands):
    return "#" + urllib.parse.quote(commands)


class BrowserTest(CommandTest):
    flags = ()

    @classmethod
    def setUpClass(cls):
        profile = tempfile.TemporaryDirectory(prefix="squarepack-test-", ignore_cleanup_errors=True)
        cls.addClassCleanup(profile.cleanup)
        cls.server = Server(SITE)
        cls.addClassCleanup(cls.server.close)
        cls.chromium = Chromium(profile.name, *cls.flags)
        cls.addClassCleanup(cls.chromium.close)

    def setUp(self):
        super().setUp()
        self.downloads = self.folder / "downloads"
        self.downloads.mkdir()
        self.chromium.send("Browser.setDownloadBehavior", behavior="allow",
                           downloadPath=str(self.downloads))
        self.tab = Tab(self.chromium)
        self.addCleanup(self.tab.close)
        self.tab.resize(WIDTH, HEIGHT)

    def tearDown(self):
        self.assertEqual(self.tab.events("Runtime.exceptionThrown"), [])

    def visit(self, path=""):
        self.tab.send("Page.navigate", url=self.server.address + path)

    def open(self, commands, wait=True):
        self.visit(link(commands))
        self.tab.wait_for(STARTED)
        self.assertEqual(self.text("failure"), "")
        if wait:
            self.settle()

    def follow(self, commands):
        """Goes to another link, in the page that is open."""
        self.tab.value(f"""new Promise(resolve => {{
            addEventListener("hashchange", resolve, {{once: true}});
            location.hash = "{link(commands)}";
        }}).then(() => 0)""")
        self.settle()

    def settle(self):
        self.tab.wait_for(IDLE)
        self.assertEqual(self.text("failure"), "")

    def text(self, element):
        return self.tab.value(f"document.getElementById('{element}').innerText")

    def warning(self):
        return "" if self.tab.value("warning.hidden") else self.text("warning-text")

    def command(self, text):
        self.tab.type(f":{text}")
        self.tab.key("Enter")
        self.settle()

    def address(self):
        """The address's commands, by name."""
        commands = urllib.parse.unquote(self.tab.value("location.hash")[1:]).split(";")
        return dict(command.strip().partition(" ")[::2] for command in commands if command)

    def eventually(self, probe):
        """Polls until `probe` returns something true with no failed assertion, and returns it."""
        deadline = time.monotonic() + PATIENCE / 2
        while True:
            try:
                result = probe()
                self.assertTrue(result)
                return result
            except AssertionError:
                if time.monotonic() > deadline:
                    raise
            time.sleep(0.05)

    def expect(self, **wanted):
        """Waits for the address to have these values, or numbers that pass these tests."""
        def probe():
            address = self.address()
            for name, value in wanted.items():
                if callable(value):
                    self.assertTrue(name in address and value(float(address[name])), address)
                else:
                    self.assertEqual(address.get(name), value and str(value), address)
            return address
        return self.eventually(probe)

    def expect_notice(self, words):
        self.eventually(lambda: self.assertIn(words, self.text("announcement")) or True)

    def screen(self):
        return Image(self.tab.screenshot())

    def download(self, name):
        self.eventually((self.downloads / name).exists)
        return self.downloads / name

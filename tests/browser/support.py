"""What the browser's tests share. SQUAREPACK_SITE is the folder that scripts/web made."""

import atexit
import functools
import json
import os
import tempfile
import time
import urllib.parse
from pathlib import Path

from browser.chromium import Chromium, Tab
from browser.page import PATIENCE, PROBE_PATIENCE
from browser.server import Server
from cli.pictures import Image
from cli.support import CommandTest

SITE = Path(os.environ["SQUAREPACK_SITE"]).resolve()
ONE_FILE = SITE.parent / "squarepack.html"
WIDTH, HEIGHT, BAR = 900, 600, 84

STARTED = "window.failure && (cover.hidden || failure.textContent)"
IDLE = "canvas.getAttribute('aria-busy') == 'false' || failure.textContent"

# The middle of the control with a name, as a screen reader has it.
FIND = """(name => {
    const found = [...document.querySelectorAll("button, input, summary")].find(control =>
        (control.getAttribute("aria-label") || control.textContent) == name &&
        control.getClientRects().length && !control.closest("dialog:not([open])"));
    const box = found && found.getBoundingClientRect();
    return box && [box.x + box.width / 2, box.y + box.height / 2];
})"""


def link(commands):
    return "#" + urllib.parse.quote(commands)


@functools.cache
def shared_server():
    server = Server(SITE)
    atexit.register(server.close)
    return server


@functools.cache
def shared_browser(kind, *flags):
    """It is started once for all tests, with a folder of its own."""
    home = tempfile.TemporaryDirectory(prefix="squarepack-test-", ignore_cleanup_errors=True)
    atexit.register(home.cleanup)
    browser = kind(Path(home.name), *flags)
    atexit.register(browser.close)
    return browser


class PageTest(CommandTest):
    """For any browser. A subclass gives each test `tab`, a Page, and the folder `downloads`."""

    def setUp(self):
        super().setUp()
        self.server = shared_server()
        self.server.pages.clear()
        self.server.asked.clear()

    def visit(self, path=""):
        self.tab.visit(urllib.parse.urljoin(self.server.address, path))

    def open(self, commands, wait=True, page=""):
        self.visit(page + link(commands))
        self.tab.wait_for(STARTED, PATIENCE)
        self.assertEqual(self.text("failure"), "")
        if wait:
            self.settle()

    def find(self, name):
        return self.tab.wait_for(f"{FIND}({json.dumps(name)})")

    def click(self, *names):
        """Clicks where each of these controls is, once it is there."""
        for name in names:
            self.tab.click(self.find(name))
            self.await_frames()

    def await_frames(self):
        self.tab.value("""new Promise(resolve =>
            requestAnimationFrame(() => requestAnimationFrame(() => resolve(0))))""")

    def expect_focus(self, name):
        self.tab.wait_for(f"""(document.activeElement.getAttribute("aria-label") ||
            document.activeElement.textContent) == {json.dumps(name)}""")

    def expect_text(self, element, words):
        self.eventually(lambda: self.assertIn(words, self.text(element)) or True)

    def follow(self, commands):
        """Goes to another link, in the page that is open."""
        self.tab.value(f"""new Promise(resolve => {{
            addEventListener("hashchange", resolve, {{once: true}});
            location.hash = "{link(commands)}";
        }}).then(() => 0)""")
        self.settle()

    def settle(self):
        self.tab.wait_for(IDLE, PATIENCE)
        self.assertEqual(self.text("failure"), "")

    def text(self, element):
        return self.tab.value(f"document.getElementById('{element}').textContent")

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

    def eventually(self, probe, patience=PROBE_PATIENCE):
        """Polls until `probe` returns something true with no failed assertion, and returns it."""
        deadline = time.monotonic() + patience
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
        self.expect_text("announcement", words)

    def screen(self):
        return Image(self.tab.screenshot())

    def download(self, name):
        """Firefox makes an empty file first."""
        path = self.downloads / name
        self.eventually(lambda: path.exists() and path.stat().st_size)
        return path

    def desktop(self, name, commands, *flags):
        self.squarepack("render", *flags, "-c", commands, "-o", name)
        return self.folder / name


class BrowserTest(PageTest):
    """In a new tab of Chromium."""

    flags = ()

    def setUp(self):
        super().setUp()
        self.chromium = shared_browser(Chromium, *self.flags)
        self.chromium.events.clear()
        self.chromium.send("Browser.resetPermissions")
        self.downloads = self.folder / "downloads"
        self.downloads.mkdir()
        self.chromium.send("Browser.setDownloadBehavior", behavior="allow",
                           downloadPath=str(self.downloads))
        self.tab = Tab(self.chromium)
        self.addCleanup(self.tab.close)
        self.tab.resize(WIDTH, HEIGHT)

    def tearDown(self):
        self.assertEqual(self.tab.events("Runtime.exceptionThrown"), [])

    def before_loading(self, script):
        self.tab.send("Page.addScriptToEvaluateOnNewDocument", source=script)

    def allow_clipboard(self):
        self.chromium.send("Browser.grantPermissions",
                           permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])

    def reload(self):
        self.tab.value("window.old = true")
        self.tab.send("Page.reload")
        self.tab.wait_for(f"!window.old && {STARTED}", PATIENCE)

"""Prints the site's compressed size, and the time until a billion pieces are shown, against the
desktop window's. The two take turns, so that both meet the same load."""

import gzip
import statistics
import subprocess
import tempfile
import time

from browser.chromium import Chromium, Tab
from browser.server import Server
from browser.support import ONE_FILE, SITE, STARTED, link
from cli.support import SQUAREPACK

RUNS = 5
COMMANDS = "goto 1e9"

# The page tells when it is ready. Asking it again and again would take its time.
READY = """new Promise(resolve => {
    const check = () => canvas.ariaBusy == "false" && resolve(warning.hidden);
    new MutationObserver(check).observe(canvas, {attributes: true});
    check();
})"""


def desktop_seconds():
    start = time.monotonic()
    subprocess.run([SQUAREPACK, "view", "-c", f"{COMMANDS}; quit"], check=True)
    return time.monotonic() - start


def browser_seconds(chromium, server):
    tab = Tab(chromium)
    tab.resize(1280, 800)
    start = time.monotonic()
    tab.send("Page.navigate", url=server.address + link(COMMANDS))
    tab.wait_for(STARTED)
    assert tab.value(READY), "the link was refused"
    seconds = time.monotonic() - start
    tab.close()
    return seconds


def main():
    size = sum(len(gzip.compress(path.read_bytes(), 6)) for path in SITE.iterdir())
    print(f"the site, with gzip -6: {size / 1e6:.2f} MB; at most 3")
    print(f"the one file: {ONE_FILE.stat().st_size / 1e6:.2f} MB; at most 4")
    server = Server(SITE)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        chromium = Chromium(profile)
        try:
            pairs = [(desktop_seconds(), browser_seconds(chromium, server)) for _ in range(RUNS)]
        finally:
            chromium.close()
    desktop, browser = map(statistics.median, zip(*pairs))
    print("each run, desktop and browser:", ", ".join(f"{a:.1f} and {b:.1f} s" for a, b in pairs))
    print(f"medians: {desktop:.2f} and {browser:.2f} s; ratio {browser / desktop:.1f}, at most 5")


if __name__ == "__main__":
    main()

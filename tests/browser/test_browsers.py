"""The main paths in Chromium, Firefox and WebKit, from a server and from the one file."""

import re

from browser.page import PATIENCE
from browser.support import ONE_FILE, BrowserTest, PageTest, link, shared_browser
from browser.webdriver import Firefox, WebKit
from cli.pictures import Image

FRAMED = "problem rectangles; goto 40; glow off"
FRAME = 500, 300


class MainPaths:
    def step_shown(self):
        found = re.search(r"Status: \w+ n ([\d,]+)", self.text("controls"))
        return int(found[1].replace(",", "")) if found else 0

    def check_page(self, page, name):
        self.open("", wait=False, page=page)
        self.eventually(lambda: self.step_shown() >= 2, PATIENCE)

        self.follow("problem odd; goto 5001; focus 777; explain on")
        self.expect_text("controls", "odd n 5,001")
        self.expect_text("narration", "Piece 777")
        self.command(f"export {name}")
        saved = self.download(name)
        self.squarepack("render", saved, "-o", "again.png")
        self.assertEqual(Image(saved).differing(Image(self.folder / "again.png"), 1), 0)

        self.follow("goto 30; zoom 2")
        self.tab.wheel((300, 200), -100)
        self.expect(goto=30, zoom=lambda zoom: 2.2 < zoom < 6)

    def host_page(self, page):
        return f"""<!DOCTYPE html><body style="margin: 0; height: 3000px">
            <iframe src="{page}{link(FRAMED + '; panels off')}" style="border: 0"
                    width="{FRAME[0]}" height="{FRAME[1]}"></iframe>"""

    def check_frame(self, host):
        # The frame's own buttons are in the rows that are left out.
        part = 0, 0, FRAME[0], FRAME[1] - 50
        wanted = Image(self.desktop("frame.png", FRAMED, "--size", "%dx%d" % FRAME)).cropped(*part)

        def difference():
            return self.screen().cropped(*part).differing(wanted, 40)

        middle = FRAME[0] / 2, FRAME[1] / 2
        self.visit(host)
        self.tab.wait_for("frames.length == 1")
        self.await_frames()
        self.eventually(lambda: difference() < 0.005, PATIENCE)
        self.tab.wheel(middle, 50)
        self.tab.wait_for("scrollY > 0")
        self.eventually(lambda: self.tab.value("scrollTo(0, 0), scrollY == 0") and
                        difference() < 0.005)

        self.tab.click(middle)
        self.await_frames()
        self.tab.wheel(middle, 200)
        self.eventually(lambda: difference() > 0.1)
        self.assertEqual(self.tab.value("scrollY"), 0)
        reset_button = FRAME[0] - 40, FRAME[1] - 20
        self.tab.click(reset_button)
        self.eventually(lambda: difference() < 0.005)
        self.tab.wheel(reset_button, 50)
        self.tab.wait_for("scrollY > 0")

    def test_the_site(self):
        self.check_page("index.html", "site.png")

    def test_the_one_file(self):
        self.check_page(ONE_FILE.as_uri(), "file.png")
        self.assertEqual(self.server.asked, [])

    def test_the_site_in_a_frame(self):
        self.server.pages["/host.html"] = 200, self.host_page("index.html")
        self.check_frame("host.html")

    def test_the_one_file_in_a_frame(self):
        (self.folder / "one.html").write_bytes(ONE_FILE.read_bytes())
        (self.folder / "host.html").write_text(self.host_page("one.html"))
        self.check_frame((self.folder / "host.html").as_uri())


class InChromium(MainPaths, BrowserTest):
    pass


class WebDriverTest(PageTest):
    def setUp(self):
        super().setUp()
        self.tab = shared_browser(self.kind)
        self.downloads = self.tab.home
        self.addCleanup(self.tab.visit, "about:blank")


class InFirefox(MainPaths, WebDriverTest):
    kind = Firefox


class InWebKit(MainPaths, WebDriverTest):
    kind = WebKit

    def test_six_frames_play_on_when_the_quota_of_addresses_is_spent(self):
        frame = f'<iframe src="index.html{link("goto 5; play")}" width="240" height="180"></iframe>'
        self.server.pages["/six.html"] = 200, "<!DOCTYPE html>" + 6 * frame
        self.visit("six.html")
        steps = """Array.from(frames, frame =>
            Number(frame.document.querySelector("[role=slider]")?.getAttribute("aria-valuenow")))"""
        self.tab.wait_for(f"{steps}.every(step => step > 4)", PATIENCE)
        self.assertEqual(self.tab.value("""(() => {
            try {
                for (let i = 0; i < 1000; i++) history.replaceState(null, "", "#" + i);
            } catch (error) {
                return error.name;
            }
        })()"""), "SecurityError")
        goal = max(self.tab.value(steps)) + 4
        self.tab.wait_for(f"{steps}.every(step => step > {goal})", PATIENCE)
        self.assertEqual(self.tab.value("Array.from(frames, frame => frame.failure.textContent)"),
                         6 * [""])

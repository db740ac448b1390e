"""The page itself: loading, links, and what it does for want of something."""

import gzip
import time

from browser.page import PATIENCE
from browser.support import SITE, STARTED, BrowserTest
from cli.pictures import Image


class Loading(BrowserTest):
    def test_it_asks_for_nothing_but_its_own_files(self):
        self.open("figure 4")
        asked = {event["request"]["url"] for event in self.tab.events("Network.requestWillBeSent")}
        self.assertIn(self.server.address + "squarepack.wasm", asked)
        own = {self.server.address + name for name in ["", *(path.name for path in SITE.iterdir())]}
        self.assertLessEqual(asked, own)
        self.assertEqual(self.tab.events("Runtime.consoleAPICalled"), [])
        self.assertFalse(self.tab.value("crossOriginIsolated"))

    def test_it_is_small_and_carries_its_licences(self):
        size = sum(len(gzip.compress(path.read_bytes(), 6)) for path in SITE.iterdir())
        self.assertLess(size, 3e6)
        licences = (SITE / "licences.txt").read_text(errors="replace")
        for words in ("GNU LESSER GENERAL PUBLIC", "FreeType Project", "Sam Lantinga", "Bitstream",
                      "OPEN FONT LICENSE", "Apache License", "source package gmp, version"):
            self.assertIn(words, licences)

    def test_it_shows_its_progress(self):
        self.tab.send("Network.setCacheDisabled", cacheDisabled=True)
        self.server.gate.clear()
        self.addCleanup(self.server.gate.set)
        self.visit()
        share = self.tab.wait_for("window.progress && progress.position > 0 && progress.position")
        self.assertLess(share, 0.5)
        self.assertFalse(self.tab.value("cover.hidden"))
        self.server.gate.set()
        self.tab.wait_for("cover.hidden")
        self.assertEqual(self.tab.value("progress.position"), 1)

    def test_a_missing_or_damaged_program_is_named(self):
        self.tab.send("Network.setCacheDisabled", cacheDisabled=True)
        for page, words in [((404, ""), "the server answered 404"), ((200, "text"), "Aborted")]:
            self.server.pages["/squarepack.wasm"] = page
            self.visit(f"?{page[0]}")
            self.tab.wait_for(f"location.search == '?{page[0]}' && {STARTED}")
            self.assertIn(f"could not be loaded: {words}", self.text("failure"))
        self.chromium.events.clear()

    def test_from_a_file_it_says_how_to_serve_it(self):
        self.tab.send("Page.navigate", url=(SITE / "index.html").as_uri())
        self.tab.wait_for(STARTED)
        self.assertIn("python3 -m http.server", self.text("failure"))

    def test_a_lost_context_comes_back(self):
        self.open("goto 50")
        self.await_frames()
        before = self.screen()
        self.tab.value("""new Promise(resolve => {
            canvas.addEventListener("webglcontextlost", () => resolve(0));
            canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
        })""")
        self.tab.wait_for("!canvas.getContext('webgl2').isContextLost()")
        self.eventually(lambda: self.screen().differing(before, 1) == 0)

    def test_it_has_a_preview_and_an_about(self):
        self.open("goto 5")
        picture = self.tab.value("document.querySelector('[property=\"og:image\"]').content")
        self.assertGreater(Image(SITE / picture).width, 600)
        self.click("More", "About", "Licences")
        self.expect_text("licences", "FreeType Project")
        self.tab.type(".")
        self.tab.key("Escape")
        self.tab.wait_for("!about.open")
        self.tab.type("..")
        self.expect(goto=7)

    def test_it_sleeps_while_nothing_changes(self):
        self.open("goto 50")
        self.tab.value("""window.frames_asked = 0;
            const ask = requestAnimationFrame;
            window.requestAnimationFrame = then => { frames_asked++; return ask(then); }""")
        time.sleep(1)
        self.assertLessEqual(self.tab.value("frames_asked"), 2)


class WithoutWebGL(BrowserTest):
    flags = ("--disable-webgl2",)

    def test_it_says_so(self):
        self.visit()
        self.tab.wait_for(STARTED)
        self.assertIn("needs WebGL 2", self.text("failure"))


class Links(BrowserTest):
    def test_the_address_follows_the_view_and_opens_it_again(self):
        self.open("problem odd; goto 1e5; focus 98765")
        self.assertEqual(self.address()["focus"], "98765")
        self.tab.type("t.")
        self.expect(problem="odd", goto=100001, theme="dark", zoom=lambda zoom: zoom > 1e4)
        self.assertEqual(self.tab.value("history.length"), 2)
        self.command("panels off; marks off")
        self.expect(panels="off", marks="off")
        self.await_frames()
        before = self.screen()
        self.reload()
        self.eventually(lambda: self.screen().data == before.data)

    def test_a_reload_keeps_the_slide_and_what_a_teacher_set(self):
        self.open("goto 5")
        self.tab.type("i..e")
        self.expect(beats="on", plot="share")
        self.reload()
        self.expect_text("narration", "Piece 6 is 0.167 wide")
        self.expect_text("controls", "Plot:")
        self.click("Tour", "Next", "Next")
        self.expect(slide=3, plot="share")
        self.reload()
        self.expect_text("narration", "Next comes the square of side 1/6")

    def test_it_outlives_an_address_that_may_not_change(self):
        self.before_loading("history.replaceState = () => { throw new Error('too often'); }")
        self.open("goto 5")
        for step in (6, 7):
            self.command("step")
            self.expect_text("controls", f"n {step} ")

    def test_a_new_link_starts_afresh(self):
        self.open("problem odd; theme dark; hand on")
        self.follow("goto 7")
        self.tab.key(".")
        self.assertEqual(self.expect(goto=8), {"goto": "8"})

    def test_text_comes_through_whatever_its_encoding(self):
        self.visit("#caption%20100%%20of%20π%20%CE%B5%20(x)")
        self.tab.wait_for(STARTED)
        self.settle()
        self.tab.key(".")
        self.expect(goto=1001, caption="100% of π ε (x)")

    def test_the_link_can_be_copied(self):
        self.allow_clipboard()
        self.open("problem rectangles; goto 77")
        self.tab.key("c")
        wanted = self.server.address + "#problem%20rectangles;goto%2077"
        self.expect_notice("Copied a link")
        self.assertEqual(self.tab.value("navigator.clipboard.readText()"), wanted)

    def test_the_link_from_export_has_what_its_preview_shows(self):
        self.allow_clipboard()
        self.open("goto 77")
        self.click("Export", "Theme: Dark", "Share: Copy a link")
        self.expect_notice("Copied a link")
        self.assertIn("theme%20dark", self.tab.value("navigator.clipboard.readText()"))
        self.expect(theme=None)

    def test_a_refused_copy_is_not_called_one(self):
        self.chromium.send("Browser.grantPermissions", permissions=[])
        self.open("goto 77")
        self.tab.key("c")
        self.assertIn("#goto%2077", self.eventually(self.warning))
        self.assertEqual(self.text("announcement"), "")

    def test_a_link_only_shows_things(self):
        self.open("goto 5")
        for commands in ("export", "goto 9; save svg", "export-plot a.csv", "open bookcase.csv",
                         "pieces bookcase.csv", "choose", "copy", "quit", "fullscreen",
                         "tour bookcase.csv"):
            self.follow(commands)
            self.assertIn("a link can only show things", self.warning(), commands)
        self.follow("versus --pieces bookcase.csv")
        self.assertRegex(self.warning(), "This link cannot be shown.*cannot have a list")
        self.assertEqual(list(self.downloads.iterdir()), [])

    def test_a_link_that_asks_too_much_is_refused_and_the_page_goes_on(self):
        self.open("goto 1e12")
        self.assertIn("more than the 10,000,000,000 pieces", self.warning())
        self.tab.key(",")
        self.expect(goto=999)
        for commands, words in [("fit;" * 1001, "1001 commands"), ("gotto 5", "did you mean"),
                                ("focus 1", "has no piece 1"), ("zoom 1e99", "zoom")]:
            self.follow(commands)
            self.assertIn(words, self.warning())
        self.tab.key(".")
        self.expect(goto=1001)
        self.click("Close")
        self.assertEqual(self.warning(), "")

    def test_a_small_device_refuses_what_it_has_no_memory_for(self):
        self.before_loading("Object.defineProperty(navigator, 'deviceMemory', {value: 0.5})")
        self.open("goto 5e9")
        self.assertIn("the largest n that fits", self.warning())


class Motion(BrowserTest):
    def step_shown(self):
        """Pausing takes the show over, and so puts its step in the address."""
        self.command("pause")
        address = self.eventually(self.address)
        return int(address.get("goto", 0))

    def test_without_a_link_the_show_plays(self):
        self.open("")
        first = self.screen()
        self.eventually(lambda: self.screen().differing(first, 10) > 0.05)
        self.assertEqual(self.address(), {})
        self.assertIn(self.step_shown(), range(2, 1000))

    def test_a_wish_for_less_motion_is_respected(self):
        self.tab.send("Emulation.setEmulatedMedia",
                      features=[{"name": "prefers-reduced-motion", "value": "reduce"}])
        self.open("")
        self.tab.key(".")
        self.expect(goto=1001, director=None)
        # A flight would never end without frames.
        self.tab.value("window.requestAnimationFrame = () => 0")
        self.tab.key("n")

        def has_landed():
            # The address is changed only now and then, and without frames it takes an event.
            self.tab.point_at((5, 5))
            return float(self.address().get("zoom", 1)) > 20
        self.eventually(has_landed)

    def test_the_tour_goes_on_by_the_clicker(self):
        self.open("slide 15", wait=False)
        self.expect_text("narration", "ε < 1/1244918662")
        self.tab.key("PageDown")
        self.expect_text("narration", "Now try it yourself")
        self.assertNotIn("Esc", self.text("narration"))
        self.tab.key("PageDown")
        self.expect_notice("That was the last slide")
        self.tab.key("Escape")
        self.expect(slide=None, goto=1000000)
        self.assertEqual(self.warning(), "")

    def test_the_director_dives(self):
        self.open("goto 1e6; wait 0.1; dive", wait=False)
        self.tab.wait_for(r"/zoom (\d\d|\S*×)/.test(controls.textContent)", PATIENCE)
        self.command("pause")
        self.tab.key("t")
        self.expect(goto=lambda n: n >= 1e6, zoom=lambda zoom: zoom >= 10)

    def test_keys_are_heard_while_the_packer_works(self):
        self.open("goto 50")
        self.tab.type(":goto 5e9")
        self.tab.key("Enter")
        self.assertEqual(self.tab.value("canvas.ariaBusy"), "true")
        self.tab.key("Escape")
        self.expect(goto=lambda n: 50 < n < 5e9)

"""The page in a frame of somebody else's."""

from browser.page import PATIENCE
from browser.support import FIND, IDLE, STARTED, BrowserTest, link

SHIELDED = "frames[0].document.documentElement.classList.contains('shielded')"
IS_LOST = "frames[0].canvas.getContext('webgl2').isContextLost()"
STEP = "Number(frames[0].document.querySelector('[role=slider]').ariaValueNow)"


class Guest(BrowserTest):
    def host(self, commands, top=0, attributes=""):
        self.server.pages["/notes.html"] = 200, f"""<!DOCTYPE html>
            <meta name="viewport" content="width=device-width">
            <body style="margin: {top}px 0 3000px">
            <iframe src="index.html{link(commands)}" width="380" height="400" {attributes}></iframe>
            <button id="after">After</button>"""
        self.visit("notes.html")

    def await_frame(self):
        self.tab.wait_for(f"frames[0] && frames[0].eval(`{STARTED} && ({IDLE})`)", PATIENCE)

    def await_turns(self, count):
        for _ in range(count):
            self.await_frames()

    def test_the_keyboard_comes_and_goes_and_the_address_stays(self):
        self.host("goto 40; panels off")
        self.await_frame()
        self.assertTrue(self.tab.value(SHIELDED))
        self.tab.key("Tab")
        self.tab.wait_for(f"!{SHIELDED}")
        self.tab.type("h.")
        self.tab.wait_for("frames[0].controls.textContent.includes('n 41 ')")
        self.await_frame()
        self.assertEqual(self.tab.value("frames[0].location.hash"), link("goto 40; panels off"))
        for _ in range(self.tab.value("frames[0].controls.children.length") + 2):
            if self.tab.value("document.activeElement.id") != "after":
                self.tab.key("Tab")
        self.assertEqual(self.tab.value("document.activeElement.id"), "after")
        self.tab.wait_for(SHIELDED)

    def test_the_shield_returns_when_the_mouse_leaves(self):
        self.host("goto 40")
        self.await_frame()
        self.tab.click((190, 150))
        self.tab.wait_for(f"!{SHIELDED}")
        self.assertNotIn("Selection", self.tab.value("frames[0].controls.textContent"))
        self.tab.point_at((190, 160))
        self.tab.point_at((700, 160))
        self.tab.wait_for(SHIELDED)

    def test_a_swipe_scrolls_the_host_until_a_tap(self):
        self.tab.resize(390, 700, phone=True)
        self.host("goto 40")
        self.await_frame()
        self.tab.touch([(190, 150)])
        self.tab.wait_for(f"!{SHIELDED}")
        self.tab.touch([(190, 250)], [(190, 200)], [(190, 150)])
        self.await_frames()
        self.assertEqual(self.tab.value("scrollY"), 0)
        self.tab.touch([self.tab.value(f"frames[0].eval(`{FIND}`)('Scroll the page')")])
        self.tab.wait_for(SHIELDED)
        self.await_frames()
        self.tab.touch([(190, 250)], [(190, 200)], [(190, 150)])
        self.tab.wait_for("scrollY > 0")

    def test_out_of_sight_it_fetches_packs_and_draws_nothing(self):
        self.host("goto 5; play", top=2000)
        self.tab.wait_for("frames[0] && frames[0].guest && !frames[0].guest.hidden")
        self.await_turns(10)
        self.assertFalse({"/squarepack.wasm", "/squarepack.js"} & set(self.server.asked))
        self.tab.value("scrollTo(0, 2000)")
        self.tab.wait_for(f"frames[0].controls.children.length && {STEP} > 4", PATIENCE)

        self.tab.value("scrollTo(0, 0)")
        self.tab.wait_for(IS_LOST)
        self.tab.value("""frames[0].calls = 0;
            frames[0].requestAnimationFrame = (ask => then => (frames[0].calls++, ask(then)))(
                frames[0].requestAnimationFrame.bind(frames[0]))""")
        step = self.tab.value(STEP)
        self.await_turns(10)
        self.assertEqual(self.tab.value("frames[0].calls"), 0)
        self.tab.value("scrollTo(0, 2000)")
        self.tab.wait_for(f"!{IS_LOST} && {STEP} > {step}")
        self.eventually(lambda: self.screen().cropped(0, 0, 380, 300).coloured_box())

    def test_a_blocked_download_is_not_called_saved(self):
        self.host("goto 40", attributes='sandbox="allow-scripts allow-same-origin"')
        self.await_frame()
        self.tab.click((190, 150))
        self.tab.wait_for(f"!{SHIELDED}")
        self.tab.key("s")
        self.tab.wait_for("/^Asked .* may block/.test(frames[0].announcement.textContent)")
        self.assertEqual(list(self.downloads.iterdir()), [])

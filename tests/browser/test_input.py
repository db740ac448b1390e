"""Keys, the mouse and fingers."""

import math
import time

from browser.chromium import COMMAND, CONTROL
from browser.support import BAR, HEIGHT, WIDTH, BrowserTest
from cli.pictures import rectangles

# The unit square, upright at zoom 1, where docs/window.md says that it lies.
SQUARE = "problem rectangles; upright; center 0.5,0.5; zoom 1"

# With only large pieces, there is nothing for a pinch to seek.
FEW = f"{SQUARE}; goto 3"


class InputTest(BrowserTest):
    width, height = WIDTH, HEIGHT

    @property
    def middle(self):
        return self.width / 2, self.height / 2

    @property
    def side(self):
        return 0.86 * min(self.width, self.height)

    def point(self, x, y):
        return self.middle[0] + (x - 0.5) * self.side, self.middle[1] - (y - 0.5) * self.side

    def expect_camera(self, x, y, zoom):
        def probe():
            address = self.address()
            self.assertAlmostEqual(float(address["zoom"]) / zoom, 1, delta=0.02)
            for shown, wanted in zip(address["center"].split(","), (x, y)):
                self.assertAlmostEqual(float(shown), wanted, delta=3 / self.side / zoom)
            return True
        self.eventually(probe)

    def blue_box(self):
        """A point in the last box on the screen that could take the piece in hand."""
        screen = self.screen().scaled(self.width, self.height)
        points = [(x, y) for y in range(120, self.height - BAR - 8, 4)
                  for x in range(8, self.width - 8, 4)
                  if all(self.is_pale_blue(screen.at(x + dx, y + dy))
                         for dx in (-6, 0, 6) for dy in (-6, 0, 6))]
        return points[-1] if points else None

    @staticmethod
    def is_pale_blue(colour):
        red, green, blue = colour
        return blue > 240 and 190 < red < green < blue - 10


class Keys(InputTest):
    def test_keys_step_and_change_the_view(self):
        self.open("goto 20")
        self.tab.type("...,")
        self.expect(goto=22)
        self.tab.key("PageUp")
        self.expect(goto=220)
        for modifier, step in [(CONTROL, 22), (COMMAND, 220)]:
            self.tab.key("z" if modifier == CONTROL else "y", modifier)
            self.expect(goto=step)
        self.tab.key("p")
        self.expect(problem="odd")
        self.tab.key("4")
        self.expect(theme="paper", **{"as-figure": 4})

    def test_the_browser_keeps_its_own_shortcuts(self):
        self.open("goto 20")
        self.tab.value("""window.taken = [];
            const prevent = Event.prototype.preventDefault;
            Event.prototype.preventDefault = function () {
                if (this.type == "keydown" && this.key.length == 1) taken.push(this.key);
                prevent.call(this);
            }""")
        for letter in "lfz":
            self.tab.key(letter, CONTROL)
        self.assertEqual(self.tab.value("taken"), ["z"])

    def test_the_prompt_completes_and_takes_a_paste(self):
        self.allow_clipboard()
        self.open("goto 20")
        self.tab.type(":capt")
        self.tab.key("Tab")
        self.tab.value("navigator.clipboard.writeText('Größe π')")
        self.tab.key("v", CONTROL, commands=["paste"])
        self.tab.type("éx")
        self.tab.key("Backspace")
        self.tab.key("Enter")
        self.expect(caption="Größe πé")

    def test_a_jam_is_repaired(self):
        self.open("problem odd; no-swap")
        self.tab.key("x")
        self.expect_notice("--swap")
        self.eventually(lambda: "swap" in self.address())

    def test_full_screen_comes_and_goes(self):
        self.open("goto 20")
        self.command("fullscreen")
        self.tab.wait_for("!!document.fullscreenElement")
        self.tab.value("""new Promise(resolve => {
            addEventListener("fullscreenchange", () => document.fullscreenElement || resolve());
            document.exitFullscreen();
        })""")
        self.command("fullscreen")
        self.tab.wait_for("!!document.fullscreenElement")

    def test_no_full_screen_is_offered_where_there_is_none(self):
        self.before_loading("delete Document.prototype.fullscreenEnabled")
        self.open("goto 20")
        self.click("Look")
        self.find("Panels: Minimap")
        self.assertNotIn("Full screen", self.text("controls"))


class Mouse(InputTest):
    def test_it_pans_and_zooms_at_any_scale(self):
        for scale in (1, 2):
            self.tab.resize(WIDTH, HEIGHT, scale)
            self.open(f"{SQUARE}; wait 0.0{scale}")
            self.tab.drag(self.point(0.5, 0.5), self.point(0.6, 0.5), self.point(0.7, 0.6))
            self.expect_camera(0.3, 0.4, 1)
            self.tab.wheel(self.middle, -200)
            self.expect(zoom=lambda zoom: zoom > 1.4)

    def test_a_touchpad_pinches_by_its_own_factor_and_a_page_is_one_click(self):
        self.open(SQUARE)
        self.tab.wheel(self.middle, -100 * math.log(2), modifiers=CONTROL)
        self.expect(zoom=lambda zoom: abs(zoom - 2) < 0.01)
        # DevTools cannot turn a wheel by pages.
        self.tab.value("""canvas.dispatchEvent(
            new WheelEvent("wheel", {deltaY: -1, deltaMode: WheelEvent.DOM_DELTA_PAGE}))""")
        self.expect(zoom=lambda zoom: abs(zoom - 3) < 0.01)

    def test_the_next_piece_is_dragged_into_a_box(self):
        self.open("placed 4; hand on")
        box = self.eventually(self.blue_box)
        self.tab.drag((WIDTH - 200, 45), (WIDTH - 220, 100), box)
        self.expect(goto=6, hand="on")


class Touch(InputTest):
    width, height = 390, 700

    def setUp(self):
        super().setUp()
        self.tab.resize(self.width, self.height, 2, phone=True)

    def test_a_finger_drags_and_two_pinch(self):
        self.open(FEW)
        self.tab.touch([self.point(0.5, 0.5)], [self.point(0.6, 0.5)], [self.point(0.7, 0.6)])
        self.expect_camera(0.3, 0.4, 1)
        self.follow(f"{FEW};")
        # The point between the fingers is (0.7, 0.7). It goes to the middle, three times as large.
        self.tab.touch([self.point(0.6, 0.7), self.point(0.8, 0.7)],
                       [self.point(0.4, 0.6), self.point(0.8, 0.6)],
                       [self.point(0.2, 0.5), self.point(0.8, 0.5)])
        self.expect_camera(0.7, 0.7, 3)
        self.assertEqual(self.tab.value("visualViewport.scale"), 1)

    def test_a_tap_and_a_long_press_inspect_and_a_cancelled_touch_does_not(self):
        # Piece 1 is the lower half, and piece 2 stands on its left end.
        self.open(FEW)
        self.tab.fingers("Start", self.point(0.15, 0.7))
        self.tab.fingers("Cancel")
        self.await_frames()
        self.assertNotIn("Selection", self.text("controls"))
        self.tab.touch([self.point(0.5, 0.25)])
        self.expect_text("controls", "Selection: Piece 1")
        self.tab.touch([self.find("Swap with…")])
        self.expect_text("controls", "Now click the other piece")
        start = time.time()
        self.tab.fingers("Start", self.point(0.15, 0.7), timestamp=start)
        self.tab.fingers("End", timestamp=start + 0.7)
        self.expect(swap="1,2")

    def test_go_to_has_a_keypad_in_place_of_the_phones_keyboard(self):
        self.open("goto 20")
        for name in ("More", "Go to", "4", "2"):
            self.tab.touch([self.find(name)])
            self.await_frames()
        self.expect_text("controls", "Piece 42")
        self.assertEqual(self.tab.value("document.activeElement.id"), "canvas")
        self.tab.touch([self.find("Pack up to it")])
        self.expect(goto=42)

    def test_a_double_tap_flies_to_a_piece(self):
        self.open(f"{SQUARE}; goto 5")
        x, y, width, height = map(float, rectangles(5)[5])
        centre = x + width / 2, y + height / 2
        start = time.time()
        for moment, kind in enumerate(["Start", "End", "Start", "End"]):
            points = [self.point(*centre)] if kind == "Start" else []
            self.tab.fingers(kind, *points, timestamp=start + moment / 20)
        self.expect_camera(*centre, 1 / 3 / 0.86 / max(width, height))

    def test_the_toolbar_and_the_timeline_take_a_finger(self):
        self.open("goto 20")
        step_forward = self.find("Step forward")
        self.tab.touch([step_forward])
        self.expect(goto=21)
        # This is below the button, where a mouse would miss.
        self.tab.touch([(step_forward[0], step_forward[1] + 20)])
        self.expect(goto=22)
        track = self.height - BAR + 15
        self.tab.touch([(100, track)], [(150, track)], [(195, track)])
        self.expect(goto=lambda n: 1e4 < n < 1e5)

    def test_a_tap_places_the_next_piece(self):
        self.open("placed 4; hand on")
        self.tab.touch([self.eventually(self.blue_box)])
        self.expect(goto=6, hand="on")

    def test_two_packings_run_side_by_side(self):
        self.open("versus --algorithm slack; goto 1e5; link off")
        self.tab.touch([(150, 480), (240, 480)], [(120, 480), (270, 480)], [(60, 480), (330, 480)])
        self.expect(goto=100000, **{"versus-zoom": lambda zoom: zoom > 2})

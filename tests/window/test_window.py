"""The window from end to end. What depends on the back end runs on both."""

import signal
import time
import unittest
from fractions import Fraction
from pathlib import Path

from cli.pictures import WHITE, Image, View, rectangles, telling_views
from window.desktop import BAR, HEIGHT, WIDTH, WindowTest

RULE_1, RULE_2, INSPECTED = (0x15, 0x58, 0xD6), (0xE8, 0x59, 0x0C), (0xF0, 0x48, 0x3E)
FIT = View(WIDTH, HEIGHT)


def middle(n):
    x0, y0, x1, y1 = FIT.rect(*rectangles(300)[n])
    return (x0 + x1) / 2, (y0 + y1) / 2


class OnGl(WindowTest):
    def test_the_pixels_agree_with_exact_geometry_down_to_1e24(self):
        pieces = rectangles(300)
        self.open("-n", 300, *FIT.flags(), "-c", "panels off")
        # A typed line replaces the script, which starts only after the first frame.
        self.eventually(lambda: FIT.check(self, self.screen(), pieces.values()))
        for view in telling_views(WIDTH, HEIGHT, pieces):
            self.command("center %s,%s; zoom %s" % (*view.centre, view.zoom))
            self.expect(zoom=lambda zoom: zoom == float(view.zoom))
            self.eventually(lambda: view.check(self, self.screen(), pieces.values())
                            == {"piece", "free", "edge"})
        self.close()

    def test_s_exports_what_the_window_shows(self):
        self.open("-n", "1e5", "--center", "0.49,1.28", "--zoom", 40, "-c", "panels off")
        self.key("s", "s", "s")
        self.eventually(lambda: len([name for name in self.files() if name[0] != "."]) == 3)
        path = self.folder / "squarepack-squares-100000.png"
        exported = Image(path)
        self.eventually(lambda: self.screen().differing(exported, 40) < 0.002)
        self.assertIn(str(path.resolve()), self.close())

        self.squarepack("view", "--renderer", self.renderer, path, "-c", "export again.png; quit",
                        env=self.env)
        self.assertEqual((self.folder / "again.png").read_bytes(), path.read_bytes())

    def test_a_step_marks_the_box_and_the_cut(self):
        self.open("--problem", 3, "-n", 2, *FIT.flags())
        self.key("period")
        x0, y0, x1, y1 = FIT.rect(*rectangles(300)[3])
        top, right = FIT.rect(0, 0, 1, 1)[1:3]
        self.eventually(lambda: self.screen().at(x1, (y0 + top) / 2) == RULE_2)
        self.assertEqual(self.screen().at(right, y0), RULE_1)
        self.key("comma", "comma")
        self.eventually(lambda: self.screen().at(*middle(3)) == self.screen().at(*middle(2))
                        != self.screen().at(*middle(1)))
        self.close()

    def test_any_size_down_to_one_pixel(self):
        self.open("-n", 1000)
        self.key("question", "e")
        for width, height in ((1, 1), (40, 900), (500, 1000)):
            self.x("xdotool", "windowsize", "--sync", self.window, width, height)
            self.expect(size=f"{max(width, 16)}x{max(height, 16)}")
        self.assertIn("upright", self.state())
        self.x("xdotool", "windowunmap", "--sync", self.window, "windowmap", "--sync", self.window,
               "windowfocus", "--sync", self.window)
        self.key("Escape", "e", "e")
        self.eventually(lambda: self.screen().at(250, 700)[0] > 250 > self.screen().at(250, 700)[2])
        self.close()

    def test_in_a_low_window_the_bar_hides_nothing(self):
        self.open("--problem", 3, "-n", 1, "--theme", "paper", size="500x300")
        above_bar = range(300 - BAR - 20, 300 - BAR)
        self.eventually(lambda: [self.screen().at(200, y) for y in above_bar].count((0, 0, 0)) == 1)
        self.close()

    def test_paused_it_sleeps_once_the_plot_by_widths_is_done(self):
        self.open("-n", "1e7")
        self.key("e", "e")

        def colours_of_bars():
            screen = self.screen()
            return {screen.at(x, y) for x in range(WIDTH - 400, WIDTH, 3)
                    for y in range(HEIGHT - BAR - 260, HEIGHT - BAR - 150, 10)}
        self.eventually(lambda: {RULE_1, RULE_2} <= colours_of_bars())

        def wakings():
            tasks = Path(f"/proc/{self.process.pid}/task").glob("*/status")
            return [line for task in tasks if task.parent.name == str(self.process.pid)
                    for line in task.read_text().splitlines() if "ctxt_switches" in line]

        def asleep():
            before = wakings()
            time.sleep(0.5)
            return wakings() == before
        self.eventually(asleep)
        self.close()


class OnCairo(OnGl):
    renderer = "cairo"

    def test_it_plays_by_itself_and_obeys_the_keys_of_time(self):
        self.open()
        self.expect(n=lambda n: n >= 3)
        self.key(*["bracketright"] * 8)
        self.expect(n=lambda n: n > 3000)
        self.key("space", "Home", "period", "period", "period", "comma")
        self.expect(n=3)
        self.key("Prior", "Prior")
        self.expect(n=300)
        self.key("p")
        self.expect(problem="odd")
        self.close()

    def test_with_alt_the_wheel_zooms_at_the_pointer_and_a_drag_pans(self):
        self.open("--problem", 3, "-n", 300, *FIT.flags())
        self.mouse((WIDTH // 2 + 100, HEIGHT // 2 - 100),
                   "keydown alt click --repeat 20 --delay 1 4 keyup alt")
        zoom = 1.5**20
        state = self.expect(zoom=lambda z: abs(z / zoom - 1) < 1e-9)
        x, y = map(Fraction, state["center"].split(","))
        self.assertAlmostEqual(float(x + 100 / FIT.scale / zoom), 0.5 + 100 / FIT.scale, delta=1e-9)
        self.assertAlmostEqual(float(y + 100 / FIT.scale / zoom), 0.5 + 100 / FIT.scale, delta=1e-9)
        self.mouse("mousedown 1", (500, 280), (WIDTH // 2, 280), "mouseup 1")

        def pixels_panned():
            return (Fraction(self.state()["center"].split(",")[0]) - x) * FIT.scale * zoom
        self.eventually(lambda: abs(pixels_panned() - 100) < 1e-3)
        self.key("0")
        self.expect(zoom=None)
        self.key("alt+Left")
        self.expect(zoom=lambda z: abs(z / zoom - 1) < 1e-9)
        self.key("alt+Right")
        self.expect(zoom=lambda z: 0.9 < z < 1)
        self.command("zoom 1")
        self.expect(zoom=1)
        self.mouse((300, 200), "mousedown 3", (400, 260), (300 + WIDTH // 4, 300), "mouseup 3")
        self.expect(zoom=lambda z: abs(z - 4) < 1e-6)
        self.close()

    def test_the_wheel_alone_ends_at_the_smallest_pieces(self):
        self.open("--problem", 3, "-n", "1e6", *FIT.flags())
        self.mouse(middle(1), "click --repeat 150 --delay 1 4")
        # A piece from the run's second half is a quarter of the view's height.
        least, most = (n * (HEIGHT - BAR) / 4 / FIT.scale for n in (5e5, 1.2e6))
        self.expect(zoom=lambda z: least < z < most)
        self.close()

    def test_the_timeline_goes_both_ways(self):
        self.open("-n", 1000)
        left, right = 14, WIDTH - 14
        self.mouse((left + (right - left) * 6 / 9, HEIGHT - BAR + 15), "mousedown 1")
        self.expect(n=10**6)
        self.mouse((left + (right - left) * 2 / 9, HEIGHT - 200), "mouseup 1")
        self.expect(n=100)
        self.close()

    def test_a_long_run_can_be_cancelled_switched_or_quit(self):
        self.open("-n", "1e10", env={"SQUAREPACK_MEMORY": "4000"})
        self.expect(n=lambda n: n > 1000)
        self.key("Escape")

        def stopped():
            before = self.state()["n"]
            time.sleep(0.5)
            return self.state()["n"] == self.state()["n"] == before != str(10**10)
        self.eventually(stopped)
        self.command("goto 1e10")
        self.key("5")
        self.expect(**{"n": 1000, "as-figure": 5, "theme": "paper"})
        self.key("period")
        self.expect(n=1001)
        self.command("goto 1e13")
        self.assertIn("largest n that fits", self.process.stderr.readline())
        self.command("goto 1e10")
        self.close()

    def test_a_refused_list_opens_once_its_columns_are_stated(self):
        (self.folder / "list").write_text("40 30\n12 9 18\n7 5 18\n")
        self.open("-n", 10)
        for command in ("open list", "columns width,height,-", "from-line 2"):
            self.command(command)
        self.expect(**{"pieces": "list", "columns": "width,height,-", "from-line": 2})
        self.assertIn("--from-line", self.close())

    def test_following_ends_with_a_pan(self):
        self.open("-n", 1000)
        self.command("follow widest; goto 1e6")
        self.expect(n=10**6, zoom=lambda z: z > 500)
        self.key("Left")
        self.command("goto 1000")
        self.expect(n=1000, zoom=lambda z: z > 500)
        self.close()

    def test_hovering_names_and_clicking_inspects(self):
        self.open("--problem", 3, "-n", 300, *FIT.flags())
        x, y = middle(2)
        plain = self.screen().at(x + 20, y + 30)
        self.mouse((x - 5, y), (x, y))
        self.eventually(lambda: self.screen().at(x + 20, y + 30) != plain)
        self.mouse(middle(4), "click 1")
        self.eventually(lambda: self.screen().at(FIT.rect(*rectangles(300)[4])[0], middle(4)[1])
                        == INSPECTED)
        self.mouse(middle(5), "keydown shift click 1 keyup shift")
        self.expect(swap="4,5")
        self.close()

    def test_a_stuck_packing_goes_on_after_a_repair(self):
        self.open("--problem", "odd", "--no-swap", "-n", 999)
        self.expect(n=33)
        self.key("x")
        self.expect(swap="9,11", n=lambda n: n > 35)
        self.close()

    def test_german_and_french_keyboards(self):
        self.addCleanup(self.x, "setxkbmap", "us")
        # By key code, as fingers press them: + - ? : and the digits 5 and 0.
        for layout, plus, minus, question, colon, five, zero in (
                ("de", "35", "61", "shift+20", "shift+60", "14", "19"),
                ("fr", "shift+21", "15", "shift+58", "60", "shift+14", "19")):
            self.x("setxkbmap", layout)
            self.open("-n", 1000)
            self.key(plus, plus, plus, minus)
            self.expect(zoom=4)
            self.key(zero)
            self.expect(zoom=None)
            self.key(five)
            self.expect(**{"as-figure": 5})
            self.key(colon, "p", "Tab", "Escape", colon, "t", "u", "r", "n", "Return")
            self.eventually(lambda: "sideways" in self.state())
            before = self.screen()
            self.key(question)
            self.eventually(lambda: self.screen().differing(before, 60, HEIGHT - 120) > 0.03)
            self.close()

    def test_without_latin_letters_keys_go_by_position(self):
        self.addCleanup(self.x, "setxkbmap", "-option", "", "us")
        # The X key codes of a US keyboard, from xkeyboard-config's keycodes/evdev.
        q, s, c, o, period, comma, caps_lock = "24", "39", "54", "32", "60", "59", "66"
        self.copy_key, self.quit_key = c, q
        for layout in ("ru", "gr", "us,ru"):
            with self.subTest(layout):
                self.x("setxkbmap", "-option", "grp:caps_toggle", layout)
                self.open("-n", 1000)
                if layout == "us,ru":
                    self.key(caps_lock)
                    self.copy_key, self.quit_key = f"ctrl+{c}", f"ctrl+{q}"
                self.key(period, period, period, comma)
                self.expect(n=1002)
                self.key(o)
                self.eventually(lambda: "upright" in self.state())
                self.key(s)
                self.eventually((self.folder / "squarepack-squares-1002.png").exists)
                self.close()
                (self.folder / "squarepack-squares-1002.png").unlink()

    def test_on_a_latin_layout_keys_do_not_go_by_position(self):
        self.addCleanup(self.x, "setxkbmap", "us")
        self.x("setxkbmap", "us", "-variant", "dvorak")
        self.open("-n", 1000)
        # Dvorak has an apostrophe where a US keyboard has Q.
        self.key("24", "period")
        self.expect(n=1001)
        self.close()

    def test_r_records_frames(self):
        self.open("-n", 10, size="200x160")
        self.key("r", "period")
        self.eventually(lambda: len(list(self.folder.glob("*-frames/*.png"))) > 5)
        self.key("r")
        self.assertIn("-frames", self.close())
        frames = sorted(self.folder.glob("*-frames/*"))
        self.assertEqual((frames[0].name, Image(frames[-1]).width), ("frame-00001.png", 200))

    def test_hidpi_has_twice_the_pixels_and_sharp_lines(self):
        self.open("--problem", 3, "-n", 1, "--theme", "paper", size=None, env={"GDK_SCALE": "2"})
        image = self.screen()
        line = [image.at(x, image.height * 3 // 4) for x in range(image.width // 2 - 50)]
        self.assertEqual([pixel for pixel in line if pixel != WHITE], [(0, 0, 0)] * 2)
        self.close()

    def test_the_desktop_may_state_its_scale_as_xft_dpi(self):
        (self.folder / "resources").write_text("Xft.dpi: 120\n")
        self.open("-n", 10, size=None, env={"XENVIRONMENT": "resources"})
        self.assertEqual(self.screen().height, 800 * 120 // 96)
        self.close()

    def test_errors_in_scripts_end_the_program_and_at_the_prompt_do_not(self):
        self.refused("view", "--renderer", "cairo", "-c", "export none/a.png", saying="none/a.png",
                     status=1, env=self.env)
        self.open("-n", 10)
        self.command("export none/a.png")
        self.command("gotto 5")
        self.command("goto 5")
        self.expect(n=5)
        self.assertRegex(self.close(), "(?s)(?=.*none/a.png)(?=.*did you mean 'goto')")

    def test_ctrl_c_in_the_terminal(self):
        self.open()
        self.process.send_signal(signal.SIGINT)
        self.assertIn(self.process.wait(60), (130, -signal.SIGINT))

    def test_a_hangup_during_exports_leaves_nothing(self):
        self.open("-n", "1e5")
        self.command("size 8000x8000")
        self.key("s", "s")
        self.eventually(lambda: len(self.files()) == 4)
        self.process.send_signal(signal.SIGHUP)
        self.assertEqual((self.process.wait(60), self.files()), (-signal.SIGHUP, []))


class WithoutGl(WindowTest):
    renderer = "auto"
    server_options = ["-extension", "GLX"]

    def test_it_falls_back_on_cairo_and_says_so(self):
        self.env = {**self.env, "SDL_VIDEO_GL_DRIVER": "none"}
        self.open("-n", 300, *FIT.flags())
        pieces = rectangles(300).values()
        self.eventually(lambda: FIT.check(self, self.screen(), pieces, HEIGHT - BAR))
        self.assertIn("cairo", self.close())
        self.refused("view", "--renderer", "gl", saying="OpenGL", status=1, env=self.env)


if __name__ == "__main__":
    unittest.main()

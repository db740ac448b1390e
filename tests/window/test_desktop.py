"""The window under a real window manager, on a small desktop, as a newcomer would use it."""

import os
import re
import subprocess
import unittest

from cli.pictures import Image
from window.desktop import BAR, PATIENCE, WindowTest

SCREEN = 1280, 800
TOOLS = """play back forward slower faster beats hand director fit follow goto problem compare
    figure look open export undo redo tour keys""".split()
# In pixels above the bar: the middle of a menu's lowest row, and the pitch of items and of buttons.
LOWEST_ROW, ITEM, ROW = 26, 26, 30


class Desktop(WindowTest):
    renderer = "auto"
    screen_size = SCREEN

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        env = {**os.environ, **cls.env}
        reader, writer = os.pipe()
        manager = subprocess.Popen(["openbox", "--sm-disable", "--startup", "echo ready"], env=env,
                                   stdout=writer, stderr=subprocess.DEVNULL)
        cls.addClassCleanup(manager.wait)
        cls.addClassCleanup(manager.terminate)
        os.close(writer)
        with os.fdopen(reader) as pipe:
            while pipe.readline().strip() not in ("ready", ""):
                pass

    def size(self):
        text = self.x("xdotool", "getwindowgeometry", self.window).decode()
        return tuple(map(int, re.search(r"(\d+)x(\d+)", text).groups()))

    def find_tools(self):
        """Where each control of the toolbar is, from the ink in its row."""
        image = self.screen()
        self.floor = image.height - BAR
        inked = [x for x in range(image.width)
                 if any(sum(image.at(x, self.floor + y)) < 520 for y in range(36, 50))]
        starts = [x for before, x in zip([-99] + inked, inked) if x - before > 12]
        self.assertEqual(len(starts), len(TOOLS))
        self.tools = dict(zip(TOOLS, starts))
        return True

    def click(self, x, y):
        """As a person does, it waits for the control to light up, and then for the effect."""
        for step in ((x, y), "click 1"):
            before = self.screen()
            self.mouse(step)
            self.eventually(lambda: self.screen().data != before.data)

    def tool(self, name):
        self.click(self.tools[name] + 4, self.floor + 42)

    def menu(self, name):
        """Opens a menu, and returns its left and right edges."""
        self.tool(name)

        def edges():
            image = self.screen()
            left = right = self.tools[name] + 20
            y = self.floor - 10
            card = image.at(left, y)
            while image.at(left, y) == card and left > 0:
                left -= 1
            while image.at(right, y) == card and right < image.width - 1:
                right += 1
            return card == image.at(2, self.floor + 3) and right - left < 500 and (left, right)
        return self.eventually(edges)

    def export_column(self):
        """The edges of the column of choices in Export, which is 1180 by 660 at most."""
        width, height = self.size()
        right, bottom = (width + 1180) / 2 - 12, (height + 660) / 2 - 12
        return right - 350, height - bottom, right, bottom

    def test_the_whole_window_is_on_the_screen(self):
        self.open("-n", 100, size=None)
        width, height = self.size()
        self.assertGreater(width * height, 0.85 * SCREEN[0] * SCREEN[1])
        for x, y in ((0, -18), (width - 1, height - 1)):
            self.mouse(f"mousemove --window {self.window} 0 0", f"mousemove_relative -- {x} {y}")
            place = self.x("xdotool", "getmouselocation").decode()
            x, y = map(int, re.match(r"x:(\d+) y:(\d+)", place).groups())
            self.assertTrue(0 < x < SCREEN[0] - 1 and 0 < y < SCREEN[1] - 1, place)
        self.assertNotIn("cairo", self.close())

    def test_a_piece_is_dragged_into_another_box(self):
        self.open("-n", 5, "--sideways", "-c", "explain on", size="1200x700")
        self.mouse((1000, 40), "mousedown 1", (600, 300), (1000, 480), "mouseup 1")
        self.expect(put="6,after-4", n=6)
        self.key("ctrl+z")
        self.expect(put=None, n=5)

    def test_with_the_mouse_alone(self):
        (self.folder / "list.csv").write_text("# container: 3 x 2\nside,quantity\n1,6\n")
        # With nothing on the PATH there is no dialog of the system's, so Export shows its own.
        self.open(size=None, env={"PATH": str(self.folder)})
        self.eventually(self.find_tools)
        self.tool("play")
        left, _ = self.menu("problem")
        self.click(left + 40, self.floor - LOWEST_ROW - 4 * ITEM)
        left, right = self.menu("goto")
        self.connection.type("1000")
        self.click(left + 30, self.floor - LOWEST_ROW)
        left, _ = self.menu("open")
        self.click(left + 40, self.floor - LOWEST_ROW - ROW)
        self.tool("undo")
        self.tool("forward")
        self.tool("export")
        left, top, right, bottom = self.export_column()
        self.click(right - 30, top + 4.5 * ROW)
        self.click(left + 200, top + 1.5 * ROW)
        self.click(right - 30, bottom - ROW / 2)
        # Save takes the place of that button, once the field for the name is there.
        name_field = round(left), round(bottom - 2 * ROW), 350, ROW - 4
        self.eventually(lambda: self.screen().cropped(*name_field).ink() > 0.01)
        self.mouse("click 1")
        path = self.folder / "squarepack-rectangles-1001.png"
        self.eventually(path.exists)
        image = Image(path)
        self.assertEqual((image.width, image.height, image.at(0, 0)), (1920, 1080, (255, 255, 255)))

        width, _ = self.size()
        self.mouse((width - 10, 0), "mousemove_relative -- 0 -10", "click 1")
        self.assertEqual(self.process.wait(PATIENCE), 0)

    def test_a_caption_takes_dead_keys(self):
        self.addCleanup(self.x, "setxkbmap", "us")
        self.x("setxkbmap", "de")
        self.open("-n", 10, size=None, env={"PATH": str(self.folder), "LC_ALL": "C.UTF-8"})
        self.eventually(self.find_tools)
        self.tool("export")
        _, top, right, _ = self.export_column()
        self.click(right - 30, top + 6.5 * ROW)
        # Key 21 is the acute accent of a German keyboard.
        self.key("q", "21", "o", "s", "Return", "a", "Return")
        self.eventually((self.folder / "a.png").exists)
        line = self.squarepack("render", "a.png", "-c", "copy", "-o", "b.png").stdout
        self.assertIn("--caption 'qós'", line)

    def test_habits(self):
        self.open("-n", 100, size=None)
        usual = self.size()
        self.key("7")
        self.expect(problem="odd", theme="paper")
        self.key("ctrl+z")
        self.expect(problem=None, n=100, theme="light")
        self.key("ctrl+shift+z")
        self.expect(problem="odd")
        self.key("ctrl+z")
        self.expect(problem=None, n=100)
        self.key("ctrl+s")
        self.eventually((self.folder / "squarepack-squares-100.png").exists)
        self.key("ctrl+g", "9", "7", "7", "BackSpace", "Return")
        self.expect(n=100, zoom=lambda zoom: zoom > 5)
        self.key("F11")
        self.eventually(lambda: self.size() == SCREEN)
        # The first closes the piece's card, if the flight has ended by now.
        self.key("Escape", "Escape")
        self.eventually(lambda: self.size() == usual)
        self.close()

    def test_a_clicker_moves_through_a_tour(self):
        (self.folder / "own.tour").write_text(
            "slide; goto 10; wait 900\nslide; goto 20; wait 900\nslide; goto 30\n")
        self.open("own.tour", size=None, subcommand="tour")
        self.expect(n=10)
        self.key("Next", "Next")
        self.expect(n=30)
        self.key("Prior")
        self.expect(n=20)
        self.key("Escape", "Prior")
        self.expect(n=200)
        self.close()
        self.refused("tour", "none.tour", saying="none.tour", env=self.env)


if __name__ == "__main__":
    unittest.main()

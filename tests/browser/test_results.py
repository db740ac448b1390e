"""What the browser works out and draws, against the desktop program."""

import shlex
from decimal import Decimal, getcontext

from browser.support import HEIGHT, WIDTH, BrowserTest
from cli.pictures import Image

getcontext().prec = 60


class Placements(BrowserTest):
    def compare(self, flags, n):
        """The camera is centred on the piece, and the address has every digit of that point."""
        words = shlex.split(flags)
        commands = "".join(f"{name[2:]} {value};" for name, value in zip(words[::2], words[1::2]))
        self.follow(f"{commands} focus {n}")
        self.assertEqual(self.warning(), "")
        self.tab.key("t")
        centre = self.expect(theme="dark")["center"]

        copied = shlex.split(self.squarepack("render", *words, "-c", f"focus {n}; copy",
                                             "-o", "piece.svg").stdout)
        self.assertEqual(centre, copied[copied.index("--center") + 1])
        # `locate` adds up the same rows in another way, and gives 30 places.
        piece = self.json("locate", n, *words, parse_float=Decimal)
        for digits, corner, side in zip(centre.split(","), "xy", ("width", "height")):
            middle = piece[corner] + piece[side] / 2
            self.assertLess(abs(Decimal(digits) - middle), Decimal("1e-30"))

    def test_each_kind_of_packing_has_the_same_digits(self):
        self.open("goto 5")
        for flags, n in [
            ("--problem odd", 9876543),
            ("--problem rectangles --ties longest --orient along", 1234567),
            ("--container 'sqrt(2)/2 x pi/3'", 54321),
            ("--first 5000000000 --container '2e-5 x tail(5000000000,1)/1.9e-5'", 5000012345),
            ("--container 0.51x1.3 --put 5,auto,recut", 23456),
            ("--algorithm slack", 123456),
            ("--algorithm slack --first 6000000000 --gamma 1.45", 6000123456),
        ]:
            with self.subTest(flags):
                self.compare(flags, n)

    def test_a_run_beyond_two_to_the_32_has_the_same_digits(self):
        self.open("goto 5")
        self.compare("", 2**32 + 12345)


class Pictures(BrowserTest):
    def assert_screen_shows(self, commands, width, height, scale):
        wanted = Image(self.desktop("screen.png", commands, "--dpi", 96 * scale,
                                    "--size", f"{round(width * scale)}x{round(height * scale)}"))

        def probe():
            screen = self.screen()
            self.assertEqual((screen.width, screen.height), (wanted.width, wanted.height))
            # Half the resolution would get every edge wrong, and that is over 1% of these pictures.
            self.assertLess(screen.differing(wanted, 40), 0.002)
            return True
        self.eventually(probe)

    def test_the_canvas_is_sharp_at_any_size_and_scale(self):
        commands = "goto 1e6; focus 3000; zoom 60; upright; glow small"
        self.open(f"panels off; {commands}")
        for size in [(WIDTH, HEIGHT, 1), (500, 420, 1), (500, 420, 2), (412, 560, 1.5)]:
            with self.subTest(size):
                self.tab.resize(*size)
                self.assert_screen_shows(commands, *size)

    def test_exports_are_the_desktops_files(self):
        self.open("goto 5")
        for commands, name in [
            ("figure 5; size 120mm", "five.svg"),
            ("figure 6; size 170mm", "six.svg"),
            ("goto 1e6; inset 5000; caption '$\\epsilon \\le 10^{-6}$'; size 85mm", "inset.tex"),
            ("goto 1e6; strip; scale-bar; size 640x480", "strip.svg"),
            ("problem odd; versus --no-swap; size 170mm", "both.svg"),
        ]:
            with self.subTest(commands):
                self.follow(commands.rpartition(";")[0] + "; glow off")
                self.command(f"{commands.rpartition(';')[2]}; export {name}")
                self.assertEqual(self.download(name).read_text(),
                                 self.desktop(name, commands).read_text())

    def test_the_plot_of_two_packings_is_the_desktops(self):
        commands = "versus --algorithm slack; goto 1e4"
        self.open(commands)
        self.command("export-plot plot.csv")
        self.desktop("unused.svg", f"{commands}; export-plot plot.csv")
        self.assertEqual(self.download("plot.csv").read_text(),
                         (self.folder / "plot.csv").read_text())

    def test_a_png_is_the_desktops_and_opens_its_view_again(self):
        commands = "problem odd; goto 5001; focus 777; theme dark; glow small"
        self.open(commands)
        self.tab.key("s")
        saved = self.download("squarepack-odd-5001.png")
        self.expect_notice("Asked the browser to save squarepack-odd-5001.png")
        again = self.desktop("again.png", commands, "--size", f"{WIDTH}x{HEIGHT}")
        self.assertEqual(Image(saved).differing(Image(again), 1), 0)
        self.follow("goto 5")
        self.tab.drop(saved)
        self.expect(problem="odd", goto=5001, theme="dark", zoom=lambda zoom: zoom > 50)

    def test_what_is_left_out_says_so(self):
        self.open("goto 5")
        for command, words in [("export a.pdf", "only the desktop program makes a PDF"),
                               ("record", "only the desktop program has"),
                               ("quit", "only the desktop program has"),
                               ("export -", "a plain file name")]:
            self.command(command)
            self.expect_notice(words)
        self.tab.type("qr.")
        self.expect(goto=6)
        self.assertEqual(list(self.downloads.iterdir()), [])


class Lists(BrowserTest):
    LIST = "# container: 10 x 8\nname,width,height,quantity\nTür,4,3,2\nΓωνία,5/2,2,3\n"

    def assert_shows_list(self, path):
        self.expect_notice("The container is 10 x 8")
        self.command("size 400x300; glow off; export list.svg")
        self.squarepack("render", "--pieces", path, "--size", "400x300", "-o", "list.svg")
        self.assertEqual(self.download("list.svg").read_text(),
                         (self.folder / "list.svg").read_text())
        self.assertEqual(self.address(), {})

    def test_a_dropped_list_is_packed(self):
        path = self.folder / "my pièces.csv"
        path.write_text(self.LIST, "utf-16")
        self.open("goto 5")
        self.tab.drop(path)
        self.assert_shows_list(path)
        self.tab.key("c")
        self.expect_notice("no link can hold a list")

    def test_a_list_can_be_chosen(self):
        path = self.folder / "chosen.csv"
        path.write_text(self.LIST, "utf-8")
        self.open("goto 5")
        self.tab.send("Page.setInterceptFileChooserDialog", enabled=True)
        self.command("choose")
        chooser = self.eventually(lambda: self.tab.events("Page.fileChooserOpened"))[0]
        self.tab.send("DOM.setFileInputFiles", files=[str(path)],
                      backendNodeId=chooser["backendNodeId"])
        self.assert_shows_list(path)

    def test_a_bad_file_is_named_and_nothing_is_lost(self):
        self.open("goto 5")
        for name, data, words in [("bad.csv", b"width,height\n3,-4\n", "line 2"),
                                  ("bad.png", b"no picture", "not a PNG")]:
            (self.folder / name).write_bytes(data)
            self.tab.drop(self.folder / name)
            self.expect_notice(words)
        with open(self.folder / "huge.csv", "wb") as huge:
            huge.truncate(40_000_000)
        self.tab.drop(self.folder / "huge.csv")
        self.assertIn("at most 32 MB", self.eventually(self.warning))
        self.tab.key(".")
        self.expect(goto=6)

    def test_the_samples_are_there(self):
        self.open("goto 5")
        self.command("open bookcase.csv")
        self.expect_notice("2440 x 1220")

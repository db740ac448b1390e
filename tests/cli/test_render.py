"""render: what the pixels show, and what the files hold."""

import re
import shlex
import shutil
import struct
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree
import zlib
from fractions import Fraction

from cli.pictures import WHITE, Image, rectangles, telling_views
from cli.support import DATA, CommandTest, file_size_limit

CORNER = ["--center", "0.4985,1.2884"]
PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def chunks_of(path):
    """Each chunk of a PNG, as its kind followed by its data."""
    data, start = path.read_bytes(), len(PNG_SIGNATURE)
    while start < len(data):
        length = struct.unpack_from(">I", data, start)[0]
        yield data[start + 4:start + 8 + length]
        start += 12 + length


def png_of(chunks):
    return PNG_SIGNATURE + b"".join(
        struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))
        for body in chunks)


class RenderTest(CommandTest):
    def render(self, *words, name="a.png", **options):
        self.squarepack("render", *words, "-o", name, **options)
        return self.folder / name

    def texts(self, *words):
        svg = ElementTree.parse(self.render(*words, name="a.svg"))
        return [text.text for text in svg.iter("{http://www.w3.org/2000/svg}text")]


class Geometry(RenderTest):
    def test_pictures_agree_with_exact_geometry_down_to_1e24(self):
        pieces = rectangles(300)
        for view in telling_views(500, 400, pieces):
            with self.subTest(zoom=view.zoom):
                image = Image(self.render("-n", 300, *view.flags()))
                self.assertEqual(view.check(self, image, pieces.values()),
                                 {"piece", "free", "edge"})

    def test_focus_centres_the_piece_at_a_third_of_the_short_side(self):
        words = ["-n", "1e7", "--focus", 9876543, "--size", "900x600", "--theme", "paper"]
        image = Image(self.render(*words))
        for x, y in ((350, 250), (550, 250), (400, 200), (400, 400)):
            self.assertLess(image.darkest_near(x, y), 40)
        for x, y in ((354, 250), (546, 250), (400, 204), (400, 396)):
            self.assertEqual(image.at(x, y), WHITE)
        self.assertLessEqual({"9876542", "9876543", "9876544"}, set(self.texts(*words)))

    def test_a_gap_of_1e_minus_14_has_its_true_width(self):
        a, b = (self.json("locate", n, "-n", "1e7", parse_float=Fraction)
                for n in (9876542, 9876543))
        along = "y" if a["x"] == b["x"] else "x"
        across = "x" if along == "y" else "y"
        point = {along: b[along], across: b[across] + b["width"]}
        zoom = 10**13
        image = Image(self.render("-n", "1e7", "--center", f"{point['x']},{point['y']}",
                                  "--zoom", zoom, "--size", "600x600", "--theme", "paper",
                                  "--upright", "--labels", "none"))
        step = float(a["width"] - b["width"]) * zoom * 516 / 1.2898681336964528
        line = [image.at(300 + k, 310) if across == "x" else image.at(290, 299 - k)
                for k in range(-50, 299)]
        self.assertAlmostEqual(line.index((0, 0, 0)) - 50, step, delta=1)
        self.assertGreater(step, 30)

    def test_going_back_gives_the_picture_of_a_shorter_run(self):
        view = [*CORNER, "--zoom", 20, "--size", "400x400"]
        fresh = self.render("-n", 5000, *view, name="fresh.png").read_bytes()
        self.assertEqual(self.render("-n", "1e6", *view, "-c", "goto 5000").read_bytes(), fresh)

    def test_dense_detail_keeps_one_grey_at_every_zoom(self):
        for zoom in ("2e3", "5e3", "1e4", "1.5e4", "2e4"):
            image = Image(self.render("-n", "1e7", "--center", "0.4993,1.28917", "--zoom", zoom,
                                      "--size", "200x200", "--theme", "paper", "--labels", "none"))
            self.assertAlmostEqual(image.ink(), 0.26, delta=0.015, msg=zoom)

    def test_merged_detail_has_the_tone_of_the_full_detail(self):
        view = ["-n", "1e6", *CORNER, "--zoom", 60, "--labels", "none", "--line-width", 20]
        small = Image(self.render(*view, "--size", "100x100", "--dpi", 10, "--line-width", 0.01))
        large = self.render(*view, "--size", "1600x1600", "--dpi", 160, "--line-width", 0.01)
        self.assertLess(small.differing(Image(large).scaled(100, 100), 30), 0.02)


class Labels(RenderTest):
    def test_the_papers_rule_then_all_that_fit(self):
        self.assertEqual(sorted(map(int, self.texts())), list(range(2, 100)))
        self.assertIn("997", self.texts("--focus", 997))
        self.assertNotIn("997", self.texts("--focus", 997, "--labels", "paper"))
        self.assertEqual(self.texts("--labels", "none"), [])

    def test_names_and_captions_stay_text(self):
        (self.folder / "list.csv").write_text('name,side\n<b>&amp;,1\n"$x$ Ω",1\n')
        texts = self.texts("--pieces", "list.csv", "--container", "2x1", "--caption", "a<b & c")
        self.assertEqual(texts[:2], ["<b>&amp;", "$x$ Ω"])
        self.assertIn("a<b", "".join(texts))

    def test_a_name_breaks_to_fit_a_tall_piece(self):
        (self.folder / "list.csv").write_text("name,w,h\nDrawer side,1,9\n")
        self.assertEqual(self.texts("--pieces", "list.csv", "--container", "1x9", "--upright"),
                         ["Drawer", "side"])


class Extras(RenderTest):
    def test_a_highlight_colours_only_its_pieces(self):
        image = Image(self.render("--highlight", "3,20-23", "--size", "600x600",
                                  "--labels", "none"))
        area = sum(n**-2 for n in (3, 20, 21, 22, 23)) * (516 / 1.28987) ** 2
        self.assertAlmostEqual(image.count((0xF0, 0x48, 0x3E)) / area, 0.97, delta=0.03)

    def test_the_inset_labels_a_piece_too_small_for_the_main_view(self):
        self.assertIn("997", self.texts("--inset", 997))
        self.refused("render", "-c", "inset 5000", "-o", "a.png", saying="not placed")

    def test_the_scale_bar_has_a_round_length(self):
        self.assertIn("0.1", "".join(self.texts("--scale-bar", "--labels", "none")))

    def test_the_strip_holds_the_pieces_after_the_last(self):
        self.assertIn("1001", self.texts("-c", "show strip"))

    def test_a_stuck_packing_is_drawn_and_can_be_freed(self):
        stuck = ["--problem", "odd", "--no-swap"]
        self.assertIn("0.03027", "".join(self.texts(*stuck)))
        for command in ("swap 9,11", "repair"):
            self.assertEqual(self.texts(*stuck, "-c", command), self.texts("--problem", "odd"))

    def test_a_swap_by_hand_adds_to_those_in_force(self):
        odd = ["--problem", "odd"]
        self.assertEqual(self.render(*odd, "-c", "swap 101,103").read_bytes(),
                         self.render(*odd, "--swap", "9,11", "--swap", "101,103").read_bytes())

    def test_a_transparent_background(self):
        alpha = Image(self.render("--transparent", "--size", "300x300")).alpha()
        self.assertEqual((alpha.at(2, 2), alpha.at(150, 150)), ((0, 0, 0), WHITE))


class Print(RenderTest):
    def test_300_and_1200_dpi_look_alike_and_say_so(self):
        inks = []
        for dpi in (300, 1200):
            path = self.render("--size", "40mmx80mm", "--dpi", dpi, "--theme", "paper")
            data = path.read_bytes()
            self.assertEqual(struct.unpack(">I", data[16:20])[0], round(40 / 25.4 * dpi))
            per_metre = struct.unpack_from(">I", data, data.index(b"pHYs") + 4)[0]
            self.assertAlmostEqual(per_metre * 0.0254, dpi, delta=0.1)
            inks.append(Image(path).scaled(50, 100))
        self.assertAlmostEqual(inks[0].ink() / inks[1].ink(), 1, delta=0.03)

    def test_vectors_stay_small_among_the_smallest_pieces(self):
        for zoom in ("1", "1e3", "1e4", "2e4", "4e4"):
            for name in ("a.pdf", "a.svg"):
                path = self.render("-n", "1e7", "--center", "0.4993,1.28917", "--zoom", zoom,
                                   name=name)
                self.assertLess(path.stat().st_size, 5e6, (zoom, name))

    def test_a_dense_pdf_is_grey_in_a_viewer_too(self):
        pdf = self.render("-n", "1e7", "--center", "0.4993,1.28917", "--zoom", 2000,
                          "--theme", "paper", name="a.pdf")
        subprocess.run(["pdftoppm", "-r", "72", "-png", "-singlefile", pdf, self.folder / "b"],
                       check=True)
        self.assertAlmostEqual(Image(self.folder / "b.png").ink(), 0.26, delta=0.06)

    def test_the_pdf_shows_what_the_png_shows(self):
        view = ["--size", "60mmx100mm", "--theme", "light", "--inset", 500,
                "--caption", "After $1/1000$"]
        pdf, png = self.render(*view, name="a.pdf"), self.render(*view)
        subprocess.run(["pdftoppm", "-r", "300", "-png", "-singlefile", pdf, self.folder / "b"],
                       check=True)
        a, b = (Image(path).scaled(60, 100) for path in (png, self.folder / "b.png"))
        self.assertLess(a.differing(b, 30), 0.02)


class Files(RenderTest):
    def test_the_same_command_gives_the_same_bytes_in_any_locale(self):
        for name in ("a b.png", "квадрат.pdf", "a.svg"):
            files = {self.render("--focus", 500, "--scale-bar", name=name,
                                 env={"LC_ALL": locale}).read_bytes()
                     for locale in ("C", "de_DE.UTF-8")}
            self.assertEqual(len(files), 1)

    def test_a_png_remakes_itself(self):
        shutil.copy(DATA / "pieces" / "panels.csv", self.folder / "list.csv")
        for words in (
            [],
            ["--problem", "odd", "--no-swap", "--theme", "dark"],
            ["--problem", "odd", "-c", "placed 4", "--marks", "on"],
            ["-n", "1e5", "--focus", 99999, "--zoom", "1e24", "--sideways", "--transparent"],
            ["--problem", 3, "--orient", "along", "--size", "85x60mm", "--dpi", 200, "--inset", 90,
             "--highlight", "5,7-9", "--caption", "It's $\\pi$; \"so\"", "--scale-bar",
             "--font-size", 8.5],
            ["--pieces", "list.csv", "--container", "125x250", "--skip", "--focus", 3],
        ):
            with self.subTest(words):
                first = self.render(*words, name="first.png").read_bytes()
                line = self.squarepack("render", *words, "-c", "copy").stdout
                self.assertEqual(self.render(*shlex.split(line)[2:]).read_bytes(), first)
                (self.folder / "list.csv").rename(self.folder / "away")
                self.assertEqual(self.render("first.png").read_bytes(), first)
                (self.folder / "away").rename(self.folder / "list.csv")

    def test_views_of_version_1_still_open(self):
        for name in ("view-1.png", "view-1-pieces.png"):
            old = DATA / "formats" / name
            self.assertLess(Image(old).differing(Image(self.render(old)), 100), 0.02)

    def test_a_view_survives_an_editor(self):
        first = self.render("--size", "90x70", "--focus", 7, name="first.png")
        packed = next(body for body in chunks_of(first) if body.startswith(b"iTXt"))
        view = zlib.decompress(packed[len(b"iTXtsquarepack") + 5:])
        for form, text in (("png8", b"tEXtsquarepack\0" + view),
                           ("png48", b"zTXtsquarepack\0\0" + zlib.compress(view)),
                           ("png32", packed)):
            edited = self.folder / "edited.png"
            subprocess.run(["convert", first, "-strip", "-interlace", "PNG", f"{form}:{edited}"],
                           check=True)
            header, *rest, end = chunks_of(edited)
            for chunks in ([header, text, *rest, end], [header, *rest, text, end]):
                edited.write_bytes(png_of(chunks))
                self.assertEqual(self.render(edited).read_bytes(), first.read_bytes(), form)

    def with_view(self, json):
        header, *rest = (body for body in chunks_of(self.render("--size", "16x16"))
                         if not body.startswith(b"iTXt"))
        view = [b"iTXtsquarepack\0\0\0\0\0" + json.encode()] if json else []
        (self.folder / "b.png").write_bytes(png_of([header, *view, *rest]))
        return "b.png"

    def test_other_pngs_get_a_clear_message(self):
        head = '{"format":"squarepack view","placed":1,"view":[],'
        for json, saying in (("", "squarepack"), ("{", "damaged"), (head + '"version":5}', "later"),
                             (head + '"version":1,"packing":[["pieces","a.png"]]}', "damaged")):
            self.refused("render", self.with_view(json), "-o", "c.png", saying=saying)

    def test_three_exports_give_three_files(self):
        self.squarepack("render", "-c", "export; export; export")
        self.assertEqual(len(self.files()), 3)

    def test_a_failed_write_leaves_the_old_file(self):
        for name in ("a.png", "a.pdf", "a.svg"):
            (self.folder / name).write_text("old")
            self.refused("render", "-o", name, saying=name, status=1,
                         preexec_fn=file_size_limit(2000))
            self.assertEqual((self.folder / name).read_text(), "old")
        self.assertEqual(self.files(), ["a.pdf", "a.png", "a.svg"])
        self.refused("render", "-o", "none/a.png", saying="No such file", status=1)


class Refusals(RenderTest):
    def test_bad_options_and_commands(self):
        for words, saying in (
            (["--zoom", "0"], "between"), (["--zoom", "nan"], "nan"),
            (["--center", "1"], "two numbers"),
            (["--center", "9,9"], "near the container"), (["--theme", "drak"], "dark"),
            (["--size", "5x5"], "16"), (["-n", 10, "--focus", 11], "beyond"),
            (["--problem", "odd", "--focus", 4], "no piece 4"),
            (["--highlight", "9-3"], "backwards"),
            (["--problem", "odd", "--no-swap", "--focus", 35], "stuck"),
            (["-c", "gotto 5"], "'goto'"),
            (["-c", "goto"], "needs a value"), (["-c", "caption 'a"], "quote"),
            (["--problem", 3, "--as-figure", 1], "squares"), (["--script", "none"], "none"),
        ):
            self.refused("render", *words, "-o", "a.png", saying=saying)
        self.refused("render", "-o", "a.jpg", saying=".png")
        self.assertEqual(self.files(), [])

    def test_no_font_at_all(self):
        (self.folder / "fonts.conf").write_text("<fontconfig><cachedir>.</cachedir></fontconfig>")
        self.refused("render", "-o", "a.png", saying="font", status=1,
                     env={"FONTCONFIG_FILE": str(self.folder / "fonts.conf")})

    def test_no_display(self):
        self.refused("view", saying="squarepack render", status=1,
                     env={"DISPLAY": "", "WAYLAND_DISPLAY": ""})

    def test_a_script_in_any_encoding(self):
        for encoding, end in (("utf-16", "\r\n"), ("cp1252", "\r")):
            script = f"# title{end}caption Größe{end}copy"
            (self.folder / "s.txt").write_bytes(script.encode(encoding))
            self.assertIn("'Größe'", self.squarepack("render", "--script", "s.txt").stdout)

    def test_a_script_file(self):
        (self.folder / "s.txt").write_bytes(
            b"\xef\xbb\xbf# two files\r\ngoto 7 # why\r\nexport 'a;#.svg'\r\n"
            b"export b#.svg\r\nquit\r\nexport c.svg")
        self.squarepack("render", "--script", "s.txt")
        self.assertEqual(self.files(), ["a;#.svg", "b#.svg", "s.txt"])
        self.assertEqual(len(re.findall("<text", (self.folder / "b#.svg").read_text())), 6)


if __name__ == "__main__":
    unittest.main()

"""Pixels, and geometry worked out apart from the program to hold them against."""

import functools
import io
import random
from fractions import Fraction as F

import PIL.Image
from PIL import ImageChops, ImageFilter, ImageStat

WHITE = (255, 255, 255)


class Image:
    def __init__(self, source):
        """`source` is a file's path, a file's bytes, or one of Pillow's images."""
        if isinstance(source, bytes):
            source = io.BytesIO(source)
        if not isinstance(source, PIL.Image.Image):
            source = PIL.Image.open(source)
        source.load()
        self.original = source
        self.rgb = source if source.mode == "RGB" else source.convert("RGB")
        self.width, self.height = source.size

    @functools.cached_property
    def data(self):
        """Red, green and blue for each pixel, row by row."""
        return self.rgb.tobytes()

    def at(self, x, y):
        return self.rgb.getpixel((int(x), int(y)))

    def darkest_near(self, x, y):
        return min(sum(self.at(x + dx, y + dy)) / 3 for dx in (-1, 0, 1) for dy in (-1, 0, 1))

    def ink(self):
        """The mean darkness, from 0 to 1."""
        return 1 - sum(ImageStat.Stat(self.rgb).mean) / 3 / 255

    def inked_box(self):
        """The left, top, right and bottom edges of all that is not white."""
        return ImageChops.invert(self.rgb).getbbox()

    def coloured_box(self):
        """The same of all that is not grey."""
        return self.rgb.convert("HSV").getchannel("S").point(lambda s: 255 * (s > 60)).getbbox()

    def count(self, colour):
        counts = self.rgb.getcolors(self.width * self.height)
        return sum(count for count, found in counts if found == colour)

    def differing(self, other, by, rows=None):
        """The share of values in the top `rows` that differ by more than `by`."""
        assert self.rgb.size == other.rgb.size, f"sizes {self.rgb.size} and {other.rgb.size}"
        difference = ImageChops.difference(self.rgb, other.rgb)
        counts = difference.crop((0, 0, self.width, rows or self.height)).histogram()
        return sum(count for i, count in enumerate(counts) if i % 256 > by) / sum(counts)

    def alpha(self):
        """A grey image that is white where this one is opaque."""
        return Image(self.original.convert("RGBA").getchannel("A"))

    def in_grey(self):
        return Image(self.rgb.convert("L"))

    def blurred(self, deviation):
        return Image(self.rgb.filter(ImageFilter.GaussianBlur(deviation)))

    def cropped(self, left, top, width, height):
        return Image(self.rgb.crop((left, top, left + width, top + height)))

    def scaled(self, width, height):
        """Each pixel is the mean of those that it covers."""
        return Image(self.rgb.resize((width, height), PIL.Image.BOX))


@functools.lru_cache
def rectangles(last):
    """The third problem in exact fractions, as {n: (x, y, width, height)}."""
    boxes, pieces = [(F(0), F(0), F(1), F(1))], {}
    for n in range(1, last + 1):
        short, long = F(1, n + 1), F(1, n)
        box = min((b for b in boxes if min(b[2:]) >= short and max(b[2:]) >= long),
                  key=lambda b: sorted(b[2:]))
        boxes.remove(box)
        x, y, w, h = box
        p, q = (long, short) if min(w, h) >= long else (short, long)
        if w <= h:
            pieces[n], parts = (x, y, p, q), [(x + p, y, w - p, q), (x, y + q, w, h - q)]
        else:
            pieces[n], parts = (x, y, q, p), [(x, y + p, q, h - p), (x + q, y, w - q, h)]
        boxes += [b for b in parts if min(b[2:]) > F(1, last + 2)]
    return pieces


class View:
    """An upright view of the unit square, by the rule in docs/window.md."""

    def __init__(self, width, height, centre=(F(1, 2), F(1, 2)), zoom=1):
        self.width, self.height, self.centre, self.zoom = width, height, centre, zoom
        self.scale = F(zoom) * min(width, height) * F(86, 100)

    def flags(self):
        return ["--problem", "rectangles", "--size", f"{self.width}x{self.height}", "--upright",
                "--center", "%s,%s" % self.centre, "--zoom", str(self.zoom), "--labels", "none",
                "--cuts", "off", "--theme", "light"]

    def rect(self, x, y, width, height):
        left = F(self.width, 2) + (x - self.centre[0]) * self.scale
        bottom = F(self.height, 2) - (y - self.centre[1]) * self.scale
        top, right = bottom - height * self.scale, left + width * self.scale
        return tuple(map(float, (left, top, right, bottom)))

    def check(self, test, image, pieces, rows=None):
        """Pieces are coloured, free boxes white and edges dark, wherever they are large enough."""
        rows = rows or self.height
        seen = [r for r in (self.rect(*piece) for piece in pieces)
                if r[2] > 0 and r[0] < self.width and r[3] > 0 and r[1] < rows]

        def within(r, x, y, margin):
            return r[0] + margin < x < r[2] - margin and r[1] + margin < y < r[3] - margin

        chance, kinds = random.Random(5), set()
        for _ in range(1500):
            x, y = chance.randrange(self.width) + 0.5, chance.randrange(rows) + 0.5
            if any(within(r, x, y, 2) for r in seen):
                test.assertNotEqual(image.at(x, y), WHITE, (x, y))
                test.assertGreater(sum(image.at(x, y)), 300, (x, y))
                kinds.add("piece")
            elif (within(self.rect(0, 0, 1, 1), x, y, 2)
                  and not any(within(r, x, y, -2) for r in seen)):
                test.assertEqual(image.at(x, y), WHITE, (x, y))
                kinds.add("free")
        for x0, y0, x1, y1 in seen:
            xm, ym = (max(x0, 0) + min(x1, self.width)) / 2, (max(y0, 0) + min(y1, rows)) / 2
            for x, y in ((x0, ym), (x1, ym), (xm, y0), (xm, y1)):
                if min(x1 - x0, y1 - y0) > 16 and 2 < x < self.width - 2 and 2 < y < rows - 2:
                    test.assertLess(image.darkest_near(x, y), 70, (x, y))
                    kinds.add("edge")
        return kinds


def telling_views(width, height, pieces):
    """From the whole square to a zoom of 10^24; each has pieces, free boxes and edges in it."""
    x, y, w, h = pieces[max(pieces)]
    return [View(width, height), View(width, height, (x, y), 12)] + [
        View(width, height, (x + w + F(1, 7 * zoom), y + h - F(1, 9 * zoom)), zoom)
        for zoom in (10**4, 10**15, 10**24)]

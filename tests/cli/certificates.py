"""Certificates as docs/certificates.md gives them, and a slow check of rows in fractions."""

import ctypes
import ctypes.util
import functools
from dataclasses import dataclass, field
from fractions import Fraction

MAGIC = b"squarepack certificate\n"


@functools.cache
def load_zstd():
    zstd = ctypes.CDLL(ctypes.util.find_library("zstd"))
    zstd.ZSTD_decompress.restype = ctypes.c_ssize_t
    return zstd


def decompress(packed):
    room = ctypes.create_string_buffer(1 << 22)
    size = load_zstd().ZSTD_decompress(room, ctypes.c_size_t(len(room)), packed,
                                       ctypes.c_size_t(len(packed)))
    assert size >= 0
    return room[:size]


@dataclass
class Row:
    n: int
    count: int
    box: int
    upright: bool = False
    long_across: bool = False
    recut: bool = False


@dataclass
class Certificate:
    problem: str
    first: int
    keep: int
    container: list
    rows: list = field(default_factory=list)
    placed: int = 0
    last: int = 0
    tail_from: int = 0
    tail_box: int = 0
    axis: int = 0
    columns: int = 0
    strip: list = field(default_factory=list)  # of [count, column]
    epsilon: str = ""
    version: int = 1
    # The plan of versions 2 and 4.
    cells_from: int = 0
    grain: int = 0
    bits: list = field(default_factory=list)

    @property
    def step(self):
        return 2 if self.problem == "odd" else 1

    @property
    def has_plan(self):
        return self.version in (2, 4)

    @property
    def count_unit(self):
        return 32 if self.version in (3, 4) else 16


def decode(content):
    assert content.startswith(MAGIC)
    rest = iter(content[len(MAGIC):])

    def number():
        byte = next(rest)
        return byte if byte < 128 else byte - 128 + 128 * number()

    def text():
        return bytes(next(rest) for _ in range(number())).decode()

    version = number()
    assert version in (1, 2, 3, 4)
    c = Certificate(text(), number(), number(), [text(), text()], version=version)
    if c.has_plan:
        c.cells_from, c.grain = number(), number()
        c.bits = [number() for _ in range(number())]
    n, placed = c.first, 0
    while head := number():
        back = number()
        n = number() if head & 8 else n
        box = 2 * (placed - back) + (1 if head & 4 else 2) if back else 0
        count, flags = divmod(head, c.count_unit)
        c.rows.append(Row(n, count, box, bool(flags & 1), bool(flags & 2), bool(flags & 16)))
        n += c.step * count
        placed += count
    c.placed, c.last, c.tail_from = number(), number(), number()
    if c.tail_from:
        c.tail_box, c.axis = number(), number()
        if not c.has_plan:
            c.columns = number()
            c.strip = [[number(), number()] for _ in range(number())]
        c.epsilon = text()
    assert next(rest, None) is None
    return c


def encode(c):
    def item(value):
        if isinstance(value, str):
            return item(len(value.encode())) + value.encode()
        return bytes([value]) if value < 128 else bytes([value % 128 + 128]) + item(value // 128)

    items = [c.version, c.problem, c.first, c.keep, *c.container]
    if c.has_plan:
        items += [c.cells_from, c.grain, len(c.bits), *c.bits]
    n, placed = c.first, 0
    for row in c.rows:
        jumps = row.n != n
        head = row.upright + 2 * row.long_across + 4 * (row.box % 2) + 8 * jumps + 16 * row.recut
        head += c.count_unit * row.count
        items += [head, placed - (row.box - 1) // 2 if row.box else 0] + [row.n] * jumps
        n = row.n + c.step * row.count
        placed += row.count
    items += [0, c.placed, c.last, c.tail_from]
    if c.tail_from:
        items += [c.tail_box, c.axis]
        if not c.has_plan:
            items += [c.columns, len(c.strip), *sum(c.strip, [])]
        items += [c.epsilon]
    return MAGIC + b"".join(map(item, items))


def rows_fit(c):
    """Whether the rows pack distinct pieces into a rational container."""
    return free_boxes(c, c.container) is not None


def free_boxes(c, container):
    """The sides of the boxes that the rows leave, by name; None if the rows do not fit."""
    boxes = {0: [Fraction(side) for side in container]}
    oblong, placed = c.problem == "rectangles", set()
    for row in c.rows:
        box = boxes.pop(row.box, None)
        if box is None:
            return None
        for n in range(row.n, row.n + c.step * row.count, c.step):
            if n in placed or n < c.first or (n - c.first) % c.step:
                return None
            across, along = Fraction(1, n + oblong), Fraction(1, n)
            if row.long_across:
                across, along = along, across
            side = [box[not row.upright] - across] * 2
            side[row.upright] = along
            if row.recut:
                side[row.upright] = box[row.upright]
                box[not row.upright] = across
            box[row.upright] -= along
            if min(side + box) < 0:
                return None
            boxes[2 * len(placed) + 1] = side
            placed.add(n)
        boxes[2 * len(placed)] = box
    return boxes

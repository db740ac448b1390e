"""A test's own connection to an X server, for what it does too often to start a program for."""

import select
import time

import PIL.Image
from Xlib import XK, X
from Xlib.display import Display
from Xlib.error import BadWindow
from Xlib.ext.xtest import fake_input

MODIFIERS = {"alt": "Alt_L", "ctrl": "Control_L", "shift": "Shift_L", "super": "Super_L"}
# SDL takes a key that goes down again within 2 ms for one that was never let go.
BETWEEN_PRESSES_MS = 3
# A window hands over its text only between frames, and a copy makes it draw one. On a busy machine
# a test that gave up early and copied again would always find it drawing.
HANDOVER_SECONDS = 30


class Connection:
    def __init__(self, name):
        self.display = Display(name)
        self.root = self.display.screen().root
        self.own_window = self.root.create_window(0, 0, 1, 1, 0, X.CopyFromParent)
        self.clipboard = self.display.intern_atom("CLIPBOARD")
        self.pressed = set()

    def close(self):
        self.display.close()

    def find_window(self, title, parent=None):
        """The number of a visible window with this title, or None."""
        try:
            for window in (parent or self.root).query_tree().children:
                if window.get_attributes().map_state != X.IsViewable:
                    continue
                name = window.get_full_property(self.display.get_atom("WM_NAME"), X.AnyPropertyType)
                if name and name.value == title.encode():
                    return window.id
                if found := self.find_window(title, window):
                    return found
        except BadWindow:
            pass
        return None

    def pixels(self, number):
        """What the screen shows of a window, as one of Pillow's images."""
        window = self.display.create_resource_object("window", number)
        size, screen = window.get_geometry(), self.display.screen()
        corner = self.root.translate_coords(window, 0, 0)
        left, top = max(corner.x, 0), max(corner.y, 0)
        width = min(corner.x + size.width, screen.width_in_pixels) - left
        height = min(corner.y + size.height, screen.height_in_pixels) - top
        reply = self.root.get_image(left, top, width, height, X.ZPixmap, 0xFFFFFFFF)
        return PIL.Image.frombytes("RGB", (width, height), reply.data, "raw", "BGRX")

    def move_pointer(self, x, y):
        fake_input(self.display, X.MotionNotify, x=x, y=y)
        self.display.sync()

    def read_layout(self):
        """For each symbol, the codes of the keys that give it: its own, after Shift if need be."""
        first, last = self.display.display.info.min_keycode, self.display.display.info.max_keycode
        rows = list(enumerate(self.display.get_keyboard_mapping(first, last - first + 1), first))
        plain = {symbols[0]: [code] for code, symbols in reversed(rows)}
        shift = plain[XK.XK_Shift_L]
        return {symbols[1]: [*shift, code] for code, symbols in reversed(rows)} | plain

    def strike(self, codes):
        """Presses the keys in turn, and lets them go."""
        delay = 0
        if self.pressed.intersection(codes):
            self.pressed.clear()
            delay = BETWEEN_PRESSES_MS
        self.pressed.update(codes)
        for code in codes:
            fake_input(self.display, X.KeyPress, code, time=delay)
            delay = 0
        for code in reversed(codes):
            fake_input(self.display, X.KeyRelease, code)

    def press(self, *chords):
        """A chord is like "ctrl+shift+z": names of symbols, or key codes of two digits or more."""
        layout = self.read_layout()
        for chord in chords:
            codes = []
            for name in chord.split("+"):
                if name.isdigit() and len(name) > 1:
                    codes.append(int(name))
                else:
                    symbol = XK.string_to_keysym(MODIFIERS.get(name, name))
                    if symbol == X.NoSymbol:
                        raise ValueError(f"no key is named {name!r}")
                    codes += layout[symbol]
            self.strike(list(dict.fromkeys(codes)))
        self.display.sync()

    def type(self, text):
        """The text must be in Latin-1, whose characters are their own symbols."""
        layout = self.read_layout()
        for character in text:
            self.strike(layout[ord(character)])
        self.display.sync()

    def await_event(self, kind, seconds):
        """The next event of this kind, or None if it does not come in time."""
        deadline = time.monotonic() + seconds
        while True:
            while self.display.pending_events():
                event = self.display.next_event()
                if event.type == kind:
                    return event
            left = deadline - time.monotonic()
            if left <= 0 or not select.select([self.display], [], [], left)[0]:
                return None

    def copied_by(self, chord, seconds):
        """The text that this chord puts on the clipboard, or None if none comes in time. The
        clipboard is ours until then, so an older text cannot be taken for the answer."""
        self.own_window.set_selection_owner(self.clipboard, X.CurrentTime)
        self.display.sync()
        while self.display.pending_events():
            self.display.next_event()
        self.press(chord)
        if not self.await_event(X.SelectionClear, seconds):
            return None
        text = self.display.get_atom("UTF8_STRING")
        self.own_window.convert_selection(self.clipboard, text, self.clipboard, X.CurrentTime)
        answer = self.await_event(X.SelectionNotify, HANDOVER_SECONDS)
        if not answer or answer.property == X.NONE:
            return None
        return self.own_window.get_full_property(self.clipboard, X.AnyPropertyType).value.decode()

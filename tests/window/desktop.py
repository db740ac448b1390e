"""A private X server, and the real window on it, driven by real key and mouse events."""

import os
import shlex
import subprocess
import time

from cli.pictures import Image
from cli.support import CommandTest
from window.connection import Connection

PATIENCE = 60
# Between two looks, in seconds. A look costs time, and may make the window draw a frame.
FIRST_PAUSE, LONGEST_PAUSE = 0.04, 0.3
WIDTH, HEIGHT, BAR = 900, 760, 84


class WindowTest(CommandTest):
    renderer = "gl"
    server_options = []
    screen_size = 1600, 1200
    copy_key, quit_key = "c", "q"

    @classmethod
    def setUpClass(cls):
        reader, writer = os.pipe()
        server = subprocess.Popen(["Xvfb", "-displayfd", str(writer),
                                   "-screen", "0", "%dx%dx24" % cls.screen_size,
                                   "-nolisten", "tcp", "-noreset", *cls.server_options],
                                  pass_fds=[writer], stderr=subprocess.DEVNULL)
        cls.addClassCleanup(server.wait)
        cls.addClassCleanup(server.terminate)
        os.close(writer)
        with os.fdopen(reader) as pipe:
            cls.env = {"DISPLAY": ":" + pipe.readline().strip(), "SDL_VIDEODRIVER": "x11"}
        cls.connection = Connection(cls.env["DISPLAY"])
        cls.addClassCleanup(cls.connection.close)

    def x(self, *words, check=True, **options):
        return subprocess.run(list(map(str, words)), env={**os.environ, **self.env}, check=check,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, timeout=PATIENCE,
                              **options).stdout

    def eventually(self, probe):
        """Polls until `probe` returns something true with no failed assertion, and returns it."""
        deadline, pause = time.monotonic() + PATIENCE, FIRST_PAUSE
        while True:
            try:
                result = probe()
                self.assertTrue(result)
                return result
            except AssertionError as failure:
                if time.monotonic() > deadline or self.process.poll() is not None:
                    self.process.kill()
                    said = self.process.communicate()
                    raise AssertionError(f"the window said: {said}") from failure
            time.sleep(pause)
            pause = min(1.5 * pause, LONGEST_PAUSE)

    def open(self, *words, env=None, size=f"{WIDTH}x{HEIGHT}", subcommand="view", **options):
        self.connection.move_pointer(0, 0)
        self.process = self.start(subcommand, "--renderer", self.renderer,
                                  *(["--size", size] if size else []), *words,
                                  env={**self.env, **(env or {})}, **options)
        self.window = self.eventually(lambda: self.connection.find_window("squarepack"))
        self.x("xdotool", "windowfocus", "--sync", self.window)
        self.eventually(lambda: any(self.screen().at(0, 0)))

    def close(self):
        """Quits by the key, and returns what the program printed."""
        self.key(self.quit_key)
        out, err = self.process.communicate(timeout=PATIENCE)
        self.assertEqual(self.process.returncode, 0, err)
        return out + err

    def key(self, *keys):
        self.connection.press(*keys)

    def command(self, text):
        self.connection.type(f":{text}")
        self.key("Return")

    def mouse(self, *steps):
        """Each step is a point in the window, or words for xdotool."""
        words = []
        for step in steps:
            if isinstance(step, str):
                words += step.split()
            else:
                words += ["mousemove", "--window", self.window, *map(round, step)]
        self.x("xdotool", *words)

    def screen(self):
        return Image(self.connection.pixels(self.window))

    def state(self):
        """The view's flags, as the window copies them to the clipboard."""
        copied = self.eventually(lambda: self.connection.copied_by(self.copy_key, seconds=2))
        words = shlex.split(copied)[2:] + ["--"]
        return {a.lstrip("-"): b for a, b in zip(words, words[1:]) if a.startswith("-")}

    def expect(self, **wanted):
        """Waits for flags to have these values, or to pass these tests; None is a flag left out."""
        def probe():
            state = self.state()
            for name, value in wanted.items():
                if callable(value):
                    self.assertTrue(name in state and value(float(state[name])), state)
                else:
                    self.assertEqual(state.get(name), value and str(value), state)
            return state
        return self.eventually(probe)

"""A seeded storm of input against the real window. Under the sanitizers, any report fails it.

SQUAREPACK_STORM sets the number of rounds, for a longer run by hand."""

import os
import random
import re
import socket
import unittest
from pathlib import Path

from cli.support import SQUAREPACK
from window.desktop import PATIENCE, WindowTest

ROUNDS = int(os.environ.get("SQUAREPACK_STORM", 3))
# Resident memory records the busiest moment: the window keeps freed memory on purpose, and each
# thread's arena keeps its own. Only the heap in use shows a leak, so its bound is the tight one.
GROWTH_MOST_MB = 60
HEAP_GROWTH_MOST_MB = 8
HEAP_PROBE = os.environ.get("SQUAREPACK_HEAP_PROBE")
# A sanitizer holds on to freed memory, and finds leaks by itself.
SANITIZED = re.search(rb"__[at]san_init", Path(SQUAREPACK).read_bytes())
KEYS = """space period comma bracketright bracketleft plus plus minus Left Right Up Down Home End
    Next 0 1 2 3 4 5 6 7 8 9 p p t l u k o m h e b n w f x c s Escape BackSpace question
    d i a v j j y z F5 ctrl+z ctrl+y ctrl+e ctrl+g ctrl+minus""".split()
COMMANDS = ["goto 1e6", "focus 99999", "zoom 1e27", "zoom 0.1", "swap 5,700", "ties longest",
            "first 1", "no-swap", "container 1x1", "inset 50", "highlight 2-9000",
            "caption a $b^2$", "strip", "export a.pdf", "export a.svg", "center 0,0", "placed 0",
            "open list.csv", "skip", "speed max; play; wait 0.1; pause", "dive", "sweep 999 in 0.1",
            "versus --ties longest", "versus --algorithm slack", "versus --no-put", "link off",
            "algorithm slack", "move auto,recut", "put 6,after-4", "save-plot svg"]


class Storm(WindowTest):
    renderer = "cairo"
    sanitizers = {}

    def gust(self, chance):
        words = []
        for _ in range(60):
            point = ["mousemove", "--window", self.window, chance.randrange(500),
                     chance.randrange(400)]
            words += chance.choice([
                ["key", "--delay", 4, *chance.choices(KEYS, k=3)],
                point + ["click", "--delay", 1, "--repeat", chance.choice([1, 2, 9]),
                         chance.choice("13445")],
                ["mousedown", button := chance.choice("13"), *point, "mouseup", button],
                ["windowsize", self.window, chance.choice([1, 500, 640]),
                 chance.choice([1, 400, 500])]])
        self.x("xdotool", *words)
        for command in chance.choices(COMMANDS, k=4):
            self.command(command)

    def calm_memory(self):
        """In MB, once the window is back in one and the same small state."""
        self.x("xdotool", "windowsize", self.window, 500, 400)
        self.key("Escape", "Escape")
        self.command("figure 1")
        self.expect(**{"as-figure": 1, "n": 3})
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.search(r"RssAnon:\s*(\d+)", status)[1]) / 1000

    def open_with_probe(self, env):
        self.probe, theirs = socket.socketpair()
        self.addCleanup(self.probe.close)
        self.probe.settimeout(PATIENCE)
        with theirs:
            if HEAP_PROBE:
                env = {**env, "LD_PRELOAD": HEAP_PROBE, "HEAP_PROBE_SOCKET": str(theirs.fileno())}
            self.open(size="500x400", env=env, pass_fds=[theirs.fileno()])

    def heap_in_use(self):
        """In MB, from heap_probe.c."""
        self.probe.sendall(b"?")
        return int(self.probe.recv(64)) / 1e6

    def test_storm(self):
        (self.folder / "list.csv").write_text("w,h,qty\n3,2,40\n1,1,500\n")
        # Keeps clicks on the timeline to runs of a second or less.
        self.open_with_probe({"SQUAREPACK_MEMORY": "70", **self.sanitizers})
        chance, memory, heap = random.Random(6), [], []
        for _ in range(ROUNDS):
            for _ in range(2):
                self.gust(chance)
            memory.append(self.calm_memory())
            if HEAP_PROBE:
                heap.append(self.heap_in_use())
        if HEAP_PROBE:
            # While OpenGL in software draws a frame, it holds some megabytes more.
            most = heap[0] + HEAP_GROWTH_MOST_MB
            self.eventually(lambda: self.assertLess(self.heap_in_use(), most, heap) or True)
        self.assertNotIn("Sanitizer", self.close())
        self.assertEqual([name for name in self.files() if name[0] == "."], [])
        if ROUNDS > 3:
            print("MB after each round:", *map(round, memory))
            print("Of those, in use on the heap:", *map(round, heap))
        if not SANITIZED:
            self.assertLess(max(memory) - memory[0], GROWTH_MOST_MB, memory)


class StormOnGl(Storm):
    renderer = "gl"
    # Mesa keeps two small blocks and is unloaded before the check, so no suppression can name it.
    sanitizers = {"LSAN_OPTIONS": "detect_leaks=0"}


if __name__ == "__main__":
    unittest.main()

"""The window on Wayland, under a private sway that has no screen of its own."""

import os
import pwd
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from cli.pictures import WHITE, Image, View, rectangles
from window.desktop import BAR, HEIGHT, PATIENCE, WIDTH, WindowTest

FIT = View(WIDTH, HEIGHT)
CONFIG = f"""output HEADLESS-1 mode {WIDTH}x{HEIGHT}
default_border none
xwayland disable
swaybg_command -
"""
OLD_OPENGL = {"MESA_GL_VERSION_OVERRIDE": "2.1"}
NO_EGL = {"SDL_VIDEO_EGL_DRIVER": "none"}


@unittest.skipUnless(all(map(shutil.which, ["sway", "grim", "wtype"])), "needs sway, grim, wtype")
class Wayland(WindowTest):
    def setUp(self):
        super().setUp()
        # Not under TMPDIR, which may be closed to other users, or too long a path for a socket.
        folder = tempfile.TemporaryDirectory(dir="/tmp")
        self.addCleanup(folder.cleanup)
        home = Path(folder.name)
        (home / "config").write_text(CONFIG)
        (home / "config").chmod(0o644)
        user = {}
        if os.geteuid() == 0:
            # sway refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            os.chown(home, nobody.pw_uid, nobody.pw_gid)
            user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        env = {"PATH": os.environ["PATH"], "XDG_RUNTIME_DIR": str(home),
               "SWAYSOCK": str(home / "control"), "WLR_BACKENDS": "headless",
               "WLR_RENDERER": "pixman"}
        sway = subprocess.Popen(["sway", "--config", "config"], cwd=home, env=env,
                                stderr=subprocess.DEVNULL, **user)
        self.addCleanup(sway.wait)
        self.addCleanup(sway.terminate)
        deadline = time.monotonic() + PATIENCE
        while not (home / "control").exists():
            self.assertTrue(sway.poll() is None and time.monotonic() < deadline, "no sway")
            time.sleep(0.02)
        self.x11_display = self.env["DISPLAY"]
        self.env = {**env, "WAYLAND_DISPLAY": "wayland-1", "DISPLAY": "", "SDL_VIDEODRIVER": ""}
        # SDL's Wayland driver and Mesa keep a few blocks. Mesa is unloaded before the check, so no
        # suppression can name it.
        self.env["LSAN_OPTIONS"] = "detect_leaks=0"
        self.x("swaymsg", "-t", "get_version")

    def launch(self, renderer, *words, env=None):
        self.process = self.start("view", "--renderer", renderer, *words,
                                  env={**self.env, **(env or {})})

    def output(self):
        return Image(self.x("grim", "-t", "ppm", "-"))

    def key(self, *keys):
        # The keyboard exists only while wtype runs, and the window needs a moment to notice it.
        deadline = time.monotonic() + PATIENCE
        while self.process.poll() is None and time.monotonic() < deadline:
            self.x("wtype", "-s", 200, *keys, "-s", 100)

    def check_packing(self, renderer, env=None):
        """Returns what the program printed."""
        self.launch(renderer, "-n", 300, *FIT.flags(), env=env)
        pieces = rectangles(300).values()
        self.eventually(lambda: "edge" in FIT.check(self, self.output(), pieces, HEIGHT - BAR))
        return self.close()

    def test_opengl_draws_the_packing(self):
        self.assertNotIn("cairo", self.check_packing("gl"))

    def test_cairo_draws_it_where_opengl_is_too_old(self):
        self.assertIn("drawing with cairo", self.check_packing("auto", OLD_OPENGL))
        self.refused("view", "--renderer", "gl", saying="OpenGL 3.3", status=1,
                     env={**self.env, **OLD_OPENGL})

    def test_without_egl_the_window_opens_on_x11(self):
        self.env.update(NO_EGL, DISPLAY=self.x11_display)
        self.renderer = "auto"
        self.open("-n", 300, *FIT.flags())
        pieces = rectangles(300).values()
        self.eventually(lambda: FIT.check(self, self.screen(), pieces, HEIGHT - BAR))

    def test_without_egl_or_x11_it_says_why_there_is_no_window(self):
        self.refused("view", saying="wayland", status=1, env={**self.env, **NO_EGL})

    def check_sharp_at_each_scale(self, renderer):
        self.launch(renderer, "--problem", 3, "-n", 1, "--theme", "paper", "-c", "panels off")

        def is_sharp(scale):
            """Enlarged by the compositor, the edge would be grey, or all pixels come in pairs."""
            image = self.output()
            line = [image.at(x, HEIGHT * 3 // 4) for x in range(WIDTH // 2 - 50)]
            self.assertEqual([pixel for pixel in line if pixel != WHITE], [(0, 0, 0)] * scale)
            return image.data[0::6] != image.data[3::6]

        for scale in (1, 2, 1):
            self.x("swaymsg", f"output HEADLESS-1 scale {scale}")
            self.eventually(lambda: is_sharp(scale))
        self.close()

    def test_opengl_stays_sharp_when_the_scale_changes(self):
        self.check_sharp_at_each_scale("gl")

    def test_cairo_stays_sharp_when_the_scale_changes(self):
        self.check_sharp_at_each_scale("cairo")


if __name__ == "__main__":
    unittest.main()

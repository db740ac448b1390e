"""Firefox and WebKitGTK, each in a window on an X server of its own, driven as WebDriver says."""

import base64
import http.client
import json
import os
import socket
import subprocess
import time

from browser.page import PATIENCE, Page

KEYS = {"Enter": "\ue006", "Escape": "\ue00c", "Tab": "\ue004"}
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def patiently(attempt):
    """Returns what `attempt` does, once a program that is starting lets it succeed."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            return attempt()
        except (OSError, ValueError):
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


class WebDriver(Page):
    """A subclass has `connect` and `send`. Downloads arrive in `home`."""

    def __init__(self, home):
        self.home = home
        self.processes = []
        self.environment = {"PATH": os.environ["PATH"], "HOME": str(home), "LANG": "C.UTF-8",
                            "NO_AT_BRIDGE": "1", "GIO_USE_PROXY_RESOLVER": "dummy",
                            "GSETTINGS_BACKEND": "memory", "DBUS_SESSION_BUS_ADDRESS": "disabled:"}
        try:
            server = self.launch("Xvfb", "-displayfd", "1", "-screen", "0", "1000x800x24",
                                 "-nolisten", "tcp", "-noreset", stdout=subprocess.PIPE)
            with server.stdout:
                self.environment["DISPLAY"] = f":{int(server.stdout.readline())}"
            self.launch("openbox")
            self.connect()
        except BaseException:
            self.stop_processes()
            raise

    def launch(self, *words, **options):
        self.processes.append(subprocess.Popen(words, env=self.environment, **{**QUIET, **options}))
        return self.processes[-1]

    def stop_processes(self):
        for process in reversed(self.processes):
            process.terminate()
            process.wait(PATIENCE)

    def close(self):
        try:
            self.send("quit")
        finally:
            self.stop_processes()

    def visit(self, address):
        self.send("visit", url=address)

    def value(self, expression):
        return self.send("run", script=f"return ({expression})", args=[])

    def screenshot(self):
        return base64.b64decode(self.send("screenshot"))

    def act(self, kind, *actions):
        self.send("act", actions=[{"type": kind, "id": kind, "actions": actions}])

    def key(self, key):
        value = KEYS.get(key, key)
        self.act("key", {"type": "keyDown", "value": value}, {"type": "keyUp", "value": value})

    def point_at(self, point):
        self.act("pointer", {"type": "pointerMove", "x": round(point[0]), "y": round(point[1])})

    def click(self, point):
        self.point_at(point)
        self.act("pointer", {"type": "pointerDown", "button": 0},
                 {"type": "pointerUp", "button": 0})

    def wheel(self, point, pixels):
        """It turns X's own wheel, near the point, since WebKit's driver loses turns."""
        left, top = self.value("[screenX, screenY + outerHeight - innerHeight]")
        words = ["mousemove", round(left + point[0]), round(top + point[1]), "click",
                 "--repeat", max(1, abs(pixels) // 100), 4 if pixels < 0 else 5]
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True)


class Firefox(WebDriver):
    """Its own protocol, Marionette, is JSON over TCP, with each message after its length."""

    COMMANDS = {"start": "WebDriver:NewSession", "quit": "Marionette:Quit",
                "visit": "WebDriver:Navigate", "run": "WebDriver:ExecuteScript",
                "screenshot": "WebDriver:TakeScreenshot", "act": "WebDriver:PerformActions"}
    EXTRAS = {"run": {"sandbox": None}, "screenshot": {"full": False}}

    def connect(self):
        preferences = {
            "marionette.port": 0,
            "webgl.force-enabled": True,
            "browser.download.folderList": 2,
            "browser.download.dir": str(self.home),
            "browser.download.alwaysOpenPanel": False,
            "general.smoothScroll": False,
            # It is to reach nothing but 127.0.0.1.
            "network.dns.disabled": True,
            "network.proxy.type": 0,
            "network.captive-portal-service.enabled": False,
            "network.connectivity-service.enabled": False,
        }
        profile = self.home / "profile"
        profile.mkdir()
        (profile / "user.js").write_text("".join(f'user_pref("{name}", {json.dumps(value)});\n'
                                                 for name, value in preferences.items()))
        self.launch("firefox-esr", "--marionette", "--no-remote", "--profile", profile,
                    "--width", "960", "--height", "740")
        port = patiently(lambda: int((profile / "MarionetteActivePort").read_text()))
        with socket.create_connection(("127.0.0.1", port), PATIENCE) as connection:
            self.stream = connection.makefile("rwb")
        self.receive()
        self.send("start")

    def receive(self):
        length = b""
        while (character := self.stream.read(1)) != b":":
            if not character:
                raise ConnectionError("Firefox does not answer")
            length += character
        return json.loads(self.stream.read(int(length)))

    def send(self, command, **parameters):
        parameters.update(self.EXTRAS.get(command, {}))
        message = json.dumps([0, 1, self.COMMANDS[command], parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(f"{command}: {error['message']}")
        return result.get("value")


class WebKit(WebDriver):
    """WebKitWebDriver starts the MiniBrowser."""

    COMMANDS = {"start": ("POST", ""), "quit": ("DELETE", ""), "visit": ("POST", "/url"),
                "run": ("POST", "/execute/sync"), "screenshot": ("GET", "/screenshot"),
                "act": ("POST", "/actions"), "resize": ("POST", "/window/rect")}

    def connect(self):
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self.launch("WebKitWebDriver", f"--port={self.port}")
        self.session = "/session"
        started = patiently(lambda: self.send("start", capabilities={}))
        self.session += "/" + started["sessionId"]
        self.send("resize", x=0, y=0, width=960, height=700)

    def send(self, command, **parameters):
        method, path = self.COMMANDS[command]
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request(method, self.session + path,
                               json.dumps(parameters) if parameters else None)
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise RuntimeError(f"{command}: {value}")
        return value

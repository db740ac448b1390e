"""A headless Chromium that is given real input through its DevTools protocol, over a pipe."""

import base64
import fcntl
import functools
import json
import os
import select
import shutil
import subprocess
import time

from browser.page import PATIENCE, Page

# Keys that type nothing, with their numbers.
KEYS = {"Enter": 13, "Escape": 27, "Tab": 9, "Backspace": 8, "PageUp": 33, "PageDown": 34,
        "ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
CONTROL, COMMAND, SHIFT = 2, 4, 8
MODIFIER_KEYS = {CONTROL: {"key": "Control", "code": "ControlLeft", "windowsVirtualKeyCode": 17},
                 COMMAND: {"key": "Meta", "code": "MetaLeft", "windowsVirtualKeyCode": 91},
                 SHIFT: {"key": "Shift", "code": "ShiftLeft", "windowsVirtualKeyCode": 16}}


class Chromium:
    def __init__(self, profile, *flags):
        program = os.environ.get("CHROMIUM") or shutil.which("chromium")
        if os.geteuid() == 0:
            flags += ("--no-sandbox",)
        theirs_in, self.output = os.pipe()
        self.input, theirs_out = os.pipe()

        def number_the_pipes():
            ends = [fcntl.fcntl(end, fcntl.F_DUPFD, 10) for end in (theirs_in, theirs_out)]
            os.dup2(ends[0], 3)
            os.dup2(ends[1], 4)

        self.process = subprocess.Popen(
            [program, "--headless", "--remote-debugging-pipe", f"--user-data-dir={profile}",
             "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--no-first-run",
             "--disable-background-networking", "--disable-component-update", "--disable-sync",
             "--disable-quic", "--no-proxy-server",
             "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", *flags, "about:blank"],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, close_fds=False,
            preexec_fn=number_the_pipes)
        os.close(theirs_in)
        os.close(theirs_out)
        self.unread = b""
        self.serial = 0
        self.events = []

    def close(self):
        try:
            self.send("Browser.close")
            self.process.wait(PATIENCE)
        finally:
            self.process.kill()
            os.close(self.input)
            os.close(self.output)

    def receive(self):
        while b"\0" not in self.unread:
            ready = select.select([self.input], [], [], PATIENCE)[0]
            more = os.read(self.input, 1 << 20) if ready else b""
            if not more:
                raise ConnectionError("Chromium does not answer")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def send(self, method, session=None, **parameters):
        self.serial += 1
        message = {"id": self.serial, "method": method, "params": parameters}
        if session:
            message["sessionId"] = session
        with open(self.output, "wb", closefd=False) as pipe:
            pipe.write(json.dumps(message).encode() + b"\0")
        while (answer := self.receive()).get("id") != self.serial:
            self.events.append(answer)
        if "error" in answer:
            raise RuntimeError(f"{method}: {answer['error']}")
        return answer["result"]


class Tab(Page):
    def __init__(self, chromium):
        self.chromium = chromium
        self.target = chromium.send("Target.createTarget", url="about:blank")["targetId"]
        self.session = chromium.send("Target.attachToTarget", targetId=self.target,
                                     flatten=True)["sessionId"]
        for domain in ("Page", "Runtime", "Network"):
            self.send(f"{domain}.enable")

    def close(self):
        self.chromium.send("Target.closeTarget", targetId=self.target)

    def send(self, method, **parameters):
        return self.chromium.send(method, self.session, **parameters)

    def events(self, method):
        self.value("0")
        return [event["params"] for event in self.chromium.events
                if event.get("sessionId") == self.session and event["method"] == method]

    def value(self, expression):
        answer = self.send("Runtime.evaluate", expression=expression, returnByValue=True,
                           awaitPromise=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(f"{expression}: {answer['exceptionDetails']}")
        return answer["result"].get("value")

    def visit(self, address):
        self.send("Page.navigate", url=address)

    def resize(self, width, height, scale=1, phone=False):
        self.send("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=scale, mobile=phone)
        self.send("Emulation.setTouchEmulationEnabled", enabled=phone)

    def screenshot(self):
        return base64.b64decode(self.send("Page.captureScreenshot")["data"])

    def key(self, key, modifiers=0, **more):
        """A key of KEYS, or a character."""
        if key in KEYS:
            event = {"code": key, "windowsVirtualKeyCode": KEYS[key]}
        elif key.isascii() and key.isalpha():
            event = {"code": f"Key{key.upper()}", "windowsVirtualKeyCode": ord(key.upper())}
        else:
            event = {}
        if key == " ":
            event = {"code": "Space", "windowsVirtualKeyCode": 32}
        if (len(key) == 1 or key == "Enter") and not modifiers:
            more["text"] = key.replace("Enter", "\r")
        press = functools.partial(self.send, "Input.dispatchKeyEvent")
        if modifiers:
            press(type="keyDown", modifiers=modifiers, **MODIFIER_KEYS[modifiers])
        press(type="keyDown", key=key, modifiers=modifiers, **event, **more)
        press(type="keyUp", key=key, modifiers=modifiers, **event)
        if modifiers:
            press(type="keyUp", **MODIFIER_KEYS[modifiers])

    def mouse(self, kind, point, **more):
        self.send("Input.dispatchMouseEvent", type=f"mouse{kind}", x=point[0], y=point[1], **more)

    def click(self, point):
        self.drag(point)

    def point_at(self, point):
        self.mouse("Moved", point)

    def wheel(self, point, pixels, **more):
        self.point_at(point)
        self.mouse("Wheel", point, deltaX=0, deltaY=pixels, **more)

    def drag(self, *points, button="left"):
        """With one point, this is a click."""
        self.mouse("Moved", points[0])
        self.mouse("Pressed", points[0], button=button, clickCount=1)
        for point in points[1:]:
            self.mouse("Moved", point, button=button)
        self.mouse("Released", points[-1], button=button, clickCount=1)

    def fingers(self, kind, *points, **more):
        self.send("Input.dispatchTouchEvent", type=f"touch{kind}", **more,
                  touchPoints=[{"x": x, "y": y, "id": i} for i, (x, y) in enumerate(points)])

    def touch(self, *moments):
        """Each moment lists where the fingers are. With one moment, this is a tap."""
        # With one time for all, a busy machine cannot turn a tap into a long press.
        now = time.time()
        self.fingers("Start", *moments[0], timestamp=now)
        for moment in moments[1:]:
            self.fingers("Move", *moment, timestamp=now)
        self.fingers("End", timestamp=now)

    def drop(self, path):
        data = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.send("Input.dispatchDragEvent", type=kind, x=100, y=100, data=data)

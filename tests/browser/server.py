"""The site on a plain server at 127.0.0.1."""

import functools
import http.server
import threading


class Server(http.server.ThreadingHTTPServer):
    """Sends no special headers. `pages` has further files, and `gate` can hold up the program."""

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), functools.partial(Handler, directory=folder))
        self.address = f"http://127.0.0.1:{self.server_port}/"
        self.pages = {}
        self.asked = []
        self.gate = threading.Event()
        self.gate.set()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def handle_error(self, *_):
        """A browser may hang up at any time."""

    def close(self):
        self.shutdown()
        self.server_close()


class Handler(http.server.SimpleHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        if self.path not in self.server.pages:
            return super().do_GET()
        status, text = self.server.pages[self.path]
        self.send_response(status)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(text.encode())

    def copyfile(self, source, output):
        if self.path.endswith(".wasm"):
            output.write(source.read(1_000_000))
            self.server.gate.wait()
        super().copyfile(source, output)

    def log_message(self, *_):
        pass

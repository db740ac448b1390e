"""What a test can do with a page in any browser."""

import time

# In seconds: for a browser's answer or a long packing, and for anything that should come at once.
PATIENCE = 120
PROBE_PATIENCE = 25


class Page:
    """A subclass has visit, value, screenshot, key, click, point_at and wheel.

    Points are in CSS pixels."""

    def wait_for(self, expression, patience=PROBE_PATIENCE):
        deadline = time.monotonic() + patience
        while not (value := self.value(expression)):
            if time.monotonic() > deadline:
                raise AssertionError(f"never true: {expression}")
            time.sleep(0.03)
        return value

    def type(self, text):
        for character in text:
            self.key(character)

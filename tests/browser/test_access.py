"""The page for a keyboard and for a screen reader."""

import os
from pathlib import Path

from browser.chromium import SHIFT
from browser.support import BrowserTest

FOCUSED = "document.activeElement.getAttribute('aria-label') || document.activeElement.textContent"


class Access(BrowserTest):
    def tree(self):
        """The role and the name of all that a screen reader is given."""
        nodes = self.tab.send("Accessibility.getFullAXTree")["nodes"]
        return [(node["role"]["value"], node.get("name", {}).get("value", ""))
                for node in nodes if not node["ignored"]]

    def assert_axe_finds_nothing(self):
        self.assertEqual(self.tab.value("""axe.run().then(results => results.violations.map(
            fault => [fault.id, fault.nodes.map(node => node.html)]))"""), [])

    def test_axe_finds_nothing(self):
        self.open("goto 50; explain on; inspect 7; plot share")
        self.tab.value(Path(os.environ["SQUAREPACK_AXE"]).read_text() + ";0")
        self.find("Highlight")
        self.assert_axe_finds_nothing()
        self.click("Export")
        self.find("Caption")
        self.assert_axe_finds_nothing()
        self.click("Close", "More", "About")
        self.tab.wait_for("about.open")
        self.assert_axe_finds_nothing()

    def test_the_tree_has_the_words_and_the_controls(self):
        self.open("goto 1e4; inspect 997; say 'Below $10^{-6}$, for $n_0$'")
        self.find("Highlight")
        tree = self.tree()
        for node in [("StaticText", "Below 10^−6, for n_0"), ("slider", "Timeline"),
                     ("button", "Play"), ("button", "Export"), ("button", "Inset")]:
            self.assertIn(node, tree)
        words = "\n".join(name for role, name in tree if role == "StaticText")
        self.assertIn("Selection: Piece 997 side 1/997", words)
        self.assertIn("free area 1.00×10^−4", words)

        self.click("Export")
        self.find("Caption")
        tree = self.tree()
        for node in [("dialog", "Export"), ("textbox", "Caption"), ("button", "Theme: Dark")]:
            self.assertIn(node, tree)
        self.assertNotIn(("button", "Play"), tree)

    def test_tab_reaches_every_control_and_shows_where_it_is(self):
        self.open("goto 50")
        self.find("Play")
        names = [name for role, name in self.tree() if role in ("application", "slider", "button")]
        self.assertGreater(len(names), 15)
        before = self.screen()
        for name in names:
            self.tab.key("Tab")
            self.assertEqual(self.tab.value(FOCUSED), name)
        x, y = self.find(names[-1])
        around = round(x - 25), round(y - 18), 40, 36
        self.eventually(lambda: self.screen().cropped(*around).differing(
            before.cropped(*around), 100) > 0.05)

    def test_a_menu_takes_the_arrows_and_gives_the_focus_back(self):
        self.open("goto 50")
        self.find("Look")
        self.tab.value("[...controls.children].find(c => c.textContent == 'Look').focus()")
        self.tab.key("Enter")
        self.expect_focus("Theme: Light")
        self.tab.key("ArrowRight")
        self.expect_focus("Theme: Dark")
        self.tab.key(" ")
        self.assertEqual(self.expect(theme="dark"), {"goto": "50", "theme": "dark"})
        self.tab.wait_for("document.activeElement.ariaPressed == 'true'")
        self.tab.key("Escape")
        self.expect_focus("Look")

    def test_a_piece_is_chosen_by_keys_and_announced(self):
        self.open("problem rectangles; goto 3; upright; center 0.5,0.25; zoom 1")
        self.tab.key("ArrowUp", SHIFT)
        self.expect_text("spoken-selection", "Piece 1\n")
        self.tab.key("ArrowUp", SHIFT)
        self.expect_text("spoken-selection", "Piece 3\n")

    def test_the_narration_is_read_out_when_it_has_settled(self):
        self.open("goto 2000; explain on; follow newest; speed 30; play", wait=False)
        self.tab.value("""window.heard = [];
            window.seen = new Set();
            const watch = (id, then) => new MutationObserver(() => then(window[id].textContent))
                .observe(window[id], {childList: true});
            watch("spoken-narration", text => heard.push(text));
            watch("narration", text => seen.add(text));""")
        self.tab.wait_for("seen.size >= 20")
        self.assertLessEqual(self.tab.value("heard.length"), 4)
        self.tab.key(" ")
        self.settle()
        self.eventually(lambda: self.text("spoken-narration") == self.text("narration") != "")

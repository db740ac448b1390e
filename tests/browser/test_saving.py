"""Export's dialog, and the one file."""

import shlex

from browser.chromium import CONTROL
from browser.support import ONE_FILE, SITE, BrowserTest
from cli.pictures import Image

NO_PICKER = "delete window.showSaveFilePicker"

# No test can work the system's own dialog. This one keeps what is written, and closes when told.
PICKER = """window.showSaveFilePicker = async ({suggestedName}) => {
    if (window.refusal == "AbortError") await new Promise(resolve => setTimeout(resolve, 800));
    window.suggested = suggestedName;
    if (window.refusal) throw new DOMException("refused", refusal);
    return {name: "chosen.svg", createWritable: async () => ({
        write: async contents => { window.written = await contents.text(); },
        close: () => new Promise((resolve, reject) => { window.closing = {resolve, reject}; }),
    })};
}"""


class SavingTest(BrowserTest):
    def save_as(self, name):
        self.click("Save…")
        self.expect_focus("Name")
        self.tab.type(name)
        self.click("Save")


class Dialog(SavingTest):
    def test_a_figure_for_a_paper_is_made_by_mouse(self):
        self.allow_clipboard()
        self.before_loading(NO_PICKER)
        self.tab.resize(800, 500)
        self.open("", wait=False)
        self.click("Figure")
        self.expect_text("controls", "Figure 5")
        self.click(self.tab.value("""[...controls.querySelectorAll("button")]
            .find(button => button.textContent.startsWith("Figure 5")).textContent"""))
        self.settle()
        self.click("Go to")
        self.expect_focus("Which piece?")
        self.tab.type("997")
        self.click("Fly to it", "Highlight", "Inset")
        self.settle()
        self.click("Export", "Print: Column", "Caption")
        self.tab.type("A quiet gap")
        self.click("Copy command")
        self.expect_notice("Copied the command line")
        words = shlex.split(self.tab.value("navigator.clipboard.readText()"))
        self.save_as("fig5")

        saved = Image(self.download("fig5.png"))
        self.assertEqual(saved.width, round(85 / 25.4 * 300))
        for flag, value in [("--highlight", "997"), ("--inset", "997"),
                            ("--caption", "A quiet gap")]:
            self.assertEqual(words[words.index(flag) + 1], value)
        self.squarepack(*words[1:])
        self.assertEqual(saved.differing(Image(self.folder / words[-1]), 1), 0)

    def test_a_field_takes_composed_and_pasted_text_and_no_shortcuts(self):
        self.allow_clipboard()
        self.open("goto 20")
        self.click("Export", "Caption")
        self.tab.type("t. ")
        self.tab.send("Input.imeSetComposition", text="´", selectionStart=1, selectionEnd=1)
        self.await_frames()
        self.tab.send("Input.insertText", text="é")
        self.tab.value("navigator.clipboard.writeText('; π')")
        self.tab.key("v", CONTROL, commands=["paste"])
        self.click("Copy command")
        self.expect_notice("Copied")
        words = shlex.split(self.tab.value("navigator.clipboard.readText()"))
        self.assertEqual(words[words.index("--caption") + 1], "t. é; π")
        self.assertEqual(self.address(), {"goto": "20"})

    def test_the_browsers_own_dialog_is_used_and_saved_means_saved(self):
        self.before_loading(PICKER)
        self.open("goto 20; glow off")
        self.click("Export", "Print: Column", "Picture: SVG")
        self.tab.value("window.refusal = 'AbortError'")
        self.click("Save…")
        self.assertEqual(self.tab.wait_for("window.suggested"), "squarepack-squares-20.svg")
        self.await_frames()
        self.tab.value("window.refusal = 'SecurityError'")
        self.click("Save…", "Back")

        self.tab.value("window.refusal = null")
        self.click("Save…")
        self.tab.wait_for("!!window.closing")
        self.tab.value("closing.reject(new Error('the disk is full')), window.closing = null")
        self.assertIn("was not saved: the disk is full", self.eventually(self.warning))
        self.click("Close", "Export", "Save…")
        self.tab.wait_for("!!window.closing")
        self.assertNotIn("Saved", self.text("announcement"))
        self.tab.value("closing.resolve()")
        self.expect_notice("Saved chosen.svg")
        self.assertEqual(self.tab.value("written"),
                         self.desktop("same.svg", "goto 20", "--size", "85mm").read_text())
        self.assertEqual(list(self.downloads.iterdir()), [])


class OneFile(SavingTest):
    CAPTION = '"></script><img src=x onerror="window.ran=1"> $& <!--'

    def save_page(self, name):
        self.click("Share: Web page")
        self.save_as(name)
        self.expect_notice(f"Asked the browser to save {name}.html")
        return self.download(f"{name}.html")

    def test_it_is_small_and_has_the_licences(self):
        self.assertLess(ONE_FILE.stat().st_size, 4e6)
        self.open("goto 5", page=ONE_FILE.as_uri())
        self.assertEqual(self.text("licences"), (SITE / "licences.txt").read_text())
        asked = [event["request"]["url"] for event in self.tab.events("Network.requestWillBeSent")]
        self.assertEqual([url for url in asked if not url.startswith("data:")], [ONE_FILE.as_uri()])

    def test_the_site_makes_it_and_it_copies_itself_with_the_view_as_text(self):
        self.before_loading(NO_PICKER)
        self.open("problem odd; goto 77; plot share")
        self.click("Export", "Caption")
        self.tab.send("Input.insertText", text=self.CAPTION)
        first = self.save_page("first")
        self.assertLess(first.stat().st_size, 4e6)

        self.open("", page=first.as_uri())
        self.expect_text("controls", "odd n 77 ")
        self.expect_text("controls", "Plot:")
        self.assertEqual(self.text("caption"), self.CAPTION)
        self.assertEqual(self.tab.value("[window.ran, document.images.length]"), [None, 1])
        self.follow("goto 9")
        self.click("Export")
        second = self.save_page("second")

        def split(path):
            lines = path.read_text().splitlines()
            view = [line for line in lines if line.startswith('<meta name="squarepack-view"')]
            return view, [line for line in lines if line not in view]
        self.assertRegex(split(second)[0][0], 'content="goto%209[;"]')
        self.assertTrue(split(second)[1] == split(first)[1])

    def test_a_stored_view_obeys_the_rules_for_links(self):
        path = self.folder / "edited.html"
        path.write_text(ONE_FILE.read_text().replace('view" content=""', 'view" content="export"'))
        self.open("", page=path.as_uri())
        self.assertIn("a link can only show things", self.warning())
        self.assertEqual(list(self.downloads.iterdir()), [])

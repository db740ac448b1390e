"""The frame: help, suggestions, bad flags, and a standard output that fails."""

import os
import pty
import re
import shutil
import signal
import subprocess
import unittest

from cli.support import CommandTest, file_size_limit


class Help(CommandTest):
    def subcommands(self):
        listing = self.squarepack("--help").stdout.split("Subcommands:\n")[1].split("\n\n")[0]
        return re.findall(r"^  (\w+)", listing, re.MULTILINE)

    def test_version(self):
        self.assertRegex(self.squarepack("--version").stdout, r"\Asquarepack \d+\.\d+\.\d+\n\Z")

    def test_every_flag_is_in_the_manual_and_the_completions(self):
        made = [self.squarepack("help", "--format", form).stdout.replace("\\-", "-")
                for form in ("man", "bash", "zsh")]
        self.assertIn("pack", self.subcommands())
        for name in self.subcommands():
            text = self.squarepack(name, "--help").stdout
            self.assertEqual(text, self.squarepack("help", name).stdout)
            self.assertIn("squarepack", text.split("\nExamples:\n")[1])
            for flag in re.findall(r"^  (?:-\w, )?(--[\w-]+)", text, re.MULTILINE):
                for document in made:
                    self.assertIn(flag, document)

    def test_the_manual_has_each_section_once(self):
        sections = re.findall(r"^\.SH .*", self.squarepack("help", "--format", "man").stdout, re.M)
        self.assertIn('.SH "PACKING OPTIONS"', sections)
        self.assertCountEqual(sections, set(sections))

    def test_help_wins_over_a_bad_value(self):
        self.assertIn("Usage:", self.squarepack("pack", "-n", "many", "-h").stdout)

    def complete(self, *words):
        script = self.squarepack("help", "--format", "bash").stdout + """
            COMP_WORDS=(squarepack "$@"); COMP_CWORD=$#; _squarepack; echo "${COMPREPLY[@]}" """
        return subprocess.run([shutil.which("bash"), "-c", script, "bash", *words],
                              capture_output=True, text=True, check=True).stdout.split()

    def test_bash_completes(self):
        self.assertEqual(self.complete("lo"), ["locate"])
        self.assertEqual(self.complete("pack", "--cer"), ["--certificate"])
        self.assertEqual(self.complete("pack", "--ties", ""), ["shortest", "longest"])
        self.assertEqual(self.complete("pack", "--problem", "=", "o"), ["odd"])


class Flags(CommandTest):
    def test_ways_to_give_a_value(self):
        for words in (["-n", "50"], ["-n50"], ["--last", "50"], ["--last=50"], ["-n7", "-n5e1"]):
            self.assertEqual(self.json("pack", *words)["last"], 50)

    def test_suggestions(self):
        self.refused("pakc", saying="did you mean pack?")
        self.refused("pack", "--porblem=odd", saying="did you mean --problem?")
        self.refused("pack", "--cert", "a", saying="did you mean --certificate?")
        self.refused("pack", "-json", saying="did you mean --json?")
        self.refused("pack", "-no-swap", saying="did you mean --no-swap?")
        self.refused("pack", "--elephant", saying="see squarepack pack --help")

    def test_bad_usage(self):
        for words, cause in [
            ("pack -n", "-n needs a value"),
            ("pack --csv --json", "--csv needs a value"),
            ("pack --json=1", "--json takes no value"),
            ("pack 1000", "unexpected argument '1000'"),
            ("locate", "locate needs N"),
            ("pack -n 1.5", "-n: '1.5' is not a whole number"),
            ("pack -n -5", "not a whole number"),
            ("pack -n 1e15", "too large"),
            ("pack -n 0", "numbered from 1"),
            ("pack -n 1", "comes before the first"),
            ("pack --problem 4", "squares, odd or rectangles"),
            ("pack --problem odd --first 4", "is even"),
            ("pack --problem odd --swap 4,5", "there is no piece 4"),
            ("pack --swap 3", "two pieces"),
            ("pack --swap 3,3", "same piece twice"),
            ("pack --container 1", "two sides"),
            ("pack --container 1x1x1", "two sides"),
            ("pack --container 0x1", "not greater than zero"),
            ("pack --container 1x1001", "over the limit"),
            ("pack --container 1/0x1", "--container: "),
            ("pack --skip", "is for --pieces"),
            ("pack --csv - --certificate -", "same place"),
            ("pack --checkpoint-every 5", "needs --checkpoint"),
            ("pack --checkpoint c --checkpoint-every nan", "not a number of seconds"),
            ("pack --checkpoint c --csv a.csv", "cannot resume"),
            ("pack --checkpoint c --certificate -", "not standard output"),
        ]:
            with self.subTest(words):
                self.refused(*words.split(), saying=cause)
        self.assertEqual(self.files(), [])

    def test_a_message_stays_one_line(self):
        self.refused("pack", "--ties", "a\nb\x1b[31m", saying="'a b [31m'")


class Output(CommandTest):
    def test_a_full_standard_output_is_a_failure(self):
        for words in (["--help"], ["pack"], ["pack", "--csv", "-"]):
            with open(self.folder / "out", "w") as out:
                self.refused(*words, stdout=out, preexec_fn=file_size_limit(10), status=1,
                             saying="cannot write standard output")

    def test_a_closed_pipe_ends_quietly_and_leaves_no_file(self):
        process = self.start("pack", "-n", "1e8", "--csv", "-", "--certificate", "run.cert")
        self.assertEqual(process.stdout.readline(), "n,x,y,width,height\n")
        process.stdout.close()
        self.assertEqual(process.stderr.read(), "")
        self.assertEqual(process.wait(), -signal.SIGPIPE)
        self.assertEqual(self.files(), [])

    def test_a_full_disk_keeps_the_old_file(self):
        (self.folder / "a.csv").write_text("old")
        self.refused("pack", "--csv", "a.csv", preexec_fn=file_size_limit(5000), status=1,
                     saying="cannot write")
        self.assertEqual(self.files(), ["a.csv"])
        self.assertEqual((self.folder / "a.csv").read_text(), "old")

    def test_a_certificate_does_not_go_to_a_terminal(self):
        ends = pty.openpty()
        for end in ends:
            self.addCleanup(os.close, end)
        self.refused("pack", "--certificate", "-", stdout=ends[1], saying="not text")

    def test_a_missing_folder(self):
        for flag in ("--csv", "--certificate", "--checkpoint"):
            self.refused("pack", flag, "missing/a", status=1, saying="cannot write missing/a")


if __name__ == "__main__":
    unittest.main()

"""Ctrl-C, kill -9, and a full disk, with and without a checkpoint."""

import os
import pty
import shutil
import signal
import struct
import time
import unittest

from cli.support import DATA, TIMEOUT, CommandTest, file_size_limit

RUN = ["pack", "-n", "3e7"]
SAVED = [*RUN, "--checkpoint", "run.ckpt", "--certificate", "run.cert"]
OFTEN = ["--checkpoint-every", "0"]


class LongRuns(CommandTest):
    def wait_until(self, process, condition):
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            self.assertIsNone(process.poll())
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.001)

    def saved_rows(self):
        """The first field after the checkpoint's head; see pack/checkpoint.h."""
        try:
            with open(self.folder / "run.ckpt", "rb") as file:
                start = file.read(200)
        except FileNotFoundError:
            return -1
        return struct.unpack_from("<Q", start, 24 + struct.unpack_from("<I", start, 12)[0])[0]

    def stop_after_a_save(self, number):
        before = max(self.saved_rows(), 0)
        process = self.start(*SAVED, *OFTEN)
        self.wait_until(process, lambda: self.saved_rows() > before)
        process.send_signal(number)
        return process.communicate(timeout=TIMEOUT)[1], process.returncode

    def assert_resumes(self):
        self.assertNotIn("run.cert", self.files())
        self.assertEqual(self.json(*SAVED), self.json(*RUN))
        self.assertEqual(self.files(), ["run.cert", "run.ckpt"])
        verdict = self.json("verify", "run.cert")
        self.assertEqual((verdict["valid"], verdict["placed"]), (True, 29999999))

    def test_ctrl_c_and_kill_then_resume(self):
        message, status = self.stop_after_a_save(signal.SIGINT)
        self.assertEqual(status, 130)
        self.assertIn("the same command resumes", message)
        for _ in range(3):
            self.assertEqual(self.stop_after_a_save(signal.SIGKILL)[1], -signal.SIGKILL)
        self.assert_resumes()

    def test_a_full_disk_then_resume(self):
        self.refused(*SAVED, *OFTEN, preexec_fn=file_size_limit(1100000), status=1,
                     saying="cannot write")
        self.assertGreater(self.saved_rows(), 0)
        self.assert_resumes()

    def test_a_finished_run_can_be_repeated_or_given_its_bound(self):
        flags = ["-n", "1e5", "--checkpoint", "run.ckpt", "--certificate", "run.cert"]
        self.assertEqual(self.json("pack", *flags), self.json("pack", *flags))
        self.assertEqual(self.json("bound", *flags), self.json("bound", "-n", "1e5"))
        self.assertIn("epsilon", self.json("verify", "run.cert"))

    def test_another_certificate_is_refused_and_untouched(self):
        def contents():
            return {name: (self.folder / name).read_bytes() for name in self.files()}

        flags = ["pack", "--checkpoint", "run.ckpt", "--certificate", "run.cert"]
        self.squarepack(*flags)
        self.squarepack("pack", "--problem", "odd", *flags[3:])
        before = contents()
        self.refused(*flags, saying="run.cert")
        self.assertEqual(contents(), before)

    def test_ctrl_c_leaves_no_half_file(self):
        process = self.start("pack", "-n", "1e9", "--csv", "a.csv", "--certificate", "a.cert")
        self.wait_until(process, lambda: any(p.stat().st_size > 1e5 for p in self.folder.iterdir()))
        process.send_signal(signal.SIGINT)
        out, err = process.communicate(timeout=TIMEOUT)
        self.assertEqual((process.returncode, out, self.files()), (130, "", []))
        self.assertIn("interrupted after", err)

    def test_a_wrong_checkpoint_is_refused_and_untouched(self):
        path = self.folder / "run.ckpt"
        flags = ["pack", "--checkpoint", path.name]
        self.squarepack(*flags)
        good = path.read_bytes()
        for content, more, cause in [
            (good, ["-n", "2000"], "another run: --last 1000"),
            (good, ["--ties", "longest"], "another run"),
            (good, ["--certificate", "a.cert"], "without --certificate"),
            (good[:-1], [], "damaged"),
            (good + b"\0", [], "damaged"),
            (good[:24] + b"2" + good[25:], [], "damaged"),
            (b"", [], "not a squarepack checkpoint"),
            (b"my thesis, the only copy", [], "not a squarepack checkpoint"),
        ]:
            path.write_bytes(content)
            self.refused(*flags, *more, saying=cause)
            self.assertEqual((path.read_bytes(), self.files()), (content, [path.name]))

    def test_a_checkpoint_of_version_1_resumes(self):
        shutil.copyfile(DATA / "formats" / "checkpoint-1.ckpt", self.folder / "run.ckpt")
        self.assertEqual(self.saved_rows(), 100)
        flags = ["pack", "--problem", "odd", "-n", "5001"]
        resumed, fresh = self.json(*flags, "--checkpoint", "run.ckpt"), self.json(*flags)
        for key in ("placed", "undecided", "widest_box"):
            self.assertEqual(resumed[key], fresh[key])

    def test_progress_shows_only_on_a_terminal(self):
        self.assertEqual(self.squarepack(*RUN).stderr, "")
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        process = self.start("pack", "-n", "1e11", stderr=theirs)
        os.close(theirs)
        shown = b""
        while b" left" not in shown:
            shown += os.read(ours, 4096)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(TIMEOUT), 130)
        self.assertRegex(shown.decode(), r"\d+%  [\d,]+ pieces, \d+ .*left")


if __name__ == "__main__":
    unittest.main()

"""The checker that is extracted from Coq accepts true claims, and refuses false ones.

scripts/prove --test runs this. The C checker and a check in fractions say which claims are true.
"""

import copy
import random
import shutil
import subprocess
import unittest
from decimal import Decimal
from pathlib import Path

from cli.certificates import decode, decompress, encode, rows_fit
from cli.support import DATA, TIMEOUT, CommandTest

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build" / "coq"
PROBLEMS = ("squares", "odd", "rectangles")


def run(*command, content=b"", **options):
    """The exit status, and all that the command printed."""
    result = subprocess.run(command, input=content, stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, timeout=TIMEOUT, **options)
    return result.returncode, result.stdout.decode()


def check(content):
    return run(BUILD / "check.exe", content=content)


class ProofTest(CommandTest):
    def packed(self, *words):
        """A certificate as the program writes it."""
        self.squarepack(*words, "--certificate", "run.cert")
        return (self.folder / "run.cert").read_bytes()

    def certificate(self, problem, last, *words):
        packed = self.packed("bound", "--all-boxes", "--problem", problem, "-n", last, *words)
        return decode(decompress(packed))

    def assert_refused(self, content, saying):
        status, text = check(content)
        self.assertRegex(text, r"\ARefused {5}[^\n]+\n\Z")
        self.assertIn(saying, text)
        self.assertEqual(status, 1)


class TrueClaims(ProofTest):
    def assert_proves_as_the_c_checker(self, *words):
        content = decompress(self.packed("bound", "--all-boxes", *words))
        verdict = self.json("verify", "run.cert", parse_float=str)
        status, text = check(content)
        self.assertEqual(status, 0, f"{words}: {text}")
        self.assertIn(f"every piece up to {verdict['fit_through']:,} fits", text)
        self.assertIn(f"ε ≤ {verdict['epsilon']}\n", text)
        return text

    def test_the_three_problems(self):
        # The shortest runs have their strip along y. The longest use the series and merge boxes.
        for problem in PROBLEMS:
            for last in (3, 4, 5, 9, 12, 31, 100, 1000, 100001, "2e7"):
                self.assert_proves_as_the_c_checker("--problem", problem, "-n", last)

    def test_the_rectangles_get_a_square(self):
        text = self.assert_proves_as_the_c_checker("--problem", "rectangles")
        self.assertIn("the square of side 1 + 1/5,758\n", text)

    def test_other_rules_swaps_and_moves(self):
        for words in ("--ties longest", "--problem rectangles --orient along",
                      "--swap 600,900 --swap 660,670 --swap 670,800", "--problem odd -n 9",
                      "--put 50,auto,recut --put 900,auto,recut --put 901,after-900",
                      "--problem rectangles --put 40,auto,turn --put 70,auto,recut"):
            self.assert_proves_as_the_c_checker(*words.split())

    def test_the_released_samples(self):
        for name in ("certificate-2.cert", "certificate-4.cert"):
            self.assertEqual(check(decompress((DATA / "formats" / name).read_bytes()))[0], 0)


class FalseClaims(ProofTest):
    def test_too_many_pieces(self):
        # This checker also counts the cells that fit exactly, which gains a few pieces.
        for problem in PROBLEMS:
            c = self.certificate(problem, 1000)
            c.tail_from += 40
            self.assert_refused(encode(c), "not proved to hold all the pieces")

    def test_a_thousandth_too_many_with_merged_boxes(self):
        for problem in PROBLEMS:
            c = self.certificate(problem, "3e5")
            c.tail_from += c.tail_from // 2000 * 2
            self.assert_refused(encode(c), "not proved to hold all the pieces")

    def test_an_epsilon_that_is_just_too_small(self):
        for problem in PROBLEMS:
            for last in (3, 1000):
                c = self.certificate(problem, last)
                c.epsilon = f"{Decimal(c.epsilon) * (1 - Decimal('1e-15')):.20e}"
                self.assert_refused(encode(c), "not proved to hold the tail")

    def test_no_excess_at_all(self):
        c = self.certificate("rectangles", 1000)
        c.epsilon = "0"
        self.assert_refused(encode(c), "not proved to hold the tail")

    def test_a_box_that_is_used_twice(self):
        for parity in (0, 1):
            c = self.certificate("squares", 1000)
            c.rows[-1].box = [row.box for row in c.rows[:-1] if row.box % 2 == parity][-1]
            self.assert_refused(encode(c), "goes in a box that is not free")

    def test_shelves_in_a_box_that_is_used(self):
        c = self.certificate("squares", 1000)
        c.tail_box = c.rows[5].box
        self.assert_refused(encode(c), "the shelves go in a box that is not free")

    def test_no_shelves(self):
        c = self.certificate("squares", 1000)
        c.tail_box = 0
        self.assert_refused(encode(c), "not proved to hold all the pieces")

    def test_a_row_that_is_too_long(self):
        c = self.certificate("squares", 1000)
        c.rows[1:] = []
        c.rows[0].count = 5
        self.assert_refused(encode(c), "piece 2 is not proved to fit along")

    def test_a_piece_that_is_too_wide(self):
        c = self.certificate("squares", 1000)
        c.rows[-1].n = 2
        self.assert_refused(encode(c), "piece 2 is not proved to fit across")

    def test_a_smaller_piece_in_place_of_the_right_one(self):
        c = self.certificate("squares", 1000)
        c.rows[-1].n += 1
        self.assert_refused(encode(c), f"piece {c.rows[-1].n - 1:,} is missing")

    def test_a_recut_row_of_two(self):
        c = self.certificate("squares", 1000, "--put", "50,auto,recut")
        next(row for row in c.rows if row.count > 1).recut = True
        self.assert_refused(encode(c), "is recut but is not one piece")

    def test_rows_that_do_not_fit_in_fractions(self):
        original = self.certificate("rectangles", 150)
        chance = random.Random(1)
        false_claims = 0
        for _ in range(150):
            c = copy.deepcopy(original)
            at = chance.randrange(1, len(c.rows))
            row, change = c.rows[at], chance.choice(["upright", "long_across", "box"])
            if change == "box":
                row.box = chance.randrange(1, 2 * row.n - 1)
            else:
                setattr(row, change, not getattr(row, change))
            if not rows_fit(c):
                false_claims += 1
                self.assert_refused(encode(c), "the row at piece")
        self.assertGreater(false_claims, 50)


class OtherInput(ProofTest):
    def test_what_is_not_covered(self):
        for words, cause in [
            ("bound", "not written by bound --all-boxes"),
            ("pack --put 50,auto,recut", "not written by bound --all-boxes"),
            ("bound --all-boxes --container 1x1", "only the problem's own"),
            ("bound --all-boxes --first 3", "the pieces start at 3"),
        ]:
            self.assert_refused(decompress(self.packed(*words.split())), cause)

    def test_fields_out_of_range(self):
        original = self.certificate("odd", 100)
        for field, value, cause in [
            ("version", 5, "version 5"), ("problem", "cubes", "no problem 'cubes'"),
            ("keep", 0, "keeps no box"), ("keep", 2**62, "2^62 or more"),
            ("cells_from", 0, "plan of bands"), ("bits", [], "plan of bands"),
            ("bits", [7], "plan of bands"), ("placed", 1, "1 pieces are claimed"),
            ("last", 101, "the last cannot be 101"), ("tail_from", 0, "claims no bound"),
            ("tail_from", 99, "cannot start at 99"), ("tail_from", 102, "cannot start at 102"),
            ("axis", 2, "axis is out of range"), ("epsilon", "1/2", "not a plain number"),
            ("epsilon", "1e100", "not a plain number"), ("epsilon", "", "not a plain number"),
        ]:
            c = copy.copy(original)
            setattr(c, field, value)
            self.assert_refused(encode(c), cause)

    def test_a_file_of_the_wrong_length(self):
        content = encode(self.certificate("odd", 31))
        self.assert_refused(content + b"\0", "something follows")
        for size in range(len(content)):
            cause = "not a squarepack certificate" if size < 23 else "cut short"
            self.assert_refused(content[:size], cause)


class Script(ProofTest):
    def prove(self, *words, content=b""):
        return run(ROOT / "scripts" / "prove", *words, content=content, cwd=self.folder)

    def test_a_file_or_standard_input_compressed_or_plain(self):
        packed = self.packed("bound", "--all-boxes")
        (self.folder / "-plain file").write_bytes(decompress(packed))
        expected = check(decompress(packed))
        self.assertEqual(expected[0], 0)
        self.assertEqual(self.prove("run.cert"), expected)
        self.assertEqual(self.prove("./-plain file"), expected)
        self.assertEqual(self.prove("-", content=packed), expected)

    def test_what_is_not_proved_has_status_1(self):
        packed = self.packed("bound", "--all-boxes")
        for words, content, cause in [
            ("-", b"", "empty"),
            ("-", b"n,x,y,width,height\n", "not a squarepack certificate"),
            ("-", packed[:-9], "damaged or cut short"),
            ("-", packed + packed[:9], "damaged or cut short"),
            ("missing", b"", "no such file"),
            (".", b"", "cannot read"),
        ]:
            status, text = self.prove(words, content=content)
            self.assertEqual(status, 1)
            self.assertIn(cause, text)
            self.assertNotIn("Proved", text)

    def test_bad_usage_has_status_2(self):
        self.assertEqual(self.prove("--fast")[0], 2)
        self.assertEqual(self.prove("a", "b")[0], 2)


class InsideCoq(ProofTest):
    def compile(self, name, text, library):
        (self.folder / f"{name}.v").write_text(text)
        status, output = run("coqc", "-Q", library, "Squarepack", "-w", "-ambiguous-paths",
                             f"{name}.v", cwd=self.folder)
        self.assertEqual(status, 0, output)
        return output

    def test_a_false_claim_is_refused_there_too(self):
        c = self.certificate("odd", 1000, "--put", "101,auto,recut")
        for answer in ("true", "false"):
            term = run(BUILD / "to_coq.exe", content=encode(c))[1]
            question = "Eval vm_compute in accepts Statement.Odd run."
            self.assertIn(f"= {answer}", self.compile("Claim", term + question, BUILD))
            c.tail_from += 100

    def test_the_audit_refuses_other_axioms(self):
        shutil.copy(BUILD / "Statement.v", self.folder)
        shutil.copy(BUILD / "Statement.vo", self.folder)
        for text, cause in [
            ("Theorem t : False. Admitted.", "Nothing may be assumed"),
            ("Require Import ProofIrrelevance.\n"
             "Theorem t (P : Prop) (a b : P) : a = b. apply proof_irrelevance. Qed.",
             "proof_irrelevance\nThose are not among"),
            ("Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n.\n"
             "Theorem t : False. exact (loop 0). Qed.", "Those are not among"),
        ]:
            self.compile("Doubtful", text, ".")
            status, output = run(ROOT / "coq" / "audit", self.folder, "Doubtful")
            self.assertEqual(status, 1)
            self.assertIn(cause, output)


if __name__ == "__main__":
    unittest.main()

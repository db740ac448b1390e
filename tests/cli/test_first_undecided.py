"""A run names the piece at which its first undecided comparison fell."""

import unittest

from cli.support import CommandTest

# This is 1/2, by an identity that the exact arithmetic does not know.
HALF = "((pi+1)*(pi-1)-pi^2+3/2)"

# Piece 2 leaves a side box that is 1/3 wide, or so close that nobody can tell.
DOUBTFUL = ["--container", f"{HALF}+1/3 x 2", "-n", 50]


class FirstUndecided(CommandTest):
    def test_the_three_problems_have_none(self):
        for command in (["pack"], ["bound"], ["bound", "--all-boxes"]):
            for problem in (1, 2, 3):
                self.assertIsNone(self.json(*command, "--problem", problem)["first_undecided"])

    def test_the_row_engine_names_the_piece_whose_side_box_is_in_doubt(self):
        for command in ("pack", "bound"):
            self.assertEqual(self.json(command, *DOUBTFUL)["first_undecided"], 2)
        self.assertIn("the first fell at piece 2", self.squarepack("pack", *DOUBTFUL).stdout)

    def test_the_plain_engine_names_the_piece_that_may_fit(self):
        # The container is 1/5 wide. Smaller squares fit for certain, and that one is in doubt.
        words = ["--pieces", "-", "--order", "given", "--container", f"{HALF}*2/5 x 2"]
        result = self.json("pack", *words, input="1/7 x 1/7\n1/8 x 1/8\n1/5 x 1/5\n", status=3)
        self.assertEqual(result["first_undecided"], 3)

    def test_a_checkpoint_keeps_it(self):
        first = self.json("pack", *DOUBTFUL, "--checkpoint", "run.ckpt")
        self.assertEqual(self.json("pack", *DOUBTFUL, "--checkpoint", "run.ckpt"), first)
        self.assertEqual(first["first_undecided"], 2)


if __name__ == "__main__":
    unittest.main()

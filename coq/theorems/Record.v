(** A theorem that passes the published record, from a run to N = 2 * 10^8.

    Zhu and Joós packed the first 1.35 * 10^11 rectangles. `scripts/prove --record` checks this
    file, and docs/proof.md says how long that takes. *)
From Coq Require Import Reals Lra.
From Squarepack Require Import Statement Corollary.
From Squarepack Require Run_rectangles_2e8.

Theorem rectangles_record :
  fit_up_to Rectangles 300_000_000_000 /\ all_fit Rectangles (1 + 3.2e-12) (1 + 3.2e-12).
Proof.
  destruct (proves_law Rectangles Run_rectangles_2e8.run 317_000_000_000 5 1_000_000_000_000)
    as (Fit & _ & Square).
  - vm_cast_no_check (eq_refl true).
  - split; [now apply (fewer_fit _ _ _ Fit)|apply Square; easy || lra].
Qed.

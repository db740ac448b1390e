(** A theorem for each problem, from a run to N = 10^6.

    The files Run_... hold the runs' certificates, which the Makefile makes. The tactic
    [vm_cast_no_check] leaves the checker's whole run to Coq's kernel, which does it at [Qed]. *)
From Coq Require Import Reals Lra.
From Squarepack Require Import Statement Corollary.
From Squarepack Require Run_squares_1e6 Run_odd_1e6 Run_rectangles_1e6.

Theorem squares_small : fit_up_to Squares 196_000_000 /\ all_fit_with_excess Squares 6.5e-9.
Proof.
  destruct (proves_law Squares Run_squares_1e6.run 196_000_000 65 10_000_000_000)
    as (Fit & Excess & _).
  - vm_cast_no_check (eq_refl true).
  - split; [exact Fit|apply Excess; lra].
Qed.

Theorem odd_small : fit_up_to Odd 127_000_000 /\ all_fit_with_excess Odd 5.4e-9.
Proof.
  destruct (proves_law Odd Run_odd_1e6.run 127_000_000 54 10_000_000_000)
    as (Fit & Excess & _).
  - vm_cast_no_check (eq_refl true).
  - split; [exact Fit|apply Excess; lra].
Qed.

Theorem rectangles_small :
  fit_up_to Rectangles 190_000_000 /\ all_fit_with_excess Rectangles 8.4e-9 /\
  all_fit Rectangles (1 + 5.3e-9) (1 + 5.3e-9).
Proof.
  destruct (proves_law Rectangles Run_rectangles_1e6.run 190_000_000 84 10_000_000_000)
    as (Fit & Excess & Square).
  - vm_cast_no_check (eq_refl true).
  - split; [exact Fit|split; [apply Excess|apply Square]; easy || lra].
Qed.

(** A fraction just below e^x. It is (1 + x/2^k)^(2^k), with each squaring rounded down. *)
From Coq Require Import Reals Lra Psatz.
From Interval Require Import Tactic.
From Squarepack Require Import Whole Fraction.

Lemma e_at_least : 27 / 10 <= exp 1.
Proof. interval with (i_prec 60). Qed.

Definition halved (x : fraction) : fraction := over (numerator x) (two * denominator x).
Definition plus_one (x : fraction) : fraction := over (numerator x + denominator x) (denominator x).

Fixpoint exp_below (k : nat) (x : fraction) : fraction :=
  match k with
  | O => plus_one x
  | S k =>
      let root := rounded (exp_below k (halved x)) in
      if is_positive root then times root root else over zero one
  end.

Lemma halved_law x : proper x -> stands_for (halved x) (value x / 2).
Proof. unfold halved. by_field. Qed.

Lemma plus_one_law x : proper x -> stands_for (plus_one x) (1 + value x).
Proof. unfold plus_one. by_field. Qed.

Theorem exp_below_law k : forall x,
  proper x -> proper (exp_below k x) /\ value (exp_below k x) <= exp (value x).
Proof.
  induction k as [|k IH]; intros x Proper; cbn [exp_below].
  - destruct (plus_one_law x Proper) as [? ->]. split; [easy|apply exp_ineq1_le].
  - destruct (halved_law x Proper) as [[[_ Rounded]%rounded_law Root]%IH Half].
    rewrite Half in Root.
    destruct (is_positive _) eqn:Sign.
    + apply is_positive_law in Sign as [Sign ?]. destruct (times_law _ _ Sign Sign) as [? ->].
      split; [easy|]. rewrite (double_var (value x)), exp_plus. nra.
    + destruct nought_law as [? ->]. split; [easy|apply Rlt_le, exp_pos].
Qed.

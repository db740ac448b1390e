(** The containers' sides, between two fractions. *)
From Coq Require Import Reals Lra.
From Interval Require Import Tactic.
From Squarepack Require Import Statement Whole Fraction.

Definition pi_squared_digits : Z := 986960440108935861883449099987615113531369940724079.
Definition fifty_places : Z := 10 ^ 50.

Lemma pi_squared_law :
  IZR pi_squared_digits <= PI ^ 2 * IZR fifty_places <= IZR pi_squared_digits + 1.
Proof.
  let places := eval compute in fifty_places in change fifty_places with places.
  unfold pi_squared_digits. split; interval with (i_prec 200).
Qed.

Definition fraction_of (a b : Z) : fraction := over (of_Z a) (of_Z b).

Definition exact_width (p : problem) : fraction :=
  match p with
  | Squares => fraction_of 1 2
  | Odd => fraction_of 1 3
  | Rectangles => fraction_of 1 1
  end.

(** The height, if these were all the digits of the square of pi. *)
Definition height_by (digits : Z) (p : problem) : fraction :=
  match p with
  | Squares => fraction_of (digits - 6 * fifty_places) (3 * fifty_places)
  | Odd => fraction_of (3 * (digits - 8 * fifty_places)) (8 * fifty_places)
  | Rectangles => fraction_of 1 1
  end.

Definition height_below : problem -> fraction := height_by pi_squared_digits.
Definition height_above : problem -> fraction := height_by (pi_squared_digits + 1).

(** The side lies between the two fractions, which are positive. *)
Definition encloses (low high : fraction) (side : R) : Prop :=
  proper low /\ proper high /\ 0 < value low /\ value low <= side <= value high.

Lemma width_law p : encloses (exact_width p) (exact_width p) (width p).
Proof. destruct p; unfold encloses, proper, value; cbn; as_reals; lra. Qed.

Lemma height_law p : encloses (height_below p) (height_above p) (height p).
Proof.
  pose proof pi_squared_law. unfold encloses, proper, value, height_below, height_above.
  destruct p; cbn [height_by fraction_of numerator denominator height]; as_reals;
    let places := eval compute in fifty_places in change fifty_places with places in *;
    unfold pi_squared_digits in *; lra.
Qed.

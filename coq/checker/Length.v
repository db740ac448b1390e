(** What is left of a length after a row, from below. *)
From Coq Require Import Reals Lra Lia Psatz.
From Squarepack Require Import Statement Harmonic Row Whole Fraction.

Definition whole_step (p : problem) : whole := match p with Odd => two | _ => one end.
Definition whole_oblong (p : problem) : whole := match p with Rectangles => one | _ => zero end.

Lemma whole_step_law p : to_Z (whole_step p) = step p.
Proof. destruct p; apply of_Z_law. Qed.

Lemma whole_oblong_law p : to_Z (whole_oblong p) = oblong p.
Proof. destruct p; apply of_Z_law. Qed.

Global Hint Rewrite whole_step_law whole_oblong_law : whole.

Section Definitions.
  Local Open Scope whole_scope.

  Definition three : whole := of_Z 3.
  Definition four : whole := of_Z 4.
  Definition five : whole := of_Z 5.
  Definition seven : whole := of_Z 7.
  Definition fifteen : whole := of_Z 15.

  (** This is the [series] of Harmonic.v, for m terms from 1/a on. *)
  Definition series_above (d a m : whole) : fraction :=
    let last := a + (m - one) * d in
    let c := a + last in
    let D := four * a * last in
    let leading := fifteen * c * c * D in
    let later := d * d * (m * m - one) * (five * D + d * d * (three * m * m - seven)) in
    over (two * m * (leading + later)) (leading * c).

  (** A stretch spans at most one part in this many of its first denominator. The series then gives
      away less than one part in 2^114 of the stretch's length. *)
  Definition stretch_ratio : whole := of_Z (2 ^ 18).

  (** How many terms to take next, and a bound for their sum. A few are taken one by one, which
      keeps a length exact if it can be. *)
  Definition next_stretch (d : whole) (b count : whole) : whole * fraction :=
    let terms := clamp (b / (stretch_ratio * d)) count in
    if terms <? five then (one, over one b) else (terms, series_above d b terms).

  Fixpoint less_row (turns : nat) (d : whole) (l : fraction) (b count : whole) : option fraction :=
    if zero <? count then
      match turns with
      | O => None
      | S turns =>
          let (terms, sum) := next_stretch d b count in
          less_row turns d (minus_down l sum) (b + terms * d) (count - terms)
      end
    else Some l.
End Definitions.

Lemma series_above_law p b m : (0 < to_Z b)%Z -> (1 <= to_Z m)%Z ->
  let sum := series_above (whole_step p) b m in
  proper sum /\ row_length p (to_Z b) (to_Z m) <= value sum.
Proof.
  intros First%IZR_lt Count. pose proof (IZR_le _ _ Count).
  pose proof (IZR_lt _ _ (step_positive p)).
  unfold series_above, proper, value, row_length, three, four, five, seven, fifteen.
  cbn [numerator denominator]. as_reals.
  set (a := IZR (to_Z b)) in *. set (last := a + (IZR (to_Z m) - 1) * IZR (step p)).
  assert (0 < last) by (unfold last; nra). split.
  - repeat apply Rmult_lt_0_compat; lra.
  - eapply Rle_trans; [apply harmonic_at_most with (c := a + last) (D := 4 * a * last)|];
      rewrite ?INR_of_Z by lia; [easy|easy|unfold last; ring|nra|].
    right. unfold series. field. lra.
Qed.

Lemma next_stretch_law p b count terms sum :
  next_stretch (whole_step p) b count = (terms, sum) -> (0 < to_Z b)%Z -> (0 < to_Z count)%Z ->
  (0 <= to_Z terms <= to_Z count)%Z /\
  proper sum /\ row_length p (to_Z b) (to_Z terms) <= value sum.
Proof.
  unfold next_stretch. set (most := clamp _ _). intros Next First ?.
  destruct (less_law most five) as [|Many]; injection Next as <- <-.
  - destruct (unit_law b First) as [? ->]. as_integers. rewrite row_length_of_one.
    split; [lia|]. split; [easy|apply Rle_refl].
  - assert (1 <= to_Z most <= to_Z count)%Z by (unfold most, five in *; as_integers; lia).
    split; [lia|]. now apply series_above_law.
Qed.

Theorem less_row_law p turns : forall l b count rest,
  less_row turns (whole_step p) l b count = Some rest -> proper l -> (0 < to_Z b)%Z ->
  proper rest /\ value rest <= value l - row_length p (to_Z b) (to_Z count).
Proof.
  assert (Done : forall l b count, (count <= 0)%Z -> l <= l - row_length p b count).
  { intros l b count ?. unfold row_length. replace (Z.to_nat count) with O by lia. cbn. lra. }
  induction turns as [|turns IH]; intros l b count rest; cbn [less_row];
    destruct (less_law zero count) as [More|]; rewrite zero_law in *;
    try (intros [= <-]; auto).
  destruct (next_stretch _ b count) as [terms sum] eqn:Next. intros Later Proper First.
  destruct (next_stretch_law _ _ _ _ _ Next First More) as (Terms & Sum & ?).
  destruct (minus_down_law l sum Proper Sum). pose proof (step_positive p).
  apply IH in Later as [? Rest]; [|easy|as_integers; nia]. split; [easy|].
  rewrite (row_length_parts p _ _ _ Terms). as_integers. lra.
Qed.

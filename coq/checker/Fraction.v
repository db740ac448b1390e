(** The checker's lengths are fractions, which are never reduced.

    A length stays exact while its denominator is small. That proves the exact fits, such as 1/6 in
    1/2 - 1/3. After that it is rounded down, which only makes its box smaller. *)
From Coq Require Import Bool ZArith Reals Lra Lia Psatz.
From Squarepack Require Import Harmonic Whole.
Open Scope R_scope.

Record fraction := over { numerator : whole; denominator : whole }.

Definition value (f : fraction) : R := to_R (numerator f) / to_R (denominator f).
Definition proper (f : fraction) : Prop := 0 < to_R (denominator f).

(** [stands_for f x] says that f is proper and is exactly x. *)
Definition stands_for (f : fraction) (x : R) : Prop := proper f /\ value f = x.

Section Definitions.
  Local Open Scope whole_scope.

  Definition is_proper (f : fraction) : bool := zero <? denominator f.
  Definition is_negative (f : fraction) : bool := numerator f <? zero.
  Definition is_positive (f : fraction) : bool := is_proper f && (zero <? numerator f).

  Definition below (f g : fraction) : bool :=
    numerator f * denominator g <? numerator g * denominator f.

  Definition minus (f g : fraction) : fraction :=
    over (numerator f * denominator g - numerator g * denominator f)
         (denominator f * denominator g).

  Definition times (f g : fraction) : fraction :=
    over (numerator f * numerator g) (denominator f * denominator g).

  (** This is f - 1/n. *)
  Definition less_unit (f : fraction) (n : whole) : fraction :=
    over (numerator f * n - denominator f) (denominator f * n).

  (** This is the whole part of f k. *)
  Definition times_down (f : fraction) (k : whole) : whole := numerator f * k / denominator f.

  (** A positive length spans 1/n for every n above its reach. *)
  Definition reach (f : fraction) : whole := denominator f / numerator f.

  Definition finest : whole := of_Z (2 ^ 160).

  Definition rounded (f : fraction) : fraction :=
    if finest <? denominator f then over (times_down f finest) finest else f.

  (** This is f - g, or a little less. Most lengths are rounded already, which saves work. *)
  Definition minus_down (f g : fraction) : fraction :=
    if denominator f =? finest then over (numerator f - (times_down g finest + one)) finest
    else rounded (minus f g).
End Definitions.

Lemma less_as_reals a b : BoolSpec (to_R a < to_R b) (to_R b <= to_R a) (a <? b)%whole.
Proof. destruct (less_law a b); constructor; [now apply IZR_lt|now apply IZR_le]. Qed.

Lemma is_proper_law f : is_proper f = true -> proper f.
Proof.
  unfold is_proper, proper. destruct (less_as_reals zero (denominator f)); [|easy]. now as_reals.
Qed.

Lemma is_negative_law f : proper f -> is_negative f = false -> 0 <= value f.
Proof.
  unfold is_negative. destruct (less_as_reals (numerator f) zero); [easy|].
  intros Proper _. apply (quotient_at_least _ _ _ Proper). as_reals. lra.
Qed.

Lemma is_positive_law f : is_positive f = true -> proper f /\ 0 < value f.
Proof.
  intros [Proper%is_proper_law Sign]%andb_prop. split; [easy|].
  destruct (less_as_reals zero (numerator f)); [|easy]. apply Rdiv_lt_0_compat; [|easy].
  now as_reals.
Qed.

Lemma below_law f g : proper f -> proper g -> below f g = false -> value g <= value f.
Proof.
  unfold below, proper, value. intros ? ?.
  destruct (less_as_reals (numerator f * denominator g) (numerator g * denominator f)); [easy|].
  intros _. apply quotient_at_most; [easy|].
  unfold Rdiv. rewrite Rmult_assoc, (Rmult_comm (/ _)), <- Rmult_assoc.
  apply quotient_at_least; [easy|]. now as_reals.
Qed.

(** Each of the next laws is a fact about the field of reals. *)
Ltac by_field :=
  unfold stands_for, proper, value; cbn [numerator denominator]; intros; as_reals;
  split; [nra|field; nra].

Lemma minus_law f g : proper f -> proper g -> stands_for (minus f g) (value f - value g).
Proof. unfold minus. by_field. Qed.

Lemma times_law f g : proper f -> proper g -> stands_for (times f g) (value f * value g).
Proof. unfold times. by_field. Qed.

Lemma less_unit_law f n :
  proper f -> (0 < to_Z n)%Z -> stands_for (less_unit f n) (value f - 1 / to_R n).
Proof. intros Proper Positive%IZR_lt. revert Proper. unfold less_unit. by_field. Qed.

Lemma nought_law : stands_for (over zero one) 0.
Proof. by_field. Qed.

Lemma unit_law n : (0 < to_Z n)%Z -> stands_for (over one n) (1 / to_R n).
Proof. intros Positive%IZR_lt. by_field. Qed.

Lemma times_down_at_most f k :
  proper f -> (0 < to_Z k)%Z -> to_R (times_down f k) / to_R k <= value f.
Proof.
  intros Proper Positive%IZR_lt. apply (quotient_at_least _ _ _ Proper).
  pose proof (Z.mul_div_le (to_Z (numerator f) * to_Z k) _ (lt_IZR _ _ Proper)) as Down%IZR_le.
  unfold Rdiv. rewrite Rmult_assoc, (Rmult_comm (/ _)), <- Rmult_assoc.
  apply quotient_at_most; [easy|]. unfold times_down. as_reals. lra.
Qed.

Lemma times_down_not_negative f k :
  proper f -> 0 <= value f -> (0 < to_Z k)%Z -> (0 <= to_Z (times_down f k))%Z.
Proof.
  intros Proper Sign%(quotient_at_least _ _ _ Proper) ?.
  rewrite Rmult_0_l in Sign. apply le_IZR in Sign. apply lt_IZR in Proper.
  unfold times_down. as_integers. apply Z.div_pos; nia.
Qed.

Lemma reach_law f k :
  is_positive f = true -> (to_Z (reach f) < to_Z k)%Z -> (0 < to_Z k)%Z /\ 1 / to_R k <= value f.
Proof.
  intros [Proper Sign]%andb_prop. apply is_proper_law in Proper. pose proof (lt_IZR _ _ Proper).
  destruct (less_law zero (numerator f)); [|easy]. unfold reach. as_integers. intros.
  assert (Spans : (to_Z (denominator f) < to_Z (numerator f) * to_Z k)%Z).
  { Z.div_mod_to_equations. nia. }
  assert (Positive : (0 < to_Z k)%Z) by nia. split; [easy|]. apply IZR_lt in Positive, Spans.
  apply (quotient_at_least _ _ _ Proper).
  replace (_ * _) with (to_R (denominator f) / to_R k) by lra.
  apply quotient_at_most; [easy|]. as_reals. lra.
Qed.

Lemma finest_positive : (0 < to_Z finest)%Z.
Proof. unfold finest. now as_integers. Qed.

Lemma rounded_law f : proper f -> proper (rounded f) /\ value (rounded f) <= value f.
Proof.
  intros Proper. unfold rounded. destruct (finest <? denominator f)%whole; [|split; [easy|lra]].
  split; [apply IZR_lt|apply (times_down_at_most f finest Proper)]; apply finest_positive.
Qed.

Lemma times_down_above f k :
  proper f -> (0 < to_Z k)%Z -> value f <= (to_R (times_down f k) + 1) / to_R k.
Proof.
  intros Proper Positive%IZR_lt. apply (quotient_at_most _ _ _ Proper).
  pose proof (Z.mul_succ_div_gt (to_Z (numerator f) * to_Z k) _ (lt_IZR _ _ Proper)) as Up%IZR_lt.
  unfold Rdiv. rewrite Rmult_assoc, (Rmult_comm (/ _)), <- Rmult_assoc.
  apply quotient_at_least; [easy|]. unfold times_down, Z.succ in *. as_reals. lra.
Qed.

Lemma minus_down_law f g :
  proper f -> proper g -> proper (minus_down f g) /\ value (minus_down f g) <= value f - value g.
Proof.
  intros F G. unfold minus_down. destruct (equal_law (denominator f) finest) as [Rounded|].
  - pose proof (times_down_above g finest G finest_positive).
    split; [apply IZR_lt, finest_positive|].
    set (taken := times_down g finest) in *. unfold value at 1 2. cbn [numerator denominator].
    as_reals. rewrite Rounded. lra.
  - destruct (minus_law f g F G) as [Proper <-]. now apply rounded_law.
Qed.

Global Opaque finest.

(** From an accepted certificate to a theorem in round numbers. *)
From Coq Require Import Bool ZArith Reals Lra Lia.
From Squarepack Require Import Statement Harmonic Whole Fraction Container Checker Literal.

Lemma fit_weaker p (chosen fewer : Z -> Prop) w h w' h' :
  fit p chosen w h -> (forall n, fewer n -> chosen n) -> w <= w' -> h <= h' -> fit p fewer w' h'.
Proof.
  intros (place_of & Within & Apart) Fewer ? ?. exists place_of. split; [|eauto].
  intros n ?%Fewer%Within. unfold lies_within in *. lra.
Qed.

Lemma fewer_fit p T T' : fit_up_to p T -> (T' <= T)%Z -> fit_up_to p T'.
Proof.
  intros Fit ?. apply (fit_weaker _ _ _ _ _ _ _ Fit); [|lra..]. intros n [? ?]. split; [easy|lia].
Qed.

Lemma more_excess p e e' : all_fit_with_excess p e -> e <= e' -> all_fit_with_excess p e'.
Proof.
  intros Fit ?.
  destruct (width_law p) as (_ & _ & ? & ? & _), (height_law p) as (_ & _ & ? & ? & _).
  pose proof (inverse_positive (width p) ltac:(lra)).
  pose proof (inverse_positive (height p) ltac:(lra)).
  destruct Fit as [Fit|Fit]; [left|right]; apply (fit_weaker _ _ _ _ _ _ _ Fit); auto; nra.
Qed.

(** The certificate is accepted, and claims at least T pieces and at most the excess a/b. *)
Definition proves (p : problem) (c : certificate) (T a b : Z) : bool :=
  let claim := its_claim c in
  (T <? to_Z (tail_from claim))%Z && is_proper (excess claim) && is_proper (fraction_of a b) &&
  negb (below (fraction_of a b) (excess claim)) && accepts p c.

Theorem proves_law p c T a b : proves p c T a b = true ->
  fit_up_to p T /\
  (forall e, IZR a / IZR b <= e -> all_fit_with_excess p e) /\
  (p = Rectangles -> (3 <= T)%Z -> forall t, 1 <= t * IZR T -> all_fit p (1 + t) (1 + t)).
Proof.
  unfold proves. rewrite !andb_true_iff, negb_true_iff, Z.ltb_lt.
  intros ((((Many & ?%is_proper_law) & ?%is_proper_law) & Less) & Accepted).
  apply accepts_law in Accepted as (Fit & Excess & Square).
  apply below_law in Less; [|easy..]. repeat split.
  - apply (fewer_fit _ _ _ Fit). lia.
  - intros e ?. apply (more_excess _ _ _ Excess).
    unfold value at 2, to_R in Less. cbn in Less. as_integers. lra.
  - intros Problem Large t ?. specialize (Square Problem ltac:(lia)).
    apply IZR_lt in Many. apply IZR_le in Large.
    assert (1 / IZR (to_Z (tail_from (its_claim c))) <= t) by (apply quotient_at_most; nra).
    apply (fit_weaker _ _ _ _ _ _ _ Square); auto; lra.
Qed.

(** Lemmas A and B: a thin box holds all the infinitely many pieces from M on.

    The proof in docs/bounds.md fills each row until it is full. Here row i takes the pieces from
    c + r^i (M - c) up to the next such number, which gives each piece's corner by a formula. *)
From Coq Require Import ZArith Reals Lra Lia Psatz.
From Coquelicot Require Import Coquelicot.
From Squarepack Require Import Statement Space Box Harmonic Row.

Lemma ln_rises x y : 0 < x -> x <= y -> ln x <= ln y.
Proof. intros. now apply ln_le. Qed.

(** Lemma A, for one term. The difference of the two sides is 0 at h = 0, and grows with h. *)
Lemma lemma_A n h : 0 < h < n -> 2 * h / n <= ln (n + h) - ln (n - h).
Proof.
  intros ?. set (gap x := ln (n + x) - ln (n - x) - 2 * x / n).
  destruct (MVT_cor2 gap (fun x => 2 * x * x / (n * (n + x) * (n - x))) 0 h) as (x & Mean & ?).
  - easy.
  - intros x ?. apply is_derive_Reals. unfold gap. auto_derive; [lra|field; lra].
  - assert (0 < 2 * x * x / (n * (n + x) * (n - x))).
    { apply Rdiv_lt_0_compat; repeat apply Rmult_lt_0_compat; lra. }
    unfold gap in Mean. rewrite Rplus_0_r, Rminus_0_r in Mean. nra.
Qed.

(** Each x from u on lies between one of u, r u, r^2 u, ... and the next. *)
Lemma geometric_floor r u : 1 < r -> 0 < u -> exists floor : R -> R,
  (forall x, u <= x -> u <= floor x <= x /\ x < r * floor x) /\
  (forall x y, floor x < r * floor y -> floor y < r * floor x -> floor x = floor y).
Proof.
  intros ? ?. assert (Log : 0 < ln r) by (rewrite <- ln_1; apply ln_increasing; lra).
  set (level x := Int_part ((ln x - ln u) / ln r)). set (power i := exp (ln u + IZR i * ln r)).
  assert (Next : forall i, r * power i = power (i + 1)%Z).
  { intros i. unfold power.
    rewrite <- (exp_ln r), <- exp_plus, plus_IZR at 1 by lra. f_equal. lra. }
  assert (Order : forall i j, power i < r * power j -> (i <= j)%Z).
  { intros i j. rewrite Next. intros ?%exp_lt_inv. apply Z.lt_succ_r, lt_IZR. unfold Z.succ. nra. }
  exists (fun x => power (level x)). split.
  - intros x ?. destruct (base_Int_part ((ln x - ln u) / ln r)) as [Below Above].
    fold (level x) in *. apply quotient_at_least in Below; [|easy].
    assert ((ln x - ln u) / ln r * ln r = ln x - ln u) by (field; lra).
    assert (Less : x < r * power (level x)).
    { rewrite Next, <- (exp_ln x) at 1 by lra. apply exp_increasing. rewrite plus_IZR. nra. }
    assert (First : power 0%Z = u) by (unfold power; now rewrite Rmult_0_l, Rplus_0_r, exp_ln).
    assert (0 <= IZR (level x)) by (apply IZR_le, Order; lra).
    repeat split; [| |easy]; apply Rnot_lt_le.
    + rewrite <- First at 1. intros ?%exp_lt_inv. nra.
    + rewrite <- (exp_ln x) at 1 by lra. intros ?%exp_lt_inv. lra.
  - intros x y ?%Order ?%Order. f_equal. lia.
Qed.

Section Tail.
  Variable p : problem.
  Local Notation d := (IZR (step p)).

  (** The box is l long. Any r up to e^(d l) will do. *)
  Variables l r : R.
  Hypothesis r_is_large : 1 < r.
  Hypothesis r_is_small : r <= exp (d * l).

  Definition centre : R := d * (r + 1) / (2 * (r - 1)).
  Local Notation c := centre.

  Definition from_on (M : R) (n : Z) : Prop := is_piece p n /\ M <= IZR n.

  (** The pieces of the row that starts at c + u. *)
  Definition in_row (u : R) (n : Z) : Prop := is_piece p n /\ u <= IZR n - c < r * u.

  (** Where piece n starts along that row. *)
  Definition offset (u : R) (n : Z) : R := (ln (IZR n - d / 2) - ln (c + u - d / 2)) / d.

  Lemma d_positive : 0 < d.
  Proof. apply IZR_lt, step_positive. Qed.

  Lemma centre_law : (r - 1) * c = d * (r + 1) / 2 /\ d / 2 < c.
  Proof.
    pose proof d_positive. assert ((r - 1) * c = d * (r + 1) / 2) by (unfold centre; field; lra).
    nra.
  Qed.

  Lemma piece_is_decidable n : {is_piece p n} + {~ is_piece p n}.
  Proof.
    destruct (Z_le_dec (first_piece p) n), (Z.eq_dec (n mod 2) 1), p; cbn in *;
      (now left) || (right; lia).
  Qed.

  Lemma far_end u n : d / 2 < IZR n ->
    offset u n + 1 / IZR n <= (ln (IZR n + d / 2) - ln (c + u - d / 2)) / d.
  Proof.
    intros. pose proof d_positive. pose proof (lemma_A (IZR n) (d / 2) ltac:(lra)).
    apply quotient_at_least; [easy|].
    replace (_ * d) with (ln (IZR n - d / 2) - ln (c + u - d / 2) + 2 * (d / 2) / IZR n); [lra|].
    unfold offset. field. lra.
  Qed.

  Lemma within_row u n : 0 < u -> in_row u n ->
    (0 < n)%Z /\ 0 <= offset u n /\ offset u n + 1 / IZR n <= l.
  Proof.
    intros ? [_ ?]. pose proof d_positive. destruct centre_law. repeat split.
    - apply lt_IZR. lra.
    - apply quotient_at_least; [easy|]. pose proof (ln_rises (c + u - d / 2) (IZR n - d / 2)). lra.
    - eapply Rle_trans; [apply far_end; lra|]. apply quotient_at_most; [easy|].
      assert (Ratio : ln (IZR n + d / 2) <= ln (r * (c + u - d / 2))) by (apply ln_rises; lra).
      rewrite ln_mult in Ratio by lra.
      apply ln_rises in r_is_small; [rewrite ln_exp in r_is_small|]; lra.
  Qed.

  Lemma apart_in_row u m n : 0 < u -> in_row u m -> is_piece p n -> (m < n)%Z ->
    offset u m + 1 / IZR m <= offset u n.
  Proof.
    intros ? [? ?] ? ?. pose proof d_positive. destruct centre_law.
    assert (IZR m + d <= IZR n).
    { rewrite <- plus_IZR. apply IZR_le. destruct p; cbn in *; Z.div_mod_to_equations; lia. }
    eapply Rle_trans; [apply far_end; lra|]. apply Rmult_le_compat_r.
    - now apply Rlt_le, Rinv_0_lt_compat.
    - pose proof (ln_rises (IZR m + d / 2) (IZR n - d / 2)). lra.
  Qed.

  (** The first row alone is as high as its first piece. *)
  Theorem first_row M : c < M -> box p (1 / M) l ~> pieces (in_row (M - c)).
  Proof.
    intros. pose proof d_positive. destruct centre_law.
    apply (box_by_corners p _ (fun _ => 0) (offset (M - c))).
    - intros n. unfold in_row.
      destruct (piece_is_decidable n), (Rle_dec (M - c) (IZR n - c)),
        (Rlt_dec (IZR n - c) (r * (M - c))); (now left) || now right.
    - intros n Row. destruct (within_row (M - c) n) as (? & ? & ?); [lra|easy|].
      destruct Row. pose proof (inverse_falls M (IZR n)). repeat split; easy || lra.
    - intros m n ? [? _] ?. right. apply apart_in_row; easy || lra.
  Qed.

  (** The rows from the one that starts at c + u on are together at most this high. *)
  Definition rows_from (u : R) : R := r / (r - 1) * (1 / u).

  Lemma rows_from_falls u v : 0 < u -> u <= v -> 0 < rows_from v <= rows_from u.
  Proof.
    intros. assert (0 < r / (r - 1)) by (apply Rdiv_lt_0_compat; lra).
    pose proof (inverse_falls u v). pose proof (inverse_positive v). unfold rows_from. nra.
  Qed.

  Lemma row_height u n : 0 < u -> in_row u n -> 1 / IZR n + rows_from (r * u) <= rows_from u.
  Proof.
    intros ? [_ ?]. pose proof d_positive. destruct centre_law.
    replace (rows_from u) with (1 / u + rows_from (r * u)) by (unfold rows_from; field; lra).
    pose proof (inverse_falls u (IZR n)). lra.
  Qed.

  Theorem lemma_B M : c < M -> box p (rows_from (M - c)) l ~> pieces (from_on M).
  Proof.
    intros. destruct (geometric_floor r (M - c)) as (floor & Between & Same); [lra..|].
    set (row n := floor (IZR n - c)).
    assert (Row : forall n, from_on M n -> M - c <= row n /\ in_row (row n) n).
    { intros n [? ?]. specialize (Between (IZR n - c)). unfold in_row, row. intuition lra. }
    apply (box_by_corners p _ (fun n => rows_from (M - c) - rows_from (row n))
                              (fun n => offset (row n) n)).
    - intros n. unfold from_on.
      destruct (piece_is_decidable n), (Rle_dec M (IZR n)); (now left) || now right.
    - intros n [? In]%Row. destruct (within_row (row n) n) as (? & ? & ?); [lra|easy|].
      pose proof (row_height (row n) n ltac:(lra) In).
      pose proof (rows_from_falls (M - c) (row n) ltac:(lra) ltac:(lra)).
      pose proof (rows_from_falls (row n) (r * row n) ltac:(lra) ltac:(nra)).
      repeat split; easy || lra.
    - intros m n [? In_m]%Row [? In_n]%Row Earlier. destruct (Rle_dec (r * row m) (row n)).
      + left. pose proof (row_height (row m) m ltac:(lra) In_m).
        pose proof (rows_from_falls (r * row m) (row n) ltac:(nra) ltac:(easy)). lra.
      + right. replace (row n) with (row m); [apply apart_in_row; [lra|easy|apply In_n|easy]|].
        apply IZR_lt in Earlier. unfold in_row, row in *. apply Same; lra.
  Qed.
End Tail.

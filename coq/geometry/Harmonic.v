(** The length of a row: the sum 1/a + 1/(a + d) + ... of m terms, and bounds for it. *)
From Coq Require Import Reals Lra Lia Psatz.
Open Scope R_scope.

Lemma inverse_positive a : 0 < a -> 0 < 1 / a.
Proof. intros. apply Rdiv_lt_0_compat; lra. Qed.

Lemma inverse_falls a b : 0 < a -> a <= b -> 1 / b <= 1 / a.
Proof. intros. apply Rmult_le_compat_l, Rinv_le_contravar; lra. Qed.

Lemma quotient_at_most a b c : 0 < b -> a / b <= c <-> a <= c * b.
Proof. intros. assert (a / b * b = a) by (field; lra). split; nra. Qed.

Lemma quotient_at_least a b c : 0 < b -> c <= a / b <-> c * b <= a.
Proof. intros. assert (a / b * b = a) by (field; lra). split; nra. Qed.

Fixpoint harmonic (d a : R) (m : nat) : R :=
  match m with O => 0 | S m => 1 / a + harmonic d (a + d) m end.

Lemma harmonic_parts d a j m : harmonic d a (j + m) = harmonic d a j + harmonic d (a + INR j * d) m.
Proof.
  revert a. induction j as [|j IH]; intros a; cbn [harmonic Nat.add].
  - replace (a + INR 0 * d) with a by (cbn; ring). ring.
  - rewrite IH, S_INR. replace (a + d + INR j * d) with (a + (INR j + 1) * d) by ring. ring.
Qed.

Lemma harmonic_not_negative d a m : 0 < d -> 0 < a -> 0 <= harmonic d a m.
Proof.
  intros ?. revert a. induction m as [|m IH]; intros a Positive; cbn; [lra|].
  pose proof (inverse_positive a Positive). specialize (IH (a + d)). lra.
Qed.

(** No term is less than the last. *)
Lemma harmonic_at_least d a m last :
  0 < d -> 0 < a -> a + (INR m - 1) * d <= last -> INR m / last <= harmonic d a m.
Proof.
  intros ?. revert a. induction m as [|m IH]; intros a ? Last; [cbn; lra|].
  rewrite S_INR in *. cbn [harmonic]. pose proof (pos_INR m).
  assert (1 / last <= 1 / a) by (apply inverse_falls; nra).
  specialize (IH (a + d)). lra.
Qed.

(** Write the terms as 2/(c + u), where c is the first denominator plus the last. The two terms
    with u and -u come to 4 (1/c + u^2/c^3 + u^4/(c^3 (c^2 - u^2))). The sums of u^2 and u^4 have
    closed forms, and each c^2 - u^2 is at least D, which is four times the first denominator times
    the last. The bound is too high by less than the sum times (d m/c)^6. *)
Definition series (d m c D : R) : R :=
  2 * m * (15 * c ^ 2 * D + d ^ 2 * (m ^ 2 - 1) * (5 * D + d ^ 2 * (3 * m ^ 2 - 7)))
  / (15 * c ^ 3 * D).

Lemma outer_terms a b D :
  0 < a -> 0 < b -> 0 < D <= 4 * a * b ->
  1 / a + 1 / b <= 4 / (a + b) + 4 * (b - a) ^ 2 / (a + b) ^ 3 + 4 * (b - a) ^ 4 / (a + b) ^ 3 / D.
Proof.
  intros. set (fourth := 4 * (b - a) ^ 4 / (a + b) ^ 3).
  replace (1 / a + 1 / b)
    with (4 / (a + b) + 4 * (b - a) ^ 2 / (a + b) ^ 3 + fourth * (1 / (4 * a * b)))
    by (unfold fourth; field; lra).
  assert (1 / (4 * a * b) <= 1 / D) by (apply inverse_falls; lra).
  assert (0 <= fourth).
  { apply quotient_at_least; [apply pow_lt; lra|]. pose proof (pow2_ge_0 ((b - a) ^ 2)). lra. }
  nra.
Qed.

(** The proof takes off the first term and the last together, which leaves c as it is. *)
Lemma harmonic_at_most d m : 0 < d -> forall a c D,
  0 < a -> c = 2 * a + (INR m - 1) * d -> 0 < D <= 4 * a * (c - a) ->
  harmonic d a m <= series d (INR m) c D.
Proof.
  intros ?. induction m as [[|[|m]] IH] using Wf_nat.lt_wf_ind; intros a c D ? Middle ?.
  - unfold series. cbn. lra.
  - rewrite Middle. unfold series. cbn. right. field. lra.
  - change (harmonic d a (S (S m))) with (1 / a + harmonic d (a + d) (1 + m)).
    rewrite (Nat.add_comm 1), harmonic_parts. cbn [harmonic]. rewrite !S_INR in *.
    pose proof (pos_INR m). set (b := a + d + INR m * d).
    assert (Outer := outer_terms a b D ltac:(lra) ltac:(unfold b; nra) ltac:(unfold b; nra)).
    assert (harmonic d (a + d) m <= series d (INR m) c D) by (apply IH; [lia|lra|lra|nra]).
    replace (series d (INR m + 1 + 1) c D) with (series d (INR m) c D +
      (4 / (a + b) + 4 * (b - a) ^ 2 / (a + b) ^ 3 + 4 * (b - a) ^ 4 / (a + b) ^ 3 / D)); [lra|].
    rewrite Middle. unfold series, b. field. nra.
Qed.

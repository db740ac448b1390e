(** From the pieces before M to all of them. The others go beside the container, by Lemma B. *)
From Coq Require Import Bool ZArith Reals Lra Lia Psatz.
From Squarepack Require Import Statement Space Box Harmonic Row Tail.
From Squarepack Require Import Whole Fraction Length Placed Container Exponential.

Definition container (p : problem) : space := box p (width p) (height p).

Section Strip.
  Variable p : problem.
  Local Notation d := (IZR (step p)).

  Local Open Scope whole_scope.

  (** This is (M - c)(r - 1), which is M (r - 1) - d (r + 1)/2. *)
  Definition tail_divisor (M : whole) (r : fraction) : fraction :=
    let (a, b) := r in over (two * M * (a - b) - whole_step p * (a + b)) (two * b).

  (** Whether a strip of this area holds the tail, along a side that lies between low and high. *)
  Definition strip_holds (low high : fraction) (M : whole) (area : fraction) : bool :=
    let r := exp_below 80 (times (over (whole_step p) one) low) in
    let divisor := tail_divisor M r in
    is_positive area && is_positive (less_unit r one) &&
    negb (below (times area divisor) (times high r)).

  Definition excess_is_enough (along_y : bool) (M : whole) (area : fraction) : bool :=
    if along_y then strip_holds (height_below p) (height_above p) M area
    else strip_holds (exact_width p) (exact_width p) M area.

  Local Close Scope whole_scope.

  Lemma tail_divisor_law M r : proper r ->
    stands_for (tail_divisor M r) (to_R M * (value r - 1) - d * (value r + 1) / 2).
  Proof. destruct r. unfold tail_divisor. by_field. Qed.

  Lemma strip_of_area l r M area :
    0 < l -> 0 < area -> 1 < r <= exp (d * l) -> l * r <= area * (M * (r - 1) - d * (r + 1) / 2) ->
    box p (area / l) l ~> pieces (from_on p M).
  Proof.
    intros ? ? [Large Small] Enough. destruct (centre_law p r Large) as [Centre _].
    replace (M * (r - 1) - d * (r + 1) / 2) with ((M - centre p r) * (r - 1)) in Enough by lra.
    assert (0 < (M - centre p r) * (r - 1)) by nra. assert (centre p r < M) by nra.
    rewrite <- (lemma_B p l r Large Small M) by easy. apply box_smaller; [|lra].
    replace (rows_from r _) with (r / ((M - centre p r) * (r - 1)))
      by (unfold rows_from; field; lra).
    apply quotient_at_most; [easy|]. apply (Rmult_le_reg_l l); [easy|].
    eapply Rle_trans; [exact Enough|]. right. field. lra.
  Qed.

  Lemma strip_holds_law low high side M area :
    encloses low high side -> strip_holds low high M area = true ->
    0 < value area / side /\ box p (value area / side) side ~> pieces (from_on p (to_R M)).
  Proof.
    intros (Low & High & ? & ?). unfold strip_holds. set (r := exp_below _ _).
    intros [[[Area ?]%is_positive_law [_ Large]%is_positive_law]%andb_prop
            Enough%negb_true_iff]%andb_prop.
    assert (stands_for (over (whole_step p) one) d) as [Step Step_value] by by_field.
    destruct (times_law _ _ Step Low) as [[Proper Small]%(exp_below_law 80) Power].
    fold r in Proper, Small. rewrite Power, Step_value in Small. clearbody r.
    rewrite (proj2 (less_unit_law r one Proper ltac:(now rewrite one_law))) in Large.
    unfold to_R in Large. rewrite one_law in Large.
    destruct (tail_divisor_law M r Proper) as [Divisor Divisor_value].
    destruct (times_law _ _ Area Divisor) as [? Has], (times_law _ _ High Proper) as [? Needs].
    apply below_law in Enough; [rewrite Has, Needs, Divisor_value in Enough|easy..].
    split; [apply Rdiv_lt_0_compat; lra|].
    apply (strip_of_area side (value r)); [lra|easy|split; [lra|]|nra].
    eapply Rle_trans; [exact Small|]. pose proof (d_positive p).
    apply Rnot_lt_le. intros ?%exp_lt_inv. nra.
  Qed.

  Lemma before_and_after M :
    pieces (before p M) <+> pieces (from_on p (IZR M)) ~> pieces (is_piece p).
  Proof.
    apply pieces_together. intros n ?.
    destruct (Z_lt_le_dec n M) as [|?%IZR_le]; [left|right]; now split.
  Qed.

  Theorem excess_is_enough_law along_y M area :
    container p ~> pieces (before p (to_Z M)) -> excess_is_enough along_y M area = true ->
    all_fit_with_excess p (value area).
  Proof.
    intros Before Holds. pose proof (width_law p) as Width. pose proof (height_law p) as Height.
    assert (0 <= width p /\ 0 <= height p) by (unfold encloses in *; lra).
    destruct along_y; [right|left]; apply box_fit;
      rewrite <- (before_and_after (to_Z M)), <- Before.
    - destruct (strip_holds_law _ _ _ _ _ Height Holds) as [? <-]. apply cut_first; lra.
    - destruct (strip_holds_law _ _ _ _ _ Width Holds) as [? <-].
      rewrite <- (box_turned p (width p) (value area / width p)). apply cut_second; lra.
  Qed.
End Strip.

(** The margin around the unit square has two arms. One takes the tail's first row, and the other
    all its later rows. Since e > 2.7, those are lower than the first from M = 3 on. *)
Theorem two_arms M :
  (3 <= M)%Z -> container Rectangles ~> pieces (before Rectangles M) ->
  all_fit Rectangles (1 + 1 / IZR M) (1 + 1 / IZR M).
Proof.
  intros ?%IZR_le Before. set (r := 27 / 10). set (c := centre Rectangles r).
  assert (Large : 1 < r) by (unfold r; lra).
  assert (Small : r <= exp (1 * 1)) by (rewrite Rmult_1_l; apply e_at_least).
  assert (Centre : c = 37 / 34) by (unfold c, centre, r; cbn; field).
  pose proof (inverse_positive (IZR M) ltac:(lra)). set (later := c + r * (IZR M - c)).
  assert (Lower : rows_from r (later - c) <= 1 / IZR M).
  { replace (rows_from r _) with (1 / ((r - 1) * (IZR M - c)))
      by (unfold rows_from, later, r; field; lra).
    apply inverse_falls; unfold r; lra. }
  apply box_fit. rewrite <- (before_and_after Rectangles M), <- Before.
  rewrite <- (pieces_together (in_row Rectangles r (IZR M - c)) (from_on Rectangles later)
                (from_on Rectangles (IZR M))).
  - unfold c. rewrite <- (first_row Rectangles 1 r Large Small (IZR M)) by (fold c; lra).
    rewrite <- (lemma_B Rectangles 1 r Large Small later) by (fold c; unfold later; nra). fold c.
    rewrite (cut_first _ 1 (1 / IZR M)), (cut_second _ 1 (1 / IZR M) 1) by lra.
    rewrite (box_turned _ 1 (1 / IZR M)).
    rewrite (box_smaller _ (1 / IZR M) (1 + 1 / IZR M) _ 1 Lower) by lra.
    unfold container. cbn [width height]. rearrange.
  - intros n [? ?]. unfold in_row, from_on, later. fold c.
    destruct (Rlt_dec (IZR n - c) (r * (IZR M - c))); [left|right]; split; easy || lra.
Qed.

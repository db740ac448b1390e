(** Lemma C, whose main step is Meir and Moser's: a box W by L holds any falling sequence of squares
    whose sides are at most s, and whose area is at most (W - s)(L - s). *)
From Coq Require Import Reals Lra Lia Psatz.
From Squarepack Require Import Statement Space Box Harmonic Row.

Section Shelves.
  Variable p : problem.
  Local Notation d := (step p).

  (** Squares in falling order, with sides of at most s, and at most this much area. *)
  Inductive falling (s area : R) : space -> Prop :=
  | no_square : 0 <= area -> falling s area nothing
  | one_square x X : 0 < x <= s -> falling x (area - x * x) X -> falling s area (square p x <+> X).

  Definition shelves (s area : R) : space := any_of (falling s area).

  Lemma falling_area s area X : falling s area X -> 0 <= area.
  Proof. induction 1; nra. Qed.

  Lemma falling_wider s area X : falling s area X -> forall s' area',
    s <= s' -> area <= area' -> falling s' area' X.
  Proof. induction 1 as [|? ? ? ? ? _ IH]; intros; constructor; try apply IH; lra. Qed.

  (** The open shelf is h high and has u of its length W left, and a box W by V lies above it. The
      squares on that shelf have more area than (W - u) h, which pays for opening the next. *)
  Lemma fill_shelves W s h area X : falling h area X -> forall u V,
    h <= s <= W -> 0 <= u <= W -> (W - u) * h + area <= (W - s) * V ->
    box p u h <+> box p W V ~> X.
  Proof.
    induction 1 as [|h area x X ? Later%falling_area IH]; intros u V ? ? Room;
      [apply gives_nothing|].
    destruct (Rle_dec x u).
    - rewrite (box_smaller p u h u x), (cut_first p x (u - x) u) by lra.
      rewrite <- (IH (u - x) V) by nra. unfold square. rearrange.
    - assert (Next : x * x + (area - x * x) <= (W - s) * (V - x)) by nra.
      assert (0 <= V - x) by nra.
      rewrite (cut_second p x (V - x) W V), (cut_first p x (W - x) W x) by lra.
      rewrite <- (IH (W - x) (V - x)) by nra. unfold square. rearrange.
  Qed.

  Theorem lemma_C W L s : 0 <= s -> s <= W -> s <= L -> box p W L ~> shelves s ((W - s) * (L - s)).
  Proof.
    intros. apply every_way_alone. intros X Falling.
    rewrite (cut_second p s (L - s)) by lra. apply (fill_shelves W s s _ X Falling); lra.
  Qed.

  (** If nothing is left over, no box is needed. *)
  Lemma no_shelves A s : A ~> shelves s 0.
  Proof.
    apply every_way_alone. intros X [|x Y ? ?%falling_area]; [apply gives_nothing|nra].
  Qed.

  Lemma shelves_smaller s area s' area' :
    s' <= s -> area' <= area -> shelves s area ~> shelves s' area'.
  Proof. intros. apply every_way_alone. intros X ?. eapply one_way, falling_wider; eauto. Qed.

  Lemma shelve_square x area :
    0 < x -> x * x <= area -> shelves x area ~> square p x <+> shelves x (area - x * x).
  Proof.
    intros. apply every_way.
    - rewrite <- (keep_first (square p x) nothing).
      apply one_way, one_square, no_square; lra.
    - intros X ?. apply one_way, one_square; [lra|easy].
  Qed.

  (** Since 1/x^2 is convex, the squares from n on have less area than this. *)
  Definition area_from (n : Z) : R := 2 / (IZR d * (2 * IZR n - IZR d)).

  Lemma area_of_one n : (1 < n)%Z -> 1 / IZR n * (1 / IZR n) <= area_from n - area_from (n + d).
  Proof.
    intros Large%IZR_lt. unfold area_from. rewrite plus_IZR.
    assert (1 <= IZR d <= 2) by (destruct p; cbn; lra).
    replace (1 / IZR n * (1 / IZR n)) with (1 / (IZR n * IZR n)) by (field; lra).
    replace (_ - _ / _) with (1 / (IZR n * IZR n - IZR d * IZR d / 4)) by (field; nra).
    apply inverse_falls; nra.
  Qed.

  Theorem shelve_run count : (0 <= count)%Z -> forall n area left,
    (1 < n)%Z -> 0 <= left <= area - (area_from n - area_from (n + count * d)) ->
    left <= area /\
    shelves (1 / IZR n) area ~> pieces (run p n count) <+> shelves (1 / IZR (n + count * d)) left.
  Proof.
    revert count. refine (natlike_ind _ _ _).
    - intros n area left _. rewrite Z.add_0_r. intros. split; [lra|].
      rewrite <- (empty_run p nothing), (shelves_smaller _ area (1 / IZR n) left) by (lia || lra).
      rearrange.
    - intros count _ IH n area left Large. pose proof (step_positive p).
      replace (n + Z.succ count * d)%Z with (n + d + count * d)%Z by lia. intros.
      pose proof (area_of_one n Large). set (x := 1 / IZR n) in *.
      assert (0 < x) by (apply inverse_positive, IZR_lt; lia).
      assert (1 / IZR (n + d) <= x) by (apply inverse_falls; [apply IZR_lt|apply IZR_le]; lia).
      destruct (IH (n + d)%Z (area - x * x) left) as [? Later]; [lia|lra|]. split; [nra|].
      rewrite shelve_square, (shelves_smaller x _ (1 / IZR (n + d)) (area - x * x)) by lra.
      rewrite Later, (square_piece p n x), <- one_more_piece by (lia || apply Rle_refl). rearrange.
  Qed.
End Shelves.

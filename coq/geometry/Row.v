(** A row of pieces in a box, and the side boxes that it leaves. *)
From Coq Require Import Reals Lra Lia Psatz.
From Squarepack Require Import Statement Space Box Harmonic.

Definition step (p : problem) : Z := match p with Odd => 2 | _ => 1 end.
Definition oblong (p : problem) : Z := match p with Rectangles => 1 | _ => 0 end.
Definition first_piece (p : problem) : Z := match p with Squares => 2 | Odd => 3 | _ => 1 end.

Lemma INR_of_Z count : (0 <= count)%Z -> INR (Z.to_nat count) = IZR count.
Proof. intros. now rewrite INR_IZR_INZ, Z2Nat.id. Qed.

Section Rows.
  Variable p : problem.
  Local Notation d := (step p).
  Local Notation box := (box p).

  Lemma step_positive : (0 < d)%Z.
  Proof. now destruct p. Qed.

  (** So many pieces, from piece n on. *)
  Definition run (n count : Z) (m : Z) : Prop := exists j, (0 <= j < count /\ m = n + j * d)%Z.

  Lemma run_parts n j count m : run n count m -> run n j m \/ run (n + j * d) (count - j) m.
  Proof.
    intros (i & ? & ?). destruct (Z_lt_ge_dec i j); [left; exists i|right; exists (i - j)%Z]; lia.
  Qed.

  Lemma join_runs n j count :
    pieces (run n j) <+> pieces (run (n + j * d) (count - j)) ~> pieces (run n count).
  Proof. apply pieces_together, run_parts. Qed.

  Lemma empty_run A n count : (count <= 0)%Z -> A ~> pieces (run n count).
  Proof.
    intros. rewrite (gives_nothing A). apply pieces_fewer. intros m (j & ?). unfold none. lia.
  Qed.

  Lemma one_more_piece n count :
    pieces (eq n) <+> pieces (run (n + d) count) ~> pieces (run n (Z.succ count)).
  Proof.
    apply pieces_together. intros m (j & ? & ?).
    destruct (Z.eq_dec j 0); [left|right; exists (j - 1)%Z]; nia.
  Qed.

  (** The length of a row of [count] pieces, whose first takes up 1/b of it. *)
  Definition row_length (b count : Z) : R := harmonic (IZR d) (IZR b) (Z.to_nat count).

  Lemma row_length_not_negative b count : (0 < b)%Z -> 0 <= row_length b count.
  Proof. intros. apply harmonic_not_negative; apply IZR_lt; auto using step_positive. Qed.

  Lemma row_length_parts b j count :
    (0 <= j <= count)%Z -> row_length b count = row_length b j + row_length (b + j * d) (count - j).
  Proof.
    intros. unfold row_length.
    replace (Z.to_nat count) with (Z.to_nat j + Z.to_nat (count - j))%nat by lia.
    now rewrite harmonic_parts, INR_of_Z, plus_IZR, mult_IZR.
  Qed.

  Lemma row_length_of_one b : row_length b 1 = 1 / IZR b.
  Proof. apply Rplus_0_r. Qed.

  (** Piece n takes up 1/a across its row and 1/b along it. *)
  Definition lies (n a b : Z) : Prop :=
    (0 < n /\ (a = n /\ b = n + oblong p \/ a = n + oblong p /\ b = n))%Z.

  Lemma lies_positive n a b : lies n a b -> (0 < a /\ 0 < b)%Z.
  Proof. unfold lies, oblong. destruct p; lia. Qed.

  Lemma lies_later n a b j : (0 <= j)%Z -> lies n a b -> lies (n + j) (a + j) (b + j).
  Proof. unfold lies. lia. Qed.

  Lemma lying_piece n a b : lies n a b -> box (1 / IZR a) (1 / IZR b) ~> pieces (eq n).
  Proof.
    rewrite <- (box_piece p n).
    replace (short_side p n) with (1 / IZR (n + oblong p))
      by (rewrite plus_IZR; destruct p; cbn; now rewrite ?Rplus_0_r).
    intros (_ & [[-> ->]|[-> ->]]); [reflexivity|apply box_turned].
  Qed.

  Lemma bare_row count : (0 <= count)%Z -> forall n a b w,
    lies n a b -> 1 / IZR a <= w -> box w (row_length b count) ~> pieces (run n count).
  Proof.
    revert count. refine (natlike_ind _ _ _); [intros; now apply empty_run|].
    intros count ? IH n a b w Lies Wide.
    destruct (lies_positive _ _ _ Lies) as [Across Along]. pose proof step_positive.
    rewrite (row_length_parts b 1), Z.mul_1_l by lia.
    replace (Z.succ count - 1)%Z with count by lia.
    rewrite (cut_second p (row_length b 1) (row_length (b + d) count));
      [|apply row_length_not_negative; lia..|lra].
    rewrite <- one_more_piece. apply both_give.
    - rewrite row_length_of_one, <- (lying_piece n a b Lies). apply box_smaller; lra.
    - apply (IH _ (a + d)%Z); [apply lies_later; [lia|easy]|].
      eapply Rle_trans; [|exact Wide]. apply inverse_falls; [apply IZR_lt|apply IZR_le]; lia.
  Qed.

  (** The side boxes of a row in a box of width w are a staircase. It can be parted between any two
      pieces. Each part contains a box that is as wide as its first step, and as long as its last
      step times their number. *)
  Inductive grouping (w : R) (a b count : Z) : space -> Prop :=
  | unused : grouping w a b count nothing
  | merged : grouping w a b count (box (w - 1 / IZR a) (IZR count / IZR (b + (count - 1) * d)))
  | parted j X Y :
      (0 <= j <= count)%Z -> grouping w a b j X ->
      grouping w (a + j * d) (b + j * d) (count - j) Y -> grouping w a b count (X <+> Y).

  Definition staircase (w : R) (a b count : Z) : space := any_of (grouping w a b count).

  Lemma staircase_merged w a b count :
    staircase w a b count ~> box (w - 1 / IZR a) (IZR count / IZR (b + (count - 1) * d)).
  Proof. apply one_way, merged. Qed.

  Lemma staircase_parted w a b count j :
    (0 <= j <= count)%Z ->
    staircase w a b count ~> staircase w a b j <+> staircase w (a + j * d) (b + j * d) (count - j).
  Proof.
    intros. apply every_two_ways. intros X Y Way1 Way2. apply one_way, (parted _ _ _ _ j).
    - easy.
    - destruct Way1 as [->|]; [apply unused|easy].
    - destruct Way2 as [->|]; [apply unused|easy].
  Qed.

  Lemma row_with_grouping w a b count X : grouping w a b count X -> forall n,
    (0 <= count)%Z -> lies n a b -> 1 / IZR a <= w ->
    box w (row_length b count) ~> pieces (run n count) <+> X.
  Proof.
    pose proof step_positive.
    induction 1 as [a b count|a b count|a b count j X Y ? _ IH1 _ IH2]; intros n ? Lies Wide;
      destruct (lies_positive _ _ _ Lies) as [Across Along].
    - rewrite (bare_row count ltac:(easy) n a b w Lies Wide). apply add_nothing.
    - pose proof (inverse_positive _ (IZR_lt _ _ Across)).
      rewrite (cut_first p (1 / IZR a) (w - 1 / IZR a)) by lra. apply both_give.
      + apply (bare_row count ltac:(easy) n a); [easy|lra].
      + apply box_smaller; [lra|]. rewrite <- (INR_of_Z count) at 1 by easy.
        apply harmonic_at_least; try now apply IZR_lt.
        rewrite INR_of_Z, plus_IZR, mult_IZR, minus_IZR by easy. lra.
    - rewrite (row_length_parts b j) by easy.
      rewrite (cut_second p (row_length b j) (row_length (b + j * d) (count - j)));
        [|apply row_length_not_negative; nia..|lra].
      rewrite (IH1 n), (IH2 (n + j * d)%Z), <- (join_runs n j count); try easy.
      + rearrange.
      + lia.
      + apply lies_later; [nia|easy].
      + eapply Rle_trans; [|exact Wide]. apply inverse_falls; [apply IZR_lt|apply IZR_le]; nia.
  Qed.

  (** A row leaves a staircase beside it, and the rest of the box beyond it. *)
  Theorem lay_row n a b count w l rest :
    (0 <= count)%Z -> lies n a b -> 1 / IZR a <= w -> 0 <= rest <= l - row_length b count ->
    box w l ~> pieces (run n count) <+> staircase w a b count <+> box w rest.
  Proof.
    intros Count Lies Wide ?. destruct (lies_positive _ _ _ Lies) as [_ Along].
    pose proof (row_length_not_negative b count Along).
    rewrite (cut_second p (row_length b count) rest), <- group_later by lra.
    apply both_give; [|reflexivity]. apply every_way.
    - now apply (bare_row count Count n a).
    - intros X Way. now apply (row_with_grouping w a).
  Qed.

  (** With a recut, the side box is as long as the whole box, and the rest as wide as the piece. *)
  Theorem lay_recut n a b w l rest :
    lies n a b -> 1 / IZR a <= w -> 0 <= rest <= l - row_length b 1 ->
    box w l ~> pieces (run n 1) <+> box (w - 1 / IZR a) l <+> box (1 / IZR a) rest.
  Proof.
    intros Lies ? ?. destruct (lies_positive _ _ _ Lies) as [Across%IZR_lt%inverse_positive _].
    rewrite (cut_first p (1 / IZR a) (w - 1 / IZR a)) by lra.
    rewrite (lay_row n a b 1 (1 / IZR a) l rest) by (easy || lra). rearrange.
  Qed.
End Rows.

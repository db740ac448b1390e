(** Square cells. A box gives a grid of them, and each holds one piece that is small enough. *)
From Coq Require Import Reals Lra Lia Psatz.
From Squarepack Require Import Statement Space Box Harmonic Row.

Fixpoint copies (A : space) (count : nat) : space :=
  match count with O => nothing | S count => A <+> copies A count end.

Lemma copies_together A i j : copies A i <+> copies A j ~> copies A (i + j).
Proof. induction i as [|i IH]; cbn [copies Nat.add]; [|rewrite <- IH]; rearrange. Qed.

Lemma copies_apart A i j : copies A (i + j) ~> copies A i <+> copies A j.
Proof. induction i as [|i IH]; cbn [copies Nat.add]; [|rewrite IH]; rearrange. Qed.

Lemma copies_fewer A i j : (j <= i)%nat -> copies A i ~> copies A j.
Proof.
  intros. replace i with (j + (i - j))%nat by lia. rewrite copies_apart. apply keep_first.
Qed.

Lemma copies_give A B count : A ~> B -> copies A count ~> copies B count.
Proof. intros. induction count; cbn [copies]; [reflexivity|now apply both_give]. Qed.

Lemma copies_of_copies A i j : copies (copies A i) j ~> copies A (j * i).
Proof.
  induction j as [|j IH]; cbn [copies Nat.mul]; [reflexivity|]. rewrite IH. apply copies_together.
Qed.

Section Cells.
  Variable p : problem.

  (** So many cells of side 1/k. *)
  Definition cells (k count : Z) : space := copies (square p (1 / IZR k)) (Z.to_nat count).

  Lemma slices count w s l : 0 <= s -> INR count * s <= l -> box p w l ~> copies (box p w s) count.
  Proof.
    intros ?. revert l. induction count as [|count IH]; intros l Long; [apply gives_nothing|].
    rewrite S_INR in Long. pose proof (pos_INR count).
    rewrite (cut_second p s (l - s)), (IH (l - s)) by nra. reflexivity.
  Qed.

  (** A grid of i by j cells leaves an end of the box. *)
  Theorem cut_grid k i j w l :
    (0 < k)%Z -> (0 <= i)%Z -> (0 <= j)%Z -> IZR i / IZR k <= w -> IZR j / IZR k <= l ->
    box p w l ~> cells k (j * i) <+> box p (l - IZR j / IZR k) w.
  Proof.
    intros Side%IZR_lt%inverse_positive ? Along ? ?. pose proof (IZR_le _ _ Along).
    rewrite (cut_second p (IZR j / IZR k) (l - IZR j / IZR k)) by nra.
    apply both_give; [|apply box_turned].
    unfold cells. rewrite Z2Nat.inj_mul, <- copies_of_copies by easy.
    rewrite (slices (Z.to_nat j) w (1 / IZR k)) by (rewrite ?INR_of_Z by easy; lra).
    apply copies_give. rewrite box_turned. apply slices; rewrite ?INR_of_Z by easy; lra.
  Qed.

  Lemma cells_together k i j : cells k i <+> cells k j ~> cells k (i + j).
  Proof. unfold cells. rewrite copies_together. apply copies_fewer. lia. Qed.

  Lemma cells_apart k count used :
    (0 <= used <= Z.max 0 count)%Z -> cells k count ~> cells k used <+> cells k (count - used).
  Proof. intros. unfold cells. rewrite <- copies_apart. apply copies_fewer. lia. Qed.

  Lemma cells_smaller k n count : (0 < k <= n)%Z -> cells k count ~> cells n count.
  Proof.
    intros [?%IZR_lt ?%IZR_le]. apply copies_give, box_smaller; now apply inverse_falls.
  Qed.

  Lemma fill_cells count : (0 <= count)%Z -> forall n,
    (0 < n)%Z -> cells n count ~> pieces (run p n count).
  Proof.
    revert count. refine (natlike_ind _ _ _); [intros; now apply empty_run|].
    intros count ? IH n ?. pose proof (step_positive p).
    unfold cells. rewrite Z2Nat.inj_succ, <- one_more_piece by easy. apply both_give.
    - apply square_piece; [easy|lra].
    - rewrite <- IH by lia. apply cells_smaller. lia.
  Qed.
End Cells.

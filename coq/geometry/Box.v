(** A box as a space. This is the only file that moves pieces about by their coordinates. *)
From Coq Require Import Reals Lra Lia.
From Squarepack Require Import Statement Space.

Section Boxes.
  Variable p : problem.

  Definition apart (m : Z) (s : place) (n : Z) (t : place) : Prop :=
    right p m s <= left t \/ right p n t <= left s \/
    top p m s <= bottom t \/ top p n t <= bottom s.

  (** A layout places some pieces, and says of each piece whether it is one of them. *)
  Record is_layout (places : Z -> option place) (w h : R) : Prop := {
    all_within : forall n s, places n = Some s -> lies_within p n s w h;
    all_apart : forall m n s t, places m = Some s -> places n = Some t -> m <> n -> apart m s n t
  }.

  Definition box (w h : R) : space.
  Proof.
    refine {| holds P :=
      exists places, is_layout places w h /\ forall n, P n -> places n <> None |}.
    - now exists (fun _ => None).
    - intros P Q (places & ? & ?) ?. exists places. auto.
  Defined.

  Definition square (side : R) : space := box side side.

  Lemma box_fit w h chosen : box w h ~> pieces chosen -> fit p chosen w h.
  Proof.
    intros Gives. destruct (Gives chosen) as (places & [Within Apart] & Placed); [now intros n|].
    exists (fun n => match places n with Some s => s | None => Build_place 0 0 false end). split.
    - intros n Chosen%Placed. destruct (places n) eqn:At; [now apply Within|easy].
    - intros m n x y Chosen_m%Placed Chosen_n%Placed.
      destruct (places m) as [s|] eqn:At_m, (places n) as [t|] eqn:At_n; try easy.
      destruct (Z.eq_dec m n) as [|Differ]; [easy|].
      specialize (Apart m n s t At_m At_n Differ). unfold apart, has_inner_point in *. lra.
  Qed.

  Lemma box_smaller w h w' h' : w' <= w -> h' <= h -> box w h ~> box w' h'.
  Proof.
    intros ? ? P (places & [Within Apart] & Placed). exists places. split; [split|]; try easy.
    intros n s At%Within. unfold lies_within in *. lra.
  Qed.

  Definition mirrored (s : place) : place := Build_place (bottom s) (left s) (negb (turned s)).

  Lemma box_turned w h : box w h ~> box h w.
  Proof.
    intros P (places & [Within Apart] & Placed).
    exists (fun n => option_map mirrored (places n)). split; [split|].
    - intros n s'. destruct (places n) as [s|] eqn:At; [intros [= <-]|easy].
      apply Within in At. unfold lies_within, right, top in *. cbn. destruct (turned s); cbn; lra.
    - intros m n s' t'.
      destruct (places m) as [s|] eqn:At_m, (places n) as [t|] eqn:At_n; try easy.
      intros [= <-] [= <-] Differ. specialize (Apart m n s t At_m At_n Differ).
      unfold apart, right, top in *. cbn. destruct (turned s), (turned t); cbn; lra.
    - intros n Chosen%Placed. now destruct (places n).
  Qed.

  Definition shifted (a : R) (s : place) : place := Build_place (a + left s) (bottom s) (turned s).

  Definition side_by_side (a : R) (first second : Z -> option place) (n : Z) : option place :=
    match first n with Some s => Some s | None => option_map (shifted a) (second n) end.

  Lemma side_by_side_cases a first second n s :
    side_by_side a first second n = Some s ->
    first n = Some s \/ exists t, second n = Some t /\ s = shifted a t.
  Proof.
    unfold side_by_side. destruct (first n); [auto|]. destruct (second n); [|easy].
    intros [= <-]. eauto.
  Qed.

  Lemma side_by_side_layout a b h first second :
    0 <= a -> 0 <= b -> is_layout first a h -> is_layout second b h ->
    is_layout (side_by_side a first second) (a + b) h.
  Proof.
    intros ? ? [Within1 Apart1] [Within2 Apart2]. split.
    - intros n s [At%Within1|(t & At%Within2 & ->)]%side_by_side_cases;
        unfold lies_within, right, top in *; cbn; lra.
    - intros m n s t [At_m|(s' & At_m & ->)]%side_by_side_cases
        [At_n|(t' & At_n & ->)]%side_by_side_cases Differ.
      + now apply Apart1.
      + apply Within1 in At_m. apply Within2 in At_n. unfold apart, lies_within in *. cbn. lra.
      + apply Within2 in At_m. apply Within1 in At_n. unfold apart, lies_within in *. cbn. lra.
      + specialize (Apart2 m n s' t' At_m At_n Differ). unfold apart, right, top in *. cbn. lra.
  Qed.

  (** One straight cut parts the first side into a and b. *)
  Lemma cut_first a b w h : 0 <= a -> 0 <= b -> a + b <= w -> box w h ~> box a h <+> box b h.
  Proof.
    intros ? ? ?. rewrite (box_smaller w h (a + b) h) by lra.
    intros P (P1 & P2 & (first & ? & Placed1) & (second & ? & Placed2) & Cover).
    exists (side_by_side a first second). split; [now apply side_by_side_layout|].
    intros n [Chosen%Placed1|Chosen%Placed2]%Cover; unfold side_by_side;
      now destruct (first n), (second n).
  Qed.

  Lemma cut_second a b w h : 0 <= a -> 0 <= b -> a + b <= h -> box w h ~> box w a <+> box w b.
  Proof. intros. now rewrite box_turned, (cut_first a b), (box_turned a), (box_turned b). Qed.

  Lemma short_side_at_most n : (0 < n)%Z -> short_side p n <= long_side n.
  Proof.
    intros Positive%IZR_lt. unfold short_side, long_side. destruct p; try lra.
    apply Rmult_le_compat_l, Rinv_le_contravar; lra.
  Qed.

  Lemma box_piece n : box (long_side n) (short_side p n) ~> pieces (eq n).
  Proof.
    intros P Only. exists (fun m => if Z.eq_dec n m then Some (Build_place 0 0 false) else None).
    split; [split|].
    - intros m s. destruct (Z.eq_dec n m) as [<-|]; [intros [= <-]|easy].
      unfold lies_within, right, top. cbn. lra.
    - intros m m' s t. destruct (Z.eq_dec n m), (Z.eq_dec n m'); congruence.
    - intros m Same%Only. now destruct (Z.eq_dec n m).
  Qed.

  Lemma square_piece n side : (0 < n)%Z -> 1 / IZR n <= side -> square side ~> pieces (eq n).
  Proof.
    intros Short%short_side_at_most ?. rewrite <- box_piece.
    apply box_smaller; unfold long_side in *; lra.
  Qed.

  (** Infinitely many pieces can be placed at once, by giving the corners of their squares. *)
  Lemma box_by_corners (chosen : Z -> Prop) (x y : Z -> R) w h :
    (forall n, {chosen n} + {~ chosen n}) ->
    (forall n, chosen n ->
       (0 < n)%Z /\ 0 <= x n /\ x n + 1 / IZR n <= w /\ 0 <= y n /\ y n + 1 / IZR n <= h) ->
    (forall m n, chosen m -> chosen n -> (m < n)%Z ->
       x m + 1 / IZR m <= x n \/ y m + 1 / IZR m <= y n) ->
    box w h ~> pieces chosen.
  Proof.
    intros decide Within Apart P Only.
    assert (Short : forall n, chosen n -> short_side p n <= 1 / IZR n).
    { intros n Chosen%Within. now apply short_side_at_most. }
    exists (fun n => if decide n then Some (Build_place (x n) (y n) false) else None).
    split; [split|].
    - intros n s. destruct (decide n) as [Chosen|]; [intros [= <-]|easy].
      specialize (Short n Chosen). destruct (Within n Chosen) as [_ ?].
      unfold lies_within, right, top, long_side. cbn. lra.
    - intros m n s t. destruct (decide m) as [Chosen_m|], (decide n) as [Chosen_n|]; try easy.
      intros [= <-] [= <-] Differ. pose proof (Short m Chosen_m). pose proof (Short n Chosen_n).
      unfold apart, right, top, long_side. cbn.
      destruct (Z_lt_ge_dec m n).
      + destruct (Apart m n); try easy; lra.
      + destruct (Apart n m); try easy; [lia|lra|lra].
    - intros n Chosen%Only. now destruct (decide n).
  Qed.
End Boxes.

Global Opaque box.

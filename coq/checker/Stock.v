(** The free space of a run: the boxes that a later row may name, and the cells of all the others.

    Placement q cuts the side box 2q + 1, and the last of a row also the rest 2q + 2. Names are only
    a way to find a box. If they were confused, the checker would still hand out no box twice. *)
From Coq Require Import Bool List Reals Lra Lia.
From Squarepack Require Import Statement Space Box Row Grid.
From Squarepack Require Import Whole Table Fraction Length Plan Sides Cells.

(** A part has its extents across and along the row that cut it, which was upright or not. Side
    boxes stand together, under the name of the last. *)
Inductive part :=
| One (upright : bool) (w l : fraction)
| Many (upright : bool) (s : sides).

Record stock := { kept : table part; counted : tally }.

(** A box's extents as a row of the other direction sees them, or of the same. *)
Definition as_seen (was is : bool) (w l : fraction) : fraction * fraction :=
  if eqb was is then (w, l) else (l, w).

Section Stock.
  Variable p : problem.
  Variable plan : plan.

  Definition part_space (named : whole * part) : space :=
    match snd named with One _ w l => box_of p w l | Many _ s => sides_space p s end.

  Definition kept_space (parts : table part) : space := each part_space (entries parts).
  Definition stock_space (s : stock) : space := kept_space (kept s) <+> tally_space p (counted s).

  Local Open Scope whole_scope.

  Definition first_stock (x y : fraction) : stock :=
    Build_stock (put zero (One true x y) (empty_table tt)) (empty_table tt).

  Definition put_sides (name : whole) (upright : bool) (s : sides) (parts : table part) :=
    if zero <? steps s then put name (Many upright s) parts else parts.

  (** [side] is the one of the box's two that may be short. *)
  Definition add_box (name : whole) (upright : bool) (w l side : fraction) (st : stock) : stock :=
    if is_kept plan side then Build_stock (put name (One upright w l) (kept st)) (counted st)
    else Build_stock (kept st) (cut_box plan w l (counted st)).

  (** The side boxes widen along the row, so those that are given up come first. *)
  Definition add_sides (name : whole) (upright : bool) (s : sides) (n : whole) (st : stock)
    : stock :=
    let (narrow, wide) :=
      part_sides p s (narrow_sides plan (whole_step p) (breadth s) (across s) (steps s)) in
    let group := if one <? steps narrow then group_size plan n else one in
    Build_stock (put_sides name upright wide (kept st))
                (cut_sides p plan most_turns group narrow (counted st)).

  (** Takes out the side box that has [later] others after it, and puts the others back. *)
  Definition take_side (name later : whole) (was is : bool) (s : sides) (parts : table part)
    : option (fraction * fraction * table part) :=
    if (later <? steps s) && (zero <? steps s) then
      let (earlier, others) := part_sides p s (steps s - later - one) in
      let (side, following) := part_sides p others one in
      match merge_sides p side with
      | Some (w, l) =>
          let parts := put_sides (name - two) was earlier parts in
          Some (as_seen was is w l, put_sides (name + two * later) was following parts)
      | None => None
      end
    else None.

  (** A side box is nearly always the last that its row has left, so the search is short. *)
  Fixpoint find_box (turns : nat) (name later : whole) (is : bool) (parts : table part)
    : option (fraction * fraction * table part) :=
    match turns with
    | O => None
    | S turns =>
        match take (name + two * later) parts with
        | Some (One was w l, parts) =>
            if later =? zero then Some (as_seen was is w l, parts) else None
        | Some (Many was s, parts) => take_side name later was is s parts
        | None => find_box turns name (later + one) is parts
        end
    end.

  (** Takes a box out of stock, and gives its extents across and along a row. *)
  Definition take_box (name : whole) (upright : bool) (st : stock)
    : option (fraction * fraction * stock) :=
    match find_box most_turns name zero upright (kept st) with
    | Some (w, l, parts) =>
        if is_proper w && is_proper l then Some (w, l, Build_stock parts (counted st)) else None
    | None => None
    end.

  Definition cut_part (t : tally) (named : whole * part) : tally :=
    match snd named with
    | One _ w l => cut_box plan w l t
    | Many _ s => cut_sides p plan most_turns one s t
    end.

  Definition cut_all (st : stock) : tally := fold_left cut_part (entries (kept st)) (counted st).

  Local Close Scope whole_scope.

  Lemma put_part name part parts :
    part_space (name, part) <+> kept_space parts ~> kept_space (put name part parts).
  Proof.
    unfold kept_space.
    now rewrite <- (each_in_any_order _ _ _ (symmetry (put_law name part parts))).
  Qed.

  Lemma take_part name part parts others :
    take name parts = Some (part, others) ->
    kept_space parts ~> part_space (name, part) <+> kept_space others.
  Proof. intros (same & _ & Order)%take_law. apply (each_in_any_order part_space _ _ Order). Qed.

  Lemma first_stock_law x y : box_of p x y ~> stock_space (first_stock x y).
  Proof.
    unfold stock_space. cbn [first_stock kept counted]. rewrite <- put_part.
    unfold kept_space, tally_space. rewrite !empty_law.
    cbn [each fold_right part_space snd]. rearrange.
  Qed.

  Lemma put_sides_law name upright s parts :
    sides_space p s <+> kept_space parts ~> kept_space (put_sides name upright s parts).
  Proof.
    unfold put_sides. destruct (zero <? steps s)%whole; [now rewrite <- put_part|rearrange].
  Qed.

  Theorem add_box_law name upright w l side st :
    box_of p w l <+> stock_space st ~> stock_space (add_box name upright w l side st).
  Proof.
    unfold add_box, stock_space. destruct (is_kept plan side); cbn [kept counted].
    - rewrite <- put_part. cbn [part_space snd]. rearrange.
    - rewrite <- cut_box_law. rearrange.
  Qed.

  Theorem add_sides_law name upright s n st :
    (0 <= to_Z (steps s))%Z ->
    sides_space p s <+> stock_space st ~> stock_space (add_sides name upright s n st).
  Proof.
    intros Steps. unfold add_sides. destruct (part_sides p s _) as [narrow wide] eqn:Parted.
    apply part_sides_law in Parted as [_ ->]; [|easy].
    unfold stock_space. cbn [kept counted]. rewrite <- put_sides_law, <- cut_sides_law. rearrange.
  Qed.

  Lemma as_seen_law was is w l w' l' :
    as_seen was is w l = (w', l') -> box_of p w l ~> box_of p w' l'.
  Proof.
    unfold as_seen. destruct (eqb was is); intros [= <- <-]; [reflexivity|apply box_turned].
  Qed.

  Lemma take_side_law name later was is s parts w l others :
    take_side name later was is s parts = Some (w, l, others) ->
    sides_space p s <+> kept_space parts ~> box_of p w l <+> kept_space others.
  Proof.
    unfold take_side. destruct (later <? steps s)%whole; [|easy].
    destruct (less_law zero (steps s)) as [Steps|]; [rewrite zero_law in Steps|easy].
    destruct (part_sides p s _) as [earlier rest] eqn:Before.
    destruct (part_sides p rest _) as [side following] eqn:After.
    destruct (merge_sides p side) as [[x y]|] eqn:Merged; [|easy].
    intros [= Seen%as_seen_law <-].
    apply part_sides_law in Before as [? ->]; [|lia].
    apply part_sides_law in After as [_ ->]; [|easy].
    rewrite (merge_sides_law _ _ _ _ Merged), <- Seen, <- !put_sides_law. rearrange.
  Qed.

  Lemma find_box_law turns name is parts w l others : forall later,
    find_box turns name later is parts = Some (w, l, others) ->
    kept_space parts ~> box_of p w l <+> kept_space others.
  Proof.
    induction turns as [|turns IH]; intros later; cbn [find_box]; [easy|].
    destruct (take _ parts) as [[[was x y|was s] rest]|] eqn:Taken; [| |apply IH];
      rewrite (take_part _ _ _ _ Taken); cbn [part_space snd].
    - destruct (later =? zero)%whole; [|easy]. now intros [= ->%as_seen_law <-].
    - apply take_side_law.
  Qed.

  Theorem take_box_law name upright st w l others :
    take_box name upright st = Some (w, l, others) ->
    proper w /\ proper l /\ stock_space st ~> box_of p w l <+> stock_space others.
  Proof.
    unfold take_box. destruct (find_box _ _ _ _ _) as [[[x y] parts]|] eqn:Found; [|easy].
    destruct (is_proper x) eqn:X, (is_proper y) eqn:Y; try easy. intros [= <- <- <-].
    split; [|split]; try now apply is_proper_law.
    unfold stock_space. cbn [kept counted]. rewrite (find_box_law _ _ _ _ _ _ _ _ Found). rearrange.
  Qed.

  Theorem cut_all_law st : stock_space st ~> tally_space p (cut_all st).
  Proof.
    unfold stock_space, kept_space, cut_all. generalize (counted st).
    induction (entries (kept st)) as [|[name part] later IH]; intros t; cbn [fold_left].
    - rearrange.
    - rewrite <- IH. unfold each, cut_part. cbn [fold_right snd].
      destruct part; [rewrite <- cut_box_law|rewrite <- cut_sides_law]; cbn [part_space snd];
        rearrange.
  Qed.
End Stock.

(** Giving up boxes for cells. A tally has, under each k, a number of cells of side 1/k. *)
From Coq Require Import Bool Reals Lra Lia.
From Squarepack Require Import Statement Space Box Row Grid.
From Squarepack Require Import Whole Table Fraction Length Plan Sides.

Definition tally : Type := table whole.

Section Cells.
  Variable p : problem.
  Variable plan : plan.

  Definition band_space (band : whole * whole) : space :=
    cells p (to_Z (fst band)) (to_Z (snd band)).
  Definition tally_space (t : tally) : space := each band_space (entries t).

  Local Open Scope whole_scope.

  Definition add_cells (k count : whole) (t : tally) : tally :=
    match take k t with
    | Some (before, t) => put k (count + before) t
    | None => put k count t
    end.

  (** How many cells of side 1/k fit across w. Nearly always the reach of w shows that it is one. *)
  Definition cells_across (w : fraction) (w_reach k : whole) : whole :=
    if k <? two * w_reach then one else times_down w k.

  (** How many fit along l, and what they leave of it. *)
  Definition cells_along (l : fraction) (k : whole) : whole * fraction :=
    let scaled := numerator l * k in
    let count := scaled / denominator l in
    (count, over (scaled - count * denominator l) (denominator l * k)).

  (** Cuts a grid from the box w by l, and goes on with the end that is left, as Euclid's algorithm
      does. The reach of w is given, since the caller has it already. *)
  Fixpoint cut_cells (turns : nat) (w l : fraction) (w_reach : whole) (t : tally) : tally :=
    match turns, band_after plan w_reach with
    | S turns, Some k =>
        if w_reach <? k then
          let t := expect k t in
          let (columns, rest) := cells_along l k in
          let with_end :=
            if is_positive rest then
              let rest_reach := reach rest in
              if is_worth_cutting plan w_reach rest_reach then cut_cells turns rest w rest_reach t
              else t
            else t in
          add_cells k (columns * cells_across w w_reach k) with_end
        else t
    | _, _ => t
    end.

  Definition cut_box (x y : fraction) (t : tally) : tally :=
    if is_positive x && is_positive y then
      if below y x then cut_cells most_turns y x (reach y) t
      else cut_cells most_turns x y (reach x) t
    else t.

  (** Cuts side boxes in groups, from the widest back. *)
  Fixpoint cut_sides (turns : nat) (group : whole) (s : sides) (t : tally) : tally :=
    match turns with
    | O => t
    | S turns =>
        if zero <? steps s then
          let (earlier, last) := part_sides p s (steps s - group) in
          match merge_sides p last with
          | Some (w, l) => cut_sides turns group earlier (cut_box w l t)
          | None => t
          end
        else t
    end.

  Local Close Scope whole_scope.

  Lemma put_cells k count t :
    band_space (k, count) <+> tally_space t ~> tally_space (put k count t).
  Proof.
    unfold tally_space. now rewrite <- (each_in_any_order _ _ _ (symmetry (put_law k count t))).
  Qed.

  Lemma add_cells_law k count t :
    cells p (to_Z k) (to_Z count) <+> tally_space t ~> tally_space (add_cells k count t).
  Proof.
    unfold add_cells. destruct (take k t) as [[before others]|] eqn:Taken; [|apply put_cells].
    apply take_law in Taken as (same & Same & Order).
    rewrite <- put_cells. unfold tally_space. rewrite (each_in_any_order _ _ _ Order).
    unfold band_space, each. cbn [List.fold_right fst snd].
    rewrite Same, add_law, <- cells_together. rearrange.
  Qed.

  Lemma cells_across_law w k :
    is_positive w = true -> (to_Z (reach w) < to_Z k)%Z ->
    let count := cells_across w (reach w) k in
    (0 <= to_Z count)%Z /\ to_R count / to_R k <= value w.
  Proof.
    intros Width [? ?]%(reach_law w k Width). apply is_positive_law in Width as [? ?].
    unfold cells_across. destruct (k <? _)%whole; cbn zeta.
    - unfold to_R at 1. now rewrite one_law.
    - split; [apply times_down_not_negative|apply times_down_at_most]; easy || lra.
  Qed.

  Lemma cut_once w l k columns rest :
    cells_along l k = (columns, rest) ->
    is_positive w = true -> is_positive l = true -> (to_Z (reach w) < to_Z k)%Z ->
    box_of p w l ~>
    cells p (to_Z k) (to_Z (columns * cells_across w (reach w) k)) <+> box_of p rest w.
  Proof.
    intros [= <- <-] Width [Length ?]%is_positive_law Band. fold (times_down l k).
    destruct (cells_across_law w k Width Band), (reach_law w k Width Band) as [Positive _].
    unfold box_of. replace (value (over _ _)) with (value l - to_R (times_down l k) / to_R k).
    - rewrite mul_law.
      apply cut_grid; try apply times_down_not_negative; try apply times_down_at_most; easy || lra.
    - apply IZR_lt in Positive. unfold value, proper in *. cbn [numerator denominator].
      as_reals. field. lra.
  Qed.

  Lemma cut_cells_law turns : forall w l t,
    is_positive w = true -> is_positive l = true ->
    box_of p w l <+> tally_space t ~> tally_space (cut_cells turns w l (reach w) t).
  Proof.
    induction turns as [|turns IH]; intros w l t Width Length; cbn [cut_cells]; [rearrange|].
    destruct (band_after plan (reach w)) as [k|]; [|rearrange].
    destruct (less_law (reach w) k) as [Band|]; [|rearrange].
    destruct (cells_along l k) as [columns rest] eqn:Along.
    rewrite (cut_once w l k columns rest Along Width Length Band), <- add_cells_law. unfold expect.
    destruct (is_positive rest) eqn:Rest; [destruct (is_worth_cutting _ _ _)|];
      rewrite <- ?IH by easy; rearrange.
  Qed.

  Theorem cut_box_law x y t : box_of p x y <+> tally_space t ~> tally_space (cut_box x y t).
  Proof.
    unfold cut_box.
    destruct (is_positive x) eqn:X, (is_positive y) eqn:Y; cbn [andb]; try rearrange.
    destruct (below y x); rewrite <- cut_cells_law by easy; [|reflexivity].
    unfold box_of. now rewrite box_turned.
  Qed.

  Theorem cut_sides_law turns group : forall s t,
    sides_space p s <+> tally_space t ~> tally_space (cut_sides turns group s t).
  Proof.
    induction turns as [|turns IH]; intros s t; cbn [cut_sides]; [rearrange|].
    destruct (less_law zero (steps s)) as [Steps|]; [rewrite zero_law in Steps|rearrange].
    destruct (part_sides p s _) as [earlier last] eqn:Parted.
    destruct (merge_sides p last) as [[w l]|] eqn:Merged; [|rearrange].
    apply part_sides_law in Parted as [_ ->]; [|lia]. rewrite (merge_sides_law _ _ _ _ Merged).
    rewrite <- IH, <- cut_box_law. rearrange.
  Qed.
End Cells.

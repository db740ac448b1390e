(** The side boxes of a row, kept as one entry. *)
From Coq Require Import Bool Reals Lra Lia.
From Squarepack Require Import Statement Space Box Row Whole Fraction Length.

(** The row's box has this [breadth]. Its first piece takes up 1/[across] across the row and
    1/[along] along it, and there are [steps] pieces. *)
Record sides := { breadth : fraction; across : whole; along : whole; steps : whole }.

Section Sides.
  Variable p : problem.

  Definition box_of (x y : fraction) : space := box p (value x) (value y).

  Definition sides_space (s : sides) : space :=
    staircase p (value (breadth s)) (to_Z (across s)) (to_Z (along s)) (to_Z (steps s)).

  Local Open Scope whole_scope.

  (** The first j side boxes, and the others. *)
  Definition part_sides (s : sides) (j : whole) : sides * sides :=
    let j := clamp j (steps s) in
    let skipped := j * whole_step p in
    (Build_sides (breadth s) (across s) (along s) j,
     Build_sides (breadth s) (across s + skipped) (along s + skipped) (steps s - j)).

  (** The one box that the side boxes contain, by its extents across the row and along it. *)
  Definition merge_sides (s : sides) : option (fraction * fraction) :=
    if is_proper (breadth s) && (zero <? across s) && (zero <? steps s) then
      Some (minus_down (breadth s) (over one (across s)),
            over (steps s) (along s + (steps s - one) * whole_step p))
    else None.

  Lemma part_sides_law s j first others :
    part_sides s j = (first, others) -> (0 <= to_Z (steps s))%Z ->
    (0 <= to_Z (steps others))%Z /\ sides_space s ~> sides_space first <+> sides_space others.
  Proof.
    intros [= <- <-] ?. unfold sides_space. cbn [breadth across along steps]. as_integers.
    split; [lia|]. apply staircase_parted. lia.
  Qed.

  Lemma merge_sides_law s w l : merge_sides s = Some (w, l) -> sides_space s ~> box_of w l.
  Proof.
    unfold merge_sides. destruct (is_proper _) eqn:Proper; [apply is_proper_law in Proper|easy].
    destruct (less_law zero (across s)) as [Across|], (zero <? steps s); try easy.
    intros [= <- <-]. rewrite zero_law in Across. unfold box_of.
    destruct (unit_law _ Across) as [Unit Value], (minus_down_law _ _ Proper Unit) as [_ Width].
    unfold sides_space. rewrite staircase_merged. apply box_smaller; [now rewrite Value in Width|].
    unfold value, to_R. cbn [numerator denominator]. as_integers. apply Rle_refl.
  Qed.
End Sides.

(** The whole checker, and the theorem that it accepts only what is true. *)
From Coq Require Import Bool List ZArith Reals Lra Lia.
From Squarepack Require Import Statement Space Box Row Grid Shelves.
From Squarepack Require Import Whole Table Fraction Length Plan Sides Cells Stock Placed Machine.
From Squarepack Require Import Sweep Container Strip.
Import ListNotations.

(** A certificate's end. Its run ends with piece [last], and it claims that the pieces before
    [tail_from] fit in the container. The box named [shelf_box] is for the shelves, unless that is
    0. The tail goes in a strip of area [excess]. *)
Record claim := {
  last : whole;
  tail_from : whole;
  shelf_box : whole;
  strip_along_y : bool;
  excess : fraction
}.

(** What it means that a claim is true. *)
Definition is_true (p : problem) (c : claim) : Prop :=
  let M := to_Z (tail_from c) in
  fit_up_to p (M - 1) /\
  all_fit_with_excess p (value (excess c)) /\
  (p = Rectangles -> (3 <= M)%Z -> all_fit p (1 + 1 / IZR M) (1 + 1 / IZR M)).

Inductive shortfall :=
| Piece_missing (n : whole)
| Shelves_not_free
| Too_little_room
| Excess_too_small.

Section Checker.
  Variable p : problem.
  Variable plan : plan.
  Local Open Scope whole_scope.

  Definition start : state := Build_state [] (first_stock (exact_width p) (height_below p)).

  Definition take_shelves (name n : whole) (st : stock) : option (fraction * stock) :=
    if name =? zero then Some (over zero one, st)
    else match take_box p name true st with
         | Some (w, l, others) => Some (shelf_room w l n, others)
         | None => None
         end.

  (** Checks the claim once every row is laid. The shelves' box is taken before the others are cut,
      so it gives no cells. *)
  Definition finish (s : state) (c : claim) : result unit shortfall :=
    let n := first_missing p (placed s) in
    if negb ((one <? n) && (last c <? n)) then Refused (Piece_missing n) else
    match take_shelves (shelf_box c) n (free s) with
    | None => Refused Shelves_not_free
    | Some (room, others) =>
        let bands := entries (cut_all p plan others) in
        match sweep_bands p bands (tail_from c) (Build_sweep n zero room) with
        | None => Refused Too_little_room
        | Some _ =>
            if excess_is_enough p (strip_along_y c) (tail_from c) (excess c) then Done tt
            else Refused Excess_too_small
        end
    end.

  Local Close Scope whole_scope.

  (** The states that rows lead to. It does not matter where the rows come from. *)
  Inductive reached : state -> Prop :=
  | at_start : reached start
  | after_row s r next : reached s -> lay p plan s r = Done next -> reached next.

  Lemma start_law : container p ~> state_space p start.
  Proof.
    destruct (width_law p) as (_ & _ & _ & Width & _), (height_law p) as (_ & _ & _ & Height & _).
    unfold state_space, container. cbn [start placed free].
    rewrite (box_smaller p _ _ _ _ Width Height), <- first_stock_law.
    rewrite <- (pieces_fewer none (in_runs p [])) by now intros n ?%Exists_nil.
    apply add_nothing_first.
  Qed.

  Lemma reached_law s : reached s -> container p ~> state_space p s.
  Proof.
    induction 1 as [|s r next _ -> Laid]; [apply start_law|apply (lay_law _ _ _ _ _ Laid)].
  Qed.

  Lemma take_shelves_law name n st room others :
    take_shelves name n st = Some (room, others) -> (0 < to_Z n)%Z ->
    proper room /\ stock_space p st ~> shelves p (1 / to_R n) (value room) <+> stock_space p others.
  Proof.
    unfold take_shelves. destruct (name =? zero)%whole.
    - intros [= <- <-] _. destruct nought_law as [? ->]. split; [easy|].
      rewrite <- (no_shelves p nothing). apply add_nothing_first.
    - destruct (take_box _ _ _ _) as [[[w l] rest]|] eqn:Taken; [|easy]. intros [= <- <-] ?.
      apply take_box_law in Taken as (? & ? & ->).
      now destruct (shelf_room_law p w l n) as [? ->].
  Qed.

  Lemma finish_law s c : finish s c = Done tt ->
    state_space p s ~> pieces (before p (to_Z (tail_from c))) /\
    excess_is_enough p (strip_along_y c) (tail_from c) (excess c) = true.
  Proof.
    unfold finish. destruct (first_missing_law p (placed s)) as [Piece Covered].
    set (n := first_missing p (placed s)) in *.
    destruct (less_law one n) as [Large|], (last c <? n)%whole; try easy. rewrite one_law in Large.
    destruct (take_shelves _ _ _) as [[room others]|] eqn:Taken; [|easy].
    destruct (sweep_bands _ _ _ _) as [swept|] eqn:Swept; [|easy].
    destruct (excess_is_enough _ _ _ _); [intros _|easy]. split; [|easy].
    apply take_shelves_law in Taken as [Room Taken]; [|lia].
    rewrite <- (sweep_bands_law _ _ _ _ _ Swept) by easy.
    unfold state_space, sweep_space. cbn [next spare Sweep.room].
    rewrite Taken, (cut_all_law p plan), (pieces_fewer _ _ Covered), zero_law.
    change (cells p (to_Z n) 0) with nothing. unfold tally_space. rearrange.
  Qed.

  Theorem checker_is_sound s c : reached s -> finish s c = Done tt -> is_true p c.
  Proof.
    intros Before%reached_law [Finished Excess]%finish_law. rewrite Finished in Before.
    repeat split.
    - apply box_fit. etransitivity; [exact Before|]. apply pieces_fewer.
      intros n [? ?]. split; [easy|lia].
    - now apply (excess_is_enough_law _ _ _ _ Before Excess).
    - intros -> ?. now apply two_arms.
  Qed.
End Checker.

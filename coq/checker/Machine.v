(** Laying a certificate's rows, one after another. *)
From Coq Require Import Bool List Reals Lra Lia.
From Squarepack Require Import Statement Space Box Row.
From Squarepack Require Import Whole Fraction Length Plan Sides Stock Placed.

(** The row is [count] pieces from [piece] on, in the box of that name. The first of them is this
    [placement]. docs/certificates.md explains the three flags. *)
Record row := {
  piece : whole;
  count : whole;
  placement : whole;
  box_name : whole;
  upright : bool;
  long_across : bool;
  recut : bool
}.

Inductive result (A Why : Type) := Done (a : A) | Refused (why : Why).
Arguments Done {A Why}.
Arguments Refused {A Why}.

Inductive fault := Not_a_row | Box_not_free | Too_wide | Too_long.

Record state := { placed : runs; free : stock }.

Section Machine.
  Variable p : problem.
  Variable plan : plan.

  (** The pieces so far, the free boxes and the cells, all clear of each other. *)
  Definition state_space (s : state) : space :=
    pieces (in_runs p (placed s)) <+> stock_space p (free s).

  Local Open Scope whole_scope.

  Definition is_a_row (r : row) : bool :=
    (zero <? piece r) && (if recut r then count r =? one else zero <? count r).

  (** The row's first piece takes up 1/a across it and 1/b along it. *)
  Definition denominators (r : row) : whole * whole :=
    let short := piece r + whole_oblong p in
    if long_across r then (piece r, short) else (short, piece r).

  Definition rest_name (r : row) : whole := two * (placement r + count r).

  (** Adds what a row leaves of the box w by l. *)
  Definition add_leavings (r : row) (w l rest : fraction) (a b : whole) (st : stock) : stock :=
    let side_name := rest_name r - one in
    if recut r then
      let gap := less_unit w a in
      add_box plan (rest_name r) (upright r) (over one a) rest rest
        (add_box plan side_name (upright r) gap l gap st)
    else
      add_box plan (rest_name r) (upright r) w rest rest
        (add_sides p plan side_name (upright r) (Build_sides w a b (count r)) (piece r) st).

  Definition lay (s : state) (r : row) : result state fault :=
    if negb (is_a_row r) then Refused Not_a_row else
    match take_box p (box_name r) (upright r) (free s) with
    | None => Refused Box_not_free
    | Some (w, l, others) =>
        let (a, b) := denominators r in
        if below w (over one a) then Refused Too_wide else
        match less_row most_turns (whole_step p) l b (count r) with
        | None => Refused Too_long
        | Some rest =>
            if is_negative rest then Refused Too_long else
            Done (Build_state (add_run p (piece r) (count r) (placed s))
                              (add_leavings r w l rest a b others))
        end
    end.

  Local Close Scope whole_scope.

  Lemma is_a_row_law r : is_a_row r = true ->
    (0 < to_Z (piece r) /\ 0 < to_Z (count r) /\ (recut r = true -> to_Z (count r) = 1))%Z.
  Proof.
    unfold is_a_row.
    destruct (less_law zero (piece r)), (recut r), (equal_law (count r) one),
      (less_law zero (count r)); as_integers; lia.
  Qed.

  Lemma denominators_law r a b :
    denominators r = (a, b) -> (0 < to_Z (piece r))%Z -> lies p (to_Z (piece r)) (to_Z a) (to_Z b).
  Proof.
    unfold denominators, lies. destruct (long_across r); intros [= <- <-]; as_integers; lia.
  Qed.

  Lemma add_leavings_law r w l rest a b st :
    is_a_row r = true -> denominators r = (a, b) -> proper w -> 1 / to_R a <= value w ->
    0 <= value rest <= value l - row_length p (to_Z b) (to_Z (count r)) ->
    box_of p w l <+> stock_space p st ~>
    pieces (run p (to_Z (piece r)) (to_Z (count r))) <+>
    stock_space p (add_leavings r w l rest a b st).
  Proof.
    intros (Piece & Count & Single)%is_a_row_law Lies%denominators_law Proper Wide Long; [|easy].
    destruct (lies_positive _ _ _ _ Lies) as [Across _].
    unfold add_leavings. destruct (recut r).
    - rewrite <- !add_box_law, Single in * by easy. unfold box_of.
      rewrite (proj2 (less_unit_law w a Proper Across)), (proj2 (unit_law a Across)).
      rewrite (lay_recut p _ _ _ _ _ _ Lies Wide Long). unfold to_R. rearrange.
    - apply Z.lt_le_incl in Count. rewrite <- add_box_law, <- add_sides_law by easy.
      unfold box_of, sides_space. cbn [breadth across along steps].
      rewrite (lay_row p _ _ _ _ _ _ _ Count Lies Wide Long). rearrange.
  Qed.

  Theorem lay_law s r next : lay s r = Done next -> state_space s ~> state_space next.
  Proof.
    unfold lay. destruct (is_a_row r) eqn:Is_row; [cbn [negb]|easy].
    destruct (take_box _ _ _ _) as [[[w l] others]|] eqn:Taken; [|easy].
    destruct (denominators r) as [a b] eqn:Piece.
    destruct (below w _) eqn:Wide; [easy|].
    destruct (less_row _ _ _ _ _) as [rest|] eqn:Long; [|easy].
    destruct (is_negative rest) eqn:Sign; [easy|]. intros [= <-].
    destruct (is_a_row_law r Is_row) as [Lies%(denominators_law r a b Piece) _].
    destruct (lies_positive _ _ _ _ Lies) as [[Unit Value]%unit_law Along].
    apply take_box_law in Taken as (Width & Length & Taken).
    apply below_law in Wide; [rewrite Value in Wide|easy..].
    apply less_row_law in Long as [Rest Long]; [|easy..].
    apply (is_negative_law _ Rest) in Sign.
    unfold state_space. cbn [placed free].
    rewrite Taken, (add_leavings_law r w l rest a b), <- add_run_law by easy. rearrange.
  Qed.
End Machine.

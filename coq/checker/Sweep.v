(** Finding places for the pieces after the run. Each takes a cell if one is spare that holds it,
    and otherwise goes on the shelves of Lemma C. *)
From Coq Require Import Bool List ZArith Reals Lra Lia Psatz.
From Squarepack Require Import Statement Space Box Harmonic Row Grid Shelves.
From Squarepack Require Import Whole Fraction Length Sides Cells Placed.
Import ListNotations.

(** Every piece before [next] has its place. So many cells are [spare] and hold piece [next], and
    the shelves have [room] for so much more area. *)
Record sweep := { next : whole; spare : whole; room : fraction }.

Section Sweep.
  Variable p : problem.

  Definition sweep_space (s : sweep) : space :=
    pieces (before p (to_Z (next s))) <+> cells p (to_Z (next s)) (to_Z (spare s)) <+>
    shelves p (1 / to_R (next s)) (value (room s)).

  Definition is_sound (s : sweep) : Prop :=
    is_piece p (to_Z (next s)) /\ (1 < to_Z (next s))%Z /\ proper (room s).

  Local Open Scope whole_scope.

  (** The room on shelves in the box w by l, for the pieces from n on. *)
  Definition shelf_room (w l : fraction) (n : whole) : fraction :=
    let x := less_unit w n in
    let y := less_unit l n in
    if is_positive x && is_positive y then times x y else over zero one.

  (** This bounds the area of the squares from a up to but not including b. *)
  Definition area_between (a b : whole) : fraction :=
    let d := whole_step p in over (four * (b - a)) (d * (two * a - d) * (two * b - d)).

  (** Finds places for the pieces before [limit], unless the shelves fill up. *)
  Definition sweep_to (limit : whole) (s : sweep) : option sweep :=
    if next s <? limit then
      let d := whole_step p in
      let total := (limit - one - next s) / d + one in
      let used := clamp (spare s) total in
      let after := next s + total * d in
      let left := minus_down (room s) (area_between (next s + used * d) after) in
      if is_negative left then None else Some (Build_sweep after (spare s - used) left)
    else Some s.

  Fixpoint sweep_bands (bands : list (whole * whole)) (limit : whole) (s : sweep) : option sweep :=
    match bands with
    | [] => sweep_to limit s
    | (k, more) :: later =>
        if (zero <? k) && (k <? limit) then
          match sweep_to k s with
          | Some s => sweep_bands later limit (Build_sweep (next s) (more + spare s) (room s))
          | None => None
          end
        else sweep_bands later limit s
    end.

  Local Close Scope whole_scope.

  Lemma shelf_room_law w l n : proper w -> proper l -> (0 < to_Z n)%Z ->
    proper (shelf_room w l n) /\ box_of p w l ~> shelves p (1 / to_R n) (value (shelf_room w l n)).
  Proof.
    intros Width Length Positive. unfold shelf_room. destruct (_ && _) eqn:Both.
    - apply andb_prop in Both as [[X ?]%is_positive_law [Y ?]%is_positive_law].
      destruct (times_law _ _ X Y) as [? ->]. split; [easy|].
      rewrite (proj2 (less_unit_law w n Width Positive)) in *.
      rewrite (proj2 (less_unit_law l n Length Positive)) in *.
      pose proof (inverse_positive (to_R n) (IZR_lt _ _ Positive)). apply lemma_C; lra.
    - destruct nought_law as [? ->]. split; [easy|apply no_shelves].
  Qed.

  Lemma area_between_law a b : (1 < to_Z a)%Z -> (1 < to_Z b)%Z ->
    stands_for (area_between a b) (area_from p (to_Z a) - area_from p (to_Z b)).
  Proof.
    intros ?%IZR_lt ?%IZR_lt. assert (1 <= IZR (step p) <= 2) by (destruct p; cbn; lra).
    unfold stands_for, proper, value, area_between, area_from, four. cbn [numerator denominator].
    as_reals. split; [repeat apply Rmult_lt_0_compat|field]; lra.
  Qed.

  (** Of the next [total] pieces, the first [used] take cells, and the others go on the shelves. *)
  Lemma one_stretch n spare_cells used total area left :
    is_piece p n -> (1 < n)%Z -> (0 <= used <= Z.max 0 spare_cells)%Z -> (used <= total)%Z ->
    let middle := (n + used * step p)%Z in
    let after := (n + total * step p)%Z in
    0 <= left <= area - (area_from p middle - area_from p after) ->
    pieces (before p n) <+> cells p n spare_cells <+> shelves p (1 / IZR n) area ~>
    pieces (before p after) <+> cells p after (spare_cells - used) <+>
    shelves p (1 / IZR after) left.
  Proof.
    intros Piece ? Used ? middle after Left. pose proof (step_positive p).
    assert (After : (middle + (total - used) * step p = after)%Z) by lia.
    destruct (shelve_run p (total - used) ltac:(lia) middle area left) as [_ Shelved];
      rewrite ?After in *; [nia|easy|].
    rewrite (cells_apart p n _ used Used), (fill_cells p used), (cells_smaller p n after) by nia.
    rewrite (shelves_smaller p _ area (1 / IZR middle) area), Shelved;
      [|apply inverse_falls; [apply IZR_lt|apply IZR_le]; nia|lra].
    rewrite <- (pieces_together (before p n) (run p n total) (before p after))
      by (intros m; now apply before_or_in_run).
    rewrite <- (join_runs p n used total). fold middle. rearrange.
  Qed.

  Lemma sweep_to_law limit s s' : sweep_to limit s = Some s' -> is_sound s ->
    is_sound s' /\ (to_Z limit <= to_Z (next s'))%Z /\ sweep_space s ~> sweep_space s'.
  Proof.
    unfold sweep_to. destruct (less_law (next s) limit); [|now intros [= <-]].
    set (total := (_ / _ + one)%whole). set (used := clamp _ _).
    destruct (is_negative _) eqn:Sign; [easy|]. intros [= <-] (Piece & Large & Room).
    pose proof (step_positive p).
    assert (Total : (0 < to_Z total /\ to_Z limit <= to_Z (next s) + to_Z total * step p)%Z).
    { unfold total. as_integers. Z.div_mod_to_equations. nia. }
    assert (Used : (0 <= to_Z used <= Z.max 0 (to_Z (spare s)) /\ to_Z used <= to_Z total)%Z).
    { unfold used. rewrite clamp_law. lia. }
    clearbody used total.
    destruct (area_between_law (next s + used * whole_step p) (next s + total * whole_step p))
      as [Area Value]; [as_integers; nia..|].
    destruct (minus_down_law _ _ Room Area) as [Proper Left].
    apply (is_negative_law _ Proper) in Sign. rewrite Value in Left.
    unfold is_sound, sweep_space, to_R. cbn [next spare room]. as_integers. repeat split.
    - apply later_piece; [easy|lia].
    - nia.
    - easy.
    - easy.
    - now apply one_stretch.
  Qed.

  Theorem sweep_bands_law bands limit last : forall s,
    sweep_bands bands limit s = Some last -> is_sound s ->
    each (band_space p) bands <+> sweep_space s ~> pieces (before p (to_Z limit)).
  Proof.
    induction bands as [|[k more] later IH]; intros s; cbn [sweep_bands each fold_right].
    - intros Swept (_ & ? & ->)%(sweep_to_law _ _ _ Swept). unfold sweep_space.
      rewrite <- (pieces_fewer (before p (to_Z (next last))) (before p (to_Z limit))); [rearrange|].
      intros m [? ?]. split; [easy|lia].
    - fold (each (band_space p) later). destruct (_ && _) eqn:Useful.
      + destruct (less_law zero k) as [Band|]; [rewrite zero_law in Band|easy].
        destruct (sweep_to k s) as [s'|] eqn:Swept; [|easy].
        intros Later (Sound & ? & ->)%(sweep_to_law _ _ _ Swept).
        rewrite <- (IH _ Later Sound). unfold sweep_space. cbn [next spare room].
        change (band_space p (k, more)) with (cells p (to_Z k) (to_Z more)).
        rewrite add_law, <- cells_together, (cells_smaller p (to_Z k) (to_Z (next s'))) by easy.
        rearrange.
      + intros Later Sound. rewrite <- (IH _ Later Sound). rearrange.
  Qed.
End Sweep.

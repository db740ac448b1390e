(** Which pieces have been placed. They are a list of runs, the latest first, each given by its
    first piece and its count. Without swaps there is just one. *)
From Coq Require Import Bool List ZArith Reals Lia.
From Squarepack Require Import Statement Space Row Whole Length.
Import ListNotations.

Definition runs : Type := list (whole * whole).

Section Placed.
  Variable p : problem.

  Definition in_runs (placed : runs) (m : Z) : Prop :=
    Exists (fun '(n, count) => run p (to_Z n) (to_Z count) m) placed.

  (** The problem's pieces before piece n. *)
  Definition before (n m : Z) : Prop := is_piece p m /\ (m < n)%Z.

  Local Open Scope whole_scope.

  Definition add_run (n count : whole) (placed : runs) : runs :=
    match placed with
    | (first, so_far) :: earlier =>
        if first + so_far * whole_step p =? n then (first, so_far + count) :: earlier
        else (n, count) :: placed
    | [] => [(n, count)]
    end.

  (** Goes past a run if it starts with piece [next]. *)
  Definition pass_run (run : whole * whole) (next : whole) : whole :=
    let (n, count) := run in
    if (n =? next) && (zero <? count) then n + count * whole_step p else next.

  Fixpoint pass_runs (turns : nat) (placed : runs) (next : whole) : whole :=
    match turns with
    | O => next
    | S turns =>
        let further := fold_right pass_run next placed in
        if further =? next then next else pass_runs turns placed further
    end.

  Definition first_missing (placed : runs) : whole :=
    pass_runs most_turns placed (of_Z (first_piece p)).

  Local Close Scope whole_scope.

  Theorem add_run_law n count placed :
    pieces (run p (to_Z n) (to_Z count)) <+> pieces (in_runs placed) ~>
    pieces (in_runs (add_run n count placed)).
  Proof.
    apply pieces_together. intros m. unfold in_runs, add_run.
    destruct placed as [|[first so_far] earlier]; [now rewrite Exists_cons|].
    destruct (equal_law (first + so_far * whole_step p) n) as [<-|]; rewrite !Exists_cons; [|easy].
    as_integers. intros [[|Later]%(run_parts p _ (to_Z so_far))|]; auto.
    rewrite Z.add_simpl_l in Later. auto.
  Qed.

  Lemma piece_by_steps n : is_piece p n <-> exists j, (0 <= j /\ n = first_piece p + j * step p)%Z.
  Proof.
    split.
    - exists ((n - first_piece p) / step p)%Z.
      destruct p; cbn [is_piece first_piece step] in *; Z.div_mod_to_equations; lia.
    - intros (j & ?). destruct p; cbn [is_piece first_piece step] in *; Z.div_mod_to_equations; lia.
  Qed.

  Lemma later_piece n count : is_piece p n -> (0 <= count)%Z -> is_piece p (n + count * step p).
  Proof. rewrite !piece_by_steps. intros (j & ?) ?. exists (j + count)%Z. lia. Qed.

  Lemma before_or_in_run n count m :
    is_piece p n -> before (n + count * step p) m -> before n m \/ run p n count m.
  Proof.
    intros (i & ?)%piece_by_steps [Piece ?]. destruct (Z_lt_ge_dec m n); [now left|right].
    apply piece_by_steps in Piece as (j & ?). pose proof (step_positive p). exists (j - i)%Z. nia.
  Qed.

  Definition all_before (placed : runs) (next : whole) : Prop :=
    is_piece p (to_Z next) /\ subset (before (to_Z next)) (in_runs placed).

  Lemma pass_run_law placed one_run next :
    In one_run placed -> all_before placed next -> all_before placed (pass_run one_run next).
  Proof.
    destruct one_run as [n count]. intros Listed [Piece Covered]. unfold pass_run.
    destruct (equal_law n next) as [Same|], (less_law zero count); try easy.
    unfold all_before. cbn [andb]. as_integers. rewrite <- Same in *.
    split; [apply later_piece; [easy|lia]|].
    intros m [|]%before_or_in_run; [auto| |easy]. apply Exists_exists. now exists (n, count).
  Qed.

  Lemma pass_runs_law turns placed : forall next,
    all_before placed next -> all_before placed (pass_runs turns placed next).
  Proof.
    induction turns as [|turns IH]; intros next Before; cbn [pass_runs]; [easy|].
    destruct (_ =? next)%whole; [easy|]. apply IH.
    assert (Pass : forall some, incl some placed ->
                   all_before placed (fold_right pass_run next some)).
    { induction some as [|one_run others]; [easy|]. intros [? ?]%incl_cons_inv. cbn [fold_right].
      apply pass_run_law; auto. }
    apply Pass, incl_refl.
  Qed.

  Theorem first_missing_law placed : all_before placed (first_missing placed).
  Proof.
    apply pass_runs_law. unfold all_before. as_integers. split; [now destruct p|].
    intros m [(j & ?)%piece_by_steps ?]. pose proof (step_positive p). nia.
  Qed.
End Placed.

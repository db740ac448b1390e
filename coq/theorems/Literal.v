(** A certificate as a term of Coq, so that the checker can run with no extraction.

    to_coq.ml writes such terms. Neither it nor the decoding here has to be trusted, since the
    checker is sound for any rows. *)
From Coq Require Import List ZArith Uint63 PArray.
From Squarepack Require Import Statement Whole Plan Length Machine Checker.
Import ListNotations.

(** Some rows that follow each other with no jump. Each has two words: 32 times its count plus its
    flags, as in a certificate of version 4, and the name of its box. *)
Record batch := { first_index : int; first_placement : int; words : array int }.

Record certificate := { its_plan : plan; batches : list batch; its_claim : claim }.

Definition decode_row (n placement : whole) (head name : int) : row :=
  Build_row n (of_word (head >> 5)) placement (of_word name) (bit head 0) (bit head 1) (bit head 4).

Section Running.
  Variable p : problem.

  Fixpoint decode_rows (turns : nat) (words : array int) (i : int) (n placement : whole)
    : list row :=
    match turns with
    | O => []
    | S turns =>
        if (i <? PArray.length words)%uint63 then
          let r := decode_row n placement words.[i] words.[i + 1] in
          r :: decode_rows turns words (i + 2) (n + count r * whole_step p) (placement + count r)
        else []
    end.

  Definition rows_of (b : batch) : list row :=
    decode_rows most_turns (words b) 0 (of_word (first_index b)) (of_word (first_placement b)).

  Fixpoint lay_rows (plan : plan) (rows : list row) (s : state) : option state :=
    match rows with
    | [] => Some s
    | r :: later => match lay p plan s r with Done s => lay_rows plan later s | _ => None end
    end.

  Fixpoint accepts_from (plan : plan) (c : claim) (batches : list batch) (s : state) : bool :=
    match batches with
    | [] => match finish p plan s c with Done _ => true | _ => false end
    | b :: later =>
        match lay_rows plan (rows_of b) s with
        | Some s => accepts_from plan c later s
        | None => false
        end
    end.

  Definition accepts (c : certificate) : bool :=
    accepts_from (its_plan c) (its_claim c) (batches c) (start p).

  Lemma lay_rows_law plan rows last : forall s,
    lay_rows plan rows s = Some last -> reached p plan s -> reached p plan last.
  Proof.
    induction rows as [|r later IH]; intros s; cbn [lay_rows]; [now intros [= <-]|].
    destruct (lay p plan s r) as [next|] eqn:Laid; [|easy].
    intros Later Reached. apply (IH next Later), (after_row _ _ s r next Reached Laid).
  Qed.

  Theorem accepts_law c : accepts c = true -> is_true p (its_claim c).
  Proof.
    unfold accepts. generalize (start p), (at_start p (its_plan c)).
    induction (batches c) as [|b later IH]; intros s Reached; cbn [accepts_from].
    - destruct (finish _ _ _ _) as [[]|] eqn:Finished; [intros _|easy].
      apply (checker_is_sound _ _ _ _ Reached Finished).
    - destruct (lay_rows _ _ s) as [next|] eqn:Laid; [|easy].
      apply IH, (lay_rows_law _ _ _ _ Laid Reached).
  Qed.
End Running.

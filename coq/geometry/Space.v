(** Free space, without coordinates. A space is known by the sets of pieces that it holds.

    [A <+> B] is two spaces that are clear of each other. [A ~> B], read "A gives B", says that
    whatever B holds, A holds too. The rest of the proof is a chain of such steps, from the
    container to the pieces. *)
From Coq Require Import ZArith List Permutation.
From Coq Require Export Morphisms Setoid.
Import ListNotations.

Definition subset (P Q : Z -> Prop) : Prop := forall n, P n -> Q n.
Definition none : Z -> Prop := fun _ => False.

Record space := {
  holds : (Z -> Prop) -> Prop;
  holds_none : holds none;
  holds_fewer : forall P Q, holds Q -> subset P Q -> holds P
}.

Definition gives (A B : space) : Prop := forall P, holds B P -> holds A P.
Infix "~>" := gives (at level 70).

(** The space that some pieces take up holds just them. *)
Definition pieces (chosen : Z -> Prop) : space.
Proof. refine {| holds P := subset P chosen |}; firstorder. Defined.

Definition nothing : space := pieces none.

Definition both (A B : space) : space.
Proof.
  refine {| holds P := exists P1 P2, holds A P1 /\ holds B P2 /\ forall n, P n -> P1 n \/ P2 n |}.
  - exists none, none. auto using holds_none.
  - intros P Q (P1 & P2 & ? & ? & ?) ?. exists P1, P2. auto.
Defined.
Infix "<+>" := both (at level 60, right associativity).

(** A space that can be used in any one of several ways. *)
Definition any_of (way : space -> Prop) : space.
Proof.
  refine {| holds P := exists A, (A = nothing \/ way A) /\ holds A P |}.
  - exists nothing. auto using holds_none.
  - intros P Q (A & ? & ?) ?. eauto using holds_fewer.
Defined.

Definition each {X} (space_of : X -> space) (xs : list X) : space :=
  fold_right (fun x others => space_of x <+> others) nothing xs.

Global Instance gives_in_a_chain : PreOrder gives.
Proof. split; unfold Reflexive, Transitive, gives; auto. Qed.

Global Instance both_give : Proper (gives ==> gives ==> gives) both.
Proof. intros A A' ? B B' ? P (P1 & P2 & ? & ? & ?). exists P1, P2. auto. Qed.

Lemma gives_nothing A : A ~> nothing.
Proof. intros P Empty. apply (holds_fewer A P none (holds_none A) Empty). Qed.

Lemma add_nothing A : A ~> A <+> nothing.
Proof. intros P (P1 & P2 & Held & Empty & ?). apply (holds_fewer A P P1 Held). firstorder. Qed.

Lemma keep_first A B : A <+> B ~> A.
Proof. intros P ?. exists P, none. auto using holds_none. Qed.

Lemma exchange A B : A <+> B ~> B <+> A.
Proof. intros P (P1 & P2 & ? & ? & Cover). exists P2, P1. repeat split; firstorder. Qed.

Lemma add_nothing_first A : A ~> nothing <+> A.
Proof. rewrite <- exchange. apply add_nothing. Qed.

Lemma group_later A B C : (A <+> B) <+> C ~> A <+> B <+> C.
Proof.
  intros P (PA & Q & ? & (PB & PC & ? & ? & Inner) & Outer).
  exists (fun n => PA n \/ PB n), PC. repeat split; [now exists PA, PB|easy|].
  intros n Chosen. destruct (Outer n Chosen) as [|Later]; [|destruct (Inner n Later)]; auto.
Qed.

Lemma group_earlier A B C : A <+> B <+> C ~> (A <+> B) <+> C.
Proof. now rewrite exchange, group_later, exchange, group_later, exchange. Qed.

(** The tactic [rearrange] proves [A ~> B] where B has some of the terms of A, in any order. It
    brings each term of B to the front of A in turn. *)
Lemma front_of_first A B X rest : A ~> X <+> rest -> A <+> B ~> X <+> rest <+> B.
Proof. intros ->. apply group_later. Qed.

Lemma front_of_second A B X rest : B ~> X <+> rest -> A <+> B ~> X <+> rest <+> A.
Proof. rewrite (exchange A). apply front_of_first. Qed.

Lemma one_term_done A X rest later : A ~> X <+> rest -> rest ~> later -> A ~> X <+> later.
Proof. now intros -> ->. Qed.

Ltac bring_to_front :=
  lazymatch goal with
  | |- ?X ~> ?X <+> _ => apply add_nothing
  | |- _ <+> _ ~> _ =>
      (apply front_of_first; bring_to_front) || (apply front_of_second; bring_to_front)
  end.

Ltac rearrange :=
  lazymatch goal with
  | |- _ ~> nothing => apply gives_nothing
  | |- _ ~> (?X <+> ?Y) <+> ?Z => transitivity (X <+> Y <+> Z); [rearrange|apply group_earlier]
  | |- _ ~> nothing <+> ?X => transitivity X; [rearrange|apply add_nothing_first]
  | |- _ ~> _ <+> _ => eapply one_term_done; [bring_to_front|rearrange]
  | |- _ ~> ?X => transitivity (X <+> nothing); [rearrange|apply keep_first]
  end.

Lemma pieces_fewer (P Q : Z -> Prop) : (forall n, Q n -> P n) -> pieces P ~> pieces Q.
Proof. firstorder. Qed.

Lemma pieces_together (P Q R : Z -> Prop) :
  (forall n, R n -> P n \/ Q n) -> pieces P <+> pieces Q ~> pieces R.
Proof. intros ? chosen ?. exists P, Q. firstorder. Qed.

Lemma one_way (way : space -> Prop) A : way A -> any_of way ~> A.
Proof. intros ? P ?. exists A. auto. Qed.

(** To give a choice of ways, it is enough to give each of them. *)
Lemma every_way (way : space -> Prop) A B :
  A ~> B -> (forall X, way X -> A ~> B <+> X) -> A ~> B <+> any_of way.
Proof.
  intros Alone Each P (P1 & P2 & ? & (X & [->|Way] & ?) & ?).
  - apply Alone, add_nothing. now exists P1, P2.
  - apply (Each X Way). now exists P1, P2.
Qed.

Lemma every_way_alone (way : space -> Prop) A : (forall X, way X -> A ~> X) -> A ~> any_of way.
Proof.
  intros Each P (X & [->|Way] & ?); [now apply gives_nothing|now apply (Each X)].
Qed.

Lemma every_two_ways (way1 way2 : space -> Prop) A :
  (forall X1 X2, X1 = nothing \/ way1 X1 -> X2 = nothing \/ way2 X2 -> A ~> X1 <+> X2) ->
  A ~> any_of way1 <+> any_of way2.
Proof.
  intros Each P (P1 & P2 & (X1 & Way1 & ?) & (X2 & Way2 & ?) & ?).
  apply (Each X1 X2 Way1 Way2). now exists P1, P2.
Qed.

Lemma each_in_any_order {X} (space_of : X -> space) xs ys :
  Permutation xs ys -> each space_of xs ~> each space_of ys.
Proof.
  induction 1 as [|x xs ys _ IH| |xs ys zs _ IH1 _ IH2]; cbn [each fold_right].
  - reflexivity.
  - now apply both_give.
  - rearrange.
  - now rewrite IH1.
Qed.

Global Opaque both any_of.

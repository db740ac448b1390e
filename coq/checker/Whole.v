(** The checker's whole numbers. Inside Coq they are those of Bignums, and Extract.v replaces them
    with Zarith's. The other files use only the operations and the laws that stand here. *)
From Coq Require Import Bool Reals Lia.
From Coq Require Uint63.
From Coq Require Import DoubleType.
From Bignums Require Import BigZ.
Open Scope Z_scope.

Definition whole : Type := BigZ.t.
Definition to_Z (a : whole) : Z := BigZ.to_Z a.
Definition to_R (a : whole) : R := IZR (to_Z a).

Definition of_Z (a : Z) : whole := BigZ.of_Z a.
Definition add (a b : whole) : whole := BigZ.add a b.
Definition sub (a b : whole) : whole := BigZ.sub a b.
Definition mul (a b : whole) : whole := BigZ.mul a b.
Definition less (a b : whole) : bool := BigZ.ltb a b.
Definition equal (a b : whole) : bool := BigZ.eqb a b.

Definition low_word (a : whole) : Uint63.int :=
  match a with
  | BigZ.Pos (BigN.N0 word | BigN.N1 (WW _ word) | BigN.N2 (WW _ (WW _ word))
              | BigN.N3 (WW _ (WW _ (WW _ word)))) => word
  | _ => Uint63.of_Z 0
  end.

Definition of_word (word : Uint63.int) : whole := BigZ.Pos (BigN.N0 word).

(** Bignums often leaves empty words in a small quotient, which would slow every later use. *)
Definition div (a b : whole) : whole :=
  let quotient := BigZ.div a b in
  let short := of_word (low_word quotient) in
  if BigZ.eqb short quotient then short else quotient.

(** The square root only guides a choice, so it needs no law. *)
Definition square_root (a : whole) : whole := BigZ.sqrt a.

Declare Scope whole_scope.
Delimit Scope whole_scope with whole.
Bind Scope whole_scope with whole.
Infix "+" := add : whole_scope.
Infix "-" := sub : whole_scope.
Infix "*" := mul : whole_scope.
Infix "/" := div : whole_scope.
Infix "<?" := less : whole_scope.
Infix "=?" := equal : whole_scope.

Lemma of_Z_law a : to_Z (of_Z a) = a.
Proof. apply BigZ.spec_of_Z. Qed.

Lemma add_law a b : to_Z (a + b) = to_Z a + to_Z b.
Proof. apply BigZ.spec_add. Qed.

Lemma sub_law a b : to_Z (a - b) = to_Z a - to_Z b.
Proof. apply BigZ.spec_sub. Qed.

Lemma mul_law a b : to_Z (a * b) = to_Z a * to_Z b.
Proof. apply BigZ.spec_mul. Qed.

Lemma div_law a b : to_Z (a / b) = to_Z a / to_Z b.
Proof.
  unfold div, to_Z. rewrite <- BigZ.spec_div, BigZ.spec_eqb.
  set (quotient := BigZ.div a b).
  now destruct (Z.eqb_spec (BigZ.to_Z (of_word (low_word quotient))) (BigZ.to_Z quotient)).
Qed.

Lemma less_law a b : BoolSpec (to_Z a < to_Z b) (to_Z b <= to_Z a) (a <? b)%whole.
Proof. unfold less. rewrite BigZ.spec_ltb. apply Z.ltb_spec. Qed.

Lemma equal_law a b : reflect (to_Z a = to_Z b) (a =? b)%whole.
Proof. unfold equal. rewrite BigZ.spec_eqb. apply Z.eqb_spec. Qed.

Global Opaque to_Z of_Z add sub mul div less equal square_root.

(** A constant is named once, so that it is not built again at each use. *)
Definition zero : whole := of_Z 0.
Definition one : whole := of_Z 1.
Definition two : whole := of_Z 2.

Lemma zero_law : to_Z zero = 0.
Proof. apply of_Z_law. Qed.

Lemma one_law : to_Z one = 1.
Proof. apply of_Z_law. Qed.

Lemma two_law : to_Z two = 2.
Proof. apply of_Z_law. Qed.

Global Hint Rewrite zero_law one_law two_law of_Z_law add_law sub_law mul_law div_law : whole.
Global Hint Rewrite plus_IZR minus_IZR mult_IZR : real.

(** These rewrite the whole numbers in a goal and its hypotheses as integers, or as reals. *)
Ltac as_integers := autorewrite with whole in *.
Ltac as_reals := unfold to_R in *; as_integers; autorewrite with real in *.

(** The number nearest to a that lies between 0 and most. It is 0 if most is negative. *)
Definition clamp (a most : whole) : whole :=
  let least := if (a <? most)%whole then a else most in
  if (least <? zero)%whole then zero else least.

Lemma clamp_law a most : to_Z (clamp a most) = Z.max 0 (Z.min (to_Z a) (to_Z most)).
Proof.
  unfold clamp.
  destruct (less_law a most), (less_law a zero), (less_law most zero); as_integers; lia.
Qed.

Global Hint Rewrite clamp_law : whole.

(** Coq needs a bound on every loop. A loop that reaches this one gives up what is left to do. *)
Definition most_turns : nat := Pos.iter S O 1048576.
Global Opaque most_turns.

(** The words of Statement.v ask for something: there are containers in which the pieces do not
    fit, although each piece alone would. *)
From Coq Require Import Reals Lra Lia.
From Squarepack Require Import Statement.

(** In a square of side less than 5/6, the squares 1/2 and 1/3 have an inner point in common. *)
Theorem squares_need_five_sixths side : all_fit Squares side side -> 5 / 6 <= side.
Proof.
  intros (place_of & Within & Apart). apply Rnot_lt_le. intros Small.
  assert (Two : is_piece Squares 2) by easy.
  assert (Three : is_piece Squares 3) by easy.
  pose proof (Within _ Two) as Half. pose proof (Within _ Three) as Third.
  pose proof (fun x y => Apart _ _ x y Two Three) as Clear. clear Within Apart.
  destruct (place_of 2%Z) as [x2 y2 turned2], (place_of 3%Z) as [x3 y3 turned3].
  set (middle a b := (Rmax a b + Rmin (a + 1 / 2) (b + 1 / 3)) / 2).
  enough (2 = 3)%Z by easy. apply (Clear (middle x2 x3) (middle y2 y3)).
  all: unfold has_inner_point, lies_within, right, top, long_side, middle, Rmax, Rmin in *.
  all: destruct turned2, turned3; cbn in *; repeat destruct (Rle_dec _ _); lra.
Qed.

(** What it means that the pieces fit. The theorems use only the words that are defined here, so
    a reader who trusts Coq need read no other file. All lengths are real numbers. *)
From Coq Require Import Reals.
Open Scope R_scope.

(** The three problems. Each piece is known by a whole number n. *)
Inductive problem := Squares | Odd | Rectangles.

Definition is_piece (p : problem) (n : Z) : Prop :=
  match p with
  | Squares => (2 <= n)%Z
  | Odd => (3 <= n)%Z /\ (n mod 2 = 1)%Z
  | Rectangles => (1 <= n)%Z
  end.

(** Piece n is the square of side 1/n, or else the rectangle 1/n by 1/(n + 1). *)
Definition long_side (n : Z) : R := 1 / IZR n.

Definition short_side (p : problem) (n : Z) : R :=
  match p with
  | Squares | Odd => 1 / IZR n
  | Rectangles => 1 / (IZR n + 1)
  end.

(** Each problem's container. It has just the area of all the pieces, but no theorem uses that. *)
Definition width (p : problem) : R :=
  match p with Squares => 1 / 2 | Odd => 1 / 3 | Rectangles => 1 end.

Definition height (p : problem) : R :=
  match p with
  | Squares => 2 * (PI ^ 2 / 6 - 1)
  | Odd => 3 * (PI ^ 2 / 8 - 1)
  | Rectangles => 1
  end.

(** A piece is placed by its lower left corner. Its long side lies along x, unless it is turned. *)
Record place := { left : R; bottom : R; turned : bool }.

Definition right (p : problem) (n : Z) (s : place) : R :=
  left s + (if turned s then short_side p n else long_side n).

Definition top (p : problem) (n : Z) (s : place) : R :=
  bottom s + (if turned s then long_side n else short_side p n).

Definition lies_within (p : problem) (n : Z) (s : place) (w h : R) : Prop :=
  0 <= left s /\ right p n s <= w /\ 0 <= bottom s /\ top p n s <= h.

Definition has_inner_point (p : problem) (n : Z) (s : place) (x y : R) : Prop :=
  left s < x < right p n s /\ bottom s < y < top p n s.

(** The chosen pieces fit in the rectangle w by h if they can be placed so that each lies within
    it, and no two have an inner point in common. *)
Definition fit (p : problem) (chosen : Z -> Prop) (w h : R) : Prop :=
  exists place_of : Z -> place,
    (forall n, chosen n -> lies_within p n (place_of n) w h) /\
    (forall m n x y, chosen m -> chosen n ->
       has_inner_point p m (place_of m) x y -> has_inner_point p n (place_of n) x y -> m = n).

(** Every piece up to T fits in the problem's own container. *)
Definition fit_up_to (p : problem) (T : Z) : Prop :=
  fit p (fun n => is_piece p n /\ (n <= T)%Z) (width p) (height p).

(** All the infinitely many pieces fit in the rectangle w by h. *)
Definition all_fit (p : problem) (w h : R) : Prop := fit p (is_piece p) w h.

(** They all fit once one side of the container is longer, by so much that its area grows by e. *)
Definition all_fit_with_excess (p : problem) (e : R) : Prop :=
  all_fit p (width p) (height p + e / width p) \/ all_fit p (width p + e / height p) (height p).

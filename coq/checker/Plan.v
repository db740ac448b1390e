(** The choices that a certificate's plan makes: which boxes are kept, which side boxes are merged,
    and how large the cells are. docs/certificates.md gives the rules.

    Nothing is proved about them. A bad choice can only make the checker refuse a true claim. *)
From Coq Require Import List.
From Squarepack Require Import Whole Fraction.
Import ListNotations.
Local Open Scope whole_scope.

(** In an octave, the bands start at the multiples of its spacing. The last octave ends where
    its last band starts, since no band comes after that. *)
Record octave := { octave_end : whole; spacing : whole }.

Record plan := { keep : whole; from : whole; grain_cubed : whole; octaves : list octave }.

Fixpoint band_in (octaves : list octave) (n : whole) : option whole :=
  match octaves with
  | [] => None
  | octave :: later =>
      if n <? octave_end octave then Some ((n / spacing octave + one) * spacing octave)
      else band_in later n
  end.

(** The start of the first band after n. *)
Definition band_after (plan : plan) (n : whole) : option whole :=
  band_in (octaves plan) (if n <? from plan then from plan - one else n).

(** Whether an end, given by the reaches of its sides, has enough area to be cut into cells. *)
Definition is_worth_cutting (plan : plan) (reach1 reach2 : whole) : bool :=
  reach1 * reach2 <? two * grain_cubed plan.

Definition is_kept (plan : plan) (side : fraction) : bool :=
  denominator side <? numerator side * keep plan.

(** How many of a row's side boxes are too narrow to be kept. The first is w - 1/a wide. *)
Definition narrow_sides (plan : plan) (d : whole) (w : fraction) (a count : whole) : whole :=
  let spare := less_unit w (keep plan) in
  if is_positive spare then (reach spare - a) / d + one else count.

(** How many side boxes are merged into one, in a row that starts with piece n. *)
Definition group_size (plan : plan) (n : whole) : whole :=
  if zero <? grain_cubed plan then one + square_root (n * n * n / grain_cubed plan) else one.

Global Opaque band_after is_worth_cutting is_kept narrow_sides group_size.

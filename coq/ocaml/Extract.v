(** Writes the checker in OCaml, with a module for each file.

    Beyond Coq's own mapping of booleans, options, pairs and lists, it replaces the whole numbers
    and the table. These lines, and the two modules that they name, are trusted. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Squarepack Require Import Whole Table Machine Checker.

(** The whole numbers are Zarith's. *)
Extract Inlined Constant whole => "Integer.t".
Extract Inlined Constant add => "Integer.add".
Extract Inlined Constant sub => "Integer.sub".
Extract Inlined Constant mul => "Integer.mul".
Extract Inlined Constant div => "Integer.div".
Extract Inlined Constant less => "Integer.less".
Extract Inlined Constant equal => "Integer.equal".
Extract Inlined Constant square_root => "Integer.square_root".

Extract Constant of_Z => "
  let rec of_positive = function
    | Coq_xH -> Integer.one
    | Coq_xO half -> Integer.twice (of_positive half)
    | Coq_xI half -> Integer.add Integer.one (Integer.twice (of_positive half)) in
  function
  | Z0 -> Integer.zero
  | Zpos size -> of_positive size
  | Zneg size -> Integer.sub Integer.zero (of_positive size)".

(** The table is changed in place. *)
Extract Constant table "'a" => "'a Hash_table.t".
Extract Inlined Constant empty_table => "Hash_table.empty".
Extract Inlined Constant put => "Hash_table.put".
Extract Inlined Constant take => "Hash_table.take".
Extract Inlined Constant expect => "Hash_table.expect".
Extract Inlined Constant entries => "Hash_table.entries".

(** Some definitions are opaque only so that proofs do not look into them. The axioms are the
    machine integers beneath Bignums, which the Makefile leaves out of the program. *)
Set Warnings "-extraction-opaque-accessed,-extraction-axiom-to-realize".
Extraction Blacklist List String Bool.
Separate Extraction start lay finish.

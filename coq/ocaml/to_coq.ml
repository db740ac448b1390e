(* Writes the certificate on standard input as a term for Literal.v. Coq then checks it, so nothing
   here is trusted. *)

open Machine
open Checker

(* Coq reads many short arrays more easily than one long one. *)
let batch_rows : int = 4000

let whole (number : Z.t) : string = Printf.sprintf "(of_Z %s)" (Z.to_string number)

let list (terms : string list) : string = "(" ^ String.concat " ::\n" (terms @ [ "nil" ]) ^ ")"

let head_of (row : row) : int =
  let flag (is_set : bool) (bit : int) : int = if is_set then bit else 0 in
  (32 * Z.to_int row.count) + flag row.upright 1 + flag row.long_across 2 + flag row.recut 16

(* Prints a row and those that follow it in its batch, and returns the first of the next batch. *)
let rec print_rows (file : Certificate.t) (row : row) (room : int) : row option =
  Printf.printf "%d;%d" (head_of row) (Z.to_int row.box_name);
  let due = Z.of_int file.next_piece in
  match Certificate.read_row file with
  | Some following when room > 1 && Z.equal following.piece due ->
      print_string ";\n";
      print_rows file following (room - 1)
  | following -> following

(* Returns how many batches there are. *)
let rec print_batches (file : Certificate.t) (printed : int) : row option -> int = function
  | None -> printed
  | Some row ->
      Printf.printf "Definition batch_%d := Build_batch %d %d [|\n" printed (Z.to_int row.piece)
        (Z.to_int row.placement);
      let following = print_rows file row batch_rows in
      print_string "| 0 |]%uint63.\n";
      print_batches file (printed + 1) following

let plan_term (plan : Plan.plan) : string =
  let octave (octave : Plan.octave) : string =
    Printf.sprintf "Build_octave %s %s" (whole octave.octave_end) (whole octave.spacing)
  in
  Printf.sprintf "Build_plan %s %s %s %s" (whole plan.keep) (whole plan.from)
    (whole plan.grain_cubed)
    (list (List.map octave plan.octaves))

let claim_term (claim : claim) : string =
  Printf.sprintf "Build_claim %s %s %s %b (over %s %s)" (whole claim.last) (whole claim.tail_from)
    (whole claim.shelf_box) claim.strip_along_y (whole claim.excess.numerator)
    (whole claim.excess.denominator)

let translate (reader : Reader.t) : unit =
  let file = Certificate.read_header reader in
  print_string
    "From Coq Require Import List ZArith Uint63 PArray.\n\
     From Squarepack Require Import Whole Fraction Plan Checker Literal.\n";
  let batches = print_batches file 0 (Certificate.read_row file) in
  Printf.printf "Definition run := Build_certificate\n(%s)\n%s\n(%s).\n" (plan_term file.plan)
    (list (List.init batches (Printf.sprintf "batch_%d")))
    (claim_term (Certificate.read_ending file).claim)

let () : unit =
  try translate (Reader.of_channel stdin)
  with Reader.Refusal cause ->
    prerr_endline cause;
    exit 1

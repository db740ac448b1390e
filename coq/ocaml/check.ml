(* Runs the extracted checker on the certificate on standard input, and prints what it proved.

   The theorem checker_is_sound is about a state that came from [start] by [lay], and a claim that
   [finish] accepted. This file must keep to that, and print that claim. *)

open Statement
open Machine
open Checker

let with_commas (number : Z.t) : string =
  let digits = Z.to_string number in
  let with_comma (i : int) : string =
    let comma = if i > 0 && (String.length digits - i) mod 3 = 0 then "," else "" in
    comma ^ String.make 1 digits.[i]
  in
  String.concat "" (List.init (String.length digits) with_comma)

let explain : fault -> string = function
  | Not_a_row -> "is empty, starts at piece 0, or is recut but is not one piece"
  | Box_not_free -> "goes in a box that is not free"
  | Too_wide -> "is not proved to fit across its box"
  | Too_long -> "is not proved to fit along its box"

let explain_end : shortfall -> string = function
  | Piece_missing n -> "piece " ^ with_commas n ^ " is missing"
  | Shelves_not_free -> "the shelves go in a box that is not free"
  | Too_little_room -> "the free boxes are not proved to hold all the pieces before the tail"
  | Excess_too_small -> "a strip of area epsilon is not proved to hold the tail"

(* The boxes that a row will take and leave are fetched from memory while the row before is laid. *)
let expect (state : state) (row : row) : unit =
  ignore (Hash_table.expect row.box_name state.free.kept);
  ignore (Hash_table.expect (rest_name row) state.free.kept)

let rec lay_rows (file : Certificate.t) (state : state) : row option -> state = function
  | None -> state
  | Some row -> (
      let following = Certificate.read_row file in
      Option.iter (expect state) following;
      match lay file.family.problem file.plan state row with
      | Done state -> lay_rows file state following
      | Refused fault ->
          Reader.refuse "the row at piece %s %s" (with_commas row.piece) (explain fault))

let print_theorem (file : Certificate.t) ({ claim; epsilon } : Certificate.ending) : unit =
  let { Certificate.problem; name; step; sides; _ } = file.family in
  let line (label : string) (text : string) : unit = Printf.printf "%-11s %s\n" label text in
  let rows = with_commas (Z.of_int file.rows) in
  let fit_through = with_commas (Z.sub claim.tail_from (Z.of_int step)) in
  line "Proved" "by the checker that was extracted from Coq";
  line "Problem" (name ^ ", in " ^ String.concat " x " sides);
  line "Run" ("to piece " ^ with_commas claim.last ^ ", in " ^ rows ^ " rows");
  line "Fit" ("every piece up to " ^ fit_through ^ " fits in the container");
  line "Bound" ("all the pieces fit in a rectangle with excess area ε ≤ " ^ epsilon);
  if problem = Rectangles && Z.geq claim.tail_from (Z.of_int 3) then
    line "Square" ("they also fit in the square of side 1 + 1/" ^ with_commas claim.tail_from)

let check (reader : Reader.t) : unit =
  let file = Certificate.read_header reader in
  let state = lay_rows file (start file.family.problem) (Certificate.read_row file) in
  let ending = Certificate.read_ending file in
  match finish file.family.problem file.plan state ending.claim with
  | Done () -> print_theorem file ending
  | Refused shortfall -> Reader.refuse "%s" (explain_end shortfall)

let () : unit =
  (* Millions of boxes wait for a long time, so the collector should look at them seldom. *)
  Gc.set { (Gc.get ()) with space_overhead = 200 };
  try check (Reader.of_channel stdin)
  with Reader.Refusal cause ->
    Printf.printf "%-11s %s\n" "Refused" cause;
    exit 1

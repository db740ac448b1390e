(* Reads a certificate of `bound --all-boxes`, as docs/certificates.md describes it.

   The theorem holds for any plan and any rows, so a fault in reading those can only lead to a
   refusal. *)

open Statement
open Fraction
open Plan
open Machine
open Checker

let refuse (format : ('a, unit, string, 'b) format4) : 'a = Reader.refuse format

(* A problem, as a certificate's header gives it. *)
type family = { problem : problem; name : string; first : int; step : int; sides : string list }

let families : family list =
  [
    { problem = Squares; name = "squares"; first = 2; step = 1; sides = [ "1/2"; "2*(pi^2/6-1)" ] };
    { problem = Odd; name = "odd"; first = 3; step = 2; sides = [ "1/3"; "3*(pi^2/8-1)" ] };
    { problem = Rectangles; name = "rectangles"; first = 1; step = 1; sides = [ "1"; "1" ] };
  ]

type t = {
  reader : Reader.t;
  family : family;
  plan : plan;
  has_recuts : bool;
  mutable next_piece : int;
  mutable placements : int;
  mutable rows : int;
}

(* The claim's epsilon is kept as it was written, too. *)
type ending = { claim : claim; epsilon : string }

let index_end : int = 1 lsl 50
let octave_count : int = 62
let most_bands : int = 1 lsl 26

let read_has_recuts (reader : Reader.t) : bool =
  if not (Reader.starts_with reader "squarepack certificate\n") then
    refuse "this is not a squarepack certificate";
  match Reader.number reader with
  | 2 -> false
  | 4 -> true
  | 1 | 3 -> refuse "the certificate was not written by bound --all-boxes, and no other is covered"
  | version -> refuse "the certificate has version %d, and only 2 and 4 are covered" version

let read_family (reader : Reader.t) : family =
  let name = Reader.text reader in
  match List.find_opt (fun family -> family.name = name) families with
  | None -> refuse "there is no problem '%s'" (String.escaped name)
  | Some family ->
      let first = Reader.number reader in
      if first <> family.first then
        refuse "the pieces start at %d, and only a start at %d is covered" first family.first;
      family

let read_container (reader : Reader.t) (family : family) : unit =
  let x = Reader.text reader in
  let y = Reader.text reader in
  if [ x; y ] <> family.sides then
    refuse "the container is %s x %s, and only the problem's own, written %s, is covered"
      (String.escaped x) (String.escaped y)
      (String.concat " x " family.sides)

let read_plan (reader : Reader.t) (keep : int) : plan =
  let require (holds : bool) : unit =
    if not holds then refuse "the plan of bands is out of range"
  in
  let from = Reader.number reader in
  let grain = Reader.number reader in
  let count = Reader.number reader in
  require (from > 0 && from < index_end);
  let first = Z.log2 (Z.of_int from) in
  require (count > 0 && count <= octave_count - first);
  let bands = ref 0 in
  let read_octave (i : int) : octave =
    let bits = Reader.number reader in
    require (bits <= first + i && 1 lsl bits <= most_bands - !bands);
    bands := !bands + (1 lsl bits);
    let spacing = Z.of_int (1 lsl (first + i - bits)) in
    let next_octave = Z.shift_left Z.one (first + i + 1) in
    { octave_end = (if i + 1 < count then next_octave else Z.sub next_octave spacing); spacing }
  in
  let octaves = Array.to_list (Array.init count read_octave) in
  { keep = Z.of_int keep; from = Z.of_int from; grain_cubed = Z.pow (Z.of_int grain) 3; octaves }

let read_header (reader : Reader.t) : t =
  let has_recuts = read_has_recuts reader in
  let family = read_family reader in
  let keep = Reader.number reader in
  if keep = 0 then refuse "the certificate keeps no box at all";
  read_container reader family;
  let plan = read_plan reader keep in
  { reader; family; plan; has_recuts; next_piece = family.first; placements = 0; rows = 0 }

let read_box_name (file : t) (in_side_box : bool) : int =
  let back = Reader.number file.reader in
  if back > file.placements || (back = 0 && in_side_box) then
    refuse "row %d goes in a box that was never cut" (file.rows + 1);
  if back = 0 then 0
  else if in_side_box then (2 * (file.placements - back)) + 1
  else (2 * (file.placements - back)) + 2

(* None after the last row. *)
let read_row (file : t) : row option =
  let head = Reader.number file.reader in
  if head = 0 then None
  else begin
    let has (flag : int) : bool = head land flag <> 0 in
    let count = if file.has_recuts then head / 32 else head / 16 in
    let name = read_box_name file (has 4) in
    let piece = if has 8 then Reader.number file.reader else file.next_piece in
    let placement = file.placements in
    if piece >= index_end || piece + (count * file.family.step) > index_end then
      refuse "row %d has an index of 2^50 or more" (file.rows + 1);
    if placement + count > index_end then refuse "the rows hold more than 2^50 pieces";
    file.next_piece <- piece + (count * file.family.step);
    file.placements <- placement + count;
    file.rows <- file.rows + 1;
    Some
      {
        piece = Z.of_int piece;
        count = Z.of_int count;
        placement = Z.of_int placement;
        box_name = Z.of_int name;
        upright = has 1;
        long_across = has 2;
        recut = file.has_recuts && has 16;
      }
  end

let read_ending (file : t) : ending =
  let { first; step; _ } = file.family in
  let claimed = Reader.number file.reader in
  if claimed <> file.placements then
    refuse "%d pieces are claimed, but the rows hold %d" claimed file.placements;
  let last = Reader.number file.reader in
  let tail_from = Reader.number file.reader in
  if tail_from = 0 then refuse "the certificate claims no bound";
  if last <> first + ((claimed - 1) * step) then
    refuse "the rows hold %d pieces, so the last cannot be %d" claimed last;
  if tail_from <= last || (tail_from - last) mod step <> 0 then
    refuse "the tail cannot start at %d" tail_from;
  let shelf_box = Reader.number file.reader in
  let axis = Reader.number file.reader in
  if axis > 1 then refuse "the strip's axis is out of range";
  let epsilon = Reader.text file.reader in
  let excess =
    match Numeral.read epsilon with
    | Some (numerator, denominator) -> { numerator; denominator }
    | None -> refuse "epsilon, '%s', is not a plain number" (String.escaped epsilon)
  in
  if not (Reader.is_at_end file.reader) then refuse "something follows the certificate's end";
  let claim =
    {
      last = Z.of_int last;
      tail_from = Z.of_int tail_from;
      shelf_box = Z.of_int shelf_box;
      strip_along_y = axis = 1;
      excess;
    }
  in
  { claim; epsilon }

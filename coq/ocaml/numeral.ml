(* A certificate's epsilon, such as 6.5e-10. *)

let is_digits (text : string) : bool =
  text <> "" && String.for_all (fun letter -> '0' <= letter && letter <= '9') text

let read_exponent (text : string) : int option =
  let is_signed = text <> "" && (text.[0] = '+' || text.[0] = '-') in
  let digits = if is_signed then String.sub text 1 (String.length text - 1) else text in
  if is_digits digits && String.length digits <= 2 then Some (int_of_string text) else None

(* The digits as one number, and how many of them follow the point. *)
let read_digits (text : string) : (Z.t * int) option =
  match String.split_on_char '.' text with
  | [ units ] when String.length units = 1 && is_digits units -> Some (Z.of_string units, 0)
  | [ units; places ] when String.length units = 1 && is_digits units && is_digits places ->
      Some (Z.of_string (units ^ places), String.length places)
  | _ -> None

let longest : int = 63

(* The exact value, as a numerator and a denominator. *)
let read (text : string) : (Z.t * Z.t) option =
  let power (exponent : int) : Z.t = Z.pow (Z.of_int 10) (max exponent 0) in
  let parts =
    match String.split_on_char 'e' text with
    | [ digits ] -> (read_digits digits, Some 0)
    | [ digits; exponent ] -> (read_digits digits, read_exponent exponent)
    | _ -> (None, None)
  in
  match parts with
  | Some (digits, places), Some exponent when String.length text <= longest ->
      Some (Z.mul digits (power (exponent - places)), power (places - exponent))
  | _ -> None

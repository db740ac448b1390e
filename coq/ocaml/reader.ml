(* The fields of a certificate, from a stream of uncompressed bytes. *)

exception Refusal of string

let refuse (format : ('a, unit, string, 'b) format4) : 'a =
  Printf.ksprintf (fun cause -> raise (Refusal cause)) format

type t = { channel : in_channel; buffer : bytes; mutable at : int; mutable size : int }

let of_channel (channel : in_channel) : t =
  { channel; buffer = Bytes.create 65536; at = 0; size = 0 }

let is_at_end (reader : t) : bool =
  if reader.at = reader.size then begin
    reader.size <- input reader.channel reader.buffer 0 (Bytes.length reader.buffer);
    reader.at <- 0
  end;
  reader.size = 0

let byte (reader : t) : char =
  if is_at_end reader then refuse "the certificate is cut short";
  reader.at <- reader.at + 1;
  Bytes.get reader.buffer (reader.at - 1)

(* Whether these bytes come next. *)
let starts_with (reader : t) (expected : string) : bool =
  String.for_all (fun letter -> (not (is_at_end reader)) && byte reader = letter) expected

(* OCaml's integers end at 2^62, as a certificate's indices do. *)
let number (reader : t) : int =
  let rec from_bit (shift : int) (lower : int) : int =
    let code = Char.code (byte reader) in
    if shift = 56 && code >= 64 then refuse "a number in the certificate is 2^62 or more";
    let value = lower lor ((code land 127) lsl shift) in
    if code < 128 then value else from_bit (shift + 7) value
  in
  from_bit 0 0

let longest_text : int = 32767

let text (reader : t) : string =
  let length = number reader in
  if length > longest_text then refuse "a text in the certificate is too long";
  String.init length (fun _ -> byte reader)

(* The table of Table.v, changed in place.

   Coq's tables are values, and an old one could be used again. Here each change ends the life of
   the table that it was given, and any later use of that one raises an exception. So the program
   either keeps the laws of Table.v, which are all that the proofs use, or stops. *)

type 'a t

val empty : unit -> 'a t
val put : Z.t -> 'a -> 'a t -> 'a t

(* Removes a value that was put under this key. The table lives on if there is none. *)
val take : Z.t -> 'a t -> ('a * 'a t) option

(* The same table. This only fetches the key's place into the processor's cache. *)
val expect : Z.t -> 'a t -> 'a t

(* In rising order of keys. *)
val entries : 'a t -> (Z.t * 'a) list

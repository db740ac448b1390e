(* The whole numbers of Whole.v. *)

type t = Z.t

let zero : t = Z.zero
let one : t = Z.one
let add (a : t) (b : t) : t = Z.add a b
let sub (a : t) (b : t) : t = Z.sub a b
let mul (a : t) (b : t) : t = Z.mul a b
let twice (a : t) : t = Z.add a a

(* As in Coq, this rounds down. A divisor of 0 raises an exception, so nothing is accepted. *)
let div (a : t) (b : t) : t = Z.fdiv a b
let less (a : t) (b : t) : bool = Z.lt a b
let equal (a : t) (b : t) : bool = Z.equal a b
let square_root (a : t) : t = Z.sqrt a

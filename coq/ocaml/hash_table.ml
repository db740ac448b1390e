(* Open addressing with linear probing. Unlike the standard library's table it allocates nothing for
   an entry, which saves the collector much work. *)

(* There are 2^bits slots, and at least a quarter of them are vacant. A vacant slot's value is
   [filler], which is never given out. *)
type 'a slots = { bits : int; keys : int array; values : 'a array; filler : 'a }
type 'a store = { mutable slots : 'a slots option; mutable count : int; mutable changes : int }
type 'a t = { store : 'a store; version : int }

let vacant : int = -1

let make_slots (bits : int) (filler : 'a) : 'a slots =
  { bits; keys = Array.make (1 lsl bits) vacant; values = Array.make (1 lsl bits) filler; filler }

let home (slots : 'a slots) (key : int) : int = (key * 0x4F1BBCDCBFA53E0B) lsr (63 - slots.bits)
let wrapped (slots : 'a slots) (at : int) : int = at land ((1 lsl slots.bits) - 1)

(* The first slot from [at] on that has this key, or is vacant. *)
let rec search (slots : 'a slots) (key : int) (at : int) : int =
  let found = slots.keys.(at) in
  if found = key || found = vacant then at else search slots key (wrapped slots (at + 1))

let fill (slots : 'a slots) (at : int) (key : int) (value : 'a) : unit =
  slots.keys.(at) <- key;
  slots.values.(at) <- value

let insert (slots : 'a slots) (key : int) (value : 'a) : unit =
  fill slots (search slots vacant (home slots key)) key value

(* Empties the slot [gap]. A later entry that could then not be found moves into it. *)
let rec close_gap (slots : 'a slots) (gap : int) (distance : int) : unit =
  let at = wrapped slots (gap + distance) in
  let key = slots.keys.(at) in
  if key = vacant then fill slots gap vacant slots.filler
  else if wrapped slots (at - home slots key) < distance then close_gap slots gap (distance + 1)
  else begin
    fill slots gap key slots.values.(at);
    close_gap slots at 1
  end

let visit (slots : 'a slots) (action : int -> 'a -> unit) : unit =
  Array.iteri (fun at key -> if key <> vacant then action key slots.values.(at)) slots.keys

let slots_with_room (store : 'a store) (filler : 'a) : 'a slots =
  match store.slots with
  | Some slots when 4 * store.count < 3 lsl slots.bits -> slots
  | Some slots ->
      let larger = make_slots (slots.bits + 1) slots.filler in
      visit slots (insert larger);
      store.slots <- Some larger;
      larger
  | None ->
      let first = make_slots 4 filler in
      store.slots <- Some first;
      first

let live_store (table : 'a t) : 'a store =
  if table.version <> table.store.changes then failwith "a table was used after it had changed";
  table.store

let changed (store : 'a store) (more : int) : 'a t =
  store.count <- store.count + more;
  store.changes <- store.changes + 1;
  { store; version = store.changes }

let is_key (key : Z.t) : bool = Z.fits_int key && Z.to_int key >= 0
let empty () : 'a t = { store = { slots = None; count = 0; changes = 0 }; version = 0 }

let put (key : Z.t) (value : 'a) (table : 'a t) : 'a t =
  let store = live_store table in
  if not (is_key key) then failwith "a table's key is out of range";
  insert (slots_with_room store value) (Z.to_int key) value;
  changed store 1

let take (key : Z.t) (table : 'a t) : ('a * 'a t) option =
  let store = live_store table in
  match store.slots with
  | Some slots when is_key key ->
      let key = Z.to_int key in
      let at = search slots key (home slots key) in
      if slots.keys.(at) = vacant then None
      else begin
        let value = slots.values.(at) in
        close_gap slots at 1;
        Some (value, changed store (-1))
      end
  | _ -> None

external prefetch : 'a array -> int -> unit = "prefetch_element" [@@noalloc]

let expect (key : Z.t) (table : 'a t) : 'a t =
  (match table.store.slots with
  | Some slots when is_key key ->
      let at = home slots (Z.to_int key) in
      prefetch slots.keys at;
      prefetch slots.values at
  | _ -> ());
  table

let entries (table : 'a t) : (Z.t * 'a) list =
  let all = ref [] in
  let note (key : int) (value : 'a) : unit = all := (Z.of_int key, value) :: !all in
  Option.iter (fun slots -> visit slots note) (live_store table).slots;
  List.sort (fun (a, _) (b, _) -> Z.compare a b) !all

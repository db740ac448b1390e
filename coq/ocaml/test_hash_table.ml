(* Holds the hash table against the standard library's, since the proofs do not cover it. *)

let check (what : string) (holds : bool) : unit = if not holds then failwith what

(* Few keys make long chains of neighbours, and many make the table grow. *)
let agrees_with_the_library (key_count : int) : unit =
  let model = Hashtbl.create 16 in
  let table = ref (Hash_table.empty ()) in
  for turn = 1 to 200_000 do
    let key = Z.of_int (Random.int key_count lsl (8 * Random.int 4)) in
    let expected = Hashtbl.find_opt model key in
    match Hash_table.take key (Hash_table.expect key !table) with
    | Some (value, rest) ->
        check "it gives the value that was put" (expected = Some value);
        Hashtbl.remove model key;
        table := rest
    | None ->
        check "it finds every key" (expected = None);
        Hashtbl.add model key turn;
        table := Hash_table.put key turn !table
  done;
  let by_key (a, _) (b, _) = Z.compare a b in
  let expected = List.sort by_key (List.of_seq (Hashtbl.to_seq model)) in
  check "it lists what is left" (Hash_table.entries !table = expected)

let a_key_may_have_two_values () : unit =
  let both = Hash_table.(put Z.one "second" (put Z.one "first" (empty ()))) in
  let a, rest = Option.get (Hash_table.take Z.one both) in
  let b, rest = Option.get (Hash_table.take Z.one rest) in
  check "each is given once" (List.sort compare [ a; b ] = [ "first"; "second" ]);
  check "and then no more" (Option.is_none (Hash_table.take Z.one rest))

let an_old_table_is_dead () : unit =
  let old = Hash_table.put Z.one "box" (Hash_table.empty ()) in
  ignore (Hash_table.take Z.one old);
  let fails (use : unit -> unit) : bool = try use (); false with Failure _ -> true in
  check "take" (fails (fun () -> ignore (Hash_table.take Z.one old)));
  check "put" (fails (fun () -> ignore (Hash_table.put Z.one "box" old)));
  check "entries" (fails (fun () -> ignore (Hash_table.entries old)))

let () : unit =
  Random.init 1;
  List.iter agrees_with_the_library [ 3; 100; 50_000 ];
  a_key_may_have_two_values ();
  an_old_table_is_dead ()

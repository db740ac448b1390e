(** A table of values under whole numbers. All that the proofs need is that it makes nothing up:
    what is taken out was put in under that key, and is then gone.

    Inside Coq it is a binary tree. Extract.v replaces it with a hash table. *)
From Coq Require Import List Permutation Uint63.
From Squarepack Require Import Whole.
Import ListNotations.

Inductive tree (A : Type) := Leaf | Node (low : tree A) (here : list (whole * A)) (high : tree A).
Arguments Leaf {A}.
Arguments Node {A}.

(** A key's path is the place of its leading bit, and then its first 24 bits. So keys of up to 24
    significant bits, as the starts of bands are, stand in rising order. No proof relies on that. *)
Fixpoint low_bits (count : nat) (word : int) (later : list bool) : list bool :=
  match count with
  | O => later
  | S count => low_bits count (word >> 1) (negb (is_even word) :: later)
  end.

Definition path_of (key : whole) : list bool :=
  let word := low_word key in
  let zeros := head0 word in
  low_bits 29 ((63 - zeros) << 23 + (word << (zeros + 1)) >> 40)%uint63 [].

Global Opaque path_of.

Section Trees.
  Context {A : Type}.
  Implicit Types (t : tree A) (entries : list (whole * A)).

  Fixpoint tree_entries t : list (whole * A) :=
    match t with
    | Leaf => []
    | Node low here high => tree_entries low ++ here ++ tree_entries high
    end.

  Definition node low here high : tree A :=
    match low, here, high with Leaf, [], Leaf => Leaf | _, _, _ => Node low here high end.

  Definition branches t : tree A * list (whole * A) * tree A :=
    match t with Leaf => (Leaf, [], Leaf) | Node low here high => (low, here, high) end.

  Fixpoint read (path : list bool) t : list (whole * A) :=
    match t, path with
    | Leaf, _ => []
    | Node _ here _, [] => here
    | Node low _ high, bit :: path => read path (if bit then high else low)
    end.

  Fixpoint write (path : list bool) entries t : tree A :=
    let '(low, here, high) := branches t in
    match path with
    | [] => node low entries high
    | false :: path => node (write path entries low) here high
    | true :: path => node low here (write path entries high)
    end.

  Fixpoint pick (key : whole) entries : option (A * list (whole * A)) :=
    match entries with
    | [] => None
    | (other, a) :: later =>
        if (other =? key)%whole then Some (a, later)
        else match pick key later with
             | Some (found, rest) => Some (found, (other, a) :: rest)
             | None => None
             end
    end.

  Lemma node_entries low here high :
    tree_entries (node low here high) = tree_entries low ++ here ++ tree_entries high.
  Proof. now destruct low, here, high. Qed.

  (** Writing exchanges the entries at the path for the new ones. *)
  Lemma write_entries path entries t :
    Permutation (read path t ++ tree_entries (write path entries t)) (entries ++ tree_entries t).
  Proof.
    revert t. induction path as [|bit path IH]; intros [|low here high].
    - cbn -[node]. now rewrite node_entries.
    - cbn -[node]. rewrite node_entries, 2 (Permutation_app_swap_app (tree_entries low)).
      apply Permutation_app_swap_app.
    - specialize (IH Leaf).
      destruct bit; cbn -[node]; rewrite node_entries; cbn; rewrite <- IH, ?app_nil_r;
        now destruct path.
    - destruct bit; cbn -[node]; rewrite node_entries.
      + rewrite 2 (app_assoc (tree_entries low)), Permutation_app_swap_app, IH.
        apply Permutation_app_swap_app.
      + now rewrite app_assoc, IH, <- app_assoc.
  Qed.

  Lemma pick_entries key entries a rest :
    pick key entries = Some (a, rest) ->
    exists same, to_Z same = to_Z key /\ Permutation entries ((same, a) :: rest).
  Proof.
    revert rest. induction entries as [|[other b] later IH]; [easy|]. intros rest. cbn.
    destruct (equal_law other key).
    - intros [= <- <-]. now exists other.
    - destruct (pick key later) as [[found others]|]; [|easy]. intros [= -> <-].
      destruct (IH _ eq_refl) as (same & Same & Order).
      exists same. split; [easy|]. rewrite Order. apply perm_swap.
  Qed.
End Trees.

Definition table (A : Type) : Type := tree A.

Definition empty_table {A} (_ : unit) : table A := Leaf.

Definition entries {A} (t : table A) : list (whole * A) := tree_entries t.

Definition put {A} (key : whole) (a : A) (t : table A) : table A :=
  let path := path_of key in write path ((key, a) :: read path t) t.

Definition take {A} (key : whole) (t : table A) : option (A * table A) :=
  let path := path_of key in
  match pick key (read path t) with
  | Some (a, rest) => Some (a, write path rest t)
  | None => None
  end.

(** A hint that this key will soon be used. Only the hash table gains from it. *)
Definition expect {A} (key : whole) (t : table A) : table A := t.

Lemma empty_law {A} : entries (@empty_table A tt) = [].
Proof. reflexivity. Qed.

Lemma put_law {A} key (a : A) t : Permutation (entries (put key a t)) ((key, a) :: entries t).
Proof.
  unfold entries, put. generalize (path_of key). intros path.
  apply (Permutation_app_inv_l (read path t)). rewrite write_entries. apply Permutation_middle.
Qed.

Lemma take_law {A} key (a : A) t rest :
  take key t = Some (a, rest) ->
  exists same, to_Z same = to_Z key /\ Permutation (entries t) ((same, a) :: entries rest).
Proof.
  unfold take, entries. generalize (path_of key). intros path.
  destruct (pick _ _) as [[found others]|] eqn:Picked; [|easy]. intros [= -> <-].
  destruct (pick_entries _ _ _ _ Picked) as (same & Same & Order).
  exists same. split; [easy|].
  apply (Permutation_app_inv_l others).
  rewrite <- (write_entries path), Order. apply Permutation_middle.
Qed.

Global Opaque empty_table entries put take.

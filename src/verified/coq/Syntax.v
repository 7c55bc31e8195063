(* The data of the rules, as the reader of the files hands it over. See docs/specification/format.md. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect.

(* A row is a number, with its first character in bit 0. *)
Record alternant := Alternant { modulus : nat; locators : seq nat; multipliers : seq nat }.

Inductive reduction := Direct | Parity | Extend | Shorten | Puncture.
Inductive bound := Griesmer | Spheres | Columns | Caps.
Inductive construction := Simplex | Append | Sum | Lengthen | Raise.

Inductive quantity :=
  | QA (j : nat) | QB (i : nat) | QS (i : nat) | QOdd | QRe | QIm
  | QU (w : nat) | QMarked | QV (w : nat) | QW (w : nat) | QN (i r : nat).

Inductive pair_row :=
  | RPlain (q : quantity) | RTimes (q : quantity) (i : nat)
  | RD (i a b : nat) | RHull | RM (w : nat).
Record block := Block { block_r : nat; block_weights : seq nat; block_factor : seq (seq Z) }.

(* The multipliers of a leaf have been multiplied by a common denominator. *)
Inductive cases (leaf : Type) :=
  | Split (q : quantity) (v : Z) (low high : cases leaf)
  | Leaf (l : leaf).
Definition terms := seq (quantity * Z).
Inductive sdp_leaf := Linear (t : terms) | Pairs (t : seq (pair_row * Z)) (blocks : seq block).

(* A cover with its branches put together. [None] is a search leaf, and [rest] the mark ~. A child
   is a function, so that the reader need not hold the whole tree. *)
Inductive tree :=
  Node (automorphisms : seq (seq nat)) (children : seq (nat * option (unit -> tree))) (rest : bool).

(* A listed code is its path. Each of its copies is a path and a permutation. *)
Record listed := Listed { own_path : seq nat; copies : seq (seq nat * seq nat) }.

(* The last four are for the larger fields alone: the reduction hulls, the rule periodic, a witness
   with its rows as lists of digits, and farkas with a tree for each sign. *)
Inductive rule :=
  | Witness (rows : seq nat) (a : option alternant)
  | Bounds
  | Reduce (r : reduction)
  | Farkas (t : cases terms)
  | Sdp (t : cases sdp_leaf)
  | Cover (t : tree)
  | Count (b : bound)
  | Build (c : construction) (number : nat)
  | Residues
  | Dual
  | Listing (codes : seq listed) (depth : nat) (t : tree)
  | Shifts (cycles generators : seq nat)
  | Derived (shortened punctured appended : nat)
  | Hulls
  | Periodic
  | Digits (rows : seq (seq nat))
  | Signs (trees : seq (cases terms)).

(* The types of Spec.v and Syntax.v. To open Extracted would hide Zarith behind Coq's module Z. *)

type nat = Natural.t
type parity = Extracted.parity = Any | Even | NonEven

type family = Extracted.family = {
  fn : nat;
  fk : nat;
  fd : nat;
  fparity : parity;
  fhull : nat option;
}

type kind = Extracted.kind = {
  plain : family;
  least_hull : nat;
  doubly_even : bool;
  dual_distance : nat;
}

type field = Extracted.field = GF3 | GF4

type statement = Extracted.statement =
  | Lcd of nat * nat * nat * nat
  | Lck of nat * nat * nat * nat
  | Lin of nat * nat * nat * nat
  | Hull of nat * nat * nat * nat * nat
  | So of nat * nat * nat * nat
  | LcdClass of nat * nat * nat * nat
  | Code of nat * nat * nat * nat * bool
  | Member of kind
  | Empty of kind
  | Skips of family * bool * nat
  | Classes of kind * nat
  | Exactly of kind * nat
  | Over of field * Extracted.Larger.claim

type alternant = Extracted.alternant = {
  modulus : nat;
  locators : nat list;
  multipliers : nat list;
}

type reduction = Extracted.reduction = Direct | Parity | Extend | Shorten | Puncture
type bound = Extracted.bound = Griesmer | Spheres | Columns | Caps
type construction = Extracted.construction = Simplex | Append | Sum | Lengthen | Raise

type quantity = Extracted.quantity =
  | QA of nat
  | QB of nat
  | QS of nat
  | QOdd
  | QRe
  | QIm
  | QU of nat
  | QMarked
  | QV of nat
  | QW of nat
  | QN of nat * nat

type pair_row = Extracted.pair_row =
  | RPlain of quantity
  | RTimes of quantity * nat
  | RD of nat * nat * nat
  | RHull
  | RM of nat

type block = Extracted.block = {
  block_r : nat;
  block_weights : nat list;
  block_factor : Z.t list list;
}

type 'leaf cases = 'leaf Extracted.cases =
  | Split of quantity * Z.t * 'leaf cases * 'leaf cases
  | Leaf of 'leaf

type terms = (quantity * Z.t) list
type sdp_leaf = Extracted.sdp_leaf = Linear of terms | Pairs of (pair_row * Z.t) list * block list
type tree = Extracted.tree = Node of nat list list * (nat * (unit -> tree) option) list * bool

type listed = Extracted.listed = { own_path : nat list; copies : (nat list * nat list) list }

type rule = Extracted.rule =
  | Witness of nat list * alternant option
  | Bounds
  | Reduce of reduction
  | Farkas of terms cases
  | Sdp of sdp_leaf cases
  | Cover of tree
  | Count of bound
  | Build of construction * nat
  | Residues
  | Dual
  | Listing of listed list * nat * tree
  | Shifts of nat list * nat list
  | Derived of nat * nat * nat
  | Hulls
  | Periodic
  | Digits of nat list list
  | Signs of terms cases list

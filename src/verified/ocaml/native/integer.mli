(* Coq's [Z] and [positive]. *)

type t = Z.t
type order = Eq | Lt | Gt

val zero : t
val one : t
val double : t -> t
val double_plus_one : t -> t

(* A match on the constructors, which takes one function for each. *)
val match_positive : (t -> 'a) -> (t -> 'a) -> (unit -> 'a) -> t -> 'a
val match_sign : (unit -> 'a) -> (t -> 'a) -> (t -> 'a) -> t -> 'a

val add : t -> t -> t
val sub : t -> t -> t
val mul : t -> t -> t
val opp : t -> t

(* Rounds down. As in Coq, x / 0 is 0, x mod 0 is x, and a negative exponent gives 0. *)
val div : t -> t -> t
val modulo : t -> t -> t
val pow : t -> t -> t

val compare : t -> t -> order
val leq : t -> t -> bool
val equal : t -> t -> bool

(* Zarith holds a number as an OCaml [int] if and only if it fits in one. *)
val is_small : t -> bool

(* Only for a number that [is_small]. *)
val small : t -> int

(* Coq's [nat]. The type is abstract, so that no caller can hand the checker a negative number. *)

type t

(* A negative number becomes 0. *)
val of_z : Z.t -> t
val of_int : int -> t
val to_z : t -> Z.t

val zero : t
val succ : t -> t
val add : t -> t -> t
val mul : t -> t -> t
val pow : t -> t -> t
val min : t -> t -> t
val half : t -> t
val double : t -> t

(* These stop at 0. *)
val pred : t -> t
val sub : t -> t -> t

(* As in Coq, x / 0 is 0 and x mod 0 is x. *)
val div : t -> t -> t
val modulo : t -> t -> t

val is_zero : t -> bool
val is_odd : t -> bool
val leq : t -> t -> bool
val equal : t -> t -> bool

(* The operations of Theory/Bits.v. *)
val bit : t -> t -> bool
val xor : t -> t -> t
val meet : t -> t -> t
val ones : t -> t

(* [table] of Theory/Bits.v: a function that keeps its first values in an array. *)

type 'a t

val of_function : (Natural.t -> 'a) -> 'a t
val tabulate : Natural.t -> (Natural.t -> 'a) -> 'a t
val get : 'a t -> Natural.t -> 'a

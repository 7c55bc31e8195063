(* Small numbers are compared here, because a call into Zarith costs more than that does. *)

type t = Z.t
type order = Eq | Lt | Gt

let[@inline] is_small (x : t) = Obj.is_int (Obj.repr x)
let[@inline] small (x : t) : int = Obj.magic x
let zero = Z.of_int 0
let one = Z.of_int 1
let[@inline] equal x y = if is_small x || is_small y then x == y else Z.equal x y
let[@inline] leq x y = if is_small x && is_small y then small x <= small y else Z.leq x y
let[@inline] compare x y = if equal x y then Eq else if leq x y then Lt else Gt
let add = Z.add
let sub = Z.sub
let mul = Z.mul
let opp = Z.neg
let div x y = if equal y zero then zero else Z.fdiv x y
let modulo x y = sub x (mul y (div x y))
let pow x y = if leq zero y then Z.pow x (Z.to_int y) else zero
let double x = add x x
let double_plus_one x = Z.succ (double x)

let match_positive odd even one x =
  if Z.equal x Z.one then one () else (if Z.is_odd x then odd else even) (Z.shift_right x 1)

let[@inline] match_sign is_zero positive negative x =
  if equal x zero then is_zero () else if leq zero x then positive x else negative (opp x)

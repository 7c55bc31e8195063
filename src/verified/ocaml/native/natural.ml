(* Covers spend their time here, so each operation has a case for small numbers that is inlined. *)

open Integer

type t = Z.t

let zero = zero
let[@inline] of_z x = if leq zero x then x else zero
let[@inline] of_int x = if x < 0 then zero else Z.of_int x
let[@inline] to_z x = x
let[@inline] is_zero x = x == zero
let[@inline] leq x y = leq x y
let[@inline] equal x y = equal x y

let[@inline] succ x = if is_small x && small x < max_int then Z.of_int (small x + 1) else Z.succ x

(* A sum that overflows is negative. *)
let[@inline] add x y =
  if is_small x && is_small y && small x + small y >= 0 then Z.of_int (small x + small y)
  else Z.add x y

let[@inline] sub x y =
  if is_small x && is_small y then of_int (small x - small y) else of_z (Z.sub x y)

(* With no branch, which a table of cosets would mispredict. The mask is all ones if x < y. *)
let[@inline] min x y =
  if is_small x && is_small y then
    let excess = small x - small y in
    Z.of_int (small y + (excess land (excess asr 62)))
  else Z.min x y

let[@inline] mul x y =
  if is_small x && is_small y && (small x lor small y) lsr 31 = 0 then Z.of_int (small x * small y)
  else Z.mul x y

let[@inline] div x y =
  if is_zero y then zero
  else if is_small x && is_small y then Z.of_int (small x / small y)
  else Z.div x y

let[@inline] modulo x y =
  if is_zero y then x
  else if is_small x && is_small y then Z.of_int (small x mod small y)
  else Z.rem x y

let[@inline] pow x y =
  if x == Z.of_int 2 && is_small y && small y < 62 then Z.of_int (1 lsl small y) else pow x y

let[@inline] pred x = sub x one
let[@inline] double x = add x x
let[@inline] half x = if is_small x then Z.of_int (small x lsr 1) else Z.shift_right x 1
let[@inline] is_odd x = if is_small x then small x land 1 = 1 else Z.is_odd x

let[@inline] bit x i =
  is_small i
  && if is_small x then small i < 62 && (small x lsr small i) land 1 = 1 else Z.testbit x (small i)

let[@inline] xor x y =
  if is_small x && is_small y then Z.of_int (small x lxor small y) else Z.logxor x y

let[@inline] meet x y =
  if is_small x && is_small y then Z.of_int (small x land small y) else Z.logand x y

(* Counts in fields of 2, 4 and 8 bits. The product adds up the last in its top byte. *)
let[@inline] ones_of_int x =
  let x = x - ((x lsr 1) land 0x1555_5555_5555_5555) in
  let x = (x land 0x3333_3333_3333_3333) + ((x lsr 2) land 0x3333_3333_3333_3333) in
  let x = (x + (x lsr 4)) land 0x0f0f_0f0f_0f0f_0f0f in
  (x * 0x0101_0101_0101_0101) lsr 56

let[@inline] ones x = Z.of_int (if is_small x then ones_of_int (small x) else Z.popcount x)

(* The constants above are for 63 bits. *)
let () = assert (Sys.int_size = 63)

(* The numbers that docs/specification/lp.md and docs/specification/sdp.md write as strings. *)

open Problem

let max_digits = 4000
let max_denominator_bits = 16_384
let max_exponent = 511

(* The text before and after the first [mark]. *)
let cut mark text =
  let around i = (String.sub text 0 i, String.sub text (i + 1) (String.length text - i - 1)) in
  Option.map around (String.index_opt text mark)

(* Each integer has one spelling: no plus sign, no leading zero and no -0. *)
let plain text =
  let digits = Option.value (Text.after "-" text) ~default:text in
  if String.length digits > max_digits then
    reject "a number has more than the limit of %d digits" max_digits;
  let is_digit c = '0' <= c && c <= '9' in
  if digits <> "" && String.for_all is_digit digits && (text = "0" || digits.[0] <> '0') then
    Some (Z.of_string text)
  else None

let integer text =
  match plain text with
  | Some value -> value
  | None -> reject "expected an integer in plain decimal, found %s" (quote text)

let rational text =
  let p, q = Option.value (cut '/' text) ~default:(text, "1") in
  let p = integer p and q = integer q in
  require (Z.sign q > 0) "expected a positive denominator, found %s" (quote text);
  (p, q)

(* Multiplies the rationals by the least common multiple of their denominators as written. *)
let clear_denominators terms =
  let widen common (_, (_, q)) =
    let common = Z.lcm common q in
    require
      (Z.numbits common <= max_denominator_bits)
      "the common denominator has more than the limit of %d bits" max_denominator_bits;
    common
  in
  let common = List.fold_left widen Z.one terms in
  List.map (fun (name, (p, q)) -> (name, Z.mul p (Z.divexact common q))) terms

(* `m`, or `mpe` for m times 2^e. *)
let scaled text =
  let m, e = Option.value (cut 'p' text) ~default:(text, "0") in
  match (plain m, plain e) with
  | Some m, Some e when Z.fits_int64 m && Z.sign e >= 0 && Z.leq e (Z.of_int max_exponent) ->
      Z.shift_left m (Z.to_int e)
  | _ ->
      reject "expected a 64-bit integer, alone or with `p` and an exponent up to %d, found %s"
        max_exponent (quote text)

(* A row of a matrix, with its first character in bit 0. *)
let row ~n text =
  require
    (String.length text = n && String.for_all (fun c -> c = '0' || c = '1') text)
    "expected %d characters in each row, each 0 or 1" n;
  Natural.of_z (Z.of_string_base 2 (String.init n (fun i -> text.[n - 1 - i])))

let digits ~q ~n text =
  let digit c = Char.code c - Char.code '0' in
  require
    (String.length text = n && String.for_all (fun c -> 0 <= digit c && digit c < q) text)
    "expected %d characters in each row, each from 0 to %d" n (q - 1);
  List.init n (fun i -> Natural.of_int (digit text.[i]))

(* The tokens of a cover: "Text" in docs/specification/cover.md. *)

type t = { text : string; mutable next : int }

let of_string text = { text; next = 0 }

let is_at_end s =
  while s.next < String.length s.text && s.text.[s.next] = ' ' do
    s.next <- s.next + 1
  done;
  s.next = String.length s.text

let sees s symbol = (not (is_at_end s)) && s.text.[s.next] = symbol

let eat s symbol =
  let is_there = sees s symbol in
  if is_there then s.next <- s.next + 1;
  is_there

let unexpected s expected =
  let found = String.sub s.text s.next (min 20 (String.length s.text - s.next)) in
  Problem.(reject "at character %d: expected %s, found %s" (s.next + 1) expected (quote found))

let digit = function
  | '0' .. '9' as c -> Char.code c - Char.code '0'
  | 'a' .. 'f' as c -> Char.code c - Char.code 'a' + 10
  | 'A' .. 'F' as c -> Char.code c - Char.code 'A' + 10
  | _ -> max_int

let number ?(bits = 64) s ~radix =
  let has_digit i = i < String.length s.text && digit s.text.[i] < radix in
  let rec from i value =
    if Z.numbits value > bits then unexpected s (Printf.sprintf "a number below 2^%d" bits)
    else if has_digit i then
      from (i + 1) (Z.add (Z.mul value (Z.of_int radix)) (Z.of_int (digit s.text.[i])))
    else (
      s.next <- i;
      Natural.of_z value)
  in
  if is_at_end s || not (has_digit s.next) then unexpected s "a number" else from s.next Z.zero

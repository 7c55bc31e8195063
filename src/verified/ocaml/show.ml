(* Statements in the words of lcdcheck. This is trusted: a mistake would misreport a fact. *)

open Syntax

let sprintf = Printf.sprintf
let number () x = Z.to_string (Natural.to_z x)
let parameters () (n, k, d) = sprintf "[%a,%a,%a]" number n number k number d

let family ?(noun = "code") f =
  let parity = match f.fparity with Any -> "" | Even -> "even " | NonEven -> "non-even " in
  let code = sprintf "%a %s" parameters (f.fn, f.fk, f.fd) noun in
  match f.fhull with
  | None -> parity ^ code
  | Some hull when Natural.is_zero hull -> parity ^ "LCD " ^ code
  | Some hull -> sprintf "%s%s with hull dimension <= %a" parity code number hull

let interval name lower upper =
  if lower = upper then sprintf "%s = %s" name lower else sprintf "%s <= %s <= %s" lower name upper

let cell name n x lower upper =
  interval (sprintf "%s[%a,%a]" name number n number x) (number () lower) (number () upper)

(* The j of Spec.v is s - least. *)
let residue_class n k lower upper =
  let k = Z.to_int (Natural.to_z k) in
  let copies = Z.of_int (if k < 3 then 2 else 1) in
  let period = Z.mul copies (Z.pred (Z.shift_left Z.one k)) in
  let slope = Z.shift_left copies (k - 1) in
  let least = Z.div (Natural.to_z n) period in
  let in_s each first =
    let constant = Z.sub (Natural.to_z first) (Z.mul least each) in
    Z.to_string each ^ "s" ^ if Z.sign constant = 0 then "" else Z.format "%+d" constant
  in
  let name = sprintf "LCD[%s,%d]" (in_s period n) k in
  sprintf "%s for s >= %s" (interval name (in_s slope lower) (in_s slope upper)) (Z.to_string least)

(* An [n,k,d] code has distance at least d. If [brief], that is not said again. *)
let statement ?(brief = false) = function
  | Lcd (n, k, lower, upper) -> cell "LCD" n k lower upper
  | Lck (n, d, lower, upper) -> cell "LCK" n d lower upper
  | Lin (n, k, lower, upper) -> cell "LIN" n k lower upper
  | LcdClass (n, k, lower, upper) -> residue_class n k lower upper
  | Code (n, k, d, hull, exact) ->
      let code =
        if Natural.is_zero hull then sprintf "there is an LCD %a code" parameters (n, k, d)
        else sprintf "there is a %a code with hull dimension %a" parameters (n, k, d) number hull
      in
      if exact then sprintf "%s, of minimum distance exactly %a" code number d
      else if brief then code
      else sprintf "%s, of minimum distance at least %a" code number d
  | Empty f -> "there is no " ^ family f
  | Skips (f, of_dual, d) ->
      let side = if of_dual then "dual" else "minimum" in
      sprintf "there is no %s of %s distance exactly %a" (family f) side number d
  | Classes (f, at_most) when Natural.equal at_most (Natural.of_int 1) ->
      "up to equivalence there is at most one " ^ family f
  | Classes (f, at_most) ->
      sprintf "up to equivalence there are at most %a %s" number at_most (family ~noun:"codes" f)

(* The only line that a check writes to standard output. *)
let print ~brief fact =
  let line = statement ~brief (Kernel.statement_of fact) ^ "\n" in
  ignore (Unix.write_substring Unix.stdout line 0 (String.length line))

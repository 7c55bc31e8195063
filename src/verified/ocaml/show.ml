(* Statements in the words of lcdcheck. This is trusted: a mistake would misreport a fact. *)

open Syntax

let sprintf = Printf.sprintf
let number () x = Z.to_string (Natural.to_z x)
let parameters () (n, k, d) = sprintf "[%a,%a,%a]" number n number k number d

(* Without a [field] the codes are binary. *)
let over = function Some field -> sprintf " over GF(%d)" (Larger.size field) | None -> ""
let subscript = function Some field -> sprintf "_%d" (Larger.size field) | None -> ""
let form = function Some GF4 -> "Hermitian " | Some GF3 | None -> ""

let kind ?field ?(noun = "code") { plain = f; least_hull; doubly_even; dual_distance } =
  let parity = match f.fparity with Any -> "" | Even -> "even " | NonEven -> "non-even " in
  let parity = if doubly_even then "doubly " ^ parity else parity in
  let least = number () least_hull in
  let sort, range =
    match (Natural.is_zero least_hull, f.fhull) with
    | true, None -> ("", [])
    | true, Some most when Natural.is_zero most -> ("LCD ", [])
    | true, Some most -> ("", [ sprintf "<= %a" number most ])
    | false, None when Natural.equal least_hull f.fk -> ("self-orthogonal ", [])
    | false, None -> ("", [ ">= " ^ least ])
    | false, Some most when Natural.equal least_hull most -> ("", [ least ])
    | false, Some most -> ("", [ sprintf "%s to %a" least number most ])
  in
  let is_vacuous = Natural.leq dual_distance (Natural.of_int 1) in
  let dual = if is_vacuous then [] else [ sprintf "dual distance >= %a" number dual_distance ] in
  let clauses = List.map (( ^ ) (form field ^ "hull dimension ")) range @ dual in
  let sort = if sort = "" then "" else form field ^ sort in
  let code = sprintf "%s%s%a %s%s" parity sort parameters (f.fn, f.fk, f.fd) noun (over field) in
  if clauses = [] then code else code ^ " with " ^ String.concat " and " clauses

let there_is code = (if String.contains "eL" code.[0] then "there is an " else "there is a ") ^ code

let count how classes g =
  if Natural.equal classes (Natural.of_int 1) then
    sprintf "up to equivalence there is %s one %s" how (kind g)
  else sprintf "up to equivalence there are %s %a %s" how number classes (kind ~noun:"codes" g)

let interval name lower upper =
  if lower = upper then sprintf "%s = %s" name lower else sprintf "%s <= %s <= %s" lower name upper

let cell ?field name n x lower upper =
  let place = sprintf "%s%s[%a,%a]" name (subscript field) number n number x in
  interval place (number () lower) (number () upper)

(* The j of Spec.v is s - least. *)
let residue_class ?field n k lower upper =
  let k = Z.to_int (Natural.to_z k) in
  let q, copies =
    match field with
    | None -> (2, if k < 3 then 2 else 1)
    | Some field -> (Larger.size field, if k < 2 then Larger.characteristic field else 1)
  in
  let period = Z.(of_int copies * pred (pow (of_int q) k) / pred (of_int q)) in
  let slope = Z.mul (Z.of_int copies) (Z.pow (Z.of_int q) (k - 1)) in
  let least = Z.div (Natural.to_z n) period in
  let in_s each first =
    let constant = Z.sub (Natural.to_z first) (Z.mul least each) in
    Z.to_string each ^ "s" ^ if Z.sign constant = 0 then "" else Z.format "%+d" constant
  in
  let name = sprintf "LCD%s[%s,%d]" (subscript field) (in_s period n) k in
  sprintf "%s for s >= %s" (interval name (in_s slope lower) (in_s slope upper)) (Z.to_string least)

(* An [n,k,d] code has distance at least d. If [brief], that is not said again. *)
let rec statement ?field ?(brief = false) = function
  | Lcd (n, k, lower, upper) -> cell ?field "LCD" n k lower upper
  | Lck (n, d, lower, upper) -> cell "LCK" n d lower upper
  | Lin (n, k, lower, upper) -> cell ?field "LIN" n k lower upper
  | Hull (h, n, k, lower, upper) -> cell ?field (sprintf "HULL%a" number h) n k lower upper
  | So (n, k, lower, upper) -> cell ?field "SO" n k lower upper
  | LcdClass (n, k, lower, upper) -> residue_class ?field n k lower upper
  | Code (n, k, d, hull, exact) ->
      let code = sprintf "%a code%s" parameters (n, k, d) (over field) in
      let code =
        if Natural.is_zero hull then there_is (sprintf "%sLCD %s" (form field) code)
        else there_is (sprintf "%s with %shull dimension %a" code (form field) number hull)
      in
      if exact then sprintf "%s, of minimum distance exactly %a" code number d
      else if brief then code
      else sprintf "%s, of minimum distance at least %a" code number d
  | Member g -> there_is (kind ?field g)
  | Empty g -> "there is no " ^ kind ?field g
  | Skips (f, of_dual, d) ->
      let side = if of_dual then "dual" else "minimum" in
      sprintf "there is no %s of %s distance exactly %a" (kind (Extracted.of_plain f)) side number d
  | Classes (g, at_most) -> count "at most" at_most g
  | Exactly (g, classes) -> count "exactly" classes g
  | Over (field, larger) -> statement ~field ~brief (Larger.counterpart larger)

(* The only line that a check writes to standard output. *)
let print ~brief fact =
  let line = statement ~brief (Kernel.statement_of fact) ^ "\n" in
  ignore (Unix.write_substring Unix.stdout line 0 (String.length line))

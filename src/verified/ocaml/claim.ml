(* Reads statements, and tests that they are valid: "Statements" in docs/specification/format.md. *)

open Syntax
open Problem

type t =
  | Statement of statement
  (* Spec.v gives `lp` no meaning. Its fields are kept only to compare two claims. *)
  | Program of { model : string; n : Natural.t; d : Natural.t; k : Natural.t; optimum : string }

let max_length = 1024
let max_stated_length = 1_000_000_000
let max_lp_length = 128

(* Every limit is far below the point where this saturates. *)
let int x = Z.to_int (Z.min (Natural.to_z x) (Z.of_int (max_int / 4)))

let one = Natural.of_int 1

let kind json =
  let keys = [ "n"; "k"; "d"; "parity"; "hull"; "least_hull"; "dual_distance" ] in
  let fields = Json.fields keys json in
  let number key = Json.field fields key Json.natural in
  let parities = [ ("any", Any); ("even", Even); ("non-even", NonEven); ("doubly-even", Even) ] in
  let fhull = Option.join (Json.optional fields "hull" (Json.nullable Json.natural)) in
  let fparity = Json.field fields "parity" (Json.word parities) in
  let further key default =
    let given = Json.optional fields key Json.natural in
    require (given <> Some default) "the field `%s` asks nothing here, and must be left out" key;
    Option.value given ~default
  in
  {
    plain = { fn = number "n"; fk = number "k"; fd = number "d"; fparity; fhull };
    least_hull = further "least_hull" Natural.zero;
    doubly_even = Json.field fields "parity" Json.string = "doubly-even";
    dual_distance = further "dual_distance" one;
  }

let plain_family json =
  let g = kind json in
  require
    (Extracted.is_plain g && g.dual_distance = one)
    "expected a family with no least hull, no dual distance and no doubly even weights";
  g.plain

let binary name body =
  let number fields key = Json.field fields key Json.natural in
  let interval second make =
    let number = number (Json.fields [ "n"; second; "lower"; "upper" ] body) in
    Statement (make (number "n") (number second) (number "lower") (number "upper"))
  in
  match name with
  | "lcd" -> interval "k" (fun n k lower upper -> Lcd (n, k, lower, upper))
  | "lck" -> interval "d" (fun n d lower upper -> Lck (n, d, lower, upper))
  | "lin" -> interval "k" (fun n k lower upper -> Lin (n, k, lower, upper))
  | "so" -> interval "k" (fun n k lower upper -> So (n, k, lower, upper))
  | "hull" ->
      let number = number (Json.fields [ "h"; "n"; "k"; "lower"; "upper" ] body) in
      Statement (Hull (number "h", number "n", number "k", number "lower", number "upper"))
  | "lcd-class" -> interval "k" (fun n k lower upper -> LcdClass (n, k, lower, upper))
  | "code" ->
      let fields = Json.fields [ "n"; "k"; "d"; "hull"; "exact" ] body in
      let number = number fields and exact = Json.optional fields "exact" Json.bool = Some true in
      Statement (Code (number "n", number "k", number "d", number "hull", exact))
  | "some" -> Statement (Member (kind body))
  | "none" -> Statement (Empty (kind body))
  | "skips" ->
      let fields = Json.fields [ "family"; "side"; "distance" ] body in
      let of_dual = Json.field fields "side" (Json.word [ ("code", false); ("dual", true) ]) in
      let family = Json.field fields "family" plain_family in
      Statement (Skips (family, of_dual, number fields "distance"))
  | "classes" ->
      let fields = Json.fields [ "family"; "at_most" ] body in
      Statement (Classes (Json.field fields "family" kind, number fields "at_most"))
  | "exactly" ->
      let fields = Json.fields [ "family"; "classes" ] body in
      Statement (Exactly (Json.field fields "family" kind, number fields "classes"))
  | "lp" ->
      let fields = Json.fields [ "model"; "n"; "d"; "k"; "optimum" ] body in
      let models = List.map (fun name -> (name, name)) [ "delsarte"; "paper"; "as-printed" ] in
      let number = number fields and model = Json.field fields "model" (Json.word models) in
      let optimum = Json.field fields "optimum" Json.string in
      Program { model; n = number "n"; d = number "d"; k = number "k"; optimum }
  | _ -> reject "unknown statement %s" (quote name)

let field json =
  match int (Json.natural json) with
  | 3 -> GF3
  | 4 -> GF4
  | _ -> reject "expected 3 or 4; a binary statement names no field"

let read json =
  match Json.variant json with
  | name, `Assoc fields when List.mem_assoc "field" fields -> (
      let field = Json.field fields "field" field in
      let larger =
        match binary name (`Assoc (List.remove_assoc "field" fields)) with
        | Statement statement -> Larger.of_counterpart statement
        | Program _ -> None
      in
      match larger with
      | Some statement -> Statement (Over (field, statement))
      | None -> reject "the statement %s is for GF(2) only" (quote name))
  | name, body -> binary name body

let require_code ~limit ?hull n k d =
  require
    (1 <= int k && int k <= int n && int n <= limit && 1 <= int d && int d <= limit)
    "expected 1 <= k <= n <= %d and 1 <= d <= %d, found %a" limit limit Show.parameters (n, k, d);
  let is_within hull = int hull <= int k in
  require (Option.fold ~none:true ~some:is_within hull) "the hull bound is above the dimension"

let require_family ~limit f = require_code ~limit ?hull:f.fhull f.fn f.fk f.fd

let require_kind ~limit g =
  require_family ~limit g.plain;
  let most = Option.fold ~none:limit ~some:int g.plain.fhull in
  require (int g.least_hull <= most) "expected a least hull dimension of at most %d" most;
  let e = int g.dual_distance in
  require (1 <= e && e <= limit) "expected a dual distance from 2 to %d" limit

let require_interval least lower upper n =
  require
    (least <= int lower && int lower <= int upper && int upper <= int n)
    "expected %d <= lower <= upper <= %d, found lower %a and upper %a" least (int n) Show.number
    lower Show.number upper

let require_start f ~of_dual w =
  let n = int f.fn and k = int f.fk and d = int f.fd in
  if of_dual then
    require
      (k < n && d >= 5 && 1 <= w && w <= k)
      "expected k < n, d >= 5 and a dual distance from 1 to k"
  else (
    require
      (k >= 2 && d <= w && w <= n + 1 - k)
      "expected k >= 2 and a distance from d to n - k + 1";
    require (f.fparity <> Even || w mod 2 = 0) "an even code has an even distance")

let require_lp_length n =
  if int n > max_lp_length then
    reject "the length %d is above the limit of %d for an LP" (int n) max_lp_length

(* [limit] is for the length and the distance of a cell, a code or a family. *)
let rec validate ~limit claim =
  match claim with
  | Statement (Lcd (n, k, lower, upper) | Lin (n, k, lower, upper)) ->
      require_code ~limit n k one;
      require_interval 1 lower upper n
  | Statement (So (n, k, lower, upper)) ->
      require_code ~limit n k one;
      require_interval 0 lower upper n
  | Statement (Hull (h, n, k, lower, upper)) ->
      require (1 <= int h && int h <= limit) "expected a hull of dimension 1 to %d" limit;
      validate ~limit (Statement (So (n, k, lower, upper)))
  | Statement (Lck (n, d, lower, upper)) ->
      require_code ~limit n one d;
      require_interval 0 lower upper n
  | Statement (LcdClass (n, k, lower, upper)) ->
      require (int k <= 10) "expected a class of dimension at most 10, found %a" Show.number k;
      validate ~limit:max_length (Statement (Lcd (n, k, lower, upper)))
  | Statement (Code (n, k, d, hull, _)) -> require_code ~limit ~hull n k d
  | Statement (Member g | Empty g) -> require_kind ~limit g
  | Statement (Classes (g, _) | Exactly (g, _)) -> require_kind ~limit:max_length g
  | Statement (Skips (f, of_dual, w)) ->
      require_family ~limit:max_length f;
      require_start f ~of_dual (int w)
  | Statement (Over (_, statement)) -> validate ~limit (Statement (Larger.counterpart statement))
  | Program { n; k; d; optimum; _ } ->
      require_code ~limit:max_length n (if Natural.is_zero k then one else k) d;
      require_lp_length n;
      ignore (Numbers.rational optimum)

(* The first version of the format that has this claim. *)
let version = function
  | Statement (Hull _ | So _ | Member _ | Exactly _ | Over _) -> 3
  | Statement (Empty g | Classes (g, _)) when not (Extracted.is_plain g) -> 3
  | Statement (Lin _ | Skips _ | LcdClass _) -> 2
  | claim -> ( match validate ~limit:max_length claim with () -> 1 | exception Cause _ -> 2)

let show () = function
  | Statement statement -> Show.statement statement
  | Program _ -> "the value of a linear program"

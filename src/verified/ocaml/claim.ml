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

let family json =
  let fields = Json.fields [ "n"; "k"; "d"; "parity"; "hull" ] json in
  let number key = Json.field fields key Json.natural in
  let parity = Json.word [ ("any", Any); ("even", Even); ("non-even", NonEven) ] in
  let fhull = Option.join (Json.optional fields "hull" (Json.nullable Json.natural)) in
  let fparity = Json.field fields "parity" parity in
  { fn = number "n"; fk = number "k"; fd = number "d"; fparity; fhull }

let read json =
  let kind, body = Json.variant json in
  let number fields key = Json.field fields key Json.natural in
  let interval second make =
    let number = number (Json.fields [ "n"; second; "lower"; "upper" ] body) in
    Statement (make (number "n") (number second) (number "lower") (number "upper"))
  in
  match kind with
  | "lcd" -> interval "k" (fun n k lower upper -> Lcd (n, k, lower, upper))
  | "lck" -> interval "d" (fun n d lower upper -> Lck (n, d, lower, upper))
  | "lin" -> interval "k" (fun n k lower upper -> Lin (n, k, lower, upper))
  | "lcd-class" -> interval "k" (fun n k lower upper -> LcdClass (n, k, lower, upper))
  | "code" ->
      let fields = Json.fields [ "n"; "k"; "d"; "hull"; "exact" ] body in
      let number = number fields and exact = Json.optional fields "exact" Json.bool = Some true in
      Statement (Code (number "n", number "k", number "d", number "hull", exact))
  | "none" -> Statement (Empty (family body))
  | "skips" ->
      let fields = Json.fields [ "family"; "side"; "distance" ] body in
      let of_dual = Json.field fields "side" (Json.word [ ("code", false); ("dual", true) ]) in
      Statement (Skips (Json.field fields "family" family, of_dual, number fields "distance"))
  | "classes" ->
      let fields = Json.fields [ "family"; "at_most" ] body in
      Statement (Classes (Json.field fields "family" family, number fields "at_most"))
  | "lp" ->
      let fields = Json.fields [ "model"; "n"; "d"; "k"; "optimum" ] body in
      let models = List.map (fun name -> (name, name)) [ "delsarte"; "paper"; "as-printed" ] in
      let number = number fields and model = Json.field fields "model" (Json.word models) in
      let optimum = Json.field fields "optimum" Json.string in
      Program { model; n = number "n"; d = number "d"; k = number "k"; optimum }
  | _ -> reject "unknown statement %s" (quote kind)

let require_code ~limit ?hull n k d =
  require
    (1 <= int k && int k <= int n && int n <= limit && 1 <= int d && int d <= limit)
    "expected 1 <= k <= n <= %d and 1 <= d <= %d, found %a" limit limit Show.parameters (n, k, d);
  let is_within hull = int hull <= int k in
  require (Option.fold ~none:true ~some:is_within hull) "the hull bound is above the dimension"

let require_family ~limit f = require_code ~limit ?hull:f.fhull f.fn f.fk f.fd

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

(* [limit] is for the length and the distance of a cell, a code or an empty family. *)
let rec validate ~limit claim =
  let one = Natural.of_int 1 in
  match claim with
  | Statement (Lcd (n, k, lower, upper) | Lin (n, k, lower, upper)) ->
      require_code ~limit n k one;
      require_interval 1 lower upper n
  | Statement (Lck (n, d, lower, upper)) ->
      require_code ~limit n one d;
      require_interval 0 lower upper n
  | Statement (LcdClass (n, k, lower, upper)) ->
      require (int k <= 10) "expected a class of dimension at most 10, found %a" Show.number k;
      validate ~limit:max_length (Statement (Lcd (n, k, lower, upper)))
  | Statement (Code (n, k, d, hull, _)) -> require_code ~limit ~hull n k d
  | Statement (Empty f) -> require_family ~limit f
  | Statement (Classes (f, _)) -> require_family ~limit:max_length f
  | Statement (Skips (f, of_dual, w)) ->
      require_family ~limit:max_length f;
      require_start f ~of_dual (int w)
  | Program { n; k; d; optimum; _ } ->
      require_code ~limit:max_length n (if Natural.is_zero k then one else k) d;
      require_lp_length n;
      ignore (Numbers.rational optimum)

(* The first version of the format that has this claim. *)
let version = function
  | Statement (Lin _ | Skips _ | LcdClass _) -> 2
  | claim -> ( match validate ~limit:max_length claim with () -> 1 | exception Cause _ -> 2)

let show () = function
  | Statement statement -> Show.statement statement
  | Program _ -> "the value of a linear program"

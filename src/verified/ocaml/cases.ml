(* Reads the trees of the rules `farkas` (docs/specification/lp.md) and `sdp` (docs/specification/sdp.md). *)

open Syntax
open Problem

let max_open_cases = 256
let max_sdp_length = 64
let unknown name = reject "unknown name %s" (quote name)

let index name text =
  match Numbers.plain text with
  | Some i when Z.sign i >= 0 -> Natural.of_z i
  | _ -> unknown name

(* A letter, and indices with dots between them. *)
let indexed name =
  if name = "" then unknown name;
  let indices = String.split_on_char '.' (String.sub name 1 (String.length name - 1)) in
  if List.length indices > 3 then unknown name;
  (name.[0], List.map (index name) indices)

(* Whether the family has the quantity is for the rule to say. *)
let quantity = function
  | "odd" -> QOdd
  | "re" -> QRe
  | "im" -> QIm
  | "marked" -> QMarked
  | name -> (
      match indexed name with
      | 'A', [ j ] -> QA j
      | 'B', [ i ] -> QB i
      | 'S', [ i ] -> QS i
      | 'U', [ w ] -> QU w
      | 'V', [ w ] -> QV w
      | 'W', [ w ] -> QW w
      | 'N', [ i; r ] -> QN (i, r)
      | _ -> unknown name)

let pair_row name =
  match Numbers.cut '*' name with
  | Some (factor, i) -> RTimes (quantity factor, index name i)
  | None when name = "hull" -> RHull
  | None when Text.after "D" name = None && Text.after "M" name = None -> RPlain (quantity name)
  | None -> (
      match indexed name with
      | 'D', [ i; a; b ] -> RD (i, a, b)
      | 'M', [ w ] -> RM w
      | _ -> unknown name)

(* A row has one spelling, so it is enough to compare names. *)
let terms row number json =
  let seen = Hashtbl.create 64 in
  let term json =
    let name, value = Json.string_pair json in
    if Hashtbl.mem seen name then reject "%s is listed twice" (quote name);
    Hashtbl.add seen name ();
    (row name, number value)
  in
  Json.list term json

let linear json = Numbers.clear_denominators (terms quantity Numbers.rational json)

let rec increases = function
  | a :: (b :: _ as rest) -> (not (Natural.leq b a)) && increases rest
  | _ -> true

let block json =
  let fields = Json.fields [ "r"; "weights"; "factor" ] json in
  let weights = Json.field fields "weights" (Json.list Json.natural) in
  let entry json = Numbers.scaled (Json.string json) in
  let factor = Json.field fields "factor" (Json.list (Json.list entry)) in
  let size = List.length weights in
  require (increases weights) "expected increasing weights";
  require
    (List.length factor = size && List.for_all (fun line -> List.length line <= size) factor)
    "expected %d lines of at most %d numbers" size size;
  { block_r = Json.field fields "r" Json.natural; block_weights = weights; block_factor = factor }

let pairs json =
  let fields = Json.fields [ "terms"; "blocks" ] json in
  let blocks = Json.field fields "blocks" (Json.list block) in
  require
    (increases (List.map (fun block -> block.block_r) blocks))
    "expected the blocks in increasing order of r";
  Pairs (Json.field fields "terms" (terms pair_row Numbers.scaled), blocks)

let split n json =
  let name, value = Json.string_pair json in
  let value = Numbers.integer value in
  require (Z.numbits value <= n + 1) "the split value is not below 2^%d" (n + 1);
  (quantity name, value)

(* The nodes of [count] trees come in preorder. [leaves] has a reader for each kind of leaf. *)
let trees count f leaves json =
  let nodes = Array.of_list (Json.field (Json.fields [ "tree" ] json) "tree" (Json.list Fun.id)) in
  let node json =
    match Json.variant json with
    | "split", body -> Either.Left (split (Claim.int f.fn) body)
    | kind, body when List.mem_assoc kind leaves -> Either.Right (List.assoc kind leaves body)
    | kind, _ -> reject "unknown node %s" (quote kind)
  in
  (* Returns the subtree at [i] and the place after it. [opened] counts its own case too. *)
  let rec from i opened =
    if opened > max_open_cases then
      reject "node %d: more than %d cases are open" (i - 1) max_open_cases;
    require (i < Array.length nodes) "the tree ends with %d of its cases open" opened;
    match at (Printf.sprintf "node %d" i) (fun () -> node nodes.(i)) with
    | Right leaf -> (Leaf leaf, i + 1)
    | Left (q, value) ->
        let low, i = from (i + 1) (opened + 1) in
        let high, i = from i opened in
        (Split (q, value, low, high), i)
  in
  let next i opened = from i opened |> fun (tree, i) -> (i, tree) in
  let used, trees = List.fold_left_map next 0 (List.init count (fun i -> count - i)) in
  require (used = Array.length nodes) "node %d: every case is already closed" used;
  trees

let tree f leaves json = List.hd (trees 1 f leaves json)

let farkas f json =
  Claim.require_lp_length f.fn;
  tree f [ ("leaf", linear) ] json

(* A ternary code that is not its own hull has one of two signs, if the hull is known. *)
let signs field { plain = f; least_hull; _ } json =
  Claim.require_lp_length f.fn;
  let most = Claim.int (Option.value f.fhull ~default:f.fk) in
  let has_sign = field = GF3 && Claim.int least_hull = most && most < Claim.int f.fk in
  trees (if has_sign then 2 else 1) f [ ("leaf", linear) ] json

let sdp f json =
  let n = Claim.int f.fn in
  if n > max_sdp_length then
    reject "the length %d is above the limit of %d for an SDP" n max_sdp_length;
  tree f [ ("leaf", fun json -> Linear (linear json)); ("pairs", pairs) ] json

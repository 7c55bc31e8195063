(* Reads the branches of a cover (docs/specification/cover.md) and joins them into one tree. *)

open Syntax
open Problem

let max_length = 64
let max_table_redundancy = 22
let max_listed_dimension = 12
let max_word_weight = 24
let max_cosets = 1 lsl 26
let max_children = 1 lsl 22
let max_automorphisms = 256

(* Keyed by the columns of a path, the last one first. *)
module Paths = Map.Make (struct
  type t = Natural.t list

  let compare = List.compare (fun x y -> Z.compare (Natural.to_z x) (Natural.to_z y))
end)

type branch = { position : int; text : string; mutable tree : tree option }

type cover = {
  n : int;
  k : int;
  branches : branch Paths.t;
  (* Whether a leaf has named each LRAT proof. *)
  is_named : bool array;
}

(* The length and the dimension of the codes that the tree enumerates. *)
let enumerated claim =
  let size f =
    let n = Claim.int f.fn in
    require (n <= max_length) "a cover is limited to length %d, found %d" max_length n;
    (n, Claim.int f.fk)
  in
  match claim with
  | Empty f | Classes (f, _) -> Some (size f)
  | Skips (f, true, w) ->
      let (n, k), w = (size f, Claim.int w) in
      require (n - k <= max_table_redundancy) "a start from a dual word is limited to n - k <= %d"
        max_table_redundancy;
      Some (n - w, k - w + 1)
  | Skips (f, false, w) ->
      let (n, k), w = (size f, Claim.int w) in
      require
        (w <= max_word_weight && k - 1 <= max_listed_dimension)
        "a start from a codeword is limited to weight %d and k - 1 <= %d" max_word_weight
        max_listed_dimension;
      Some (n - w, k - 1)
  | _ -> None

let hex () column = Z.format "%x" (Natural.to_z column)
let show_path () path = "\"" ^ String.concat " " (List.map (hex ()) path) ^ "\""

let column ~redundancy s =
  let column = Scanner.number s ~radix:16 in
  if Z.numbits (Natural.to_z column) > redundancy then
    reject "the column %a has more than %d bits" hex column redundancy;
  column

let path ~n ~k text =
  let s = Scanner.of_string text in
  let rec after path =
    if Scanner.is_at_end s then path
    else if List.length path = k then reject "the path has more than %d columns" k
    else after (column ~redundancy:(n - k) s :: path)
  in
  after []

let automorphisms cover s =
  let rec images count found =
    if Scanner.eat s ']' then List.rev found
    else if count = cover.n then Scanner.unexpected s "']'"
    else images (count + 1) (Scanner.number s ~radix:10 :: found)
  in
  let rec all count found =
    if not (Scanner.eat s '[') then List.rev found
    else if count = max_automorphisms then reject "more than %d automorphisms" max_automorphisms
    else all (count + 1) (images 0 [] :: found)
  in
  all 0 []

let empty = Node ([], [], false)

(* The tree is a stand-in. A cover with such a leaf is read to its end, but never checked. *)
let sat_leaf cover s =
  let index = Claim.int (Scanner.number s ~radix:10) in
  require (index < Array.length cover.is_named) "LRAT proof %d is missing" index;
  require (not cover.is_named.(index)) "LRAT proof %d is used twice" index;
  cover.is_named.(index) <- true;
  empty

let require_distinct children =
  let compare (x, _) (y, _) = Z.compare (Natural.to_z x) (Natural.to_z y) in
  if List.compare_lengths (List.sort_uniq compare children) children <> 0 then
    reject "a child is listed twice"

(* [depth] is the length of [path]. *)
let rec node cover s path depth =
  let redundancy = cover.n - cover.k in
  if redundancy <= max_table_redundancy && depth lsl redundancy > max_cosets then
    reject "the tables along the path exceed the limit of %d cosets" max_cosets;
  let rec children count found =
    if Scanner.is_at_end s || Scanner.sees s ')' || Scanner.sees s '~' then List.rev found
    else if count = max_children then reject "more than %d children" max_children
    else
      let x = column ~redundancy s in
      children (count + 1) ((x, child cover s (x :: path) (depth + 1)) :: found)
  in
  if depth = cover.k then empty
  else if Scanner.eat s '!' then sat_leaf cover s
  else
    let automorphisms = automorphisms cover s in
    let children = children 0 [] in
    require_distinct children;
    Node (automorphisms, children, Scanner.eat s '~')

and child cover s path depth =
  if Scanner.eat s '(' then
    let tree = node cover s path depth in
    if Scanner.eat s ')' then Some tree else Scanner.unexpected s "')'"
  else if Scanner.eat s '*' then Some (branch cover path)
  else if not (Scanner.eat s '.') then Scanner.unexpected s "'(', '*' or '.'"
  else if cover.n - cover.k <= max_table_redundancy then None
  else reject "a search leaf needs n - k <= %d" max_table_redundancy

and branch cover path =
  match Paths.find_opt path cover.branches with
  | None -> reject "the branch with path %a is missing" show_path (List.rev path)
  | Some { tree = Some tree; _ } -> tree
  | Some own ->
      at (Printf.sprintf "branch %d" own.position) @@ fun () ->
      let s = Scanner.of_string own.text in
      let tree = node cover s path (List.length path) in
      if not (Scanner.is_at_end s) then Scanner.unexpected s "the end of the tree";
      own.tree <- Some tree;
      tree

(* Returns the tree, and the path and the tree of each branch that is no part of another. *)
let read (n, k) json =
  require
    (n - k <= max_table_redundancy || k <= max_listed_dimension)
    "a cover is limited to n - k <= %d or k <= %d" max_table_redundancy max_listed_dimension;
  let fields = Json.fields [ "branches"; "lrat" ] json in
  let proofs = Option.value (Json.optional fields "lrat" (Json.list Json.string)) ~default:[] in
  let add (position, branches) json =
    at (Printf.sprintf "branch %d" position) @@ fun () ->
    let fields = Json.fields [ "path"; "tree" ] json in
    let path = path ~n ~k (Json.field fields "path" Json.string) in
    require (not (Paths.mem path branches)) "an earlier branch has the same path";
    let own = { position; text = Json.field fields "tree" Json.string; tree = None } in
    (position + 1, Paths.add path own branches)
  in
  let listed = Json.field fields "branches" (Json.list Fun.id) in
  let _, branches = List.fold_left add (1, Paths.empty) listed in
  let cover = { n; k; branches; is_named = Array.make (List.length proofs) false } in
  let root = branch cover [] in
  let unreached (path, own) =
    if Option.is_none own.tree then Some (List.rev path, branch cover path) else None
  in
  let shorter (a, _) (b, _) = List.compare_lengths a b in
  let others = List.filter_map unreached (List.stable_sort shorter (Paths.bindings branches)) in
  if Array.mem true cover.is_named then lacking "sat";
  (root, others)

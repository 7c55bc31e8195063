(* Reads the branches of a cover (docs/specification/cover.md). A branch is read when the walk comes
   to it, so only the trees along one path and the text of one part are held. *)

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

(* The texts of the branches in one file, and whether a leaf has named each of its LRAT proofs. *)
type file = { texts : string array; is_named : bool array }

(* [home] gives the file of the branch, which has it at [index]. *)
type branch = { position : int; home : unit -> file; index : int; mutable is_reached : bool }

(* Without a [field] the codes are binary. *)
type cover = { field : field option; n : int; k : int; version : int; branches : branch Paths.t }

let require_version_3 version =
  require (version >= 3) "the rule needs format version 3, found %d" version

(* The length and the dimension of the codes that the tree enumerates. *)
let enumerated ~version claim =
  let size f =
    let n = Claim.int f.fn in
    require (n <= max_length) "a cover is limited to length %d, found %d" max_length n;
    (n, Claim.int f.fk)
  in
  match claim with
  | Empty g | Classes (g, _) | Exactly (g, _) -> Some (size g.plain)
  | Over (_, NoMember g) -> Some (size (Larger.kind g).plain)
  | Skips (f, true, w) ->
      let (n, k), w = (size f, Claim.int w) in
      if n - k > max_table_redundancy then require_version_3 version;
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

let column ?field ~redundancy s =
  let bits = if field = None then redundancy else 2 * redundancy in
  let column = Scanner.number ~bits:(max 64 bits) s ~radix:16 in
  if Z.numbits (Natural.to_z column) > bits then
    reject "the column %a has more than %d bits" hex column bits;
  column

let path ?field ~n ~k text =
  let s = Scanner.of_string text in
  let rec after path =
    if Scanner.is_at_end s then path
    else if List.length path = k then reject "the path has more than %d columns" k
    else after (column ?field ~redundancy:(n - k) s :: path)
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

(* Tests the SAT leaves of a file, and tells whether it has any. *)
let names_a_proof file =
  let name rest =
    match Claim.int (Scanner.number (Scanner.of_string rest) ~radix:10) with
    | exception Cause _ -> ()
    | index ->
        require (index < Array.length file.is_named) "LRAT proof %d is missing" index;
        require (not file.is_named.(index)) "LRAT proof %d is used twice" index;
        file.is_named.(index) <- true
  in
  let leaves text =
    if String.contains text '!' then List.tl (String.split_on_char '!' text) else []
  in
  Array.iter (fun text -> List.iter name (leaves text)) file.texts;
  Array.mem true file.is_named

let require_distinct children =
  let compare (x, _) (y, _) = Z.compare (Natural.to_z x) (Natural.to_z y) in
  if List.compare_lengths (List.sort_uniq compare children) children <> 0 then
    reject "a child is listed twice"

(* [depth] is the length of [path]. *)
let rec node cover s path depth =
  let redundancy = cover.n - cover.k in
  let is_binary = cover.field = None in
  if is_binary && redundancy <= max_table_redundancy && depth lsl redundancy > max_cosets then
    reject "the tables along the path exceed the limit of %d cosets" max_cosets;
  let rec children count found =
    if Scanner.is_at_end s || Scanner.sees s ')' || Scanner.sees s '~' then List.rev found
    else if count = max_children then reject "more than %d children" max_children
    else
      let x = column ?field:cover.field ~redundancy s in
      children (count + 1) ((x, child cover s (x :: path) (depth + 1)) :: found)
  in
  if depth = cover.k then if is_binary then empty else reject "a child has the full dimension"
  else if is_binary && Scanner.eat s '!' then (
    (* A stand-in. A file with such a leaf is never checked. *)
    ignore (Scanner.number s ~radix:10);
    empty)
  else
    let () = if is_binary && Scanner.eat s '+' then require_version_3 cover.version in
    let automorphisms = automorphisms cover s in
    let children = children 0 [] in
    require_distinct children;
    Node (automorphisms, children, Scanner.eat s '~')

and child cover s path depth =
  if Scanner.eat s '(' then
    let tree = node cover s path depth in
    if Scanner.eat s ')' then Some (fun () -> tree) else Scanner.unexpected s "')'"
  else if Scanner.eat s '*' then Some (branch cover path)
  else if cover.field <> None then Scanner.unexpected s "'(' or '*'"
  else if not (Scanner.eat s '.') then Scanner.unexpected s "'(', '*' or '.'"
  else (
    if cover.n - cover.k > max_table_redundancy then require_version_3 cover.version;
    None)

and branch cover path =
  match Paths.find_opt path cover.branches with
  | None -> reject "the branch with path %a is missing" show_path (List.rev path)
  | Some own ->
      fun () ->
        own.is_reached <- true;
        let text = (own.home ()).texts.(own.index) in
        at (Printf.sprintf "branch %d" own.position) @@ fun () ->
        let s = Scanner.of_string text in
        let tree = node cover s path (List.length path) in
        if not (Scanner.is_at_end s) then Scanner.unexpected s "the end of the tree";
        tree

(* The paths in a certificate or a part, as they are written, and the rest of the branches. *)
let file_of fields =
  let branch json =
    let fields = Json.fields [ "path"; "tree" ] json in
    (Json.field fields "path" Json.string, Json.field fields "tree" Json.string)
  in
  let branches = Array.of_list (Json.field fields "branches" (Json.list branch)) in
  let proofs = Option.value (Json.optional fields "lrat" (Json.list Json.string)) ~default:[] in
  let is_named = Array.make (List.length proofs) false in
  (Array.to_list (Array.map fst branches), { texts = Array.map snd branches; is_named })

(* The paths of each part, and a way to get its file. Only the latest is kept. *)
let parts ?field ~read_part listed =
  let latest = ref None in
  let part i json =
    let fields = Json.fields [ "sha256"; "paths" ] json in
    let digest = Json.field fields "sha256" Json.string in
    let paths = Json.field fields "paths" (Json.list Json.string) in
    let load () =
      at (Printf.sprintf "part %d" (i + 1)) @@ fun () ->
      let own, file = file_of (Json.fields [ "branches"; "lrat" ] (read_part digest)) in
      require (own = paths) "it does not hold exactly the branches that are listed for it";
      if field = None && names_a_proof file then lacking "sat";
      file
    in
    let home () =
      match !latest with
      | Some (position, file) when position = i -> file
      | _ ->
          latest := None;
          Gc.full_major ();
          let file = load () in
          latest := Some (i, file);
          file
    in
    (* No branch would ever ask for it. *)
    if paths = [] then ignore (home ());
    (paths, home)
  in
  List.mapi part listed

(* Calls [check] with the path and the tree of each branch that no walk has come to, those that are
   higher in the tree first. *)
let each_unreached cover check =
  let shorter (a, _) (b, _) = List.compare_lengths a b in
  let visit (path, own) = if not own.is_reached then check (List.rev path) (branch cover path ()) in
  List.iter visit (List.stable_sort shorter (Paths.bindings cover.branches))

(* [read_part] gives the cover in the part with a digest. *)
let read ?field ~version ~read_part (n, k) json =
  let redundancy, dimension =
    match field with
    | None -> (max_table_redundancy, max_listed_dimension)
    | Some GF3 -> (13, 11)
    | Some GF4 -> (10, 9)
  in
  require
    (n - k <= redundancy || k <= dimension)
    "a cover is limited to n - k <= %d or k <= %d" redundancy dimension;
  let fields = Json.fields [ "branches"; "lrat"; "parts" ] json in
  let listed = Json.optional fields "parts" (Json.list Fun.id) in
  if listed <> None then require_version_3 version;
  let paths, own = file_of fields in
  let add_file (count, branches) (paths, home) =
    let add (index, branches) text =
      let position = count + index + 1 in
      at (Printf.sprintf "branch %d" position) @@ fun () ->
      let path = path ?field ~n ~k text in
      require (not (Paths.mem path branches)) "an earlier branch has the same path";
      (index + 1, Paths.add path { position; home; index; is_reached = false } branches)
    in
    let added, branches = List.fold_left add (0, branches) paths in
    (count + added, branches)
  in
  let files = (paths, fun () -> own) :: parts ?field ~read_part (Option.value listed ~default:[]) in
  let branches = snd (List.fold_left add_file (0, Paths.empty) files) in
  let cover = { field; n; k; version; branches } in
  let root = branch cover [] () in
  if field = None && names_a_proof own then (
    each_unreached cover (fun _ _ -> ());
    lacking "sat");
  (cover, root)

(* Where certificates and their lemmas lie: "Lemmas in other files" in docs/specification/format.md. *)

open Problem

let kind stat path = try Some (stat path).Unix.st_kind with Unix.Unix_error _ -> None

(* The file itself, or every .json and .json.gz file below a folder, in order of name. *)
let list path =
  let rec below folder =
    let names = within folder (fun () -> Sys.readdir folder) in
    List.concat_map (entry folder) (List.sort String.compare (Array.to_list names))
  and entry folder name =
    let path = Filename.concat folder name in
    let ends suffix = String.ends_with ~suffix (String.lowercase_ascii name) in
    if kind Unix.lstat path = Some S_DIR then below path
    else if not (ends ".json" || ends ".json.gz") then []
    else if kind Unix.stat path = Some S_REG then [ path ]
    else (* Opening a pipe would wait for a writer, perhaps for ever. *)
      within path (fun () -> unreadable "not a regular file")
  in
  within path @@ fun () ->
  if kind Unix.stat path <> Some S_DIR then [ path ]
  else
    match below path with
    | [] -> unreadable "the folder holds no .json or .json.gz file"
    | files -> files

(* The same for two spellings of a path that differ only by "." or by repeated slashes. *)
let key path =
  let parts = List.filter (fun part -> part <> "" && part <> ".") (String.split_on_char '/' path) in
  (if Filename.is_relative path then "" else "/") ^ String.concat "/" parts

(* Links are not followed, so a lemma lies inside its certificate folder. *)
let holds path =
  kind Unix.lstat path = Some S_REG && kind Unix.lstat (Filename.dirname path) = Some S_DIR

(* The file of the lemma [name], as seen from [file]. The layout of version 1 is tried first. *)
let find_lemma file name =
  let home = Filename.dirname (key file) in
  let home = if List.mem (Filename.basename home) [ "."; ".." ] then Unix.realpath home else home in
  let prefix = List.hd (String.split_on_char '-' name) in
  let places folders =
    let root = if List.mem (Filename.basename home) folders then Filename.dirname home else home in
    let folder = Filename.concat root (if List.mem prefix folders then prefix else "lemmas") in
    List.map (fun ending -> key (Filename.concat folder (name ^ ending))) [ ".json"; ".json.gz" ]
  in
  let first = [ "lemmas"; "lcd"; "lck" ] in
  List.find_opt holds (places first @ places ("lin" :: first))

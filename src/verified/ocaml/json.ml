(* Strict JSON, and the ways to take it apart. Literals are kept as written, since -0 is not 0. *)

open Problem

type t = Yojson.Raw.t

(* More than any certificate needs. Yojson recurses at each level. *)
let max_depth = 32

(* Refuses what Yojson takes and JSON does not have: comments, NaN, tuples, variants, keys without
   quotation marks, and control characters in strings. The grammar is left to Yojson. *)
let require_standard text =
  let length = String.length text in
  let unexpected i = unreadable "unexpected %s at byte %d" (quote (String.sub text i 1)) i in
  let stands word i = String.sub text i (min (String.length word) (length - i)) = word in
  (* [last] is the last character before [i] that is not white space. *)
  let rec outside i depth last =
    if i < length then
      match text.[i] with
      | ' ' | '\t' | '\n' | '\r' -> outside (i + 1) depth last
      | '"' -> inside (i + 1) depth
      | ('[' | '{') as c ->
          if depth = max_depth then reject "nested more deeply than any certificate";
          outside (i + 1) (depth + 1) c
      | (']' | '}') as c -> outside (i + 1) (depth - 1) c
      | ':' when last = '"' -> outside (i + 1) depth ':'
      | (',' | '0' .. '9' | '-' | '+' | '.' | 'e' | 'E') as c -> outside (i + 1) depth c
      | c -> (
          match List.find_opt (fun word -> stands word i) [ "true"; "false"; "null" ] with
          | Some word -> outside (i + String.length word) depth c
          | None -> unexpected i)
  and inside i depth =
    if i < length then
      match text.[i] with
      | '"' -> outside (i + 1) depth '"'
      | '\\' -> inside (i + 2) depth
      | c -> if c < ' ' then unexpected i else inside (i + 1) depth
  in
  outside 0 0 ' '

let syntax parse text =
  try parse text
  with Yojson.Json_error cause ->
    unreadable "not JSON: %s" (String.map (function '\n' -> ' ' | c -> c) cause)

let parse text : t =
  require_standard text;
  syntax (fun text -> Yojson.Raw.from_string text) text

let expected what (json : t) =
  let found =
    match json with
    | `Assoc _ -> "an object"
    | `List _ -> "an array"
    | `Stringlit _ -> "a string"
    | other -> quote (Yojson.Raw.to_string other)
  in
  reject "expected %s, found %s" what found

let string : t -> string = function
  | `Stringlit text when String.contains text '\\' ->
      let text = syntax (fun text -> Yojson.Safe.(Util.to_string (from_string text))) text in
      if Text.is_utf_8 text then text else unreadable "a string holds an unpaired surrogate"
  | `Stringlit text -> String.sub text 1 (String.length text - 2)
  | other -> expected "a string" other

let natural : t -> Natural.t = function
  | `Intlit digits
    when digits.[0] <> '-' && String.length digits <= 20 && Z.numbits (Z.of_string digits) <= 64 ->
      Natural.of_z (Z.of_string digits)
  | other -> expected "an integer from 0 to 2^64 - 1" other

let bool : t -> bool = function `Bool flag -> flag | other -> expected "true or false" other
let nullable read : t -> _ = function `Null -> None | json -> Some (read json)

let list read : t -> _ = function
  | `List items -> List.rev (List.rev_map read items)
  | other -> expected "an array" other

let string_pair : t -> string * string = function
  | `List [ first; second ] -> (string first, string second)
  | other -> expected "an array of two strings" other

let word choices json =
  let text = string json in
  match List.assoc_opt text choices with
  | Some choice -> choice
  | None ->
      reject "expected one of %s, found %s" (String.concat ", " (List.map fst choices)) (quote text)

(* An object whose one key names the kind. *)
let variant : t -> string * t = function
  | `Assoc [ pair ] -> pair
  | other -> expected "an object with exactly one key" other

(* The fields of an object that may have these [keys]. *)
let fields keys : t -> (string * t) list = function
  | `Assoc pairs ->
      let admit seen (key, _) =
        require (List.mem key keys) "unknown field %s" (quote key);
        require (not (List.mem key seen)) "duplicate field %s" (quote key);
        key :: seen
      in
      ignore (List.fold_left admit [] pairs);
      pairs
  | other -> expected "an object" other

let optional fields key read =
  Option.map (fun json -> at key (fun () -> read json)) (List.assoc_opt key fields)

let field fields key read =
  match optional fields key read with
  | Some value -> value
  | None -> reject "missing field %s" (quote key)

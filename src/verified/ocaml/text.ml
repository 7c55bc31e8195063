(* From a file to its text in UTF-8, within the limits on size. *)

let max_bytes = 128 lsl 20
let max_commas = 2_000_000

let require_size size =
  if size > max_bytes then Problem.unreadable "larger than the limit of %d bytes" max_bytes

(* The file may be a pipe, whose length is not known ahead. *)
let bytes_of file =
  let source = Unix.openfile file [ O_RDONLY ] 0 in
  let bytes = Buffer.create 4096 and chunk = Bytes.create 65536 in
  let rec read () =
    let count = Unix.read source chunk 0 (Bytes.length chunk) in
    Buffer.add_subbytes bytes chunk 0 count;
    require_size (Buffer.length bytes);
    if count > 0 then read () else Buffer.contents bytes
  in
  Fun.protect ~finally:(fun () -> Unix.close source) read

(* The table of RFC 3629, which leaves out surrogates and forms that are longer than need be. *)
let is_utf_8 text =
  let length = String.length text in
  let rec from i =
    i = length
    ||
    match text.[i] with
    | '\x00' .. '\x7f' -> from (i + 1)
    | '\xc2' .. '\xdf' -> tail (i + 1) 1 '\x80' '\xbf'
    | '\xe0' -> tail (i + 1) 2 '\xa0' '\xbf'
    | '\xed' -> tail (i + 1) 2 '\x80' '\x9f'
    | '\xe1' .. '\xef' -> tail (i + 1) 2 '\x80' '\xbf'
    | '\xf0' -> tail (i + 1) 3 '\x90' '\xbf'
    | '\xf1' .. '\xf3' -> tail (i + 1) 3 '\x80' '\xbf'
    | '\xf4' -> tail (i + 1) 3 '\x80' '\x8f'
    | _ -> false
  and tail i count least most =
    if count = 0 then from i
    else
      i < length && least <= text.[i] && text.[i] <= most
      && tail (i + 1) (count - 1) '\x80' '\xbf'
  in
  from 0

let of_utf_16 unit bytes =
  let length = String.length bytes in
  if length mod 2 = 1 then Problem.unreadable "UTF-16 text with an odd number of bytes";
  let text = Buffer.create (length / 2) in
  let is_surrogate first i = i < length && unit bytes i land 0xfc00 = first in
  let rec from i =
    if is_surrogate 0xd800 i && is_surrogate 0xdc00 (i + 2) then
      add (0x10000 + ((unit bytes i - 0xd800) lsl 10) + (unit bytes (i + 2) - 0xdc00)) (i + 4)
    else if i < length then add (unit bytes i) (i + 2)
  and add code next =
    if not (Uchar.is_valid code) then Problem.unreadable "UTF-16 text with an unpaired surrogate";
    Buffer.add_utf_8_uchar text (Uchar.of_int code);
    from next
  in
  from 0;
  Buffer.contents text

(* JSON starts with an ASCII character, so a zero byte tells UTF-16 without a byte-order mark. *)
let decode bytes =
  match if String.length bytes < 2 then None else Some (bytes.[0], bytes.[1]) with
  | Some ('\xff', '\xfe' | _, '\x00') -> of_utf_16 String.get_uint16_le bytes
  | Some ('\xfe', '\xff' | '\x00', _) -> of_utf_16 String.get_uint16_be bytes
  | _ -> if is_utf_8 bytes then bytes else Problem.unreadable "the text is not valid UTF-8"

let after prefix text =
  let skip = String.length prefix in
  if String.starts_with ~prefix text then Some (String.sub text skip (String.length text - skip))
  else None

let content file =
  let bytes = bytes_of file in
  if Gunzip.is_gzipped bytes then Gunzip.unpack ~require_size bytes else bytes

let of_content bytes =
  let commas = String.fold_left (fun count c -> if c = ',' then count + 1 else count) 0 bytes in
  if commas > max_commas then Problem.unreadable "more than the limit of %d commas" max_commas;
  let text = decode bytes in
  Option.value (after "\xef\xbb\xbf" text) ~default:text

let read file = of_content (content file)

(* The format of RFC 1952. Camlzip's own reader would ignore all but the first member of a file. *)

let is_gzipped = String.starts_with ~prefix:"\x1f\x8b"

let corrupt () = Problem.unreadable "the gzip data is corrupt or cut short"

let part bytes from length =
  if from + length <= String.length bytes then String.sub bytes from length else corrupt ()

let after_header bytes start =
  let fixed = part bytes start 10 in
  let flags = Char.code fixed.[3] in
  if (not (is_gzipped fixed)) || fixed.[2] <> '\x08' || flags >= 32 then corrupt ();
  let field flag skip at = if flags land flag = 0 then at else skip at in
  let counted at = at + 2 + String.get_uint16_le (part bytes at 2) 0 in
  let rec text at = if part bytes at 1 = "\x00" then at + 1 else text (at + 1) in
  let checksum at =
    let expected = Int32.to_int (Zlib.update_crc_string 0l bytes start (at - start)) land 0xffff in
    if String.get_uint16_le (part bytes at 2) 0 = expected then at + 2 else corrupt ()
  in
  start + 10 |> field 4 counted |> field 8 text |> field 16 text |> field 2 checksum

(* Appends the member at [start] to [content], and returns where the next one starts. *)
let member ~require_size bytes content start =
  let stream = Zlib.inflate_init false and chunk = Bytes.create 65536 in
  let before = Buffer.length content in
  let rec inflate at crc =
    let left = String.length bytes - at in
    if left <= 0 then corrupt ();
    let is_done, read, written =
      try Zlib.inflate_string stream bytes at left chunk 0 (Bytes.length chunk) Z_SYNC_FLUSH
      with Zlib.Error _ -> corrupt ()
    in
    Buffer.add_subbytes content chunk 0 written;
    require_size (Buffer.length content);
    let crc = Zlib.update_crc crc chunk 0 written in
    if is_done then (at + read, crc)
    else if read + written = 0 then corrupt ()
    else inflate (at + read) crc
  in
  let finally () = Zlib.inflate_end stream in
  let at, crc = Fun.protect ~finally (fun () -> inflate (after_header bytes start) 0l) in
  let trailer = part bytes at 8 and size = Int32.of_int (Buffer.length content - before) in
  if String.get_int32_le trailer 0 <> crc || String.get_int32_le trailer 4 <> size then corrupt ();
  at + 8

let unpack ~require_size bytes =
  let content = Buffer.create (4 * String.length bytes) in
  let rec from at = if at < String.length bytes then from (member ~require_size bytes content at) in
  from 0;
  Buffer.contents content

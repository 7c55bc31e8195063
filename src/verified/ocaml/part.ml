(* Reads a file with some branches of a cover: "Parts" in docs/specification/format.md. *)

open Problem

let is_digest text =
  String.length text = 64
  && String.for_all (function '0' .. '9' | 'a' .. 'f' -> true | _ -> false) text

(* The cover in the part of this [step] of the [certificate]. Whatever is wrong with a part, it is
   the certificate that is rejected. *)
let read ~certificate ~step digest =
  require (is_digest digest) "expected a digest of 64 characters from 0-9 and a-f, found %s"
    (quote digest);
  let file = Filename.concat (Filename.dirname certificate) (digest ^ ".part") in
  at file @@ fun () ->
  require (Files.kind Unix.stat file = Some S_REG) "the part is missing";
  try
    let content = Text.content file in
    require (Sha256.to_hex (Sha256.string content) = digest) "it has another digest";
    let json = Json.parse (Text.of_content content) in
    let fields = Json.fields [ "version"; "step"; "cover" ] json in
    let version = Claim.int (Json.field fields "version" Json.natural) in
    require
      (version = 3 && Json.field fields "step" Json.string = step)
      "expected a part of step %s, in version 3" (quote step);
    Json.field fields "cover" Fun.id
  with Cause (Unreadable, cause) -> reject "%s" cause

(* Why a file proves nothing. *)

type verdict = Undecided | Rejected | Unreadable
type t = { verdict : verdict; file : string; step : string option; cause : string }

(* Raised where the file and the step are not known. [within] adds them. *)
exception Cause of verdict * string
exception Found of t

let fail verdict format = Printf.ksprintf (fun cause -> raise (Cause (verdict, cause))) format
let reject format = fail Rejected format
let unreadable format = fail Unreadable format
let lacking rule = fail Undecided "the verified checker lacks the rule `%s`" rule

let require condition format =
  if condition then Printf.ikfprintf ignore () format else reject format

let at place work =
  try work () with Cause (verdict, cause) -> raise (Cause (verdict, place ^ ": " ^ cause))

let within ?step file work =
  let found verdict cause = raise (Found { verdict; file; step; cause }) in
  try work () with
  | Found _ as problem -> raise problem
  | Cause (verdict, cause) -> found verdict cause
  | Unix.Unix_error (error, _, _) -> found Unreadable (Unix.error_message error)
  | Sys_error cause -> found Unreadable cause
  | Stack_overflow -> found Undecided "out of stack; raise `ulimit -s`"
  | Out_of_memory -> found Undecided "out of memory"
  | other -> found Undecided ("the checker failed with " ^ Printexc.to_string other)

(* Text from a file, cut short and with nothing inside that could pass for the closing mark. *)
let quote text =
  if String.length text <= 80 then Printf.sprintf "%S" text
  else Printf.sprintf "%S..." (String.sub text 0 80)

(* One line of ASCII, since a terminal would obey some characters of a file's name. *)
let printable text =
  let shown c = if c < ' ' || c > '~' then Char.escaped c else String.make 1 c in
  let text = if String.length text > 2000 then String.sub text 0 2000 ^ "..." else text in
  String.to_seq text |> Seq.map shown |> List.of_seq |> String.concat ""

let message { verdict; file; step; cause } =
  let word =
    match verdict with
    | Undecided -> "undecided"
    | Rejected -> "rejected"
    | Unreadable -> "cannot read"
  in
  let place = match step with Some name -> " at step " ^ quote name | None -> "" in
  printable (Printf.sprintf "error: %s: %s%s: %s" file word place cause)

(* That of the gravest verdict. A rejection must not hide behind an undecided file. *)
let exit_status verdicts =
  if List.mem Unreadable verdicts then 2
  else if List.mem Rejected verdicts then 1
  else if List.mem Undecided verdicts then 3
  else 0

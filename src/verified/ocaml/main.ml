(* The command line. *)

let usage =
  {|Checks lcdcert certificates with rules that are proved in Coq, and prints what they prove.

Usage: tests/verified/run PATH...

  PATH  a certificate (.json or .json.gz), or a folder of them

Exit status: 0 accepted, 1 rejected, 2 bad usage or unreadable input,
3 undecided: a rule that this checker lacks, or too little memory.|}

(* A channel would keep a line that it failed to write, and raise again at the exit. *)
let say target line =
  try ignore (Unix.write_substring target (line ^ "\n") 0 (String.length line + 1))
  with Unix.Unix_error _ -> ()

let complain = say Unix.stderr

let misuse cause =
  complain (Printf.sprintf "error: %s\n\n%s" (Problem.printable cause) usage);
  2

let verify paths =
  let batch = Batch.create () and reported = Hashtbl.create 16 in
  let attempt work x =
    try work x
    with Problem.Found problem ->
      let message = Problem.message problem in
      if not (Hashtbl.mem reported message) then complain message;
      Hashtbl.replace reported message problem.verdict
  in
  let check file =
    let { Certificate.fact; is_attained } = Batch.prove batch file in
    try Show.print ~brief:is_attained fact with
    (* A reader that has stopped listening is no failure. *)
    | Unix.Unix_error (EPIPE, _, _) -> ()
    | Unix.Unix_error (error, _, _) ->
        complain ("error: cannot write to standard output: " ^ Unix.error_message error);
        exit 2
  in
  List.iter (attempt (fun path -> List.iter (attempt check) (Files.list path))) paths;
  Problem.exit_status (List.of_seq (Hashtbl.to_seq_values reported))

let run arguments =
  match List.find_opt (String.starts_with ~prefix:"-") arguments with
  | Some ("-h" | "--help") ->
      say Unix.stdout usage;
      0
  | Some option -> misuse ("unknown option " ^ option)
  | None -> if arguments = [] then misuse "no PATH was given" else verify arguments

let () =
  (* The rules make many short-lived lists and tables, and compacting after them gains nothing. *)
  Gc.set
    { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200; max_overhead = 1_000_000 };
  Sys.set_signal Sys.sigpipe Signal_ignore;
  exit (run (List.tl (Array.to_list Sys.argv)))

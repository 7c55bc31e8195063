(* The command line. *)

let usage =
  {|Checks lcdcert certificates with rules that are proved in Coq, and prints what they prove.

Usage: tests/verified/run PATH...

  PATH  a certificate (.json or .json.gz), or a folder of them

Exit status: 0 accepted, 1 rejected, 2 bad usage or unreadable input,
3 undecided: a rule that this checker lacks, or too little memory.|}

(* There is nowhere left to report a failure to write to standard error. *)
let complain line = try prerr_endline line with Sys_error _ -> ()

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
    Show.print ~brief:is_attained fact
  in
  List.iter (attempt (fun path -> List.iter (attempt check) (Files.list path))) paths;
  Problem.exit_status (List.of_seq (Hashtbl.to_seq_values reported))

let run arguments =
  match List.find_opt (String.starts_with ~prefix:"-") arguments with
  | Some ("-h" | "--help") ->
      print_endline usage;
      0
  | Some option -> misuse ("unknown option " ^ option)
  | None -> if arguments = [] then misuse "no PATH was given" else verify arguments

let () =
  (* The rules make many short-lived lists and tables, and compacting after them gains nothing. *)
  Gc.set
    { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200; max_overhead = 1_000_000 };
  let status =
    try run (List.tl (Array.to_list Sys.argv))
    with Sys_error cause ->
      complain ("error: cannot write to standard output: " ^ cause);
      2
  in
  (* Every line has been flushed, and [exit] would try a failed one again. *)
  Unix._exit status

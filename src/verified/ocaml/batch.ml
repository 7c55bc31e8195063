(* Checks files together with the lemmas that they use, each once. *)

type state = Waiting | Proved of Certificate.proved | Failed of Problem.t
type t = (string, state) Hashtbl.t

let create () : t = Hashtbl.create 1024

(* A file whose lemma fails has the problem of that lemma. *)
let rec prove batch file =
  let key = Files.key file in
  if not (Hashtbl.mem batch key) then (
    Hashtbl.add batch key Waiting;
    let state = try Proved (check batch file) with Problem.Found problem -> Failed problem in
    Hashtbl.replace batch key state);
  match Hashtbl.find batch key with
  | Proved proved -> proved
  | Failed problem -> raise (Problem.Found problem)
  | Waiting -> Problem.reject "the lemma in %s rests on a circular argument" file

and check batch file =
  Problem.within file @@ fun () ->
  let certificate = Certificate.read file and lemmas = Hashtbl.create 16 in
  let add name path = Hashtbl.add lemmas name (prove batch path) in
  let find name = Option.iter (add name) (Files.find_lemma file name) in
  List.iter find (Certificate.lemmas certificate);
  Certificate.check certificate ~lemma:(Hashtbl.find_opt lemmas)

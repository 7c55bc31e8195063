(* Prints the samples of Tests/Directives.v as the extracted program computes them. *)

let () =
  let print row = print_endline (String.concat " " (List.map Z.to_string row)) in
  List.iter print Samples.extracted

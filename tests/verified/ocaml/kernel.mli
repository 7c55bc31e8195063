(* The end of Checker.v. The type [fact] is abstract, so every fact comes from [derive], and its
   statement holds whatever the rest of the program does. *)

type fact

val statement_of : fact -> Extracted.statement
val derive : fact list -> Extracted.statement -> Extracted.rule -> fact option

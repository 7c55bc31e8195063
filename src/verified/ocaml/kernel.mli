(* The end of Checker.v. The type [fact] is abstract, so every fact comes from [derive], and its
   statement holds whatever the rest of the program does. *)

type fact

val statement_of : fact -> Syntax.statement
val derive : fact list -> Syntax.statement -> Syntax.rule -> fact option

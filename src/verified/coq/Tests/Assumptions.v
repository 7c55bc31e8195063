(* What the proofs take for granted. `test` compares it with assumptions.txt. *)
From Lcd Require Import Checker.

Redirect "extracted/check_step_sound" Print Assumptions check_step_sound.
Redirect "extracted/derive" Print Assumptions derive.

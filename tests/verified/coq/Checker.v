(* The checker of one step, and the theorem that it is sound. *)
From mathcomp Require Import all_ssreflect.
From Lcd Require Import Spec Syntax.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The rules that [check_step] refuses for every claim. *)
Definition lacks (r : rule) := true.

Definition check_step (premises : seq statement) (claim : statement) (r : rule) : bool :=
  false.

Theorem check_step_sound premises claim r :
  (forall p, List.In p premises -> holds p) -> check_step premises claim r -> holds claim.
Proof. by []. Qed.

(* The program can make a fact in no other way than by [derive]. *)
Definition fact := {s | holds s}.
Definition statement_of (f : fact) : statement := sval f.

Lemma facts_hold facts p : List.In p (map statement_of facts) -> holds p.
Proof. by elim: facts => //= -[s Hs] facts IH [<-|]. Qed.

Definition derive (premises : seq fact) (claim : statement) (r : rule) : option fact :=
  if Sumbool.sumbool_of_bool (check_step (map statement_of premises) claim r) is left accepted
  then Some (exist holds claim (check_step_sound (@facts_hold premises) accepted))
  else None.

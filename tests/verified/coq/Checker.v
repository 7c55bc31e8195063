(* The checker of one step, and the theorem that it is sound. *)
From mathcomp Require Import all_ssreflect.
From Lcd Require Import Spec Syntax Words Restrict.
From Lcd.Rules Require Import Excluded Premises Bounds Reduce Witness.
From Lcd Require Import Farkas.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The rules that [check_step] refuses for every claim. *)
Definition lacks (r : rule) :=
  match r with Witness _ None | Bounds | Reduce _ | Farkas _ => false | _ => true end.

(* The length at which a premise about a residue class is read. *)
Definition length_of s := oapp fn 0 (empty_of 0 s).

Definition check_step (premises : seq statement) (claim : statement) (r : rule) : bool :=
  let inhabited := pmap inhabited_of premises in
  let is_excluded := excluded (pmap (empty_of (length_of claim)) premises) in
  match r, claim with
  | Witness rows None, Code n k d h exact => check_witness n k d h exact rows
  | Bounds, _ => check_bounds inhabited is_excluded claim
  | Reduce reduction, Empty f => check_reduce is_excluded f reduction
  | Farkas t, Empty f => check_farkas is_excluded f t
  | _, _ => false
  end.

Lemma pmap_In S T (f : S -> option T) s y :
  List.In y (pmap f s) -> exists2 x, List.In x s & f x = Some y.
Proof.
elim: s => //= x s IH; case E: (f x) => [z|] /=; last by case/IH => w; exists w; auto.
by case=> [<-|/IH[w]]; [exists x | exists w]; auto.
Qed.

Theorem check_step_sound premises claim r :
  (forall p, List.In p premises -> holds p) -> check_step premises claim r -> holds claim.
Proof.
move=> given; rewrite /check_step.
have inhabited g : List.In g (pmap inhabited_of premises) -> has_member g.
  by move=> H; have [p /given] := pmap_In H; apply: inhabited_of_sound.
have none m g : excluded (pmap (empty_of m) premises) g -> empty g.
  by apply: excluded_sound g => g H; have [p /given] := pmap_In H; apply: empty_of_sound.
move: (length_of claim) => m; case: r => [rows [a|]||reduction|t|t|t|b|c copies|] //.
- by case: claim => // n k d h exact; apply: check_witness_sound.
- exact: check_bounds_sound inhabited (none m).
- by case: claim => // f; apply: check_reduce_sound (none m).
- by case: claim => // f; apply: check_farkas_sound (none m).
Qed.

(* The program can make a fact in no other way than by [derive]. *)
Definition fact := {s | holds s}.
Definition statement_of (f : fact) : statement := sval f.

Lemma facts_hold facts p : List.In p (map statement_of facts) -> holds p.
Proof. by elim: facts => //= -[s Hs] facts IH [<-|]. Qed.

Definition derive (premises : seq fact) (claim : statement) (r : rule) : option fact :=
  if Sumbool.sumbool_of_bool (check_step (map statement_of premises) claim r) is left accepted
  then Some (exist holds claim (check_step_sound (@facts_hold premises) accepted))
  else None.

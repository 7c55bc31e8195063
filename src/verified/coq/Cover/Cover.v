(* The rule `cover`, for each kind of statement that it proves. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Syntax Words Rank Equivalence Systematic Node Completion.
From Lcd Require Import Walk Glue Lift.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Fixpoint full_paths missing path (t : tree) : seq (seq nat) :=
  let: Node _ children _ := t in
  if missing is more.+1 then
    flatten [seq if c.2 is Some t then full_paths more (rcons path c.1) (t tt) else [::]
            | c <- children]
  else [:: path].

(* The family that the tree enumerates, and the test of a node that counts. *)
Definition enumerated s (classes : family -> seq (seq nat)) : option (family * pred node) :=
  match s with
  | Empty f => Some (f, fun=> false)
  | Classes f at_most =>
      let list := classes f in
      if size list <= at_most then Some (f, fun nd => path nd \in list) else None
  | Skips f true w => if dual_start_valid f w then Some (dual_part f w, cannot_glue f w) else None
  | Skips f false w =>
      if code_start_valid f w then Some (code_part f w, fun nd => cannot_lift f w (path nd))
      else None
  | _ => None
  end.

Definition classes_below path t f := filter (counts f) (full_paths (fk f - size path) path t).

Definition check_cover s t :=
  if enumerated s (classes_below [::] t) is Some (f, allowed) then check_tree f allowed t
  else false.

(* For a branch that no node defers to. Nothing follows from it. *)
Definition check_branch s path t :=
  if enumerated s (classes_below path t) is Some (f, allowed) then check_subtree f allowed path t
  else false.

Theorem check_cover_sound s t : check_cover s t -> holds s.
Proof.
rewrite /check_cover; case: s => //= [f H C|f [] w|f at_most].
- by apply/negP => member_C; have [? [? []]] := check_tree_sound member_C H.
- case: ifP => // valid H C member_C; apply/negP => /(glue_sound valid member_C)[B member_B glues].
  by have [D [nd [BD Hp sz desc]]] := check_tree_sound member_B H; apply/negP/(glues D).
- case: ifP => // valid H C member_C; apply/negP => /(lift_sound valid member_C)[B member_B lifts].
  by have [D [nd [BD Hp sz _]]] := check_tree_sound member_B H; apply/negP/(lifts D).
case: ifP => // few H; set r := fn f - fk f.
exists [seq code_of (fn f) (rows_of r p) | p <- classes_below [::] t f]; first by rewrite size_map.
move=> C member_C; have [D [nd [CD Hp sz _ listed]]] := check_tree_sound member_C H.
have [lin dim rk _] := member_code member_C CD.
by exists D => //; apply/mapP; exists (path nd); last by apply: carries_all; rewrite ?sz.
Qed.

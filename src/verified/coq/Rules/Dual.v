(* The rule dual of docs/specification/format.md: Lemma 9 of docs/specification/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Residual.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Dual.
(* [skipped w] says that no member has the dual distance w. *)
Variables (excluded : family -> bool) (skipped : nat -> bool) (f : family).

(* The least dual distance from w on that is not ruled out, if it comes within so many steps. *)
Fixpoint least_open steps w :=
  if steps is more.+1 then
    if skipped w || excluded (dual_word_family f w) then least_open more w.+1 else w
  else w.

Definition check_dual := excluded (Family (fn f) (fn f - fk f) (least_open (fk f) 1) Any (fhull f)).

Hypothesis none : forall g, excluded g -> empty g.
Hypothesis skips : forall w, skipped w -> holds (Skips f true w).

Lemma least_open_far C steps w :
  member f C -> 0 < w -> steps + w <= (fk f).+1 -> distance_at_least (dual C) w ->
  distance_at_least (dual C) (least_open steps w).
Proof.
move=> member_C; elim: steps w => //= steps IH w w0 room far; case: ifP => // ruled_out.
apply: IH => //; first by rewrite addnS.
case/orP: ruled_out => [/skips/(_ C member_C)|/none no_part].
  by rewrite /distance_exactly far negbK.
apply/distanceP => y Cy y0; rewrite ltn_neqAle (distanceP _ _ far) // andbT; apply/eqP => E.
have [|D] := dual_word_code member_C Cy; first by rewrite -E; lia.
by move: D; rewrite -E => D; apply/negP/no_part.
Qed.

Theorem check_dual_sound : check_dual -> empty f.
Proof.
move=> /none no_dual C; apply: contra (no_dual (dual C)) => member_C.
have /and3P[/and3P[lin /eqP dim _] _ small] := member_C.
apply/memberP; split; rewrite ?dual_linear ?dimension_dual ?dim ?hull_dual //.
by apply: least_open_far; rewrite ?addn1 //; apply/distanceP => y _; rewrite lt0n weight_eq0.
Qed.
End Dual.

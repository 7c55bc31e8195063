(* The rule bounds of docs/specification/format.md: an interval from a code and a refutation. *)
From Coq Require List.
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Words Restrict Shorten Extend Optimum Excluded Premises.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* A parity bit helps only where the hull is free. *)
Definition gives known wanted :=
  let: Family n k d _ h := wanted in
  absorbs wanted known || if h is None then absorbs (Family n k d Even None) known else false.

(* The rules only ever want a family of any parity. *)
Definition is_inhabited (inhabited : seq family) wanted :=
  allows (fparity wanted) Any &&
  (eqn (fd wanted) 1 && (fk wanted <= fn wanted) || has (gives^~ wanted) inhabited).

Definition check_bounds (inhabited : seq family) (excluded : family -> bool) s :=
  match s with
  | Lcd _ _ _ _ | Lck _ _ _ _ | Lin _ _ _ _ =>
      oapp (is_inhabited inhabited) true (inhabited_of s) && oapp excluded false (empty_of 0 s)
  | _ => false
  end.

Theorem is_inhabited_sound inhabited : (forall g, List.In g inhabited -> has_member g) ->
  forall f, is_inhabited inhabited f -> has_member f.
Proof.
move=> known [n k d [] h] // /orP[/andP[/= /eqnP-> /lcd_unit]|/has_In[g /known Hg]].
  by apply: member_relax => // [|x _]; [left | case: h => //= h /leq_trans; apply].
case/orP => [/absorbs_sound|]; first exact.
by case: h => // /absorbs_sound/(_ Hg)/member_any.
Qed.

Theorem check_bounds_sound inhabited (excluded : family -> bool) s :
  (forall g, List.In g inhabited -> has_member g) -> (forall g, excluded g -> empty g) ->
  check_bounds inhabited excluded s -> holds s.
Proof.
move=> /is_inhabited_sound some none.
case: s => // [n k lower upper|n d lower upper|n k lower upper] /andP[] /=.
- case: (posnP k) => //= k0 low /none/(LCD_le _ _ k0)->; rewrite andbT.
  by case: (posnP lower) low => [->|d0 /some/lcd_existsP] //; rewrite leq_LCD.
- move=> low /none/LCK_le->; rewrite andbT.
  by case: (posnP lower) low => [->|k0 /some/lcd_existsP] //; rewrite leq_LCK.
case: (posnP k) => //= k0 low /none/(LIN_le _ _ k0)->; rewrite andbT.
by case: (posnP lower) low => [->|d0 /some/linear_existsP] //; rewrite leq_LIN.
Qed.

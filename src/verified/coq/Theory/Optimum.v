(* The optima LCD, LCK and LIN, in terms of the families that have a member. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Shorten Extend.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma lcd_existsP n k d : reflect (has_member (lcd_family n k d)) (lcd_exists n k d).
Proof.
suff E (C : {set word n}) : is_code C k d && is_lcd C = member (lcd_family n k d) C.
  by apply: (iffP existsP) => -[C HC]; exists C; rewrite ?E // -E.
by rewrite /member /=; case code: is_code; rewrite //= leqn0 is_lcdE //; case/and3P: code.
Qed.

Lemma linear_existsP n k d :
  reflect (has_member (linear_family n k d)) [exists C : {set word n}, is_code C k d].
Proof. by apply: (iffP existsP) => -[C HC]; exists C; move: HC; rewrite /member /= andbT. Qed.

Lemma leq_largest n (P : pred nat) x : 0 < x -> (P x -> x <= n) ->
  (forall y, x <= y -> P y -> P x) -> (x <= \max_(y < n.+1 | P y) y) = P x.
Proof.
move=> x0 bounded down; apply/idP/idP => [|Px].
  apply: contraLR => nPx; rewrite -ltnNge -(prednK x0) ltnS; apply/bigmax_leqP => y Py.
  by rewrite -ltnS prednK // ltnNge; apply: contra nPx => /down; apply.
exact: (@leq_bigmax_cond _ (fun y : 'I_n.+1 => P y) val (Ordinal (bounded Px : x < n.+1))).
Qed.

Lemma member_distance f : 0 < fk f -> has_member f -> fd f <= fn f.
Proof. by move=> k0 /(singleton_bound k0); lia. Qed.

Lemma member_closer n k d d' p h :
  d' <= d -> has_member (Family n k d p h) -> has_member (Family n k d' p h).
Proof. by move/member_relax; apply=> //; right. Qed.

Lemma leq_LCD n k d : 0 < k -> 0 < d -> (d <= LCD n k) = lcd_exists n k d.
Proof.
move=> k0 d0; apply: leq_largest => // [/lcd_existsP|y dy /lcd_existsP H].
  exact: (@member_distance (lcd_family n k d)).
exact/lcd_existsP/(member_closer dy).
Qed.

Lemma leq_LCK n k d : 0 < k -> (k <= LCK n d) = lcd_exists n k d.
Proof.
move=> k0; apply: (@leq_largest n (lcd_exists n ^~ d)) => // [|y ky /lcd_existsP H].
  by move/lcd_existsP/member_length.
by apply/lcd_existsP/(lcd_subcode _ H); rewrite k0.
Qed.

Lemma leq_LIN n k d :
  0 < k -> 0 < d -> (d <= LIN n k) = [exists C : {set word n}, is_code C k d].
Proof.
move=> k0 d0; apply: (@leq_largest n (fun d => [exists C : {set word n}, is_code C k d])) => //.
  by move/linear_existsP; apply: (@member_distance (linear_family n k d)).
by move=> y dy /linear_existsP H; apply/linear_existsP/(member_closer dy).
Qed.

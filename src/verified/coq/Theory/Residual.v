(* The shorter code that a word of a code or of its dual leaves: Lemmas L3 and L4 of docs/specification/lp.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode.
From Lcd Require Export Restrict.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Lemma L3. *)
Lemma residual_code f C x : member f C -> x \in C -> x != 0%R -> weight x < 2 * fd f -> 1 < fk f ->
  exists D, member (Family (fn f - weight x) (fk f - 1) (fd f - (weight x)./2) Any None) D.
Proof.
case: f C x => n k d p h /= C x /memberP[lin <- /distanceP far _ _] Cx /has_one[i xi] light _.
rewrite -(dimension_orthogonal lin Cx xi) subn1 /= -[in n - _]card_supp -card_outside.
eexists; apply: (image_member (restrictD (~: supp x))); [exact: orthogonal_linear | lia |].
move=> y /orthogonalP[Cy yi] y0.
have yx : (y + x != 0)%R by rewrite addx_eq0; apply: contra_eq_neq yi => ->; rewrite xi.
have := far _ Cy y0; have := far _ (linear_add lin Cy Cx) yx.
have := weight_split (supp x) y; have := weightD y x; rewrite weight_restrict_supp.
by move: (weight _) (weight _) (weight _) (weight _) => *; lia.
Qed.

Definition dual_word_family f i :=
  Family (fn f - i) (fk f - i + 1) (fd f)
    (if fparity f is Even then Even else if eqn i 1 then fparity f else Any)
    (if fhull f is Some h then if h + i - 1 < fk f - i + 1 then Some (h + i - 1) else None
     else None).

(* Lemma L4. *)
Lemma dual_word_code f C y : member f C -> y \in dual C -> 0 < weight y <= fk f ->
  exists D, member (dual_word_family f (weight y)) D.
Proof.
case: f C y => n k d p h /= C y /memberP[lin dim far par small] /dualP perp /andP[y0 yk].
have /card_gt0P[j yj] : 0 < #|supp y| by [].
have size_rest : (size (enum (supp y :\ j))).+1 = weight y.
  by rewrite -cardE -card_supp (cardsD1 j (supp y)) yj.
have [|D [linD DC dimD zero]] :=
  @has_vanishing_subcode _ C (enum (supp y :\ j)) (k - weight y + 1) lin.
  by move: (size _) size_rest => s; lia.
apply: (@delete_zeros n (supp y) _ _ _ _ D) => [|x i Dx yi].
  apply/memberP; split=> //=; first exact: distanceS far.
    have same : eqn (weight y) 1 -> D = C.
      by move/eqnP => one; apply/eqP; rewrite -(dimension_leqif lin linD DC).2; lia.
    by case: p par => /= par; [case: ifP | apply: is_evenS par | case: ifP => // /same->].
  case: h small => //= h small; case: ifP => //= _.
  by have := hull_subcode_le lin linD DC; lia.
have rest l : l != j -> l \in supp y -> x 0%R l = 0%R.
  by move=> lj yl; rewrite zero // mem_enum in_setD1 lj.
have [->|/rest-> //] := eqVneq i j.
rewrite -[RHS](perp x (subsetP DC x Dx)) /dot (bigD1 j) //= big1 => [|l /rest].
  by move: yj; rewrite inE addr0; case: (F2P (y ord0 j)) => ->; rewrite ?mulr1.
by rewrite inE; case: eqP => [->|_ ->]; rewrite ?mulr0 ?mul0r.
Qed.

(* The Griesmer and sphere-packing bounds: Lemmas E1 and E2 of docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Residual Shorten Extend Optimum.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The sum of d / 2^i over i < k, each rounded up. Once a term is 1, so are the rest. *)
Fixpoint griesmer k d :=
  if k is k'.+1 then if d <= 1 then k else d + griesmer k' (d - d./2) else 0.

(* Lemma E1. *)
Lemma griesmer_bound n k d : has_member (linear_family n k d) -> griesmer k d <= n.
Proof.
elim: k n d => // k IH n d H /=; case: ifP => _; first exact: member_length H.
case: H => C /memberP[lin dim /distanceP far _ _].
have /(dimension_gt0P lin)[y Cy y0] : 0 < dimension C by rewrite dim.
have [|x /andP[Cx x0] lightest] := @arg_minnP _ y (fun x => (x \in C) && (x != 0%R)) weight.
  by rewrite Cy.
rewrite -[leqRHS](subnKC (weight_le x)) leq_add ?far //; case: (posnP k) => [->//|pos].
have HC : member (linear_family n k.+1 (weight x)) C.
  by apply/memberP; split=> //; apply/distanceP => z Cz z0; rewrite lightest ?Cz.
have /(residual_code HC Cx x0)/(_ pos) : weight x < 2 * weight x.
  by rewrite ltn_Pmull // lt0n weight_eq0.
rewrite /= subn1 => rest; apply/IH/(member_closer _ rest).
by move: (weight x) (far x Cx x0); clear; lia.
Qed.

Lemma card_shell n i : #|[set x : word n | weight x == i]| = 'C(n, i).
Proof.
pose word (S : {set 'I_n}) : word n := (\row_j (j \in S)%:R)%R.
have K : cancel word (@supp n) by move=> S; apply/setP => j; rewrite inE mxE; case: (j \in S).
have K' : cancel (@supp n) word by move=> x; apply/rowP => j; rewrite mxE inE bitF2.
rewrite -[n in RHS]card_ord -card_draws -(card_imset _ (can_inj K)) (can2_imset_pre _ K K').
by apply: eq_card => x; rewrite !inE.
Qed.

Lemma card_sphere n t : #|[set x : word n | weight x < t]| = \sum_(0 <= i < t) 'C(n, i).
Proof.
elim: t => [|t IH]; first by rewrite big_nil; apply: eq_card0 => x; rewrite inE.
rewrite big_nat_recr //= -IH -card_shell -[LHS](cardsID [set x : word n | weight x < t]).
by congr (_ + _); apply: eq_card => x; rewrite !inE ltnS; case: ltngtP.
Qed.

(* Lemma E2. *)
Lemma sphere_bound n k t :
  has_member (linear_family n k t.*2.+1) -> 2 ^ k * (\sum_(0 <= i < t.+1) 'C(n, i)) <= 2 ^ n.
Proof.
case=> C /memberP[lin <- /distanceP far _ _].
rewrite -card_code // -card_sphere -cardsX -card_words.
apply: (@leq_card_in _ _ (fun p : word n * word n => (p.1 + p.2)%R)) => -[x e] [y f].
rewrite !inE /= !ltnS => /andP[Cx te] /andP[Cy tf] E.
suff xy : x = y by move: E; rewrite xy => /addrI->.
apply/eqP; rewrite -addx_eq0; apply: contraT => /(far _ (linear_add lin Cx Cy)).
have -> : (x + y = e + f)%R by apply/eqP; rewrite -addx_eq0 addrACA E addxx.
by rewrite ltnNge (leq_trans (weight_leD e f)) // -addnn leq_add.
Qed.

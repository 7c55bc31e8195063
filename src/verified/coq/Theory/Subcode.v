(* The dimension and the hull of a subcode: Lemma 1 and the parity in Lemma 2 of docs/specification/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Subcodes.
Variable n : nat.
Implicit Types (x y z : word n) (C D : {set word n}).

Lemma linear_has0 C : is_linear C -> 0%R \in C.
Proof. by case/is_linearP. Qed.

Lemma linear_add C x y : is_linear C -> x \in C -> y \in C -> (x + y)%R \in C.
Proof. by case/is_linearP => _; apply. Qed.

Lemma linearI C D : is_linear C -> is_linear D -> is_linear (C :&: D).
Proof.
move=> linC linD; apply/is_linearP; split=> [|x y /setIP[? ?] /setIP[? ?]].
  by rewrite inE !linear_has0.
by rewrite inE !linear_add.
Qed.

Lemma hullP C z : reflect (z \in C /\ {in C, forall x, dot x z = 0%R}) (z \in hull C).
Proof. by apply: (iffP setIP) => -[? /dualP]. Qed.

Lemma hull_sub C : hull C \subset C.
Proof. exact: subsetIl. Qed.

Lemma dualS C D : D \subset C -> dual C \subset dual D.
Proof. by move/subsetP => DC; apply/subsetP => y /dualP H; apply/dualP => x /DC/H. Qed.

Lemma dimension_leqif C D : is_linear C -> is_linear D -> D \subset C ->
  dimension D <= dimension C ?= iff (D == C).
Proof.
move=> linC linD /subset_leqif_cards; rewrite !card_code // => -[le eq].
by split; [rewrite -(@leq_exp2l 2) | rewrite -eq eqn_exp2l].
Qed.

Lemma dimension_lt C D x : is_linear C -> is_linear D -> D \subset C -> x \in C -> x \notin D ->
  dimension D < dimension C.
Proof.
move=> linC linD DC Cx; rewrite (ltn_leqif (dimension_leqif linC linD DC)).
by apply: contra => /eqP->.
Qed.

Lemma dimension_gt0P C : is_linear C -> reflect (exists2 x, x \in C & x != 0%R) (0 < dimension C).
Proof.
move=> lin; rewrite -(@ltn_exp2l 2) // -card_code // (cardsD1 0%R) linear_has0 // ltnS.
by apply: (iffP card_gt0P) => [[x /setD1P[]]|[x]]; exists x => //; apply/setD1P.
Qed.

Lemma dimensionI C D E : is_linear C -> is_linear D -> is_linear E -> C \subset E -> D \subset E ->
  dimension C + dimension D <= dimension (C :&: D) + dimension E.
Proof.
move=> /has_generator[A ->] /has_generator[B ->] /has_generator[G ->] AG BG.
have sub (M : 'M_n) : span M \subset span G -> (M <= G)%MS.
  by move/subsetP => H; apply/row_subP => i; have := H (row i M); rewrite !inE row_sub; apply.
have -> : span A :&: span B = span (A :&: B)%MS by apply/setP => x; rewrite !inE sub_capmx.
by rewrite !dimension_span -mxrank_sum_cap addnC leq_add2l mxrankS // addsmx_sub !sub.
Qed.

(* Lemma 1: a subcode of codimension c has hull dimension within c of that of the code. *)
Lemma hull_subcode_ge C D : is_linear C -> is_linear D -> D \subset C ->
  dimension (hull C) + dimension D <= dimension (hull D) + dimension C.
Proof.
move=> linC linD DC; apply: leq_trans (dimensionI (hull_linear linC) linD linC (hull_sub C) DC) _.
rewrite leq_add2r dimension_leqif ?(linearI _ linD) ?hull_linear //.
by rewrite setIC setIS // (subset_trans (subsetIr _ _)) ?dualS.
Qed.

Lemma hull_subcode_le C D : is_linear C -> is_linear D -> D \subset C ->
  dimension (hull D) + dimension D <= dimension (hull C) + dimension C.
Proof.
move=> linC linD /dualS/(hull_subcode_ge (dual_linear D) (dual_linear C)).
rewrite !hull_dual // !dimension_dual //.
by have := dimension_le linC; have := dimension_le linD; lia.
Qed.

(* The words of C on which the linear function of y is zero. *)
Definition orthogonal C y := [set x in C | dot x y == 0%R].

Lemma orthogonalP C y x : reflect (x \in C /\ dot x y = 0%R) (x \in orthogonal C y).
Proof. by apply: (iffP setIdP) => -[? /eqP]. Qed.

Lemma orthogonal_sub C y : orthogonal C y \subset C.
Proof. by apply/subsetP => x /orthogonalP[]. Qed.

Lemma orthogonal_linear C y : is_linear C -> is_linear (orthogonal C y).
Proof.
move=> lin; apply/is_linearP; split=> [|x z /orthogonalP[Cx xy] /orthogonalP[Cz zy]].
  by apply/orthogonalP; rewrite linear_has0 ?dot0l.
by apply/orthogonalP; rewrite linear_add // dotDl xy zy addr0.
Qed.

Lemma orthogonal_split C y z x : is_linear C -> z \in C -> dot z y = 1%R -> x \in C ->
  x \in orthogonal C y \/ (x + z)%R \in orthogonal C y.
Proof.
move=> lin Cz zy Cx; case: (F2P (dot x y)) => xy; [left | right]; apply/orthogonalP => //.
by rewrite linear_add // dotDl xy zy addF2.
Qed.

Lemma dimension_orthogonal_ge C y : is_linear C -> dimension C <= (dimension (orthogonal C y)).+1.
Proof.
move=> lin; rewrite -(@leq_exp2l 2) // expnS -!card_code ?orthogonal_linear //.
rewrite -(cardsID (orthogonal C y) C) (setIidPr (orthogonal_sub C y)) mul2n -addnn leq_add2l.
have [->|[z Hz]] := set_0Vmem (C :\: orthogonal C y); first by rewrite cards0.
have one x : x \in C :\: orthogonal C y -> x \in C /\ dot x y = 1%R.
  by rewrite !inE; case: (x \in C); case: (F2P (dot x y)) => ->.
rewrite -(card_imset _ (addIr z)); apply/subset_leq_card/subsetP => _ /imsetP[x /one[Cx xy] ->].
by have [Cz zy] := one z Hz; apply/orthogonalP; rewrite linear_add // dotDl xy zy addF2.
Qed.

Lemma dimension_orthogonal C y z : is_linear C -> z \in C -> dot z y = 1%R ->
  (dimension (orthogonal C y)).+1 = dimension C.
Proof.
move=> lin Cz zy; apply/eqP; rewrite eqn_leq dimension_orthogonal_ge // andbT.
by rewrite (@dimension_lt _ _ z) ?orthogonal_linear ?orthogonal_sub // inE zy andbF.
Qed.

(* Here C is the orthogonal sum of the subcode and the span of z. *)
Lemma hull_orthogonal C y z : is_linear C -> z \in C -> dot z y = 1%R ->
  {in orthogonal C y, forall x, dot x z = 0%R} -> hull (orthogonal C y) \subset hull C.
Proof.
move=> lin Cz zy perp; apply/subsetP => v /hullP[Hv H]; apply/hullP.
split=> [|x /(orthogonal_split lin Cz zy)[/H //|/H]]; first by case/orthogonalP: Hv.
by rewrite dotDl (dotC z) (perp v) // addr0.
Qed.

Definition unit_word i : word n := delta_mx 0%R i.
Definition all_ones : word n := const_mx 1%R.

Lemma dot_unit x i : dot x (unit_word i) = x 0%R i.
Proof. by rewrite dotE trmx_delta -colE mxE. Qed.

Lemma dot_all_ones x : dot x all_ones = dot x x.
Proof. by apply: eq_bigr => i _; rewrite mxE mulr1 mulF2. Qed.

Lemma has_one x : x != 0%R -> exists i, dot x (unit_word i) = 1%R.
Proof.
rewrite -weight_eq0 -lt0n => /card_gt0P[i]; rewrite inE => H; exists i.
by rewrite dot_unit; case: (F2P (x 0%R i)) H => ->.
Qed.

Lemma has_subcode C k : is_linear C -> k <= dimension C ->
  exists D, [/\ is_linear D, D \subset C & dimension D = k].
Proof.
move=> lin /subnK; move: (_ - _) => c; elim: c C lin => [|c IH] C lin E; first by exists C.
have /(dimension_gt0P lin)[z Cz /has_one[i zi]] : 0 < dimension C by rewrite -E.
have [|D [linD sub dim]] := IH _ (orthogonal_linear (unit_word i) lin).
  by apply: succn_inj; rewrite (dimension_orthogonal lin Cz zi).
by exists D; rewrite (subset_trans sub) ?orthogonal_sub.
Qed.

Lemma has_vanishing_subcode C (s : seq 'I_n) k : is_linear C -> k + size s <= dimension C ->
  exists D, [/\ is_linear D, D \subset C, dimension D = k
              & forall x i, x \in D -> i \in s -> x 0%R i = 0%R].
Proof.
elim: s C => [|i s IH] C lin /=.
  by rewrite addn0 => /(has_subcode lin)[D []]; exists D.
move/leq_trans/(_ (dimension_orthogonal_ge (unit_word i) lin)); rewrite addnS ltnS.
case/(IH _ (orthogonal_linear _ lin)) => D [linD sub dim zero]; exists D.
split=> // [|x j Dx /predU1P[->|]]; last exact: zero.
  exact: subset_trans sub (orthogonal_sub _ _).
by rewrite -dot_unit; case/orthogonalP: (subsetP sub x Dx).
Qed.

Lemma is_evenP C : reflect {in C, forall x, dot x x = 0%R} (is_even C).
Proof. by apply: (iffP forall_inP) => H x /H; rewrite dotxx; case: odd. Qed.

Lemma is_evenS C D : D \subset C -> is_even C -> is_even D.
Proof. by move=> /subsetP DC /is_evenP H; apply/is_evenP => x /DC/H. Qed.

Lemma distanceS C D d : D \subset C -> distance_at_least C d -> distance_at_least D d.
Proof. by move=> /subsetP DC /distanceP H; apply/distanceP => x /DC/H. Qed.

(* Lemma 2. The words orthogonal to a word z outside the hull are one dimension fewer, and their
   hull gains z. *)
Lemma even_hull C : is_linear C -> is_even C -> odd (dimension (hull C)) = odd (dimension C).
Proof.
move E : (dimension C) => k; elim/ltn_ind: k C E => k IH C E lin even.
have [sub|/subsetPn[z Cz out]] := boolP (C \subset dual C); first by rewrite /hull (setIidPl sub) E.
have [x Cx xz] : exists2 x, x \in C & dot x z = 1%R.
  move: out; rewrite inE => /forall_inPn[x Cx xz].
  by exists x => //; case: (F2P (dot x z)) xz => ->.
have linD := orthogonal_linear z lin; have sub := orthogonal_sub C z.
have dim := dimension_orthogonal lin Cx xz; have le := hull_subcode_le lin linD sub.
have lt : dimension (hull C) < dimension (hull (orthogonal C z)).
  apply: (@dimension_lt _ _ z); rewrite ?hull_linear //; last by rewrite inE (negbTE out) andbF.
    apply/subsetP => v /hullP[Cv H]; apply/hullP; split=> [|u /orthogonalP[/H]] //.
    by apply/orthogonalP; rewrite dotC H.
  by apply/hullP; split=> [|u /orthogonalP[]] //; apply/orthogonalP; rewrite (is_evenP _ even).
have -> : dimension (hull C) = (dimension (hull (orthogonal C z))).-1 by lia.
rewrite -E -dim /= -(IH _ _ _ erefl linD (is_evenS sub even)) -?E -?dim //.
by case: (dimension (hull (orthogonal C z))) lt => //= h; rewrite negbK.
Qed.

(* On an LCD code, every linear function is the product with a word of the code. *)
Lemma lcd_represents C y : is_linear C -> dimension (hull C) = 0 ->
  exists2 p, p \in C & {in C, forall x, dot x p = dot x y}.
Proof.
case/has_basis/(_ erefl); move: (dimension C) => k G /eqP free -> lcd.
have /row_fullP[B inv] : row_full (G *m G^T)%R.
  by rewrite /row_full -[X in _ == X]free -(dimension_hull G) lcd addn0.
exists (y *m G^T *m B *m G)%R => [|x]; rewrite inE ?submxMl // => /submxP[u ->].
by rewrite !(dotC (u *m G)%R) !dotE trmx_mul !mulmxA -(mulmxA _ G) -(mulmxA _ B) inv mulmx1.
Qed.
End Subcodes.

Arguments all_ones {n}.

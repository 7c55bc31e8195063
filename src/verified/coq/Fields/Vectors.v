(* Weights, the form, and linear sets. Every nonzero element has norm 1, so the weights modulo the
   characteristic determine the form. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec.
From Lcd Require Export Scalars.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Vectors.
Variables (f : field) (F : gf f) (n : nat).
Local Notation q := (field_size f).
Implicit Types (a : F) (x y z u : 'rV[F]_n) (C D : {set 'rV[F]_n}) (g : 'rV[F]_n -> F).

Lemma weightE x : weight x = (\sum_i (x ord0 i != 0%R))%N.
Proof. by rewrite /weight -sum1dep_card big_mkcond; apply: eq_bigr => i _; case: eqP. Qed.

Lemma weight_eq0 x : (weight x == 0%N) = (x == 0).
Proof.
rewrite weightE sum_nat_eq0; apply/forallP/eqP => [zero|-> i]; last by rewrite mxE eqxx.
by apply/rowP => i; move: (zero i); rewrite mxE eqb0 negbK => /eqP.
Qed.

Lemma weight0 : weight (0 : 'rV[F]_n) = 0%N. Proof. by apply/eqP; rewrite weight_eq0. Qed.
Lemma weight_gt0 x : (0 < weight x)%N = (x != 0). Proof. by rewrite lt0n weight_eq0. Qed.
Lemma weight_max x : (weight x <= n)%N. Proof. by rewrite -[n in (_ <= n)%N]card_ord max_card. Qed.

Lemma weightZ a x : a != 0 -> weight (a *: x) = weight x.
Proof. by move/negbTE => a0; apply: eq_card => i; rewrite !inE mxE mulf_eq0 a0. Qed.

Lemma weightN x : weight (- x) = weight x.
Proof. by rewrite -scaleN1r weightZ // oppr_eq0 oner_eq0. Qed.

Lemma weightD x y : (weight (x + y) <= weight x + weight y)%N.
Proof.
rewrite !weightE -big_split leq_sum // => i _; rewrite mxE /=.
by have [->|_] := eqVneq (x 0 i) 0; rewrite ?add0r //; case: eqP.
Qed.

Lemma weight_delta i : weight (delta_mx 0 i : 'rV[F]_n) = 1%N.
Proof.
rewrite -[RHS](card1 i); apply: eq_card => j; rewrite !inE mxE /=.
by case: (j == i); rewrite ?eqxx ?oner_eq0.
Qed.

Lemma weight1P x : weight x = 1%N -> exists i, exists2 a, a != 0 & x = a *: delta_mx 0 i.
Proof.
case/eqP/cards1P => i /setP one; exists i, (x 0 i); first by move: (one i); rewrite !inE eqxx.
apply/rowP => j; move: (one j); rewrite !inE !mxE /=.
by case: (eqVneq j i) => [->|_ /negbFE/eqP->]; rewrite ?mulr1 ?mulr0.
Qed.

Lemma line_sum x u : (\sum_a weight (x + a *: u)%R
  = q * #|[set i | (u ord0 i == 0%R) && (x ord0 i != 0%R)]| + q.-1 * weight u)%N.
Proof.
under eq_bigr do rewrite weightE.
rewrite exchange_big weightE -sum1dep_card [in RHS]big_mkcond !big_distrr -big_split /=.
apply: eq_bigr => i _; under eq_bigr do rewrite !mxE.
rewrite -(card_gf F); have [->|u0] := eqVneq (u 0 i) 0; rewrite /= muln0.
  by under eq_bigr do rewrite mulr0 addr0; rewrite sum_nat_const addn0; case: eqP.
rewrite add0n muln1 -(cardC1 (0 : F)) -sum1_card [RHS]big_mkcond.
rewrite [RHS](reindex_inj (inj_comp (addrI (x 0 i)) (mulIf u0))).
by apply: eq_bigr => a _; rewrite inE /=; case: eqP.
Qed.

Lemma dotDl x y z : dot (x + y) z = dot x z + dot y z.
Proof. by rewrite -big_split; apply: eq_bigr => i _; rewrite mxE mulrDl. Qed.
Lemma dotZl a x y : dot (a *: x) y = a * dot x y.
Proof. by rewrite big_distrr; apply: eq_bigr => i _; rewrite mxE -mulrA. Qed.
Lemma dotC x y : dot x y = conjugate (dot y x).
Proof.
rewrite (big_morph _ (@conjugateD _ F) (conjugate0 F)).
by apply: eq_bigr => i _; rewrite conjugateM conjugateK mulrC.
Qed.
Lemma dotDr x y z : dot x (y + z) = dot x y + dot x z.
Proof. by rewrite dotC dotDl conjugateD -!dotC. Qed.
Lemma dotZr a x y : dot x (a *: y) = conjugate a * dot x y.
Proof. by rewrite dotC dotZl conjugateM -dotC. Qed.
Lemma dot0l x : dot 0 x = 0. Proof. by rewrite -(scale0r x) dotZl mul0r. Qed.
Lemma dot0r x : dot x 0 = 0. Proof. by rewrite dotC dot0l conjugate0. Qed.
Lemma dotNl x y : dot (- x) y = - dot x y. Proof. by rewrite -scaleN1r dotZl mulN1r. Qed.
Lemma dotNr x y : dot x (- y) = - dot x y. Proof. by rewrite dotC dotNl conjugateN -dotC. Qed.
Lemma dot_eq0C x y : (dot x y == 0) = (dot y x == 0). Proof. by rewrite dotC conjugate_eq0. Qed.
Lemma dot0C x y : dot x y = 0 -> dot y x = 0. Proof. by rewrite (dotC y) => ->;
  apply: conjugate0. Qed.

Lemma dot_delta x i : dot x (delta_mx 0 i) = x 0 i.
Proof.
rewrite /dot (bigD1 i) // big1 => [|j /negbTE ji]; rewrite mxE conjugate_nat ?ji ?mulr0 //.
by rewrite /= eqxx mulr1 addr0.
Qed.

Lemma dot_self x : dot x x = (weight x)%:R.
Proof. by rewrite weightE natr_sum; apply: eq_bigr => i _; apply: normE. Qed.

Lemma polarisation x y : (weight (x + y))%:R = (weight x)%:R + (weight y)%:R + trace (dot x y).
Proof. by rewrite -!dot_self /trace -dotC dotDl !dotDr [dot y x + _]addrC addrACA. Qed.

Lemma scalar_dot y : scalar (dot^~ y). Proof. by move=> a x z; rewrite dotDl dotZl. Qed.
Lemma scalar_entry i : scalar (fun x => x 0 i). Proof. by move=> a x z; rewrite !mxE. Qed.

Lemma scalar0 g : scalar g -> g 0 = 0.
Proof. by move/(_ (-1) 0 0); rewrite scaler0 addr0 mulN1r addNr. Qed.
Lemma scalarD g : scalar g -> forall x y, g (x + y) = g x + g y.
Proof. by move=> Hg x y; rewrite -{1}[x]scale1r Hg mul1r. Qed.
Lemma scalarZ g : scalar g -> forall a x, g (a *: x) = a * g x.
Proof. by move=> Hg a x; rewrite -[_ *: x]addr0 Hg (scalar0 Hg) addr0. Qed.

Lemma is_linearP C :
  reflect (0 \in C /\ forall a x y, x \in C -> y \in C -> a *: x + y \in C) (is_linear C).
Proof.
apply: (iffP andP) => -[zero stable]; split=> //.
  by move=> a x y /(forall_inP (forallP stable a))/forall_inP; apply.
by apply/forallP => a; apply/forall_inP => x Cx; apply/forall_inP => y; apply: stable.
Qed.

Lemma mem0 C : is_linear C -> 0 \in C. Proof. by case/is_linearP. Qed.
Lemma memZ C a x : is_linear C -> x \in C -> a *: x \in C.
Proof. by case/is_linearP => zero stable Cx; rewrite -[_ *: _]addr0 stable. Qed.
Lemma memD C x y : is_linear C -> x \in C -> y \in C -> x + y \in C.
Proof. by case/is_linearP => _ /(_ 1 x y); rewrite scale1r. Qed.
Lemma memN C x : is_linear C -> x \in C -> - x \in C.
Proof. by rewrite -scaleN1r; apply: memZ. Qed.
Lemma memB C x y : is_linear C -> x \in C -> y \in C -> x - y \in C.
Proof. by move=> lin Cx Cy; rewrite memD ?memN. Qed.

Lemma linearT : is_linear [set: 'rV[F]_n]. Proof. by apply/is_linearP; split=> *; rewrite inE. Qed.

Lemma linearI C D : is_linear C -> is_linear D -> is_linear (C :&: D).
Proof.
move=> linC linD; apply/is_linearP; rewrite inE !mem0 //; split=> // a x y /setIP[? ?] /setIP[? ?].
by rewrite inE !memD ?memZ.
Qed.

Lemma dualP C y : reflect (forall x, x \in C -> dot x y = 0) (y \in dual C).
Proof. by rewrite inE; apply: eqfun_inP. Qed.

Lemma dual_linear C : is_linear (dual C).
Proof.
apply/is_linearP; split=> [|a x y /dualP Hx /dualP Hy]; apply/dualP => z Cz; first exact: dot0r.
by rewrite dotDr dotZr Hx ?Hy // mulr0 addr0.
Qed.

Lemma hull_linear C : is_linear C -> is_linear (hull C).
Proof. by move/linearI; apply; apply: dual_linear. Qed.

Lemma hullP C y : reflect (y \in C /\ forall x, x \in C -> dot x y = 0) (y \in hull C).
Proof. by apply: (iffP setIP) => -[Cy /dualP]. Qed.

Lemma hull_sub C : hull C \subset C. Proof. exact: subsetIl. Qed.

Lemma hull_weight C x : x \in hull C -> (characteristic f %| weight x)%N.
Proof. by case/hullP => Cx /(_ x Cx)/eqP; rewrite dot_self natr_gf_eq0. Qed.

Lemma distanceP C d :
  reflect (forall x, x \in C -> x != 0 -> (d <= weight x)%N) (distance_at_least C d).
Proof. by apply: (iffP forall_inP) => far x /far/implyP. Qed.

Lemma distance_le C d e : (d <= e)%N -> distance_at_least C e -> distance_at_least C d.
Proof. by move=> de /distanceP far; apply/distanceP => x Cx /(far x Cx); apply: leq_trans. Qed.

Lemma distance_le1 C d : (d <= 1)%N -> distance_at_least C d.
Proof. by move/distance_le; apply; apply/distanceP => x _; rewrite weight_gt0. Qed.

Lemma distance_sub C D d : D \subset C -> distance_at_least C d -> distance_at_least D d.
Proof. by move=> /subsetP sub /distanceP far; apply/distanceP => x /sub/far. Qed.

Lemma anisotropic C : is_linear C -> hull C != C -> exists2 v, v \in C & dot v v != 0.
Proof.
move=> lin; rewrite eqEsubset hull_sub subsetI subxx => /subsetPn[y Cy].
rewrite inE => /forall_inPn[x Cx /trace_nonzero[a]]; rewrite -dotZl => nz.
apply/exists_inP; apply: contraR nz => /exists_inPn zero; have := polarisation (a *: x) y.
by rewrite -!dot_self !(eqP (negPn (zero _ _))) ?memD ?memZ // !add0r => <-.
Qed.
End Vectors.
Arguments scalar_entry {f F n} i.

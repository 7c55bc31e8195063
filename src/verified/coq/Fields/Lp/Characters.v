(* Sums of a function of <u, y> whose values add up to 0. They do the work of characters, in Z. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Spec Hyperplanes Polynomials.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Characters.
Variables (f : field) (F : gf f).
Local Notation q := (field_size f).

Lemma sum_affine (V : zmodType) (g : F -> V) a b : b != 0 -> \sum_c g (a + c * b) = \sum_c g c.
Proof. by move=> b0; rewrite [RHS](reindex_inj (inj_comp (addrI a) (mulIf b0))). Qed.

Lemma sum_units (V : zmodType) (g : F -> V) v :
  (forall a, a != 0 -> g a = v) -> \sum_a g a = g 0 + v *+ q.-1.
Proof. by move=> E; rewrite (bigD1 0) //= (eq_bigr _ E) sumr_const cardC1 card_gf. Qed.

Lemma sum_words (V : zmodType) n (g : 'rV[F]_n.+1 -> V) :
  \sum_y g y = \sum_b \sum_(y : 'rV_n) g (\row_i oapp (y 0) b (unlift ord0 i)).
Proof.
rewrite pair_big; apply: reindex; exists (fun y : 'rV_n.+1 => (y 0 ord0, \row_i y 0 (lift ord0 i))).
  by move=> [b y] _; rewrite mxE unlift_none; congr pair; apply/rowP => i; rewrite !mxE liftK.
by move=> y _; apply/rowP => i; rewrite mxE; case: unliftP => [j|] ->; rewrite /= ?mxE.
Qed.

Variable phi : F -> Z.
Hypothesis balanced : \sum_a phi a = 0.
Let factor (u : F) : {poly Z} := if u == 0 then 1 + 'X *+ q.-1 else 1 - 'X.

Let sum_coordinate a u : \sum_b phi (a + u * conjugate b) *: 'X^(b != 0) = phi a *: factor u.
Proof.
rewrite /factor; case: eqP => [->|/eqP u0].
  rewrite (@sum_units _ _ (phi a *: 'X)) => [|b ->]; last by rewrite mul0r addr0.
  by rewrite mul0r addr0 eqxx scalerDr scalerMnr.
have : \sum_b phi (a + u * conjugate b) = 0.
  rewrite -[RHS]balanced [RHS](reindex_inj (h := fun b => a + u * conjugate b)) //.
  by move=> b c /addrI/(mulfI u0)/(can_inj (@conjugateK _ F)).
rewrite (bigD1 0) // [X in _ -> X = _](bigD1 0) //= conjugate0 mulr0 addr0 eqxx.
move/eqP; rewrite addrC addr_eq0 scalerBr -scaleNr => /eqP<-; rewrite scaler_suml.
by congr (_ + _); apply: eq_bigr => b ->.
Qed.

Let sum_product n (u : 'rV[F]_n) a :
  \sum_y phi (a + dot u y) *: 'X^(weight y) = phi a *: \prod_i factor (u 0 i).
Proof.
elim: n u a => [|n IH] u a.
  rewrite (big_pred1 0) => [|y]; last by rewrite [y]thinmx0 /= eqxx.
  by rewrite weightE /dot !big_ord0 addr0.
rewrite sum_words big_ord_recl scalerAl -sum_coordinate mulr_suml; apply: eq_bigr => b _.
rewrite -scalerAl scalerAr (eq_bigr (fun i => factor ((\row_j u 0 (lift ord0 j)) 0 i))).
  rewrite -IH mulr_sumr; apply: eq_bigr => y _; rewrite -scalerAr -exprD -addrA.
  rewrite !weightE /dot !big_ord_recl !mxE unlift_none.
  by congr (phi (_ + (_ + _)) *: 'X^(_ + _)); apply: eq_bigr => i _; rewrite !mxE liftK.
by move=> i _; rewrite mxE.
Qed.

Lemma sum_of_weight n (u : 'rV[F]_n) i :
  \sum_(y | weight y == i) phi (dot u y) = phi 0 * (enumerator q n (weight u))`_i.
Proof.
have -> : enumerator q n (weight u) = \prod_i factor (u 0 i).
  rewrite (bigID [pred i | u 0 i == 0]) /enumerator /=; congr (_ * _).
    rewrite (eq_bigr (fun=> 1 + 'X *+ q.-1)) => [|j E]; last by rewrite /factor E.
    rewrite prodr_const -[n in (n - _)%N]card_ord -(cardC [set j | u 0 j != 0]) addKn.
    by congr (_ ^+ _); apply: eq_card => j; rewrite !inE negbK.
  rewrite (eq_bigr (fun=> 1 - 'X)) => [|j /negbTE E]; last by rewrite /factor E.
  by rewrite prodr_const /weight cardsE.
rewrite -coefZ -sum_product coef_sum big_mkcond; apply: eq_bigr => y _.
by rewrite coefZ coefXn add0r eq_sym; case: eqP; rewrite ?mulr1 ?mulr0.
Qed.
End Characters.

Section Codes.
Variables (f : field) (F : gf f) (n : nat) (C : {set 'rV[F]_n}).
Hypothesis linear : is_linear C.

Lemma dualPn y : y \notin dual C -> exists2 x, x \in C & dot x y != 0.
Proof. by rewrite inE => /forall_inPn. Qed.

Lemma lin_shift u x : x \in C -> (u + x \in C) = (u \in C).
Proof.
move=> Cx; apply/idP/idP => [Cux|Cu]; last exact: memD.
by rewrite -(addrK x u) memB.
Qed.

Lemma sum_translate (V : zmodType) (g : 'rV_n -> V) x :
  x \in C -> \sum_(u in C) g (u + x) = \sum_(u in C) g u.
Proof. by move=> Cx; rewrite [RHS](reindex_inj (addIr x)); apply: eq_bigl => u;
  rewrite lin_shift. Qed.

(* A sum over a code vanishes if it does on each line in some direction. *)
Lemma sum_by_lines (g : 'rV_n -> Z) x :
  x \in C -> {in C, forall u, \sum_a g (u + a *: x) = 0} -> \sum_(u in C) g u = 0.
Proof.
move=> Cx lines; have : \sum_(a : F) \sum_(u in C) g u = 0.
  rewrite (eq_bigr _ (fun a _ => esym (sum_translate g (memZ a linear Cx)))).
  by rewrite exchange_big big1.
move/eqP; rewrite sumr_const Num.Theory.mulrn_eq0 => /orP[/eqP/card0_eq/(_ 0)|/eqP] //.
Qed.
End Codes.

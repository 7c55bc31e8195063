(* A linear function that is not zero on a code cuts it into cosets of a hyperplane. Dimensions, duals
   and hulls all follow by counting these. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec.
From Lcd Require Export Vectors.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Hyperplanes.
Variables (f : field) (F : gf f) (n : nat).
Local Notation q := (field_size f).
Implicit Types (a : F) (x y z u v : 'rV[F]_n) (C D : {set 'rV[F]_n}) (g : 'rV[F]_n -> F).

Definition kernel C g := [set x in C | g x == 0].

Lemma kernelP C g x : reflect (x \in C /\ g x = 0) (x \in kernel C g).
Proof. by apply: (iffP setIdP) => -[? /eqP]. Qed.

Lemma kernel_sub C g : kernel C g \subset C.
Proof. by apply/subsetP => x /kernelP[]. Qed.

Lemma kernel_linear C g : is_linear C -> scalar g -> is_linear (kernel C g).
Proof.
move=> lin Hg; apply/is_linearP; split=> [|a x y /kernelP[Cx gx] /kernelP[Cy gy]]; apply/kernelP.
  by rewrite mem0 ?(scalar0 Hg).
by rewrite memD ?memZ // Hg gx gy mulr0 addr0.
Qed.

Lemma kernel_cases C g : kernel C g = C \/ exists2 u, u \in C & g u != 0.
Proof.
have [/exists_inP|/exists_inPn zero] := boolP [exists u in C, g u != 0]; [by right | left].
by apply/setP => x; rewrite inE; apply/andb_idr => /zero/negPn.
Qed.

Section Cut.
Variables (C : {set 'rV[F]_n}) (g : 'rV[F]_n -> F) (u : 'rV[F]_n).
Hypotheses (lin : is_linear C) (Hg : scalar g) (Cu : u \in C) (gu : g u != 0).

Lemma kernel_split x : x \in C -> exists a, exists2 y, y \in kernel C g & x = y + a *: u.
Proof.
move=> Cx; exists (g x / g u), (x - (g x / g u) *: u); rewrite ?subrK //; apply/kernelP.
by rewrite memB ?memZ // addrC -scaleNr Hg mulNr divfK // addNr.
Qed.

Lemma big_cosets R (zero : R) (op : Monoid.com_law zero) (phi : 'rV[F]_n -> R) :
  \big[op/zero]_(x in C) phi x = \big[op/zero]_a \big[op/zero]_(x in kernel C g) phi (x + a *: u).
Proof.
rewrite (partition_big (fun x => g x / g u) xpredT) //; apply: eq_bigr => a _.
rewrite (reindex_inj (addIr (a *: u))); apply: eq_bigl => x /=; rewrite inE; congr andb.
  by apply/idP/idP => Cx; [rewrite -(addrK (a *: u) x) memB | rewrite memD]; rewrite ?memZ.
by rewrite addrC Hg mulrDl mulfK // addrC -subr_eq0 addrK mulf_eq0 invr_eq0 (negbTE gu) orbF.
Qed.

Lemma card_kernel : #|C| = (q * #|kernel C g|)%N.
Proof. by rewrite -sum1_card big_cosets /= sum1_card sum_nat_const card_gf. Qed.
End Cut.

Lemma card_linear_gt0 C : is_linear C -> (0 < #|C|)%N.
Proof. by move/mem0 => zero; apply/card_gt0P; exists 0. Qed.

Lemma dimensionE C k : #|C| = (q ^ k)%N -> dimension C = k.
Proof. by rewrite /dimension card_gf => ->; rewrite trunc_expnK ?size_gt1. Qed.

Lemma nonzero_entry x : x != 0 -> exists i, x 0 i != 0.
Proof. by rewrite -weight_gt0 => /card_gt0P[i]; rewrite inE; exists i. Qed.

Lemma zero_cases C : is_linear C -> C = [set 0] \/ exists2 u, u \in C & u != 0.
Proof.
move=> lin; have [sub|/subsetPn[u Cu]] := boolP (C \subset [set 0]).
  by left; apply/eqP; rewrite eqEsubset sub sub1set mem0.
by rewrite inE; right; exists u.
Qed.

Lemma card_linear C : is_linear C -> #|C| = (q ^ dimension C)%N.
Proof.
move=> lin; suff [k E] : exists k, #|C| = (q ^ k)%N by rewrite (dimensionE E).
have [m] := ubnP #|C|; elim: m C lin => // m IH C lin small.
have [->|[u Cu /nonzero_entry[i ui]]] := zero_cases lin; first by exists 0%N; rewrite cards1.
have linK := kernel_linear lin (scalar_entry i); have E := card_kernel lin (scalar_entry i) Cu ui.
have [|k Hk] := IH _ linK; last by exists k.+1; rewrite E Hk expnS.
by rewrite -ltnS (leq_trans _ small) // ltnS E ltn_Pmull ?size_gt1 ?card_linear_gt0.
Qed.

Lemma dimension_kernel C g u : is_linear C -> scalar g -> u \in C -> g u != 0 ->
  dimension C = (dimension (kernel C g)).+1.
Proof.
move=> lin Hg Cu gu; apply: dimensionE.
by rewrite (card_kernel lin Hg Cu gu) expnS -card_linear ?kernel_linear.
Qed.

Lemma dimension_kernel_le C g :
  is_linear C -> scalar g -> (dimension C <= (dimension (kernel C g)).+1)%N.
Proof. by move=> lin Hg; have [->|[u Cu /(dimension_kernel lin Hg Cu)<-]] := kernel_cases C g. Qed.

Lemma dimension_sub C D : C \subset D -> (dimension C <= dimension D)%N.
Proof. by move/subset_leq_card; apply: leq_trunc_log. Qed.

Lemma dimension_eq C D : is_linear C -> is_linear D -> C \subset D ->
  (dimension D <= dimension C)%N -> C = D.
Proof.
by move=> ? ? sub le; apply/eqP; rewrite eqEcard sub !card_linear // leq_exp2l ?size_gt1.
Qed.

Lemma dimension0 : dimension [set 0 : 'rV[F]_n] = 0%N.
Proof. by apply: dimensionE; rewrite cards1. Qed.

Lemma dimensionT : dimension [set: 'rV[F]_n] = n.
Proof. by apply: dimensionE; rewrite cardsT card_mx card_gf mul1n. Qed.

Lemma dimension_eq0 C : is_linear C -> dimension C = 0%N -> C = [set 0].
Proof.
move=> lin E; apply/esym/eqP.
by rewrite eqEcard sub1set mem0 // card_linear // E cards1.
Qed.

Lemma dimension_gt0 C : is_linear C -> (0 < dimension C)%N -> exists2 u, u \in C & u != 0.
Proof. by case/zero_cases => // ->; rewrite dimension0. Qed.

(* Count the orthogonal pairs in two ways. *)
Lemma card_pairing C D : is_linear C -> is_linear D ->
  (#|C :&: dual D| * #|D| = #|D :&: dual C| * #|C|)%N.
Proof.
have pairs (C' D' : {set 'rV[F]_n}) : is_linear D' ->
  (q * \sum_(x in C') \sum_(y in D') (dot y x == 0%R))%N
    = (#|C'| * #|D'| + q.-1 * (#|C' :&: dual D'| * #|D'|))%N.
  move=> lin; rewrite -!sum_nat_const (eq_bigl _ _ (fun x => in_setI x _ _)) big_mkcondr.
  rewrite !big_distrr -big_split /=; apply: eq_bigr => x _.
  have -> : (\sum_(y in D') (dot y x == 0%R) = #|kernel D' (dot^~ x)|)%N.
    by rewrite -sum1dep_card big_mkcondr; apply: eq_bigr => y _; case: eqP.
  have [E|[u Du ux]] := kernel_cases D' (dot^~ x).
    by rewrite E ifT -?mulSn ?prednK ?size_gt0 // -E; apply/dualP => y /kernelP[].
  rewrite -(card_kernel lin (scalar_dot x) Du ux) ifN ?muln0 ?addn0 //.
  by apply: contra ux => /dualP->.
move=> /(pairs D) E /(pairs C); rewrite exchange_big /=.
under eq_bigr do under eq_bigr do rewrite dot_eq0C.
by rewrite E (mulnC #|D|) => /addnI/eqP; rewrite eqn_pmul2l => [/eqP|]; last case: (f).
Qed.

Lemma dualT : dual [set: 'rV[F]_n] = [set 0].
Proof.
apply/setP => y; rewrite in_set1; apply/dualP/eqP => [zero|-> x _]; last exact: dot0r.
by apply/rowP => i; rewrite mxE -dot_delta; apply/dot0C/zero.
Qed.

Lemma card_dual C : is_linear C -> (#|C| * #|dual C| = q ^ n)%N.
Proof.
move=> lin; have := card_pairing lin (linearT F n);
  rewrite dualT setTI (setIidPr _) ?sub1set ?mem0 //.
by rewrite cards1 mul1n card_linear ?linearT // dimensionT mulnC.
Qed.

Lemma dimension_dual C : is_linear C -> (dimension C + dimension (dual C) = n)%N.
Proof.
move=> lin; apply: (expnI (size_gt1 f)).
by rewrite expnD -!card_linear ?dual_linear ?card_dual.
Qed.

Lemma dualK C : is_linear C -> dual (dual C) = C.
Proof.
move=> lin; apply/esym/dimension_eq; rewrite ?dual_linear //.
  by apply/subsetP => x Cx; apply/dualP => y /dualP/(_ x Cx)/dot0C.
rewrite -(leq_add2l (dimension (dual C))) dimension_dual ?dual_linear //.
by rewrite addnC dimension_dual.
Qed.

Lemma hull_dual C : is_linear C -> hull (dual C) = hull C.
Proof. by move=> lin; rewrite /hull dualK // setIC. Qed.

Lemma hull_room C : is_linear C -> (dimension C + dimension (hull C) <= n)%N.
Proof.
by move/dimension_dual => E; rewrite -[n in (_ <= n)%N]E leq_add2l dimension_sub ?subsetIr.
Qed.

Lemma riesz C y : is_linear C -> y \in dual (hull C) -> exists2 x, x \in C & y - x \in dual C.
Proof.
move=> lin Hy; pose S := [set y | [exists x in C, y - x \in dual C]].
have inS x z : x \in C -> z - x \in dual C -> z \in S.
  by move=> Cx Dz; rewrite inE; apply/exists_inP; exists x.
have linD := dual_linear C; have linS : is_linear S.
  apply/is_linearP; split=> [|a u v]; first by apply: (inS 0); rewrite ?subr0 mem0.
  rewrite 2!inE => /exists_inP[x Cx Du] /exists_inP[z Cz Dv]; apply: (inS (a *: x + z)).
    by rewrite memD ?memZ.
  by rewrite opprD addrACA -scalerBr memD ?memZ.
suff : y \in S by rewrite inE => /exists_inP.
rewrite -(dualK linS); apply/dualP => z /dualP Sz; apply: (dualP _ _ Hy); apply/hullP; split.
  by rewrite -(dualK lin); apply/dualP => v Dv; apply/Sz/(inS 0); rewrite ?subr0 ?mem0.
by move=> x Cx; apply/Sz/(inS x); rewrite ?subrr ?mem0.
Qed.

Section Hull.
Variable C : {set 'rV[F]_n}.
Hypothesis lin : is_linear C.

Lemma kernel_hull_sub g : kernel (hull C) g \subset hull (kernel C g).
Proof.
apply/subsetP => y /kernelP[/hullP[Cy zero] gy]; apply/hullP.
by split=> [|x /kernelP[/zero]] //; apply/kernelP.
Qed.

Lemma hull_kernel_orthogonal g u y : scalar g -> u \in C -> g u != 0 ->
  y \in hull (kernel C g) -> dot y u = 0 -> y \in hull C.
Proof.
move=> Hg Cu gu /hullP[/kernelP[Cy _] zero] /dot0C uy; apply/hullP; split=> // x.
by case/(kernel_split lin Hg Cu gu) => a [z Kz ->]; rewrite dotDl dotZl uy zero // mulr0 addr0.
Qed.

Lemma hull_kernel g u : scalar g -> u \in hull C -> g u != 0 ->
  hull (kernel C g) = kernel (hull C) g.
Proof.
move=> Hg /hullP[Cu zero] gu; apply/eqP; rewrite eqEsubset kernel_hull_sub andbT.
apply/subsetP => y Hy; have /hullP[/kernelP[Cy gy] _] := Hy; apply/kernelP.
by rewrite (hull_kernel_orthogonal Hg Cu gu) ?zero.
Qed.

Lemma hull_complement v : v \in C -> dot v v != 0 -> hull (kernel C (dot^~ v)) = hull C.
Proof.
move=> Cv vv; apply/setP => y; apply/idP/idP => Hy.
  by have /hullP[/kernelP[_ yv] _] := Hy; apply: hull_kernel_orthogonal (scalar_dot v) Cv vv Hy yv.
by apply/(subsetP (kernel_hull_sub _))/kernelP; split=> //; case/hullP: Hy => _ /(_ v Cv)/dot0C.
Qed.

Lemma hull_kernel_ge g : scalar g -> (dimension (hull C) <= (dimension (hull (kernel C g))).+1)%N.
Proof.
move=> Hg; apply: leq_trans (dimension_kernel_le (hull_linear lin) Hg) _.
by rewrite ltnS dimension_sub ?kernel_hull_sub.
Qed.

Lemma hull_kernel_le g : scalar g -> (dimension (hull (kernel C g)) <= (dimension (hull C)).+1)%N.
Proof.
move=> Hg; have [->//|[u Cu gu]] := kernel_cases C g.
apply: leq_trans (dimension_kernel_le (hull_linear (kernel_linear lin Hg)) (scalar_dot u)) _.
rewrite ltnS dimension_sub //; apply/subsetP => y /kernelP[].
exact: hull_kernel_orthogonal.
Qed.
End Hull.
End Hyperplanes.

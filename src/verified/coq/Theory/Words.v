(* Words, linear codes, and the matrices that generate them. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma F2P (a : 'F_2) : a = 0 \/ a = 1.
Proof. by case: a => -[|[|//]] ?; [left | right]; apply: val_inj. Qed.

Lemma addF2 (a : 'F_2) : a + a = 0.
Proof. by case: (F2P a) => ->; apply: val_inj. Qed.

Lemma mulF2 (a : 'F_2) : a * a = a.
Proof. by case: (F2P a) => ->; apply: val_inj. Qed.

Lemma natF2 m : m%:R = (odd m)%:R :> 'F_2.
Proof. by elim: m => // m IH; rewrite mulrS IH /=; case: (odd m); apply: val_inj. Qed.

Lemma bitF2 (a : 'F_2) : (a != 0)%:R = a.
Proof. by case: (F2P a) => ->. Qed.

Lemma addxx m n (A : 'M['F_2]_(m, n)) : A + A = 0.
Proof. by apply/matrixP => i j; rewrite !mxE addF2. Qed.

Lemma oppx m n (A : 'M['F_2]_(m, n)) : - A = A.
Proof. by apply/esym/eqP; rewrite -addr_eq0 addxx. Qed.

Lemma addxK m n (A B : 'M['F_2]_(m, n)) : A + B + B = A.
Proof. by rewrite -addrA addxx addr0. Qed.

Lemma addx_eq0 m n (A B : 'M['F_2]_(m, n)) : (A + B == 0) = (A == B).
Proof. by rewrite addr_eq0 oppx. Qed.

Lemma card_words n : #|[finType of word n]| = (2 ^ n)%N.
Proof. by rewrite card_mx card_Fp // mul1n. Qed.

Section Words.
Variable n : nat.
Implicit Types (x y z : word n) (C : {set word n}).

Definition supp x := [set i | x ord0 i != 0].

Lemma weightE x : weight x = (\sum_i (x 0 i != 0)%R)%N.
Proof. by rewrite /weight -sum1dep_card big_mkcond; apply: eq_bigr => i _; case: (_ != _). Qed.

Lemma weight_le x : (weight x <= n)%N.
Proof. by rewrite -[leqRHS]card_ord max_card. Qed.

Lemma weight_eq0 x : (weight x == 0%N) = (x == 0).
Proof.
rewrite weightE sum_nat_eq0; apply/forallP/eqP => [H|-> i]; last by rewrite mxE.
by apply/rowP => i; rewrite mxE; case: (F2P (x 0 i)) (H i) => ->.
Qed.

Lemma weight0 : weight (0 : word n) = 0%N.
Proof. by apply/eqP; rewrite weight_eq0. Qed.

Lemma dotC x y : dot x y = dot y x.
Proof. by apply: eq_bigr => i _; rewrite mulrC. Qed.

Lemma dotDl x y z : dot (x + y) z = dot x z + dot y z.
Proof. by rewrite -big_split; apply: eq_bigr => i _; rewrite mxE mulrDl. Qed.

Lemma dotDr x y z : dot z (x + y) = dot z x + dot z y.
Proof. by rewrite !(dotC z) dotDl. Qed.

Lemma dot0l x : dot 0 x = 0.
Proof. by apply: big1 => i _; rewrite mxE mul0r. Qed.

Lemma dot0r x : dot x 0 = 0.
Proof. by rewrite dotC dot0l. Qed.

Lemma dotE x y : dot x y = (x *m y^T) 0 0.
Proof. by rewrite mxE; apply: eq_bigr => i _; rewrite mxE. Qed.

Lemma dotxx x : dot x x = (odd (weight x))%:R.
Proof. by rewrite -natF2 weightE natr_sum; apply: eq_bigr => i _; rewrite mulF2 bitF2. Qed.

Definition overlap x y := (\sum_i ((x 0 i != 0) && (y 0 i != 0))%R)%N.

Lemma weightD x y : (weight (x + y)%R + 2 * overlap x y = weight x + weight y)%N.
Proof.
rewrite !weightE big_distrr -!big_split; apply: eq_bigr => i _; rewrite mxE.
by case: (F2P (x 0 i)) => ->; case: (F2P (y 0 i)) => ->.
Qed.

Lemma weight_leD x y : (weight (x + y)%R <= weight x + weight y)%N.
Proof. by rewrite -weightD leq_addr. Qed.

Lemma dot_overlap x y : dot x y = (odd (overlap x y))%:R.
Proof.
rewrite -natF2 natr_sum; apply: eq_bigr => i _.
by case: (F2P (x 0 i)) => ->; case: (F2P (y 0 i)) => ->; apply: val_inj.
Qed.

Lemma odd_weightD x y : odd (weight (x + y)) = odd (weight x) (+) odd (weight y).
Proof. by rewrite -oddD -weightD oddD oddM addbF. Qed.

Lemma is_linearP C : reflect (0 \in C /\ {in C &, forall x y, x + y \in C}) (is_linear C).
Proof.
apply: (iffP andP) => -[-> H]; split=> //.
  by move=> x y /(forall_inP H)/forall_inP; apply.
by apply/forall_inP => x Cx; apply/forall_inP => y; apply: H.
Qed.

Lemma distanceP C d :
  reflect (forall x, x \in C -> x != 0 -> (d <= weight x)%N) (distance_at_least C d).
Proof. by apply: (iffP forall_inP) => H x /H/implyP. Qed.

Lemma dualP C y : reflect {in C, forall x, dot x y = 0} (y \in dual C).
Proof. by rewrite inE; apply: (iffP forall_inP) => H x /H/eqP. Qed.

Lemma dual_linear C : is_linear (dual C).
Proof.
apply/is_linearP; split=> [|y z /dualP Hy /dualP Hz]; apply/dualP => x Cx; first exact: dot0r.
by rewrite dotDr Hy ?Hz ?addr0.
Qed.

(* The code that the rows of a matrix generate. *)
Definition span m (G : 'M['F_2]_(m, n)) : {set word n} := [set x | (x <= G)%MS].

Lemma span_linear m (G : 'M_(m, n)) : is_linear (span G).
Proof. by apply/is_linearP; split=> [|x y]; rewrite !inE ?sub0mx //; apply: addmx_sub. Qed.

Lemma eq_span m1 m2 (A : 'M_(m1, n)) (B : 'M_(m2, n)) : (A :=: B)%MS -> span A = span B.
Proof. by move=> E; apply/setP => x; rewrite !inE E. Qed.

Lemma spanE m (G : 'M_(m, n)) : span G = [set u *m G | u : word m].
Proof.
by apply/setP => x; rewrite inE; apply/submxP/imsetP => [[u]|[u _]]; exists u.
Qed.

Lemma card_span m (G : 'M_(m, n)) : #|span G| = (2 ^ \rank G)%N.
Proof.
rewrite -(eq_span (eq_row_base G)) spanE card_imset ?card_words //.
exact/row_free_inj/row_base_free.
Qed.

Lemma dimension_span m (G : 'M_(m, n)) : dimension (span G) = \rank G.
Proof. by rewrite /dimension card_span pfactorK. Qed.

Lemma span_sub C m (G : 'M_(m, n)) : is_linear C -> (forall i, row i G \in C) -> span G \subset C.
Proof.
case/is_linearP => C0 CD H; apply/subsetP => x; rewrite inE => /submxP[u ->].
rewrite mulmx_sum_row; apply: (big_ind (fun x => x \in C)) => // i _.
by case: (F2P (u 0 i)) => ->; rewrite ?scale0r ?scale1r.
Qed.

Lemma has_basis C k :
  is_linear C -> dimension C = k -> exists2 G : 'M_(k, n), row_free G & C = span G.
Proof.
move=> lin <-; pose A := \matrix_(i < #|C|) (enum_val i : word n).
have E : C = span A.
  apply/eqP; rewrite eqEsubset span_sub ?andbT // => [|i]; last by rewrite rowK enum_valP.
  apply/subsetP => x Cx; rewrite inE.
  by apply: (eq_row_sub (enum_rank_in Cx x)); rewrite rowK enum_rankK_in.
have -> : dimension C = \rank A by rewrite -dimension_span -E.
by exists (row_base A); rewrite ?row_base_free ?(eq_span (eq_row_base A)).
Qed.

Lemma has_generator C : is_linear C -> exists G : 'M_n, C = span G.
Proof. by case/has_basis/(_ erefl) => G _ E; exists <<G>>%MS; rewrite (eq_span (genmxE G)). Qed.

Lemma card_code C : is_linear C -> #|C| = (2 ^ dimension C)%N.
Proof. by case/has_generator => G ->; rewrite card_span dimension_span. Qed.

Lemma dimension_le C : is_linear C -> (dimension C <= n)%N.
Proof. by case/has_generator => G ->; rewrite dimension_span rank_leq_col. Qed.

Lemma dual_span m (G : 'M_(m, n)) : dual (span G) = span (kermx G^T).
Proof.
apply/setP => y; rewrite [RHS]inE; apply/dualP/sub_kermxP => [H|H x].
  apply/rowP => i; rewrite !mxE -[RHS](H (row i G)) ?inE ?row_sub //.
  by apply: eq_bigr => j _; rewrite !mxE mulrC.
by rewrite inE => /submxP[u ->]; rewrite dotC dotE trmx_mul mulmxA H mul0mx mxE.
Qed.

Lemma dimension_dual C : is_linear C -> dimension (dual C) = (n - dimension C)%N.
Proof.
by case/has_generator => G ->; rewrite dual_span !dimension_span mxrank_ker mxrank_tr.
Qed.

Lemma dualK C : is_linear C -> dual (dual C) = C.
Proof.
move=> lin; apply/esym/eqP; rewrite eqEcard !card_code ?dual_linear //.
rewrite !dimension_dual ?dual_linear // subKn ?dimension_le // leqnn andbT.
by apply/subsetP => x Cx; apply/dualP => y /dualP H; rewrite dotC H.
Qed.

Lemma hull_dual C : is_linear C -> hull (dual C) = hull C.
Proof. by move=> lin; rewrite /hull dualK // setIC. Qed.

Lemma hull_span m (G : 'M_(m, n)) : hull (span G) = span (G :&: kermx G^T)%MS.
Proof. by rewrite /hull dual_span; apply/setP => x; rewrite !inE sub_capmx. Qed.

Lemma hull_linear C : is_linear C -> is_linear (hull C).
Proof. by case/has_generator => G ->; rewrite hull_span span_linear. Qed.

(* Lemma 1, first part. *)
Lemma dimension_hull m (G : 'M_(m, n)) :
  (\rank (G *m G^T) + dimension (hull (span G)))%N = \rank G.
Proof. by rewrite hull_span dimension_span mxrank_mul_ker. Qed.

Lemma dimension_hull_le C : is_linear C -> (dimension (hull C) <= dimension C)%N.
Proof. by case/has_generator => G ->; rewrite dimension_span -dimension_hull leq_addl. Qed.

Lemma is_lcdE C : is_linear C -> is_lcd C = (dimension (hull C) == 0%N).
Proof.
move/hull_linear => lin; have /is_linearP[H0 _] := lin.
rewrite /is_lcd eq_sym eqEcard sub1set H0 cards1 card_code //.
by rewrite -[1%N in leqRHS]/(2 ^ 0)%N leq_exp2l // leqn0.
Qed.
End Words.

(* The largest hull dimension of a member. *)
Definition max_hull f := if fhull f is Some h then minn h (fk f) else fk f.
Definition empty f := forall C, ~~ member f C.

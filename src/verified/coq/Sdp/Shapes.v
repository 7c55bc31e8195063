(* The shape of a pair of words, the counts J of the pairs of each shape, and Lemma S1.

   The pairs that J(i,t,s) counts have the shape (t, i - t, s, n - i - s). The maps of Lemma S1
   permute the first three entries in every way, and all four if the code has the all-one word.
   So here the name of a count is its sorted shape. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Krawtchouk.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The numbers of coordinates at which (x,y) is (1,1), (1,0), (0,1) and (0,0). *)
Notation shape := (nat * nat * nat * nat)%type.
Implicit Type p : shape.

(* The weights of x, y and x + y. *)
Definition weight1 p := let: (a, b, _, _) := p in a + b.
Definition weight2 p := let: (a, _, c, _) := p in a + c.
Definition weight3 p := let: (_, b, c, _) := p in b + c.

Definition shapes n : seq shape :=
  [seq (a, bc.1, bc.2, n - a - bc.1 - bc.2) | a <- iota 0 n.+1,
     bc <- [seq (b, c) | b <- iota 0 (n - a).+1, c <- iota 0 (n - a - b).+1]].

Definition order12 p := let: (a, b, c, d) := p in if a <= b then p else (b, a, c, d).
Definition order23 p := let: (a, b, c, d) := p in if b <= c then p else (a, c, b, d).
Definition order34 p := let: (a, b, c, d) := p in if c <= d then p else (a, b, d, c).

Definition name (all_one : bool) p :=
  let q := order12 (order23 (order12 p)) in if all_one then order12 (order23 (order34 q)) else q.

Lemma shapes_uniq n : uniq (shapes n).
Proof.
apply: allpairs_uniq_dep => [|a _|[a [b c]] [a' [b' c']] _ _ [-> -> ->]] //; first exact: iota_uniq.
by apply: allpairs_uniq_dep => [|b _|[b c] [b' c'] _ _ [-> ->]]; rewrite ?iota_uniq.
Qed.

Lemma mem_shapes n a b c d : a + b + c + d = n -> (a, b, c, d) \in shapes n.
Proof.
move=> E; apply/allpairsPdep; exists a, (b, c); split; rewrite ?mem_iota; first lia.
  by apply/allpairsPdep; exists b, c; rewrite !mem_iota; split=> //; lia.
by congr (_, _); rewrite /=; lia.
Qed.

Section Shapes.
Variable n : nat.
Implicit Types (x y : word n) (C : {set word n}) (S : {set 'I_n}).

Definition at_one x (u : 'I_n) := (x 0 u != 0)%R.

Definition cell S x y (a b : bool) := \sum_(u in S) ((at_one x u == a) && (at_one y u == b)).
Definition shape_on S x y : shape :=
  (cell S x y true true, cell S x y true false, cell S x y false true, cell S x y false false).
Definition shape_of := shape_on setT.

Lemma at_oneD x y u : at_one (x + y) u = at_one x u (+) at_one y u.
Proof. by rewrite /at_one mxE; case: (F2P (x 0%R u)) => ->; case: (F2P (y 0%R u)) => ->. Qed.

Lemma at_all_ones u : at_one all_ones u.
Proof. by rewrite /at_one mxE. Qed.

Lemma weight_at x : weight x = \sum_(u in setT) at_one x u.
Proof. by rewrite weightE; apply: eq_bigl => u; rewrite inE. Qed.

Lemma weight1E x y : weight1 (shape_of x y) = weight x.
Proof. by rewrite weight_at /= -big_split; apply: eq_bigr => u _; do 2 case: at_one. Qed.

Lemma weight2E x y : weight2 (shape_of x y) = weight y.
Proof. by rewrite weight_at /= -big_split; apply: eq_bigr => u _; do 2 case: at_one. Qed.

Lemma weight3E x y : weight3 (shape_of x y) = weight (x + y)%R.
Proof.
by rewrite weight_at /= -big_split; apply: eq_bigr => u _; rewrite at_oneD; do 2 case: at_one.
Qed.

Lemma shape_total x y a b c d : shape_of x y = (a, b, c, d) -> a + b + c + d = n.
Proof.
case=> <- <- <- <-; rewrite -!big_split -[RHS]card_ord -cardsT -sum1_card.
by apply: eq_bigr => u _; do 2 case: at_one.
Qed.

Definition pair_count C p := \sum_(x in C) \sum_(y in C) (shape_of x y == p).

Lemma sum_pairs (R : ringType) C (g : shape -> R) :
  (\sum_(x in C) \sum_(y in C) g (shape_of x y) = \sum_(p <- shapes n) g p * (pair_count C p)%:R)%R.
Proof.
under [RHS]eq_bigr do rewrite natr_sum mulr_sumr.
rewrite [RHS]exchange_big; apply: eq_bigr => x _.
under [RHS]eq_bigr do rewrite natr_sum mulr_sumr.
rewrite [RHS]exchange_big; apply: eq_bigr => y _.
rewrite (bigD1_seq (shape_of x y)) ?shapes_uniq //; last exact/mem_shapes/shape_total.
by rewrite eqxx mulr1 big1 => [|p]; [rewrite /= addr0 | rewrite eq_sym => /negPf->; rewrite mulr0].
Qed.

Lemma pair_count_le C p : pair_count C p <= #|C| ^ 2.
Proof.
rewrite -mulnn -sum_nat_const; apply: leq_sum => x _.
by rewrite -sum1_card; apply: leq_sum => y _; apply: leq_b1.
Qed.

Section Linear.
Variable C : {set word n}.
Hypothesis lin : is_linear C.
Local Notation J := (pair_count C).

Lemma count_translate z (g : word n -> nat) :
  z \in C -> \sum_(y in C) g y = \sum_(y in C) g (y + z)%R.
Proof.
move=> Cz; have /is_linearP[_ CD] := lin; rewrite (reindex_inj (addIr z)); apply: eq_bigl => y.
by apply/idP/idP => /CD/(_ Cz); rewrite ?addxK.
Qed.

Lemma pair_count23 a b c d : J (a, b, c, d) = J (a, c, b, d).
Proof.
rewrite /J exchange_big; apply: eq_bigr => x _; apply: eq_bigr => y _.
have swap u v : cell setT y x u v = cell setT x y v u by apply: eq_bigr => w _; rewrite andbC.
by rewrite /shape_of /shape_on !swap !xpair_eqE (andbAC (_ == a)).
Qed.

Lemma pair_count12 a b c d : J (a, b, c, d) = J (b, a, c, d).
Proof.
apply: eq_bigr => x Cx; rewrite (count_translate _ Cx); apply: eq_bigr => y _.
have shift u v : cell setT x (y + x) u v = cell setT x y u (u (+) v).
  by apply: eq_bigr => w _; rewrite at_oneD; case: u v => -[]; do 2 case: at_one.
by rewrite /shape_of /shape_on !shift !xpair_eqE (andbC (_ == a)).
Qed.

Lemma pair_count34 a b c d : all_ones \in C -> J (a, b, c, d) = J (a, b, d, c).
Proof.
move=> C1; rewrite pair_count12.
apply: eq_bigr => x _; rewrite (count_translate _ C1); apply: eq_bigr => y _.
have shift u v : cell setT x (y + all_ones) u v = cell setT x y u (~~ v).
  by apply: eq_bigr => w _; rewrite at_oneD at_all_ones; case: u v => -[]; do 2 case: at_one.
by rewrite /shape_of /shape_on !shift !xpair_eqE (andbC (_ == b)) andbAC.
Qed.

(* Lemma S1: counts of one name are equal. *)
Lemma pair_count_name (one : bool) p : (one -> all_ones \in C) -> J (name one p) = J p.
Proof.
have E12 q : J (order12 q) = J q.
  by case: q => -[[a b] c] d /=; case: leqP; rewrite // pair_count12.
have E23 q : J (order23 q) = J q.
  by case: q => -[[a b] c] d /=; case: leqP; rewrite // pair_count23.
rewrite /name; case: one => [/(_ isT) C1|_]; rewrite E12 E23 ?E12 //.
rewrite -[RHS]E12 -[RHS]E23 -[RHS]E12.
by case: order12 => -[[a b] c] d /=; case: leqP; rewrite // pair_count34.
Qed.

(* Lemma S1: a pair with x = 0 is a word. *)
Lemma pair_count_word w : J (0, 0, w, n - w) = spectrum C w.
Proof.
have /is_linearP[C0 _] := lin; rewrite /J (bigD1 0%R) // [X in addn_monoid _ X]big1 => [|x].
  rewrite [LHS]addn0 /spectrum -sum1dep_card big_mkcondr; apply: eq_bigr => y _.
  rewrite -[RHS]/(nat_of_bool _).
  move: (weight1E 0 y) (weight2E 0 y) (@shape_total 0 y); rewrite weight0.
  by case: shape_of => -[[a b] c] d /= + + /(_ a b c d erefl); rewrite !xpair_eqE; lia.
case/andP=> _; rewrite -weight_eq0 => x0; apply: big1 => y _; case: eqP => // E.
by rewrite -(weight1E x y) E in x0.
Qed.

(* Lemma S1: a pair that is counted has words of its three weights. *)
Lemma pair_count_absent (occurs : pred nat) p :
  {in C, forall x, occurs (weight x)} ->
  ~~ [&& occurs (weight1 p), occurs (weight2 p) & occurs (weight3 p)] -> J p = 0.
Proof.
move=> H absent; apply: big1 => x Cx; apply: big1 => y Cy; case: eqP absent => // <-.
by have /is_linearP[_ CD] := lin; rewrite weight1E weight2E weight3E !H ?CD.
Qed.
End Linear.
End Shapes.

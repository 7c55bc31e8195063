(* Lemma S3: the sums D(i,a,b) count pairs of a codeword and a dual word. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Words Subcode Krawtchouk Marked Shapes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Mixed.
Variable n : nat.
Implicit Types (x y z : word n) (C : {set word n}).

(* The ones of z on the support of x, and off it. *)
Definition inside x z := cell setT x z true true.
Definition outside x z := cell setT x z false true.

Definition mixed C i a b :=
  \sum_(x in C | weight x == i) \sum_(z in dual C) ((inside x z == a) && (outside x z == b)).

Lemma inside_outside x z : inside x z + outside x z = weight z.
Proof. exact: weight2E. Qed.

Lemma shapeP x y : exists b d, [/\ shape_of x y = (inside x y, b, outside x y, d),
  weight x = inside x y + b, weight (x + y)%R = b + outside x y & weight x + outside x y + d = n].
Proof.
exists (cell setT x y true false), (cell setT x y false false).
by rewrite -(weight1E x y) -weight3E; split=> //; apply: (@shape_total _ x y).
Qed.

Lemma shape_ofE x y : shape_of x y =
  (inside x y, weight x - inside x y, outside x y, n - weight x - outside x y).
Proof. by have [b [d [-> ? _ ?]]] := shapeP x y; congr (_, _, _, _); lia. Qed.

Lemma mixed_le C i a b : is_linear C -> mixed C i a b <= 2 ^ n.
Proof.
move=> lin; rewrite -(subnKC (dimension_le lin)) expnD -dimension_dual //.
rewrite -!card_code ?dual_linear // -sum_nat_const /mixed big_mkcondr; apply: leq_sum => x _.
by case: ifP => // _; rewrite -sum1_card; apply: leq_sum => z _; apply: leq_b1.
Qed.

Lemma mixed_absent C i a b : spectrum (dual C) (a + b) = 0 -> mixed C i a b = 0.
Proof.
move/card0_eq => none; apply: big1 => x _; apply: big1 => z Dz.
case: eqP none => // <-; case: eqP => // <- /(_ z).
by rewrite in_set Dz inside_outside eqxx.
Qed.

Lemma mixed_unique C i a b (g : word n -> word n) :
  (forall x z, weight x = i -> (inside x z == a) && (outside x z == b) = (z == g x)) ->
  mixed C i a b = #|[set x in C | (weight x == i) && (g x \in dual C)]|.
Proof.
move=> H; rewrite -sum1dep_card (eq_bigl _ _ (fun x => andbA _ _ _)) big_mkcondr.
apply: eq_bigr => x /andP[_ /eqP/H E]; rewrite big_mkcond (bigD1 (g x)) //= E eqxx.
by rewrite big1 ?addn0 // => z; rewrite E => /negPf->; case: ifP.
Qed.

Lemma mixed_hull C i : mixed C i i 0 = spectrum (hull C) i.
Proof.
rewrite (@mixed_unique _ _ _ _ id) => [|x z <-].
  by apply: eq_card => x; rewrite /hull; move: (dual C) => D; rewrite !inE andbA andbAC.
by rewrite (eq_sym z) -addx_eq0 -weight_eq0; have [b [d [_ ? ? _]]] := shapeP x z; lia.
Qed.

Lemma mixed_complement C w :
  mixed C w 0 (n - w) = #|[set x in C | (weight x == w) && ((x + all_ones)%R \in dual C)]|.
Proof.
apply: mixed_unique => x z <-; rewrite -addx_eq0 -weight_eq0 addrA weight_add_all_ones.
by rewrite (addrC z); have [b [d [_ ? -> ?]]] := shapeP x z; lia.
Qed.

Local Open Scope ring_scope.

Lemma prod_cells (R : comRingType) x y (g : bool -> bool -> R) :
  \prod_u g (at_one x u) (at_one y u) = \prod_a \prod_b g a b ^+ cell setT x y a b.
Proof.
rewrite !big_bool -!prodrXr /= -!big_split; apply: eq_big => [u|u _]; first by rewrite inE.
by do 2 case: at_one; rewrite /= !expr0 expr1 ?mulr1 ?mul1r.
Qed.

(* Two variables keep the ones on the support of x apart from the others. *)
Lemma sum_chi_shape x y a b :
  \sum_(z | (inside x z == a) && (outside x z == b)) chi y z =
  kraw (weight x) a (inside x y) * kraw (n - weight x) b (outside x y).
Proof.
pose t (on : bool) : {poly {poly Z}} := if on then 'X else 'X%:P.
have := sum_chi_prod [rmorphism of polyC \o polyC] (fun u => t (at_one x u)) y.
pose g on (one : bool) := if one then 1 - t on else 1 + t on.
rewrite [RHS](eq_bigr (fun u => g (at_one x u) (at_one y u))) => [|u _]; last first.
  by rewrite /g /sign [at_one y u]/at_one; case: eqP; rewrite ?rmorphN rmorph1 ?mulN1r ?mul1r.
rewrite prod_cells !big_bool; case: (shape_ofE x y) => -> ->.
rewrite -/(inside x y) -/(outside x y) /kraw; set P := _ ^+ (weight x - _) * _ : {poly Z}.
set Q := _ ^+ (n - _ - _) * _ : {poly Z}.
rewrite [RHS](_ : _ = map_poly polyC P * Q%:P); last first.
  rewrite /P /Q !(rmorphM, rmorphX, rmorphN, rmorphD, rmorph1) /= map_polyX.
  by congr (_ * _); apply: mulrC.
move/(congr1 (fun F : {poly {poly Z}} => F`_a`_b)); rewrite coefMC coef_map coefCM => <-.
rewrite !coef_sum big_mkcond; apply: eq_bigr => z _.
have -> : \prod_(u in supp z) t (at_one x u) = 'X^(inside x z) * ('X^(outside x z))%:P.
  rewrite big_mkcond; under eq_bigr do rewrite inE.
  rewrite (prod_cells x z (fun on one => if one then t on else 1)).
  by rewrite !big_bool /= !expr1n !mulr1 rmorphX.
rewrite !coefCM coefMC coefXn (eq_sym a); case: eqP => _; last by rewrite mul0r coef0 mulr0.
by rewrite mul1r coefXn mulr_natr mulrb eq_sym.
Qed.

(* Lemma S3, first part. *)
Lemma sum_mixed C i a b : is_linear C ->
  \sum_(x in C | weight x == i) \sum_(y in C) kraw i a (inside x y) * kraw (n - i) b (outside x y) =
  (#|C| * mixed C i a b)%:R.
Proof.
move=> lin; rewrite big_distrr natr_sum; apply: eq_bigr => x /andP[_ /eqP<-].
under eq_bigr do rewrite -sum_chi_shape.
rewrite exchange_big big_distrr natr_sum big_mkcond [RHS]big_mkcond; apply: eq_bigr => z _.
by rewrite sum_chi_code //; case: (_ && _); case: (_ \in _); rewrite /= ?muln0 ?muln1.
Qed.
End Mixed.

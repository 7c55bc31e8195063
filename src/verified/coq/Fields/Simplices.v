(* A simplex code can be appended to any code, and taken out of one that is long and good enough:
   Lemmas F8 and F9 of docs/specification/fields.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Neighbours.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition points f k := (field_size f ^ k - 1) %/ (field_size f - 1).
Definition neutral_copies f k := if k < 2 then characteristic f else 1.
Definition period f k := neutral_copies f k * points f k.
Definition slope f k := neutral_copies f k * field_size f ^ k.-1.

Lemma pointsE f k : (field_size f).-1 * points f k + 1 = field_size f ^ k.
Proof.
rewrite /points !subn1 mulnC divnK; last by rewrite predn_exp dvdn_mulr.
by rewrite addn1 prednK // expn_gt0 size_gt0.
Qed.

Lemma pointsS f k : points f k.+1 = field_size f * points f k + 1.
Proof.
move: (pointsE f k) (pointsE f k.+1); rewrite expnS.
by move: (points f k) (points f k.+1) (_ ^ k); case: f => /=; lia.
Qed.

Lemma slope_neutral f k : characteristic f %| slope f k.
Proof.
rewrite /slope /neutral_copies; case: k => [|[|k]] /=; rewrite ?muln1 //.
by rewrite mul1n expnS dvdn_mulr //; case: f.
Qed.

Section Simplices.
Variables (f : field) (F : gf f) (m : nat).
Local Notation q := (field_size f).
Implicit Types (C D : {set 'rV[F]_m}) (x : 'rV[F]_m) (g : 'rV[F]_m -> F).

Lemma peel C k : is_linear C -> dimension C = k.+1 -> exists g u (P : 'rV[F]_m -> 'rV[F]_m),
  [/\ scalar g /\ linear P, u \in C /\ g u != 0%R, dimension (kernel C g) = k,
      forall x, x \in C -> P x \in kernel C g & forall x, g x = 0%R -> P x = x].
Proof.
move=> lin dim; have [|u Cu /nonzero_entry[i ui]] := dimension_gt0 lin; first by rewrite dim.
exists (fun x => x 0 i)%R, u, (fun x => - (x 0 i / u 0 i) *: u + x)%R; split=> //.
- split=> [|a x y]; first exact: scalar_entry.
  by rewrite !mxE mulrDl opprD scalerDl addrACA scalerDr scalerA mulrN mulrA.
- by move: dim; rewrite (dimension_kernel lin (scalar_entry i) Cu ui) => -[].
- by move=> x Cx; apply/kernelP; rewrite memD ?memZ // !mxE mulNr divfK // addNr.
by move=> x ->; rewrite mul0r oppr0 scale0r add0r.
Qed.

Lemma simplex_weight C : is_linear C -> exists2 W, is_weight (points f (dimension C)) W &
  forall x, x \in C -> x != 0%R -> W x = q ^ (dimension C).-1.
Proof.
move dim: (dimension C) => k; elim: k C dim => [|k IH] C dim lin.
  by exists (fun=> 0) => [|x]; [apply: is_weight0 | rewrite (dimension_eq0 lin dim) inE => ->].
have [g [u [P [[Hg HP] _ dimK inK fixed]]]] := peel lin dim; have linK := kernel_linear lin Hg.
have [W [L HL EL] constant] := IH _ dimK linK.
exists (fun x => \sum_(a in F) weight (L (P x) + a *: const_mx (g x))%R + 1 * (g x != 0%R)).
  rewrite pointsS -(card_gf F); apply: is_weightD (is_weight_scalar 1 Hg); apply: is_weight_sum => a.
  exists (fun x => L (P x) + a *: const_mx (g x))%R => // b x y; rewrite HP HL scalerDr addrACA.
  by congr (_ + _)%R; apply/rowP => i; rewrite !mxE Hg mulrDr mulrCA.
move=> x Cx x0 /=; have [gx|gx] := eqVneq (g x) 0%R.
  have Kx : x \in kernel C g by apply/kernelP.
  under eq_bigr do rewrite gx scaler0 addr0 fixed // EL constant //.
  rewrite sum_nat_const card_gf addn0 -expnS prednK // lt0n -dimK.
  by apply: contra x0 => /eqP/(dimension_eq0 linK) E; rewrite E inE in Kx.
rewrite line_sum weight_const gx eq_card0 ?muln0 ?muln1 ?pointsE // => i.
by rewrite !inE mxE (negbTE gx).
Qed.

Definition vanishes D g := [forall x in D, g x == 0%R].
Definition support_size n (L : 'rV[F]_m -> 'rV[F]_n) D :=
  #|[set i | ~~ vanishes D (fun x => L x 0%R i)]|.

Lemma scalar_coordinate n (L : 'rV[F]_m -> 'rV[F]_n) i : linear L -> scalar (fun x => L x 0%R i).
Proof. by move=> HL a x y; rewrite HL !mxE. Qed.

Lemma weight_total n (L : 'rV[F]_m -> 'rV[F]_n) D : linear L -> is_linear D ->
  q * (\sum_(x in D) weight (L x)) = support_size L D * (q.-1 * #|D|).
Proof.
move=> HL lin; under eq_bigr do rewrite weightE.
rewrite exchange_big big_distrr -sum_nat_cond_const [RHS]big_mkcond /=; apply: eq_bigr => i _.
case: ifPn => [/forall_inPn[u Du ui]|/negPn/forall_inP zero]; last first.
  by rewrite big1 ?muln0 // => x /zero->.
have E := card_kernel lin (scalar_coordinate i HL) Du ui.
have : \sum_(x in D) (L x ord0 i != 0%R) + #|kernel D (fun x => L x 0%R i)| = #|D|.
  rewrite -sum1dep_card big_mkcondr -big_split -sum1_card.
  by apply: eq_bigr => x _; case: eqP.
by rewrite E; move: (\sum_(x in D) _) #|kernel _ _|; clear; case: f => /=; lia.
Qed.

Section Removal.
Variables (C : {set 'rV[F]_m}) (k : nat).
Hypotheses (lin : is_linear C) (dim : dimension C = k.+1).

Lemma simplex_support n (S : 'rV[F]_m -> 'rV[F]_n) D t : linear S ->
  (forall x, x \in C -> x != 0%R -> weight (S x) = q ^ k) -> is_linear D -> D \subset C ->
  #|C| = t * #|D| -> q.-1 * support_size S D + t = q ^ k.+1.
Proof.
move=> HS constant linD /subsetP sub index; apply/eqP; rewrite -(eqn_pmul2r (card_linear_gt0 linD)).
rewrite mulnDl -index -mulnA mulnCA -weight_total // (big_setD1 0%R) ?mem0 //=.
rewrite [S _](linear0 (Linear HS)) weight0 (eq_bigr (fun=> q ^ k)) =>
  [|x /setD1P[x0 /sub/constant->//]].
by rewrite sum_nat_const (card_linear lin) dim (cardsD1 0%R D) mem0 // mulnCA -expnS -mulSnr mulnC.
Qed.

(* Otherwise the words outside the hyperplane would be too light on average. *)
Lemma has_column n (L : 'rV[F]_m -> 'rV[F]_n) d g u : linear L ->
  (forall x, x \in C -> x != 0%R -> d <= weight (L x)) -> q.-1 * n < q * d ->
  scalar g -> u \in C -> g u != 0%R -> exists i, {in C, forall x, (L x 0 i == 0) = (g x == 0)}%R.
Proof.
move=> HL far good Hg Cu gu; pose H := kernel C g; have linH : is_linear H by apply: kernel_linear.
suff /subsetPn[i] : ~~ ([set i | ~~ vanishes C (fun x => L x 0%R i)]
                        \subset [set i | ~~ vanishes H (fun x => L x 0%R i)]).
  rewrite !inE negbK => /forall_inPn[w Cw nz] /forall_inP zero; exists i.
  have both x : x \in C -> exists a, (L x 0 i = a * L u 0 i /\ g x = a * g u)%R.
    case/(kernel_split lin Hg Cu gu) => a [y Hy ->]; exists a; have /kernelP[_ gy] := Hy.
    by rewrite addrC HL Hg !mxE gy (eqP (zero y Hy)) !addr0.
  have [b [E _]] := both w Cw; move: nz; rewrite E mulf_eq0 => /norP[_ /negbTE ui] x /both[a [-> ->]].
  by rewrite !mulf_eq0 ui (negbTE gu).
apply: contraL good => /subset_leq_card; rewrite -!/(support_size _ _) -leqNgt => same.
have short : support_size L C <= n by rewrite -[n in _ <= n]card_ord max_card.
have sub : H \subset C by apply: kernel_sub.
have rest : #|C :\: H| * d <= \sum_(x in C :\: H) weight (L x).
  rewrite -sum_nat_const leq_sum // => x /setDP[Cx Hx]; rewrite far //.
  by apply: contraNneq Hx => ->; apply: mem0.
have some : 0 < #|C :\: H| by apply/card_gt0P; exists u; rewrite !inE Cu gu.
rewrite -(leq_pmul2l some) mulnCA (leq_trans (leq_mul (leqnn q) rest)) //.
have := weight_total HL lin;
  rewrite (big_setID H) -(cardsID H C) (setIidPr sub) /= mulnDr weight_total //.
move: (q * _) (support_size L C) (support_size L H) same short #|H| #|C :\: H| q.-1 =>
  T a b ab an h r c E.
rewrite -(leq_add2l (b * (c * h))) E !mulnDr (leq_add (leq_mul ab (leqnn _))) //.
by rewrite [r * _]mulnC mulnA [c * n]mulnC -!mulnA leq_mul.
Qed.

Lemma remove_simplex n W d : is_weight n W -> (forall x, x \in C -> x != 0%R -> d <= W x) ->
  q.-1 * n < q * d -> exists2 W', is_weight (n - points f k.+1) W' &
  forall x, x \in C -> x != 0%R -> W' x + q ^ k = W x.
Proof.
move=> [L HL EL] far good; have [V] := simplex_weight lin; rewrite dim => -[S HS ES] /= constant.
have {}constant x : x \in C -> x != 0%R -> weight (S x) = q ^ k by rewrite ES; apply: constant.
have zeros D t : is_linear D -> D \subset C -> #|C| = t * #|D| ->
    q.-1 * #|[set j | vanishes D (fun x => S x 0%R j)]| + 1 = t.
  move=> linD sub /(simplex_support HS constant linD sub); rewrite -pointsE.
  rewrite -[X in _ = _ * X + _]card_ord -(cardsC [set j | vanishes D (fun x => S x 0%R j)]) mulnDr.
  rewrite (_ : #|~: _| = support_size S D); last by apply: eq_card => j; rewrite !inE.
  by move: (q.-1 * _) (q.-1 * _); clear; lia.
have used j : exists2 u, u \in C & (S u 0 j != 0)%R.
  apply/forall_inPn; move/eqP: (zeros C 1 lin (subxx _) (esym (mul1n _))).
  rewrite addn1 eqSS muln_eq0 (_ : (q.-1 == 0) = false); last by case: (f).
  by move/eqP/card0_eq/(_ j); rewrite !inE => /negbT.
have /fin_all_exists[at_ same] j : exists i, {in C, forall x, (L x 0 i == 0) = (S x 0 j == 0)}%R.
  have [u Cu uj] := used j; apply: has_column HL _ good (scalar_coordinate j HS) Cu uj.
  by move=> x; rewrite EL; apply: far.
have inj : injective at_.
  move=> j l E; have [u Cu uj] := used j; have Hg := scalar_coordinate j HS.
  have := zeros _ q (kernel_linear lin Hg) (kernel_sub _ _) (card_kernel lin Hg Cu uj).
  set A := [set j | _] => size; have /card_le1_eqP : #|A| <= 1 by move: #|A| size; case: (f) => /=;
    lia.
  by apply; rewrite inE; apply/forall_inP => x /kernelP[Cx /eqP]; rewrite // -!same // E.
pose A := at_ @: setT; exists (fun x => \sum_(i in ~: A) (L x ord0 i != 0%R)).
  by have := is_weight_on (~: A) HL; rewrite cardsCs setCK card_imset // cardsT !card_ord.
move=> x Cx x0; rewrite -(constant x) // -EL !weightE [RHS](bigID (mem A)) addnC /=; congr addn.
  by rewrite big_imset /=; [apply: eq_big => j; rewrite ?inE ?same | apply: in2W].
by apply: eq_bigl => i; rewrite inE.
Qed.

Lemma remove_simplices c n W d : is_weight (n + c * points f k.+1) W ->
  (forall x, x \in C -> x != 0%R -> d + c * q ^ k <= W x) -> q.-1 * n <= q * d ->
  exists2 W', is_weight n W' & forall x, x \in C -> x != 0%R -> W' x + c * q ^ k = W x.
Proof.
move=> + + good; elim: c W => [|c IH] W HW far; first by exists W => [|x]; rewrite ?addn0 in HW *.
have [|V] := remove_simplex HW far.
  rewrite [X in X < _]mulnDr [X in _ < X]mulnDr -addnS leq_add // mulnCA [X in _ < X]mulnCA.
  by rewrite -expnS -pointsE ltn_pmul2l // addn1.
rewrite (_ : _ - _ = n + c * points f k.+1) => [HV EV|]; last by rewrite mulSnr addnA addnK.
have [x Cx x0|W' HW' E] := IH V HV; first by rewrite -(leq_add2r (q ^ k)) EV // -addnA -mulSnr far.
by exists W' => // x Cx x0; rewrite mulSnr addnA E ?EV.
Qed.
End Removal.
End Simplices.

Section Periods.
Variables (f : field) (F : gf f).

Lemma add_periods j n k d h : 0 < d ->
  has_code F n k d h -> has_code F (n + j * period f k) k (d + j * slope f k) h.
Proof.
move=> d0 [C /codeP[lin <- far] <-]; have [W HW constant] := simplex_weight lin.
apply: code_of_congruent (is_weightD (is_weight_id F n) (is_weightM j (is_weightM _ HW))) _ _ => //.
  exact: ltn_addr.
move=> x Cx x0; rewrite constant // -/(slope f _) leq_add2r far //.
by rewrite -modnDmr (eqP (dvdn_mull j (slope_neutral f _))) addn0.
Qed.

Lemma remove_periods j n k d h : 0 < k -> 0 < d -> (field_size f).-1 * n <= field_size f * d ->
  has_code F (n + j * period f k) k (d + j * slope f k) h -> has_code F n k d h.
Proof.
case: k => // k _ d0 good [C /codeP[lin dim far] <-].
have [||W HW E] := @remove_simplices _ _ _ _ _ lin dim (j * neutral_copies f k.+1) _ weight _ _ _ good.
- by rewrite -mulnA; apply: is_weight_id.
- by rewrite -mulnA.
rewrite -[X in has_code _ _ X]dim; apply: code_of_congruent HW _ _ => // x Cx x0; move: (far x Cx x0).
rewrite -E // -mulnA leq_add2r -modnDmr (eqP (dvdn_mull j (slope_neutral f k.+1))).
by rewrite addn0.
Qed.
End Periods.

(* The rows of a leaf that counts pairs, and Lemmas S2 and S3: they are within their bounds. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Syntax Words Bits Subcode Krawtchouk Gaussian Gauss System Cases.
From Lcd Require Import Marked Rows Shapes Mixed.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.Theory GRing.Theory Num.Theory.

Definition all_krawtchouk n := tabulate n.+1 krawtchouk.

(* Whether the row has counts J(i,t,s) for this i. *)
Definition involves r i := match r with RTimes _ j | RD j _ _ | RM j => eqn i j | _ => true end.

Definition without_U q :=
  match q with QA _ | QB _ | QS _ | QOdd | QRe | QIm => true | _ => false end.

Section Rows.
Variables (f : family) (c : case).
Local Notation n := (fn f).
Local Notation k := (fk f).

Definition valid_row r :=
  match r with
  | RPlain q => valid f q
  | RTimes q i => [&& valid f q, without_U q & i <= n]
  | RD i a b => (a <= i) && (i + b <= n)
  | RHull => true
  | RM w => is_marked f && (0 < w <= n)
  end.

(* Here and below, [up] chooses the upper bound rather than the lower. *)
Definition scaled_bound q (up : bool) := Z.mul (scale f q) (if up then upper c q else lower c q).

Definition mixed_vanishes i a b :=
  Z.leb (upper c (QB (a + b))) Z0 || [&& eqn a i, 0 < i, eqn b 0 & eqn (max_hull f) 0].

Definition limit r (up : bool) :=
  match r with
  | RPlain q => scaled_bound q up
  | RD i a b => if up && ~~ mixed_vanishes i a b then power2 (k + n) else Z0
  | RHull => power2 (if up then k + max_hull f else k)
  | RTimes _ _ | RM _ => Z0
  end.

(* [Ks] will be [all_krawtchouk n]. *)
Definition mixed_coefficient (Ks : table (table (table Z))) a b (p : shape) :=
  let: (t, t', s, s') := p in
  Z.mul (get (get (get Ks (t + t')) a) t) (get (get (get Ks (s + s')) b) s).

(* The coefficient of a count that the row involves. The bound of [RTimes] is a multiple of A_i,
   so it is subtracted here. *)
Definition pair_coefficient Ks r up p :=
  match r with
  | RPlain q => if eqn (weight2 p) 0 then row_A f (get Ks n) q (weight1 p) else Z0
  | RTimes q _ =>
      let e := row_A f (get Ks n) q (weight2 p) in
      if eqn (weight2 p) 0 then Z.sub e (scaled_bound q up) else e
  | RD _ a b => mixed_coefficient Ks a b p
  | RHull => mixed_coefficient Ks (weight1 p) 0 p
  | RM w => mixed_coefficient Ks 0 (n - w) p
  end.

Definition marked_coefficient Ks r w :=
  match r with
  | RPlain q => row_U f (get Ks n) q w
  | RM v => if eqn w v then Z.opp (power2 k) else Z0
  | _ => Z0
  end.

Lemma marked_coefficient_unmarked Ks r w :
  valid_row r -> ~~ is_marked f -> marked_coefficient Ks r w = Z0.
Proof. by case: r => //= [q|v /andP[->]] //; apply: row_U_unmarked. Qed.

Local Open Scope ring_scope.
Local Notation Ks := (all_krawtchouk n).

Variable C : {set word n}.
Hypotheses (formed : well_formed f) (mem : member f C) (within : lies_in f C c).

Let lin : is_linear C. Proof. by case/member_facts: mem. Qed.
Let dim : dimension C = k. Proof. by case/member_facts: mem. Qed.
Let small_hull : (dimension (hull C) <= max_hull f)%N. Proof. by case/member_facts: mem. Qed.

Definition pair_part r up := \sum_(x in C | involves r (weight x)) \sum_(y in C)
  pair_coefficient Ks r up (shape_of x y).
Definition marked_part r := marked_coefficient Ks r (weight (marked_word C)).
Definition excess r up := pair_part r up + marked_part r - limit r up.
Definition on_side (up : bool) (e : Z) := if up then e <= 0 else 0 <= e.

Lemma sum_weight0 (e : Z) : \sum_(y in C) (if eqn (weight y) 0 then e else Z0) = e.
Proof.
have /is_linearP[C0 _] := lin; rewrite -big_mkcondr (big_pred1 0) // => y.
by rewrite eqnE weight_eq0 /= andb_idl // => /eqP->.
Qed.

Lemma quantity_side q up : valid f q -> on_side up (scale f q * value f C q - scaled_bound q up).
Proof.
by move=> /within.1; have := scale_gt0 f q; rewrite /scaled_bound /on_side; case: up; nia.
Qed.

(* Lemma S2, the rows q. *)
Lemma plain_side q up : valid f q -> on_side up (excess (RPlain q) up).
Proof.
move=> ok; suff -> : excess (RPlain q) up = scale f q * value f C q - scaled_bound q up.
  exact: quantity_side.
rewrite row_over_words //; congr (_ + _ - _); apply: eq_big => [x|x _]; first by rewrite andbT.
by under eq_bigr do rewrite /pair_coefficient weight1E weight2E; rewrite sum_weight0.
Qed.

(* Lemma S2, the rows q*i. *)
Lemma times_side q i up : valid f q -> without_U q -> on_side up (excess (RTimes q i) up).
Proof.
move=> ok plain; rewrite /excess !addr0.
suff -> : pair_part (RTimes q i) up =
  \sum_(x in C | eqn (weight x) i) (scale f q * value f C q - scaled_bound q up).
  apply: (big_ind (on_side up)) => [|a b|x _]; last exact: quantity_side.
    by case: up.
  by case: up => /=; lia.
apply: eq_bigr => x _.
rewrite row_over_words // (_ : row_U _ _ _ _ = 0); last by case: q plain {ok}.
rewrite addr0 -[scaled_bound q up]sum_weight0 -sumrB; apply: eq_bigr => y _.
by rewrite /pair_coefficient weight2E; case: ifP; rewrite ?subr0.
Qed.

Lemma sum_mixed_coefficient i a b : (a <= i)%N -> (i + b <= n)%N ->
  \sum_(x in C | weight x == i) \sum_(y in C) mixed_coefficient Ks a b (shape_of x y) =
  (2 ^ k * mixed C i a b)%:R.
Proof.
move=> Ha Hb; rewrite -dim -card_code // -sum_mixed //.
apply: eq_bigr => x /andP[_ /eqP wx]; apply: eq_bigr => y _.
have [t' [s' [-> ? _ ?]]] := shapeP x y; rewrite /mixed_coefficient !(get_tabulate _ krawtchouk).
by rewrite !krawtchoukE; [congr (kraw _ _ _ * kraw _ _ _)|..]; lia.
Qed.

Lemma mixed_vanishesP i a b : (a + b <= n)%N -> mixed_vanishes i a b -> mixed C i a b = 0%N.
Proof.
move=> Hab /orP[H|/and4P[/eqnP-> i0 /eqnP-> /eqnP H]].
  by apply: mixed_absent; move: H (within.1 (QB (a + b)) Hab) => /=; lia.
have /eqP lcd : is_lcd C by rewrite is_lcdE // -leqn0 -H.
rewrite mixed_hull lcd; apply: eq_card0 => x; rewrite !inE; case: eqP => //= ->.
by rewrite weight0 ltn_eqF.
Qed.

(* Lemma S3, the rows D. *)
Lemma mixed_side i a b up : (a <= i)%N -> (i + b <= n)%N -> on_side up (excess (RD i a b) up).
Proof.
move=> Ha Hb; rewrite /excess addr0 [pair_part _ _]sum_mixed_coefficient //.
rewrite /on_side /limit; case: up; last by rewrite subr0 ler0n.
case: (boolP (mixed_vanishes _ _ _)) => [/mixed_vanishesP->|_]; rewrite ?muln0 //; first lia.
by rewrite subr_le0 [leRHS]power2E ler_nat expnD leq_mul // mixed_le.
Qed.

(* Lemma S3, the row of the hull. *)
Lemma hull_side up : on_side up (excess RHull up).
Proof.
rewrite /excess addr0.
suff -> : pair_part RHull up = (2 ^ (k + dimension (hull C)))%:R.
  rewrite /on_side /limit subr_le0 subr_ge0 power2E !ler_nat !leq_exp2l //.
  by case: up; rewrite ?leq_add2l ?leq_addr.
rewrite expnD -(card_code (hull_linear lin)) mulnC mulrnA -[RHS]mulr_natr -[#|_|%:R * _]mulrC.
rewrite mulr_natr -sumr_const -(sum_spectrum _ (fun=> (2 ^ k)%:R)) /pair_part.
rewrite (partition_big (fun x => Ordinal (weight_le x : _ < n.+1)%N) predT) //.
apply: eq_bigr => i _; rewrite -natrM -mixed_hull -sum_mixed_coefficient ?addn0 ?leq_ord //.
apply: eq_big => [x|x /andP[_ /eqP<-]]; first by rewrite andbT.
by apply: eq_bigr => y _; rewrite /pair_coefficient weight1E.
Qed.

Lemma marked_count w :
  is_marked f -> (0 < w)%N -> (mixed C w 0 (n - w) = (weight (marked_word C) == w))%N.
Proof.
move=> marked w0; rewrite mixed_complement.
have E x : (x \in C) && ((weight x == w) && (x + all_ones \in dual C)) =
           (weight x == w) && (x == marked_word C).
  rewrite andbCA; case: eqP => //= wx; apply: marked_wordP => //.
  by rewrite -weight_eq0 wx -lt0n.
case: eqP => [wu|/eqP/negPf wu]; [apply: (@eq_card1 _ (marked_word C)) | apply: eq_card0] => x;
  by rewrite in_set E !inE andbC; case: eqP => //= ->; rewrite wu ?eqxx.
Qed.

(* Lemma S3, the rows M. *)
Lemma marked_side w up : is_marked f -> (0 < w <= n)%N -> on_side up (excess (RM w) up).
Proof.
move=> marked /andP[w0 wn]; suff -> : excess (RM w) up = 0 by case: up.
rewrite /excess [pair_part _ _]sum_mixed_coefficient ?subnKC // marked_count //.
by rewrite /marked_part /= eqnE power2E natrM; case: eqP => _ /=; ring.
Qed.

Lemma row_side r up : valid_row r -> on_side up (excess r up).
Proof.
case: r => [q|q i /and3P[+ + _]|i a b /andP[]|_|w /andP[]].
- exact: plain_side.
- exact: times_side.
- exact: mixed_side.
- exact: hull_side.
- exact: marked_side.
Qed.
End Rows.

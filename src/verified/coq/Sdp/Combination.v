(* The node `pairs`: if its rows and blocks must have a negative sum, no code lies in the case. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Syntax Words Bits Subcode Krawtchouk Gauss System Cases.
From Lcd Require Import Marked Farkas Shapes Blocks Unknowns PairRows.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.Theory GRing.Theory Num.Theory.

Section Combination.
Variables (f : family) (Ks : table (table (table Z))) (c : case).
Variables (terms : seq (pair_row * Z)) (blocks : seq block).
Local Notation n := (fn f).

Definition constant_part := sum_over terms (fun t => Z.mul t.2 (limit f c t.1 (Z.ltb t.2 Z0))).

Definition most_of_marked :=
  if is_marked f then
    sum_over (iota 0 n.+1) (fun w =>
      at_best c (QU w) (sum_over terms (fun t => Z.mul t.2 (marked_coefficient f Ks t.1 w))))
  else Z0.

(* The coefficient of a count, times [denominator]. That is n!, which the blocks need. *)
Definition count_coefficient denominator :=
  let terms_at := tabulate n.+1 (fun i => [seq t <- terms | involves t.1 i]) in
  let multipliers := [seq (block_r b, multiplier n b) | b <- blocks] in
  let K := stored_kernel n in
  fun p => Z.add
    (Z.mul denominator (sum_over (get terms_at (weight1 p)) (fun t =>
       Z.mul t.2 (pair_coefficient f c Ks t.1 (Z.ltb t.2 Z0) p))))
    (sum_over multipliers (fun rG => block_coefficient K rG p)).

Definition most :=
  let denominator := Z.of_nat n`! in
  Z.sub (Z.add (most_of_counts f c denominator (count_coefficient denominator)) most_of_marked)
    constant_part.

Definition pairs_close :=
  [&& all (fun t => valid_row f t.1) terms, valid_blocks n blocks & Z.ltb most Z0].
End Combination.

Section Sound.
Local Open Scope ring_scope.
Variables (f : family) (c : case) (C : {set word (fn f)}).
Variables (terms : seq (pair_row * Z)) (blocks : seq block).
Local Notation n := (fn f).
Local Notation Ks := (all_krawtchouk n).
Hypotheses (formed : well_formed f) (mem : member f C) (within : lies_in f C c).

Lemma sum_valid (F : pair_row * Z -> Z) : all (fun t => valid_row f t.1) terms ->
  \sum_(t <- terms) F t = \sum_(t <- terms | valid_row f t.1) F t.
Proof. by move/all_filterP => E; rewrite -[RHS]big_filter E. Qed.

Lemma le_most_of_marked : all (fun t => valid_row f t.1) terms ->
  \sum_(t <- terms) t.2 * marked_part C t.1 <= most_of_marked f Ks c terms.
Proof.
move=> ok; rewrite /most_of_marked; case: ifPn => marked; last first.
  rewrite sum_valid // big1 // => t valid_t.
  by rewrite /marked_part marked_coefficient_unmarked // mulr0.
pose F w := \sum_(t <- terms) t.2 * marked_coefficient f Ks t.1 w.
apply: (@le_trans _ _ (\sum_(w < n.+1) F w * value f C (QU w))).
  rewrite (bigD1 (Ordinal (weight_le (marked_word C) : _ < n.+1)%N)) //.
  rewrite [X in _ <= _ _ X]big1 => [|w].
    by rewrite /value eqxx mulr1 Monoid.mulm1.
  by rewrite /value -val_eqE eq_sym => /negPf->; rewrite mulr0.
rewrite sum_over_iota; apply: ler_sum => w _.
by rewrite sum_overE at_best_ge //= marked leq_ord.
Qed.

Lemma le_count_coefficient (denominator : Z) :
  denominator * (\sum_(t <- terms) t.2 * pair_part c C t.1 (Z.ltb t.2 Z0)) <=
  \sum_(x in C) \sum_(y in C) count_coefficient f Ks c terms blocks denominator (shape_of x y).
Proof.
rewrite /count_coefficient; cbv zeta; under [leRHS]eq_bigr do rewrite big_split.
rewrite big_split; apply: ler_paddr.
  under eq_bigr do under eq_bigr do rewrite sum_overE big_map.
  under eq_bigr do rewrite exchange_big.
  by rewrite exchange_big; apply: sumr_ge0 => b _; apply: block_nonnegative.
under eq_bigr do rewrite /pair_part big_mkcondr mulr_sumr.
rewrite [in leLHS]exchange_big mulr_sumr; apply: ler_sum => x _.
rewrite -[leRHS]mulr_sumr le_eqVlt; apply/predU1l; congr (_ * _).
under [RHS]eq_bigr do rewrite sum_overE weight1E big_filter.
rewrite [RHS]exchange_big [RHS]big_mkcond; apply: eq_bigr => t _.
by case: ifP; rewrite ?mulr0 // mulr_sumr.
Qed.

Lemma pairs_close_sound : ~ pairs_close f Ks c terms blocks.
Proof.
case/and3P => ok _; rewrite /most; set N := Z.of_nat _.
have N0 : 0 < N by have := fact_gt0 n; lia.
have := le_trans (le_count_coefficient N) (le_most_of_counts formed mem within _ N0).
rewrite ler_pmul2l //; have := le_most_of_marked ok.
have : 0 <= \sum_(t <- terms) t.2 * excess c C t.1 (Z.ltb t.2 Z0).
  rewrite sum_valid //; apply: sumr_ge0 => t /(row_side formed mem within (Z.ltb t.2 Z0)).
  by rewrite /on_side; move: (excess _ _ _ _) => e; case: ifP; nia.
under eq_bigr do rewrite mulrBr mulrDr.
rewrite sumrB big_split /constant_part sum_overE /=.
by do 3 move: (BigOp.bigop _ _ _) => ?; lia.
Qed.
End Sound.

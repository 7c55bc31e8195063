(* The largest value that a linear form in the counts J can take in a case, by Lemma S1. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Syntax Words Bits Subcode Krawtchouk Gaussian System Marked Cases.
From Lcd Require Import Rows Farkas Shapes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.Theory GRing.Theory Num.Theory.

Definition round_up (a b : Z) := Z.opp (Z.div (Z.opp a) b).

Definition same_shape (p q : shape) :=
  let: (a, b, c, d) := p in let: (a', b', c', d') := q in
  eqn a a' && eqn b b' && eqn c c' && eqn d d'.

Lemma same_shapeE p q : same_shape p q = (p == q).
Proof. by case: p q => -[[a b] c] d [[[a' b'] c'] d']. Qed.

Definition add_entry (e : shape * Z) (form : seq (shape * Z)) :=
  if form is e' :: rest then
    if same_shape e.1 e'.1 then (e.1, Z.add e.2 e'.2) :: rest else e :: form
  else [:: e].

(* Adds up the coefficients of each name. *)
Definition collect n (form : seq (shape * Z)) :=
  let key (p : shape) := let: (a, b, c, _) := p in (a * n.+1 + b) * n.+1 + c in
  foldr add_entry [::] (sort (fun e e' => key e.1 <= key e'.1) form).

Section Unknowns.
Variables (f : family) (c : case).
Local Notation n := (fn f).

Definition has_all_ones := Z.ltb Z0 (lower c (QA n)).
Definition occurs w := Z.ltb Z0 (upper c (QA w)).
Definition allowed w := occurs w && (~~ has_all_ones || occurs (n - w)).

Definition largest_count (e : shape * Z) :=
  let: (a, b, w, d) := e.1 in
  if eqn (a + b) 0 && eqn (w + d) n then at_best c (QA w) e.2
  else Z.mul (Z.max e.2 Z0) (power2 (2 * fk f)).

(* The form has the coefficients [coefficient p / denominator]. *)
Definition most_of_counts (denominator : Z) (coefficient : shape -> Z) :=
  let kept :=
    [seq p <- shapes n | [&& allowed (weight1 p), allowed (weight2 p) & allowed (weight3 p)]] in
  let form := collect n [seq (name has_all_ones p, coefficient p) | p <- kept] in
  sum_over form (fun e => round_up (largest_count e) denominator).

Local Open Scope ring_scope.

Lemma le_round_up (a b : Z) : 0 < b -> a <= b * round_up a b.
Proof. by have := @Z.mul_div_le (Z.opp a) b; rewrite /round_up; move: (Z.div _ _); lia. Qed.

Lemma sum_collect m form (J : shape -> Z) :
  \sum_(e <- collect m form) e.2 * J e.1 = \sum_(e <- form) e.2 * J e.1.
Proof.
rewrite /collect; set le := fun _ _ => _; rewrite -(perm_big _ (permEl (perm_sort le form))).
elim: (sort le form) => //= e s IH; rewrite big_cons -IH.
case: foldr => [|e' rest] /=; first by rewrite big_cons.
by rewrite same_shapeE; case: eqP => [->|_]; rewrite !big_cons // addrA -mulrDl.
Qed.

Variable C : {set word n}.
Hypotheses (formed : well_formed f) (mem : member f C) (within : lies_in f C c).

Let lin : is_linear C. Proof. by case/member_facts: mem. Qed.
Let dim : dimension C = fk f. Proof. by case/member_facts: mem. Qed.

Lemma spectrum_within w : (w <= n)%N -> lower c (QA w) <= (spectrum C w)%:R <= upper c (QA w).
Proof. exact: within.1 (QA w). Qed.

Lemma has_all_onesP : has_all_ones -> all_ones \in C.
Proof.
move=> H; have /spectrum_gt0P[x Cx wx] : (0 < spectrum C n)%N.
  by move: H (spectrum_within (leqnn n)); rewrite /has_all_ones; lia.
suff /eqP<- : x == all_ones by [].
by rewrite -addx_eq0 -weight_eq0 weight_add_all_ones wx subnn.
Qed.

Lemma allowed_weight : {in C, forall x, allowed (weight x)}.
Proof.
have H x : x \in C -> occurs (weight x).
  move=> Cx; have : (0 < spectrum C (weight x))%N by apply/spectrum_gt0P; exists x.
  by move: (spectrum_within (weight_le x)); rewrite /occurs; lia.
move=> x Cx; rewrite /allowed H //= -implybE -weight_add_all_ones.
apply/implyP => /has_all_onesP C1.
exact/H/linear_add.
Qed.

Lemma le_largest_count e : e.2 * (pair_count C e.1)%:R <= largest_count e.
Proof.
case: e => -[[[a b] w] d] y; rewrite /largest_count /= !eqnE; case: ifP => [E|_].
  have -> : (a, b, w, d) = (0, 0, w, n - w)%N by congr (_, _, _, _); lia.
  by rewrite pair_count_word //; apply: (@at_best_ge f C formed mem c (QA w)) => //=; lia.
have := pair_count_le C (a, b, w, d); rewrite card_code // dim -expnM mulnC power2E.
by move: (pair_count _ _) (2 ^ _)%N; nia.
Qed.

Lemma le_most_of_counts denominator coefficient : 0 < denominator ->
  \sum_(x in C) \sum_(y in C) coefficient (shape_of x y) <=
  denominator * most_of_counts denominator coefficient.
Proof.
move=> positive; rewrite /most_of_counts sum_overE mulr_sumr; set form := collect _ _.
apply: (@le_trans _ _ (\sum_(e <- form) e.2 * (pair_count C e.1)%:R)); last first.
  by apply: ler_sum => e _; apply: le_trans (le_largest_count e) (le_round_up _ positive).
rewrite (sum_collect _ _ (fun p => (pair_count C p)%:R)) big_map big_filter sum_pairs.
rewrite [leRHS]big_mkcond; apply: ler_sum => p _; case: ifPn => [_|absent].
  by rewrite pair_count_name //; apply: has_all_onesP.
by rewrite (pair_count_absent lin allowed_weight absent) mulr0.
Qed.
End Unknowns.

(* At a member of the family every row has its stated value, within the stated bounds:
   Lemmas L1 and L8. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Spec Syntax Words Bits Subcode Krawtchouk Gaussian Gauss System Marked.
From Lcd Require Import Signatures.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma spectrum_gt0P n (C : {set word n}) j :
  reflect (exists2 x, x \in C & weight x = j) (0 < spectrum C j)%N.
Proof.
apply: (iffP card_gt0P) => [[x /setIdP[Cx /eqP]]|[x Cx <-]]; first by exists x.
by exists x; rewrite inE Cx /=.
Qed.

Lemma spectrum0 n (C : {set word n}) j : is_linear C -> (eqn j 0 <= spectrum C j)%N.
Proof. by case: j => // lin; apply/spectrum_gt0P; exists 0; rewrite ?linear_has0 ?weight0. Qed.

Lemma sum_indicator n (C : {set word n}) j :
  \sum_(x in C) Z_of_bool (eqn (weight x) j) = (spectrum C j)%:R.
Proof.
rewrite /spectrum -sum1dep_card natr_sum big_mkcondr.
by apply: eq_bigr => x _; rewrite eqnE; case: eqP.
Qed.

Section Rows.
Variables (f : family) (C : {set word (fn f)}).
Hypotheses (formed : well_formed f) (mem : member f C).
Local Notation n := (fn f).
Local Notation K := (krawtchouk n).
Local Notation w := (weight (marked_word C)).

Let lin : is_linear C. Proof. by case/member_facts: mem. Qed.
Let dim : dimension C = fk f. Proof. by case/member_facts: mem. Qed.

Lemma dual_weight_le v : (v <= n -> dual_weight f v <= n)%N.
Proof. by rewrite /dual_weight; case: ifP; rewrite ?leq_subr. Qed.

Lemma sum_krawtchouk i : (i <= n)%N ->
  \sum_(x in C) get (get K i) (weight x) = power2 (fk f) * (spectrum (dual C) i)%:R.
Proof.
move=> le; rewrite power2E -natrM -dim -card_code // -macwilliams //.
by apply: eq_bigr => x _; rewrite krawtchoukE ?weight_le.
Qed.

Lemma row_over_words q : valid f q ->
  scale f q * value f C q = \sum_(x in C) row_A f K q (weight x) + row_U f K q w.
Proof.
case: q => [j|i|i||||v||v|v|i r]; rewrite /valid /scale /value /row_A /row_U ?mul1r ?addr0.
- by rewrite sum_indicator.
- by move/sum_krawtchouk.
- move=> le; rewrite mulrDr -sum_krawtchouk // -sum_indicator mulr_sumr -big_split.
  by apply: eq_bigr => x _; case: eqn; rewrite ?mulr1 ?mulr0.
- by rewrite odd_wordsE => _; apply: eq_bigr => x _; case: odd.
- by rewrite gauss0 raddf_sum => _; apply: eq_bigr => x _; rewrite /phase expiE.
- by rewrite gauss0 raddf_sum => _; apply: eq_bigr => x _; rewrite /phase expiE.
- by rewrite big1 // Z_of_boolE.
- by rewrite big1.
- by rewrite sum_indicator Z_of_boolE.
- case/and3P => _ /dual_weight_le/sum_krawtchouk-> _.
  by rewrite mulrBr eqnE; case: eqP; rewrite ?mulr1 ?mulr0.
case/and4P => marked; rewrite leq_min => /andP[le _] r4 allowed; case/and3P: formed => k0 _ _.
rewrite twist_count // !krawtchoukE ?weight_le // alternateE; congr (_ + _).
by apply: eq_bigr => x _; rewrite krawtchoukE ?weight_le.
Qed.

Lemma row_value q : valid f q ->
  scale f q * value f C q = \sum_(j < n.+1) row_A f K q j * value f C (QA j) +
                            \sum_(v < n.+1) row_U f K q v * value f C (QU v).
Proof.
move/row_over_words->; rewrite sum_spectrum; congr (_ + _).
rewrite (bigD1 (Ordinal (weight_le (marked_word C) : _ < n.+1)%N)) // big1 => [|v].
  by rewrite /value eqxx mulr1 Monoid.mulm1.
by rewrite /value -val_eqE eq_sym => /negbTE->; rewrite mulr0.
Qed.

Lemma first_column i : (i <= n)%N -> get (get K i) 0 = 'C(n, i)%:R.
Proof. by move=> le; rewrite krawtchoukE // kraw0. Qed.

Lemma first_bounds q : valid f q -> first_lower f q <= value f C q <= first_upper f K q.
Proof.
case/member_facts: mem => _ _ /distanceP far par small.
have A0 j := spectrum0 j lin; have B0 j := spectrum0 j (dual_linear C).
have A1 := spectrum_le C; have B1 := spectrum_le (dual C).
have unit_sum (F : nat -> Z) : (forall j, -1 <= F j <= 1) ->
    - power2 (fk f) <= \sum_(x in C) F (weight x) <= power2 (fk f).
  move=> unit; rewrite power2E -dim -card_code // -sumr_const -sumrN.
  by rewrite !Num.Theory.ler_sum // => x _; case/andP: (unit (weight x)).
case: q => [j|i|i||||v||v|v|i r]; rewrite /valid /first_lower /first_upper /value ?Z_of_boolE.
- move/first_column->; case: ifP => [absent|_]; last by move: (A0 j) (A1 j); lia.
  suff : ~~ (0 < spectrum C j)%N by move: (A0 j); lia.
  apply/spectrum_gt0P => -[x Cx E]; move: (far x Cx) par absent; rewrite -weight_eq0 /only_even.
  by case: fparity => /= [||]; [lia | move=> + /forall_inP/(_ x Cx); lia | lia].
- by move/first_column->; move: (B0 i) (B1 i); lia.
- move/first_column->; case: ifP => [/andP[i0 H]|_]; last by move: (A0 i) (A1 i) (B1 i); lia.
  have lcd : is_lcd C.
    by move: small H; rewrite is_lcdE // /max_hull; case: fhull => // -[] //; rewrite min0n leqn0.
  by move: (spectrum_lcd lcd i0); lia.
- by rewrite odd_wordsE (unit_sum (fun j => (odd j)%:R)) // => j; case: odd.
- rewrite gauss0 raddf_sum (unit_sum (fun j => re (imaginary ^+ j))) // => j.
  by rewrite -expi_mod; elim/mod4P: (j %% 4)%N.
- rewrite gauss0 raddf_sum (unit_sum (fun j => im (imaginary ^+ j))) // => j.
  by rewrite -expi_mod; elim/mod4P: (j %% 4)%N.
- by case/andP => marked _; case: eqP => [<-|_]; [rewrite marked_possible | case: possible].
- by [].
- case/and3P => _ /first_column-> _; suff : ((w == v) <= spectrum C v)%N by move: (A1 v); lia.
  by case: eqP => // <-; apply/spectrum_gt0P; exists (marked_word C); rewrite ?marked_word_in.
- case/and3P => marked le _; rewrite first_column //.
  have : ((w == v) <= spectrum (dual C) (dual_weight f v))%N.
    by case: eqP => // <-; apply/spectrum_gt0P/marked_dual.
  have : 'C(n, dual_weight f v) = 'C(n, v) by rewrite /dual_weight; case: ifP; rewrite ?bin_sub.
  by move: (B1 (dual_weight f v)); lia.
case/and4P => _; rewrite leq_min => /andP[/first_column-> _] _ _; set D := [set y | _].
by move: (spectrum_le D i); lia.
Qed.
End Rows.

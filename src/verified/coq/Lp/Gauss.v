(* The twisted Gauss sum F of a code, its norm, and the marked word. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Words Subcode Krawtchouk Gaussian.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Gauss.
Variable n : nat.
Implicit Types (x y z : word n) (C : {set word n}).

Definition phase x := imaginary ^+ weight x.
(* F(y). The Gauss sum is F(0). *)
Definition gauss C y := \sum_(x in C) phase x * of_Z (chi x y).

(* The word u of Lemma L7: see [marked_wordP] in Marked.v. *)
Definition marked_word C := odflt 0 [pick u in C | (u != 0) && (u + all_ones \in dual C)].

Lemma phaseD x y : phase (x + y) = phase x * phase y * of_Z (chi x y).
Proof.
rewrite /phase -exprD -weightD exprD expi_double /chi dot_overlap -natF2 sign_nat.
by rewrite -mulrA -rmorphM -expr2 sqrr_sign mulr1.
Qed.

Lemma chi_sqr x y : chi x y * chi x y = 1.
Proof. by rewrite -chiDl addxx chi0l. Qed.

Lemma gauss0 C : gauss C 0 = \sum_(x in C) phase x.
Proof. by apply: eq_bigr => x _; rewrite chiC chi0l mulr1. Qed.

Lemma gauss_norm C y : is_linear C ->
  gauss C y * conjugate (gauss C y) = gauss (hull C) y *+ #|C|.
Proof.
move=> lin; rewrite rmorph_sum mulr_sumr.
transitivity (\sum_(x in C) \sum_(z in C) phase z * of_Z (chi z y) * of_Z (chi x z)).
  apply: eq_bigr => x Cx; rewrite /gauss (sum_translate _ lin Cx) mulr_suml.
  apply: eq_bigr => z _; rewrite phaseD chiDl !rmorphM /= (chiC z x).
  rewrite -[RHS]mulr1 -(expi_unit (weight x)) -/(phase x) -[RHS]mulr1.
  have -> : 1 = of_Z (chi x y) * conjugate (of_Z (chi x y)).
    by rewrite -[conjugate _]/(of_Z _) -rmorphM chi_sqr.
  by move: (conjugate _) (conjugate _) => a b; ring.
rewrite exchange_big -sumrMnl big_mkcond [RHS]big_mkcond; apply: eq_bigr => z _ /=.
rewrite -mulr_sumr -rmorph_sum sum_chi_code // in_setI.
by case: (z \in C) (z \in dual C) => -[] //; rewrite ?rmorph_nat ?mulr_natr ?mulr0.
Qed.

Lemma gauss_lcd_norm C y : is_linear C -> is_lcd C ->
  gauss C y * conjugate (gauss C y) = of_Z (power2 (dimension C)).
Proof.
move=> lin /eqP lcd; rewrite gauss_norm // lcd /gauss big_set1 /phase weight0 chi0l mulr1.
by rewrite card_code // power2E rmorph_nat.
Qed.

Lemma dot_hull C x z : x \in hull C -> z \in hull C -> dot x z = 0.
Proof. by case/setIP => Cx _ /setIP[_ /dualP]; apply. Qed.

(* Lemma L2, the values of the Gauss sum. *)
Lemma gauss_values C : is_linear C ->
  (exists r, gauss C 0 = gauss_value (dimension C + dimension (hull C)) r) \/
  gauss C 0 = 0 /\ (0 < dimension (hull C))%N.
Proof.
move=> lin; have linH := hull_linear lin; have := gauss_norm 0 lin.
case: (boolP [forall z in hull C, phase z == 1]) => [/forall_inP H|/forall_inPn[z Hz Pz]] E.
  left; apply: norm_power2; rewrite E gauss0 (eq_bigr (fun=> 1)) => [|z /H/eqP//].
  by rewrite sumr_const !card_code // -mulrnA -expnD addnC power2E rmorph_nat.
right; split; last first.
  rewrite lt0n -is_lcdE //; apply: contra Pz => /eqP lcd.
  by move: Hz; rewrite lcd => /set1P->; rewrite /phase weight0.
have {}Pz : phase z = -1.
  have := phaseD z z; rewrite addxx /chi (dot_hull Hz Hz) mulr1.
  by move: Pz; rewrite /phase weight0 -expi_mod; elim/mod4P: (_ %% 4)%N.
have : gauss (hull C) 0 = - gauss (hull C) 0.
  rewrite gauss0 {1}(sum_translate _ linH Hz) -sumrN; apply: eq_bigr => x Hx.
  by rewrite phaseD Pz /chi (dot_hull Hx Hz) mulr1 mulrN1.
move: (gauss C 0) (gauss (hull C) 0) E => [a b] s E Es.
have {Es} s0 : s = 0 by move: (congr1 re Es) (congr1 im Es) => /=; parts.
by move: E; rewrite s0 mul0rn => /(congr1 re) /= E; apply: gaussianP => /=; nia.
Qed.

Lemma gauss_even C y : is_even C -> im (gauss C y) = 0.
Proof.
move/forall_inP => H; rewrite raddf_sum big1 // => x /H/negbTE ev.
by rewrite /phase -[weight x]odd_double_half ev add0n -mul2n expi_double -rmorphM.
Qed.
End Gauss.

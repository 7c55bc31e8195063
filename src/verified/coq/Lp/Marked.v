(* The marked word: Lemma L7, and the count of Lemma L8. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Words Subcode Restrict Krawtchouk Gaussian Gauss System.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma power2_inj e : injective ( *%R (of_Z (power2 e))).
Proof.
move=> a b E; move: (power2_gt0 e) (congr1 re E) (congr1 im E) => /= *.
by apply: gaussianP; nia.
Qed.

Lemma conjugate_value e r w : conjugate (gauss_value e r) * imaginary ^+ w = gauss_value e r ->
  odd w = odd e /\ odd r = odd w./2.
Proof.
rewrite /gauss_value rmorphM -mulrA => /power2_inj E.
suff : (w %% 4 = (2 * (r %% 4) + odd e) %% 4)%N by lia.
move: E; rewrite /direction -(expi_mod r) -(expi_mod w).
by case: odd; elim/mod4P: (r %% 4)%N; elim/mod4P: (w %% 4)%N.
Qed.

Lemma weight_add_all_ones n (x : word n) : weight (x + all_ones) = (n - weight x)%N.
Proof.
rewrite -[in RHS]card_supp -card_outside; apply: eq_card => i; rewrite !inE !mxE.
by case: (F2P (x ord0 i)) => ->.
Qed.

Section Code.
Variables (n : nat) (C : {set word n}).
Hypothesis lin : is_linear C.
Local Notation u := (marked_word C).
Local Notation k := (dimension C).

Lemma marked_word_in : u \in C.
Proof. by rewrite /marked_word; case: pickP => [x /andP[]|_] //; apply: linear_has0. Qed.

Lemma add_in_dualP x y : reflect {in C, forall z, dot z x = dot z y} (x + y \in dual C).
Proof.
by apply: (iffP (dualP _ _)) => H z /H; rewrite dotDr; case: (F2P (dot z x)) => ->;
  case: (F2P (dot z y)) => -> //; rewrite addF2.
Qed.

Lemma all_ones_dual : (all_ones \in dual C) = is_even C.
Proof. by apply/dualP/is_evenP => H x /H; rewrite dot_all_ones. Qed.

Lemma gauss_shift p y : p \in C -> p + y \in dual C -> gauss C y * phase p = gauss C 0.
Proof.
move=> Cp /add_in_dualP E; rewrite gauss0 [RHS](sum_translate _ lin Cp) mulr_suml.
by apply: eq_bigr => x Cx; rewrite phaseD /chi E // mulrAC.
Qed.

Lemma gauss_all_ones : gauss C all_ones = conjugate (gauss C 0).
Proof.
rewrite gauss0 rmorph_sum; apply: eq_bigr => x _.
rewrite /chi dot_all_ones dotxx -natF2 sign_nat -expi_double /phase !rmorphX.
by rewrite exprM -exprMn.
Qed.

Section Lcd.
Hypothesis lcd : is_lcd C.

Let hull0 : dimension (hull C) = 0%N. Proof. by apply/eqP; rewrite -is_lcdE. Qed.

Lemma lcd_marked_word x : (x \in C) && (x + all_ones \in dual C) = (x == u).
Proof.
have [p Cp Hp] := lcd_represents all_ones lin hull0.
have only z : (z \in C) && (z + all_ones \in dual C) = (z == p).
  apply/andP/eqP => [[Cz /add_in_dualP Hz]|->]; last by split=> //; apply/add_in_dualP.
  apply/eqP; rewrite -addx_eq0 -in_set1 -(eqP lcd) in_setI linear_add //.
  by apply/add_in_dualP => y Cy; rewrite Hz ?Hp.
rewrite only /marked_word; case: pickP => [z|/(_ p)] /=; rewrite andbCA only.
  by case/andP => _ /eqP->.
by rewrite eqxx andbT => /eqP->.
Qed.

Lemma lcd_marked_dual : u + all_ones \in dual C.
Proof. by have := lcd_marked_word u; rewrite eqxx => /andP[]. Qed.

Lemma lcd_marked_eq0 : (u == 0) = is_even C.
Proof. by rewrite eq_sym -lcd_marked_word linear_has0 // add0r all_ones_dual. Qed.

(* Lemma L7 for h = 0. *)
Lemma lcd_gauss : odd (weight u) = odd k /\
  forall y, exists2 r, gauss C y = gauss_value k r & r%:R = (weight u)./2%:R + dot u y.
Proof.
have [r G] := norm_power2 (gauss_lcd_norm 0 lin lcd).
have := gauss_shift marked_word_in lcd_marked_dual; rewrite gauss_all_ones G.
case/conjugate_value => -> odd_r; split=> // y.
have [p Cp Hp] := lcd_represents y lin hull0; exists (r + 3 * weight p)%N.
  rewrite /gauss_value /direction exprD !mulrA -(mulrA _ _ (_ ^+ r)) -/(gauss_value k r) -G.
  rewrite -(gauss_shift Cp (introT (add_in_dualP _ _) Hp)) -mulrA -exprD -mulSn exprM.
  by rewrite (_ : imaginary ^+ 4 = 1) // expr1n mulr1.
rewrite natrD natF2 odd_r -natF2 (natF2 (3 * _)) oddM -dotxx -dot_all_ones.
by rewrite -(add_in_dualP _ _ lcd_marked_dual) // dotC Hp ?marked_word_in.
Qed.
End Lcd.

Section Hull.
Hypotheses (even : is_even C) (hull1 : dimension (hull C) = 1%N).

Lemma even_complement x : (x \in C) && (x + all_ones \in dual C) = (x \in hull C).
Proof.
rewrite in_setI; congr (_ && _); move: even; rewrite -all_ones_dual => one.
by apply/idP/idP => /(linear_add (dual_linear C))/(_ one); rewrite ?addxK.
Qed.

Lemma hull_marked_word x : (x != 0) && (x \in hull C) = (x == u).
Proof.
have linH := hull_linear lin; have := card_code linH.
rewrite hull1 (cardsD1 0) linear_has0 // => -[/eqP/cards1P[p /setP E]].
have only z : (z != 0) && (z \in hull C) = (z == p) by rewrite -in_setD1 E inE.
rewrite only /marked_word; case: pickP => [z|/(_ p)] /=; rewrite andbCA even_complement only.
  by move/eqP->.
by rewrite eqxx.
Qed.

Lemma hull_marked : u != 0 /\ u \in hull C.
Proof. by apply/andP; rewrite hull_marked_word. Qed.

(* Lemma L7 for h = 1. *)
Lemma hull_gauss y (m := of_Z (power2 (k + 1)./2)) :
  if (weight u)./2%:R + dot u y == 0 then gauss C y = m \/ gauss C y = - m else gauss C y = 0.
Proof.
have odd_k : odd k by rewrite -even_hull // hull1.
have even_u : ~~ odd (weight u) by apply: (forall_inP even _ marked_word_in).
have := gauss_norm y lin; rewrite [gauss (hull C) y](bigD1 0) ?linear_has0 ?hull_linear //=.
rewrite (big_pred1 u) => [|x]; last by rewrite andbC hull_marked_word.
rewrite /phase weight0 chi0l mulr1 -{1}[weight u]odd_double_half (negbTE even_u) add0n -mul2n.
rewrite expi_double -rmorphM -sign_nat -signD card_code // => /(congr1 re).
rewrite raddfMn -[_ *+ 2 ^ k]mulr_natr -power2E /= /sign.
have square : power2 (k + 1)./2 * power2 (k + 1)./2 = power2 k.+1.
  by rewrite !power2E -natrM -expnD; congr (2 ^ _)%:R; lia.
move: (gauss C y) (gauss_even y even) => [a _] /= ->; rewrite power2S in square.
case: ifP => _ E; last by apply: gaussianP => //=; nia.
have [->|->] : a = power2 (k + 1)./2 \/ a = - power2 (k + 1)./2; [|by left|by right].
by move: (power2 _) (power2 k) square E => *; nia.
Qed.
End Hull.
End Code.

Lemma member_facts f C : member f C ->
  [/\ is_linear C, dimension C = fk f, distance_at_least C (fd f), has_parity (fparity f) C
    & (dimension (hull C) <= max_hull f)%N].
Proof.
case: f C => n k d p h C /memberP[lin dim far par small]; split=> //.
by move: (dimension (hull C)) (dimension_hull_le lin) small; rewrite /max_hull dim /=;
  case: (h) => //= *; lia.
Qed.

(* What one vector y, with F(y) = F, adds to the two sides of Lemma L8. *)
Lemma twist_one e r F (s : Z) (t := e.+1./2) : (0 < e)%N ->
  (exists2 r', F = gauss_value e r' & (-1) ^+ r' = s) \/ [/\ F = 0, s = -1 & ~~ odd r] ->
  power2 t.+1 * (F == gauss_value e r)%:R =
  re (conjugate (direction e r) * F) + power2 t.-1 * (1 + (-1) ^+ r * s).
Proof.
move=> e0 [[r' -> <-]|[-> -> /negbTE even]]; last first.
  rewrite -signr_odd even mulr0 -(mulr0 (of_Z (power2 e./2))) (inj_eq (@power2_inj _)).
  suff -> : (0 == direction e r) = false by rewrite !mulr0.
  by rewrite /direction -expi_mod; case: odd; elim/mod4P: (r %% 4)%N.
rewrite (inj_eq (@power2_inj _)) /gauss_value mulrCA.
set same := (_ == _)%:R; set product := conjugate _ * _; set signs := _ ^+ r * _.
have : 2%:R * re product = (odd e).+1%:R * (4%:R * same - 1 - signs).
  rewrite /same /product /signs /direction -(expi_mod r) -(expi_mod r').
  rewrite -(@expr_mod _ 4 (-1) r) // -(@expr_mod _ 4 (-1) r') //.
  by case: odd; elim/mod4P: (r %% 4)%N; elim/mod4P: (r' %% 4)%N.
have -> : t.+1 = t.-1.+2 by lia.
have : e./2 = if odd e then t.-1 else t.-1.+1 by case: ifP; lia.
clearbody same product signs; case: (odd e) => -> /=; rewrite !power2S;
  by move: (power2 _) => T /(congr1 ( *%R T)); lia.
Qed.

Section Member.
Variables (f : family) (C : {set word (fn f)}).
Hypotheses (mem : member f C) (marked : is_marked f).
Local Notation u := (marked_word C).
Local Notation w := (weight u).
Local Notation e := (fk f + has_hull f)%N.

Let lin : is_linear C. Proof. by case/member_facts: mem. Qed.
Let dim : dimension C = fk f. Proof. by case/member_facts: mem. Qed.

(* Lemma L7: the stated h. *)
Lemma marked_hull : if has_hull f then is_even C /\ dimension (hull C) = 1%N else is_lcd C.
Proof.
case/member_facts: mem marked => _ _ _ par small.
rewrite is_lcdE // /is_marked /has_hull /only_even.
case/orP => [/eqnP H|/andP[/eqnP H]]; rewrite H /= in small *; first by lia.
case: (fparity f) par => //= even _; have := even_hull lin even; rewrite dim.
by case: ifP; lia.
Qed.

Lemma marked_wordP x : x != 0 -> (x \in C) && (x + all_ones \in dual C) = (x == u).
Proof.
move=> x0; case: has_hull marked_hull => [[even h]|lcd]; last exact: lcd_marked_word.
by rewrite even_complement // -hull_marked_word // x0.
Qed.

(* Lemma L7: the weight is possible. *)
Lemma marked_possible : possible f w.
Proof.
have Cu := marked_word_in lin; case/member_facts: mem => _ _ /distanceP/(_ u Cu) far par _.
rewrite /possible; case: has_hull marked_hull => [[even h]|lcd].
  by rewrite (forall_inP even _ Cu) far //; case: (hull_marked lin even h).
have [odd_w _] := lcd_gauss lin lcd; move: far par; rewrite oddD odd_w dim addbb.
rewrite /only_even /any_parity eqnE weight_eq0 lcd_marked_eq0 //.
by case: (fparity f) => /=; case: is_even => // far; rewrite ?orbT ?far.
Qed.

(* Lemma L7: the dual has a word of weight w'. *)
Lemma marked_dual : exists2 y, y \in dual C & weight y = dual_weight f w.
Proof.
rewrite /dual_weight; case: has_hull marked_hull => [[even h]|lcd].
  by exists u => //; case: (hull_marked lin even h) => _ /setIP[].
by exists (u + all_ones); rewrite ?lcd_marked_dual ?weight_add_all_ones.
Qed.

Lemma marked_gauss y (s := (-1) ^+ w./2 * chi u y) :
  (exists2 r, gauss C y = gauss_value e r & (-1) ^+ r = s) \/
  [/\ gauss C y = 0, s = -1 & has_hull f].
Proof.
rewrite {}/s -sign_nat -signD -dim; case: has_hull marked_hull => [[even h]|lcd]; last first.
  by have [_ /(_ y)[r -> <-]] := lcd_gauss lin lcd; left; exists r; rewrite ?addn0 ?sign_nat.
have := hull_gauss lin even h y; rewrite /sign /gauss_value /direction oddD -even_hull // h /=.
case: ifP => _; [case=> ->; left | by right].
  by exists 0%N; rewrite ?mulr1.
by exists 2%N; rewrite // -mulrN1.
Qed.

(* Lemma L8: the row of N i.r. *)
Lemma twist_count i r (P := kraw (fn f) i) (t := twist_exponent f) :
  (0 < fk f)%N -> (r < 4)%N -> ~~ (has_hull f && odd r) ->
  power2 t.+1 * (spectrum [set y | gauss C y == gauss_value e r] i)%:R =
  \sum_(x in C) twist f (weight x + (4 - r)) * P (weight x) +
  power2 t.-1 * (P 0%N + (-1) ^+ (r + w./2) * P w).
Proof.
move=> k0 r4 allowed.
have -> : (spectrum [set y | gauss C y == gauss_value e r] i)%:R =
    \sum_(y | weight y == i) (gauss C y == gauss_value e r)%:R :> Z.
  rewrite /spectrum -sum1dep_card natr_sum big_mkcondl; apply: eq_bigr => y _.
  by rewrite inE; case: eqP.
rewrite mulr_sumr; under eq_bigr => y _.
  rewrite (@twist_one e r _ ((-1) ^+ w./2 * chi u y)) ?ltn_addr //; first over.
  by case: (marked_gauss y) allowed => [|[? ? ->]]; [left | right].
rewrite big_split; congr (_ + _); last first.
  rewrite -[in P 0%N](weight0 (fn f)) /P -!sum_chi_weight mulr_sumr -big_split mulr_sumr.
  by apply: eq_bigr => y _; rewrite chi0l exprD mulrA.
rewrite -raddf_sum -mulr_sumr exchange_big mulr_sumr raddf_sum; apply: eq_bigr => x _.
rewrite -mulr_sumr -rmorph_sum sum_chi_weight mulrA -/P.
suff <- : re (conjugate (direction e r) * phase x) = twist f (weight x + (4 - r)).
  by move: (_ * phase x) => a /=; lia.
rewrite /twist /direction /phase /cosine /sine /periodic -modnDml -(expi_mod (weight x)).
by case: r r4 {allowed} => [|[|[|[|]]]] // _; case: odd; elim/mod4P: (weight x %% 4)%N.
Qed.
End Member.

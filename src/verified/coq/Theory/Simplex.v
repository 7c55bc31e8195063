(* Simplex codes, and codes written side by side: Lemmas E4, E5 and E8 of docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The length and the distance that the fewest simplex codes add without changing a Gram matrix. *)
Definition simplices k := if k < 3 then 2 else 1.
Definition period k := simplices k * (2 ^ k - 1).
Definition gain k := simplices k * 2 ^ k.-1.

Definition has_code n k d h := holds (Code n k d h false).

Local Open Scope ring_scope.

Definition spreads k n (G : 'M['F_2]_(k, n)) d :=
  forall u : word k, u != 0 -> (d <= weight (u *m G))%N.

Lemma spreads_free k n (G : 'M_(k, n)) : row_free G <-> spreads G 1.
Proof.
split=> [free u|H]; first by rewrite lt0n weight_eq0 mulmx_free_eq0.
by apply: inj_row_free => u E; apply/eqP/negPn/negP => /H; rewrite E weight0.
Qed.

Lemma spreads_le k n (G : 'M_(k, n)) d e : spreads G d -> (e <= d)%N -> spreads G e.
Proof. by move=> H le u /H; apply: leq_trans. Qed.

Lemma spreads_code k n (G : 'M_(k, n)) d : spreads G (maxn d 1) -> is_code (span G) k d.
Proof.
move=> H; have /spreads_free free := spreads_le H (leq_maxr _ _).
rewrite /is_code span_linear dimension_span [_ == _]free; apply/distanceP => x.
rewrite inE => /submxP[u ->]; rewrite mulmx_free_eq0 //.
exact: spreads_le H (leq_maxl _ _) u.
Qed.

Lemma code_spreads n (C : {set word n}) k d :
  is_code C k d -> exists G : 'M_(k, n), [/\ row_free G, C = span G & spreads G (maxn d 1)].
Proof.
case/and3P => lin /eqP/(has_basis lin)[G free E] /distanceP far; exists G; split=> // u nz.
by rewrite geq_max lt0n weight_eq0 far ?mulmx_free_eq0 ?E ?inE ?submxMl.
Qed.

(* Some matrix with n columns has this Gram matrix, and gives every nonzero message weight d. *)
Definition has_gram n d k (M : 'M['F_2]_k) := exists2 G : 'M_(k, n), spreads G d & G *m G^T = M.

Lemma has_gram_le n d e k (M : 'M_k) : has_gram n d M -> (e <= d)%N -> has_gram n e M.
Proof. by case=> G H E le; exists G => //; apply: spreads_le le. Qed.

Lemma has_codeP n k d h :
  has_code n k d h <-> exists2 M : 'M_k, has_gram n (maxn d 1) M & (\rank M + h = k)%N.
Proof.
split=> [[C [/code_spreads[G [/eqP free -> H]] <- _]]|[_ [G H <-] E]].
  by exists (G *m G^T); [exists G | rewrite dimension_hull].
have /spreads_free/eqP free := spreads_le H (leq_maxr _ _).
exists (span G); split; rewrite ?spreads_code //.
by apply: (@addnI (\rank (G *m G^T))); rewrite dimension_hull E.
Qed.

Lemma has_code_lcd n k d : lcd_exists n k d <-> has_code n k d 0.
Proof.
split=> [/existsP[C /andP[code]]|[C [code E _]]]; have /and3P[lin _ _] := code.
  by rewrite is_lcdE // => /eqP; exists C.
by apply/existsP; exists C; rewrite code is_lcdE // E.
Qed.

Lemma has_gramD n1 n2 d1 d2 k (M1 M2 : 'M_k) :
  has_gram n1 d1 M1 -> has_gram n2 d2 M2 -> has_gram (n1 + n2) (d1 + d2) (M1 + M2).
Proof.
move=> [G1 H1 <-] [G2 H2 <-]; exists (row_mx G1 G2); last by rewrite tr_row_mx mul_row_col.
by move=> u nz; rewrite mul_mx_row weight_row_mx leq_add ?H1 ?H2.
Qed.

Lemma has_gramM c n d k (M : 'M_k) : has_gram n d M -> has_gram (c * n) (c * d) (M *+ odd c).
Proof.
move=> H; elim: c => [|c IH]; first by exists 0; rewrite ?mul0mx.
by have := has_gramD H IH; rewrite /= -!mulSn; case: odd; rewrite /= ?addxx ?addr0.
Qed.

Lemma append_gram n k d h n2 d2 :
  has_code n k d h -> has_gram n2 d2 (0 : 'M_k) -> has_code (n + n2) k (d + d2) h.
Proof.
case/has_codeP => M H E /(has_gramD H); rewrite addr0 => H2.
by apply/has_codeP; exists M => //; apply: has_gram_le H2 _; lia.
Qed.

(* Lemma E5. *)
Lemma code_append n k d h n2 d2 h2 c : has_code n k d h -> has_code n2 k d2 h2 ->
  (h2 == k) || ~~ odd c -> has_code (n + c * n2) k (d + c * d2) h.
Proof.
move=> H /has_codeP[M /has_gram_le/(_ (leq_maxl _ _))/(has_gramM c) H2 E] zero.
apply: append_gram H _; case: odd zero H2 => // /orP[/eqP full|//].
by have /eqP-> : M == 0 by rewrite -mxrank_eq0 -(eqn_add2r h2) E full.
Qed.

Section Columns.
Variable k : nat.
Implicit Types (u v t : word k).

Lemma sum_periodic (P : pred (word k)) (F : word k -> 'F_2) t : t != 0 ->
  (forall v, P (v + t) = P v) -> (forall v, F (v + t) = F v) -> \sum_(v | P v) F v = 0.
Proof.
case/has_one => l; rewrite dot_unit => tl HP HF.
rewrite (bigID (fun v => v 0 l == 0)) /= (reindex_inj (addIr t)) /=.
rewrite -[RHS](addF2 (\sum_(v | P v && (v 0 l != 0)) F v)); congr (_ + _).
by apply: eq_big => // v; rewrite HP mxE tl; case: (F2P (v 0 l)) => ->.
Qed.

(* In a flat of dimension 3 or more, some direction changes neither of two given places. *)
Lemma gram_flat r (A : 'M['F_2]_(k, r)) (b : word r) :
  (r + 3 <= k)%N -> \sum_(v | v *m A == b) v^T *m v = 0.
Proof.
move=> big; apply/matrixP => i j; rewrite summxE mxE.
pose B := row_mx A (row_mx (delta_mx i 0) (delta_mx j 0) : 'M_(k, 1 + 1)).
have /rowV0Pn[t /sub_kermxP/eqP] : kermx B != 0.
  by rewrite -mxrank_eq0 mxrank_ker; move: (\rank B) (rank_leq_col B); lia.
rewrite !mul_mx_row !row_mx_eq0 -!colE => /and3P[/eqP tA /eqP/rowP/(_ 0) ti /eqP/rowP/(_ 0) tj].
rewrite !mxE in ti tj; move/sum_periodic; apply=> v; first by rewrite mulmxDl tA addr0.
by rewrite !mxE !big_ord1 !mxE ti tj !addr0.
Qed.

Lemma gram_nonzero : (3 <= k)%N -> \sum_(v : word k | v != 0) v^T *m v = 0.
Proof.
move/(@gram_flat 0 0 0) => E; rewrite -[RHS]E [RHS](bigD1 0) ?mul0mx //= mulmx0 add0r.
by apply: eq_bigl => v; rewrite mulmx0 eqxx.
Qed.

Lemma gram_columns n (G : 'M['F_2]_(k, n)) : G *m G^T = \sum_j (row j G^T)^T *m row j G^T.
Proof.
apply/matrixP => a b; rewrite summxE mxE; apply: eq_bigr => j _.
by rewrite !mxE big_ord1 !mxE.
Qed.

Lemma weight_columns n (G : 'M_(k, n)) u :
  weight (u *m G) = (\sum_j (dot u (row j G^T) != 0)%R)%N.
Proof.
rewrite weightE; apply: eq_bigr => j _; rewrite mxE; congr (nat_of_bool (_ != _)).
by apply: eq_bigr => i _; rewrite !mxE.
Qed.

Lemma count_not_orthogonal u : u != 0 -> (\sum_v (dot u v != 0)%R = 2 ^ k.-1)%N.
Proof.
case/has_one => l ul; apply/eqP; rewrite -(@eqn_pmul2l 2) // -expnS (ltn_predK (ltn_ord l)).
rewrite mul2n -addnn {1}(reindex_inj (addIr (unit_word l))) -big_split -card_words -sum1_card.
by apply/eqP/eq_bigr => v _; rewrite dotDr ul; case: (F2P (dot u v)) => ->.
Qed.

Lemma simplex_gram : has_gram (2 ^ k - 1) (2 ^ k.-1) (\sum_(v : word k | v != 0) v^T *m v).
Proof.
rewrite subn1 -card_words -(cardC1 0); set S := predC1 _.
exists (\matrix_(j < #|S|) (enum_val j : word k))^T => [u nz|].
  rewrite weight_columns trmxK; under eq_bigr do rewrite rowK.
  rewrite -(big_enum_val (fun v => nat_of_bool (dot u v != 0))) -(count_not_orthogonal nz).
  by rewrite (bigD1 0) //= dot0r.
rewrite gram_columns trmxK; under eq_bigr do rewrite rowK.
by rewrite -(big_enum_val (fun v : word k => v^T *m v)).
Qed.
End Columns.

Local Close Scope ring_scope.

(* Lemma E4. *)
Lemma code_simplex k : 3 <= k -> has_code (2 ^ k - 1) k (2 ^ k.-1) k.
Proof.
move=> big; apply/has_codeP; exists 0%R; last by rewrite mxrank0.
by rewrite (maxn_idPl _) ?expn_gt0 // -(gram_nonzero big); apply: simplex_gram.
Qed.

(* Lemma E8. *)
Lemma lcd_exists_steps j n k d :
  lcd_exists n k d -> lcd_exists (n + j * period k) k (d + j * gain k).
Proof.
move/has_code_lcd => H; apply/has_code_lcd/(append_gram H); rewrite !mulnA.
have := has_gramM (j * simplices k) (simplex_gram k); rewrite /simplices.
by case: ltnP => [_|/gram_nonzero->]; rewrite ?mul0rn // oddM andbF.
Qed.

Lemma holds_class n k lower upper : holds (LcdClass n k lower upper) <->
  forall j, lower + j * gain k <= LCD (n + j * period k) k <= upper + j * gain k.
Proof.
have E j : (if k < 3 then 2 * j else j) = j * simplices k by rewrite /simplices; case: ifP; lia.
by split=> H j; have := H j; rewrite /= E -!mulnA.
Qed.

(* What the columns of a parity-check matrix tell: Lemmas E3 and E7 of docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Simplex.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma weight_unit n (i : 'I_n) : weight (delta_mx 0 i) = 1%N.
Proof.
by rewrite weightE (bigD1 i) // big1 => [|j /negbTE ne]; rewrite mxE ?ne ?eqxx.
Qed.

Lemma weight_one n (x : word n) : (weight x <= 1)%N -> x != 0 -> exists i, x = delta_mx 0 i.
Proof.
move=> /card_le1_eqP light /has_one[i]; rewrite dot_unit => xi; exists i.
apply/rowP => j; rewrite mxE /=; case: eqP => [->//|ne]; case: (F2P (x 0 j)) => // xj.
by case: ne; apply: light; rewrite inE ?xi ?xj.
Qed.

Section Columns.
Variables (m n : nat) (H : 'M['F_2]_(m, n)).
Local Notation C := (dual (span H)).
Local Notation column j := (row j H^T).

Lemma mem_checked x : (x \in C) = (x *m H^T == 0).
Proof. by rewrite dual_span inE sub_kermx. Qed.

Lemma columns_nonzero : distance_at_least C 2 <-> forall j, column j != 0.
Proof.
split=> [/distanceP far j|nz].
  have := far (delta_mx 0 j); rewrite mem_checked -rowE -[delta_mx _ _ == _]weight_eq0 weight_unit.
  by case: eqP => // _ /(_ isT isT).
apply/distanceP => x Cx x0; rewrite ltnNge; apply: contraL Cx => /weight_one/(_ x0)[j ->].
by rewrite mem_checked -rowE.
Qed.

Lemma columns_distinct : distance_at_least C 3 -> injective (fun j => column j).
Proof.
move=> /distanceP far i j E; have := far (delta_mx 0 i + delta_mx 0 j).
rewrite mem_checked mulmxDl -!rowE E addxx eqxx addx_eq0 => /(_ isT).
case: eqP => [/rowP/(_ i)|_ /(_ isT)]; first by rewrite !mxE !eqxx; case: (i =P j).
have := weightD (delta_mx 0 i) (delta_mx 0 j); rewrite !weight_unit => sum.
by move/leq_trans/(_ (leq_trans (leq_addr _ _) (eq_leq sum))).
Qed.

Lemma checked_hull : row_free H -> (\rank (H *m H^T) + dimension (hull C) = m)%N.
Proof. by rewrite hull_dual ?span_linear // dimension_hull => /eqP. Qed.

Lemma checked_dimension : row_free H -> dimension C = (n - m)%N.
Proof. by rewrite dimension_dual ?span_linear // dimension_span => /eqP->. Qed.

(* The vectors of S that are not columns have the same Gram matrix as the columns. *)
Lemma columns_leave_out (S : {set word m}) : distance_at_least C 3 -> (forall j, column j \in S) ->
  \sum_(v in S) v^T *m v = 0 -> (n + \rank (H *m H^T) <= #|S|)%N.
Proof.
move=> /columns_distinct inj inS; pose T := [set column j | j : 'I_n].
have /setIidPr sub : T \subset S by apply/subsetP => _ /imsetP[j _ ->].
rewrite -(cardsID T) (big_setID T) /= sub card_imset // card_ord leq_add2l.
rewrite big_imset /=; last exact: in2W.
rewrite -gram_columns => /eqP; rewrite addx_eq0 -sum1_card => /eqP->.
elim/big_rec2: _ => [|v r A _ le]; first by rewrite mxrank0.
exact: leq_trans (mxrank_add _ _) (leq_add (mulmx_max_rank _ _) le).
Qed.

Lemma checked_any : distance_at_least C 3 -> (3 <= m)%N -> (n + \rank (H *m H^T) < 2 ^ m)%N.
Proof.
move=> far big; rewrite -(prednK (expn_gt0 2 m)) ltnS -card_words -(cardsC1 0).
apply: columns_leave_out => // [j|]; last first.
  by rewrite -[RHS](gram_nonzero big); apply: eq_bigl => v; rewrite !inE.
rewrite !inE; apply: columns_nonzero.1; apply/distanceP => x Cx nz.
exact/ltnW/(distanceP _ _ far).
Qed.

Lemma checked_even : distance_at_least C 3 -> is_even C -> (4 <= m)%N -> (0 < n)%N ->
  (n + \rank (H *m H^T) <= 2 ^ m.-1)%N.
Proof.
move=> far /forall_inP even big pos.
have : const_mx 1 \in dual C.
  apply/dualP => x /even/negbTE ev; rewrite -[RHS]/(false%:R) -ev -dotxx.
  by apply: eq_bigr => i _; rewrite mxE mulr1 mulF2.
rewrite dualK ?span_linear // inE => /submxP[a E].
have one j : dot a (column j) = 1 by rewrite dotE tr_row trmxK colE mulmxA -E -colE !mxE.
have nz : a != 0 by apply/eqP => a0; have := one (Ordinal pos); rewrite a0 dot0l.
apply: leq_trans (@columns_leave_out [set v | dot a v != 0] far _ _) _ => [j||].
- by rewrite inE one.
- rewrite -[RHS](@gram_flat _ 1 a^T 1 big); apply: eq_bigl => v.
  rewrite inE [v *m _]mx11_scalar -dotE dotC.
  by case: (F2P (dot v a)) => ->; rewrite ?raddf0 ?eqxx // [RHS]eq_sym oner_eq0.
rewrite -(count_not_orthogonal nz) -sum1dep_card big_mkcond.
by apply: leq_sum => v _; case: (_ != _).
Qed.
End Columns.

Lemma has_checks n (C : {set word n}) k :
  is_linear C -> dimension C = k -> exists2 H : 'M_(n - k, n), row_free H & C = dual (span H).
Proof.
move=> lin <-; have [H free E] := has_basis (dual_linear C) (dimension_dual lin).
by exists H; rewrite // -E dualK.
Qed.

(* Lemma E3. *)
Lemma columns_bound n (C : {set word n}) k (even : bool) :
  is_code C k 3 -> (even -> is_even C) -> (3 <= n - k - even)%N ->
  (n + (n - k - dimension (hull C)) + ~~ even <= 2 ^ (n - k - even))%N.
Proof.
case/and3P => lin /eqP/(has_checks lin)[H /checked_hull E ->] far.
have -> : (n - k - dimension (hull (dual (span H))))%N = \rank (H *m H^T).
  by rewrite -[X in (X - _)%N]E addnK.
case: even => [/(_ isT) ev|_] big; last by rewrite addn1 subn0 checked_any //; lia.
by rewrite addn0 subn1 checked_even //; lia.
Qed.

(* Lemma E7. *)
Lemma code_lengthen n k d h c :
  (0 < k)%N -> (2 <= d)%N -> has_code n k d h -> has_code (n + c * 2) (k + c * 2) 2 h.
Proof.
move=> pos big [C [/and3P[lin /eqP dim /distanceP far] <- _]].
have kn : (k <= n)%N by rewrite -dim dimension_le.
have [H free E] := has_checks lin dim; pose first := Ordinal (leq_trans pos kn).
have /columns_nonzero nz : distance_at_least (dual (span H)) 2.
  by rewrite -E; apply/distanceP => x Cx /(far x Cx); apply: leq_trans.
pose H' := row_mx H (\matrix_(j < c * 2) row first H^T)^T.
have free' : row_free H'.
  apply/spreads_free => u /((spreads_free H).1 free).
  by rewrite mul_mx_row weight_row_mx; apply: ltn_addr.
have gram : H' *m H'^T = H *m H^T.
  rewrite tr_row_mx mul_row_col -[RHS]addr0; congr (_ + _).
  rewrite gram_columns trmxK; under eq_bigr do rewrite rowK.
  by rewrite sumr_const card_ord mulrnA mulr2n addxx.
exists (dual (span H')); split=> //; last first.
  by apply: (@addnI (\rank (H *m H^T))); rewrite -{1}gram E !checked_hull.
rewrite /is_code dual_linear checked_dimension //=; apply/andP; split; first by lia.
apply/columns_nonzero => j; rewrite tr_row_mx trmxK -(splitK j).
by case: split => i /=; rewrite ?rowKu ?rowKd ?rowK.
Qed.

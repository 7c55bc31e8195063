(* The type of a coordinate of an LCD code is the weight of the projection of its unit vector. It tells
   whether shortening or puncturing there keeps the code LCD, and the types add up to the dimension:
   Lemma F5 of docs/specification/fields.md. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec.
From Lcd Require Export Neighbours.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Types.
Variables (f : field) (F : gf f) (n : nat).
Implicit Types (C : {set 'rV[F]_n}) (x y : 'rV[F]_n).

Definition projects C i x := (x \in C) && (delta_mx 0 i - x \in dual C).

Lemma projects_entry C i x y : projects C i x -> y \in C -> y 0 i = dot y x.
Proof. by case/andP => _ /dualP zero /zero/eqP; rewrite dotDr dotNr dot_delta subr_eq0 => /eqP. Qed.

Lemma projects_type C i x : projects C i x -> x 0 i = dot x x.
Proof. by move=> P; apply: (projects_entry P); case/andP: P. Qed.

Lemma lcd_zero C x : is_linear C -> dimension (hull C) = 0%N -> x \in C -> x \in dual C -> x = 0.
Proof. by move=> /hull_linear lin /(dimension_eq0 lin) E Cx Dx; apply/set1P; rewrite -E inE Cx. Qed.

Lemma projects_unique C i x y : is_linear C -> dimension (hull C) = 0%N ->
  projects C i x -> projects C i y -> x = y.
Proof.
move=> lin lcd /andP[Cx Dx] /andP[Cy Dy]; apply/subr0_eq/(lcd_zero lin lcd); first exact: memB.
by have := memB (dual_linear C) Dy Dx; rewrite opprB addrC addrA subrK.
Qed.

Lemma projections C : is_linear C -> dimension (hull C) = 0%N ->
  exists2 pi : 'I_n -> 'rV[F]_n, forall i, projects C i (pi i) & \sum_i pi i 0 i = (dimension C)%:R.
Proof.
move dim: (dimension C) => k; elim: k C dim => [|k IH] C dim lin lcd.
  exists (fun=> 0) => [i|]; last by rewrite big1 // => i _; rewrite mxE.
  by rewrite /projects mem0 // (dimension_eq0 lin dim); apply/dualP => x /set1P->; apply: dot0l.
have [|v Cv vv] := anisotropic lin; first by apply/eqP => E; rewrite E dim in lcd.
have Hg := scalar_dot v; have [|||pi P sum] := IH (kernel C (dot^~ v)).
- by move: dim; rewrite (dimension_kernel lin Hg Cv vv) => -[].
- exact: kernel_linear.
- by rewrite hull_complement.
exists (fun i => conjugate (v 0 i / dot v v) *: v + pi i) => [i|].
  have /andP[/kernelP[Cp pv] _] := P i; rewrite /projects memD ?memZ //; apply/dualP => x Cx.
  apply/eqP; rewrite dotDr dotNr dot_delta subr_eq0 dotDr dotZr conjugateK.
  have [a [y Ky ->]] := kernel_split lin Hg Cv vv Cx; have /kernelP[_ yv] := Ky.
  rewrite !mxE !dotDl !dotZl yv (dot0C pv) -(projects_entry (P i) Ky) mulr0 addr0 add0r.
  by rewrite mulrCA divfK // addrC.
under eq_bigr do rewrite !mxE conjugateM mulrC mulrA.
by rewrite big_split /= sum -mulr_suml -/(dot v v) conjugateV invrK -[X in _ * X]conjugateK -dotC
  normE vv mulrS.
Qed.

Lemma type_sum C (pi : 'I_n -> 'rV[F]_n) : is_linear C -> dimension (hull C) = 0%N ->
  (forall i, projects C i (pi i)) -> \sum_i dot (pi i) (pi i) = (dimension C)%:R.
Proof.
move=> lin lcd P; have [own Q <-] := projections lin lcd; apply: eq_bigr => i _.
by rewrite -(projects_type (P i)) (projects_unique lin lcd (P i) (Q i)).
Qed.

Section Lcd.
Variables (C : {set 'rV[F]_n}) (k d : nat).
Hypotheses (d0 : (0 < d)%N) (lcd : dimension (hull C) = 0%N).

Lemma shorten_type i x : is_code C k d -> projects C i x -> dot x x != 0 -> has_code F n.-1 k.-1 d 0.
Proof.
move=> HC P xx; have /codeP[lin _ _] := HC; have /andP[Cx _] := P.
rewrite -lcd -(hull_complement lin Cx xx) (_ : kernel _ _ = kernel C (fun y => y 0 i)).
  by apply: shortened_at Cx _; rewrite // (projects_type P).
by apply/setP => y; rewrite !inE; apply: andb_id2l => /(projects_entry P)->.
Qed.

Lemma puncture_type i x : is_code C k d.+1 -> projects C i x ->
  exists2 h, (h <= (dot x x == 1%R))%N & has_code F n.-1 k d h.
Proof.
move=> HC P; have /codeP[lin _ _] := HC; have /andP[Cx Dx] := P.
eexists; last exact: punctured_at i d0 HC.
set R := [set y in C | _]; have line y : y \in R -> y = y 0 i *: x.
  case/setIdP => Cy Dy; apply/subr0_eq/(lcd_zero lin lcd); first by rewrite memB ?memZ.
  have := memD (dual_linear C) Dy (memZ (y 0 i) (dual_linear C) Dx).
  by rewrite mulN1r scaleNr scalerBr (addrC _ y) addrA subrK.
case: eqP => [_|/eqP other].
  rewrite /dimension -[X in (_ <= X)%N](@trunc_expnK #|F|) ?leq_trunc_log //;
    last by rewrite card_gf size_gt1.
  apply: leq_trans (leq_imset_card ( *:%R^~ x) F); apply/subset_leq_card/subsetP => y /line->.
  exact: imset_f.
rewrite /= -(dimension0 F n) dimension_sub //; apply/subsetP => y /line E; rewrite inE E scaler_eq0.
apply/orP; left; apply: contraR other => yi; rewrite -(projects_type P); apply/eqP/(mulfI yi).
by rewrite mulr1 [in RHS]E mxE.
Qed.

Lemma some_type (t : F) : is_linear C -> (dimension C)%:R != t *+ n ->
  exists i, exists2 x, projects C i x & dot x x != t.
Proof.
move=> lin; have [pi P <-] := projections lin lcd => other.
suff /existsP[i] : [exists i, pi i 0 i != t] by exists i, (pi i); rewrite -?(projects_type (P i)).
apply: contraR other => /existsPn same; rewrite -[n in t *+ n]card_ord -sumr_const.
by apply/eqP/eq_bigr => i _; apply/eqP/negPn.
Qed.

Lemma shorten_lcd : is_code C k d -> (0 < k)%N ->
  exists2 h, (h <= (characteristic f %| k))%N & has_code F n.-1 k.-1 d h.
Proof.
move=> HC; have /codeP[lin dim _] := HC; rewrite -(natr_gf_eq0 F) -{1 2}dim;
  case: eqP => [_|/eqP nz _].
  case/(dimension_gt0 lin) => u Cu /nonzero_entry[i ui]; eexists; last exact: shortened_at Cu ui.
  by have := hull_kernel_le lin (scalar_entry i); rewrite lcd.
have [|i [x P xx]] := @some_type 0 lin; first by rewrite mul0rn.
by exists 0%N => //; apply: shorten_type P xx.
Qed.

Lemma puncture_lcd : is_code C k d.+1 -> (0 < n)%N ->
  exists2 h, (h <= (characteristic f %| n - k))%N & has_code F n.-1 k d h.
Proof.
move=> HC n0; have /codeP[lin dim _] := HC.
have kn : (k <= n)%N by rewrite -dim (leq_trans _ (hull_room lin)) ?leq_addr.
rewrite -(natr_gf_eq0 F) natrB // subr_eq0 eq_sym -{1}dim; case: eqP => [_|/eqP/(some_type lin)].
  have [pi /(_ (Ordinal n0))/(puncture_type HC)[h small H] _] := projections lin lcd.
  by exists h; rewrite // (leq_trans small) ?leq_b1.
by case=> i [x /(puncture_type HC) H /negbTE other]; rewrite other in H.
Qed.
End Lcd.
End Types.

(* The rule build over the larger fields: Lemma F8 of docs/specification/fields.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Neighbours Simplices.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition constructed f (b : construction) c (premises : seq Larger.claim) :=
  let p := characteristic f in
  match b, premises with
  | Simplex, [::] =>
      if 2 <= c <= (if f is GF3 then 19 else 15) then Some (period f c, c, slope f c, c) else None
  | Append, [:: HasCode n k d h _; HasCode n' k' d' h' _] =>
      if [&& 0 < d, eqn k' k & eqn h' k || eqn (c %% p) 0]
        then Some (n + c * n', k, d + c * d', h) else None
  | Sum, [:: HasCode n k d h _; HasCode n' k' d' h' _] =>
    Some (n + c * n', k + c * k', minn d d', h + c * h')
  | Lengthen, [:: HasCode n k d h _] =>
      if (0 < n) && (1 < d) then Some (n + c * p, k + c * p, 2, h) else None
  | _, _ => None
  end.

Section Constructions.
Variables (f : field) (F : gf f).
Local Notation p := (characteristic f).
Local Notation has_code := (has_code F).

Lemma simplex_code k : 1 < k -> has_code (period f k) k (slope f k) k.
Proof.
move=> k1; have lin := linearT F k; have [W] := simplex_weight lin; rewrite dimensionT => HW constant.
have := slope_neutral f k; rewrite /period /slope /neutral_copies ltnNge k1 !mul1n => neutral.
have zero x : ((W x)%:R = 0 :> F)%R.
  have [->|x0] := eqVneq x 0%R; last by apply/eqP; rewrite natr_gf_eq0 constant ?inE.
  by rewrite (is_weight_at0 HW).
have := @code_of_weight _ _ _ _ _ _ (field_size f ^ k.-1) lin HW.
rewrite (_ : radical _ _ = setT) ?dimensionT ?expn_gt0 ?size_gt0.
  by apply=> // x Cx /(constant x Cx)->.
by apply/setP => x; rewrite !inE; apply/forall_inP => y _; rewrite !zero.
Qed.

Lemma embedding m n (C : {set 'rV[F]_m}) (D : {set 'rV[F]_n}) :
  is_linear C -> is_linear D -> dimension D = dimension C -> exists2 M : 'rV[F]_m ->
    'rV[F]_n, linear M &
  forall x, x \in C -> M x \in D /\ (x != 0 -> M x != 0)%R.
Proof.
move dim: (dimension C) => k; elim: k C D dim => [|k IH] C D dimC linC linD dimD.
  exists (fun=> 0%R) => [a x y|x]; first by rewrite scaler0 addr0.
  by rewrite (dimension_eq0 linC dimC) inE => ->; rewrite mem0.
have [g [_ [P [[Hg HP] _ dimK inK fixed]]]] := peel linC dimC.
have [e [v [_ [[He _] [Dv ev] dimE _ _]]]] := peel linD dimD.
have [M HM into] := IH _ _ dimK (kernel_linear linC Hg) (kernel_linear linD He) dimE.
exists (fun x => g x *: v + M (P x))%R => [a x y|x /inK/into[/kernelP[DM eM] nz]].
  by rewrite Hg HP HM scalerDl addrACA scalerDr scalerA.
rewrite memD ?memZ //; split=> // x0; have [gx|gx] := eqVneq (g x) 0%R.
  by rewrite gx scale0r add0r nz ?fixed.
by apply: contra_neq (mulf_neq0 gx ev) => /(congr1 e); rewrite He eM addr0 (scalar0 He).
Qed.

Lemma appended c n k d h n' d' h' : 0 < d -> (h' == k) || (p %| c) ->
  has_code n k d h -> has_code n' k d' h' -> has_code (n + c * n') k (d + c * d') h.
Proof.
move=> d0 neutral [C /codeP[linC dimC far] <-] [D /codeP[linD dimD far'] hullD].
have [|M HM into] := embedding linC linD; first by rewrite dimC.
have HW : is_weight n' (fun x => weight (M x)) by exists M.
rewrite -dimC; apply: code_of_congruent (is_weightD (is_weight_id F n) (is_weightM c HW)) _ _ => //.
  exact: ltn_addr.
move=> x Cx x0; have [DM /(_ x0) nz] := into x Cx; rewrite leq_add ?leq_mul ?far ?far' //.
suff /eqP E : p %| c * weight (M x) by rewrite -modnDmr E addn0.
case/orP: neutral => [/eqP full|/dvdn_mulr//]; apply/dvdn_mull/(@hull_weight _ _ _ D).
by rewrite (dimension_eq (hull_linear linD) linD (hull_sub D)) // hullD dimD full.
Qed.

Section DirectSum.
Variables m n : nat.
Implicit Types (C : {set 'rV[F]_m}) (D : {set 'rV[F]_n}).

Definition beside C D := [set x : 'rV[F]_(m + n) | (lsubmx x \in C) && (rsubmx x \in D)].

Lemma in_beside C D x y : (row_mx x y \in beside C D) = (x \in C) && (y \in D).
Proof. by rewrite inE row_mxKl row_mxKr. Qed.

Lemma dimension_beside C D : is_linear C -> is_linear D ->
  dimension (beside C D) = dimension C + dimension D.
Proof.
move=> linC linD; apply: dimensionE; rewrite expnD -!card_linear // -cardsX.
have inj : injective (fun x : 'rV[F]_(m + n) => (lsubmx x, rsubmx x)).
  by move=> x y [l r]; rewrite -[x]hsubmxK l r hsubmxK.
rewrite -(card_imset _ inj); apply: eq_card => -[x y];
  rewrite in_setX -in_beside -(mem_imset _ _ inj).
by rewrite row_mxKl row_mxKr.
Qed.

Lemma dot_row_mx (x z : 'rV[F]_m) (y w : 'rV[F]_n) :
  dot (row_mx x y) (row_mx z w) = (dot x z + dot y w)%R.
Proof.
by rewrite /dot big_split_ord; congr (_ + _)%R; apply: eq_bigr => i _; rewrite !(row_mxEl, row_mxEr).
Qed.

Lemma hull_beside C D : is_linear C -> is_linear D -> hull (beside C D) = beside (hull C) (hull D).
Proof.
move=> linC linD; apply/setP => z; rewrite -[z]hsubmxK; move: (lsubmx z) (rsubmx z) => x y.
rewrite in_beside !in_setI in_beside andbACA; congr andb.
apply/dualP/andP => [zero|[/dualP Dx /dualP Dy] w]; last first.
  by rewrite -[w]hsubmxK in_beside dot_row_mx => /andP[/Dx-> /Dy->]; rewrite addr0.
split; apply/dualP => w Hw; [move: (zero (row_mx w 0%R)) | move: (zero (row_mx 0%R w))];
  by rewrite in_beside Hw mem0 // dot_row_mx dot0l ?addr0 ?add0r; apply.
Qed.

Lemma direct_sum k k' d h h' :
  has_code m k d h -> has_code n k' d h' -> has_code (m + n) (k + k') d (h + h').
Proof.
move=> [C /codeP[linC <- far] <-] [D /codeP[linD <- far'] <-].
exists (beside C D); last by rewrite hull_beside ?dimension_beside ?hull_linear.
apply/codeP; split=> [||z]; rewrite ?dimension_beside //.
  apply/is_linearP; split=> [|a x y]; rewrite !inE ?linear0 ?mem0 // !linearP.
  by move=> /andP[? ?] /andP[? ?]; rewrite !memD ?memZ.
rewrite -[z]hsubmxK in_beside weight_row_mx row_mx_eq0 negb_and.
by case/andP => /far Hx /far' Hy /orP[/Hx|/Hy]/leq_trans-> //; rewrite ?leq_addr ?leq_addl.
Qed.
End DirectSum.

Lemma distance2P n (C : {set 'rV[F]_n}) : is_linear C ->
  reflect (forall i, exists2 y, y \in dual C & (y 0 i != 0)%R) (distance_at_least C 2).
Proof.
move=> lin; apply: (iffP (distanceP _ _)) => [far i|used x Cx].
  have : (delta_mx 0%R i : 'rV[F]_n) \notin dual (dual C).
    by rewrite dualK //; apply/negP => /far; rewrite -weight_gt0 weight_delta => /(_ isT).
  by rewrite inE => /forall_inPn[y Dy]; rewrite dot_delta; exists y.
rewrite -weight_gt0 leq_eqVlt => /predU1P[/esym/weight1P[i [a a0 E]]|//].
have [y /dualP/(_ x Cx)/dot0C/eqP + /negbTE yi] := used i.
by rewrite E dotZr dot_delta mulf_eq0 conjugate_eq0 (negbTE a0) yi.
Qed.

Lemma lengthened c n k h : 0 < n -> has_code n k 2 h -> has_code (n + c * p) (k + c * p) 2 h.
Proof.
move=> n0 [C /and3P[lin /eqP <- /(distance2P lin) used] <-]; have linD := dual_linear C.
pose L (y : 'rV[F]_n) : 'rV[F]_(n + c * p) := row_mx y (const_mx (y 0%R (Ordinal n0))).
have HL : linear L.
  by move=> a x y; rewrite scale_row_mx add_row_mx; congr row_mx; apply/rowP => i; rewrite !mxE.
have faithful y : y \in dual C -> y != 0%R -> L y != 0%R by rewrite row_mx_eq0 => _ /negbTE->.
have linL := image_linear HL linD; exists (dual (L @: dual C)).
  rewrite /is_code dual_linear /=; apply/andP; split.
    rewrite -(eqn_add2l (dimension (L @: dual C))) dimension_dual // (image_dimension HL linD) //.
    by rewrite addnCA addnA dimension_dual.
  apply/(distance2P (dual_linear _)) => i; rewrite dualK // -[i]splitK; case: (split i) => j.
    by have [y Dy yj] := used j; exists (L y); rewrite ?imset_f // row_mxEl.
  by have [y Dy yj] := used (Ordinal n0); exists (L y); rewrite ?imset_f // row_mxEr mxE.
rewrite hull_dual // image_hull // (@eq_radical _ _ _ _ _ weight) ?radical_weight ?hull_dual // =>
  y _.
by rewrite weight_row_mx weight_const natrD !natrM (charf0 (char_gf F)) mulr0 mul0r addr0.
Qed.

Lemma code_holds n k d h exact : Larger.holds F (HasCode n k d h exact) -> has_code n k d h.
Proof. by case=> C []; exists C. Qed.

Theorem constructed_sound b c premises n k d h : (forall s, List.In s premises -> Larger.holds F s) ->
  constructed f b c premises = Some (n, k, d, h) -> has_code n k d h.
Proof.
case: b premises => -[|[] // n1 k1 d1 h1 e1 [|[] // n2 k2 d2 h2 e2 []]] //= given.
- by case: ifP => // /andP[/simplex_code H _] [<- <- <- <-].
- case: ifP => // /and3P[d0 /eqnP E neutral] [<- <- <- <-].
  apply: appended d0 neutral (code_holds (given _ (or_introl erefl))) _.
  by rewrite -E; apply/(@code_holds _ _ _ _ e2)/given; auto.
- case=> <- <- <- <-; elim: c => [|c IH].
    by rewrite !addn0; apply/(closer (geq_minl _ _))/(@code_holds _ _ _ _ e1)/given; auto.
  rewrite !mulSnr !addnA; apply/(direct_sum IH)/(closer (geq_minr _ _))/(@code_holds _ _ _ _ e2).
  by apply: given; auto.
case: ifP => // /andP[n0 far] [<- <- <- <-].
by apply/(lengthened c n0)/(closer far)/(@code_holds _ _ _ _ e1)/given; auto.
Qed.
End Constructions.

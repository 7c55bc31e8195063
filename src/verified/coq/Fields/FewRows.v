(* The minimum distance from sums of few rows, after Brouwer and Zimmermann: Lemma 7 of
   docs/specification/lemmas.md, with scalars. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Spans.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section FewRows.
Variables (f : field) (n : nat).
Local Notation q := (field_size f).
Implicit Types (rows : seq (packed f n)) (columns : seq nat).

(* Pivots and rows. The i-th of the pivots is nonzero in the i-th row alone. *)
Definition frame := (seq nat * seq (packed f n))%type.
Definition shows (r : packed f n) c := 0 < entry r c.

Fixpoint is_diagonal columns rows :=
  match columns, rows with
  | c :: columns, r :: rows =>
      [&& shows r c, ~~ has (shows^~ c) rows, ~~ has (shows r) columns & is_diagonal columns rows]
  | _, _ => nilp columns
  end.

(* Whether the sum keeps weight d when multiples of 1 to t rows are added to it. *)
Fixpoint keeps_weight d t scalars sum rows :=
  if rows is r :: rows then
    eqn t 0 ||
    all (fun a => let x := plus (times a r) sum in
           (d <= packed_weight x) && keeps_weight d t.-1 (nonzero_digits f) x rows) scalars
    && keeps_weight d t scalars sum rows
  else true.

(* The least weight of a word that needs more than t rows of each frame. *)
Definition weight_beyond t (frames : seq frame) :=
  sumn [seq t.+1 - (size b.2 - size b.1) | b <- frames].

Definition check_frame d t rows (b : frame) :=
  [&& rank_of (b.2 ++ rows) <= rank_of b.2, is_diagonal b.1 b.2
    & keeps_weight d t [:: 1] (zero_vector f n) b.2].

Definition check_frames d t rows (frames : seq frame) :=
  let columns := flatten (map fst frames) in
  [&& uniq columns, all (fun c => c < n) columns,
      has (fun b : frame => size b.2 <= t) frames || (d <= weight_beyond t frames)
    & all (check_frame d t rows) frames].

(* The plan. Nothing is proved of it, since check_frames tests what it finds. *)
Fixpoint diagonalise columns pivots reduced (rest : seq (packed f n)) skipped : frame * seq nat :=
  if columns is c :: columns then
    if [seq r <- rest | shows r c] is pivot :: others then
      let clear := cancel_with (fun r => entry r c) pivot in
      diagonalise columns (c :: pivots) (pivot :: map clear reduced)
        (map clear others ++ [seq r <- rest | ~~ shows r c]) skipped
    else diagonalise columns pivots reduced rest (c :: skipped)
  else ((pivots, reduced ++ rest), rev skipped).

Fixpoint disjoint_frames fuel columns rows :=
  if fuel is fuel.+1 then
    let: (b, unused) := diagonalise columns [::] [::] rows [::] in
    if nilp b.1 then [::] else b :: disjoint_frames fuel unused rows
  else [::].

Definition has_distance d rows :=
  let k := size rows in
  let terms frames := find (fun t => d <= weight_beyond t frames) (iota 0 k) in
  let next '(total, last) i := let b := last * (k - i) * q.-1 %/ i.+1 in (total + b, b) in
  let frames := disjoint_frames n (iota 0 n) rows in
  let work m := m * (foldl next (0, 1) (iota 0 (terms (take m frames)))).1 in
  let better '(least, best) m := let w := work m in if w < least then (w, m) else (least, best) in
  let cheapest := take (foldl better (work 1, 1) (iota 2 (size frames).-1)).2 frames in
  nilp rows || check_frames d (terms cheapest) rows cheapest.

Variable F : gf f.
Local Notation v := (vector F).
Local Notation span := (span_of F).

Definition seen (x : 'rV[F]_n) (c : nat) := [exists i : 'I_n, (c == i) && (x 0 i != 0)%R].

Lemma seenE x (i : 'I_n) : seen x i = (x 0 i != 0)%R.
Proof. by apply/existsP/idP => [[j /andP[/eqP/ord_inj->]]|]; last exists i; rewrite ?eqxx. Qed.

Lemma showsE r (i : 'I_n) : shows r i = (v r 0 i != 0)%R.
Proof. by rewrite mxE element_eq0 ?entry_lt // -lt0n. Qed.

Lemma seen_scaled a x : a != 0%R -> seen (a *: x)%R =1 seen x.
Proof. by move=> /negbTE a0 c; apply: eq_existsb => i; rewrite mxE mulf_eq0 a0. Qed.

Lemma diagonal_step columns r rows a y : is_diagonal columns (r :: rows) -> y \in span rows ->
  is_diagonal (behead columns) rows /\
  count (seen y) (behead columns) + (size rows - size (behead columns)) + (a != 0%R)
  <= count (seen (a *: v r + y)%R) columns + ((size rows).+1 - size columns).
Proof.
case: columns => [_ _|c columns /and4P[rc alone /hasPn others diagonal] Sy] /=.
  by split; [case: rows | rewrite !subn0 -addn1 leq_add2l leq_b1].
have cn : c < n by apply: contraLR rc; rewrite -leqNgt /shows => /entry_beyond->.
have /kernelP[_ yc] : y \in kernel setT (fun x => x 0%R (Ordinal cn)).
  apply: subsetP Sy; rewrite span_subE ?(kernel_linear (linearT F n) (scalar_entry _)) //.
  by move: alone; rewrite -all_predC; apply: sub_all => s;
    rewrite /= (showsE s (Ordinal cn)) negbK !inE.
move: rc; rewrite (showsE r (Ordinal cn)) (seenE _ (Ordinal cn)) 2![in X in _ ->
  X]mxE yc addr0 mulf_eq0.
move/negbTE->; rewrite orbF subSS addnC addnA; split=> //; apply: eq_leq; congr (_ + _ + _).
apply: eq_in_count => j /others rj; apply: eq_existsb => i; apply: andb_id2l => /eqP E.
by move: rj; rewrite E showsE negbK => /eqP zero; rewrite 2!mxE zero mulr0 add0r.
Qed.

(* A light word needs more than t rows, and most of them show at a pivot. A sum that is still 0 can
   be scaled, so its first scalar is 1. *)
Lemma keeps_weightP d t scalars sum columns rows x :
  scalars = nonzero_digits f \/ scalars = [:: 1] /\ v sum = 0%R ->
  is_diagonal columns rows -> keeps_weight d t scalars sum rows ->
  x \in span rows -> x != 0%R -> weight (x + v sum)%R < d ->
  t < size rows /\ t < count (seen x) columns + (size rows - size columns).
Proof.
elim: rows t scalars sum columns x => [|r rows IH] t scalars sum columns x;
  first by move=> _ _ _ /set1P-> /eqP.
move=> enough diagonal keeps /span_consP[a [y Sy ->]].
have [later counted] := diagonal_step a diagonal Sy.
suff goal : (a *: v r + y != 0)%R -> weight (a *: v r + y + v sum)%R < d ->
  t < size rows + (a != 0%R) /\
    t < count (seen y) (behead columns) + (size rows - size (behead columns)) + (a != 0%R).
  move=> x0 /(goal x0)[few shown]; split; last exact: leq_trans counted.
  apply: leq_trans few _.
  by rewrite /= -addn1 leq_add2l leq_b1.
have [->|a0] := eqVneq a 0%R.
  rewrite scale0r add0r !addn0; apply: IH enough later _ Sy.
  by case/orP: keeps => [/eqnP->|/andP[]] //; case: (rows).
rewrite !addn1; case: t keeps => // t /andP[/allP each _] _.
have [b [c [b0 chosen cq Ec Es]]] : exists b c,
    [/\ b != 0, c \in scalars, (c < q)%N, element F c = b * a & b *: v sum = v sum]%R.
  case: enough => [->|[-> ->]]; last by exists a^-1%R, 1; rewrite invr_eq0 mulVf ?scaler0 ?size_gt1.
  have [c cq E] := element_onto a; exists 1%R, c; rewrite oner_eq0 mul1r scale1r; split=> //.
  by move: a0; rewrite E element_eq0 //; move: cq; case: (f); case: (c) => [|[|[|[|?]]]].
have /andP[heavy deeper] := each c chosen; rewrite -(weightZ _ b0) !scalerDr Es scalerA -Ec.
rewrite -addrA addrCA -vector_times // -vector_plus => light;
  rewrite !ltnS -(eq_count (seen_scaled y b0)).
apply: IH (or_introl erefl) later deeper (memZ _ (span_of_linear _ _) Sy) _ (light).
by apply: contraTneq light => ->; rewrite add0r -leqNgt -packed_weightE.
Qed.

Lemma check_frames_sound d t rows frames : check_frames d t rows frames ->
  distance_at_least (span rows) d.
Proof.
case/and4P => disjoint /allP inside enough checked.
apply/distanceP => x Sx x0; rewrite leqNgt; apply/negP => light.
have [/negbTE partial le] : ~~ has (fun b : frame => size b.2 <= t) frames /\
    weight_beyond t frames <= count (seen x) (flatten (map fst frames)).
  elim: frames checked {disjoint inside enough} => //= -[columns others] frames IH.
  case/andP => /and3P[/= spans diagonal keeps] /IH[partial le].
  have := span_rows F (others ++ rows); rewrite all_cat -!span_subE ?span_of_linear // => /andP[sub].
  rewrite !(rank_ofE F) in spans; rewrite -(dimension_eq _ _ sub spans) ?span_of_linear //.
  move/subsetP/(_ x Sx)/(keeps_weightP _ diagonal keeps); rewrite vector_zero addr0.
  case=> // [|big shown]; first by right.
  by rewrite negb_or -ltnNge big count_cat leq_add // leq_subLR addnC.
move: enough; rewrite partial /= leqNgt (leq_ltn_trans (leq_trans le _) light) //.
rewrite /weight cardE -(size_map val) -size_filter uniq_leq_size ?filter_uniq // => c.
by rewrite mem_filter => /andP[/existsP[i /andP[/eqP-> xi]] _]; rewrite map_f // mem_enum inE.
Qed.

Theorem has_distance_sound d rows : has_distance d rows -> distance_at_least (span rows) d.
Proof. by case/orP => [/nilP->|/check_frames_sound//]; apply/distanceP => x /set1P-> /eqP. Qed.
End FewRows.

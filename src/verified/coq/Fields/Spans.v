(* The span of some rows. One step of elimination cuts it by a hyperplane, and such steps give its
   dimension, its hull and its dual. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec.
From Lcd Require Export Hyperplanes Packed.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Spans.
Variables (f : field) (n : nat).
Local Notation q := (field_size f).
Implicit Types (r : packed f n) (rows others : seq (packed f n)) (g : packed f n -> nat).

(* Takes from a row the multiple of r that makes g zero. *)
Definition cancel_with g r :=
  let unit := times (digit_opposite f (digit_conjugate f (g r))) r in fun x =>
    plus (times (g x) unit) x.

Fixpoint cut g rows :=
  if rows is r :: rows then if eqn (g r) 0 then r :: cut g rows else map (cancel_with g r) rows
  else [::].

Definition orthogonal_rows others rows := foldr (fun r => cut (fun x => packed_dot x r)) rows others.
Definition rank_of rows := size rows - size (orthogonal_rows (unit_vectors f n) rows).
Definition hull_rows rows := orthogonal_rows rows rows.
Definition dual_rows rows := orthogonal_rows rows (unit_vectors f n).

Variable F : gf f.
Local Notation v := (vector F).
Local Open Scope ring_scope.

Fixpoint span_of rows : {set 'rV[F]_n} :=
  if rows is r :: rows then [set a *: v r + x | a in [set: F], x in span_of rows] else [set 0].

Lemma span_consP r rows x :
  reflect (exists a, exists2 y, y \in span_of rows & x = a *: v r + y) (x \in span_of (r :: rows)).
Proof. by apply: (iffP imset2P) => [[a y _]|[a [y]]]; [exists a, y | exists a y; rewrite ?inE]. Qed.

Lemma span_of_linear rows : is_linear (span_of rows).
Proof.
elim: rows => [|r rows lin]; apply/is_linearP; split; rewrite ?set11 //.
- by move=> a x y /set1P-> /set1P->; rewrite scaler0 addr0 set11.
- by apply/span_consP; exists 0, 0; rewrite ?mem0 // scale0r addr0.
move=> c _ _ /span_consP[a [x Sx ->]] /span_consP[b [y Sy ->]]; apply/span_consP.
by exists (c * a + b), (c *: x + y); rewrite ?memD ?memZ // scalerDr addrACA scalerA scalerDl.
Qed.

Lemma span_head r rows : v r \in span_of (r :: rows).
Proof. by apply/span_consP; exists 1, 0; rewrite ?mem0 ?span_of_linear // scale1r addr0. Qed.

Lemma span_behead r rows x : x \in span_of rows -> x \in span_of (r :: rows).
Proof. by move=> Sx; apply/span_consP; exists 0, x; rewrite // scale0r add0r. Qed.

Lemma span_subE rows C : is_linear C -> (span_of rows \subset C) = all (fun r => v r \in C) rows.
Proof.
move=> lin; elim: rows => [|r rows IH]; first by rewrite sub1set mem0.
rewrite [RHS]/= -IH; apply/subsetP/andP => [sub|[Cr /subsetP sub] _ /span_consP[a [y /sub Cy ->]]].
  by split; [apply/sub/span_head | apply/subsetP => x /(span_behead r)/sub].
by rewrite memD ?memZ.
Qed.

Lemma span_rows rows : all (fun r => v r \in span_of rows) rows.
Proof. by rewrite -span_subE ?span_of_linear. Qed.

Lemma span_units : span_of (unit_vectors f n) = setT.
Proof.
have lin := span_of_linear (unit_vectors f n); have := span_rows (unit_vectors f n).
rewrite all_map => /allP units; apply/setP => x; rewrite inE [x]row_sum_delta.
apply: (big_ind (fun y => y \in _)) => [|y z|i _]; [exact: mem0 | exact: memD | apply: memZ => //].
by rewrite -vector_unit; apply: units; rewrite mem_iota /=.
Qed.

Lemma dual_span rows y : (y \in dual (span_of rows)) = all (fun r => dot (v r) y == 0) rows.
Proof.
have lin := kernel_linear (linearT F n) (scalar_dot y).
rewrite (@eq_all _ _ (fun r => v r \in kernel setT (dot^~ y))) => [|r]; last by rewrite !inE.
by rewrite -span_subE //; apply/dualP/subsetP => zero x /zero; rewrite !inE => /eqP.
Qed.

Section Cut.
Variables (g : packed f n -> nat) (G : 'rV[F]_n -> F).
Hypotheses (HG : scalar G) (small : forall r, (g r < q)%N) (gE : forall r, element F (g r) = G (v r)).

Lemma span_cancel r rows : span_of (map (cancel_with g r) rows)
  = [set - (G x / G (v r)) *: v r + x | x in span_of rows].
Proof.
pose P x := - (G x / G (v r)) *: v r + x.
have PE a x y : P (a *: x + y) = a *: P x + P y.
  by rewrite /P HG mulrDl opprD scalerDl addrACA scalerDr scalerA mulrN mulrA.
have vP x : v (cancel_with g r x) = P (v x).
  rewrite vector_plus !vector_times ?element_opposite ?element_conjugate ?digit_opposite_lt
    ?digit_conjugate_lt //.
  by rewrite scalerA !gE conjugateV mulrN.
rewrite -/(P @: _); elim: rows => [|s rows IH].
  by rewrite /= imset_set1 /P (scalar0 HG) mul0r oppr0 scale0r addr0.
apply/setP => z; apply/span_consP/imsetP; rewrite -/(map _ _) IH vP.
  by case=> a [_ /imsetP[x Sx ->] ->]; exists (a *: v s + x) => //; apply/span_consP; exists a, x.
by case=> _ /span_consP[a [x Sx ->]] ->; exists a, (P x); rewrite ?imset_f.
Qed.

Lemma span_cut rows : span_of (cut g rows) = kernel (span_of rows) G.
Proof.
elim: rows => [|r rows IH]; apply/setP => z.
  by rewrite !inE; case: eqP => // ->; rewrite (scalar0 HG) eqxx.
rewrite [cut _ _]/= eqnE -(element_eq0 F) // gE; have [r0|r0] := eqVneq (G (v r)) 0.
  apply/span_consP/kernelP; rewrite IH.
    case=> a [y /kernelP[Sy y0] ->]; rewrite HG r0 y0 mulr0 addr0.
    by split=> //; apply/span_consP; exists a, y.
  case=> /span_consP[a [y Sy ->]]; rewrite HG r0 mulr0 add0r => y0.
  by exists a, y => //; apply/kernelP.
rewrite span_cancel; apply/imsetP/kernelP => [[x Sx ->]|[/span_consP[a [y Sy ->]]]].
  by rewrite HG mulNr divfK // addNr; split=> //; apply/span_consP; do 2 eexists; first exact: Sx.
by rewrite HG addrC => /eqP; rewrite addr_eq0 => /eqP E; exists y; rewrite // E mulNr opprK mulfK.
Qed.

Lemma size_cut rows :
  (dimension (span_of rows) + size (cut g rows) = dimension (span_of (cut g rows)) + size rows)%N.
Proof.
have lin := span_of_linear rows; have linK := kernel_linear (linearT F n) HG.
have : (size (cut g rows) + ~~ (span_of rows \subset kernel setT G) = size rows)%N.
  rewrite span_subE //; elim: (rows) => //= r s IH; rewrite !inE -gE element_eq0 // eqnE.
  by case: eqP => _ /=; rewrite ?size_map ?addn1 // addSn IH.
move<-; rewrite span_cut; have [E|[u Su Gu]] := kernel_cases (span_of rows) G.
  rewrite E (_ : _ \subset _) ?addn0 // -E.
  by apply/subsetP => x; rewrite !inE => /andP[].
rewrite (dimension_kernel lin HG Su Gu) (_ : ~~ _) ?addn1 ?addnS //.
by apply/subsetPn; exists u; rewrite // !inE.
Qed.
End Cut.

Lemma span_orthogonal others rows :
  span_of (orthogonal_rows others rows) = span_of rows :&: dual (span_of others).
Proof.
apply/setP => x; rewrite in_setI dual_span; elim: others => [|r others IH] /=; first by rewrite andbT.
rewrite (span_cut (scalar_dot (v r))) => [|y|y]; rewrite ?packed_dotE ?(packed_dot_lt F) //.
by rewrite inE IH dot_eq0C andbAC andbA.
Qed.

Lemma size_orthogonal others rows : (dimension (span_of rows) + size (orthogonal_rows others rows)
  = dimension (span_of (orthogonal_rows others rows)) + size rows)%N.
Proof.
elim: others => //= r others; move: (orthogonal_rows _ _) => s.
have := size_cut (scalar_dot (v r)) (fun x => packed_dot_lt F x r) (fun x => packed_dotE F x r) s.
by move: (cut _ s) => t; do 3 move: (dimension _) => ?; lia.
Qed.

Lemma rank_ofE rows : rank_of rows = dimension (span_of rows).
Proof.
have := size_orthogonal (unit_vectors f n) rows; rewrite span_orthogonal span_units dualT.
by rewrite (setIidPr _) ?sub1set ?mem0 ?span_of_linear // dimension0 add0n /rank_of => <-;
  rewrite addnK.
Qed.

Lemma span_hull_rows rows : span_of (hull_rows rows) = hull (span_of rows).
Proof. exact: span_orthogonal. Qed.

Lemma size_hull_rows rows :
  dimension (span_of rows) = size rows -> size (hull_rows rows) = dimension (hull (span_of rows)).
Proof. by move=> E; have := size_orthogonal rows rows; rewrite span_hull_rows E addnC => /addIn. Qed.

Lemma span_dual_rows rows : span_of (dual_rows rows) = dual (span_of rows).
Proof. by rewrite span_orthogonal span_units setTI. Qed.
End Spans.

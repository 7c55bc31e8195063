(* The rule count over the larger fields: Lemma F7 of docs/specification/fields.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Neighbours.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Counting.
Variable f : field.
Local Notation q := (field_size f).

Fixpoint griesmer_length k d :=
  if k is k'.+1 then if d <= 1 then k else d + griesmer_length k' (d.-1 %/ q).+1 else 0.

(* The number of vectors in the next [count] shells after the one of this radius and size. *)
Fixpoint next_shells count n radius shell :=
  if count is count'.+1 then
    let next := (n - radius) * shell * q.-1 %/ radius.+1 in next + next_shells count' n radius.+1 next
  else 0.

(* Whether x is at least q^e, which may be too large to write down. *)
Fixpoint reaches_power e x := (0 < x) && if e is e'.+1 then reaches_power e' (x %/ q) else true.

Definition breaks_bound (b : bound) n k d :=
  match b with
  | Griesmer => n < griesmer_length k d
  | Spheres =>
      let length := n - ~~ odd d in
      let radius := minn (minn d.-1./2 length) (2 ^ 10) in
      [&& 0 < k, 0 < d & (length < k) || reaches_power (length - k) (next_shells radius length 0 1)]
  | Columns | Caps => false
  end.

Lemma next_shellsE count n r :
  next_shells count n r ('C(n, r) * q.-1 ^ r) = \sum_(i <- iota r.+1 count) 'C(n, i) * q.-1 ^ i.
Proof.
elim: count r => [|count IH] r /=; first by rewrite big_nil.
by rewrite mulnA -mul_bin_left -!mulnA mulKn // -expnSr big_cons IH.
Qed.

Lemma reaches_powerE e x : reaches_power e x = (q ^ e <= x).
Proof.
elim: e x => [|e IH] x /=; first exact: andbT.
rewrite IH leq_divRL ?size_gt0 // -expnSr; apply/andb_idl/leq_trans.
by rewrite expn_gt0 size_gt0.
Qed.

Variable F : gf f.

Lemma griesmer_bound n k d : has_linear F n k d -> griesmer_length k d <= n.
Proof.
elim: k n d => // k IH n d [h H] /=; case: (leqP d 1) => [_|d1]; first by have := code_room H; lia.
case: H => C /codeP[lin dim far] _; have [|v Cv v0] := dimension_gt0 lin; first by rewrite dim.
have Pv : (v \in C) && (v != 0%R) by rewrite Cv.
have [u /andP[Cu u0] least] := @arg_minnP _ v (fun x => (x \in C) && (x != 0%R)) weight Pv.
have HC : is_code C k.+1 (weight u) by apply/codeP; split=> // x Cx x0; rewrite least ?Cx.
have heavy := far u Cu u0; rewrite -(subnKC (weight_max u)) leq_add //.
apply/IH/(residual HC Cu u0) => //=.
by move: (weight u) heavy d1; clear; case: f => /=; lia.
Qed.

Lemma card_shell n r : #|[set x : 'rV[F]_n | weight x == r]| = 'C(n, r) * q.-1 ^ r.
Proof.
pose support_of (x : 'rV[F]_n) := [set i | x ord0 i != 0%R].
rewrite -sum1dep_card (partition_big support_of (fun A => #|A| == r)) //=.
rewrite -[n in 'C(n, _)]card_ord -card_draws -sum_nat_cond_const; apply: eq_bigr => A /eqP size.
rewrite -(card_gf F) -(cardC1 (0%R : F)) -[in RHS]size -(card_pffun_on (0%R : F)) -sum1_card.
rewrite (reindex (fun g : {ffun 'I_n -> F} => \row_i g i)%R) /=; last first.
  exists (fun x : 'rV[F]_n => [ffun i => x 0%R i]) => x _; [apply/ffunP | apply/rowP] => i.
    by rewrite ffunE mxE.
  by rewrite mxE ffunE.
apply: eq_bigl => g; rewrite andb_idl => [|/eqP E]; last by rewrite -size -E.
apply/eqP/familyP => [<- i|on]; first by rewrite /= inE mxE; case: eqP => [->|/eqP] /=; rewrite inE.
by apply/setP => i; rewrite inE mxE; move: (on i) => /=; case: ifP => _ => [|/eqP->]; rewrite ?eqxx.
Qed.

Lemma sphere_packing n k t : has_linear F n k t.*2.+1 -> q ^ k * (next_shells t n 0 1).+1 <= q ^ n.
Proof.
case=> h [C /codeP[lin <- far] _]; pose B r := [set x : 'rV[F]_n | weight x <= r].
have -> : (next_shells t n 0 1).+1 = #|B t|.
  have := next_shellsE t n 0; rewrite bin0 => ->; elim: (t) => [|r IH].
    by rewrite big_nil -[LHS](cards1 (0%R : 'rV[F]_n)); apply: eq_card => x;
      rewrite !inE leqn0 weight_eq0.
  rewrite -[r.+1]addn1 iotaD big_cat big_seq1 -addSn IH addn1 -card_shell -(cardsID (B r) (B r.+1)).
  by congr addn; apply: eq_card => x; rewrite !inE; move: (weight x); clear; lia.
have inj : {in setX C (B t) &, injective (fun z => z.1 + z.2)%R}.
  move=> [x a] [y b]; rewrite !inE /= => /andP[Cx small] /andP[Cy small'] E.
  suff same : x = y by move: E; rewrite same => /addrI->.
  apply/subr0_eq/eqP/negPn/negP => /(far _ (memB lin Cx Cy)); apply/negP; rewrite -leqNgt -addnn.
  rewrite -[x](addrK a) E addrC !addrA addNr add0r (leq_trans (weightD _ _)) //.
  by rewrite weightN leq_add.
by rewrite -card_linear // -cardsX -(card_in_imset inj) (leq_trans (max_card _)) // card_mx card_gf mul1n.
Qed.

Theorem breaks_bound_sound b n k d : has_linear F n k d -> ~~ breaks_bound b n k d.
Proof.
move=> H; case: b => //; rewrite /breaks_bound; first by rewrite -leqNgt griesmer_bound.
apply/and3P => -[k0 d0]; set length := n - _; set t := minn _ _; apply/negP.
have small : t <= d.-1./2 by rewrite /t -minnA geq_minl.
have {}H : has_linear F length k t.*2.+1.
  by apply: linear_absorbs H; rewrite ?k0 //= /length; move: (t) small; clear -d0; lia.
have kn : k <= length by case: H => h /code_room[_]; apply/leq_trans/leq_addr.
rewrite ltnNge kn reaches_powerE -ltnNge -(@leq_pmul2l (q ^ k)) ?expn_gt0 ?size_gt0 //.
by rewrite -expnD subnKC // sphere_packing.
Qed.
End Counting.

(* The bound of Davydov and Tombak: Lemma E13 of docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Bits Shorten CheckColumns.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Fixpoint independence (adjacent : rel nat) fuel vertices :=
  if (fuel, vertices) is (fuel.+1, v :: rest) then
    maxn (independence adjacent fuel rest)
         (independence adjacent fuel [seq u <- rest | ~~ adjacent v u]).+1
  else size vertices.

Lemma independenceP (adjacent : rel nat) (P : pred nat) fuel vertices :
  (forall u v, P u -> P v -> ~~ adjacent u v) ->
  count P vertices <= independence adjacent fuel vertices.
Proof.
move=> apart; elim: fuel vertices => [|fuel IH] vertices; first exact: count_size.
case: vertices => //= v rest; rewrite leq_max; case Pv: (P v); last by rewrite IH.
apply/orP; right; rewrite ltnS (leq_trans _ (IH _)) // count_filter.
by apply: sub_count => u Pu; rewrite /= Pu apart.
Qed.

Definition clebsch u v := (xor u v == 15) || has (fun i => xor u v == 2 ^ i) (iota 0 4).

Lemma clebsch_independence : independence clebsch 16 (iota 0 16) = 5.
Proof. by vm_compute. Qed.

Section Cap.
Variables (r : nat) (A : {set word r}).

Lemma translates_bound (offset : nat -> word r) vertices most :
  (forall x, count (fun u => (x + offset u)%R \in A) vertices <= most) ->
  size vertices * #|A| <= most * 2 ^ r.
Proof.
move=> few; rewrite -card_words [leqRHS]mulnC -[leqRHS]sum_nat_const.
apply: leq_trans (leq_sum _ (fun x _ => few x)); under eq_bigr do rewrite -sum1_count big_mkcond.
rewrite exchange_big /= -sum1_size big_distrl /=; apply: leq_sum => u _.
by rewrite mul1n -sum1_card big_mkcond (reindex_inj (addIr (offset u))).
Qed.

Definition is_secant z := [exists y in A, (y + z)%R \in A].

Lemma clebsch_bound (a : nat -> word r) : (forall i, i < 4 -> ~~ is_secant (a i)) ->
  ~~ is_secant (\sum_(i < 4) a i)%R -> 16 * #|A| <= 5 * 2 ^ r.
Proof.
move=> single whole; pose offset u := (\sum_(i < 4) a i *+ bit u i)%R.
apply: (@translates_bound offset (iota 0 16)) => x; rewrite -[leqRHS]clebsch_independence.
apply: independenceP => u v Au Av; have : is_secant (offset (xor u v)).
  apply/exists_inP; exists (x + offset u)%R; rewrite // -addrA -big_split /=.
  rewrite (eq_bigr (fun i : 'I_4 => a i *+ bit v i)%R) // => i _.
  by rewrite bit_xor; do 2 case: bit; rewrite ?addr0 ?add0r ?addxx.
apply: contraL => /orP[/eqP->|/hasP[i]].
  by rewrite /offset (eq_bigr (fun i : 'I_4 => a i)) // => -[[|[|[|[|]]]]] // ? _; rewrite bitE.
rewrite mem_iota => /= i4 /eqP->; rewrite /offset (bigD1 (Ordinal i4)) //= big1 => [|j].
  by rewrite bit_exp eqxx addr0 single.
by rewrite bit_exp eq_sym -val_eqE => /negbTE->.
Qed.

Definition is_odd_cycle (s : seq (word r)) :=
  [&& all (mem A) s, odd (size s) & (\sum_(a <- s) a == 0)%R].

(* If four terms of an odd cycle add up to the sum of two points, there is a shorter one. So the
   Clebsch graph serves for every length of the shortest. *)
Lemma cap_bound s : (forall s, is_odd_cycle s -> 4 <= size s) -> is_odd_cycle s ->
  16 * #|A| <= 5 * 2 ^ r.
Proof.
move=> long; have [m] := ubnP (size s); elim: m s => // m IH s short cycle.
have := long s cycle; case/and3P: cycle => inside parity /eqP zero big.
have [/exists_inP[y Ay Az]|whole] := boolP (is_secant (\sum_(i < 4) s`_i)%R).
  apply: (IH [:: y, y + \sum_(i < 4) s`_i & drop 4 s]%R); first by rewrite /= size_drop; lia.
  rewrite /is_odd_cycle /= Ay Az -[X in _ == X]zero.
  case: (s) big inside parity => [|a [|b [|c [|e t]]]] //= _ /and5P[_ _ _ _].
  by rewrite drop0 !negbK !big_cons !big_ord_recl big_ord0 !addrA addxx add0r addr0 eqxx => -> ->.
apply: clebsch_bound whole => i i4; apply/exists_inP => -[y Ay Az].
suff /long : is_odd_cycle [:: y; s`_i; y + s`_i]%R by [].
rewrite /is_odd_cycle /= Ay Az [_ \in A](all_nthP _ inside) ?(leq_trans i4) //.
by rewrite !big_cons big_nil addr0 addrA addxx eqxx.
Qed.
End Cap.

(* Lemma E13. *)
Lemma caps_bound n (C : {set word n}) k : is_code C k 4 -> ~~ is_even C -> 16 * n <= 5 * 2 ^ (n - k).
Proof.
case/and3P => lin /eqP/(has_checks lin)[H _ ->] /distanceP far /forall_inPn[x Cx /negbNE oddx].
pose column j := row j H^T%R; pose A := [set column j | j : 'I_n].
have {1}<- : #|A| = n.
  rewrite card_imset ?card_ord //; apply/columns_distinct/distanceP => y Cy /(far y Cy).
  exact: ltnW.
apply: (@cap_bound _ A [seq column j | j in supp x]) => [s /and3P[inside parity zero]|].
  have [y [E le same]] : exists y,
      [/\ (y *m H^T = \sum_(a <- s) a)%R, weight y <= size s & odd (weight y) = odd (size s)].
    elim: (s) inside => [_|_ t IH /andP[/imsetP[j _ ->] /IH[y [E le same]]]].
      by exists 0%R; rewrite mul0mx big_nil weight0.
    exists (delta_mx 0 j + y)%R; rewrite mulmxDl -rowE E big_cons odd_weightD weight_unit same.
    by rewrite (leq_trans (weight_leD _ _)) ?weight_unit.
  apply: leq_trans (far y _ _) le; first by rewrite mem_checked E.
  by apply: contraTneq parity => y0; rewrite -same y0 weight0.
apply/and3P; split; [by apply/allP => _ /mapP[j _ ->]; apply: imset_f | by rewrite size_image |].
move: Cx; rewrite mem_checked mulmx_sum_row big_image => /eqP E; rewrite -[X in _ == X]E big_mkcond.
by apply/eqP/eq_bigr => j _; rewrite inE; case: (F2P (x 0 j)%R) => ->; rewrite ?scale0r ?scale1r.
Qed.

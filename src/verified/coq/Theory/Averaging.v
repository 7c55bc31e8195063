(* Some image of a word under the powers of a permutation has few ones on a given set: the first
   half of Lemma E15 of docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Averaging.
Variables (T : eqType) (f : T -> T) (P : pred T).

Lemma count_traject i m : count P (traject f i m) = \sum_(j < m) P (iter j f i).
Proof.
elim: m => [|m IH]; first by rewrite big_ord0.
by rewrite trajectSr -cats1 count_cat big_ord_recr IH /= addn0.
Qed.

Lemma count_periods i period c :
  iter period f i = i -> count P (traject f i (c * period)) = c * count P (traject f i period).
Proof. by move=> back; elim: c => // c IH; rewrite !mulSn trajectD count_cat back IH. Qed.

Lemma sparse_image (points : seq T) (period : T -> nat) t :
  {in points, forall i, iter (period i) f i = i /\
     size points * count P (traject f i (period i)) < t.+1 * period i} ->
  exists j, count (fun i => P (iter j f i)) points <= t.
Proof.
move=> sparse; have [/size0nil->|some] := posnP (size points); first by exists 0.
pose m := \prod_(i <- points) period i.
have m0 : 0 < m.
  by rewrite /m big_seq prodn_cond_gt0 // => i /sparse[_]; case: (period i); rewrite ?muln0.
have each i : i \in points -> size points * (\sum_(j < m) P (iter j f i)) < t.+1 * m.
  move=> Hi; have [back few] := sparse i Hi; move: m0; rewrite -count_traject /m (big_rem i) //=.
  rewrite [period i * _]mulnC count_periods // muln_gt0 => /andP[c0 _].
  by rewrite mulnCA [t.+1 * _]mulnCA ltn_pmul2l.
have [/existsP[j]|/existsPn many] :=
    boolP [exists j : 'I_m, count (fun i => P (iter j f i)) points <= t].
  by exists j.
have lower : m * t.+1 <= \sum_(i <- points) \sum_(j < m) P (iter j f i).
  rewrite exchange_big -[m in m * _]card_ord -sum_nat_const; apply: leq_sum => j _.
  by have := many j; rewrite -ltnNge -sumn_count sumnE big_map.
have : \sum_(i <- points) (size points * (\sum_(j < m) P (iter j f i)) + 1) <=
    \sum_(i <- points) (1 * (t.+1 * m)).
  by rewrite !big_seq; apply: leq_sum => i /each; rewrite addn1 mul1n.
rewrite big_split -big_distrr -big_distrl /= sum1_size -mulnSr leq_pmul2l //.
by rewrite mulnC ltnNge lower.
Qed.
End Averaging.

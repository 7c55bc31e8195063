(* Numbers as sets of positions, the sums of some rows, and the sorted patterns on a set. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits Search Twins.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition low_bits r := (2 ^ r).-1.
Definition without x y := xor x (meet x y).
Definition union x y := xor x (without y x).

Lemma bit_low r i : bit (low_bits r) i = (i < r).
Proof.
elim: r i => [|r IH] i; first exact: bit0.
have -> : low_bits r.+1 = true + (low_bits r).*2.
  by rewrite /low_bits expnS; have := expn_gt0 2 r; lia.
by case: i => [|i]; rewrite -?bit_half ?half_bit_double ?IH // bitE divn1 /= odd_double.
Qed.

Lemma low_bits_lt r : low_bits r < 2 ^ r.
Proof. by rewrite ltn_predL expn_gt0. Qed.

Lemma ones_low_bits r : ones (low_bits r) = r.
Proof.
rewrite (onesE (low_bits_lt r)) -[RHS](size_iota 0); apply/eqP; rewrite -all_count.
by apply/allP => i; rewrite mem_iota bit_low.
Qed.

Lemma bit_without x y i : bit (without x y) i = bit x i && ~~ bit y i.
Proof. by rewrite bit_xor bit_meet; do 2 case: bit. Qed.

Lemma bit_union x y i : bit (union x y) i = bit x i || bit y i.
Proof. by rewrite bit_xor bit_without; do 2 case: bit. Qed.

Definition bitsE := (bit_union, bit_without, bit_meet, bit_xor, bit0).

(* An inequality between sums of weights holds if it holds at each position. *)
Lemma ones_leq (a b : seq nat) :
  (forall i, count (bit^~ i) a <= count (bit^~ i) b) -> sumn (map ones a) <= sumn (map ones b).
Proof.
have E n s : sumn s <= n -> sumn (map ones s) = \sum_(i <- iota 0 n) count (bit^~ i) s.
  elim: s => /= [|x s IH] le; first by rewrite big1.
  rewrite big_split -IH /= ?(@onesE n); [| apply: leq_ltn_trans (ltn_expl n _) |]; try lia.
  by rewrite -sum1_count big_mkcond.
by move=> H; rewrite !(E (sumn a + sumn b)) ?leq_addr ?leq_addl // leq_sum.
Qed.

Fixpoint all_sums (rows : seq nat) :=
  if rows is x :: rest then let sums := all_sums rest in sums ++ map (xor x) sums else [:: 0].

Lemma all_sums_subseq rows u : u \in all_sums rows -> exists2 s, subseq s rows & u = xsum s.
Proof.
elim: rows u => [u /[!inE] /eqP->|x rows IH u]; first by exists [::].
rewrite [all_sums _]/= mem_cat => /orP[/IH[s sub ->]|/mapP[_ /IH[s sub ->] ->]].
  by exists s => //; apply: subseq_trans sub (subseq_cons _ _).
by exists (x :: s); rewrite /= ?eqxx.
Qed.

Lemma all_sums0 rows : 0 \in all_sums rows.
Proof. by elim: rows => //= x rows H; rewrite mem_cat H. Qed.

Lemma all_sums_xor rows : {in all_sums rows &, forall u v, xor u v \in all_sums rows}.
Proof.
elim: rows => /= [_ _ /[!inE] /eqP-> /eqP->|x rows IH u v]; first by rewrite xor0.
rewrite !mem_cat => /orP[Hu|/mapP[{}u Hu ->]] /orP[Hv|/mapP[{}v Hv ->]].
- by rewrite IH.
- by rewrite xorA (xorC u) -xorA map_f ?orbT ?IH.
- by rewrite -xorA map_f ?orbT ?IH.
by rewrite xorA (xorC _ x) xorA xorxx (xorC 0) xor0 IH.
Qed.

Lemma is_sortedP twins x :
  reflect (forall i, bit twins i -> bit x i.+1 -> bit x i) (is_sorted twins x).
Proof.
apply: (iffP eqnP) => [E i|H].
  by move/(congr1 (bit^~ i)): E; rewrite !bitsE bit_half; do 3 case: bit.
apply: bit_inj => i; rewrite !bitsE bit_half.
by case: (bit twins i) (bit x i.+1) (H i) => -[] // ->.
Qed.

Fixpoint sorted_patterns twins places r :=
  if r is i.+1 then
    let lower := sorted_patterns twins places i in
    if bit places i then lower ++ filter (is_sorted twins) (map (xor (2 ^ i)) lower) else lower
  else [:: 0].

Lemma mem_sorted_patterns twins places r x :
  (forall i, bit x i -> (i < r) && bit places i) -> is_sorted twins x ->
  x \in sorted_patterns twins places r.
Proof.
elim: r x => [|r IH] x inside sorted /=.
  by rewrite inE; apply/eqP/bit_inj => i; rewrite bit0; apply/negP => /inside.
have lower i : bit x i -> r != i -> (i < r) && bit places i by move/inside; lia.
case top: (bit x r); last first.
  suff Hx : x \in sorted_patterns twins places r by case: ifP; rewrite ?mem_cat Hx.
  by apply: IH => // i Hi; apply: lower => //; apply: contraFneq top => ->.
have /andP[_ ->] := inside r top; rewrite mem_cat mem_filter sorted; apply/orP; right.
have rest i : bit (xor (2 ^ r) x) i = bit x i && (r != i).
  by rewrite bit_xor bit_exp; case: eqP => [<-|]; rewrite ?top ?andbT.
apply/mapP; exists (xor (2 ^ r) x); last by rewrite xorA xorxx xorC xor0.
apply: IH => [i|]; first by rewrite rest => /andP[]; apply: lower.
apply/is_sortedP => i /(is_sortedP _ _ sorted) H; rewrite !rest => /andP[Hi _].
by rewrite H //; have := inside _ Hi; lia.
Qed.

Lemma sorted_pattern_of twins places r x :
  x < 2 ^ r -> is_sorted twins x -> meet x places \in sorted_patterns (meet twins places) places r.
Proof.
move=> /bitsP small /is_sortedP sorted; apply: mem_sorted_patterns => [i|].
  by rewrite bit_meet; case: ltnP => [_ /andP[] //|/small->].
by apply/is_sortedP => i; rewrite !bit_meet => /andP[Hi ->] /andP[/sorted->].
Qed.

(* The least position in a set that is not empty. It only guides choices, so nothing is proved. *)
Definition lowest x := (ones (xor x x.-1)).-1.

(* The element of least cost, or [best] if none costs less than [bound]. *)
Fixpoint cheapest T (cost : T -> nat) (best : T) (bound : nat) (s : seq T) :=
  if s is x :: rest then
    let c := cost x in if c < bound then cheapest cost x c rest else cheapest cost best bound rest
  else best.

Lemma cheapest_in (T : eqType) cost (best : T) bound s : cheapest cost best bound s \in best :: s.
Proof.
elim: s best bound => /= [|x s IH] best bound; first exact: mem_head.
case: ifP => _; first by rewrite inE IH orbT.
by have := IH best bound; rewrite !inE orbCA => ->; rewrite orbT.
Qed.

(* The weights of the words that have few ones on an information set, by a loop that is quick after
   extraction. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Bits Rank Distance.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition select (columns : seq nat) x := pack (map (bit x) columns).

(* A row is its columns other than pivots, in two parts. Up to 62 columns make a machine integer. *)
Definition halves free x := (select (take 62 free) x, select (drop 62 free) x).

(* The innermost loop. The low part alone is nearly always heavy enough. *)
Fixpoint each_heavy d low high (rows : seq (nat * nat)) :=
  if rows is (a, b) :: rows then
    let first := ones (xor low a) in
    if (d <= first) || (d <= first + ones (xor high b)) then each_heavy d low high rows else false
  else true.

(* Whether the weight stays d when from 1 to more + 1 rows are added. Each row after the first brings
   a pivot. *)
Fixpoint sums_heavy d more low high (rows : seq (nat * nat)) :=
  if eqn more 0 then each_heavy d low high rows
  else if rows is (a, b) :: rows then
    let low' := xor low a in let high' := xor high b in
    [&& d <= ones low' + ones high', sums_heavy d.-1 more.-1 low' high' rows
      & sums_heavy d more low high rows]
  else true.

Definition check_few_pivots n d t (b : basis) free :=
  let: Basis columns rows := b in
  [&& perm_eq (columns ++ free) (iota 0 n), eqn (size rows) (size columns), is_systematic columns rows
    & eqn t 0 || sums_heavy d.-1 t.-1 0 0 (map (halves free) rows)].

Lemma bit_select columns x i : bit (select columns x) i = (i < size columns) && bit x (nth 0 columns i).
Proof. by rewrite bit_pack; case: ltnP => H; [rewrite (nth_map 0) | rewrite nth_default ?size_map]. Qed.

Lemma select_xor columns x y : select columns (xor x y) = xor (select columns x) (select columns y).
Proof. by apply: bit_inj => i; rewrite bit_xor !bit_select bit_xor; case: ltnP. Qed.

Lemma select0 columns : select columns 0 = 0.
Proof. by apply: bit_inj => i; rewrite bit_select !bit0 andbF. Qed.

Lemma select_lt columns x : select columns x < 2 ^ size columns.
Proof. by apply/bitsP => i le; rewrite bit_select ltnNge le. Qed.

Lemma ones_select columns x : ones (select columns x) = count (bit x) columns.
Proof.
rewrite (onesE (select_lt _ _)) -[in RHS](mkseq_nth 0 columns) count_map.
by apply: eq_in_count => i; rewrite mem_iota bit_select => /andP[_ ->].
Qed.

Lemma sums_heavy_cons d more low high a b rows : sums_heavy d more low high ((a, b) :: rows) ->
  [/\ d <= ones (xor low a) + ones (xor high b), sums_heavy d more low high rows
    & 0 < more -> sums_heavy d.-1 more.-1 (xor low a) (xor high b) rows].
Proof.
case: more => [|more] /=; last by case/and3P.
by case: ifP => // now later; split=> //; [lia | case: rows later].
Qed.

Lemma sums_heavyP free d more x rows chosen :
  sums_heavy d more (halves free x).1 (halves free x).2 (map (halves free) rows) ->
  size chosen = size rows -> 0 < count id chosen <= more.+1 ->
  d < count (bit (xor x (sum_of chosen rows))) free + count id chosen.
Proof.
elim: rows chosen d more x => [|r rows IH] [|b chosen] // d more x /sums_heavy_cons[].
rewrite -!select_xor !ones_select -count_cat cat_take_drop => now later deeper [len].
case: b => /=; last exact: IH later len.
rewrite xorA add1n ltnS; have [none _|some few] := posnP (count id chosen).
  by rewrite sum_of_none // none xor0 addn1.
have := IH chosen _ _ _ (deeper (leq_trans some few)) len; rewrite some.
by move: (count (bit _) _) (count id _) few some; clear; lia.
Qed.

Lemma check_few_pivots_sound n d t b free x : check_few_pivots n d t b free ->
  all (fun r => r < 2 ^ n) (basis_rows b) -> x < 2 ^ n -> word_of n x \in code_of n (basis_rows b) ->
  0 < ones x -> count (bit x) (pivots b) <= t -> d <= ones x.
Proof.
case: b => columns rows /= /and4P[/permP split /eqnP square systematic heavy] small xn.
case/code_of_sum => chosen len /(word_of_inj xn (sum_of_lt _ small)) E x0 few.
have := systematic_count systematic len; rewrite -E square subnn addn0 => shown.
have some : 0 < count id chosen.
  by rewrite lt0n; apply: contraTneq x0 => /(sum_of_none rows); rewrite -E => ->; rewrite (@onesE 0).
case: t heavy few => [_|t /= heavy few]; first by lia.
have := @sums_heavyP free d.-1 t 0 rows chosen.
rewrite /= !select0 xorC xor0 -E some (leq_trans shown few).
move/(_ heavy len isT); rewrite (onesE xn) -split count_cat.
by move: shown; move: (count _ free) (count _ columns) (count _ chosen); clear; lia.
Qed.

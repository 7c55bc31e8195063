(* The rule shifts: a code that a permutation keeps, by Lemma E15 of
   docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Bits Rank Distance Kinds FewPivots Averaging Witness Member.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Coordinate i of an image is coordinate [nth 0 sources i] of the word. The orbit of i has the length
   [nth 0 periods i], or one that divides it. *)
Definition check_invariant n d sources periods (b : basis) free :=
  let: Basis columns rows := b in
  let target := get (tabulate n (index^~ sources)) in
  let is_pivot := get (tabulate n (fun i => i \in columns)) in
  let light := d.-1 - (~~ odd d && all (fun row => ~~ odd (ones row)) rows) in
  let period i := nth 0 periods i in
  let share i := light * count is_pivot (traject target i (period i)) %/ period i in
  [&& perm_eq sources (iota 0 n),
      all (fun i => (0 < period i) && eqn (iter (period i) target i) i) (iota 0 n),
      eqn (rank n rows) (rank n (rows ++ map (select sources) rows))
    & check_few_pivots n d (foldr maxn 0 (map share (iota 0 n))) b free].

(* The plan. Nothing is proved of it, since check_invariant tests what it finds. *)

(* Each row lacks the highest ones of the rows before it, so one pass reduces a word. *)
Fixpoint spin fuel sources rows x :=
  if fuel is fuel.+1 then
    let row := foldl (fun x row => minn x (xor x row)) x rows in
    if eqn row 0 then rows else spin fuel sources (rcons rows row) (select sources row)
  else rows.

(* The blocks take turns, so that each gets a like share of the pivots. *)
Definition spread_columns (blocks : seq (seq nat)) :=
  let places := [seq (c, (index c block).+1, size block) | block <- blocks, c <- block] in
  [seq place.1.1 | place <- sort (fun a b => a.1.2 * b.2 <= b.1.2 * a.2) places].

Definition check_shifts (g : kind) cycles generators :=
  let n := fn g in
  let blocks := reshape cycles (iota 0 n) in
  let sources := flatten (map (rotr 1) blocks) in
  let periods := [seq size block | block <- blocks, _ <- block] in
  let spun := foldl (spin n sources) [::] generators in
  let: (b, free) := eliminate (spread_columns blocks) [::] [::] spun [::] in
  [&& dual_distance g <= 1, check_conditions g (basis_rows b)
    & check_invariant n (fd g) sources periods b free].

Section Invariant.
Variables (n : nat) (sources rows : seq nat).
Hypothesis permutes : perm_eq sources (iota 0 n).
Hypothesis kept : rank n rows = rank n (rows ++ map (select sources) rows).
Local Notation C := (code_of n rows).
Local Notation support x := (filter (bit x) (iota 0 n)).
Local Notation source := (nth 0 sources).

Let size_sources : size sources = n. Proof. by rewrite (perm_size permutes) size_iota. Qed.

Let source_lt i : i < n -> source i < n.
Proof. by rewrite -{1}size_sources => /(mem_nth 0); rewrite (perm_mem permutes) mem_iota. Qed.

Lemma select_in_code x : x < 2 ^ n -> word_of n x \in C -> word_of n (select sources x) \in C.
Proof.
move=> xn /code_of_sum[chosen _ E]; apply: (subsetP (rank_cat_sub kept)).
have -> : word_of n (select sources x) = word_of n (select sources (sum_of chosen rows)).
  apply/rowP => i; rewrite !mxE !bit_select size_sources ltn_ord /=.
  by move/rowP/(_ (Ordinal (source_lt (ltn_ord i)))): E; rewrite !mxE.
have /is_linearP[zero add] := span_linear (matrix_of n (map (select sources) rows)).
elim: mask (@mem_mask _ ^~ chosen ^~ rows) => [|r s IH] inside /=; first by rewrite select0 word_of0.
rewrite select_xor word_of_xor add ?IH ?mem_code_of ?map_f ?inside ?mem_head // => y Hy.
by rewrite inside // inE Hy orbT.
Qed.

Lemma images_in_code x j : x < 2 ^ n -> word_of n x \in C -> exists y,
  [/\ y < 2 ^ n, word_of n y \in C
    & forall P, count P (support y) = count (fun i => P (iter j (index^~ sources) i)) (support x)].
Proof.
move=> xn Cx; elim: j => [|j [y [yn Cy moved]]]; first by exists x.
exists (select sources y); split=> [||P]; rewrite ?select_in_code //.
  by rewrite -size_sources select_lt.
rewrite -(moved (fun i => P (index i sources))) !count_filter -[RHS](permP permutes).
rewrite -[X in _ = count _ X](mkseq_nth 0) count_map size_sources; apply: eq_in_count => i.
rewrite mem_iota /= bit_select => Hi; rewrite index_uniq ?size_sources ?Hi //.
by rewrite (perm_uniq permutes) iota_uniq.
Qed.
End Invariant.

(* Lemma E15. *)
Lemma check_invariant_sound n d sources periods b free : all (fun r => r < 2 ^ n) (basis_rows b) ->
  check_invariant n d sources periods b free -> distance_at_least (code_of n (basis_rows b)) d.
Proof.
case: b => columns rows small; rewrite /check_invariant !get_tabulate.
set light := _ - _; set t := foldr _ _ _; case/and4P => permutes /allP periodic /eqnP kept checked.
apply/distanceP => v; have [x xn ->] := word_of_onto v; move=> /= Cx.
rewrite -weight_eq0 -lt0n weight_word_of // => x0; rewrite leqNgt; apply/negP => short.
have weightE y : y < 2 ^ n -> ones y = size (filter (bit y) (iota 0 n)).
  by rewrite size_filter; apply: onesE.
have le : ones x <= light.
  rewrite /light -(even_code_of small).
  case: (boolP (is_even _)) => [/forall_inP/(_ _ Cx)|_]; last by lia.
  by rewrite weight_word_of //; lia.
have [i|j few] := @sparse_image _ (index^~ sources) (fun i => i \in columns)
    (filter (bit x) (iota 0 n)) (nth 0 periods) t.
  rewrite mem_filter -weightE // => /andP[_ Hi]; have /andP[pos /eqnP back] := periodic i Hi.
  split=> //; apply: leq_ltn_trans (leq_mul le (leqnn _)) _.
  by rewrite -ltn_divLR // ltnS /t foldrE big_map (big_rem i) //= leq_maxl.
have [y [yn Cy moved]] := images_in_code permutes kept j xn Cx.
have same : ones y = ones x by rewrite !weightE // -!count_predT moved.
move: short; rewrite ltnNge -same (check_few_pivots_sound checked) ?same //=.
apply: leq_trans few; rewrite -(moved (fun i => i \in columns)) -!size_filter.
case/and4P: checked => split _ _ _; have := perm_uniq split.
rewrite iota_uniq cat_uniq => /andP[distinct _].
apply: uniq_leq_size (filter_uniq _ distinct) _ => i.
by rewrite !mem_filter -(perm_mem split) mem_cat => /andP[-> ->].
Qed.

Theorem check_shifts_sound (g : kind) cycles generators : check_shifts g cycles generators -> occurs g.
Proof.
rewrite /check_shifts; case: eliminate => b free /and3P[e1 conditions invariant].
have /and3P[/and4P[_ small _ _] _ _] := conditions; exists (code_of (fn g) (basis_rows b)).
exact: check_conditions_sound conditions (check_invariant_sound small invariant) (distance_le1 _ e1).
Qed.

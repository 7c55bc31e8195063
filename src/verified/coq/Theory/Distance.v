(* The minimum distance from sums of few rows, after Brouwer and Zimmermann: Lemma 7 of
   docs/specification/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Bits Rank.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The i-th of the pivots is 1 in the i-th row alone. *)
Record basis := Basis { pivots : seq nat; basis_rows : seq nat }.

Fixpoint is_systematic (columns rows : seq nat) :=
  match columns, rows with
  | c :: columns, r :: rows =>
      [&& bit r c, ~~ has (bit^~ c) rows, ~~ has (bit r) columns & is_systematic columns rows]
  | _, _ => nilp columns
  end.

(* Whether the sum keeps weight d when from 1 to more + 1 of the rows are added to it. *)
Fixpoint stays_heavy d more sum (rows : seq nat) :=
  if rows is r :: rows then
    let x := xor sum r in
    [&& d <= ones x, eqn more 0 || stays_heavy d more.-1 x rows & stays_heavy d more sum rows]
  else true.

(* The least weight of a word that is a sum of more than t rows of each basis. *)
Definition unseen_weight t bases :=
  sumn [seq t.+1 - (size (basis_rows b) - size (pivots b)) | b <- bases].

Definition check_basis n d t rows b :=
  let: Basis columns others := b in
  [&& all (fun r => r < 2 ^ n) others, eqn (rank n others) (rank n (others ++ rows)),
      is_systematic columns others & eqn t 0 || stays_heavy d t.-1 0 others].

Definition check_bases n d t rows bases :=
  let columns := flatten (map pivots bases) in
  [&& uniq columns, all (fun c => c < n) columns,
      has (fun b => size (basis_rows b) <= t) bases || (d <= unseen_weight t bases)
    & all (check_basis n d t rows) bases].

Notation sum_of chosen rows := (foldr xor 0 (mask chosen rows)).

Lemma code_of_sum n rows x : x \in code_of n rows ->
  exists2 chosen, size chosen = size rows & x = word_of n (sum_of chosen rows).
Proof.
elim: rows x => [|r rows IH] x; rewrite inE.
  by rewrite [matrix_of _ _]flatmx0 => /submx0null->; exists [::]; rewrite ?word_of0.
rewrite matrix_of_cons => /sub_addsmxP[[a u] /= ->].
have [|chosen len ->] := IH (u *m matrix_of n rows)%R; first by rewrite inE submxMl.
rewrite [a]mx11_scalar mul_scalar_mx; case: (F2P (a 0 0)%R) => ->.
  by exists (false :: chosen); rewrite /= ?len // scale0r add0r.
by exists (true :: chosen); rewrite /= ?len // scale1r word_of_xor.
Qed.

Lemma sum_of_lt n chosen rows : all (fun r => r < 2 ^ n) rows -> sum_of chosen rows < 2 ^ n.
Proof.
move/(all_mask chosen); elim: mask => [|r s IH /andP[Hr /IH]]; first by rewrite expn_gt0.
exact: xor_lt.
Qed.

Lemma sum_of_none chosen rows : count id chosen = 0 -> sum_of chosen rows = 0.
Proof. by elim: chosen rows => // -[] // chosen IH [|r rows] //; apply: IH. Qed.

Lemma stays_heavyP d more sum rows chosen : stays_heavy d more sum rows ->
  size chosen = size rows -> 0 < count id chosen <= more.+1 ->
  d <= ones (xor sum (sum_of chosen rows)).
Proof.
elim: rows chosen more sum => [|r rows IH] [|b chosen] //= more sum /and3P[now deeper later] [len].
case: b => /=; last exact: IH.
rewrite xorA add1n ltnS; have [/sum_of_none->|some few] := posnP (count id chosen).
  by rewrite xor0.
by case: more few deeper {later} => [|more] few /=; [lia | move/IH; apply; rewrite ?some].
Qed.

Lemma systematic_count columns rows chosen :
  is_systematic columns rows -> size chosen = size rows ->
  count id chosen <= count (bit (sum_of chosen rows)) columns + (size rows - size columns).
Proof.
elim: columns rows chosen => [|c columns IH] rows chosen.
  by move=> _ <-; rewrite subn0 count_size.
case: rows chosen => // r rows [|b chosen] //= /and4P[rc column /hasPn row /IH le] [/le {}le].
have zero : bit (sum_of chosen rows) c = false.
  move: column; rewrite -all_predC => /(all_mask chosen).
  by elim: mask => [|x s IHs /andP[/negbTE xc /IHs]]; rewrite ?bit0 //= bit_xor xc.
rewrite subSS; case: b; rewrite /= ?bit_xor zero // rc -addnA leq_add2l.
by rewrite (@eq_in_count _ (bit (xor _ _)) (bit (sum_of chosen rows))) // => i /row/negbTE ri;
  rewrite bit_xor ri.
Qed.

Lemma rank_cat_sub n rows others :
  rank n others = rank n (others ++ rows) -> code_of n rows \subset code_of n others.
Proof.
move=> E; suff -> : code_of n others = code_of n (others ++ rows).
  by rewrite code_of_sub ?span_linear // => r Hr; rewrite mem_code_of // mem_cat Hr orbT.
apply/eqP; rewrite eqEcard !card_span -!rankE E leqnn andbT.
by rewrite code_of_sub ?span_linear // => r Hr; rewrite mem_code_of // mem_cat Hr.
Qed.

(* A light word is a sum of more than t rows, and most of them show at a pivot. *)
Lemma check_basis_light n d t rows b x : check_basis n d t rows b ->
  x < 2 ^ n -> word_of n x \in code_of n rows -> x != 0 -> ones x < d ->
  t < size (basis_rows b) /\
  t.+1 - (size (basis_rows b) - size (pivots b)) <= count (bit x) (pivots b).
Proof.
case: b => columns others /= /and4P[small /eqnP/rank_cat_sub/subsetP sub systematic heavy] xn.
case/sub/code_of_sum => chosen len /(word_of_inj xn (sum_of_lt _ small))-> nz light.
have some : 0 < count id chosen by rewrite lt0n; apply: contra_neq nz; apply: sum_of_none.
have many : t < count id chosen.
  case: t heavy => //= t heavy; rewrite ltnNge; apply: contraL light => few.
  by rewrite -leqNgt -[sum_of _ _]xor0 xorC (stays_heavyP heavy) ?some.
split; first by rewrite -len (leq_trans many) ?count_size.
by rewrite leq_subLR addnC (leq_trans many) ?systematic_count.
Qed.

(* Lemma 7. *)
Theorem check_bases_sound n d t rows bases :
  check_bases n d t rows bases -> distance_at_least (code_of n rows) d.
Proof.
case/and4P => disjoint /allP inside enough checked; apply/distanceP => v.
have [x xn ->] := word_of_onto v; move=> Cx nz; rewrite weight_word_of // leqNgt.
have x0 : x != 0 by apply: contra_neq nz => ->; apply: word_of0.
apply/negP => light.
have [/negbTE partial le] : ~~ has (fun b => size (basis_rows b) <= t) bases /\
    unseen_weight t bases <= count (bit x) (flatten (map pivots bases)).
  elim: bases checked {disjoint inside enough} => //= b bases IH /andP[Hb /IH[partial le]].
  have [big shown] := check_basis_light Hb xn Cx x0 light.
  by rewrite negb_or -ltnNge big count_cat leq_add.
move: enough; rewrite partial /= leqNgt (leq_ltn_trans (leq_trans le _) light) //.
rewrite (onesE xn) -!size_filter uniq_leq_size ?filter_uniq // => c.
by rewrite !mem_filter mem_iota => /andP[-> /inside].
Qed.

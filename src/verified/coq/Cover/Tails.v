(* The search for the tails of some rows on the support of a word of weight w: Lemma C5 of
   docs/specification/cover.md. The support is the first w coordinates. Each row keeps a list of the tails that
   fit those chosen so far, but only of the sorted ones, which at first are very few. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Bits Rank Equivalence Twins Masks Refine.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Tails.
Variables (f : family) (w : nat).
Local Notation n := (fn f).
Local Notation support := (low_bits w).

(* Words as their part on the support and their weight off it. The lightest refuse the most. *)
Definition limits_of (words : seq nat) :=
  sort (fun a b => a.2 <= b.2)
    [seq e <- [seq (meet z support, ones (without z support)) | z <- words] | 0 < e.2 < w].

Fixpoint keeps_distance (limits : seq (nat * nat)) tail :=
  if limits is (shift, off) :: rest then
    let on := ones (xor tail shift) in [&& on <= off, w <= on + off & keeps_distance rest tail]
  else true.

Definition hull_too_large chosen :=
  let rows := support :: chosen in
  let most := max_hull f + fk f in
  (most < (size rows).*2) && (most < hull_dimension n rows + rank n rows).

(* [None] if a row has no tail left. *)
Fixpoint narrow cuts y (pending : seq (nat * seq nat * seq (nat * nat))) :=
  if pending is (row, tails, limits) :: rest then
    let kept := refine (fun t => keeps_distance limits (xor t y)) cuts tails in
    if kept is [::] then None else omap (cons (row, kept)) (narrow cuts y rest)
  else Some [::].

Definition pending_of chosen row (open : seq (nat * seq nat)) :=
  let sums := all_sums chosen in [seq (e, limits_of (map (xor (xor e.1 row)) sums)) | e <- open].

Fixpoint no_tails fuel twins blocks chosen (open : seq (nat * seq nat)) :=
  hull_too_large chosen ||
  if (fuel, open) is (fuel'.+1, (row, tails) :: rest) then
    let pending := pending_of chosen row rest in
    all (fun y => (sort_twins w twins (xor y support) < y) ||
      if narrow (cuts_of w twins blocks y) y pending is Some open' then
        no_tails fuel' (split_twins twins y) (split_blocks y blocks) (xor row y :: chosen) open'
      else true) tails
  else false.

Definition first_tails row :=
  let limits := limits_of [:: row] in
  let has_parity t := if fparity f is Even then ~~ odd (ones (xor row t)) else true in
  [seq t <- sorted_patterns (all_twins w) support w.-1 | has_parity t && keeps_distance limits t].

Definition has_no_tails rows :=
  no_tails (size rows) (all_twins w) [:: support] [::] [seq (row, first_tails row) | row <- rows].

Variable rows : seq nat.
Hypothesis room : 0 < w <= n.
Hypothesis off_support : forall row i, row \in rows -> i < w -> bit row i = false.
Implicit Types (D : {set word n}) (chosen : seq nat).

Definition has_word D x := (x < 2 ^ n) && (word_of n x \in D).

Record glues D : Prop := Glues {
  glues_member : member f D;
  glues_far : distance_at_least D w;
  glues_support : has_word D support;
  glues_row : {in rows, forall row, exists2 t, t < 2 ^ w & has_word D (xor row t)} }.

Definition possible chosen := exists2 D, glues D & all (has_word D) chosen.

Lemma glues_linear D : glues D -> is_linear D.
Proof. by case=> /andP[/andP[]]. Qed.

Lemma has_word_xor D x y : glues D -> has_word D x -> has_word D y -> has_word D (xor x y).
Proof.
move/glues_linear => lin /andP[? ?] /andP[? ?].
by rewrite /has_word xor_lt // word_of_xor linear_add.
Qed.

Lemma has_word_sum D chosen u :
  glues D -> all (has_word D) chosen -> u \in all_sums chosen -> has_word D u.
Proof.
move=> HD; elim: chosen u => /= [u _ /[!inE] /eqP->|x chosen IH u /andP[Hx /IH {}IH]].
  by rewrite /has_word expn_gt0 word_of0 linear_has0 ?glues_linear.
by rewrite mem_cat => /orP[/IH //|/mapP[v /IH Hv ->]]; apply: has_word_xor.
Qed.

Lemma glues_weight D x : glues D -> has_word D x -> 0 < ones x -> w <= ones x.
Proof.
case=> _ /distanceP far _ _ /andP[small Dx]; rewrite -(weight_word_of small) lt0n weight_eq0.
exact: far.
Qed.

Lemma ones_split z t :
  t < 2 ^ w -> ones (xor z t) = ones (xor t (meet z support)) + ones (without z support).
Proof.
move/bitsP => small; pose parts := [:: xor t (meet z support); without z support].
have E i : count (bit^~ i) [:: xor z t] = count (bit^~ i) parts.
  rewrite /= !bitsE bit_low.
  by case: (ltnP i w) => [_|/small->]; case: (bit z i); case: (bit t i).
have := ones_leq (fun i => eq_leq (E i)); have := ones_leq (fun i => eq_leq (esym (E i))).
by rewrite /=; lia.
Qed.

Lemma keeps_distance_holds D words t :
  glues D -> t < 2 ^ w -> {in words, forall z, has_word D (xor z t)} ->
  keeps_distance (limits_of words) t.
Proof.
move=> HD small H; rewrite /limits_of; set limits := sort _ _.
suff : all (fun e => keeps_distance [:: e] t) limits.
  by elim: (limits) => //= -[shift off] l IH /andP[/and3P[-> -> _] /IH].
apply/allP => e; rewrite mem_sort mem_filter => /andP[+ /mapP[z /H Hz E]]; rewrite {e}E /=.
have := glues_weight HD Hz; have := glues_weight HD (has_word_xor HD Hz (glues_support HD)).
rewrite -(xorA z) (ones_split z small) (ones_split z (xor_lt small (low_bits_lt w))).
move: (ones (without z support)) => off; pose shift := meet z support.
have /(_ _)/wrap[i|] := @ones_leq [:: xor (xor t support) shift; xor t shift] [:: support].
  rewrite /= !bitsE bit_low.
  by case: (ltnP i w) => [_|/(bitsP _ _ small)->]; case: (bit z i); case: (bit t i).
by rewrite /= ones_low_bits /shift; lia.
Qed.

(* Lemma 1. *)
Lemma hull_too_large_sound chosen : possible chosen -> ~~ hull_too_large chosen.
Proof.
case=> D HD H; have lin := glues_linear HD; apply/nandP; right; rewrite -leqNgt.
have /allP {}H : all (has_word D) (support :: chosen) by rewrite /= glues_support.
rewrite hull_dimensionE -?dimension_code_of; last by apply/allP => x /H/andP[].
apply: leq_trans (hull_subcode_le lin (span_linear _) _) _.
  by apply: code_of_sub => // x /H/andP[].
have /and3P[/and3P[_ /eqP dim _] _] := glues_member HD; have := dimension_hull_le lin.
by rewrite dim leq_add2r /max_hull; case: fhull => // h; rewrite leq_min => -> ->.
Qed.

Lemma swap_tail i row t : row \in rows -> i.+1 < w -> swap i (xor row t) = xor row (swap i t).
Proof. by move=> Hr lt; rewrite swap_xor (@swap_same i row) // !off_support // ltnW. Qed.

Lemma possible_swap twins chosen row :
  twins_of w chosen twins -> row \in rows -> forall i t, bit twins i ->
  possible (xor row t :: chosen) -> possible (xor row (swap i t) :: chosen).
Proof.
move=> H Hr i t /H[lt same] [D [in_f far Hc tails] /andP[Ht /allP Hx]].
have lt' : i.+1 < n by lia.
have [p E] := swap_moves lt'; have moved x : has_word D x -> has_word (pull p D) (swap i x).
  by case/andP=> small Dx; rewrite /has_word swap_small // inE E swapK.
exists (pull p D); first split.
- by rewrite (member_equivalent (equivalent_pull p (equivalent_refl D))).
- by rewrite distance_pull.
- by rewrite -(@swap_same i support) ?moved // !bit_low lt ltnW.
- by move=> x /[dup] Hx' /tails[s small /moved]; exists (swap i s); rewrite ?swap_small -?swap_tail.
by rewrite /= -swap_tail ?moved //; apply/allP => x Cx; rewrite -(swap_same (same x Cx)) moved ?Hx.
Qed.

(* Lemma C5: the least tail that is possible will do. *)
Lemma least_tail twins chosen row :
  twins_of w chosen twins -> row \in rows -> possible chosen ->
  exists t, [/\ t < 2 ^ w.-1, is_sorted twins t, t <= sort_twins w twins (xor t support)
              & possible (xor row t :: chosen)].
Proof.
move=> H Hr [D HD Hx]; have swaps := possible_swap H Hr; have [t small Ht] := glues_row HD Hr.
have {D HD Hx Ht} : possible (xor row t :: chosen) by exists D; rewrite //= Ht.
elim/ltn_ind: t small => t IH small /(sorted_exists swaps)[y [Py sorted le]].
have {}IH s (lt : s < y) := IH s (leq_trans lt le) (ltn_trans (leq_trans lt le) small).
have other : possible (xor row (xor y support) :: chosen).
  by case: Py => D HD /andP[Hy Hx]; exists D; rewrite //= xorA has_word_xor ?glues_support.
case: (ltnP (sort_twins w twins (xor y support)) y) => [/IH|least].
  by apply; apply/(sort_twinsP swaps).
case: (ltnP y (2 ^ w.-1)) => [|top]; [by exists y | apply: IH other; apply: leq_trans (top)].
have /bitsP high := leq_ltn_trans le small.
have top_bit : bit y w.-1.
  apply: contraTT top => /negbTE E; rewrite -ltnNge; apply/bitsP => i.
  by rewrite leq_eqVlt => /predU1P[<- //|lt]; apply: high; lia.
apply/bitsP => i wi; rewrite bit_xor bit_low; case: ltnP => [lt|/high-> //].
by rewrite (_ : i = w.-1) ?top_bit //; lia.
Qed.

Definition lists_tails twins chosen (e : nat * seq nat) :=
  e.1 \in rows /\
  forall t, t < 2 ^ w.-1 -> is_sorted twins t -> possible (xor e.1 t :: chosen) -> t \in e.2.

Lemma tail_small t : t < 2 ^ w.-1 -> t < 2 ^ w.
Proof. by move/leq_trans; apply; rewrite leq_exp2l ?leq_pred. Qed.

Lemma twins_of_tail twins chosen row y :
  row \in rows -> twins_of w chosen twins ->
  twins_of w (xor row y :: chosen) (split_twins twins y).
Proof.
move=> Hr H i; rewrite bit_split_twins => /andP[/H[lt same] /eqP E].
by split=> // x /predU1P[->|/same //]; rewrite !bit_xor E !(off_support Hr) // ltnW.
Qed.

Lemma narrow_sound twins blocks chosen row y open :
  twins_of w chosen twins -> blocks_of w twins blocks -> row \in rows -> y < 2 ^ w ->
  possible (xor row y :: chosen) -> {in open, forall e, lists_tails twins chosen e} ->
  exists2 open', narrow (cuts_of w twins blocks y) y (pending_of chosen row open) = Some open'
    & {in open', forall e, lists_tails (split_twins twins y) (xor row y :: chosen) e}.
Proof.
move=> H Hb Hr small Py; elim: open => [|[next tails] open IH] lists /=; first by exists [::].
have [e He|open' -> lists'] := IH; first by apply: lists; rewrite inE He orbT.
have [/= Hn listed] := lists _ (mem_head _ _); set kept := refine _ _ _.
have Hk : lists_tails (split_twins twins y) (xor row y :: chosen) (next, kept).
  split=> //= t low sorted [D HD /and3P[Ht Hy Hx]].
  apply: (refine_finds Hb (possible_swap H Hn)); rewrite ?(tail_small low) //.
  - by move=> s /leq_ltn_trans/(_ low); apply: listed.
  - by exists D; rewrite //= Ht.
  apply: (keeps_distance_holds HD) => [|_ /mapP[u Hu ->]]; first exact: xor_lt (tail_small low) _.
  have := has_word_xor HD (has_word_xor HD Ht Hy) (has_word_sum HD Hx Hu).
  by congr (has_word D _ = true); apply: bit_inj => i; rewrite !bit_xor; do 5 case: bit.
have [t [low sorted _ /(Hk.2 t low sorted)]] := least_tail (twins_of_tail (y := y) Hr H) Hn Py.
by case: kept Hk => //= a l Hk _; eexists => // e /predU1P[->|/lists'].
Qed.

Lemma no_tails_sound fuel twins blocks chosen open :
  twins_of w chosen twins -> blocks_of w twins blocks ->
  {in open, forall e, lists_tails twins chosen e} ->
  possible chosen -> ~~ no_tails fuel twins blocks chosen open.
Proof.
elim: fuel twins blocks chosen open => [|fuel IH] twins blocks chosen open H Hb lists can /=;
  rewrite negb_or hull_too_large_sound //=.
case: open lists => // -[row tails] open lists; have [/= Hr listed] := lists _ (mem_head _ _).
have [y [low sorted least Py]] := least_tail H Hr can.
apply/allPn; exists y; first exact: listed.
have [e He|open' -> lists'] := @narrow_sound _ _ _ _ _ open H Hb Hr (tail_small low) Py.
  by apply: lists; rewrite inE He orbT.
by rewrite ltnNge least; apply: IH => //; [apply: twins_of_tail | apply: blocks_of_split].
Qed.

Theorem has_no_tails_sound D : glues D -> ~~ has_no_tails rows.
Proof.
move=> HD; apply: no_tails_sound; [exact: twins_of_nil | | | by exists D].
  split=> [i /twins_of_nil[lt _]|i]; last by rewrite /= bit_low => ->.
  by split=> // _ /[!inE] /eqP->; rewrite !bit_low lt ltnW.
move=> _ /mapP[row Hr ->]; split=> //= t low sorted [{}D {}HD /andP[Ht _]].
rewrite mem_filter (keeps_distance_holds HD (tail_small low)) => [|_ /[!inE] /eqP-> //].
rewrite mem_sorted_patterns ?andbT // => [|i].
  have /and3P[_ + _] := glues_member HD; case/andP: Ht => /weight_word_of<- Dt.
  by case: fparity => // /forall_inP; apply.
by rewrite bit_low; case: (ltnP i w.-1) => [|/(bitsP _ _ low)-> //]; lia.
Qed.
End Tails.

(* Lists the columns that are far from a node. Such a column agrees with each word in few positions,
   and in fewer still on the zeros of another word (Lemma F15). *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Spans Entries Chains Children Sorted Layout Agreements.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section FarWords.
Variables (f : field) (n r least : nat).
Local Notation q := (field_size f).
Local Notation V := (packed f n).
Implicit Types (u c : V) (rows : seq V).

(* All words, and one of each line. *)
Fixpoint words_of rows :=
  if rows is row :: rest then
    let: (words, lines) := words_of rest in
    (words ++ flatten [seq map (plus s) words | s <- multiples_of row], lines ++ map (plus row)
      words)
  else ([:: zero_vector f n], [::]).

Record pattern := Pattern { off : V; avoided : V; allowed : nat }.

Definition agrees t d p := eqn (entry (avoided p) t) d && eqn (entry (off p) t) 0.

(* Words that differ by a multiple of u agree on its zeros, so one of them is enough. *)
Definition patterns_off words u :=
  let zeros := [seq t <- iota 0 n | eqn (entry u t) 0] in
  let checks := count (fun t => t < r) zeros in
  let others := [seq t <- zeros | r <= t] in
  let pivot := find (fun t => 0 < entry u t) (iota 0 n) in
  let apart := least - q.-1 * packed_weight u %/ q in
  [seq p <- [seq Pattern u c (checks + count (fun t => 0 < entry c t) others - apart)
            | c <- words & eqn (entry c pivot) 0] | allowed p < checks].

Definition patterns rows :=
  let: (words, lines) := words_of rows in
  flatten (map (patterns_off words) (zero_vector f n :: take (maxn 1 (448 * q %/ size words))
    lines)).

Variables twin unused : nat -> bool.

Definition choices t above :=
  let lowest := if twin t then head 0 above else 0 in
  iota lowest ((if unused t || all (eqn 0) above then 2 else q) - lowest).

Definition far_words rows : seq V :=
  if r < least then [::] else
  let all := patterns rows in
  let agreeing := tabulate r (fun t => mkseq (fun d => mask_of (agrees t d) all) q) in
  let levels := mkseq (fun l => mask_of (fun p => allowed p <= l) all) r in
  map (of_digits f n) (avoiding (get agreeing) choices (fun _ d above => d :: above) r levels [::]
    [::]).

Variable F : gf f.
Local Notation word := (vector F).

Lemma words_in_span rows :
  all (fun c => word c \in span_of F rows) ((words_of rows).1 ++ (words_of rows).2).
Proof.
elim: rows => [|row rows] /=; first by rewrite vector_zero set11.
case: (words_of rows) => words lines; rewrite !all_cat /= => /andP[Hw Hl].
have moved a s : word s = (a *: word row)%R ->
    all (fun c => word c \in extend (span_of F rows) (word row)) (map (plus s) words).
  move=> E; rewrite all_map; apply: sub_all Hw => c Dc; apply/extendP.
  by exists (word c), a; rewrite vector_plus E addrC.
rewrite (sub_all _ Hw) ?(sub_all _ Hl) ?(moved 1%R) ?scale1r ?andbT //=;
  try by move=> c /(sub_extend (word row)).
have := @all_multiples _ _ F (fun s => all _ (map (plus s) words)) row (fun a s _ => moved a s).
by elim: (multiples_of row) => //= s rest IH /andP[H /IH]; rewrite all_cat H.
Qed.

Hypothesis rn : r <= n.
Variables (rows : seq V) (y : 'rV[F]_n).
Hypotheses (ends : ends_at r y) (far : is_far (span_of F rows) y least).

Let own t := digit (coord y t).
Let is_kept p := count (fun t => agrees t (own t) p) (iota 0 r) <= allowed p.

Let apart u c : word u \in span_of F rows -> word c \in span_of F rows ->
  least - q.-1 * packed_weight u %/ q <= count (fun t => eqn (entry u t) 0 && (entry c t != own t))
    (iota 0 n).
Proof.
move=> Du Dc; have lin := span_of_linear F rows.
have : \sum_(a : F) least <= \sum_a weight (y - word c + a *: word u)%R.
  by apply: leq_sum => a _; rewrite -addrA far // memD ?memN ?memZ.
rewrite sum_nat_const card_gf line_sum -packed_weightE; set differ := #|_|.
have -> : count (fun t => eqn (entry u t) 0 && (entry c t != own t)) (iota 0 n) = differ.
  rewrite -sum1_count -[n in iota _ n]subn0 big_mkord sum1dep_card; apply: eq_card => i.
  rewrite !inE -!coordE coordD coordN subr_eq0 eqnE (entry_eq0 F) -(digit_entry F).
  by rewrite (can_eq (@digitK _ F)) (eq_sym (coord y i)).
by move: (packed_weight u) differ => w m; case: (f) => /=; lia.
Qed.

Let patterns_kept : all is_kept (patterns rows).
Proof.
have := words_in_span rows; rewrite /patterns; case: (words_of rows) => words lines.
rewrite all_cat => /andP[Hw Hl]; set chosen := _ :: _.
have : all (fun u => word u \in span_of F rows) chosen.
  rewrite /= vector_zero mem0 ?span_of_linear //.
  by move: Hl; rewrite -[lines in all _ lines](cat_take_drop (maxn 1 (448 * q %/ size words)))
    all_cat => /andP[].
elim: chosen => //= u rest IH /andP[Du /IH]; rewrite all_cat => ->; rewrite andbT.
rewrite all_filter all_map all_filter; apply: sub_all Hw => c /(apart Du) H; do 2 apply/implyP => _.
rewrite /is_kept /agrees /= !count_filter; move: (least - _) H => m.
set A := count _ _; set B := count _ _; set C := count _ _; set D := count _ _.
suff : A + B <= C + D by lia.
have -> : B = count (fun t => (t < r) && (eqn (entry c t) (own t) && eqn (entry u t) 0)) (iota 0 n).
  by rewrite /B -(filter_iota_ltn 0 rn) count_filter; apply: eq_count => t; rewrite /= andbC.
rewrite /A /C /D; elim: (iota 0 n) => //= t others; have : r <= t -> own t = 0.
  by move=> rt; rewrite /own ends ?digit0.
by rewrite !eqnE; move: (own t) (entry c t) (entry u t); lia.
Qed.

Hypotheses (normal : is_normal y) (twins : forall t, t < r -> twin t -> own t.+1 <= own t).
Hypothesis zeros : forall t, unused t -> own t <= 1.

Theorem far_words_complete : y \in map word (far_words rows).
Proof.
have beyond t : r <= t -> own t = 0 by move=> rt; rewrite /own ends ?digit0.
rewrite /far_words ltnNge ifN ?negbK; last first.
  apply: leq_trans (far (mem0 (span_of_linear F rows))) _; rewrite addr0 weight_coord.
  rewrite -(big_mkord xpredT (fun t => coord y t != 0%R : nat)) (big_cat_nat _ _ _ (leq0n r) rn) /=.
  rewrite [X in _ + X]big_nat [X in _ + X]big1 => [|t /andP[/ends-> _]]; last by rewrite eqxx.
  by rewrite addn0 big_mkord -[r in _ <= r]card_ord -sum1_card leq_sum // => t _; apply: leq_b1.
pose upper t := map own (iota t (r - t)).
have nth_upper t s : nth 0 (upper t) s = own (t + s).
  case: (ltnP s (r - t)) => H; first by rewrite (nth_map 0) ?size_iota ?nth_iota.
  by rewrite nth_default ?size_map ?size_iota // beyond //; lia.
rewrite -map_comp; apply/mapP; exists (upper 0); last first.
  apply: coordP => t tn; rewrite coord_of_digits ?nth_upper ?digitK //.
  by apply/allP => _ /mapP[s _ ->]; apply: digit_lt.
have {1}-> : [::] = upper r by rewrite /upper subnn.
rewrite get_tabulate; apply: (@avoiding_complete _ _ _ _ own) => [t tr|l i].
  split; [by rewrite size_mkseq digit_lt | | by rewrite /upper -(subnSK tr)].
  rewrite mem_iota -nth0 nth_upper addn0; have := @twins t tr; have := digit_lt (coord y t).
  have : unused t || all (eqn 0) (upper t.+1) -> own t <= 1.
    case/orP => [/zeros //|/(all_nthP 0) H]; apply: normal => s ts; apply/eqP; rewrite -digit_eq0.
    rewrite -/(own s) -(subnKC ts) -nth_upper eq_sym.
    by case: (ltnP (s - t.+1) (size (upper t.+1))) => [/H|/(nth_default 0)->].
  by rewrite -/(own t); case: (_ || _); case: (twin t); move: (own t) (own t.+1) (size_gt1 f); lia.
case: (ltnP l r) => lr; last by rewrite nth_default ?size_mkseq ?bit0.
rewrite nth_mkseq // bit_mask_of; under eq_count do rewrite nth_mkseq ?digit_lt // bit_mask_of.
elim: (patterns rows) patterns_kept i => [_ i|p rest IH /andP[kept /IH {}IH] [|i]]; last exact: IH.
  by rewrite nth_nil.
exact: leq_trans kept.
Qed.
End FarWords.

(* A list of sorted tails stands for all that they give by swaps of twins. When a further tail
   parts some twins, the list is refined: the ones of each block are shared between its parts. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Bits Equivalence Prefix Twins Symmetry Masks.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition is_cut y block := ~~ eqn (meet block y) 0 && ~~ eqn (without block y) 0.
Definition split_blocks y blocks :=
  flatten [seq if is_cut y b then [:: meet b y; without b y] else [:: b] | b <- blocks].

Definition by_weight w twins block :=
  let patterns := sorted_patterns (meet twins block) block w in
  tabulate (ones block).+1 (fun m => [seq p <- patterns | eqn (ones p) m]).

Definition cuts_of w twins blocks y :=
  [seq (b, by_weight w (split_twins twins y) b) | b <- blocks & is_cut y b].

Fixpoint share (keep : nat -> bool) (cuts : seq (nat * table (seq nat))) old new found :=
  if cuts is (block, patterns) :: rest then
    let others := without new block in
    foldl (fun found p => share keep rest old (union others p) found) found
      (get patterns (ones (meet old block)))
  else if keep new then new :: found else found.

Definition refine keep cuts tails := foldl (fun found t => share keep cuts t t found) [::] tails.

Lemma swap_same i x : bit x i = bit x i.+1 -> swap i x = x.
Proof. by rewrite /swap => ->; rewrite addbb. Qed.

Lemma swap_xor i x y : swap i (xor x y) = xor (swap i x) (swap i y).
Proof. by apply: bit_inj => j; rewrite !(bit_swap, bit_xor). Qed.

Lemma swap_meet i x y : swap i (meet x y) = meet (swap i x) (swap i y).
Proof. by apply: bit_inj => j; rewrite !(bit_swap, bit_meet). Qed.

Lemma swap_moves n i : i.+1 < n -> exists p, forall x, move p (word_of n x) = word_of n (swap i x).
Proof.
by move=> lt; exists (tperm (Ordinal (ltnW lt)) (Ordinal lt)) => x; apply: move_swap.
Qed.

Lemma ones_swap i x : ones (swap i x) = ones x.
Proof.
have room : i.+1 < x + i.+2 by apply: leq_addl.
have small : x < 2 ^ (x + i.+2) by apply: leq_ltn_trans (leq_addr _ _) (ltn_expl _ _).
have [p E] := swap_moves room.
by rewrite -(weight_word_of (swap_small room small)) -E weight_move weight_word_of.
Qed.

(* No block parts two twins, and every place is in a block. *)
Definition blocks_of w twins blocks :=
  twins_of w blocks twins /\ forall i, i < w -> has (bit^~ i) blocks.

Lemma bit_split_twins twins y i :
  bit (split_twins twins y) i = bit twins i && (bit y i == bit y i.+1).
Proof. by rewrite !bitsE bit_half; do 3 case: bit. Qed.

Lemma blocks_of_split w twins blocks y :
  blocks_of w twins blocks -> blocks_of w (split_twins twins y) (split_blocks y blocks).
Proof.
case=> whole cover; split=> i.
  rewrite bit_split_twins => /andP[/whole[lt same] /eqP E]; split=> // x /flatten_mapP[b /same Eb].
  by case: ifP => _ /[!inE] => [/orP[]|] /eqP->; rewrite ?bitsE Eb ?E.
case/cover/hasP => b Hb Hi; apply/hasP.
exists (if is_cut y b then if bit y i then meet b y else without b y else b).
  apply/flatten_mapP; exists b; first exact: Hb.
  by case: is_cut; case: (bit y i); rewrite !inE eqxx ?orbT.
by case: is_cut => //; case: ifP => E; rewrite !bitsE Hi E.
Qed.

Lemma foldl_finds (f : seq nat -> nat -> seq nat) s found t :
  (forall found a, t \in found -> t \in f found a) ->
  t \in found \/ (exists2 a, a \in s & forall found, t \in f found a) -> t \in foldl f found s.
Proof.
move=> keeps; elim: s found => /= [found [|[]] //|b s IH found H]; apply: IH.
by case: H => [/keeps|[a /predU1P[->|]]]; [left | left | right; exists a].
Qed.

Lemma share_keeps keep cuts old new found t : t \in found -> t \in share keep cuts old new found.
Proof.
elim: cuts new found => /= [|[b patterns] cuts IH] new found Ht.
  by case: ifP; rewrite // inE Ht orbT.
by apply: foldl_finds => [? ?|]; [apply: IH | left].
Qed.

Lemma share_finds w twins (keep : nat -> bool) blocks old new found t :
  t < 2 ^ w -> is_sorted twins t -> keep t ->
  {in blocks, forall b, ones (meet old b) = ones (meet t b)} ->
  (forall i, ~~ has (bit^~ i) blocks -> bit new i = bit t i) ->
  t \in share keep [seq (b, by_weight w twins b) | b <- blocks] old new found.
Proof.
move=> small sorted kept; elim: blocks new found => /= [|b blocks IH] new found same outside.
  by rewrite (@bit_inj new t) ?kept ?mem_head // => i; apply: outside.
apply: foldl_finds => [? ?|]; [exact: share_keeps | right; exists (meet t b) => [|{}found]].
  by rewrite mem_filter same ?mem_head // sorted_pattern_of // andbT; apply/eqnP.
apply: IH => [a Ha|i Hi]; first by rewrite same // inE Ha orbT.
by have := outside i; rewrite negb_or Hi !bitsE; case: (bit b i) => [_|->] //; case: (bit t i);
  rewrite ?andbF.
Qed.

Lemma refine_finds (P : nat -> Prop) w twins blocks y (keep : nat -> bool) (tails : seq nat) t :
  blocks_of w twins blocks -> (forall i x, bit twins i -> P x -> P (swap i x)) ->
  (forall s, s <= t -> is_sorted twins s -> P s -> s \in tails) ->
  t < 2 ^ w -> is_sorted (split_twins twins y) t -> P t -> keep t ->
  t \in refine keep (cuts_of w twins blocks y) tails.
Proof.
case=> whole cover closed listed small sorted Pt kept; pose cut := filter (is_cut y) blocks.
pose moved := foldr union 0 cut.
have movedE i : bit moved i = has (bit^~ i) cut.
  by rewrite /moved; elim: (cut) => /= [|b l <-]; rewrite !bitsE.
have moved_twin i : bit twins i -> bit moved i = bit moved i.+1.
  by case/whole => _ E; rewrite !movedE; apply: eq_in_has => b /[!mem_filter] /andP[_ /E].
pose Q s := [/\ P s, {in blocks, forall b, ones (meet s b) = ones (meet t b)}
              & forall i, ~~ bit moved i -> bit s i = bit t i].
have [||s [[Ps same outside] sorted_s le]] := @sorted_exists (meet twins moved) Q _ t => //.
  move=> i s /[!bit_meet] /andP[Hi mi] [Ps same outside]; split=> [|b Hb|j mj]; first exact: closed.
    by rewrite -same // -(ones_swap i (meet s b)) swap_meet (@swap_same i b) // (whole i Hi).2.
  by rewrite bit_swap !ifN_eq ?outside //; apply: contraNneq mj => ->; rewrite -?moved_twin.
apply: foldl_finds => [? ?|]; [exact: share_keeps | right; exists s => [|found]]; last first.
  by apply: share_finds => // [b /[!mem_filter] /andP[_ /same]|i] //; rewrite -movedE => /outside.
apply: listed => //; apply/is_sortedP => i Hi; have [mi|mi] := boolP (bit moved i).
  by apply: (is_sortedP _ _ sorted_s); rewrite bit_meet Hi.
rewrite !outside -?moved_twin //; apply: (is_sortedP _ _ sorted); rewrite bit_split_twins Hi /=.
have [/ltnW/cover/hasP[b Hb bi] /(_ b Hb) E] := whole i Hi.
apply: contraNT mi => differ; rewrite movedE; apply/hasP; exists b; rewrite // mem_filter Hb andbT.
by apply/andP; split; apply/eqnP => zero; move: (bit0 i) (bit0 i.+1) differ;
  rewrite -zero !bitsE -E bi; do 2 case: (bit y _).
Qed.

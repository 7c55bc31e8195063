(* What the search on a dual word knows of a part: the weights of its cosets, and the columns that
   fit it. They come from its tables if it has any, and else from its words. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Search Systematic Listing Orbit Node Completion Across.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma coset_weight0 path : coset_weight path 0 = 0.
Proof.
elim/last_ind: path => [|path x IH]; first by rewrite /coset_weight /= (@onesE 0).
by rewrite /coset_weight foldl_rcons /with_coset -/(coset_weight _) IH /lighter min0n.
Qed.

Lemma coset_weight_flip path i s : coset_weight path s <= (coset_weight path (xor s (2 ^ i))).+1.
Proof.
elim/last_ind: path s => [|path x IH] s.
  have /(_ _)/wrap[j|] := @Masks.ones_leq [:: s] [:: xor s (2 ^ i); 2 ^ i].
    by rewrite /= bit_xor; do 2 case: bit.
  by rewrite /coset_weight /= ones_exp; lia.
rewrite /coset_weight foldl_rcons /with_coset -/(coset_weight _) /lighter.
have := IH s; have := IH (xor s x); rewrite -!xorA (xorC x).
by do 4 move: (coset_weight _ _) => ?; lia.
Qed.

Lemma coset_weight_parity path s :
  all (fun x => odd (ones x)) path -> odd (coset_weight path s) = odd (ones s).
Proof.
elim/last_ind: path s => // path x IH s; rewrite all_rcons => /andP[Ox /IH {}IH].
rewrite /coset_weight foldl_rcons /with_coset -/(coset_weight _) /lighter.
by case: leqP => _; rewrite /= IH // odd_ones_xor Ox addbT negbK.
Qed.

Section Survey.
Variables (place d : nat) (nd : node).
Let top := 2 ^ place.

(* No column of the path has the bit [top], so that bit adds one to a coset's weight. *)
Definition exact_weights size :=
  let base := values (weights nd) in
  tabulate size (fun s => if s < top then get base s else (get base (xor s top)).+1).

Definition by_cosets :=
  let table := exact_weights top in
  let least := d - 2 in
  (table, map (xor^~ top) (numbers_where (fun s => least <= get table s) top [::])).

(* Only for the odd cosets of an even part, at an even distance: their weight is then d - 1. *)
Definition by_far_cosets :=
  let odds := filter (fun s => odd (ones s)) (far nd) in
  let is_worth_storing := top < 4 * size odds * size odds in
  (exact_weights (if is_worth_storing then top else 0), map (xor^~ top) odds).

(* Below [top] the weights tell only whether a sum of two columns is heavy enough. *)
Definition by_words :=
  if all_admissible place.+1 d (rows_of place.+1 (path nd)) is Some list then
    let fitting := filter (leq top) list in
    let deep := set_of fitting in
    let exact := exact_weights 0 in
    let weight s := if s < top then let y := xor s top in if contains deep y y then d else d - 3
                    else get exact s in
    Some (tabulate 0 weight, fitting)
  else None.

Definition survey (only_odd : bool) :=
  if has_tables place then Some (if only_odd && ~~ odd d then by_far_cosets else by_cosets)
  else by_words.
End Survey.

Section Sound.
Variables (f : family) (C : {set word (fn f)}) (place : nat) (nd : node).
Hypotheses (member_C : member f C) (Er : fn f - fk f = place.+1).
Hypothesis desc : describes place (fd f) nd.
Let top := 2 ^ place.
Let d := fd f.

(* The columns that, with the unit vector, make up the support of the dual word. *)
Definition on_word ys := glues place (completes C (path nd)) (top :: ys).

Lemma on_word_perm s t : perm_eq s t -> on_word s -> on_word t.
Proof. by move=> E; apply: glues_perm; rewrite perm_cons. Qed.

Lemma glues_on_word Y : glues place (completes C (path nd)) Y -> glues place on_word Y.
Proof. by move=> H; split=> [|y ys /glues_perm/(_ H)/to_top //]; case: H. Qed.

Lemma exact_far length y s t :
  on_word (y :: s ++ t) -> d <= get (exact_weights place nd length) (xsum (y :: s)) + (size s).+1.
Proof.
move/glues_completes/(completes_far member_C)/leq_trans; apply.
by rewrite leq_add2r /= (weightsE desc); case: ifP => // _; apply: coset_weight_flip.
Qed.

Lemma exact_top length : get (exact_weights place nd length) top <= 1.
Proof. by rewrite /= ltnn xorxx (weightsE desc) coset_weight0. Qed.

Lemma on_word_deep y s :
  on_word (y :: s) -> [/\ top <= y, xor y top < top & d <= (coset_weight (path nd) (xor y top)).+2].
Proof.
move=> H; have high := glues_upper H (mem_head _ _); split=> //.
  by case: H => -> //; rewrite !inE eqxx ?orbT.
by have := @exact_far 0 y [::] s H; rewrite /= xor0 ltnNge high (weightsE desc) addn1.
Qed.

Lemma on_word_listed list y s :
  all_admissible place.+1 d (rows_of place.+1 (path nd)) = Some list -> on_word (y :: s) ->
  y \in filter (leq top) list.
Proof.
move=> E H; have [high _ _] := on_word_deep H; rewrite mem_filter high.
have [D CD /[!cats0] HD] := completes_next (s := [::]) (glues_completes H).
have /carries_rcons[_ _ small _] := HD; have := next_apart member_C CD HD.
by rewrite Er in small *; apply: all_admissible_sound E small.
Qed.

Record surveys (only_odd : bool) weights (fitting : seq nat) : Prop := Surveys {
  surveys_far :
    forall y s t, on_word (y :: s ++ t) -> d <= get weights (xsum (y :: s)) + (size s).+1;
  surveys_top : get weights top <= 1;
  surveys_fitting :
    forall y s, on_word (y :: s) -> (only_odd -> odd (ones (xor y top))) -> y \in fitting }.

Theorem survey_sound (only_odd : bool) weights fitting :
  (only_odd -> all (fun x => odd (ones x)) (path nd)) ->
  survey place d nd only_odd = Some (weights, fitting) -> surveys only_odd weights fitting.
Proof.
move=> even; rewrite /survey; case: ifP => [tables|_].
  case: ifP => [/andP[is_odd even_d]|_] [<- <-]; split; rewrite ?exact_top //; try exact: exact_far.
    move=> y s /on_word_deep[_ small deep] /(_ is_odd) Oy; apply/mapP; exists (xor y top).
      rewrite mem_filter Oy (farP desc) //; rewrite -(coset_weight_parity _ (even is_odd)) in Oy.
      by move: deep Oy even_d; rewrite -/d; move: (coset_weight _ _) => ?; lia.
    by rewrite xorK.
  move=> y s /on_word_deep[_ small deep] _; apply/mapP; exists (xor y top); last by rewrite xorK.
  by rewrite mem_numbers_where small (weightsE desc) leq_subLR deep.
rewrite /by_words; case E: all_admissible => [list|] // [<- <-]; split.
- move=> y s t H; rewrite get_tabulate; case: ifP => low; last exact: (exact_far 0 H).
  case: ifP => [_|absent]; first exact: leq_addr.
  case: s H low absent => [|x [|z s]] H; rewrite /= ?xor0; last by lia.
    by have [high _ _] := on_word_deep H; rewrite ltnNge high.
  have /to_top : glues place (completes C (path nd)) [:: x, y, top & t].
    by apply: glues_perm H; apply/permP => a /=; lia.
  by move/(on_word_listed E)/set_ofP; rewrite xorA => ->.
- by have := exact_top 0; rewrite /= ltnn.
by move=> y s /(on_word_listed E).
Qed.
End Sound.

(* Covers that start from a codeword of the minimum weight w: Lemma C3 of docs/specification/cover.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Bits Rank Equivalence Systematic Masks Tails.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition code_part f w := Family (fn f - w) (fk f - 1) (uphalf w) Any None.

Definition code_start_valid f w :=
  [&& 2 <= fk f, fd f <= w, w + fk f <= (fn f).+1 & if fparity f is Even then ~~ odd w else true].

Fixpoint sum_at (rows : seq nat) i :=
  if rows is x :: rest then let u := sum_at rest i./2 in if odd i then xor x u else u else 0.

(* Any words of the code would be sound. Light words leave few tails, so each is the one that adds
   the lightest words to the span of those before it. [open] has a word of each other coset. *)
Fixpoint light_order fuel words most (score : table nat) (open : seq nat) :=
  if fuel is fuel'.+1 then
    let best := cheapest (fun i => most - get score i) 0 most.+1 open in
    let pivot := lowest best in
    let joint := tabulate words (fun i => get score i + get score (xor i best)) in
    best :: light_order fuel' words most joint [seq i <- open | ~~ bit i pivot]
  else [::].

Definition light_basis w rows :=
  let words := 2 ^ size rows in
  let score := tabulate words (fun i => 2 ^ (w - ones (sum_at rows i))) in
  map (sum_at rows) (light_order (size rows) words (words * 2 ^ w) score (iota 1 words.-1)).

Definition cannot_lift f w path :=
  let rows := rows_of (fn f - w - (fk f - 1)) path in
  has_no_tails f w [seq row * 2 ^ w | row <- light_basis w rows].

Lemma bit_shifted x w i : bit (x * 2 ^ w) i = (w <= i) && bit x (i - w).
Proof.
case: leqP => [/subnKC {1}<-|lt]; first by rewrite !bitE expnD divnMA mulnK ?expn_gt0.
by have := bit_mod (x * 2 ^ w) w i; rewrite modnMl bit0 lt.
Qed.

Lemma word_of_tail w m row t :
  t < 2 ^ w -> word_of (w + m) (xor (row * 2 ^ w) t) = row_mx (word_of w t) (word_of m row).
Proof.
move/bitsP => small; apply/rowP => i; rewrite !mxE bit_xor bit_shifted.
by case: splitP => j ->; rewrite mxE ?leq_addr ?addKn ?(small (w + j)) ?leq_addr ?addbF //
  leqNgt ltn_ord.
Qed.

Lemma full_weight w (x : word w) : weight x = w -> x = word_of w (low_bits w).
Proof.
move=> E; have /setP full : supp x = setT.
  by apply/eqP; rewrite eqEcard subsetT cardsT card_ord /= card_supp E.
by apply/rowP => i; rewrite mxE bit_low ltn_ord -[LHS]bitF2; move: (full i); rewrite !inE => ->.
Qed.

(* A word is its part on the support of c and its part off it. *)
Lemma split_at_support n (c : word n) w m : weight c = w -> w + m = n ->
  exists (on : word n -> word w) (off : word n -> word m),
    [/\ {morph on : x y / (x + y)%R}, {morph off : x y / (x + y)%R},
        forall x, weight (on x) + weight (off x) = weight x
      & forall x, weight (on x) = overlap x c].
Proof.
move=> <- E; have -> : m = #|~: supp c| by rewrite card_outside card_supp; lia.
exists (restrict (supp c)), (restrict (~: supp c)).
split; [exact: restrictD | exact: restrictD | exact: weight_split |].
by move=> x; apply: weight_restrict_supp.
Qed.

Section Cut.
Variables (f : family) (w m : nat) (C : {set word (fn f)}) (c : word (fn f)).
Hypotheses (member_C : member f C) (far : distance_at_least C w) (Cc : c \in C).
Hypothesis length : w + m = fn f.
Variables (on : word (fn f) -> word w) (off : word (fn f) -> word m).
Hypotheses (onD : {morph on : x y / (x + y)%R}) (offD : {morph off : x y / (x + y)%R}).
Hypothesis parts : forall x, weight (on x) + weight (off x) = weight x.
Hypotheses (on_c : weight (on c) = w) (weight_c : weight c = w).

Lemma part_glues rows :
  {in rows, forall row, row < 2 ^ m /\ word_of m row \in off @: C} ->
  exists D, glues w [seq row * 2 ^ w | row <- rows] (f := f) D.
Proof.
pose g x := row_mx (on x) (off x); have lin : is_linear C by case/andP: member_C => /andP[].
have gD : {morph g : x y / (x + y)%R} by move=> x y; rewrite /g onD offD add_row_mx.
have keeps : {in C, forall x, weight (g x) = weight x} by move=> x _; rewrite weight_row_mx.
have found x row t : x \in C -> row < 2 ^ m -> t < 2 ^ w -> on x = word_of w t ->
    off x = word_of m row ->
    (xor (row * 2 ^ w) t < 2 ^ (w + m)) && (word_of (w + m) (xor (row * 2 ^ w) t) \in g @: C).
  move=> Cx small low Et Er; rewrite word_of_tail // -Et -Er (imset_f g) // andbT.
  by rewrite xor_lt // expnD; have := expn_gt0 2 m; nia.
have in_f : member (Family (w + m) (fk f) (fd f) (fparity f) (fhull f)) (g @: C).
  exact: (isometry_member gD lin keeps).
have far' : distance_at_least (g @: C) w.
  by apply: (distance_image gD) => x Cx; rewrite keeps //; apply: (distanceP _ _ far).
move=> H; suff: exists D, @glues (Family (w + m) (fk f) (fd f) (fparity f) (fhull f)) w
    [seq row * 2 ^ w | row <- rows] D by rewrite length; case: (f).
exists (g @: C); split=> // [|_ /mapP[row /H[small /imsetP[x Cx E]] ->]].
  rewrite -[low_bits w]xor0 xorC; apply: (found c 0); rewrite ?expn_gt0 ?low_bits_lt //.
    exact: full_weight.
  by apply/eqP; rewrite word_of0 -weight_eq0; have := parts c; lia.
by have [t low Et] := word_of_onto (on x); exists t => //; apply: (found x).
Qed.
End Cut.

Lemma sum_at_in m (D : {set word m}) rows i :
  is_linear D -> {in rows, forall row, row < 2 ^ m /\ word_of m row \in D} ->
  sum_at rows i < 2 ^ m /\ word_of m (sum_at rows i) \in D.
Proof.
move=> lin; elim: rows i => /= [|x rows IH] i H; first by rewrite expn_gt0 word_of0 linear_has0.
have [y Hy|small Du] := IH i./2; first by apply: H; rewrite inE Hy orbT.
by have [? ?] := H x (mem_head _ _); case: odd; rewrite ?xor_lt ?word_of_xor ?linear_add.
Qed.

Theorem lift_sound f w C : code_start_valid f w -> member f C -> distance_exactly C w ->
  exists2 B, member (code_part f w) B & forall D path, equivalent B D ->
    carries (fn (code_part f w) - fk (code_part f w)) D path -> size path = fk (code_part f w) ->
    ~~ cannot_lift f w path.
Proof.
move=> _ member_C /andP[far /forall_inPn[c Cc]]; rewrite negb_imply -leqNgt => /andP[c0 light].
have /andP[/and3P[lin /eqP dim _] _] := member_C; have /distanceP heavy := far.
have weight_c : weight c = w by apply/eqP; rewrite eqn_leq light heavy.
have room : 0 < w <= fn f by rewrite -weight_c weight_le lt0n weight_eq0 c0.
have length : w + (fn f - w) = fn f by rewrite subnKC //; case/andP: room.
have [on [off [onD offD parts common]]] := split_at_support weight_c length.
have [i ci] := Subcode.has_one c0; pose A := orthogonal C (Subcode.unit_word i).
have member_B : member (code_part f w) (off @: A).
  rewrite /code_part -dim -(dimension_orthogonal lin Cc ci) subn1.
  apply: (image_member offD (orthogonal_linear _ lin)) => [|x /orthogonalP[Cx xi] x0].
    by move: room; clear; lia.
  have xc : (x + c != 0)%R by rewrite addx_eq0; apply: contra_eq_neq xi => ->; rewrite ci.
  have := heavy _ Cx x0; have := heavy _ (linear_add lin Cx Cc) xc.
  have := parts x; have := weightD x c; rewrite common weight_c.
  by move: (weight _) (weight _) (weight _) (overlap _ _); clear; lia.
exists (off @: A) => // D path BD H _.
have /andP[/andP[linD _] _] : member (code_part f w) D by rewrite (member_equivalent BD).
have [p E] := BD; pose off' x := col_perm p (off x).
pose rows := rows_of (fn f - w - (fk f - 1)) path.
have [||||glued] := @part_glues f w _ C c member_C far Cc length on off' onD _ _ _ weight_c
  (light_basis w rows).
- by move=> x y; rewrite /off' offD linearD.
- by move=> x; rewrite -(weight_move p (off' x)) moveKV.
- rewrite common; have := weightD c c; rewrite addxx weight0 weight_c.
  by move: (overlap _ _); clear; lia.
- move=> _ /mapP[j _ ->]; have [row Hr|->] := @sum_at_in _ D rows j linD.
    by rewrite (row_in H) // (leq_trans (row_small H Hr)) // leq_exp2l // (carries_size H).
  by rewrite E => /imsetP[_ /imsetP[x /orthogonalP[Cx _] ->] ->]; rewrite (imset_f off').
by apply: has_no_tails_sound => // _ j /mapP[row _ ->] lt; rewrite bit_shifted leqNgt lt.
Qed.

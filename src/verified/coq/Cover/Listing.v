(* Lists the columns of a node without a table of cosets: "Listing the columns" in docs/specification/cover.md.
   Lemma C2 is had as Lemma C1 for the partner, after which the later stages are forgotten. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits Rank Search Twins Masks.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* On these places a column keeps this distance from every codeword. The words are those that are
   worth testing: one for each word of the residual code. *)
Record view := View { places : nat; apart : nat; words : seq nat }.

Definition residual v z :=
  let block := meet z (places v) in
  if eqn block 0 then v else
  let pivot := lowest block in
  View (without (places v) z) (apart v - (ones block)./2) [seq u <- words v | ~~ bit u pivot].

(* A set of patterns is a number. With this many it still fits a machine word. *)
Definition most_patterns := 62.

(* Whole runs of twins in [open], as many as have few enough patterns, and at least one. *)
Fixpoint some_runs fuel twins open own patterns :=
  if fuel is fuel'.+1 then
    if eqn open 0 then own else
    let run := xor twins (twins + 2 ^ lowest open) in
    let more := patterns * (ones run).+1 in
    if eqn own 0 || (more <= most_patterns)
    then some_runs fuel' twins (without open run) (union own run) more
    else some_runs fuel' twins (without open run) own patterns
  else own.

Section Plan.
Variables r twins : nat.

(* The positions and the view of each stage, from the last stage to the first. *)
Fixpoint plan_block fuel v partner open (is_last : bool) : seq (nat * view) :=
  if fuel is fuel'.+1 then
    let shared := meet open partner in
    let own := some_runs r twins (if eqn shared 0 then open else shared) 0 1 in
    let rest := without open own in
    (own, if eqn shared 0 && ~~ is_last then residual v partner else v)
      :: if eqn rest 0 then [::] else plan_block fuel' v partner rest false
  else [::].

Fixpoint plan fuel v :=
  if fuel is fuel'.+1 then
    let checks := meet (places v) (low_bits r) in
    let never := (ones (places v)).+1 ^ 2 in
    let weight u := let m := ones (meet u (places v)) in
      if eqn m 0 then never else m * (ones (places v)).+1 - ones (meet u checks) in
    let lightest := cheapest weight 0 never (words v) in
    let block := if eqn lightest 0 then checks else meet lightest checks in
    let most := maxn (ones block)./2 5 in
    let gap u := let m := ones (meet u block) in if m <= most then most - m else most in
    plan_block r.+1 v (cheapest gap 0 most (words v)) block true
      ++ if eqn block checks then [::] else plan fuel' (residual v lightest)
  else [::].
End Plan.

(* Entry m of a table is the set of the patterns that differ from the word in m places or more. *)
Record stage := Stage {
  patterns : seq nat; pattern : table nat; every : nat;
  known : nat; need : nat; tests : seq (nat * table nat) }.

Definition by_distance own patterns u :=
  let distances := [seq ones (meet (xor p u) own) | p <- patterns] in
  let width := ones own in
  tabulate width.+2 (fun m => if width < m then 0 else pack [seq m <= e | e <- distances]).

Definition stage_of r twins later own v :=
  let patterns := sorted_patterns (meet twins own) own r in
  Stage patterns (tabulate (size patterns) (nth 0 patterns)) (low_bits (size patterns))
    (without (places v) (union later own)) (apart v - ones (meet (places v) later))
    [seq (u, by_distance own patterns u) | u <- words v].

Fixpoint survivors known need prefix (tests : seq (nat * table nat)) alive :=
  if tests is (u, sets) :: rest then
    let left := meet alive (get sets (need - ones (meet (xor prefix u) known))) in
    if eqn left 0 then 0 else survivors known need prefix rest left
  else alive.

(* [both] joins the results of visits. [done] is that of no visit, and [stuck] never comes up. *)
Section Visits.
Variables (A : Type) (both : A -> A -> A) (done stuck : A).

Fixpoint each_bit (fuel : seq nat) (visit : nat -> A) set :=
  if eqn set 0 then done else
  if fuel is _ :: fuel' then
    let i := lowest set in both (visit i) (each_bit fuel' visit (xor set (2 ^ i)))
  else stuck.

Fixpoint descend (visit : nat -> A) stages prefix :=
  if stages is s :: rest then
    each_bit (patterns s) (fun i => descend visit rest (xor prefix (get (pattern s) i)))
      (survivors (known s) (need s) prefix (tests s) (every s))
  else visit prefix.

(* The [stages] fill the positions [later]. A plan always goes on until that is all of them. *)
Fixpoint follow r twins visit (plan : seq (nat * view)) later stages :=
  if plan is (positions, v) :: rest then
    let own := without positions later in
    follow r twins visit rest (union later own) (stage_of r twins later own v :: stages)
  else if eqn later (low_bits r) then descend visit stages 0 else stuck.

Definition visit_columns r d twins rows visit :=
  let whole := View (foldr union (low_bits r) rows) d.-1 (all_sums rows) in
  follow r twins visit (plan r twins (size rows).+1 whole) 0 [::].

Variable good : A -> Prop.
Hypotheses (good_both : forall a b, good (both a b) -> good a /\ good b) (not_stuck : ~ good stuck).

Lemma each_bitP fuel visit set i : good (each_bit fuel visit set) -> bit set i -> good (visit i).
Proof.
elim: fuel set => /= [|_ fuel IH] set; case: eqnP => [->|_]; rewrite ?bit0 //.
case/good_both=> first /IH; rewrite bit_xor bit_exp.
by case: eqP first => [->|_ _]; rewrite ?addbF.
Qed.

Lemma survivorsP known need prefix (T : eqType) (test : T -> nat * table nat) s alive i :
  {in s, forall u, bit (get (test u).2 (need - ones (meet (xor prefix (test u).1) known))) i} ->
  bit alive i -> bit (survivors known need prefix (map test s) alive) i.
Proof.
move/allP; elim: s alive => //= u s IH alive /andP[]; case: (test u) => word sets /= Hu Hs Hi.
by case: eqnP => [<-|_]; [| apply: IH]; rewrite // bit_meet Hi.
Qed.

Section Sound.
Variables (r twins : nat) (rows : seq nat) (x : nat).
Hypotheses (small : x < 2 ^ r) (sorted : is_sorted twins x).

Definition is_true_view v :=
  {subset words v <= all_sums rows} /\
  {in all_sums rows, forall u, apart v <= ones (meet (xor x u) (places v))}.

(* Lemma C1. *)
Lemma residual_true v z : is_true_view v -> z \in 0 :: words v -> is_true_view (residual v z).
Proof.
rewrite /residual; case: ifP => // _ [sub far] Hz.
have {}Hz : z \in all_sums rows by case/predU1P: Hz => [->|/sub //]; apply: all_sums0.
split=> u /=; first by rewrite mem_filter => /andP[_ /sub].
move=> Hu; have := far _ Hu; have := far _ (all_sums_xor Hu Hz); set L := places v.
pose off := meet (xor x u) (without L z).
have /(_ _)/wrap[i|] :=
  @ones_leq [:: meet (xor x u) L; meet (xor x (xor u z)) L] [:: off; off; meet z L].
  by rewrite /= !bitsE; do 4 case: bit.
by rewrite /= /off; lia.
Qed.

Fixpoint is_true_plan (plan : seq (nat * view)) :=
  if plan is (_, v) :: rest then is_true_view v /\ is_true_plan rest else True.

Lemma plan_true fuel v : is_true_view v -> is_true_plan (plan r twins fuel v).
Proof.
have block n w z open last rest : is_true_view w -> z \in 0 :: words w -> is_true_plan rest ->
    is_true_plan (plan_block r twins n w z open last ++ rest).
  move=> Hw Hz Hr; elim: n open last => //= n IH open last.
  by split; case: ifP => // _; apply: residual_true.
elim: fuel v => // fuel IH v Hv; apply: (block r.+1); rewrite ?cheapest_in //.
by case: ifP => // _; apply/IH/residual_true/cheapest_in.
Qed.

Lemma stage_sound visit later own v stages :
  is_true_view v -> meet own later = 0 ->
  good (descend visit (stage_of r twins later own v :: stages) (without x (union later own))) ->
  good (descend visit stages (without x later)).
Proof.
case=> sub far disjoint /=; set list := sorted_patterns _ _ _.
have Hx : meet x own \in list by apply: sorted_pattern_of.
move/(@each_bitP _ _ _ (index (meet x own) list)); rewrite nth_index //.
rewrite (_ : xor _ (meet x own) = without x later); last first.
  by apply: bit_inj => i; move/(congr1 (bit^~ i)): disjoint; rewrite !bitsE; do 3 case: bit.
apply; apply: survivorsP => [u /sub/far Hu /=|]; last by rewrite bit_low index_mem.
set off := meet _ (without _ _); set m := _ - ones off; pose on := meet (xor (meet x own) u) own.
have : m <= ones on.
  have /(_ _)/wrap[i|] :=
    @ones_leq [:: meet (xor x u) (places v)] [:: meet (places v) later; off; on].
    by rewrite /= !bitsE; do 5 case: bit.
  by rewrite /= /m; lia.
have /(_ _)/wrap[i|] := @ones_leq [:: on] [:: own]; first by rewrite /= !bitsE; do 3 case: bit.
rewrite /= !addn0 => narrow wide; rewrite ltnNge (leq_trans wide narrow) bit_pack -map_comp.
by rewrite (nth_map 0) ?index_mem // nth_index.
Qed.

Lemma follow_sound visit plan later stages :
  is_true_plan plan -> good (follow r twins visit plan later stages) ->
  good (descend visit stages (without x later)).
Proof.
elim: plan later stages => [|[positions v] plan IH] later stages.
  move=> _ /=; case: eqnP => // ->; rewrite (_ : without _ _ = 0) //; apply: bit_inj => i.
  by rewrite !bitsE bit_low; case: ltnP => [|/(bitsP _ _ small)->]; rewrite ?andbF.
case=> Hv /IH {}IH /IH /stage_sound; apply=> //.
by apply: bit_inj => i; rewrite !bitsE; do 2 case: bit.
Qed.
End Sound.

Definition keeps_apart d (rows : seq nat) x :=
  forall s, subseq s rows -> d <= (ones (xor x (xsum s))).+1.

Theorem visit_columns_sound r d twins rows visit x :
  good (visit_columns r d twins rows visit) -> x < 2 ^ r -> is_sorted twins x ->
  keeps_apart d rows x -> good (visit x).
Proof.
move=> listed small sorted far; have -> : x = without x 0.
  by apply: bit_inj => i; rewrite !bitsE andbT.
apply: (@follow_sound r twins rows x small sorted visit _ 0 [::]) listed.
apply: plan_true => //; split=> //= u Hu; rewrite (_ : meet _ _ = xor x u).
  by have [s /far + ->] := all_sums_subseq Hu; lia.
apply: bit_inj => i; rewrite bit_meet; apply/andb_idr; elim: (rows) u Hu => /= [|y s IH] u.
  by rewrite inE => /eqP->; rewrite xor0 bit_low; case: ltnP => // /(bitsP _ _ small)->.
rewrite mem_cat bit_union => /orP[/IH H /H->|/mapP[v /IH + ->]]; first exact: orbT.
by rewrite !bit_xor; case: (bit y i).
Qed.
End Visits.

Definition each_column := visit_columns andb true false.

Lemma each_column_sound r d twins rows visit x :
  each_column r d twins rows visit -> x < 2 ^ r -> is_sorted twins x -> keeps_apart d rows x ->
  visit x.
Proof. by apply: (@visit_columns_sound _ _ _ _ is_true) => // a b /andP. Qed.

(* The columns themselves, sorted or not. *)
Definition all_admissible r d rows :=
  let both a b := if (a, b) is (Some s, Some t) then Some (s ++ t : seq nat) else None in
  visit_columns both (Some [::]) None r d 0 rows (fun x => Some [:: x]).

Lemma all_admissible_sound r d rows list x :
  all_admissible r d rows = Some list -> x < 2 ^ r -> keeps_apart d rows x -> x \in list.
Proof.
move=> E small far; apply: contraT => absent.
pose lacks (a : option (seq nat)) := oapp (fun s => x \notin s) false a.
suff : lacks (Some [:: x]) by rewrite /= mem_head.
have : lacks (all_admissible r d rows) by rewrite E.
move/(@visit_columns_sound _ _ _ _ lacks); apply=> //.
by case=> [s|] [t|] //=; rewrite mem_cat => /norP.
Qed.

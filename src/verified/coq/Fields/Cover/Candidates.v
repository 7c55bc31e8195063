(* A node of a cover, and the columns for which it needs children (Lemma F14). *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Spans Entries Chains Children Sorted Layout.
From Lcd Require Import Cosets FarWords Covered.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Candidates.
Variables (f : field) (g : family).
Local Notation n := (fn g).
Local Notation q := (field_size f).
Local Notation V := (packed f n).
Variables (r : nat) (L : layout f n).
Implicit Types (x y : V).

(* The last row comes first. [far] lists the far columns whose last nonzero entry is 1. *)
Record stage := Stage {
  rows : seq V; columns : seq V; far : option (seq V);
  weights : values f n (nat -> bool); prints : values f n nat }.

Definition root_stage := Stage [::] [::] None (root_weights L) (root_prints L).
Definition row_with s x := plus x (get (units L) (r + size (rows s))).

Definition child_stage s x :=
  let shifts := multiples_of x in
  let sifted list := [seq y <- list | all_far (ask (weights s)) y (fd g).-2 shifts] in
  Stage (row_with s x :: rows s) (x :: columns s) (omap sifted (far s))
    (child_weights L (weights s) shifts) (child_prints L (prints s) shifts).

Definition sorted_far s :=
  if far s is Some list then
    let twins := twins_of r (rows s) in let unused := unused_of r (rows s) in
    [seq y <- list | is_descending twins y && is_binary unused y]
  else
    let twin := tabulate r (fun t => (t.+1 < r) && is_twin (rows s) t) in
    let unused := tabulate r (is_unused (rows s)) in
    far_words r (fd g).-1 (get twin) (get unused) (rows s).

Definition with_far s :=
  if far s is Some _ then s
  else Stage (rows s) (columns s) (Some (far_words r (fd g).-1 xpred0 xpred0 (rows s))) (weights s)
    (prints s).

Definition with_tables for_weights for_prints s :=
  Stage (rows s) (columns s) (far s)
    (settled_weights L for_weights (weights s)) (settled_prints L for_prints (prints s)).

(* A column for each coordinate in the support of the node, with its print. *)
Definition rivals_of s :=
  [seq (x, ask (prints s) x)
  | x <- columns s ++ [seq get (units L) t | t <- iota 0 r & ~~ is_unused (rows s) t]].

Definition has_top_rank s rivals unused y :=
  let value := ask (prints s) in let shifts := multiples_of y in
  let top := print_below value shifts y (value y) in
  all (fun rival => print_below value shifts rival.1 rival.2 <= top) rivals &&
  all (fun t => eqn (entry y t) 0 ||
    let x := get (units L) t in print_below value shifts x (value x) <= top) unused.

Definition has_fitting_hull further s y :=
  hull_fits g further 0 && hull_fits g further (size (rows s)).+1
  || hull_fits g further (size (hull_rows (row_with s y :: rows s))).

Fixpoint some_sum (test : V -> bool) terms sum (checks : seq V) :=
  if checks is check :: rest then
    (0 < terms) &&
    (has (fun x => let next := plus sum x in test next || some_sum test terms.-1 next rest)
      (multiples_of check)
     || some_sum test terms sum rest)
  else false.

(* Check t is the word of the dual that is 1 at t and 0 at the other positions below r. *)
Definition has_light_dual_word (all_rows : seq V) :=
  let oldest_first := rev all_rows in
  let check t := of_digits f n (mkseq (fun s => eqn s t : nat) r ++
    [seq digit_opposite f (digit_conjugate f (entry row t)) | row <- oldest_first]) in
  let is_light y := (0 < packed_weight y < dual_distance g) &&
    all (fun row => eqn (packed_dot row y) 0) all_rows in
  some_sum is_light (dual_distance g).-1 (zero_vector f n) (mkseq check r).

(* The test that is likely to drop more comes first. *)
Definition candidates further s (sorted : seq V) :=
  if sorted is [::] then [::] else
  let rivals := rivals_of s in let unused := unused_of r (rows s) in
  [seq y <- sorted |
    (if further < least_hull g then has_fitting_hull further s y && has_top_rank s rivals unused y
     else has_top_rank s rivals unused y && has_fitting_hull further s y) &&
    ~~ [&& eqn further 0, 1 < dual_distance g & has_light_dual_word (row_with s y :: rows s)]].

Variable F : gf f.
Hypothesis laid : L = layout_of f n r.
Local Notation word := (vector F).
Local Notation code s := (span_of F (rows s)).
Local Notation next s := (r + size (rows s)).

Record is_stage s : Prop := IsStage {
  stage_ends : {in code s, forall c, ends_at (next s) c};
  stage_rows t : r <= t < next s -> exists2 x, ends_at r x & (x + unit_at t)%R \in code s;
  stage_columns x : List.In x (columns s) ->
    ends_at r (word x) /\ exists2 t, r <= t < next s & (word x + unit_at t)%R \in code s;
  stage_far list z :
    far s = Some list -> ends_at r z -> is_normal z -> is_far (code s) z (fd g).-1 ->
    z \in map word list;
  stage_dimension : dimension (code s) = size (rows s);
  stage_weights : are_weights L r (code s) (weights s);
  stage_prints : are_prints L r (code s) (prints s) }.

Lemma root_is_stage : is_stage root_stage.
Proof.
split=> //=; [by move=> _ /set1P-> t _; apply: coord0 | lia | exact: dimension0 | |].
  exact: root_weightsP.
exact: root_printsP.
Qed.

Lemma with_tablesP a b s : is_stage s -> is_stage (with_tables a b s).
Proof. by case=> *; split=> //; [apply: settled_weightsP | apply: settled_printsP]. Qed.

Lemma with_farP s : r <= n -> is_stage s -> is_stage (with_far s).
Proof.
rewrite /with_far => rn; case: (far s) => // -[*]; split=> // _ z [<-] *.
exact: far_words_complete.
Qed.

Lemma vector_row s x : word (row_with s x) = (word x + unit_at (next s))%R.
Proof. by rewrite vector_plus (vector_of_unit F laid). Qed.

Lemma code_child s x :
  span_of F (row_with s x :: rows s) = extend (code s) (word x + unit_at (next s))%R.
Proof. by rewrite -vector_row. Qed.

Lemma mem_sift (keep : pred V) list z :
  z \in map word list -> (forall y, word y = z -> keep y) -> z \in map word (filter keep list).
Proof.
move=> + H; elim: list => //= y list IH /predU1P[E|/IH Hz]; first by rewrite H //= E mem_head.
by case: ifP; rewrite //= inE Hz orbT.
Qed.

Section Node.
Variable s : stage.
Hypotheses (Hs : is_stage s) (room : next s < n).
Let lin := span_of_linear F (rows s).
Let re : r <= next s := leq_addr _ _.
Let De : {in code s, forall c, coord c (next s) = 0%R}.
Proof. by move=> c /(stage_ends Hs); apply. Qed.

Lemma child_is_stage x : ends_at r (word x) -> is_stage (child_stage s x).
Proof.
move=> Hx; have own := mem_extend (word x + unit_at (next s))%R lin.
have size_child : size (row_with s x :: rows s) = (size (rows s)).+1 by [].
split; rewrite [rows _]/= ?code_child ?size_child ?addnS.
- move=> _ /extendP[c [a [/(stage_ends Hs) Hc ->]]] t et.
  by rewrite !(coordD, coordZ) coord_unit // gtn_eqF // Hc ?Hx ?addr0 ?mulr0 ?addr0 //; lia.
- move=> t; rewrite ltnS (leq_eqVlt t) => /andP[rt /predU1P[->|te]]; first by exists (word x).
  by have [|y ? ?] := stage_rows Hs (t := t); [rewrite rt | exists y; rewrite ?sub_extend].
- move=> y [<-|/(stage_columns Hs)[? [t ? ?]]]; split=> //; first by exists (next s);
  rewrite ?re /=.
  by exists t; rewrite ?sub_extend //; lia.
- move=> list z /=; case E: (far s) => [all|] // [<-] Hz normal away.
  apply: mem_sift => [|y Ey]; first by apply: (stage_far Hs) (far_parent away).
  by apply: (all_farP lin re room De Hx (stage_weights Hs).1); rewrite Ey.
- by rewrite dimension_child ?stage_dimension ?(Hx _ re).
- exact: child_weightsP (stage_weights Hs).
exact: child_printsP (stage_prints Hs).
Qed.

Variables (further : nat) (z : 'rV[F]_n).
Hypotheses (sorted : is_sorted (code s) r z) (goes : goes_on (meets g) (code s) (next s) further z).
Local Notation E := (extend (code s) (z + unit_at (next s))%R).

Lemma mem_sorted_far : z \in map word (sorted_far s).
Proof.
have [ends normal zero twins] := sorted.
have away := far_column room De goes.1 (leads_fits goes.2.1).1.
rewrite /sorted_far; case El: (far s) => [list|]; last first.
  apply: far_words_complete => // [|t _ /andP[tr /is_twinP]|t];
    [lia | move=> H; exact: twins (H F) |].
  by rewrite get_tabulate (is_unusedE F); apply: zero.
apply: mem_sift => [|y Ey]; first exact: (stage_far Hs).
apply/andP; split; apply/allP => t; rewrite mem_filter mem_iota -!(digit_entry F) Ey.
  by case/andP => /(is_twinP (F := F)) H tr; apply: twins H; lia.
by rewrite (is_unusedE F) => /andP[/zero].
Qed.

Lemma top_rank y : word y = z -> has_top_rank s (rivals_of s) (unused_of r (rows s)) y.
Proof.
move=> Ey; have Hy : ends_at r (word y) by rewrite Ey; case: sorted.
have value := print_belowE lin re room De Hy (stage_prints Hs).1; rewrite Ey in value.
have linE : is_linear E by apply: extend_linear.
have own : (z + unit_at (next s))%R \in E by apply: mem_extend.
have same u t : (u + unit_at t)%R \in E -> print E u = print E (unit_at t).
  by move=> H; rewrite -(print_shift _ linE (memN linE H)) opprD addNKr -scaleN1r print_scale
    ?oppr_eq0 ?oner_eq0.
have best t c : t < n -> c \in E -> coord c t != 0%R -> print E (unit_at t) <= print E z.
  move=> tn Ec ct; rewrite (same _ _ own); apply: goes.2.2.2.
  by rewrite /is_coordinate weight_unit // unit_dual //; apply/forall_inPn; exists c.
have unit t : t < r -> ends_at r (word (get (units L) t)).
  by move=> tr u ru; rewrite (vector_of_unit F laid) coord_unit ?gtn_eqF //; lia.
rewrite /has_top_rank; cbv zeta; rewrite value // Ey all_map all_cat all_map all_filter -andbA.
apply/and3P; split.
- elim: (columns s) (stage_columns Hs) => //= x rest IH H; rewrite IH ?andbT; last by auto.
  have [Hx [t range /(sub_extend (z + unit_at (next s))%R) Ex]] := H x (or_introl erefl).
  rewrite value // (same _ _ Ex) (best _ _ _ Ex) ?coordD ?Hx ?coord_unit ?eqxx ?add0r ?oner_eq0 //;
    lia.
- apply/allP => t; rewrite mem_iota add0n => /andP[_ tr]; apply/implyP.
  rewrite (is_unusedE F) => /forall_inPn[c Dc ct].
  by rewrite /= value ?(vector_of_unit F laid) ?(best t c) ?sub_extend //;
    [lia | rewrite -(vector_of_unit F laid); apply: unit].
apply/allP => t; rewrite mem_filter mem_iota add0n => /and3P[_ _ tr].
rewrite eqnE (entry_eq0 F) Ey -implyNb; apply/implyP => zt; rewrite value; last exact: unit.
by rewrite (vector_of_unit F laid) (best _ _ _ own) ?coordD ?coord_unit ?ltn_eqF ?addr0 //; lia.
Qed.

Lemma no_light_word (all_rows : seq V) :
  meets g (span_of F all_rows) -> ~~ has_light_dual_word all_rows.
Proof.
case/and3P => _ _ /distanceP away; rewrite /has_light_dual_word; set test := fun y : V => _ && _.
have none y : test y = false.
  apply/andP => -[]; rewrite (packed_weightE F) weight_gt0 ltnNge => /andP[y0 /negP light] H.
  apply/light/away/y0/dualP => c Hc; apply/eqP; move: c Hc.
  apply: (span_all (P := fun c => dot c (word y) == 0%R)) => [|a u v /eqP u0 /eqP v0|].
  - by rewrite dot0l.
  - by rewrite dotDl dotZl u0 v0 mulr0 addr0.
  by rewrite all_map; apply: sub_all H => row /eqnP zero; rewrite /= -packed_dotE zero.
elim: (mkseq _ r) (dual_distance g).-1 (zero_vector f n) => //= check rest IH terms sum.
by rewrite (negbTE (IH _ _)) (@eq_has _ _ pred0) ?has_pred0 ?andbF // => x;
  rewrite none (negbTE (IH _ _)).
Qed.

Lemma mem_candidates list : z \in map word list -> z \in map word (candidates further s list).
Proof.
rewrite /candidates; case: list => // x list /mem_sift; apply=> y Ey.
have -> : has_fitting_hull further s y.
  rewrite /has_fitting_hull (size_hull_rows (F := F)) code_child Ey ?(leads_fits goes.2.1).2 ?orbT
    //.
  by rewrite dimension_child ?stage_dimension ?goes.1.
rewrite top_rank // if_same andTb; apply/and3P => -[/eqnP last _]; apply/negP/no_light_word.
by have := goes.2.1; rewrite code_child Ey last.
Qed.
End Node.
End Candidates.

(* Covers that start from a dual word: the test that a node does not glue. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Rank Subcode Restrict Equivalence Prefix.
From Lcd Require Import Search Systematic Node Completion Embed DualWord Across OddStep Survey.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition dual_start_valid f w := [&& fk f < fn f, 4 < fd f & 0 < w <= fk f].

Definition dual_part f w :=
  let k := fk f - w + 1 in
  Family (fn f - w) k (fd f) (if fparity f is Even then Even else Any)
    (if fhull f is Some h then if h + w - 1 < k then Some (h + w - 1) else None else None).

(* The weight of the dual word that is u on the check coordinates. *)
Definition check_weight (path : seq nat) u := ones u + count (fun x => odd (ones (meet u x))) path.

(* The numbers below 2^r with at most m ones. *)
Fixpoint sparse r m : seq nat :=
  if (r, m) is (i.+1, fewer.+1) then sparse i m ++ map (xor (2 ^ i)) (sparse i fewer) else [:: 0].

Fixpoint subsets (s : seq nat) :=
  if s is x :: t then let own := subsets t in own ++ map (cons x) own else [:: [::]].

(* The search may know the weights only roughly, so its result is tested again. *)
Definition is_no_member f nd ys :=
  let weights := exact_weights (fn f - fk f).-1 nd 0 in
  ~~ counts f (path nd ++ ys) ||
  has (fun s => (0 < size s) && (get weights (xsum s) + size s < fd f)) (subsets ys).

Definition cannot_glue f w :=
  let place := (fn f - fk f).-1 in
  let light := filter (fun u => 0 < u < 2 ^ place) (sparse place w.-1./2) in
  let has_parity y := if fparity f is Even then odd (ones y) else true in
  fun nd =>
    has (fun u => (check_weight (path nd) u).*2 < w) light ||
    let needs_odd :=
      if fparity f is NonEven then all (fun x => odd (ones x)) (path nd) else false in
    let fails := is_no_member f nd in
    if eqn w 1 then needs_odd || fails [::] else
    if survey place (fd f) nd needs_odd is Some (weights, fitting) then
      if needs_odd
      then none_odd weights (fd f) fails place w.-1 (filter (fun y => ~~ odd (ones y)) fitting)
      else none_across weights (fd f) fails place w.-1 (filter has_parity fitting)
    else false.

Lemma subsetsP s ys : s \in subsets ys -> subseq s ys.
Proof.
elim: ys s => [s /[!inE] /eqP-> //|x ys IH s]; rewrite [subsets _]/= mem_cat.
by case/orP => [/IH/subseq_trans->|/mapP[t /IH + ->]]; rewrite ?subseq_cons //= eqxx.
Qed.

Lemma check_word n r (D : {set word n}) path u :
  is_linear D -> r + dimension D = n -> carries r D path -> r + size path = n -> u < 2 ^ r ->
  exists2 v, v \in dual D & weight v = check_weight path u.
Proof.
move=> lin dim H full Hu; pose parity x := odd (ones (meet u x)).
pose bits := mkseq (bit u) r ++ map parity path.
have sz : size bits = n by rewrite size_cat size_mkseq size_map.
have small : pack bits < 2 ^ n by apply/bitsP => i le; rewrite bit_pack nth_default ?sz.
exists (word_of n (pack bits)); last first.
  rewrite weight_word_of // (onesE small) (eq_count (bit_pack _)) -sz -(count_map _ id).
  by rewrite -/(mkseq _ _) mkseq_nth count_cat !count_map -onesE.
suff /subsetP sub : D \subset dual [set word_of n (pack bits)].
  by apply/dualP => x /sub/dualP/(_ _ (set11 _)); rewrite dotC.
rewrite (carries_all lin dim H full) code_of_sub ?dual_linear // => _ /mapP[t + ->].
rewrite mem_iota => /andP[_ /= Ht]; have lt : r + t < n by rewrite -full ltn_add2l.
apply/dualP => _ /set1P->; rewrite word_of_xor dotDr (word_of_exp (Ordinal lt)) dot_unit mxE.
rewrite dot_word_of // bit_pack nth_cat size_mkseq ltnNge leq_addr addKn /= (nth_map 0) //.
suff -> : meet (pack bits) (nth 0 path t) = meet u (nth 0 path t) by apply: addF2.
apply: bit_inj => i; rewrite !bit_meet bit_pack nth_cat size_mkseq.
case: ltnP => [?|le]; first by rewrite nth_mkseq.
by have /(all_nthP 0)/(_ _ Ht)/bitsP-> := carries_small H; rewrite ?andbF.
Qed.

Section Sound.
Variables (f : family) (w : nat) (C : {set word (fn f)}).
Hypotheses (valid : dual_start_valid f w) (member_C : member f C).
Let r := fn f - fk f.

Local Notation completes := (completes C).

Let Er : r = r.-1.+1. Proof. by rewrite prednK // subn_gt0; case/and4P: valid. Qed.

Lemma on_word_member nd ys :
  describes r.-1 (fd f) nd -> on_word C r.-1 nd ys -> ~~ is_no_member f nd ys.
Proof.
move=> desc H; rewrite /is_no_member (completes_counts member_C (glues_completes H)).
apply/hasPn => -[//|y s] /subsetsP/perm_to_subseq[t /on_word_perm/(_ H)].
by move/(exact_far member_C desc 0); rewrite -leqNgt.
Qed.

(* A member that is not even has an odd row, and here that is not one of the part. *)
Lemma odd_step nd ys :
  fparity f = NonEven -> all (fun x => odd (ones x)) (path nd) -> on_word C r.-1 nd ys ->
  exists2 y, y \in ys & odd (ones (xor y (2 ^ r.-1))).
Proof.
move=> parity even /glues_completes/(completes_even member_C); rewrite all_cat even.
have /and3P[_ + _] := member_C; rewrite parity => /negbTE-> /contraFN/(_ erefl)/allPn[y Hy Oy].
by exists y; rewrite // odd_ones_xor ones_exp addbT.
Qed.

Lemma search_finds nd Y :
  describes r.-1 (fd f) nd -> glues r.-1 (completes (path nd)) Y -> size Y = w ->
  (forall u, 0 < u < 2 ^ r.-1 -> w <= (check_weight (path nd) u).*2) -> ~~ cannot_glue f w nd.
Proof.
move=> desc HY sz heavy; have /and4P[_ d5 w0 _] := valid; rewrite /cannot_glue -/r.
apply/norP; split; first by apply/hasPn => u; rewrite mem_filter -leqNgt => /andP[/heavy].
have [ys H Ew] : exists2 ys, on_word C r.-1 nd ys & w = (size ys).+1.
  by case: Y HY sz w0 => [_ <- //|y ys /to_top H <- _]; eexists; [exact: H | rewrite size_map].
set needs_odd := if fparity f is NonEven then _ else _.
have odd_case : needs_odd -> fparity f = NonEven /\ all (fun x => odd (ones x)) (path nd).
  by rewrite /needs_odd; case: fparity.
case: eqnP => [|_].
  rewrite Ew => -[/size0nil E]; rewrite E in H; rewrite negb_or on_word_member // andbT.
  by apply/negP => /odd_case[parity /(odd_step parity)/(_ H)[]].
case E: survey => [[weights fitting]|//].
have [far top fits] := survey_sound member_C Er desc (fun H => (odd_case H).2) E.
have perm := @on_word_perm _ C r.-1 nd; have holds := on_word_member desc.
rewrite Ew [_.+1.-1]/=; case: needs_odd odd_case fits {E} => [/(_ isT)[parity even]|_] fits.
  have [y /perm_to_rem Ey Oy] := odd_step parity even H; rewrite (perm_size Ey).
  apply: (none_odd_sound perm far holds _ (glues_on_word (perm _ _ Ey H)) Oy) => z s Hz Oz.
  by rewrite mem_filter (fits z s) // andbT; move: Oz; rewrite odd_ones_xor ones_exp addbT.
apply: (none_across_sound perm far holds top d5 _ (glues_on_word H)) => // y s Hy _.
rewrite mem_filter (fits y s) // andbT.
have [D CD HD] := completes_next (s := [::]) (glues_completes Hy).
have [lin _ _ _] := member_code member_C CD.
have := member_C; rewrite -(member_equivalent CD) => /and3P[_ + _]; case: fparity => // even.
exact: (column_odd lin even HD).
Qed.

Section Word.
Variables (z : word (fn f)) (g : 'I_(fn f - w) -> 'I_(fn f)).
Hypotheses (Cz : z \in dual C) (wz : weight z = w) (lightest : distance_at_least (dual C) w).
Hypotheses (inj : injective g) (outside : codom g =i ~: supp z).

Let lin : is_linear C. Proof. by case: (member_code member_C (equivalent_refl C)). Qed.
Let z0 : z != 0%R. Proof. by rewrite -weight_eq0 -lt0n wz; case/and4P: valid. Qed.
Let least : distance_at_least (dual C) (weight z). Proof. by rewrite wz. Qed.

Lemma part_dimension : dimension (part_on g C) = fk f - w + 1.
Proof.
have := part_redundancy inj lin Cz z0 least outside; have := dimension_le (part_linear g lin).
case/andP: member_C => /and3P[_ /eqP-> _] _; case/and4P: valid.
by move: (dimension _); clear; lia.
Qed.

Lemma part_member : member (dual_part f w) (part_on g C).
Proof.
have /and3P[/and3P[_ /eqP dim far] parity small] := member_C.
apply/memberP; split; rewrite ?part_linear ?part_dimension ?part_distance //.
  by case: fparity parity => //; apply: part_even.
case: fhull small => // h; case: ifP => //= _; have := part_hull inj lin.
by rewrite part_dimension dim; case/and4P: valid; move: (dimension _) (dimension _); clear; lia.
Qed.

Lemma part_glues nd :
  describes r.-1 (fd f) nd -> carries r.-1 (part_on g C) (path nd) ->
  size (path nd) = fk f - w + 1 -> ~~ cannot_glue f w nd.
Proof.
move=> desc H sz; have [full wn] : r.-1 + size (path nd) = fn f - w /\ w <= fn f.
  by rewrite sz /r; case/and4P: valid; clear; split; lia.
have [y small Hy] := support_columns inj lin Cz z0 least outside H full.
apply: (@search_finds _ (map y (enum (supp z))) desc); first split.
- by move=> _ _ /mapP[i _ ->] /mapP[j _ ->]; apply: xor_lt.
- move=> x ys E; have := mem_head x ys; rewrite -(perm_mem E) => /mapP[o zo Ex].
  have Eo := perm_to_rem zo; set rest := rem _ _ in Eo.
  have total : fn f - w + (size rest).+1 = fn f.
    by rewrite -[_.+1](perm_size Eo) -cardE card_supp wz subnK.
  apply: (@completes_perm _ C _ [seq xor (xor (y i) (y o)) (2 ^ r.-1) | i <- rest]).
    rewrite -(eq_map (fun i => xorA _ _ _)) -Ex (map_comp (xor^~ _) y) perm_map // -(perm_cons x).
    by rewrite -(permPr E) perm_sym Ex (perm_map y Eo).
  split; first by rewrite size_cat size_map addnA -/r {1}Er addSn full addSnnS.
  have [||p] := @part_carries _ _ g C inj lin _ _ o rest (fun i => xor (y i) (y o)) H full _ total.
  + rewrite -(perm_uniq (perm_cat (perm_refl _) Eo)) cat_uniq enum_uniq andbT.
    rewrite [uniq _](introT (injectiveP _) inj); apply/hasPn => i.
    by rewrite mem_enum /= outside in_setC negbK.
  + by move=> i /mem_rem zi; rewrite xor_lt ?Hy // -mem_enum.
  by rewrite -Er; exists (pull p C) => //; apply/equivalent_pull/equivalent_refl.
- by rewrite size_map -cardE.
move=> u /andP[u0 Hu]; have [|v Dv E] := check_word (part_linear g lin) _ H full Hu.
  by rewrite part_dimension -sz.
rewrite -E -{1}wz (part_dual_heavy inj lin Cz least outside Dv) // -weight_eq0 E addn_eq0.
rewrite -(weight_word_of Hu) weight_eq0 -word_of0; apply: contraTN u0 => /andP[/eqP + _].
by move/word_of_inj->; rewrite ?expn_gt0.
Qed.
End Word.

(* Lemmas C3, C4 and C6. *)
Theorem glue_sound : distance_exactly (dual C) w ->
  let checks := fn (dual_part f w) - fk (dual_part f w) in
  exists2 B, member (dual_part f w) B & forall D nd, equivalent B D -> describes checks (fd f) nd ->
    carries checks D (path nd) -> size (path nd) = fk (dual_part f w) -> ~~ cannot_glue f w nd.
Proof.
case/andP => lightest /forall_inPn[z Cz]; rewrite negb_imply -leqNgt => /andP[z0 le].
have wz : weight z = w by apply/eqP; rewrite eqn_leq le (distanceP _ _ lightest).
have := has_outside z; rewrite wz => -[g inj outside].
exists (part_on g C); first exact: part_member outside.
move=> _ nd /equivalentP[p ->]; rewrite part_pull /=.
have -> : fn f - w - (fk f - w + 1) = r.-1 by rewrite /r; case/and4P: valid; clear; lia.
apply: (part_glues Cz wz lightest (inj_comp inj (@perm_inj _ p))) => i; rewrite -outside.
by apply/codomP/codomP => -[j ->]; [exists (p j) | exists (p^-1 j)%g; rewrite /= permKV].
Qed.
End Sound.

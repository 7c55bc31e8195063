(* Covers that start from a dual word: the test that a node does not glue. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Rank Subcode Restrict Equivalence Prefix.
From Lcd Require Import Search Systematic Node Completion Embed DualWord Across.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition dual_start_valid f w := [&& fk f < fn f, 4 < fd f & 0 < w <= fk f].

Definition dual_part f w :=
  let k := fk f - w + 1 in
  Family (fn f - w) k (fd f) (if fparity f is Even then Even else Any)
    (if fhull f is Some h then if h + w - 1 < k then Some (h + w - 1) else None else None).

(* The weight of the dual word that is u on the check coordinates. *)
Definition check_weight (path : seq nat) u := ones u + count (fun x => odd (ones (meet u x))) path.

Definition lengthened size (weights : table nat) x :=
  tabulate size (fun s => lighter (get weights s) (get weights (xor s x))).

(* No column of the path has the bit [top], so that bit adds one to a coset's weight. *)
Definition with_last_check top (weights : table nat) :=
  tabulate top.*2 (fun s => if s < top then get weights s else (get weights (xor s top)).+1).

Definition cannot_glue f w :=
  let r := fn f - fk f in
  let top := 2 ^ r.-1 in
  let light := numbers_where (fun u => (0 < u) && ((ones u).*2 < w)) top [::] in
  let has_parity y := if fparity f is Even then odd (ones y) else true in
  let root := tabulate top ones in
  fun path =>
    has (fun u => (check_weight path u).*2 < w) light ||
    let weights := with_last_check top (foldl (lengthened top) root path) in
    let fails ys := ~~ counts f (path ++ ys) in
    let fits y := [&& top <= y, fd f <= (get weights y).+1 & has_parity y] in
    none_across weights (fd f) fails r.-1 w.-1 (numbers_where fits top.*2 [::]).

Lemma get_lengthened size root path :
  get (foldl (lengthened size) root path) = foldl (with_coset lighter) (get root) path.
Proof. by elim: path root => //= x path IH root; rewrite IH. Qed.

Lemma coset_weight0 path : coset_weight path 0 = 0.
Proof.
elim/last_ind: path => [|path x IH]; first by rewrite /coset_weight /= (@onesE 0).
by rewrite /coset_weight foldl_rcons /with_coset -/(coset_weight _) IH /lighter min0n.
Qed.

Lemma coset_weight_flip path i s : coset_weight path s <= (coset_weight path (xor s (2 ^ i))).+1.
Proof.
elim/last_ind: path s => [|path x IH] s.
  pose n := s + i.+1; have Hi : i < n by rewrite leq_addl.
  have Hs : s < 2 ^ n by rewrite (leq_trans (ltn_expl s (ltnSn 1))) // leq_exp2l ?leq_addr.
  rewrite /coset_weight /= -!(@weight_word_of n) ?xor_lt ?ltn_exp2l // word_of_xor.
  have := weight_leD (word_of n s + unit_word n i)%R (unit_word n (Ordinal Hi)).
  by rewrite addxK weight_unit addn1.
rewrite /coset_weight foldl_rcons /with_coset -/(coset_weight _) /lighter.
have := IH s; have := IH (xor s x); rewrite -!xorA (xorC x).
by do 4 move: (coset_weight _ _) => ?; lia.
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

Lemma search_finds path Y :
  glues r.-1 (completes path) Y -> size Y = w ->
  (forall u, 0 < u < 2 ^ r.-1 -> w <= (check_weight path u).*2) -> ~~ cannot_glue f w path.
Proof.
move=> HY sz heavy; have /and4P[kn d5 w0 _] := valid; rewrite /cannot_glue -/r; set top := 2 ^ _.
apply/norP; split.
  apply/hasPn => u; rewrite mem_numbers_where orbF -leqNgt => /and3P[small u0 _].
  by rewrite heavy ?u0.
set weights := with_last_check _ _.
have far y s t : completes path (y :: s ++ t) -> fd f <= get weights (xsum (y :: s)) + (size s).+1.
  move/(completes_far member_C)/leq_trans; apply; rewrite leq_add2r /= get_lengthened.
  by case: ifP => // _; apply: coset_weight_flip.
apply: (none_across_sound (@completes_perm _ C path) far _ _ d5 _ HY); last by rewrite prednK.
- by move=> s /(completes_counts member_C)->.
- by rewrite /= ltnn xorxx get_lengthened -/(coset_weight _) coset_weight0.
move=> y s H high; rewrite mem_numbers_where high.
have := far y [::] s H; rewrite [xsum _]xor0 addn1 => ->.
have [D CD HD] := completes_next (s := [::]) H; have [lin _ _ _] := member_code member_C CD.
have /carries_rcons[_ _ small _] := HD.
rewrite -mul2n -expnS prednK ?subn_gt0 // small orbF /=.
have := member_C; rewrite -(member_equivalent CD) => /and3P[_ + _]; case: fparity => // even.
by rewrite (column_odd lin even HD).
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

Lemma part_glues path :
  carries r.-1 (part_on g C) path -> size path = fk f - w + 1 -> ~~ cannot_glue f w path.
Proof.
move=> H sz; have [full Er wn] : [/\ r.-1 + size path = fn f - w, r.-1.+1 = r & w <= fn f].
  by rewrite sz /r; case/and4P: valid; clear; split; lia.
have [y small Hy] := support_columns inj lin Cz z0 least outside H full.
apply: (@search_finds _ (map y (enum (supp z)))); first split.
- by move=> _ _ /mapP[i _ ->] /mapP[j _ ->]; apply: xor_lt.
- move=> x ys E; have := mem_head x ys; rewrite -(perm_mem E) => /mapP[o zo Ex].
  have Eo := perm_to_rem zo; set rest := rem _ _ in Eo.
  have total : fn f - w + (size rest).+1 = fn f.
    by rewrite -[_.+1](perm_size Eo) -cardE card_supp wz subnK.
  apply: (@completes_perm _ C _ [seq xor (xor (y i) (y o)) (2 ^ r.-1) | i <- rest]).
    rewrite -(eq_map (fun i => xorA _ _ _)) -Ex (map_comp (xor^~ _) y) perm_map // -(perm_cons x).
    by rewrite -(permPr E) perm_sym Ex (perm_map y Eo).
  split; first by rewrite size_cat size_map addnA -/r -{1}Er addSn full addSnnS.
  have [||p] := @part_carries _ _ g C inj lin _ _ o rest (fun i => xor (y i) (y o)) H full _ total.
  + rewrite -(perm_uniq (perm_cat (perm_refl _) Eo)) cat_uniq enum_uniq andbT.
    rewrite [uniq _](introT (injectiveP _) inj); apply/hasPn => i.
    by rewrite mem_enum /= outside in_setC negbK.
  + by move=> i /mem_rem zi; rewrite xor_lt ?Hy // -mem_enum.
  by rewrite Er; exists (pull p C) => //; apply/equivalent_pull/equivalent_refl.
- by rewrite size_map -cardE.
move=> u /andP[u0 Hu]; have [|v Dv E] := check_word (part_linear g lin) _ H full Hu.
  by rewrite part_dimension -sz.
rewrite -E -{1}wz (part_dual_heavy inj lin Cz least outside Dv) // -weight_eq0 E addn_eq0.
rewrite -(weight_word_of Hu) weight_eq0 -word_of0; apply: contraTN u0 => /andP[/eqP + _].
by move/word_of_inj->; rewrite ?expn_gt0.
Qed.
End Word.

(* Lemmas C3 and C4. *)
Theorem glue_sound : distance_exactly (dual C) w ->
  exists2 B, member (dual_part f w) B & forall D path, equivalent B D ->
    carries (fn (dual_part f w) - fk (dual_part f w)) D path -> size path = fk (dual_part f w) ->
    ~~ cannot_glue f w path.
Proof.
case/andP => lightest /forall_inPn[z Cz]; rewrite negb_imply -leqNgt => /andP[z0 le].
have wz : weight z = w by apply/eqP; rewrite eqn_leq le (distanceP _ _ lightest).
have := has_outside z; rewrite wz => -[g inj outside].
exists (part_on g C); first exact: part_member outside.
move=> _ path /equivalentP[p ->]; rewrite part_pull /=.
have -> : fn f - w - (fk f - w + 1) = r.-1 by rewrite /r; case/and4P: valid; clear; lia.
apply: (part_glues Cz wz lightest (inj_comp inj (@perm_inj _ p))) => i; rewrite -outside.
by apply/codomP/codomP => -[j ->]; [exists (p j) | exists (p^-1 j)%g; rewrite /= permKV].
Qed.
End Sound.

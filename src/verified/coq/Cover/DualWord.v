(* A lightest dual word cuts a code in two: Lemma C3 of docs/specification/cover.md, for the side `dual`. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Subcode Restrict Equivalence Prefix Systematic Embed.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Part.
Variables (m n : nat) (g : 'I_m -> 'I_n) (C : {set word n}).
Hypotheses (inj : injective g) (lin : is_linear C).
Local Notation e := (unit_word n).

(* The code shortened to the coordinates g. *)
Definition part_on := [set v | embed g v \in C].

Lemma part_dual : part_on = dual (project g @: dual C).
Proof.
apply/setP => v; rewrite [LHS]inE -{1}(dualK lin).
apply/dualP/dualP => [H _ /imsetP[y /H + ->]|H y /(imset_f (project g))/H].
  by rewrite dotC dot_embed dotC.
by rewrite !(dotC _ v) (dotC y) dot_embed.
Qed.

Lemma part_linear : is_linear part_on.
Proof. by rewrite part_dual dual_linear. Qed.

Lemma dual_part_on : dual part_on = project g @: dual C.
Proof. by rewrite part_dual dualK // (image_linear (projectD g)) ?dual_linear. Qed.

Lemma part_sub : embed g @: part_on \subset C.
Proof. by apply/subsetP => _ /imsetP[v /[!inE] ? ->]. Qed.

Let keeps : {in part_on, forall v, weight (embed g v) = weight v}.
Proof. by move=> v _; apply: weight_embed. Qed.

Lemma part_distance d : distance_at_least C d -> distance_at_least part_on d.
Proof.
by move/distanceP => H; apply/distanceP => v /[!inE] /H; rewrite -!weight_eq0 weight_embed.
Qed.

Lemma part_even : is_even C -> is_even part_on.
Proof. by rewrite -(isometry_even keeps); apply: is_evenS part_sub. Qed.

Lemma part_hull : dimension (hull part_on) + dimension part_on <= dimension (hull C) + dimension C.
Proof.
rewrite -(isometry_hull (embedD g) part_linear keeps).
rewrite -(isometry_dimension (embedD g) keeps part_linear) //.
exact: hull_subcode_le lin (image_linear (embedD g) part_linear) part_sub.
Qed.

(* The other coordinates follow the columns of the part, but for one that becomes the last check. *)
Lemma part_carries r path last rest (column : 'I_n -> nat) :
  carries r part_on path -> r + size path = m ->
  uniq (codom g ++ last :: rest) -> m + (size rest).+1 = n ->
  {in rest, forall i,
    column i < 2 ^ r /\ (embed g (word_of m (column i)) + (e i + e last))%R \in C} ->
  exists p, carries r.+1 (pull p C) (path ++ [seq xor (column i) (2 ^ r) | i <- rest]).
Proof.
case=> _ small rows full distinct total H; set G := codom g in distinct.
have szG : size G = m by rewrite size_codom card_ord.
have szr : size (take r G) = r by rewrite size_takel // szG -full leq_addr.
pose L := take r G ++ last :: drop r G ++ rest.
have E : perm_eq L (G ++ last :: rest).
  by rewrite -[G in X in perm_eq _ X](cat_take_drop r) -catA perm_cat2l -cat1s perm_catCA.
have szL : size L = n by rewrite (perm_size E) size_cat szG.
have injL : injective (fun i : 'I_n => nth last L i).
  by move=> i j /eqP; rewrite nth_uniq ?szL ?(perm_uniq E) // => /eqP/val_inj.
pose p := perm injL; exists p.
have moved t : t < n -> move p (e t) = e (nth last L t).
  by move=> lt; rewrite (move_unit p (Ordinal lt)) permE.
have placed t : t < m -> embed g (unit_word m t) = e (nth last G t).
  move=> lt; rewrite (embed_unit inj (Ordinal lt)) /G codomE (nth_map (Ordinal lt)).
    by rewrite (nth_ord_enum _ (Ordinal lt)).
  by rewrite size_enum_ord.
have checks x : x < 2 ^ r -> move p (word_of n x) = embed g (word_of m x).
  move=> Hx; rewrite !(word_of_sum _ Hx) (big_morph _ (moveD p) (move0 p)).
  rewrite (big_morph _ (embedD g) (embed0 g)); apply: eq_bigr => -[t lt] _ /=.
  by rewrite moved ?placed /L ?nth_cat ?szr ?lt ?nth_take //; lia.
have later t : nth last L (r.+1 + t) = nth last (drop r G ++ rest) t.
  by rewrite [LHS]nth_cat szr addSnnS ltnNge leq_addr addKn.
have wider x : x < 2 ^ r -> x < 2 ^ r.+1 by move/leq_trans; apply; rewrite leq_exp2l.
split=> [||t]; rewrite ?size_cat ?size_map; first by lia.
  rewrite all_cat (sub_all wider) //; apply/allP => _ /mapP[i /H[/wider Hi _] ->].
  by rewrite xor_lt ?ltn_exp2l.
move=> Ht; rewrite inE moveD moved ?later; last by lia.
rewrite !nth_cat size_drop szG -[m in m - r]full addKn; case: ltnP => Hp.
  have := rows _ Hp; rewrite inE embedD nth_drop placed ?checks //; last by lia.
  exact: (all_nthP 0 small).
have Hr : t - size path < size rest by lia.
have [Hi Ci] := H _ (mem_nth last Hr); rewrite (nth_map last) // word_of_xor moveD checks //.
rewrite -/(e r) moved; last by lia.
by rewrite /L nth_cat szr ltnn subnn addrAC -addrA.
Qed.

Variable z : word n.
Hypotheses (Cz : z \in dual C) (z0 : z != 0%R) (lightest : distance_at_least (dual C) (weight z)).
Hypothesis outside : codom g =i ~: supp z.

Lemma weight_outside y : weight (project g y) + overlap y z = weight y.
Proof.
rewrite weight_project // (eq_bigl _ _ outside) -weight_restrict -weight_restrict_supp.
by rewrite addnC weight_split.
Qed.

Lemma project_word : project g z = 0%R.
Proof. by apply/rowP => i; have := outside (g i); rewrite codom_f !inE !mxE negbK => /esym/eqP. Qed.

Lemma project_heavy y : y \in dual C -> y != 0%R -> y != z -> weight z <= (weight (project g y)).*2.
Proof.
move=> Cy y0; rewrite -addx_eq0 => yz; have /distanceP far := lightest.
have := far _ Cy y0; have := far _ (linear_add (dual_linear C) Cy Cz) yz.
have := weight_outside y; have := weightD y z.
by clear; move: (weight _) (weight _) (weight _) (weight _) => *; lia.
Qed.

Lemma project_kernel y : y \in dual C -> project g y = 0%R -> y = 0%R \/ y = z.
Proof.
move=> Cy E; have [|y0] := eqVneq y 0%R; [by left | right]; apply: contraNeq z0.
by move/(project_heavy Cy y0); rewrite E weight0 leqn0 weight_eq0.
Qed.

Lemma part_dual_heavy v : v \in dual part_on -> v != 0%R -> weight z <= (weight v).*2.
Proof.
rewrite dual_part_on => /imsetP[y Cy ->] nz; apply: project_heavy => //; apply: contraNneq nz => ->.
  by rewrite (image0 (projectD g)).
by rewrite project_word.
Qed.

Lemma part_redundancy : (m - dimension part_on).+1 = n - dimension C.
Proof.
have [i zi] := Subcode.has_one z0; have linD := dual_linear C.
rewrite -!dimension_dual ?part_linear // dual_part_on -(dimension_orthogonal linD Cz zi).
set D := orthogonal _ _; have -> : project g @: dual C = project g @: D.
  apply/eqP; rewrite eqEsubset (imsetS _ (orthogonal_sub _ _)) andbT.
  apply/subsetP => _ /imsetP[y /(orthogonal_split linD Cz zi)[] /(imset_f (project g)) + ->] //.
  by rewrite projectD project_word addr0.
rewrite (dimension_image (projectD g)) ?orthogonal_linear // => y /orthogonalP[Cy yi].
rewrite lt0n weight_eq0; apply: contra_neq => /(project_kernel Cy)[] // E.
by move: zi; rewrite -{1}E yi.
Qed.

(* On the support, C shows every pattern of even weight. *)
Lemma even_pattern x : dot x z = 0%R -> exists v, (embed g v + x)%R \in C.
Proof.
move=> xz; pose K := [set x | [exists v, (embed g v + x)%R \in C]].
have inK v y : (embed g v + y)%R \in C -> y \in K by move=> H; rewrite inE; apply/existsP; exists v.
have linK : is_linear K.
  apply/is_linearP; split=> [|a b /[1!inE] /existsP[u Hu] /[1!inE] /existsP[v Hv]].
    by rewrite (inK 0%R) // embed0 addr0 code0.
  by rewrite (inK (u + v)%R) // embedD addrACA linear_add.
suff : x \in dual (dual K) by rewrite dualK // inE => /existsP.
apply/dualP => y /dualP perp; have [||->|->] := @project_kernel y; rewrite ?dot0l 1?dotC //.
  by apply/dualP => c Cc; rewrite perp // (inK 0%R) // embed0 add0r.
apply/eqP; apply: contraT => /Subcode.has_one[i].
by rewrite dotC -dot_embed perp // (inK (Subcode.unit_word i)) // addxx code0.
Qed.

Lemma support_columns r path :
  carries r part_on path -> r + size path = m ->
  exists2 y : 'I_n -> nat, forall i, y i < 2 ^ r &
    {in supp z &, forall i j, (embed g (word_of m (xor (y i) (y j))) + (e i + e j))%R \in C}.
Proof.
move=> H full; have /card_gt0P[o zo] : 0 < #|supp z| by rewrite card_supp lt0n weight_eq0.
have on i : i \in supp z -> dot (e i) z = 1%R.
  by rewrite inE dotC /unit_word word_of_exp dot_unit; case: (F2P (z 0%R i)) => ->.
have /fin_all_exists2[y small Hy] i : exists2 y, y < 2 ^ r &
    (i \in supp z -> (embed g (word_of m y) + (e i + e o))%R \in C).
  have [zi|] := boolP (i \in supp z); last by exists 0; rewrite ?expn_gt0.
  have [|v Cv] := @even_pattern (e i + e o)%R; first by rewrite dotDl !on ?addF2.
  have [|_ /below_onto[y Hy ->]] := reduce_below part_linear v (full_free H full); first by lia.
  rewrite inE embedD => Cy; exists y => // _.
  by rewrite -(codeDr lin _ Cv) addrACA addxx addr0.
exists y => // i j /Hy Ci /Hy Cj; have := linear_add lin Ci Cj.
by rewrite addrACA (addrACA (e i)) addxx addr0 word_of_xor embedD.
Qed.
End Part.

Lemma part_pull m n (g : 'I_m -> 'I_n) C p : pull p (part_on g C) = part_on (g \o p) C.
Proof. by apply/setP => v; rewrite !inE embed_move. Qed.

Lemma has_outside n (z : word n) :
  exists2 g : 'I_(n - weight z) -> 'I_n, injective g & codom g =i ~: supp z.
Proof.
rewrite -card_supp -card_outside; exists enum_val => [|i]; first exact: enum_val_inj.
apply/codomP/idP => [[j ->]|H]; first exact: enum_valP.
by exists (enum_rank_in H i); rewrite enum_rankK_in.
Qed.

(* Codes whose hull has a known dimension: Lemmas 3, 10 and 11 of docs/specification/lemmas.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Shorten Extend.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Full.
Variables (n : nat) (C : {set word n}).
Hypothesis lin : is_linear C.

Lemma hull_full : (hull C == C) = (dimension C <= dimension (hull C)).
Proof.
have [le <-] := dimension_leqif lin (hull_linear lin) (hull_sub C).
by rewrite eqn_leq le.
Qed.

Lemma hull_room : dimension C + dimension (hull C) <= n.
Proof.
have := dimension_hull_le (dual_linear C); rewrite hull_dual // dimension_dual //.
by have := dimension_le lin; lia.
Qed.

Lemma full_hull_even : hull C = C -> is_even C.
Proof. by move=> E; apply/is_evenP => x /[dup] Cx; rewrite -E => /hullP[_]; apply. Qed.

(* Lemma 10. *)
Lemma doubly_even_hull : is_doubly_even C -> hull C = C.
Proof.
move/forall_inP => four; apply/setIidPl/subsetP => y Cy; apply/dualP => x Cx.
rewrite dot_overlap; suff -> : odd (overlap x y) = false by [].
have := weightD x y; have := four _ (linear_add lin Cx Cy); have := four _ Cx; have := four _ Cy.
by move: (weight _) (weight _) (weight _) (overlap _ _); lia.
Qed.

Lemma fours_linear : hull C = C -> is_linear [set x in C | 4 %| weight x].
Proof.
move=> E; apply/is_linearP; split=> [|x y /setIdP[Cx x4] /setIdP[Cy y4]].
  by rewrite inE linear_has0 // weight0.
rewrite inE linear_add //=; have : ~~ odd (overlap x y).
  by move: Cy; rewrite -E => /hullP[_ /(_ x Cx)]; rewrite dot_overlap; case: odd.
by move: (weightD x y) x4 y4; move: (weight _) (weight _) (weight _) (overlap _ _); lia.
Qed.
End Full.

(* Adding or deleting the column g. *)
Section Column.
Variables (n m : nat) (f : word n -> word m) (g : word n) (C : {set word n}).
Hypotheses (fD : {morph f : x y / (x + y)%R}) (lin : is_linear C).
Hypothesis nonzero : {in C, forall x, x != 0%R -> 0 < weight (f x)}.
Hypothesis products : forall x y, dot (f x) (f y) = (dot x y + dot x g * dot y g)%R.

Let linK := orthogonal_linear g (hull_linear lin).

Let dimK : dimension (f @: orthogonal (hull C) g) = dimension (orthogonal (hull C) g).
Proof. by apply: dimension_image => // x /orthogonalP[/hullP[/nonzero]]. Qed.

Let kept : f @: orthogonal (hull C) g \subset hull (f @: C).
Proof.
apply/subsetP => _ /imsetP[y /orthogonalP[/hullP[Cy perp] yg] ->]; apply/hullP.
by split=> [|_ /imsetP[x Cx ->]]; rewrite ?imset_f // products perp // yg mulr0 addr0.
Qed.

Lemma hull_kept : {in hull C, forall z, dot z g = 0%R} ->
  dimension (hull C) <= dimension (hull (f @: C)).
Proof.
move=> zero; have E : orthogonal (hull C) g = hull C.
  by apply/setP => z; rewrite inE andb_idr // => /zero->.
rewrite -E -dimK (dimension_leqif _ _ kept) ?hull_linear ?(image_linear fD) //.
Qed.

Lemma hull_lowered z : z \in hull C -> dot z g = 1%R ->
  (dimension (hull (f @: C))).+1 = dimension (hull C).
Proof.
move=> Hz zg; rewrite -(dimension_orthogonal (hull_linear lin) Hz zg) -dimK.
congr (dimension _).+1; apply/eqP; rewrite eqEsubset kept andbT.
apply/subsetP => _ /hullP[/imsetP[y Cy ->] perp]; have /hullP[Cz zperp] := Hz.
have yg : dot y g = 0%R.
  by rewrite -[RHS](perp _ (imset_f _ Cz)) products (dotC z y) zperp // zg add0r mul1r.
apply/imset_f/orthogonalP; split=> //; apply/hullP; split=> // x Cx.
by rewrite -[RHS](perp _ (imset_f _ Cx)) products yg mulr0 addr0.
Qed.
End Column.

(* There is such a code with a hull of dimension exactly h, which is doubly even if q is true. *)
Definition has_like n k d p (q : bool) h := exists C : {set word n},
  [/\ member (Family n k d p None) C, dimension (hull C) = h & q -> is_doubly_even C].

Lemma isometry_like n m (f : word n -> word m) (C : {set word n}) k d p (q : bool) :
  {morph f : x y / (x + y)%R} -> {in C, forall x, weight (f x) = weight x} ->
  member (Family n k d p None) C -> (q -> is_doubly_even C) ->
  has_like m k d p q (dimension (hull C)).
Proof.
move=> fD keeps HC four; have /memberP[lin _ _ _ _] := HC; exists (f @: C).
split; [exact: isometry_member | exact: isometry_hull |].
by move/four/forall_inP => H; apply/forall_inP => _ /imsetP[x Cx ->]; rewrite keeps ?H.
Qed.

Lemma like_pad n m k d p q h : n <= m -> has_like n k d p q h -> has_like m k d p q h.
Proof.
move/subnKC => <- [C [HC <- four]].
apply: (@isometry_like _ _ (fun x => row_mx x 0%R)) HC four => [x y|x _].
  by rewrite add_row_mx addr0.
by rewrite weight_row_mx weight0 addn0.
Qed.

(* Lemma 11(1). *)
Lemma like_shorten n k d p q h : has_like n k d p q h.+1 -> has_like (n - 1) (k - 1) d p q h.
Proof.
case=> C [/memberP[lin dim far par _] E four].
have /(dimension_gt0P (hull_linear lin))[z Hz /has_one[i zi]] : 0 < dimension (hull C) by rewrite E.
have /hullP[Cz perp] := Hz; set D := orthogonal C (unit_word i).
have linD : is_linear D := orthogonal_linear _ lin; have sub : D \subset C := orthogonal_sub _ _.
have dimD : (dimension D).+1 = dimension C := dimension_orthogonal lin Cz zi.
have lt : dimension (hull D) < dimension (hull C).
  apply: (dimension_lt _ _ (hull_orthogonal lin Cz zi _) Hz); rewrite ?hull_linear //.
    by move=> x /orthogonalP[/perp].
  by apply/hullP => -[/orthogonalP[_]]; rewrite zi.
have -> : h = dimension (hull D) by have := hull_subcode_ge lin linD sub; lia.
rewrite -[X in n - X](cards1 i) -card_outside; apply: (isometry_like (restrictD _)).
- move=> x /orthogonalP[_ xi].
  by rewrite -(weight_split [set i] x) (weight_restrict [set i]) big_set1 -dot_unit xi.
- apply/memberP; split; rewrite ?(distanceS sub) //; first by lia.
  exact: orthogonal_parity zi (perp z Cz) par.
by move/four/forall_inP => H; apply/forall_inP => x /(subsetP sub)/H.
Qed.

Lemma like_shorten_by j n k d p q h : has_like n k d p q (h + j) -> has_like (n - j) (k - j) d p q h.
Proof.
elim: j n k => [|j IH] n k; first by rewrite addn0 !subn0.
by rewrite addnS => /like_shorten/IH; rewrite -!subnDA.
Qed.

Lemma dot_punctured n i (x y : word n) : dot (restrict (~: [set i]) x) (restrict (~: [set i]) y) =
  (dot x y + dot x (unit_word i) * dot y (unit_word i))%R.
Proof.
rewrite dot_restrict !dot_unit /dot [in RHS](bigD1 i) //= addrAC addF2 add0r.
by apply: eq_bigl => j; rewrite !inE.
Qed.

Lemma weight_punctured n i (x : word n) : weight x - 1 <= weight (restrict (~: [set i]) x).
Proof.
rewrite -(weight_split [set i] x) (weight_restrict [set i]) big_set1.
by move: (_ != _) (weight _); lia.
Qed.

Lemma punctured_member n k d p (C : {set word n}) (i : 'I_n) :
  1 < d -> member (Family n k d p None) C ->
  member (Family #|~: [set i]| k (d - 1) Any None) (restrict (~: [set i]) @: C).
Proof.
move=> d1 /memberP[lin <- /distanceP far _ _];
  apply: (image_member (restrictD _)); rewrite ?subn_gt0 //.
by move=> x Cx /(far x Cx)/(leq_sub2r 1)/leq_trans; apply; apply: weight_punctured.
Qed.

(* Lemma 11(2). *)
Lemma like_puncture n k d p q h :
  1 < d -> has_like n k d p q h.+1 -> has_like (n - 1) k (d - 1) Any false h.
Proof.
move=> d1 [C [HC E _]]; have /memberP[lin _ /distanceP far _ _] := HC.
have /(dimension_gt0P (hull_linear lin))[z Hz /has_one[i zi]] : 0 < dimension (hull C) by rewrite E.
rewrite -[X in n - X](cards1 i) -card_outside; exists (restrict (~: [set i]) @: C).
split=> //; first exact: punctured_member HC.
apply: succn_inj; rewrite -E; apply: (hull_lowered (restrictD _) lin _ (dot_punctured i) Hz zi).
by move=> x Cx /(far x Cx) le; rewrite (leq_trans _ (weight_punctured i x)) // subn_gt0 (leq_trans d1).
Qed.

(* Lemma 3. *)
Lemma like_extend n k d p q h : has_like n k d p q h ->
  exists2 h', h <= h' <= h + 1 & has_like (n + 1) k (d + odd d) Even false h'.
Proof.
case=> C [HC <- _]; have /memberP[lin _ _ _ _] := HC.
exists (dimension (hull (with_column all_ones @: C))); last first.
  by exists (with_column all_ones @: C); split=> //; apply: extend_member HC.
rewrite hull_with_column // andbT.
apply: (hull_kept (with_columnD _) lin _ (dot_with_column _)) => [x _|z /hullP[Cz perp]].
  by rewrite weight_with_column addn_gt0 lt0n weight_eq0 => ->.
by rewrite dot_all_ones perp.
Qed.

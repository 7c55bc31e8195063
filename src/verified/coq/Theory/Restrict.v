(* The image of a code under a linear map, and the maps that delete and append coordinates. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition has_member f := exists C, member f C.

Lemma emptyP f : empty f <-> ~ has_member f.
Proof. by split=> [H [C]|H C]; [apply/negP | apply/negP => HC; apply: H; exists C]. Qed.

Definition has_parity n p (C : {set word n}) :=
  match p with Any => true | Even => is_even C | NonEven => ~~ is_even C end.
Definition within (bound : option nat) h := if bound is Some most then h <= most else true.

Lemma memberP n k d p h (C : {set word n}) :
  reflect [/\ is_linear C, dimension C = k, distance_at_least C d, has_parity p C
            & within h (dimension (hull C))] (member (Family n k d p h) C).
Proof.
apply: (iffP and3P) => [[/and3P[? /eqP]] //|[lin dim far]].
by rewrite /is_code /= lin dim far eqxx.
Qed.

Lemma dimension_zero n : dimension [set 0%R : word n] = 0.
Proof. by rewrite /dimension cards1. Qed.

Lemma zero_member n d p h : p <> NonEven -> member (Family n 0 d p h) [set 0%R].
Proof.
have lin : is_linear [set 0%R : word n].
  by apply/is_linearP; split=> [|x y /set1P-> /set1P->]; rewrite ?addr0 set11.
move=> Hp; apply/memberP; split; rewrite ?dimension_zero //.
- by apply/distanceP => x /set1P->; rewrite eqxx.
- by case: p Hp => // _; apply/is_evenP => x /set1P->; rewrite dot0l.
by case: h => //= h; rewrite (leq_trans (dimension_hull_le lin)) ?dimension_zero.
Qed.

Section Image.
Variables (n m : nat) (f : word n -> word m).
Hypothesis fD : {morph f : x y / (x + y)%R}.
Implicit Types (x y : word n) (C : {set word n}).

Lemma image0 : f 0%R = 0%R.
Proof. by rewrite -(addxx 0%R) fD !addxx. Qed.

Lemma image_linear C : is_linear C -> is_linear (f @: C).
Proof.
move=> lin; apply/is_linearP; split=> [|_ _ /imsetP[x Cx ->] /imsetP[y Cy ->]].
  by rewrite -image0 imset_f ?linear_has0.
by rewrite -fD imset_f ?linear_add.
Qed.

Lemma dimension_image C : is_linear C -> {in C, forall x, x != 0%R -> 0 < weight (f x)} ->
  dimension (f @: C) = dimension C.
Proof.
move=> lin H; rewrite /dimension card_in_imset // => x y Cx Cy E; apply/eqP; rewrite -addx_eq0.
by apply: contraT => /(H _ (linear_add lin Cx Cy)); rewrite fD E addxx weight0.
Qed.

Lemma distance_image C d :
  {in C, forall x, x != 0%R -> d <= weight (f x)} -> distance_at_least (f @: C) d.
Proof.
move=> H; apply/distanceP => _ /imsetP[x Cx ->] nz; apply: H => //.
by apply: contraNneq nz => ->; rewrite image0.
Qed.

Lemma image_member C d : is_linear C -> 0 < d -> {in C, forall x, x != 0%R -> d <= weight (f x)} ->
  member (Family m (dimension C) d Any None) (f @: C).
Proof.
move=> lin d0 H; apply/memberP; split; rewrite ?image_linear ?distance_image //.
by apply: dimension_image => // x Cx /(H x Cx); apply: leq_trans.
Qed.

Lemma hull_image C : {in C &, forall x y, dot (f x) (f y) = dot x y} -> hull (f @: C) = f @: hull C.
Proof.
move=> E; apply/setP => v; apply/hullP/imsetP => [[/imsetP[y Cy ->] H]|[y /hullP[Cy H] ->]].
  by exists y => //; apply/hullP; split=> // x Cx; rewrite -E // H ?imset_f.
by split=> [|_ /imsetP[x Cx ->]]; rewrite ?imset_f ?E ?H.
Qed.

Section Isometry.
Variable C : {set word n}.
Hypotheses (lin : is_linear C) (keeps : {in C, forall x, weight (f x) = weight x}).

Lemma isometry_dot : {in C &, forall x y, dot (f x) (f y) = dot x y}.
Proof.
move=> x y Cx Cy; rewrite !dot_overlap; congr (odd _)%:R%R.
by have := weightD x y; have := weightD (f x) (f y); rewrite -fD !keeps ?linear_add //; lia.
Qed.

Lemma isometry_dimension D : is_linear D -> D \subset C -> dimension (f @: D) = dimension D.
Proof.
by move=> linD /subsetP DC; apply: dimension_image => // x /DC/keeps->; rewrite lt0n weight_eq0.
Qed.

Lemma isometry_hull : dimension (hull (f @: C)) = dimension (hull C).
Proof. by rewrite (hull_image isometry_dot) isometry_dimension ?hull_linear ?hull_sub. Qed.

Lemma isometry_even : is_even (f @: C) = is_even C.
Proof.
apply/forall_inP/forall_inP => [H x Cx|H _ /imsetP[x Cx ->]]; last by rewrite keeps ?H.
by rewrite -keeps ?H ?imset_f.
Qed.

Lemma isometry_member k d p h : member (Family n k d p h) C -> member (Family m k d p h) (f @: C).
Proof.
case/memberP => _ <- /distanceP far par small; apply/memberP.
rewrite image_linear // isometry_dimension // isometry_hull /has_parity isometry_even.
by split=> //; apply: distance_image => x Cx; rewrite keeps //; apply: far.
Qed.
End Isometry.
End Image.

Section Restrict.
Variable n : nat.
Implicit Types (x y : word n) (S : {set 'I_n}).

Definition restrict S x : word #|S| := (\row_i x 0 (enum_val i))%R.

Lemma card_supp x : #|supp x| = weight x.
Proof. by []. Qed.

Lemma card_outside S : #|~: S| = n - #|S|.
Proof. by rewrite cardsCs setCK card_ord. Qed.

Lemma restrictD S : {morph restrict S : x y / (x + y)%R}.
Proof. by move=> x y; apply/rowP => i; rewrite !mxE. Qed.

Lemma weight_restrict S x : weight (restrict S x) = \sum_(i in S) (x 0 i != 0)%R.
Proof. by rewrite weightE [RHS]big_enum_val; apply: eq_bigr => i _; rewrite mxE. Qed.

Lemma dot_restrict S x y : dot (restrict S x) (restrict S y) = (\sum_(i in S) x 0 i * y 0 i)%R.
Proof. by rewrite [RHS]big_enum_val; apply: eq_bigr => i _; rewrite !mxE. Qed.

Lemma weight_split S x : weight (restrict S x) + weight (restrict (~: S) x) = weight x.
Proof.
rewrite !weight_restrict weightE [RHS](bigID (mem S)) /=; congr (_ + _).
by apply: eq_bigl => i; rewrite inE.
Qed.

Lemma weight_restrict_supp x y : weight (restrict (supp y) x) = overlap x y.
Proof.
by rewrite weight_restrict big_mkcond; apply: eq_bigr => i _; rewrite inE andbC; case: (_ != _).
Qed.

Lemma delete_zeros S k d p h (C : {set word n}) :
  member (Family n k d p h) C -> (forall x i, x \in C -> i \in S -> x 0%R i = 0%R) ->
  has_member (Family (n - #|S|) k d p h).
Proof.
move=> HC zero; rewrite -card_outside; exists (restrict (~: S) @: C).
apply: (isometry_member (restrictD _) _ _ HC) => [|x Cx]; first by case/memberP: HC.
by rewrite -(weight_split S x) (weight_restrict S) big1 // => i /(zero x i Cx)->.
Qed.
End Restrict.
Arguments restrict {n} S x.

Section Append.
Variables n m : nat.
Implicit Types (x y : word n) (u v : word m).

Lemma weight_row_mx x u : weight (row_mx x u) = weight x + weight u.
Proof.
by rewrite !weightE big_split_ord; congr (_ + _); apply: eq_bigr => i _;
  rewrite ?row_mxEl ?row_mxEr.
Qed.

Lemma dot_row_mx x u y v : dot (row_mx x u) (row_mx y v) = (dot x y + dot u v)%R.
Proof. by rewrite !dotE tr_row_mx mul_row_col mxE. Qed.
End Append.

(* Lemma 6, first part. *)
Lemma pad n m k d p h : n <= m -> has_member (Family n k d p h) -> has_member (Family m k d p h).
Proof.
move/subnKC => <- [C HC]; exists [set row_mx x 0%R | x in C].
apply: (isometry_member _ _ _ HC) => [x y||x _]; first by rewrite add_row_mx addr0.
  by case/memberP: HC.
by rewrite weight_row_mx weight0 addn0.
Qed.

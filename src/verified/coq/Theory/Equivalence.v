(* Permuting the coordinates keeps all that a family asks of a code. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Move.
Variable n : nat.
Implicit Types (p : 'S_n) (x y : word n) (C D : {set word n}).

(* Coordinate i goes to p i. *)
Definition move p x : word n := col_perm p^-1 x.
Definition pull p C := [set x | move p x \in C].

Lemma moveE p x i : move p x 0%R (p i) = x 0%R i.
Proof. by rewrite mxE permK. Qed.

Lemma moveK p : cancel (move p) (col_perm p).
Proof. by move=> x; apply/rowP => i; rewrite mxE moveE. Qed.

Lemma moveKV p : cancel (col_perm p) (move p).
Proof. by move=> x; apply/rowP => i; rewrite !mxE permKV. Qed.

Lemma move_inj p : injective (move p). Proof. exact: can_inj (moveK p). Qed.
Lemma move0 p : move p 0%R = 0%R. Proof. exact: linear0. Qed.
Lemma moveD p : {morph move p : x y / (x + y)%R}. Proof. exact: linearD. Qed.

Lemma move_delta p i : move p (delta_mx 0%R i) = delta_mx 0%R (p i).
Proof. by apply/rowP => j; rewrite !mxE (canF_eq (permKV p)). Qed.

Lemma move_eq0 p x : (move p x == 0%R) = (x == 0%R).
Proof. by rewrite -{1}(move0 p) (inj_eq (@move_inj p)). Qed.

Lemma weight_move p x : weight (move p x) = weight x.
Proof. by rewrite !weightE (reindex_perm p); apply: eq_bigr => i _; rewrite moveE. Qed.

Lemma dot_move p x y : dot (move p x) (move p y) = dot x y.
Proof. by rewrite /dot (reindex_perm p); apply: eq_bigr => i _; rewrite !moveE. Qed.

Lemma forall_pull p C (P Q : pred (word n)) :
  (forall x, Q (move p x) = P x) -> [forall x in pull p C, P x] = [forall x in C, Q x].
Proof.
move=> E; apply/forall_inP/forall_inP => H x; last by rewrite inE -E; apply: H.
by rewrite -(moveKV p x) E => Cx; apply: H; rewrite inE.
Qed.

Lemma exists_pull p C (P Q : pred (word n)) :
  (forall x, Q (move p x) = P x) -> [exists x in pull p C, P x] = [exists x in C, Q x].
Proof.
by move=> E; apply: negb_inj; rewrite !negb_exists_in; apply: forall_pull => x; rewrite /= E.
Qed.

Lemma dimension_pull p C : dimension (pull p C) = dimension C.
Proof. by rewrite /dimension (card_preimset _ (@move_inj p)). Qed.

Lemma dual_pull p C : dual (pull p C) = pull p (dual C).
Proof. by apply/setP => y; rewrite !inE; apply: forall_pull => x; rewrite dot_move. Qed.

Lemma hull_pull p C : hull (pull p C) = pull p (hull C).
Proof. by rewrite /hull dual_pull; apply/setP => x; rewrite !inE. Qed.

Lemma linear_pull p C : is_linear (pull p C) = is_linear C.
Proof.
rewrite /is_linear inE move0; congr andb; apply: forall_pull => x.
by apply/esym/forall_pull => y; rewrite inE moveD.
Qed.

Lemma even_pull p C : is_even (pull p C) = is_even C.
Proof. by apply: forall_pull => x; rewrite weight_move. Qed.

Lemma distance_pull p C d : distance_at_least (pull p C) d = distance_at_least C d.
Proof. by apply: forall_pull => x; rewrite weight_move move_eq0. Qed.

Lemma equivalentP C D : equivalent C D <-> exists p, D = pull p C.
Proof.
have E p : [set col_perm p x | x in C] = pull p C.
  exact: (can2_imset_pre _ (moveKV p) (moveK p)).
by split=> -[p ->]; exists p; rewrite E.
Qed.

Lemma equivalent_refl C : equivalent C C.
Proof. by apply/equivalentP; exists 1%g; apply/setP => x; rewrite inE /move invg1 col_perm1. Qed.

Lemma equivalent_pull p C D : equivalent C D -> equivalent C (pull p D).
Proof.
case/equivalentP => q ->; apply/equivalentP; exists (p * q)%g.
by apply/setP => x; rewrite !inE /move invMg col_permM.
Qed.

Lemma equivalent_trans C D E : equivalent C D -> equivalent D E -> equivalent C E.
Proof. by move=> H /equivalentP[p ->]; apply: equivalent_pull. Qed.

Lemma perm_of_seq (l : seq nat) :
  perm_eq l (iota 0 n) -> exists p, forall i, p i = nth 0 l i :> nat.
Proof.
move=> H; have sz : size l = n by rewrite (perm_size H) size_iota.
have lt (i : 'I_n) : nth 0 l i < n.
  by have := @mem_nth _ 0 l i; rewrite sz (perm_mem H) mem_iota; apply.
have inj : injective (fun i => Ordinal (lt i)).
  by move=> i j [] /eqP; rewrite nth_uniq ?sz ?(perm_uniq H) ?iota_uniq // => /eqP/val_inj.
by exists (perm inj) => i; rewrite permE.
Qed.
End Move.

Lemma member_equivalent f C D : equivalent C D -> member f D = member f C.
Proof.
case/equivalentP => p ->.
by rewrite /member /is_code linear_pull distance_pull even_pull hull_pull !dimension_pull.
Qed.

(* A word is put on some of the coordinates of a longer one, or read off them. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Equivalence Prefix.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Embed.
Variables (m n : nat) (g : 'I_m -> 'I_n).
Implicit Types (u v : word m) (x y : word n).

(* Coordinate i goes to g i. *)
Definition embed v : word n := \row_l \sum_(i | g i == l) v 0 i.
Definition project x : word m := \row_i x 0 (g i).

Lemma embedD : {morph embed : u v / u + v}.
Proof.
by move=> u v; apply/rowP => l; rewrite !mxE -big_split; apply: eq_bigr => i _; rewrite mxE.
Qed.

Lemma embed0 : embed 0 = 0.
Proof. by rewrite -(addxx 0) embedD !addxx. Qed.

Lemma projectD : {morph project : x y / x + y}.
Proof. by move=> x y; apply/rowP => i; rewrite !mxE. Qed.

Lemma dot_embed v y : dot (embed v) y = dot v (project y).
Proof.
rewrite [RHS](partition_big g xpredT) //; apply: eq_bigr => l _; rewrite mxE mulr_suml.
by apply: eq_bigr => i /eqP <-; rewrite mxE.
Qed.

Hypothesis inj : injective g.

Lemma embed_at v i : embed v 0 (g i) = v 0 i.
Proof. by rewrite mxE (big_pred1 i) // => j; rewrite /= inj_eq. Qed.

Lemma embed_off v l : l \notin codom g -> embed v 0 l = 0.
Proof.
by move=> H; rewrite mxE big_pred0 // => i; apply: contraNF H => /eqP <-; apply: codom_f.
Qed.

Lemma embed_unit (i : 'I_m) : embed (unit_word m i) = unit_word n (g i).
Proof.
apply: one_inj => l; rewrite one_unit val_eqE /one.
have [/codomP[j ->]|off] := boolP (l \in codom g).
  by rewrite embed_at -/(one _ j) one_unit val_eqE (inj_eq inj).
by rewrite embed_off // eqxx; apply/esym; apply: contraNF off => /eqP <-; apply: codom_f.
Qed.

Lemma weight_project x : weight (project x) = (\sum_(l in codom g) (x 0 l != 0)%R)%N.
Proof.
rewrite weightE -[RHS]big_uniq /=; last exact/injectiveP.
by rewrite big_image; apply: eq_bigr => i _; rewrite mxE.
Qed.

Lemma weight_embed v : weight (embed v) = weight v.
Proof.
have E : project (embed v) = v by apply/rowP => i; rewrite mxE embed_at.
rewrite -[in RHS]E weight_project weightE [RHS]big_mkcond; apply: eq_bigr => l _.
by case: ifPn => // /embed_off->.
Qed.
End Embed.

Lemma embed_move m n (g : 'I_m -> 'I_n) p v : embed g (move p v) = embed (g \o p) v.
Proof. by apply/rowP => l; rewrite !mxE (reindex_perm p); apply: eq_bigr => i _; rewrite moveE. Qed.

Lemma word_of_sum n r x : (x < 2 ^ r)%N -> word_of n x = \sum_(t < r | bit x t) unit_word n t.
Proof.
move/bitsP => small; apply/rowP => i; rewrite summxE big_mkcond mxE /=.
have [lt|le] := ltnP i r.
  rewrite (bigD1 (Ordinal lt)) //= big1 ?addr0 => [|t]; rewrite mxE bit_exp.
    by rewrite eqxx; case: bit.
  by rewrite -val_eqE /= => /negbTE->; rewrite if_same.
rewrite small // big1 // => t _.
by rewrite mxE bit_exp ltn_eqF ?if_same // (leq_trans _ le).
Qed.

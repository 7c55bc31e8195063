(* The columns that complete a path to a given member of a family, up to equivalence. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Words Rank Equivalence Search Systematic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* Whether the code of a full path has a hull within the family's bound. *)
Definition counts f path :=
  if fhull f is Some h then hull_dimension (fn f) (rows_of (fn f - fk f) path) <= h else true.

Section Completion.
Variables (f : family) (C : {set word (fn f)}).
Hypothesis member_C : member f C.
Local Notation r := (fn f - fk f).

Lemma member_code D :
  equivalent C D ->
  [/\ is_linear D, r + dimension D = fn f, r + fk f = fn f & distance_at_least D (fd f)].
Proof.
move/(@member_equivalent f); rewrite member_C => /and3P[/and3P[lin /eqP dim far] _ _].
by rewrite -dim subnK ?dimension_le.
Qed.

Lemma full_counts D path :
  equivalent C D -> carries r D path -> r + size path = fn f -> counts f path.
Proof.
move=> CD H full; have [lin dim _ _] := member_code CD.
have := member_C; rewrite -(member_equivalent CD) /counts => /and3P[_ _]; case: fhull => // h.
rewrite hull_dimensionE -?(carries_all lin dim H) //.
by apply/allP => x /(row_small H); rewrite full.
Qed.

Definition completes path ys :=
  r + size (path ++ ys) = fn f /\ exists2 D, equivalent C D & carries r D (path ++ ys).

Lemma completes_perm path s t : perm_eq s t -> completes path s -> completes path t.
Proof.
rewrite -(perm_cat2l path) => E [sz [D CD H]]; split; first by rewrite -(perm_size E).
by have [D' /(equivalent_trans CD)] := carries_perm H sz E; exists D'.
Qed.

Lemma completes_next path s y t :
  completes path (y :: s ++ t) -> exists2 D, equivalent C D & carries r D (rcons (path ++ s) y).
Proof.
case/(@completes_perm _ _ (s ++ y :: t)) => [|_ [D CD]]; first by rewrite -cat1s perm_catCA.
by rewrite catA -cat_rcons => /carries_cat; exists D.
Qed.

Lemma completes_far path y s t :
  completes path (y :: s ++ t) -> fd f <= coset_weight path (xsum (y :: s)) + (size s).+1.
Proof.
case/completes_next => D /member_code[lin _ _ far] H; rewrite addnS.
by apply: leq_trans (column_far lin far H) _; apply: coset_weight_cat.
Qed.

Lemma completes_counts path ys : completes path ys -> counts f (path ++ ys).
Proof. by case=> full [D CD H]; apply: full_counts CD H full. Qed.
End Completion.

(* The columns that complete a path to a given member of a family, up to equivalence. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Words Bits Rank Subcode Equivalence Prefix Search Systematic Listing.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Whether the code of a full path has a hull within the family's bound. *)
Definition counts f path :=
  if fhull f is Some h then hull_dimension (fn f) (rows_of (fn f - fk f) path) <= h else true.

(* Whether the code of a path has too large a hull to lie in a member, by Lemma 1. *)
Definition lies_in_none f path :=
  let rows := rows_of (fn f - fk f) path in
  if fhull f is Some h then h + fk f < hull_dimension (fn f) rows + rank (fn f) rows else false.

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

Lemma lies_in_member D path : equivalent C D -> carries r D path -> ~~ lies_in_none f path.
Proof.
move=> CD H; have := member_C; rewrite -(member_equivalent CD) /lies_in_none.
case/and3P => /and3P[lin /eqP dim _] _; case: fhull => // h small.
rewrite -leqNgt hull_dimensionE -?dimension_code_of; last first.
  by apply/allP => x /(row_small H)/leq_trans->; rewrite // leq_exp2l ?(carries_size H).
have sub := code_of_sub lin (fun x => @row_in _ _ _ _ x H).
by rewrite (leq_trans (hull_subcode_le lin (span_linear _) sub)) // dim leq_add2r.
Qed.

Lemma next_apart D path x :
  equivalent C D -> carries r D (rcons path x) -> keeps_apart (fd f) (rows_of r path) x.
Proof.
case/member_code => lin _ _ far H s /mem_subseq sub; have /carries_rcons[Hp lt small _] := H.
have [Hs Ds] : xsum s < 2 ^ (r + size path) /\ word_of _ (xsum s) \in D.
  elim: s sub => [|y s IH] sub /=; first by rewrite expn_gt0 word_of0 code0.
  have [z Hz|Hs Ds] := IH; first by rewrite sub // inE Hz orbT.
  have Hy := sub y (mem_head _ _).
  by rewrite xor_lt ?(row_small Hp Hy) // word_of_xor codeDr // (row_in Hp Hy).
have Hu : xor x (xsum s) < 2 ^ (r + size path).
  by rewrite xor_lt // (leq_trans small) // leq_exp2l ?leq_addr.
rewrite -(@weight_word_of (fn f)) ?(leq_trans Hu) ?leq_exp2l ?(ltnW lt) //.
by rewrite (column_apart lin far H) ?below_word // word_of_xor addrAC addxx add0r.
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

Lemma completes_even path ys :
  completes path ys -> all (fun x => odd (ones x)) (path ++ ys) -> is_even C.
Proof.
case=> full [D CD H] /(all_nthP 0) odds; have [lin dim _ _] := member_code CD.
suff : is_even D by case/equivalentP: CD => p ->; rewrite even_pull.
suff /subsetP sub : D \subset dual [set all_ones].
  by apply/is_evenP => x /sub/dualP/(_ _ (set11 _)); rewrite dotC dot_all_ones.
rewrite (carries_all lin dim H full) code_of_sub ?dual_linear // => row /[dup] /(row_small H).
rewrite full => small /mapP[t /[!mem_iota] /andP[_ /odds Ht] E].
apply/dualP => _ /set1P->; rewrite dotC dot_all_ones dotxx weight_word_of // E odd_ones_xor.
by rewrite Ht ones_exp.
Qed.
End Completion.

(* The rule `list` of docs/specification/list.md: members of a family, one of each class. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Syntax Words Bits Rank Subcode Distance Equivalence Kinds Member.
From Lcd Require Import Systematic Node Walk Further Invariant Cover.Cover.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Classes.
Variables (g : kind) (codes : seq listed).
Local Notation n := (fn g).
Local Notation r := (fn g - fk g).
Local Notation code p := (code_of n (rows_of r p)).

(* Coordinate i of the result is coordinate q_i of x. *)
Definition pulled (q : seq nat) x := pack [seq bit x i | i <- q].

Definition is_copy own (copy : seq nat * seq nat) :=
  let rows := rows_of r copy.1 in
  [&& perm_eq copy.2 (iota 0 n), eqn (rank n rows) (fk g)
    & eqn (rank n rows) (rank n (rows ++ map (pulled copy.2) (rows_of r own)))].

Definition is_listed c :=
  [&& all (fun x => x < 2 ^ r) (own_path c), check_member g (rows_of r (own_path c)) None
    & all (is_copy (own_path c)) (copies c)].

Definition all_paths := flatten [seq own_path c :: unzip1 (copies c) | c <- codes].

Definition check_codes t :=
  all is_listed codes && let known := all_paths in check_tree g (fits g) (fun nd => path nd \in known) t.

(* For a branch that no node defers to. Nothing follows from it. *)
Definition check_list_branch start t :=
  let known := all_paths in check_subtree g (fits g) (fun nd => path nd \in known) start t.

Lemma copy_equivalent own copy :
  dimension (code own) = fk g -> is_copy own copy -> equivalent (code copy.1) (code own).
Proof.
move=> dim /and3P[/[dup] /perm_size sz /perm_of_seq[p Hp] /eqnP rk /eqnP/rank_cat_sub/subsetP inside].
apply/equivalentP; exists p^-1%g.
have lin : is_linear (pull p^-1 (code copy.1)) by rewrite linear_pull span_linear.
have sub : code own \subset pull p^-1 (code copy.1).
  apply: code_of_sub => // row Hr; rewrite inE inside //.
  suff -> : move p^-1 (word_of n row) = word_of n (pulled copy.2 row) by rewrite mem_code_of ?map_f.
  by apply/rowP => i; rewrite !mxE invgK bit_pack (nth_map 0) ?Hp // sz size_iota.
by apply/eqP; rewrite -(dimension_leqif lin (span_linear _) sub).2 dimension_pull dim dimension_code_of rk.
Qed.

Let paths := map own_path codes.

Lemma listed_meets p : all is_listed codes -> p \in paths -> meets g (code p) /\ carries r (code p) p /\ r + size p = n.
Proof.
rewrite /paths; elim: codes => //= c rest IH /andP[/and3P[small HC _] /IH {}IH] /predU1P[->|//].
have /and3P[/and3P[/and4P[/eqnP sz _ _ _] _ _] _ _] := HC; move/check_member_sound: HC => HC.
have /meets_member/and3P[/and3P[/dimension_le le /eqP dim _] _ _] := HC.
have full : r + size (own_path c) = n by rewrite size_mkseq in sz; rewrite sz subnK // -dim.
do 2 split=> //; split; rewrite ?full // => t Ht.
by rewrite -word_of_xor mem_code_of //; apply/mapP; exists t; rewrite ?mem_iota.
Qed.

Lemma codes_cover t C : check_codes t -> meets g C -> exists2 p, p \in paths & equivalent C (code p).
Proof.
case/andP => good /tree_lists/[apply] -[q + CD]; rewrite /all_paths /paths.
elim: codes good => //= c rest IH /andP[/and3P[_ /check_member_sound HC /allP copy] /IH {}IH].
rewrite inE mem_cat => /or3P[/eqP E|/mapP[own /copy Hc E]|/IH[p Hp]].
- by exists q; rewrite // E mem_head.
- exists (own_path c); rewrite ?mem_head //; apply: equivalent_trans CD _; rewrite E.
  by apply: copy_equivalent Hc; case/meets_member/and3P: HC => /and3P[_ /eqP].
by exists p; rewrite // inE Hp orbT.
Qed.

Lemma one_position T (P : pred T) x s i j : count P s <= 1 -> i < size s -> j < size s ->
  P (nth x s i) -> P (nth x s j) -> i = j.
Proof.
have some l (s' : seq T) : l < size s' -> P (nth x s' l) -> 0 < count P s'.
  by move=> lt Pl; rewrite -has_count; apply/(has_nthP x); exists l.
elim: s i j => // y s IH [|i] [|j] //= few lti ltj.
- by move=> Py /(some j s ltj); move: few; rewrite Py; lia.
- by move=> /(some i s lti) + Py; move: few; rewrite Py; lia.
by move=> Pi Pj; congr _.+1; apply: IH => //; apply: leq_trans few; apply: leq_addl.
Qed.

Definition check_exactly depth t := check_codes t && are_apart r (iota 0 depth.+1) (map own_path codes).

Lemma at_most_sound t : check_codes t -> holds (Classes g (size codes)).
Proof.
move=> H; exists [seq code p | p <- paths]; first by rewrite !size_map.
by move=> C /(codes_cover H)[p Hp CD]; exists (code p) => //; apply/mapP; exists p.
Qed.

Lemma exactly_sound depth t : check_exactly depth t -> holds (Exactly g (size codes)).
Proof.
case/andP => H apart; have /andP[good _] := H; rewrite -(size_map own_path) -/paths.
exists (fun i : 'I_(size paths) => code (nth [::] paths i)).
have facts (i : 'I_(size paths)) := listed_meets good (mem_nth [::] (ltn_ord i)).
split=> [i|C /(codes_cover H)[p Hp CD]|i j same]; first by case: (facts i).
  by have Hi := Hp; rewrite -index_mem in Hi; exists (Ordinal Hi); rewrite /= nth_index.
have value (l : 'I_(size paths)) d : invariant r d (nth [::] paths l) = of_code (code (nth [::] paths l)) d 0%R.
  have [/meets_member/and3P[/and3P[lin /eqP dim _] _ _] [carried full]] := facts l.
  by apply: invariantE; rewrite // dim subnK // -dim dimension_le.
apply/val_inj/(@one_position _ (pred2 (nth [::] paths i) (nth [::] paths j)) [::] paths);
  rewrite /= ?ltn_ord ?eqxx ?orbT //.
apply: are_apart_count apart => p q d /pred2P[]-> /pred2P[]-> //;
  by rewrite !value (of_code_equivalent _ same).
Qed.
End Classes.

Definition check_list s codes depth t :=
  match s with
  | Classes g at_most => eqn (size codes) at_most && check_codes g codes t
  | Exactly g classes => eqn (size codes) classes && check_exactly g codes depth t
  | _ => false
  end.

Theorem check_list_sound s codes depth t : check_list s codes depth t -> holds s.
Proof. by case: s => // g count /andP[/eqnP<-]; [apply: at_most_sound | apply: exactly_sound]. Qed.

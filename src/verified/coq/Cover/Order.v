(* The ranks of coordinates, and an order of them in which each is the highest of those up to it.
   Shortening at the last coordinate again and again then gives the chain of docs/specification/cover.md. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Equivalence Prefix.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* No proof depends on the two numbers. *)
Definition print_base := locked (2 ^ 7).
Definition print_modulus := locked (2 ^ 31 - 1).
Definition mix a b := let c := (a + (b + b + b)) %% print_modulus in (c * c) %% print_modulus.

Section Rank.
Variables (n : nat) (needs_odd : bool).
Implicit Types (x y u v : word n) (C : {set word n}) (i j : 'I_n).
Local Notation e := (unit_word n).

Definition enumerator C m v := \sum_(u | below m u && ((u + v)%R \in C)) print_base ^ weight u.
Definition print C m v := enumerator C m v %% print_modulus.
Definition first_rank C m i := print C m (e i).
Definition second_rank C m i :=
  \sum_(j : 'I_n | j < m) mix (print C m (e i + e j)%R) (print C m (e j)).
Definition outranks C m j i :=
  (first_rank C m i < first_rank C m j) ||
  (first_rank C m i == first_rank C m j) && (second_rank C m i < second_rank C m j).

Definition has_word C m (P : pred (word n)) := [exists x in C, below m x && P x].
Definition has_odd C m := needs_odd ==> has_word C m (fun x => odd (weight x)).
Definition eligible C m i :=
  has_word C m (fun x => one x i) &&
  (needs_odd ==> has_word C m (fun x => one x i != odd (weight x))).
Definition is_top C m i :=
  [/\ has_word C m (fun x => one x i), has_odd C m
    & forall j, eligible C m j -> ~~ outranks C m j i].
Definition ordered C m := forall i, m <= i -> is_top C i.+1 i.

Lemma has_wordP C m (P : pred (word n)) :
  reflect (exists x, [/\ x \in C, below m x & P x]) (has_word C m P).
Proof. by apply: (iffP existsP) => -[x /and3P]; exists x. Qed.

Lemma ordered_free C m : ordered C m -> free_from C m.
Proof. by move=> H i /H[]. Qed.

Lemma enumerator_coset C m u v :
  is_linear C -> (u + v)%R \in C -> enumerator C m u = enumerator C m v.
Proof.
by move=> lin H; apply: eq_bigl => x; rewrite -(codeDr lin _ H) addrA addxK.
Qed.

Lemma enumeratorS C i v :
  enumerator C i.+1 v = enumerator C i v + print_base * enumerator C i (v + e i)%R.
Proof.
rewrite /enumerator (bigID (fun u => one u i)) /= addnC; congr addn.
  by apply: eq_bigl => u; rewrite belowS andbAC.
rewrite (reindex_inj (addIr (e i))) big_distrr; apply/esym/eq_big => u /=.
  by rewrite andbAC below_flip ?below_unit ?one_unit // addrAC addrA.
by rewrite belowS => /andP[/andP[_ H] _]; rewrite weight_flip // expnS.
Qed.

Section Pull.
Variables (C : {set word n}) (m : nat) (p : 'S_n).
Hypothesis fixed : fixes_from m p.

Lemma print_pull v : print (pull p C) m v = print C m (move p v).
Proof.
rewrite /print /enumerator [in RHS](reindex_inj (@move_inj _ p)); congr modn.
by apply: eq_big => [u|u _]; rewrite /= ?weight_move // inE moveD below_move.
Qed.

Lemma outranks_pull j i : outranks (pull p C) m j i = outranks C m (p j) (p i).
Proof.
have E l : second_rank (pull p C) m l = second_rank C m (p l).
  rewrite [RHS](reindex_perm p); apply: eq_big => [h|h _]; first by rewrite /= fixes_lt.
  by rewrite !print_pull moveD !move_unit.
by rewrite /outranks !E /first_rank !print_pull !move_unit.
Qed.

Lemma has_word_pull (P Q : pred (word n)) :
  (forall x, Q (move p x) = P x) -> has_word (pull p C) m P = has_word C m Q.
Proof. by move=> E; apply: exists_pull => x; rewrite below_move // E. Qed.

Lemma has_odd_pull : has_odd (pull p C) m = has_odd C m.
Proof. by congr implb; apply: has_word_pull => x; rewrite weight_move. Qed.

Lemma is_top_pull i : is_top C m (p i) -> is_top (pull p C) m i.
Proof.
have E j : has_word (pull p C) m (fun x => one x j) = has_word C m (fun x => one x (p j)).
  by apply: has_word_pull => x; rewrite one_move.
case=> H1 H2 H3; split; rewrite ?E ?has_odd_pull // => j Hj; rewrite outranks_pull; apply: H3.
move: Hj; rewrite /eligible E (@has_word_pull _ (fun x => one x (p j) != odd (weight x))) //.
by move=> x; rewrite one_move weight_move.
Qed.
End Pull.

Lemma ordered_pull C m p : fixes_from m p -> ordered C m -> ordered (pull p C) m.
Proof.
move=> fixed H i le; apply: is_top_pull; first exact: fixes_le (leqW le) fixed.
by rewrite fixed //; apply: H.
Qed.

Lemma highest C m i :
  eligible C m i -> exists2 j, eligible C m j & forall l, eligible C m l -> ~~ outranks C m l j.
Proof.
case/(arg_maxnP (first_rank C m)) => a Ea Ha.
pose P j := eligible C m j && (first_rank C m j == first_rank C m a).
have /(arg_maxnP (second_rank C m))[j /andP[Ej /eqP Fj] Hj] : P a by rewrite /P Ea /=.
exists j => // l El; have := Ha l El; have := Hj l; rewrite /outranks /P El Fj /=.
by do 2 move: (first_rank _ _ _) => ?; do 2 move: (second_rank _ _ _) => ?; lia.
Qed.

(* Shortening at an eligible coordinate keeps an odd word. Two nonzero words give one. *)
Lemma top_exists C m :
  is_linear C -> has_odd C m -> 1 < #|shortened C m| ->
  exists2 i, is_top C m i &
    needs_odd -> 2 < #|shortened C m| -> has_word C m (fun x => ~~ one x i && odd (weight x)).
Proof.
move=> lin Hodd; rewrite (cardsD1 0%R) inE code0 // below0 add1n !ltnS => some.
have [/existsP[_ /highest[i Ei Hi]]|/existsPn none] := boolP [exists i, eligible C m i].
  case/andP: Ei => H1 H2; exists i => // no _; move: Hodd H2; rewrite /has_odd no /=.
  move=> /has_wordP[z [Cz Bz Oz]] /has_wordP[y [Cy By Hy]]; apply/has_wordP.
  case Ez: (one z i); last by exists z; rewrite Ez.
  case Ey: (one y i) Hy => Hy; last by exists y; rewrite Ey; case: odd Hy.
  by exists (y + z)%R; rewrite codeDr // belowD // oneD odd_weightD Ey Ez Oz; case: odd Hy.
case/card_gt0P: some => x /setD1P[/has_one[i Hi] /setIdP[Cx Bx]]; exists i.
  by split=> // [|j]; [apply/has_wordP; exists x | rewrite (negbTE (none j))].
move=> _ /card_gt1P[y [z [/setD1P[y0 /setIdP[Cy By]] /setD1P[z0 /setIdP[Cz Bz]] yz]]].
have all_odd u : u \in C -> below m u -> u != 0%R -> odd (weight u).
  move=> Cu Bu /has_one[j Hj]; apply: contraNT (none j) => even.
  by apply/andP; split; last apply/implyP => _;
    apply/has_wordP; exists u; rewrite Hj ?(negbTE even).
have : odd (weight (y + z)%R) by rewrite all_odd ?codeDr ?belowD ?addx_eq0.
by rewrite odd_weightD !all_odd.
Qed.

Theorem ordered_exists C r :
  is_linear C -> r + dimension C = n -> has_odd C n -> exists2 D, equivalent C D & ordered D r.
Proof.
move=> lin dim Hodd.
pose P m := exists D, [/\ equivalent C D, ordered D m & r < m -> has_odd D m].
suff [D []] : P r by exists D.
apply: (@down_ind n P) => [|i ri [D [CD ord /(_ ri) Dodd]]|]; last by rewrite -dim leq_addr.
  by exists C; split=> // [|i]; [apply: equivalent_refl | rewrite leqNgt ltn_ord].
have [linD dimD] : is_linear D /\ dimension D = dimension C.
  by case/equivalentP: CD => p ->; rewrite linear_pull dimension_pull.
have card : #|shortened D i.+1| = 2 ^ (i.+1 - r).
  apply/eqP; rewrite -(eqn_pmul2r (expn_gt0 2 (n - i.+1))).
  rewrite (card_shortened linD (ordered_free ord)) // card_code // -expnD dimD eqn_exp2l //.
  by have := ltn_ord i; move: (nat_of_ord i) (dimension C) dim ri; lia.
have [|j top keeps] := top_exists linD Dodd; first by rewrite card (ltn_exp2l 0) // subn_gt0.
have ji : j < i.+1 by case: top => /has_wordP[x [_ /belowP H /H]].
have fixed : fixes_from i.+1 (tperm i j).
  by move=> l il; rewrite tpermD // -val_eqE /= neq_ltn ?il // (leq_trans ji).
exists (pull (tperm i j) D); split; first exact: equivalent_pull.
  move=> l; rewrite leq_eqVlt => /orP[/eqP/val_inj <-|]; last exact: ordered_pull.
  by apply: is_top_pull; rewrite ?tpermL.
move=> lt; apply/implyP => /keeps; rewrite card (ltn_exp2l 1) // ltn_subRL addn1 => /(_ lt).
rewrite -(has_word_pull D fixed (P := fun x => ~~ one x i && odd (weight x))) => [|x].
  by case/has_wordP => x [Cx Bx /andP[Hx Ox]]; apply/has_wordP; exists x; rewrite belowS Bx Hx.
by rewrite -[X in one (move _ _) X](tpermL i j) one_move weight_move.
Qed.
End Rank.

(* Sets of columns that clash are put aside. A completion has at most one column in each, so its
   first column is among the others. *)
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Aside.
Variable clash : nat -> nat -> bool.

(* [all (clash y)], without the cost of a partial application. *)
Fixpoint clashes_all y (set : seq nat) :=
  if set is z :: set' then clash y z && clashes_all y set' else true.

Fixpoint sift (list front set : seq nat) :=
  if list is y :: list' then
    if clashes_all y set then sift list' front (y :: set) else sift list' (y :: front) set
  else (front, set).

Fixpoint aside (sets : nat) (front back : seq nat) :=
  if front is [::] then (front, back) else
  if sets is sets'.+1 then
    let: (front', set) := sift (rev front) [::] [::] in aside sets' front' (set ++ back)
  else (front, back).

Lemma clashes_allE y set : clashes_all y set = all (clash y) set.
Proof. by elim: set => //= z set ->. Qed.

Lemma mem_sift list front set y :
  (y \in (sift list front set).1 ++ (sift list front set).2) = (y \in list ++ front ++ set).
Proof.
elim: list front set => //= x list IH front set.
by case: ifP => _; rewrite IH !(mem_cat, inE); case: (y == x); rewrite ?orbT.
Qed.

Lemma mem_aside sets front back y :
  (y \in (aside sets front back).1 ++ (aside sets front back).2) = (y \in front ++ back).
Proof.
elim: sets front back => [|sets IH] [|x front] back //=.
have := mem_sift (rev (x :: front)) [::] [::] y; case: sift => a b /=.
by rewrite IH catA (mem_cat y (a ++ b)) => ->; rewrite cats0 mem_rev -mem_cat.
Qed.

Hypotheses (clashxx : reflexive clash) (clashC : symmetric clash).

Lemma sift_clash list front set :
  {in set &, forall x y, clash x y} -> {in (sift list front set).2 &, forall x y, clash x y}.
Proof.
elim: list front set => //= z list IH front set H.
rewrite clashes_allE; case: ifP => [/allP Hz|_]; apply: IH => //.
move=> x y /predU1P[->|Hx] /predU1P[->|Hy]; rewrite ?clashxx //; auto.
by rewrite clashC Hz.
Qed.

Lemma aside_front sets front back ys :
  pairwise (fun x y => ~~ clash x y) ys -> sets < count (mem front) ys ->
  has (mem (aside sets front back).1) ys.
Proof.
move=> fit; elim: sets front back => [|sets IH] front back.
  by rewrite has_count; case: front.
case: front => [|x front]; first by rewrite has_count; apply: leq_trans.
have E := mem_sift (rev (x :: front)) [::] [::].
have /(_ _)/wrap[//|] := @sift_clash (rev (x :: front)) [::] [::].
rewrite [aside _ _ _]/=; case: sift E => a b E H many; apply: IH.
have one : count (mem b) ys <= 1.
  rewrite -size_filter; have := pairwise_filter (mem b) fit; have := filter_all (mem b) ys.
  by case: filter => [|u [|v l]] //= /and3P[bu bv _]; rewrite H.
have : count (mem (x :: front)) ys <= count (predU (mem a) (mem b)) ys.
  by apply: sub_count => y /=; rewrite -mem_cat E !cats0 mem_rev.
by have := count_predUI (mem a) (mem b) ys; move: many one; do 5 move: (count _ _) => ?; lia.
Qed.
End Aside.

(* Tries each column of [front] as the first, with itself and those after it as the others. *)
Fixpoint each_first (test : nat -> seq nat -> bool) (count : seq nat) (list : seq nat) :=
  if (count, list) is (_ :: count', x :: list') then
    test x list && each_first test count' list'
  else true.

Lemma each_firstP test front back ys :
  each_first test front (front ++ back) -> {subset ys <= front ++ back} -> has (mem front) ys ->
  exists x list, [/\ x \in ys, {subset ys <= list} & test x list].
Proof.
elim: front => [|x front IH] /=; first by move=> _ _ /hasP[].
case/andP=> Hx /IH {}IH sub /hasP[y Hy Fy]; have [xys|xys] := boolP (x \in ys).
  by exists x, (x :: front ++ back).
have ne z : z \in ys -> (z == x) = false by apply: contraTF => /eqP->.
apply: IH => [z Hz|]; first by have := sub z Hz; rewrite inE ne.
by apply/hasP; exists y => //; move: Fy; rewrite /= inE ne.
Qed.

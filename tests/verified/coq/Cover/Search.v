(* The search leaves of a cover: no further columns complete a node to a member. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition xsum (s : seq nat) := foldr xor 0 s.

(* Sets of columns that clash are put aside. A completion has at most one column in each. *)
Section Aside.
Variable clash : nat -> nat -> bool.

Fixpoint sift (list front set : seq nat) :=
  if list is y :: list' then
    if all (clash y) set then sift list' front (y :: set) else sift list' (y :: front) set
  else (front, set).

Fixpoint aside (sets : nat) (front back : seq nat) :=
  if front is [::] then (front, back) else
  if sets is sets'.+1 then
    let: (front', set) := sift (rev front) [::] [::] in aside sets' front' (set ++ back)
  else (front, back).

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
elim: list front set => //= z list IH front set H; case: ifP => [/allP Hz|_]; apply: IH => //.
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

Section Search.
(* The coset weights of the node, the distance, and the test that a finished set of columns fails. *)
Variables (weights : table nat) (d : nat) (fails : seq nat -> bool).

Definition clashes x y := get weights (xor x y) + 2 < d.

(* An entry (s, least) stands for a set of chosen columns: y + s must have that weight or more. *)
Definition fits (sums : seq (nat * nat)) y :=
  all (fun e => e.2 <= get weights (xor y e.1)) sums.
Definition with_column x (sums : seq (nat * nat)) :=
  [seq (xor x e.1, e.2.-1) | e <- sums & 1 < e.2].

(* No [missing] of the candidates finish the columns x :: chosen. *)
Fixpoint refute (missing : nat) sums chosen (x : nat) (candidates : seq nat) :=
  if missing is missing'.+1 then
    let new := with_column x sums in
    let rest := filter (fits new) candidates in
    if rest is [::] then true else
    let: (front, back) := aside clashes (if clashes 0 0 then missing' else 0) rest [::] in
    (front == [::]) ||
      each_first (refute missing' (new ++ sums) (x :: chosen)) front (front ++ back)
  else fails (x :: chosen).

Definition no_completion missing x candidates :=
  refute missing [:: (0, d.-1)] [::] x candidates.

(* The sets of columns that complete the node. *)
Variable completes : seq nat -> Prop.
Hypothesis completes_perm : forall s t, perm_eq s t -> completes s -> completes t.
Hypothesis completes_far :
  forall y s t, completes (y :: s ++ t) -> d <= get weights (xsum (y :: s)) + (size s).+1.
Hypothesis completes_holds : forall s, completes s -> ~~ fails s.

Definition sums_of chosen (sums : seq (nat * nat)) :=
  forall e, e \in sums -> exists2 s, subseq s chosen & e = (xsum s, d - (size s).+1).

Lemma sums_with_column x chosen sums : sums_of chosen sums -> sums_of (x :: chosen) (with_column x sums).
Proof.
move=> H _ /mapP[e /[!mem_filter] /andP[_ /H[s sub ->]] ->].
by exists (x :: s); rewrite /= ?eqxx // [in RHS]subnS.
Qed.

Lemma completes_fits chosen ys sums y :
  sums_of chosen sums -> completes (chosen ++ ys) -> y \in ys -> fits sums y.
Proof.
move=> H full /perm_to_rem /permP Ey; apply/allP => _ /H[s /perm_to_subseq[t /permP Es] ->] /=.
rewrite leq_subLR addnC; apply: (@completes_far y s (t ++ rem y ys)); apply: completes_perm full.
by apply/permP => a; rewrite /= !count_cat Es Ey /= count_cat; lia.
Qed.

Lemma completes_pairwise chosen ys :
  completes (chosen ++ ys) -> pairwise (fun x y => ~~ clashes x y) ys.
Proof.
elim: ys chosen => //= x ys IH chosen full; rewrite (IH (rcons chosen x)) ?cat_rcons // andbT.
apply/allP => y /perm_to_rem /permP Ey; rewrite -leqNgt -[y]xor0.
apply: (@completes_far x [:: y] (chosen ++ rem y ys)); apply: completes_perm full.
by apply/permP => a; rewrite /= !count_cat /= Ey /=; lia.
Qed.

Lemma refute_sound ys sums chosen x candidates :
  sums_of chosen sums -> {subset ys <= candidates} ->
  refute (size ys) sums chosen x candidates -> ~ completes (x :: chosen ++ ys).
Proof.
move E: (size ys) => m; elim: m ys E sums chosen x candidates => [|m IH] ys E sums chosen x list.
  by move=> _ _ /= F /completes_holds; rewrite (size0nil E) cats0 F.
move=> Hs sub /= + full; have Hn := sums_with_column (x := x) Hs.
have {sub} : {subset ys <= filter (fits (with_column x sums)) list}.
  by move=> y Hy; rewrite mem_filter sub // (completes_fits Hn full).
case: filter => [|r0 rest]; first by case: ys E {full} => // y ys _ /(_ y (mem_head _ _)).
move: {r0 rest}(r0 :: rest) => rest sub; set sets := if _ then _ else _.
have : has (mem (aside clashes sets rest [::]).1) ys.
  have all_in : count (mem rest) ys = m.+1 by rewrite -E; apply/eqP; rewrite -all_count; apply/allP.
  rewrite /sets; case: ifP => [self|_]; last by rewrite has_count; case: (rest) all_in => /= [|? ?] ->.
  apply: aside_front; rewrite ?all_in //; last exact: (@completes_pairwise (x :: chosen)).
    by move=> y; rewrite /clashes xorxx -(xorxx 0).
  by move=> y z; rewrite /clashes xorC.
have := mem_aside clashes sets rest [::]; case: aside => front back /= Ein Hf.
case/orP=> [/eqP F|/each_firstP/(_ _ Hf)[y|y [l [Hy Hl]]]]; first by rewrite F in Hf; case/hasP: Hf.
  by rewrite Ein cats0 => /sub.
move/(IH (rem y ys)); apply; first by rewrite size_rem // E.
- move=> e; rewrite mem_cat => /orP[/Hn //|/Hs[s Ss ->]].
  by exists s => //; apply: subseq_trans Ss (subseq_cons _ _).
- by move=> z /mem_rem/Hl.
apply: completes_perm full; apply/permP => a.
by rewrite /= !count_cat (permP (perm_to_rem Hy)) /=; lia.
Qed.

Theorem no_completion_sound x ys candidates :
  {subset ys <= candidates} -> no_completion (size ys) x candidates -> ~ completes (x :: ys).
Proof.
by apply: (@refute_sound ys _ [::]) => e /[!inE] /eqP->; exists [::]; rewrite // subn1.
Qed.
End Search.

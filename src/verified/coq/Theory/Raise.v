(* Columns that give an LCD code a hull: Lemma E16 of docs/specification/every-length.md.
   Each column is the product with a word of the code, so no orthogonal basis is needed. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Extend Simplex.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Column.
Variables (n : nat) (C : {set word n}).
Hypothesis lin : is_linear C.
Local Notation longer g := (with_column g @: C).

Let kept g : g \in C -> with_column g @: hull C \subset hull (longer g).
Proof.
move=> Cg; apply/subsetP => _ /imsetP[y /hullP[Cy perp] ->]; apply/hullP.
split=> [|_ /imsetP[x Cx ->]]; first exact: imset_f.
by rewrite dot_with_column (dotC y) (perp x) // (perp g) // mulr0 addr0.
Qed.

Lemma hull_even_column g :
  g \in C -> dot g g = 0%R -> dimension (hull (longer g)) = dimension (hull C).
Proof.
move=> Cg even; rewrite -(dimension_with_column g (hull_linear lin)); congr dimension.
apply/eqP; rewrite eqEsubset kept // andbT; apply/subsetP => _ /hullP[/imsetP[y Cy ->] perp].
have yg : dot y g = 0%R.
  by rewrite -[RHS](perp _ (imset_f _ Cg)) dot_with_column even mul0r addr0 dotC.
apply/imset_f/hullP; split=> // x Cx.
by rewrite -[RHS](perp _ (imset_f _ Cx)) dot_with_column yg mulr0 addr0.
Qed.

Lemma hull_odd_column g :
  g \in C -> dot g g = 1%R -> dimension (hull (longer g)) = (dimension (hull C)).+1.
Proof.
move=> Cg gg; apply/eqP; rewrite eqn_leq -[X in _ <= X]addn1 hull_with_column //=.
rewrite -(dimension_with_column g (hull_linear lin)).
apply: (@dimension_lt _ _ _ (with_column g g) _ _ (kept Cg)).
- exact/hull_linear/with_column_linear.
- exact/with_column_linear/hull_linear.
- apply/hullP; split=> [|_ /imsetP[x Cx ->]]; first exact: imset_f.
  by rewrite dot_with_column gg mulr1 addF2.
by apply/imsetP => -[y /hullP[_ /(_ g Cg) + /eq_row_mx[E _]]]; rewrite -E gg.
Qed.

Let even_longer g : is_even (longer g) -> {in C, forall x, dot x x = dot x g}.
Proof.
move/is_evenP => even x Cx; have := even _ (imset_f _ Cx).
by rewrite dot_with_column mulF2 -(addF2 (dot x g)) => /addIr.
Qed.

(* The words whose column makes the code even lie in one coset of the hull. *)
Lemma keep_odd_word v : v \in C -> dimension (hull C) < dimension (orthogonal C v) ->
  exists g, [/\ g \in C, dot g g = dot v v & ~~ is_even (longer g)].
Proof.
move=> Cv room; have [/even_longer parity|] := boolP (is_even (longer v)); last by exists v.
have /subsetPn[w /orthogonalP[Cw wv] outside] : ~~ (orthogonal C v \subset hull C).
  apply: contraL room => sub; rewrite -leqNgt.
  by rewrite (dimension_leqif (hull_linear lin) (orthogonal_linear v lin) sub).
exists (v + w)%R; split; first exact: linear_add.
  by rewrite parity ?linear_add // dotDl wv addr0.
apply: contra outside => /even_longer same; apply/hullP; split=> // x Cx.
by apply: (@addrI _ (dot x v)); rewrite -dotDr -same // parity // addr0.
Qed.

Lemma code_with_column g k d : is_code C k d -> is_code (longer g) k d.
Proof.
case/and3P => _ dim /distanceP far; rewrite /is_code with_column_linear ?dimension_with_column ?dim //.
apply: (distance_image (with_columnD _)) => x Cx /(far x Cx)/leq_trans; apply.
by rewrite weight_with_column leq_addr.
Qed.
End Column.

(* The odd word is what lets the hull grow again. *)
Definition can_raise n k d h := exists C : {set word n},
  [/\ is_code C k d, dimension (hull C) = h & h < k -> ~~ is_even C].

Lemma raise_first n k d : 0 < k -> has_code n k d 0 -> can_raise (n + 1) k d 0.
Proof.
move=> k0 [C [code lcd _]]; have /and3P[lin /eqP dim _] := code.
have [|g [Cg even odd_word]] := keep_odd_word lin (linear_has0 lin).
  suff -> : orthogonal C 0%R = C by rewrite lcd dim.
  by apply/setP => x; rewrite inE dot0r eqxx andbT.
by exists (with_column g @: C); rewrite code_with_column // hull_even_column // even dot0r.
Qed.

Lemma raise_once n k d h : h < k -> can_raise n k d h -> can_raise (n + 1) k d h.+1.
Proof.
move=> hk [C [code E /(_ hk)/forall_inPn[v Cv /negbNE oddv]]].
have /and3P[lin /eqP dim _] := code; have vv : dot v v = 1%R by rewrite dotxx oddv.
have [g [Cg gg odd_word]] :
    exists g, [/\ g \in C, dot g g = 1%R & h.+1 < k -> ~~ is_even (with_column g @: C)].
  case: ltnP => [room|_]; last by exists v.
  have [|g []] := keep_odd_word lin Cv; last by rewrite vv; exists g.
  by rewrite -ltnS (dimension_orthogonal lin Cv vv) E dim.
by exists (with_column g @: C); rewrite code_with_column // hull_odd_column // E.
Qed.

(* Lemma E16. *)
Lemma code_raise n k d c : 0 < c <= k -> has_code n k d 0 -> has_code (n + c + 1) k d c.
Proof.
case/andP => c0 ck /(raise_first (leq_trans c0 ck)) first.
suff [C []] : can_raise (n + c + 1) k d c by exists C.
elim: c ck {c0} => [|c IH] ck; first by rewrite addn0.
by rewrite [n + _]addnS -[(n + c).+1]addn1; apply: (raise_once ck (IH (ltnW ck))).
Qed.

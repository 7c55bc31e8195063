(* Lemma E10: in some basis, the weights of an LCD code agree modulo 4 with one of a few forms. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Words Subcode Splitting.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The forms of orthogonal words, and of orthogonal pairs of words, with these weights. *)
Fixpoint diagonal (weights : seq nat) (u : seq bool) :=
  match weights, u with w :: weights, a :: u => w * a + diagonal weights u | _, _ => 0 end.
Fixpoint paired (weights : seq nat) (u : seq bool) :=
  match weights, u with
  | w :: weights, a :: b :: u => w * (a + b) + 2 * (a && b) + paired weights u
  | _, _ => 0
  end.

(* A form is given by whether it is that of an even code, and by its weights. *)
Definition form (q : bool * seq nat) := if q.1 then paired q.2 else diagonal q.2.
Definition forms k :=
  [seq (false, nseq (k - i) 1 ++ nseq i 3) | i <- iota 0 (minn k 3).+1] ++
  if odd k then [::] else [seq (true, nseq (k./2 - i) 0 ++ nseq i 2) | i <- iota 0 k./2.+1].

Section Forms.
Variable n : nat.
Implicit Types (x y z : word n) (C : {set word n}) (rows : seq (word n)).

Fixpoint encode rows (u : seq bool) : word n :=
  match rows, u with x :: rows, a :: u => x *+ a + encode rows u | _, _ => 0 end%R.

Definition realizes C k (q : seq bool -> nat) :=
  exists2 rows, size rows = k & forall u, size u = k ->
    [/\ encode rows u \in C, residue (encode rows u) = q u %% 4
      & (encode rows u != 0%R) = has id u].

Lemma realizes0 C q : is_linear C -> q [::] = 0 -> realizes C 0 q.
Proof.
by case/is_linearP => C0 _ q0; exists [::] => // -[]; rewrite //= /residue weight0 q0 eqxx.
Qed.

Lemma realizes_pair C k x y w weights : is_linear C -> x \in C -> y \in C ->
    meets x y -> meets x x = false -> meets y y = false -> residue x = w -> residue y = w ->
  realizes (orthogonal (orthogonal C x) y) k (paired weights) ->
  realizes C k.+2 (paired (w :: weights)).
Proof.
move=> lin Cx Cy xy xx yy wx wy [rows <- H]; exists [:: x, y & rows] => // -[|a [|b u]] //= [/H[]].
move: (encode _ _) => v /apartP[/apartP[Cv xv] yv] wv free; split.
- by rewrite !linear_add ?linear_scale.
- rewrite addrA !residueD !residueM meetsDl !meetsMl meetsMr xy xv yv wx wy wv andbT !andbF.
  by rewrite addn0 modnDm mulnDr.
case: a b => -[] /=; rewrite ?add0r //; apply/eqP => E; have := meets0 x; have := meets0 y.
all: by rewrite -E !meetsDr !mulr1n ?(meetsC y x) ?xx ?xy ?yy xv yv.
Qed.

(* A nonzero word of weight 0 modulo 4 is split off while there is one. *)
Lemma even_form C k : lcd_space C k -> {in C, forall x, meets x x = false} ->
  exists a b, [/\ k = (a + b).*2, realizes C k (paired (nseq a 0 ++ nseq b 2))
                & 0 < a -> exists2 x, x \in C & (x != 0%R) && (residue x == 0)].
Proof.
elim/ltn_ind: k C => k IH C space even; have [lin _ partner] := space.
case: (posnP k) => [->|pos]; first by exists 0, 0; split=> //; apply: realizes0.
have two x : x \in C -> residue x != 0 -> residue x = 2.
  by move/even => xx; have := residueP x; rewrite xx !inE => /orP[]/eqP->.
have rest x y w : x \in C -> y \in C -> meets x y -> residue x = w -> residue y = w ->
    exists a b, [/\ k = (a + b).+1.*2, realizes C k (paired (w :: nseq a 0 ++ nseq b 2))
                  & 0 < a -> exists2 x, x \in C & (x != 0%R) && (residue x == 0)].
  move=> Cx Cy xy wx wy; have [xx yy] := (even x Cx, even y Cy).
  have [k' E /IH[||a [b [ab real zero]]]] := split_pair space Cx Cy xy xx yy; first by rewrite E.
    by move=> v /apartP[/apartP[/even]].
  exists a, b; rewrite E; split; [by rewrite ab | exact: realizes_pair real |].
  by case/zero => v /apartP[/apartP[]]; exists v.
case: (boolP [exists x in C, (x != 0%R) && (residue x == 0)]) => /exists_inP zero.
  have [x Cx /andP[nz /eqP wx]] := zero.
  have [y [Cy xy wy]] : exists y, [/\ y \in C, meets x y & residue y = 0].
    have [y Cy xy] := partner x Cx nz; case: (residue y =P 0) => [|/eqP/(two y Cy) wy].
      by exists y.
    by exists (x + y)%R; rewrite linear_add // meetsDr even // residueD xy wx wy.
  by have [a [b [E real _]]] := rest x y 0 Cx Cy xy wx wy; exists a.+1, b.
have heavy x y : x \in C -> meets y x -> residue x = 2.
  move=> Cx yx; apply: two => //; apply: contra_notN zero => wx; exists x; rewrite // wx andbT.
  by apply: contraTneq yx => ->; rewrite meets0.
have [x [y [Cx Cy xy]]] := has_pair space pos; have yx : meets y x by rewrite meetsC.
have [[|a] [b [E real some]]] := rest x y 2 Cx Cy xy (heavy x y Cx yx) (heavy y x Cy xy).
  by exists 0, b.+1.
by case/zero: (some isT).
Qed.

Local Notation avoids := (fun x y => ~~ meets x y).

Lemma realizes_orthogonal C rows : is_linear C -> {subset rows <= C} ->
    {in rows, forall x, meets x x} -> pairwise avoids rows ->
  realizes C (size rows) (diagonal [seq residue x | x <- rows]).
Proof.
elim: rows C => [|z rows IH] C lin sub odd; first by move=> _; apply: realizes0.
have [Cz zz] := (sub z (mem_head _ _), odd z (mem_head _ _)).
case/andP => /allP apart /(IH _ (orthogonal_linear z lin))[x Hx|x Hx|basis /= <- H].
- by rewrite in_orthogonal apart // sub // inE Hx orbT.
- by rewrite odd // inE Hx orbT.
exists (z :: basis) => // -[|a u] //= [/H[]].
move: (encode _ _) => v /apartP[Cv zv] wv free; split; first by rewrite linear_add ?linear_scale.
  by rewrite residueD residueM meetsMl zv andbF addn0 wv modnDmr.
case: a; rewrite ?add0r //; apply/eqP => E.
by have := meets0 z; rewrite -E meetsDr zz zv.
Qed.

(* If an odd word z leaves an even code, with a pair x, y, then z + x leaves the odd z + y. *)
Lemma odd_leaving_odd C k z : lcd_space C k.+1 -> z \in C -> meets z z ->
  exists z, [/\ z \in C, meets z z & 0 < k -> exists2 w, w \in orthogonal C z & meets w w].
Proof.
move=> space Cz zz; have [lin _ _] := space; case: (posnP k) => [_|pos]; first by exists z.
case: (boolP [exists w in orthogonal C z, meets w w]) => [/exists_inP|/exists_inPn even].
  by exists z.
have [x [y [Px Py xy]]] := has_pair (split_odd space Cz zz) pos.
have [xx yy] := (negbTE (even x Px), negbTE (even y Py)).
move: Px Py => /apartP[Cx zx] /apartP[Cy zy]; exists (z + x)%R; split; first exact: linear_add.
  by rewrite meetsDl !meetsDr (meetsC x z) zz zx xx.
exists (z + y)%R; rewrite ?in_orthogonal ?linear_add // meetsDl !meetsDr.
all: by rewrite ?(meetsC x z) ?(meetsC y z) zz zy ?zx ?xy ?yy.
Qed.

Definition weighs C w x := (x \in C) && (residue x == w).

Lemma sums_of_three C a b c d rows : is_linear C -> all (weighs C 3) [:: a; b; c; d] ->
    pairwise avoids ([:: a; b; c; d] ++ rows) ->
  let sums := [:: a + b + c; a + b + d; a + c + d; b + c + d]%R in
  all (weighs C 1) sums && pairwise avoids (sums ++ rows).
Proof.
move=> lin /and5P[Ha Hb Hc Hd _] /= /and5P[/and4P[/negbTE ab /negbTE ac /negbTE ad /allP ar]].
move=> /and3P[/negbTE bc /negbTE bd /allP br] /andP[/negbTE cd /allP cr] /allP dr ->.
have light x y z : weighs C 3 x -> weighs C 3 y -> weighs C 3 z ->
    meets x y = false -> meets x z = false -> meets y z = false -> weighs C 1 (x + y + z).
  move=> /andP[Cx /eqP wx] /andP[Cy /eqP wy] /andP[Cz /eqP wz] xy xz yz.
  by rewrite /weighs !linear_add // !residueD meetsDl xy xz yz wx wy wz.
have odd x : weighs C 3 x -> meets x x.
  by case/andP => _ /eqP wx; have := residueP x; rewrite wx; case: meets.
have apart x y z : {in rows, forall v, ~~ meets x v} -> {in rows, forall v, ~~ meets y v} ->
    {in rows, forall v, ~~ meets z v} -> all (avoids (x + y + z)%R) rows.
  by move=> X Y Z; apply/allP => v Hv; rewrite !meetsDl (negbTE (X v Hv)) (negbTE (Y v Hv)) Z.
rewrite !light // !apart // !meetsDl !meetsDr (meetsC b a) (meetsC c a) (meetsC c b).
rewrite (meetsC d a) (meetsC d b) (meetsC d c) ab ac ad bc bd cd.
by rewrite (odd a) ?(odd b) ?(odd c) ?(odd d).
Qed.

Lemma odd_basis C k : lcd_space C k -> (0 < k -> exists2 z, z \in C & meets z z) ->
  exists ones threes, [/\ size ones + size threes = k, size threes <= 3, all (weighs C 1) ones,
                          all (weighs C 3) threes & pairwise avoids (threes ++ ones)].
Proof.
elim: k C => [|k IH] C space; first by exists [::], [::].
case=> // z0 Cz0 /(odd_leaving_odd space Cz0)[z [Cz zz]] {z0 Cz0}; have [lin _ _] := space.
case/(IH _ (split_odd space Cz zz)) => ones [threes [<- few H1 H3 apart]].
have lift w s : all (weighs (orthogonal C z) w) s -> all (weighs C w) s /\ all (avoids z) s.
  by move=> H; split; apply: sub_all H => x /andP[/apartP[Cx zx] wx]; rewrite /weighs ?Cx ?zx.
move: H1 H3 => /lift[H1 z1] /lift[H3 z3].
have /orP[wz|wz] : weighs C 1 z || weighs C 3 z.
- by have := residueP z; rewrite /weighs Cz zz !inE.
- exists (z :: ones), threes; split; rewrite //= ?wz //; move: apart.
  rewrite !pairwise_cat allrel_consr /= z1 => /and3P[-> -> ->]; rewrite !andbT.
  by apply: sub_all z3 => x; rewrite meetsC.
have {}H3 : all (weighs C 3) (z :: threes) by rewrite /= wz.
have {}apart : pairwise avoids ((z :: threes) ++ ones) by rewrite /= all_cat z1 z3.
case: (ltnP (size threes) 3) => [less|]; first by exists ones, (z :: threes); rewrite -addnS.
case: threes few H3 apart {z3} => [|a [|b [|c []]]] // _ H3 /(sums_of_three lin H3)/andP[].
set sums := [:: _; _; _; _] => light apart _; exists (sums ++ ones), [::].
by split; rewrite // ?all_cat ?light //= addn0 addn3.
Qed.

(* Lemma E10. *)
Theorem has_form C k : lcd_space C k -> exists2 q, q \in forms k & realizes C k (form q).
Proof.
move=> space; have [lin _ _] := space.
case: (boolP [exists z in C, meets z z]) => [/exists_inP some|/exists_inPn even]; last first.
  have [a [b [E real _]]] := even_form space (fun x Cx => negbTE (even x Cx)).
  exists (true, nseq a 0 ++ nseq b 2); rewrite // mem_cat E odd_double doubleK orbC.
  by apply/orP; left; apply/mapP; exists b; rewrite ?addnK // mem_iota ltnS leq_addl.
have [ones [threes [E few H1 H3 apart]]] := odd_basis space (fun=> some).
have weights w s : all (weighs C w) s -> [seq residue x | x <- s] = nseq (size s) w.
  by elim: s => //= x s IH /andP[/andP[_ /eqP->] /IH->].
exists (false, [seq residue x | x <- ones ++ threes]).
  rewrite map_cat (weights _ _ H1) (weights _ _ H3) mem_cat; apply/orP; left; apply/mapP.
  by exists (size threes); rewrite -E ?addnK // mem_iota ltnS leq_min leq_addl.
have good x : x \in ones ++ threes -> x \in C /\ meets x x.
  rewrite mem_cat => /orP[/(allP H1)|/(allP H3)] /andP[Cx /eqP wx];
  by have := residueP x; rewrite wx; case: meets.
rewrite -E -size_cat; apply: realizes_orthogonal => // [x /good[]|x /good[]|] //.
move: apart; rewrite !pairwise_cat => /and3P[/allrelP apart -> ->]; rewrite !andbT.
by apply/allrelP => x y Hx Hy; rewrite meetsC apart.
Qed.
End Forms.

(* The code that a list of rows generates, and its dimension and hull dimension by elimination. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition clear column pivot row := if bit row column then xor row pivot else row.

Fixpoint rank n (rows : seq nat) :=
  if n is column.+1 then
    if [seq row <- rows | bit row column] is pivot :: _
    then (rank column (map (clear column pivot) rows)).+1
    else rank column rows
  else 0.

Definition pack (bits : seq bool) := foldr (fun (b : bool) x => b + x.*2) 0 bits.
Definition gram rows := [seq pack [seq odd (ones (meet x y)) | y <- rows] | x <- rows].
Definition hull_dimension n rows := rank n rows - rank (size rows) (gram rows).

Definition matrix_of n (rows : seq nat) : 'M_(size rows, n) :=
  (\matrix_i word_of n (nth 0%N rows i))%R.
Notation code_of n rows := (span (matrix_of n rows)).

Lemma bit_pack bits i : bit (pack bits) i = nth false bits i.
Proof.
elim: bits i => [|b bits IH] [|i]; rewrite ?bit0 //=.
  by rewrite bitE divn1 oddD odd_double addbF oddb.
by rewrite -IH !bitE expnS divnMA divn2 half_bit_double.
Qed.

Section Rows.
Variable n : nat.
Local Notation w := (word_of n).
Implicit Types (rows : seq nat) (C : {set word n}).

Lemma mem_code_of rows r : r \in rows -> w r \in code_of n rows.
Proof.
move=> Hr; have Hi := Hr; rewrite -index_mem in Hi.
by rewrite inE (eq_row_sub (Ordinal Hi)) // rowK nth_index.
Qed.

Lemma code_of_sub rows C :
  is_linear C -> {in rows, forall r, w r \in C} -> code_of n rows \subset C.
Proof. by move=> lin H; apply: span_sub => // i; rewrite rowK H ?mem_nth. Qed.

Lemma matrix_of_cons r rows : (matrix_of n (r :: rows) :=: w r + matrix_of n rows)%MS.
Proof.
apply: eqmx_trans (eqmx_sym (addsmxE _ _)).
suff -> : matrix_of n (r :: rows) = col_mx (w r) (matrix_of n rows) by [].
apply/matrixP => i j; rewrite [RHS]mxE [LHS]mxE.
by case: splitP => i' ->; rewrite ?ord1 // [RHS]mxE.
Qed.

Lemma rank_cons r rows :
  w r \notin code_of n rows -> \rank (matrix_of n (r :: rows)) = (\rank (matrix_of n rows)).+1.
Proof.
rewrite inE matrix_of_cons => out; apply/eqP; rewrite eqn_leq; apply/andP; split.
  by rewrite (leq_trans (mxrank_adds_leqif _ _)) // -[leqRHS]add1n leq_add2r rank_leq_row.
by rewrite rank_ltmx // ltmxE addsmxSr addsmx_sub (negbTE out).
Qed.

Lemma code_of_clear column pivot rows :
  code_of n (pivot :: map (clear column pivot) rows) = code_of n (pivot :: rows).
Proof.
have step s r (C := code_of n (pivot :: s)) : (w (clear column pivot r) \in C) = (w r \in C).
  rewrite /clear; case: ifP => // _; have /is_linearP[_ add] : is_linear C := span_linear _.
  have Hp := mem_code_of (mem_head pivot s).
  by rewrite word_of_xor; apply/idP/idP => /add/(_ Hp); rewrite ?addxK.
apply/eqP; rewrite eqEsubset !code_of_sub ?span_linear // => r /predU1P[->|].
- exact/mem_code_of/mem_head.
- by move=> Hr; rewrite -step mem_code_of // inE map_f ?orbT.
- exact/mem_code_of/mem_head.
by case/mapP => x Hx ->; rewrite step mem_code_of // inE Hx orbT.
Qed.

Lemma eq_code_of rows1 rows2 : rows1 =i rows2 -> code_of n rows1 = code_of n rows2.
Proof.
by move=> E; apply/eqP; rewrite eqEsubset !code_of_sub ?span_linear // => r Hr;
  rewrite mem_code_of // ?E // -E.
Qed.

Lemma code_of_zero rows (i : 'I_n) x :
  {in rows, forall r, bit r i = false} -> x \in code_of n rows -> (x 0 i = 0)%R.
Proof.
rewrite inE => H /submxP[u ->]; rewrite mxE big1 // => j _.
by rewrite !mxE H ?mem_nth ?mulr0.
Qed.

Lemma rankE rows : rank n rows = \rank (matrix_of n rows).
Proof.
suff: forall c, c <= n -> (forall r i, r \in rows -> c <= i < n -> bit r i = false) ->
    rank c rows = \rank (matrix_of n rows) by apply=> // r i _; lia.
move=> c; elim: c rows => [|c IH] rows cn zero /=.
  apply/esym/eqP; rewrite mxrank_eq0; apply/eqP/matrixP => i j.
  by rewrite !mxE zero ?mem_nth ?ltn_ord.
case E: filter => [|p s].
  apply: IH (ltnW cn) _ => r i Hr; rewrite leq_eqVlt; case: eqP => [<- _|_]; last exact: zero.
  by have := mem_filter (bit^~ c) r rows; rewrite E Hr andbT.
have := mem_head p s; rewrite -E mem_filter => /andP[pc Hp].
have cleared r i : r \in map (clear c p) rows -> c <= i < n -> bit r i = false.
  case/mapP => x Hx ->; rewrite leq_eqVlt /clear; case: eqP => [<- _|_ Hi].
    by case: ifP => // xc; rewrite bit_xor xc pc.
  by case: ifP; rewrite ?bit_xor !(zero _ i).
rewrite IH ?(ltnW cn) // -(@rank_cons p).
  rewrite -!dimension_span code_of_clear (@eq_code_of _ rows) // => r.
  by rewrite inE; case: eqP => // ->.
apply: contraTN pc => /(@code_of_zero _ (Ordinal cn)) H.
by rewrite -(word_of_neq0 _ (Ordinal cn)) H // => r /cleared; apply; rewrite /= leqnn.
Qed.

Lemma dimension_code_of rows : dimension (code_of n rows) = rank n rows.
Proof. by rewrite dimension_span rankE. Qed.
End Rows.

Lemma hull_dimensionE n rows :
  all (fun r => r < 2 ^ n) rows -> hull_dimension n rows = dimension (hull (code_of n rows)).
Proof.
move/allP => small; rewrite /hull_dimension !rankE -(dimension_hull (matrix_of n rows)).
rewrite [X in _ - X](_ : _ = \rank (matrix_of n rows *m (matrix_of n rows)^T)%R) ?addKn //.
rewrite [matrix_of _ (gram _)]/matrix_of.
move: (size (gram _)) (size_map _ _ : size (gram rows) = _) => _ ->.
congr (\rank _); apply/matrixP => i j.
rewrite !mxE (nth_map 0) // bit_pack (nth_map 0) // -(@dot_word_of n) ?small ?mem_nth //.
by apply: eq_bigr => c _; rewrite !mxE.
Qed.

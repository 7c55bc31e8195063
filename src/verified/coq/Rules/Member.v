(* The rule witness for a member of any family: its hull, its weights and its dual distance. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Words Subcode Bits Rank Distance Hull Kinds Witness Alternant.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition is_check (rows : seq nat) y := all (fun row => ~~ odd (ones (meet y row))) rows.

Lemma check_in_dual n rows y : y < 2 ^ n -> is_check rows y -> word_of n y \in dual (code_of n rows).
Proof.
move=> small /allP even.
suff /subsetP sub : code_of n rows \subset dual [set word_of n y].
  by apply/dualP => x /sub/dualP/(_ _ (set11 _)); rewrite dotC.
rewrite code_of_sub ?dual_linear // => row /even/negbTE E.
by apply/dualP => _ /set1P->; rewrite dot_word_of // E.
Qed.

(* A basis of the dual. Nothing is proved of it, since its users test what they take. *)
Definition parity_checks n rows :=
  let: (Basis pivots reduced, free) := eliminate (iota 0 n) [::] [::] rows [::] in
  let add c (own : nat * nat) y := if bit own.2 c then xor y (2 ^ own.1) else y in
  [seq foldr (add c) (2 ^ c) (zip pivots reduced) | c <- free].

Definition check_dual_distance n k e rows :=
  (e <= 1) || let checks := parity_checks n rows in
  [&& all (fun y => (y < 2 ^ n) && is_check rows y) checks, n - k <= rank n checks
    & eqn n k || check_distance n (n - k) e checks].

Lemma check_dual_distance_sound n e rows :
  check_dual_distance n (rank n rows) e rows -> distance_at_least (dual (code_of n rows)) e.
Proof.
case/orP => [|/and3P[/allP inside many far]]; first exact: distance_le1.
have dim : dimension (dual (code_of n rows)) = n - rank n rows.
  by rewrite dimension_dual ?span_linear // dimension_code_of.
case/orP: far => [/eqnP full|/check_bases_sound].
  apply/distanceP => y Dy y0; suff : 0 < dimension (dual (code_of n rows)) by rewrite dim -full subnn.
  by apply/(dimension_gt0P (dual_linear _)); exists y.
have sub : code_of n (parity_checks n rows) \subset dual (code_of n rows).
  by rewrite code_of_sub ?dual_linear // => y /inside/andP[]; apply: check_in_dual.
have [le] := dimension_leqif (dual_linear _) (span_linear _) sub.
by rewrite eqn_leq le dim dimension_code_of many => /esym/eqP->.
Qed.

Definition has_weights (g : kind) (rows : seq nat) :=
  let even := all (fun row => ~~ odd (ones row)) rows in
  match fparity g with Any => true | Even => even | NonEven => ~~ even end &&
  (doubly_even g ==> all (fun row => eqn (ones row %% 4) 0) rows).

(* All that the family asks, but for the two distances. *)
Definition check_conditions (g : kind) rows :=
  let h := hull_dimension (fn g) rows in
  [&& check_generator (fn g) (fk g) h rows, min_hull g <= h <= max_hull g & has_weights g rows].

Definition check_member (g : kind) rows (equations : option alternant) :=
  let n := fn g in
  [&& check_conditions g rows,
      if equations is Some a then check_equations n (fd g) rows a else check_distance n (fk g) (fd g) rows
    & check_dual_distance n (fk g) (dual_distance g) rows].

Lemma even_code_of n rows : all (fun r => r < 2 ^ n) rows ->
  is_even (code_of n rows) = all (fun row => ~~ odd (ones row)) rows.
Proof.
move/allP => small; apply/idP/allP => [/forall_inP even row Hr|even].
  by rewrite -(weight_word_of (small _ Hr)) even ?mem_code_of.
suff /subsetP sub : code_of n rows \subset dual [set all_ones].
  by apply/is_evenP => x /sub/dualP/(_ _ (set11 _)); rewrite dotC dot_all_ones.
rewrite code_of_sub ?dual_linear // => row Hr; apply/dualP => _ /set1P->.
by rewrite dotC dot_all_ones dotxx weight_word_of ?small // (negbTE (even _ Hr)).
Qed.

Lemma check_conditions_sound (g : kind) rows : check_conditions g rows ->
  distance_at_least (code_of (fn g) rows) (fd g) ->
  distance_at_least (dual (code_of (fn g) rows)) (dual_distance g) -> meets g (code_of (fn g) rows).
Proof.
case: g => -[n k d p h] a q e /and3P[/= /and4P[_ small /eqnP rk _] /andP[low high]].
case/andP => /= par /implyP four far dual.
move: low high; rewrite hull_dimensionE // geq_max /= => /andP[low full] /within_max_hull high.
have lin := span_linear (matrix_of n rows); have dim := dimension_code_of n rows.
apply/meetsP; split=> // [|is_four].
  by apply/Restrict.memberP; split; rewrite ?dim /Restrict.has_parity ?even_code_of.
move: full; rewrite is_four -rk -dim -hull_full // => /eqP/(fours_linear lin) linF.
have /subsetP sub : code_of n rows \subset [set x in code_of n rows | 4 %| weight x].
  apply: code_of_sub => // row Hr.
  by rewrite inE mem_code_of // weight_word_of ?(allP small) //; apply: (allP (four is_four)).
by apply/forall_inP => x /sub/setIdP[].
Qed.

Theorem check_member_sound (g : kind) rows equations :
  check_member g rows equations -> meets g (code_of (fn g) rows).
Proof.
case/and3P => conditions far; have /and3P[/and4P[_ _ /eqnP {1}<- _] _ _] := conditions.
move/check_dual_distance_sound; apply: check_conditions_sound conditions _.
by case: equations far => [? /check_equations_sound|/check_bases_sound].
Qed.

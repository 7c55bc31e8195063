(* The rule witness of docs/specification/format.md: the rows of a basis show that a code exists. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Words Bits Rank Distance.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition check_generator n k h (rows : seq nat) :=
  [&& eqn (size rows) k, all (fun r => r < 2 ^ n) rows, eqn (rank n rows) k
    & eqn (hull_dimension n rows) h].

(* Independent rows are not zero, so the test of d refuses nothing more. *)
Definition check_exact d exact (rows : seq nat) :=
  ~~ exact || (0 < d) && has (fun r => eqn (ones r) d) rows.

Lemma generator_holds n k d h exact rows :
  check_generator n k h rows -> check_exact d exact rows ->
  distance_at_least (code_of n rows) d -> holds (Code n k d h exact).
Proof.
case/and4P => _ small /eqnP <- /eqnP <- attained far; exists (code_of n rows).
split; rewrite ?hull_dimensionE //; first by rewrite /is_code span_linear dimension_code_of eqxx.
case: exact attained => //= /andP[d0 /hasP[r Hr /eqnP E]] _; rewrite /distance_exactly far.
apply/forall_inPn; exists (word_of n r); first exact: mem_code_of.
by rewrite -weight_eq0 weight_word_of ?(allP small) // E ltnn -lt0n d0.
Qed.

(* The plan for Lemma 7. Nothing is proved of it, since check_bases tests what it finds. *)

(* Gauss-Jordan elimination. It gives a basis and the columns that did not become pivots. *)
Fixpoint eliminate columns pivots reduced rest skipped :=
  if columns is c :: columns then
    if [seq r <- rest | bit r c] is pivot :: others then
      eliminate columns (c :: pivots) (pivot :: map (clear c pivot) reduced)
        (map (xor pivot) others ++ [seq r <- rest | ~~ bit r c]) skipped
    else eliminate columns pivots reduced rest (c :: skipped)
  else (Basis pivots (reduced ++ rest), rev skipped).

Fixpoint disjoint_bases fuel columns rows :=
  if fuel is fuel.+1 then
    let: (b, unused) := eliminate columns [::] [::] rows [::] in
    if nilp (pivots b) then [::] else b :: disjoint_bases fuel unused rows
  else [::].

Definition terms_needed k d bases := find (fun t => d <= unseen_weight t bases) (iota 0 k).

(* The number of sums of 1 to t out of k rows. *)
Definition count_sums k t :=
  let next '(total, binomial) i := let b := binomial * (k - i) %/ i.+1 in (total + b, b) in
  (foldl next (0, 1) (iota 0 t)).1.

(* As many of the first bases as leave the fewest sums to list. *)
Definition cheapest k d bases :=
  let work m := m * count_sums k (terms_needed k d (take m bases)) in
  let better '(least, best) m := let w := work m in if w < least then (w, m) else (least, best) in
  take (foldl better (work 1, 1) (iota 2 (size bases).-1)).2 bases.

Definition check_distance n k d rows :=
  let bases := cheapest k d (disjoint_bases n (iota 0 n) rows) in
  check_bases n d (terms_needed k d bases) rows bases.

Definition check_witness n k d h exact rows :=
  [&& check_generator n k h rows, check_exact d exact rows & check_distance n k d rows].

Theorem check_witness_sound n k d h exact rows :
  check_witness n k d h exact rows -> holds (Code n k d h exact).
Proof. by case/and3P => generator attained /check_bases_sound; apply: generator_holds. Qed.

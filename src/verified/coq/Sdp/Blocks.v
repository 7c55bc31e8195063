(* What the blocks of a leaf add to the coefficient of a count, times n!. By Lemma S4 the total
   over all pairs of codewords is not negative. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Syntax Bits Krawtchouk System Shapes Kernel.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory Num.Theory.

Definition valid_block n b :=
  let: Block r weights factor := b in
  [&& sorted ltn weights, all (fun i => (r <= i) && (i + r <= n)) weights,
      eqn (size factor) (size weights) & all (fun line => size line <= size weights) factor].

Definition valid_blocks n blocks := sorted ltn (map block_r blocks) && all (valid_block n) blocks.

Definition square n T (F : nat -> nat -> T) := tabulate n.+1 (fun i => tabulate n.+1 (F i)).

Definition stored_kernel n :=
  let binomials := square n binom in
  let falling := square n falling_factorial in
  fun r (p : shape) =>
    let: (a, b, c, d) := p in
    let B := get binomials r in
    let: (Fa, Fb, Fc, Fd) := (get falling a, get falling b, get falling c, get falling d) in
    sum_over (iota 0 r.+1) (fun q => Z.mul (alternate (r - q))
      (Z.of_nat (get B q * (get Fa q * get Fd q) * (get Fb (r - q) * get Fc (r - q))))).

(* (n - 2r)! times the product of L and its transpose, with a line and a column for each weight. *)
Definition multiplier n b :=
  let: Block r weights factor := b in
  let columns := iota 0 (size weights) in
  let L := tabulate n.+1 (fun i =>
    tabulate (size weights) (nth Z0 (nth [::] factor (index i weights)))) in
  let common := Z.of_nat (n - 2 * r)`! in
  square n (fun i j =>
    Z.mul common (sum_over columns (fun l => Z.mul (get (get L i) l) (get (get L j) l)))).

Definition block_coefficient (K : nat -> shape -> Z) (rG : nat * table (table Z)) p :=
  let g := get (get rG.2 (weight1 p)) (weight2 p) in
  if Z.eqb g Z0 then Z0 else Z.mul g (K rG.1 p).

Local Open Scope ring_scope.

Lemma stored_kernelE n r p : stored_kernel n r p = kernel_at r p.
Proof.
case: p => -[[a b] c] d; rewrite [LHS]sum_over_iota; apply: eq_bigr => q _.
by rewrite alternateE of_natE /= binomE.
Qed.

Lemma block_nonnegative n (C : {set word n}) b : 0 <= \sum_(x in C) \sum_(y in C)
  block_coefficient (stored_kernel n) (block_r b, multiplier n b) (shape_of x y).
Proof.
case: b => r weights factor.
pose L l (x : word n) := nth Z0 (nth [::] factor (index (weight x) weights)) l.
rewrite [leRHS](_ : _ = (n - 2 * r)`!%:R * \sum_(l < size weights) \sum_(x in C) \sum_(y in C)
  L l x * L l y * kernel_at r (shape_of x y)).
  by rewrite mulr_ge0 ?ler0n // sumr_ge0 // => l _; apply: kernel_semidefinite.
rewrite [in RHS]exchange_big mulr_sumr; apply: eq_bigr => x _.
rewrite exchange_big mulr_sumr; apply: eq_bigr => y _.
rewrite -mulr_suml mulrA /block_coefficient stored_kernelE weight1E weight2E.
rewrite [get _ _](_ : _ = (n - 2 * r)`!%:R * \sum_(l < size weights) L l x * L l y).
  by case: Z.eqb_spec => // ->.
by rewrite /= sum_over_iota of_natE.
Qed.

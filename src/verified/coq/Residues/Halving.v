(* Lists the functions g >= 0 of small sum in a coset of L(r), by Lemma E11. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import BarnesWall.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope Z_scope.

Inductive values := Value (v : Z) | Halves (low high : values).

Fixpoint values_of k (f : function) :=
  if k is k'.+1
  then Halves (values_of k' (fun u => f (false :: u))) (values_of k' (fun u => f (true :: u)))
  else Value (f [::]).

Fixpoint sum_values t := match t with Value v => v | Halves a b => sum_values a + sum_values b end.

(* far + first - near *)
Fixpoint shifted far first near :=
  match far, first, near with
  | Value a, Value b, Value c => Value (a + b - c)
  | Halves a0 a1, Halves b0 b1, Halves c0 c1 => Halves (shifted a0 b0 c0) (shifted a1 b1 c1)
  | _, _, _ => far
  end.

Fixpoint all_steps count (value step : Z) (test : values -> Z -> bool) :=
  if count is count'.+1 then test (Value value) value && all_steps count' (value + step) step test
  else true.

(* Whether [test g sum] holds for each g >= 0 in target + L(r) with a sum of at most [most], and
   with g(0) = 0 if [pinned]. The order is given by m = divisor k r. *)
Fixpoint all_in_coset k m target most (pinned : bool) (test : values -> Z -> bool) :=
  let most := most - (most - sum_values target) mod m in
  (most <? 0) ||
  match k, target with
  | k'.+1, Halves low high =>
    let m' := (m + 1) / 2 in
    all_in_coset k' m' low (most / 2) pinned (fun g0 sum0 =>
      all_in_coset k' m (shifted high g0 low) (most - sum0) false (fun g1 sum1 =>
        (sum1 <? sum0) || test (Halves g0 g1) (sum0 + sum1))) &&
    all_in_coset k' m' high ((most - 1) / 2) false (fun g1 sum1 =>
      all_in_coset k' m (shifted low g1 high) (most - sum1) pinned (fun g0 sum0 =>
        (sum0 <=? sum1) || test (Halves g0 g1) (sum0 + sum1)))
  | _, _ =>
    if pinned then (0 <? most mod m) || test (Value 0) 0
    else all_steps (Z.to_nat (most / m)).+1 (most mod m) m test
  end.

Lemma sum_values_of k f : sum_values (values_of k f) = total k f.
Proof. by elim: k f => //= k IH f; rewrite !IH. Qed.

Lemma shifted_of k a b c :
  shifted (values_of k a) (values_of k b) (values_of k c) = values_of k (fun u => a u + b u - c u).
Proof. by elim: k a b c => //= k IH a b c; rewrite !IH. Qed.

Lemma all_stepsP count value step test i : all_steps count value step test ->
  0 <= i < Z.of_nat count -> test (Value (value + i * step)) (value + i * step).
Proof.
elim: count value i => [|count IH] value i; first by lia.
case/andP => here /(IH _ (i - 1)) later Hi; case: (Z.eq_dec i 0) => [->|nz].
  by rewrite Z.add_0_r.
have -> : value + i * step = value + step + (i - 1) * step by lia.
by apply: later; lia.
Qed.

Lemma divisor_half k r : (divisor k.+1 r + 1) / 2 = divisor k r.
Proof.
rewrite /divisor; case: (Z.le_gt_cases r (Z.of_nat k)) => H; last by rewrite !Z.max_l //; lia.
have -> : Z.max 0 (Z.of_nat k.+1 - r) = Z.succ (Z.max 0 (Z.of_nat k - r)) by lia.
by rewrite Z.pow_succ_r; [move: (2 ^ _) => p; Z.div_mod_to_equations | ]; lia.
Qed.

Lemma lowered m sum target most : 0 < m -> (m | sum - target) -> sum <= most ->
  exists2 q, 0 <= q & most - (most - target) mod m = sum + q * m.
Proof.
move=> pos [c E] le; exists ((most - sum) / m); first by apply: Z.div_pos; lia.
have -> : most - target = most - sum + c * m by lia.
by rewrite Z_mod_plus_full Z.mod_eq; [move: (_ / _) | ]; lia.
Qed.

Theorem all_in_cosetP k r t g most (pinned : bool) test :
  all_in_coset k (divisor k r) (values_of k t) most pinned test ->
  lattice k r (fun u => g u - t u) -> (forall u, size u = k -> 0 <= g u) -> total k g <= most ->
  (pinned -> g (nseq k false) = 0) -> test (values_of k g) (total k g).
Proof.
elim: k r t g most pinned test => [|k IH] r t g most pinned test + lat pos le pin.
all: have := total_lattice lat; rewrite totalB => /(lowered (divisor_gt0 _ _))/(_ le)[q q0 E].
all: rewrite [all_in_coset _ _ _ _ _ _]/= ?sum_values_of {}E; have := total_ge0 pos.
  move: (divisor 0 r) (divisor_gt0 0 r) => m m0; rewrite [total _ _]/= => g0 /orP[]; first by nia.
  rewrite Z_mod_plus_full Z_div_plus_full; last by lia.
  case: pinned pin => [/(_ isT) /= ->|_ H]; first by rewrite Zmod_0_l.
  have := @all_stepsP (Z.to_nat (g [::] / m + q)).+1 _ _ _ (g [::] / m) H.
  rewrite (Z.add_comm (_ mod _)) Z.mul_comm -Z_div_mod_eq_full; apply.
  by move: (_ / _) (Z.div_pos _ _ g0 m0); lia.
have := Z.mul_nonneg_nonneg _ _ q0 (Z.lt_le_incl _ _ (divisor_gt0 k.+1 r)).
move: (q * _) => slack {q q0 le} slack0; rewrite divisor_half -divisorS /= => g0 /orP[]; first lia.
have pos' b u : size u = k -> 0 <= g (b :: u) by move=> su; apply: pos; rewrite /= su.
have halves b most1 most2 (pin1 pin2 : bool) next :
    let half c := fun u => g (c :: u) in let near := values_of k (fun u => t (b :: u)) in
    all_in_coset k (divisor k r) near most1 pin1 (fun first sum =>
      all_in_coset k (divisor k (r - 1)) (shifted (values_of k (fun u => t (~~ b :: u))) first near)
        (most2 - sum) pin2 (next first sum)) ->
    total k (half b) <= most1 -> total k (half b) + total k (half (~~ b)) <= most2 ->
    (pin1 -> half b (nseq k false) = 0) -> (pin2 -> half (~~ b) (nseq k false) = 0) ->
    next (values_of k (half b)) (total k (half b))
         (values_of k (half (~~ b))) (total k (half (~~ b))).
  move=> half near + le1 le2 p1 p2; have [lat1 lat2] := lattice_halves b lat.
  move/IH/(_ lat1 (pos' b) le1 p1); rewrite shifted_of => /IH; apply.
  - by apply: eq_lattice lat2 _; rewrite /half; lia.
  - exact: pos'.
  - exact/Z.le_add_le_sub_l.
  exact: p2.
case/andP => /(halves false) /= low /(halves true) /= high {halves IH}.
set sum0 := total k (fun u => g (false :: u)) in low high *.
set sum1 := total k (fun u => g (true :: u)) in low high *; clear g0.
case: (Z.leb_spec sum0 sum1) high => [le _|lt high].
  rewrite Z.ltb_antisym (introT (Z.leb_spec0 _ _) le) in low.
  by apply: low => //; [apply: Z.div_le_lower_bound|]; lia.
by apply: high => //; [apply: Z.div_le_lower_bound|]; lia.
Qed.

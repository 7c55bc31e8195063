(* The groups L(r) of integer functions on messages, and parts 1 and 2 of Lemma E11.
   A message is a list of bits, with u_k first. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope Z_scope.

Notation function := (seq bool -> Z).
Implicit Types (f g : function) (k : nat) (r : Z).

Fixpoint total k f :=
  if k is k'.+1 then total k' (fun u => f (false :: u)) + total k' (fun u => f (true :: u))
  else f [::].

(* It divides the coefficients of degree k in L(r). *)
Definition divisor k r := 2 ^ Z.max 0 (Z.of_nat k - r).

(* As f = f0 + u_k (f1 - f0), this says that [divisor j r] divides each coefficient of degree j. *)
Fixpoint lattice k r f : Prop :=
  if k is k'.+1 then
    lattice k' r (fun u => f (false :: u)) /\
    lattice k' (r - 1) (fun u => f (true :: u) - f (false :: u))
  else (divisor 0 r | f [::]).

Lemma total_le k f g : (forall u, size u = k -> f u <= g u) -> total k f <= total k g.
Proof.
elim: k f g => [|k IH] f g H /=; first exact: H.
by apply: Z.add_le_mono; apply: IH => u su; apply: H; rewrite /= su.
Qed.

Lemma eq_total k f g : (forall u, size u = k -> f u = g u) -> total k f = total k g.
Proof. by move=> H; apply: Z.le_antisymm; apply: total_le => u /H; lia. Qed.

Lemma totalD k f g : total k (fun u => f u + g u) = total k f + total k g.
Proof. by elim: k f g => //= k IH f g; rewrite !IH; lia. Qed.

Lemma totalM k c f : total k (fun u => c * f u) = c * total k f.
Proof. by elim: k f => //= k IH f; rewrite !IH; lia. Qed.

Lemma totalB k f g : total k (fun u => f u - g u) = total k f - total k g.
Proof. by elim: k f g => //= k IH f g; rewrite !IH; lia. Qed.

Lemma total_const k c : total k (fun=> c) = Z.of_nat (2 ^ k) * c.
Proof. by elim: k => [|k IH]; rewrite [LHS]/= ?IH ?expnS; lia. Qed.

Lemma total_ge0 k f : (forall u, size u = k -> 0 <= f u) -> 0 <= total k f.
Proof. by move/total_le; rewrite total_const Z.mul_0_r. Qed.

Lemma divisor_gt0 k r : 0 < divisor k r.
Proof. by apply: Z.pow_pos_nonneg; lia. Qed.

Lemma divisor_dvd (s : Z) k r k' r' : 0 <= s -> Z.of_nat k - r <= s + Z.of_nat k' - r' ->
  (divisor k r | 2 ^ s * divisor k' r').
Proof.
move=> pos le; exists (2 ^ (s + Z.max 0 (Z.of_nat k' - r') - Z.max 0 (Z.of_nat k - r))).
by rewrite -!Z.pow_add_r; [congr Z.pow|..]; lia.
Qed.

Lemma divisorS k r : divisor k (r - 1) = divisor k.+1 r.
Proof. by congr Z.pow; lia. Qed.

Lemma eq_lattice k r f g :
  lattice k r f -> (forall u, size u = k -> f u = g u) -> lattice k r g.
Proof.
elim: k r f g => [|k IH] r f g /=; first by move=> H <-.
by case=> /IH H0 /IH H1 E; split; [apply: H0 | apply: H1] => u su; rewrite !E //= su.
Qed.

Lemma lattice_multiples k r f : (forall u, (divisor k r | f u)) -> lattice k r f.
Proof.
elim: k r f => [|k IH] r f H /=; first exact: H.
split; apply: IH => u; last by rewrite divisorS; apply: Z.divide_sub_r.
by apply: Z.divide_trans (H _); rewrite -[divisor k.+1 r]Z.mul_1_l; apply: (@divisor_dvd 0); lia.
Qed.

Lemma lattice0 k r : lattice k r (fun=> 0).
Proof. by apply: lattice_multiples => _; apply: Z.divide_0_r. Qed.

Lemma lattice_const k r c : 0 <= r -> lattice k r (fun=> c).
Proof.
move=> pos; elim: k => [|k IH] /=; last by rewrite Z.sub_diag; split; last exact: lattice0.
by rewrite /divisor Z.max_l; [apply: Z.divide_1_l | lia].
Qed.

Lemma latticeD k r f g : lattice k r f -> lattice k r g -> lattice k r (fun u => f u + g u).
Proof.
elim: k r f g => [|k IH] r f g /=; first exact: Z.divide_add_r.
move=> [f0 f1] [g0 g1]; split; first exact: IH.
by apply: eq_lattice (IH _ _ _ f1 g1) _; lia.
Qed.

(* A factor 2^s lowers the order by s. *)
Lemma lattice_scale (s c : Z) k r r' f :
  0 <= s -> r - s <= r' -> lattice k r f -> lattice k r' (fun u => c * (2 ^ s * f u)).
Proof.
move=> pos; elim: k r r' f => [|k IH] r r' f le /=.
  move/(Z.mul_divide_mono_l _ _ (2 ^ s)) => H; apply: Z.divide_mul_r.
  by apply: Z.divide_trans H; apply: divisor_dvd; lia.
case=> f0 f1; split; first exact: IH f0.
by apply: eq_lattice (IH _ _ _ _ f1) _; lia.
Qed.

Lemma latticeM c k r r' f : r <= r' -> lattice k r f -> lattice k r' (fun u => c * f u).
Proof. by move=> le /(@lattice_scale 0 c _ _ r') H; apply: eq_lattice (H _ _) _; lia. Qed.

Lemma lattice_double k r f : lattice k r f -> lattice k (r - 1) (fun u => 2 * f u).
Proof. by move/(@lattice_scale 1 1 _ _ (r - 1)) => H; apply: eq_lattice (H _ _) _; lia. Qed.

Lemma latticeB k r f g : lattice k r f -> lattice k r g -> lattice k r (fun u => f u - g u).
Proof.
by move=> Hf /(latticeM (-1) (Z.le_refl r))/(latticeD Hf)/eq_lattice; apply; lia.
Qed.

Lemma lattice_quarter k r f : lattice k (r - 2) (fun u => 4 * f u) -> lattice k r f.
Proof.
elim: k r f => [|k IH] r f.
  rewrite /lattice /divisor; case: (Z.le_gt_cases 0 r) => [pos _|neg].
    by rewrite Z.max_l; [apply: Z.divide_1_l | lia].
  have -> : Z.max 0 (Z.of_nat 0 - (r - 2)) = 2 + Z.max 0 (Z.of_nat 0 - r) by lia.
  by rewrite Z.pow_add_r; [move/(Z.mul_divide_cancel_l _ _ 4); apply | lia..].
case=> f0 f1; split; apply: IH => //; have -> : r - 1 - 2 = r - 2 - 1 by lia.
by apply: eq_lattice f1 _; lia.
Qed.

(* Lemma E11, part 1. *)
Lemma total_lattice k r f : lattice k r f -> (divisor k r | total k f).
Proof.
elim: k r f => // k IH r f [/IH/(Z.mul_divide_mono_l _ _ 2) f0 /IH]; rewrite totalB divisorS.
have /Z.divide_trans/(_ f0) H : (divisor k.+1 r | 2 ^ 1 * divisor k r) by apply: divisor_dvd; lia.
by move/(Z.divide_add_r _ _ _ H); congr Z.divide; rewrite [RHS]/=; lia.
Qed.

(* Lemma E11, part 2. *)
Lemma lattice_halves b k r f : lattice k.+1 r f ->
  lattice k r (fun u => f (b :: u)) /\ lattice k (r - 1) (fun u => f (~~ b :: u) - f (b :: u)).
Proof.
case: b => // -[f0 f1]; split; last first.
  by apply: eq_lattice (latticeM (-1) (Z.le_refl _) f1) _; rewrite [~~ _]/=; lia.
by apply: eq_lattice (latticeD f0 (latticeM 1 _ f1)) _; lia.
Qed.

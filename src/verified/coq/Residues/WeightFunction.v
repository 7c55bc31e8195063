(* Lemma E9: the weights of a code are in L(1), and have a small sum. The forms are in L(1) too. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg zmodp matrix zify.
From Lcd Require Import Spec Words BarnesWall NormalForms.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Fixpoint product (column u : seq bool) :=
  match column, u with c :: column, a :: u => (a && c) (+) product column u | _, _ => false end.

Lemma weight_encode n (rows : seq (word n)) u :
  weight (encode rows u) = \sum_i product [seq x ord0 i != 0%R | x : word n <- rows] u.
Proof.
rewrite weightE; apply: eq_bigr => i _; congr nat_of_bool.
elim: rows u => [|x rows IH] [|a u]; rewrite /= mxE // -IH mulmxnE.
by case: a; case: (F2P (x 0%R i)) => ->; case: (F2P (encode rows u 0%R i)) => ->.
Qed.

Local Open Scope Z_scope.

Lemma product_lattice k column : lattice k 1 (fun u => Z.of_nat (product column u)).
Proof.
elim: k column => [|k IH] column; first exact: Z.divide_1_l.
case: column => [|c column]; [exact: lattice0 | split; first exact: IH].
case: c; last by apply: eq_lattice (lattice0 _ _) _ => u _ /=; lia.
apply: eq_lattice (latticeB (@lattice_const k 0 1 _) (lattice_double (IH column))) _ => // u _.
by rewrite /=; case: product.
Qed.

Lemma product_total k column :
  2 * total k (fun u => Z.of_nat (product column u)) <= Z.of_nat (2 ^ k).
Proof.
elim: k column => [|k IH] [|c column] //; first by rewrite (total_const k.+1 0); lia.
rewrite [total _ _]/= expnS; case: c; last first.
  by have := IH column; rewrite [total _ _ + _]/=; lia.
rewrite -totalD (@eq_total _ _ (fun=> 1)) ?total_const => [|u _ /=]; [lia | by case: product].
Qed.

(* Lemma E9. *)
Lemma weights_lattice n (rows : seq (word n)) k :
  lattice k 1 (fun u => Z.of_nat (weight (encode rows u))).
Proof.
apply: eq_lattice; last by move=> u _; rewrite weight_encode; reflexivity.
elim: (index_enum _) => [|i s IH].
  by apply: eq_lattice (lattice0 _ _) _ => u _; rewrite big_nil.
by apply: eq_lattice (latticeD (product_lattice k _) IH) _ => u _; rewrite big_cons Nat2Z.inj_add.
Qed.

Lemma weights_total n (rows : seq (word n)) k :
  2 * total k (fun u => Z.of_nat (weight (encode rows u))) <= Z.of_nat (2 ^ k * n).
Proof.
rewrite (eq_total (fun u _ => congr1 Z.of_nat (weight_encode rows u))).
rewrite mulnC -[X in (X * _)%N]card_ord -sum_nat_const.
elim: (index_enum _) => [|i s IH].
  by rewrite (@eq_total _ _ (fun=> 0)) ?total_const => [|u _]; rewrite big_nil //; lia.
erewrite eq_total; last by move=> u _; rewrite big_cons Nat2Z.inj_add; reflexivity.
rewrite totalD big_cons Nat2Z.inj_add Z.mul_add_distr_l.
by apply: Z.add_le_mono => //; apply: product_total.
Qed.

Lemma diagonal_lattice k weights : lattice k 1 (fun u => Z.of_nat (diagonal weights u)).
Proof.
elim: k weights => [|k IH] weights; first exact: Z.divide_1_l.
case: weights => [|w weights]; first exact: lattice0.
split; [apply: eq_lattice (IH weights) _ | apply: eq_lattice (@lattice_const k 0 (Z.of_nat w) _) _].
all: by move=> //= u _; lia.
Qed.

Lemma paired_lattice k weights : lattice k 1 (fun u => Z.of_nat (paired weights u)).
Proof.
elim: weights k => [|w weights IH] k; first exact: lattice0.
case: k => [|[|k]]; [exact: Z.divide_0_r | by split; apply: Z.divide_0_r |].
have const c := @lattice_const k 0 c (Z.le_refl 0).
split; split.
- by apply: eq_lattice (IH k) _ => u _ /=; lia.
- by apply: eq_lattice (const (Z.of_nat w)) _ => u _ /=; lia.
- by apply: eq_lattice (const (Z.of_nat w)) _ => u _ /=; lia.
by apply: eq_lattice (lattice_double (const 1)) _ => u _ /=; lia.
Qed.

Lemma form_lattice k q : lattice k 1 (fun u => Z.of_nat (form q u)).
Proof. by case: q => -[] weights; [apply: paired_lattice | apply: diagonal_lattice]. Qed.

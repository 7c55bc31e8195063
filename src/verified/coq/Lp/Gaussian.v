(* The ring of Gaussian integers, and those of its elements whose norm is a power of 2. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition periodic (a b c d : Z) m := match m %% 4 with 0 => a | 1 => b | 2 => c | _ => d end.
Definition cosine := periodic (Zpos 1) Z0 (Zneg 1) Z0.
Definition sine := periodic Z0 (Zpos 1) Z0 (Zneg 1).
Definition power2 e := Z.pow (Zpos 2) (Z.of_nat e).

Lemma mod4P (P : nat -> Prop) m : P 0 -> P 1 -> P 2 -> P 3 -> P (m %% 4).
Proof. by case: (m %% 4) (@ltn_pmod m 4 isT) => [|[|[|[|]]]]. Qed.

Local Open Scope ring_scope.

Lemma power2E e : power2 e = (2 ^ e)%:R.
Proof. by rewrite /power2; lia. Qed.

Lemma power2S e : power2 e.+1 = 2%:R * power2 e.
Proof. by rewrite !power2E expnS natrM. Qed.

Lemma power2_gt0 e : 0 < power2 e.
Proof. by elim: e => // e; rewrite power2S; lia. Qed.

Record gaussian := Gaussian { re : Z; im : Z }.

Fact partsK : cancel (fun a => (re a, im a)) (fun p => Gaussian p.1 p.2). Proof. by case. Qed.
Canonical gaussian_eqType := EqType gaussian (CanEqMixin partsK).
Canonical gaussian_choiceType := ChoiceType gaussian (CanChoiceMixin partsK).

Lemma gaussianP a b : re a = re b -> im a = im b -> a = b.
Proof. by case: a b => [? ?] [? ?] /= -> ->. Qed.

Definition of_Z a := Gaussian a 0.
Definition oppg a := Gaussian (- re a) (- im a).
Definition addg a b := Gaussian (re a + re b) (im a + im b).
Definition mulg a b := Gaussian (re a * re b - im a * im b) (re a * im b + im a * re b).
Arguments Z.add : simpl never.
Arguments Z.mul : simpl never.

Ltac parts := repeat move=> ?; apply: gaussianP => /=; lia.

Fact addgA : associative addg. Proof. parts. Qed.
Fact addgC : commutative addg. Proof. parts. Qed.
Fact add0g : left_id (of_Z 0) addg. Proof. parts. Qed.
Fact addNg : left_inverse (of_Z 0) oppg addg. Proof. parts. Qed.
Canonical gaussian_zmodType := ZmodType gaussian (ZmodMixin addgA addgC add0g addNg).

Fact mulgA : associative mulg. Proof. parts. Qed.
Fact mulgC : commutative mulg. Proof. parts. Qed.
Fact mul1g : left_id (of_Z 1) mulg. Proof. parts. Qed.
Fact mulgDl : left_distributive mulg +%R. Proof. parts. Qed.
Canonical gaussian_ringType := RingType gaussian (ComRingMixin mulgA mulgC mul1g mulgDl isT).
Canonical gaussian_comRingType := ComRingType gaussian mulgC.

Definition conjugate a := Gaussian (re a) (- im a).
Definition imaginary := Gaussian 0 1.

Fact re_is_additive : additive re. Proof. by []. Qed.
Canonical re_additive := Additive re_is_additive.
Fact im_is_additive : additive im. Proof. by []. Qed.
Canonical im_additive := Additive im_is_additive.
Fact of_Z_is_rmorphism : rmorphism of_Z. Proof. by do ?split; parts. Qed.
Canonical of_Z_additive := Additive of_Z_is_rmorphism.
Canonical of_Z_rmorphism := RMorphism of_Z_is_rmorphism.
Fact conjugate_is_rmorphism : rmorphism conjugate. Proof. by do ?split; parts. Qed.
Canonical conjugate_additive := Additive conjugate_is_rmorphism.
Canonical conjugate_rmorphism := RMorphism conjugate_is_rmorphism.

Lemma expi_mod m : imaginary ^+ (m %% 4) = imaginary ^+ m.
Proof. exact: expr_mod. Qed.

Lemma expiE m : imaginary ^+ m = Gaussian (cosine m) (sine m).
Proof. by rewrite -expi_mod /cosine /sine /periodic; elim/mod4P: (m %% 4)%N. Qed.

Lemma expi_double m : imaginary ^+ (2 * m) = of_Z ((-1) ^+ m).
Proof. by rewrite exprM rmorphX. Qed.

Lemma expi_unit m : conjugate (imaginary ^+ m) * imaginary ^+ m = 1.
Proof. by rewrite -expi_mod; elim/mod4P: (m %% 4)%N. Qed.

(* In the notation of Lemma L7, g i^r and m g i^r for e = k + h. *)
Definition direction e r := (if odd e then 1 + imaginary else 1) * imaginary ^+ r.
Definition gauss_value e r := of_Z (power2 e./2) * direction e r.

Lemma norm_power2 e a : a * conjugate a = of_Z (power2 e) -> exists r, a = gauss_value e r.
Proof.
case: a => a b /(congr1 re) /= E; have {E} : a * a + b * b = power2 e by lia.
elim/ltn_ind: e a b => -[|[|e]] IH a b E.
1,2: have Ha : a = -1 \/ a = 0 \/ a = 1 by move: E; rewrite power2E; nia.
1,2: have Hb : b = -1 \/ b = 0 \/ b = 1 by move: E; rewrite power2E; nia.
1,2: by case: Ha Hb E => [|[]]-> [|[]]-> // _;
  by [exists 0%N | exists 1%N | exists 2%N | exists 3%N].
have halve (c : Z) : exists h, c = 2%:R * h \/ c = 2%:R * h + 1.
  by case: (Z.Even_or_Odd c) => -[h ->]; exists h; lia.
have [[a' Ha] [b' Hb]] := (halve a, halve b); rewrite !power2S in E.
have [Ea Eb] : a = 2%:R * a' /\ b = 2%:R * b' by case: Ha Hb E => -> []->; lia.
have [|r Er] := IH e (leqnSn _) a' b'; first by move: E; rewrite Ea Eb; lia.
exists r; rewrite /gauss_value /direction [odd _]/= negbK [_./2]/= power2S rmorphM -mulrA.
by rewrite -[X in _ = _ * X]Er Ea Eb; parts.
Qed.

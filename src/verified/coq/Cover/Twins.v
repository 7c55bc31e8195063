(* Neighbouring positions that agree in some words, and the sorting of a further word on them. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* Bit i of [twins] stands for the positions i and i + 1. *)
Definition all_twins r := 2 ^ r.-1 - 1.
Definition split_twins twins x := meet twins (xor twins (xor x x./2)).
Definition is_sorted twins x := eqn (meet (meet twins x./2) (xor x x./2)) 0.
Definition swap i x := if bit x i (+) bit x i.+1 then xor x (xor (2 ^ i) (2 ^ i.+1)) else x.

Definition sink r twins x :=
  foldl (fun x i => if bit twins i && ~~ bit x i then swap i x else x) x (iota 0 r).
Fixpoint sort_within passes r twins x :=
  if passes is more.+1 then
    if is_sorted twins x then x else sort_within more r twins (sink r twins x)
  else x.
Definition sort_twins r := sort_within r r.

Definition twins_of r (words : seq nat) twins :=
  forall i, bit twins i -> i.+1 < r /\ {in words, forall x, bit x i = bit x i.+1}.

Lemma bit_half x i : bit x./2 i = bit x i.+1.
Proof. by rewrite !bitE expnS divnMA divn2. Qed.

Lemma twins_of_nil r : twins_of r [::] (all_twins r).
Proof.
have /bitsP H : all_twins r < 2 ^ r.-1 by rewrite /all_twins subn1 ltn_predL expn_gt0.
by move=> i Hi; split=> //; rewrite -ltn_predRL; case: ltnP Hi => // /H->.
Qed.

Lemma twins_of_rcons r words twins x :
  twins_of r words twins -> twins_of r (rcons words x) (split_twins twins x).
Proof.
move=> H i; rewrite bit_meet !bit_xor bit_half => /andP[/[dup] /H[lt same] -> E].
by split=> // y; rewrite mem_rcons => /predU1P[->|/same //]; move: E; do 2 case: bit.
Qed.

Lemma bit_swap i x j :
  bit (swap i x) j = bit x (if j == i then i.+1 else if j == i.+1 then i else j).
Proof.
rewrite /swap (fun_if (bit^~ j)) !bit_xor !bit_exp !(eq_sym _ j).
case: (j =P i) => [->|_]; first by rewrite (ltn_eqF (ltnSn i)); do 2 case: bit.
by case: (j =P i.+1) => [->|_]; [do 2 case: bit | do 3 case: bit].
Qed.

Lemma swapK i : involutive (swap i).
Proof.
move=> x; apply: bit_inj => j; rewrite !bit_swap; congr bit.
by case: (j =P i) => ?; case: (j =P i.+1) => ?; rewrite ?eqxx; repeat case: eqP; lia.
Qed.

Lemma swap_small r i x : i.+1 < r -> x < 2 ^ r -> swap i x < 2 ^ r.
Proof. by move=> lt Hx; rewrite /swap; case: ifP; rewrite // !xor_lt // ltn_exp2l // ltnW. Qed.

Lemma swap_less i x : ~~ bit x i -> bit x i.+1 -> swap i x < x.
Proof.
move=> low high; have : swap i x %/ 2 ^ i.+1 < x %/ 2 ^ i.+1.
  have : (swap i x %/ 2 ^ i.+1)./2 = (x %/ 2 ^ i.+1)./2.
    apply: bit_inj => j; rewrite !bit_half !bitE -!divnMA -expnD -!bitE bit_swap.
    by rewrite !ifN_eq //; lia.
  have := bit_swap i x i.+1; rewrite (gtn_eqF (ltnSn i)) eqxx (negbTE low); move: high.
  by rewrite !bitE; do 2 move: (_ %/ _) => ?; lia.
by apply: contraTT; rewrite -!leqNgt; apply: leq_div2r.
Qed.

Section Closed.
Variables (twins : nat) (P : nat -> Prop).
Hypothesis P_swap : forall i x, bit twins i -> P x -> P (swap i x).

Lemma sort_twinsP r x : P (sort_twins r twins x) <-> P x.
Proof.
rewrite /sort_twins; elim: {1}r x => //= passes IH x; case: ifP => // _.
apply: iff_trans (IH _) _; rewrite /sink; elim: (iota 0 r) x => //= i l {}IH x.
apply: iff_trans (IH _) _; case: andP => // -[Hi _].
by split=> /(P_swap Hi); rewrite ?swapK.
Qed.

Lemma sorted_exists x : P x -> exists y, [/\ P y, is_sorted twins y & y <= x].
Proof.
elim/ltn_ind: x => x IH Px; case E: (is_sorted twins x); first by exists x.
set m := meet (meet twins x./2) (xor x x./2).
have /hasP[i _] : has (bit m) (iota 0 m).
  apply: contraFT E => /hasPn H; apply/eqnP/bit_inj => i; rewrite -/m bit0.
  case: (ltnP i m) => [lt|]; first by apply/negbTE/H; rewrite mem_iota.
  exact/bitsP/ltn_expl.
rewrite !bit_meet bit_xor bit_half => /andP[/andP[Hi high]]; rewrite high addbT => low.
have lt := swap_less low high; have [y [Py Sy le]] := IH _ lt (P_swap Hi Px).
by exists y; rewrite (leq_trans le (ltnW lt)).
Qed.
End Closed.

(* The checker holds a word as a number, with coordinate i in bit i. *)
From Coq Require PeanoNat.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition bit (x i : nat) := Nat.testbit x i.
Definition xor (x y : nat) := Nat.lxor x y.
Definition meet (x y : nat) := Nat.land x y.
(* The number of ones in x. No bit from the x-th on is set. *)
Definition ones (x : nat) := count (bit x) (iota 0 x).
(* The identity. The extracted program stores the values of f below [size] in an array. *)
Record table (T : Type) := Table { get : nat -> T }.
Definition tabulate T (size : nat) (f : nat -> T) := Table f.

Lemma get_tabulate T size (f : nat -> T) : get (tabulate size f) = f.
Proof. by []. Qed.

Lemma bitE x i : bit x i = odd (x %/ 2 ^ i).
Proof.
elim: i x => [|i IH] x.
  rewrite divn1 /bit /=; elim: x => // x /= <-.
  by rewrite PeanoNat.Nat.odd_succ PeanoNat.Nat.negb_odd.
rewrite expnS divnMA -IH /bit /= PeanoNat.Nat.div2_div; congr Nat.testbit.
have := PeanoNat.Nat.div_mod x 2; have := PeanoNat.Nat.mod_upper_bound x 2.
by move: (Nat.div _ _) (Nat.modulo _ _); lia.
Qed.

Lemma bit_xor x y i : bit (xor x y) i = bit x i (+) bit y i.
Proof. by rewrite /bit PeanoNat.Nat.lxor_spec; do 2 case: Nat.testbit. Qed.

Lemma bit_meet x y i : bit (meet x y) i = bit x i && bit y i.
Proof. exact: PeanoNat.Nat.land_spec. Qed.

Lemma bit0 i : bit 0 i = false.
Proof. by rewrite bitE div0n. Qed.

Lemma bit_inj x y : bit x =1 bit y -> x = y.
Proof. exact: PeanoNat.Nat.bits_inj. Qed.

Lemma bit_exp i j : bit (2 ^ i) j = (i == j).
Proof.
rewrite bitE; case: (ltngtP i j) => [H|H|->]; last by rewrite divnn expn_gt0.
  by rewrite divn_small // ltn_exp2l.
by rewrite -expnB ?(ltnW H) // oddX orbF subn_eq0 leqNgt H.
Qed.

Lemma bit_mod x n i : bit (x %% 2 ^ n) i = (i < n) && bit x i.
Proof.
rewrite !bitE; case: ltnP => H /=.
  by rewrite -(subnK (ltnW H)) expnD -modn_divl odd_mod // oddX orbF subn_eq0 leqNgt H.
by rewrite divn_small // (leq_trans (ltn_pmod _ _)) ?expn_gt0 ?leq_exp2l.
Qed.

Lemma bitsP x n : reflect (forall i, n <= i -> bit x i = false) (x < 2 ^ n).
Proof.
apply: (iffP idP) => [H i ni|H]; first by rewrite -(modn_small H) bit_mod ltnNge ni.
suff -> : x = x %% 2 ^ n by rewrite ltn_pmod ?expn_gt0.
by apply: bit_inj => i; rewrite bit_mod; case: ltnP => // /H.
Qed.

Lemma xor_lt n x y : x < 2 ^ n -> y < 2 ^ n -> xor x y < 2 ^ n.
Proof. by move=> /bitsP Hx /bitsP Hy; apply/bitsP => i ni; rewrite bit_xor Hx ?Hy. Qed.

Lemma xorC : commutative xor. Proof. exact: PeanoNat.Nat.lxor_comm. Qed.
Lemma xorA : associative xor. Proof. by move=> *; rewrite /xor PeanoNat.Nat.lxor_assoc. Qed.
Lemma xor0 : right_id 0 xor. Proof. exact: PeanoNat.Nat.lxor_0_r. Qed.
Lemma xorxx x : xor x x = 0. Proof. exact: PeanoNat.Nat.lxor_nilpotent. Qed.

Lemma onesE n x : x < 2 ^ n -> ones x = count (bit x) (iota 0 n).
Proof.
have pad a b : x < 2 ^ a -> count (bit x) (iota 0 (a + b)) = count (bit x) (iota 0 a).
  move/bitsP => H; rewrite iotaD count_cat [X in _ + X](@eq_in_count _ _ pred0).
    by rewrite count_pred0 addn0.
  by move=> i; rewrite mem_iota => /andP[/H].
by move=> H; rewrite /ones -(pad x n (ltn_expl x (ltnSn 1))) addnC (pad n x H).
Qed.

Definition word_of n (x : nat) : word n := (\row_i (bit x i)%:R)%R.

Section WordOf.
Variable n : nat.
Local Notation w := (word_of n).

Lemma word_of_neq0 x (i : 'I_n) : (w x 0 i != 0)%R = bit x i.
Proof. by rewrite mxE; case: bit. Qed.

Lemma word_of0 : w 0 = 0%R.
Proof. by apply/rowP => i; rewrite !mxE bit0. Qed.

Lemma word_of_xor x y : w (xor x y) = (w x + w y)%R.
Proof. by apply/rowP => i; rewrite !mxE bit_xor; do 2 case: bit; apply: val_inj. Qed.

Lemma word_of_exp (i : 'I_n) : w (2 ^ i) = delta_mx 0%R i.
Proof. by apply/rowP => j; rewrite !mxE bit_exp eq_sym. Qed.

Lemma word_of_inj x y : x < 2 ^ n -> y < 2 ^ n -> w x = w y -> x = y.
Proof.
move=> /bitsP Hx /bitsP Hy E; apply: bit_inj => i.
case: (ltnP i n) => H; last by rewrite Hx ?Hy.
by rewrite -!(word_of_neq0 _ (Ordinal H)) E.
Qed.

Lemma word_of_onto (v : word n) : exists2 x, x < 2 ^ n & v = w x.
Proof.
have inj : injective (fun x : 'I_(2 ^ n) => w x).
  by move=> x y /word_of_inj E; apply/val_inj/E.
have /codomP[x ->] : v \in codom (fun x : 'I_(2 ^ n) => w x).
  by apply: inj_card_onto inj _ v; rewrite card_words card_ord.
by exists x.
Qed.

Lemma weight_word_of x : x < 2 ^ n -> weight (w x) = ones x.
Proof.
move/onesE->; rewrite weightE -sum1_count -[n in iota _ n]subn0 big_mkord [RHS]big_mkcond.
by apply: eq_bigr => i _; rewrite word_of_neq0; case: bit.
Qed.

Lemma dot_word_of x y : x < 2 ^ n -> dot (w x) (w y) = (odd (ones (meet x y)))%:R%R.
Proof.
move/bitsP => H; rewrite dot_overlap -weight_word_of; last first.
  by apply/bitsP => i /H; rewrite bit_meet => ->.
by rewrite weightE; congr (odd _)%:R%R; apply: eq_bigr => i _; rewrite !word_of_neq0 bit_meet.
Qed.
End WordOf.

Lemma odd_ones_xor x y : odd (ones (xor x y)) = odd (ones x) (+) odd (ones y).
Proof.
have small m z : z <= m -> z < 2 ^ m by move/leq_ltn_trans; apply; apply: ltn_expl.
have Hx := small _ _ (leq_addr y x); have Hy := small _ _ (leq_addl x y).
by rewrite -!(@weight_word_of (x + y)) ?xor_lt // word_of_xor odd_weightD.
Qed.

Lemma ones_exp i : ones (2 ^ i) = 1.
Proof.
rewrite (@onesE i.+1) ?ltn_exp2l // (@eq_count _ _ (pred1 i)) => [|j].
  by rewrite count_uniq_mem ?iota_uniq // mem_iota ltnSn.
by rewrite bit_exp eq_sym.
Qed.

Global Opaque bit xor meet ones.

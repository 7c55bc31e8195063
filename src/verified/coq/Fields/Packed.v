(* The checker holds a vector as two numbers, with the low and the high bits of its digits. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Hyperplanes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition digit_at (lo hi i : nat) := (if bit lo i then 1 else 0) + (if bit hi i then 2 else 0).
Definition fits f n lo hi := forall i, digit_at lo hi i < if i < n then field_size f else 1.
Record packed f n := Packed { low_bits : nat; high_bits : nat;
  packed_fits : fits f n low_bits high_bits }.

Section Packed.
Variables (f : field) (n : nat).
Local Notation q := (field_size f).
Local Notation p := (characteristic f).
Implicit Types x y : packed f n.

Definition entry x i := digit_at (low_bits x) (high_bits x) i.

Lemma entry_lt x i : entry x i < q.
Proof. by apply: leq_trans (packed_fits x i) _; case: ifP; rewrite ?size_gt0. Qed.

Lemma fits_of lo hi (e : nat -> nat) : digit_at lo hi =1 e ->
  (forall i, e i < q) -> (forall i, n <= i -> e i = 0) -> fits f n lo hi.
Proof. by move=> E small zero i; rewrite E; case: (ltnP i n) => // /zero->. Qed.

Lemma entry_beyond x i : n <= i -> entry x i = 0.
Proof. by move=> ni; move: (packed_fits x i); rewrite (ltnNge i) ni ltnS leqn0 => /eqP. Qed.

Lemma zero_fits : fits f n 0 0.
Proof. by move=> i; rewrite /digit_at bit0; case: ifP; rewrite ?size_gt0. Qed.
Definition zero_vector := Packed zero_fits.

Definition sum_plane a b c d :=
  let u := xor a b in if f is GF3 then xor (xor u (meet u (xor c d))) (meet c d) else u.
Local Notation sum_low x y := (sum_plane (low_bits x) (low_bits y) (high_bits x) (high_bits y)).
Local Notation sum_high x y := (sum_plane (high_bits x) (high_bits y) (low_bits x) (low_bits y)).

Lemma sum_digits x y i : digit_at (sum_low x y) (sum_high x y) i
  = digit_sum f (entry x i) (entry y i).
Proof.
move: (entry_lt x i) (entry_lt y i); rewrite /entry /sum_plane /digit_at.
move: (low_bits x) (high_bits x) (low_bits y) (high_bits y) => a b c d.
by case: (f); rewrite !(bit_xor, bit_meet); do 4 case: (bit _ i).
Qed.

Lemma sum_fits x y : fits f n (sum_low x y) (sum_high x y).
Proof.
apply: fits_of (sum_digits x y) _ _ => [i|i ni]; first by rewrite digit_sum_lt ?entry_lt.
by rewrite !entry_beyond //; case: (f).
Qed.
Definition plus x y := Packed (sum_fits x y).

Definition multiple_low a lo hi :=
  if eqn a 1 then lo else if eqn a 2 then hi else if eqn a 3 && (a < q) then xor lo hi else 0.
Definition multiple_high a lo hi :=
  if eqn a 1 then hi else if eqn a 2 then (if f is GF3 then lo else xor lo hi)
  else if eqn a 3 && (a < q) then lo else 0.
Local Notation of_planes op a x := (op a (low_bits x) (high_bits x)).

Lemma multiple_digits a x i : digit_at (of_planes multiple_low a x) (of_planes multiple_high a x) i
  = if a < q then digit_product f a (entry x i) else 0.
Proof.
move: (entry_lt x i); rewrite /entry /multiple_low /multiple_high /digit_at.
move: (low_bits x) (high_bits x) => lo hi.
by case: (f); case: a => [|[|[|[|a]]]] /=; rewrite ?bit_xor ?bit0; case: (bit lo i); case: (bit hi i).
Qed.

Lemma multiple_fits a x : fits f n (of_planes multiple_low a x) (of_planes multiple_high a x).
Proof.
apply: fits_of (multiple_digits a x) _ _ => [i|i ni].
  by case: ifP => aq; rewrite ?size_gt0 // digit_product_lt ?entry_lt.
by rewrite entry_beyond // /digit_product muln0 if_same.
Qed.
Definition times a x := Packed (multiple_fits a x).

Definition unit_plane i := if i < n then 2 ^ i else 0.

Lemma unit_digits i j : digit_at (unit_plane i) 0 j = (i < n) && (i == j).
Proof.
by rewrite /digit_at /unit_plane bit0; case: (i < n); rewrite ?bit0 ?bit_exp //; case: eqP.
Qed.

Lemma unit_fits i : fits f n (unit_plane i) 0.
Proof.
apply: fits_of (unit_digits i) _ _ => [j|j]; last by lia.
exact: leq_ltn_trans (leq_b1 _) (size_gt1 f).
Qed.
Definition unit_vector i := Packed (unit_fits i).
Definition unit_vectors := map unit_vector (iota 0 n).

Definition pack (e : nat -> nat) :=
  foldr (fun i => plus (times (e i) (unit_vector i))) zero_vector (iota 0 n).

Definition packed_weight x :=
  ones (xor (xor (low_bits x) (high_bits x)) (meet (low_bits x) (high_bits x))).

(* By polarisation the weights give the traces of the product and of its multiples. *)
Definition packed_dot x y :=
  let both := p.-1 * (packed_weight x + packed_weight y) in
  let trace_at z := (packed_weight (plus z y) + both) %% p in
  if f is GF3 then (2 * trace_at x) %% 3
  else let high := trace_at x in (high + trace_at (times 2 x)) %% 2 + 2 * high.

Variable F : gf f.
Local Open Scope ring_scope.

Definition vector x : 'rV[F]_n := \row_i element F (entry x i).

Lemma vector_entry x (i : 'I_n) : vector x 0 i = element F (entry x i).
Proof. exact: mxE. Qed.

Lemma vector_zero : vector zero_vector = 0.
Proof. by apply/rowP => i; rewrite !mxE /entry /digit_at bit0. Qed.

Lemma entry_plus x y i : entry (plus x y) i = digit_sum f (entry x i) (entry y i).
Proof. exact: sum_digits. Qed.

Lemma entry_times a x i : (a < q)%N -> entry (times a x) i = digit_product f a (entry x i).
Proof. by move=> aq; rewrite [LHS]multiple_digits aq. Qed.

Lemma vector_plus x y : vector (plus x y) = vector x + vector y.
Proof. by apply/rowP => i; rewrite !mxE entry_plus element_sum ?entry_lt. Qed.

Lemma vector_times a x : (a < q)%N -> vector (times a x) = element F a *: vector x.
Proof. by move=> aq; apply/rowP => i; rewrite !mxE entry_times // element_product ?entry_lt. Qed.

Lemma vector_unit (i : 'I_n) : vector (unit_vector i) = delta_mx 0 i.
Proof.
apply/rowP => j; rewrite !mxE /entry unit_digits ltn_ord /= eq_sym -[j == i]val_eqE /=.
by case: eqP.
Qed.

Lemma vector_pack e : (forall i, (i < n)%N -> (e i < q)%N) -> vector (pack e)
  = \row_i element F (e i).
Proof.
move=> small; rewrite [RHS]row_sum_delta /pack -val_enum_ord -big_enum /=.
elim: (enum _) => [|i s IH] /=; first by rewrite big_nil vector_zero.
by rewrite big_cons vector_plus vector_times ?small // vector_unit IH mxE.
Qed.

Lemma packed_weightE x : packed_weight x = weight (vector x).
Proof.
rewrite /packed_weight; set s := xor _ _; have E i : bit s i = (entry x i != 0%N).
  by rewrite !bit_xor bit_meet /entry /digit_at; do 2 case: (bit _ i).
rewrite (@onesE n); last by apply/bitsP => i ni; rewrite E entry_beyond.
rewrite weightE -sum1_count -[n in iota _ n]subn0 big_mkord big_mkcond.
by apply: eq_bigr => i _; rewrite E mxE element_eq0 ?entry_lt //; case: eqP.
Qed.

Lemma element_nat m : element F (m %% p) = m%:R.
Proof.
have small k : (k %% p < q)%N by case: (f) => /=; lia.
elim: m => [|m IH]; first by rewrite mod0n.
rewrite mulrSr -IH -[1]/(element F 1) -element_sum ?size_gt1 //; congr element.
by clear; case: f => /=; lia.
Qed.

Lemma packed_dotP x y : (packed_dot x y < q)%N /\ element F (packed_dot x y)
  = dot (vector x) (vector y).
Proof.
have [d dq E] := element_onto (dot (vector x) (vector y)).
suff -> : packed_dot x y = d by [].
have traceE z c : (c < q)%N -> weight (vector z) = weight (vector x) ->
    dot (vector z) (vector y) = element F c ->
    ((packed_weight (plus z y) + p.-1 * (packed_weight x + packed_weight y)) %% p)%N
    = digit_sum f c (digit_conjugate f c).
  move=> cq same Ec; apply: (@element_inj _ F); rewrite ?digit_sum_lt ?digit_conjugate_lt //.
    by move: (_ + _)%N; clear; case: f => /=; lia.
  rewrite element_nat element_sum ?element_conjugate ?digit_conjugate_lt // !packed_weightE.
  rewrite natrD vector_plus polarisation same Ec addrAC -!natrD -mulSn prednK; last by case: (f).
  by rewrite natrM (charf0 (char_gf F)) mul0r add0r.
have two : (2 < q)%N by case: (f).
rewrite /packed_dot (traceE x d) // (traceE (times 2 x) (digit_product f 2 d)).
- by clear -dq; case: f dq; case: d => [|[|[|[|d]]]].
- exact: digit_product_lt.
- by rewrite vector_times // weightZ // element_eq0.
by rewrite vector_times // dotZl E element_product.
Qed.

Lemma packed_dot_lt x y : (packed_dot x y < q)%N. Proof. by case: (packed_dotP x y). Qed.
Lemma packed_dotE x y : element F (packed_dot x y) = dot (vector x) (vector y).
Proof. by case: (packed_dotP x y). Qed.
End Packed.

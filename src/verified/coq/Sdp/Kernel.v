(* Lemma S4: the blocks are positive semidefinite.

   For the shape (a,b,c,d) of J(i,t,s), the ratio beta(t) / M(i,t,s) of docs/specification/sdp.md is
   [kernel r a b c d] / n^_(2r): write the binomials as factorials and cancel. And 2^r times the
   kernel is the sum of f(x) f(y) over all choices of r couples of coordinates, where f is the
   product of the differences within the couples. The proof picks one couple at a time. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Words Shapes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition kernel r a b c d : Z := \sum_(q < r.+1)
  (-1) ^+ (r - q) * ('C(r, q) * (a ^_ q * d ^_ q) * (b ^_ (r - q) * c ^_ (r - q)))%:R.

Lemma kernel0 a b c d : kernel 0 a b c d = 1.
Proof. by rewrite /kernel big_ord1. Qed.

Lemma kernelS r a b c d : kernel r.+1 a b c d =
  a%:R * d%:R * kernel r a.-1 b c d.-1 - b%:R * c%:R * kernel r a b.-1 c.-1 d.
Proof.
pose g q : Z := (-1) ^+ (r.+1 - q) * (a ^_ q * d ^_ q * (b ^_ (r.+1 - q) * c ^_ (r.+1 - q)))%:R.
transitivity (\sum_(q < r.+1) 'C(r, q)%:R * g q.+1 + \sum_(q < r.+2) 'C(r, q)%:R * g q).
  rewrite [LHS]big_ord_recl [X in _ = _ + X]big_ord_recl addrCA -big_split !bin0 /g.
  congr (_ + _); first by ring.
  by apply: eq_bigr => q _; rewrite lift0 binS /=; ring.
rewrite [X in _ + X]big_ord_recr bin_small // mul0r /= addr0 !mulr_sumr -sumrN.
congr (_ + _); apply: eq_bigr => q _; rewrite /g; first by rewrite subSS !ffactnS; ring.
by rewrite subSn -1?ltnS // !ffactnS exprS; ring.
Qed.

Definition kernel_at r (p : shape) := let: (a, b, c, d) := p in kernel r a b c d.

Section Couples.
Variable n : nat.
Implicit Types (x y : word n) (S : {set 'I_n}).

Definition difference x (u v : 'I_n) : Z := (at_one x u)%:R - (at_one x v)%:R.

Lemma sum_cells S x y (g : bool -> bool -> Z) :
  \sum_(u in S) g (at_one x u) (at_one y u) = \sum_a \sum_b (cell S x y a b)%:R * g a b.
Proof.
rewrite !big_bool !natr_sum !mulr_suml /= -!big_split; apply: eq_bigr => u _.
by do 2 case: at_one; rewrite /=; ring.
Qed.

Lemma cellD1 S x y a b u : u \in S ->
  cell (S :\ u) x y a b = (cell S x y a b - ((at_one x u == a) && (at_one y u == b)))%N.
Proof. by move=> Su; rewrite [in RHS]/cell (big_setD1 u) //= addKn. Qed.

Lemma kernel_couple r S x y : kernel_at r.+1 (shape_on S x y) *+ 2 =
  \sum_(u in S) \sum_(v in S)
    difference x u v * difference y u v * kernel_at r (shape_on (S :\ u :\ v) x y).
Proof.
pose rest a b a' b' e f := (cell S x y e f - ((a == e) && (b == f)) - ((a' == e) && (b' == f)))%N.
pose g (a b a' b' : bool) := let m := rest a b a' b' in (a%:R - a'%:R) * (b%:R - b'%:R) *
  kernel r (m true true) (m true false) (m false true) (m false false).
pose h a b := \sum_a' \sum_b' (cell S x y a' b')%:R * g a b a' b'.
transitivity (\sum_(u in S) h (at_one x u) (at_one y u)).
  by rewrite sum_cells /h !big_bool /g /rest /= kernelS !subn0 !subn1; ring.
apply: eq_bigr => u Su; rewrite /h -sum_cells; apply: eq_bigr => v Sv.
have [->|vu] := eqVneq v u; first by rewrite /g /difference; cbv zeta; ring.
by rewrite /= !cellD1 // !inE vu.
Qed.

(* Lemma S4. *)
Lemma kernel_semidefinite r S (C : {set word n}) (g : word n -> Z) :
  0 <= \sum_(x in C) \sum_(y in C) g x * g y * kernel_at r (shape_on S x y).
Proof.
elim: r S g => [|r IH] S g.
  under eq_bigr do under eq_bigr do rewrite /= kernel0 mulr1.
  by rewrite -big_distrlr /= -expr2 sqr_ge0.
rewrite -(pmulrn_lge0 _ (ltn0Sn 1)).
suff -> : (\sum_(x in C) \sum_(y in C) g x * g y * kernel_at r.+1 (shape_on S x y)) *+ 2 =
  \sum_(u in S) \sum_(v in S) \sum_(x in C) \sum_(y in C)
    g x * difference x u v * (g y * difference y u v) * kernel_at r (shape_on (S :\ u :\ v) x y).
  by apply: sumr_ge0 => u _; apply: sumr_ge0 => v _; apply: (IH _ (fun x => g x * _)).
rewrite [RHS]pair_big [RHS]exchange_big -sumrMnl; apply: eq_bigr => x _.
rewrite [RHS]exchange_big -sumrMnl; apply: eq_bigr => y _.
rewrite -mulrnAr kernel_couple pair_big mulr_sumr; apply: eq_bigr => uv _.
by move: (kernel_at _ _) => K; ring.
Qed.
End Couples.

(* The characters of the words, their sums over a code and over a weight, and Lemma L1. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Words Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Fixpoint binom n k := if k is j.+1 then binom n j * (n - j) %/ k else 1.

Lemma binomE n k : binom n k = 'C(n, k).
Proof. by elim: k => [|k /= ->]; rewrite ?bin0 // mulnC -mul_bin_left mulKn. Qed.

(* Multiplies a power series by (1 - z) / (1 + z). *)
Fixpoint next_column (carry : Z) (column : seq Z) :=
  if column is a :: rest then let b := Z.sub a carry in b :: next_column (Z.add a b) rest else [::].

(* Entry i, j is P_i(j) for the length n. *)
Definition krawtchouk n : table (table Z) :=
  let first := mkseq (fun i => Z.of_nat (binom n i)) n.+1 in
  let columns := tabulate n.+1 (nth [::] (traject (next_column Z0) first n.+1)) in
  tabulate n.+1 (fun i => tabulate n.+1 (fun j => nth Z0 (get columns j) i)).

Local Open Scope ring_scope.

Lemma of_natE m : Z.of_nat m = m%:R.
Proof. lia. Qed.

(* P_i(j) for the length n. *)
Definition kraw n i j : Z := ((1 + 'X) ^+ (n - j) * (1 - 'X) ^+ j)`_i.

Lemma kraw0 n i : kraw n i 0 = 'C(n, i)%:R.
Proof.
rewrite /kraw subn0 mulr1; elim: n i => [|n IH] i; first by rewrite coef1 bin0n.
by rewrite exprS mulrDl mul1r coefD coefXM !IH; case: i => [|i]; rewrite ?bin0 // binS natrD.
Qed.

Lemma next_columnE (p q : {poly Z}) m : (1 + 'X) * q = (1 - 'X) * p ->
  next_column 0 (mkseq (nth 0 p) m) = mkseq (nth 0 q) m.
Proof.
move=> E; have -> : next_column 0 = next_column ('X * (p + q))`_0 by rewrite coefXM.
have step i : Z.sub p`_i ('X * (p + q))`_i = q`_i.
  rewrite -[Z.sub _ _]/(p`_i - _) -coefB; congr (polyseq _)`_i.
  by apply/eqP; rewrite -subr_eq0 -(subrr ((1 + 'X) * q)) {1}E; apply/eqP; ring.
by rewrite /mkseq; elim: m 0%N => //= m IH i; rewrite step -IH coefXM coefD.
Qed.

Lemma krawtchoukE n i j : (i <= n)%N -> (j <= n)%N -> get (get (krawtchouk n) i) j = kraw n i j.
Proof.
move=> Hi Hj; rewrite /krawtchouk !get_tabulate; set first := mkseq _ _.
rewrite (set_nth_default first) ?size_traject // nth_traject //.
suff -> : iter j (next_column 0) first = mkseq (kraw n ^~ j) n.+1 by rewrite nth_mkseq.
elim: j Hj => [_|j IH Hj]; first by apply: eq_mkseq => a; rewrite kraw0 binomE of_natE.
rewrite iterS IH ?(ltnW Hj) //; apply: next_columnE.
by rewrite -(subnSK Hj) !exprS mulrA [RHS]mulrCA.
Qed.

Definition sign (a : 'F_2) : Z := if a == 0 then 1 else -1.

Lemma signD a b : sign (a + b) = sign a * sign b.
Proof. by case: (F2P a) => ->; case: (F2P b) => ->. Qed.

Lemma sign_nat m : sign m%:R = (-1) ^+ m.
Proof. by rewrite natF2 -signr_odd; case: odd. Qed.

Section Characters.
Variable n : nat.
Implicit Types (x y z : word n) (C : {set word n}) (S : {set 'I_n}).

Definition chi x y := sign (dot x y).
(* A_j. *)
Definition spectrum C j := #|[set x in C | weight x == j]|.

Lemma chiC x y : chi x y = chi y x. Proof. by rewrite /chi dotC. Qed.
Lemma chiDl x y z : chi (x + y) z = chi x z * chi y z. Proof. by rewrite /chi dotDl signD. Qed.
Lemma chi0l x : chi 0 x = 1. Proof. by rewrite /chi dot0l. Qed.

Lemma sum_translate (V : zmodType) C z (F : word n -> V) :
  is_linear C -> z \in C -> \sum_(x in C) F x = \sum_(x in C) F (x + z).
Proof.
case/is_linearP => _ CD Cz; rewrite (reindex_inj (addIr z)); apply: eq_bigl => x /=.
by apply/idP/idP => /CD/(_ Cz); rewrite ?addxK.
Qed.

Lemma sum_chi_code C y :
  is_linear C -> \sum_(x in C) chi x y = if y \in dual C then #|C|%:R else 0.
Proof.
move=> lin; case: ifPn => [/dualP H|].
  by rewrite -sumr_const; apply: eq_bigr => x /H; rewrite /chi => ->.
rewrite inE => /forall_inPn[z Cz /negbTE Hz]; set s := \sum_(x in C) _.
suff : s = s * -1 by lia.
rewrite {1}/s (sum_translate _ lin Cz) mulr_suml; apply: eq_bigr => x _.
by rewrite chiDl {2}/chi /sign Hz.
Qed.

Lemma sum_words_prod (R : comRingType) (F : 'I_n -> 'F_2 -> R) :
  \sum_(y : word n) \prod_s F s (y ord0 s) = \prod_s (F s 0 + F s 1).
Proof.
rewrite (eq_bigr (fun s => \sum_a F s a)) => [|s _]; last first.
  by rewrite (bigD1 0) //= (big_pred1 1) // => a; case: (F2P a) => ->.
rewrite bigA_distr_bigA (reindex (fun g : {ffun 'I_n -> 'F_2} => \row_s g s)) /=.
  by apply: eq_bigr => g _; apply: eq_bigr => s _; rewrite mxE.
exists (fun y => [ffun s => y ord0 s]) => [g _|y _]; [apply/ffunP | apply/rowP] => s;
  by rewrite !(ffunE, mxE).
Qed.

Lemma sum_chi_prod (R : comRingType) (g : {rmorphism Z -> R}) (t : 'I_n -> R) x :
  \sum_y g (chi x y) * \prod_(s in supp y) t s = \prod_s (1 + g (sign (x ord0 s)) * t s).
Proof.
pose F s a := g (sign (x ord0 s * a)) * if a != 0 then t s else 1.
rewrite [RHS](eq_bigr (fun s => F s 0 + F s 1)) => [|s _]; last first.
  by rewrite /F mulr0 !mulr1 rmorph1.
rewrite -sum_words_prod; apply: eq_bigr => y _; rewrite big_split /= -rmorph_prod -big_mkcond.
rewrite -(big_morph sign signD (erefl : sign 0 = 1)); congr (_ * _).
by apply: eq_bigl => s; rewrite inE.
Qed.

Lemma sum_chi_within S x i :
  \sum_(y | (supp y \subset S) && (weight y == i)) chi x y = kraw #|S| i #|S :&: supp x|.
Proof.
have := sum_chi_prod [rmorphism of polyC] (fun s => if s \in S then 'X else 0) x.
rewrite [RHS](bigID (mem S)) /= [X in _ * X]big1 => [|s /negbTE->]; last by rewrite mulr0 addr0.
rewrite mulr1 [RHS](big_setID (supp x)) /= [RHS]mulrC.
rewrite [X in X * _](eq_bigr (fun=> 1 + 'X)) => [|s]; last first.
  by rewrite !inE negbK => /andP[/eqP-> ->]; rewrite mul1r.
rewrite [X in _ * X](eq_bigr (fun=> 1 - 'X)) => [|s]; last first.
  by rewrite !inE /sign => /andP[-> /negbTE->]; rewrite polyCN mulN1r.
rewrite !prodr_const cardsD /kraw => <-; rewrite coef_sum big_mkcond; apply: eq_bigr => y _.
rewrite coefCM; case: (boolP (_ \subset _)) => [/subsetP H|/subsetPn[s ys /negbTE Ss]] /=.
  rewrite (eq_bigr (fun=> 'X)) => [|s /H->] //.
  by rewrite prodr_const coefXn mulr_natr mulrb eq_sym.
by rewrite (bigD1 s) //= Ss mul0r coef0 mulr0.
Qed.

Lemma sum_chi_weight x i : \sum_(y | weight y == i) chi x y = kraw n i (weight x).
Proof.
have := sum_chi_within setT x i; rewrite setTI cardsT card_ord => <-.
by apply: eq_bigl => y; rewrite subsetT.
Qed.

Lemma spectrumT i : spectrum setT i = 'C(n, i).
Proof.
have := sum_chi_weight 0 i; rewrite weight0 kraw0 (eq_bigr _ (fun y _ => chi0l y)) sumr_const.
by rewrite -!of_natE => /Znat.Nat2Z.inj <-; apply: eq_card => y; rewrite !inE.
Qed.

Lemma spectrum_le C i : (spectrum C i <= 'C(n, i))%N.
Proof.
by rewrite -spectrumT; apply/subset_leq_card/subsetP => y; rewrite !inE => /andP[].
Qed.

Lemma sum_spectrum C (F : nat -> Z) :
  \sum_(j < n.+1) F j * (spectrum C j)%:R = \sum_(x in C) F (weight x).
Proof.
rewrite [RHS](partition_big (fun x => Ordinal (weight_le x : _ < n.+1)%N) predT) //=.
apply: eq_bigr => j _; rewrite mulr_natr -sumr_const.
by apply: eq_big => x; rewrite inE // => /andP[_ /eqP->].
Qed.

(* Lemma L1, first part. *)
Lemma macwilliams C i :
  is_linear C -> \sum_(x in C) kraw n i (weight x) = (#|C| * spectrum (dual C) i)%:R.
Proof.
move=> lin; under eq_bigr do rewrite -sum_chi_weight.
rewrite exchange_big (eq_bigr _ (fun y _ => sum_chi_code y lin)) -big_mkcondr.
rewrite mulrnA -[RHS]sumr_const.
by apply: eq_bigl => y; rewrite [RHS]inE andbC.
Qed.

(* Lemma L1, second part. *)
Lemma spectrum_lcd C i :
  is_lcd C -> (0 < i)%N -> (spectrum C i + spectrum (dual C) i <= 'C(n, i))%N.
Proof.
move=> /eqP/setP lcd i0; rewrite -cardsUI [X in (_ + X)%N]eq_card0 => [|y].
  rewrite addn0 -spectrumT; apply/subset_leq_card/subsetP => y.
  by rewrite !inE => /orP[] /andP[].
move: (lcd y); rewrite /hull; move: (dual C) => D; rewrite !inE andbACA -weight_eq0 => ->; lia.
Qed.
End Characters.

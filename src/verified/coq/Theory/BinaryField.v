(* Numbers as polynomials over GF(2), their products modulo one of them, and Vandermonde systems.
   The field is not built: an element is invertible if it is coprime to the modulus. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The product of a and the lowest [count] bits of b, modulo M of degree m. *)
Fixpoint times M m count a b :=
  if count is count'.+1 then
    let doubled := (times M m count' a b./2).*2 in
    let reduced := if bit doubled m then xor doubled M else doubled in
    if odd b then xor reduced a else reduced
  else 0.

(* The order of x is 2^m - 1 exactly if that many powers of x are all the nonzero elements. *)
Definition is_primitive M m :=
  all2 eqn (sort leq (traject (fun a => times M m m a 2) 2 (2 ^ m).-1)) (iota 1 (2 ^ m).-1).

Local Open Scope ring_scope.

Definition poly_of (x : nat) : {poly 'F_2} := \poly_(i < x) (bit x i)%:R.

Lemma coef_poly_of x i : (poly_of x)`_i = (bit x i)%:R.
Proof. by rewrite coef_poly; case: ltnP => // /(bitsP _ _ (ltn_expl x (ltnSn 1)))->. Qed.

Lemma poly_of0 : poly_of 0 = 0.
Proof. by apply/polyP => i; rewrite coef_poly_of bit0 coef0. Qed.

Lemma poly_of_xor x y : poly_of (xor x y) = poly_of x + poly_of y.
Proof.
by apply/polyP => i; rewrite coefD !coef_poly_of bit_xor; do 2 case: bit; apply: val_inj.
Qed.

Lemma poly_of_half x : poly_of x = poly_of x./2 * 'X + (odd x)%:R.
Proof.
apply/polyP => -[|i]; rewrite coefD coefMX coefMn coef1 !coef_poly_of !bitE /=.
  by rewrite divn1 add0r.
by rewrite mul0rn addr0 expnS divnMA divn2.
Qed.

Lemma poly_of1 : poly_of 1 = 1.
Proof. by rewrite poly_of_half poly_of0 mul0r add0r. Qed.

Lemma poly_of_double x : poly_of x.*2 = poly_of x * 'X.
Proof. by rewrite poly_of_half doubleK odd_double addr0. Qed.

Lemma opp_poly (p : {poly 'F_2}) : - p = p.
Proof. by apply/esym/eqP; rewrite -addr_eq0; apply/eqP/polyP => i; rewrite coefD addF2 coef0. Qed.

Lemma size_poly_of x : (1 < x)%N -> size (poly_of x) != 1%N.
Proof.
apply: contraTneq => /eq_leq/leq_sizeP H; rewrite -ltnNge; apply/(bitsP x 1) => i /H.
by rewrite coef_poly_of; case: bit.
Qed.

Section Modulus.
Variables M m : nat.
Local Notation P := (poly_of M).

Lemma congruent_mul p q r : p %% P = q %% P -> (p * r) %% P = (q * r) %% P.
Proof. by move=> E; rewrite !(mulrC _ r) -modp_mul E modp_mul. Qed.

Lemma timesE count a b :
  (b < 2 ^ count)%N -> poly_of (times M m count a b) %% P = (poly_of b * poly_of a) %% P.
Proof.
elim: count b => [|count IH] b /=; first by case: b; rewrite // poly_of0 mul0r.
rewrite expnSr -ltn_divLR // divn2 => /IH/(congruent_mul 'X); rewrite -poly_of_double mulrAC => E.
rewrite (poly_of_half b) mulrDl modpD -E.
by case: odd; case: bit; rewrite ?poly_of_xor ?modpD ?modpp ?mul0r ?mul1r ?mod0p ?addr0.
Qed.

Lemma primitive_coprime a :
  (1 < m)%N -> is_primitive M m -> (0 < a < 2 ^ m)%N -> coprimep P (poly_of a).
Proof.
move=> big; rewrite /is_primitive -(@eqseq_all nat_eqType) => /eqP all_powers.
have power b : (0 < b < 2 ^ m)%N -> exists i, poly_of b %% P = 'X ^+ i.+1 %% P.
  move=> Hb; have : b \in iota 1 (2 ^ m).-1 by rewrite mem_iota add1n prednK ?expn_gt0.
  rewrite -all_powers mem_sort => /trajectP[i _ ->]; exists i.
  have X : poly_of 2 = 'X by rewrite (poly_of_double 1) poly_of1 mul1r.
  elim: i => [|i IH]; first by rewrite [iter _ _ _]/= X.
  by rewrite iterS timesE ?(ltn_exp2l 1) // X -modp_mul IH modp_mul -exprS.
case/power => i E; rewrite -coprimep_modr E coprimep_modr coprimep_expr //.
have [|j one] := power 1%N; first by rewrite (ltn_exp2l 0) // (ltnW big).
by rewrite -(@coprimep_pexpr _ j.+1) // -coprimep_modr -one coprimep_modr poly_of1 coprimep1.
Qed.
End Modulus.

(* Multiplying the terms by a_i - a_first removes the first one, at the cost of an equation. *)
Lemma vandermonde (F : fieldType) (I : eqType) (P : {poly F}) (a y : I -> {poly F}) (s : seq I) :
    size P != 1%N -> (forall i j, i != j -> coprimep P (a i - a j)) -> uniq s ->
    {in s, forall i, coprimep P (y i)} ->
  (forall e, (e < size s)%N -> P %| \sum_(i <- s) y i * a i ^+ e) -> s = [::].
Proof.
move=> proper apart; elim: s y => // first s IH y /andP[new distinct] units H; exfalso.
suff none : s = [::].
  have := H 0%N isT; rewrite none big_seq1 mulr1 => /coprimep_dvdl/(_ (units _ (mem_head _ _))).
  by rewrite coprimepp; apply/negP.
apply: (IH (fun i => y i * (a i - a first))) => // [i Hi|e He].
  by rewrite coprimepMr units ?inE ?Hi ?orbT // apart //; apply: contraNneq new => <-.
have := dvdp_sub (H e.+1 He) (dvdp_mulr (a first) (H e (ltnW He))).
rewrite mulr_suml -sumrB; under eq_bigr do rewrite exprSr mulrA -mulrBr mulrAC.
by rewrite big_cons subrr mulr0 mul0r add0r.
Qed.

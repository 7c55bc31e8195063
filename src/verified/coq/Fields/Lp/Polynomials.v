(* The Krawtchouk numbers over GF(q), and a table of them. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Bits Krawtchouk.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Table.
Variable q : nat.

(* Multiplies a power series by (1 - z) / (1 + (q - 1) z). *)
Fixpoint next_series (carry : Z) (series : seq Z) :=
  if series is a :: rest then
    let b := Z.sub a carry in b :: next_series (Z.add a (Z.mul b (Z.of_nat q.-1))) rest
  else [::].

(* Entry i, j is K_i(j) for the length n. *)
Definition krawtchouk_table n : table (table Z) :=
  let first := mkseq (fun i => Z.of_nat (binom n i * q.-1 ^ i)) n.+1 in
  let columns := tabulate n.+1 (nth [::] (traject (next_series Z0) first n.+1)) in
  tabulate n.+1 (fun i => tabulate n.+1 (fun j => nth Z0 (get columns j) i)).

Local Open Scope ring_scope.

Definition enumerator n j : {poly Z} := (1 + 'X *+ q.-1) ^+ (n - j) * (1 - 'X) ^+ j.

Lemma enumerator0 n i : (enumerator n 0)`_i = ('C(n, i) * q.-1 ^ i)%:R.
Proof.
rewrite /enumerator subn0 mulr1; elim: n i => [|n IH] i; first by rewrite coef1; case: i.
rewrite exprS mulrDl mul1r mulrnAl coefD coefMn coefXM !IH.
case: i => [|i]; first by rewrite !bin0 mul0rn addr0.
by rewrite -mulrnA -natrD binS mulnDl -mulnA -expnSr.
Qed.

Lemma next_seriesE (f g : {poly Z}) m : (1 + 'X *+ q.-1) * g = (1 - 'X) * f ->
  next_series 0 (mkseq (nth 0 f) m) = mkseq (nth 0 g) m.
Proof.
move=> E; have -> : next_series 0 = next_series ('X * (f + g *+ q.-1))`_0 by rewrite coefXM.
have step i : Z.sub f`_i ('X * (f + g *+ q.-1))`_i = g`_i.
  rewrite -[Z.sub _ _]/(f`_i - _) -coefB; congr (polyseq _)`_i.
  move: E; rewrite mulrDl mulrBl mulrDr !mul1r mulrnAl mulrnAr opprD addrA => <-.
  exact: addrK.
rewrite /mkseq; elim: m 0%N => //= m IH i.
by rewrite step -IH coefXM coefD coefMn of_natE -[g`_i *+ _]mulr_natr.
Qed.

Lemma krawtchouk_tableE n i j :
  (i <= n)%N -> (j <= n)%N -> get (get (krawtchouk_table n) i) j = (enumerator n j)`_i.
Proof.
move=> Hi Hj; rewrite /krawtchouk_table !get_tabulate; set first := mkseq _ _.
rewrite (set_nth_default first) ?size_traject // nth_traject //.
suff -> : iter j (next_series 0) first = mkseq (nth 0 (enumerator n j)) n.+1 by rewrite nth_mkseq.
elim: j Hj => [_|j IH Hj]; first by apply: eq_mkseq => a; rewrite enumerator0 binomE of_natE.
rewrite iterS IH ?(ltnW Hj) //; apply: next_seriesE.
by rewrite /enumerator -(subnSK Hj) !exprS mulrA [RHS]mulrCA.
Qed.
End Table.

(* All that is needed of a field with three or four elements, from its size alone. The checker holds
   an element as a digit. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec.
Export Larger.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Record gf f := Gf { carrier :> finFieldType; card_gf : #|carrier| = field_size f }.

Definition characteristic f := if f is GF3 then 3 else 2.
Definition digits f := if f is GF3 then [:: 0; 1; 2] else [:: 0; 1; 2; 3].
Definition nonzero_digits f := behead (digits f).

Definition digit_sum f a b :=
  if f is GF3 then (a + b) %% 3 else (a + b) %% 2 + 2 * ((a %/ 2 + b %/ 2) %% 2).
Definition digit_product f a b := if eqn (a * b) 0 then 0 else (a + b - 2) %% (field_size f - 1) + 1.
Definition digit_opposite f a := if f is GF3 then (3 - a) %% 3 else a.
Definition digit_conjugate f a := if f is GF4 then if 1 < a then 5 - a else a else a.

Lemma size_gt1 f : 1 < field_size f. Proof. by case: f. Qed.
Lemma size_gt0 f : 0 < field_size f. Proof. by case: f. Qed.
Lemma mem_digits f a : (a \in digits f) = (a < field_size f).
Proof. by case: f; do 4 case: a => // a. Qed.

Local Open Scope ring_scope.

Section Field.
Variables (f : field) (F : gf f).
Local Notation q := (field_size f).
Local Notation p := (characteristic f).
Implicit Types a b : F.

Lemma size_eq0 : q%:R = 0 :> F.
Proof.
apply: (addrI (\sum_(a : F) a)); rewrite addr0 -(card_gf F) -sumr_const -big_split.
by rewrite [RHS](reindex_inj (addIr 1)).
Qed.

Lemma char_gf : p \in [char F].
Proof.
rewrite inE; move: (F : finFieldType) size_eq0; case: f => K /eqP //=.
by rewrite (natrM _ 2 2) mulf_eq0 orbb.
Qed.

Lemma natr_gf_eq0 m : (m%:R == 0 :> F) = (p %| m)%N.
Proof. by rewrite (dvdn_charf char_gf). Qed.

Lemma unit_power a : a != 0 -> a ^+ q.-1 = 1.
Proof.
move=> a0; have nz : \prod_(b : F | b != 0) b != 0 by apply/prodf_neq0.
apply: (mulIf nz); rewrite mul1r -(card_gf F) -(cardC1 (0 : F)) -prodr_const -big_split.
by rewrite [RHS](reindex_inj (mulfI a0)); apply: eq_bigl => b; rewrite mulf_eq0 (negbTE a0).
Qed.

Lemma conjugateE a : conjugate a = if f is GF3 then a else a * a.
Proof. by rewrite /conjugate card_gf; case: f F a. Qed.

Lemma conjugateD a b : conjugate (a + b) = conjugate a + conjugate b.
Proof.
rewrite !conjugateE; move: (F : finFieldType) a b char_gf; case: f => // K a b two.
by rewrite -!expr2 sqrrD (mulrn_char two) addr0.
Qed.

Lemma conjugateM a b : conjugate (a * b) = conjugate a * conjugate b.
Proof. by rewrite /conjugate; case: ifP; rewrite // mulrACA. Qed.

Lemma conjugate_eq0 a : (conjugate a == 0) = (a == 0).
Proof. by rewrite /conjugate; case: ifP; rewrite // mulf_eq0 orbb. Qed.

Lemma conjugate0 : conjugate 0 = 0 :> F. Proof. by apply/eqP; rewrite conjugate_eq0. Qed.
Lemma conjugate1 : conjugate 1 = 1 :> F. Proof. by rewrite /conjugate mulr1 if_same. Qed.

Lemma conjugateN a : conjugate (- a) = - conjugate a.
Proof. by apply/eqP; rewrite -addr_eq0 -conjugateD addNr conjugate0. Qed.

Lemma conjugate_nat m : conjugate m%:R = m%:R :> F.
Proof. by elim: m => [|m IH]; rewrite ?conjugate0 // mulrS conjugateD conjugate1 IH. Qed.

Lemma normE a : a * conjugate a = (a != 0)%:R.
Proof.
have [->|/unit_power] := eqVneq a 0; first by rewrite mul0r.
by rewrite conjugateE; case: f F a.
Qed.

Lemma conjugateV a : conjugate a = a^-1.
Proof.
have [->|a0] := eqVneq a 0; first by rewrite conjugate0 invr0.
by apply: (mulfI a0); rewrite normE a0 divff.
Qed.

Lemma conjugateK : involutive (@conjugate F).
Proof. by move=> a; rewrite !conjugateV invrK. Qed.

Definition omega : F := odflt 0 [pick a | a \notin [:: 0; 1]].

Lemma omega_new : omega != 0 /\ omega != 1.
Proof.
rewrite /omega; case: pickP => [a|none]; first by rewrite !inE => /norP.
exfalso; suff : (#|F| <= size [:: 0; 1 : F]%R)%N by rewrite card_gf [size _]/=; case: (f).
by apply: leq_trans (card_size _); apply/subset_leq_card/subsetP => a _; apply/negbFE/none.
Qed.

Lemma omega_ternary : f = GF3 -> omega = -1.
Proof.
case: omega_new => /unit_power + /negbTE w1 E; rewrite [in q]E => /eqP.
by rewrite sqrf_eq1 w1 => /eqP.
Qed.

Lemma omega_quaternary : f = GF4 -> omega * omega = omega + 1.
Proof.
case: omega_new => /unit_power + w1 E; have := char_gf; rewrite [in q]E [in p]E => two /eqP.
rewrite -subr_eq0 subrX1 mulf_eq0 subr_eq0 (negbTE w1) !big_ord_recr big_ord0 /= add0r.
by rewrite addrC addr_eq0 (oppr_char2 two) addrC => /eqP.
Qed.

Definition element (d : nat) : F :=
  match d with 0%N => 0 | 1%N => 1 | 2%N => omega | _ => omega + 1 end.

Ltac each_digit d := case: d => [|[|[|[|d]]]] //.

Lemma element_sum c d : (c < q)%N -> (d < q)%N -> element (digit_sum f c d) = element c + element d.
Proof.
move: omega_ternary char_gf; rewrite /element; move: (F : finFieldType) omega; case: f => K w.
  move=> -> // /charf0/eqP; rewrite mulrSr addr_eq0 mulr2n => /eqP two.
  by each_digit c; each_digit d; rewrite /= ?add0r ?addr0 ?subrr ?addNr // -opprD two opprK.
move=> _ /addrr_char2 xx; each_digit c; each_digit d; rewrite /= ?add0r ?addr0 ?xx // => _ _.
- exact: addrC.
- by rewrite addrCA xx addr0.
- by rewrite addrA xx add0r.
- by rewrite -addrA xx addr0.
by rewrite addrAC xx add0r.
Qed.

Lemma element_product c d :
  (c < q)%N -> (d < q)%N -> element (digit_product f c d) = element c * element d.
Proof.
move: omega_ternary omega_quaternary char_gf; rewrite /element.
move: (F : finFieldType) omega; case: f => K w.
  by move=> -> // _ _; each_digit c; each_digit d; rewrite /= ?mul0r ?mulr0 ?mulrNN ?mul1r ?mulr1.
move=> _ /(_ erefl) ww /addrr_char2 xx.
have inverse : w * (w + 1) = 1 by rewrite mulrDr ww mulr1 addrAC xx add0r.
each_digit c; each_digit d; rewrite /= ?mul0r ?mulr0 ?mul1r ?mulr1 // => _ _; first by rewrite mulrC.
by rewrite -{1}ww -mulrA inverse mulr1.
Qed.

Lemma element_eq0 d : (d < q)%N -> (element d == 0) = (d == 0%N).
Proof.
case: omega_new => /negbTE w0 _; each_digit d; rewrite /= ?eqxx ?oner_eq0 //; last first.
  by rewrite ltnNge (@leq_trans 4) //; case: (f).
by move=> large; rewrite -omega_quaternary ?mulf_eq0 ?w0 //; case: (f) large.
Qed.

Lemma digit_sum_lt c d : (c < q)%N -> (d < q)%N -> (digit_sum f c d < q)%N.
Proof. by case: (f); each_digit c; each_digit d. Qed.
Lemma digit_product_lt c d : (c < q)%N -> (d < q)%N -> (digit_product f c d < q)%N.
Proof. by case: (f); each_digit c; each_digit d. Qed.
Lemma digit_opposite_lt d : (d < q)%N -> (digit_opposite f d < q)%N.
Proof. by case: (f); each_digit d. Qed.
Lemma digit_conjugate_lt d : (d < q)%N -> (digit_conjugate f d < q)%N.
Proof. by case: (f); each_digit d. Qed.

Lemma element_opposite d : (d < q)%N -> element (digit_opposite f d) = - element d.
Proof.
move=> dq; apply/eqP; rewrite -addr_eq0 -element_sum ?element_eq0 ?digit_sum_lt ?digit_opposite_lt //.
by case: (f) dq; each_digit d.
Qed.

Lemma element_conjugate d : (d < q)%N -> element (digit_conjugate f d) = conjugate (element d).
Proof.
move=> dq; rewrite conjugateE -element_product //.
by move: (F : finFieldType) element dq; case: f => K e; each_digit d.
Qed.

Lemma element_inj c d : (c < q)%N -> (d < q)%N -> element c = element d -> c = d.
Proof.
move=> cq dq /eqP; rewrite -subr_eq0 -element_opposite // -element_sum ?digit_opposite_lt //.
by rewrite element_eq0 ?digit_sum_lt ?digit_opposite_lt //; case: (f) cq dq; each_digit c;
  each_digit d.
Qed.

Lemma element_onto a : exists2 d, (d < q)%N & a = element d.
Proof.
have inj : injective (fun d : 'I_q => element d) by move=> c d /element_inj E; apply/val_inj/E.
have /codomP[d ->] : a \in codom (fun d : 'I_q => element d).
  by apply: inj_card_onto inj _ a; rewrite card_gf card_ord.
by exists d.
Qed.

Lemma big_elements R (zero : R) (op : Monoid.com_law zero) (phi : F -> R) :
  \big[op/zero]_a phi a = \big[op/zero]_(d <- digits f) phi (element d).
Proof.
rewrite -(big_map element xpredT); apply/perm_big/uniq_perm; first exact: index_enum_uniq.
  by rewrite map_inj_in_uniq => [|c d]; [case: (f) | rewrite !mem_digits; apply: element_inj].
by move=> a; have [d dq ->] := element_onto a; rewrite mem_index_enum map_f ?mem_digits.
Qed.

Definition trace a := a + conjugate a.

Lemma trace0 : trace 0 = 0. Proof. by rewrite /trace conjugate0 addr0. Qed.

Lemma trace_nonzero a : a != 0 -> exists b, trace (b * a) != 0.
Proof.
move=> a0; exists (omega / a); have two : (2 < q)%N by case: (f).
rewrite divfK // /trace -[omega]/(element 2) -element_conjugate // -element_sum ?digit_conjugate_lt //.
by rewrite element_eq0 //; case: (f).
Qed.
End Field.

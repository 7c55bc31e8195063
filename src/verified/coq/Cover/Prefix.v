(* The words of a code that are zero from some coordinate on: the code shortened there. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Equivalence.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Prefix.
Variable n : nat.
Implicit Types (x y u v : word n) (C : {set word n}) (i : 'I_n).
Local Notation w := (word_of n).

Definition one x i := (x 0 i != 0)%R.
Definition below m x := [forall i, one x i ==> (i < m)].
Definition unit_word (j : nat) := w (2 ^ j).

Lemma belowP m x : reflect (forall i, one x i -> i < m) (below m x).
Proof. exact: forall_inP. Qed.

Lemma oneD x y i : one (x + y)%R i = one x i (+) one y i.
Proof. by rewrite /one mxE; case: (F2P (x 0%R i)) => ->; case: (F2P (y 0%R i)) => ->. Qed.

Lemma one_word s i : one (w s) i = bit s i. Proof. exact: word_of_neq0. Qed.
Lemma one_unit j i : one (unit_word j) i = (j == i). Proof. by rewrite one_word bit_exp. Qed.
Lemma one0 i : one 0%R i = false. Proof. by rewrite /one mxE. Qed.

Lemma one_inj x y : one x =1 one y -> x = y.
Proof. by move=> E; apply/rowP => i; rewrite -[LHS]bitF2 -[RHS]bitF2 -!/(one _ i) E. Qed.

Lemma has_one x : x != 0%R -> exists i, one x i.
Proof.
by rewrite -weight_eq0 -lt0n => /card_gt0P[i]; rewrite inE; exists i.
Qed.

Lemma below0 m : below m 0%R. Proof. by apply/belowP => i; rewrite one0. Qed.
Lemma below_all x : below n x. Proof. exact/belowP. Qed.

Lemma belowD m x y : below m x -> below m y -> below m (x + y)%R.
Proof.
move=> /belowP Hx /belowP Hy; apply/belowP => i; rewrite oneD.
by case: (one x i) (Hx i) => [->|_ /Hy].
Qed.

Lemma below_le l m x : l <= m -> below l x -> below m x.
Proof. by move=> lm /belowP H; apply/belowP => i /H/leq_trans; apply. Qed.

Lemma below_word m s : s < 2 ^ m -> below m (w s).
Proof. by move/bitsP => H; apply/belowP => i; rewrite one_word; case: ltnP => // /H->. Qed.

Lemma below_unit m j : j < m -> below m (unit_word j).
Proof. by move=> H; rewrite below_word // ltn_exp2l. Qed.

Lemma below_onto m x : below m x -> exists2 s, s < 2 ^ m & x = w s.
Proof.
have [s _ -> /belowP H] := word_of_onto x; exists (s %% 2 ^ m); first by rewrite ltn_pmod ?expn_gt0.
by apply: one_inj => i; have := H i; rewrite !one_word bit_mod; case: bit => [->|]; rewrite ?andbF.
Qed.

Lemma belowS i x : below i x = below i.+1 x && ~~ one x i.
Proof.
apply/idP/andP => [H|[/belowP H Hi]].
  by split; [apply: below_le H | apply/negP => /(belowP _ _ H); rewrite ltnn].
apply/belowP => j Hj; rewrite ltn_neqAle -ltnS H // andbT.
by apply: contra Hi => /eqP/val_inj <-.
Qed.

Lemma below_flip i x y :
  below i.+1 y -> one y i -> below i.+1 (x + y)%R && one (x + y)%R i = below i x.
Proof.
move=> By Hy; rewrite belowS oneD Hy addbT; congr andb.
by apply/idP/idP => /belowD/(_ By); rewrite ?addxK.
Qed.

Lemma weight_unit i : weight (unit_word i) = 1.
Proof.
by rewrite -(cards1 i); apply: eq_card => j; rewrite !inE -/(one _ j) one_unit eq_sym.
Qed.

Lemma weight_flip x i : ~~ one x i -> weight (x + unit_word i)%R = (weight x).+1.
Proof.
move=> H; have := weightD x (unit_word i).
rewrite weight_unit /overlap big1 ?addn0 ?addn1 // => j _.
rewrite -!/(one _ j) one_unit.
by case: (i =P j :> nat) => [/val_inj <-|]; rewrite ?andbF ?(negbTE H).
Qed.

(* A permutation of the first m coordinates. *)
Definition fixes_from m (p : 'S_n) := forall i, m <= i -> p i = i.

Lemma fixes_lt m p i : fixes_from m p -> (p i < m) = (i < m).
Proof.
move=> H; case: (ltnP i m) => [lt|le]; last by rewrite H // ltnNge le.
by case: ltnP => // le; rewrite -(perm_inj (H _ le)) ltnNge le in lt.
Qed.

Lemma fixes_le l m p : l <= m -> fixes_from l p -> fixes_from m p.
Proof. by move=> lm H i /(leq_trans lm)/H. Qed.

Lemma one_move p x i : one (move p x) (p i) = one x i.
Proof. by rewrite /one moveE. Qed.

Lemma move_unit p i : move p (unit_word i) = unit_word (p i).
Proof. by rewrite /unit_word !word_of_exp move_delta. Qed.

Lemma below_move m p x : fixes_from m p -> below m (move p x) = below m x.
Proof.
move=> H; apply/belowP/belowP => B i; first by rewrite -(one_move p) -(fixes_lt _ H); apply: B.
by rewrite -(permKV p i) one_move fixes_lt //; apply: B.
Qed.

Definition shortened C m := [set x in C | below m x].
Definition ends_at C i := [exists x in C, below i.+1 x && one x i].
(* The coordinates from m on are independent. *)
Definition free_from C m := forall i, m <= i -> ends_at C i.

Lemma down_ind (P : nat -> Prop) m :
  P n -> (forall i, m <= i -> P i.+1 -> P i) -> m <= n -> P m.
Proof.
move=> top step; suff H g l : m <= l -> g + l = n -> P l by move/subnK; apply: H.
elim: g l => [|g IH] l le E; first by rewrite -E in top.
have lt : l < n by lia.
by apply: (step (Ordinal lt)) => //=; apply: IH; lia.
Qed.

Variable C : {set word n}.
Hypothesis lin : is_linear C.

Lemma code0 : 0%R \in C. Proof. by case/is_linearP: lin. Qed.

Lemma codeDr x y : y \in C -> ((x + y)%R \in C) = (x \in C).
Proof.
by case/is_linearP: lin => _ H Cy; apply/idP/idP => /H/(_ Cy); rewrite ?addxK.
Qed.

Lemma card_shortened m : free_from C m -> m <= n -> #|shortened C m| * 2 ^ (n - m) = #|C|.
Proof.
move=> free; apply: (@down_ind (fun m => #|shortened C m| * 2 ^ (n - m) = #|C|)).
  by rewrite subnn muln1; apply: eq_card => x; rewrite inE below_all andbT.
move=> i /free/exists_inP[y Cy /andP[By Hy]] <-.
rewrite -subnSK // expnS mulnA muln2 -addnn -[in RHS](cardsID [set x | one x i]).
congr ((_ + _) * _); last by apply: eq_card => x; rewrite !inE belowS andbA andbC.
rewrite -[RHS](card_preimset _ (addIr y)); apply: eq_card => x.
by rewrite !inE -andbA below_flip // codeDr.
Qed.

Lemma reduce_below m v : free_from C m -> m <= n -> exists2 u, below m u & (u + v)%R \in C.
Proof.
move=> free; apply: (@down_ind (fun m => exists2 u, below m u & (u + v)%R \in C)).
  by exists v; rewrite ?below_all ?addxx ?code0.
move=> i /free/exists_inP[y Cy /andP[By Hy]] [u Bu Cu]; case E: (one u i).
  by exists (u + y)%R; [rewrite belowS belowD // oneD E Hy | rewrite addrAC codeDr].
by exists u; rewrite // belowS Bu E.
Qed.
End Prefix.

(* Words with their coordinates numbered by nat, monomial maps, and the number of a word in base q. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Hyperplanes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Fixpoint in_base q (digits : nat -> nat) length :=
  if length is t.+1 then in_base q digits t + digits t * q ^ t else 0.

Lemma in_base_lt q f m : (forall t, f t < q) -> in_base q f m < q ^ m.
Proof. by move=> H; elim: m => //= m; rewrite expnS; have := H m; nia. Qed.

Lemma in_base_digit q f m t : (forall t, f t < q) -> t < m -> in_base q f m %/ q ^ t %% q = f t.
Proof.
move=> H; have pos s : 0 < q ^ s by rewrite expn_gt0 (leq_ltn_trans _ (H 0)).
elim: m => //= m IH; rewrite ltnS leq_eqVlt => /predU1P[->|tm].
  by rewrite divnDMl // divn_small ?in_base_lt // add0n modn_small.
by rewrite -[m in q ^ m](subnK tm) expnD expnS !mulnA divnDMl // addnC modnMDl IH.
Qed.

Definition transposed (s t i : nat) := if eqn i s then t else if eqn i t then s else i.

Local Open Scope ring_scope.

Section Entries.
Variables (f : field) (F : gf f) (n : nat).
Implicit Types (x y : 'rV[F]_n) (s t : nat).

Definition digit (a : F) := index a (map (element F) (iota 0 (field_size f))).

Lemma digit_lt a : (digit a < field_size f)%N.
Proof.
rewrite -[field_size f](size_iota 0) -(size_map (element F)) index_mem.
by have [d ? ->] := element_onto a; rewrite map_f ?mem_iota.
Qed.

Lemma digitK : cancel digit (element F).
Proof.
move=> a; have lt := digit_lt a; rewrite -[digit a](nth_iota 0 0 lt) -(nth_map _ 0) ?size_iota //.
by rewrite nth_index // -index_mem size_map size_iota.
Qed.

Lemma elementK d : (d < field_size f)%N -> digit (element F d) = d.
Proof. by move=> H; apply: (@element_inj _ F); rewrite ?digit_lt ?digitK. Qed.

Definition is_isometry (g : 'rV[F]_n -> 'rV[F]_n) := linear g /\ forall x, weight (g x) = weight x.

Definition coord x t := oapp (x 0) 0 (insub t).
Definition row_of (g : nat -> F) : 'rV_n := \row_i g i.
Definition unit_at t := row_of (fun s => (s == t)%:R).
Definition ends_at r x := forall t, (r <= t)%N -> coord x t = 0.
Definition number x := in_base (field_size f) (fun t => digit (coord x t)) n.

Lemma coordE x (i : 'I_n) : coord x i = x 0 i.
Proof. by rewrite /coord valK. Qed.

Lemma coord_out x : ends_at n x.
Proof. by move=> t H; rewrite /coord insubN -?leqNgt. Qed.

Lemma coord_row g t : coord (row_of g) t = if (t < n)%N then g t else 0.
Proof. by case: ltnP => [H|/coord_out//]; rewrite (coordE _ (Ordinal H)) mxE. Qed.

Lemma coordP x y : (forall t, (t < n)%N -> coord x t = coord y t) -> x = y.
Proof. by move=> H; apply/rowP => i; rewrite -!coordE H. Qed.

Lemma coord0 t : coord 0 t = 0.
Proof. by rewrite /coord; case: insub => //= i; rewrite mxE. Qed.

Lemma coordD x y t : coord (x + y) t = coord x t + coord y t.
Proof. by rewrite /coord; case: insub => /= [i|]; rewrite ?mxE ?addr0. Qed.

Lemma coordZ a x t : coord (a *: x) t = a * coord x t.
Proof. by rewrite /coord; case: insub => /= [i|]; rewrite ?mxE ?mulr0. Qed.

Lemma coordN x t : coord (- x) t = - coord x t.
Proof. by rewrite -scaleN1r coordZ mulN1r. Qed.

Lemma coord_unit s t : (s < n)%N -> coord (unit_at s) t = (t == s)%:R.
Proof. by move=> H; rewrite coord_row; case: eqP => [->|]; rewrite ?H ?if_same. Qed.

Lemma weight_coord x : weight x = (\sum_(t < n) (coord x t != 0)%R)%N.
Proof. by rewrite weightE; apply: eq_bigr => i _; rewrite coordE. Qed.

Lemma dot_unit x t : (t < n)%N -> dot x (unit_at t) = coord x t.
Proof.
move=> H; rewrite /dot (bigD1 (Ordinal H)) //= mxE eqxx conjugate1 mulr1 -coordE big1 ?addr0 // =>
  i.
by rewrite mxE -val_eqE => /negbTE->; rewrite conjugate0 mulr0.
Qed.

Lemma weight_off x y t : (t < n)%N -> (forall s, s != t -> coord y s = coord x s) ->
  coord x t = 0 -> weight y = (weight x + (coord y t != 0)%R)%N.
Proof.
move=> H same xt; rewrite !weight_coord (bigD1 (Ordinal H)) // [in RHS](bigD1 (Ordinal H)) //=.
by rewrite xt eqxx addnC; congr addn; apply: eq_bigr => i /same->.
Qed.

Lemma weight_add_unit x a t :
  (t < n)%N -> coord x t = 0 -> weight (x + a *: unit_at t) = (weight x + (a != 0)%R)%N.
Proof.
move=> H xt; rewrite (@weight_off x _ t) // => [|s /negbTE st]; rewrite coordD coordZ coord_unit //.
  by rewrite eqxx xt add0r mulr1.
by rewrite st mulr0 addr0.
Qed.

Lemma weight_unit t : (t < n)%N -> weight (unit_at t) = 1%N.
Proof.
move=> H; rewrite -[unit_at t]add0r -[unit_at t]scale1r weight_add_unit ?coord0 // oner_eq0 addn1.
by congr _.+1; apply/eqP; rewrite weight_eq0.
Qed.

Lemma weight_one x : weight x = 1%N -> exists (i : 'I_n) a, a != 0 /\ x = a *: unit_at i.
Proof.
case/eqP/cards1P => i /setP E; exists i, (x 0 i); split; first by have := E i; rewrite !inE eqxx.
apply/rowP => j; rewrite !mxE val_eqE; have := E j; rewrite !inE.
by case: (j =P i) => [->|_ /eqP->]; rewrite ?mulr1 ?mulr0.
Qed.

Definition monomial (source : nat -> nat) (scalar : nat -> F) x :=
  row_of (fun t => scalar t * coord x (source t)).

Definition is_monomial source (scalar : nat -> F) :=
  (forall t, (t < n)%N -> (source t < n)%N /\ scalar t != 0) /\ {in gtn n &, injective source}.

Lemma monomial_isometry source scalar :
  is_monomial source scalar -> is_isometry (monomial source scalar).
Proof.
case=> H inj; split=> [a x y|x].
  by apply/rowP => i; rewrite !mxE coordD coordZ mulrDr mulrCA.
pose h (i : 'I_n) := Ordinal (H i (ltn_ord i)).1.
rewrite weightE weight_coord [RHS](reindex_inj (h := h)) => [|i j [/inj E]].
  by apply: eq_bigr => i _; rewrite mxE mulf_eq0 (negbTE (H i _).2).
by apply/val_inj/E; rewrite inE.
Qed.

Definition swapped s t := monomial (transposed s t) (fun=> 1).

Lemma swap_monomial s t : (s < n)%N -> (t < n)%N -> is_monomial (transposed s t) (fun=> 1).
Proof.
rewrite /transposed; split=> [i ?|i j _ _]; rewrite ?oner_eq0; repeat case: eqnP; try split; lia.
Qed.

Lemma coord_swapped s t x i :
  (s < n)%N -> (t < n)%N -> coord (swapped s t x) i = coord x (transposed s t i).
Proof.
move=> sn tn; rewrite coord_row mul1r; case: ltnP => // H; rewrite coord_out // /transposed.
by repeat case: eqnP; lia.
Qed.

Lemma swapped_id s t x : coord x s = coord x t -> swapped s t x = x.
Proof.
move=> E; apply: coordP => i H; rewrite coord_row H mul1r /transposed.
by case: eqnP => [->|_] //; case: eqnP => [->|].
Qed.

Lemma digit0 : digit (0 : F) = 0%N.
Proof. exact: elementK (size_gt0 f). Qed.

Lemma digit1 : digit (1 : F) = 1%N.
Proof. exact: elementK (size_gt1 f). Qed.

Lemma digit_eq0 (a : F) : (digit a == 0%N) = (a == 0).
Proof. by rewrite -digit0 (can_eq digitK). Qed.

Lemma number_digit x t :
  (t < n)%N -> (number x %/ field_size f ^ t %% field_size f)%N = digit (coord x t).
Proof. by apply: in_base_digit => s; apply: digit_lt. Qed.

Lemma number_inj : injective number.
Proof. by move=> x y E; apply: coordP => t H; apply: (can_inj digitK);
  rewrite -!number_digit ?E. Qed.

Lemma number_lt x y t : (digit (coord x t) < digit (coord y t))%N ->
  (forall s, (t < s)%N -> coord x s = coord y s) -> (number x < number y)%N.
Proof.
move=> lt above; have : (t < n)%N by case: (ltnP t n) lt => // H; rewrite !coord_out // ltnn.
rewrite /number; move: (coord x) (coord y) lt above => g h lt above.
elim: n => //= m IH; rewrite ltnS leq_eqVlt => /predU1P[<-|tm].
  by have := in_base_lt t (fun s => digit_lt (g s)); move: (field_size f) => q; nia.
by rewrite above // ltn_add2r IH.
Qed.
End Entries.
Arguments unit_at {f F n}.

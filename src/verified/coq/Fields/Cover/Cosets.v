(* The least weight and the print of each coset of a node. Both are worked out from those of the parent,
   or read from a table. Which of the two happens changes only the speed. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Spans Entries Chains Children Layout.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition print_mask := (2 ^ precision).-1.

Lemma meet_mask x : meet x print_mask = x %% 2 ^ precision.
Proof.
apply: bit_inj => i; rewrite bit_meet bit_mod andbC /print_mask; congr andb.
elim: precision i => [|m IH] i; first exact: bit0.
have -> : (2 ^ m.+1).-1 = true + (2 ^ m).-1.*2 by rewrite expnS; have := expn_gt0 2 m; lia.
rewrite bitE; case: i => [|i]; first by rewrite divn1 /= odd_double.
by rewrite expnS divnMA divn2 half_bit_double -bitE IH.
Qed.

Section Cosets.
Variables (f : field) (n : nat) (L : layout f n).
Local Notation q := (field_size f).
Local Notation V := (packed f n).
Implicit Types (x y : V) (shifts : seq V).

(* [ask] goes through so many rows to a table, and [fill] makes one for the node itself. *)
Record values A := Values { ask : V -> A; fill : unit -> table nat; rows_since : nat }.

Definition settled A (read : table nat -> V -> A) look_ups (c : values A) :=
  if (0 < cosets L) && (0 < rows_since c) &&
    (rows_since c * q * cosets L < look_ups * q ^ rows_since c)
  then let t := fill c tt in Values (read t) (fun=> t) 0 else c.

Definition root_weights :=
  Values (fun y least => least <= packed_weight y) (fun=> by_cosets L (@packed_weight f n)) 0.

Fixpoint all_far (far : V -> nat -> bool) y least shifts :=
  if shifts is s :: rest then far (plus y s) least && all_far far y least rest else true.

Fixpoint least_over (t : table nat) y least shifts :=
  if shifts is s :: rest then least_over t y (minn least (get t (place L (plus y s))).+1) rest
    else least.

Definition child_weights (c : values (nat -> bool)) shifts :=
  Values (fun y least => eqn least 0 || ask c y least && all_far (ask c) y least.-1 shifts)
    (fun=> let t := fill c tt in by_cosets L (fun y => least_over t y (get t (place L y)) shifts))
    (rows_since c).+1.

Definition settled_weights := settled (fun t y least => least <= get t (place L y)).

Definition root_prints :=
  let powers := tabulate n.+1 (fun w => point ^ w %% 2 ^ precision) in
  let value y := get powers (packed_weight y) in Values value (fun=> by_cosets L value) 0.

Fixpoint sum_over_shifts (value : V -> nat) y sum shifts :=
  if shifts is s :: rest then sum_over_shifts value y (sum + value (plus y s)) rest else sum.

(* [own] is the value at y itself. *)
Definition print_below value shifts y own :=
  meet (own + point * sum_over_shifts value y 0 shifts) print_mask.

Definition child_prints (c : values nat) shifts :=
  Values (fun y => print_below (ask c) shifts y (ask c y))
    (fun=> let t := fill c tt in let value y := get t (place L y) in
           by_cosets L (fun y => print_below value shifts y (value y)))
    (rows_since c).+1.

Definition settled_prints := settled (fun t y => get t (place L y)).

Variables (F : gf f) (r : nat).
Hypothesis laid : L = layout_of f n r.
Local Notation word := (vector F).
Implicit Type D : {set 'rV[F]_n}.

Definition passes_far D (test : V -> nat -> bool) :=
  forall y least, ends_at r (word y) -> is_far D (word y) least -> test y least.
Definition gives_print D (value : V -> nat) :=
  forall y, ends_at r (word y) -> value y = print D (word y).

Definition are_weights D c :=
  passes_far D (ask c) /\ passes_far D (fun y least => least <= get (fill c tt) (place L y)).
Definition are_prints D c :=
  gives_print D (ask c) /\ gives_print D (fun y => get (fill c tt) (place L y)).

Let stored_weights D value : passes_far D (fun y least => least <= value y) ->
  passes_far D (fun y least => least <= get (by_cosets L value) (place L y)).
Proof. by move=> H y least; rewrite -(at_placeK F laid y); apply: H. Qed.

Let stored_prints D value :
  gives_print D value -> gives_print D (fun y => get (by_cosets L value) (place L y)).
Proof. by move=> H y; rewrite -(at_placeK F laid y); apply: H. Qed.

Lemma settled_weightsP D m c : are_weights D c -> are_weights D (settled_weights m c).
Proof. by case=> ? ?; rewrite /settled_weights /settled; case: ifP. Qed.

Lemma settled_printsP D m c : are_prints D c -> are_prints D (settled_prints m c).
Proof. by case=> ? ?; rewrite /settled_prints /settled; case: ifP. Qed.

Lemma root_weightsP : are_weights [set 0%R] root_weights.
Proof.
have H : passes_far [set 0%R] (fun y least => least <= packed_weight y).
  by move=> y least _ /(_ _ (set11 _)); rewrite addr0 (packed_weightE F).
by split; last exact: stored_weights.
Qed.

Lemma root_printsP : are_prints [set 0%R] root_prints.
Proof.
have H : gives_print [set 0%R] (ask root_prints).
  by move=> y _; rewrite /print big_set1 addr0 -packed_weightE.
by split; last exact: stored_prints.
Qed.

Variables (D : {set 'rV[F]_n}) (e : nat) (x : V).
Hypotheses (lin : is_linear D) (re : r <= e) (en : e < n) (De : {in D, forall c, coord c e = 0%R}).
Hypothesis ends : ends_at r (word x).
Local Notation child := (extend D (word x + unit_at e)%R).

Let shifted_ends (y : 'rV[F]_n) a : ends_at r y -> ends_at r (y + a *: word x)%R.
Proof. by move=> H t rt; rewrite coordD coordZ H // ends // mulr0 addr0. Qed.

Lemma all_farP test y least :
  passes_far D test -> ends_at r (word y) -> is_far child (word y) least ->
  all_far test y least.-1 (multiples_of x).
Proof.
move=> H Hy far; have : all (fun s => test (plus y s) least.-1) (multiples_of x).
  apply: (all_multiples (F := F)) => a s _ E; apply: H; rewrite vector_plus E;
    first exact: shifted_ends.
  exact: far_child en De (ends re) _ _ _ (Hy _ re) far.
by elim: (multiples_of x) => //= s rest IH /andP[-> /IH].
Qed.

Lemma child_weightsP c : are_weights D c -> are_weights child (child_weights c (multiples_of x)).
Proof.
case=> asked filled; split=> [y least Hy far|].
  by rewrite /= all_farP // asked ?orbT //; apply: far_parent far.
apply: stored_weights => y least Hy far.
move: (filled y least Hy (far_parent far)) (all_farP filled Hy far); move: (get _ (place L y)).
elim: (multiples_of x) => //= s rest IH m lm /andP[ls]; apply: IH.
by move: (get _ _) ls; lia.
Qed.

Lemma print_belowE value y : gives_print D value -> ends_at r (word y) ->
  print_below value (multiples_of x) y (value y) = print child (word y).
Proof.
move=> H Hy; rewrite /print_below meet_mask print_child ?(ends re) ?(Hy _ re) // H //.
congr ((_ + _ * _) %% _); rewrite -[RHS]add0n /multiples_of.
have : all (gtn q) (nonzero_digits f) by case: (f).
elim: (nonzero_digits f) {1 2}0 => [|d rest IH] sum; first by rewrite big_nil addn0.
case/andP => dq /IH {}IH; rewrite big_cons [LHS]IH H vector_plus vector_times ?addnA //.
exact: shifted_ends.
Qed.

Lemma child_printsP c : are_prints D c -> are_prints child (child_prints c (multiples_of x)).
Proof.
case=> asked filled; split=> [y|]; first exact: print_belowE.
by apply: stored_prints => y; apply: print_belowE filled.
Qed.
End Cosets.

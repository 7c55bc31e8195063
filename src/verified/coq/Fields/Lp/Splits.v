(* A tree of splits and leaves refutes any integers that satisfy the rows of a system (Lemma L5). *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Syntax Bits System.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory Num.Theory.

Definition ranges := quantity -> Z * Z.

(* A leaf reads the ranges of all the unknowns, so these are stored. *)
Definition stored n (c : ranges) : ranges :=
  let A := tabulate n.+1 (fun j => c (QA j)) in
  let U := tabulate n.+1 (fun j => c (QU j)) in
  fun x => match x with QA j => get A j | QU j => get U j | _ => c x end.

Definition narrowed n (c : ranges) x (range : Z * Z) :=
  stored n (fun y => if same_quantity y x then range else c y).

(* The greatest value of y * x. *)
Definition greatest (c : ranges) x y := Z.mul y (if Z.ltb Z0 y then (c x).2 else (c x).1).

Section Splits.
Variables (n : nat) (is_named : pred quantity) (unknowns : seq quantity).
Variables (scale : quantity -> Z) (row : quantity -> quantity -> Z).

Definition contradicts c (t : terms) :=
  all (fun term => is_named term.1) t &&
  let minus_least :=
    sum_over t (fun term => Z.mul (scale term.1) (greatest c term.1 (Z.opp term.2))) in
  let most := sum_over unknowns (fun u =>
    greatest c u (sum_over t (fun term => Z.mul term.2 (row term.1 u)))) in
  Z.ltb most (Z.opp minus_least).

Fixpoint refutes (c : ranges) (t : cases terms) :=
  match t with
  | Leaf l => contradicts c l
  | Split x v low high =>
      let: (least, most) := c x in
      [&& is_named x, Z.ltb (Z.abs v) (Z.of_nat (2 ^ n.*2.+1)),
          refutes (narrowed n c x (least, Z.min v most)) low
        & refutes (narrowed n c x (Z.max (Z.add v (Zpos 1)) least, most)) high]
  end.

Local Open Scope ring_scope.
Variable value : quantity -> Z.
Hypothesis unknowns_named : all is_named unknowns.
Hypothesis scale_ge0 : forall x, 0 <= scale x.
Hypothesis rows_hold :
  forall x, is_named x -> scale x * value x = \sum_(u <- unknowns) row x u * value u.

Definition within (c : ranges) := forall x, is_named x -> (c x).1 <= value x <= (c x).2.

Lemma within_stored c : within c -> within (stored n c).
Proof. by move=> H x /H; case: x. Qed.

Lemma within_narrowed c x a b : within c -> a <= value x <= b -> within (narrowed n c x (a, b)).
Proof. by move=> H Hx; apply: within_stored => y /H; case: same_quantityP => // ->. Qed.

Lemma greatest_ge c x y : within c -> is_named x -> y * value x <= greatest c x y.
Proof. by move=> H /H; rewrite /greatest; case: ifP; nia. Qed.

Lemma ler_sum_all T (P : pred T) s (f g : T -> Z) :
  all P s -> (forall a, P a -> f a <= g a) -> \sum_(a <- s) f a <= sum_over s g.
Proof.
move=> + le; rewrite sum_overE; elim: s => [|a s IH]; rewrite ?big_nil // !big_cons.
by case/andP => /le ? /IH ?; apply: ler_add.
Qed.

Lemma contradicts_sound c t : contradicts c t -> ~ within c.
Proof.
move=> /andP[names +] inside; cbv zeta; set most := sum_over _ _; set minus_least := sum_over _ _.
pose total := \sum_(a <- t) a.2 * \sum_(u <- unknowns) row a.1 u * value u.
have : total <= most.
  rewrite /total; under eq_bigr do rewrite mulr_sumr.
  rewrite exchange_big; apply: ler_sum_all unknowns_named _ => u name.
  by under eq_bigr do rewrite mulrA; rewrite -mulr_suml sum_overE; apply: greatest_ge.
have : - total <= minus_least.
  rewrite -sumrN; apply: ler_sum_all names _ => a name.
  by rewrite -rows_hold // -mulNr mulrCA ler_wpmul2l ?greatest_ge.
lia.
Qed.

Lemma refutes_sound c t : refutes c t -> ~ within c.
Proof.
elim: t c => [x v low IHl high IHh|l] c /=; last exact: contradicts_sound.
move=> + inside; case: (c x) (inside x) => a b /= range /and4P[/range ? _ /IHl no_low /IHh no_high].
by case: (boolP (value x <= v)) => ?; [apply: no_low | apply: no_high];
  apply: within_narrowed => //; lia.
Qed.
End Splits.

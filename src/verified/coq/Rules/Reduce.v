(* The rule reduce of docs/specification/format.md: a member would give a member of an excluded family. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Lcd Require Import Spec Syntax Words Restrict Shorten Extend.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition shortened f :=
  let: Family n k d p h := f in
  if (if p is NonEven then if h is Some m then eqn m 0 else false else false)
  then lcd_family (n - 1) (k - 1) d
  else Family (n - 1) (k - 1) d p (omap (maxn^~ 1) h).

(* Lemma 4 needs dimension 2. Below it, the image of Shorten has dimension 0. *)
Definition check_reduce (excluded : family -> bool) f r :=
  let: Family n k d p h := f in
  match r with
  | Direct => excluded f
  | Parity => excluded (Family n k d Even h) && excluded (Family n k d NonEven h)
  | Extend => excluded (Family (n + 1) k (d + odd d) Even (omap (addn^~ 1) h))
  | Shorten => (1 < k) && excluded (shortened f)
  end.

Lemma shortened_member f : 1 < fk f -> has_member f -> has_member (shortened f).
Proof.
case: f => n k d p h /= k1; case: ifP => [|_ /(shorten k1)].
  by case: p h => // -[] // _ /eqnP->; apply: shorten_lcd.
apply: member_relax => //; first by right.
by case: h => //= h x _ /leq_trans; apply; rewrite geq_max leq_maxr leq_max leq_pred.
Qed.

Theorem check_reduce_sound (excluded : family -> bool) f r :
  (forall g, excluded g -> empty g) -> check_reduce excluded f r -> empty f.
Proof.
move=> sound; have none g : excluded g -> ~ has_member g by move/sound/emptyP.
case: f => n k d p h H; apply/emptyP; case: r H.
- exact: none.
- by case/andP => /none even /none other /member_parity[].
- by move=> /none H /extend.
by case/andP => k1 /none H /shortened_member-/(_ k1).
Qed.

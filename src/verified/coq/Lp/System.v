(* The quantities of a family, as docs/specification/lp.md lists them: their scales, rows and first bounds, and
   their values at a code. Rows.v proves that they agree. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Spec Syntax Words Bits Krawtchouk Gaussian Gauss.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition Z_of_bool (b : bool) := if b then Zpos 1 else Z0.
Definition alternate m := if odd m then Zneg 1 else Zpos 1.
Definition sum_over T (s : seq T) (F : T -> Z) := foldl (fun sum a => Z.add sum (F a)) Z0 s.

Lemma Z_of_boolE b : Z_of_bool b = b%:R%R.
Proof. by case: b. Qed.

Lemma alternateE m : alternate m = ((-1) ^+ m)%R.
Proof. by rewrite -GRing.signr_odd /alternate; case: odd. Qed.

Lemma sum_overE T (s : seq T) F : sum_over s F = (\sum_(a <- s) F a)%R.
Proof.
elim/last_ind: s => [|s a IH]; first by rewrite big_nil.
by rewrite -cats1 big_cat big_seq1 -IH /sum_over foldl_cat.
Qed.

Lemma sum_over_iota m F : sum_over (iota 0 m) F = (\sum_(j < m) F j)%R.
Proof. by rewrite sum_overE -(big_mkord xpredT) /index_iota subn0. Qed.

Definition same_quantity p q :=
  match p, q with
  | QA i, QA j | QB i, QB j | QS i, QS j | QU i, QU j | QV i, QV j | QW i, QW j => eqn i j
  | QOdd, QOdd | QRe, QRe | QIm, QIm | QMarked, QMarked => true
  | QN i r, QN j s => eqn i j && eqn r s
  | _, _ => false
  end.

Lemma same_quantityP p q : reflect (p = q) (same_quantity p q).
Proof.
apply: (iffP idP) => [|<-]; last by case: p => *; rewrite /= ?eqnE ?eqxx.
by case: p => [i|i|i||||i||i|i|i r]; case: q => //= j;
  do [move/eqnP-> | move=> s /andP[/eqnP-> /eqnP->]].
Qed.

Section System.
Variable f : family.
Local Notation n := (fn f).
Local Notation k := (fk f).
Local Notation d := (fd f).

Definition well_formed := [&& 0 < k, k <= n & 0 < d].
Definition only_even := if fparity f is Even then true else false.
Definition any_parity := if fparity f is Any then true else false.

Definition is_marked := eqn (max_hull f) 0 || eqn (max_hull f) 1 && only_even.
(* In a marked family h is 1 if this holds, and 0 if not. *)
Definition has_hull := (0 < max_hull f) && odd k.

Definition possible w :=
  if has_hull then ~~ odd w && (d <= w)
  else if only_even then eqn w 0
  else ~~ odd (w + k) && ((d <= w) || eqn w 0 && any_parity).

(* w', t and c. *)
Definition dual_weight w := if has_hull then w else n - w.
Definition twist_exponent := (k + has_hull).+1./2.
Definition twist j := if odd (k + has_hull) then Z.add (cosine j) (sine j) else cosine j.

Definition valid q :=
  match q with
  | QA j | QB j | QS j => j <= n
  | QOdd | QRe | QIm => true
  | QU w => is_marked && (w <= n)
  | QMarked => is_marked
  | QV w | QW w => [&& is_marked, w <= n & possible w]
  | QN i r => [&& is_marked, i <= minn n 4, r < 4 & ~~ (has_hull && odd r)]
  end.

Definition scale q :=
  match q with
  | QB _ | QS _ | QW _ => power2 k
  | QN _ _ => power2 twist_exponent.+1
  | _ => Zpos 1
  end.

(* [K] will be [krawtchouk n]. *)
Variable K : table (table Z).
Local Notation P i j := (get (get K i) j).

(* The coefficient of A_j in the row of q. *)
Definition row_A q j :=
  match q with
  | QA i | QV i => Z_of_bool (eqn j i)
  | QB i => P i j
  | QS i => if eqn j i then Z.add (power2 k) (P i j) else P i j
  | QOdd => Z_of_bool (odd j)
  | QRe => cosine j
  | QIm => sine j
  | QU _ | QMarked => Z0
  | QW w => P (dual_weight w) j
  | QN i r => Z.mul (twist (j + (4 - r))) (P i j)
  end.

(* The coefficient of U_w in the row of q. *)
Definition row_U q w :=
  match q with
  | QU v => Z_of_bool (eqn w v)
  | QMarked => Zpos 1
  | QV v => Z.opp (Z_of_bool (eqn w v))
  | QW v => if eqn w v then Z.opp (power2 k) else Z0
  | QN i r =>
      Z.mul (power2 twist_exponent.-1) (Z.add (P i 0) (Z.mul (alternate (r + w./2)) (P i w)))
  | _ => Z0
  end.

Definition first_lower q :=
  match q with
  | QA j | QB j | QS j => Z_of_bool (eqn j 0)
  | QOdd | QRe | QIm => Z.opp (power2 k)
  | QMarked => Zpos 1
  | _ => Z0
  end.

Definition first_upper q :=
  match q with
  | QA j => if (0 < j < d) || odd j && only_even then Z0 else P j 0
  | QS i => if (0 < i) && (if fhull f is Some 0 then true else false) then P i 0
            else Z.mul (Zpos 2) (P i 0)
  | QOdd | QRe | QIm => power2 k
  | QU w => Z_of_bool (possible w)
  | QMarked => Zpos 1
  | QB i | QV i | QW i | QN i _ => P i 0
  end.

Lemma scale_gt0 q : (0 < scale q)%R.
Proof. by case: q => *; rewrite /= ?power2_gt0. Qed.

Lemma row_U_unmarked q w : valid q -> ~~ is_marked -> row_U q w = Z0.
Proof. by move=> + /negbTE plain; case: q => //= >; rewrite plain. Qed.

Local Open Scope ring_scope.

Definition value (C : {set word n}) q : Z :=
  let U w := (weight (marked_word C) == w)%:R in
  match q with
  | QA j => (spectrum C j)%:R
  | QB i => (spectrum (dual C) i)%:R
  | QS i => (spectrum C i)%:R + (spectrum (dual C) i)%:R
  | QOdd => #|[set x in C | odd (weight x)]|%:R
  | QRe => re (gauss C 0)
  | QIm => im (gauss C 0)
  | QU w => U w
  | QMarked => 1
  | QV w => (spectrum C w)%:R - U w
  | QW w => (spectrum (dual C) (dual_weight w))%:R - U w
  | QN i r => (spectrum [set y | gauss C y == gauss_value (k + has_hull) r] i)%:R
  end.
End System.
Arguments value : clear implicits.

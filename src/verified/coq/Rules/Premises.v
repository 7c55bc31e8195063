(* The inhabited and the empty family that a statement gives as a premise. See docs/specification/format.md.
   A valid statement passes every test for 0 here, but that of the lower bound of Lck. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Restrict Shorten Extend Optimum.
From Lcd Require Simplex.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Notation period := Simplex.period.
Local Notation gain := Simplex.gain.

Definition inhabited_of s :=
  match s with
  | Lcd n k lower _ => if (0 < k) && (0 < lower) then Some (lcd_family n k lower) else None
  | Lck n d lower _ => if 0 < lower then Some (lcd_family n lower d) else None
  | Lin n k lower _ => if (0 < k) && (0 < lower) then Some (linear_family n k lower) else None
  | Code n k d h _ => Some (Family n k d Any (Some h))
  | _ => None
  end.

(* The empty family of a class at its least length that is m or more. *)
Definition class_family m n k upper :=
  if n <= m then
    let j := (m - n + (period k).-1) %/ period k in
    Some (lcd_family (n + j * period k) k (upper + j * gain k + 1))
  else
    let j := (n - m) %/ period k in
    if j * gain k <= upper then Some (lcd_family (n - j * period k) k (upper - j * gain k + 1))
    else None.

(* Only a class depends on the length m that is in question. *)
Definition empty_of (m : nat) s :=
  match s with
  | Lcd n k _ upper => if 0 < k then Some (lcd_family n k (upper + 1)) else None
  | Lck n d _ upper => Some (lcd_family n (upper + 1) d)
  | Lin n k _ upper => if 0 < k then Some (linear_family n k (upper + 1)) else None
  | LcdClass n k _ upper => if 0 < k then class_family (maxn m k) n k upper else None
  | Empty f => Some f
  | _ => None
  end.

Lemma empty_unless f b : reflect (has_member f) b -> ~~ b <-> empty f.
Proof. by case=> H; rewrite emptyP. Qed.

Lemma LCD_le n k upper : 0 < k -> LCD n k <= upper <-> empty (lcd_family n k (upper + 1)).
Proof. by move=> k0; rewrite leqNgt leq_LCD // addn1; apply/empty_unless/lcd_existsP. Qed.

Lemma LCK_le n d upper : LCK n d <= upper <-> empty (lcd_family n (upper + 1) d).
Proof. by rewrite leqNgt leq_LCK // addn1; apply/empty_unless/lcd_existsP. Qed.

Lemma LIN_le n k upper : 0 < k -> LIN n k <= upper <-> empty (linear_family n k (upper + 1)).
Proof. by move=> k0; rewrite leqNgt leq_LIN // addn1; apply/empty_unless/linear_existsP. Qed.

Theorem inhabited_of_sound s f : holds s -> inhabited_of s = Some f -> has_member f.
Proof.
case: s => //= [n k lower upper|n d lower upper|n k lower upper|n k d h e].
- by case/andP => le _; case: ifP => // /andP[k0 d0] [<-]; apply/lcd_existsP; rewrite -leq_LCD.
- by case/andP => le _; case: ifP => // k0 [<-]; apply/lcd_existsP; rewrite -leq_LCK.
- by case/andP => le _; case: ifP => // /andP[k0 d0] [<-]; apply/linear_existsP; rewrite -leq_LIN.
by case=> C [code <- _] [<-]; exists C; rewrite /member /= code leqnn.
Qed.

(* Before the first length, the upper bound holds by Lemma E8 of docs/specification/every-length.md. *)
Lemma class_family_sound m n k lower upper f :
  0 < k -> holds (LcdClass n k lower upper) -> class_family m n k upper = Some f -> empty f.
Proof.
move=> k0 /Simplex.holds_class H; rewrite /class_family; case: ifP => _.
  by move: (_ %/ _) => j [<-]; apply/LCD_le => //; case/andP: (H j).
have := leq_trans (leq_trunc_div (n - m) (period k)) (leq_subr m n); move: (_ %/ _) => j long.
case: ifP => // far [<-]; apply/emptyP => /lcd_existsP/(Simplex.lcd_exists_steps j).
rewrite addnAC !subnK // addn1 -leq_LCD // ltnNge.
by case/andP: (H 0); rewrite !addn0 => _ ->.
Qed.

Theorem empty_of_sound m s f : holds s -> empty_of m s = Some f -> empty f.
Proof.
case: s => // [n k lower upper|n d lower upper|n k lower upper|n k lower upper|g] H /=.
- by case: ifP => // k0 [<-]; apply/LCD_le => //; case/andP: H.
- by case=> <-; apply/LCK_le; case/andP: H.
- by case: ifP => // k0 [<-]; apply/LIN_le => //; case/andP: H.
- by case: ifP => // k0; apply: class_family_sound H.
by case=> <-.
Qed.

(* What one coordinate fewer or more does to a small hull: the steps of Lemma E14 of
   docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Shorten Extend Hull Kinds.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Lcd.
Variables (n k d : nat) (C : {set word n}).
Hypotheses (d1 : 1 < d) (HC : member (Family n k d Any None) C) (lcd : dimension (hull C) = 0).
Local Notation without i := (restrict (~: [set i])).

Let lin : is_linear C. Proof. by case/memberP: HC. Qed.

Let only0 y : y \in C -> {in C, forall x, dot x y = 0%R} -> y = 0%R.
Proof.
move=> Cy perp; apply: contra_eq lcd => y0; rewrite -lt0n.
by apply/(dimension_gt0P (hull_linear lin)); exists y => //; apply/hullP.
Qed.

Let punctured i h (S : {set word n}) : #|S| <= 2 ^ h ->
  (forall y, y \in C -> {in C, forall x, dot x y = x 0 i * y 0 i}%R -> y \in S) ->
  has_member (Family (n - 1) k (d - 1) Any (Some h)).
Proof.
move=> few inS; rewrite -[X in n - X](cards1 i) -card_outside; exists (without i @: C).
have /memberP[linD dim far _ _] := punctured_member i d1 HC; apply/memberP; split=> //=.
rewrite -(@leq_exp2l 2) // -card_code ?hull_linear //; apply: leq_trans few.
apply: leq_trans (leq_imset_card (without i) S).
apply/subset_leq_card/subsetP => _ /hullP[/imsetP[y Cy ->] perp]; apply/imset_f/inS => // x Cx.
by have := perp _ (imset_f _ Cx); rewrite dot_punctured !dot_unit => /(canRL (addrK _))->;
  rewrite sub0r oppr_char2 ?char_Fp.
Qed.

Lemma lcd_puncture_any (i : 'I_n) : has_member (Family (n - 1) k (d - 1) Any (Some 1)).
Proof.
have [q Cq coordinate] := lcd_represents (unit_word i) lin lcd.
apply: (@punctured i 1 [set 0%R; q]) => [|y Cy E]; first by rewrite cards2; case: eqP.
rewrite !inE -[y == q]addx_eq0; apply/orP; case: (F2P (y 0 i)%R) => yi; [left | right].
  by apply/eqP/only0 => // x /E->; rewrite yi mulr0.
apply/eqP/only0 => [|x Cx]; first exact: linear_add.
by rewrite dotDr E // coordinate // dot_unit yi mulr1 addF2.
Qed.

(* The word p is the diagonal of the projector onto C. *)
Lemma lcd_puncture_at p i : p \in C -> {in C, forall x, dot x p = dot x x} -> (p 0 i = 0)%R ->
  has_member (lcd_family (n - 1) k (d - 1)).
Proof.
move=> Cp parity pi; apply: (@punctured i 0 [set 0%R]) => [|y Cy E]; first by rewrite cards1.
have yi : (y 0 i = 0)%R by rewrite -[LHS]mulF2 -E // -parity // dotC E // pi mul0r.
by apply/set1P/only0 => // x /E->; rewrite yi mulr0.
Qed.

Lemma lcd_puncture_even (i : 'I_n) : is_even C -> has_member (lcd_family (n - 1) k (d - 1)).
Proof.
move/is_evenP => even; apply: (@lcd_puncture_at 0%R i); rewrite ?linear_has0 ?mxE //.
by move=> x /even->; rewrite dot0r.
Qed.

(* The dual is LCD and of odd dimension, so it has an odd word. *)
Lemma lcd_puncture_odd : odd (n - k) -> has_member (lcd_family (n - 1) k (d - 1)).
Proof.
move=> redundancy; have [p Cp parity] := lcd_represents all_ones lin lcd.
have /has_one[i] : (p + all_ones != 0)%R.
  rewrite addx_eq0; apply: contraTneq redundancy => E; case/memberP: HC => _ <- _ _ _.
  rewrite -dimension_dual // -even_hull ?dual_linear ?hull_dual ?lcd //.
  by apply/is_evenP => x /dualP/(_ p Cp); rewrite E dotC dot_all_ones.
rewrite dot_unit !mxE -[RHS]add0r => /addIr; apply: lcd_puncture_at => // x /parity->.
exact: dot_all_ones.
Qed.
End Lcd.

Lemma like_member n k d p q x h :
  x <= h -> has_like n k d p q x -> has_member (Family n k d p (Some h)).
Proof. by move=> le /(@like_occurs _ _ _ _ (Some h) 0 _ _ isT le)/occurs_member. Qed.

(* Either the hull is there to be lowered, or the code is LCD. *)
Lemma hull_cases n k d p h : has_member (Family n k d p (Some h)) ->
  (exists2 x, x <= h.-1 & has_like n k d p false x.+1) \/
  exists2 C : {set word n}, member (Family n k d p None) C & dimension (hull C) = 0.
Proof.
case=> /= C /memberP[lin dim far par /=]; have HC : member (Family n k d p None) C by apply/memberP.
by case E: (dimension (hull C)) => [|x] le; [right; exists C | left; exists x; [lia | exists C]].
Qed.

Lemma puncture_once n k d p h : 0 < k -> 1 < d -> has_member (Family n k d p (Some h)) ->
  has_member (Family (n - 1) k (d - 1) Any (Some (maxn h.-1 1))).
Proof.
move=> k0 d1 H; have /= kn := member_length H.
case/hull_cases: H => [[x le /(like_puncture d1)]|[C /member_linear HC lcd]].
  by apply: like_member; rewrite leq_max le.
apply: member_relax (lcd_puncture_any d1 HC lcd (Ordinal (leq_trans k0 kn))) => //=; first by left.
by lia.
Qed.

Lemma puncture_last n k d p : 0 < k -> 1 < d -> p = Even \/ odd (n - k) ->
  has_member (Family n k d p (Some 1)) -> has_member (lcd_family (n - 1) k (d - 1)).
Proof.
move=> k0 d1 reason H; have /= kn := member_length H.
case/hull_cases: H => [[x le /(like_puncture d1)]|[C HC lcd]]; first exact: like_member.
case: reason => [E|]; last exact: lcd_puncture_odd (member_linear HC) lcd.
apply: (lcd_puncture_even d1 (member_linear HC) lcd (Ordinal (leq_trans k0 kn))).
by case/memberP: HC; rewrite E.
Qed.

Lemma shorten_last n k d : odd k ->
  has_member (Family n k d Any (Some 1)) -> has_member (lcd_family (n - 1) (k - 1) d).
Proof.
move=> oddk /hull_cases[[x le /like_shorten]|[C /memberP[lin dim far _ _] lcd]].
  exact: like_member.
apply: shorten_lcd; exists C; apply/memberP; split; rewrite ?lcd //=.
by apply: contraL oddk => /(even_hull lin); rewrite lcd dim => <-.
Qed.

Lemma append_once n k d h :
  has_member (Family n k d Any (Some h)) -> has_member (Family (n + 1) k d Any (Some h.-1)).
Proof.
case/hull_cases => [[x le [C [/memberP[lin <- /distanceP far _ _] E _]]]|[C HC lcd]]; last first.
  by apply: pad (leq_addr _ _) _; apply: (@like_member _ _ _ _ false 0) => //; exists C.
have /(dimension_gt0P (hull_linear lin))[z Hz /has_one[i zi]] : 0 < dimension (hull C) by rewrite E.
exists (with_column (unit_word i) @: C); apply/memberP.
split; rewrite ?with_column_linear ?dimension_with_column //=.
  by apply: (distance_image (with_columnD _)) => y Cy /(far y Cy); rewrite weight_with_column; lia.
rewrite -ltnS (hull_lowered (with_columnD _) lin _ (dot_with_column _) Hz zi) ?E // => y _.
by rewrite weight_with_column addn_gt0 lt0n weight_eq0 => ->.
Qed.

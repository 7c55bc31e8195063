(* Shortening a code: Lemma 4 of docs/specification/lemmas.md, and the Singleton bound of Lemma 2. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Shorten.
Variable n : nat.
Implicit Types (x z : word n) (C : {set word n}).

Lemma odd_wordP C : reflect (exists2 x, x \in C & dot x x = 1%R) (~~ is_even C).
Proof.
by apply: (iffP forall_inPn) => -[x Cx H]; exists x => //; move: H; rewrite dotxx; case: odd.
Qed.

Lemma shorten_at C z i k d p h :
  member (Family n k d Any None) C -> z \in C -> dot z (unit_word i) = 1%R ->
  has_parity p (orthogonal C (unit_word i)) ->
  within h (dimension (hull (orthogonal C (unit_word i)))) ->
  has_member (Family (n - 1) (k - 1) d p h).
Proof.
case/memberP => lin <- far _ _ Cz zi par small; rewrite -[X in n - X](cards1 i).
apply: (@delete_zeros _ _ _ _ _ _ (orthogonal C (unit_word i))).
  apply/memberP; split; rewrite ?orthogonal_linear ?(distanceS (orthogonal_sub _ _)) //.
  by rewrite -(dimension_orthogonal lin Cz zi) subn1.
by move=> x j /orthogonalP[_ xi] /set1P->; rewrite -dot_unit.
Qed.

Lemma member_linear k d p h C : member (Family n k d p h) C -> member (Family n k d Any None) C.
Proof. by case/memberP => *; apply/memberP. Qed.

Lemma orthogonal_parity C y z p : is_linear C -> z \in C -> dot z y = 1%R -> dot z z = 0%R ->
  has_parity p C -> has_parity p (orthogonal C y).
Proof.
move=> lin Cz zy zz; case: p => //=; first exact/is_evenS/orthogonal_sub.
case/odd_wordP => x /(orthogonal_split lin Cz zy)[] Hx xx; apply/odd_wordP; first by exists x.
by exists (x + z)%R; rewrite // -dot_all_ones dotDl !dot_all_ones xx zz addr0.
Qed.

(* Lemma 4(1). Shorten where an even word is 1, and take it from the hull if there is one. *)
Lemma shorten k d p h : 1 < k -> has_member (Family n k d p h) ->
  has_member (Family (n - 1) (k - 1) d p (omap (fun h => maxn h.-1 1) h)).
Proof.
move=> k1 [/= C HC]; have /memberP[lin dim _ par small] := HC.
have [z [Cz zz /has_one[i zi] inhull]] : exists z,
    [/\ z \in C, dot z z = 0%R, z != 0%R & 0 < dimension (hull C) -> z \in hull C].
  case: (dimension_gt0P (hull_linear lin)) => [[z Hz nz]|_].
    by have /hullP[Cz perp] := Hz; exists z; rewrite perp.
  have /dimension_gt0P[|z /orthogonalP[Cz]] : 0 < dimension (orthogonal C all_ones).
  - by rewrite -ltnS (leq_trans _ (dimension_orthogonal_ge _ lin)) ?dim.
  - exact: orthogonal_linear.
  by rewrite dot_all_ones; exists z.
apply: (shorten_at (member_linear HC) Cz zi); first exact: orthogonal_parity zi zz par.
case: h {HC} small => //= h small; have linD := orthogonal_linear (unit_word i) lin.
have := hull_subcode_le lin linD (orthogonal_sub _ _); rewrite -(dimension_orthogonal lin Cz zi).
have [|/inhull Hz _] := posnP (dimension (hull C)); first by lia.
suff : dimension (hull (orthogonal C (unit_word i))) < dimension (hull C) by lia.
apply: (dimension_lt _ _ (hull_orthogonal lin Cz zi _) Hz); rewrite ?hull_linear //.
  by move=> x /orthogonalP[Cx _]; case/hullP: Hz => _; apply.
by apply/hullP => -[/orthogonalP[_]]; rewrite zi.
Qed.

(* Lemma 4(2). *)
Lemma shorten_lcd k d : has_member (Family n k d NonEven (Some 0)) ->
  has_member (Family (n - 1) (k - 1) d Any (Some 0)).
Proof.
case=> C HC; have /memberP[lin _ _ /odd_wordP[x Cx xx] /=] := HC; rewrite leqn0 => /eqP lcd.
have [p Cp parity] := lcd_represents all_ones lin lcd.
have /has_one[i pi] : p != 0%R.
  by apply: contra_eq_neq (parity x Cx) => ->; rewrite dot0r dot_all_ones xx.
have [q Cq coordinate] := lcd_represents (unit_word i) lin lcd.
have qi : dot q (unit_word i) = 1%R.
  by rewrite -coordinate // -dot_all_ones -parity // dotC coordinate.
apply: (shorten_at (member_linear HC) Cq qi) => //=.
rewrite -[leqRHS]lcd dimension_leqif ?hull_linear ?orthogonal_linear //.
by apply: hull_orthogonal lin Cq qi _ => y /orthogonalP[/coordinate->].
Qed.
End Shorten.

Lemma member_length f : has_member f -> fk f <= fn f.
Proof. by case: f => n k d p h [C /memberP[/dimension_le le <-]]. Qed.

(* Lemma 5, first part. *)
Lemma shorten_to n k k' d p : 0 < k' <= k -> has_member (Family n k d p None) ->
  has_member (Family (n - (k - k')) k' d p None).
Proof.
case/andP => k0 /subnK <-; rewrite addnK; elim: (k - k') n => [|c IH] n; first by rewrite subn0.
move/shorten; rewrite addSn subn1 [_.+1 - 1]subn1 /= => H.
by rewrite subnS predn_sub; apply/IH/H; lia.
Qed.

Lemma member_relax n k d d' p p' h h' : d' <= d -> p' = Any \/ p' = p ->
  (forall x, x <= k -> within h x -> within h' x) ->
  has_member (Family n k d p h) -> has_member (Family n k d' p' h').
Proof.
move=> dd pp hh [C /memberP[lin dim /distanceP far par small]]; exists C; apply/memberP.
split=> //; first by apply/distanceP => x Cx /(far x Cx); apply: leq_trans.
  by case: pp => ->.
by apply: hh small; rewrite -dim dimension_hull_le.
Qed.

Lemma member_any n k d p h : has_member (Family n k d p h) -> has_member (Family n k d Any None).
Proof. by case=> C /member_linear; exists C. Qed.

(* Lemma 2, first part. *)
Lemma singleton_bound f : 0 < fk f -> has_member f -> fk f + fd f <= fn f + 1.
Proof.
case: f => n k d p h /= k0 H; have /= kn := member_length H.
have [C /memberP[lin dim /distanceP far _ _]] := @shorten_to _ _ 1 _ _ k0 (member_any H).
have /(dimension_gt0P lin)[x Cx /(far x Cx)/leq_trans/(_ (weight_le x))] : 0 < dimension C.
  by rewrite dim.
by lia.
Qed.

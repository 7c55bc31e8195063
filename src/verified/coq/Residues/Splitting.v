(* Weights modulo 4, and the LCD code that is left when an odd word or a pair is split off. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Splitting.
Variable n : nat.
Implicit Types (x y z : word n) (C : {set word n}).

Definition meets x y := dot x y != 0%R.

Lemma meetsC x y : meets x y = meets y x.
Proof. by rewrite /meets dotC. Qed.

Lemma meetsDr x y z : meets z (x + y) = meets z x (+) meets z y.
Proof. by rewrite /meets dotDr; case: (F2P (dot z x)) => ->; case: (F2P (dot z y)) => ->. Qed.

Lemma meetsDl x y z : meets (x + y) z = meets x z (+) meets y z.
Proof. by rewrite !(meetsC _ z) meetsDr. Qed.

Lemma meets0 x : meets x 0 = false.
Proof. by rewrite /meets dot0r. Qed.

Lemma meetsMr x y (a : bool) : meets x (y *+ a) = a && meets x y.
Proof. by case: a; rewrite ?meets0. Qed.

Lemma meetsMl x y (a : bool) : meets (x *+ a) y = a && meets x y.
Proof. by rewrite !(meetsC _ y) meetsMr. Qed.

Definition residue x := weight x %% 4.

Lemma residueD x y : residue (x + y) = (residue x + residue y + 2 * meets x y) %% 4.
Proof.
have -> : meets x y = odd (overlap x y) by rewrite /meets dot_overlap; case: odd.
rewrite -modnDml modnDm modnDml -weightD /residue.
by move: (weight _) (overlap _ _); lia.
Qed.

Lemma residueM x (a : bool) : residue (x *+ a) = residue x * a.
Proof. by case: a; rewrite ?muln1 // muln0 /residue weight0. Qed.

Lemma residueP x : residue x \in if meets x x then [:: 1; 3] else [:: 0; 2].
Proof.
rewrite /meets dotxx -(@odd_mod _ 4) // /residue.
by case: (_ %% 4) (@ltn_pmod (weight x) 4 isT) => [|[|[|[]]]].
Qed.

Lemma linear_scale C x (a : bool) : is_linear C -> x \in C -> (x *+ a)%R \in C.
Proof. by case/is_linearP; case: a. Qed.

Lemma in_orthogonal C z x : (x \in orthogonal C z) = (x \in C) && ~~ meets z x.
Proof. by rewrite inE meetsC negbK. Qed.

Lemma apartP C z x : reflect (x \in C /\ meets z x = false) (x \in orthogonal C z).
Proof. by rewrite in_orthogonal; apply: (iffP andP) => -[-> H]; rewrite ?(negbTE H) ?H. Qed.

Lemma dimension_apart C z y :
  is_linear C -> y \in C -> meets z y -> dimension C = (dimension (orthogonal C z)).+1.
Proof.
by move=> lin Cy zy; rewrite (dimension_orthogonal lin Cy) // dotC -[LHS]bitF2 [_ != _]zy.
Qed.

Definition lcd_space C k :=
  [/\ is_linear C, dimension C = k
    & forall x, x \in C -> x != 0%R -> exists2 y, y \in C & meets x y].

Lemma lcd_space_code C k d : is_code C k d -> is_lcd C -> lcd_space C k.
Proof.
case/and3P => lin /eqP<- _ /eqP/setP lcd; split=> // x Cx.
by have := lcd x; rewrite !inE Cx /= => <- /forall_inPn[y]; exists y; rewrite // meetsC.
Qed.

Lemma has_pair C k : lcd_space C k -> 0 < k -> exists x y, [/\ x \in C, y \in C & meets x y].
Proof.
by case=> lin <- partner /(dimension_gt0P lin)[x Cx /(partner x Cx)[y]]; exists x, y.
Qed.

Lemma split_odd C k z : lcd_space C k.+1 -> z \in C -> meets z z -> lcd_space (orthogonal C z) k.
Proof.
case=> lin dim partner Cz zz; split=> [||x /apartP[Cx zx] /(partner x Cx)[y Cy xy]].
- exact: orthogonal_linear.
- by move: dim; rewrite (dimension_apart lin Cz zz) => -[].
exists (y + z *+ meets z y)%R.
  by rewrite in_orthogonal linear_add ?linear_scale // meetsDr meetsMr zz andbT addbb.
by rewrite meetsDr meetsMr xy (meetsC x) zx andbF.
Qed.

Lemma split_pair C k x y : lcd_space C k -> x \in C -> y \in C ->
    meets x y -> meets x x = false -> meets y y = false ->
  exists2 k', k = k'.+2 & lcd_space (orthogonal (orthogonal C x) y) k'.
Proof.
case=> lin dim partner Cx Cy xy xx yy; have yx : meets y x by rewrite meetsC.
have Px : x \in orthogonal C x by apply/apartP.
rewrite -dim (dimension_apart lin Cy xy) (dimension_apart (orthogonal_linear x lin) Px yx).
eexists=> //; split=> [||v /apartP[/apartP[Cv xv] yv] /(partner v Cv)[w Cw vw]].
- by rewrite !orthogonal_linear.
- by [].
exists (w + x *+ meets y w + y *+ meets x w)%R.
  rewrite !in_orthogonal !linear_add ?linear_scale // !meetsDr !meetsMr xx xy yx yy.
  by do 2 case: meets.
by rewrite !meetsDr !meetsMr vw !(meetsC v) xv yv !andbF.
Qed.
End Splitting.

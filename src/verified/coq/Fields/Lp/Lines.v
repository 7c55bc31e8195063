(* The numbers of vectors of each weight in a code, in its dual and of each type, and the identities
   between them (Lemmas F10 and F12). *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Spec Hyperplanes Polynomials Characters Phases.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory Num.Theory.

(* The number of vectors of this weight that count as one. *)
Definition multiples q weight := Z.of_nat (if eqn weight 0 then 1 else q.-1).

Local Open Scope ring_scope.

Section Lines.
Variables (f : field) (F : gf f) (n : nat).
Local Notation q := (field_size f).
Local Notation K i j := (enumerator q n j)`_i.
Implicit Types (x y : 'rV[F]_n) (S C : {set 'rV[F]_n}).

Definition vectors S (i : nat) : Z := \sum_(y | weight y == i) (y \in S)%:R.
Definition leader y := if [pick t | y 0 t != 0] is Some t then y 0 t else 1.
Definition lines S i := vectors [set y in S | leader y == 1] i.
Definition is_cone S := forall a y, a != 0 -> y \in S -> a *: y \in S.

Lemma multiples_gt0 i : 0 < multiples q i.
Proof. by rewrite /multiples; case: (f); case: ifP. Qed.

Lemma linear_cone C : is_linear C -> is_cone C.
Proof. by move=> lin a y _; apply: memZ. Qed.

Lemma vectors0 S : vectors S 0 = (0 \in S)%:R.
Proof. by rewrite /vectors (big_pred1 0) // => y; rewrite weight_eq0. Qed.

Lemma lines0 S : lines S 0 = (0 \in S)%:R.
Proof.
by rewrite /lines vectors0 inE /leader; case: pickP => [t|_]; rewrite ?mxE eqxx ?andbT.
Qed.

Lemma lines_ge0 S i : 0 <= lines S i.
Proof. by apply: sumr_ge0 => y _; apply: ler0n. Qed.

Lemma lines_eq0 S i : {in S, forall y, weight y <> i} -> lines S i = 0.
Proof. by move=> H; apply: big1 => y /eqP E; rewrite inE; case: (boolP (y \in S)) => // /H. Qed.

Lemma vectors_lines S i : is_cone S -> vectors S i = multiples q i * lines S i.
Proof.
case: i => [_|i cone]; first by rewrite vectors0 lines0 mul1r.
have leaderZ a y : a != 0 -> weight y == i.+1 -> leader (a *: y) = a * leader y.
  move=> a0; rewrite /leader (@eq_pick _ _ (fun t => y 0 t != 0)) => [|t].
    by case: pickP => [t|zero]; rewrite ?mxE // weightE big1 // => t; rewrite zero.
  by rewrite mxE mulf_eq0 (negbTE a0).
rewrite /vectors (partition_big leader xpredT) //= (@sum_units _ F _ _ (lines S i.+1)) => [|a a0].
  rewrite big1 => [|y /andP[_]]; first by rewrite add0r /multiples Krawtchouk.of_natE mulr_natl.
  by rewrite /leader; case: pickP => [t /negbTE->|]; rewrite ?oner_eq0.
rewrite (reindex_inj (scalerI a0)) big_mkcondr /=; apply: eq_big => y; rewrite weightZ // => E.
rewrite inE leaderZ // -[X in _ * _ == X]mulr1 (inj_eq (mulfI a0)) andbC; case: eqP => //= _.
congr (nat_of_bool _)%:R; apply/idP/idP; last exact: cone.
by move/(cone _ _ (invr_neq0 a0)); rewrite scalerK.
Qed.

Lemma sum_by_weight (g : nat -> Z) S :
  \sum_(u in S) g (weight u) = \sum_(j < n.+1) g j * vectors S j.
Proof.
rewrite (partition_big (fun u => Ordinal (weight_max u : weight u < n.+1)%N) xpredT) //.
apply: eq_bigr => j _; rewrite mulr_sumr big_mkcondl; apply: eq_big => // u /eqP<-.
by case: ifP; rewrite ?mulr1 ?mulr0.
Qed.

Let peak (a : F) : Z := ((a == 0)%:R *+ q - 1)%R.

Let peak_balanced : \sum_a peak a = 0.
Proof.
by rewrite sumrB sumrMnl (@sum_units _ F _ _ 0) => [|a /negbTE->];
  rewrite // eqxx mul0rn sumr_const card_gf subrr.
Qed.

Theorem macwilliams C i :
  is_linear C -> #|C|%:R * vectors (dual C) i = \sum_(u in C) K i (weight u).
Proof.
move=> lin; apply: (@mulfI _ (peak 0)); first by rewrite /peak eqxx; case: (f).
rewrite [RHS]mulr_sumr -(eq_bigr _ (fun u _ => sum_of_weight peak_balanced u i)).
rewrite exchange_big !mulr_sumr; apply: eq_bigr => y _.
case: (boolP (y \in _)) => [/dualP H|/dualPn[x Cx xy]].
  by rewrite mulr1 mulr_natr -sumr_const; apply: eq_bigr => u /H->.
rewrite !mulr0 (sum_by_lines lin Cx) // => u _.
by under eq_bigr do rewrite dotDl dotZl; rewrite sum_affine.
Qed.

Lemma lines_le S i : is_cone S -> lines S i <= Z.div (K i 0) (multiples q i).
Proof.
move=> cone; apply/Z.leb_le/Z.div_le_lower_bound; first by have := multiples_gt0 i; lia.
suff : multiples q i * lines S i <= K i 0 by lia.
have /eqP zero : weight (0 : 'rV[F]_n) == 0%N by rewrite weight_eq0.
have peak0 : 0 < peak 0 by rewrite /peak eqxx; case: (f).
rewrite -vectors_lines // -(ler_pmul2l peak0) -[in K i 0]zero -(sum_of_weight peak_balanced)
  mulr_sumr.
apply: ler_sum => y _; rewrite -[X in dot X](scale0r y) dotZl mul0r.
by case: (y \in S); rewrite ?mulr1 // mulr0 Order.POrderTheory.ltW.
Qed.

Section Types.
Variable C : {set 'rV[F]_n}.
Hypothesis lin : is_linear C.

Definition of_type s := [set y | [exists x in C, (y - x \in dual C) && (dot x x == s)]].
Definition outside s := of_type s :\: C :\: dual C.

Lemma of_typeE s x y : x \in C -> y - x \in dual C -> (y \in of_type s) = (dot x x == s).
Proof.
move=> Cx yx; rewrite inE; apply/exists_inP/idP => [[z Cz /andP[yz /eqP<-]]|E]; last first.
  by exists x; rewrite ?yx.
have same u v : u \in C -> y - v \in dual C -> dot u v = dot u y.
  by move=> Cu /dualP H; rewrite -(subrK v y) dotDr // H ?add0r.
by rewrite same // -(same x z) // dotC // same // -(same z z) // -dotC.
Qed.

Lemma outside_cone s : is_cone (outside s).
Proof.
move=> a y a0 /setDP[/setDP[+ Cy] Dy]; rewrite inE => /exists_inP[x Cx /andP[yx E]].
have linD := dual_linear C.
have out S : is_linear S -> y \notin S -> a *: y \notin S.
  by move=> linS; apply: contra => /(memZ a^-1 linS); rewrite scalerK.
rewrite !in_setD !out // (@of_typeE s (a *: x)) -?scalerBr ?memZ //.
by rewrite dot_self // weightZ // -dot_self.
Qed.

Lemma vectors_outside r i : vectors (outside r%:R) i =
  vectors (of_type r%:R) i - (i%:R == r%:R :> F)%:R * vectors C i
  - (r%:R == 0 :> F)%:R * (vectors (dual C) i - vectors (hull C) i).
Proof.
rewrite -sumrB !mulr_sumr -!sumrB; apply: eq_bigr => y /eqP<-;
  rewrite !in_setD in_setI -dot_self //.
case Dy: (y \in dual C); case Cy: (y \in C).
- by rewrite (of_typeE _ Cy) ?subrr ?mem0 ?dual_linear //; case: eqP; case: eqP.
- rewrite (of_typeE _ (mem0 lin)) ?subr0 // (dualP _ _ (mem0 (dual_linear C))) ?mem0 //.
  by rewrite (eq_sym 0); case: eqP; case: eqP.
- by rewrite (of_typeE _ Cy) ?subrr ?mem0 ?dual_linear //; case: eqP; case: eqP.
by case: (y \in _); case: eqP; case: eqP.
Qed.

Variables (c : F -> Z) (size : Z).
Hypothesis balanced : is_balanced c.
Hypothesis gauss : forall s, \sum_(u in C) c (s + dot u u) = size * impulse s.

Theorem twisted_macwilliams r i :
  size * (vectors (of_type r%:R) i *+ characteristic f - vectors (dual (hull C)) i) =
  \sum_(u in C) c (r + weight u)%:R * K i (weight u).
Proof.
pose phi (u : 'rV_n) a := c (r%:R + dot u u + (a + conjugate a)).
transitivity (\sum_(u in C) \sum_(y | weight y == i) phi u (dot u y)); last first.
  apply: eq_bigr => u _; rewrite sum_of_weight ?sum_trace //.
  by rewrite /phi conjugate0 !addr0 dot_self ?natrD.
rewrite exchange_big -sumrMnl -sumrB mulr_sumr; apply: eq_bigr => y _.
case: (boolP (y \in dual _)) => [/(riesz lin)[x Cx yx]|/dualPn[h /setIP[Ch /dualP Dh] hy]].
  have E : r%:R - dot x x = (r + (characteristic f).-1 * weight x)%:R.
    by rewrite natrD natrM natF_pred // mulN1r dot_self.
  rewrite (of_typeE _ Cx yx) eq_sym -subr_eq0 E -impulse_nat // -E -gauss -(sum_translate lin _ Cx).
  apply: eq_bigr => u Cu; rewrite /phi -(subrK x y) (dotDr u) (dualP _ _ yx) // add0r.
  by rewrite !dot_self polarisation /trace (addrC (weight u)%:R) !addrA subrK.
have -> : y \in of_type r%:R = false.
  rewrite inE; apply: contraNF hy => /exists_inP[x Cx /andP[/dualP yx _]].
  by rewrite -(subrK x y) dotDr // yx // dotC // Dh // conjugate0 addr0.
rewrite mul0rn mulr0 (sum_by_lines lin Ch) // => u Cu.
rewrite -[RHS](sum_trace (r%:R + dot u u) balanced) -[RHS](sum_affine _ (dot u y) hy).
apply: eq_bigr => a _; rewrite /phi dot_self polarisation -!dot_self !dotZr !Dh ?memZ //.
by rewrite !mulr0 trace0 !addr0 dotDl dotZl.
Qed.
End Types.
End Lines.

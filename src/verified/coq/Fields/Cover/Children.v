(* What is known of the codes on a chain from a member, and the cosets of a child in terms of those of
   its parent. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Hyperplanes Characters Entries Chains.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Each further row changes the dimension of the hull by at most 1. *)
Definition hull_fits g further hull :=
  (hull <= minn (odflt (fk g) (most_hull g)) (fk g) + further) && (least_hull g <= hull + further).

Local Open Scope ring_scope.

Section Members.
Variables (f : field) (F : gf f) (g : family).
Implicit Types C D : {set 'rV[F]_(fn g)}.

Lemma meets_linear C : meets g C -> is_linear C.
Proof. by case/and3P => /and3P[]. Qed.

Lemma meets_iso h C : is_isometry h -> meets g C -> meets g (h @: C).
Proof.
move=> iso /and3P[/and3P[lin dim far] range dual_far]; have inj := iso_inj iso.
have same D : dimension (h @: D) = dimension D by rewrite /dimension card_imset.
have keep D d : distance_at_least D d -> distance_at_least (h @: D) d.
  by move/distanceP => H; apply/distanceP => _ /imsetP[x Dx ->];
    rewrite -weight_eq0 iso.2 weight_eq0; apply: H.
have E : dual (h @: C) = h @: dual C.
  by apply/setP => y; rewrite -(f_invF inj y) iso_dual // mem_imset.
rewrite /meets /is_code /hull E -(imsetI (in2W inj)) !same dim range !keep // !andbT.
apply/is_linearP; split=> [|a _ _ /imsetP[x Cx ->] /imsetP[y Cy ->]].
  by rewrite -(scale0r (h 0)) -isoZ // scale0r imset_f ?mem0.
by rewrite -iso.1 imset_f ?memD ?memZ.
Qed.

Lemma leads_fits m D : leads (meets g) m D ->
  distance_at_least D (fd g) /\ hull_fits g m (dimension (hull D)).
Proof.
rewrite /hull_fits; elim: m D => [D /and3P[/and3P[_ /eqP dim ?] ? _]|m IH _ [E [u [H _ ->]]]].
  by have := dimension_sub (hull_sub D); split=> //; lia.
have [far fits] := IH E H; have lin := leads_linear meets_linear H.
split; first exact: distance_sub (kernel_sub _ _) far.
move: (hull_kernel_le lin (scalar_dot u)) (hull_kernel_ge lin (scalar_dot u)) fits.
by move: (dimension _) (dimension _); lia.
Qed.
End Members.

Lemma nonzero_element f (F : gf f) d : d \in nonzero_digits f -> element F d != 0.
Proof.
move=> H; rewrite element_eq0; last by rewrite -mem_digits mem_behead.
by apply: contraTneq H => ->; case: (f).
Qed.

Section Child.
Variables (f : field) (F : gf f) (n : nat).
Implicit Types (x y w : 'rV[F]_n) (D : {set 'rV[F]_n}).

Definition is_far D y least := {in D, forall c, least <= weight (y + c)%R}%N.

Lemma extend_linear D w : is_linear D -> is_linear (extend D w).
Proof.
move=> lin; apply/is_linearP; split; first exact/sub_extend/mem0.
move=> a _ _ /extendP[x [b [Dx ->]]] /extendP[y [c [Dy ->]]]; apply/extendP.
by exists (a *: x + y), (a * b + c); rewrite memD ?memZ // scalerDr scalerA addrACA scalerDl.
Qed.

Variables (D : {set 'rV[F]_n}) (e : nat) (x : 'rV[F]_n).
Hypotheses (lin : is_linear D) (en : (e < n)%N) (De : {in D, forall c, coord c e = 0}).
Hypothesis xe : coord x e = 0.
Local Notation child := (extend D (x + unit_at e)).

Let weight_in_child y c a : coord y e = 0 -> c \in D ->
  weight (y + (c + a *: (x + unit_at e))) = (weight (y + a *: x + c)%R + (a != 0)%R)%N.
Proof.
move=> ye Dc; rewrite scalerDr !addrA (addrAC y) weight_add_unit //.
by rewrite !coordD coordZ ye xe De // mulr0 !addr0.
Qed.

Lemma far_child y a least :
  coord y e = 0 -> is_far child y least -> is_far D (y + a *: x) least.-1.
Proof.
move=> ye far c Dc; have /far : c + a *: (x + unit_at e) \in child by apply/extendP; exists c, a.
by rewrite weight_in_child //; case: (_ != _); lia.
Qed.

Lemma far_parent y least : is_far child y least -> is_far D y least.
Proof. by move=> far c /(sub_extend (x + unit_at e))/far. Qed.

Lemma far_column d : distance_at_least child d -> is_far D x d.-1.
Proof.
move/distanceP => far c Dc; have := far (c + 1 *: (x + unit_at e)).
have := weight_in_child 1 (coord0 _ _ e) Dc; rewrite !add0r oner_eq0 -weight_gt0 => ->.
rewrite [in weight _]scale1r addn1 => H; rewrite -subn1 leq_subLR; apply: H => //.
by apply/extendP; exists c, 1.
Qed.

Let own : dot (x + unit_at e) (unit_at e) = 1.
Proof. by rewrite dot_unit // coordD xe coord_unit // eqxx add0r. Qed.

Let parent : kernel child (dot^~ (unit_at e)) = D.
Proof.
apply/setP => c; apply/kernelP/idP => [[/extendP[b [a [Db ->]]]]|Dc].
  by rewrite dotDl dotZl own mulr1 dot_unit // De // add0r => ->; rewrite scale0r addr0.
by rewrite dot_unit // De // sub_extend.
Qed.

Lemma dimension_child : dimension child = (dimension D).+1.
Proof.
by rewrite (dimension_kernel (extend_linear _ lin) (scalar_dot (unit_at e)) (mem_extend _ lin))
  ?parent ?own ?oner_eq0.
Qed.

Lemma print_child y : coord y e = 0 -> print child y =
  ((print D y + point * \sum_(d <- nonzero_digits f) print D (y + element F d *: x)%R) %% 2 ^
    precision)%N.
Proof.
move=> ye.
rewrite /print (big_cosets (extend_linear _ lin) (scalar_dot (unit_at e)) (mem_extend _ lin));
  last first.
  by rewrite own oner_eq0.
rewrite parent modnDml -modnDmr -modnMmr modn_summ modnMmr modnDmr big_elements; congr modn.
have -> : digits f = 0%N :: nonzero_digits f by case: (f).
rewrite big_cons big_distrr /=; congr addn.
  by apply: eq_bigr => c _; rewrite scale0r addr0.
apply: eq_big_seq => d unit; rewrite big_distrr; apply: eq_bigr => c Dc /=.
by rewrite weight_in_child // -expnS nonzero_element // addn1.
Qed.
End Child.

(* A member is shortened again and again at a coordinate of top rank, with the coordinate left in place.
   Isometries keep such chains, so a cover may follow one through any equivalent codes (Lemma F13). *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Hyperplanes Characters Entries.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Weight enumerators are taken at 40507 modulo 2^32. The lock keeps Coq from counting up to them. *)
Definition point := locked (40 * 1000 + 507).
Definition precision := locked 32.

Local Open Scope ring_scope.

Section Chains.
Variables (f : field) (F : gf f) (n : nat).
Local Notation word := 'rV[F]_n.
Implicit Types (x y u w : word) (C D E : {set word}) (g : word -> word).

Definition extend D w := [set a *: w + c | a in [set: F], c in D].
Definition print D y := ((\sum_(c in D) point ^ weight (y + c)%R) %% 2 ^ precision)%N.
Definition is_coordinate E u := (weight u == 1%N) && (u \notin dual E).
Definition is_top E u :=
  is_coordinate E u /\ forall v, is_coordinate E v -> (print E v <= print E u)%N.
Definition vanishes D t := [forall c in D, coord c t == 0].

Lemma vanishesP D t : reflect {in D, forall c, coord c t = 0} (vanishes D t).
Proof. by apply: (iffP forall_inP) => H c /H/eqP. Qed.

Lemma unit_dual D t : (t < n)%N -> (unit_at t \in dual D) = vanishes D t.
Proof. by move=> H; rewrite inE; apply: eq_forallb => c; rewrite dot_unit. Qed.

Lemma extendP D w x : reflect (exists c a, c \in D /\ x = c + a *: w) (x \in extend D w).
Proof.
apply: (iffP imset2P) => [[a c _ Dc ->]|[c [a [Dc ->]]]]; rewrite addrC; first by exists c, a.
by exists a c; rewrite ?inE.
Qed.

Lemma print_shift D c y : is_linear D -> c \in D -> print D (y + c) = print D y.
Proof.
move=> lin Dc; congr modn; rewrite [RHS](reindex_inj (addIr c)).
by apply: eq_big => [x|x _]; rewrite ?lin_shift // addrA addrAC.
Qed.

Lemma print_scale D a y : is_linear D -> a != 0 -> print D (a *: y) = print D y.
Proof.
move=> lin a0; congr modn; rewrite (reindex_inj (scalerI a0)).
apply: eq_big => [x|x _]; last by rewrite -scalerDr weightZ.
by apply/idP/idP => [/(memZ a^-1 lin)|/(memZ a lin)] //; rewrite scalerK.
Qed.

Section Isometry.
Variable g : word -> word.
Hypothesis iso : is_isometry g.
Let lg := Linear iso.1.

Lemma isoD x y : g (x + y) = g x + g y. Proof. exact: (linearD lg). Qed.
Lemma isoZ a x : g (a *: x) = a *: g x. Proof. exact: (linearZ_LR lg). Qed.

Lemma iso_inj : injective g.
Proof.
by move=> x y E; apply/eqP; rewrite -subr_eq0 -weight_eq0 -iso.2 [g _](linearB lg) weight_eq0
  subr_eq0 /= E.
Qed.

Lemma iso_inverse : is_isometry (invF iso_inj).
Proof.
by split=> [a x y|x]; [apply: iso_inj; rewrite iso.1 !f_invF | rewrite -iso.2 f_invF].
Qed.

Lemma iso_dot x y : dot (g x) (g y) = dot x y.
Proof.
apply/eqP; rewrite -subr_eq0; apply/contraT => /trace_nonzero[b].
have := polarisation (g (b *: x)) (g y); rewrite -isoD !iso.2 polarisation isoZ !dotZl => /addrI.
by rewrite mulrBr /trace conjugateD conjugateN addrACA -opprD => ->; rewrite subrr eqxx.
Qed.

Lemma iso_dual D y : (g y \in dual (g @: D)) = (y \in dual D).
Proof.
apply/dualP/dualP => [H c Dc|H _ /imsetP[c Dc ->]]; last by rewrite iso_dot ?H.
by rewrite -iso_dot H ?imset_f.
Qed.

Lemma iso_extend D w : g @: extend D w = extend (g @: D) (g w).
Proof.
apply/setP => x; apply/imsetP/extendP =>
  [[_ /extendP[c [a [Dc ->]]] ->]|[_ [a [/imsetP[c Dc ->] ->]]]].
  by exists (g c), a; rewrite isoD isoZ imset_f.
by exists (c + a *: w); [apply/extendP; exists c, a | rewrite isoD isoZ].
Qed.

Lemma iso_kernel E u : g @: kernel E (dot^~ u) = kernel (g @: E) (dot^~ (g u)).
Proof.
apply/setP => x; rewrite -(f_invF iso_inj x) inE !(mem_imset _ _ iso_inj) inE.
by rewrite iso_dot.
Qed.

Lemma iso_top E u : is_top E u -> is_top (g @: E) (g u).
Proof.
have same v : print (g @: E) (g v) = print E v.
  by rewrite /print (big_imset _ (in2W iso_inj)); under eq_bigr do rewrite -isoD iso.2.
rewrite /is_top /is_coordinate iso.2 iso_dual => -[-> H]; split=> // v.
by rewrite -(f_invF iso_inj v) iso.2 iso_dual !same => /H.
Qed.

Lemma iso_fixes D : {in D, forall c, g c \in D} -> g @: D = D.
Proof.
move=> H; apply/eqP; rewrite eqEcard (card_imset _ iso_inj) leqnn andbT.
by apply/subsetP => _ /imsetP[c /H ? ->].
Qed.
End Isometry.

Variable is_member : {set word} -> Prop.
Hypothesis member_linear : forall C, is_member C -> is_linear C.
Hypothesis member_iso : forall g C, is_isometry g -> is_member C -> is_member (g @: C).

Fixpoint leads missing D :=
  if missing is m.+1 then exists E u, [/\ leads m E, is_top E u & D = kernel E (dot^~ u)]
    else is_member D.

Lemma leads_linear m D : leads m D -> is_linear D.
Proof. by elim: m D => [|m IH D [E [u [/IH ? _ ->]]]] //; apply/kernel_linear/scalar_dot. Qed.

Lemma leads_iso g m D : is_isometry g -> leads m D -> leads m (g @: D).
Proof.
move=> iso; elim: m D => [D|m IH _ [E [u [/IH ? /(iso_top iso) ? ->]]]]; first exact: member_iso.
by exists (g @: E), (g u); rewrite iso_kernel.
Qed.

Lemma leads_to_zero k m E : leads m E -> #|E| = (field_size f ^ k)%N -> leads (k + m) [set 0].
Proof.
have q1 := size_gt1 f.
elim: k m E => [|k IH] m E H size_E; have lin := leads_linear H.
  by have /eqP-> : [set 0] == E by rewrite eqEcard sub1set mem0 // size_E cards1.
have /subsetPn[x Ex] : ~~ (E \subset [set 0]).
  by apply/negP => /subset_leq_card; rewrite cards1 size_E; have := ltn_expl k.+1 q1; lia.
rewrite inE -weight_eq0 -lt0n => /card_gt0P[i]; rewrite inE -coordE => xi.
have some : is_coordinate E (unit_at i).
  by rewrite /is_coordinate weight_unit // unit_dual //; apply/forall_inPn; exists x.
case: (arg_maxnP (print E) some) => u Hu best; rewrite addSnnS; apply: (IH _ (kernel E (dot^~ u))).
  by exists E, u.
case/andP: Hu => _ /dualPn[y Ey yu]; apply/eqP.
by rewrite -(eqn_pmul2l (ltnW q1)) -expnS -size_E (card_kernel lin (scalar_dot u) Ey yu).
Qed.

Lemma leads_step m D : leads m.+1 D -> exists (i : 'I_n) w,
  [/\ vanishes D i, coord w i = 1, leads m (extend D w) & is_top (extend D w) (unit_at i)].
Proof.
case=> E [u [H [/andP[/eqP/weight_one[i [a [a0 ->]]] out] best] ED]]; have lin := leads_linear H.
have zero x : (dot x (a *: unit_at i) == 0) = (coord x i == 0).
  by rewrite dotZr dot_unit // mulf_eq0 conjugate_eq0 (negbTE a0).
move: out; rewrite inE => /forall_inPn[x Ex]; rewrite zero => xi; pose w := (coord x i)^-1 *: x.
have wi : coord w i = 1 by rewrite coordZ mulVf.
exists i, w; have -> : extend D w = E.
  apply/setP => y; apply/extendP/idP => [[c [b [+ ->]]]|Ey].
    by rewrite ED => /setIdP[? _]; rewrite memD ?memZ.
  exists (y - coord y i *: w), (coord y i); rewrite subrK ED inE zero -scaleNr memD ?memZ //.
  by rewrite coordD coordZ wi mulr1 subrr eqxx.
split=> //; first by apply/forall_inP => c; rewrite ED inE zero => /andP[].
split=> [|v /best]; last by rewrite print_scale.
by rewrite /is_coordinate weight_unit // unit_dual //; apply/forall_inPn; exists x.
Qed.

Lemma sub_extend D w : {subset D <= extend D w}.
Proof. by move=> c Dc; apply/extendP; exists c, 0; rewrite scale0r addr0. Qed.

Lemma mem_extend D w : is_linear D -> w \in extend D w.
Proof. by move=> lin; apply/extendP; exists 0, 1; rewrite mem0 ?add0r ?scale1r. Qed.

Lemma leads_zeros m D : leads m D ->
  exists s, [/\ uniq s, size s = m & {in s, forall t, (t < n)%N && vanishes D t}].
Proof.
elim: m D => [|m IH] D H; first by exists [::].
have [i [w [Di wi /IH[s [u <- zero]] _]]] := leads_step H; exists (val i :: s); split=> //=.
  rewrite u andbT; apply/negP => /zero/andP[_ /vanishesP/(_ w (mem_extend w (leads_linear H)))].
  by rewrite wi; apply/eqP/oner_neq0.
move=> t /predU1P[->|/zero/andP[-> /vanishesP Ht]]; first by rewrite ltn_ord.
by apply/vanishesP => c /(sub_extend w)/Ht.
Qed.
End Chains.

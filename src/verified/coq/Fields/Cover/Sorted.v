(* The columns by which a node goes on along a chain. Its symmetries keep them, and the one with the
   least number is sorted (Lemma F14). *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Hyperplanes Characters Entries Chains.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Sorted.
Variables (f : field) (F : gf f) (n : nat).
Local Notation word := 'rV[F]_n.
Implicit Types (x y u w : word) (g : word -> word) (s t : nat).

Variable is_member : {set word} -> Prop.
Hypothesis member_linear : forall C, is_member C -> is_linear C.
Hypothesis member_iso : forall g C, is_isometry g -> is_member C -> is_member (g @: C).

(* The node D has its rows at the positions from r to e - 1, and a child has its own at e. *)
Variables (D : {set word}) (r e m : nat).
Hypotheses (lin : is_linear D) (re : (r <= e)%N) (length : (e + m.+1)%N = n).
Hypothesis ends : {in D, forall c, ends_at e c}.
Hypothesis systematic :
  forall t, (r <= t < e)%N -> exists2 x, ends_at r x & x + unit_at t \in D.

Let en : (e < n)%N. Proof. lia. Qed.

Definition grows w u := leads is_member m (extend D w) /\ is_top (extend D w) u.
Definition goes_on y := coord y e = 0 /\ grows (y + unit_at e) (unit_at e).

Lemma grows_iso g w u :
  is_isometry g -> {in D, forall c, g c \in D} -> grows (g w) (g u) <-> grows w u.
Proof.
have forth h x v : is_isometry h -> h @: D = D -> grows x v -> grows (h x) (h v).
  by move=> iso E [H top]; rewrite /grows -E -iso_extend //; split;
    [apply: leads_iso | apply: iso_top].
move=> iso /(iso_fixes iso) E; split; last exact: forth.
move/(forth _ _ _ (iso_inverse iso)); rewrite !invF_f; apply.
by rewrite -{1}E -imset_comp (eq_imset _ (invF_f _)) imset_id.
Qed.

Lemma goes_on_monomial source scalar y :
  is_monomial n source scalar -> source e = e -> scalar e = 1 ->
  {in D, forall c, monomial source scalar c \in D} ->
    goes_on (monomial source scalar y) <-> goes_on y.
Proof.
move=> mono se ae fixes; have iso := monomial_isometry mono.
have E : monomial source scalar (unit_at e) = unit_at e :> word.
  apply: coordP => t tn; rewrite coord_row tn !coord_unit //.
  case: (t =P e) => [->|te]; first by rewrite se ae eqxx mul1r.
  by case: eqP; rewrite ?mulr0 // -{1}se => /mono.2-/(_ tn en).
by rewrite /goes_on coord_row en se ae mul1r -(grows_iso (y + _) _ iso fixes) isoD // E.
Qed.

Lemma goes_on_swap s t y : (s < n)%N -> (t < n)%N -> s != e -> t != e ->
  {in D, forall c, coord c s = coord c t} -> goes_on (swapped s t y) <-> goes_on y.
Proof.
move=> sn tn se te same; apply: goes_on_monomial => //; first exact: swap_monomial.
  by rewrite /transposed; repeat case: eqnP; lia.
by move=> c Dc; rewrite [monomial _ _ c]swapped_id ?same.
Qed.

Lemma goes_on_rescale x y :
  (forall t, coord x t = coord y t \/ [/\ coord x t != 0, coord y t != 0 & vanishes D t]) ->
  goes_on x -> goes_on y.
Proof.
move=> H Hx; pose a t := if coord x t == coord y t then 1 else coord y t / coord x t.
have -> : y = monomial id a x.
  apply: coordP => t tn; rewrite coord_row tn /a; case: eqP => [->|]; rewrite ?mul1r //.
  by case: (H t) => // -[? _ _] _; rewrite divfK.
apply/goes_on_monomial => //.
- split=> // t tn; rewrite /a; case: (_ =P coord y t); first by rewrite oner_eq0.
  by case: (H t) => // -[? ? _] _; rewrite mulf_neq0 ?invr_eq0.
- by rewrite /a; case: (H e) => [->|[]]; rewrite ?Hx.1 eqxx.
move=> c Dc; suff -> : monomial id a c = c by [].
apply: coordP => t tn; rewrite coord_row tn /a.
by case: (H t) => [->|[_ _ /vanishesP/(_ c Dc)->]]; rewrite ?eqxx ?mul1r ?mulr0.
Qed.

Lemma goes_on_scale a y : a != 0 -> goes_on y -> goes_on (a *: y).
Proof.
move=> a0 Hy; pose b t := if t == e then 1 else a.
have E x : coord x e = 0 -> monomial id b x = a *: x.
  move=> xe; apply: coordP => t tn; rewrite coord_row tn coordZ /b.
  by case: eqP => // ->; rewrite xe !mulr0.
rewrite -(E _ Hy.1); apply/goes_on_monomial; rewrite /b ?eqxx //.
  by split=> // t tn; case: ifP; rewrite ?oner_eq0.
by move=> c Dc; rewrite E ?memZ // (ends Dc).
Qed.

Lemma goes_on_shift c y : c \in D -> goes_on y -> goes_on (y + c).
Proof.
move=> Dc [ye H]; split; first by rewrite coordD ye (ends Dc) ?addr0.
rewrite /grows addrAC; move: (y + _) H => w; suff -> : extend D (w + c) = extend D w by [].
apply/setP => x; apply/extendP/extendP => -[b [a [Db ->]]].
  by exists (b + a *: c), a; rewrite memD ?memZ // scalerDr addrA addrAC.
by exists (b - a *: c), a; rewrite scalerDr addrACA addNr addr0 -scaleNr memD ?memZ.
Qed.

Definition is_normal y :=
  forall t, (forall s, (t < s)%N -> coord y s = 0) -> (digit (coord y t) <= 1)%N.

Record is_sorted y : Prop := IsSorted {
  sorted_ends : ends_at r y;
  sorted_normal : is_normal y;
  sorted_zero t : vanishes D t -> (digit (coord y t) <= 1)%N;
  sorted_twins t : (t.+1 < r)%N -> {in D, forall c, coord c t = coord c t.+1} ->
    (digit (coord y t.+1) <= digit (coord y t))%N }.

Lemma least_sorted y :
  goes_on y -> (forall x, goes_on x -> ~ (number x < number y)%N) -> is_sorted y.
Proof.
move=> Hy least.
have lowest x t : goes_on x -> (forall s, (t < s)%N -> coord x s = coord y s) ->
    (digit (coord y t) <= digit (coord x t))%N.
  by move=> /least H above; rewrite leqNgt; apply/negP => /(number_lt)/(_ above).
have twins s t : (s < t < n)%N -> s != e -> t != e -> {in D, forall c, coord c s = coord c t} ->
    (digit (coord y t) <= digit (coord y s))%N.
  move=> /andP[st tn] se te same; have sn := ltn_trans st tn.
  have := lowest _ t ((goes_on_swap y sn tn se te same).2 Hy).
  rewrite coord_swapped // {1}/transposed eqnE gtn_eqF // eqxx; apply=> i ti.
  by rewrite coord_swapped // /transposed; congr coord; repeat case: eqnP; lia.
split=> [t rt|t above|t zero|t tr]; last by apply: twins; lia.
- case: (ltnP t n) => [tn|/coord_out//]; case: (ltngtP t e) => [te|et|->]; last exact: Hy.1.
    have [|x x0 Dx] := @systematic t; first by rewrite rt.
    have := lowest _ t (goes_on_shift (memZ (- coord y t) lin Dx) Hy).
    rewrite !(coordD, coordZ) coord_unit // eqxx x0 // add0r mulr1 subrr digit0 // leqn0.
    rewrite digit_eq0 // => H; apply/eqP/H => s ts.
    by rewrite !(coordD, coordZ) coord_unit // gtn_eqF // x0 ?addr0 ?mulr0 ?addr0 //; lia.
  (* The child has m zero coordinates, so if t is not one of them, one lies below r. *)
  apply/eqP/contraT => yt; have [zs [u size_zs zero]] := leads_zeros member_linear Hy.2.1.
  have own s : s \in zs -> coord y s + (s == e)%:R = 0.
    by case/zero/andP => _ /vanishesP/(_ _ (mem_extend _ lin)); rewrite coordD coord_unit.
  have node s : s \in zs -> {in D, forall c, coord c s = 0}.
    by case/zero/andP => _ /vanishesP H c Dc; apply/H/sub_extend.
  have : (size (t :: zs) <= size (iota e.+1 m))%N; last by rewrite size_iota /= size_zs ltnn.
  apply: uniq_leq_size => [|s].
    by rewrite /= u andbT; apply: contra yt => /own; rewrite gtn_eqF // addr0 => ->.
  rewrite mem_iota addSnnS length => /predU1P[->|Hs]; first by rewrite et.
  have /andP[sn _] := zero s Hs; rewrite sn andbT; have := own s Hs.
  case: (ltngtP e s) => // [se|<-]; last by rewrite Hy.1 add0r => /eqP; rewrite oner_eq0.
  rewrite addr0 => ys; case/negP: yt; rewrite -digit_eq0 // -leqn0 -(digit0 F) -ys.
  by apply: twins => [|||c Dc]; rewrite ?(node s) ?(ends Dc) //; lia.
- case: (eqVneq (coord y t) 0) => [->|yt]; first by rewrite digit0.
  have := lowest _ t (goes_on_scale (invr_neq0 yt) Hy); rewrite coordZ mulVf // digit1 //.
  by apply=> s ts; rewrite coordZ (above s) ?mulr0.
case: (eqVneq (coord y t) 0) => [->|yt]; first by rewrite digit0.
have tn : (t < n)%N by case: ltnP yt => // /coord_out->; rewrite eqxx.
pose x : word := row_of n (fun s => if s == t then 1 else coord y s).
have xs s : coord x s = if s == t then 1 else coord y s.
  by rewrite coord_row; case: ltnP => // ns; rewrite coord_out // gtn_eqF //; lia.
have := lowest x t; rewrite xs eqxx digit1 //; apply=> [|s ts]; last by rewrite xs gtn_eqF.
apply: goes_on_rescale Hy => s; rewrite xs; case: (s =P t) => [->|]; last by left.
by right; rewrite oner_eq0.
Qed.

Theorem sorted_suffice : (forall y, is_sorted y -> ~ goes_on y) -> ~ leads is_member m.+1 D.
Proof.
move=> none /(leads_step member_linear)[i [w [/vanishesP Di wi H top]]].
have stuck y : ~ goes_on y.
  have [b] := ubnP (number y); elim: b y => // b IH y yb Hy; apply: (none y _ Hy).
  by apply: least_sorted => // x Hx xy; apply: IH Hx; apply: leq_trans xy _.
have iso := monomial_isometry (swap_monomial F (ltn_ord i) en).
apply: (stuck (swapped i e w - unit_at e)); split.
  rewrite coordD coordN coord_swapped // coord_unit // /transposed eqnE eqxx.
  by case: eqP => [->|]; rewrite wi subrr.
rewrite subrK; have -> : unit_at e = swapped i e (unit_at i) :> word.
  apply: coordP => t _; rewrite coord_swapped // !coord_unit // /transposed.
  by congr (nat_of_bool _)%:R; repeat case: eqnP; lia.
by apply/(grows_iso _ _ iso) => // c Dc; rewrite [monomial _ _ c]swapped_id // Di // (ends Dc).
Qed.
End Sorted.

(* When a member of one family gives a member of another, and what the premises of a step say about
   families. The lemma numbers refer to docs/specification/fields.md. *)
From Coq Require List.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Neighbours Simplices.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition top_hull g := if most_hull g is Some most then minn most (fk g) else fk g.
Definition of_hull n k d h := Family n k d h (Some h) 1.

(* Whether a member of [other] can be turned into one of g (Lemma F4). *)
Definition is_reached g other :=
  let: Family n k d least _ e := g in
  let most := top_hull g in
  let spare := fk other - k + (fd other - d) in
  [&& 0 < k <= fk other, 0 < d <= fd other, least <= least_hull other, least <= most &
    if 1 < e then [&& eqn (fn other) n, eqn (fk other) k, top_hull other <= most
      & e <= dual_distance other]
    else (fn other <= n + spare) && (eqn least 0 && eqn most k ||
      (fn other + least <= n + least_hull other) && (fn other + top_hull other <= n + most + 2 * spare))].

Definition tightest f g :=
  let: Family n k d least _ e := g in
  let p := characteristic f in
  Family n k (if eqn least k
    then (d + p.-1) %/ p * p else d) least (Some (minn (top_hull g) (n - k))) e.

Definition is_refuted f (empty : seq family) g :=
  let t := tightest f g in
  (0 < fk g) && (~~ [&& fk t <= fn t, fk t + fd t <= fn t + 1 & least_hull t <= top_hull t]
                 || has (is_reached^~ t) empty).

Definition is_attained (inhabited : seq family) g :=
  [&& eqn (fd g) 1, fk g <= fn g, eqn (least_hull g) 0 & dual_distance g <= 1]
  || has (is_reached g) inhabited.

Definition said_inhabited (s : Larger.claim) :=
  match s with
  | Cell t n k lower _ => if (0 < k) && (0 < lower) then Some (family_of t n k lower) else None
  | HasCode n k d h _ => Some (of_hull n k d h)
  | HasMember g => Some g
  | _ => None
  end.

(* A class is read at its least length from m on. Its upper bound holds before its first length too. *)
Definition said_empty f m (s : Larger.claim) :=
  match s with
  | Cell t n k _ upper => if 0 < k then Some (family_of t n k upper.+1) else None
  | EveryLength n k _ upper =>
      let m := if m < k then k else m in
      let ahead := (m - n + (period f k).-1) %/ period f k in
      let back := (n - m) %/ period f k in
      if [&& 0 < k, back * period f k <= n & back * slope f k <= upper] then
        Some (of_hull (n + ahead * period f k - back * period f k) k
                      (upper + ahead * slope f k - back * slope f k).+1 0)
      else None
  | NoMember g => Some g
  | _ => None
  end.

Lemma has_member_In T (P : pred T) s : has P s -> exists2 x, List.In x s & P x.
Proof. by elim: s => //= y s IH /orP[|/IH[x]]; [exists y | exists x]; auto. Qed.

Section Sound.
Variables (f : field) (F : gf f).
Local Notation occurs := (occurs F).

Lemma meetsP g (C : {set 'rV[F]_(fn g)}) :
  reflect [/\ is_code C (fk g) (fd g), least_hull g <= dimension (hull C) <= top_hull g
            & distance_at_least (dual C) (dual_distance g)] (meets g C).
Proof.
apply: (iffP and3P) => -[/[dup] HC /codeP[_ dim _] range far]; split=> //;
  move: range (dimension_sub (hull_sub C)); rewrite dim /top_hull;
  by move: (dimension _); case: most_hull => /=; lia.
Qed.

Lemma occurs_code g : occurs g ->
  exists2 h, least_hull g <= h <= top_hull g & has_code F (fn g) (fk g) (fd g) h.
Proof. by case=> C /meetsP[HC range _]; exists (dimension (hull C)) => //; exists C. Qed.

Lemma code_occurs g h : dual_distance g <= 1 -> least_hull g <= h <= odflt (fk g) (most_hull g) ->
  has_code F (fn g) (fk g) (fd g) h -> occurs g.
Proof. by move=> e1 range [C HC E]; exists C; rewrite /meets HC E range distance_le1. Qed.

Lemma occurs_of_hull n k d h : occurs (of_hull n k d h) <-> has_code F n k d h.
Proof.
split; last by apply: (@code_occurs (of_hull n k d h)); rewrite /= ?leqnn.
by case/occurs_code => x; rewrite /top_hull /= => range; have -> : x = h by lia.
Qed.

Lemma occurs_linear g : occurs g -> has_linear F (fn g) (fk g) (fd g).
Proof. by case/occurs_code => h; exists h. Qed.

Lemma top_hull_le g : top_hull g <= fk g /\ top_hull g <= odflt (fk g) (most_hull g).
Proof. by rewrite /top_hull; case: most_hull => //= m; rewrite geq_minl geq_minr. Qed.

Lemma is_reached_sound g other : is_reached g other -> occurs other -> occurs g.
Proof.
have [] := top_hull_le g; case: g => n k d least most e; set g := Family _ _ _ _ _ _.
rewrite /is_reached -/g [fk g]/= => mk mm; case/and5P => kk dd low range; case: (ltnP 1 e) => [_|e1].
  case: other kk dd low => N K D l u E _ /andP[_ dd] low /and4P[/eqnP En /eqnP Ek high ee] [C].
  simpl in En, Ek; subst N K; case/meetsP => /and3P[lin dim far] /andP[above below] dual; exists C.
  apply/meetsP; rewrite /is_code lin dim (distance_le dd) ?(distance_le ee) //.
  by rewrite (leq_trans low above) (leq_trans below high).
case/andP => short /orP[/andP[/eqnP free /eqnP all] /occurs_linear|/andP[lowered repeated]].
  case/(@linear_absorbs _ _ n k d) => // [|h H]; first by rewrite -addnA.
  by apply: (@code_occurs g h) => //; rewrite [least_hull g]free (leq_trans _ mm) // all;
    case: (code_room H).
case/occurs_code => h /andP[above below]; case/andP: kk => _ /subnK {1}<-;
  case/andP: dd => d0 /subnK {1}<-.
case/(@hull_absorbs _ _ n k d least (top_hull g)); rewrite ?range ?(leq_trans low) //.
- by rewrite (leq_trans lowered) ?leq_add2l.
- by rewrite (leq_trans _ repeated) ?leq_add2l.
by move=> x /andP[lx xm]; apply: (@code_occurs g); rewrite // lx (leq_trans xm).
Qed.

Lemma tightest_occurs g : occurs g -> occurs (tightest f g).
Proof.
case: g => n k d least most e [C /meetsP[/codeP[lin dim far] /andP[low high] dual]]; exists C.
simpl in dim, far, low; rewrite /meets /= low dual leq_min high andbT /=; apply/andP; split;
  last first.
  by move: (hull_room lin); rewrite dim; move: (dimension _) => /=; clear; lia.
apply/codeP; split=> // x Cx /(far x Cx); case: eqnP => // full.
rewrite -(dimension_eq (hull_linear lin) lin (hull_sub C)) ?dim -?full // in Cx.
by move: (weight x) (hull_weight Cx); clear; case: f => /=; lia.
Qed.

Theorem is_refuted_sound empty : (forall g, List.In g empty -> ~ occurs g) ->
  forall g, is_refuted f empty g -> ~ occurs g.
Proof.
move=> none g /andP[k0 H] /tightest_occurs; have {k0} : 0 < fk (tightest f g) by case: g k0 {H}.
move: (tightest f g) H => t + k0 Ht;
  case/orP => [|/has_member_In[e /none no /is_reached_sound/(_ Ht)//]].
have [h /andP[low high] /code_room[_ room]] := occurs_code Ht.
by rewrite (singleton k0 (occurs_linear Ht)) (leq_trans low high) (leq_trans (leq_addr _ _) room).
Qed.

Theorem is_attained_sound inhabited : (forall g, List.In g inhabited -> occurs g) ->
  forall g, is_attained inhabited g -> occurs g.
Proof.
move=> some g /orP[/and4P[/eqnP d1 kn /eqnP free e1]|/has_member_In[e /some He /is_reached_sound]];
  last exact.
apply: (@code_occurs g 0); rewrite ?free // d1; apply: padded kn _ => //; exists setT.
  by rewrite /is_code linearT dimensionT eqxx distance_le1.
by rewrite /hull setTI dualT dimension0.
Qed.

Lemma optimumP t n k d : 0 < k -> 0 < d ->
  reflect (occurs (family_of t n k d)) (d <= optimum F t n k).
Proof.
move=> k0 d0; apply: (iffP idP) => [|H]; last first.
  have dn : d < n.+1 by have /= := singleton (k0 : 0 < fk (family_of t n k d)) (occurs_linear H); lia.
  by apply: (@leq_bigmax_cond _ _ (@nat_of_ord _) (Ordinal dn)); apply/existsP.
rewrite /optimum; elim/big_ind: _ => [|a b|e /existsP[C /and3P[/and3P[lin dim far] range dual]] de].
- by rewrite leqNgt d0.
- by rewrite leq_max => Ha Hb /orP[].
by exists C; apply/and3P; split=> //; apply/and3P; split=> //; apply: distance_le far.
Qed.

Lemma lcd_optimumP n k d : 0 < k -> 0 < d -> reflect (has_code F n k d 0) (d <= optimum F OfLcd n k).
Proof. by move=> k0 d0; apply: (equivP (optimumP OfLcd n k0 d0) (occurs_of_hull n k d 0)). Qed.

Lemma class_holds n k lower upper : Larger.holds F (EveryLength n k lower upper) <-> forall j,
  lower + j * slope f k <= optimum F OfLcd (n + j * period f k) k <= upper + j * slope f k.
Proof.
have E j : (if k < 2 then pdiv (field_size f) * j else j) = j * neutral_copies f k.
  by rewrite mulnC /neutral_copies; case: ifP; rewrite ?muln1 //; case: (f).
by rewrite /= card_gf; split=> H j; move: (H j); rewrite E -!mulnA.
Qed.

Lemma said_inhabited_sound s g : Larger.holds F s -> said_inhabited s = Some g -> occurs g.
Proof.
case: s => //= [t n k l u /andP[low _]|n k d h exact [C [HC E _]] [<-]|e H [<-]] //.
  by case: ifP => // /andP[k0 l0] [<-]; apply/optimumP.
by apply/occurs_of_hull; exists C.
Qed.

Lemma said_empty_sound m s g : Larger.holds F s -> said_empty f m s = Some g -> ~ occurs g.
Proof.
case: s => // [t n k l u /andP[_ high]|n k l u /class_holds H|e none [<-] [C]] /=; last exact/negP.
  by case: ifP => // k0 [<-] /(optimumP _ _ k0 (ltn0Sn _)); rewrite ltnNge high.
move: (_ %/ period f k) (_ %/ period f k) => ahead back; case: ifP => // /and3P[k0 long far] [<-].
move/occurs_of_hull/(add_periods back (ltn0Sn _));
  rewrite addSn !subnK ?(leq_trans _ (leq_addr _ _)) //.
by move/(lcd_optimumP _ k0 (ltn0Sn _)); rewrite ltnNge; case/andP: (H ahead) => _ ->.
Qed.
End Sound.

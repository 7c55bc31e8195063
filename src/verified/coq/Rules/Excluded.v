(* When the emptiness of some families implies that of another: "Excluded families" of
   docs/specification/format.md. The lemma numbers refer to docs/specification/lemmas.md. *)
From Coq Require List.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Subcode Restrict Shorten Extend Optimum.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The same codes under the tightest description, or None if there is plainly none. *)
Definition tightened f :=
  let: Family n k d p hull := f in
  let h := max_hull f in
  if p is Even then
    if odd (k - h) <= h then Some (Family n k (d + odd d) Even (Some (h - odd (k - h)))) else None
  else Some (if eqn h 0 && odd k then Family n k d NonEven hull else f).

Definition allows (p q : parity) :=
  match p, q with Any, _ | Even, Even | NonEven, NonEven => true | _, _ => false end.

(* Whether a member of f can be turned into one of g. No statement gives a g of dimension or
   distance 0. *)
Definition absorbs g f :=
  let: Family n k d p hull := g in
  let fits := (d <= fd f) && allows p (fparity f) in
  let punctures_to d := fn f + k + d <= n + fk f + fd f in
  [&& 0 < k <= fk f, 0 < d &
    match hull, p with
    | Some h, _ =>
        [&& fits, fn f <= n, max_hull f <= h & eqn (fk f) k || eqn (max_hull f) 0 && allows p Any]
    | None, Any => fits && punctures_to d
    | None, Even => (d + odd d <= fd f + 1) && punctures_to (d + odd d)
    | None, NonEven => fits && punctures_to (fd f)
    end].

Definition excluded (known : seq family) (f : family) :=
  (0 < fk f) &&
  if tightened f is Some t then (fn t + 1 < fk t + fd t) || has (absorbs^~ t) known else true.

Lemma member_max_hull f C : member f C -> dimension (hull C) <= max_hull f.
Proof.
case: f C => n k d p h /= C /memberP[/dimension_hull_le le <- _ _].
by rewrite /max_hull; case: h => //= h; rewrite leq_min le andbT.
Qed.

(* Lemma 2. *)
Lemma tightened_member f : has_member f ->
  exists t, [/\ tightened f = Some t, fk t = fk f & has_member t].
Proof.
case=> C HC; have := member_max_hull HC; have : max_hull f <= fk f.
  by rewrite /max_hull; case: fhull => // h; apply: geq_minr.
rewrite /tightened; move: (max_hull f) => m; case: f C HC => n k d p h /= C HC mk le.
have /memberP[lin dim far par small] := HC.
have parity : is_even C -> odd (k - m) + dimension (hull C) <= m.
  move/(even_hull lin); rewrite dim oddB // => <-.
  by case: ltngtP le => // [lt|->] _; rewrite ?addbb // (leq_trans _ lt) // -add1n leq_add2r leq_b1.
have other : has_member (if eqn m 0 && odd k then Family n k d NonEven h else Family n k d p h).
  case: ifP => [/andP[/eqnP m0 oddk]|_]; exists C => //; apply/memberP; split=> //.
  by apply/negP => /parity; rewrite m0 subn0 oddk.
case: p {HC} par other => par other; [| clear other |];
  try by case: ifP other => _ other; eexists; split; first reflexivity.
have fit := parity par; rewrite (leq_trans (leq_addr _ _) fit); eexists; split=> //.
exists C; apply/memberP; split=> //=; last by move: (odd _) fit => b; lia.
apply/distanceP => x Cx /(distanceP _ _ far x Cx); have := forall_inP par x Cx.
by clear; move: (weight x) => w; lia.
Qed.

Lemma allowsP p q : allows p q -> p = Any \/ p = q.
Proof. by case: p; case: q; auto. Qed.

Lemma absorbs_hull n k d p h f :
  absorbs (Family n k d p (Some h)) f -> has_member f -> has_member (Family n k d p (Some h)).
Proof.
case/and3P => kk _ /and4P[/andP[dd /allowsP pp] nn hh sub] [C HC]; apply: pad nn _.
have H : has_member (Family (fn f) (fk f) (fd f) (fparity f) (Some (max_hull f))).
  by exists C; have := member_max_hull HC; case/and3P: HC => *; apply/and3P.
case/orP: sub => [/eqnP <-|/andP[/eqnP lcd any]].
  by apply: member_relax H => // x _ /leq_trans; apply.
have /(lcd_subcode kk) : has_member (lcd_family (fn f) (fk f) (fd f)).
  by rewrite lcd in H; apply: member_relax H => //; left.
by case: p any {pp} => // _; apply: member_relax => // [|x _ /leq_trans]; [left | apply].
Qed.

(* Lemma 5. *)
Lemma absorbs_linear n k d p f :
  absorbs (Family n k d p None) f -> has_member f -> has_member (Family n k d p None).
Proof.
case: f => n' k' d' p' h' /and3P[/= kk d0 fits] H; have /andP[k0 le] := kk.
have /= short := singleton_bound (leq_trans k0 le : 0 < fk (Family n' k' d' p' h')) H.
have punctured e : 0 < e <= d' -> n' + k + e <= n + k' + d' -> has_member (linear_family n k e).
  move=> ee long; apply: pad (puncture k0 ee (shorten_to kk (member_any H))).
  by clear -long short ee le; lia.
case: p fits => [/andP[/andP[dd _]]|/andP[dd long]|/andP[/andP[dd pp] long]].
- by apply: punctured; rewrite d0.
- have [e [e0 de E]] : exists e, [/\ 0 < e, odd e & d + odd d = e + 1].
    by exists (d + odd d - 1); clear -d0; split; lia.
  rewrite E in dd long; have ee : 0 < e <= d' by rewrite e0 -(leq_add2r 1).
  have /extend := puncture k0 ee (shorten_to kk (member_any H)); rewrite de /= -E.
  by move/(member_closer (leq_addr _ _)); apply: pad; clear -long short ee le k0; lia.
apply: pad (shorten_to kk (member_relax dd (allowsP (pp : allows NonEven p')) _ H)) => //.
by clear -long; lia.
Qed.

Lemma absorbs_sound g f : absorbs g f -> has_member f -> has_member g.
Proof. by case: g => n k d p [h|]; [apply: absorbs_hull | apply: absorbs_linear]. Qed.

Lemma has_In T (P : pred T) s : has P s -> exists2 x, List.In x s & P x.
Proof. by elim: s => //= y s IH /orP[|/IH[x]]; [exists y | exists x]; auto. Qed.

Theorem excluded_sound known :
  (forall g, List.In g known -> empty g) -> forall f, excluded known f -> empty f.
Proof.
move=> none f /andP[k0 H]; apply/emptyP => /tightened_member[t [E kt Ht]]; rewrite E -kt in k0 H.
case/orP: H => [|/has_In[g /none/emptyP Hg /absorbs_sound/(_ Ht)]] //.
by rewrite ltnNge singleton_bound.
Qed.

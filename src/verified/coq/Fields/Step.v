(* One step over GF(3) or GF(4): the rules witness, bounds, reduce and periodic, and the choice of
   a rule. *)
From Coq Require List.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Spans FewRows Types Simplices Implication Constructions Counting.
From Lcd Require Import Twisted Monomial.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma pmap_In S T (f : S -> option T) s y :
  List.In y (pmap f s) -> exists2 x, List.In x s & f x = Some y.
Proof.
elim: s => //= x s IH; case E: (f x) => [z|] /=; last by case/IH => w; exists w; auto.
by case=> [<-|/IH[w]]; [exists x | exists w]; auto.
Qed.

Section Step.
Variable f : field.
Local Notation q := (field_size f).

Definition of_digits n (row : seq nat) :=
  foldr (fun '(i, a) => plus (times a (unit_vector f n i))) (zero_vector f n) (zip (iota 0 n) row).

Definition generates_member g (rows : seq (packed f (fn g))) :=
  [&& eqn (size rows) (fk g), eqn (rank_of rows) (fk g),
      let h := size (hull_rows rows) in least_hull g <= h <= top_hull g,
      has_distance (fd g) rows
        & (dual_distance g <= 1) || has_distance (dual_distance g) (dual_rows rows)].
Arguments generates_member : clear implicits.

(* If g has a member, so has one of these (Lemma F5). *)
Definition by_trace g n k d trace :=
  if most_hull g is Some 0 then
    if [&& eqn (least_hull g) 0, 0 < fk g & 0 < d] then
      of_hull n k d 0 :: if eqn (trace %% characteristic f) 0 then [:: of_hull n k d 1] else [::]
    else [:: g]
  else [:: g].

Definition images (r : rule) g :=
  let: Family n k d least _ e := g in
  match r with
  | Reduce Direct => Some [:: g]
  | Reduce Shorten => Some (by_trace g n.-1 k.-1 d k)
  | Reduce Puncture => Some (by_trace g n.-1 k d.-1 (n - k))
  | Hulls =>
      let count := (top_hull g).+1 - least in
      Some (if count <= 64 then [seq Family n k d h (Some h) e | h <- iota least count] else [:: g])
  | _ => None
  end.

(* The first family above a class from which on every point is a column (Lemma F9). *)
Definition decisive_periods n k d :=
  let gain := q * slope f k - q.-1 * period f k in (q.-1 * n - q * d + gain.-1) %/ gain.

Definition check_larger (premises : seq Larger.claim) (claim : Larger.claim) (r : rule) :=
  let is_some := is_attained (pmap said_inhabited premises) in
  let is_none m := is_refuted f (pmap (said_empty f m) premises) in
  match claim, r with
  | HasCode n k d h exact, Digits rows =>
      let rows := map (of_digits n) rows in
      generates_member (of_hull n k d h) rows &&
      (~~ exact || (0 < d) && has (fun r => eqn (packed_weight r) d) rows)
  | HasCode n k d h false, Build b c =>
      if constructed f b c premises is Some (n', k', d', h')
      then [&& eqn n' n, eqn k' k, eqn d' d & eqn h' h] else false
  | HasMember g, Digits rows => generates_member g (map (of_digits (fn g)) rows)
  | HasMember g, Bounds => is_some g
  | Cell t n k lower upper, Bounds =>
      [&& 0 < k, eqn lower 0 || is_some (family_of t n k lower)
        & is_none n (family_of t n k upper.+1)]
  | EveryLength n k lower upper, Periodic =>
      let j := decisive_periods n k upper.+1 in
      let long := n + j * period f k in
      let far := upper.+1 + j * slope f k in
      [&& 0 < k, 0 < lower, is_some (of_hull n k lower 0), q.-1 * long <= q * far
        & is_none long (of_hull long k far 0)]
  | NoMember g, Count b => breaks_bound f b (fn g) (fk g) (fd g)
  | NoMember g, Signs trees => check_twisted f (is_none (fn g)) g trees
  | NoMember g, Cover t => check_monomial f g t
  | NoMember g, _ => oapp (all (is_none (fn g))) false (images r g)
  | _, _ => false
  end.

Variable F : gf f.
Local Notation occurs := (occurs F).

Lemma generates_member_sound g rows : generates_member g rows -> meets g (span_of F rows).
Proof.
case/and5P => /eqnP size /eqnP; rewrite (rank_ofE F) => dim /= range /(has_distance_sound F) far dual.
apply/meetsP; rewrite /is_code span_of_linear dim eqxx -size_hull_rows ?dim //; split=> //.
by case/orP: dual => [/distance_le1|/(has_distance_sound F)]; rewrite ?span_dual_rows.
Qed.

Lemma by_trace_sound (P : pred family) g n k d trace : occurs g ->
  (0 < fk g -> 0 < d -> has_code F (fn g) (fk g) (fd g) 0 ->
   exists2 h, h <= (characteristic f %| trace) & has_code F n k d h) ->
  all P (by_trace g n k d trace) -> exists2 e, P e & occurs e.
Proof.
move=> Hg step; have same : all P [:: g] -> exists2 e, P e & occurs e by case/andP; exists g.
have [h /andP[_]] := occurs_code Hg; rewrite /by_trace /top_hull; case: most_hull => [[|m]|] //.
rewrite min0n leqn0 => /eqP-> lcd; case: ifP => // /and3P[_ k0 d0] /andP[P0].
have [[|[|x]] + /occurs_of_hull H] := step k0 d0 lcd; first by exists (of_hull n k d 0).
  by rewrite lt0b /dvdn eqnE => -> /andP[P1 _]; exists (of_hull n k d 1).
by case: (_ %| _).
Qed.

Lemma images_sound (P : pred family) r g : oapp (all P) false (images r g) -> occurs g ->
  exists2 e, P e & occurs e.
Proof.
move=> + Hg; have same : all P [:: g] -> exists2 e, P e & occurs e by case/andP; exists g.
case: g Hg same => n k d least most e Hg same; case: r => // [[] //|].
- by apply: by_trace_sound Hg _ => /= k0 d0 [C HC lcd]; apply: shorten_lcd lcd HC k0.
- apply: by_trace_sound Hg _ => /= k0 d0 /[dup] /code_room[_ room] [C HC lcd].
  by apply: puncture_lcd lcd _ _; rewrite ?prednK //; lia.
rewrite /images; case: ifP => // _; case: Hg => C /meetsP[HC range dual] /=; rewrite all_map.
move/allP/(_ (dimension (hull C))); rewrite mem_iota => H; eexists.
  by apply: H; move: (dimension _) (top_hull _) range => /=; clear; lia.
by exists C; rewrite /meets /= leqnn; apply/and3P.
Qed.

Theorem check_larger_sound premises claim r : (forall s, List.In s premises -> Larger.holds F s) ->
  check_larger premises claim r -> Larger.holds F claim.
Proof.
move=> given; rewrite /check_larger.
have some g : is_attained (pmap said_inhabited premises) g -> occurs g.
  by apply: is_attained_sound g => g H; have [s /given] := pmap_In H; apply: said_inhabited_sound.
have none m g : is_refuted f (pmap (said_empty f m) premises) g -> ~ occurs g.
  by apply: is_refuted_sound g => g H; have [s /given] := pmap_In H; apply: said_empty_sound.
have empty g : ~ occurs g -> Larger.holds F (NoMember g) by move=> no C; apply/negP => HC;
  apply: no; exists C.
case: claim => [t n k lower upper|n k lower upper|n k d h exact|g|g].
- case: r => // /and3P[k0 low /none/(optimumP _ _ _ k0 (ltn0Sn _))] /=; rewrite -leqNgt andbC => ->.
  by case: lower low => // lower /some/(optimumP _ _ _ k0 (ltn0Sn _)).
- case: r => //; move: (decisive_periods _ _ _) =>
  c /and5P[k0 l0 /some/occurs_of_hull low good /none no].
  apply/class_holds => j; apply/andP; split.
    by apply/(lcd_optimumP _ _ k0 (ltn_addr _ l0)); apply: add_periods.
  rewrite leqNgt; apply/negP => /(lcd_optimumP _ _ k0 (ltn0Sn _))/(add_periods c (ltn0Sn _)).
  rewrite -addSn addnAC [_ + c * slope f k]addnAC => H; apply/no/occurs_of_hull.
  exact: remove_periods H.
- case: r; try by case: exact.
    case: exact => // b c; case E: constructed => [[[[n' k'] d'] h']|] //.
    case/and4P => /eqnP<- /eqnP<- /eqnP<- /eqnP<-.
    by have [C HC dim] := constructed_sound given E; exists C.
  move=> digits; suff goal : forall rows :
    seq (packed f n), generates_member (of_hull n k d h) rows &&
      (~~ exact || (0 < d) && has (fun r => eqn (packed_weight r) d) rows) ->
      Larger.holds F (HasCode n k d h exact) by case: (exact) goal => /(_ (map (of_digits n) digits)).
  move=> rows /andP[/generates_member_sound/and3P[HC range _] light]; exists (span_of F rows).
  split=> // [|E]; first by apply/eqP; rewrite eqn_leq andbC.
  move: light; rewrite E => /andP[d0]; apply: contraL => /distanceP far; rewrite -all_predC.
  apply: sub_all (span_rows F rows) => row /far; rewrite /= -weight_gt0 (packed_weightE F) eqnE.
  by move: (weight _); clear -d0; lia.
- by case: r => // [/some|rows /generates_member_sound HC] //; eexists; apply: HC.
have reduced r' : oapp (all (is_refuted f (pmap (said_empty f (fn g)) premises))) false (images r' g) ->
    Larger.holds F (NoMember g).
  by move/images_sound => H; apply: empty => /H[e /none].
case: r => [? ?||?|?|?|t|b|? ?|||? ? ?|? ?|? ? ?|||?|trees]; try exact: reduced.
- exact: check_monomial_sound.
- by move=> broken; apply: empty => /occurs_linear/(breaks_bound_sound b)/negP.
by apply: check_twisted_sound => e /none/empty.
Qed.
End Step.

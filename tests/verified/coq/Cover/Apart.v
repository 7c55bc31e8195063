(* The search of a leaf, for columns of which any two have a sum above a given step. Gluing spends
   its time here, so the filters are written out and take the smallest sets of columns first. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits Search.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Apart.
Variables (weights : table nat) (d step : nat) (fails : seq nat -> bool).

Definition too_close near x y := let s := xor x y in (get weights s <= near) || (s <= step).

Fixpoint keep_apart near x list :=
  if list is y :: list' then
    if too_close near x y then keep_apart near x list' else y :: keep_apart near x list'
  else [::].

Fixpoint keep_far least shift list :=
  if list is y :: list' then
    if least <= get weights (xor y shift) then y :: keep_far least shift list'
    else keep_far least shift list'
  else [::].

Fixpoint keep_fitting (sums : seq (nat * nat)) list :=
  if (sums, list) is ((shift, least) :: sums', _ :: _)
  then keep_fitting sums' (keep_far least shift list) else list.

(* As [refute], but [sums] leaves out the empty set. *)
Fixpoint refute_apart missing sums chosen x candidates :=
  if missing is missing'.+1 then
    let near := d - 3 in
    let new := with_column x sums in
    let rest := keep_fitting new (keep_apart near x candidates) in
    let: (front, back) := aside (fun x y => too_close near x y) missing' rest [::] in
    if front is [::] then true else
    let sums' := sums ++ (x, d - 2) :: new in
    each_first (refute_apart missing' sums' (x :: chosen)) front (front ++ back)
  else fails (x :: chosen).

Lemma keep_apartE near x list : keep_apart near x list = [seq y <- list | ~~ too_close near x y].
Proof. by elim: list => //= y list ->; case: too_close. Qed.

Lemma keep_fittingE sums list : keep_fitting sums list = filter (fits weights sums) list.
Proof.
have far least shift l : keep_far least shift l = [seq y <- l | least <= get weights (xor y shift)].
  by elim: l => //= y l ->.
elim: sums list => [|[shift least] sums IH] list; first by rewrite filter_predT.
have -> : keep_fitting ((shift, least) :: sums) list =
          keep_fitting sums (keep_far least shift list).
  by case: list => //=; rewrite IH.
by rewrite IH far -filter_predI; apply: eq_filter => y; apply: andbC.
Qed.

Lemma too_closeC near : symmetric (too_close near).
Proof. by move=> x y; rewrite /too_close xorC. Qed.

Lemma too_closexx near : reflexive (too_close near).
Proof. by move=> x; rewrite /too_close xorxx orbT. Qed.

Variable completes : seq nat -> Prop.
Hypothesis completes_perm : forall s t, perm_eq s t -> completes s -> completes t.
Hypothesis completes_far :
  forall y s t, completes (y :: s ++ t) -> d <= get weights (xsum (y :: s)) + (size s).+1.
Hypothesis completes_holds : forall s, completes s -> ~~ fails s.
Hypothesis completes_step : forall x y t, completes [:: x, y & t] -> step < xor x y.
Hypothesis d3 : 2 < d.

Lemma completes_apart chosen ys :
  completes (chosen ++ ys) -> pairwise (fun x y => ~~ too_close (d - 3) x y) ys.
Proof.
elim: ys chosen => //= x ys IH chosen full; rewrite (IH (rcons chosen x)) ?cat_rcons // andbT.
apply/allP => y /perm_to_rem/permP Ey; have H : completes [:: x, y & chosen ++ rem y ys].
  by apply: completes_perm full; apply/permP => a; rewrite /= !count_cat /= Ey /=; lia.
by have := completes_step H; have := @completes_far x [:: y] _ H; rewrite /too_close /= xor0; lia.
Qed.

Lemma refute_apart_sound ys sums chosen x candidates :
  sums_of d chosen sums -> {subset ys <= candidates} ->
  refute_apart (size ys) sums chosen x candidates -> ~ completes (x :: chosen ++ ys).
Proof.
move E: (size ys) => m; elim: m ys E sums chosen x candidates => [|m IH] ys E sums chosen x list.
  by move=> _ _ /= F /completes_holds; rewrite (size0nil E) cats0 F.
move=> Hs sub /= + full; have Hn := sums_with_column (x := x) Hs.
have /andP[/allP apart fit] : pairwise (fun x y => ~~ too_close (d - 3) x y) (x :: ys).
  by apply: (@completes_apart chosen); apply: completes_perm full; rewrite -cat1s perm_catCA.
set rest := keep_fitting _ _; have {}sub : {subset ys <= rest}.
  move=> y Hy; rewrite /rest keep_fittingE keep_apartE !mem_filter sub ?apart //.
  by rewrite (completes_fits completes_perm completes_far Hn full).
have := @aside_front _ (too_closexx _) (too_closeC _) m rest [::] _ fit.
have := mem_aside (too_close (d - 3)) m rest [::]; case: aside => front back /= Ein.
have /allP := sub; rewrite all_count E => /eqP-> /(_ (leqnn _)).
case: front Ein => [_ /hasP[] //|u front] Ein Hf /each_firstP/(_ _ Hf)[y /sub|y [l [Hy Hl]]].
  by rewrite Ein cats0.
move/(IH (rem y ys)); apply; first by rewrite size_rem // E.
- move=> e; rewrite mem_cat inE => /or3P[/Hs[s Ss ->]|/eqP->|/Hn //].
    by exists s => //; apply: subseq_trans Ss (subseq_cons _ _).
  by exists [:: x]; rewrite ?sub1seq ?mem_head //= xor0.
- by move=> z /mem_rem/Hl.
apply: completes_perm full; apply/permP => a.
by rewrite /= !count_cat (permP (perm_to_rem Hy)) /=; lia.
Qed.
End Apart.

(* The search of a leaf: no further columns complete a node to a member. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits Aside.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition xsum (s : seq nat) := foldr xor 0 s.

Section Search.
(* The coset weights of the node, the distance, a lower bound on the sum of any two of the columns,
   and the test that a finished set of them fails. *)
Variables (weights : table nat) (d least_sum : nat) (fails : seq nat -> bool).

Definition too_close near x y :=
  let s := xor x y in ~~ ((near <= get weights s) && (least_sum <= s)).

(* An entry (s, least) stands for a set of chosen columns: y + s must have that weight or more. *)
Definition fits (sums : seq (nat * nat)) y :=
  all (fun e => e.2 <= get weights (xor y e.1)) sums.
Definition with_column x (sums : seq (nat * nat)) :=
  [seq (xor x e.1, e.2.-1) | e <- sums & 1 < e.2].

(* The search spends its time in these filters, so they are written out. *)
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

(* No [missing] of the candidates finish the columns x :: chosen. [sums] has the nonempty sets of
   [chosen], and the small ones first, since they drop the most. *)
Fixpoint refute missing sums chosen x candidates :=
  if missing is missing'.+1 then
    let near := d - 2 in
    let new := with_column x sums in
    let rest := keep_fitting new (keep_apart near x candidates) in
    let sets := if too_close near 0 0 then missing' else 0 in
    let: (front, back) := aside (fun x y => too_close near x y) sets rest [::] in
    if front is [::] then true else
    each_first (refute missing' (sums ++ (x, near) :: new) (x :: chosen)) front (front ++ back)
  else fails (x :: chosen).

Lemma keep_apartE near x list : keep_apart near x list = [seq y <- list | ~~ too_close near x y].
Proof. by elim: list => //= y list ->; case: too_close. Qed.

Lemma keep_fittingE sums list : keep_fitting sums list = filter (fits sums) list.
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

Lemma too_closexx near x : too_close near x x = too_close near 0 0.
Proof. by rewrite /too_close !xorxx. Qed.

(* The sets of columns that complete the node. *)
Variable completes : seq nat -> Prop.
Hypothesis completes_perm : forall s t, perm_eq s t -> completes s -> completes t.
Hypothesis completes_far :
  forall y s t, completes (y :: s ++ t) -> d <= get weights (xsum (y :: s)) + (size s).+1.
Hypothesis completes_holds : forall s, completes s -> ~~ fails s.
Hypothesis completes_sum : forall x y t, completes [:: x, y & t] -> least_sum <= xor x y.

Definition sums_of chosen (sums : seq (nat * nat)) :=
  forall e, e \in sums -> exists2 s, subseq s chosen & e = (xsum s, d - (size s).+1).

Lemma sums_with_column x chosen sums :
  sums_of chosen sums -> sums_of (x :: chosen) (with_column x sums).
Proof.
move=> H _ /mapP[e /[!mem_filter] /andP[_ /H[s sub ->]] ->].
by exists (x :: s); rewrite /= ?eqxx // [in RHS]subnS.
Qed.

Lemma completes_fits chosen ys sums y :
  sums_of chosen sums -> completes (chosen ++ ys) -> y \in ys -> fits sums y.
Proof.
move=> H full /perm_to_rem /permP Ey; apply/allP => _ /H[s /perm_to_subseq[t /permP Es] ->] /=.
rewrite leq_subLR addnC; apply: (@completes_far y s (t ++ rem y ys)); apply: completes_perm full.
by apply/permP => a; rewrite /= !count_cat Es Ey /= count_cat; lia.
Qed.

Lemma completes_apart chosen ys :
  completes (chosen ++ ys) -> pairwise (fun x y => ~~ too_close (d - 2) x y) ys.
Proof.
elim: ys chosen => //= x ys IH chosen full; rewrite (IH (rcons chosen x)) ?cat_rcons // andbT.
apply/allP => y /perm_to_rem/permP Ey; have H : completes [:: x, y & chosen ++ rem y ys].
  by apply: completes_perm full; apply/permP => a; rewrite /= !count_cat /= Ey /=; lia.
by have := completes_sum H; have := @completes_far x [:: y] _ H; rewrite /too_close /= xor0; lia.
Qed.

Lemma refute_sound ys sums chosen x candidates :
  sums_of chosen sums -> {subset ys <= candidates} ->
  refute (size ys) sums chosen x candidates -> ~ completes (x :: chosen ++ ys).
Proof.
move E: (size ys) => m; elim: m ys E sums chosen x candidates => [|m IH] ys E sums chosen x list.
  by move=> _ _ /= F /completes_holds; rewrite (size0nil E) cats0 F.
move=> Hs sub /= + full; have Hn := sums_with_column (x := x) Hs.
have /andP[/allP apart fit] : pairwise (fun x y => ~~ too_close (d - 2) x y) (x :: ys).
  by apply: (@completes_apart chosen); apply: completes_perm full; rewrite -cat1s perm_catCA.
set rest := keep_fitting _ _; have {}sub : {subset ys <= rest}.
  move=> y Hy; rewrite /rest keep_fittingE keep_apartE !mem_filter sub ?apart //.
  by rewrite (completes_fits Hn full).
set sets := if too_close _ 0 0 then _ else _.
have : has (mem (aside (too_close (d - 2)) sets rest [::]).1) ys.
  have /allP := sub; rewrite all_count E /sets => /eqP all_in.
  case: ifP => [self|_]; last by rewrite has_count; case: (rest) all_in => /= [|? ?] ->.
  by apply: aside_front (too_closeC _) _ _ _ _ fit _ => [y|]; rewrite ?too_closexx ?all_in.
have := mem_aside (too_close (d - 2)) sets rest [::]; case: aside => front back /= Ein.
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
End Search.

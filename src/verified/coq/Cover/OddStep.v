(* The search for the columns on a dual word, where the part is even and the member is not: Lemma C6
   of docs/specification/cover.md. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits Aside Search Across.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section OddStep.
Variables (weights : table nat) (d : nat) (fails : seq nat -> bool) (place : nat).
Let top := 2 ^ place.

(* No [missing] columns finish [first], if its sum with [top] is the least odd one. *)
Definition refute_odd missing odds first :=
  let step := xor first top in
  let near := d - 2 in
  let halves := [seq y <- odds | (step <= xor y top) && (near <= get weights (xor y first))] in
  refute weights d 0 fails missing [::] [::] first (with_partners step halves).

Definition none_odd missing odds := all (refute_odd missing.-1 odds) odds.

Variables (completes : seq nat -> Prop) (odds : seq nat).
Hypothesis completes_perm : forall s t, perm_eq s t -> completes s -> completes t.
Hypothesis completes_far :
  forall y s t, completes (y :: s ++ t) -> d <= get weights (xsum (y :: s)) + (size s).+1.
Hypothesis completes_holds : forall s, completes s -> ~~ fails s.
Hypothesis completes_odds : forall y s, completes (y :: s) -> odd (ones (xor y top)) -> y \in odds.
Local Notation glues := (glues place completes).

Theorem none_odd_sound first zs :
  glues [:: top, first & zs] -> odd (ones (xor first top)) -> ~~ none_odd (size zs).+1 odds.
Proof.
move Em: (size zs) => m H is_odd; apply/negP => /allP /= refuted.
move Es: (xor first top) => step; elim/ltn_ind: step first zs Es Em H is_odd.
move=> step IH first zs Es Em H is_odd.
have := refuted _ (completes_odds (glues_completes H) is_odd); rewrite /refute_odd Es.
set halves := filter _ _.
have own ys y : glues [:: top, first & ys] -> size ys = m -> y \in ys -> odd (ones (xor y top)) ->
    y \in halves.
  move=> G sz Hy Oy; have {}G : glues [:: top, y, first & rem y ys].
    by apply: glues_perm G; apply/permP => a; rewrite /= (permP (perm_to_rem Hy)) /=; lia.
  have done := glues_completes G; rewrite mem_filter (completes_odds done Oy) andbT.
  have := @completes_far y [:: first] _ done; rewrite /= xor0 => far.
  apply/andP; split; last by lia.
  case: leqP => // lt; case: (IH _ lt y _ erefl _ G Oy).
  by rewrite -sz (perm_size (perm_to_rem Hy)).
rewrite -Em => /(refute_sound completes_perm completes_far completes_holds); apply=> //.
  move=> z Hz; rewrite mem_with_partners; case Oz: (odd (ones (xor z top))).
    by rewrite (own zs).
  rewrite -Es (own _ (xor z (xor first top)) (glues_swap H)) ?orbT ?size_map ?(map_f (xor^~ _)) //.
  by move: Oz is_odd; rewrite !odd_ones_xor; case: (odd (ones z)); do 2 case: odd.
exact: glues_completes H.
Qed.
End OddStep.

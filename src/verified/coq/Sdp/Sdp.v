(* The rule sdp: its first case, and Lemma S5. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Spec Syntax Words Bits Krawtchouk System Cases Rows Farkas.
From Lcd Require Import PairRows Combination.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* No word has a weight from 1 to this number: each is absent, or is not the minimum distance. *)
Definition gap n (bound : nat -> Z) (skipped : nat -> bool) :=
  find (fun w => ~~ (Z.eqb (bound w) Z0 || skipped w)) (iota 1 n).

Definition skip_weights n (skipped : bool -> nat -> bool) c :=
  let code_gap := gap n (fun w => upper c (QA w)) (skipped false) in
  let dual_gap := gap n (fun w => upper c (QB w)) (skipped true) in
  let in_gap q :=
    match q with QA w => 0 < w <= code_gap | QB w => 0 < w <= dual_gap | _ => false end in
  Case (lower c) (fun q => if in_gap q then Z0 else upper c q) (signatures c).

Definition closes_sdp f Ks c (leaf : sdp_leaf) :=
  match leaf with
  | Linear t => closes f (get Ks (fn f)) c t
  | Pairs t blocks => pairs_close f Ks c t blocks
  end.

Definition check_sdp (excluded : family -> bool) (skipped : bool -> nat -> bool) (f : family)
    (t : cases sdp_leaf) : bool :=
  well_formed f &&
  let Ks := all_krawtchouk (fn f) in
  walk f (closes_sdp f Ks) (skip_weights (fn f) skipped (root_case excluded f (get Ks (fn f)))) t.

Lemma gap_spectrum n (D : {set word n}) bound (skipped : nat -> bool) :
  (forall w, w <= n -> ((spectrum D w)%:R <= bound w)%R) ->
  (forall w, skipped w -> ~~ distance_exactly D w) ->
  forall w, 0 < w <= gap n bound skipped -> spectrum D w = 0.
Proof.
move=> bounded skips; elim/ltn_ind => -[//|w] IH /= small.
have wn : w < n by rewrite -(size_iota 1 n) (leq_trans small) ?find_size.
have := before_find 0 small; rewrite nth_iota // add1n => /negbFE/orP[zero|/skips].
  by move: (bounded _ wn); lia.
have far : distance_at_least D w.+1.
  apply/distanceP => x Dx; rewrite -weight_eq0 ltnNge; apply: contra => short.
  have : 0 < spectrum D (weight x) by apply/spectrum_gt0P; exists x.
  by apply: contraTT => x0; rewrite IH //; lia.
rewrite /distance_exactly far negbK => /distanceP farther; apply/eqP; rewrite -leqn0 leqNgt.
by apply/spectrum_gt0P => -[x /farther + wx]; rewrite -weight_eq0 wx ltnn => /(_ isT).
Qed.

Lemma lies_in_skip_weights f (C : {set word (fn f)}) (skipped : bool -> nat -> bool) c :
  (forall side w, skipped side w -> holds (Skips f side w)) -> member f C ->
  lies_in f C c -> lies_in f C (skip_weights (fn f) skipped c).
Proof.
move=> skips mem [bounds known]; split=> // q /bounds/andP[low high] /=.
rewrite low; case: ifP => //; case: q {low high} => // w /gap_spectrum /= -> // v.
- by case/(bounds (QA v))/andP.
- by move/skips/(_ C mem).
- by case/(bounds (QB v))/andP.
- by move/skips/(_ C mem).
Qed.

(* Lemma S5. *)
Theorem check_sdp_sound (excluded : family -> bool) (skipped : bool -> nat -> bool) f t :
  (forall g, excluded g -> empty g) -> (forall side w, skipped side w -> holds (Skips f side w)) ->
  check_sdp excluded skipped f t -> empty f.
Proof.
move=> sound skips /andP[formed walks] C; apply/negP => mem.
apply: walk_sound walks (lies_in_skip_weights skips mem (lies_in_root formed mem sound)).
move=> c [terms|terms blocks]; first exact: closes_sound.
by move=> closing within; apply: pairs_close_sound formed mem within closing.
Qed.

(* The rule cover over the larger fields. A node that is accepted lies on no chain from a member. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Bits Orbit Spans Entries Chains Children Sorted Layout.
From Lcd Require Import Cosets Covered Candidates.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Walk.
Variables (f : field) (g : family).
Local Notation n := (fn g).
Local Notation q := (field_size f).
Local Notation V := (packed f n).
Variables (r : nat) (L : layout f n).

(* Entry t is digit t in base 4. *)
Definition column_of x : option V :=
  let entries := mkseq (fun t => bit x t.*2 + 2 * bit x t.*2.+1) r in
  if (x < 4 ^ r) && all (fun d => d < q) entries then Some (of_digits f n entries) else None.

Definition is_column (y : V) := (low_bits y < 2 ^ r) && (high_bits y < 2 ^ r).

(* The number of swaps of twins and scalings of unused positions. *)
Definition symmetries (rows : seq V) :=
  let step (state : nat * nat) t :=
    let run := if (0 < t) && is_twin rows t.-1 then state.2.+1 else 1 in
    (state.1 * run * (if is_unused rows t then q.-1 else 1), run) in
  (foldl step (1, 0) (iota 0 r)).1.

(* Each child would list its own columns, unless sifting all far ones is less work. The tables that
   the children would each fill are made once here. *)
Definition for_children (s : stage f g) sorted children :=
  if eqn children 0 then s else
  let lists := if far s is Some _ then false else
    (0 < cosets L) && ((cosets L <= 2 ^ 14) || (2 ^ 9 <= q ^ size (rows s)))
    || let copies := symmetries (rows s) in (copies < children) && (copies * sorted <= 2 ^ 22) in
  let s := if lists then with_far r s else s in
  with_tables L (children * oapp size 0 (far s))
    (if least_hull g < fk g then 8 * children * sorted else 0) s.

Section Sweep.
Variables (close : column_set -> V -> column_set) (refutes : V -> tree -> bool) (rest : bool).

Fixpoint sweep covered (candidates : seq V) :=
  if candidates is y :: others then
    if is_covered L covered y then sweep covered others
    else [&& rest, refutes y (Node [::] [::] true) & sweep (close covered y) others]
  else true.

Fixpoint sweep_listed covered (children : seq (nat * option (unit -> tree))) candidates :=
  if children is (x, subtree) :: others then
    if (column_of x, subtree) is (Some y, Some t) then
      refutes y (t tt) && sweep_listed (close covered y) others candidates
    else false
  else sweep covered candidates.
End Sweep.

Fixpoint walk missing (s : stage f g) (t : tree) :=
  if missing is further.+1 then
    let: Node automorphisms children rest := t in
    let sorted := sorted_far r s in
    (* Few columns of a self-orthogonal family get as far as their rank. *)
    let look_ups := if least_hull g < fk g then 12 * q * size sorted else 0 in
    let s := with_tables L 0 look_ups s in
    let found := candidates r L further s sorted in
    let below := for_children s (size sorted) (if rest then size found else size children) in
    let images := images_of r L (rows s) (twins_of r (rows s)) (unused_of r (rows s))
                            (map (moves_of n) automorphisms) in
    let fuel := q ^ r * (size automorphisms).+1 + 1 in
    all (is_automorphism r (rows s)) automorphisms &&
    sweep_listed (fun covered y => closed_under L images fuel covered [:: y])
      (fun y t => is_column y && walk further (child_stage r L below y) t) rest NoColumn children
        found
  else false.

Fixpoint walk_from path missing s t :=
  if path is x :: rest then
    if column_of x is Some y then walk_from rest missing.-1 (child_stage r L s y) t else false
  else walk missing s t.

Variable F : gf f.
Hypothesis laid : L = layout_of f n r.
Local Notation word := (vector F).

Lemma column_ends y : is_column y -> ends_at r (word y).
Proof. by case/andP => /bitsP lo /bitsP hi t rt; rewrite coord_entry /entry /digit_at lo ?hi. Qed.

Lemma for_childrenP s a b : r <= n -> is_stage r L F s ->
  is_stage r L F (for_children s a b) /\ rows (for_children s a b) = rows s.
Proof.
move=> rn Hs; rewrite /for_children; case: ifP => // _; case: ifP => _; last by split=> //;
  apply: with_tablesP.
by split; [apply/with_tablesP/with_farP | rewrite /with_far; case: (far s)].
Qed.

Lemma walk_sound missing s t : is_stage r L F s -> r + size (rows s) + missing = n ->
  walk missing s t -> ~ leads (meets g) missing (span_of F (rows s)).
Proof.
elim: missing s t => // m IH s [automorphisms children rest] Hs length.
rewrite [walk _ _ _]/=; set s' := with_tables _ _ _ s; set below := for_children _ _ _.
set close := fun covered y => _; set refutes := fun y (t : tree) => _; set found :=
  candidates _ _ _ _ _.
case/andP => valid swept; have room : r + size (rows s) < n by lia.
have Hs' : is_stage r L F s' by apply: with_tablesP.
have [Hb same] : is_stage r L F below /\ rows below = rows s by apply: for_childrenP Hs'; lia.
have iso := @meets_iso _ F g; pose goes :=
  goes_on (meets g) (span_of F (rows s)) (r + size (rows s)) m.
pose stuck := all_stuck r (rows s) m (@meets F g).
have dead y t : refutes y t -> ~ goes (word y).
  case/andP => /column_ends Hy /IH H [_ [ok _]]; apply: H;
    rewrite ?[rows _]/= ?(code_child F laid) ?same //=; last lia.
  by apply: child_is_stage; rewrite ?same.
have closes covered y : stuck covered -> ~ goes (word y) -> stuck (close covered y).
  exact: (closed_stuck iso laid length (stage_ends Hs) _ valid).
apply: (sorted_suffice (@meets_linear _ F g) iso (span_of_linear F _) (leq_addr _ r) length
          (stage_ends Hs) (stage_rows Hs)) => z sorted Hz.
have : z \in map word found.
  exact: (mem_candidates laid Hs' room sorted Hz (mem_sorted_far Hs room sorted Hz)).
have : stuck NoColumn by [].
clearbody refutes close found; clear Hb same below.
elim: children NoColumn swept => [|[x subtree] others IHc] covered /=.
  elim: (found) covered => //= y list IHl covered; case: ifP => [known /IHl H St|_].
    by rewrite inE => /predU1P[E|]; [apply: (covered_stuck laid St known); rewrite -E | apply: H].
  case/and3P => _ /dead Hy /IHl H St; rewrite inE => /predU1P[E|]; first by apply: Hy; rewrite -E.
  exact/H/closes.
case: (column_of x) => [y|] //; case: subtree => // t /andP[/dead Hy /IHc H] ?.
exact/H/closes.
Qed.
End Walk.

(* For a branch that no node defers to. Nothing follows from it unless the path is empty. *)
Definition check_monomial_branch f g path t :=
  let r := fn g - fk g in
  let L := layout_of f (fn g) r in
  (fk g <= fn g) && walk_from r L path (fk g) (root_stage L) t.

Definition check_monomial f g t := check_monomial_branch f g [::] t.

Theorem check_monomial_sound f (F : gf f) g t : check_monomial f g t -> forall C, ~~ @meets F g C.
Proof.
case/andP => kn /(walk_sound (F := F) erefl) stuck C; apply/negP => member.
apply: stuck; [exact: root_is_stage | by rewrite addn0 subnK |].
rewrite -[fk g]addn0; apply: (leads_to_zero (@meets_linear _ F g) (m := 0) member).
by case/and3P: member => /and3P[lin /eqP<- _] _ _; apply: card_linear.
Qed.

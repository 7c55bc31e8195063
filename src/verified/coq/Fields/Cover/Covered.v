(* The columns that the automorphisms of a node, its twins and the scalars reach from a child. If the
   child leads nowhere, none of them does. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Orbit Spans Entries Chains Children Sorted Layout.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Covered.
Variables (f : field) (n r : nat) (L : layout f n).
Local Notation q := (field_size f).
Local Notation V := (packed f n).
Implicit Types (y : V) (rows : seq V).

Definition twins_of rows := [seq t <- iota 0 r.-1 | is_twin rows t].
Definition unused_of rows := [seq t <- iota 0 r | is_unused rows t].

Definition is_descending twins y := all (fun t => entry y t.+1 <= entry y t) twins.
Definition is_binary unused y := all (fun t => entry y t <= 1) unused.

Definition ordered_at y t :=
  let a := entry y t in let b := entry y t.+1 in
  if a < b then with_entry L t b (with_entry L t.+1 a y) else y.

Fixpoint descending twins passes y :=
  if passes is more.+1 then
    if is_descending twins y then y else descending twins more (foldl ordered_at y twins)
  else y.

Definition sorted_column twins unused y :=
  descending twins r (foldl (fun y t => if 1 < entry y t then with_entry L t 1 y else y) y unused).

Lemma sorted_column_ind (P : V -> Prop) twins unused y :
  (forall y t, t \in twins -> P (with_entry L t (entry y t.+1) (with_entry L t.+1 (entry y t) y))
    -> P y) ->
  (forall y t, t \in unused -> 1 < entry y t -> P (with_entry L t 1 y) -> P y) ->
  P (sorted_column twins unused y) -> P y.
Proof.
have fold (step : V -> nat -> V) s z :
    (forall z t, t \in s -> P (step z t) -> P z) -> P (foldl step z s) -> P z.
  elim: s z => //= t s IH z H /IH Hs; apply/(H z t (mem_head _ _))/Hs => w u Hu.
  by apply: H; rewrite inE Hu orbT.
move=> swap scale; have passes p z : P (descending twins p z) -> P z.
  elim: p z => //= p IH z; case: ifP => // _ /IH; apply: fold => {}z t.
  by rewrite /ordered_at; case: ifP => // _; apply: swap.
by move/passes; apply: fold => z t Ht; case: ifP => //; apply: scale.
Qed.

(* Clears the positions below t at which the rows have their unit vectors. *)
Fixpoint reduced t rows y :=
  if rows is row :: rest then reduced t.-1 rest
    (plus y (times (digit_opposite f (entry y t.-1)) row))
  else y.

(* Pairs of a source and a scalar, for all n positions. *)
Definition moves_of entries :=
  mkseq (fun t => let x := nth (10 * t + 1) entries t in (x %/ 10, x %% 10)) n.

Definition moved rows moves y :=
  reduced (r + size rows) rows (of_digits f n [seq digit_product f x.2 (entry y x.1) | x <- moves]).

Definition is_automorphism rows entries :=
  let moves := moves_of entries in
  [&& eqn (size entries) (r + size rows), all (fun x => (x.1 < n) && (0 < x.2 < q)) moves,
      uniq (map fst moves) & all (fun row => eqn (packed_weight (moved rows moves row)) 0) rows].

(* The digit 2 generates the scalars. *)
Definition images_of rows twins unused automorphisms y :=
  map (sorted_column twins unused) (times 2 y :: [seq moved rows moves y | moves <- automorphisms]).

Definition is_covered covered y := let x := place L y in contains covered x x.

Fixpoint closed_under (images : V -> seq V) fuel covered pending :=
  match fuel, pending with
  | more.+1, y :: rest =>
      let x := place L y in
      if contains covered x x then closed_under images more covered rest
      else closed_under images more (with_member covered x x) (images y ++ rest)
  | _, _ => covered
  end.

Lemma closed_under_ind (P : nat -> Prop) images fuel covered pending :
  let holds y := P (place L y) in
  (forall y, holds y -> List.Forall holds (images y)) -> List.Forall holds pending ->
    every P covered ->
  every P (closed_under images fuel covered pending).
Proof.
move=> holds closed.
elim: fuel covered pending => // fuel IH covered [//|y rest] /List.Forall_cons_iff[Hy Hr] H /=.
case: ifP => _; apply: IH => //; last exact: every_with_member.
by apply/List.Forall_app; auto.
Qed.

Variables (F : gf f) (rows : seq V) (m : nat) (is_member : {set 'rV[F]_n} -> Prop).
Local Notation word := (vector F).
Local Notation D := (span_of F rows).
Local Notation e := (r + size rows).
Hypothesis member_iso : forall g C, is_isometry g -> is_member C -> is_member (g @: C).
Hypotheses (laid : L = layout_of f n r) (length : e + m.+1 = n).
Hypothesis ends : {in D, forall c, ends_at e c}.
Local Notation goes y := (goes_on is_member D e m y).

Let lin := span_of_linear F rows.
Let re : r <= e := leq_addr _ _.

Lemma sorted_goes_on y :
  goes (word (sorted_column (twins_of rows) (unused_of rows) y)) -> goes (word y).
Proof.
apply: (@sorted_column_ind (fun y => goes (word y))) => z t; rewrite mem_filter mem_iota.
  case/andP => /(is_twinP (F := F)) same tr; have [tn tn'] : t < n /\ t.+1 < n by lia.
  suff -> : word (with_entry L t (entry z t.+1) (with_entry L t.+1 (entry z t) z)) =
    swapped t t.+1 (word z).
    by move/(goes_on_swap member_iso lin re length); apply=> //; lia.
  apply: coordP => s _; rewrite !(coord_with_entry F laid) ?entry_lt // coord_swapped //.
  by rewrite /transposed -!coord_entry !eqnE; case: eqP => //; case: eqP.
rewrite (is_unusedE F) => /andP[zero tr] big;
  apply: (goes_on_rescale member_iso lin re length) => s.
rewrite (coord_with_entry F laid) ?size_gt1 //; last lia.
case: (s =P t) => [->|]; [right | by left].
by rewrite oner_eq0 -entry_eq0 -lt0n ltnW.
Qed.

Lemma reducedP t y : exists2 c, c \in D & word y = (word (reduced t rows y) + c)%R.
Proof.
elim: (rows) t y => [|row rest IH] t y /=; first by exists 0%R; rewrite ?set11 ?addr0.
set d := digit_opposite _ _; have [c Dc] := IH t.-1 (plus y (times d row)).
rewrite [in X in X = _]vector_plus vector_times ?digit_opposite_lt ?entry_lt // => E.
exists (c + - element F d *: word row)%R; first by apply/extendP; exists c, (- element F d)%R.
by rewrite addrA -E scaleNr addrK.
Qed.

Lemma moved_goes_on entries y :
  is_automorphism rows entries -> goes (word (moved rows (moves_of entries) y)) -> goes (word y).
Proof.
case/and4P => /eqnP size_e /allP range distinct fixes.
pose x t := nth (10 * t + 1) entries t; pose source t := x t %/ 10; pose a t :=
  element F (x t %% 10).
have {}range t : t < n -> (source t < n) && (0 < x t %% 10 < q).
  by move=> tn; apply: (range (_, _)); apply/mapP; exists t; rewrite ?mem_iota.
have mono : is_monomial n source a.
  split=> [t /range/and3P[? ? ?]|]; first by rewrite element_eq0 -?lt0n.
  by move: distinct; rewrite -map_comp => /mkseq_uniqP.
have image z : exists2 c, c \in D &
    monomial source a (word z) = (word (moved rows (moves_of entries) z) + c)%R.
  rewrite /moved; set w :=
    of_digits _ _ _; suff <- : word w = monomial source a (word z) by apply: reducedP.
  apply: coordP => t tn; rewrite /w -map_comp coord_of_digits // ?coord_row ?tn.
    by have /and3P[_ _ ?] :=
      range t tn; rewrite nth_mkseq //= element_product ?entry_lt ?coord_entry.
  apply/allP => _ /mapP[s + ->]; rewrite mem_iota => /range/and3P[_ _ ?].
  by apply: digit_product_lt; rewrite ?entry_lt.
have iso := monomial_isometry mono; have [c Dc E] := image y.
move/(goes_on_shift lin ends Dc); rewrite -E.
have xe : x e = 10 * e + 1 by rewrite /x nth_default ?size_e.
move/(goes_on_monomial member_iso lin re length _ mono); apply.
- by rewrite /source xe; lia.
- by rewrite /a xe mulnC modnMDl.
apply: (span_all (P := fun c => monomial source a c \in D)) => [|b u v Hu Hv|].
- by rewrite -(scale0r 0%R) isoZ // scale0r mem0.
- by rewrite isoD // isoZ // memD ?memZ.
rewrite all_map; apply: sub_all fixes => row;
  rewrite eqnE (packed_weightE F) weight_eq0 => /eqP zero /=.
by have [b Db ->] := image row; rewrite zero add0r.
Qed.

Definition all_stuck := every (fun x => forall y : 'rV[F]_n, number y = x -> ~ goes y).

Lemma covered_stuck covered y : all_stuck covered -> is_covered covered y -> ~ goes (word y).
Proof. by move=> H /(every_contains H); apply; rewrite (placeE F laid). Qed.

Lemma closed_stuck automorphisms fuel covered y :
  all (is_automorphism rows) automorphisms -> all_stuck covered -> ~ goes (word y) ->
  all_stuck (closed_under (images_of rows (twins_of rows) (unused_of rows)
    (map moves_of automorphisms))
                          fuel covered [:: y]).
Proof.
have keyed z : ~ goes (word z) <-> forall x : 'rV[F]_n, number x = place L z -> ~ goes x.
  by rewrite (placeE F laid); split=> [H x /number_inj->|]; [exact: H | apply].
move=> valid H /keyed Hy; apply: closed_under_ind H; last exact: List.Forall_cons Hy _.
clear y Hy => y /keyed Hy; constructor.
  have two : 2 < q by case: (f).
  have a0 : (element F 2 != 0)%R by rewrite element_eq0.
  apply/keyed => /sorted_goes_on/(goes_on_scale member_iso lin re length ends (invr_neq0 a0)).
  by rewrite (vector_times F _ two) (scalerK a0); apply: Hy.
elim: automorphisms valid => [_|entries others IH /andP[Hg /IH Ho]]; constructor; last exact: Ho.
by apply/keyed => /sorted_goes_on/(moved_goes_on Hg); apply: Hy.
Qed.
End Covered.

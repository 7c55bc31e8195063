(* Packed words as a cover uses them: by their entries, and as places in a table of cosets. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Bits Spans Entries Chains Children.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Layout.
Variables (f : field) (n : nat).
Local Notation q := (field_size f).
Local Notation V := (packed f n).
Implicit Types (v w : V) (rows : seq V).

Fixpoint digits_from t (s : seq nat) : V :=
  if s is d :: rest then
    let others := digits_from t.+1 rest in
    if eqn d 0 then others else plus (times d (unit_vector f n t)) others
  else zero_vector f n.

Definition of_digits := digits_from 0.
Definition of_number i := pack f n (fun t => i %/ q ^ t %% q).
Definition multiples_of v := [seq times d v | d <- nonzero_digits f].

(* What is worked out once for all nodes. [cosets] is 0 if they are too many for a table. *)
Record layout := Layout {
  units : table V; of_plane : table nat; cosets : nat;
  block : nat; low_part : table V; high_part : table V }.

Definition layout_of r :=
  let tabled := if q ^ r <= 2 ^ 21 then r else 0 in
  let block := q ^ uphalf tabled in
  Layout (tabulate n (unit_vector f n))
    (tabulate (2 ^ tabled) (fun x => in_base q (fun t => bit x t) n))
    (if eqn tabled 0 then 0 else q ^ r) block
    (tabulate block of_number) (tabulate block (fun i => of_number (i * block))).

Variable L : layout.

Definition place v := get (of_plane L) (low_bits v) + (get (of_plane L) (high_bits v)).*2.
Definition at_place i := plus (get (low_part L) (i %% block L)) (get (high_part L) (i %/ block L)).
Definition by_cosets (value : V -> nat) := tabulate (cosets L) (fun i => value (at_place i)).
Definition with_entry t d v :=
  plus v (times (digit_sum f d (digit_opposite f (entry v t))) (get (units L) t)).

Definition is_unused rows t := all (fun row => eqn (entry row t) 0) rows.
Definition is_twin rows t := all (fun row => eqn (entry row t) (entry row t.+1)) rows.

Variable F : gf f.
Local Notation word := (vector F).

Lemma coord_entry v t : coord (word v) t = element F (entry v t).
Proof.
case: (ltnP t n) => H; last by rewrite coord_out ?entry_beyond.
by rewrite (coordE _ (Ordinal H)) vector_entry.
Qed.

Lemma vector_unit_at t : word (unit_vector f n t) = unit_at t.
Proof.
apply: coordP => s sn; rewrite coord_row sn coord_entry /entry unit_digits eq_sym.
by case: eqP => [<-|]; rewrite ?sn ?andbF.
Qed.

Lemma digit_entry v t : digit (coord (word v) t) = entry v t.
Proof. by rewrite coord_entry elementK ?entry_lt. Qed.

Lemma entry_eq0 v t : (entry v t == 0) = (coord (word v) t == 0%R).
Proof. by rewrite -digit_entry digit_eq0. Qed.

Lemma coord_of_digits s t :
  all (gtn q) s -> t < n -> coord (word (of_digits s)) t = element F (nth 0 s t).
Proof.
move=> small tn; suff H i :
  coord (word (digits_from i s)) t = if i <= t then element F (nth 0 s (t - i)) else 0%R.
  by rewrite H subn0.
elim: s i small => [|d s IH] i; first by rewrite vector_zero coord0 nth_nil if_same.
case/andP => dq /(IH i.+1) {}IH.
have -> : word (digits_from i (d :: s)) = (element F d *: unit_at i + word (digits_from i.+1 s))%R.
  by rewrite /=; case: eqnP => [->|_];
    rewrite ?scale0r ?add0r // vector_plus vector_times ?vector_unit_at.
rewrite coordD coordZ IH coord_row tn; case: ltngtP => [it|_|->]; rewrite ?mulr0 ?add0r //.
  by rewrite -(subnSK it).
by rewrite subnn mulr1 addr0.
Qed.

Lemma coord_of_number i t : t < n -> coord (word (of_number i)) t = element F (i %/ q ^ t %% q).
Proof.
move=> tn; rewrite vector_pack => [|s _]; last by rewrite ltn_pmod ?size_gt0.
by rewrite (coordE _ (Ordinal tn)) mxE.
Qed.

Lemma all_multiples (P : pred V) v :
  (forall a w, a != 0%R -> word w = (a *: word v)%R -> P w) -> all P (multiples_of v).
Proof.
move=> H; rewrite all_map; apply/allP => d unit; apply: H (nonzero_element F unit) _.
by rewrite vector_times // -mem_digits mem_behead.
Qed.

Lemma span_all (P : pred 'rV[F]_n) rows :
  P 0%R -> (forall a x y, P x -> P y -> P (x + a *: y)%R) -> all P (map word rows) ->
  {in span_of F rows, forall c, P c}.
Proof.
move=> zero closed; elim: rows => [_ _ /set1P-> //|v rows IH /andP[Pv /IH H]].
by move=> _ /extendP[c [a [/H Pc ->]]]; apply: closed.
Qed.

Lemma mem_span rows : {subset map word rows <= span_of F rows}.
Proof.
elim: rows => // v rows IH x /predU1P[->|/IH]; last exact: sub_extend.
exact/mem_extend/span_of_linear.
Qed.

Lemma is_unusedE rows t : is_unused rows t = vanishes (span_of F rows) t.
Proof.
have -> : is_unused rows t = all (fun c => coord c t == 0%R) (map word rows).
  by rewrite all_map; apply: eq_all => v; apply: entry_eq0.
apply/idP/forall_inP => [|H]; last by apply/allP => c /mem_span/H.
apply: span_all => [|a x y /eqP x0 /eqP y0]; first by rewrite coord0.
by rewrite coordD coordZ x0 y0 mulr0 addr0.
Qed.

Lemma is_twinP rows t : is_twin rows t -> {in span_of F rows, forall c, coord c t = coord c t.+1}.
Proof.
move=> H c Dc; apply/eqP; move: c Dc; apply: (@span_all (fun c => coord c t == coord c t.+1)).
- by rewrite !coord0.
- by move=> a x y /eqP x0 /eqP y0; rewrite !(coordD, coordZ) x0 y0.
by rewrite all_map; apply: sub_all H => v /eqnP E; rewrite /= !coord_entry E.
Qed.

Variable r : nat.
Hypothesis laid : L = layout_of r.

Lemma vector_of_unit t : word (get (units L) t) = unit_at t.
Proof.
by rewrite laid; apply: vector_unit_at.
Qed.

Lemma coord_with_entry t d v s : t < n -> d < q ->
  coord (word (with_entry t d v)) s = if s == t then element F d else coord (word v) s.
Proof.
move=> tn dq; have lt := digit_opposite_lt (entry_lt v t).
rewrite vector_plus vector_times ?digit_sum_lt // vector_of_unit coordD coordZ coord_unit //.
case: eqP => [->|_]; last by rewrite mulr0 addr0.
by rewrite mulr1 element_sum // element_opposite ?entry_lt // -coord_entry addrC subrK.
Qed.

Lemma placeE v : place v = number (word v).
Proof.
rewrite /place laid /= /number; move: (digit_entry v); rewrite /entry /digit_at.
move: (coord _) (low_bits v) (high_bits v) => c a b E.
by elim: n => //= m <-; rewrite E; move: (q ^ m) => ?; do 2 case: bit; lia.
Qed.

Lemma at_placeK v : word (at_place (place v)) = word v.
Proof.
apply: coordP => t tn; rewrite -[RHS]digitK -number_digit // -placeE; move: (place v) => i.
have pos m : 0 < q ^ m by rewrite expn_gt0 size_gt0.
rewrite vector_plus coordD laid /= !coord_of_number //.
move: (uphalf _) => h; rewrite {3}(divn_eq i (q ^ h)); case: (ltnP t h) => [th|ht].
  move: (i %% _) (i %/ q ^ h) => a b; rewrite -(subnK th) expnD expnS !mulnA mulnK // modnMl addr0.
  by rewrite divnMDl // modnMDl.
rewrite divn_small ?mod0n ?add0r; last by rewrite (leq_trans (ltn_pmod _ _)) ?leq_pexp2l ?size_gt0.
by rewrite -divn_eq -(subnKC ht) expnD !divnMA mulnK.
Qed.
End Layout.

(* Lists the words that agree with each of some patterns in few enough positions, by a search from the
   last position down. A set of patterns is a bit mask, and level t holds those that allow at most t
   more agreements. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition last_place := 2 ^ 59.

Section Mask.
Variables (T : Type) (f : pred T).

(* Gathers 60 bits at a time, which fit a machine word. *)
Fixpoint gather s place low :=
  if s is x :: rest then
    let low := if f x then low + place else low in
    if place < last_place then gather rest place.*2 low else low + place.*2 * gather rest 1 0
  else low.

Definition mask_of s := gather s 1 0.

Lemma bit_mask_of s i : bit (mask_of s) i = nth false (map f s) i.
Proof.
pose plain := foldr (fun x m => f x + m.*2) 0.
have E place low : gather s place low = low + place * plain s.
  elim: s place low => [|x s IH] place low; first by rewrite muln0 addn0.
  by rewrite [LHS]/= !IH /=; case: (_ < _); case: (f x) => /=; lia.
rewrite /mask_of E mul1n add0n bitE; elim: s i {E} => [|x s IH] i; first by rewrite div0n nth_nil.
case: i => [|i] /=; first by rewrite divn1 oddD odd_double addbF oddb.
by rewrite expnS divnMA divn2 half_bit_double.
Qed.
End Mask.

Section Search.
Variable T : eqType.
(* For each position and digit, the patterns that agree with it. *)
Variable agreeing : nat -> seq nat.
(* The digits that may stand at a position, and the word with one of them put in. *)
Variables (choices : nat -> T -> seq nat) (put : nat -> nat -> T -> T).

Definition is_free level set := eqn (meet level set) 0.
Definition lowered own level next := xor level (meet own (xor level next)).

Fixpoint lowered_all own level higher :=
  if higher is next :: rest then lowered own level next :: lowered_all own next rest else [::].

Fixpoint all_open level t :=
  if t is s.+1 then has (is_free level) (agreeing s) && all_open level s else true.

Fixpoint avoiding open levels word found :=
  if open is t.+1 then
    let first := head 0 levels in
    foldr (fun digit found =>
      let own := nth 0 (agreeing t) digit in
      if ~~ is_free first own then found else
      if levels is _ :: next :: higher then
        let level := lowered own first next in
        if all_open level t then avoiding t (level :: lowered_all own next higher)
          (put t digit word) found
        else found
      else avoiding t [::] (put t digit word) found) found (choices t word)
  else word :: found.

Lemma avoiding_keeps open levels word found : {subset found <= avoiding open levels word found}.
Proof.
elim: open levels word found => [|t IH] levels word found x Hx /=; first by rewrite inE Hx orbT.
elim: (choices t word) => //= digit others; move: (foldr _ _ _) => more H.
by case: ifP => // _; case: levels => [|? [|? ?]]; rewrite ?IH //; case: ifP => // _; apply: IH.
Qed.

(* [upper t] is the word to be found, from position t on. *)
Variables (digit : nat -> nat) (upper : nat -> T).

Let agreements t i := count (fun s => bit (nth 0 (agreeing s) (digit s)) i) (iota 0 t).
Definition respects t levels := forall l i, bit (nth 0 levels l) i -> agreements t i <= l.

Let agreementsS t i : agreements t.+1 i = agreements t i + bit (nth 0 (agreeing t) (digit t)) i.
Proof. by rewrite /agreements -addn1 iotaD count_cat /= addn0. Qed.

Lemma respects_free t levels s :
  respects t levels -> s < t -> is_free (head 0 levels) (nth 0 (agreeing s) (digit s)).
Proof.
move=> H st; apply/eqnP/bit_inj => i; rewrite bit_meet bit0 -nth0; apply/andP => -[/H + own].
by rewrite leqNgt -has_count => /hasP[]; exists s; rewrite ?mem_iota.
Qed.

Lemma respects_lowered t level higher : respects t.+1 (level :: higher) ->
  respects t (lowered_all (nth 0 (agreeing t) (digit t)) level higher).
Proof.
move=> H l i; move: (H l i) (H l.+1 i); rewrite agreementsS; move: (nth 0 (agreeing t) _) => own.
suff mux : bit (nth 0 (lowered_all own level higher) l) i ->
    bit (nth 0 (level :: higher) (bit own i + l)) i.
  by move=> H0 H1 /mux; case: (bit own i) H0 H1 => [_ H1 /H1|H0 _ /H0]; lia.
elim: higher level l {H} => [|next rest IH] level l; first by rewrite nth_nil bit0.
case: l => [|l /IH]; last by rewrite addnS.
by rewrite /= !(bit_xor, bit_meet); case: (bit own i); rewrite /= ?addKb ?addbF.
Qed.

Lemma avoiding_complete open levels found :
  (forall t, t < open -> [/\ digit t < size (agreeing t), digit t \in choices t (upper t.+1)
                           & put t (digit t) (upper t.+1) = upper t]) ->
  respects open levels -> upper 0 \in avoiding open levels (upper open) found.
Proof.
elim: open levels found => [|t IH] levels found steps H /=; first exact: mem_head.
have [_ + next] := steps t (ltnSn t); have {}IH l f := IH l f (fun s st => steps s (ltnW st)).
elim: (choices t _) => //= a others IHo; move: (foldr _ _ _) IHo => more IHo.
case/predU1P => [<-|/IHo Hx]; last first.
  case: ifP => // _; case: levels {H} => [|? [|? ?]]; rewrite ?avoiding_keeps //.
  by case: ifP => // _; apply: avoiding_keeps.
have none : respects t [::] by move=> l i; rewrite nth_nil bit0.
rewrite (respects_free H) //= next; case: levels H => [|l0 [|l1 higher]] H; try exact: IH.
have /= low := respects_lowered H; rewrite ifT ?IH //=.
move: (lowered _ l0 l1) low => level low.
elim: {-2}t (leqnn t) => //= s IHs st; rewrite IHs ?andbT 1?ltnW //.
apply/hasP; eexists; last exact: respects_free low st.
by apply: mem_nth; case: (steps s (ltnW st)).
Qed.
End Search.

(* Cases, and the walk over a tree of splits: a code that lies in a case reaches a leaf. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Spec Syntax Words Bits Gaussian System.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition signature := (Z * Z * Z)%type.
Record case := Case { lower : quantity -> Z; upper : quantity -> Z; signatures : seq signature }.

Definition signature_of (v : quantity -> Z) : signature := (v QOdd, v QRe, v QIm).

Definition lies_in f (C : {set word (fn f)}) c :=
  (forall q, valid f q -> (lower c q <= value f C q <= upper c q)%R) /\
  signature_of (value f C) \in signatures c.
Arguments lies_in : clear implicits.

Definition map2 (op : Z -> Z -> Z) (s t : signature) : signature :=
  (op s.1.1 t.1.1, op s.1.2 t.1.2, op s.2 t.2).
Definition below (s t : signature) := [&& Z.leb s.1.1 t.1.1, Z.leb s.1.2 t.1.2 & Z.leb s.2 t.2].

Lemma below_extremes s t rest :
  s \in t :: rest -> below (foldr (map2 Z.min) t rest) s && below s (foldr (map2 Z.max) t rest).
Proof.
elim: rest => [|a rest IH] /=; first by rewrite inE => /eqP->; rewrite /below; lia.
by rewrite !inE orbCA -in_cons => /predU1P[->|/IH]; rewrite /below /=; lia.
Qed.

(* The bounds [b], with those of the signature replaced by [s]. A leaf reads the bounds of all the
   unknowns, so these are stored, and do not have to be looked for among all the splits above. *)
Definition with_signature n (b : quantity -> Z) (s : signature) :=
  let A := tabulate n.+1 (fun j => b (QA j)) in
  let B := tabulate n.+1 (fun i => b (QB i)) in
  let U := tabulate n.+1 (fun w => b (QU w)) in
  fun q => match q with
  | QA j => get A j | QB i => get B i | QU w => get U w
  | QOdd => s.1.1 | QRe => s.1.2 | QIm => s.2
  | _ => b q
  end.

Definition narrow n c :=
  let least := signature_of (lower c) in
  let most := signature_of (upper c) in
  let kept := [seq s <- signatures c | below least s && below s most] in
  if kept is t :: rest then
    Case (with_signature n (lower c) (foldr (map2 Z.min) t rest))
         (with_signature n (upper c) (foldr (map2 Z.max) t rest)) kept
  else Case (lower c) (upper c) [::].

Definition at_most q v c :=
  Case (lower c) (fun p => if same_quantity p q then Z.min v (upper c p) else upper c p)
       (signatures c).
Definition at_least q v c :=
  Case (fun p => if same_quantity p q then Z.max v (lower c p) else lower c p) (upper c)
       (signatures c).

Fixpoint walk f leaf (closes : case -> leaf -> bool) c (t : cases leaf) :=
  match t with
  | Leaf l => closes c l
  | Split q v low high =>
      [&& valid f q, Z.ltb (Z.abs v) (power2 (fn f).+1),
          walk f closes (narrow (fn f) (at_most q v c)) low
        & walk f closes (narrow (fn f) (at_least q (Z.add v (Zpos 1)) c)) high]
  end.

Section Sound.
Variables (f : family) (C : {set word (fn f)}).

Lemma lies_in_narrow n c : lies_in f C c -> lies_in f C (narrow n c).
Proof.
case=> bounds known; rewrite /narrow; set kept := filter _ _.
have : signature_of (value f C) \in kept.
  rewrite mem_filter known; move: (bounds QOdd isT) (bounds QRe isT) (bounds QIm isT).
  by move: (value f C) => v; rewrite /below /=; lia.
case: kept => // t rest mem; split=> // q /bounds; move: (below_extremes mem).
by move: (value f C) => v; rewrite /below; case: q => //=; lia.
Qed.

Lemma lies_in_at_most c q v : lies_in f C c -> (value f C q <= v)%R -> lies_in f C (at_most q v c).
Proof. by case=> bounds ? le; split=> // p /bounds /=; case: same_quantityP => // ->; lia. Qed.

Lemma lies_in_at_least c q v :
  lies_in f C c -> (v <= value f C q)%R -> lies_in f C (at_least q v c).
Proof. by case=> bounds ? le; split=> // p /bounds /=; case: same_quantityP => // ->; lia. Qed.

Lemma walk_sound leaf (closes : case -> leaf -> bool) :
  (forall c l, closes c l -> ~ lies_in f C c) -> forall c t, walk f closes c t -> ~ lies_in f C c.
Proof.
move=> sound c t; elim: t c => [q v low IHl high IHh|l] c /=; last exact: sound.
case/and4P => _ _ /IHl no_low /IHh no_high inside; case: (boolP (value f C q <= v)%R) => side.
  exact/no_low/lies_in_narrow/lies_in_at_most.
by apply/no_high/lies_in_narrow/lies_in_at_least => //; lia.
Qed.
End Sound.

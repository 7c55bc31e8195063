(* The columns that some maps reach from the listed children, held in a digital search tree. *)
From mathcomp Require Import all_ssreflect.
From Lcd Require Import Bits.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Inductive column_set := NoColumn | Column (x : nat) (zeros ones : column_set).

(* [key] is what is left of x to choose the way by. *)
Fixpoint contains s key x :=
  if s is Column y a b then eqn x y || contains (if odd key then b else a) key./2 x else false.

Fixpoint with_member s key x :=
  if s is Column y a b then
    if odd key then Column y a (with_member b key./2 x) else Column y (with_member a key./2 x) b
  else Column x NoColumn NoColumn.

Fixpoint close (maps : seq (nat -> nat)) bound fuel s pending :=
  match fuel, pending with
  | fuel'.+1, x :: rest =>
      if (bound <= x) || contains s x x then close maps bound fuel' s rest
      else close maps bound fuel' (with_member s x x) (map (fun f => f x) maps ++ rest)
  | _, _ => s
  end.

Definition orbits maps bound listed :=
  close maps bound (size listed + bound * size maps) NoColumn listed.

Section Sound.
Variable P : nat -> Prop.

Fixpoint every s := if s is Column y a b then [/\ P y, every a & every b] else True.

Lemma every_contains s key x : every s -> contains s key x -> P x.
Proof.
elim: s key => //= y a IHa b IHb key [Py Pa Pb] /orP[/eqnP-> //|].
by case: ifP => _; [apply: IHb | apply: IHa].
Qed.

Lemma every_with_member s key x : every s -> P x -> every (with_member s key x).
Proof. by elim: s key => //= y a IHa b IHb key [Py Pa Pb] Px; case: ifP => _; split; auto. Qed.

Lemma orbits_sound (maps : seq (nat -> nat)) bound (listed : seq nat) key x :
  (forall y, y < bound -> P y -> {in map (fun f => f y) maps, forall z, P z}) ->
  {in listed, forall y, P y} -> contains (orbits maps bound listed) key x -> P x.
Proof.
move=> closed H; apply: every_contains; rewrite /orbits; have : every NoColumn by [].
move: (_ + _) => fuel; elim: fuel NoColumn listed H => [//|fuel IH] s [//|y rest] H Hs /=.
have Py := H y (mem_head _ _); have Hr z (Hz : z \in rest) := H z (@mem_behead _ (y :: _) z Hz).
case: ifPn => [_|/norP[]]; first exact: IH.
rewrite -ltnNge => lt _; apply: IH; last exact: every_with_member.
by move=> z; rewrite mem_cat => /orP[/closed|/Hr]; auto.
Qed.
End Sound.

Definition set_of (list : seq nat) := foldr (fun x s => with_member s x x) NoColumn list.

Lemma set_ofP list x : x \in list -> contains (set_of list) x x.
Proof.
elim: list => //= y list IH /predU1P[<-|/IH]; move: (set_of _) => s.
  elim: s {1 3}x => /= [|z a IHa b IHb] key; first by rewrite eqnE eqxx.
  by case E: (odd key); rewrite /= E ?IHa ?IHb orbT.
elim: s {1 3}x {1}y => //= z a IHa b IHb key other; case: (odd other) => /=.
  by case: eqn => //; case: ifP => // _; apply: IHb.
by case: eqn => //; case: ifP => // _; apply: IHa.
Qed.

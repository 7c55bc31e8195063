(* The checker of one step, and the theorem that it is sound. *)
From mathcomp Require Import all_ssreflect.
From Lcd Require Import Spec Syntax Words Restrict Kinds.
From Lcd.Rules Require Import Excluded Premises Bounds Reduce Witness Alternant.
From Lcd.Rules Require Import Count Build Derived Residues Dual Member Shifts.
From Lcd Require Import Lp.Farkas Sdp.Sdp Cover.Cover Cover.Classes.
From Lcd Require Scalars Step.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The length at which a premise about a residue class is read. *)
Definition length_of s := oapp (fun g : kind => fn g) 0 (empty_of 0 s).

Definition family_key f :=
  (fn f, fk f, fd f, match fparity f with Any => 0 | Even => 1 | NonEven => 2 end, fhull f).

Definition is_skips f side w s :=
  if s is Skips g of_dual d then (family_key g, of_dual, d) == (family_key f, side, w) else false.

Definition check_binary (premises : seq statement) (claim : statement) (r : rule) : bool :=
  let inhabited := pmap inhabited_of premises in
  let is_excluded := excluded (pmap (empty_of (length_of claim)) premises) in
  let is_empty f := is_excluded (of_plain f) in
  let is_skipped f side w := has (is_skips f side w) premises in
  match r, claim with
  | Witness rows None, Code n k d h exact => check_witness n k d h exact rows
  | Witness rows (Some a), Code n k d h exact => check_alternant n k d h exact rows a
  | Witness rows equations, Member g => check_member g rows equations
  | Bounds, _ => check_bounds inhabited is_excluded claim
  | Reduce reduction, Empty f => check_reduce is_excluded f reduction
  | Farkas t, Empty f => check_farkas is_empty f t
  | Sdp t, Empty f => check_sdp is_empty (is_skipped f) f t
  | Cover t, _ => check_cover claim t
  | Count b, Empty f => check_count f b
  | Build c copies, _ => check_build premises c copies claim
  | Residues, LcdClass n k lower upper => check_residues inhabited n k lower upper
  | Dual, Empty f => check_dual is_excluded (is_skipped f true) f
  | Listing codes depth t, _ => check_list claim codes depth t
  | Shifts cycles generators, Member g => check_shifts g cycles generators
  | Derived s p r, _ => check_derived premises s p r claim
  | _, _ => false
  end.

(* A premise about one field never counts for another. *)
Definition about_binary s := if s is Over _ _ then None else Some s.
Definition about f s :=
  match f, s with GF3, Over GF3 s | GF4, Over GF4 s => Some s | _, _ => None end.

Definition check_step (premises : seq statement) (claim : statement) (r : rule) : bool :=
  if claim is Over f s then Step.check_larger f (pmap (about f) premises) s r
  else check_binary (pmap about_binary premises) claim r.

Lemma family_key_inj : injective family_key.
Proof. by move=> [n k d [] h] [n' k' d' [] h'] // [-> -> -> ->]. Qed.

Lemma is_skipsP f side w s : is_skips f side w s -> s = Skips f side w.
Proof.
case: s => //= g of_dual d; rewrite 2!xpair_eqE.
by case/andP => /andP[/eqP/family_key_inj-> /eqP->] /eqP->.
Qed.

Lemma check_binary_sound premises claim r :
  (forall p, List.In p premises -> holds p) -> check_binary premises claim r -> holds claim.
Proof.
move=> given; rewrite /check_binary; move: (length_of claim) => m.
have inhabited g : List.In g (pmap inhabited_of premises) -> occurs g.
  by move=> H; have [p /given] := Step.pmap_In H; apply: inhabited_of_sound.
have none g : excluded (pmap (empty_of m) premises) g -> vacant g.
  by apply: excluded_sound g => g H; have [p /given] := Step.pmap_In H; apply: empty_of_sound.
have no_plain f : excluded (pmap (empty_of m) premises) (of_plain f) -> empty f.
  by move/none/vacant_plain.
have skipped f side w : has (is_skips f side w) premises -> holds (Skips f side w).
  by move=> H; have [p /given Hp /is_skipsP<-] := has_In H.
case: r => [rows [a|]||reduction|t|t|t|b|c copies|||codes depth t|cycles generators|s p r||||].
- case: claim => // [n k d h exact|g /check_member_sound HC]; last by eexists; apply: HC.
  exact: check_alternant_sound.
- case: claim => // [n k d h exact|g /check_member_sound HC]; last by eexists; apply: HC.
  exact: check_witness_sound.
- exact: check_bounds_sound inhabited none.
- by case: claim => // f; apply: check_reduce_sound none.
- by case: claim => // f; apply: check_farkas_sound no_plain.
- by case: claim => // f /(check_sdp_sound no_plain (skipped f))/vacant_wider.
- exact: check_cover_sound.
- by case: claim => // f /check_count_sound/vacant_wider.
- exact: check_build_sound given.
- by case: claim => // n k lower upper; apply: check_residues_sound inhabited.
- by case: claim => // f; apply: check_dual_sound none (skipped f true).
- exact: check_list_sound.
- by case: claim => // g /check_shifts_sound.
- exact: check_derived_sound given.
all: by [].
Qed.

Theorem check_step_sound premises claim r :
  (forall p, List.In p premises -> holds p) -> check_step premises claim r -> holds claim.
Proof.
move=> given; have binary : check_binary (pmap about_binary premises) claim r -> holds claim.
  apply: check_binary_sound => p H; have [s /given Hs E] := Step.pmap_In H.
  by have [<-] : Some s = Some p by case: s E {Hs}.
case: claim binary => // f s _ accepted F size.
apply: (Step.check_larger_sound (F := Scalars.Gf size)) accepted => p H.
have [t /given Ht E] := Step.pmap_In H; suff same : t = Over f p by move: Ht; rewrite same; apply.
by move: E; clear; case: f; case: t => // -[] // t [->].
Qed.

(* The program can make a fact in no other way than by [derive]. *)
Definition fact := {s | holds s}.
Definition statement_of (f : fact) : statement := sval f.

Lemma facts_hold facts p : List.In p (map statement_of facts) -> holds p.
Proof. by elim: facts => //= -[s Hs] facts IH [<-|]. Qed.

Definition derive (premises : seq fact) (claim : statement) (r : rule) : option fact :=
  if Sumbool.sumbool_of_bool (check_step (map statement_of premises) claim r) is left accepted
  then Some (exist holds claim (check_step_sound (@facts_hold premises) accepted))
  else None.

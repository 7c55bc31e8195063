(* The construction derive of the rule build: Lemma E14 of docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Restrict Shorten Extend Hull Kinds Puncture Premises Build.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition derives (g : kind) s p r :=
  let: Family n k d weights _ := plain g in
  [&& s < k, p < d, s + p <= n, max_hull g <= s + p + r &
   [|| 0 < r, s + p <= min_hull g, (0 < s) && ~~ odd (k - s),
       [&& 0 < p, k + p <= n & ~~ odd (n - k - p)]
     | eqn p 1 && if weights is Even then true else false]].

Definition check_derived (premises : seq statement) s p r claim :=
  let check (g : kind) :=
    derives g s p r && is_claim claim (fn g - s - p + r) (fk g - s) (fd g - p) 0 in
  match premises with
  | [:: (Code _ _ _ _ _ | Member _) as premise] => oapp check false (inhabited_of premise)
  | _ => false
  end.

Lemma hull_bound_le n k d w h h' :
  has_member (Family n k d w (Some h)) -> h <= h' -> has_member (Family n k d w (Some h')).
Proof. by move=> + le; apply: member_relax => // [|x _ /leq_trans]; [right | apply]. Qed.

Lemma member_any_weights n k d w h : has_member (Family n k d w h) -> has_member (Family n k d Any h).
Proof. by apply: member_relax => //; left. Qed.

Lemma shorten_by s n k d w h : s < k -> has_member (Family n k d w (Some h)) ->
  has_member (Family (n - s) (k - s) d w (Some (maxn (h - s) 1))).
Proof.
move=> + H; elim: s => [_|s IH sk]; first by rewrite !subn0; apply: hull_bound_le H (leq_maxl _ _).
have /shorten := IH (ltnW sk); rewrite ltn_subRL addn1 -!subnDA addn1 => /(_ sk)/hull_bound_le.
by apply; lia.
Qed.

Lemma puncture_by p n k d w h : 0 < k -> p < d -> has_member (Family n k d w (Some h)) ->
  has_member (Family (n - p) k (d - p) Any (Some (maxn (h - p) 1))).
Proof.
move=> k0 + /member_any_weights H; elim: p => [_|p IH pd].
  by rewrite !subn0; apply: hull_bound_le H (leq_maxl _ _).
have /(puncture_once k0) := IH (ltnW pd); rewrite ltn_subRL addn1 -!subnDA addn1.
by move/(_ pd)/hull_bound_le; apply; lia.
Qed.

Lemma append_by r n k d h :
  has_member (Family n k d Any (Some h)) -> has_member (Family (n + r) k d Any (Some (h - r))).
Proof.
move=> H; elim: r => [|r /append_once]; first by rewrite addn0 subn0.
by rewrite addn1 addnS subnS.
Qed.

Lemma like_puncture_by p n k d w q :
  p < d -> has_like n k d w q p -> has_member (lcd_family (n - p) k (d - p)).
Proof.
elim: p n d w q => [|p IH] n d w q pd.
  by rewrite !subn0 => /(like_member (leqnn 0))/member_any_weights.
by move/like_puncture => /(_ (leq_trans _ pd))/IH; rewrite -!subnDA; apply; lia.
Qed.

Lemma derives_sound (g : kind) s p r :
  occurs g -> derives g s p r -> has_member (lcd_family (fn g - s - p + r) (fk g - s) (fd g - p)).
Proof.
case=> C HC; have low := meets_min_hull HC; have high := member_max_hull (meets_member HC).
case: g C HC low high => -[n k d w bound] a q e /= C /meets_member/memberP[lin dim far par _] low high.
have like : has_like n k d w false (dimension (hull C)) by exists C; split=> //; apply/memberP.
move: low high like; rewrite /derives /=; move: (dimension (hull C)) (min_hull _) (max_hull _).
move=> {C lin dim far par} h least most low high like.
case/and5P => sk pd _ /(leq_trans high) {high} small; have H := like_member (leqnn h) like.
have k0 : 0 < k - s by rewrite subn_gt0.
case: (posnP r) small => [->|r0 small _]; last first.
  by apply: hull_bound_le (append_by r (puncture_by k0 pd (shorten_by sk H))) _; lia.
rewrite !addn0 /= => small /or4P[all|/andP[s0 even]|/and3P[p0 room even]|/andP[/eqnP p1 even]].
- apply: (@like_puncture_by p _ _ _ w false pd); apply: like_shorten_by.
  by have -> : p + s = h by lia.
- have -> : n - s - p = n - p - s.-1 - 1 by lia.
  have -> : k - s = k - s.-1 - 1 by lia.
  apply: shorten_last; first by lia.
  by apply: hull_bound_le (shorten_by _ (puncture_by _ pd H)) _; lia.
- rewrite -(prednK p0) -addn1 !subnDA; apply: (@puncture_last _ _ _ Any) => //; [lia | right; lia |].
  by apply: hull_bound_le (puncture_by k0 _ (shorten_by sk H)) _; lia.
rewrite p1 in pd small *; apply: (@puncture_last _ _ _ w) => //; first by left; case: (w) even.
by apply: hull_bound_le (shorten_by sk H) _; lia.
Qed.

Theorem check_derived_sound premises s p r claim :
  (forall p, List.In p premises -> holds p) -> check_derived premises s p r claim -> holds claim.
Proof.
case: premises => // premise rest /(_ _ (or_introl erefl))/inhabited_of_sound some accepted.
have [g /some Hg /andP[/(derives_sound Hg)[C /and3P[code _]]]] :
    exists2 g, inhabited_of premise = Some g
      & derives g s p r && is_claim claim (fn g - s - p + r) (fk g - s) (fd g - p) 0.
  by case: premise rest accepted {some} => // [n k d h e|g] [] //; eexists.
by rewrite /= leqn0 => /eqP lcd /is_claim_sound; apply; exists C.
Qed.

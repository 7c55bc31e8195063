(* The rule count of docs/specification/every-length.md: four bounds that hold at any length. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Words Restrict Shorten Extend Optimum Kinds.
From Lcd Require Import Packing CheckColumns Caps.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The sum of the next [count] binomial coefficients after shell = C(n, radius). *)
Fixpoint shells count n radius shell :=
  if count is count'.+1 then
    let next := (n - radius) * shell %/ radius.+1 in next + shells count' n radius.+1 next
  else 0.

(* Whether x is at least 2^e, which may be too large to write down. *)
Fixpoint reaches e x := (0 < x) && if e is e'.+1 then reaches e' x./2 else true.

Definition check_count (f : family) (b : bound) :=
  let: Family n k d p _ := f in
  match b with
  | Griesmer => n < griesmer k d
  | Spheres =>
      let length := n - ~~ odd d in
      let radius := minn (minn d.-1./2 length) (2 ^ 10) in
      [&& 0 < k, 0 < d & (length < k) || reaches (length - k) (shells radius length 0 1)]
  | Columns =>
      let even := if p is Even then true else false in
      let free := n - k - even in
      [&& 3 <= d, 3 <= free < 30 & 2 ^ free < n + (n - k - max_hull f) + ~~ even]
  | Caps => [&& if p is NonEven then true else false, 4 <= d, n - k < 40 & 5 * 2 ^ (n - k) < 16 * n]
  end.

Lemma shellsE count n radius :
  shells count n radius 'C(n, radius) = \sum_(i <- iota radius.+1 count) 'C(n, i).
Proof.
elim: count radius => [|count IH] radius /=; first by rewrite big_nil.
by rewrite -mul_bin_left mulKn // big_cons IH.
Qed.

Lemma reachesE e x : reaches e x = (2 ^ e <= x).
Proof.
elim: e x => [|e IH] x /=; first exact: andbT.
by rewrite IH expnS; move: (2 ^ e) (expn_gt0 2 e); lia.
Qed.

Lemma spheres_sound n k t : has_member (linear_family n k t.*2.+1) ->
  ~~ ((n < k) || reaches (n - k) (shells t n 0 1)).
Proof.
move=> H; have /= kn := member_length H; move/sphere_bound: H.
rewrite -{2}(subnKC kn) expnD leq_pmul2l ?expn_gt0 // big_ltn // /index_iota subn1 -shellsE.
by rewrite bin0 reachesE negb_or -leqNgt kn -ltnNge.
Qed.

Theorem check_count_sound f b : check_count f b -> empty f.
Proof.
case: f => n k d p h check; apply/emptyP => H; move: check; apply/negP; case: b => /=.
- by rewrite -leqNgt; apply/griesmer_bound/(member_any H).
- apply/and3P => -[k0 d0]; apply/negP/spheres_sound; move/member_any: H => H.
  have -> : ~~ odd d = d - (d - ~~ odd d) :> nat by clear -d0; lia.
  apply: member_closer (puncture k0 _ H); last by clear -d0; lia.
  by move: (n - _) (2 ^ 10); clear -d0; lia.
- case: H => C /memberP[lin dim far par small]; apply/and3P => -[big /andP[free _]].
  apply/negP; rewrite -leqNgt; apply: leq_trans (@columns_bound _ C k _ _ _ free).
  + rewrite leq_add2r leq_add2l leq_sub2l // /max_hull /= -dim.
    by case: (h) small => [most /= small|_]; rewrite ?leq_min dimension_hull_le ?small.
  + by rewrite /is_code lin dim eqxx (distance_le big).
  by case: (p) par.
case: p H => // -[C /memberP[lin dim far par _]]; apply/and4P => -[_ big _]; apply/negP.
by rewrite -leqNgt (caps_bound _ par) // /is_code lin dim eqxx (distance_le big).
Qed.

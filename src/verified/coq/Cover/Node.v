(* What the checker keeps for a node of a cover: its cosets' weights and fingerprints. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Syntax Bits Systematic Twins Ranking.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition has_tables r := r <= 22.

(* A value for each coset. Unless they are stored, a look-up takes [cost] in some ancestor. The
   choice affects the time alone, as [tabulate] is the identity. *)
Record cosets := Cosets { cost : nat; values : table nat }.

Definition stored r cost demand f :=
  if has_tables r && (2 ^ r < cost * demand) then Cosets 1 (tabulate (2 ^ r) f)
  else Cosets cost (tabulate 0 f).

Lemma get_stored r cost demand f : get (values (stored r cost demand f)) = f.
Proof. by rewrite /stored; case: ifP. Qed.

(* [far] lists the syndromes of weight d - 1 or more, if the node has tables. *)
Record node :=
  MakeNode { path : seq nat; twins : nat; weights : cosets; prints : cosets; far : seq nat }.

Fixpoint numbers_where (keep : pred nat) bound found :=
  if bound is s.+1 then numbers_where keep s (if keep s then s :: found else found) else found.

Lemma mem_numbers_where keep bound found s :
  (s \in numbers_where keep bound found) = (s < bound) && keep s || (s \in found).
Proof.
elim: bound found => //= b IH found; rewrite IH ltnS (fun_if (fun l : seq nat => s \in l)) inE.
by case: ltngtP => [_|_|->]; rewrite ?if_same //; case: keep.
Qed.

Definition root r d :=
  let all := 2 ^ r.+1 in
  MakeNode [::] (all_twins r) (stored r 1 all ones) (stored r 1 all root_print)
    (if has_tables r then numbers_where (fun s => d <= (ones s).+1) (2 ^ r) [::] else [::]).

Definition has_search_leaf (children : seq (nat * option (unit -> tree))) (rest : bool) :=
  rest || has (fun c => ~~ isSome c.2) children.

Definition child r d parent x (t : tree) :=
  let: Node _ children rest := t in
  let old := values (weights parent) in
  let old_prints := values (prints parent) in
  let least := d - 2 in
  let far := filter (fun s => least <= get old (xor s x)) (far parent) in
  let searches := has_search_leaf children rest in
  let work := size far * (size children).+1 in
  MakeNode (rcons (path parent) x) (split_twins (twins parent) x)
    (stored r (cost (weights parent)).*2 (if searches then 16 * (work + 64) else work)
       (fun s => lighter (get old s) (get old (xor s x))))
    (stored r (cost (prints parent)).*2 (2 * work + 64 * (size children).+1)
       (fun s => join (get old_prints s) (get old_prints (xor s x))))
    far.

Record describes r d nd : Prop := Describes {
  twinsP : twins_of r (path nd) (twins nd);
  weightsE : get (values (weights nd)) = coset_weight (path nd);
  printsE : get (values (prints nd)) = fingerprint (path nd);
  farP : forall s, has_tables r -> s < 2 ^ r ->
    d <= (coset_weight (path nd) s).+1 -> s \in far nd }.

Lemma root_describes r d : describes r d (root r d).
Proof.
split; rewrite /= ?get_stored //; first exact: twins_of_nil.
by move=> s -> lt le; rewrite mem_numbers_where lt le.
Qed.

Lemma child_path r d parent x t : path (child r d parent x t) = rcons (path parent) x.
Proof. by case: t. Qed.

Lemma child_describes r d parent x t : describes r d parent -> describes r d (child r d parent x t).
Proof.
case: t => ? children rest [Ht Ew Ep Hf].
split; rewrite /= ?get_stored /coset_weight /fingerprint ?foldl_rcons ?Ew ?Ep //.
  exact: twins_of_rcons.
rewrite -/(coset_weight _) /with_coset /lighter => s tables lt le.
by rewrite mem_filter Hf //; move: le; do 2 move: (coset_weight _ _) => ?; lia.
Qed.

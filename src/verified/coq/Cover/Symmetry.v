(* The columns by which a node leads on to a code, and the symmetries that keep them. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Equivalence Prefix Order Systematic Twins.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* The sum of the first m targets at the ones of x. *)
Fixpoint combine (targets : table nat) m x :=
  if m is i.+1 then
    if bit x i then xor (get targets i) (combine targets i x) else combine targets i x
  else 0.

(* The syndrome of a word once its coordinates have been moved by p. *)
Definition moved_syndrome (columns p : seq nat) :=
  let m := size columns in combine (tabulate m (fun i => nth 0 columns (nth 0 p i))) m.

Definition is_automorphism r path (p : seq nat) :=
  let m := r + size path in
  let syndrome := moved_syndrome (columns_of r path) p in
  [&& eqn (size p) m, all (fun i => has (eqn i) p) (iota 0 m)
    & all (fun row => eqn (syndrome row) 0) (rows_of r path)].

Lemma move_swap n (i j : 'I_n) x :
  j = i.+1 :> nat -> move (tperm i j) (word_of n x) = word_of n (swap i x).
Proof.
move=> E; apply: one_inj => l.
rewrite -[l in LHS](permKV (tperm i j)) one_move !one_word bit_swap tpermV -E.
by rewrite /tperm permE /= -!val_eqE /=; case: (_ == i :> nat) => //; case: (_ == j :> nat).
Qed.

Section Symmetry.
Variables (n r : nat) (needs_odd : bool) (C : {set word n}).
Hypothesis lin : is_linear C.
Local Notation w := (word_of n).
Local Notation e := (unit_word n).

(* C has an order of its coordinates in which the columns begin with [path], and each coordinate
   from m on has the highest rank. *)
Definition begins path m :=
  exists D, [/\ equivalent C D, carries r D path & ordered needs_odd D m].
Definition leads path x := begins (rcons path x) (r + size path).

Lemma linear_equivalent D : equivalent C D -> is_linear D.
Proof. by case/equivalentP => p ->; rewrite linear_pull. Qed.

Lemma leads_small path x : leads path x -> x < 2 ^ r.
Proof. by case=> D [_ /carries_rcons[]]. Qed.

Lemma leads_move path p x y :
  fixes_from (r + size path) p -> y < 2 ^ r ->
  (forall D, is_linear D -> carries r D path ->
     carries r (pull p D) path /\ (move p (w y) + w x)%R \in D) ->
  leads path x -> leads path y.
Proof.
move=> fixed Hy H [D [CD /carries_rcons[Hp lt Hx Dx] ord]]; have linD := linear_equivalent CD.
exists (pull p D); split; [exact: equivalent_pull | | exact: ordered_pull].
have [Hp' Dy] := H D linD Hp; apply/carries_rcons; split=> //.
rewrite inE moveD (move_unit p (Ordinal lt)) fixed // -(codeDr linD _ Dx).
by rewrite addrACA addxx addr0.
Qed.

Lemma leads_swap path twins i x :
  twins_of r path twins -> bit twins i -> leads path x -> leads path (swap i x).
Proof.
move=> /[apply] -[lt same] Lx; have [_ [_ /carries_rcons[_ room _ _] _]] := Lx.
have lt1 : i.+1 < n by move: (size path) room; lia.
pose p := tperm (Ordinal (ltnW lt1)) (Ordinal lt1).
have fixed : fixes_from r p by move=> j rj; rewrite tpermD // -val_eqE /=; lia.
have Ep y : move p (w y) = w (swap i y) by apply: move_swap.
apply: (leads_move (p := p)) (Lx); first exact: fixes_le (leq_addr _ _) fixed.
  exact: swap_small (leads_small Lx).
move=> D linD [le small rows]; rewrite Ep swapK addxx code0 //; do 2 split=> //.
move=> t Ht; have rt : r + t < n by apply: leq_trans le; rewrite ltn_add2l.
rewrite inE moveD Ep /swap same ?mem_nth // addbb (move_unit p (Ordinal rt)) fixed ?rows //.
exact: leq_addr.
Qed.

Lemma combine_coset D p targets m x :
  is_linear D -> (forall i, i < m -> (move p (e i) + w (get targets i))%R \in D) ->
  (move p (w (x %% 2 ^ m)) + w (combine targets m x))%R \in D.
Proof.
move=> linD; elim: m => [|m IH] H /=; first by rewrite modn1 word_of0 move0 addr0 code0.
have {}IH := IH (fun i lt => H i (ltnW lt)).
have -> : x %% 2 ^ m.+1 = if bit x m then xor (2 ^ m) (x %% 2 ^ m) else x %% 2 ^ m.
  apply: bit_inj => i; rewrite (fun_if (bit^~ i)) bit_xor !bit_mod bit_exp ltnS.
  by case: ltngtP => [_|_|->]; rewrite ?if_same //; case: bit.
by case: ifP => // _; rewrite !word_of_xor moveD addrACA codeDr // H.
Qed.

Lemma leads_automorphism path q y :
  is_automorphism r path q -> y < 2 ^ r ->
  leads path (moved_syndrome (columns_of r path) q y) -> leads path y.
Proof.
case/and3P; set m := r + _ => /eqnP sz /allP onto /allP zero Hy Lx.
have /ltnW room : m < n by case: Lx => D [_ /carries_rcons[]].
have Eq : perm_eq q (iota 0 m).
  have sub : {subset iota 0 m <= q} by move=> i /onto/hasP[j Hj /eqnP->].
  have le : size q <= size (iota 0 m) by rewrite size_iota sz.
  have [_ E] := uniq_min_size (iota_uniq 0 m) sub le.
  by rewrite uniq_perm ?iota_uniq ?(leq_size_uniq _ sub le) ?iota_uniq.
have [|p Hp] := @perm_of_seq n (q ++ iota m (n - m)).
  by rewrite -{2}(subnKC room) iotaD perm_cat2r.
have fixed : fixes_from m p.
  move=> i le; apply: val_inj; rewrite /= Hp nth_cat sz ltnNge le /= nth_iota ?subnKC //.
  by rewrite ltn_sub2r // (leq_ltn_trans le).
apply: (leads_move fixed Hy _ Lx) => D linD Hpath.
have coset x : x < 2 ^ m -> (move p (w x) + w (moved_syndrome (columns_of r path) q x))%R \in D.
  move=> Hx; rewrite -{1}(modn_small Hx) /moved_syndrome size_cat size_mkseq -/m.
  apply: combine_coset => // i lt; rewrite (move_unit p (Ordinal (leq_trans lt room))) Hp.
  rewrite nth_cat sz lt addrC column_coset //=.
  by have := @mem_nth _ 0 q i; rewrite sz (perm_mem Eq) mem_iota; apply.
split; last by rewrite coset // (leq_trans Hy) // leq_exp2l ?leq_addr.
case: (Hpath) => le small _; split=> // t Ht; rewrite inE -word_of_xor; set row := xor _ _.
have Hrow : row \in rows_of r path by apply/mapP; exists t; rewrite ?mem_iota.
by have := coset _ (row_small Hpath Hrow); rewrite (eqnP (zero _ Hrow)) word_of0 addr0.
Qed.
End Symmetry.

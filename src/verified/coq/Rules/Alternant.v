(* A witness whose distance is read from equations over a finite field: Lemma E12 of
   docs/specification/every-length.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Words Bits Rank Restrict BinaryField Witness.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Whether the terms add up to 0 on each support, after each of 0 to count - 1 multiplications by
   the locators. *)
Fixpoint solves M m used (locators : table nat) (supports : seq (seq nat)) count terms :=
  if count is count'.+1 then
    all (fun s => eqn (foldr (fun i => xor (get terms i)) 0 s) 0) supports &&
    solves M m used locators supports count'
      (tabulate used (fun i => times M m m (get terms i) (get locators i)))
  else true.

Definition check_equations n d (rows : seq nat) (a : alternant) :=
  let: Alternant M xs ys := a in
  let m := find (fun m => M < 2 ^ m.+1) (iota 0 12) in
  let used := size xs in
  [&& [&& 1 < m < 12, 1 < M & is_primitive M m], (used <= n) && eqn (size ys) used,
      [&& uniq xs, all (fun x => x < 2 ^ m) xs & all (fun y => 0 < y < 2 ^ m) ys],
      eqn (rank used rows) (size rows)
    & let supports := [seq [seq i <- iota 0 used | bit row i] | row <- rows] in
      let saved := ~~ odd d && all (fun s => ~~ odd (size s)) supports in
      solves M m used (tabulate used (nth 0 xs)) supports (d.-1 - saved)
        (tabulate used (nth 0 ys))].

Definition check_alternant n k d h exact (rows : seq nat) (a : alternant) :=
  [&& check_generator n k h rows, check_exact d exact rows & check_equations n d rows a].

Lemma solvesP M m used locators supports count terms s e :
    (forall i, get locators i < 2 ^ m) -> solves M m used locators supports count terms ->
    s \in supports -> e < count ->
  (poly_of M %| \sum_(i <- s) poly_of (get terms i) * poly_of (get locators i) ^+ e)%R.
Proof.
move=> small + Hs; elim: count terms e => // count IH terms [|e] /andP[/allP zero rest] He.
  rewrite (_ : \sum_(i <- s) _ = poly_of 0)%R; first by rewrite poly_of0 dvdp0.
  rewrite -[in RHS](eqnP (zero s Hs)); elim: (s) => [|i s' E]; first by rewrite big_nil poly_of0.
  by rewrite big_cons E mulr1 poly_of_xor.
apply/modp_eq0P; rewrite -[RHS](modp_eq0P _ _ (IH _ _ rest He)) !(big_morph _ (modpD _) (mod0p _)).
apply: eq_bigr => i _; rewrite exprS mulrA; apply: congruent_mul.
by rewrite /= timesE // mulrC.
Qed.

Lemma weight_prefix l n rows (u : word (size rows)) :
  l <= n -> weight (u *m matrix_of l rows) <= weight (u *m matrix_of n rows).
Proof.
move/subnKC <-; rewrite !weightE big_split_ord; apply: leq_trans (leq_addr _ _).
apply/eq_leq/eq_bigr => i _; rewrite !mxE; congr (nat_of_bool (_ != _)).
by apply: eq_bigr => j _; rewrite !mxE.
Qed.

Lemma sum_support (R : zmodType) l row (F : nat -> R) :
  (\sum_(i <- [seq i <- iota 0 l | bit row i]) F i = \sum_(i in supp (word_of l row)) F i)%R.
Proof.
rewrite big_filter -[l in iota _ l]subn0 big_mkord.
by apply: eq_bigl => i; rewrite inE word_of_neq0.
Qed.

(* A sum over the support is linear in the word, in characteristic 2. *)
Lemma equation_code_of l rows P (F : nat -> {poly 'F_2}) x :
    {in rows, forall row, P %| \sum_(i <- [seq i <- iota 0 l | bit row i]) F i}%R ->
  x \in code_of l rows -> (P %| \sum_(i in supp x) F i)%R.
Proof.
have E (y : word l) : (\sum_(i in supp y) F i = \sum_i y 0 i *: F i)%R.
  rewrite big_mkcond; apply: eq_bigr => i _; rewrite inE.
  by case: (F2P (y ord0 i)) => ->; rewrite ?scale0r ?scale1r.
move=> H; rewrite inE E => /submxP[u ->]; under eq_bigr do rewrite mxE scaler_suml.
rewrite exchange_big; apply: (big_ind (dvdp P)) => [||j _]; [exact: dvdp0 | exact: dvdp_add |].
under eq_bigr do rewrite mxE -scalerA.
by rewrite -scaler_sumr -mul_polyC dvdp_mull // -E -sum_support H ?mem_nth.
Qed.

Lemma even_code_of l rows x : {in rows, forall row, ~~ odd (count (bit row) (iota 0 l))} ->
  x \in code_of l rows -> ~~ odd (weight x).
Proof.
move=> H /(subsetP (@code_of_sub _ _ [set y | ~~ odd (weight y)] _ _)); rewrite inE; apply.
  apply/is_linearP; split=> [|y z]; rewrite !inE ?weight0 //.
  by rewrite odd_weightD => /negbTE-> /negbTE->.
move=> row /H; rewrite inE weightE -sum1_count -[l in iota _ l]subn0 big_mkord big_mkcond.
by congr (~~ odd _); apply: eq_bigr => i _; rewrite word_of_neq0; case: bit.
Qed.

(* Lemma E12. *)
Lemma check_equations_sound n d rows a :
  check_equations n d rows a -> distance_at_least (code_of n rows) d.
Proof.
case: a => M xs ys; rewrite /check_equations; move: (find _ _) => m; set saved := ~~ odd d && _.
case/and5P => /and3P[/andP[m2 _] M2 /(primitive_coprime m2) unit] /andP[fits /eqnP same].
move=> /and3P[distinct /allP small /allP nonzero] /eqnP; rewrite rankE => /eqP free equations.
have {}small i : nth 0 xs i < 2 ^ m.
  by case: (ltnP i (size xs)) => [/(mem_nth 0)/small|/(nth_default 0)->]; rewrite ?expn_gt0.
apply/distanceP => x; rewrite inE => /submxP[u ->] {x} nz.
apply: leq_trans (weight_prefix u fits); set y := (u *m _)%R.
have Cy : y \in code_of (size xs) rows by rewrite inE submxMl.
have y0 : weight y != 0.
  by rewrite weight_eq0 mulmx_free_eq0 //; apply: contraNneq nz => ->; rewrite mul0mx.
have even : saved -> ~~ odd d && ~~ odd (weight y).
  case/andP => ->; rewrite all_map => /allP H.
  by apply: even_code_of Cy => row /H /=; rewrite size_filter.
suff : d.-1 - saved < weight y by move: (weight y) (saved) even; clear => w [/(_ isT)|_]; lia.
rewrite ltnNge; apply: contra y0; rewrite -card_supp cardE size_eq0 => light; apply/eqP.
apply: (@vandermonde _ _ (poly_of M) (fun i : 'I_(size xs) => poly_of (nth 0 xs i))
  (fun i => poly_of (nth 0 ys i)) _ (size_poly_of M2) _ (enum_uniq _)) => [i j ij|i _|e He].
- rewrite opp_poly -poly_of_xor unit // xor_lt // lt0n andbT.
  apply: contra ij => /eqP E; rewrite -val_eqE -(nth_uniq 0 _ _ distinct) ?ltn_ord //.
  by rewrite -[nth _ _ _]xor0 -[X in xor _ X]E xorA xorxx xorC xor0.
- by rewrite unit // nonzero // mem_nth // same.
pose term i := (poly_of (nth 0%N ys i) * poly_of (nth 0%N xs i) ^+ e)%R.
rewrite big_enum; apply: (@equation_code_of _ _ _ term _ _ Cy) => row Hr.
apply: (solvesP _ equations) (leq_trans He light) => //.
by apply/mapP; exists row.
Qed.

Theorem check_alternant_sound n k d h exact rows a :
  check_alternant n k d h exact rows a -> holds (Code n k d h exact).
Proof. by case/and3P => generator attained /check_equations_sound; apply: generator_holds. Qed.

(* A code is made from a linear set by measuring its words with another weight: that of their images
   under a linear map. The hull of the result can be read off that weight. *)
From mathcomp Require Import all_ssreflect all_algebra zify ring.
From Lcd Require Import Spec.
From Lcd Require Export Hyperplanes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Fact regroup (R : comRingType) (a b c c' e x x' y y' : R) :
  a + b + (c + c') + e * ((y + x) * (y' + x'))
  = a + e * (y * y') + (b + e * (x * x')) + (e * x' * y + c + (e * x * y' + c')).
Proof. by ring. Qed.

Section Field.
Variables (f : field) (F : gf f).
Local Notation p := (characteristic f).

Definition has_code n k d h := exists2 C : {set 'rV[F]_n}, is_code C k d & dimension (hull C) = h.
Definition has_linear n k d := exists h, has_code n k d h.
Definition occurs g := exists C : {set 'rV[F]_(fn g)}, meets g C.

Lemma codeP n (C : {set 'rV[F]_n}) k d :
  reflect [/\ is_linear C, dimension C = k & forall x, x \in C -> x != 0 -> (d <= weight x)%N]
          (is_code C k d).
Proof. by apply: (iffP and3P) => -[? /eqP ? /distanceP]. Qed.

Lemma weight_row_mx m n (x : 'rV[F]_m) (y : 'rV[F]_n) : weight (row_mx x y) = (weight x + weight y)%N.
Proof.
by rewrite !weightE big_split_ord; congr addn; apply: eq_bigr => i _; rewrite (row_mxEl, row_mxEr).
Qed.

Lemma weight_const n (a : F) : weight (const_mx a : 'rV_n) = (n * (a != 0%R))%N.
Proof. by rewrite weightE; under eq_bigr do rewrite mxE; rewrite sum_nat_const card_ord. Qed.

Section Weights.
Variable m : nat.
Implicit Types (x y u : 'rV[F]_m) (C : {set 'rV[F]_m}) (W : 'rV[F]_m -> nat).

Definition is_weight n W := exists2 L : 'rV[F]_m -> 'rV[F]_n, linear L & forall x, weight (L x) = W x.

Lemma is_weight_eq n W W' : W =1 W' -> is_weight n W -> is_weight n W'.
Proof. by move=> E [L HL EL]; exists L => // x; rewrite EL. Qed.

Lemma is_weight_at0 n W : is_weight n W -> W 0 = 0%N.
Proof. by case=> L HL <-; rewrite [L 0](linear0 (Linear HL)) weight0. Qed.

Lemma is_weight_id : is_weight m weight. Proof. by exists id. Qed.

Lemma is_weight_scalar n g : scalar g -> is_weight n (fun x => n * (g x != 0%R))%N.
Proof.
move=> Hg; exists (fun x => const_mx (g x)) => [a x y|x]; last exact: weight_const.
by apply/rowP => i; rewrite !mxE Hg.
Qed.

Lemma is_weight0 n : is_weight n (fun=> 0%N).
Proof. by exists (fun=> 0) => [a x y|x]; rewrite ?weight0 // scaler0 addr0. Qed.

Lemma is_weightD n n' W W' :
  is_weight n W -> is_weight n' W' -> is_weight (n + n') (fun x => W x + W' x)%N.
Proof.
move=> [L HL E] [L' HL' E']; exists (fun x => row_mx (L x) (L' x)) => [a x y|x].
  by rewrite HL HL' scale_row_mx add_row_mx.
by rewrite weight_row_mx E E'.
Qed.

Lemma is_weight_sum (I : finType) (A : pred I) n (W : I -> 'rV[F]_m -> nat) :
  (forall i, is_weight n (W i)) -> is_weight (#|A| * n) (fun x => \sum_(i in A) W i x)%N.
Proof.
move=> each; apply: (@is_weight_eq _ (fun x => \sum_(i <- enum A) W i x)%N) => [x|];
  first exact: big_enum.
rewrite cardE.
elim: (enum A) => [|i s IH]; first by apply: is_weight_eq (is_weight0 _) => x; rewrite big_nil.
by apply: is_weight_eq (is_weightD (each i) IH) => x; rewrite big_cons.
Qed.

Lemma is_weightM c n W : is_weight n W -> is_weight (c * n) (fun x => c * W x)%N.
Proof. by move=> HW; elim: c => [|c]; [apply: is_weight0 | apply: is_weightD HW]. Qed.

Lemma is_weight_on n (L : 'rV[F]_m -> 'rV[F]_n) (A : {set 'I_n}) :
  linear L -> is_weight #|A| (fun x => \sum_(i in A) (L x ord0 i != 0%R))%N.
Proof.
move=> HL; rewrite -[#|A|]muln1; apply: is_weight_sum => i.
by apply: is_weight_eq (fun x => mul1n _) (is_weight_scalar 1 _) => a x y; rewrite HL !mxE.
Qed.

Definition weight_off u x := #|[set i | (u 0 i == 0) && (x 0 i != 0)]|.

Lemma is_weight_off u : is_weight (m - weight u) (weight_off u).
Proof.
have -> : (m - weight u)%N = #|~: [set i | u 0 i != 0]| by rewrite cardsCs setCK card_ord.
apply: is_weight_eq (@is_weight_on _ id _ _) => // x; rewrite /weight_off -sum1dep_card big_mkcondr.
by apply: eq_big => i; rewrite ?inE ?negbK //; case: eqP.
Qed.

Lemma weight_off_delta i x : (weight_off (delta_mx 0%R i) x + (x ord0 i != 0%R))%N = weight x.
Proof.
rewrite /weight (cardsD1 i) inE addnC; congr addn; apply: eq_card => j.
by rewrite !inE mxE /=; case: (j == i); rewrite ?oner_eq0 ?eqxx.
Qed.

Definition radical C W := [set x in C | [forall y in C, (W (x + y))%:R == (W y)%:R :> F]].

Lemma eq_radical C W W' : is_linear C -> {in C, forall x, (W x)%:R = (W' x)%:R :> F} ->
  radical C W = radical C W'.
Proof.
move=> lin E; apply/setP => x; rewrite !inE; apply: andb_id2l => Cx.
by apply: eq_forallb_in => y Cy; rewrite !E ?memD.
Qed.

Lemma radicalE C W (B : 'rV[F]_m -> 'rV[F]_m) : is_linear C ->
  (forall x, (W x)%:R = dot x (B x)) ->
  (forall x y, (W (y + x))%:R = (W y)%:R + (W x)%:R + trace (dot y (B x))) ->
  radical C W = [set x in C | B x \in dual C].
Proof.
move=> lin self polar; apply/setP => x; rewrite [LHS]inE [RHS]inE; apply: andb_id2l => Cx.
apply/eqfun_inP/dualP => [same y Cy|zero y Cy]; last first.
  by rewrite addrC polar (self x) !zero // trace0 !addr0.
have Wx : (W x)%:R = 0 :> F by rewrite -[x]addr0 same ?mem0 // self dot0l.
apply/eqP/negPn/negP => /trace_nonzero[a /eqP[]]; apply: (addrI (W (a *: y))%:R).
by rewrite addr0 -[RHS]same ?memZ // (addrC x) polar Wx addr0 dotZl.
Qed.

Lemma radical_weight C : is_linear C -> radical C weight = hull C.
Proof.
move=> lin; rewrite (@radicalE _ _ id) ?setIdE // => [|x|x y]; rewrite ?polarisation ?dot_self //.
by congr setI; apply/setP => x; rewrite inE.
Qed.

(* One coordinate counts e times more. *)
Lemma radical_twisted C W i e : is_linear C -> conjugate e = e ->
  (forall x, (W x)%:R = (weight x)%:R + e * (x 0 i != 0)%:R) ->
  radical C W = [set x in C | (e * x 0 i) *: delta_mx 0 i + x \in dual C].
Proof.
move=> lin real E; apply: radicalE => // [x|x y];
  rewrite !E -!normE dotDr dotZr dot_delta conjugateM real;
    first by rewrite dot_self addrC mulrAC mulrA.
rewrite polarisation /trace mxE !(conjugateD, conjugateM) conjugateK real.
exact: regroup.
Qed.

End Weights.

Section Image.
Variables (m n : nat) (L : 'rV[F]_m -> 'rV[F]_n) (C : {set 'rV[F]_m}).
Hypotheses (HL : linear L) (lin : is_linear C) (faithful : forall x, x \in C -> x != 0 -> L x != 0).

Lemma image_linear : is_linear (L @: C).
Proof.
apply/is_linearP; split=> [|a _ _ /imsetP[x Cx ->] /imsetP[y Cy ->]].
  by rewrite -(linear0 (Linear HL)) imset_f ?mem0.
by rewrite -HL imset_f ?memD ?memZ.
Qed.

Lemma image_dimension (D : {set 'rV[F]_m}) : D \subset C -> dimension (L @: D) = dimension D.
Proof.
move/subsetP => sub; rewrite /dimension card_in_imset // => x y /sub Cx /sub Cy /eqP.
rewrite -subr_eq0 -(linearB (Linear HL)) => zero; apply/eqP; rewrite -subr_eq0.
by apply: contraLR zero; apply/faithful/memB.
Qed.

Lemma image_hull : dimension (hull (L @: C)) = dimension (radical C (fun x => weight (L x))).
Proof.
rewrite -[RHS]image_dimension; last by apply/subsetP => x /setIdP[].
rewrite -radical_weight ?image_linear //; congr dimension; apply/setP => z.
have LD x y : L (x + y) = L x + L y by apply: (linearD (Linear HL)).
apply/setIdP/imsetP => [[/imsetP[x Cx ->] /forall_inP same]|[x /setIdP[Cx /forall_inP same] ->]].
  by exists x; rewrite // inE Cx; apply/forall_inP => y Cy; rewrite LD same ?imset_f.
by split; [apply: imset_f | apply/forall_inP => _ /imsetP[y Cy ->]; rewrite -LD same].
Qed.
End Image.

Theorem code_of_weight m (C : {set 'rV[F]_m}) n W d : is_linear C -> is_weight n W -> (0 < d)%N ->
  (forall x, x \in C -> x != 0 -> (d <= W x)%N) ->
    has_code n (dimension C) d (dimension (radical C W)).
Proof.
move=> lin [L HL E] d0 far; have faithful x : x \in C -> x != 0 -> L x != 0.
  by move=> Cx x0; rewrite -weight_gt0 E (leq_trans d0) ?far.
exists (L @: C); last by rewrite image_hull // (@eq_radical _ _ _ W) // => x _; rewrite E.
apply/codeP; split; rewrite ?image_linear ?(image_dimension HL lin) // => _ /imsetP[x Cx ->] nz.
by rewrite E far //; apply: contra_neq nz => ->; apply: (linear0 (Linear HL)).
Qed.

Lemma code_of_congruent m (C : {set 'rV[F]_m}) n W d : is_linear C -> is_weight n W -> (0 < d)%N ->
  (forall x, x \in C -> x != 0 -> (d <= W x)%N /\ W x = weight x %[mod p]) ->
  has_code n (dimension C) d (dimension (hull C)).
Proof.
move=> lin HW d0 far; rewrite -radical_weight // -(@eq_radical _ _ W) //.
  by apply: code_of_weight => // x Cx /(far x Cx)[].
move=> x Cx; have [->|/(far x Cx)[_ E]] := eqVneq x 0.
  by rewrite (is_weight_at0 HW) weight0.
rewrite (divn_eq (W x) p) E [in RHS](divn_eq (weight x) p) !natrD !natrM.
by rewrite (charf0 (char_gf F)) !mulr0.
Qed.
End Field.

(* The codes that a code gives by padding, shortening, puncturing, repeating a coordinate and passing
   to a subcode, with their hulls: Lemmas F4 and F6 of docs/specification/fields.md. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec.
From Lcd Require Export Images.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Neighbours.
Variables (f : field) (F : gf f).
Local Notation q := (field_size f).
Local Notation has_code := (has_code F).
Local Notation has_linear := (has_linear F).
Local Notation at_ i := (fun x : 'rV[F]__ => x 0%R i).

Lemma code_room n k d h : has_code n k d h -> h <= k /\ k + h <= n.
Proof. by case=> C /codeP[lin <- _] <-; rewrite hull_room ?dimension_sub ?hull_sub. Qed.

Lemma closer n k d e h : d <= e -> has_code n k e h -> has_code n k d h.
Proof. by move=> de [C /and3P[lin dim /(distance_le de) far]]; exists C => //; apply/and3P. Qed.

Lemma padded m n k d h : 0 < d -> m <= n -> has_code m k d h -> has_code n k d h.
Proof.
move=> d0 /subnKC<- [C /codeP[lin <- far] <-].
apply: code_of_congruent (is_weightD (is_weight_id F m) (is_weight0 F m _)) _ _ => // x Cx x0.
by rewrite addn0 far.
Qed.

Lemma kernel_code n (C : {set 'rV[F]_n}) k d g u :
  is_code C k d -> scalar g -> u \in C -> (g u != 0)%R -> is_code (kernel C g) k.-1 d.
Proof.
case/codeP => lin <- far Hg Cu gu; apply/codeP.
by rewrite kernel_linear // (dimension_kernel lin Hg Cu gu); split=> // x /kernelP[/far].
Qed.

Lemma subcode n k d h : h <= k -> has_code n k.+1 d h -> has_code n k d h.
Proof.
move=> hk [C HC E]; have /codeP[lin dim _] := HC; have [|v Cv vv] := anisotropic lin.
  by apply: contraTneq hk => full; rewrite -E full dim ltnn.
by exists (kernel C (dot^~ v));
  [apply: kernel_code HC (scalar_dot v) Cv vv | rewrite hull_complement].
Qed.

Lemma subcode_to n k K d h : h <= k <= K -> has_code n K d h -> has_code n k d h.
Proof.
case/andP => hk /subnK<-; elim: (K - k) => // j IH /subcode H.
by apply/IH/H/(leq_trans hk)/leq_addl.
Qed.

Lemma drop_support n (C : {set 'rV[F]_n}) k d (u : 'rV[F]_n) : 0 < d -> is_code C k d ->
  (forall x i, x \in C -> u 0 i != 0 -> x 0 i = 0)%R ->
    has_code (n - weight u) k d (dimension (hull C)).
Proof.
move=> d0 /codeP[lin <- far] zero; apply: code_of_congruent (is_weight_off u) _ _ => // x Cx x0.
suff -> : weight_off u x = weight x by rewrite far.
by apply: eq_card => i; rewrite !inE; apply/andb_idl/contraR => /(zero x i Cx)->.
Qed.

Lemma shortened_at n (C : {set 'rV[F]_n}) k d u i : 0 < d -> is_code C k d ->
  u \in C -> (u 0 i != 0)%R -> has_code n.-1 k.-1 d (dimension (hull (kernel C (at_ i)))).
Proof.
move=> d0 HC Cu ui; have :=
  @drop_support _ _ _ _ (delta_mx 0%R i) d0 (kernel_code HC (scalar_entry i) Cu ui).
rewrite weight_delta subn1; apply=> x j /kernelP[_ xi]; rewrite mxE /=.
by case: (eqVneq j i) => [->|_]; rewrite ?eqxx.
Qed.

Lemma punctured_at n (C : {set 'rV[F]_n}) k d i : 0 < d -> is_code C k d.+1 ->
  has_code n.-1 k d (dimension [set x in C | ((-1 * x 0 i) *: delta_mx 0 i + x)%R \in dual C]).
Proof.
move=> d0 /codeP[lin <- far]; pose u : 'rV[F]_n := delta_mx 0%R i.
rewrite -(@radical_twisted _ _ _ _ (weight_off u)) ?conjugateN ?conjugate1 //; last first.
  by move=> x; rewrite -(weight_off_delta i x) natrD mulN1r addrK.
have := is_weight_off u; rewrite weight_delta subn1 => HW;
  apply: code_of_weight => // x Cx /(far x Cx).
by rewrite -(weight_off_delta i x) -/u; case: (_ != _); rewrite ?addn1 ?addn0 // => /ltnW.
Qed.

Lemma hull_coordinate n (C : {set 'rV[F]_n}) h : is_linear C -> dimension (hull C) = h.+1 ->
  exists i, exists2 u, u \in hull C & (u 0 i != 0)%R /\ dimension (kernel (hull C) (at_ i)) = h.
Proof.
move=> /hull_linear lin E; have [|u Hu /nonzero_entry[i ui]] := dimension_gt0 lin; first by rewrite E.
by exists i, u => //; move: E; rewrite (dimension_kernel lin (scalar_entry i) Hu ui) => -[].
Qed.

Lemma twisted_hull n (C : {set 'rV[F]_n}) u i (e : F) : u \in hull C -> (u 0 i != 0)%R -> e != 0%R ->
  [set x in C | ((e * x 0 i) *: delta_mx 0 i + x)%R \in dual C] = kernel (hull C) (at_ i).
Proof.
case/hullP => Cu zero /negbTE ui /negbTE e0; apply/setP => x.
apply/setIdP/kernelP => [[Cx Dx]|[/setIP[Cx Dx] ->]]; last by rewrite mulr0 scale0r add0r.
have /eqP := dualP _ _ Dx u Cu; rewrite dotDr (dot0C (zero x Cx)) addr0 dotZr dot_delta.
rewrite mulf_eq0 conjugate_eq0 mulf_eq0 e0 ui orbF => /eqP xi.
by move: Dx; rewrite xi mulr0 scale0r add0r in_setI Cx.
Qed.

Lemma shorten_hull n k d h : 0 < d -> has_code n k d h.+1 -> has_code n.-1 k.-1 d h.
Proof.
move=> d0 [C HC]; have /codeP[lin _ _] := HC; case/(hull_coordinate lin) => i [u Hu [ui <-]].
by rewrite -(hull_kernel lin (scalar_entry i) Hu ui); apply: shortened_at ui => //; case/setIP: Hu.
Qed.

Lemma puncture_hull n k d h : 0 < d -> has_code n k d.+1 h.+1 -> has_code n.-1 k d h.
Proof.
move=> d0 [C HC]; have /codeP[lin _ _] := HC; case/(hull_coordinate lin) => i [u Hu [ui <-]].
by rewrite -(@twisted_hull _ _ u _ (-1)%R) ?oppr_eq0 ?oner_eq0 //; apply: punctured_at.
Qed.

Lemma repeat_hull n k d h : 0 < d -> has_code n k d h.+1 -> has_code (n + 1) k d h.
Proof.
move=> d0 [C /codeP[lin <- far]] /(hull_coordinate lin)[i [u Hu [ui <-]]].
rewrite -(twisted_hull Hu ui (oner_neq0 _)).
rewrite -(@radical_twisted _ _ _ _ (fun x => weight x + 1 * (x 0 i != 0)%R)) ?conjugate1 //;
  last first.
  by move=> x; rewrite natrD mul1n mul1r.
apply: code_of_weight (is_weightD (is_weight_id F n) (is_weight_scalar 1 (scalar_entry i))) _ _ => //.
by move=> x Cx x0; rewrite (leq_trans (far x Cx x0)) ?leq_addr.
Qed.

Lemma distance_le_length n k d : has_linear n k.+1 d -> d <= n.
Proof.
case=> h [C /codeP[lin dim far] _]; have [|u Cu u0] := dimension_gt0 lin; first by rewrite dim.
exact: leq_trans (far u Cu u0) (weight_max u).
Qed.

Lemma shorten_linear n k d : 0 < d -> has_linear n k.+1 d -> has_linear n.-1 k d.
Proof.
move=> d0 [h [C HC _]]; have /codeP[lin dim _] := HC.
have [|u Cu /nonzero_entry[i ui]] := dimension_gt0 lin; first by rewrite dim.
by eexists; apply: shortened_at HC Cu ui.
Qed.

Lemma puncture_linear n k d : 0 < d -> has_linear n.+1 k d.+1 -> has_linear n k d.
Proof. by move=> d0 [h [C /(punctured_at ord0 d0) H _]]; eexists; apply: H. Qed.

Lemma singleton n k d : 0 < k -> has_linear n k d -> k + d <= n + 1.
Proof.
case: k => // k _; have [-> [h /code_room]|d0] := posnP d; first by lia.
elim: k n => [|k IH] n H; have := distance_le_length H; first by lia.
by have := IH _ (shorten_linear d0 H); lia.
Qed.

Lemma linear_absorbs n k d N K D : 0 < k <= K -> 0 < d <= D -> N <= n + (K - k) + (D - d) ->
  has_linear N K D -> has_linear n k d.
Proof.
case/andP => k0 /subnK<- /andP[d0 /subnK<-]; rewrite !addnK; move: (K - k) (D - d) => a b.
elim: a N => [|a IH] N long; last by move/shorten_linear => H; apply: (IH N.-1) (H _); lia.
elim: b N long => [|b IH] N long; first by case=> h /padded H; exists h; apply: H; lia.
case: N long => [_ /(singleton k0) short|N long /puncture_linear H]; first by exfalso; lia.
by apply: (IH N) (H (ltn_addl b d0)); lia.
Qed.

(* The code has a dimensions and b units of distance to spare. *)
Lemma hull_absorbs n k d least most N a b h : 0 < d -> least <= most <= k -> least <= h ->
  N <= n + (a + b) -> N + least <= n + h -> N + h <= n + most + 2 * (a + b) ->
  has_code N (a + k) (b + d) h -> exists2 h', least <= h' <= most & has_code n k d h'.
Proof.
move=> d0 range; have keep N' a' b' h' : least <= h' <= most -> N' <= n ->
    has_code N' (a' + k) (b' + d) h' -> exists2 h', least <= h' <= most & has_code n k d h'.
  move=> within long /(closer (leq_addl _ _))/(padded d0 long) H.
  by exists h' => //; apply: subcode_to H; lia.
elim: h N a b => [|h IH] N a b low spared lowered repeated H; first by apply: keep H; lia.
have [tight|above] := ltnP h least; first by apply: keep H; clear IH; lia.
have [_ room] := code_room H; case: N room spared lowered repeated H => [|N _];
  first by rewrite addnS.
have far c : 0 < c + d by rewrite ltn_addl.
case: a => [|a] spared lowered repeated H; last first.
  by apply: (IH N a b) (shorten_hull (far b) H); clear IH keep far; lia.
case: b spared repeated H => [|b] spared repeated H; last first.
  by apply: (IH N 0 b) (puncture_hull (far b) H); clear IH keep far; lia.
have [inside|outside] := ltnP h most; first by apply: keep H; clear IH far; lia.
by apply: (IH _ 0 0) (repeat_hull d0 H); clear IH keep far; lia.
Qed.

(* The words of a line through u weigh at least d, and their sum is known. *)
Lemma residual n (C : {set 'rV[F]_n}) k d u e : is_code C k d -> u \in C -> u != 0%R ->
  0 < e -> q * e.-1 + q.-1 * weight u < q * d -> has_linear (n - weight u) k.-1 e.
Proof.
move=> HC Cu /nonzero_entry[i ui] e0 light; have /codeP[lin _ far] := HC.
have /codeP[linK <- _] := kernel_code HC (scalar_entry i) Cu ui.
eexists; apply: code_of_weight linK (is_weight_off u) (e0) _ => x /kernelP[Cx xi] x0.
rewrite -(prednK e0) -(ltn_pmul2l (size_gt0 f)) -(ltn_add2r (q.-1 * weight u)) -line_sum.
apply: leq_trans light _; rewrite -{1}(card_gf F) -sum_nat_const leq_sum // => a _.
rewrite far ?memD ?memZ //; have [->|a0] := eqVneq a 0%R; first by rewrite scale0r addr0.
by apply: contra_neq (mulf_neq0 a0 ui) => /rowP/(_ i); rewrite !mxE xi add0r.
Qed.

Lemma off_dual_unit n (C : {set 'rV[F]_n}) k d u : 0 < d -> is_code C k d ->
  u \in dual C -> weight u = 1 -> has_code (n - 1) k d (dimension (hull C)).
Proof.
move=> d0 HC /dualP zero /[dup] /weight1P[i [a a0 E]] <-; apply: drop_support => // x j /zero/eqP.
rewrite E dotZr dot_delta mulf_eq0 conjugate_eq0 (negbTE a0) !mxE /= => /eqP xi.
by case: (eqVneq j i) => [->|_]; rewrite ?mulr0 ?eqxx.
Qed.

Lemma off_dual_word n (C : {set 'rV[F]_n}) k d u : 0 < d -> is_code C k d ->
  u \in dual C -> 0 < weight u <= k -> has_linear (n - weight u) (k - weight u + 1) d.
Proof.
move=> d0 /codeP[lin dim far] /dualP zero /andP[/[dup] u0 /card_gt0P[i ui] uk].
pose A := [set j | (u 0 j != 0)%R] :\ i.
have [D [linD /subsetP sub large vanish]] : exists D, [/\ is_linear D, D \subset C,
    k <= dimension D + size (enum A) & {in D & enum A, forall (x : 'rV[F]_n) j, x 0 j = 0}%R].
  elim: (enum A) => [|j s [D [linD sub large vanish]]]; first by exists C; rewrite dim addn0.
  exists (kernel D (at_ j)); split; rewrite ?(subset_trans (kernel_sub _ _)) //.
  - exact: kernel_linear (scalar_entry j).
  - by rewrite /= addnS -addSn (leq_trans large) // leq_add2r (dimension_kernel_le _ (scalar_entry j)).
  by move=> x l /kernelP[Dx xj] /predU1P[->|/(vanish x l Dx)].
have HD : is_code D (dimension D) d by apply/codeP; split=> // x /sub/far.
have H : has_code (n - weight u) (dimension D) d (dimension (hull D)).
  apply: drop_support => // x j Dx uj; have other l : l != i -> (u 0 l != 0 -> x 0 l = 0)%R.
    by move=> li ul; rewrite vanish // mem_enum !inE li.
  have [ji|/other->//] := eqVneq j i; move/eqP: (zero x (sub x Dx)); rewrite /dot (bigD1 j) //= big1.
    by rewrite addr0 mulf_eq0 conjugate_eq0 (negbTE uj) orbF => /eqP.
  move=> l; rewrite ji => /other; have [-> _|_ ->//] := eqVneq (u 0 l)%R 0%R; last exact: mul0r.
  by rewrite conjugate0 mulr0.
have wA : weight u = (size (enum A)).+1 by rewrite -cardE /weight (cardsD1 i) ui.
apply: linear_absorbs (ex_intro _ _ H); move: large uk; rewrite wA;
  by move: (dimension D) (size _); clear -d0; lia.
Qed.
End Neighbours.

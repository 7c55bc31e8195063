(* Codes with the parity-check matrix (I | x_1 ... x_k), and the paths x_1 ... x_j that begin it. *)
From mathcomp Require Import all_ssreflect all_algebra fingroup perm zify.
From Lcd Require Import Spec Words Bits Rank Equivalence Prefix Search.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition columns_of r (path : seq nat) := mkseq (fun i => 2 ^ i) r ++ path.
Definition rows_of r (path : seq nat) :=
  mkseq (fun t => xor (nth 0 path t) (2 ^ (r + t))) (size path).

(* A value for each syndrome, as the columns are added one by one. *)
Definition with_coset (join : nat -> nat -> nat) (f : nat -> nat) x s := join (f s) (f (xor s x)).
Definition lighter a b := minn a b.+1.
Definition coset_weight (path : seq nat) := foldl (with_coset lighter) ones path.

Lemma coset_weight_cat path more s :
  coset_weight (path ++ more) s <= coset_weight path (xor s (xsum more)) + size more.
Proof.
elim: more path => [|x more IH] path /=; first by rewrite cats0 xor0 addn0.
rewrite -cat_rcons (leq_trans (IH _)) // /coset_weight foldl_rcons addnS -addSn leq_add2r.
by rewrite (xorC x) xorA geq_minr.
Qed.

Section Systematic.
Variables n r : nat.
Implicit Types (C D : {set word n}) (path : seq nat).
Local Notation w := (word_of n).
Local Notation e := (unit_word n).

Record carries C path : Prop := Carries {
  carries_size : r + size path <= n;
  carries_small : all (fun x => x < 2 ^ r) path;
  carries_row : forall t, t < size path -> (w (nth 0%N path t) + e (r + t)%N)%R \in C }.

Lemma carries_rcons C path x :
  carries C (rcons path x) <->
  [/\ carries C path, r + size path < n, x < 2 ^ r & (w x + e (r + size path)%N)%R \in C].
Proof.
split=> [[]|[[_ small H] lt Hx Cx]].
  rewrite size_rcons all_rcons addnS => lt /andP[Hx small] H; split=> //.
    by split=> // [|t Ht]; [apply: ltnW | have := H t (ltnW Ht); rewrite nth_rcons Ht].
  by have := H _ (ltnSn _); rewrite nth_rcons ltnn eqxx.
split=> [||t]; rewrite ?size_rcons ?addnS ?all_rcons ?Hx // ltnS nth_rcons.
by case: ltngtP => // [/H|->].
Qed.

Lemma carries_cat C path more : carries C (path ++ more) -> carries C path.
Proof.
by elim/last_ind: more => [|more x IH]; rewrite ?cats0 // -rcons_cat => /carries_rcons[/IH].
Qed.

Lemma column_small C path i : carries C path -> nth 0 (columns_of r path) i < 2 ^ r.
Proof.
case=> _ /all_nthP small _; rewrite nth_cat size_mkseq.
case: (ltnP i r) => H; first by rewrite nth_mkseq // ltn_exp2l.
by case: (ltnP (i - r) (size path)) => [/small //|/(nth_default 0)->]; rewrite expn_gt0.
Qed.

Lemma below_check m x : x < 2 ^ r -> below (r + m) (w x).
Proof. by move/(below_word n); apply: below_le (leq_addr _ _). Qed.

Lemma row_small C path x : carries C path -> x \in rows_of r path -> x < 2 ^ (r + size path).
Proof.
case=> _ /all_nthP small _ /mapP[t /[!mem_iota] /andP[_ Ht] ->].
by rewrite xor_lt ?ltn_exp2l ?ltn_add2l // (leq_trans (small _ _ Ht)) // leq_exp2l ?leq_addr.
Qed.

Lemma row_in C path x : carries C path -> x \in rows_of r path -> w x \in C.
Proof. by case=> _ _ H /mapP[t /[!mem_iota] /andP[_ /H Ht] ->]; rewrite word_of_xor. Qed.

Lemma carries_free C path : carries C path -> free_from C (r + size path) -> free_from C r.
Proof.
case=> _ /all_nthP small H free i ri; case: (leqP (r + size path) i); first exact: free.
rewrite -ltn_subLR // => Hi; have := H _ Hi; rewrite subnKC // => Cx.
apply/exists_inP; eexists; first exact: Cx.
have := below_check (i - r) (small 0 _ Hi); rewrite subnKC // => B.
by rewrite below_flip ?below_unit ?one_unit.
Qed.

Lemma full_free C path : carries C path -> r + size path = n -> free_from C r.
Proof. by move=> H E; apply: carries_free H _ => i; rewrite E leqNgt ltn_ord. Qed.

Section Code.
Variable C : {set word n}.
Hypothesis lin : is_linear C.

Lemma column_coset path i :
  carries C path -> i < r + size path -> (w (nth 0%N (columns_of r path) i) + e i)%R \in C.
Proof.
case=> _ _ H lt; rewrite nth_cat size_mkseq; case: ltnP => ri.
  by rewrite nth_mkseq // addxx code0.
by rewrite -{2}(subnKC ri) H // ltn_subLR.
Qed.

Lemma coset_weight_word path s :
  carries C path -> s < 2 ^ r ->
  exists u, [/\ below (r + size path) u, (u + w s)%R \in C & weight u <= coset_weight path s].
Proof.
elim/last_ind: path s => [|path x IH] s.
  case=> /= /[!addn0] rn _ _ Hs; exists (w s); rewrite below_word // addxx code0 //.
  by rewrite weight_word_of // (leq_trans Hs) ?leq_exp2l.
case/carries_rcons => /IH {}IH lt Hx Cx Hs; rewrite /coset_weight foldl_rcons size_rcons addnS.
rewrite -/(coset_weight path) /with_coset /lighter; case: leqP => _.
  by have [u [Bu ? ?]] := IH s Hs; exists u; rewrite (below_le _ Bu).
have [u [Bu Cu Wu]] := IH _ (xor_lt Hs Hx); exists (u + e (r + size path))%R; split.
- by rewrite belowD ?below_unit ?(below_le _ Bu).
- by rewrite -(codeDr lin _ Cx) (addrAC u) addrACA addxx addr0 -addrA -word_of_xor.
by rewrite (leq_trans (weight_leD _ _)) // (weight_unit (Ordinal lt)) addn1.
Qed.

(* The words of the child that are 1 at its new coordinate. *)
Lemma new_word path x u :
  carries C (rcons path x) -> below (r + size path) u -> (u + w x)%R \in C ->
  exists2 v, v \in C & weight v = (weight u).+1.
Proof.
case/carries_rcons => _ lt _ Cx Bu Cu; exists (u + e (Ordinal lt))%R.
  by rewrite -(codeDr lin _ Cx) addrACA addxx addr0.
by rewrite weight_flip //; move: Bu; rewrite (belowS (Ordinal lt)) => /andP[].
Qed.

Lemma column_apart path x u d :
  distance_at_least C d -> carries C (rcons path x) ->
  below (r + size path) u -> (u + w x)%R \in C -> d <= (weight u).+1.
Proof.
move=> /distanceP far H Bu /(new_word H Bu)[v Cv E].
by rewrite -E far // -weight_eq0 E.
Qed.

Lemma column_far path x d :
  distance_at_least C d -> carries C (rcons path x) -> d <= (coset_weight path x).+1.
Proof.
move=> far H; have /carries_rcons[Hp _ Hx _] := H.
have [u [Bu Cu Wu]] := coset_weight_word Hp Hx.
exact: leq_trans (column_apart far H Bu Cu) _.
Qed.

Lemma column_odd path x : is_even C -> carries C (rcons path x) -> odd (ones x).
Proof.
move=> /forall_inP even H; have /carries_rcons[_ lt Hx _] := H.
have [|v /even + E] := new_word H (below_check _ Hx); first by rewrite addxx code0.
by rewrite E /= negbK weight_word_of // (leq_trans Hx) // leq_exp2l //; lia.
Qed.

Lemma next_column path :
  carries C path -> free_from C r -> r + size path < n -> exists x, carries C (rcons path x).
Proof.
move=> H free lt; have [|_ /below_onto[x Hx ->] Cx] := reduce_below lin (e (r + size path)) free.
  by lia.
by exists x; apply/carries_rcons.
Qed.

Lemma all_columns path :
  carries C path -> free_from C r ->
  exists2 more, carries C (path ++ more) & r + size (path ++ more) = n.
Proof.
move=> H free; have /subnKC := carries_size H; move: (n - _) => m.
elim: m path H => [|m IH] path H E; first by exists [::]; rewrite cats0 // -E addn0.
have [|x /IH[|more]] := next_column H free; rewrite ?size_rcons; try by lia.
by rewrite cat_rcons; exists (x :: more).
Qed.

Hypothesis dim : r + dimension C = n.

Lemma check_word_zero x : free_from C r -> x \in C -> below r x -> x = 0%R.
Proof.
move=> free Cx Bx; have /eqP := card_shortened lin free (leq_trans (leq_addr _ _) (eq_leq dim)).
rewrite (card_code lin) (_ : n - r = dimension C); last by move: (dimension C) dim; lia.
rewrite -[X in _ == X]mul1n eqn_pmul2r ?expn_gt0 // => /eqP/eq_leq/card_le1_eqP; apply.
  by rewrite inE code0 // below0.
by rewrite inE Cx.
Qed.
End Code.

Lemma carries_own C path : carries C path -> carries (code_of n (rows_of r path)) path.
Proof.
case=> le small _; split=> // t Ht; rewrite -word_of_xor mem_code_of //.
by apply/mapP; exists t; rewrite ?mem_iota.
Qed.

Lemma carries_all C path :
  is_linear C -> r + dimension C = n -> carries C path -> r + size path = n ->
  C = code_of n (rows_of r path).
Proof.
move=> lin dim H full; have sub := code_of_sub lin (fun x => @row_in C path x H).
apply/eqP; rewrite eqEsubset sub andbT; apply/subsetP => v Cv.
have [|u Bu Du] := reduce_below (span_linear _) v (full_free (carries_own H) full); first by lia.
have Cu : u \in C by rewrite -(codeDr lin _ Cv) (subsetP sub).
by rewrite (check_word_zero lin dim (full_free H full) Cu Bu) add0r in Du.
Qed.

Lemma carries_perm C path other :
  carries C path -> r + size path = n -> perm_eq path other ->
  exists2 D, equivalent C D & carries D other.
Proof.
case=> le small H full; rewrite perm_sym => E; have /(perm_iotaP 0)[ts Ets def] := E.
have [|p Hp] := @perm_of_seq n (iota 0 r ++ map (addn r) ts).
  by rewrite -full iotaD perm_cat2l add0n -{2}[r]addn0 iotaDl perm_map.
have sz : size ts = size path by rewrite (perm_size Ets) size_iota.
have low (i : 'I_n) : i < r -> p i = i.
  by move=> lt; apply: val_inj; rewrite /= Hp nth_cat size_iota lt nth_iota.
have fix_check x : x < 2 ^ r -> move p (w x) = w x.
  move/bitsP => Hx; apply: one_inj => i; rewrite -(permKV p i) one_move !one_word.
  move: (p^-1 i)%g => {}i; case: (ltnP i r) => [/low-> //|ri]; rewrite !Hx //.
  by rewrite leqNgt; apply/negP => lt; have := lt; rewrite (perm_inj (low _ lt)) ltnNge ri.
have small' : all (fun x => x < 2 ^ r) other by rewrite (perm_all _ E).
exists (pull p C); first exact/equivalent_pull/equivalent_refl.
split=> //; rewrite (perm_size E) // => t Ht; have lt : r + t < n by rewrite -full ltn_add2l.
rewrite inE moveD fix_check; last by apply/(all_nthP 0 small'); rewrite (perm_size E).
rewrite (move_unit p (Ordinal lt)) Hp /= nth_cat size_iota ltnNge leq_addr addKn /= def.
rewrite !(nth_map 0) ?sz // H //.
by have := @mem_nth _ 0 ts t; rewrite sz (perm_mem Ets) mem_iota; apply.
Qed.
End Systematic.

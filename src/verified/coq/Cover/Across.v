(* The search for the columns on the support of a dual word: Lemma C4 of docs/specification/cover.md. *)
From mathcomp Require Import all_ssreflect zify.
From Lcd Require Import Bits Aside Search.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma xorK t : involutive (xor^~ t).
Proof. by move=> x; rewrite -xorA xorxx xor0. Qed.

Lemma xor_shift t x y : xor (xor x t) (xor y t) = xor x y.
Proof. by rewrite (xorC y) xorA xorK. Qed.

Lemma xor_eq0 x y : (xor x y == 0) = (x == y).
Proof. by rewrite -(xorxx y) (inj_eq (inv_inj (xorK y))). Qed.

Fixpoint with_partners step (pairs : seq nat) :=
  if pairs is y :: pairs' then y :: xor y step :: with_partners step pairs' else [::].

Fixpoint each_lower (test : nat -> seq nat -> bool) (count list : seq nat) :=
  if (count, list) is (_ :: count', x :: _ :: list') then
    test x list && each_lower test count' list'
  else true.

Lemma mem_with_partners step pairs y :
  (y \in with_partners step pairs) = (y \in pairs) || (xor y step \in pairs).
Proof.
elim: pairs => //= x pairs IH; rewrite !inE IH (inv_eq (xorK step)).
by rewrite -!orbA; congr orb; rewrite orbCA.
Qed.

Lemma each_lowerE test step count pairs :
  each_lower test count (with_partners step pairs) =
  each_first (fun x list => test x (with_partners step list)) count pairs.
Proof. by elim: count pairs => [|c count IH] [|x pairs] //=; rewrite IH. Qed.

Lemma same_key (key : nat -> nat) Y :
  ~~ uniq (map key Y) -> exists x y zs, perm_eq Y [:: x, y & zs] /\ key x = key y.
Proof.
elim: Y => //= z Y IH /nandP[/negPn/mapP[y /perm_to_rem E same]|/IH[x [y [zs [/permP E same]]]]].
  by exists z, y, (rem y Y); rewrite perm_cons.
by exists x, y, (z :: zs); split=> //; apply/permP => a; rewrite /= E /=; lia.
Qed.

(* Of more than 2^b vectors, two agree in the highest b bits. *)
Lemma close_pair a b (Y : seq nat) : {in Y &, forall x y, xor x y < 2 ^ a} -> 2 ^ b < size Y ->
  exists x y zs, perm_eq Y [:: x, y & zs] /\ xor x y < 2 ^ (a - b).
Proof.
move=> near many; pose key x := x %% 2 ^ a %/ 2 ^ (a - b).
have /same_key[x [y [zs [E same]]]] : ~~ uniq (map key Y).
  apply: contraTN many => /(@uniq_leq_size _ _ (iota 0 (2 ^ b))).
  rewrite size_map size_iota -leqNgt; apply=> _ /mapP[x _ ->].
  rewrite mem_iota /= ltn_divLR ?expn_gt0 // -expnD.
  by rewrite (leq_trans (ltn_pmod _ _)) ?expn_gt0 // leq_exp2l //; lia.
exists x, y, zs; split=> //; apply/bitsP => t /subnKC Et; have [high|low] := leqP a t.
  by apply: bitsP high; rewrite near // (perm_mem E) !inE eqxx ?orbT.
have keyE z : bit z t = bit (key z) (t - (a - b)).
  by rewrite [RHS]bitE -divnMA -expnD Et -bitE bit_mod low.
by rewrite bit_xor !keyE same addbb.
Qed.

Section Across.
Variables (weights : table nat) (d : nat) (fails : seq nat -> bool) (place : nat).
Let top := 2 ^ place.

(* No [missing.+1] columns finish [first], if its sum with [top] is the least. *)
Definition refute_first missing fitting first :=
  let step := xor first top in
  let near := d - 2 in
  let clash x y := too_close weights step.+1 near x y in
  let pairs := [seq y <- fitting | (y < xor y step) && (step < xor y top) && ~~ clash y first] in
  let: (front, back) := aside (fun x y => clash x y && clash (xor x step) y) missing pairs [::] in
  let test := refute weights d step.+1 fails missing [:: (first, d - 2)] [:: first] in
  each_lower test front (with_partners step (front ++ back)).

Definition none_across missing fitting :=
  match missing with
  | 0 => fails [::]
  | 1 => all (fun y => fails [:: y]) fitting
  | missing'.+2 =>
      let bound := 2 ^ (place - trunc_log 2 missing) in
      all (refute_first missing' fitting) [seq first <- fitting | xor first top < bound]
  end.

Variable completes : seq nat -> Prop.
Hypothesis completes_perm : forall s t, perm_eq s t -> completes s -> completes t.
Hypothesis completes_far :
  forall y s t, completes (y :: s ++ t) -> d <= get weights (xsum (y :: s)) + (size s).+1.
Hypothesis completes_holds : forall s, completes s -> ~~ fails s.

(* The columns on the support. Any one of them may be made the unit vector. *)
Definition glues (Y : seq nat) :=
  {in Y &, forall x y, xor x y < top} /\
  forall y ys, perm_eq Y (y :: ys) -> completes (map (xor^~ (xor y top)) ys).

Lemma glues_perm Y Z : perm_eq Y Z -> glues Y -> glues Z.
Proof.
move=> E [near H]; split=> [x y|y ys /(perm_trans E)/H //].
by rewrite -!(perm_mem E); apply: near.
Qed.

Lemma glues_shift t Y : glues Y -> glues (map (xor^~ t) Y).
Proof.
case=> near H; split=> [_ _ /mapP[x Hx ->] /mapP[y Hy ->]|y ys /(perm_map (xor^~ t))].
  by rewrite xor_shift near.
rewrite (mapK (xorK t)) => /H; rewrite -map_comp; congr completes; apply: eq_map => x /=.
by rewrite -(xorA y) (xorC t) (xorA y) xor_shift.
Qed.

Lemma to_top x ys : glues (x :: ys) -> glues (top :: map (xor^~ (xor x top)) ys).
Proof. by move/(glues_shift (xor x top)); rewrite /= xorA xorxx (xorC 0) xor0. Qed.

(* Adding the step swaps the first two columns. *)
Lemma glues_swap first zs :
  glues [:: top, first & zs] -> glues [:: top, first & map (xor^~ (xor first top)) zs].
Proof.
move/(glues_shift (xor first top)); apply: glues_perm.
rewrite /= (xorA first first) xorxx (xorC 0) xor0 xorC xorK.
by apply/permP => a /=; lia.
Qed.

Lemma glues_completes ys : glues (top :: ys) -> completes ys.
Proof. by case=> _ /(_ _ _ (perm_refl _)); rewrite xorxx (eq_map xor0) map_id. Qed.

Lemma glues_upper ys y : glues (top :: ys) -> y \in ys -> top <= y.
Proof.
case=> near _ Hy.
have /bitsP/(_ _ (leqnn _)) : xor y top < top by rewrite near // inE ?Hy ?eqxx ?orbT.
rewrite bit_xor bit_exp eqxx addbT => H; rewrite leqNgt; apply: contraFN H => /bitsP->//.
Qed.

Hypotheses (weight_top : get weights top <= 1) (d5 : 4 < d).

Lemma glues_two x y zs : glues [:: x, y & zs] -> x != y.
Proof.
case=> _ /(_ _ _ (perm_refl _)) /(@completes_far _ [::]); apply: contraTneq => -> /=.
by rewrite xor0 xorC (xorC y) xorK; lia.
Qed.

Lemma glues_four x y u v zs : glues [:: x, y, u, v & zs] -> xor u v != xor y x.
Proof.
case=> _ /(_ _ _ (perm_refl _)) /(@completes_far _ [:: _; _]); apply: contraTneq => E /=.
by rewrite xor0 xor_shift E (xorA y) xorC (xorC _ top) xorC xorK; lia.
Qed.

Variable fitting : seq nat.
Hypothesis completes_fitting : forall y s, completes (y :: s) -> top <= y -> y \in fitting.

Lemma glues_fitting ys y : glues (top :: ys) -> y \in ys -> y \in fitting.
Proof.
move=> H Hy; apply: completes_fitting (glues_upper H Hy).
exact: completes_perm (perm_to_rem Hy) (glues_completes H).
Qed.

Section First.
Variables missing first : nat.
Let step := xor first top.
Hypothesis least :
  forall x y zs, glues [:: x, y & zs] -> size zs = missing.+1 -> step <= xor x y.

Let finishes ys := [/\ glues (top :: ys), size ys = missing.+2 & first \in ys].

Lemma finishes_perm s t : perm_eq s t -> finishes s -> finishes t.
Proof.
move=> E [H]; rewrite (perm_size E) (perm_mem E); split=> //.
by apply: glues_perm H; rewrite perm_cons.
Qed.

Lemma finishes_apart x y t : finishes [:: x, y & t] -> step < xor x y.
Proof.
case=> H [sz] Hf; have order Z : (forall a, count a [:: top, x, y & t] = count a Z) -> glues Z.
  by move/permP/glues_perm; apply.
rewrite ltn_neqAle (@least x y (top :: t)) /= ?sz ?andbT //; last by apply: order => a /=; lia.
move: Hf; rewrite /step !inE => /or3P[/eqP->|/eqP->|/perm_to_rem/permP E].
- rewrite !(xorC x) (inj_eq (inv_inj (xorK x))); apply: (@glues_two _ _ (x :: t)).
  by apply: order => a /=; lia.
- by rewrite xorC (inj_eq (inv_inj (xorK y))) (glues_two H).
by rewrite eq_sym (@glues_four _ _ _ _ (rem first t)) //; apply: order => a; rewrite /= E /=; lia.
Qed.

Let finishes_far y s t (F : finishes (y :: s ++ t)) :=
  let: And3 H _ _ := F in completes_far (glues_completes H).
Let finishes_pairwise := completes_apart finishes_perm finishes_far finishes_apart.

Lemma finishes_shift zs : finishes (first :: zs) -> finishes (first :: map (xor^~ step) zs).
Proof.
by case=> /glues_swap H sz _; split; rewrite ?mem_head //= ?size_map.
Qed.

Let clash x y := too_close weights step.+1 (d - 2) x y.
Let pair_clash x y := clash x y && clash (xor x step) y.
Let is_pair y := (y < xor y step) && (step < xor y top) && ~~ clash y first.
Let lower y := if y < xor y step then y else xor y step.

Lemma finishes_pair zs z :
  finishes (first :: zs) -> z \in zs -> lower z \in filter is_pair fitting.
Proof.
have own ys y : finishes (first :: ys) -> y \in ys -> y < xor y step ->
    y \in filter is_pair fitting.
  move=> F /perm_to_rem; rewrite -(perm_cons first) => /finishes_perm/(_ F) {}F lt.
  have /andP[/andP[fit _] _] := @finishes_pairwise [::] _ F.
  case: F => H [sz] _; rewrite mem_filter (glues_fitting H) ?inE ?eqxx ?orbT // /is_pair lt.
  rewrite /clash too_closeC fit !andbT /= ltn_neqAle.
  rewrite (inj_eq (inv_inj (xorK top))).
  rewrite (@glues_two _ _ (top :: rem y ys)) ?(@least _ _ (first :: rem y ys)) /= ?sz //;
  by apply: glues_perm H; apply/permP => a /=; lia.
move=> F Hz; rewrite /lower; case: ltngtP => [|lt|E]; first exact: own F Hz.
  by apply: own (finishes_shift F) (map_f _ Hz) _; rewrite xorK.
by case: F => /glues_two; rewrite eq_sym -xor_eq0 -/step -(xorK z step) (xorC step) -E xorxx.
Qed.

Lemma pair_clashC : symmetric pair_clash.
Proof.
by move=> x y; rewrite /pair_clash /clash /too_close (xorC y x) -(xorA y) (xorC step) (xorC y).
Qed.

Lemma pair_clashxx : reflexive pair_clash.
Proof. by move=> x; rewrite /pair_clash /clash /too_close xorxx (xorC x) xorK ltnn !andbF. Qed.

Lemma pair_clash_lower x y : pair_clash (lower x) y = pair_clash x y.
Proof. by rewrite /lower; case: ifP => // _; rewrite /pair_clash xorK andbC. Qed.

Lemma refute_first_sound zs :
  glues [:: top, first & zs] -> size zs = missing.+1 -> ~~ refute_first missing fitting first.
Proof.
move=> H sz; have F : finishes (first :: zs) by split; rewrite /= ?sz ?mem_head.
rewrite /refute_first -/step -/(filter is_pair _) -/(aside pair_clash _ _ _).
set pairs := filter _ _.
have sub : {subset map lower zs <= pairs} by move=> _ /mapP[z /(finishes_pair F) ? ->].
have : has (mem (aside pair_clash missing pairs [::]).1) (map lower zs).
  apply: (aside_front pair_clashxx pair_clashC).
    rewrite pairwise_map.
    apply: sub_pairwise (@finishes_pairwise [:: first] _ F).
    move=> x y; apply: contra.
    by rewrite pair_clash_lower pair_clashC pair_clash_lower pair_clashC => /andP[].
  by move/allP: sub; rewrite all_count size_map sz => /eqP->.
have := mem_aside pair_clash missing pairs [::]; case: aside => front back /= Ein Hf.
rewrite each_lowerE; apply/negP => /each_firstP/(_ _ Hf)[y /sub|x [list [Hx Hl]]].
  by rewrite Ein cats0.
have {}Hl z : z \in zs -> z \in with_partners step list.
  by move/(map_f lower)/Hl; rewrite mem_with_partners /lower; case: ifP => _ ->; rewrite ?orbT.
have [ys [Fy Hy Sy]] :
    exists ys, [/\ finishes (first :: ys), x \in ys & {subset ys <= with_partners step list}].
  case/mapP: Hx => z Hz ->; rewrite /lower; case: ifP => _; first by exists zs.
  exists (map (xor^~ step) zs); split; [exact: finishes_shift | exact: map_f |].
  by move=> _ /mapP[y /Hl + ->]; rewrite !mem_with_partners xorK orbC.
have -> : missing = size (rem x ys) by case: Fy => _ [+] _; rewrite size_rem // => ->.
move/(refute_sound finishes_perm finishes_far _ finishes_apart); apply.
- by move=> s [/glues_completes/completes_holds].
- by move=> e /[!inE] /eqP->; exists [:: first]; rewrite /= ?eqxx ?xor0.
- by move=> y /mem_rem/Sy.
by apply: finishes_perm Fy; apply/permP => a; rewrite /= (permP (perm_to_rem Hy)) /=; lia.
Qed.
End First.

(* Lemma C4. *)
Theorem none_across_sound missing Y :
  glues Y -> size Y = missing.+1 -> ~~ none_across missing fitting.
Proof.
case: missing => [|[|missing]] H sz.
- by case: Y H sz => [|x []] // /to_top/glues_completes/completes_holds.
- case: Y H sz => [|x [|y []]] // /to_top H _; apply/allPn; exists (xor y (xor x top)).
    exact: glues_fitting H (mem_head _ _).
  exact/completes_holds/glues_completes.
rewrite /none_across; set b := trunc_log _ _; apply/negP => /allP refuted.
have [|x [y [zs [E]]]] := @close_pair _ b _ H.1; first by rewrite sz ltnS trunc_logP.
have {H} := glues_perm E H; move: sz; rewrite (perm_size E) => -[] {E}.
move Es: (xor x y) => step; elim/ltn_ind: step x y zs Es => step IH x y zs Es sz /to_top /= H small.
have Ef : xor (xor y (xor x top)) top = step by rewrite xorA xorK xorC.
have /refuted : xor y (xor x top) \in [seq z <- fitting | xor z top < 2 ^ (place - b)].
  by rewrite mem_filter Ef small (glues_fitting H) ?mem_head.
apply/negP/(refute_first_sound _ H); rewrite ?size_map // Ef => u v ws Hw sw.
by case: leqP => // lt; case: (IH _ lt u v ws) => //; apply: ltn_trans small.
Qed.
End Across.

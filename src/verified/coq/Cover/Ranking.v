(* The test that a column is outranked, on the fingerprints of the node's cosets. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Words Bits Prefix Order Systematic.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition join a b := (a + print_base * b) %% print_modulus.
Definition powers := tabulate 65 (fun i => print_base ^ i %% print_modulus).
Definition root_print s := get powers (ones s).
Definition fingerprint (path : seq nat) := foldl (with_coset join) root_print path.

Section Outranked.
Variables (needs_odd : bool) (prints : table nat) (x : nat).

Definition child_print s := join (get prints s) (get prints (xor s x)).

Definition is_eligible (rows : seq nat) i :=
  has (bit^~ i) rows && (~~ needs_odd || has (fun row => bit row i (+) odd (ones row)) rows).

(* Each rival is a coordinate of the node, its column, and the fingerprint of that in the node. *)
Definition is_outranked (rivals : seq (nat * nat * nat)) columns rows :=
  let own := child_print x in
  let first (rival : nat * nat * nat) := join rival.2 (get prints (xor rival.1.2 x)) in
  has (fun rival => (own < first rival) && is_eligible rows rival.1.1) rivals ||
  let tied := filter (fun rival => eqn own (first rival) && is_eligible rows rival.1.1) rivals in
  if tied is [::] then false else
  let firsts := [seq (h, child_print h) | h <- rcons columns x] in
  let second g := foldr (fun e sum => mix (child_print (xor g e.1)) e.2 + sum) 0 firsts in
  let own := second x in has (fun rival => own < second rival.1.2) tied.
End Outranked.

Definition outranked r needs_odd (prints : table nat) path :=
  let columns := columns_of r path in
  let rivals :=
    [seq let h := nth 0 columns i in (i, h, get prints h) | i <- iota 0 (size columns)] in
  let rows := rows_of r path in let top := 2 ^ (r + size path) in
  fun x => is_outranked needs_odd prints x rivals columns (xor x top :: rows).

Section Sound.
Variables (n r : nat) (needs_odd : bool) (C : {set word n}).
Hypotheses (lin : is_linear C) (dim : r + dimension C = n) (free : free_from C r).
Local Notation w := (word_of n).
Local Notation e := (unit_word n).

Lemma fingerprintE path s :
  carries r C path -> s < 2 ^ r -> fingerprint path s = print C (r + size path) (w s).
Proof.
elim/last_ind: path s => [|path x IH] s.
  case=> /= /[!addn0] rn _ _ Hs; rewrite /print /enumerator (big_pred1 (w s)) => [|u /=].
    by rewrite weight_word_of // (leq_trans Hs) ?leq_exp2l.
  apply/andP/eqP => [[Bu Cu]|->]; last by rewrite below_word // addxx code0.
  by apply/eqP; rewrite -addx_eq0 (check_word_zero lin dim free Cu) // belowD // below_word.
case/carries_rcons => /IH {}IH lt Hx Cx Hs; rewrite /fingerprint foldl_rcons size_rcons addnS.
rewrite /with_coset -/(fingerprint path) !IH ?xor_lt // /join /print (enumeratorS _ (Ordinal lt)).
rewrite modnDml -modnDmr modnMmr modnDmr; congr ((_ + _ * _) %% _); apply: enumerator_coset => //.
by rewrite word_of_xor addrACA addxx add0r.
Qed.

Lemma eligibleP path rows (i : 'I_n) :
  carries r C path -> {subset rows <= rows_of r path} ->
  is_eligible needs_odd rows i -> eligible needs_odd C (r + size path) i.
Proof.
move=> H sub; have word (P : pred (word n)) row :
    row \in rows -> P (w row) -> has_word C (r + size path) P.
  move=> /sub Hr Pr; apply/has_wordP; exists (w row).
  by rewrite (row_in H) // below_word // (row_small H).
case/andP => /hasP[a Ha Ba] differs; rewrite /eligible (word _ a) ?one_word //=.
case: needs_odd differs => //= /hasP[b Hb Db]; rewrite (word _ b) // one_word negb_eqb.
by rewrite weight_word_of // (leq_trans (row_small H (sub _ Hb))) // leq_exp2l ?(carries_size H).
Qed.

Lemma outranked_sound prints path x :
  get prints = fingerprint path -> carries r C (rcons path x) ->
  ordered needs_odd C (r + size path) -> ~~ outranked r needs_odd prints path x.
Proof.
move=> Ep H; have /carries_rcons[_ lt _ _] := H; set m := r + size path in lt *.
case/(_ (Ordinal lt) (leqnn _)) => _ _ /= top.
have Em : r + size (rcons path x) = m.+1 by rewrite size_rcons addnS.
have sz : size (columns_of r path) = m by rewrite size_cat size_mkseq.
pose h := nth 0 (columns_of r (rcons path x)).
have Ec : columns_of r (rcons path x) = rcons (columns_of r path) x by rewrite rcons_cat.
have coset i : i <= m -> (w (h i) + e i)%R \in C by move=> le; rewrite column_coset // Em.
have small i : h i < 2 ^ r by apply: column_small H.
have child s v : s < 2 ^ r -> (w s + v)%R \in C -> child_print prints x s = print C m.+1 v.
  move=> Hs Cs; rewrite /print -(enumerator_coset _ lin Cs) -/(print _ _ _) -Em -fingerprintE //.
  by rewrite /fingerprint foldl_rcons /child_print Ep.
have first (i : 'I_n) : i <= m -> child_print prints x (h i) = first_rank C m.+1 i.
  by move/coset; apply: child.
pose sum g := foldr (fun e sum => mix (child_print prints x (xor g e.1)) e.2 + sum) 0
  [seq (g, child_print prints x g) | g <- rcons (columns_of r path) x].
have second (i : 'I_n) : i <= m -> sum (h i) = second_rank C m.+1 i.
  move=> le; rewrite /second_rank -(big_ord_widen _ (fun j => mix (print C m.+1 (e i + e j)%R)
    (print C m.+1 (e j))) lt) /sum -[rcons _ _](mkseq_nth 0) size_rcons sz -Ec -/h !foldr_map.
  rewrite -(big_mkord xpredT (fun j => mix (print C m.+1 (e i + e j)%R) (print C m.+1 (e j)))).
  rewrite /index_iota subn0; have : all (fun j => j < m.+1) (iota 0 m.+1).
    by apply/allP => j; rewrite mem_iota.
  elim: (iota _ _) => [|j l IH] /=; rewrite ?big_nil ?big_cons // => /andP[Hj /IH->].
  rewrite (child _ _ (small j) (coset _ Hj)) (child _ (e i + e j)%R) ?xor_lt //.
  by rewrite word_of_xor addrACA codeDr ?coset.
have hm : h m = x by rewrite /h Ec nth_rcons sz ltnn eqxx.
have := first (Ordinal lt) (leqnn _); have := second (Ordinal lt) (leqnn _); rewrite /= hm.
move=> own2 own1; rewrite /outranked /is_outranked -/m sz.
set rows := _ :: _; set rivals := map _ _.
have beaten rival : rival \in rivals -> is_eligible needs_odd rows rival.1.1 ->
    let theirs := join rival.2 (get prints (xor rival.1.2 x)) in
    ~~ ((child_print prints x x < theirs) ||
        (child_print prints x x == theirs) && (sum x < sum rival.1.2)).
  case/mapP => i /[!mem_iota] /andP[_ im] -> El; pose j := Ordinal (ltn_trans im lt).
  have -> : nth 0 (columns_of r path) i = h j by rewrite /h Ec nth_rcons sz im.
  cbn [fst snd]; rewrite -/(child_print _ _ (h j)) first ?second ?own1 ?own2 ?(ltnW im) //.
  apply: top; rewrite -Em; apply: (@eligibleP _ rows j H _ El) => row.
  case/predU1P => [->|/mapP[t /[!mem_iota] /andP[_ Ht] ->]]; apply/mapP.
    by exists (size path); rewrite ?mem_iota ?size_rcons ?nth_rcons ?ltnn ?eqxx /=.
  by exists t; rewrite ?mem_iota ?size_rcons ?nth_rcons ?Ht //= ltnW.
apply/norP; split.
  by apply/hasP => -[rival /beaten + /andP[less El]] => /(_ El); rewrite /= less.
case E: filter => [//|a l]; rewrite -{a l}E; apply/hasP => -[rival].
rewrite mem_filter => /andP[/andP[/eqnP tie El] /beaten/(_ El)] /norP[_].
by rewrite -tie eqxx => /negP.
Qed.
End Sound.

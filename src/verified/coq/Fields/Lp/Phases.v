(* The Gauss sum of a code (Lemma F11). In place of the powers of a root of unity stand the functions
   whose values at s, s + 1, ..., s + p - 1 add up to 0. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Spec Bits Krawtchouk Hyperplanes Characters.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(* Entry s belongs to the weights s modulo p in a space with an orthonormal basis of so many lines. *)
Definition gauss_table f lines :=
  let p := characteristic f in
  let q := field_size f in
  let with_line c :=
    tabulate p (fun s => Z.add (get c s) (Z.mul (get c ((s + p.-1) %% p)) (Z.of_nat q.-1))) in
  iter lines with_line (tabulate p (fun s => if eqn s 0 then Z.of_nat p.-1 else Zneg 1)).

Local Open Scope ring_scope.

Section Phases.
Variables (f : field) (F : gf f).
Local Notation q := (field_size f).
Local Notation p := (characteristic f).
Implicit Types (c : F -> Z) (s : F).

Definition period c s := \sum_(i < p) c (s + i%:R).
Definition is_balanced c := forall s, period c s = 0.
Definition with_line c s := c s + c (s - 1) *+ q.-1.
Definition impulse s : Z := (s == 0)%:R *+ p - period (fun t => (t == 0)%:R) s.

Lemma char_gt0 : (0 < p)%N. Proof. by case: (f). Qed.

Lemma natF_mod m : (m %% p)%:R = m%:R :> F.
Proof. by rewrite {2}(divn_eq m p) natrD natrM (charf0 (char_gf F)) mulr0 add0r. Qed.

Lemma natF_eq a b : (a%:R == b%:R :> F) = (a == b %[mod p])%N.
Proof.
wlog le : a b / (b <= a)%N; last by rewrite -subr_eq0 -natrB // natr_gf_eq0 eqn_mod_dvd.
by case/orP: (leq_total b a) => le /(_ _ _ le) //; rewrite eq_sym => ->; rewrite eq_sym.
Qed.

Lemma natF_pred : p.-1%:R = -1 :> F.
Proof. by apply/eqP; rewrite -addr_eq0 -mulrSr prednK ?char_gt0 // -natF_mod modnn. Qed.

Lemma period_shift c s m : period c (s + m%:R) = period c s.
Proof.
elim: m => [|m <-]; rewrite ?addr0 // mulrSr addrA /period -(prednK char_gt0).
rewrite big_ord_recr big_ord_recl /= natF_pred addrK addr0 addrC; congr (_ + _).
by apply: eq_bigr => i _; rewrite -addrA -mulrS.
Qed.

Lemma impulse_balanced : is_balanced impulse.
Proof.
move=> s; rewrite /period sumrB sumrMnl; under [X in _ - X]eq_bigr do rewrite period_shift.
by rewrite sumr_const card_ord subrr.
Qed.

Lemma impulse_nat m : impulse m%:R = (m%:R == 0 :> F)%:R *+ p - 1.
Proof.
congr (_ - _); rewrite -[m%:R]add0r period_shift /period -(prednK char_gt0) big_ord_recl.
rewrite addr0 eqxx big1 ?addr0 // => i _; rewrite add0r natr_gf_eq0 /dvdn modn_small //.
by rewrite -[X in (_ < X)%N](prednK char_gt0).
Qed.

Lemma lines_balanced c m : is_balanced c -> is_balanced (iter m with_line c).
Proof.
move=> H; elim: m => //= m IH s; rewrite /period big_split sumrMnl /= [X in X + _]IH.
by under eq_bigr do rewrite addrAC; rewrite [X in X *+ _]IH mul0rn.
Qed.

Lemma gauss_tableE m i : get (gauss_table f m) (i %% p) = iter m with_line impulse i%:R.
Proof.
elim: m i => [|m IH] i; rewrite /gauss_table /= ?get_tabulate.
  rewrite impulse_nat natr_gf_eq0 /dvdn eqnE; have := char_gt0.
  by case: (_ == _); rewrite /= ?mul0rn; lia.
rewrite -/(gauss_table f m) !IH natrD natF_mod natF_pred of_natE.
by move: (iter m with_line impulse) => c; rewrite /with_line -[c _ *+ _]mulr_natr.
Qed.

Lemma sum_trace c s : is_balanced c -> \sum_a c (s + (a + conjugate a)) = 0.
Proof.
move=> H; have [t t1] : exists t : F, t + conjugate t = 1.
  have [b] := trace_nonzero (oner_neq0 F); rewrite mulr1 => b0; exists (b / trace b).
  by rewrite conjugateM -conjugateV conjugateK -[RHS](divff b0) mulrDl -!conjugateV conjugateD
    conjugateK (addrC _ b).
pose S s := \sum_a c (s + (a + conjugate a)).
have shift m : S (s + m%:R) = S s.
  elim: m => [|m <-]; rewrite ?addr0 // [RHS](reindex_inj (addrI t)); apply: eq_bigr => a _.
  by rewrite conjugateD // (addrACA t) t1 mulrSr !addrA.
have : period S s = 0.
  by rewrite /period exchange_big big1 // => a _; under eq_bigr do rewrite addrAC; apply: H.
have -> : period S s = \sum_(i < p) S s by apply: eq_bigr => i _; apply: shift.
by move/eqP; rewrite sumr_const card_ord Num.Theory.mulrn_eq0 eqn0Ngt char_gt0 => /eqP.
Qed.

(* A line on which the form is m undoes [with_line], up to a factor. *)
Lemma line_undone m : m%:R != 0 :> F -> exists2 negative : bool, negative -> q = 3%N &
  forall c s, is_balanced c ->
    with_line c s + with_line c (s + m%:R) *+ q.-1 = (-1) ^+ negative * q%:R * c s.
Proof.
rewrite natr_gf_eq0 /dvdn => m0; have mp := ltn_pmod m char_gt0.
exists (m %% p == 2)%N => [|c s /(_ s)]; first by move: mp; case: (f); rewrite //=; lia.
rewrite /period /with_line -natF_pred -(addrA s) -(natF_mod m) -natrD -(natF_mod (_ + _)).
have -> : c s = c (s + 0%:R) by rewrite addr0.
rewrite -(big_mkord xpredT (fun i => c (s + i%:R))) unlock; move: (m %% p)%N m0 mp.
have [[-> ->]|[-> ->]] : q = 3%N /\ p = 3%N \/ q = 4%N /\ p = 2%N by case: (f); auto.
all: by move=> [|[|[|?]]] //= _ _; rewrite /modn /= ?expr0 ?expr1; lia.
Qed.

Theorem gauss_sum n m (C : {set 'rV[F]_n}) : is_linear C -> #|C| = (q ^ m * #|hull C|)%N ->
  exists2 negative : bool, negative -> q = 3%N /\ (0 < m)%N & forall c s, is_balanced c ->
    \sum_(u in C) iter m with_line c (s + dot u u) = (-1) ^+ negative * #|C|%:R * c s.
Proof.
have q1 := size_gt1 f.
elim: m C => [|m IH] C lin size_C.
  exists false => // c s _; have E : hull C = C.
    by apply/eqP; rewrite eqEcard subsetIl size_C mul1n /=.
  rewrite mul1r mulr_natl -sumr_const; apply: eq_bigr => u; rewrite -E => /setIP[Cu /dualP->] //.
  by rewrite addr0.
have [|v Cv vv] := anisotropic lin.
  have : (0 < #|C|)%N by apply/card_gt0P; exists 0; apply: mem0.
  apply: contraTneq => E; move: size_C; rewrite E; have := ltn_expl m.+1 q1; nia.
have size_K := card_kernel lin (scalar_dot v) Cv vv.
have [|first first3 sum_K] := IH _ (kernel_linear lin (scalar_dot v)).
  by apply/eqP; rewrite hull_complement // -(eqn_pmul2l (ltnW q1)) mulnA -expnS -size_K -size_C.
have [|second second3 undone] := @line_undone (weight v); first by rewrite -dot_self.
exists (first (+) second) => [|c s balanced].
  by case: (first) first3 => [[]|_ /second3].
rewrite (big_cosets lin (scalar_dot v) Cv vv) exchange_big /= size_K natrM signr_addb.
transitivity ((-1) ^+ second * q%:R * \sum_(u in kernel C (dot^~ v)) iter m with_line c
  (s + dot u u)).
  rewrite mulr_sumr; apply: eq_bigr => u /setIdP[_ /eqP uv].
  rewrite -undone; last exact: lines_balanced.
  rewrite (@sum_units _ F _ _ (iter m.+1 with_line c (s + dot u u + (weight v)%:R))) => [|a a0].
    by rewrite scale0r addr0.
  by rewrite !dot_self polarisation dotZr uv mulr0 trace0 addr0 weightZ ?addrA.
by rewrite sum_K //; move: (_ ^+ first) (_ ^+ second) (q%:R : Z) (#|_|%:R : Z) (c s) => *; lia.
Qed.
End Phases.

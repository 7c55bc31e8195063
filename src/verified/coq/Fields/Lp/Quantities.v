(* The quantities of a family over a larger field, as docs/specification/fields.md lists them. At each
   member, their values satisfy their rows and lie in their first ranges. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ ring.
From Lcd Require Import Syntax Bits Krawtchouk System Spec Hyperplanes.
From Lcd Require Import Polynomials Characters Phases Lines.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory Num.Theory.

Section Quantities.
Variables (f : field) (g : family).
Local Notation n := (fn g).
Local Notation k := (fk g).
Local Notation h := (least_hull g).
Local Notation q := (field_size f).
Local Notation p := (characteristic f).

Definition has_exact_hull := eqn h (minn (odflt k (most_hull g)) k).

Definition is_named x :=
  match x with
  | QA i | QB i => i <= n
  | QMarked => has_exact_hull
  | QU i | QV i | QW i => has_exact_hull && (i <= n)
  | QN i r => [&& has_exact_hull, i <= n & r < p]
  | _ => false
  end.

Definition unknowns := mkseq QA n.+1 ++ if has_exact_hull then mkseq QU n.+1 else [::].

Definition weight_of x := match x with QA i | QB i | QU i | QV i | QW i | QN i _ => i | _ => 0 end.

(* The scale and the rows are first given for the numbers of vectors. *)
Definition vector_scale x :=
  Z.of_nat match x with QB _ | QW _ => q ^ k | QN _ _ => q ^ k * q ^ h * p | _ => 1 end.

(* [K] will be the table of Krawtchouk numbers, and [gauss] the Gauss sum. *)
Variables (K : table (table Z)) (gauss : table Z).
Local Notation P i j := (get (get K i) j).
Let only (b : bool) (z : Z) := if b then z else Z0.

Definition of_code x j :=
  match x with
  | QA i | QV i => only (eqn j i) (Zpos 1)
  | QB i | QW i => P i j
  | QN i r =>
      Z.sub (Z.mul (Z.sub (get gauss ((r + j) %% p)) (only (eqn r 0) (Z.of_nat (q ^ h * p))))
        (P i j))
            (if eqn j i then only (eqn (i %% p) r) (vector_scale x) else Z0)
  | _ => Z0
  end.

Definition of_hull x j :=
  match x with
  | QMarked => Zpos 1
  | QU i => only (eqn j i) (Zpos 1)
  | QV i | QW i => if eqn j i then Z.opp (vector_scale x) else Z0
  | QN i r =>
      Z.add (Z.mul (Z.of_nat (q ^ k)) (P i j))
        (if eqn j i then only (eqn r 0) (vector_scale x) else Z0)
  | _ => Z0
  end.

Definition line_scale x := Z.mul (vector_scale x) (multiples q (weight_of x)).
Definition line_row x u :=
  Z.mul (if u is QA j then of_code x j else of_hull x (weight_of u)) (multiples q (weight_of u)).

Definition may_occur x :=
  match x with
  | QA i => (fd g <= i) && ((h < k) || eqn (i %% p) 0)
  | QB i => dual_distance g <= i
  | QU i => [&& 0 < h, fd g <= i & eqn (i %% p) 0]
  | _ => true
  end.

Definition first_range x :=
  let i := weight_of x in
  if x is QMarked then (Z.of_nat (q ^ h), Z.of_nat (q ^ h))
  else if 0 < i then (Z0, only (may_occur x) (Z.div (P i 0) (multiples q i)))
  else match x with QA _ | QB _ | QU _ => (Zpos 1, Zpos 1) | _ => (Z0, Z0) end.
End Quantities.

Definition signed_gauss f g (negative : bool) :=
  let c := gauss_table f (fk g - least_hull g) in
  let size := Z.of_nat (field_size f ^ least_hull g) in
  tabulate (characteristic f) (fun s => Z.mul (if negative then Z.opp size else size) (get c s)).

Local Open Scope ring_scope.

Section Values.
Variables (f : field) (F : gf f) (g : family) (C : {set 'rV[F]_(fn g)}).
Hypothesis member : meets g C.
Local Notation n := (fn g).
Local Notation k := (fk g).
Local Notation h := (least_hull g).
Local Notation q := (field_size f).
Local Notation p := (characteristic f).
Local Notation K := (krawtchouk_table q n).

Definition counted x :=
  match x with
  | QA _ => C | QB _ => dual C | QV _ => C :\: dual C | QW _ => dual C :\: C
  | QN _ r => outside C r%:R | _ => hull C
  end.

Definition line_value x := if x is QMarked then #|hull C|%:R else lines (counted x) (weight_of x).

Let lin : is_linear C. Proof. by case/and3P: member => /and3P[]. Qed.
Let dim : dimension C = k. Proof. by case/and3P: member => /and3P[_ /eqP]. Qed.
Let size_C : #|C| = (q ^ k)%N. Proof. by rewrite -dim -card_linear. Qed.
Let hull_range : (h <= dimension (hull C) <= minn (odflt k (most_hull g)) k)%N.
Proof. by case/and3P: member (dimension_sub (hull_sub C)); rewrite dim; lia. Qed.
Let hull_exact : has_exact_hull g -> dimension (hull C) = h.
Proof. by move/eqnP; lia. Qed.
Let size_hull : has_exact_hull g -> #|hull C| = (q ^ h)%N.
Proof. by move/hull_exact<-; rewrite -card_linear ?hull_linear. Qed.

Lemma counted_cone x : is_cone (counted x).
Proof.
have less (S T : {set 'rV[F]_n}) : is_linear S -> is_linear T -> is_cone (S :\: T).
  move=> linS linT a y a0 /setDP[Sy Ty]; rewrite inE (memZ a linS) // andbT.
  by apply: contra Ty => /(memZ a^-1 linT); rewrite scalerK.
have linD := dual_linear C; have linH := hull_linear lin.
by case: x => *; first [exact: outside_cone | exact: less | exact: linear_cone].
Qed.

Lemma in_first_range x :
  is_named f g x -> (first_range f g K x).1 <= line_value x <= (first_range f g K x).2.
Proof.
have [/and3P[_ _ /distanceP far] _ /distanceP dual_far] := and3P member.
have zero : [/\ 0 \in C, 0 \in dual C & 0 \in hull C] by rewrite !mem0 ?dual_linear ?hull_linear.
have positive : is_named f g x -> (0 < weight_of x)%N -> 0 <= lines (counted x) (weight_of x) <=
    if may_occur f g x then Z.div (get (get K (weight_of x)) 0) (multiples q (weight_of x)) else 0.
  move=> name pos; rewrite lines_ge0 krawtchouk_tableE //; last by case: x name {pos} => //= *; lia.
  case: ifPn => [_|barred]; first exact/lines_le/counted_cone.
  rewrite lines_eq0 // => y Sy E; case/negP: barred; rewrite -E weight_gt0 in pos.
  case: x name Sy E => //= i name Sy <-; first last.
  - rewrite far ?(subsetP (hull_sub C)) // [eqn _ _](hull_weight Sy) andbT.
    case/andP: name => /hull_exact<- _; rewrite lt0n andbT.
    by apply: contra pos => /eqP/(dimension_eq0 (hull_linear lin)) E; rewrite E inE in Sy.
  - exact: dual_far.
  rewrite far //; case: ltnP => //= all; apply: (@hull_weight _ _ _ C).
  by rewrite (dimension_eq (hull_linear lin) lin (hull_sub C)) // dim; lia.
case: zero positive => C0 D0 H0; rewrite /first_range.
case: x => // [i|i|i|_ /size_hull|i|i|i r]; rewrite /line_value; try by move->; rewrite of_natE /=;
  lia.
all: case: i => [_ _|i positive name]; [|exact: positive].
all: by rewrite /= lines0 ?in_setD ?C0 ?D0 ?H0.
Qed.

Definition has_sign negative := has_exact_hull g -> forall s : F,
  \sum_(u in C) (-1) ^+ negative * (q ^ h)%:R * iter (k - h) (@with_line _ F) (@impulse _ F)
    (s + dot u u)
  = (q ^ k * q ^ h)%:R * impulse s.

Lemma some_sign : exists2 negative : bool,
  negative -> [/\ q = 3%N, has_exact_hull g & (h < k)%N] & has_sign negative.
Proof.
rewrite /has_sign; case: (has_exact_hull g) size_hull => [/(_ isT) size_H|_]; last by exists false.
have [|negative when E] := @gauss_sum _ F _ (k - h) C lin.
  by rewrite size_C size_H -expnD subnK //; lia.
exists negative => [/when[]|_ s]; first by rewrite subn_gt0.
rewrite -mulr_sumr E ?size_C ?natrM; last exact: impulse_balanced.
by case: (negative); rewrite ?expr0 ?expr1; move: (_%:R : Z) (_%:R : Z) (impulse s); lia.
Qed.

Variable negative : bool.
Hypothesis sign : has_sign negative.
Local Notation gauss := (signed_gauss f g negative).

Let total (a : nat -> Z) (S : {set 'rV[F]_n}) := \sum_(j < n.+1) a j * vectors S j.

Let total0 S : total (fun=> Z0) S = 0.
Proof. by apply: big1 => j _; apply: mul0r. Qed.

Let total_at i z S : (i <= n)%N -> total (fun j => if eqn j i then z else Z0) S = z * vectors S i.
Proof.
move=> le; rewrite /total (bigD1 (Ordinal (le : i < n.+1)%N)) //= eqnE eqxx big1 ?addr0 // => j.
by rewrite -val_eqE => /negbTE->.
Qed.

Let total_K i S : (i <= n)%N -> is_linear S ->
  total (fun j => get (get K i) j) S = #|S|%:R * vectors (dual S) i.
Proof.
move=> le linS; rewrite macwilliams // (sum_by_weight (fun j => (enumerator q n j)`_i)).
by apply: eq_bigr => j _; rewrite krawtchouk_tableE // -ltnS.
Qed.

Let vectors_less (S T : {set 'rV[F]_n}) i : vectors (S :\: T) i = vectors S i - vectors (S :&: T) i.
Proof. by rewrite -sumrB; apply: eq_bigr => y _; rewrite !inE; do 2 case: (y \in _). Qed.

Let total_gauss i r : has_exact_hull g -> (i <= n)%N ->
  total (fun j => get gauss ((r + j) %% p) * get (get K i) j) C =
  (q ^ k * q ^ h)%:R * (vectors (of_type C r%:R) i *+ p - vectors (dual (hull C)) i).
Proof.
move=> /sign E le; set c := iter _ _ _ in E.
rewrite (@twisted_macwilliams _ _ _ _ lin (fun s => (-1) ^+ negative * (q ^ h)%:R * c s)) //;
  last first.
  by move=> s; rewrite /period -mulr_sumr [X in _ * X](lines_balanced _ (@impulse_balanced _ F))
    mulr0.
rewrite /total -(sum_by_weight (fun j => get gauss ((r + j) %% p) * get (get K i) j)).
apply: eq_bigr => u _.
rewrite krawtchouk_tableE ?weight_max // /signed_gauss get_tabulate (gauss_tableE F) of_natE.
by rewrite mulr_sign.
Qed.

Lemma vector_rows x : is_named f g x ->
  vector_scale f g x * (multiples q (weight_of x) * line_value x) =
  total (of_code f g K gauss x) C + total (of_hull f g K x) (hull C).
Proof.
have := vectors_lines (weight_of x) (@counted_cone x); rewrite /of_code /of_hull /line_value.
case: x => // [i|i|i|_ _|i|i|i r]; try move=> <-; rewrite /vector_scale /counted /weight_of.
- by move=> le; rewrite total_at // total0 addr0.
- by move=> le; rewrite total_K // total0 addr0 size_C of_natE.
- by case/andP => _ le; rewrite total_at // total0 add0r.
- by rewrite total0 /total -(sum_by_weight (fun=> 1)) sumr_const add0r !mul1r.
- by case/andP => _ le; rewrite !total_at // vectors_less mulrBr -mulNr.
- case/andP => _ le; rewrite total_K // total_at // vectors_less setIC size_C of_natE.
  by rewrite mulrBr -mulNr.
case/and3P => known le rp; set scale := Z.of_nat (_ * _ * p).
set own := if eqn (i %% p) r then _ else _; set shared := if eqn r 0 then _ else _.
set both := if eqn r 0 then _ else _.
transitivity (total (fun j => get gauss ((r + j) %% p) * get (get K i) j) C
    - shared * total (fun j => get (get K i) j) C - total (fun j => if eqn j i then own else Z0) C
    + (Z.of_nat (q ^ k) * total (fun j => get (get K i) j) (hull C)
       + total (fun j => if eqn j i then both else Z0) (hull C))); last first.
  rewrite /total !mulr_sumr -!sumrB -[X in _ + X = _]big_split.
  congr (_ + _); apply: eq_bigr => j _; first by rewrite mulrA -!mulrBl.
  by rewrite [RHS]mulrDl mulrA.
rewrite total_gauss // !total_K ?hull_linear // !total_at // vectors_outside // size_C size_hull //.
have same a : (a%:R == r%:R :> F) = eqn (a %% p) r by rewrite natF_eq (modn_small rp).
rewrite same (eq_sym _ 0) (same 0%N) mod0n /own /shared /both /scale !eqnE (eq_sym 0%N) -mulr_natr.
by move: (q ^ k)%N (q ^ h)%N => a b; case: (_ == r); case: (r == _); rewrite /= ?mul0r ?mul1r; lia.
Qed.

Theorem line_rows x : is_named f g x ->
  line_scale f g x * line_value x = \sum_(u <- unknowns g) line_row f g K gauss x u * line_value u.
Proof.
move=> name; rewrite -[LHS]mulrA vector_rows // big_cat; congr (_ + _).
  rewrite big_map -sum_overE sum_over_iota; apply: eq_bigr => j _.
  by rewrite vectors_lines ?mulrA //; apply: linear_cone.
case: ifP => known; last by rewrite big_nil; case: x name; rewrite /= ?known //; move=> *;
  apply: total0.
rewrite big_map -sum_overE sum_over_iota; apply: eq_bigr => j _.
by rewrite vectors_lines ?mulrA //; apply/linear_cone/hull_linear.
Qed.
End Values.

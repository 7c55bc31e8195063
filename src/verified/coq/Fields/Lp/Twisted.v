(* The rule farkas over the larger fields: its premises, and a tree for each sign of the Gauss sum. *)
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra zify ssrZ.
From Lcd Require Import Syntax Bits Spec Types.
From Lcd Require Import Splits Polynomials Phases Lines Quantities.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Section Check.
Variables (f : field) (excluded : family -> bool) (g : family).
Local Notation n := (fn g).
Local Notation k := (fk g).
Local Notation d := (fd g).
Local Notation q := (field_size f).

(* Whether a vector that counts towards x would give a code that the premises exclude. *)
Definition is_ruled_out x :=
  (0 < d) && match x with
  | QA w => [&& 1 < k, d <= w, q.-1 * w < q * d
              & excluded (family_of OfLin (n - w) (k - 1) (d + (w + q.-1) %/ q - w))]
  | QB w => (0 < w <= k) &&
      excluded (if eqn w 1 then Family (n - 1) k d (least_hull g) (most_hull g) 1
                else family_of OfLin (n - w) (k - w + 1) d)
  | QN i s => [&& eqn i 1, if most_hull g is Some 0 then true else false &
      [&& 0 < s, 1 < k & excluded (family_of OfLcd (n - 1) (k - 1) d)] ||
      [&& ~~ eqn s 1, 1 < d & excluded (family_of OfLcd (n - 1) k (d - 1))]]
  | _ => false
  end.

Definition root_ranges K :=
  stored n (fun x => let range := first_range f g K x in if is_ruled_out x then (range.1, Z0) else
    range).

Definition has_two_signs := [&& eqn q 3, has_exact_hull g & least_hull g < k].

Definition check_twisted (trees : seq (cases terms)) :=
  let K := krawtchouk_table q n in
  let root := root_ranges K in
  let refutes_sign negative :=
    refutes n (is_named f g) (unknowns g) (line_scale f g)
      (line_row f g K (signed_gauss f g negative)) root in
  match trees with
  | [:: only] => ~~ has_two_signs && refutes_sign false only
  | [:: first; second] => [&& has_two_signs, refutes_sign false first & refutes_sign true second]
  | _ => false
  end.
End Check.

Section Sound.
Variables (f : field) (F : gf f) (excluded : family -> bool) (g : family).
Hypothesis sound : forall g, excluded g -> forall C, ~~ @meets F g C.

Lemma ruled_out_value (C : {set 'rV[F]_(fn g)}) x :
  meets g C -> is_named f g x -> is_ruled_out f excluded g x -> line_value C x = 0%R.
Proof.
have absent n k d least most h : excluded (Family n k d least most 1) -> has_code F n k d h ->
    (h <= k -> least <= h <= odflt k most) -> False.
  move=> /sound none /[dup] /code_room[hk _] [D code E] /(_ hk) range; case/negP: (none D).
  by rewrite /meets code E range distance_le1.
move=> /and3P[code range _] + /andP[d0].
case: x => // [w _|w _|i s /and3P[_ _ sp]] H; apply: lines_eq0 => y /= Hy E.
- case/and4P: H => k1 dw light /absent none; rewrite -E subn1 in dw light none.
  have y0 : y != 0%R by rewrite -weight_gt0 (leq_trans d0).
  pose e := fd g + (weight y + (field_size f).-1) %/ field_size f - weight y.
  have [||h /none] := residual (e := e) code Hy y0; last exact.
    by move: (weight y) light @e => v; case: (f) => /=; lia.
  by move: (weight y) light @e => v; case: (f) => /=; lia.
- case/andP: H; case: eqnP => [w1 _|_ size_y] /absent none.
    by apply: none (off_dual_unit d0 code Hy _) _; rewrite ?E.
  by rewrite -E in size_y none; have [h /none] := off_dual_word d0 code Hy size_y; apply.
case/and3P: H => /eqnP i1; rewrite i1 in E; case: (most_hull g) range => [[|]|] // /andP[_].
rewrite leqn0 => /eqP lcd _; have [t [a a0 Ey]] := weight1P E.
move: Hy; rewrite !in_setD => /and3P[_ _]; rewrite inE => /exists_inP[x Cx /andP[yx /eqP type]].
have own : projects C t (a^-1 *: x).
  by rewrite /projects -[delta_mx _ _](scalerK a0) -Ey -scalerBr !memZ ?dual_linear //;
    case/and3P: code.
rewrite dot_self -(weightZ _ (invr_neq0 a0)) -dot_self in type.
case/orP => /and3P[other room /absent]; rewrite !subn1 => none.
  apply: none (shorten_type d0 lcd code own _) _ => //.
  by rewrite type (natF_eq F s 0) mod0n modn_small -?lt0n.
rewrite -(prednK d0) in code; have [|h] :=
  puncture_type _ lcd code own; first by rewrite ltn_predRL.
rewrite type (natF_eq F s 1) !modn_small //; last by case: (f).
by rewrite -eqnE (negbTE other) leqn0 => /eqP-> /none; apply.
Qed.

Theorem check_twisted_sound trees : check_twisted f excluded g trees -> forall C, ~~ @meets F g C.
Proof.
move=> accepted C; apply/negP => member; have [negative when sign] := some_sign member.
pose K := krawtchouk_table (field_size f) (fn g).
have [t] : exists t, refutes (fn g) (is_named f g) (unknowns g) (line_scale f g)
    (line_row f g K (signed_gauss f g negative)) (root_ranges f excluded g K) t.
  case: trees accepted => [|t [|u [|? ?]]] //; last by case/and3P; case: (negative);
    [exists u | exists t].
  by case/andP; rewrite /has_two_signs; case: (negative) when => [/(_ isT)[-> -> ->] //|]; exists t.
move/(refutes_sound (value := line_value C)); apply.
- rewrite all_cat; apply/andP; split; [|case known: (has_exact_hull g) => //];
    by rewrite all_map; apply/allP => j; rewrite mem_iota /= ?known.
- by move=> x; rewrite /line_scale /vector_scale /multiples; lia.
- exact: line_rows.
apply: within_stored => x name; have := in_first_range member name.
by cbv zeta; case: ifP => // /(ruled_out_value member name)-> /andP[->].
Qed.
End Sound.

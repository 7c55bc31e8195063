(* The rule `build`: the parameters of a long code, from those of short ones. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From Lcd Require Import Spec Syntax Words Restrict Simplex CheckColumns Raise.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition is_claim s (n k d h : nat) :=
  if s is Code n' k' d' h' false then [&& n == n', k == k', d == d' & h == h'] else false.

Definition check_build (premises : seq statement) (c : construction) copies (s : statement) :=
  let claims := is_claim s in
  match c, premises with
  | Simplex, [::] => (3 <= copies <= 29) && claims (2 ^ copies - 1) copies (2 ^ copies.-1) copies
  | Append, [:: Code n k d h _; Code n2 k2 d2 h2 _] =>
      [&& k2 == k, (h2 == k) || ~~ odd copies & claims (n + copies * n2) k (d + copies * d2) h]
  | Sum, [:: Code n k d h _; Code n2 k2 d2 h2 _] =>
      claims (n + copies * n2) (k + copies * k2) (minn d d2) (h + copies * h2)
  | Lengthen, [:: Code n k d h _] =>
      [&& 0 < k, 2 <= d & claims (n + copies * 2) (k + copies * 2) 2 h]
  | Raise, [:: Code n k d h _] =>
      [&& h == 0, 0 < copies <= k & claims (n + copies + 1) k d copies]
  | _, _ => false
  end.

Lemma code_le n k d e h : has_code n k d h -> e <= d -> has_code n k e h.
Proof.
case/has_codeP => M H E le; apply/has_codeP; exists M => //.
by apply: has_gram_le H _; lia.
Qed.

Lemma code_direct_sum n k h n2 k2 h2 d :
  has_code n k d h -> has_code n2 k2 d h2 -> has_code (n + n2) (k + k2) d (h + h2).
Proof.
move=> /has_codeP[M [G H GM] E] /has_codeP[M2 [G2 H2 GM2] E2]; apply/has_codeP.
exists (block_mx M 0 0 M2); last by rewrite rank_diag_block_mx addnACA E E2.
exists (block_mx G 0 0 G2) => [u|]; last first.
  by rewrite tr_block_mx mulmx_block !trmx0 !mulmx0 !mul0mx !addr0 add0r GM GM2.
rewrite -(hsubmxK u) row_mx_eq0 negb_and mul_row_block !mulmx0 addr0 add0r weight_row_mx.
by case/orP => [/H|/H2] /leq_trans; apply; rewrite ?leq_addr ?leq_addl.
Qed.

(* Lemma E6. *)
Lemma code_sum n k d h n2 k2 d2 h2 c : has_code n k d h -> has_code n2 k2 d2 h2 ->
  has_code (n + c * n2) (k + c * k2) (minn d d2) (h + c * h2).
Proof.
move=> /code_le/(_ (geq_minl d d2)) H /code_le/(_ (geq_minr d d2)) H2.
by elim: c => [|c IH]; rewrite ?addn0 // !mulSnr !addnA; apply: code_direct_sum.
Qed.

Lemma is_claim_sound s n k d h : is_claim s n k d h -> has_code n k d h -> holds s.
Proof. by case: s => // ? ? ? ? [] // /and4P[/eqP-> /eqP-> /eqP-> /eqP->]. Qed.

Theorem check_build_sound premises c copies s :
  (forall p, List.In p premises -> holds p) -> check_build premises c copies s -> holds s.
Proof.
move=> true_premises.
have given n k d h e : List.In (Code n k d h e) premises -> has_code n k d h.
  by case/true_premises => C [? ? _]; exists C.
have claimed := @is_claim_sound s.
case: c; case: premises {true_premises} given => [|[] // n k d h e [|[] // n2 k2 d2 h2 e2 []]] // H.
- by case/andP => /andP[big _] /claimed; apply; apply: code_simplex.
- case/and3P => /eqP E zero /claimed; apply; apply: code_append zero.
    by apply: H; left.
  by rewrite -E; apply: H; right; left.
- by move/claimed; apply; apply: code_sum; apply: H; [left | right; left].
- by case/and3P => pos big /claimed; apply; apply: code_lengthen big _ => //; apply: H; left.
by case/and3P => /eqP E range /claimed; apply; apply: code_raise range _; rewrite -E; apply: H; left.
Qed.

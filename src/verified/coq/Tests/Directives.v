(* Samples for every directive of Extract.v. Coq prints them as it computes them from the
   definitions, ocaml/tests/directives.ml prints them as extracted, and `test` compares the two. *)
From Coq Require Import BinInt Extraction.
From mathcomp Require Import all_ssreflect.
From Lcd Require Import Bits Extract.

Definition of_bool (b : bool) := Z.of_nat b.

Definition on_nats x y := map Z.of_nat
  [:: x; y; x.+1; if x is p.+1 then p else 7; x.-1; x + y; x - y; x * y; x %/ y; x %% y; x./2;
      uphalf x; x.*2; nat_of_bool (x <= y); nat_of_bool (eqn x y); nat_of_bool (odd x);
      nat_of_bool (bit x y); xor x y; meet x y; minn x y; ones x].

Definition on_tables size i :=
  let f j := j * j + 1 in let t := tabulate size f in
  map Z.of_nat [:: get t i; get (Table f) i; let: Table g := t in g i].

Definition small_nats :=
  let range := iota 0 8 ++ [:: 62; 63; 64] in
  [seq on_nats x y | x <- range, y <- range]
  ++ [seq [:: Z.of_nat (x ^ y)] | x <- iota 0 5, y <- iota 0 6]
  ++ [seq on_tables size i | size <- iota 0 4, i <- iota 0 5].

Local Open Scope Z_scope.

(* Around the sizes at which the program changes its method. *)
Definition edges :=
  [:: 0; 1; 2; 61; 62; 64; 2 ^ 31 - 1; 2 ^ 31; 2 ^ 61; 3 ^ 39;
      2 ^ 62 - 1; 2 ^ 62; 2 ^ 64 - 1; 3 ^ 45].
Definition signed :=
  [seq s * x | s <- [:: 1; -1], x <- [:: 0; 1; 2; 7; 2 ^ 62 - 1; 2 ^ 62; 3 ^ 45]].
Definition exponents := [:: 0; 1; 2; 31; 61; 62; 63; 64].

Fixpoint digits (p : positive) :=
  match p with xI q => 1 :: digits q | xO q => 0 :: digits q | xH => [:: 1] end.

Definition on_integer x :=
  [:: x, - x, Z.of_nat (Z.to_nat (Z.min x 70))
    & match x with Z0 => [::] | Zpos p => Zneg p~0 :: digits p | Zneg p => [:: Zpos p~1] end].

Definition on_integers x y :=
  [:: x + y; x - y; x * y; x / y; x mod y; of_bool (x <=? y); of_bool (x =? y);
      match x ?= y with Eq => 0 | Lt => -1 | Gt => 1 end].

Definition integers :=
  map on_integer signed ++ [seq on_integers x y | x <- signed, y <- signed]
  ++ [seq [:: x ^ y] | x <- [:: -3; -1; 0; 1; 2], y <- -2 :: -1 :: exponents].

(* Coq cannot hold a large [nat], so there it computes with the same operation on [Z]. *)
Definition large_nats :=
  [seq on_nats (Z.to_nat x) (Z.to_nat y) | x <- edges, y <- edges]
  ++ [seq [:: Z.of_nat (expn x (Z.to_nat y))] | x <- iota 0 4, y <- exponents].

Definition as_on_nats x y :=
  let bit i := if i <? 200 then of_bool (Z.testbit x i) else 0 in
  [:: x; y; x + 1; if x is 0 then 7 else x - 1; Z.max 0 (x - 1); x + y; Z.max 0 (x - y); x * y;
      x / y; x mod y; x / 2; (x + 1) / 2; 2 * x; of_bool (x <=? y); of_bool (x =? y); bit 0;
      bit y; Z.lxor x y; Z.land x y; Z.min x y;
      if x is Zpos p then foldr Z.add 0 (digits p) else 0].

Definition as_large_nats :=
  [seq as_on_nats x y | x <- edges, y <- edges]
  ++ [seq [:: Z.of_nat x ^ y] | x <- iota 0 4, y <- exponents].

Definition extracted := small_nats ++ integers ++ large_nats.
Extraction "extracted/samples.ml" extracted.

Set Printing Depth 100000.
Redirect "extracted/samples" Eval vm_compute in small_nats ++ integers ++ as_large_nats.

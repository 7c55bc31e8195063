(* Writes the checker out as OCaml. Every directive here is trusted, and so are the three modules of
   ocaml/native that they name. Tests/Directives.v compares each with the definition it replaces. *)
From Coq Require Import BinInt Extraction ExtrOcamlBasic.
From mathcomp Require Import all_ssreflect.
(* Of two equal names the one that was loaded first is kept, and the reader needs these. *)
From Lcd Require Spec Syntax.
From Lcd Require Import Bits Cover.Cover Cover.Classes Checker.
From Lcd Require Monomial.

Extract Inductive nat => "Natural.t" ["Natural.zero" "Natural.succ"]
  "(fun zero succ n -> if Natural.is_zero n then zero () else succ (Natural.pred n))".
Extract Inlined Constant predn => "Natural.pred".
Extract Inlined Constant addn => "Natural.add".
Extract Inlined Constant subn => "Natural.sub".
Extract Inlined Constant muln => "Natural.mul".
Extract Inlined Constant divn => "Natural.div".
Extract Inlined Constant modn => "Natural.modulo".
Extract Inlined Constant expn => "Natural.pow".
Extract Inlined Constant minn => "Natural.min".
Extract Inlined Constant leq => "Natural.leq".
Extract Inlined Constant eqn => "Natural.equal".
Extract Inlined Constant odd => "Natural.is_odd".
Extract Inlined Constant half => "Natural.half".
Extract Inlined Constant uphalf => "(fun n -> Natural.half (Natural.succ n))".
Extract Inlined Constant double => "Natural.double".
Extract Inlined Constant bit => "Natural.bit".
Extract Inlined Constant xor => "Natural.xor".
Extract Inlined Constant meet => "Natural.meet".
Extract Inlined Constant ones => "Natural.ones".

Extract Inductive positive => "Integer.t" ["Integer.double_plus_one" "Integer.double" "Integer.one"]
  "Integer.match_positive".
Extract Inductive Z => "Integer.t" ["Integer.zero" "" "Integer.opp"] "Integer.match_sign".
Extract Inductive comparison => "Integer.order" ["Integer.Eq" "Integer.Lt" "Integer.Gt"].
Extract Inlined Constant Z.add => "Integer.add".
Extract Inlined Constant Z.sub => "Integer.sub".
Extract Inlined Constant Z.mul => "Integer.mul".
Extract Inlined Constant Z.opp => "Integer.opp".
Extract Inlined Constant Z.div => "Integer.div".
Extract Inlined Constant Z.modulo => "Integer.modulo".
Extract Inlined Constant Z.pow => "Integer.pow".
Extract Inlined Constant Z.compare => "Integer.compare".
Extract Inlined Constant Z.leb => "Integer.leq".
Extract Inlined Constant Z.eqb => "Integer.equal".
Extract Inlined Constant Z.of_nat => "Natural.to_z".
Extract Inlined Constant Z.to_nat => "Natural.of_z".

Extract Inductive table => "Table.t" ["Table.of_function"] "(fun case t -> case (Table.get t))".
Extract Inlined Constant tabulate => "Table.tabulate".
Extract Inlined Constant get => "Table.get".

(* Each `eqType` holds a proof of `reflect`, which is opaque and has names that tactics made up. *)
Set Warnings "-extraction-opaque-accessed,-extraction-reserved-identifier".
Extraction "extracted/extracted.ml" statement_of derive check_branch check_list_branch
  Monomial.check_monomial_branch.

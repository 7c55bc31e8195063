(* What the statements of a certificate mean. Checker.v proves that whatever it accepts [holds].
   %R marks arithmetic in the field, #|S| is the size of a set, and :&: is intersection. *)
From mathcomp Require Import all_ssreflect all_algebra.

Notation word n := 'rV['F_2]_n.

Section Codes.
Context {n : nat}.
Implicit Types (x y : word n) (C : {set word n}).

Definition weight x := #|[set i | x ord0 i != 0%R]|.
Definition dot x y := (\sum_i x ord0 i * y ord0 i)%R.
Definition is_linear C := (0%R \in C) && [forall x in C, forall y in C, (x + y)%R \in C].
Definition dimension C := logn 2 #|C|.
Definition dual C := [set y | [forall x in C, dot x y == 0%R]].
Definition hull C := C :&: dual C.
Definition is_lcd C := hull C == [set 0%R].
Definition is_even C := [forall x in C, ~~ odd (weight x)].
Definition is_doubly_even C := [forall x in C, 4 %| weight x].
Definition distance_at_least C d := [forall x in C, (x != 0%R) ==> (d <= weight x)].
Definition distance_exactly C d := distance_at_least C d && ~~ distance_at_least C d.+1.
Definition is_code C k d := [&& is_linear C, dimension C == k & distance_at_least C d].
Definition equivalent C D := exists p, D = [set col_perm p x | x in C].
End Codes.

Definition lcd_exists n k d := [exists C : {set word n}, is_code C k d && is_lcd C].
Definition LCD n k := \max_(d < n.+1 | lcd_exists n k d) d.
Definition LCK n d := \max_(k < n.+1 | lcd_exists n k d) k.
Definition LIN n k := \max_(d < n.+1 | [exists C : {set word n}, is_code C k d]) d.
Definition HULL h n k :=
  \max_(d < n.+1 | [exists C : {set word n}, is_code C k d && (dimension (hull C) == h)]) d.
Definition SO n k := \max_(d < n.+1 | [exists C : {set word n}, is_code C k d && (hull C == C)]) d.

Inductive parity := Any | Even | NonEven.
Record family := Family { fn : nat; fk : nat; fd : nat; fparity : parity; fhull : option nat }.

Definition member f (C : {set word (fn f)}) :=
  [&& is_code C (fk f) (fd f),
      match fparity f with Any => true | Even => is_even C | NonEven => ~~ is_even C end
    & if fhull f is Some h then dimension (hull C) <= h else true].

(* A family with the conditions that are not plain. *)
Record kind := Kind { plain :> family; least_hull : nat; doubly_even : bool; dual_distance : nat }.

Definition meets (g : kind) (C : {set word (fn g)}) :=
  [&& member g C, least_hull g <= dimension (hull C), doubly_even g ==> is_doubly_even C
    & distance_at_least (dual C) (dual_distance g)].

(* The same over a field F with three or four elements. With four, the form is Hermitian.
   The constructors have names of their own, or extraction would rename the binary ones. *)
Module Larger.
Section Codes.
Context {F : finFieldType} {n : nat}.
Implicit Types (x y : 'rV[F]_n) (C : {set 'rV[F]_n}).

Definition conjugate (a : F) := if #|F| == 4 then (a * a)%R else a.
Definition weight x := #|[set i | x ord0 i != 0%R]|.
Definition dot x y := (\sum_i x ord0 i * conjugate (y ord0 i))%R.
Definition is_linear C :=
  (0%R \in C) && [forall a, forall x in C, forall y in C, (a *: x + y)%R \in C].
Definition dimension C := trunc_log #|F| #|C|.
Definition dual C := [set y | [forall x in C, dot x y == 0%R]].
Definition hull C := C :&: dual C.
Definition distance_at_least C d := [forall x in C, (x != 0%R) ==> (d <= weight x)].
Definition is_code C k d := [&& is_linear C, dimension C == k & distance_at_least C d].
End Codes.

Record family := Family
  { fn : nat; fk : nat; fd : nat; least_hull : nat; most_hull : option nat; dual_distance : nat }.

Definition meets {F : finFieldType} g (C : {set 'rV[F]_(fn g)}) :=
  [&& is_code C (fk g) (fd g), least_hull g <= dimension (hull C) <= odflt (fk g) (most_hull g)
    & distance_at_least (dual C) (dual_distance g)].

Inductive codes := OfLcd | OfLin | OfHull (h : nat) | OfSo.
Definition family_of t n k d :=
  let least := match t with OfLcd | OfLin => 0 | OfHull h => h | OfSo => k end in
  Family n k d least (if t is OfLin then None else Some least) 1.
Definition optimum F t n k := \max_(d < n.+1 | [exists C, @meets F (family_of t n k d) C]) d.

Inductive claim :=
  | Cell (t : codes) (n k lower upper : nat) | EveryLength (n k lower upper : nat)
  | HasCode (n k d h : nat) (exact : bool) | HasMember (g : family) | NoMember (g : family).

Definition holds (F : finFieldType) s : Prop :=
  match s with
  | Cell t n k lower upper => lower <= optimum F t n k <= upper
  | EveryLength n k lower upper => forall j,
      let q := #|F| in let copies := if k < 2 then pdiv q * j else j in
      lower + copies * q ^ k.-1 <= optimum F OfLcd (n + copies * ((q ^ k - 1) %/ (q - 1))) k
                                <= upper + copies * q ^ k.-1
  | HasCode n k d h exact => exists C : {set 'rV[F]_n},
      [/\ is_code C k d, dimension (hull C) = h & exact -> ~~ distance_at_least C d.+1]
  | HasMember g => exists C, @meets F g C
  | NoMember g => forall C, ~~ @meets F g C
  end.
End Larger.

Inductive field := GF3 | GF4.
Definition field_size f := if f is GF3 then 3 else 4.

Inductive statement :=
  | Lcd (n k lower upper : nat) | Lck (n d lower upper : nat) | Lin (n k lower upper : nat)
  | Hull (h n k lower upper : nat) | So (n k lower upper : nat)
  | LcdClass (n k lower upper : nat) | Code (n k d h : nat) (exact : bool)
  | Member (g : kind) | Empty (g : kind) | Skips (f : family) (of_dual : bool) (d : nat)
  | Classes (g : kind) (at_most : nat) | Exactly (g : kind) (classes : nat)
  | Over (f : field) (s : Larger.claim).

Definition holds s : Prop :=
  match s with
  | Lcd n k lower upper => lower <= LCD n k <= upper
  | Lck n d lower upper => lower <= LCK n d <= upper
  | Lin n k lower upper => lower <= LIN n k <= upper
  | Hull h n k lower upper => lower <= HULL h n k <= upper
  | So n k lower upper => lower <= SO n k <= upper
  | LcdClass n k lower upper => forall j, let copies := if k < 3 then 2 * j else j in
      lower + copies * 2 ^ k.-1 <= LCD (n + copies * (2 ^ k - 1)) k <= upper + copies * 2 ^ k.-1
  | Code n k d h exact => exists C : {set word n},
      [/\ is_code C k d, dimension (hull C) = h & exact -> distance_exactly C d]
  | Member g => exists C, meets g C
  | Empty g => forall C, ~~ meets g C
  | Skips f of_dual d => forall C, member f C ->
      ~~ distance_exactly (if of_dual then dual C else C) d
  | Classes g at_most => exists2 list : seq {set word (fn g)}, size list <= at_most
      & forall C, meets g C -> exists2 D, D \in list & equivalent C D
  | Exactly g classes => exists code : 'I_classes -> {set word (fn g)},
      [/\ forall i, meets g (code i), forall C, meets g C -> exists i, equivalent C (code i)
        & forall i j, equivalent (code i) (code j) -> i = j]
  | Over f s => forall F : finFieldType, #|F| = field_size f -> Larger.holds F s
  end.

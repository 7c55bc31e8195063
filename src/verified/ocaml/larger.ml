(* A statement about GF(3) or GF(4) is written, limited and worded like its binary counterpart.
   [counterpart] is trusted, since [Show] prints through it. *)

open Syntax
module Spec = Extracted.Larger

let size = function GF3 -> 3 | GF4 -> 4
let characteristic = function GF3 -> 3 | GF4 -> 2

let kind ({ fn; fk; fd; least_hull; most_hull; dual_distance } : Spec.family) =
  let plain = { fn; fk; fd; fparity = Any; fhull = most_hull } in
  { plain; least_hull; doubly_even = false; dual_distance }

let counterpart : Spec.claim -> statement = function
  | Cell (OfLcd, n, k, lower, upper) -> Lcd (n, k, lower, upper)
  | Cell (OfLin, n, k, lower, upper) -> Lin (n, k, lower, upper)
  | Cell (OfHull h, n, k, lower, upper) -> Hull (h, n, k, lower, upper)
  | Cell (OfSo, n, k, lower, upper) -> So (n, k, lower, upper)
  | EveryLength (n, k, lower, upper) -> LcdClass (n, k, lower, upper)
  | HasCode (n, k, d, hull, exact) -> Code (n, k, d, hull, exact)
  | HasMember g -> Member (kind g)
  | NoMember g -> Empty (kind g)

let family { plain = { fn; fk; fd; fparity; fhull }; least_hull; dual_distance; _ } : Spec.family =
  Problem.require (fparity = Any) "a condition on the parity of the weights is for GF(2) only";
  { fn; fk; fd; least_hull; most_hull = fhull; dual_distance }

let of_counterpart : statement -> Spec.claim option = function
  | Lcd (n, k, lower, upper) -> Some (Cell (OfLcd, n, k, lower, upper))
  | Lin (n, k, lower, upper) -> Some (Cell (OfLin, n, k, lower, upper))
  | Hull (h, n, k, lower, upper) -> Some (Cell (OfHull h, n, k, lower, upper))
  | So (n, k, lower, upper) -> Some (Cell (OfSo, n, k, lower, upper))
  | LcdClass (n, k, lower, upper) -> Some (EveryLength (n, k, lower, upper))
  | Code (n, k, d, hull, exact) -> Some (HasCode (n, k, d, hull, exact))
  | Member g -> Some (HasMember (family g))
  | Empty g -> Some (NoMember (family g))
  | Lck _ | Skips _ | Classes _ | Exactly _ | Over _ -> None

(* Reads the rule of a step: "Rules" in docs/specification/format.md. *)

open Syntax
open Problem

type t = { name : string; data : rule; branches : Branches.cover option }

let alternant json =
  let fields = Json.fields [ "modulus"; "locators"; "multipliers" ] json in
  let elements key = Json.field fields key (Json.list Json.natural) in
  let modulus = Json.field fields "modulus" Json.natural in
  require
    (4 <= Claim.int modulus && Claim.int modulus < 4096)
    "expected a modulus of degree 2 to 11";
  { modulus; locators = elements "locators"; multipliers = elements "multipliers" }

let witness ~n json =
  let fields = Json.fields [ "found"; "rows"; "alternant" ] json in
  ignore (Json.field fields "found" Json.string);
  let rows = Json.field fields "rows" (Json.list (fun row -> Numbers.row ~n (Json.string row))) in
  Witness (rows, Json.optional fields "alternant" alternant)

let digits field ~n json =
  let fields = Json.fields [ "found"; "rows"; "alternant" ] json in
  ignore (Json.field fields "found" Json.string);
  require (Json.optional fields "alternant" Fun.id = None) "an alternant is for GF(2) only";
  let row json = Numbers.digits ~q:(Larger.size field) ~n:(Claim.int n) (Json.string json) in
  Digits (Json.field fields "rows" (Json.list row))

let shifts (f : family) json =
  let fields = Json.fields [ "found"; "cycles"; "generators" ] json in
  ignore (Json.field fields "found" Json.string);
  let n = Claim.int f.fn and k = Claim.int f.fk in
  let cycles = Json.field fields "cycles" (Json.list Json.natural) in
  require
    (Natural.equal (List.fold_left Natural.add Natural.zero cycles) f.fn
    && not (List.exists Natural.is_zero cycles))
    "expected cycles of positive lengths that add up to %d" n;
  let row json = Numbers.row ~n (Json.string json) in
  let generators = Json.field fields "generators" (Json.list row) in
  require (generators <> [] && List.length generators <= k) "expected 1 to %d generators" k;
  Shifts (cycles, generators)

let reduction =
  Json.word
    [
      ("direct", Reduce Direct);
      ("parity", Reduce Parity);
      ("extend", Reduce Extend);
      ("shorten", Reduce Shorten);
      ("puncture", Reduce Puncture);
      ("hulls", Hulls);
    ]

let bound =
  Json.word [ ("griesmer", Griesmer); ("spheres", Spheres); ("columns", Columns); ("caps", Caps) ]

let derived json =
  let fields = Json.fields [ "shorten"; "puncture"; "append" ] json in
  let number key = Json.field fields key Json.natural in
  Derived (number "shorten", number "puncture", number "append")

let build json =
  let kind, body = Json.variant json in
  let kinds =
    [
      ("simplex", Simplex);
      ("append", Append);
      ("sum", Sum);
      ("lengthen", Lengthen);
      ("raise", Raise);
    ]
  in
  match List.assoc_opt kind kinds with
  | Some construction -> Build (construction, Json.natural body)
  | None when kind = "derive" -> derived body
  | None -> reject "unknown construction %s" (quote kind)

(* The format of a rule's data depends on the claim, which is valid up to the limit of [version]. *)
let read ~version ~read_part claim json =
  let name, body =
    match json with
    | `Stringlit _ -> (Json.string json, None)
    | _ -> Json.variant json |> fun (name, body) -> (name, Some body)
  in
  let needed =
    match (name, body) with
    | "witness", Some (`Assoc fields) when List.mem_assoc "alternant" fields -> 2
    | "count", Some body when bound body = Caps -> 3
    | "build", Some (`Assoc [ (("derive" | "raise"), _) ]) -> 3
    | ("sdp" | "count" | "build" | "residues"), _ -> 2
    | ("dual" | "list" | "periodic" | "shifts"), _ -> 3
    | "reduce", Some body when List.mem (reduction body) [ Reduce Puncture; Hulls ] -> 3
    | _ -> 1
  in
  require (version >= needed) "the rule needs format version %d, found %d" needed version;
  if not (List.mem name [ "bounds"; "reduce"; "count"; "build" ]) then
    Claim.validate ~limit:Claim.max_length claim;
  let only data = { name; data; branches = None } in
  let mismatch () = reject "the rule cannot prove a claim of this kind (%a)" Claim.show claim in
  let size statement =
    match Branches.enumerated ~version statement with Some size -> size | None -> mismatch ()
  in
  match (name, body, claim) with
  | "bounds", None, Statement (Lcd _ | Lck _ | Lin _ | Hull _ | So _ | Member _) -> only Bounds
  | "residues", None, Statement (LcdClass _) -> only Residues
  | "dual", None, Statement (Empty _) -> only Dual
  | "witness", Some body, Statement (Code (n, _, _, _, _)) -> only (witness ~n:(Claim.int n) body)
  | "witness", Some body, Statement (Member g) -> only (witness ~n:(Claim.int g.plain.fn) body)
  | "shifts", Some body, Statement (Member g) -> only (shifts g.plain body)
  | "build", Some body, Statement (Code _) -> only (build body)
  | "reduce", Some body, Statement (Empty _) -> only (reduction body)
  | "count", Some body, Statement (Empty _) -> only (Count (bound body))
  | "farkas", Some body, Statement (Empty g) -> only (Farkas (Cases.farkas g.plain body))
  | "sdp", Some body, Statement (Empty g) -> only (Sdp (Cases.sdp g.plain body))
  | "optimum", Some _, Program _ -> lacking name
  | "cover", Some body, Statement ((Empty _ | Skips _ | Classes _) as statement) ->
      let cover, root = Branches.read ~version ~read_part (size statement) body in
      { name; data = Cover root; branches = Some cover }
  | "list", Some body, Statement ((Classes _ | Exactly _) as statement) ->
      let cover, data = Listing.read ~version ~read_part (size statement) body in
      { name; data; branches = Some cover }
  | "bounds", None, Statement (Over (_, (Cell _ | HasMember _))) -> only Bounds
  | "periodic", None, Statement (Over (_, EveryLength _)) -> only Periodic
  | "witness", Some body, Statement (Over (field, HasCode (n, _, _, _, _))) ->
      only (digits field ~n body)
  | "witness", Some body, Statement (Over (field, HasMember g)) -> only (digits field ~n:g.fn body)
  | "build", Some body, Statement (Over (_, HasCode _)) -> only (build body)
  | "reduce", Some body, Statement (Over (_, NoMember _)) -> only (reduction body)
  | "count", Some body, Statement (Over (_, NoMember _)) -> only (Count (bound body))
  | "farkas", Some body, Statement (Over (field, NoMember g)) ->
      only (Signs (Cases.signs field (Larger.kind g) body))
  | "cover", Some body, Statement (Over (field, NoMember _) as statement) ->
      let cover, root = Branches.read ~field ~version ~read_part (size statement) body in
      { name; data = Cover root; branches = Some cover }
  | ("bounds" | "residues" | "dual" | "periodic"), None, _
  | ("witness" | "build" | "reduce" | "count" | "farkas" | "sdp" | "optimum"), Some _, _
  | ("cover" | "list" | "shifts"), Some _, _ ->
      mismatch ()
  | _, None, _ -> reject "unknown rule %s without data" (quote name)
  | _, Some _, _ -> reject "unknown rule %s with data" (quote name)

(* After the walk from the root. The branches that it did not reach prove nothing, but must hold. *)
let require_unreached rule statement =
  let members path tree =
    match (statement, rule.data) with
    | Classes (g, _), Cover _ -> List.length (Extracted.classes_below path tree g)
    | _ -> 0
  in
  let holds path tree =
    match (statement, rule.data) with
    | (Classes (g, _) | Exactly (g, _)), Listing (codes, _, _) ->
        Extracted.check_list_branch g codes path tree
    | Over (field, NoMember g), _ -> Extracted.check_monomial_branch field g path tree
    | _ -> Extracted.check_branch statement path tree
  in
  let further = ref 0 in
  let check path tree =
    if not (holds path tree) then
      reject "the branch with path %a does not hold" Branches.show_path path;
    further := !further + members path tree
  in
  Option.iter (fun cover -> Branches.each_unreached cover check) rule.branches;
  match (statement, rule.data) with
  | Classes (_, at_most), Cover root when !further > 0 ->
      let total = !further + members [] root in
      require (total <= Claim.int at_most) "the branches hold %d members, expected at most %a" total
        Show.number at_most
  | _ -> ()

(* Whether a row of a witness, or the difference of two, has weight exactly d. *)
let attains rule statement =
  match (rule.data, statement) with
  | Witness (rows, _), Code (_, _, d, _, _) ->
      let are_apart a b = Natural.equal (Natural.ones (Natural.xor a b)) d in
      List.exists (fun a -> List.exists (are_apart a) (Natural.zero :: rows)) rows
  | Digits rows, Over (_, HasCode (n, _, d, _, _)) ->
      let count apart a b = if Natural.equal a b then apart else apart + 1 in
      let are_apart a b = List.fold_left2 count 0 a b = Claim.int d in
      let zero = List.init (Claim.int n) (fun _ -> Natural.zero) in
      List.exists (fun a -> List.exists (are_apart a) (zero :: rows)) rows
  | _ -> false

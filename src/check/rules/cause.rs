//! Why a step was not accepted.

use crate::check::model::{CodeClaim, Family, Field, Invalid, Statement};
use num_bigint::BigInt;
use num_rational::BigRational;
use std::fmt::Display;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Cause {
    // The proof may be right or wrong.
    #[error("checking takes more than the budget of {limit} {unit} for a file of this size")]
    Budget { limit: u64, unit: &'static str },
    #[error("the check was cancelled")]
    Cancelled,

    // Any step.
    #[error("{place}: {cause}")]
    At { place: String, cause: Box<Cause> },
    #[error(transparent)]
    Invalid(#[from] Invalid),
    #[error("expected a name of 1 to 64 characters from a-z, 0-9 and '-', found {name:?}")]
    Name { name: String },
    #[error("an earlier step has the same name")]
    RepeatedName,
    #[error("more than the limit of {limit} premises")]
    Premises { limit: usize },
    #[error("circular: {name:?} is this step or a later one")]
    Circular { name: String },
    #[error("{of} needs format version {needed}, found {found}")]
    Version { of: String, needed: u64, found: u64 },
    #[error("the rule cannot prove a claim of this kind ({claim})")]
    WrongKind { claim: Box<Statement> },
    #[error("the rule does not know the field or a condition of this claim ({claim})")]
    OutOfScope { claim: Box<Statement> },
    #[error("no premise rules out every {family}")]
    NotExcluded { family: Family },
    #[error("no premise gives {} {family}", if family.is_lcd() { "an" } else { "a" })]
    NotInhabited { family: Family },

    // `witness`.
    #[error("expected {k} rows, found {found}")]
    RowCount { k: usize, found: usize },
    #[error("row {row}: expected {n} characters, each {}", ["0 or 1", "0, 1 or 2", "0, 1, 2 or 3"][field.order() - 2])]
    RowText { row: usize, n: usize, field: Field },
    #[error("an exact distance needs a row of weight {d}")]
    NoLightRow { d: usize },
    #[error("the rows have rank {rank}, expected {k}")]
    Rank { rank: usize, k: usize },
    #[error("the hull has dimension {found}, expected {hull}")]
    Hull { found: usize, hull: usize },
    #[error("the weights are not those of any {family}")]
    Weights { family: Family },
    #[error("the code has a word of weight {weight}, expected at least {d}")]
    LightWord { weight: usize, d: usize },
    /// A weaker claim about the same code may still be confirmed.
    #[error("confirming the distance takes more than the limit of {limit} operations")]
    WitnessWork { limit: u128 },
    #[error("expected a modulus of degree 2 to 11")]
    ModulusDegree,
    #[error("the modulus {modulus} is not a primitive polynomial")]
    NotPrimitive { modulus: u16 },
    #[error("expected at most {n} locators and as many multipliers")]
    LocatorCount { n: usize },
    #[error("expected distinct locators and nonzero multipliers, all below {size}")]
    Locators { size: u16 },
    #[error("the rows have rank {rank} on the coordinates with locators")]
    RankOnLocators { rank: usize },
    #[error("row {row} fails the equation with exponent {power}")]
    Equation { row: usize, power: usize },

    // `shifts`.
    #[error("expected cycles of positive lengths that add up to {n}")]
    Cycles { n: usize },
    #[error("expected 1 to {k} generators")]
    GeneratorCount { k: usize },

    // `count`, `build` and `residues`.
    #[error("the bound does not rule out every {family}")]
    BoundHolds { family: Family },
    #[error("the construction does not apply to these premises")]
    Inapplicable,
    #[error("the construction shows that {built}, expected: {claim}")]
    OtherCode { built: CodeClaim, claim: CodeClaim },
    #[error(
        "the congruences allow the weights of an {family}, or of one that is longer by simplex codes"
    )]
    Congruent { family: Family },

    // `farkas`, `optimum` and `sdp`.
    #[error("unknown name {name:?}")]
    UnknownName { name: String },
    #[error("{name} is listed twice")]
    RepeatedTerm { name: String },
    #[error("the common denominator has more than the limit of {limit} bits")]
    CommonDenominator { limit: u64 },
    #[error("every case is already closed")]
    NoCaseLeft,
    #[error("more than {limit} cases are open")]
    TooManyCases { limit: usize },
    #[error("the tree ends with {open} of its cases open")]
    OpenCases { open: usize },
    #[error("the split value is not below 2^{bits}")]
    SplitValue { bits: usize },
    #[error("no contradiction: the combination may lie from {least} to {most}")]
    NoContradiction { least: BigInt, most: BigInt },
    #[error("the point has the value {found}, not {claimed}")]
    PointValue { found: Box<BigRational>, claimed: String },
    #[error("the dual has the value {found}, not {claimed}")]
    DualValue { found: Box<BigRational>, claimed: String },
    #[error("the optimum {optimum} is below 2^{k}")]
    LowOptimum { optimum: Box<BigRational>, k: usize },
    #[error("k0 = {k0} is not ruled out by {next}")]
    NextDimension { k0: usize, next: Box<BigRational> },
    #[error("the point has a negative entry")]
    NegativeEntry,
    #[error("the point violates row {name}")]
    Violated { name: String },
    #[error("the dual has a negative multiplier")]
    NegativeMultiplier,
    #[error("the dual gives A{weight} a coefficient below 1")]
    LowCoefficient { weight: usize },
    #[error("the length {n} is above the limit of {limit} for an SDP")]
    SdpLength { n: usize, limit: usize },
    #[error(
        "expected a 64-bit integer, alone or with `p` and an exponent up to {limit}, found {found:?}"
    )]
    Multiplier { limit: usize, found: String },
    #[error("expected the blocks in increasing order of r")]
    BlockOrder,
    #[error("expected increasing weights from r to n - r")]
    BlockWeights,
    #[error("expected {size} lines of at most {size} numbers")]
    FactorSize { size: usize },

    // `cover`.
    #[error("a cover is limited to length {limit}, found {n}")]
    CoverLength { limit: usize, n: usize },
    #[error("a cover is limited to n - k <= {redundancy} or k <= {k}")]
    CoverSize { redundancy: usize, k: usize },
    #[error("a start from a codeword is limited to weight {weight} and k - 1 <= {k}")]
    StartInCode { weight: usize, k: usize },
    #[error("a count of classes cannot be checked in shards")]
    ShardedCount,
    #[error("an earlier branch has the same path")]
    RepeatedPath,
    #[error("the branch with the empty path is missing")]
    NoRoot,
    #[error("the branch with path {path:x?} is missing")]
    MissingBranch { path: Vec<u128> },
    #[error("expected a digest of 64 characters from 0-9 and a-f, found {found:?}")]
    Digest { found: String },
    /// The file of a part is absent, or is not the one that was named.
    #[error("{why}")]
    Part { why: String },
    #[error("it does not hold exactly the branches that are listed for it")]
    OtherBranches,
    #[error("LRAT proof {index} is missing")]
    MissingLrat { index: usize },
    #[error("LRAT proof {index} is used twice")]
    RepeatedLrat { index: usize },
    #[error("the tree holds {members} of: {family}; expected at most {at_most}")]
    Members { members: u64, family: Family, at_most: u64 },
    #[error("expected {expected}, found {found:?}")]
    Syntax { expected: &'static str, found: String },
    #[error("the column {column:x} has more than {redundancy} bits")]
    WideColumn { column: u64, redundancy: usize },
    #[error("the path has more than {k} columns")]
    LongPath { k: usize },
    #[error("it is part of the code with rows {rows:x?}")]
    Glues { rows: Vec<u64> },
    #[error("more than {limit} automorphisms")]
    Automorphisms { limit: usize },
    #[error("more than {limit} children")]
    Children { limit: usize },
    #[error("a search leaf needs n - k <= {limit}, unless it is listed and its hull is too large")]
    SearchLeaf { limit: usize },
    #[error("the child {column:x} is neither listed nor dropped for a reason")]
    UnlistedChild { column: u128 },
    #[error("expected a permutation of 0..{length}, found {found:?}")]
    NotPermutation { length: usize, found: Vec<usize> },
    #[error("{permutation:?} is not an automorphism")]
    NotAutomorphism { permutation: Vec<usize> },
    #[error("a child is listed twice")]
    RepeatedChild,
    #[error("the columns {columns:x?} complete it to a member")]
    Completes { columns: Vec<u64> },
    #[error("the tables along the path exceed the limit of {limit} cosets")]
    PathCosets { limit: usize },
    #[error("the orbits exceed the limit of {limit} images")]
    OrbitImages { limit: usize },
    #[error("the search exceeds the limit of {limit} look-ups")]
    SearchWork { limit: u64 },
    #[error("gluing exceeds the limit of {limit} look-ups")]
    GlueWork { limit: u64 },
    #[error("more than the limit of {limit} columns fit on the dual word")]
    GlueColumns { limit: usize },
    #[error("ranking the children exceeds the limit of {limit} codewords")]
    RankingWork { limit: usize },
    #[error("listing the children exceeds the limit of {limit} operations")]
    ListingWork { limit: u64 },

    #[error("a cover over {field} is limited to n - k <= {redundancy} or k <= {k}")]
    MonomialSize { field: Field, redundancy: usize, k: usize },
    #[error("the column {column:x} is no word of length {redundancy} over {field}")]
    NotColumn { column: u128, redundancy: usize, field: Field },
    #[error("the child {column:x} has the full dimension")]
    FullChild { column: u128 },
    #[error("more than the limit of {limit} cosets are far from the code")]
    FarCosets { limit: usize },

    // `list`.
    #[error("the list has {found} classes, expected {expected}")]
    ClassCount { found: usize, expected: u64 },
    #[error("expected the unit matrix in the last {k} columns")]
    NotSystematic { k: usize },
    #[error("the permutation does not take the code with path {path:x?} to it")]
    NotEquivalent { path: Vec<u64> },
    #[error("expected a depth of at most {limit}")]
    Depth { limit: usize },
    #[error("the invariants up to depth {depth} do not tell class {class} from another")]
    NotApart { class: usize, depth: usize },

    // The SAT leaves of a cover.
    #[error("a formula is limited to length {limit}, found {n}")]
    FormulaLength { limit: usize, n: usize },
    #[error("expected fewer than {k} columns of {r} bits, found {path:x?}")]
    FormulaPath { k: usize, r: usize, path: Vec<u64> },
    #[error("the formula exceeds the limit of {limit} clauses")]
    Clauses { limit: u128 },
    #[error("the decision diagrams exceed the limit of {limit} steps")]
    DiagramWork { limit: usize },
    #[error("truncated: expected a closing 0")]
    Truncated,
    #[error("expected the end of the line after the closing 0")]
    TrailingText,
    #[error("expected a clause number above {last}, found {id}")]
    ClauseOrder { last: i64, id: i64 },
    #[error("there is no earlier clause {id}")]
    NoClause { id: i64 },
    #[error("clause {id} was deleted")]
    Deleted { id: i64 },
    #[error("the formula has no variable {variable}")]
    NoVariable { variable: u64 },
    #[error("the clause is a tautology")]
    Tautology,
    #[error("RAT steps are not supported, found the hint {hint}")]
    RatHint { hint: i64 },
    #[error("the hints exceed the limit of {limit} literals")]
    ReplayWork { limit: u64 },
    #[error("the hint {hint} is not a unit")]
    NotUnit { hint: i64 },
    #[error("the hints reach no conflict (RAT steps are not supported)")]
    NoConflict,
    #[error("the proof never derives the empty clause")]
    NoEmptyClause,
}

impl Cause {
    /// Whether the check stopped before it could judge the step.
    pub fn is_undecided(&self) -> bool {
        matches!(self, Cause::Budget { .. } | Cause::Cancelled)
    }

    /// The same cause, with the place in the proof where that helps to mend it.
    pub(super) fn at(self, place: impl Display) -> Cause {
        if self.is_undecided() {
            return self;
        }
        Cause::At { place: place.to_string(), cause: self.into() }
    }

    pub(super) fn unknown_name(name: &str) -> Cause {
        Cause::UnknownName { name: format!("{name:.80}") }
    }
}

//! Why each rule proves its claim, in a sentence or two.

use super::cases::cases;
use super::long::{build, count, periodic, residues, shifts};
use super::premise::{Premise, lower_bound, origin, ruled_out};
use super::refutations::{cover, cover_from_word, dual, farkas, list, sdp};
use crate::audit::words::{a, applicable};
use crate::check::rules::reduce::Reduction;
use crate::check::rules::witness::Witness;
use crate::check::{CodeClaim, Family, Field, Parameter, Rule, Statement};
use crate::engines::lp::describe_optimum;
use crate::report::document::Passage;

/// The longest matrix that is shown.
const LONGEST_SHOWN: usize = 72;

/// Why the claim of an accepted step follows from its premises.
pub fn reason(claim: &Statement, rule: &Rule, premises: &[Premise]) -> String {
    match (rule, claim) {
        (Rule::Witness(proof), &Statement::Code(CodeClaim { field, hull, exact, .. })) => {
            witness(proof, field, hull, exact)
        }
        (Rule::Witness(proof), Statement::Member(family)) => member(proof, family),
        (Rule::Shifts(proof), _) => shifts(proof),
        (Rule::List(proof), Statement::Classes { family, .. }) => list(family, proof, false),
        (Rule::List(proof), Statement::Exactly { family, .. }) => list(family, proof, true),
        (Rule::Bounds, claim) => bounds(claim, premises),
        (Rule::Reduce(reduction), Statement::None(family)) => reduce(family, *reduction, premises),
        (Rule::Farkas(proof), Statement::None(family)) => farkas(family, proof, premises),
        (Rule::Sdp(proof), Statement::None(family)) => sdp(family, proof, premises),
        (Rule::Dual, Statement::None(family)) => dual(family, premises),
        (Rule::Optimum(proof), Statement::Lp(claim)) => describe_optimum(claim, proof),
        (Rule::Cover(proof), Statement::None(family)) => cover(family, proof, false),
        (Rule::Cover(proof), Statement::Classes { family, .. }) => cover(family, proof, true),
        (Rule::Cover(proof), Statement::Skips(start)) => cover_from_word(start, proof),
        (Rule::Count(bound), Statement::None(family)) => count(family, *bound),
        (Rule::Build(construction), _) => build(claim.field(), *construction, premises),
        (Rule::Residues, Statement::LcdClass(class)) => residues(class, premises),
        (Rule::Periodic, Statement::LcdClass(class)) => periodic(class, premises),
        _ => "The rule does not fit the claim.".to_owned(),
    }
}

/// What a reader needs to check an accepted step by hand.
pub fn details(claim: &Statement, rule: &Rule, premises: &[Premise]) -> Vec<Passage> {
    match (rule, claim) {
        (Rule::Witness(Witness { rows, .. }), _)
            if rows.iter().all(|row| row.len() <= LONGEST_SHOWN) =>
        {
            vec![Passage::Lines(rows.clone())]
        }
        (Rule::Farkas(proof), Statement::None(family)) => {
            let empty = premises.iter().filter_map(|own| own.claim.excluded_for(family.n()));
            cases(family, &Vec::from_iter(empty), proof)
        }
        _ => Vec::new(),
    }
}

fn gram(field: Field) -> &'static str {
    if field == Field::Quaternary { "G conj(G)^T" } else { "G G^T" }
}

fn witness(proof: &Witness, field: Field, hull: usize, exact: bool) -> String {
    let gram = match hull {
        0 => format!("{} is invertible", gram(field)),
        _ => format!("{} has rank {}", gram(field), proof.rows.len().saturating_sub(hull)),
    };
    let exact = if exact { " One row has exactly that weight." } else { "" };
    given_matrix(proof, &gram, exact)
}

fn member(proof: &Witness, family: &Family) -> String {
    let by_rank = format!("{} has a rank that gives the hull", gram(family.field()));
    let tests = applicable(&[
        (family.restricts_hull() || family.is_doubly_even(), &by_rank),
        (family.fixes_parity(), "the weights of its rows give those of the code"),
        (family.dual_distance() > 1, "the dual is tested like the code"),
    ]);
    given_matrix(proof, &[&["its rows are independent"], &tests[..]].concat().join(", "), "")
}

fn given_matrix(proof: &Witness, gram: &str, exact: &str) -> String {
    let found = match proof.found.trim() {
        "" => String::new(),
        found => format!(" {}", origin(found, 160)),
    };
    let how = match &proof.alternant {
        None => "enumerating sums of rows".to_owned(),
        Some(equations) => format!(
            "a Vandermonde system over GF(2^{}) that the rows solve",
            equations.modulus.max(1).ilog2()
        ),
    };
    format!(
        "A generator matrix G is given: {gram}, and {how} shows that no nonzero word is \
         lighter.{exact}{found}"
    )
}

fn bounds(claim: &Statement, premises: &[Premise]) -> String {
    let lower = lower_bound(claim, premises);
    let Some(above) = claim.excluded() else { return lower };
    let larger = match claim {
        Statement::Cell(cell)
            if cell.place.table.measures() == Parameter::Dimension && above.k() < above.n() =>
        {
            " An LCD code of larger dimension would give one too."
        }
        _ => "",
    };
    let why = ruled_out(&above, premises);
    format!("{lower} To exceed the upper bound takes {}, {why}.{larger}", a(&above))
}

pub fn reduce(family: &Family, reduction: Reduction, premises: &[Premise]) -> String {
    let clause = |image: &Family| format!("{}, {}", a(image), ruled_out(image, premises));
    let clauses = Vec::from_iter(reduction.images(family).iter().map(clause));
    let opening = match reduction {
        Reduction::Direct => "That would be",
        Reduction::Hulls => "Split by the dimension of the hull. One case is",
        Reduction::Shorten | Reduction::Puncture if !family.is_binary() && !family.is_lcd() => {
            "That would be"
        }
        Reduction::Shorten if !family.is_binary() => {
            "The projection onto the code has the trace k. So shortening at a suitable coordinate would give"
        }
        Reduction::Puncture if !family.is_binary() => {
            "The projection onto the dual has the trace n - k. So deleting a suitable coordinate would give"
        }
        Reduction::Parity => "Split by parity. One case is",
        Reduction::Extend if family.min_hull() > 0 => {
            "Appending a parity bit keeps the hull or adds one dimension to it, so it would give"
        }
        Reduction::Extend if family.restricts_hull() => {
            "Appending a parity bit raises the hull dimension by at most 1, so it would give"
        }
        Reduction::Extend => "Appending a parity bit would give",
        Reduction::Shorten if family.punctured().is_some() => {
            "Shortening where a word of the hull is 1 would give"
        }
        Reduction::Puncture if family.punctured().is_some() => {
            "Deleting a coordinate at which a word of the hull is 1 would give"
        }
        Reduction::Puncture => "That would be",
        Reduction::Shorten => "Shortening at a suitable coordinate would give",
    };
    let link = match reduction {
        Reduction::Parity => ". The other is ",
        Reduction::Hulls => ". Another is ",
        _ => ", or else ",
    };
    format!("{opening} {}.", clauses.join(link))
}

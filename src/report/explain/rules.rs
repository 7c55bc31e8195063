//! Why each rule proves its claim, in a sentence or two.

use super::long::{build, count, residues};
use super::refutations::{cover, cover_from_word, farkas, sdp};
use crate::check::driver::escape::quoted;
use crate::check::rules::reduce::Reduction;
use crate::check::rules::witness::Witness;
use crate::check::{CodeClaim, Family, Parameter, Rule, Statement, Step};
use crate::engines::lp::describe_optimum;
use std::fmt;

/// The claim of a step that another one uses, and its number in an argument, if there is one.
#[derive(Clone, Copy, Debug)]
pub struct Premise<'a> {
    pub claim: &'a Statement,
    pub number: Option<usize>,
}

impl fmt::Display for Premise<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.number {
            Some(number) => write!(f, "({number})"),
            None => write!(f, "the lemma that {}", self.claim),
        }
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub(super) fn listed(parts: &[String]) -> String {
    match parts {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => parts.concat(),
    }
}

fn needed(changes: &[(bool, &str)]) -> Vec<String> {
    changes.iter().filter(|(needed, _)| *needed).map(|(_, words)| (*words).to_owned()).collect()
}

/// The family with its article.
pub fn a(family: &Family) -> String {
    let text = family.to_string();
    format!("{} {text}", if text.starts_with(['e', 'L']) { "an" } else { "a" })
}

/// Why the claim of an accepted step follows from its premises.
pub fn reason(step: &Step, premises: &[Premise]) -> String {
    match (&step.rule, &step.claim) {
        (Rule::Witness(proof), &Statement::Code(CodeClaim { hull, exact, .. })) => {
            witness(proof, hull, exact)
        }
        (Rule::Bounds, claim) => bounds(claim, premises),
        (Rule::Reduce(reduction), Statement::None(family)) => reduce(family, *reduction, premises),
        (Rule::Farkas(proof), Statement::None(family)) => farkas(family, proof, premises),
        (Rule::Sdp(proof), Statement::None(family)) => sdp(family, proof, premises),
        (Rule::Optimum(proof), Statement::Lp(claim)) => describe_optimum(claim, proof),
        (Rule::Cover(proof), Statement::None(family)) => cover(family, proof, false),
        (Rule::Cover(proof), Statement::Classes { family, .. }) => cover(family, proof, true),
        (Rule::Cover(proof), Statement::Skips(start)) => cover_from_word(start, proof),
        (Rule::Count(bound), Statement::None(family)) => count(family, *bound),
        (Rule::Build(construction), _) => build(*construction, premises),
        (Rule::Residues, Statement::LcdClass(class)) => residues(class, premises),
        _ => "The rule does not fit the claim.".to_owned(),
    }
}

fn witness(proof: &Witness, hull: usize, exact: bool) -> String {
    let gram = match hull {
        0 => "G G^T is invertible".to_owned(),
        _ => format!("G G^T has rank {}", proof.rows.len().saturating_sub(hull)),
    };
    let exact = if exact { " One row has exactly that weight." } else { "" };
    let found = match proof.found.trim() {
        "" => String::new(),
        found => format!(" Its origin, which is not checked: {}.", quoted(found, 160)),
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

/// Where the code of a statement about a cell comes from.
pub(super) fn lower_bound(claim: &Statement, premises: &[Premise]) -> String {
    let source = |wanted: &Family| {
        let known =
            premises.iter().filter_map(|premise| Some((premise, premise.claim.inhabited()?)));
        known.filter(|(_, known)| known.gives(wanted)).min_by_key(|(_, known)| known != wanted)
    };
    match claim.inhabited() {
        None => "The lower bound 0 needs no code.".to_owned(),
        Some(wanted) => match source(&wanted) {
            None => "A unit matrix, padded with zero columns, gives the lower bound.".to_owned(),
            Some((premise, known)) => {
                let extends = known.d() < wanted.d();
                let shortens = if !wanted.restricts_hull() { known.k() - wanted.k() } else { 0 };
                let length = known.n() + usize::from(extends) - shortens;
                let changes = needed(&[
                    (extends, "appending a parity bit"),
                    (shortens > 0, "shortening"),
                    (shortens == 0 && known.k() > wanted.k(), "lowering the dimension"),
                    (length > wanted.n(), "puncturing"),
                    (length < wanted.n(), "appending zero coordinates"),
                ]);
                let after = if changes.is_empty() {
                    String::new()
                } else {
                    format!(", after {}", listed(&changes))
                };
                format!("The lower bound comes from {premise}{after}.")
            }
        },
    }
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
    format!(
        "{lower} To exceed the upper bound takes {}, {}.{larger}",
        a(&above),
        ruled_out(&above, premises)
    )
}

/// A clause that says why `family` is empty, to follow its name.
pub(super) fn ruled_out(family: &Family, premises: &[Premise]) -> String {
    let [n, k, d] = family.parameters();
    if k > n {
        return "whose dimension is above its length".to_owned();
    } else if k + d > n + 1 {
        return "which breaks the Singleton bound".to_owned();
    } else if family.is_excluded_by(&[]) {
        return match family.is_lcd() && k % 2 == 1 {
            true => "but an even code of odd dimension is never LCD".to_owned(),
            false => {
                format!("whose distance is then at least {}, against the Singleton bound", d + 1)
            }
        };
    }
    let empty =
        premises.iter().filter_map(|premise| Some((premise, premise.claim.excluded_for(n)?)));
    let fitting = empty.filter(|(_, empty)| family.is_excluded_by(&[*empty]));
    let Some((premise, empty)) = fitting.min_by_key(|(_, empty)| empty != family) else {
        return "which its premises rule out".to_owned();
    };
    let needs_parity_bit = empty.is_even() && !family.is_even();
    let shortens = (k - empty.k()).min(n.saturating_sub(empty.n()));
    let changes = needed(&[
        (k > empty.k() && (empty.restricts_hull() || shortens == 0), "lowering the dimension"),
        (!empty.restricts_hull() && shortens > 0, "shortening"),
        (
            !empty.restricts_hull() && n + usize::from(needs_parity_bit) > empty.n() + shortens,
            "puncturing",
        ),
        (needs_parity_bit, "appending a parity bit"),
        (n + usize::from(needs_parity_bit) < empty.n(), "appending zero coordinates"),
    ]);
    if !changes.is_empty() {
        return format!(
            "from which {} would give {}, against {premise}",
            listed(&changes),
            a(&empty)
        );
    }
    let since = if empty.is_non_even() && !family.fixes_parity() {
        ", since an LCD code of odd dimension has an odd word"
    } else if empty.restricts_hull() && empty.max_hull() < family.max_hull() {
        ", since the hull of an even code has even codimension"
    } else if empty.d() > d {
        ", since its distance is even"
    } else {
        ""
    };
    format!("which is ruled out by {premise}{since}")
}

fn reduce(family: &Family, reduction: Reduction, premises: &[Premise]) -> String {
    let images = reduction.images(family);
    let clauses: Vec<String> = images
        .iter()
        .map(|image| format!("{}, {}", a(image), ruled_out(image, premises)))
        .collect();
    let opening = match reduction {
        Reduction::Direct => "That would be",
        Reduction::Parity => "Split by parity. One case is",
        Reduction::Extend if family.restricts_hull() => {
            "Appending a parity bit raises the hull dimension by at most 1, so it would give"
        }
        Reduction::Extend => "Appending a parity bit would give",
        Reduction::Shorten => "Shortening at a suitable coordinate would give",
    };
    format!("{opening} {}.", clauses.join(". The other is "))
}

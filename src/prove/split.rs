//! Reduces a family to the even and non-even families that the methods work on.
//!
//! An LCD code of odd distance extends to an even code with a hull of dimension at most 1, and
//! every such even code punctures to an LCD code, so nothing is lost on the way. Where the hull is
//! free, puncturing and a parity bit make any code of even distance even.

use crate::algebra::code::Code;
use crate::check::rules::reduce::Reduction;
use crate::check::{Conditions, Divisibility, Family, HullRange, Rule, Statement};
use crate::store::{Known, Proof};
use std::sync::Arc;

/// The reduction for a family of any parity, and those of its images that need a proof.
pub fn split(family: &Family) -> (Reduction, Vec<Family>) {
    if family.is_excluded_by(&[]) {
        return (Reduction::Direct, Vec::new());
    }
    if family.conditions() == Conditions::NONE && family.d().is_multiple_of(2) {
        return (Reduction::Direct, vec![family.with_weights(Divisibility::Even)]);
    }
    let reduction = if family.d() % 2 == 1 { Reduction::Extend } else { Reduction::Parity };
    let parts = reduction.images(family).into_iter().filter(|part| !part.is_excluded_by(&[]));
    (reduction, parts.map(tightest).collect())
}

/// `None` unless what is `known` excludes every image of the family.
pub fn by_reduction(family: Family, reduction: Reduction, known: &Known) -> Option<Arc<Proof>> {
    let mut premises = Vec::new();
    let mut empty = Vec::new();
    for image in reduction.images(&family) {
        if !image.is_excluded_by(&empty) {
            let lemma = known.refutation(&image)?;
            empty.extend(lemma.claim.excluded());
            premises.push(lemma.clone());
        }
    }
    Some(Proof::new(Statement::None(family), Rule::Reduce(reduction), premises))
}

/// One description for each set of codes: the hull of an even code has the parity of its dimension.
fn tightest(part: Family) -> Family {
    match part.conditions().hull {
        HullRange::AtMost(hull) if hull >= part.k() => part.with_hull(HullRange::Any),
        HullRange::AtMost(hull) if part.is_even() && hull > 0 => {
            part.with_hull(HullRange::AtMost(hull - (part.k() - hull) % 2))
        }
        HullRange::AtMost(_) | HullRange::Any => part,
    }
}

/// The code of length `n` that a member of one of the parts gives.
pub fn rejoin(n: usize, member: Code) -> Code {
    if member.n() == n {
        return member;
    }
    let position = member.hull().rows().first().and_then(|word| word.pivot());
    member.punctured(position.unwrap_or(n))
}

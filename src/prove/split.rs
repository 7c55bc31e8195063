//! Reduces a family to the even and non-even families that the methods work on.
//!
//! An LCD code of odd distance extends to an even code with a hull of dimension at most 1, and
//! every such even code punctures to an LCD code, so nothing is lost on the way. Where the hull is
//! free, puncturing and a parity bit make any code of even distance even. With other conditions an
//! extension may exist that punctures to no member.
//!
//! Over the larger fields there is no parity, and the LP is strongest where the hull is known.

use crate::check::rules::reduce::Reduction;
use crate::check::{Conditions, Divisibility, Family, HullRange, Rule, Statement};
use crate::store::{Known, Proof};
use std::sync::Arc;

/// A reduction, and those of its images that need a proof.
pub type Split = (Reduction, Vec<Family>);

/// The split that is likely to be the cheapest.
pub fn split(family: &Family) -> Split {
    if family.is_excluded_by(&[]) {
        return (Reduction::Direct, Vec::new());
    }
    if !family.is_binary() {
        let is_range = family.restricts_hull() && family.exact_hull().is_none();
        return by(if is_range { Reduction::Hulls } else { Reduction::Direct }, family);
    }
    if family.conditions() == Conditions::NONE && family.d().is_multiple_of(2) {
        return (Reduction::Direct, vec![family.with_weights(Divisibility::Even)]);
    }
    let may_be_odd = family.tightened().is_some_and(|tight| tight.d() % 2 == 1);
    if may_be_odd { by(Reduction::Extend, family) } else { by_parity(family) }
}

/// The same, and then one that loses nothing, if the first may.
pub fn splits(family: &Family) -> Vec<Split> {
    let first = split(family);
    if !family.is_binary() {
        // Any hull is possible in most families, so only what is known of each is put together.
        let is_free = family.exact_hull().is_none() && first.0 == Reduction::Direct;
        return [first]
            .into_iter()
            .chain(is_free.then_some((Reduction::Hulls, Vec::new())))
            .collect();
    }
    let may_lose = first.0 == Reduction::Extend && (family.fixes_parity() || !family.is_plain());
    [first].into_iter().chain(may_lose.then(|| by_parity(family))).collect()
}

fn by_parity(family: &Family) -> Split {
    by(if family.fixes_parity() { Reduction::Direct } else { Reduction::Parity }, family)
}

fn by(reduction: Reduction, family: &Family) -> Split {
    (reduction, reduction.images(family).into_iter().filter_map(plainest).collect())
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

/// The cheapest refutation by shortening, or by puncturing with or without a new parity bit, from
/// what is `known`.
pub fn by_shorter(family: Family, known: &Known) -> Option<Arc<Proof>> {
    if !family.is_binary() {
        let ways =
            [Reduction::Shorten, Reduction::Puncture].into_iter().filter(|_| family.is_lcd());
        return ways
            .filter_map(|way| by_reduction(family, way, known))
            .min_by_key(|proof| proof.cost);
    }
    let punctured = family.punctured().filter(|_| !family.is_excluded_by(&[]));
    let extended = punctured.and_then(|image| by_reduction(image, Reduction::Extend, known));
    let puncture = Rule::Reduce(Reduction::Puncture);
    let ways = [
        by_reduction(family, Reduction::Shorten, known),
        punctured.and_then(|_| by_reduction(family, Reduction::Puncture, known)),
        extended.map(|step| Proof::new(Statement::None(family), puncture, vec![step])),
    ];
    ways.into_iter().flatten().min_by_key(|proof| proof.cost)
}

/// One description for each set of codes, with no condition that the others imply. `None` if the
/// set is plainly empty.
fn plainest(part: Family) -> Option<Family> {
    let tight = part.tightened()?;
    if !part.is_binary() {
        return Some(part.with_distance(tight.d()));
    }
    let k = part.k();
    // The hull of an even code has the parity of its dimension.
    let implied = if part.is_doubly_even() { k } else { usize::from(part.is_even()) * (k % 2) };
    let least = if tight.min_hull() > implied { tight.min_hull() } else { 0 };
    let is_bounded = part.max_hull() < k;
    let hull = HullRange { least, most: is_bounded.then(|| tight.max_hull()) };
    Some(part.with_distance(tight.d()).with_hull(hull))
}

//! Reduces a family to the even and non-even families that the methods work on.
//!
//! An LCD code of odd distance extends to an even code with a hull of dimension at most 1, and
//! every such even code punctures to an LCD code, so nothing is lost on the way.

use crate::check::reduce::Reduction;
use crate::check::{Family, Parity};
use crate::code::Code;

/// The reduction for a family of any parity, and those of its images that need a proof.
pub fn split(family: &Family) -> (Reduction, Vec<Family>) {
    if family.is_excluded_by(&[]) {
        return (Reduction::Direct, Vec::new());
    }
    let reduction = if family.d % 2 == 1 { Reduction::Extend } else { Reduction::Parity };
    let parts = reduction.images(family).into_iter().filter(|part| !part.is_excluded_by(&[]));
    (reduction, parts.map(tightest).collect())
}

/// One description for each set of codes: the hull of an even code has the parity of its dimension.
pub fn tightest(part: Family) -> Family {
    match part.hull {
        Some(hull) if hull >= part.k => part.with_hull(None),
        Some(hull) if part.parity == Parity::Even && hull > 0 => {
            part.with_hull(Some(hull - (part.k - hull) % 2))
        }
        _ => part,
    }
}

/// The LCD code of length `n` that a member of one of the parts gives.
pub fn rejoin(n: usize, member: Code) -> Code {
    if member.n() == n {
        return member;
    }
    let position = member.hull().rows().first().and_then(|word| word.pivot());
    member.punctured(position.unwrap_or(n))
}

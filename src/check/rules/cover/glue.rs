//! Covers that start from a lightest word of the code or of its dual.
//!
//! The support of that word cuts a member in two. The part off the support is a smaller code, which
//! the tree enumerates. At each such code an exhaustive search tries every way to glue the support
//! back on (`docs/specification/cover.md`, Lemmas C3 to C5).

use super::completion::{Completion, is_member, member_work};
use super::cosets::lowered;
use super::lift::lift;
use crate::check::model::{Family, Side, Start, require};
use crate::check::rules::{
    Cause, MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY, Meter,
};

/// The greatest weight of a codeword to start from: there is a table of the patterns on its support.
const MAX_WORD_WEIGHT: usize = 24;

/// The most that the tables and lists of one search can hold.
pub fn most_bytes(start: &Start) -> u64 {
    let [n, k, _] = start.family.parameters();
    let w = start.distance as u64;
    match start.side {
        Side::Code => (k as u64).pow(2) << w,
        Side::Dual => (2 * w + 4) << (n - k),
    }
}

/// Refuses a start that is invalid, or too large to glue.
pub fn require_limits(start: &Start) -> Result<(), Cause> {
    start.validate()?;
    let [n, k, _] = start.family.parameters();
    require!(n <= MAX_COVER_LENGTH, Cause::CoverLength { limit: MAX_COVER_LENGTH, n });
    match start.side {
        Side::Code => {
            require!(
                start.distance <= MAX_WORD_WEIGHT && k - 1 <= MAX_LISTED_DIMENSION,
                Cause::StartInCode { weight: MAX_WORD_WEIGHT, k: MAX_LISTED_DIMENSION }
            );
        }
        Side::Dual => {
            require!(
                n - k <= MAX_TABLE_REDUNDANCY,
                Cause::StartInDual { limit: MAX_TABLE_REDUNDANCY }
            );
        }
    }
    Ok(())
}

/// Searches for a member whose part is the code with this path, and returns its rows. The code
/// that is returned has the distance and the hull, but perhaps not the parity or dual distance.
pub fn glue(start: &Start, path: &[u64], meter: &Meter) -> Result<Option<Vec<u64>>, Cause> {
    let redundancy = start.part().n() - path.len();
    match start.side {
        Side::Code => lift(&start.family, start.distance, &rows_of(redundancy, path), meter),
        // No dual word of the part is so light, as it would extend to one below the dual distance.
        Side::Dual if 2 * dual_distance(redundancy, path, meter)? < start.distance => Ok(None),
        Side::Dual => add_columns(&start.family, path, meter),
    }
}

fn rows_of(redundancy: usize, path: &[u64]) -> Vec<u64> {
    path.iter().enumerate().map(|(i, x)| x | 1 << (redundancy + i)).collect()
}

/// More than any length if the dual is zero.
fn dual_distance(redundancy: usize, path: &[u64], meter: &Meter) -> Result<usize, Cause> {
    meter.spend(2 << redundancy)?;
    let check = |i: usize| {
        path.iter().rev().fold(0, |word, x| word << 1 | x >> i & 1) << redundancy | 1 << i
    };
    let checks = Vec::from_iter((0..redundancy).map(check));
    let mut word = 0u64;
    let mut least = u64::BITS + 1;
    for step in 1..1u32 << redundancy {
        word ^= checks[step.trailing_zeros() as usize];
        least = least.min(word.count_ones());
    }
    Ok(least as usize)
}

/// The dual word is the last parity check. So the path, read in `family`, is completed by columns
/// whose top bit is 1 (Lemma C4).
fn add_columns(family: &Family, path: &[u64], meter: &Meter) -> Result<Option<Vec<u64>>, Cause> {
    let redundancy = family.redundancy();
    meter.spend((4 + path.len() / 4) << redundancy)?;
    let _tables = meter.hold(4 << redundancy)?;
    let root = Vec::from_iter((0..1u32 << redundancy).map(|s| s.count_ones() as u8));
    let weights = path.iter().fold(root, |weights, &x| lowered(&weights, x as usize));
    let upper_half = 1u32 << (redundancy - 1)..1 << redundancy;
    let fits = |&s: &u32| {
        let has_parity = !family.is_even() || s.count_ones() % 2 == 1;
        has_parity && usize::from(weights[s as usize]) + 1 >= family.d()
    };
    let far = Vec::from_iter(upper_half.filter(fits));
    let completed = match family.k() - path.len() {
        0 => Some(path.to_vec()).filter(|path| is_member(family, path)),
        1 => {
            meter.spend(far.len() * member_work(family))?;
            far.iter().map(|&y| [path, &[y.into()]].concat()).find(|path| is_member(family, path))
        }
        _ => Completion::new(family, weights.into(), &far, path, meter)?.complete_across()?,
    };
    Ok(completed.map(|path| rows_of(redundancy, &path)))
}

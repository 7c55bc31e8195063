//! Covers that start from a lightest word of the code or of its dual.
//!
//! The support of that word cuts a member in two. The part off the support is a smaller code, which
//! the tree enumerates. At each such code an exhaustive search tries every way to glue the support
//! back on (`docs/specification/cover.md`, Lemmas C3 to C5).

use super::completion::{Search, is_member, member_work};
use super::cosets::lowered;
use super::lift::lift;
use super::{MAX_COVER_LENGTH, MAX_LISTED_DIMENSION, MAX_TABLE_REDUNDANCY};
use crate::check::driver::error::{Reason, require};
use crate::check::rules::meter::Meter;
use crate::check::{Family, Parity};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The most table look-ups in gluing onto one code.
pub const MAX_GLUE_WORK: u64 = 1 << 36;

/// The greatest weight of a codeword to start from: there is a table of the patterns on its support.
const MAX_WORD_WEIGHT: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    Code,
    Dual,
}

/// The members of `family` that have, or whose dual has, exactly this minimum distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Start {
    pub family: Family,
    pub side: Side,
    pub distance: usize,
}

impl Start {
    pub fn validate(&self) -> Result<(), Reason> {
        self.family.validate()?;
        let (Family { n, k, d, parity, .. }, w) = (self.family, self.distance);
        match self.side {
            Side::Code => {
                require!(
                    k >= 2 && d <= w && w <= n + 1 - k,
                    "expected k >= 2 and a distance from d to n - k + 1"
                );
                require!(parity != Parity::Even || w % 2 == 0, "an even code has an even distance");
            }
            Side::Dual => {
                require!(
                    k < n && d >= 5 && (1..=k).contains(&w),
                    "expected k < n, d >= 5 and a dual distance from 1 to k"
                );
            }
        }
        Ok(())
    }

    /// The family of the part off the support (Lemma C3).
    pub fn part(&self) -> Family {
        let (Family { n, k, d, parity, hull }, w) = (self.family, self.distance);
        match self.side {
            Side::Code => Family::linear(n - w, k - 1, w.div_ceil(2)),
            Side::Dual => {
                let parity = if parity == Parity::Even { parity } else { Parity::Any };
                let hull = hull.map(|hull| hull + w - 1).filter(|&hull| hull < k - w + 1);
                Family { n: n - w, k: k - w + 1, d, parity, hull }
            }
        }
    }

    /// The most that the tables and lists of one search can hold.
    pub(in crate::check) fn most_bytes(&self) -> u64 {
        let (Family { n, k, .. }, w) = (self.family, self.distance as u64);
        match self.side {
            Side::Code => (k as u64).pow(2) << w,
            Side::Dual => (2 * w + 4) << (n - k),
        }
    }

    pub fn require_limits(&self) -> Result<(), Reason> {
        let Family { n, k, .. } = self.family;
        require!(
            n <= MAX_COVER_LENGTH,
            "a cover is limited to length {MAX_COVER_LENGTH}, found {n}"
        );
        match self.side {
            Side::Code => {
                require!(
                    self.distance <= MAX_WORD_WEIGHT && k - 1 <= MAX_LISTED_DIMENSION,
                    "a start from a codeword is limited to weight {MAX_WORD_WEIGHT} and k - 1 <= {MAX_LISTED_DIMENSION}"
                );
            }
            Side::Dual => {
                require!(
                    n - k <= MAX_TABLE_REDUNDANCY,
                    "a start from a dual word is limited to n - k <= {MAX_TABLE_REDUNDANCY}"
                );
            }
        }
        Ok(())
    }

    /// Searches for a member whose part is the code with this path, and returns its rows. The code
    /// that is returned has the distance and the hull, but perhaps not the parity or dual distance.
    pub fn glue(&self, path: &[u64], meter: &Meter) -> Result<Option<Vec<u64>>, Reason> {
        let redundancy = self.part().n - path.len();
        match self.side {
            Side::Code => lift(&self.family, self.distance, &rows_of(redundancy, path), meter),
            // No dual word of the part is so light, as it would extend to one below the dual distance.
            Side::Dual if 2 * dual_distance(redundancy, path, meter)? < self.distance => Ok(None),
            Side::Dual => add_columns(&self.family, path, meter),
        }
    }
}

impl fmt::Display for Start {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = if self.side == Side::Code { "minimum" } else { "dual" };
        write!(f, "{} of {side} distance exactly {}", self.family, self.distance)
    }
}

fn rows_of(redundancy: usize, path: &[u64]) -> Vec<u64> {
    path.iter().enumerate().map(|(i, x)| x | 1 << (redundancy + i)).collect()
}

/// More than any length if the dual is zero.
fn dual_distance(redundancy: usize, path: &[u64], meter: &Meter) -> Result<usize, Reason> {
    meter.spend(2 << redundancy)?;
    let check = |i: usize| {
        path.iter().rev().fold(0, |word, x| word << 1 | x >> i & 1) << redundancy | 1 << i
    };
    let checks = Vec::from_iter((0..redundancy).map(check));
    let (mut word, mut least) = (0u64, u64::BITS + 1);
    for step in 1..1u32 << redundancy {
        word ^= checks[step.trailing_zeros() as usize];
        least = least.min(word.count_ones());
    }
    Ok(least as usize)
}

/// The dual word is the last parity check. So the path, read in `family`, is completed by columns
/// whose top bit is 1 (Lemma C4).
fn add_columns(family: &Family, path: &[u64], meter: &Meter) -> Result<Option<Vec<u64>>, Reason> {
    let redundancy = family.n - family.k;
    meter.spend((4 + path.len() / 4) << redundancy)?;
    let _tables = meter.hold(4 << redundancy)?;
    let root = Vec::from_iter((0..1u32 << redundancy).map(|s| s.count_ones() as u8));
    let weights = path.iter().fold(root, |weights, &x| lowered(&weights, x as usize));
    let upper_half = 1u32 << (redundancy - 1)..1 << redundancy;
    let fits = |&s: &u32| {
        let has_parity = family.parity != Parity::Even || s.count_ones() % 2 == 1;
        has_parity && usize::from(weights[s as usize]) + 1 >= family.d
    };
    let far = Vec::from_iter(upper_half.filter(fits));
    let completed = match family.k - path.len() {
        0 => Some(path.to_vec()).filter(|path| is_member(family, path)),
        1 => {
            meter.spend(far.len() * member_work(family))?;
            far.iter().map(|&y| [path, &[y.into()]].concat()).find(|path| is_member(family, path))
        }
        _ => Search::new(family, weights.into(), &far, path, meter)?.complete_across()?,
    };
    Ok(completed.map(|path| rows_of(redundancy, &path)))
}

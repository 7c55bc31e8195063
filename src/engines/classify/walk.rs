//! The families that enumeration takes on, and the ways to go through them.

use crate::check::rules::{MAX_TABLE_REDUNDANCY, cover::require_size};
use crate::check::{Conditions, Family};
use crate::limits::Deadline;

/// From this redundancy up, and to this dimension, codewords were measured to be faster than cosets.
/// At a higher dimension the look-ahead, which needs the cosets, saves more.
const LOW_RATE: (usize, usize) = (19, 8);

/// Whether enumeration can take on this family. The limits are those of a cover.
pub fn is_supported(family: &Family) -> bool {
    // The checker need not see a list of classes, so no condition may be passed over here.
    let Conditions { weights: _, hull: _, dual_distance: _ } = family.conditions();
    family.validate().is_ok() && require_size(family).is_ok()
}

/// How the columns that extend a code are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Walk {
    /// All sorted columns, from tables of the 2^r cosets.
    Cosets,
    /// The same from the 2^j codewords. This and the next need k <= 12 and k < n.
    EveryColumn,
    /// At least one column of each orbit of the code's group, from the codewords.
    Orbits,
}

impl Walk {
    /// The walk that the checker takes too.
    pub fn for_cover(family: &Family) -> Walk {
        if family.redundancy() <= MAX_TABLE_REDUNDANCY { Walk::Cosets } else { Walk::EveryColumn }
    }

    /// The faster walk to one code of each class.
    pub fn for_classes(family: &Family) -> Walk {
        let redundancy = family.redundancy();
        let has_few_words = redundancy >= LOW_RATE.0 && family.k() <= LOW_RATE.1;
        if has_few_words || redundancy > MAX_TABLE_REDUNDANCY { Walk::Orbits } else { Walk::Cosets }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Limits<'a> {
    /// The most work, in the units of [`Piece::work`](super::Piece::work).
    pub work: u64,
    pub deadline: Deadline<'a>,
}

impl<'a> Limits<'a> {
    pub fn until(deadline: Deadline<'a>) -> Self {
        Limits { work: u64::MAX, deadline }
    }
}

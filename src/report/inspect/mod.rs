//! Everything that `inspect` reports about one code.

mod listing;
mod print;

pub use listing::NumberedReports;
pub use print::{CodeFormat, print};

use crate::algebra::code::distance::{Distance, minimum_distance_from, minimum_distance_within};
use crate::algebra::code::{Code, WeightDistribution, Word};
use crate::algebra::equivalence::{distance_by_symmetry, group_order, routine_group_order};
use crate::limits::Deadline;
use crate::prove::Cell;
use rug::Integer;
use std::cell::OnceCell;

/// The most words that are listed for a weight distribution that was not asked for.
pub const ROUTINE_WORDS: u128 = 1 << 32;

/// So many words are listed in no noticeable time.
const INSTANT_WORDS: u128 = 1 << 20;

/// The most sums of rows, each counted once for every 64 coordinates, for a dual distance that was
/// not asked for. That is a second of work at most.
const ROUTINE_DUAL_WORK: u128 = 1 << 32;

/// What the user asked for beyond the routine.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort {
    /// Compute the weight distribution even if that lists more than 2^32 words
    pub weights: bool,
    /// Search for the dual distance until the time-out, not only briefly
    pub dual_distance: bool,
    /// Search for the automorphism group until the time-out, not only briefly
    pub group: bool,
}

/// The least and greatest possible distance of the dual code.
#[derive(Clone, Copy, Debug)]
pub struct DualDistance {
    pub interval: (usize, usize),
    /// Whether it was the time, rather than the budget of work, that ended the search.
    pub is_timed_out: bool,
}

/// The distance is computed at once, so that nothing else takes its time. The rest is computed when
/// it is first asked for. Only a group that the user wants comes before, for up to half of the time.
#[derive(Clone, Debug)]
pub struct Inspection<'a> {
    pub code: Code,
    pub hull_dimension: usize,
    /// `None` for the zero code.
    pub distance: Option<Distance>,
    /// LCD\[n,k\] over the field of the code, if the table has it.
    pub cell: Option<Cell>,
    effort: Effort,
    deadline: Deadline<'a>,
    weights: OnceCell<Option<WeightDistribution>>,
    dual_distance: OnceCell<Option<DualDistance>>,
    group_order: OnceCell<Option<Integer>>,
}

fn is_cheap(code: &Code, most: u128) -> bool {
    WeightDistribution::cost(code).is_some_and(|cost| cost <= most)
}

impl<'a> Inspection<'a> {
    pub fn new(code: Code, cell: Option<Cell>, effort: Effort, deadline: Deadline<'a>) -> Self {
        let instant = is_cheap(&code, INSTANT_WORDS)
            .then(|| WeightDistribution::of(&code, deadline))
            .flatten();
        let group = effort.group.then(|| group_order(&code, deadline.share(0.5))).flatten();
        let distance = match instant.as_ref().and_then(WeightDistribution::minimum_distance) {
            Some(d) => minimum_distance_from(&code, d, deadline),
            None => distance_by_symmetry(&code, deadline),
        };
        Inspection {
            hull_dimension: code.hull_dimension(),
            distance,
            code,
            cell,
            effort,
            deadline,
            weights: instant.map_or_else(OnceCell::new, |weights| Some(weights).into()),
            dual_distance: OnceCell::new(),
            group_order: group.map_or_else(OnceCell::new, |order| Some(order).into()),
        }
    }

    /// The least and greatest possible minimum distance; `None` for the zero code.
    pub fn interval(&self) -> Option<(usize, usize)> {
        let listed = self.weights.get().and_then(|weights| weights.as_ref()?.minimum_distance());
        listed.map(|d| (d, d)).or(self.distance.as_ref().map(|own| (own.lower, own.upper())))
    }

    pub fn weights(&self) -> Option<&WeightDistribution> {
        let is_wanted = self.effort.weights || is_cheap(&self.code, ROUTINE_WORDS);
        let compute =
            || is_wanted.then(|| WeightDistribution::of(&self.code, self.deadline)).flatten();
        self.weights.get_or_init(compute).as_ref()
    }

    /// `None` for the full space.
    pub fn dual_distance(&self) -> Option<DualDistance> {
        let exact = |d| DualDistance { interval: (d, d), is_timed_out: false };
        let from_weights =
            || self.weights().map(|weights| weights.dual().minimum_distance().map(exact));
        *self.dual_distance.get_or_init(|| {
            if let Some(known) = is_cheap(&self.code, ROUTINE_WORDS).then(from_weights).flatten() {
                return known;
            }
            let routine = ROUTINE_DUAL_WORK / self.code.n().div_ceil(64) as u128;
            let found = match self.effort.dual_distance {
                true => distance_by_symmetry(&self.code.dual(), self.deadline)?,
                false => minimum_distance_within(&self.code.dual(), routine, self.deadline)?,
            };
            let own = DualDistance {
                interval: (found.lower, found.upper()),
                is_timed_out: self.deadline.has_passed(),
            };
            found.exact().is_none().then(from_weights).flatten().unwrap_or(Some(own))
        })
    }

    /// The order of the automorphism group, if it was proved in the time or the work allowed.
    pub fn group_order(&self) -> Option<&Integer> {
        let search = if self.effort.group { group_order } else { routine_group_order };
        self.group_order.get_or_init(|| search(&self.code, self.deadline)).as_ref()
    }

    /// Whether the distance is exact, and so is all else that was asked for and is printed.
    pub fn is_decided(&self, format: CodeFormat) -> bool {
        let is_exact =
            |interval: Option<(usize, usize)>| interval.is_none_or(|(lower, upper)| lower == upper);
        let has_all = || {
            (!self.effort.weights || self.weights().is_some())
                && (!self.effort.group || self.group_order().is_some())
                && (!self.effort.dual_distance
                    || is_exact(self.dual_distance().map(|dual| dual.interval)))
        };
        is_exact(self.interval()) && (!format.is_report() || has_all())
    }

    pub fn has_all_one_word(&self) -> bool {
        let ones = std::iter::repeat_n(1, self.code.n());
        self.code.contains(&Word::from_digits(self.code.field(), ones))
    }

    /// How the distance stands to LCD\[n,k\]: a word for programs and a phrase for people.
    pub fn standing(&self) -> Option<(&'static str, &'static str)> {
        let cell = self.cell.as_ref()?;
        let (lower, upper) = self.interval()?;
        Some(match () {
            () if self.hull_dimension > 0 => ("not-lcd", "this code is not LCD"),
            () if lower > cell.upper => {
                ("contradicts", "this code contradicts it; please report that")
            }
            () if lower > cell.lower => ("improves", "this code raises the lower bound"),
            () if lower == cell.upper => ("optimal", "this code is optimal"),
            () if upper < cell.lower => ("below", "this code is not optimal"),
            () if lower == upper => ("meets-lower-bound", "this code meets the lower bound"),
            () => ("undecided", "this code's distance is undecided"),
        })
    }
}

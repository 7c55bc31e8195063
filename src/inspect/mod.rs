//! Everything that `inspect` reports about one code.

mod print;

pub use print::{Format, print};

use crate::code::distance::{Distance, minimum_distance, minimum_distance_from};
use crate::code::{Code, WeightDistribution};
use crate::equivalence::group_order;
use crate::limits::Deadline;
use crate::store::Cell;
use rug::Integer;

/// The most words that are listed for a weight distribution that was not asked for.
pub const ROUTINE_WORDS: u128 = 1 << 32;

#[derive(Clone, Debug)]
pub struct Inspection {
    pub code: Code,
    pub hull_dimension: usize,
    /// `None` for the zero code.
    pub distance: Option<Distance>,
    /// The least and greatest possible distance of the dual; `None` for the full space.
    pub dual_distance: Option<(usize, usize)>,
    pub weights: Option<WeightDistribution>,
    /// The order of the automorphism group, if that was cheap.
    pub group_order: Option<Integer>,
    /// LCD\[n,k\], if the table has it.
    pub cell: Option<Cell>,
}

impl Inspection {
    /// The distance comes first, so that nothing else takes its time.
    pub fn new(code: Code, insists_on_weights: bool, deadline: Deadline) -> Inspection {
        let cost = WeightDistribution::cost(&code);
        let weights_up_to = |most: u128| {
            cost.filter(|&cost| cost <= most).and_then(|_| WeightDistribution::of(&code, deadline))
        };
        let instant = weights_up_to(1 << 20);
        let lower = instant.as_ref().and_then(WeightDistribution::minimum_distance);
        let distance = minimum_distance_from(&code, lower.unwrap_or(1), deadline);
        let routine = instant.or_else(|| weights_up_to(ROUTINE_WORDS));
        let dual_distance = match &routine {
            Some(weights) => weights.dual().minimum_distance().map(|d| (d, d)),
            None => minimum_distance(&code.dual(), deadline).map(|dual| (dual.lower, dual.upper())),
        };
        let weights =
            routine.or_else(|| weights_up_to(if insists_on_weights { u128::MAX } else { 0 }));
        let (hull_dimension, group_order) = (code.hull_dimension(), group_order(&code, deadline));
        Inspection {
            code,
            hull_dimension,
            distance,
            dual_distance,
            weights,
            group_order,
            cell: None,
        }
    }

    /// The least and greatest possible minimum distance; `None` for the zero code.
    pub fn interval(&self) -> Option<(usize, usize)> {
        match self.weights.as_ref().and_then(WeightDistribution::minimum_distance) {
            Some(d) => Some((d, d)),
            None => self.distance.as_ref().map(|distance| (distance.lower, distance.upper())),
        }
    }

    pub fn parity(&self) -> &'static str {
        if self.code.is_even() { "even" } else { "non-even" }
    }

    pub fn has_all_one_word(&self) -> bool {
        self.code.contains(&std::iter::repeat_n(true, self.code.n()).collect())
    }

    /// How the distance stands to LCD\[n,k\]: a word for programs and a phrase for people.
    pub fn standing(&self) -> Option<(&'static str, &'static str)> {
        let (cell, (lower, upper)) = (self.cell.as_ref()?, self.interval()?);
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

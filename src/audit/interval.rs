//! Compares a claimed interval with a certified one.

use super::{Claim, Verdict};
use crate::check::Statement;
use crate::store::Answer;

/// A value, a range, or a bound on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Interval {
    pub lower: Option<usize>,
    pub upper: Option<usize>,
}

impl Interval {
    pub fn statement(self, cell: &Answer) -> String {
        let name = cell.place;
        match (self.lower, self.upper) {
            (Some(lower), Some(upper)) => Statement::cell(cell.place, lower, upper).to_string(),
            (Some(lower), None) => format!("{name} >= {lower}"),
            (None, Some(upper)) => format!("{name} <= {upper}"),
            (None, None) => format!("nothing about {name}"),
        }
    }
}

/// A claim is confirmed if its interval holds ours, and refuted if the two do not meet.
pub(super) fn judge(mut claim: Claim, claimed: Interval, cell: &Answer) -> Claim {
    let Interval { lower, upper } = claimed;
    let least = lower.unwrap_or(0);
    let most = upper.unwrap_or(usize::MAX);
    claim.verdict = if least.max(cell.lower) > most.min(cell.upper) {
        Verdict::Refuted
    } else if least <= cell.lower && cell.upper <= most {
        Verdict::Confirmed
    } else {
        Verdict::Undecided
    };
    let improves = lower.is_some_and(|lower| lower < cell.lower)
        || upper.is_some_and(|upper| upper > cell.upper);
    let settled = claim.verdict == Verdict::Confirmed && cell.is_settled();
    if claim.verdict == Verdict::Refuted {
        claim.correction = Some(Statement::cell(cell.place, cell.lower, cell.upper).to_string());
    } else if let Some(entry) = &mut claim.entry {
        entry.tight = (improves || settled).then_some(!improves);
    }
    claim
}

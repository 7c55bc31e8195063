//! Compares a claimed interval with a certified one.

use super::claim::Side;
use super::words::bounded;
use super::{Claim, Evidence, TableEntry, Verdict};
use crate::prove::Cell;

/// Judges an entry that claims these bounds on `cell`, and that has our interval already. It is
/// confirmed if its interval holds ours, and refuted if the two do not meet.
pub(super) fn judge(
    group: &str,
    place: &str,
    mut entry: TableEntry,
    [lower, upper]: [Option<usize>; 2],
    cell: &Cell,
) -> Claim {
    let least = lower.unwrap_or(0);
    let most = upper.unwrap_or(usize::MAX);
    let is_false = least.max(entry.lower) > most.min(entry.upper);
    let is_true = !is_false && least <= entry.lower && entry.upper <= most;
    let improves = lower.is_some_and(|lower| lower < entry.lower)
        || upper.is_some_and(|upper| upper > entry.upper);
    let settled = is_true && entry.lower == entry.upper;
    entry.tight = (!is_false && (improves || settled)).then_some(!improves);
    let name = cell.place.to_string();
    Claim {
        verdict: Verdict::of(is_true, is_false),
        correction: is_false.then(|| bounded(&name, Some(entry.lower), Some(entry.upper))),
        evidence: vec![Evidence::of_side(
            cell,
            Side::deciding([lower, upper], entry.lower, entry.upper),
        )],
        ..Claim::of_entry(group, place, &bounded(&name, lower, upper), entry)
    }
}

//! How much work each attempt gets. A cheap search is tried first, and then ever longer ones that are
//! guided by ever more of the light words.

use crate::limits::Deadline;

/// For each round, the binary logarithms of the two fields of a [`Round`].
const ROUNDS: [(u32, u32); 12] = [
    (5, 25),
    (14, 25),
    (22, 25),
    (24, 25),
    (26, 26),
    (28, 29),
    (30, 29),
    (32, 31),
    (34, 33),
    (36, 35),
    (39, 38),
    (42, 63),
];

/// The rounds of up to so many sums take about a second at most.
pub const ROUTINE_SUMS: u128 = 1 << 28;

/// A unit of either field is about a nanosecond.
#[derive(Clone, Copy)]
pub struct Round {
    /// The sums of rows that may be tried for the light words of one space.
    pub sums: u128,
    /// The work of one search.
    pub work: u64,
}

/// The rounds up to so many `sums`, to which the last is cut, or until the deadline.
pub fn rounds(sums: u128, deadline: Deadline) -> impl Iterator<Item = Round> {
    let count = 1 + ROUNDS.iter().filter(|&&(own, _)| sums > 1 << own).count();
    let round = move |(own, work): (u32, u32)| Round { sums: sums.min(1 << own), work: 1 << work };
    ROUNDS.into_iter().take(count).map(round).take_while(move |_| !deadline.has_passed())
}

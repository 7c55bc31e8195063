//! Effort as counted work. No method looks at a clock, so a search runs the same everywhere.

/// The work in one unit of effort. One piece of work is meant to take about a nanosecond.
pub const UNIT: u64 = 1_000_000;

/// The units of effort of a round. They grow, so that an easy code costs little.
pub fn effort_of(number: u64) -> u64 {
    (1 + number / 4).min(32) << (number / 4 + 1).trailing_zeros().saturating_sub(2).min(4)
}

#[derive(Debug)]
pub struct Quota(u64);

impl Quota {
    pub fn new(work: u64) -> Quota {
        Quota(work)
    }

    pub fn left(&self) -> u64 {
        self.0
    }

    /// Counts `work`, and tells whether any is left.
    pub fn spend(&mut self, work: u64) -> bool {
        self.0 = self.0.saturating_sub(work);
        self.0 > 0
    }
}

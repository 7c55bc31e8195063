//! Effort as counted work. No method looks at a clock, so a search runs the same everywhere.

/// The work in one unit of effort. One piece of work is meant to take about a nanosecond.
pub const UNIT: u64 = 1_000_000;

#[derive(Debug)]
pub struct Budget(u64);

impl Budget {
    pub fn new(work: u64) -> Budget {
        Budget(work)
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

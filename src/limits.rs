//! Wall-clock limits. A deadline may only end a computation: it never steers one, so whatever
//! finishes in time is the same on every machine.

use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Deadline(Option<Instant>);

impl Deadline {
    pub const NEVER: Deadline = Deadline(None);

    pub fn after(time: Duration) -> Deadline {
        Deadline(Instant::now().checked_add(time))
    }

    pub fn has_passed(&self) -> bool {
        self.0.is_some_and(|end| Instant::now() >= end)
    }

    /// The moment when this fraction of the time left is used up.
    pub fn share(&self, fraction: f64) -> Deadline {
        self.remaining().map_or(Deadline::NEVER, |time| Deadline::after(time.mul_f64(fraction)))
    }

    /// The time left, or `None` without a limit.
    pub fn remaining(&self) -> Option<Duration> {
        self.0.map(|end| end.saturating_duration_since(Instant::now()))
    }
}

/// Parses the value of a `--timeout` flag.
pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().and_then(|s| Duration::try_from_secs_f64(s).ok());
    seconds.ok_or_else(|| format!("expected a number of seconds, found {text:?}"))
}

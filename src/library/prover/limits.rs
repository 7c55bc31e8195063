//! What a caller allows one call.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

/// The time, threads and work that a call may take. By default it has all cores and no time-out.
///
/// ```
/// use lcdcert::{Conditions, Field, Limits};
/// use std::time::Duration;
///
/// let limits = Limits::default().timeout(Duration::from_millis(20)).threads(1);
/// let hopeless = lcdcert::search(40, 20, 10, Conditions::lcd(Field::Binary), 0, &limits)?;
/// assert_eq!(hopeless.exists(), None);
/// # Ok::<(), lcdcert::Error>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Limits {
    pub(super) timeout: Option<Duration>,
    pub(super) threads: Option<usize>,
    pub(super) check_budget: Option<u64>,
    pub(super) is_interrupted: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

impl Limits {
    /// After this time a search gives what it has, once that is checked. A call that has nothing to
    /// give before its end, such as [`table`](crate::table), fails as
    /// [undecided](crate::Error::is_undecided).
    pub fn timeout(self, timeout: impl Into<Option<Duration>>) -> Limits {
        Limits { timeout: timeout.into(), ..self }
    }

    /// The number of threads, from 1 to 1,024. No answer depends on it.
    pub fn threads(self, threads: impl Into<Option<usize>>) -> Limits {
        Limits { threads: threads.into(), ..self }
    }

    /// Allows the checker so many times its default work and memory for each file. With `u64::MAX`
    /// it has no limit.
    pub fn check_budget(self, factor: u64) -> Limits {
        Limits { check_budget: Some(factor), ..self }
    }

    /// The calling thread asks this function about 20 times a second. Once it says yes, the call
    /// fails at once as undecided, and its threads end after the step that they are in.
    pub fn interrupted_by(self, ask: impl Fn() -> bool + Send + Sync + 'static) -> Limits {
        Limits { is_interrupted: Some(Arc::new(ask)), ..self }
    }
}

impl fmt::Debug for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Limits")
            .field("timeout", &self.timeout)
            .field("threads", &self.threads)
            .field("check_budget", &self.check_budget)
            .finish_non_exhaustive()
    }
}

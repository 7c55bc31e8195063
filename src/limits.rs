//! What a caller allows a computation, and what it hears from it meanwhile.
//!
//! Only a time-out makes an answer depend on the clock. Every other limit counts work, so it is met
//! or missed on every machine alike.

use crate::check::driver::progress::{Observer, Progress};
use crate::check::{Options, Scale};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// What a running computation tells its caller, from any of its threads.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// So many of the parts of a task are done. Several tasks may run at once.
    Advanced {
        task: &'a str,
        done: usize,
        total: usize,
    },
    Finished {
        task: &'a str,
    },
    /// How far the checker has got.
    Checking(Progress),
    /// What is going on in a job whose end cannot be foreseen.
    Working(&'a str),
    /// That check or that job is over.
    Idle,
    /// A sentence that the user should see beside the result.
    Remark(&'a str),
}

/// The limits of a call, and its hook for progress. Cancelling one clone cancels all.
#[derive(Clone)]
pub struct Budget {
    /// After this time a search gives what it has. The check of that is not cut short.
    pub timeout: Option<Duration>,
    /// The work and memory for the check of each file.
    pub check: Scale,
    /// Once this is set, every search ends as at its time-out. A signal handler may set it.
    pub stopped: Arc<AtomicBool>,
    cancelled: Arc<AtomicBool>,
    hook: Arc<dyn Fn(Event) + Send + Sync>,
}

impl Default for Budget {
    fn default() -> Budget {
        Budget::with_hook(|_| {})
    }
}

impl Budget {
    pub fn with_hook(hook: impl Fn(Event) + Send + Sync + 'static) -> Budget {
        Budget {
            timeout: None,
            check: Scale::DEFAULT,
            stopped: Arc::default(),
            cancelled: Arc::default(),
            hook: Arc::new(hook),
        }
    }

    pub fn with_timeout(&self, timeout: impl Into<Option<Duration>>) -> Budget {
        Budget { timeout: timeout.into(), ..self.clone() }
    }

    /// Ends every search and every check that runs on this budget, undecided.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
        self.stopped.store(true, Relaxed);
    }

    /// A deadline that only stopping or cancelling brings about.
    pub fn untimed(&self) -> Deadline<'_> {
        Deadline { stopped: Some(&self.stopped), ..Deadline::NEVER }
    }

    /// Starts the clock.
    pub fn deadline(&self) -> Deadline<'_> {
        self.timeout.map_or(self.untimed(), |time| self.untimed().within(time))
    }

    pub fn check_options(&self) -> Options<'_> {
        let mut options = Options::with_threads(rayon::current_num_threads());
        options.scale = self.check;
        options.observer = self;
        options
    }

    pub fn tell(&self, event: Event) {
        (self.hook)(event);
    }

    pub fn remark(&self, text: impl ToString) {
        self.tell(Event::Remark(&text.to_string()));
    }

    /// A job that is over when the result is dropped.
    pub fn working(&self, text: impl ToString) -> Activity<'_> {
        let activity = Activity(self);
        activity.show(text);
        activity
    }

    /// A task that is finished when the result is dropped.
    pub fn gauge(&self, task: impl ToString) -> Gauge<'_> {
        let gauge = Gauge { budget: self, task: task.to_string() };
        gauge.show(0, 1);
        gauge
    }
}

impl Observer for Budget {
    fn advance(&self, progress: Progress) {
        self.tell(Event::Checking(progress));
    }

    fn finish(&self) {
        self.tell(Event::Idle);
    }

    fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }
}

pub struct Activity<'a>(&'a Budget);

impl Activity<'_> {
    pub fn show(&self, text: impl ToString) {
        self.0.tell(Event::Working(&text.to_string()));
    }
}

impl Drop for Activity<'_> {
    fn drop(&mut self) {
        self.0.tell(Event::Idle);
    }
}

pub struct Gauge<'a> {
    budget: &'a Budget,
    task: String,
}

impl Gauge<'_> {
    pub fn show(&self, done: usize, total: usize) {
        self.budget.tell(Event::Advanced { task: &self.task, done, total });
    }
}

impl Drop for Gauge<'_> {
    fn drop(&mut self) {
        self.budget.tell(Event::Finished { task: &self.task });
    }
}

/// The work that has been spent against a deadline.
#[derive(Debug, Default)]
pub struct Odometer(AtomicU64);

/// The moment at which a search ends: a time, an amount of work, or when its budget is stopped.
#[derive(Clone, Copy, Debug)]
pub struct Deadline<'a> {
    end: Option<Instant>,
    stopped: Option<&'a AtomicBool>,
    /// The odometer, and the total at which it ends the search.
    work: Option<(&'a Odometer, u64)>,
}

impl<'a> Deadline<'a> {
    pub const NEVER: Deadline<'static> = Deadline { end: None, stopped: None, work: None };

    pub fn after(time: Duration) -> Self {
        Deadline::NEVER.within(time)
    }

    /// The same, with the time counted from now.
    pub fn within(self, time: Duration) -> Self {
        Deadline { end: Instant::now().checked_add(time), ..self }
    }

    /// The same, or else when the `odometer` reaches `most`. Jobs that run side by side must not share
    /// an odometer, or their race would decide which of them it ends.
    pub fn with_work(self, odometer: &'a Odometer, most: u64) -> Self {
        Deadline { work: Some((odometer, most)), ..self }
    }

    /// Counts work, in units of about a nanosecond.
    pub fn spend(&self, work: u64) {
        if let Some((odometer, _)) = self.work {
            odometer.0.fetch_add(work, Relaxed);
        }
    }

    /// Whether a step may still begin. If so, its work is counted.
    pub fn affords(&self, work: u64) -> bool {
        let is_open = !self.has_passed();
        self.spend(if is_open { work } else { 0 });
        is_open
    }

    pub fn has_passed(&self) -> bool {
        self.stopped.is_some_and(|stopped| stopped.load(Relaxed))
            || self.work.is_some_and(|(odometer, most)| odometer.0.load(Relaxed) >= most)
            || self.end.is_some_and(|end| Instant::now() >= end)
    }

    /// The moment when this fraction of the time, or of the work, that is left is used up.
    pub fn share(self, fraction: f64) -> Self {
        let work = self.work.map(|(odometer, most)| {
            let spent = odometer.0.load(Relaxed);
            (odometer, spent + (most.saturating_sub(spent) as f64 * fraction) as u64)
        });
        let timed = self.remaining().map_or(self, |time| self.within(time.mul_f64(fraction)));
        Deadline { work, ..timed }
    }

    /// The time left, or `None` without a limit.
    pub fn remaining(&self) -> Option<Duration> {
        self.end.map(|end| end.saturating_duration_since(Instant::now()))
    }
}

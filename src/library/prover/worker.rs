//! Runs a call on threads of its own, while the caller watches the clock and its interruptions.
//!
//! Rayon's global pool would not do. Its size is fixed, a short call could wait in it behind a long
//! one, and in a forked process it has no threads.

use super::Limits;
use crate::api::{Budget, Failure};
use crate::check::driver::options::MAX_THREADS;
use crate::library::error::{Error, Kind};
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::{Duration, Instant};
use std::{mem, process, thread};

const POLL: Duration = Duration::from_millis(50);

/// As large as that of a program's main thread.
const STACK_BYTES: usize = 8 << 20;

/// How far a job may run ahead of its reader.
const BACKLOG: usize = 64;

const MOST_IDLE_POOLS: usize = 4;

/// To start the threads would take longer than many a call.
static IDLE: Mutex<Vec<Pool>> = Mutex::new(Vec::new());

struct Pool {
    threads: ThreadPool,
    wanted: Option<usize>,
    process: u32,
}

impl Pool {
    fn take(wanted: Option<usize>) -> Result<Pool, Error> {
        if let Some(count) = wanted.filter(|count| !(1..=MAX_THREADS).contains(count)) {
            let cause = format!("expected from 1 to {MAX_THREADS} threads, found {count}");
            return Err(Error::new(Kind::Input, cause));
        }
        let process = process::id();
        // A lock that was held at a fork is held for ever, so nobody waits for this one.
        if let Ok(mut idle) = IDLE.try_lock() {
            idle.extract_if(.., |pool| pool.process != process).for_each(mem::forget);
            if let Some(found) = idle.iter().position(|pool| pool.wanted == wanted) {
                return Ok(idle.remove(found));
            }
        }
        let builder = ThreadPoolBuilder::new().num_threads(wanted.unwrap_or(0));
        let threads = builder.stack_size(STACK_BYTES).build();
        let failed = |cause| Error::new(Kind::Input, format!("cannot start the threads: {cause}"));
        Ok(Pool { threads: threads.map_err(failed)?, wanted, process })
    }

    fn put_back(self) {
        if let Ok(mut idle) = IDLE.try_lock() {
            idle.insert(0, self);
            idle.truncate(MOST_IDLE_POOLS);
        }
    }
}

/// What the time-out does to a call.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timeout {
    EndsSearch,
    FailsCall,
}

enum Message<T> {
    Item(T),
    Last(thread::Result<Result<T, Failure>>),
}

/// A job that is running. Dropping it cancels the job.
pub struct Worker<T> {
    messages: Receiver<Message<T>>,
    pool: Option<Pool>,
    budget: Budget,
    limits: Limits,
    end: Option<Instant>,
    next_poll: Instant,
}

fn out_of_time() -> Error {
    Error::new(Kind::Undecided, "undecided: the time ran out")
}

fn of_failure(failure: Failure) -> Error {
    match failure {
        Failure::Check(error) => Error::of_checker(error),
        Failure::Stopped => out_of_time(),
        other => Error::new(Kind::Input, other),
    }
}

fn budget(limits: &Limits, timeout: Timeout) -> Result<Budget, Error> {
    let mut budget = Budget::default();
    // Without one, `api::prove` would choose a time-out of its own.
    budget.timeout =
        (timeout == Timeout::EndsSearch).then(|| limits.timeout.unwrap_or(Duration::MAX));
    if let Some(factor) = limits.check_budget {
        let failed = |_| Error::new(Kind::Input, "expected a check budget from 1 up, found 0");
        budget.check = factor.to_string().parse().map_err(failed)?;
    }
    Ok(budget)
}

impl<T: Send + 'static> Worker<T> {
    /// The job may send items before its result. Sending fails once nobody reads them.
    pub fn start(
        limits: &Limits,
        timeout: Timeout,
        job: impl FnOnce(&Budget, &dyn Fn(T) -> Result<(), Failure>) -> Result<T, Failure>
        + Send
        + 'static,
    ) -> Result<Worker<T>, Error> {
        let now = Instant::now();
        let time = limits.timeout.filter(|_| timeout == Timeout::FailsCall);
        let budget = budget(limits, timeout)?;
        let pool = Pool::take(limits.threads)?;
        let (sender, messages) = sync_channel(BACKLOG);
        let own = budget.clone();
        pool.threads.spawn(move || {
            let send = |item| sender.send(Message::Item(item)).map_err(|_| Failure::Stopped);
            let result = panic::catch_unwind(AssertUnwindSafe(|| job(&own, &send)));
            let _ = sender.send(Message::Last(result));
        });
        let end = time.and_then(|time| now.checked_add(time));
        let next_poll = now + POLL;
        Ok(Worker { messages, pool: Some(pool), budget, limits: limits.clone(), end, next_poll })
    }

    /// Waits for the next item, or for the result. A panic of the job goes on in the caller.
    pub fn next(&mut self) -> Result<T, Error> {
        loop {
            let now = Instant::now();
            if self.end.is_some_and(|end| now >= end) {
                return Err(out_of_time());
            }
            if now >= self.next_poll {
                self.next_poll = now + POLL;
                if self.limits.is_interrupted.as_ref().is_some_and(|ask| ask()) {
                    return Err(Error::new(Kind::Undecided, "undecided: interrupted"));
                }
            }
            let until = self.end.map_or(self.next_poll, |end| end.min(self.next_poll));
            match self.messages.recv_timeout(until - now) {
                Ok(Message::Item(item)) => return Ok(item),
                Ok(Message::Last(result)) => {
                    self.pool.take().into_iter().for_each(Pool::put_back);
                    let result = result.unwrap_or_else(|panic| panic::resume_unwind(panic));
                    return result.map_err(of_failure);
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(Error::new(Kind::Input, "the call has ended"));
                }
            }
        }
    }
}

impl<T> Drop for Worker<T> {
    fn drop(&mut self) {
        self.budget.cancel();
    }
}

/// Runs a job that has one result.
pub fn run<T: Send + 'static>(
    limits: &Limits,
    timeout: Timeout,
    job: impl FnOnce(&Budget) -> Result<T, Failure> + Send + 'static,
) -> Result<T, Error> {
    Worker::start(limits, timeout, |budget, _| job(budget))?.next()
}

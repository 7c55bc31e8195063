//! The threads of one run. Files and the branches inside them draw on the same number.

use super::options::{MAX_THREADS, Options, Shard};
use super::progress::Progress;
use crate::check::rules::{Cause, CheckBranch, Scheduler};
use std::sync::atomic::{AtomicIsize, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::thread;

pub(super) struct Threads<'a> {
    pub options: &'a Options<'a>,
    progress: Mutex<Progress>,
    /// How many more threads may be at work.
    spare: AtomicIsize,
}

impl Threads<'_> {
    pub fn run<R>(options: &Options, job: impl FnOnce(&Threads) -> R) -> R {
        let spare = AtomicIsize::new(options.threads.clamp(1, MAX_THREADS) as isize - 1);
        let threads = Threads { options, progress: Mutex::default(), spare };
        threads.report(|_| {});
        let result = job(&threads);
        options.observer.finish();
        result
    }

    /// Changes the counts, and tells the observer.
    pub fn report(&self, change: impl FnOnce(&mut Progress)) {
        let mut progress = self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut progress);
        self.options.observer.advance(*progress);
    }

    /// Applies `job` to every item, on at most `most` threads, and returns the results in order.
    /// Between items the caller takes on the threads that have become free.
    pub fn map<T: Sync, R: Send>(
        &self,
        items: &[T],
        most: usize,
        job: impl Fn(&T) -> R + Sync,
    ) -> Vec<R> {
        let next = AtomicUsize::new(0);
        let take_item = || {
            let i = next.fetch_add(1, Relaxed);
            Some((i, job(items.get(i)?)))
        };
        let help = || {
            let results = Vec::from_iter(std::iter::from_fn(take_item));
            self.spare.fetch_add(1, Relaxed);
            results
        };
        let hire = || self.spare.fetch_update(Relaxed, Relaxed, |n| (n > 0).then_some(n - 1));
        let mut results = Vec::new();
        thread::scope(|scope| {
            let mut others = Vec::new();
            loop {
                let wanted = most.min(items.len().saturating_sub(next.load(Relaxed)));
                while others.len() + 1 < wanted && hire().is_ok() {
                    // A thread that the system refuses stays counted, and is not asked for again.
                    others.extend(thread::Builder::new().spawn_scoped(scope, help));
                }
                let Some(result) = take_item() else { break };
                results.push(result);
            }
            // While this thread only waits, another may work in its place.
            let lent = isize::from(!others.is_empty());
            self.spare.fetch_add(lent, Relaxed);
            for other in others {
                results
                    .extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            self.spare.fetch_sub(lent, Relaxed);
        });
        results.sort_by_key(|&(i, _)| i);
        results.into_iter().map(|(_, result)| result).collect()
    }
}

impl Scheduler for Threads<'_> {
    fn is_whole(&self) -> bool {
        self.options.shard == Shard::WHOLE
    }

    fn takes(&self, position: usize) -> bool {
        self.options.shard.takes(position)
    }

    fn sum(&self, positions: &[usize], at_once: usize, branch: CheckBranch) -> Result<u64, Cause> {
        self.report(|progress| progress.branches.known += positions.len());
        let first_failure = AtomicUsize::new(usize::MAX);
        let counts = self.map(positions, at_once, |&i| {
            // The earlier failure is the one that the sum returns.
            let outcome =
                if i > first_failure.load(Relaxed) { Err(Cause::Cancelled) } else { branch(i) };
            self.report(|progress| progress.branches.done += 1);
            outcome.inspect_err(|_| {
                first_failure.fetch_min(i, Relaxed);
            })
        });
        counts.into_iter().sum()
    }
}

//! How the work of checking is spread over threads and machines.

use std::str::FromStr;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// The most threads that one stage of the checker starts.
pub const MAX_THREADS: usize = 1024;

/// Part I of M, written `I/M` and counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    pub const WHOLE: Shard = Shard { index: 1, count: 1 };

    /// Whether this shard takes the item at `position`, counted from 0. Exactly one shard does.
    pub fn takes(&self, position: usize) -> bool {
        position % self.count == self.index - 1
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Shard, String> {
        let numbers = text.split_once('/').map(|(i, m)| (i.parse(), m.parse()));
        match numbers {
            Some((Ok(index), Ok(count))) if 1 <= index && index <= count => {
                Ok(Shard { index, count })
            }
            _ => Err(format!("expected a shard I/M with 1 <= I <= M, found {text:?}")),
        }
    }
}

impl std::fmt::Display for Shard {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub threads: usize,
    /// Private, so that a [`Fact`](super::Fact) can never come from a partial check.
    pub(super) shard: Shard,
}

impl Default for Options {
    fn default() -> Options {
        Options::with_threads(thread::available_parallelism().map_or(1, usize::from))
    }
}

impl Options {
    pub fn with_threads(threads: usize) -> Options {
        Options { threads, shard: Shard::WHOLE }
    }

    /// Applies `job` to every item, on several threads, and returns the results in order.
    pub(super) fn map<T: Sync, R: Send>(
        &self,
        items: &[T],
        job: impl Fn(&T) -> R + Sync,
    ) -> Vec<R> {
        let next = AtomicUsize::new(0);
        let work = || {
            let positions = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            let results = positions.map_while(|i| Some((i, job(items.get(i)?))));
            results.collect::<Vec<(usize, R)>>()
        };
        let mut results = thread::scope(|scope| {
            let others: Vec<_> = (1..self.threads.min(items.len()).min(MAX_THREADS))
                .filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok())
                .collect();
            let mut results = work();
            for other in others {
                results
                    .extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            results
        });
        results.sort_by_key(|&(i, _)| i);
        results.into_iter().map(|(_, result)| result).collect()
    }
}

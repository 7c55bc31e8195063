//! What a caller chooses about a check.

use super::budget::Scale;
use super::progress::Observer;
use std::str::FromStr;
use std::thread;

/// The most threads that work at one time.
pub const MAX_THREADS: usize = 1024;

/// Part I of M, written `I/M` and counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub(in crate::check) index: usize,
    pub(in crate::check) count: usize,
}

impl Shard {
    pub const WHOLE: Shard = Shard { index: 1, count: 1 };
    /// Takes nothing, for a check whose branches have receipts.
    pub(in crate::check) const EMPTY: Shard = Shard { index: 2, count: 1 };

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

#[derive(Clone, Copy)]
pub struct Options<'a> {
    pub threads: usize,
    pub scale: Scale,
    pub observer: &'a dyn Observer,
    /// Private, so that a [`Fact`](super::batch::Fact) can never come from a partial check.
    pub(in crate::check) shard: Shard,
}

impl Default for Options<'_> {
    fn default() -> Self {
        Options::with_threads(thread::available_parallelism().map_or(1, usize::from))
    }
}

impl Options<'_> {
    pub fn with_threads(threads: usize) -> Self {
        Options { threads, scale: Scale::DEFAULT, observer: &(), shard: Shard::WHOLE }
    }
}

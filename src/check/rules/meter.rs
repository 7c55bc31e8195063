//! How much work and memory the check of one file may take.
//!
//! Honest enumerations are long, so no fixed limit both admits them and stops a tiny hostile file
//! soon. The budget therefore grows with the size of the file as it is stored. Work is counted, in
//! units of roughly a nanosecond, so the outcome does not depend on the machine. Running out
//! decides nothing about the claim, and no count has any part in accepting one.

use crate::check::driver::error::Reason;
use std::cell::Cell;
use std::str::FromStr;
use std::sync::atomic::{AtomicU64, Ordering};

/// What every file gets, and what each of its bytes adds.
const WORK: [u64; 2] = [10_000_000_000, 10_000_000];
const MEMORY: [u64; 2] = [256 << 20, 64];
const TEXT: [u64; 2] = [16 << 20, 32];

/// A thread counts this much on its own before it touches the total that all share.
const BATCH: u64 = 1 << 20;

/// A multiple of the default budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale(u64);

impl Scale {
    pub const DEFAULT: Scale = Scale(1);
    pub const UNLIMITED: Scale = Scale(u64::MAX);

    /// The budget of a file of `size` bytes.
    pub fn budget(self, size: u64) -> Budget {
        let [work, memory, text] = [WORK, MEMORY, TEXT].map(|[base, rate]| {
            rate.saturating_mul(size).saturating_add(base).saturating_mul(self.0)
        });
        Budget { work, memory, text }
    }
}

impl FromStr for Scale {
    type Err = String;

    fn from_str(text: &str) -> Result<Scale, String> {
        match text.parse() {
            Ok(factor @ 1..) => Ok(Scale(factor)),
            _ if text == "unlimited" => Ok(Scale::UNLIMITED),
            _ => Err(format!("expected a whole factor from 1 up or `unlimited`, found {text:?}")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    pub work: u64,
    /// The bytes of the tables and formulas that are held at one time.
    pub memory: u64,
    /// The bytes of the file once it is unpacked.
    pub text: u64,
}

impl Budget {
    pub const UNLIMITED: Budget = Budget { work: u64::MAX, memory: u64::MAX, text: u64::MAX };
}

/// The work that all threads have done on one file.
pub struct Account {
    pub budget: Budget,
    spent: AtomicU64,
}

impl Account {
    pub const fn new(budget: Budget) -> Account {
        Account { budget, spent: AtomicU64::new(0) }
    }

    pub fn spend(&self, work: u64) -> Result<(), Reason> {
        let total = self.spent.fetch_add(work, Ordering::Relaxed).saturating_add(work);
        within(total, self.budget.work, "units of work")
    }

    pub fn spent(&self) -> u64 {
        self.spent.load(Ordering::Relaxed)
    }

    pub fn meter(&self) -> Meter<'_> {
        Meter { account: self, unpaid: Cell::new(0), held: Cell::new(0) }
    }
}

pub(in crate::check) fn within(amount: u64, limit: u64, unit: &'static str) -> Result<(), Reason> {
    if amount <= limit { Ok(()) } else { Err(Reason::Budget { limit, unit }) }
}

/// One thread's use of an [`Account`].
pub struct Meter<'a> {
    account: &'a Account,
    unpaid: Cell<u64>,
    held: Cell<u64>,
}

impl Meter<'_> {
    pub fn unlimited() -> Meter<'static> {
        static ACCOUNT: Account = Account::new(Budget::UNLIMITED);
        ACCOUNT.meter()
    }

    /// Counts work, and leaves the test to the next `spend` or `settle`.
    pub(in crate::check) fn count(&self, work: usize) {
        self.unpaid.set(self.unpaid.get() + work as u64);
    }

    pub(in crate::check) fn spend(&self, work: usize) -> Result<(), Reason> {
        self.count(work);
        if self.unpaid.get() < BATCH { Ok(()) } else { self.settle() }
    }

    pub fn settle(&self) -> Result<(), Reason> {
        self.account.spend(self.unpaid.take())
    }

    /// Counts `bytes` as held until the result is dropped. Call it before allocating them.
    pub(in crate::check) fn hold(&self, bytes: usize) -> Result<Held<'_>, Reason> {
        let total = self.held.get() + bytes as u64;
        within(total, self.account.budget.memory, "bytes of memory")?;
        self.held.set(total);
        Ok(Held(&self.held, bytes as u64))
    }
}

pub struct Held<'a>(&'a Cell<u64>, u64);

impl Drop for Held<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() - self.1);
    }
}

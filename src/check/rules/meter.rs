//! Counts the work and the memory of a check against its allowance.
//!
//! A unit of work is roughly a nanosecond. It is counted, so the outcome does not depend on the
//! machine. Running out decides nothing about the claim, and no count has any part in accepting one.

use super::Cause;
use std::cell::Cell;
use std::sync::atomic::{AtomicU64, Ordering};

/// A thread counts this much on its own before it touches the total that all share.
const BATCH: u64 = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Allowance {
    pub work: u64,
    /// The bytes of the tables and formulas that are held at one time.
    pub memory: u64,
    /// The bytes of the file once it is unpacked.
    pub text: u64,
}

impl Allowance {
    pub const UNLIMITED: Allowance = Allowance { work: u64::MAX, memory: u64::MAX, text: u64::MAX };
}

/// The work that all threads have done on one file.
pub struct Account<'a> {
    pub allowance: Allowance,
    spent: AtomicU64,
    is_cancelled: &'a (dyn Fn() -> bool + Sync),
}

impl<'a> Account<'a> {
    pub const fn new(allowance: Allowance, is_cancelled: &'a (dyn Fn() -> bool + Sync)) -> Self {
        Account { allowance, spent: AtomicU64::new(0), is_cancelled }
    }

    /// The account of another file, which is cancelled with this one.
    pub(super) fn beside(&self, allowance: Allowance) -> Account<'a> {
        Account::new(allowance, self.is_cancelled)
    }

    pub(super) fn require_not_cancelled(&self) -> Result<(), Cause> {
        if (self.is_cancelled)() { Err(Cause::Cancelled) } else { Ok(()) }
    }

    pub fn spend(&self, work: u64) -> Result<(), Cause> {
        self.require_not_cancelled()?;
        let total = self.spent.fetch_add(work, Ordering::Relaxed).saturating_add(work);
        within(total, self.allowance.work, "units of work")
    }

    pub fn spent(&self) -> u64 {
        self.spent.load(Ordering::Relaxed)
    }

    pub fn meter(&self) -> Meter<'_> {
        Meter { account: self, unpaid: Cell::new(0), held: Cell::new(0) }
    }
}

pub(in crate::check) fn within(amount: u64, limit: u64, unit: &'static str) -> Result<(), Cause> {
    if amount <= limit { Ok(()) } else { Err(Cause::Budget { limit, unit }) }
}

/// One thread's use of an [`Account`].
pub struct Meter<'a> {
    account: &'a Account<'a>,
    unpaid: Cell<u64>,
    held: Cell<u64>,
}

impl Meter<'_> {
    pub fn unlimited() -> Meter<'static> {
        static ACCOUNT: Account = Account::new(Allowance::UNLIMITED, &|| false);
        ACCOUNT.meter()
    }

    /// Counts work, and leaves the test to the next `spend` or `settle`.
    pub(in crate::check) fn count(&self, work: usize) {
        self.unpaid.set(self.unpaid.get() + work as u64);
    }

    pub(in crate::check) fn spend(&self, work: usize) -> Result<(), Cause> {
        self.count(work);
        if self.unpaid.get() < BATCH { Ok(()) } else { self.settle() }
    }

    pub fn settle(&self) -> Result<(), Cause> {
        self.account.spend(self.unpaid.take())
    }

    /// Counts `bytes` as held until the result is dropped. Call it before allocating them.
    pub(in crate::check) fn hold(&self, bytes: usize) -> Result<Held<'_>, Cause> {
        let total = self.held.get() + bytes as u64;
        within(total, self.account.allowance.memory, "bytes of memory")?;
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

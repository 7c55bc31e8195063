//! The last step of a cover that starts from a word. The search is the checker's own: it leaves
//! nothing to write down, so a faster one here would save at most half the time.

use super::walk::Limits;
use crate::algebra::code::Code;
use crate::check::rules::{Account, cover};
use crate::check::{Allowance, Start};
use crate::engines::Stop;

/// The work of finding that the code with this path is the part of no member.
pub fn glue(start: &Start, path: &[u64], limits: Limits) -> Result<u64, Stop> {
    if limits.deadline.has_passed() {
        return Err(Stop::Undecided);
    }
    let is_late = || limits.deadline.has_passed();
    let account = Account::new(Allowance { work: limits.work, ..Allowance::UNLIMITED }, &is_late);
    let meter = account.meter();
    match cover::glue(start, path, &meter).and_then(|rows| meter.settle().map(|()| rows)) {
        Ok(None) => Ok(account.spent()),
        Ok(Some(rows)) => Err(Stop::Found(Code::from_u64(start.family.n(), &rows))),
        Err(_) => Err(Stop::Undecided),
    }
}

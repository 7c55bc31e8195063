//! The last step of a cover that starts from a word. The search is the checker's own: it leaves
//! nothing to write down, so a faster one here would save at most half the time.

use super::walk::Limits;
use crate::algebra::code::Code;
use crate::check::rules::{Account, MAX_TABLE_REDUNDANCY, cover};
use crate::check::{Allowance, Side, Start};
use crate::engines::Stop;

/// Glues onto the children of one node.
pub struct Gluing<'a> {
    start: &'a Start,
    path: Vec<u64>,
    /// The weights of the node's cosets, if the search reads them.
    weights: Vec<u8>,
}

impl<'a> Gluing<'a> {
    pub fn new(start: &'a Start, path: &[u64]) -> Gluing<'a> {
        let checks = start.part().redundancy();
        let has_table = start.side == Side::Dual && checks <= MAX_TABLE_REDUNDANCY;
        let weights = if has_table { cover::coset_weights(checks, path) } else { Vec::new() };
        Gluing { start, path: path.to_vec(), weights }
    }

    /// The work of finding that this child is the part of no member.
    pub fn refute(&self, column: u64, limits: Limits) -> Result<u64, Stop> {
        if limits.deadline.has_passed() {
            return Err(Stop::Undecided);
        }
        let is_late = || limits.deadline.has_passed();
        let account =
            Account::new(Allowance { work: limits.work, ..Allowance::UNLIMITED }, &is_late);
        let meter = account.meter();
        let path = [&self.path[..], &[column]].concat();
        let glued = cover::glue(self.start, &path, &self.weights, &meter);
        match glued.and_then(|rows| meter.settle().map(|()| rows)) {
            Ok(None) => Ok(account.spent()),
            Ok(Some(rows)) => Err(Stop::Found(Code::from_u64(self.start.family.n(), &rows))),
            Err(_) => Err(Stop::Undecided),
        }
    }
}

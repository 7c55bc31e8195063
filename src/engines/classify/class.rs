//! What a classification gives, over any field.

use crate::algebra::code::Code;
use rug::Integer;

/// The parameters are outside the limits of enumeration, a code has too many children to list, or the
/// deadline has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unfinished;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EquivalenceClass {
    pub code: Code,
    /// The order of the automorphism group.
    pub automorphisms: Integer,
}

impl EquivalenceClass {
    /// The number of codes in it.
    pub fn size(&self) -> Integer {
        let n = self.code.n() as u32;
        let scalings = Integer::from(Integer::u_pow_u(self.code.field() as u32 - 1, n));
        Integer::from(Integer::factorial(n)) * scalings / &self.automorphisms
    }
}

/// Told how many tasks are done, and how many there are.
pub type TasksDone<'a> = &'a (dyn Fn(usize, usize) + Sync);

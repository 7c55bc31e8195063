//! Which unknowns and rows of the checker's system a search works with.

use crate::check::Parity;
use crate::check::rules::lp::system::{Case, System};
use num_traits::Zero;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strength {
    /// The `gauss` model: nothing about the marked word.
    Plain,
    Full,
}

pub struct Program<'a> {
    pub system: &'a System,
    /// The unknowns that are not known to be 0: the column of each, and its quantity.
    pub columns: Vec<(usize, usize)>,
    /// The other quantities, less those whose bounds the rest imply.
    pub rows: Vec<usize>,
}

/// The letter and the weight in the name of a quantity.
pub fn kind(system: &System, quantity: usize) -> (char, usize) {
    let mut name = system.quantities[quantity].name.chars();
    let letter = name.next().unwrap_or_default();
    (letter, name.map_while(|c| c.to_digit(10)).fold(0, |sum, digit| 10 * sum + digit as usize))
}

impl<'a> Program<'a> {
    pub fn new(system: &'a System, root: &Case, strength: Strength) -> Program<'a> {
        let (family, full) = (&system.family, strength == Strength::Full);
        let (n, k, even) = (family.n, family.k, family.parity == Parity::Even);
        let columns = system.unknowns.iter().copied().enumerate();
        let columns = columns.filter(|&(c, q)| (full || c <= n) && !root.upper[q].is_zero());
        let can_bind = |&q: &usize| match kind(system, q) {
            ('A' | 'U', _) => false,
            // The dual of an even code has B_i = B_(n-i).
            ('B', i) => !even || 2 * i <= n || root.upper[q].is_zero(),
            ('S', i) => {
                let small = root.upper[q].bits() <= k.max(n - k) as u64 + 1;
                family.hull == Some(0) && i > 0 && small && !root.upper[i].is_zero()
            }
            _ => full || q + 3 >= system.quantities.len(),
        };
        let rows = (0..system.quantities.len()).filter(can_bind).collect();
        Program { system, columns: columns.collect(), rows }
    }

    /// The coefficients of the chosen unknowns in a row, each passed through `convert`.
    pub fn row<T: Default>(&self, q: usize, convert: impl Fn(&num_bigint::BigInt) -> T) -> Vec<T> {
        let row = &self.system.quantities[q].row;
        self.columns.iter().map(|&(c, _)| row.get(c).map(&convert).unwrap_or_default()).collect()
    }
}

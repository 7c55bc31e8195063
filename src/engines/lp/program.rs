//! Which unknowns and rows of the checker's system a search works with.

use crate::check::rules::lp::Quantity;
use crate::check::rules::lp::system::{Case, System};
use num_traits::Zero;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strength {
    /// The `gauss` model: nothing about the marked word.
    Plain,
    Full,
}

pub struct Relaxation<'a> {
    pub system: &'a System,
    /// The unknowns that are not known to be 0: the column of each, and its quantity.
    pub columns: Vec<(usize, usize)>,
    /// The other quantities, less those whose bounds the rest imply.
    pub rows: Vec<usize>,
}

impl<'a> Relaxation<'a> {
    pub fn new(system: &'a System, root: &Case, strength: Strength) -> Relaxation<'a> {
        let family = &system.family;
        let full = strength == Strength::Full;
        let (n, k, even) = (family.n(), family.k(), family.is_even());
        let columns = system.unknowns.iter().copied().enumerate();
        let columns = columns.filter(|&(c, q)| (full || c <= n) && !root.upper[q].is_zero());
        let can_bind = |&q: &usize| match system.quantities[q].name {
            Quantity::A(_) | Quantity::U(_) => false,
            // The dual of an even code has B_i = B_(n-i).
            Quantity::B(i) => !even || 2 * i <= n || root.upper[q].is_zero(),
            Quantity::S(i) => {
                let small = root.upper[q].bits() <= k.max(n - k) as u64 + 1;
                family.is_lcd()
                    && i > 0
                    && small
                    && !root.upper[system.at(Quantity::A(i))].is_zero()
            }
            Quantity::Marked | Quantity::V(_) | Quantity::W(_) | Quantity::N { .. } => full,
            Quantity::Odd | Quantity::Re | Quantity::Im => true,
        };
        let rows = (0..system.quantities.len()).filter(can_bind).collect();
        Relaxation { system, columns: columns.collect(), rows }
    }

    /// The coefficients of the chosen unknowns in a row, each passed through `convert`.
    pub fn row<T: Default>(&self, q: usize, convert: impl Fn(&num_bigint::BigInt) -> T) -> Vec<T> {
        let row = &self.system.quantities[q].row;
        self.columns.iter().map(|&(c, _)| row.get(c).map(&convert).unwrap_or_default()).collect()
    }
}

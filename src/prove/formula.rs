//! LCD\[n,k\] for one dimension and every length, as far as the checker has accepted it.

use super::Cell;
use crate::check::Class;
use std::path::PathBuf;

/// Only [`Facts`](super::Facts) makes one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Formula {
    pub k: usize,
    /// One theorem for each residue of the length, from 0, with its certificate.
    pub classes: Vec<(Class, PathBuf)>,
    /// The lengths that come before the theorem of their class, in order.
    pub short: Vec<Cell>,
}

impl Formula {
    /// From this length on, the theorems leave out none.
    pub fn regular_from(&self) -> usize {
        self.short.last().map_or(self.k, |cell| cell.place.n + 1)
    }

    /// The theorem of the residue class of `n`.
    pub fn class(&self, n: i128) -> &(Class, PathBuf) {
        &self.classes[n.rem_euclid(self.classes.len() as i128) as usize]
    }

    /// The cell of length `n`, if that comes before the theorem of its class.
    pub fn short_cell(&self, n: i128) -> Option<&Cell> {
        self.short.iter().find(|cell| cell.place.n as i128 == n)
    }

    /// The interval at a length `n >= k` of any size.
    pub fn interval(&self, n: i128) -> (i128, i128) {
        if let Some(cell) = self.short_cell(n) {
            return (cell.lower as i128, cell.upper as i128);
        }
        let (class, _) = self.class(n);
        let (period, slope) = class.period_and_slope();
        let gain = (n - class.n as i128) / period as i128 * slope as i128;
        (class.lower as i128 + gain, class.upper as i128 + gain)
    }
}

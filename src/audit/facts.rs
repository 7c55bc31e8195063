//! The certified tables in the range of the paper, checked once for the whole audit.

use crate::check::{Error, Table};
use crate::prove::{Cell, Facts};

/// The greatest length in the paper's tables.
pub const MAX_N: usize = 30;

/// LCD\[n,k\] and LCK\[n,d\] for 1 <= k, d <= n <= [`MAX_N`].
#[derive(Debug)]
pub struct Certified {
    pub lcd: Vec<Cell>,
    pub lck: Vec<Cell>,
}

impl Certified {
    pub fn check(facts: &Facts) -> Result<Certified, Error> {
        let places = [Table::LCD, Table::LCK].map(|function| function.triangle(MAX_N)).concat();
        let mut lcd = facts.cells(&places)?;
        let lck = lcd.split_off(places.len() / 2);
        Ok(Certified { lcd, lck })
    }

    pub fn lcd(&self, n: usize, k: usize) -> Option<&Cell> {
        self.lcd.get(position(n, k)?)
    }

    pub fn lck(&self, n: usize, d: usize) -> Option<&Cell> {
        self.lck.get(position(n, d)?)
    }
}

fn position(n: usize, index: usize) -> Option<usize> {
    (1 <= index && index <= n && n <= MAX_N).then(|| n * (n - 1) / 2 + index - 1)
}

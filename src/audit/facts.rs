//! The certified tables in the range of the paper, checked once for the whole audit.

use crate::check::Error;
use crate::store::shipped::{Cell, Function, Shipped};

/// The greatest length in the paper's tables.
pub const MAX_N: usize = 30;

/// LCD\[n,k\] and LCK\[n,d\] for 1 <= k, d <= n <= [`MAX_N`].
#[derive(Debug)]
pub struct Facts {
    pub lcd: Vec<Cell>,
    pub lck: Vec<Cell>,
}

impl Facts {
    pub fn check(shipped: &Shipped) -> Result<Facts, Error> {
        let triangle = (1..=MAX_N).flat_map(|n| (1..=n).map(move |index| (n, index)));
        let places: Vec<(Function, usize, usize)> = [Function::Lcd, Function::Lck]
            .into_iter()
            .flat_map(|function| triangle.clone().map(move |(n, index)| (function, n, index)))
            .collect();
        let mut lcd = shipped.mixed_cells(&places)?;
        let lck = lcd.split_off(places.len() / 2);
        Ok(Facts { lcd, lck })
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

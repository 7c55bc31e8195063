//! The statement `lcd-class`: an interval for LCD\[n,k\] at every length of a residue class.

use super::family::{Family, MAX_LENGTH};
use super::field::Field;
use super::invalid::{Invalid, require};
use super::table::{CellClaim, Table};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The largest dimension of a class.
pub const MAX_CLASS_DIMENSION: usize = 10;

/// `lower + j * slope <= LCD[n + j * period, k] <= upper + j * slope` for every j >= 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Class {
    #[serde(default, skip_serializing_if = "Field::is_binary")]
    pub field: Field,
    pub n: usize,
    pub k: usize,
    pub lower: usize,
    pub upper: usize,
}

/// The length and the distance that the fewest simplex codes add without changing a Gram matrix.
pub fn period_and_slope(field: Field, k: usize) -> (usize, usize) {
    let is_neutral = k >= if field.is_binary() { 3 } else { 2 };
    let copies = if is_neutral { 1 } else { field.characteristic() };
    (copies * (field.vectors(k) - 1) / (field.order() - 1), copies * field.vectors(k - 1))
}

/// `slope * s + constant`, as papers print it.
pub fn linear_in_s(slope: usize, constant: i64) -> String {
    if constant == 0 { format!("{slope}s") } else { format!("{slope}s{constant:+}") }
}

impl Class {
    /// The statement about the first length alone.
    pub fn first(&self) -> CellClaim {
        let Class { field, n, k, lower, upper } = *self;
        CellClaim { place: Table::lcd(field).at(n, k), lower, upper }
    }

    pub fn period_and_slope(&self) -> (usize, usize) {
        period_and_slope(self.field, self.k)
    }

    pub(super) fn validate(&self) -> Result<(), Invalid> {
        let limit = MAX_CLASS_DIMENSION;
        require!(self.k <= limit, Invalid::ClassDimension { k: self.k, limit });
        self.first().validate_up_to(MAX_LENGTH)
    }

    /// The empty family at the least length of the class that is `n` or more. The upper bound
    /// holds before the first length too (Lemmas E8 and F9).
    pub fn excluded_from(&self, n: usize) -> Option<Family> {
        let (period, slope) = self.period_and_slope();
        let periods = -(self.n as i64 - n.max(self.k) as i64).div_euclid(period as i64);
        let at = |first: usize, each: usize| usize::try_from(first as i64 + periods * each as i64);
        let n = at(self.n, period).ok()?;
        let upper = at(self.upper, slope).ok()?;
        Some(Family::lcd(n, self.k, upper + 1).over(self.field))
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (period, slope) = self.period_and_slope();
        let (least, residue) = (self.n / period, self.n % period);
        let cell = format!(
            "LCD{}[{},{}]",
            self.field.subscript(),
            linear_in_s(period, residue as i64),
            self.k
        );
        let [lower, upper] = [self.lower, self.upper]
            .map(|first| linear_in_s(slope, first as i64 - (least * slope) as i64));
        if lower == upper {
            write!(f, "{cell} = {lower} for s >= {least}")
        } else {
            write!(f, "{lower} <= {cell} <= {upper} for s >= {least}")
        }
    }
}

//! The three fields over which not every code is equivalent to an LCD code.
//!
//! An element is a digit. Over GF(4), 2 is w and 3 is w^2 = w + 1, and the form is Hermitian. So in
//! each field a word's product with itself is its weight, and every monomial map is an isometry.

use super::invalid::Invalid;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(try_from = "u64", into = "u64")]
pub enum Field {
    #[default]
    Binary = 2,
    Ternary = 3,
    Quaternary = 4,
}

impl Field {
    pub const ALL: &[Field] = &[Field::Binary, Field::Ternary, Field::Quaternary];
    pub const LARGER: &[Field] = &[Field::Ternary, Field::Quaternary];

    pub fn of_order(order: u64) -> Option<Field> {
        Field::ALL.iter().copied().find(|&field| field as u64 == order)
    }

    pub const fn order(self) -> usize {
        self as usize
    }

    pub const fn characteristic(self) -> usize {
        if matches!(self, Field::Ternary) { 3 } else { 2 }
    }

    pub const fn is_binary(&self) -> bool {
        matches!(self, Field::Binary)
    }

    /// The nonzero elements.
    pub const fn units(self) -> Range<u8> {
        1..self as u8
    }

    /// The number of vectors of this dimension, or `usize::MAX` if there are more.
    pub fn vectors(self, dimension: usize) -> usize {
        self.order().saturating_pow(u32::try_from(dimension).unwrap_or(u32::MAX))
    }

    pub const fn plus(self, a: u8, b: u8) -> u8 {
        if matches!(self, Field::Ternary) { (a + b) % 3 } else { a ^ b }
    }

    pub const fn times(self, a: u8, b: u8) -> u8 {
        if a == 0 || b == 0 { 0 } else { (a + b - 2) % (self as u8 - 1) + 1 }
    }

    pub const fn negative(self, a: u8) -> u8 {
        if matches!(self, Field::Ternary) && a != 0 { 3 - a } else { a }
    }

    /// It is also the inverse of a nonzero element.
    pub const fn conjugate(self, a: u8) -> u8 {
        if matches!(self, Field::Quaternary) && a > 1 { 5 - a } else { a }
    }

    pub fn adjective(self) -> &'static str {
        match self {
            Field::Binary => "binary",
            Field::Ternary => "ternary",
            Field::Quaternary => "quaternary",
        }
    }

    /// What stands before a word on the hull.
    pub fn form(self) -> &'static str {
        if self == Field::Quaternary { "Hermitian " } else { "" }
    }

    /// What follows the name of a table, as in `LCD_3`.
    pub fn subscript(self) -> String {
        if self.is_binary() { String::new() } else { format!("_{}", self.order()) }
    }

    /// What the name of a step or a file starts with.
    pub fn prefix(self) -> String {
        if self.is_binary() { String::new() } else { format!("gf{}-", self.order()) }
    }

    /// What follows the word "code".
    pub fn over(self) -> String {
        if self.is_binary() { String::new() } else { format!(" over {self}") }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "GF({})", self.order())
    }
}

/// A certificate does not name GF(2), so that a binary statement has one spelling.
impl TryFrom<u64> for Field {
    type Error = Invalid;

    fn try_from(order: u64) -> Result<Field, Invalid> {
        Field::of_order(order).filter(|field| !field.is_binary()).ok_or(Invalid::Field { order })
    }
}

impl From<Field> for u64 {
    fn from(field: Field) -> u64 {
        field as u64
    }
}

//! One code from two. The Gram matrix of the result is the direct sum, or the Kronecker product,
//! of the two Gram matrices, so the result is LCD when both codes are.

use crate::algebra::code::distance::Distance;
use crate::algebra::code::{Code, Word, derive};
use crate::algebra::inapplicable::{Inapplicable, within_limit};

/// The [n + m, k + l, min(d, e)] code of all pairs of a word of `left` and a word of `right`.
pub fn direct_sum(left: &Code, right: &Code) -> Result<Code, Inapplicable> {
    within_limit(left.n().checked_add(right.n()))?;
    Ok(derive::summed(left, right, 1))
}

/// The [nm, kl, de] code of the n by m arrays, read row by row, whose columns are in `left` and
/// whose rows are in `right`.
pub fn kronecker_product(left: &Code, right: &Code) -> Result<Code, Inapplicable> {
    let length = within_limit(left.n().checked_mul(right.n()))?;
    let product = |a: &Word, b: &Word| {
        Word::from_fn(length, |i| a.get(i / right.n()) && b.get(i % right.n()))
    };
    let rows = left.rows().iter().flat_map(|a| right.rows().iter().map(move |b| product(a, b)));
    Ok(Code::span(length, rows))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    DirectSum,
    KroneckerProduct,
}

/// A code, and what is known of its distance unless it is the zero code.
pub type Measured = (Code, Option<Distance>);

impl Join {
    fn codes(self, left: &Code, right: &Code) -> Result<Code, Inapplicable> {
        match self {
            Join::DirectSum => direct_sum(left, right),
            Join::KroneckerProduct => kronecker_product(left, right),
        }
    }

    /// Joins two codes and their distances. A search in the result would seldom finish.
    pub fn apply(self, left: &Measured, right: &Measured) -> Result<Measured, Inapplicable> {
        let line = |(code, distance): &Measured| {
            Code::span(code.n(), distance.iter().map(|known| known.word.clone()))
        };
        let lightest = self.codes(&line(left), &line(right))?;
        let word = lightest.rows().iter().min_by_key(|row| row.weight()).cloned();
        let lowers = left.1.iter().chain(&right.1).map(|known| known.lower);
        let lower = match self {
            Join::DirectSum => lowers.min().unwrap_or(1),
            Join::KroneckerProduct => lowers.product(),
        };
        Ok((self.codes(&left.0, &right.0)?, word.map(|word| Distance { lower, word })))
    }
}

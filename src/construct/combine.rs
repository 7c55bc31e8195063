//! One code from two. The Gram matrix of the result is the direct sum, or the Kronecker product,
//! of the two Gram matrices, so the result is LCD when both codes are.

use super::{Error, within_limit};
use crate::code::{Code, Word};

/// The [n + m, k + l, min(d, e)] code of all pairs of a word of `left` and a word of `right`.
pub fn direct_sum(left: &Code, right: &Code) -> Result<Code, Error> {
    let length = within_limit(left.n().checked_add(right.n()))?;
    let shifted =
        right.rows().iter().map(|row| Word::zero(left.n()).bits().chain(row.bits()).collect());
    Ok(Code::span(length, left.padded(right.n()).rows().iter().cloned().chain(shifted)))
}

/// The [nm, kl, de] code of the n by m arrays, read row by row, whose columns are in `left` and
/// whose rows are in `right`.
pub fn kronecker_product(left: &Code, right: &Code) -> Result<Code, Error> {
    let length = within_limit(left.n().checked_mul(right.n()))?;
    let product = |a: &Word, b: &Word| {
        Word::from_fn(length, |i| a.get(i / right.n()) && b.get(i % right.n()))
    };
    let rows = left.rows().iter().flat_map(|a| right.rows().iter().map(move |b| product(a, b)));
    Ok(Code::span(length, rows))
}

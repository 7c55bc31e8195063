//! Self-dual codes as a source of orthogonal matrices: (I|X) is self-dual exactly when X Xᵀ = I.

use crate::algebra::code::{Code, Word};
use crate::algebra::field::FiniteField;
use crate::algebra::inapplicable::{Inapplicable, require};
use crate::algebra::random::Random;

/// The extended [24,12,8] Golay code as (I|B), where B is the complement of the circulant of the
/// nonzero squares modulo 11, with a border of ones and a zero in the corner.
pub fn golay() -> Code {
    let entry = |i: usize, j: usize| match (i, j) {
        (11, _) | (_, 11) => i != j,
        _ => ![1, 3, 4, 5, 9].contains(&((11 + j - i) % 11)),
    };
    let row = |i| Word::unit(12, i).bits().chain((0..12).map(|j| entry(i, j))).collect();
    Code::span(24, (0..12).map(row))
}

/// The extended quadratic residue code of length p + 1. It is self-dual when p = 7 (mod 8).
pub fn extended_quadratic_residue(p: usize) -> Result<Code, Inapplicable> {
    let expected = "a prime below 2048 that is 1 or 7 modulo 8";
    let field = FiniteField::new(p).map_err(|_| Inapplicable::Parameter { expected, found: p })?;
    require(field.characteristic() == p && matches!(p % 8, 1 | 7), expected, p)?;
    let shifts = (0..p).map(|shift| Word::from_fn(p, |i| field.is_residue((p + i - shift) % p)));
    Ok(Code::span(p, shifts.chain([Word::from_fn(p, |_| true)])).extended())
}

/// The matrix X of a form (I|X) of `code`. Seed 0 takes the leftmost information set, and any
/// other seed shuffles the coordinates first.
pub fn orthogonal_matrix(code: &Code, seed: u64) -> Result<Vec<Word>, Inapplicable> {
    let (n, k, hull) = (code.n(), code.k(), code.hull_dimension());
    if n != 2 * k || hull != k {
        return Err(Inapplicable::Structure(format!(
            "not a self-dual code: the rows span a [{n},{k}] code with hull dimension {hull}"
        )));
    }
    let mut order: Vec<usize> = (0..n).collect();
    if seed != 0 {
        Random::new(seed).shuffle(&mut order);
    }
    Ok(code.rearranged(&order).check_part())
}

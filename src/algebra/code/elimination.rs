//! Gauss-Jordan elimination on words of any length.
//!
//! A basis is a list of pivots and rows, in which each row is 1 at its own pivot and 0 at the others.

use super::Word;

/// Adds rows of `basis` to `row` until it is zero at every pivot.
#[inline]
pub fn reduce(row: &mut Word, basis: &[(usize, Word)]) {
    for (pivot, known) in basis {
        row.clear(*pivot, known);
    }
}

/// A basis of the span of `rows`. `choose` gives a nonzero coordinate of a row, if it has one.
pub fn eliminate(
    rows: &mut dyn Iterator<Item = Word>,
    choose: &dyn Fn(&Word) -> Option<usize>,
) -> Vec<(usize, Word)> {
    let mut basis = Vec::<(usize, Word)>::new();
    for mut row in rows {
        reduce(&mut row, &basis);
        if let Some(pivot) = choose(&row) {
            if let lead @ 2.. = row.digit(pivot) {
                row = row.times(row.field().conjugate(lead));
            }
            for (_, known) in &mut basis {
                known.clear(pivot, &row);
            }
            basis.push((pivot, row));
        }
    }
    basis
}

/// The reduced row echelon basis of the span of `rows`, in order of pivot.
pub fn echelon(rows: impl IntoIterator<Item = Word>) -> Vec<Word> {
    by_pivot(eliminate(&mut rows.into_iter(), &Word::pivot))
}

/// Apart from `echelon`, so that it is not compiled again for each caller.
fn by_pivot(mut basis: Vec<(usize, Word)>) -> Vec<Word> {
    basis.sort_by_key(|&(pivot, _)| pivot);
    basis.into_iter().map(|(_, row)| row).collect()
}

/// The coordinates below `length` that are no pivots.
pub fn free_columns(length: usize, pivots: &[usize]) -> Vec<usize> {
    let mut is_free = vec![true; length];
    pivots.iter().for_each(|&pivot| is_free[pivot] = false);
    (0..length).filter(|&column| is_free[column]).collect()
}

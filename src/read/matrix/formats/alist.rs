//! MacKay's alist: a parity-check matrix, once by its columns and once by its rows.

use crate::algebra::code::{Word, echelon};
use crate::read::matrix::labels::Role;
use crate::read::matrix::syntax::rows;
use crate::read::matrix::syntax::words::{Words, data_lines};
use crate::read::matrix::{Found, MAX_ROWS, Problem, Source, refuse};

/// The sizes (and for another field its order), the two greatest weights, and then the weights.
pub fn recognises(source: &Source) -> bool {
    let numbers = |line: &str| line.split_whitespace().map(|word| word.parse().ok()).collect();
    let lines: Option<Vec<Vec<usize>>> = data_lines(source.text).take(3).map(numbers).collect();
    let Some([sizes, greatest, weights]) = lines.as_deref() else { return false };
    match (&sizes[..], &greatest[..]) {
        (&[n, m] | &[n, m, _], &[a, b]) => {
            n.max(m) > 2
                && (1..=m).contains(&a)
                && (1..=n).contains(&b)
                && (n.min(3)..=n).contains(&weights.len())
                && weights.iter().all(|&weight| weight <= a)
                && data_lines(source.text).nth(4).is_some()
        }
        _ => false,
    }
}

/// Calls `each` with the place, list and member of every entry, counted from 0. Zeros only pad.
fn lists(
    words: &mut Words,
    weights: &[usize],
    size: usize,
    mut each: impl FnMut(usize, usize, usize) -> Result<(), Problem>,
) -> Result<(), Problem> {
    for (list, &weight) in weights.iter().enumerate() {
        for _ in 0..weight {
            words.skip_zeros();
            each(words.at(), list, words.number("an index", 1..=size)? - 1)?;
        }
    }
    words.skip_zeros();
    Ok(())
}

fn disagree<T>(at: usize, row: usize, column: usize) -> Result<T, Problem> {
    refuse(
        at,
        format!("the two halves of the file disagree on row {}, column {}", row + 1, column + 1),
    )
}

fn matrix(words: &mut Words, n: usize, m: usize) -> Result<Vec<Word>, Problem> {
    let greatest = [words.number("a weight", 1..=m)?, words.number("a weight", 1..=n)?];
    let mut weights = |count, most| {
        (0..count).map(|_| words.number("a weight", 0..=most)).collect::<Result<Vec<_>, _>>()
    };
    let (of_columns, of_rows) = (weights(n, greatest[0])?, weights(m, greatest[1])?);
    let mut rows = vec![Word::zero(n); m];
    lists(words, &of_columns, m, |at, column, row| {
        if rows[row].get(column) {
            return refuse(at, format!("column {} lists row {} twice", column + 1, row + 1));
        }
        rows[row].flip(column);
        Ok(())
    })?;
    let (second_half, mut unmatched) = (words.at(), rows.clone());
    lists(words, &of_rows, n, |at, row, column| {
        if !unmatched[row].get(column) {
            return disagree(at, row, column);
        }
        unmatched[row].flip(column);
        Ok(())
    })?;
    words.require_end()?;
    match unmatched.iter().enumerate().find_map(|(row, rest)| Some((row, rest.pivot()?))) {
        Some((row, column)) => disagree(second_half, row, column),
        None => Ok(rows),
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let mut words = Words::new(source);
    let at = words.at();
    let (n, m) = (words.number("a size", 1..=MAX_ROWS)?, words.number("a size", 1..=MAX_ROWS)?);
    if data_lines(source.text).next().is_some_and(|line| line.split_whitespace().count() > 2) {
        return refuse(
            words.at(),
            "a third number gives the order of a field; only the alist of a binary matrix is read",
        );
    }
    rows::require_size(m, n, at)?;
    let mut rows = matrix(&mut words, n, m)?;
    // Some programs put the rows first. Read in the usual way, theirs would mostly be the zero code.
    let is_transposed = match source.options.length {
        _ if n >= m => false,
        Some(length) => length == m,
        None if echelon(rows.clone()).len() == n => true,
        None => {
            return refuse(
                at,
                format!(
                    "the length may be {n} or, if the rows come first, {m}; give it with --length"
                ),
            );
        }
    };
    if is_transposed {
        rows::require_size(n, m, at)?;
        rows = rows::transposed(&rows);
    }
    let mut found =
        Found { role: Some(Role::ParityCheck), ..Found::of_words(at..source.text.len(), Ok(rows)) };
    let order = if is_transposed { ", here with its rows first" } else { "" };
    found.note(format!("an alist file holds a parity-check matrix{order}"));
    Ok(vec![found])
}

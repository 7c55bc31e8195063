//! MacKay's alist: a parity-check matrix, once by its columns and once by its rows. The reduced
//! form has no weights and only the columns, one a line.

use crate::algebra::code::{Word, echelon};
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::Role;
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::rows::{self, MAX_ROWS};
use crate::read::matrix::syntax::words::{Words, data_lines};

fn numbers(line: &str) -> Option<Vec<usize>> {
    line.split_whitespace().map(|word| word.parse().ok()).collect()
}

/// The sizes (and for another field its order), the two greatest weights, and then weights or lists.
pub fn recognises(source: &Source) -> bool {
    let lines: Option<Vec<Vec<usize>>> = data_lines(source.text).take(3).map(numbers).collect();
    let Some([sizes, greatest, third]) = lines.as_deref() else { return false };
    let (&[n, m] | &[n, m, _], &[a, b]) = (&sizes[..], &greatest[..]) else { return false };
    let has_weights = (n.min(3)..=n).contains(&third.len()) && third.iter().all(|&own| own <= a);
    let count = || data_lines(source.text).count();
    n.max(m) > 2
        && (1..=m).contains(&a)
        && (1..=n).contains(&b)
        && (has_weights && count() > 4 || third.len() <= a && b > 1 && count() - 2 == n)
}

/// The words of `size` bits whose ones are listed. Zeros only pad.
fn lists(
    words: &mut Words,
    weights: &[usize],
    size: usize,
    what: &str,
) -> Result<Vec<(usize, Word)>, Fault> {
    let list = |&weight: &usize| {
        let mut word = Word::zero(size);
        let start = words.at();
        for _ in 0..weight {
            let (at, index) = (words.at(), words.number("an index", 1..=size)?);
            if word.get(index - 1) {
                refuse!(at, "this lists {what} {index} twice");
            }
            word.flip(index - 1);
            while words.skip("0") {}
        }
        Ok((start, word))
    };
    weights.iter().map(list).collect()
}

fn matrix(source: &Source, words: &mut Words, n: usize, m: usize) -> Result<Vec<Word>, Fault> {
    let at = words.at();
    let greatest = [words.number("a weight", 1..=m)?, words.number("a weight", 1..=n)?];
    let is_short = |line: &str| line.split_whitespace().count() <= greatest[0].min(n - 1);
    let is_reduced =
        data_lines(source.text).count() == n + 2 && data_lines(source.text).skip(2).all(is_short);
    let mut weights =
        |count, most| (0..count).map(|_| words.number("a weight", 0..=most)).collect();
    let listed = |line: &str| line.split_whitespace().filter(|&word| word != "0").count();
    let weights: [Result<Vec<usize>, Fault>; 2] = match is_reduced {
        true => [Ok(data_lines(source.text).skip(2).map(listed).collect()), Ok(Vec::new())],
        false => [weights(n, greatest[0]), weights(m, greatest[1])],
    };
    let [of_columns, of_rows] = weights;
    let (of_columns, of_rows) = (of_columns?, of_rows?);
    while words.skip("0") {}
    let columns = Vec::from_iter(lists(words, &of_columns, m, "row")?.into_iter().map(|own| own.1));
    let rows = rows::transposed(&columns);
    for (i, (at, row)) in lists(words, &of_rows, n, "column")?.into_iter().enumerate() {
        if let Some(j) = (0..n).find(|&j| row.get(j) != rows[i].get(j)) {
            refuse!(at, "the two halves of the file disagree on row {}, column {}", i + 1, j + 1);
        }
    }
    if is_reduced
        && [&columns, &rows].map(|all| all.iter().map(Word::weight).max()) != greatest.map(Some)
    {
        refuse!(at, "these are not the greatest weights of the columns and rows that are listed");
    }
    words.require_end().map(|()| rows)
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let mut words = Words::new(source);
    let at = words.at();
    let (n, m) = (words.number("a size", 1..=MAX_ROWS)?, words.number("a size", 1..=MAX_ROWS)?);
    if data_lines(source.text).next().and_then(numbers).is_some_and(|sizes| sizes.len() > 2) {
        refuse!(words.at(), "a third number gives a field; only a binary alist is read");
    }
    rows::require_size(m, n, at)?;
    let mut rows = matrix(source, &mut words, n, m)?;
    // Some programs put the rows first. Read in the usual way, theirs would mostly be the zero code.
    let is_transposed = match source.options.length {
        _ if n >= m => false,
        Some(length) => length == m,
        None if echelon(rows.clone()).len() == n => true,
        None => refuse!(at, "the length may be {n} or, if the rows come first, {m}; give --length"),
    };
    if is_transposed {
        rows = rows::transposed(&rows);
    }
    let mut found = source.found(at..source.text.len(), Ok(rows), Role::ParityCheck)?;
    let order = if is_transposed { ", here with its rows first" } else { "" };
    found.note(format!("an alist file holds a parity-check matrix{order}"));
    Ok(vec![found])
}

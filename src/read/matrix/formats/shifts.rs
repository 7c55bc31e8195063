//! The `.qc` of AFF3CT: a parity-check matrix as the shifts of its circulant blocks.

use crate::algebra::code::Word;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::Role;
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::rows::{self, MAX_ROWS};
use crate::read::matrix::syntax::words::{Words, data_lines};

/// Three sizes and then rows might be a ternary matrix, so the name or the entries must tell.
pub fn recognises(source: &Source) -> bool {
    let header = pattern!(r"^\s*[1-9]\d*[ \t]+[1-9]\d*[ \t]+[1-9]\d*[ \t]*\n[-\d\s]+$");
    let words = || data_lines(source.text).skip(1).flat_map(str::split_whitespace);
    let has_shifts = || {
        words().any(|own| own == "-1")
            && words().any(|own| own.parse().is_ok_and(|own: u16| own > 1))
    };
    (source.name.ends_with(".qc") || has_shifts()) && header.is_match(source.text)
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let mut words = Words::new(source);
    let [columns, rows, size] = [(); 3].map(|()| words.number("a size", 1..=MAX_ROWS));
    let (columns, rows, size) = (columns?, rows?, size?);
    rows::require_size(rows.saturating_mul(size), columns.saturating_mul(size), 0)?;
    let mut matrix = vec![Word::zero(columns * size); rows * size];
    for block in 0..rows * columns {
        if !words.skip("-1") {
            let shift = words.number("-1 or a shift", 0..=size - 1)?;
            let (top, left) = (block / columns * size, block % columns * size);
            (0..size).for_each(|i| matrix[top + i].flip(left + (i + shift) % size));
        }
    }
    words.require_end()?;
    let mut found = source.found(0..source.text.len(), Ok(matrix), Role::ParityCheck)?;
    found.note("read as the shifts of the blocks of a parity-check matrix");
    Ok(vec![found])
}

//! The columns of a parity-check matrix as integers, with the lowest bit in the first row.

use crate::algebra::code::{Word, echelon};
use crate::read::fault::Fault;
use crate::read::matrix::found::{Found, note_skipped};
use crate::read::matrix::labels::{self, Labels, Role};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::numbers::{self, List};
use crate::read::matrix::syntax::{rows, tokens::Tokens};
use std::collections::HashSet;

pub fn recognises(source: &Source) -> bool {
    source.options.check_columns
}

/// The matrix of these columns, with at least `least` rows.
fn matrix(numbers: Tokens, radix: Option<u32>, least: usize) -> Result<Vec<Word>, Fault> {
    rows::require_size(1, numbers.len(), numbers[0].at)?;
    let is_padded = |text: &str| pattern!(r"^0\d+$").is_match(text);
    if let Some(number) = numbers.iter().find(|own| radix.is_none() && is_padded(own.text)) {
        refuse!(number.at, "a leading zero leaves the base open; write 0b, 0o or 0x before it");
    }
    let values = numbers::values(numbers, radix.unwrap_or(10))?;
    let height = values.iter().map(|value| value.bits()).fold(least.max(1) as u64, u64::max);
    Ok((0..height).map(|i| values.iter().map(|value| value.bit(i)).collect()).collect())
}

/// Whether each line of `list` is a code, rather than a part of one list that wraps.
fn has_code_a_line(
    list: &List,
    radix: Option<u32>,
    n: Option<usize>,
    source: &Source,
) -> Result<bool, Fault> {
    let lines = &list.lines;
    let total = lines.iter().map(Vec::len).sum();
    if lines.len() == 1
        || list.is_closed
        || n == Some(total)
        || lines.iter().any(|own| own.len() == 1)
    {
        return Ok(false);
    }
    if lines[0].len() <= 3 && total > 7 && lines[0][0].integer() == Some(total - lines[0].len()) {
        refuse!(lines[0][0].at, "this line may be sizes or columns; put the columns in brackets");
    }
    let has_repeats =
        lines.iter().flatten().map(|own| own.text).collect::<HashSet<_>>().len() < total;
    let is_code =
        |rows: Vec<Word>| rows.len() < rows[0].length() && rows.len() == echelon(rows).len();
    let are_codes =
        has_repeats && lines.iter().all(|line| matrix(line, radix, 0).is_ok_and(is_code));
    match are_codes || lines.iter().all(|line| Some(line.len()) == n) {
        false if has_repeats && source.options.systematic => {
            refuse!(lines[1][0].at, "this may be a code or continue one; put each list in brackets")
        }
        is_split => Ok(is_split),
    }
}

fn read(
    numbers: Tokens,
    radix: Option<u32>,
    n: Option<usize>,
    is_systematic: bool,
) -> Result<Vec<Word>, Fault> {
    let count = numbers.len();
    rows::require_size(1, n.unwrap_or(count), numbers[0].at)?;
    let rows = matrix(numbers, radix, n.unwrap_or(0).saturating_sub(count))?;
    let length = count + if is_systematic { rows.len() } else { 0 };
    if let Some(n) = n.filter(|&n| n != length) {
        refuse!(numbers[0].at, "the length is given as {n}, but there are {length} columns");
    }
    Ok(rows)
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let options = source.options;
    let (lists, skipped) = numbers::lists(source)?;
    let labels = Labels::new(source.text, lists.iter().map(List::span));
    let stated = labels.stated(source.field);
    let radices = labels.lasting(labels::radix);
    let roles = labels.above(labels::role);
    // Numbers before the colons that count 1, 2, 3 are no lengths.
    let counts_from = |first: usize| (first..).zip(&lists).all(|(i, list)| list.tag == Some(i));
    let are_numbered = counts_from(0) || counts_from(1);
    let mut found = Vec::new();
    for (i, list) in lists.iter().enumerate() {
        let radix = if options.hex { Some(16) } else { radices[i] };
        let n = list.tag.filter(|_| !are_numbered).or(options.length).or(stated[i].n);
        let is_split = has_code_a_line(list, radix, n, source)?;
        for part in list.cut((1..list.lines.len()).filter(|_| is_split)) {
            let rows = read(&part.lines.concat(), radix, n, options.systematic);
            let mut own = source.found(part.span(), rows, Role::ParityCheck)?;
            own.name = part.name;
            if is_split || part.lines.len() > 1 && !part.is_closed && n.is_none() {
                let way = if is_split { "each line is" } else { "all lines are" };
                own.notes
                    .push((list.span().start, format!("{way} read as the columns of one code")));
            }
            if let Some(radix) = radix.filter(|&radix| radix != 10 && !options.hex) {
                own.note(format!("the numbers are read in base {radix}, as the file says"));
            }
            if roles[i] == Some(Role::Generator) {
                own.note(
                    "the file speaks of a generator matrix, but these are read as parity checks",
                );
            }
            found.push(own);
        }
    }
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}

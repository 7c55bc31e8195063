//! The columns of a parity-check matrix as integers, with the lowest bit in the first row.

use crate::algebra::code::{Word, echelon};
use crate::check::MAX_LENGTH;
use crate::read::matrix::labels::{self, Labels, Role};
use crate::read::matrix::syntax::lines::note_skipped;
use crate::read::matrix::syntax::numbers::{self, List, value};
use crate::read::matrix::syntax::rows;
use crate::read::matrix::syntax::tokens::Token;
use crate::read::matrix::{Found, Options, Problem, Source, refuse};
use num_bigint::BigUint;
use std::collections::HashSet;

pub fn recognises(source: &Source) -> bool {
    source.options.check_columns
}

fn values(numbers: &[Token], radix: Option<u32>) -> Result<Vec<BigUint>, Problem> {
    if let Some(extra) = numbers.get(MAX_LENGTH) {
        return refuse(extra.at, format!("more columns than the limit of {MAX_LENGTH}"));
    }
    let is_padded = |number: &&Token| {
        number.text.len() > 1 && number.text.starts_with('0') && number.integer().is_some()
    };
    if let Some(number) = numbers.iter().find(is_padded).filter(|_| radix.is_none()) {
        return refuse(
            number.at,
            "a leading zero leaves the base open; write 0b, 0o or 0x before each number",
        );
    }
    numbers.iter().map(|number| value(number, radix.unwrap_or(10))).collect()
}

fn height(values: &[BigUint]) -> usize {
    values.iter().map(|value| value.bits() as usize).fold(1, usize::max)
}

fn matrix(values: &[BigUint], height: usize) -> Vec<Word> {
    (0..height).map(|i| values.iter().map(|value| value.bit(i as u64)).collect()).collect()
}

/// Whether each line of `list` is a code, rather than a part of one list that wraps.
fn has_code_a_line(
    list: &List,
    radix: Option<u32>,
    n: Option<usize>,
    options: &Options,
) -> Result<bool, Problem> {
    let (lines, total) = (&list.lines, list.numbers().len());
    if lines.len() == 1
        || list.is_closed
        || n == Some(total)
        || lines.iter().any(|line| line.len() == 1)
    {
        return Ok(false);
    }
    if lines[0].len() <= 3 && total > 7 && lines[0][0].integer() == Some(total - lines[0].len()) {
        return refuse(
            list.at,
            "this line may be sizes or columns; put # before it, or all columns in brackets",
        );
    }
    let has_repeats =
        list.numbers().iter().map(|number| number.text).collect::<HashSet<_>>().len() < total;
    let is_code = |line: &Vec<Token>| {
        values(line, radix).is_ok_and(|own| {
            own.len() > height(&own) && echelon(matrix(&own, height(&own))).len() == height(&own)
        })
    };
    if lines.iter().all(|line| Some(line.len()) == n) || has_repeats && lines.iter().all(is_code) {
        return Ok(true);
    }
    if has_repeats && options.systematic {
        return refuse(
            lines[1][0].at,
            "cannot tell whether this line is a code or continues one; put each list in brackets",
        );
    }
    Ok(false)
}

fn read(
    list: &List,
    radix: Option<u32>,
    n: Option<usize>,
    options: &Options,
) -> Result<Vec<Word>, Problem> {
    let values = values(&list.numbers(), radix)?;
    let (count, least) = (values.len(), height(&values));
    match n {
        Some(n) if options.systematic && n <= MAX_LENGTH && n >= count + least => {
            Ok(matrix(&values, n - count))
        }
        Some(n) if options.systematic => refuse(
            list.at,
            format!(
                "the length {n} does not fit {count} columns of {least} bits and a unit matrix"
            ),
        ),
        Some(n) if n != count => {
            refuse(list.at, format!("the length is given as {n}, but there are {count} columns"))
        }
        _ => Ok(matrix(&values, least)),
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let options = source.options;
    let (lists, skipped) = numbers::lists(source)?;
    let labels = Labels::new(source.text, lists.iter().map(List::span));
    let (stated, radices, roles) =
        (labels.stated(), labels.lasting(labels::radix), labels.above(labels::role));
    // Numbers before the colons that count 1, 2, 3 are no lengths.
    let are_numbered =
        [0, 1].iter().any(|&first| (first..).zip(&lists).all(|(i, list)| list.tag == Some(i)));
    let (mut found, mut total) = (Vec::new(), 0);
    for (i, list) in lists.iter().enumerate() {
        let radix = if options.hex { Some(16) } else { radices[i] };
        let n = list.tag.filter(|_| !are_numbered).or(options.length).or(stated[i].n);
        let is_split = has_code_a_line(list, radix, n, options)?;
        for part in if is_split { list.by_lines() } else { vec![list.clone()] } {
            let rows = read(&part, radix, n, options);
            total += rows.as_ref().map_or(1, Vec::len);
            rows::require_few(total, part.at)?;
            let mut own = Found {
                name: part.name,
                role: Some(Role::ParityCheck),
                ..Found::of_words(part.span(), rows)
            };
            if is_split {
                own.notes.push((
                    list.at,
                    "each line is read as a code; put the columns of one code in brackets"
                        .to_owned(),
                ));
            } else if part.lines.len() > 1 && !part.is_closed && n.is_none() {
                own.note(format!("{} lines are read as the columns of one code", part.lines.len()));
            }
            if let Some(radix) = radix.filter(|&radix| radix != 10 && !options.hex) {
                own.note(format!("the numbers are read in base {radix}, as the file says"));
            }
            if roles[i] == Some(Role::Generator) {
                own.note("the file speaks of a generator matrix, but the columns are read as parity checks");
            }
            found.push(own);
        }
    }
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}

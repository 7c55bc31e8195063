//! Matrices whose rows or columns are written as numbers.

use super::lines::{skipped_note, split, unlabelled};
use super::rows::{self, Row};
use super::tokens::{self, Kind, Token};
use super::{Found, Options, Problem, refuse};
use crate::check::family::MAX_LENGTH;
use crate::code::Word;
use crate::read::text::excerpt;
use num_bigint::BigUint;

struct Number {
    at: usize,
    digits: usize,
    value: BigUint,
}

fn digits<'a>(token: &Token<'a>, radix: u32) -> Option<(&'a str, u32)> {
    let prefixed = token.text.strip_prefix("0x").or(token.text.strip_prefix("0X"));
    let (digits, radix) = prefixed.map_or((token.text, radix), |digits| (digits, 16));
    (!digits.is_empty() && digits.chars().all(|c| c.is_digit(radix))).then_some((digits, radix))
}

fn is_atom(token: &Token) -> bool {
    !token.is_separator() && !matches!(token.kind, Kind::Open | Kind::Close)
}

/// The numbers of the file, as a matrix that has no rows yet. Titles may stand above them.
fn read<'a>(
    source: &'a str,
    tokens: &[Token],
    radix: u32,
) -> Result<(Vec<Number>, Found<'a>), Problem> {
    let (mut numbers, mut skipped) = (Vec::new(), Vec::new());
    for line in split(tokens)? {
        let body = unlabelled(line);
        let is_word = |token: &Token| {
            token.text.chars().filter(|c| c.is_alphabetic() && !c.is_ascii_hexdigit()).count() > 1
        };
        let starts_as_data = body
            .iter()
            .find(|token| is_atom(token))
            .is_some_and(|token| digits(token, radix).is_some());
        if numbers.is_empty() && body.iter().any(is_word) && !starts_as_data {
            skipped.push(line[0].at);
            continue;
        }
        if body.len() < line.len() && !numbers.is_empty() {
            return refuse(
                line[0].at,
                "expected one list of numbers, found a second; put # before the other lines",
            );
        }
        for token in body.iter().filter(|token| is_atom(token)) {
            let short = digits(token, radix).filter(|(digits, _)| digits.len() <= MAX_LENGTH);
            let parsed = short.and_then(|(digits, radix)| {
                Some((digits.len(), BigUint::parse_bytes(digits.as_bytes(), radix)?))
            });
            let Some((digits, value)) =
                parsed.filter(|(_, value)| value.bits() <= MAX_LENGTH as u64)
            else {
                let (base, text) =
                    (if radix == 16 { "hexadecimal" } else { "whole" }, excerpt(token.text, 24));
                return refuse(
                    token.at,
                    format!(
                        "expected a {base} number of at most {MAX_LENGTH} bits, found `{text}`"
                    ),
                );
            };
            numbers.push(Number { at: token.at, digits, value });
            rows::require_few(numbers.len(), token.at)?;
        }
    }
    let Some(first) = numbers.first() else { return refuse(0, "found no numbers") };
    let notes = skipped_note(source, &skipped).into_iter().collect();
    let found = Found { notes, ..Found::new(first.at, None, Ok(Vec::new())) };
    Ok((numbers, found))
}

/// The number of bits that `--length` leaves for each number, beside a unit matrix of `order`.
fn width_beside(order: usize, length: usize, at: usize) -> Result<usize, Problem> {
    match length.checked_sub(order) {
        Some(width) => Ok(width),
        None => refuse(at, format!("--length {length} is too small for {order} numbers")),
    }
}

fn require_fit(numbers: &[Number], width: usize) -> Result<(), Problem> {
    match numbers.iter().find(|number| number.value.bits() > width as u64) {
        Some(number) => refuse(
            number.at,
            format!(
                "this number has {} bits, but --length leaves {width}; any padding must be on the left",
                number.value.bits()
            ),
        ),
        None => Ok(()),
    }
}

/// Each number is a row, with the highest bit first.
pub fn hexadecimal_rows<'a>(source: &'a str, options: &Options) -> Result<Found<'a>, Problem> {
    let tokens = tokens::scan(source, 0, false)?;
    let (numbers, mut found) = read(source, &tokens, 16)?;
    let data = &tokens[tokens.partition_point(|token| token.at < found.at)..];
    let lines =
        data.split(|token| token.kind == Kind::Newline).filter(|line| line.iter().any(is_atom));
    if let Some(pair) =
        data.windows(2).find(|pair| pair.iter().all(is_atom)).filter(|_| lines.count() > 1)
    {
        return refuse(
            pair[1].at,
            "cannot tell whether this number is a row or continues one; write one row a line, without spaces",
        );
    }
    let digits = numbers[0].digits;
    let width = match (options.length, numbers.iter().find(|number| number.digits != digits)) {
        (Some(length), _) => {
            width_beside(if options.systematic { numbers.len() } else { 0 }, length, found.at)?
        }
        (None, Some(other)) => {
            return refuse(other.at, "the rows differ in their number of digits; give --length");
        }
        (None, None) if 4 * digits > MAX_LENGTH => {
            return refuse(found.at, format!("the rows are longer than the limit of {MAX_LENGTH}"));
        }
        (None, None) => {
            found.notes.push((
                found.at,
                format!("each row is read as {} bits; if it has fewer, give --length", 4 * digits),
            ));
            4 * digits
        }
    };
    require_fit(&numbers, width)?;
    let row = |number: &Number| {
        Row::new(number.at, Word::from_fn(width, |i| number.value.bit((width - 1 - i) as u64)))
    };
    Ok(Found { rows: Ok(numbers.iter().map(row).collect()), ..found })
}

/// Each number is a column, with the lowest bit in the first row.
pub fn columns<'a>(source: &'a str, options: &Options) -> Result<Found<'a>, Problem> {
    let tokens = tokens::scan(source, 0, false)?;
    let (numbers, found) = read(source, &tokens, if options.hex { 16 } else { 10 })?;
    if let Some(extra) = numbers.get(MAX_LENGTH) {
        return refuse(extra.at, format!("more columns than the limit of {MAX_LENGTH}"));
    }
    let is_padded = |number: &&Number| {
        !options.hex
            && number.digits > 1
            && source[number.at..].starts_with('0')
            && !source[number.at + 1..].starts_with(['x', 'X'])
    };
    if let Some(number) = numbers.iter().find(is_padded) {
        return refuse(
            number.at,
            "a leading zero may mean octal or binary; write the columns in decimal, or give --hex",
        );
    }
    let height = match options.length.filter(|_| options.systematic) {
        Some(length) => width_beside(numbers.len(), length, found.at)?,
        None => numbers.iter().map(|number| number.value.bits() as usize).fold(1, usize::max),
    };
    require_fit(&numbers, height)?;
    let row = |i: usize| {
        Row::new(found.at, numbers.iter().map(|number| number.value.bit(i as u64)).collect())
    };
    Ok(Found { rows: Ok((0..height).map(row).collect()), ..found })
}

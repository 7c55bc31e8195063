//! MatrixMarket, as a list of coordinates or as an array.

use crate::algebra::code::Word;
use crate::check::Field;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::{self, Role};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::{elements::Elements, rows, words::Words};

pub fn recognises(source: &Source) -> bool {
    source.text.trim_start().starts_with('%')
        && pattern!(r"(?i)^\s*%%?MatrixMarket\s+[a-z]+\s+(?:coordinate|array)")
            .is_match(source.text)
}

/// Whether the values are exponents of a primitive element, with -1 for zero. QDistRnd writes GF(4)
/// so unless it says otherwise, while other programs write digits.
fn has_powers(text: &str, field: Field, is_array: bool) -> Result<bool, Fault> {
    let format = pattern!(r"(?m)^%.*\bFormat: *(\w+)").captures(text);
    // A list of coordinates has no reason to give a zero.
    let has_zero = !is_array && pattern!(r"(?m)^[ \t]*\d+[ \t]+\d+[ \t]+0[ \t]*$").is_match(text);
    let is_named = pattern!(r"(?m)^%\s*Field:").is_match(text);
    match (field, format.as_ref().map(|own| &own[1])) {
        (Field::Binary, _) => Ok(false),
        (_, Some("PowerInt")) => Ok(true),
        (Field::Ternary, _) | (_, Some("VectorInt")) => Ok(false),
        (_, None) if is_named && (has_zero || text.contains("PrimitiveP")) => Ok(true),
        (_, None) if !is_named && !has_zero => Ok(false),
        _ => refuse!(
            0,
            "the values may be exponents of w or digits; add `% Format: PowerInt` or `% Format: VectorInt`"
        ),
    }
}

fn digit(word: &str, field: Field, is_power: bool) -> Option<u8> {
    let value = word.parse::<f64>().ok().filter(|value| value.fract() == 0.0)? as i64;
    match value {
        -1 if is_power => Some(0),
        _ if is_power => Some(Elements::power(field, value.try_into().ok()?)),
        -1 if field == Field::Ternary => Some(2),
        _ => u8::try_from(value).ok().filter(|&digit| digit < field as u8),
    }
}

fn entries(text: &str, field: Field, words: &mut Words) -> Result<Vec<Word>, Fault> {
    let known = pattern!(
        r"(?i)^\s*%+MatrixMarket\s+matrix\s+(?:coordinate|(array))\s+(?:integer|unsigned-integer|real|double|(pattern))\s+(?:general|(symmetric))\b"
    );
    let Some(banner) = known.captures(text) else {
        refuse!(0, "expected a general or symmetric matrix with pattern, integer or real entries");
    };
    let [is_array, is_pattern, is_symmetric] = [1, 2, 3].map(|i| banner.get(i).is_some());
    let at = words.at();
    let height = words.next("the number of rows", |word| word.parse().ok())?;
    let width = words.next("the number of columns", |word| word.parse().ok())?;
    rows::require_size(height, width, at)?;
    if is_symmetric && height != width {
        refuse!(at, "a symmetric matrix must be square");
    }
    // An array runs down the columns, and holds only the lower half of a symmetric matrix.
    let column = |j| (if is_symmetric { j } else { 0 }..height).map(move |i| (i, j));
    let mut places = (0..if is_array { width } else { 0 }).flat_map(column);
    let count = if is_array {
        places.clone().count()
    } else {
        words.number("a count", 0..=height * width)?
    };
    let has_values = is_array || !is_pattern;
    let is_power = has_values && has_powers(text, field, is_array)?;
    let wanted = format!("an entry of the field {field}");
    let mut rows = vec![vec![0; width]; height];
    let mut seen = vec![Word::zero(width); height];
    for _ in 0..count {
        let at = words.at();
        let (i, j) = match places.next() {
            Some(place) => place,
            None => {
                (words.number("a row", 1..=height)? - 1, words.number("a column", 1..=width)? - 1)
            }
        };
        let read = |word: &str| digit(word, field, is_power);
        let is_foreign =
            |fault: Fault| Fault { is_foreign: !fault.cause.contains("the end"), ..fault };
        let digit = if has_values { words.next(&wanted, read).map_err(is_foreign)? } else { 1 };
        for (i, j) in [(i, j)].into_iter().chain((is_symmetric && i != j).then_some((j, i))) {
            if seen[i].get(j) {
                refuse!(at, "this entry is given twice; programs differ on whether the two add up");
            }
            seen[i].flip(j);
            rows[i][j] = digit;
        }
    }
    words
        .require_end()
        .map(|()| rows.into_iter().map(|row| Word::from_digits(field, row)).collect())
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let mut words = Words::new(source);
    let at = words.at();
    let mut found =
        Found::of_words(at..source.text.len(), entries(source.text, source.field, &mut words));
    match labels::role(&source.text[..at]).filter(|_| !source.options.parity_check) {
        Some(Role::ParityCheck) => {
            found.role = Some(Role::ParityCheck);
            found.note("read as a parity-check matrix, as the comment says");
        }
        Some(Role::Generator) => {}
        // The format is as common for the one as for the other.
        _ => found.called = Some(Role::ParityCheck),
    }
    Ok(vec![found])
}

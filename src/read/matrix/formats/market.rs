//! MatrixMarket, as a list of coordinates or as an array.

use crate::algebra::code::Word;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::{self, Role};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::{rows, words::Words};

pub fn recognises(source: &Source) -> bool {
    source.text.trim_start().starts_with('%')
        && pattern!(r"(?i)^\s*%%?MatrixMarket\s+[a-z]+\s+(?:coordinate|array)")
            .is_match(source.text)
}

fn entries(text: &str, words: &mut Words) -> Result<Vec<Word>, Fault> {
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
    let mut rows = vec![Word::zero(width); height];
    let mut seen = rows.clone();
    let bit = |word: &str| word.parse::<f64>().ok().filter(|value| [0.0, 1.0].contains(value));
    for _ in 0..count {
        let at = words.at();
        let (i, j) = match places.next() {
            Some(place) => place,
            None => {
                (words.number("a row", 1..=height)? - 1, words.number("a column", 1..=width)? - 1)
            }
        };
        let is_one =
            is_pattern && !is_array || words.next("an entry of the field GF(2)", bit)? == 1.0;
        for (i, j) in [(i, j)].into_iter().chain((is_symmetric && i != j).then_some((j, i))) {
            if seen[i].get(j) {
                refuse!(at, "this entry is given twice; programs differ on whether the two add up");
            }
            seen[i].flip(j);
            if is_one {
                rows[i].flip(j);
            }
        }
    }
    words.require_end().map(|()| rows)
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let mut words = Words::new(source);
    let at = words.at();
    let mut found = Found::of_words(at..source.text.len(), entries(source.text, &mut words));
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

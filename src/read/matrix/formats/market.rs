//! MatrixMarket, as a list of coordinates or as an array.

use crate::algebra::code::Word;
use crate::read::matrix::labels::{self, Role};
use crate::read::matrix::syntax::rows;
use crate::read::matrix::syntax::words::Words;
use crate::read::matrix::{Found, Problem, Source, refuse};

pub fn recognises(source: &Source) -> bool {
    source.text.trim_start().starts_with('%')
        && pattern!(r"(?i)^\s*%%?MatrixMarket\s+[a-z]+\s+(?:coordinate|array)")
            .is_match(source.text)
}

struct Banner {
    is_array: bool,
    is_pattern: bool,
    is_symmetric: bool,
}

fn banner(text: &str) -> Result<Banner, Problem> {
    let known = pattern!(
        r"(?i)^\s*%+MatrixMarket\s+matrix\s+(?:coordinate|(array))\s+(?:integer|unsigned-integer|real|double|(pattern))\s+(?:general|(symmetric))\b"
    );
    let Some(groups) = known.captures(text) else {
        return refuse(
            0,
            "expected a general or symmetric matrix with pattern, integer or real entries",
        );
    };
    let [is_array, is_pattern, is_symmetric] = [1, 2, 3].map(|i| groups.get(i).is_some());
    Ok(Banner { is_array, is_pattern, is_symmetric })
}

fn entries(banner: &Banner, words: &mut Words) -> Result<Vec<Word>, Problem> {
    let at = words.at();
    let (height, width) = (
        words.number("the number of rows", 0..=usize::MAX)?,
        words.number("the number of columns", 0..=usize::MAX)?,
    );
    rows::require_size(height, width, at)?;
    if banner.is_symmetric && height != width {
        return refuse(at, "a symmetric matrix must be square");
    }
    // An array runs down the columns, and holds only the lower half of a symmetric matrix.
    let mut places = (0..width)
        .flat_map(|j| (if banner.is_symmetric { j } else { 0 }..height).map(move |i| (i, j)));
    let count = match banner.is_array {
        true => places.clone().count(),
        false => words.number("the number of entries", 0..=height * width)?,
    };
    let (mut rows, mut seen) = (vec![Word::zero(width); height], vec![Word::zero(width); height]);
    for _ in 0..count {
        let at = words.at();
        let (i, j) = match places.next().filter(|_| banner.is_array) {
            Some(place) => place,
            None => {
                (words.number("a row", 1..=height)? - 1, words.number("a column", 1..=width)? - 1)
            }
        };
        let bit = banner.is_pattern && !banner.is_array || words.bit()?;
        for (i, j) in [(i, j)].into_iter().chain((banner.is_symmetric && i != j).then_some((j, i)))
        {
            if seen[i].get(j) {
                return refuse(
                    at,
                    "this entry is given twice; programs differ on whether the two add up",
                );
            }
            seen[i].flip(j);
            if bit {
                rows[i].flip(j);
            }
        }
    }
    words.require_end()?;
    Ok(rows)
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let mut words = Words::new(source);
    let at = words.at();
    let rows = banner(source.text).and_then(|banner| entries(&banner, &mut words));
    let mut found = Found::of_words(at..source.text.len(), rows);
    match labels::role(&source.text[..at]) {
        _ if source.options.parity_check => {}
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

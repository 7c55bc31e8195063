//! Carries out the lemmas by which codes give codes of other parameters: 5, 6 and 11 of
//! `docs/specification/lemmas.md`, E4 to E7 of `every-length.md` there, and F4 and F8 of `fields.md`.

use super::{Code, Word};
use crate::check::{Family, Field};
use std::iter::{repeat, repeat_n};

/// The code of the unit matrix.
pub fn unit(field: Field, k: usize) -> Code {
    Code::over(field, k, (0..k).map(|i| Word::from_digits(field, (0..k).map(|j| u8::from(i == j)))))
}

/// The member of `wanted` that `code`, of distance at least `d`, gives by the rule `bounds`.
pub fn member(mut code: Code, d: usize, wanted: &Family) -> Code {
    if !wanted.is_binary() {
        return member_by_hull(code, d, wanted);
    } else if wanted.is_even() && wanted.is_plain() && !wanted.restricts_hull() {
        let [n, k, even] = wanted.parameters();
        return member(code, d, &Family::linear(n - 1, k, even + even % 2 - 1)).extended();
    }
    if d < wanted.d() {
        code = code.extended();
    }
    while code.k() > wanted.k() {
        let on_hull = (!wanted.is_plain()).then(|| code.hull_pivot()).flatten();
        code = code.shortened(on_hull.or(code.rows()[0].pivot()).unwrap_or(0));
        // A copy of a coordinate on which the hull's one word is 1 makes the code LCD again.
        let place = wanted.is_lcd().then(|| code.hull_pivot()).flatten();
        if let Some(place) = place {
            code = code.repeated(place);
        }
    }
    while code.n() > wanted.n() {
        code = code.punctured(code.n() - 1);
    }
    code.padded(wanted.n() - code.n())
}

/// Lemma F4, for the larger fields.
fn member_by_hull(mut code: Code, d: usize, wanted: &Family) -> Code {
    let is_free = wanted.min_hull() == 0 && wanted.max_hull() == wanted.k();
    let mut spare = d.saturating_sub(wanted.d());
    let place =
        |code: &Code| code.hull_pivot().or(code.rows().first().and_then(Word::pivot)).unwrap_or(0);
    // Each of these steps takes a dimension off a hull that has one.
    while is_free || code.hull_dimension() > wanted.min_hull() {
        code = if code.k() > wanted.k() {
            code.shortened(place(&code))
        } else if spare > 0 && (code.n() > wanted.n() || code.hull_dimension() > wanted.max_hull())
        {
            spare -= 1;
            code.punctured(place(&code))
        } else if code.hull_dimension() > wanted.max_hull() {
            code.repeated(place(&code))
        } else {
            break;
        };
    }
    while let Some(line) = (code.k() > wanted.k()).then(|| anisotropic(&code)).flatten() {
        code = code.kernel(|row| row.product(&line));
    }
    code.padded(wanted.n().saturating_sub(code.n()))
}

/// A word that is not orthogonal to itself. Unless the code is its own hull, a row or a sum of two is.
fn anisotropic(code: &Code) -> Option<Word> {
    let sum = |a: &Word, scalar: u8, b: &Word| {
        let mut sum = a.clone();
        sum.add(scalar, b);
        sum
    };
    let pairs = code.rows().iter().flat_map(|a| code.rows().iter().map(move |b| (a, b)));
    let mut sums =
        pairs.flat_map(|(a, b)| (0..code.field() as u8).map(move |scalar| sum(a, scalar, b)));
    sums.find(|word| word.product(word) != 0)
}

/// Its columns are the numbers whose leading digit in base q is 1.
pub fn simplex(field: Field, k: usize) -> Code {
    let columns = Vec::from_iter((0..k).flat_map(|top| field.vectors(top)..2 * field.vectors(top)));
    let digit = |column: usize, i: usize| (column / field.vectors(i) % field.order()) as u8;
    let row = |i: usize| Word::from_digits(field, columns.iter().map(|&column| digit(column, i)));
    Code::over(field, columns.len(), (0..k).map(row))
}

/// The columns of `code`, and `copies` times those of `other`, which has the same dimension.
pub fn appended(code: &Code, other: &Code, copies: usize) -> Code {
    let row = |(own, more): (&Word, &Word)| {
        Word::from_digits(code.field(), own.digits().chain((0..copies).flat_map(|_| more.digits())))
    };
    Code::over(
        code.field(),
        code.n() + copies * other.n(),
        code.rows().iter().zip(other.rows()).map(row),
    )
}

/// The direct sum of `code` and `copies` times `other`.
pub fn summed(code: &Code, other: &Code, copies: usize) -> Code {
    let n = code.n() + copies * other.n();
    let blocks = (0..copies).map(|copy| (code.n() + copy * other.n(), other));
    let rows = [(0, code)].into_iter().chain(blocks).flat_map(|(start, block)| {
        block.rows().iter().map(move |row| {
            let digits = repeat_n(0, start).chain(row.digits()).chain(repeat(0));
            Word::from_digits(code.field(), digits.take(n))
        })
    });
    Code::over(code.field(), n, rows)
}

/// The code whose parity-check matrix has p `times` more copies of its first column.
pub fn lengthened(code: &Code, times: usize) -> Code {
    let copies = repeat_n(0, code.field().characteristic() * times);
    code.dual().rearranged(&Vec::from_iter((0..code.n()).chain(copies))).dual()
}

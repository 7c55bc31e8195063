//! Concatenated codes: each symbol of a Reed-Solomon code becomes a word of a short binary code.

use super::records::{Records, even_family};
use super::{Find, LONGEST_TABLE};
use crate::algebra::code::{Code, Word};
use crate::algebra::field::FiniteField;
use crate::algebra::random::Random;

/// The scalings of the symbols that are tried, since they give different hulls.
const SCALINGS: usize = 12;

/// The polynomials of degree below `k` at `n` points, of which one after all elements of the field is infinity.
fn concatenated(
    field: &FiniteField,
    [n, k]: [usize; 2],
    inner: &Code,
    random: &mut Random,
) -> Code {
    let mut terms = Vec::from_iter((0..n).map(|_| 1 + random.below(field.order() - 1)));
    let mut rows = Vec::new();
    for power in 0..k {
        for bit in 0..field.degree() {
            let block = |(point, &term): (usize, &usize)| {
                let is_zero = point == field.order() && power + 1 < k;
                let symbol = if is_zero { 0 } else { field.multiply(term, 1 << bit) };
                let chosen = inner.rows().iter().enumerate().filter(|(i, _)| symbol >> i & 1 == 1);
                Vec::from_iter(Word::sum(inner.n(), chosen.map(|own| own.1)).bits())
            };
            rows.push(terms.iter().enumerate().flat_map(block).collect());
        }
        for (point, term) in terms.iter_mut().enumerate().take(field.order()) {
            *term = field.multiply(*term, point);
        }
    }
    Code::span(n * inner.n(), rows)
}

/// Those within the table that beat a record. `inner` gives the shortest known even code of a dimension and a distance.
pub fn best(
    records: &Records,
    inner: &dyn Fn(usize, usize) -> Option<Code>,
    most_work: u128,
) -> Vec<Find> {
    let mut random = Random::new(0);
    let mut finds = Vec::new();
    for (degree, distance) in
        (2..=6).flat_map(|degree| (2..=16).step_by(2).map(move |d| (degree, d)))
    {
        let (Some(field), Some(inner)) =
            (FiniteField::binary(1 << degree), inner(degree, distance))
        else {
            continue;
        };
        let symbols = 2..=(field.order() + 1).min((LONGEST_TABLE + 1) / inner.n());
        for outer in symbols.flat_map(|n| (1..n).map(move |k| [n, k])) {
            let [n, k, d] =
                [outer[0] * inner.n(), outer[1] * degree, (outer[0] - outer[1] + 1) * distance];
            let draws = if d >= records.needed(n, k, k % 2) { SCALINGS } else { 0 };
            let codes = (0..draws).map(|_| concatenated(field, outer, &inner, &mut random));
            let best = codes.map(|code| (code.hull_dimension(), code)).min();
            if let Some((hull, code)) = best.filter(|own| d >= records.needed(n, k, own.0)) {
                let how = "a concatenated Reed-Solomon code";
                finds.extend(Find::listed(&code, even_family([n, k, d], hull), how, most_work));
            }
        }
    }
    finds
}

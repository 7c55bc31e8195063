//! Carries out Lemmas E14 and E16 of `docs/specification/every-length.md`: the steps from a binary code with a
//! hull to an LCD code, and back. They are taken many at a time, since a hull is costly to find.

use super::elimination::{eliminate, free_columns};
use super::{Code, Word};
use crate::check::rules::derive::Derivation;

#[derive(Clone, Copy)]
enum Deletion {
    Shorten,
    Puncture,
}

impl Deletion {
    fn at(self, code: &Code, places: &[usize]) -> Code {
        let kept = free_columns(code.n(), places);
        if let Deletion::Puncture = self {
            return code.rearranged(&kept);
        }
        let choose =
            |row: &Word| places.iter().copied().find(|&place| row.get(place)).or(row.pivot());
        let basis = eliminate(&mut code.rows().iter().cloned(), &choose);
        let zero_there = basis.iter().filter(|(pivot, _)| !places.contains(pivot));
        Code::span(kept.len(), zero_there.map(|(_, row)| row.at(&kept)))
    }

    /// Takes `count` steps, which leave as small a hull as the lemma promises.
    fn repeat(self, mut code: Code, mut count: usize) -> Code {
        while count > 0 {
            let mut places = code.hull().pivots();
            if places.is_empty() && count == 1 {
                let results = (0..code.n()).map(|place| self.at(&code, &[place]));
                let k = code.k() - usize::from(matches!(self, Deletion::Shorten));
                let mut results = results.filter(|result| result.k() == k).take(self.tries(&code));
                let first = results.next().unwrap_or_else(|| code.clone());
                let lcd = [first.clone()].into_iter().chain(results).find(Code::is_lcd);
                return lcd.unwrap_or(first);
            } else if places.is_empty() {
                // The later steps can remove all the hull that these may add.
                places = code.pivots();
                places.truncate(count / 2);
            }
            places.truncate(count);
            count -= places.len().max(1);
            code = self.at(&code, &places);
        }
        code
    }

    /// An even LCD code shortens to no LCD code, and one with an even dual punctures to none.
    fn tries(self, code: &Code) -> usize {
        let is_hopeless = match self {
            Deletion::Shorten => code.is_even(),
            Deletion::Puncture => code.contains(&Word::from_fn(code.n(), |_| true)),
        };
        if is_hopeless { 1 } else { code.n() }
    }
}

/// The LCD code that the steps make of `code`. `None` if the lemma does not apply to it.
pub fn derived(code: Code, Derivation { shorten, puncture, append }: Derivation) -> Option<Code> {
    let k = code.k().checked_sub(shorten)?;
    let mut order = [(Deletion::Shorten, shorten), (Deletion::Puncture, puncture)];
    if k.is_multiple_of(2) {
        order.reverse();
    }
    let code = order.into_iter().fold(code, |code, (kind, count)| kind.repeat(code, count));
    let on_hull = code.hull().pivots();
    let zeros = append.checked_sub(on_hull.len())?;
    let code = code.rearranged(&Vec::from_iter((0..code.n()).chain(on_hull))).padded(zeros);
    (code.k() == k).then_some(code)
}

/// Odd, mutually orthogonal words that span the same LCD code as the `rows`, which is not even.
fn orthonormal(mut rows: Vec<Word>) -> Option<Vec<Word>> {
    let mut done: Vec<Word> = Vec::new();
    while !rows.is_empty() {
        let Some(odd) = rows.iter().position(|row| row.dot(row)) else {
            // What is left is even, and takes back the last word, in a sum that leaves an odd word over.
            let last = done.pop()?;
            let mut sum = last.clone();
            sum ^= &rows[0];
            rows.splice(0..1, [sum, last]);
            continue;
        };
        let word = rows.swap_remove(odd);
        rows.iter_mut().filter(|row| row.dot(&word)).for_each(|row| *row ^= &word);
        done.push(word);
    }
    Some(done)
}

/// The LCD `code` with `hull + 1` more columns, and a hull of that dimension.
pub fn with_hull(code: &Code, hull: usize) -> Option<Code> {
    let odd = if code.is_even() { code.repeated(*code.pivots().first()?) } else { code.padded(1) };
    let basis = orthonormal(odd.rows().to_vec())?;
    let longer = |(i, row): (usize, &Word)| row.bits().chain((0..hull).map(|j| i == j)).collect();
    Some(Code::span(odd.n() + hull, basis.iter().enumerate().map(longer)))
}

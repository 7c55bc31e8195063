//! Reads a matrix over R_k whose entries are written like `1+u1u2`, `u_1*u_2` or, for u_1, `u`.

use crate::algebra::ring::{Element, Ring};
use crate::read::fault::Fault;
use crate::read::lists::{self, ListEntry};
use crate::read::text::{Text, excerpt};

/// The rows: at least one, and all of the same length.
pub fn matrix(text: &Text, ring: Ring) -> Result<Vec<Vec<Element>>, Fault> {
    let mut rows = lists::split(text, "row")?;
    lists::spell_out(&mut rows, |c| matches!(c, '0' | '1'));
    let n = rows[0].len();
    let example = ["1", "1+u1", "1+u1u2"][ring.k().min(2)];
    let wanted = format!("an element of {ring} such as {example}");
    let entry = |ListEntry { offset, text }: &ListEntry| match element(text, ring) {
        Some(element) => Ok(element),
        None => refuse!(*offset, "expected {wanted}, found \"{}\"", excerpt(text, 30)),
    };
    let row = |row: &Vec<ListEntry>| match row.len() {
        found if found == n => row.iter().map(entry).collect(),
        found => refuse!(row[0].offset, "expected {n} entries as in the first row, found {found}"),
    };
    rows.iter().map(row).collect()
}

fn element(text: &str, ring: Ring) -> Option<Element> {
    let term = |term: &str| {
        term.split('*').try_fold(Element::ONE, |all, part| Some(all * product(part, ring)?))
    };
    text.split('+').try_fold(Element::ZERO, |sum, part| Some(sum + term(part)?))
}

fn product(text: &str, ring: Ring) -> Option<Element> {
    let variable = |index: &str| {
        let i = if index.is_empty() { 1 } else { index.trim_start_matches('_').parse().ok()? };
        (1..=ring.k()).contains(&i).then(|| Element::variable(i))
    };
    match text {
        "0" => Some(Element::ZERO),
        "1" => Some(Element::ONE),
        _ => text
            .strip_prefix('u')?
            .split('u')
            .try_fold(Element::ONE, |all, index| Some(all * variable(index)?)),
    }
}

//! Reads a design as a list of blocks. Points may have any names.

use super::fault::Fault;
use super::lists::{self, ListEntry};
use super::text::{Text, excerpt};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use std::collections::BTreeMap;

/// The name of each point and its row of the incidence matrix, in numerical or else alphabetical
/// order.
pub fn points(text: &Text) -> Result<(Vec<String>, Vec<Word>), Fault> {
    let mut blocks = lists::split(text, "block")?;
    lists::spell_out(&mut blocks, char::is_alphanumeric);
    let mut points = BTreeMap::new();
    for (j, block) in blocks.iter().enumerate() {
        for ListEntry { offset, text: name } in block {
            let place = (name.parse().unwrap_or(i64::MAX), name);
            let row = points.entry(place).or_insert_with(|| Word::zero(blocks.len()));
            if row.get(j) {
                let is_bit = name == "0" || name == "1";
                let fix = if is_bit { "; for an incidence matrix, give --incidence" } else { "" };
                refuse!(*offset, "point {} is twice in this block{fix}", excerpt(name, 30));
            }
            row.flip(j);
            if points.len() > MAX_LENGTH {
                refuse!(*offset, "the limit is {MAX_LENGTH} points");
            }
        }
    }
    Ok(points.into_iter().map(|((_, name), row)| (excerpt(name, 30), row)).unzip())
}

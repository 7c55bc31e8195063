//! Reads a design as a list of blocks. Points may have any names.

use super::lists;
use super::text::{Text, excerpt};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use crate::failure::Failure;
use std::collections::BTreeMap;

/// The name of each point and its row of the incidence matrix, in numerical or else alphabetical
/// order.
pub fn points(text: &Text) -> Result<(Vec<String>, Vec<Word>), Failure> {
    let mut blocks = lists::split(text, "block")?;
    lists::spell_out(&mut blocks, char::is_alphanumeric);
    let mut points = BTreeMap::new();
    for (j, block) in blocks.iter().enumerate() {
        for entry in block {
            let name = entry.text.as_str();
            let place = (name.parse().unwrap_or(i64::MAX), name);
            let row = points.entry(place).or_insert_with(|| Word::zero(blocks.len()));
            if row.get(j) {
                let name = excerpt(name, 30);
                let advice = if matches!(&name[..], "0" | "1") {
                    "; for an incidence matrix, give --incidence"
                } else {
                    ""
                };
                return Err(text.error_at(
                    entry.offset,
                    format_args!("point {name} is twice in this block{advice}"),
                ));
            }
            row.flip(j);
            if points.len() > MAX_LENGTH {
                return Err(
                    text.error_at(entry.offset, format_args!("the limit is {MAX_LENGTH} points"))
                );
            }
        }
    }
    Ok(points.into_iter().map(|((_, name), row)| (excerpt(name, 30), row)).unzip())
}

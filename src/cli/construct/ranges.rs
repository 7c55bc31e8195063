//! Lists of rows or coordinates, such as `1-4,7`.

use std::ops::RangeInclusive;

pub fn parse_range(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.trim().parse(), last.trim().parse()) {
        (Ok(first), Ok(last)) if 1 <= first && first <= last => Ok(first..=last),
        _ => Err("expected a number from 1, or a range such as 3-7".to_owned()),
    }
}

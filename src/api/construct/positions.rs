//! Rows and coordinates as a user numbers them, from 1.

use crate::failure::Failure;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

/// The numbers of `ranges` counted from 0, in increasing order. There are `count` of `what`.
pub fn indices(
    ranges: &[RangeInclusive<usize>],
    count: usize,
    what: &str,
) -> Result<Vec<usize>, Failure> {
    let mut indices = BTreeSet::new();
    for number in ranges.iter().cloned().flatten() {
        if !(1..=count).contains(&number) {
            let cause = format!("there is no {what} {number}; the last is {count}");
            return Err(Failure::Input(cause));
        }
        if !indices.insert(number - 1) {
            return Err(Failure::Input(format!("{what} {number} is given twice")));
        }
    }
    Ok(indices.into_iter().collect())
}

/// Indices from 0 as the user would write them, such as `1-4,7`.
pub fn numbers(indices: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{}-{}", first + 1, last + 1),
        _ => run.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>().join(","),
    };
    indices.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(",")
}

//! The least length of a code.

use super::source::Source;
use crate::check::{Family, MAX_STATED_LENGTH};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::shortest::{self, Shortest};
use crate::prove::task::{Method, Run};

/// Far enough below the greatest length that only the conditions can rule out every code.
pub const LARGEST_PARAMETER: usize = 1_000_000;

/// For the dimension, the distance and the conditions of `family`, whose length is the greatest there is.
pub fn shortest(family: &Family, source: Source, budget: &Budget) -> Result<Shortest, Failure> {
    let [_, k, d] = family.parameters();
    if [k, d].iter().any(|value| !(1..=LARGEST_PARAMETER).contains(value)) {
        let cause = format!("expected k and d from 1 to {LARGEST_PARAMETER}, found {k} and {d}");
        return Err(Failure::Input(cause));
    }
    family.validate_up_to(MAX_STATED_LENGTH).map_err(Failure::input)?;
    if family.is_excluded_by(&[]) {
        let cause = "no code of this dimension has these conditions on its hull and its weights";
        return Err(Failure::input(cause));
    }
    let checkpoints = Checkpoints::none();
    let run = Run::new(Method::Auto, &checkpoints, budget);
    let facts = source.open(budget)?;
    let _working = budget.working("looking for the shortest code");
    Ok(shortest::shortest(&run, &facts, family)?)
}

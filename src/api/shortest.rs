//! The least length of a code.

use super::source::Source;
use crate::check::{Family, MAX_STATED_LENGTH};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::shortest::{self, Shortest};
use crate::prove::task::{Method, Run};

/// For the dimension, the distance and the conditions of `family`, whose length is the greatest there is.
pub fn shortest(family: &Family, source: Source, budget: &Budget) -> Result<Shortest, Failure> {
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

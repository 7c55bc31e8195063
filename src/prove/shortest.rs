//! The least length of a code with a given dimension, distance and conditions.

use super::decide::{Decision, decide_briefly};
use super::task::Run;
use super::{Facts, closed};
use crate::algebra::code::Code;
use crate::check::{Error, Family, MAX_LENGTH, MAX_STATED_LENGTH, Table};
use crate::store::files::has_files;
use crate::store::known::last_holding;
use std::collections::BTreeSet;
use std::path::PathBuf;

/// The checker has accepted both ends.
#[derive(Clone, Debug)]
pub struct Shortest {
    /// No shorter code exists.
    pub lower: usize,
    /// The length of a code, if one was found.
    pub upper: Option<usize>,
    /// That code, unless it is too long for a matrix.
    pub generator: Option<Code>,
    /// The heavy lemmas that the ends rest on and that were not replayed.
    pub on_file: BTreeSet<PathBuf>,
}

fn of_length(family: &Family, n: usize) -> Family {
    Family::linear(n, family.k(), family.d())
        .over(family.field())
        .with_conditions(family.conditions())
}

/// The least length from `least` on that `suffices`, where every greater one does too.
fn least_length(least: usize, suffices: impl Fn(usize) -> bool) -> Option<usize> {
    let doubled = |&n: &usize| (n < MAX_STATED_LENGTH).then(|| (2 * n).min(MAX_STATED_LENGTH));
    let enough = std::iter::successors(Some(least), doubled).find(|&n| suffices(n))?;
    Some(last_holding(least - 1, enough - 1, |n| !suffices(n)) + 1)
}

/// The length of `family` does not count.
pub fn shortest(run: &Run, facts: &Facts, family: &Family) -> Result<Shortest, Error> {
    let [_, k, d] = family.parameters();
    let own = Table::of(family);
    let wider = if family.is_lcd() { Table::lcd } else { Table::lin };
    let table = own.unwrap_or(wider(family.field()));
    let answer = |n: usize| closed::answer(facts.known_at(table.at(n, k)), table.at(n, k));
    // A zero column keeps a code in its table, so a refutation holds for every shorter length too.
    let lower = least_length(k, |n| answer(n).upper >= d).unwrap_or(MAX_STATED_LENGTH);
    let mut found = Shortest { lower, upper: None, generator: None, on_file: BTreeSet::new() };
    if lower > k {
        let cell = facts.cell(table.at(lower - 1, k))?;
        found.lower = if cell.upper < d { lower } else { k };
        found.on_file.extend(cell.on_file);
    }
    if let Some(n) = own.and_then(|_| least_length(lower, |n| answer(n).lower >= d)) {
        let cell = facts.cell(table.at(n, k))?;
        found.upper = (cell.lower >= d).then_some(n);
        found.generator = cell.generator()?.filter(|_| cell.lower >= d).map(|(code, _)| code);
        found.on_file.extend(cell.on_file);
    }
    if !own.is_some_and(has_files) {
        narrow(run, facts, family, &mut found)?;
    }
    Ok(found)
}

/// Decides lengths from the lower end on, in steps that grow with the gap, and then fills the last step in.
fn narrow(run: &Run, facts: &Facts, family: &Family, found: &mut Shortest) -> Result<(), Error> {
    let mut open = found.lower;
    let mut has_member = false;
    while open < found.upper.unwrap_or(usize::MAX).min(MAX_LENGTH + 1) && !run.deadline.has_passed()
    {
        let n = match found.upper {
            Some(upper) if has_member => open + (upper - open) / 2,
            upper => (open + (open - found.lower) / 2)
                .min(upper.unwrap_or(usize::MAX) - 1)
                .min(MAX_LENGTH),
        };
        let wanted = of_length(family, n);
        match decide_briefly(run, &mut facts.known_about(&wanted).clone(), wanted) {
            Some(Decision::Member(proof, code)) => {
                found.on_file.extend(facts.confirm(&proof)?);
                (found.upper, found.generator, has_member) = (Some(n), Some(code), true);
                continue;
            }
            // A zero column is a word of the dual, so with a dual distance each length stands alone.
            Some(Decision::Empty(proof)) if n == found.lower || family.dual_distance() <= 1 => {
                found.on_file.extend(facts.confirm(&proof)?);
                found.lower = n + 1;
            }
            _ => {}
        }
        open = n + 1;
    }
    Ok(())
}

//! Many cells at once: up to a length, or one dimension at every length.

use super::words::{report, table_named};
use super::worker::{Timeout, run};
use super::{Cell, Field, Limits};
use crate::api::{self, Failure, Source};
use crate::check;
use crate::library::Error;
use crate::prove;
use std::sync::Arc;

/// What [`table`] gives.
#[derive(Clone, Debug)]
pub struct Table {
    table: check::Table,
    cells: Arc<[prove::Cell]>,
}

impl Table {
    /// The cells by length, and then by index. One that has no code is left out, except in `lck`.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.cells.iter().cloned().map(Cell::new)
    }

    /// What `lcdcert table` prints in the format `text`, `csv`, `json`, `markdown`, `latex` or `html`.
    ///
    /// # Errors
    ///
    /// If there is no such format, or a limit ends the call.
    pub fn report(&self, format: &str, limits: &Limits) -> Result<String, Error> {
        let Table { table, cells } = self.clone();
        report(format, limits, move |format, out| {
            crate::report::table::write(table, &cells, format, out)
        })
    }
}

/// The cells of a table up to length `max_n`, or as far as they have had a full attempt.
///
/// ```
/// use lcdcert::{Field, Limits};
///
/// let table = lcdcert::table("lcd", Some(3), Field::Binary, &Limits::default())?;
/// let values = Vec::from_iter(table.cells().map(|cell| cell.interval().0));
/// assert_eq!(values, [1, 1, 1, 3, 2, 1]);
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// As [`show`](crate::show), and if the certificates do not reach that length.
pub fn table(
    table: &str,
    max_n: Option<usize>,
    field: Field,
    limits: &Limits,
) -> Result<Table, Error> {
    let table = table_named(table, field)?;
    run(limits, Timeout::FailsCall, move |budget| {
        if max_n == Some(0) {
            return Err(Failure::input("expected a greatest length from 1 up, found 0"));
        }
        Ok(Table { table, cells: api::table(table, max_n, Source::default(), budget)?.into() })
    })
}

/// What [`formula`] gives.
#[derive(Clone, Debug)]
pub struct Formula(Arc<prove::Formula>);

impl Formula {
    /// The least and greatest possible value at length `n`. `None` if that is below the dimension.
    pub fn interval(&self, n: u64) -> Option<(u64, u64)> {
        let (lower, upper) = (n >= self.0.k as u64).then(|| self.0.interval(n.into()))?;
        Some((lower.try_into().ok()?, upper.try_into().ok()?))
    }

    /// What `lcdcert formula` prints, in one of the formats of [`Table::report`].
    ///
    /// # Errors
    ///
    /// If there is no such format, or a limit ends the call.
    pub fn report(&self, format: &str, limits: &Limits) -> Result<String, Error> {
        let formula = self.0.clone();
        report(format, limits, move |format, out| {
            Ok(crate::report::formula::write(&formula, format, out)?)
        })
    }
}

/// The values of dimension `k` at every length. Only the table `lcd` has formulas.
///
/// ```
/// let formula = lcdcert::formula("lcd", 2, lcdcert::Field::Binary, &Default::default())?;
/// assert_eq!(formula.interval(6_000_000_003), Some((4_000_000_002, 4_000_000_002)));
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// As [`show`](crate::show), and if the certificates have no formula for this dimension.
pub fn formula(table: &str, k: usize, field: Field, limits: &Limits) -> Result<Formula, Error> {
    let table = table_named(table, field)?;
    run(limits, Timeout::FailsCall, move |budget| {
        Ok(Formula(api::formula(table, k, Source::default(), budget)?.into()))
    })
}

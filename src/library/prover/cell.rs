//! One cell of a table.

use super::words::{names, one_file, table_named};
use super::worker::{Timeout, run};
use super::{Code, Field, Limits};
use crate::api::{self, Budget, Source};
use crate::check::{Place, Table};
use crate::library::Error;
use crate::prove::{self as prover, Facts};
use crate::report::explain::brief;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex, OnceLock};

/// What [`show`] has given, so that a loop over codes has its cell checked once.
static SHOWN: Mutex<BTreeMap<Place, Cell>> = Mutex::new(BTreeMap::new());
const MOST_SHOWN: usize = 4096;

/// Bounds on one value of a table, which the checker has accepted. It prints as `LCD[20,8] = 6`.
#[derive(Clone, Debug)]
pub struct Cell {
    checked: Arc<prover::Cell>,
    code: Arc<OnceLock<Option<Code>>>,
}

impl Cell {
    pub(super) fn new(checked: prover::Cell) -> Cell {
        Cell { checked: Arc::new(checked), code: Arc::default() }
    }

    /// The length n.
    pub fn length(&self) -> usize {
        self.checked.place.n
    }

    /// The dimension k, or in the table `lck` the distance d.
    pub fn index(&self) -> usize {
        self.checked.place.index
    }

    /// The least and greatest possible value. A cell that has no code has the value 0.
    pub fn interval(&self) -> (usize, usize) {
        (self.checked.lower, self.checked.upper)
    }

    /// Why no code is better than the upper bound, in a sentence or two.
    pub fn why(&self) -> String {
        brief(&self.checked.above(), self.checked.refutation.as_deref())
    }

    /// The heavy lemmas that the bounds rest on and that were not replayed: the checker accepted
    /// them when they were written, and their digests match. The certificate has them in full.
    pub fn on_file(&self) -> Vec<String> {
        names(&self.checked.on_file)
    }

    /// A code that reaches the lower bound. `None` if that is 0, or the length is above 1024.
    ///
    /// # Errors
    ///
    /// If a limit ends the call, or the checker rejects the code.
    pub fn code(&self, limits: &Limits) -> Result<Option<Code>, Error> {
        if let Some(known) = self.code.get() {
            return Ok(known.clone());
        }
        let cell = self.checked.clone();
        let code = run(limits, Timeout::FailsCall, move |budget| {
            Ok(Facts::built_in(budget).whole(&cell)?.generator()?.map(|(code, _)| Code(code)))
        })?;
        Ok(self.code.get_or_init(|| code).clone())
    }

    /// A certificate of both bounds that needs no other file.
    ///
    /// # Errors
    ///
    /// If a limit ends the call, or the proof is too long for one file.
    pub fn certificate(&self, limits: &Limits) -> Result<Vec<u8>, Error> {
        let cell = self.checked.clone();
        run(limits, Timeout::FailsCall, move |budget| {
            one_file(&Facts::built_in(budget).export(&cell)?)
        })
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.checked.statement().fmt(f)
    }
}

/// Looks up a cell of any length, as `lcdcert show` does. The table is `lcd`, `lck`, `lin`, `so` or
/// `hullH`, such as `hull1`.
///
/// ```
/// use lcdcert::{Field, Limits};
///
/// let cell = lcdcert::show("lcd", 12, 6, Field::Ternary, &Limits::default())?;
/// assert_eq!(cell.to_string(), "LCD_3[12,6] = 5");
/// let code = cell.code(&Limits::default())?.unwrap();
/// assert_eq!((code.is_lcd(), code.minimum_distance(None)), (true, Some((5, 5))));
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If there is no such cell, a limit ends the call, or the checker rejects a built-in certificate.
pub fn show(
    table: &str,
    n: usize,
    index: usize,
    field: Field,
    limits: &Limits,
) -> Result<Cell, Error> {
    let place = table_named(table, field)?.at(n, index);
    if let Some(cell) = SHOWN.try_lock().ok().and_then(|shown| shown.get(&place).cloned()) {
        return Ok(cell);
    }
    let found =
        run(limits, Timeout::FailsCall, move |budget| api::show(place, Source::default(), budget))?;
    let code = OnceLock::from(found.generator.map(|(code, _)| Code(code)));
    let cell = Cell { checked: found.cell.into(), code: code.into() };
    if let Ok(mut shown) = SHOWN.try_lock() {
        if shown.len() >= MOST_SHOWN {
            shown.clear();
        }
        shown.insert(place, cell.clone());
    }
    Ok(cell)
}

/// Works on a cell until it is settled or the time is up, as `lcdcert prove` does.
///
/// ```
/// use lcdcert::{Field, Limits};
///
/// let limits = Limits::default();
/// let cell = lcdcert::prove("hull1", 10, 5, Field::Binary, &limits)?;
/// let fact = lcdcert::verify_bytes_within(cell.certificate(&limits)?, &limits)?;
/// assert_eq!(fact.to_string(), "HULL1[10,5] = 4");
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// As [`show`]. At the time-out the cell has the bounds that were reached.
pub fn prove(
    table: &str,
    n: usize,
    index: usize,
    field: Field,
    limits: &Limits,
) -> Result<Cell, Error> {
    let place = table_named(table, field)?.at(n, index);
    run(limits, Timeout::EndsSearch, move |budget| api::prove_cell(place, budget)).map(Cell::new)
}

fn tabulated(place: Place) -> Result<Option<(usize, usize)>, Error> {
    let cell = Facts::built_in(&Budget::default()).tabulated(place).map_err(Error::of_checker)?;
    Ok(cell.map(|cell| (cell.lower, cell.upper)))
}

/// The least and greatest possible LCD\[n,k\], the largest minimum distance of an LCD \[n,k\]
/// code, by the certificates built into the library. `None` outside their table.
///
/// The cell's certificate is checked in the call, as by `lcdcert table`: long enumerations that
/// are on file are not replayed.
///
/// ```
/// assert_eq!(lcdcert::lcd(7, 4)?, Some((2, 2)));
/// assert_eq!(lcdcert::lcd(1000, 500)?, None);
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If the checker rejects a built-in certificate.
pub fn lcd(n: usize, k: usize) -> Result<Option<(usize, usize)>, Error> {
    tabulated(Table::LCD.at(n, k))
}

/// Like [`lcd`], for LCK\[n,d\]: the largest dimension of an LCD code of length n and minimum
/// distance at least d.
///
/// ```
/// assert_eq!(lcdcert::lck(7, 3)?, Some((3, 3)));
/// # Ok::<(), lcdcert::Error>(())
/// ```
///
/// # Errors
///
/// If the checker rejects a built-in certificate.
pub fn lck(n: usize, d: usize) -> Result<Option<(usize, usize)>, Error> {
    tabulated(Table::LCK.at(n, d))
}

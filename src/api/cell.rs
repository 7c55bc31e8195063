//! Looks up cells: one, a whole table, or one dimension at every length.

use super::regenerate::MAX_REGENERATED_LENGTH;
use super::source::Source;
use crate::algebra::code::Code;
use crate::audit::words::field_flag;
use crate::check::{Field, MAX_CLASS_DIMENSION, MAX_LENGTH, Place, Table};
use crate::engines::search::long::LONGEST_TABLE;
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::schedule::{attempt, attempt_above};
use crate::prove::task::{Method, Run};
use crate::prove::{Cell, Facts, Formula, closed, longest_bundled};
use crate::store::Answer;
use crate::store::files::has_files;

#[derive(Clone, Debug)]
pub struct Shown {
    pub cell: Cell,
    /// A code that reaches the lower bound, and how it was found.
    pub generator: Option<(Code, String)>,
    /// Whether the cell is open, has no certificate of its own, and is within the reach of `prove`.
    pub may_improve: bool,
}

/// The table that a user names, in either case.
pub fn table_named(word: &str) -> Option<Table> {
    Table::named(&word.to_lowercase())
}

pub fn table_over(table: Table, field: Field) -> Result<Table, Failure> {
    table.over(field).ok_or_else(|| Failure::Input(format!("{table} is for binary codes only")))
}

pub(super) fn require_valid(place: Place) -> Result<(), Failure> {
    place.validate().map_err(|cause| Failure::Input(format!("{place}: {cause}")))
}

fn may_improve(facts: &Facts, cell: &Answer) -> bool {
    !cell.is_settled() && !facts.is_tabulated(cell.place) && cell.place.n <= MAX_LENGTH
}

/// The cell, after a short attempt at it if it lies beyond the table.
pub(super) fn attempted(facts: &Facts, place: Place) -> Result<Cell, Failure> {
    let tabulated = closed::LONGEST_PLAIN.max(facts.far_reach(place.table));
    let is_short = place.n <= tabulated && has_files(place.table);
    if is_short || !may_improve(facts, &facts.answer(place)?) {
        return Ok(facts.cell(place)?);
    }
    let checkpoints = Checkpoints::none();
    let run = Run::new(Method::Auto, &checkpoints, facts.budget());
    let mut known = facts.known_at(place).clone();
    let _working = run.budget.working(format_args!("bounding {place}"));
    closed::extend(&mut known, place);
    // A search of its own would set a cell apart from its neighbours, which share a stock of codes.
    let is_long = place.table.field().is_binary() && place.n > closed::LONGEST_PLAIN;
    let is_stocked = is_long && facts.long_reach() >= place.n.min(LONGEST_TABLE);
    let attempt = if is_stocked { attempt_above } else { attempt };
    attempt(&run, &mut known, place);
    Ok(facts.accept(known.answer(place))?)
}

pub fn show(place: Place, source: Source, budget: &Budget) -> Result<Shown, Failure> {
    require_valid(place)?;
    let facts = source.open(budget)?;
    let cell = attempted(&facts, place)?;
    Ok(Shown { generator: cell.generator()?, may_improve: may_improve(&facts, &cell), cell })
}

/// The cells up to length `max_n`, or as far as they have had their budget. A cell of distances that has no
/// code is left out.
pub fn table(
    table: Table,
    max_n: Option<usize>,
    source: Source,
    budget: &Budget,
) -> Result<Vec<Cell>, Failure> {
    let facts = source.open(budget)?;
    let n = max_n.unwrap_or(facts.reach(table).max(1));
    let reach = facts.far_reach(table);
    if n <= reach {
        let mut places = table.triangle(n);
        places.retain(|place| table.is_plain() || !place.family(1).is_excluded_by(&[]));
        let mut cells = facts.cells(&places)?;
        cells.retain(|cell| table.is_plain() || cell.upper > 0);
        return Ok(cells);
    }
    let flag = field_flag(table.field());
    let mut cause = format!("the certificates reach n = {reach}, not {n}");
    if table.at(n, 1).validate().is_ok() {
        let letter = table.letter().to_uppercase();
        cause +=
            &format!("; `lcdcert prove {} {n} {letter}{flag}` computes one cell", table.name());
    }
    if n <= MAX_REGENERATED_LENGTH.min(longest_bundled(table)) {
        let hulls = if table.is_plain() || !flag.is_empty() { &flag } else { " --hulls" };
        cause += &format!(
            ", and `lcdcert regenerate{hulls} --max-n {n} --out DIR` a folder for --certificates DIR"
        );
    }
    Err(Failure::Input(cause))
}

/// The values of dimension `k` at every length.
pub fn formula(
    table: Table,
    k: usize,
    source: Source,
    budget: &Budget,
) -> Result<Formula, Failure> {
    let facts = source.open(budget)?;
    if !table.has_classes() {
        return Err(Failure::Input(format!(
            "there are formulas for LCD[n,k], and none for {table}"
        )));
    }
    let (field, flag) = (table.field(), field_flag(table.field()));
    facts.formula(field, k)?.ok_or_else(|| {
        let dimensions = (1..=MAX_CLASS_DIMENSION).filter(|&k| facts.has_formula(field, k));
        let have = match &*Vec::from_iter(dimensions.map(|k| k.to_string())).join(", ") {
            "" => format!("none; `lcdcert regenerate --formulas K{flag}` writes them"),
            some => format!("them for k = {some}; `lcdcert show lcd N K{flag}` bounds any cell"),
        };
        Failure::Input(format!("there is no formula for k = {k}: the certificates have {have}"))
    })
}

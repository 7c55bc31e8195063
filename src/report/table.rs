//! The report of `lcdcert table`.

use super::document::{Document, Passage, Shade, Square, Triangle, row};
use super::support::{Proofs, account, caveats};
use super::{Format, data, proof, render};
use crate::audit::words::{counted, interval};
use crate::check::{Field, Table};
use crate::failure::Failure;
use crate::prove::{Cell, Support};
use crate::store::Technique;
use serde::Serialize;
use std::collections::BTreeMap;
use std::io::Write;

/// Writes the triangle `cells` of `table`.
pub fn write(
    table: Table,
    cells: &[Cell],
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let max_n = longest(cells);
    write_as(table, max_n, cells, format, || document(table, max_n, cells, format), out)
}

/// The same with only the open cells.
pub fn write_open(
    table: Table,
    cells: &[Cell],
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let max_n = longest(cells);
    let open = Vec::from_iter(cells.iter().filter(|cell| !cell.is_settled()).cloned());
    let document = || {
        let rows = [row(&[&"n", &table.letter(), &"lower", &"upper"])].into_iter();
        let list = (!open.is_empty())
            .then(|| Passage::Table(rows.chain(open.iter().map(fields)).collect()));
        let summary = format!("Open: {} of {}.", open.len(), counted(cells.len(), "cell"));
        let remarks = Passage::List([summary].into_iter().chain(caveats(&open)).collect());
        let title = format!("The open cells of {table}, {}, for n <= {max_n}", table.meaning());
        Document::new(title, list.into_iter().chain([remarks]).collect())
    };
    write_as(table, max_n, &open, format, document, out)
}

fn longest(cells: &[Cell]) -> usize {
    cells.iter().map(|cell| cell.place.n).max().unwrap_or(0)
}

fn fields(cell: &Cell) -> Vec<String> {
    row(&[&cell.place.n, &cell.place.index, &cell.lower, &cell.upper])
}

/// The `document` is for the formats that are read, and hold no data.
fn write_as(
    table: Table,
    max_n: usize,
    cells: &[Cell],
    format: Format,
    document: impl FnOnce() -> Document,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    Ok(match format {
        Format::Csv => {
            // Without the last column, an audit would take the table for a binary one.
            let q = Some(table.field()).filter(|own| !own.is_binary()).map(Field::order);
            let mut header = vec!["n", table.letter(), "lower", "upper"];
            header.extend(q.map(|_| "q"));
            let line = |cell| [fields(cell), Vec::from_iter(q.map(|q| q.to_string()))].concat();
            data::csv(&header, &Vec::from_iter(cells.iter().map(line)), out)
        }
        Format::Json => {
            let proofs = Proofs::of(cells);
            let cells = cells.iter().map(CellJson::of).collect();
            data::json(
                &TableJson { function: table, field: table.field(), max_n, proofs, cells },
                out,
            )
        }
        _ => render(&document(), format, out),
    }?)
}

#[derive(Serialize)]
struct TableJson {
    function: Table,
    field: Field,
    max_n: usize,
    proofs: Proofs,
    cells: Vec<CellJson>,
}

#[derive(Serialize)]
pub(super) struct CellJson {
    n: usize,
    /// The index under its letter, k or d.
    #[serde(flatten)]
    index: BTreeMap<&'static str, usize>,
    lower: usize,
    upper: usize,
    method: Technique,
    proof: Support,
    certificates: Vec<String>,
}

impl CellJson {
    pub fn of(cell: &Cell) -> CellJson {
        CellJson {
            n: cell.place.n,
            index: BTreeMap::from([(cell.place.table.letter(), cell.place.index)]),
            lower: cell.lower,
            upper: cell.upper,
            method: cell.technique(),
            proof: cell.support(),
            certificates: cell.certificates.iter().map(|file| file.display().to_string()).collect(),
        }
    }
}

pub fn square(cell: &Cell) -> Square {
    let (colour, sign, meaning) = match (cell.support(), cell.exact()) {
        (Support::Replayed, Some(_)) => ("blue", "", "exact, replayed"),
        (Support::Replayed, None) => ("orange", "?", "open: an interval, replayed"),
        (Support::OnFile, Some(_)) => ("green", "*", "exact, with a heavy lemma on file"),
        (Support::OnFile, None) => {
            ("orange", "?*", "open: an interval, with a heavy lemma on file")
        }
        (Support::Lacking, _) => ("grey", "!", "a certificate is lacking"),
    };
    let status = Shade { colour, sign, meaning };
    let (colour, sign) = match cell.technique() {
        Technique::Elementary => ("grey", ""),
        Technique::Lp => ("blue", "L"),
        Technique::Sdp => ("green", "S"),
        Technique::Enumeration => ("orange", "E"),
    };
    Square {
        text: interval(cell.lower, "-", cell.upper),
        label: cell.statement().to_string(),
        status,
        method: Some(Shade { colour, sign, meaning: cell.technique().words() }),
        panels: vec![cell.place.name()],
    }
}

fn document(table: Table, max_n: usize, cells: &[Cell], format: Format) -> Document {
    let exact = cells.iter().filter(|cell| cell.exact().is_some()).count();
    let mut summary = format!("Exact: {exact} of {}.", counted(cells.len(), "cell"));
    if exact < cells.len() {
        summary.push_str(" The others show the certified interval.");
    }
    let keys = [
        (Support::OnFile, " The sign * marks a proof on file."),
        (Support::Lacking, " The sign ! marks a lacking proof."),
    ];
    for (support, key) in keys.into_iter().filter(|_| format != Format::Html) {
        summary.extend(cells.iter().any(|cell| cell.support() == support).then_some(key));
    }
    let squares =
        cells.iter().map(|cell| ((cell.place.n, cell.place.index), square(cell))).collect();
    let triangle = Passage::Triangle(Triangle { letter: table.letter(), squares });
    let remarks = [summary].into_iter().chain(account(cells)).collect();
    let title = format!("{table}, {}, for n <= {max_n}", table.meaning());
    let panels = proof::panels(cells.iter().filter(|_| format == Format::Html).collect());
    Document { title, passages: vec![triangle, Passage::List(remarks)], panels }
}

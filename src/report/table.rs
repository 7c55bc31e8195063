//! The report of `lcdcert table`.

use super::document::{Block, Document, Shade, Square, Triangle};
use super::support::{Proofs, account};
use super::{Format, counted, data, interval, proof, render};
use crate::check::{Place, Table};
use crate::failure::Failure;
use crate::prove::{Cell, Support};
use crate::store::Technique;
use serde::Serialize;
use std::io::Write;

/// Writes the triangle `cells` of `function`.
pub fn write(
    function: Table,
    cells: &[Cell],
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let max_n = cells.iter().map(|cell| cell.place.n).max().unwrap_or(0);
    match format {
        Format::Csv => {
            let row = |cell: &Cell| {
                [cell.place.n, cell.place.index, cell.lower, cell.upper].map(|x| x.to_string())
            };
            data::csv(["n", function.letter(), "lower", "upper"], cells.iter().map(row), out)?;
        }
        Format::Json => {
            let proofs = Proofs::of(cells);
            let cells = cells.iter().map(JsonCell::from).collect();
            data::json(&Json { function, max_n, proofs, cells }, out)?;
        }
        _ => {
            let mut document = document(function, max_n, cells, format);
            if format == Format::Html {
                document.panels = proof::panels(&Vec::from_iter(cells));
            }
            render(&document, format, out)?;
        }
    }
    Ok(())
}

#[derive(Serialize)]
struct Json {
    function: Table,
    max_n: usize,
    proofs: Proofs,
    cells: Vec<JsonCell>,
}

#[derive(Serialize)]
pub(super) struct JsonCell {
    n: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    k: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    d: Option<usize>,
    lower: usize,
    upper: usize,
    method: Technique,
    proof: Support,
    certificates: Vec<String>,
}

impl From<&Cell> for JsonCell {
    fn from(cell: &Cell) -> JsonCell {
        let Place { table: function, n, index } = cell.place;
        let lower = cell.lower;
        let upper = cell.upper;
        let method = cell.technique();
        let [k, d] = ["k", "d"].map(|letter| (letter == function.letter()).then_some(index));
        let certificates =
            cell.certificates.iter().map(|file| file.display().to_string()).collect();
        JsonCell { n, k, d, lower, upper, method, proof: cell.support(), certificates }
    }
}

fn square(cell: &Cell) -> Square {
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
        text: interval(cell.lower, cell.upper),
        mark: status.sign.trim_start_matches('?'),
        label: cell.statement().to_string(),
        status,
        method: Some(Shade { colour, sign, meaning: cell.technique().words() }),
        panels: vec![cell.place.name()],
    }
}

fn document(function: Table, max_n: usize, cells: &[Cell], format: Format) -> Document {
    let what = function.meaning();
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
    let triangle = Block::Triangle(Triangle { letter: function.letter(), squares });
    let remarks = [summary].into_iter().chain(account(cells)).collect();
    let title = format!("{function}, {what}, for n <= {max_n}");
    Document { title, blocks: vec![triangle, Block::List(remarks)], ..Document::default() }
}

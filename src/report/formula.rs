//! The report of `lcdcert formula`.

use super::document::{Block, Document};
use super::support::{Proofs, caveats};
use super::table::JsonCell;
use super::{Format, counted, data, interval, render};
use crate::check::Table;
use crate::check::model::class::{Class, linear_in_s, period_and_slope};
use crate::prove::{Cell, Formula};
use serde::Serialize;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(Serialize)]
struct Json {
    function: Table,
    k: usize,
    period: usize,
    slope: usize,
    proofs: Proofs,
    classes: Vec<Row>,
    cells: Vec<JsonCell>,
}

/// `slope * s + lower <= LCD[period * s + residue, k] <= slope * s + upper` from `least_s` on.
#[derive(Serialize)]
struct Row {
    residue: usize,
    least_s: usize,
    lower: i64,
    upper: i64,
    statement: String,
    certificate: String,
}

impl Row {
    fn of((class, file): &(Class, PathBuf)) -> Row {
        let (period, slope) = period_and_slope(class.k);
        let (least_s, residue) = (class.n / period, class.n % period);
        let [lower, upper] =
            [class.lower, class.upper].map(|d| d as i64 - (least_s * slope) as i64);
        let statement = class.to_string();
        let certificate = file.display().to_string();
        Row { residue, least_s, lower, upper, statement, certificate }
    }
}

pub fn write(formula: &Formula, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let k = formula.k;
    let short = &formula.short;
    let (period, slope) = period_and_slope(formula.k);
    let classes = Vec::from_iter(formula.classes.iter().map(Row::of));
    let fields = |row: &Row| {
        let [lower, upper] = [row.lower, row.upper].map(|constant| linear_in_s(slope, constant));
        let n = linear_in_s(period, row.residue as i64);
        [n, k.to_string(), lower, upper, row.least_s.to_string()]
    };
    match format {
        Format::Csv => {
            let single = |cell: &Cell| {
                let [n, k, lower, upper] =
                    [cell.place.n, k, cell.lower, cell.upper].map(|x| x.to_string());
                [n, k, lower, upper, String::new()]
            };
            let rows = classes.iter().map(fields).chain(short.iter().map(single));
            data::csv(["n", "k", "lower", "upper", "least s"], rows, out)
        }
        Format::Json => {
            let proofs = Proofs::of(short);
            let cells = short.iter().map(JsonCell::from).collect();
            data::json(
                &Json { function: Table::LCD, k, period, slope, proofs, classes, cells },
                out,
            )
        }
        Format::Text => {
            let theorems = classes.iter().map(|row| row.statement.clone());
            let lines = theorems.chain(short.iter().map(|cell| cell.statement().to_string()));
            render(&document(formula, Block::Lines(lines.collect())), format, out)
        }
        _ => {
            let general = classes.iter().map(fields).map(|[n, k, lower, upper, s]| {
                vec![n, k, if lower == upper { lower } else { format!("{lower} to {upper}") }, s]
            });
            let single = short.iter().map(|cell| {
                vec![
                    cell.place.n.to_string(),
                    k.to_string(),
                    interval(cell.lower, cell.upper),
                    String::new(),
                ]
            });
            let header = ["n", "k", "LCD[n,k]", "least s"].map(str::to_owned).to_vec();
            let table = [header].into_iter().chain(general).chain(single).collect();
            render(&document(formula, Block::Table(table)), format, out)
        }
    }
}

fn document(formula: &Formula, body: Block) -> Document {
    let Formula { k, classes, short, .. } = formula;
    let exact = classes.iter().filter(|(class, _)| class.lower == class.upper).count();
    let mut remarks = vec![format!(
        "Exact: {exact} of {} residue classes. The checker replayed the proof of each in this run.",
        classes.len()
    )];
    if !short.is_empty() {
        let exact = short.iter().filter(|cell| cell.is_settled()).count();
        remarks.push(format!(
            "Listed apart, because they come before the theorems of their classes: {}, {exact} of them exact.",
            counted(short.len(), "length")
        ));
    }
    remarks.extend(caveats(short));
    let title = format!(
        "LCD[n,{k}], the largest minimum distance of a binary LCD [n,{k}] code, for every n"
    );
    Document { title, blocks: vec![body, Block::List(remarks)], ..Document::default() }
}

//! The report of `lcdcert formula`.

use super::document::{Document, Passage, row};
use super::support::{Proofs, caveats};
use super::table::CellJson;
use super::{Format, data, render};
use crate::audit::words::{counted, interval};
use crate::check::{Class, Field, Table, linear_in_s, period_and_slope};
use crate::prove::Formula;
use serde::Serialize;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(Serialize)]
struct FormulaJson {
    function: Table,
    field: Field,
    k: usize,
    period: usize,
    slope: usize,
    proofs: Proofs,
    classes: Vec<ClassJson>,
    cells: Vec<CellJson>,
}

/// `slope * s + lower <= LCD[period * s + residue, k] <= slope * s + upper` from `least_s` on.
#[derive(Serialize)]
struct ClassJson {
    residue: usize,
    least_s: usize,
    lower: i64,
    upper: i64,
    statement: String,
    certificate: String,
}

impl ClassJson {
    fn of((class, file): &(Class, PathBuf)) -> ClassJson {
        let (period, slope) = class.period_and_slope();
        let (least_s, residue) = (class.n / period, class.n % period);
        let [lower, upper] =
            [class.lower, class.upper].map(|d| d as i64 - (least_s * slope) as i64);
        let statement = class.to_string();
        let certificate = file.display().to_string();
        ClassJson { residue, least_s, lower, upper, statement, certificate }
    }
}

pub fn write(formula: &Formula, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let &Formula { k, ref short, .. } = formula;
    let table = formula.class(0).0.first().place.table;
    let (period, slope) = period_and_slope(table.field(), k);
    let classes = Vec::from_iter(formula.classes.iter().map(ClassJson::of));
    if format == Format::Json {
        let proofs = Proofs::of(short);
        let cells = short.iter().map(CellJson::of).collect();
        let json = FormulaJson {
            function: table,
            field: table.field(),
            k,
            period,
            slope,
            proofs,
            classes,
            cells,
        };
        return data::json(&json, out);
    }
    // CSV has a column for each end of an interval. The tables for reading have one for both.
    let fields = |n: String, [lower, upper]: [String; 2], between: &str, s: String| match format {
        Format::Csv => vec![n, k.to_string(), lower, upper, s],
        _ => vec![n, k.to_string(), interval(lower, between, upper), s],
    };
    let general = classes.iter().map(|class| {
        let ends = [class.lower, class.upper].map(|constant| linear_in_s(slope, constant));
        fields(linear_in_s(period, class.residue as i64), ends, " to ", class.least_s.to_string())
    });
    let single = short.iter().map(|cell| {
        let ends = [cell.lower, cell.upper].map(|d| d.to_string());
        fields(cell.place.n.to_string(), ends, "-", String::new())
    });
    let rows = Vec::from_iter(general.chain(single));
    let body = match format {
        Format::Csv => return data::csv(&["n", "k", "lower", "upper", "least s"], &rows, out),
        Format::Text => {
            let theorems = classes.into_iter().map(|class| class.statement);
            let cells = short.iter().map(|cell| cell.statement().to_string());
            Passage::Lines(theorems.chain(cells).collect())
        }
        _ => Passage::Table([vec![row(&[&"n", &"k", &table, &"least s"])], rows].concat()),
    };
    let title = format!("{table}, {}, for every n", table.meaning());
    let title = title.replace("[n,k]", &format!("[n,{k}]"));
    render(&Document::new(title, vec![body, Passage::List(remarks(formula))]), format, out)
}

fn remarks(Formula { classes, short, .. }: &Formula) -> Vec<String> {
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
    remarks
}

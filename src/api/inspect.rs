//! The codes in a user's files: their parameters, and whether two are equivalent.

use super::search::{would_replace, write_witness};
use super::source::Source;
use crate::algebra::code::Code;
use crate::algebra::equivalence::{Equivalence, compare};
use crate::check::Table;
use crate::check::driver::escape::printable;
use crate::failure::{Failure, Status};
use crate::limits::Budget;
use crate::prove::Facts;
use crate::read::matrix::{Contents, Matrix, Options};
use crate::report::inspect::{CodeFormat, Effort, Inspection};
use std::collections::HashSet;
use std::path::Path;

#[derive(Clone, Copy, Debug)]
pub struct Inspect<'a> {
    pub file: &'a Path,
    pub reading: &'a Options,
    pub effort: Effort,
    /// What the inspection is for. Only a report compares the code with the table.
    pub format: CodeFormat,
    /// Where to write a witness certificate.
    pub output: Option<&'a Path>,
    pub source: Source<'a>,
}

pub enum Inspected<'a> {
    Only(&'a Inspection<'a>),
    /// Matrix `number` of `count`, where it stands, and its report or why it has none.
    Among {
        number: usize,
        count: usize,
        place: &'a str,
        report: Result<&'a Inspection<'a>, &'a str>,
    },
}

/// Gives each code of the file to `visit` as soon as its distance is known. The time-out is for each.
pub fn inspect(
    request: Inspect,
    visit: &mut dyn FnMut(Inspected) -> Result<(), Failure>,
    budget: &Budget,
) -> Result<Status, Failure> {
    let contents = Contents::read(request.file, request.reading)?;
    let facts = request.source.open(budget)?;
    // A note on the whole file comes with each of its matrices, and is told once.
    let mut told = HashSet::new();
    let mut inspect = |matrix: &Matrix, which: &str| {
        for remark in matrix.notes.iter().filter(|&remark| told.insert(remark.clone())) {
            budget.remark(format!("note: {remark}"));
        }
        inspection(request, matrix, which, &facts)
    };
    let count = contents.entries.len();
    let readable = contents.entries.iter().filter(|entry| entry.matrix.is_ok()).count();
    let mut is_decided = true;
    if count <= 1 || readable == 0 || request.output.is_some() {
        let matrix =
            contents.one("-o writes one certificate, so choose a matrix with --matrix I")?;
        let report = inspect(&matrix, "")?;
        visit(Inspected::Only(&report))?;
        is_decided = report.is_decided(request.format);
        if let (Some(path), Some(distance)) = (request.output, &report.distance) {
            is_decided &= write_witness(&report.code, distance, "given to inspect", path, budget)?;
        }
        return Ok(Status::done_if(is_decided));
    }
    for (number, entry) in (1..).zip(&contents.entries) {
        let place = &entry.place;
        match &entry.matrix {
            Ok(matrix) => {
                let report = inspect(matrix, &format!("matrix {number}: "))?;
                visit(Inspected::Among { number, count, place, report: Ok(&report) })?;
                is_decided &= report.is_decided(request.format);
            }
            Err(failure) => {
                budget.remark(format!("error: matrix {number}: {failure}"));
                visit(Inspected::Among {
                    number,
                    count,
                    place,
                    report: Err(&failure.to_string()),
                })?;
            }
        }
    }
    if readable < count {
        budget.remark(
            "note: an option applies to every matrix of the file, unless --matrix I chooses one",
        );
        return Ok(Status::BadInput);
    }
    Ok(Status::done_if(is_decided))
}

/// `which` names the matrix in a remark.
fn inspection<'a>(
    request: Inspect,
    matrix: &Matrix,
    which: &str,
    facts: &'a Facts,
) -> Result<Inspection<'a>, Failure> {
    let note = |remark: String| facts.budget().remark(format!("note: {which}{remark}"));
    let (code, reduction) = matrix.code();
    reduction.into_iter().for_each(note);
    match request.output {
        Some(path) if code.k() == 0 => {
            return Err(Failure::about(path, "the zero code has no witness certificate"));
        }
        Some(path) if would_replace(path, request.file) => {
            let cause = "the certificate would replace the input; choose another name";
            return Err(Failure::about(path, cause));
        }
        _ => {}
    }
    let place = Table::lcd(code.field()).at(code.n(), code.k());
    let cell = if request.format.is_report() { facts.covered(place)? } else { None };
    let working = facts.budget().working(format_args!("{which}finding the minimum distance"));
    let report = Inspection::new(code, cell, request.effort, facts.budget().deadline());
    drop(working);
    matrix.stated.misfit(place.n, place.index, report.interval()).into_iter().for_each(note);
    Ok(report)
}

/// Compares the codes of two files. Each comes with the number of its matrix, if that is chosen for
/// this file alone.
pub fn equivalent(
    [a, b]: [(&Path, Option<usize>); 2],
    reading: &Options,
    budget: &Budget,
) -> Result<Equivalence, Failure> {
    if a.0 == Path::new("-") && b.0 == a.0 {
        return Err(Failure::input("only one of the two codes can come from standard input"));
    }
    let read = |(file, choice): (&Path, Option<usize>), flag: &str| -> Result<Code, Failure> {
        let reading = Options { matrix: choice.or(reading.matrix), ..reading.clone() };
        let matrix = Contents::read(file, &reading)?.one(&format!("choose one with {flag} I"))?;
        let (code, reduction) = matrix.code();
        for remark in matrix.notes.iter().chain(&reduction).chain(&matrix.misfit(&code)) {
            budget.remark(format!("note on {}: {remark}", printable(&file.to_string_lossy())));
        }
        Ok(code)
    };
    let first = read(a, "--matrix-a")?;
    let second = read(b, "--matrix-b")?;
    let _working = budget.working("comparing the codes");
    Ok(compare(&first, &second, budget.deadline()))
}

//! The certified tables, their certificates, and audits against them.

use crate::call::{Field, Limits, guarded};
use crate::codes::Code;
use pyo3::prelude::*;
use std::path::PathBuf;

#[pyclass(frozen, module = "lcdcert._native")]
pub struct Cell(lcdcert::Cell);

type CellFields = (usize, usize, (usize, usize), String, String, Vec<String>);

#[pymethods]
impl Cell {
    fn fields(&self, py: Python) -> PyResult<CellFields> {
        let own = &self.0;
        guarded(py, || {
            Ok((
                own.length(),
                own.index(),
                own.interval(),
                own.to_string(),
                own.why(),
                own.on_file(),
            ))
        })
    }

    fn code(&self, py: Python, limits: Limits) -> PyResult<Option<Code>> {
        guarded(py, || Ok(self.0.code(&limits.get())?.map(Code)))
    }

    fn certificate(&self, py: Python, limits: Limits) -> PyResult<Vec<u8>> {
        guarded(py, || self.0.certificate(&limits.get()))
    }
}

#[pyfunction]
pub fn show(
    py: Python,
    table: &str,
    n: usize,
    index: usize,
    field: Field,
    limits: Limits,
) -> PyResult<Cell> {
    guarded(py, || lcdcert::show(table, n, index, field.0, &limits.get()).map(Cell))
}

#[pyfunction]
pub fn prove(
    py: Python,
    table: &str,
    n: usize,
    index: usize,
    field: Field,
    limits: Limits,
) -> PyResult<Cell> {
    guarded(py, || lcdcert::prove(table, n, index, field.0, &limits.get()).map(Cell))
}

#[pyclass(frozen, module = "lcdcert._native")]
pub struct Table(lcdcert::Table);

#[pymethods]
impl Table {
    fn cells(&self) -> Vec<Cell> {
        self.0.cells().map(Cell).collect()
    }

    fn report(&self, py: Python, format: &str, limits: Limits) -> PyResult<String> {
        guarded(py, || self.0.report(format, &limits.get()))
    }
}

#[pyfunction]
pub fn table(
    py: Python,
    table: &str,
    max_n: Option<usize>,
    field: Field,
    limits: Limits,
) -> PyResult<Table> {
    guarded(py, || lcdcert::table(table, max_n, field.0, &limits.get()).map(Table))
}

#[pyclass(frozen, module = "lcdcert._native")]
pub struct Formula(lcdcert::Formula);

#[pymethods]
impl Formula {
    fn interval(&self, py: Python, n: u64) -> PyResult<Option<(u64, u64)>> {
        guarded(py, || Ok(self.0.interval(n)))
    }

    fn report(&self, py: Python, format: &str, limits: Limits) -> PyResult<String> {
        guarded(py, || self.0.report(format, &limits.get()))
    }
}

#[pyfunction]
pub fn formula(
    py: Python,
    table: &str,
    k: usize,
    field: Field,
    limits: Limits,
) -> PyResult<Formula> {
    guarded(py, || lcdcert::formula(table, k, field.0, &limits.get()).map(Formula))
}

#[pyclass(frozen, module = "lcdcert._native")]
pub struct Audit(lcdcert::Audit);

#[pymethods]
impl Audit {
    fn refutes_subject(&self) -> bool {
        self.0.refutes_subject()
    }

    fn report(&self, py: Python, format: &str, limits: Limits) -> PyResult<String> {
        guarded(py, || self.0.report(format, &limits.get()))
    }
}

/// A file, and the fields of its `Reading`.
type Subject = (PathBuf, Option<usize>, Option<String>, Option<Field>, Option<String>, bool);

#[pyfunction]
pub fn audit(py: Python, subject: Option<Subject>, limits: Limits) -> PyResult<Audit> {
    let Some((file, table, function, field, entries, ignore_subject)) = subject else {
        return guarded(py, || lcdcert::audit_paper(&limits.get()).map(Audit));
    };
    let mut reading = lcdcert::Reading::default();
    reading.table = table;
    reading.function = function;
    reading.field = field.map(|field| field.0);
    reading.entries = entries;
    reading.ignore_subject = ignore_subject;
    guarded(py, || lcdcert::audit(file, &reading, &limits.get()).map(Audit))
}

#[pyfunction]
pub fn verify(py: Python, path: PathBuf, limits: Limits) -> PyResult<Vec<String>> {
    guarded(py, || {
        Ok(lcdcert::verify_within(path, &limits.get())?.iter().map(ToString::to_string).collect())
    })
}

#[pyfunction]
pub fn verify_bytes(py: Python, certificate: &[u8], limits: Limits) -> PyResult<String> {
    guarded(py, || Ok(lcdcert::verify_bytes_within(certificate, &limits.get())?.to_string()))
}

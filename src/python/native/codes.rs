//! Codes.

use crate::call::{Field, Limits, guarded};
use lcdcert::Equivalence;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyDict;

#[pyclass(frozen, eq, hash, module = "lcdcert._native")]
#[derive(PartialEq, Eq, Hash)]
pub struct Code(pub lcdcert::Code);

#[pymethods]
impl Code {
    #[new]
    fn new(py: Python, field: Field, length: usize, rows: Vec<PyBackedBytes>) -> PyResult<Code> {
        guarded(py, || lcdcert::Code::new(field.0, length, &rows).map(Code))
    }

    fn parameters(&self) -> (usize, usize, usize) {
        (self.0.field().order(), self.0.length(), self.0.dimension())
    }

    fn generator(&self) -> Vec<Vec<u8>> {
        self.0.generator()
    }

    fn hull_dimension(&self, py: Python) -> PyResult<usize> {
        guarded(py, || Ok(self.0.hull_dimension()))
    }

    fn dual(&self, py: Python) -> PyResult<Code> {
        guarded(py, || Ok(Code(self.0.dual())))
    }

    fn minimum_distance(&self, py: Python, limits: Limits) -> PyResult<Option<(usize, usize)>> {
        guarded(py, || self.0.minimum_distance_within(&limits.get()))
    }
}

/// The fields of the class `Equivalence`.
#[pyfunction]
pub fn equivalent<'py>(
    py: Python<'py>,
    a: &Code,
    b: &Code,
    limits: Limits,
) -> PyResult<Bound<'py, PyDict>> {
    let fields = PyDict::new(py);
    match guarded(py, || lcdcert::equivalent(&a.0, &b.0, &limits.get()))? {
        Equivalence::Equivalent { permutation, scalars } => {
            fields.set_item("equivalent", true)?;
            fields.set_item("permutation", permutation)?;
            fields.set_item("scalars", Vec::from_iter(scalars.into_iter().map(usize::from)))?;
        }
        Equivalence::Different { invariant, values: [first, second] } => {
            fields.set_item("equivalent", false)?;
            fields.set_item("invariant", invariant)?;
            fields.set_item("values", (first, second))?;
        }
        Equivalence::Undecided => {}
    }
    Ok(fields)
}

//! Questions about the codes with some parameters and conditions.

use crate::call::{Field, Limits, guarded};
use crate::codes::Code;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::sync::Mutex;

/// As the class of this name in `_conditions.py`.
#[derive(Clone, Copy, FromPyObject)]
pub struct Question {
    field: Field,
    hull: (usize, Option<usize>),
    self_orthogonal: bool,
    even: bool,
    non_even: bool,
    doubly_even: bool,
    dual_distance: usize,
}

impl Question {
    fn get(self) -> lcdcert::Conditions {
        use lcdcert::Conditions;
        let flags: [(bool, fn(_) -> _); 4] = [
            (self.self_orthogonal, Conditions::self_orthogonal),
            (self.even, Conditions::even),
            (self.non_even, Conditions::non_even),
            (self.doubly_even, Conditions::doubly_even),
        ];
        let plain = Conditions::linear(self.field.0)
            .hull(self.hull.0, self.hull.1)
            .dual_distance(self.dual_distance);
        flags.into_iter().fold(plain, |all, (is_set, add)| if is_set { add(all) } else { all })
    }
}

#[pyclass(frozen, module = "lcdcert._native")]
pub struct Decision(lcdcert::Decision);

type DecisionFields = (Option<bool>, Option<Code>, String, Option<String>, Vec<String>);

#[pymethods]
impl Decision {
    fn fields(&self, py: Python) -> PyResult<DecisionFields> {
        let own = &self.0;
        guarded(py, || {
            Ok((own.exists(), own.code().map(Code), own.to_string(), own.why(), own.on_file()))
        })
    }

    fn certificate(&self, py: Python, limits: Limits) -> PyResult<Option<Vec<u8>>> {
        guarded(py, || self.0.certificate(&limits.get()))
    }
}

#[pyfunction]
pub fn decide(
    py: Python,
    parameters: [usize; 3],
    question: Question,
    limits: Limits,
) -> PyResult<Decision> {
    let [n, k, d] = parameters;
    guarded(py, || lcdcert::decide(n, k, d, question.get(), &limits.get()).map(Decision))
}

#[pyfunction]
pub fn search(
    py: Python,
    parameters: [usize; 3],
    question: Question,
    seed: u64,
    limits: Limits,
) -> PyResult<Decision> {
    let [n, k, d] = parameters;
    guarded(py, || lcdcert::search(n, k, d, question.get(), seed, &limits.get()).map(Decision))
}

type ShortestFields = (usize, Option<usize>, Option<Code>, String, Vec<String>);

#[pyfunction]
pub fn shortest(
    py: Python,
    k: usize,
    d: usize,
    question: Question,
    limits: Limits,
) -> PyResult<ShortestFields> {
    guarded(py, || {
        let own = lcdcert::shortest(k, d, question.get(), &limits.get())?;
        Ok((own.lower(), own.upper(), own.code().map(Code), own.to_string(), own.on_file()))
    })
}

#[pyclass(frozen, module = "lcdcert._native")]
pub struct Classes(Mutex<lcdcert::Classes>);

#[pymethods]
impl Classes {
    fn next(&self, py: Python) -> PyResult<Option<(Code, String)>> {
        let busy = |_| PyValueError::new_err("the iterator is in use, or has failed");
        let mut guard = self.0.try_lock().map_err(busy)?;
        let classes = &mut *guard;
        let class = guarded(py, || classes.next().transpose())?;
        Ok(class.map(|class| (Code(class.code), class.automorphisms)))
    }
}

#[pyfunction]
pub fn classify(
    py: Python,
    parameters: [usize; 3],
    question: Question,
    limits: Limits,
) -> PyResult<Classes> {
    let [n, k, d] = parameters;
    let classes = guarded(py, || lcdcert::classify(n, k, d, question.get(), &limits.get()))?;
    Ok(Classes(classes.into()))
}

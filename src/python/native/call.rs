//! The one way into the library: without the GIL, open to signals, and closed to panics.

use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

pyo3::import_exception!(lcdcert._errors, RejectedError);
pyo3::import_exception!(lcdcert._errors, UndecidedError);

thread_local! {
    /// What a signal handler raised during this thread's call.
    static RAISED: Cell<Option<PyErr>> = const { Cell::new(None) };
}

/// The seconds, the threads and the checker's budget.
#[derive(Clone, Copy, FromPyObject)]
pub struct Limits(Option<f64>, Option<usize>, u64);

impl Limits {
    pub fn get(self) -> lcdcert::Limits {
        let Limits(seconds, threads, check_budget) = self;
        lcdcert::Limits::default()
            .timeout(seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()))
            .threads(threads)
            .check_budget(check_budget)
            .interrupted_by(has_signal)
    }
}

/// Runs Python's handlers of the signals that have arrived, and tells whether one raised.
fn has_signal() -> bool {
    let raised = Python::try_attach(|py| py.check_signals().err()).flatten();
    raised.map(|error| RAISED.set(Some(error))).is_some()
}

fn exception(error: lcdcert::Error) -> PyErr {
    let message = error.to_string();
    if error.is_rejection() {
        RejectedError::new_err(message)
    } else if error.is_undecided() {
        RAISED.take().unwrap_or_else(|| UndecidedError::new_err(message))
    } else {
        PyValueError::new_err(message)
    }
}

pub fn guarded<T: Send>(
    py: Python,
    job: impl FnOnce() -> Result<T, lcdcert::Error> + Send,
) -> PyResult<T> {
    let outcome = py.detach(|| catch_unwind(AssertUnwindSafe(job))).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let cause = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no cause is known");
        PyRuntimeError::new_err(format!("lcdcert has a bug, please report it: {cause}"))
    });
    outcome?.map_err(exception)
}

/// A field by its order.
#[derive(Clone, Copy, FromPyObject)]
pub struct Field(#[pyo3(from_py_with = of_order)] pub lcdcert::Field);

fn of_order(order: &Bound<PyAny>) -> PyResult<lcdcert::Field> {
    let refused = || PyValueError::new_err(format!("there is no field of order {order} here"));
    lcdcert::Field::of_order(order.extract()?).ok_or_else(refused)
}

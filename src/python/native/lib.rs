//! The module `lcdcert._native`: the library's API, call for call. The Python files beside it check
//! the types of the arguments, and give the results their classes and their documentation.

mod call;
mod codes;
mod questions;
mod tables;

#[pyo3::pymodule]
mod _native {
    use super::call::guarded;
    use pyo3::prelude::*;
    use std::ffi::OsString;

    #[pymodule_export]
    use super::codes::{Code, equivalent};
    #[pymodule_export]
    use super::questions::{Classes, Decision, classify, decide, search, shortest};
    #[pymodule_export]
    use super::tables::{
        Audit, Cell, Formula, Table, audit, formula, prove, show, table, verify, verify_bytes,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// The program `lcdcert`. It may end the process.
    #[pyfunction]
    fn run_lcdcert(py: Python, arguments: Vec<OsString>) -> PyResult<u8> {
        guarded(py, || Ok(lcdcert::internal::cli::main(&arguments)))
    }

    /// The program `lcdcheck`.
    #[pyfunction]
    fn run_lcdcheck(py: Python, arguments: Vec<OsString>) -> PyResult<u8> {
        guarded(py, || Ok(lcdcert::check::driver::command::main(arguments.into_iter().skip(1))))
    }
}

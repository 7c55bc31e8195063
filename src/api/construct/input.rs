//! The matrices that a construction starts from.

use crate::algebra::code::Code;
use crate::check::Field;
use crate::failure::Failure;
use crate::limits::Budget;
use crate::read::matrix::{Contents, Matrix, Options};
use crate::read::text::{Text, printable};
use std::path::Path;

/// The export is in echelon form, so this is no advice for a command that needs the rows themselves.
const OPTIONS_FOR_READING: &str = "\
Options for reading, such as --matrix I, belong to inspect: lcdcert inspect FILE OPTIONS --format magma | lcdcert construct KIND -";

/// Rows that are wanted for themselves, such as those of an incidence matrix.
pub fn read_matrix(path: &Path, budget: &Budget) -> Result<Matrix, Failure> {
    read(path, &Options { is_no_code: true, ..Options::default() }, budget)
}

fn read(path: &Path, options: &Options, budget: &Budget) -> Result<Matrix, Failure> {
    let options = Options { field: Some(Field::Binary), ..options.clone() };
    let matrix = Contents::read(path, &options)?.one("one is needed")?;
    matrix.notes.iter().for_each(|remark| budget.remark(format!("note: {remark}")));
    Ok(matrix)
}

pub fn read_code(path: &Path, budget: &Budget) -> Result<Code, Failure> {
    let matrix = read(path, &Options::default(), budget).map_err(|failure| match failure {
        Failure::Input(cause) => Failure::Input(format!("{cause}. {OPTIONS_FOR_READING}")),
        other => other,
    })?;
    let (code, remark) = matrix.code();
    // A row of zeros is how we print the zero code.
    for remark in remark.filter(|_| code.k() > 0).into_iter().chain(matrix.misfit(&code)) {
        budget.remark(format!("note: {}", about(path, remark)));
    }
    Ok(code)
}

/// An error about the contents of the file `path`, which may be standard input.
pub fn about(path: &Path, cause: impl std::fmt::Display) -> Failure {
    let name =
        if path == Path::new("-") { "standard input".into() } else { path.to_string_lossy() };
    Text::new(&printable(&name), "").error(cause)
}

//! From what a format has found to matrices: the steps that are the same for all formats.

use super::found::{Change, Found};
use super::labels::{self, Labels, Role, Stated};
use super::source::Source;
use super::syntax::rows;
use super::{field, fit};
use crate::algebra::code::{Code, Word};
use crate::check::Field;
use crate::read::fault::Fault;
use crate::read::text::excerpt;

/// The rows as they were written: in order, and perhaps dependent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub field: Field,
    /// The number of columns, from 1 to 1024.
    pub length: usize,
    /// At least one row.
    pub rows: Vec<Word>,
    pub is_parity_check: bool,
    /// What the user should know about the reading. Each note names the file.
    pub notes: Vec<String>,
    pub stated: Stated,
}

impl Matrix {
    /// The code that the matrix describes, with a note if rows were redundant.
    pub fn code(&self) -> (Code, Option<String>) {
        let span = Code::over(self.field, self.length, self.rows.iter().cloned());
        let (rows, rank) = (self.rows.len(), span.k());
        let dropped = format!("dropped {} dependent or zero of its {rows} rows", rows - rank);
        let note = (rank < rows).then(|| format!("the matrix has rank {rank}; {dropped}"));
        (if self.is_parity_check { span.null_space() } else { span }, note)
    }

    /// A note if the file states another length or dimension than its `code` has.
    pub fn misfit(&self, code: &Code) -> Option<String> {
        self.stated.misfit(code.n(), code.k(), None)
    }
}

/// Gives each matrix what its own label says, and what the file says of all.
pub fn label(source: &Source, found: &mut [Found]) {
    let labels = Labels::new(source.text, found.iter().map(|found| found.span.clone()));
    let said = labels.stated(source.field).into_iter().zip(labels.above(labels::role));
    for (found, (stated, called)) in found.iter_mut().zip(said) {
        found.stated.get_or_insert(stated);
        found.called = found.name.and_then(labels::role_of_name).or(found.called).or(called);
    }
    fit::require_unit(source.text, found);
    fit::require_whole(source.text, found);
    field::judge(source, &labels, found);
}

/// A note if the file calls the matrix something else than it is read as.
fn doubt(found: &Found, is_parity_check: bool, number: Option<usize>) -> Option<String> {
    // An option applies to every matrix of the file, so a hint must choose this one.
    let choice = number.map(|i| format!("--matrix {i} ")).unwrap_or_default();
    let doubt = match (found.called.filter(|_| found.role.is_none())?, is_parity_check) {
        (Role::ParityCheck, false) => &format!(
            "read as a generator matrix; for a parity-check matrix give {choice}--parity-check"
        ),
        (Role::Generator, true) if number.is_some() => {
            "called a generator matrix, but --parity-check applies to it too"
        }
        (Role::Polynomial, _) if found.rows.as_ref().is_ok_and(|rows| rows.len() == 1) => {
            "read as a row; for the generator polynomial of a cyclic code give --cyclic"
        }
        _ => return None,
    };
    Some(format!("{} is {doubt}", excerpt(found.name.unwrap_or("this"), 30)))
}

/// The matrix after the changes that the options ask for. `number` is its place among several.
pub fn matrix(mut found: Found, source: &Source, number: Option<usize>) -> Result<Matrix, Fault> {
    let options = source.options;
    let at = found.span.start;
    let stated = found.stated.unwrap_or_default();
    let is_parity_check = found.role.map_or(options.parity_check, |role| role == Role::ParityCheck);
    found.notes.extend(doubt(&found, is_parity_check, number).map(|note| (at, note)));
    let object = |objection: Option<(Change, Fault)>| match objection {
        Some((change, Fault { offset, cause, .. })) if !options.as_written => {
            refuse!(offset.unwrap_or(at), "{cause}; {}", change.advice())
        }
        _ => Ok(()),
    };
    let is_asked_for = |change| match change {
        Change::Transpose => options.transpose,
        Change::UnitFirst => options.systematic,
        Change::Dual => options.parity_check,
        Change::Unknown => false,
    };
    object(found.objections.into_iter().find(|own| !is_asked_for(own.0)))?;
    let mut rows = rows::rectangle(found.rows?)?;
    // An empty list is the zero code, whose length only its label can give.
    if let Some(n) = stated.n.filter(|_| rows.is_empty()) {
        rows::require_size(1, n, at)?;
        rows.push(Word::zero_over(source.field, n));
    }
    if options.transpose {
        rows = rows::transposed(&rows);
    }
    let k = if options.systematic { rows.len() } else { 0 };
    let length = k + rows.first().map_or(0, Word::length);
    rows::require_size(rows.len(), length, at)?;
    for (i, row) in rows.iter_mut().enumerate().take(k) {
        *row = Word::from_digits(source.field, Word::unit(k, i).digits().chain(row.digits()));
    }
    if let Some(wanted) = options.length.filter(|&wanted| wanted != length) {
        refuse!(at, "the length is {length}, but --length says {wanted}");
    }
    if !options.is_no_code && !options.check_columns {
        let firm = if stated.is_below { Stated::default() } else { stated };
        object(fit::misfit(&rows, firm, is_parity_check))?;
    }
    let placed = |(at, note): &(usize, String)| match source.place(*at) {
        Some((line, _)) => format!("{}: line {line}: {note}", source.name),
        None => format!("{}: {note}", source.name),
    };
    let notes = found.notes.iter().map(placed).collect();
    Ok(Matrix { field: source.field, length, rows, is_parity_check, notes, stated })
}

//! The argument of a certificate, or of a cell, once the checker has accepted it.

use super::cell::{attempted, require_valid};
use super::source::Source;
use crate::check::driver::read::{Disk, entry, read_bytes};
use crate::check::{Entry, Error, MAX_LENGTH, Place, Scale, Store, check_files};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::Cell;
use crate::report::explain::{self, Argument};
use crate::store::Answer;
use std::path::Path;

#[derive(Clone, Copy, Debug)]
pub enum Subject<'a> {
    File(&'a Path),
    Cell(Place),
}

#[derive(Clone, Debug)]
pub struct Explained {
    /// What the checker accepted.
    pub fact: String,
    /// Present if the subject is a cell.
    pub cell: Option<Cell>,
    pub argument: Argument,
}

/// The file as it was read once, so that what is told is what was checked, even from a pipe.
struct Opened<'a>(&'a Path, Vec<u8>);

impl Store for Opened<'_> {
    fn holds(&self, file: &Path) -> bool {
        Disk.holds(file)
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        if file == self.0 { entry(file, &self.1, scale) } else { Disk.read(file, scale) }
    }
}

/// Tells at most `most` steps.
pub fn explain(
    subject: Subject,
    most: usize,
    source: Source,
    budget: &Budget,
) -> Result<Explained, Failure> {
    match subject {
        Subject::Cell(place) => {
            require_valid(place)?;
            let facts = source.open(budget)?;
            let mut cell = attempted(&facts, place)?;
            if place.n <= MAX_LENGTH && !cell.has_own_witness() {
                // So it is in the certificate that `prove` writes.
                let lacking = std::mem::take(&mut cell.lacking);
                cell = facts.accept(Answer::clone(&cell).fitted())?;
                cell.lacking = lacking;
            }
            let argument = explain::proof(&cell.proof(), most);
            Ok(Explained { fact: cell.statement().to_string(), cell: Some(cell), argument })
        }
        Subject::File(file) if source.certificates.is_some() => {
            let cause = "--certificates is for a cell; a file's lemmas are looked up beside it";
            Err(Failure::about(file, cause))
        }
        Subject::File(file) => {
            let store = Opened(file, read_bytes(file)?);
            let fact =
                check_files(&store, &[file.to_owned()], &budget.check_options()).remove(0)?;
            let argument = explain::certificate(&store, file, most)?;
            Ok(Explained { fact: fact.to_string(), cell: None, argument })
        }
    }
}

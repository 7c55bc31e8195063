//! Reads binary matrices in the forms that people have them.
//!
//! A misread matrix gives confident results about the wrong code. So whatever could be read in two
//! ways is refused with its place and the fix, and whatever is skipped is told in a note.
//!
//! One of the [`formats`] finds the matrices of a file, with the help of the shared [`syntax`].
//! The words around each are then read for its [`labels`] and its [`subject`].

mod formats;
mod found;
mod labels;
mod source;
mod subject;
mod syntax;

pub use labels::Stated;

use super::text::{Input, Text, excerpt};
use crate::algebra::code::{Code, Word};
use crate::failure::Failure;
use found::Found;
use source::{Problem, Source, refuse};
use std::path::Path;

/// The most rows of a matrix, and the most lines of a file.
pub const MAX_ROWS: usize = 1 << 16;

/// The most matrices that a message lists.
const LISTED: usize = 6;

/// How the contents of a file are meant.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A parity-check matrix
    pub parity_check: bool,
    /// Only the part A of the matrix (I|A)
    pub systematic: bool,
    /// Hexadecimal numbers: rows, with the highest bit first, unless another option says otherwise
    pub hex: bool,
    /// The columns of a parity-check matrix as integers
    pub check_columns: bool,
    /// The generator polynomial of a cyclic code, such as x^3+x+1
    pub cyclic: bool,
    /// The length of the code, where the file does not show it
    pub length: Option<usize>,
    /// Several codes, of which only the I-th is meant
    pub matrix: Option<usize>,
    /// A binary code, although the file names another field or ring
    pub ignore_subject: bool,
}

/// The rows as they were written: in order, and perhaps dependent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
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
        let span = Code::span(self.length, self.rows.iter().cloned());
        let (rows, rank) = (self.rows.len(), span.k());
        let note = (rank < rows).then(|| {
            format!(
                "the matrix has rank {rank}; dropped {} dependent or zero of its {rows} rows",
                rows - rank
            )
        });
        (if self.is_parity_check { span.dual() } else { span }, note)
    }

    /// A note if the file states another length or dimension than its `code` has.
    pub fn misfit(&self, code: &Code) -> Option<String> {
        self.stated.misfit(code.n(), code.k(), None)
    }
}

/// One of the matrices of a file. A fault in it leaves the others readable.
#[derive(Debug)]
pub struct Entry {
    /// Its name and line, such as `G on line 3`, as far as it has them.
    pub place: String,
    pub matrix: Result<Matrix, Failure>,
}

/// The matrices of a file in their order, or only the one that [`Options::matrix`] chooses.
#[derive(Debug)]
pub struct Contents {
    /// What messages call the file.
    name: String,
    /// At least one.
    pub entries: Vec<Entry>,
}

impl Contents {
    /// Reads the file `path`, or standard input if that is `-`.
    pub fn read(path: &Path, options: &Options) -> Result<Contents, Failure> {
        Contents::new(&Input::read(path)?, (path != Path::new("-")).then_some(path), options)
    }

    /// Like [`Contents::read`], for bytes in memory.
    pub fn parse(name: &str, bytes: &[u8], options: &Options) -> Result<Contents, Failure> {
        Contents::new(&Input::new(name, bytes.to_vec())?, None, options)
    }

    fn new(input: &Input, path: Option<&Path>, options: &Options) -> Result<Contents, Failure> {
        let is_text = !formats::is_binary(&input.bytes);
        let text = if is_text { input.text()? } else { Text::new(&input.name, "") };
        let source = Source::new(&text, &input.bytes, path, options);
        let mut found = formats::parse(&source)
            .map_err(|problem| source.error(subject::explain(&source, problem)))?;
        found::label(&source, &mut found);
        let count = found.len();
        let chosen = match options.matrix {
            None => 0..count,
            Some(i) if (1..=count).contains(&i) => i - 1..i,
            Some(i) => {
                let cause = format!("there is no matrix {i}; expected a number from 1 to {count}");
                return Err(text.error(cause));
            }
        };
        let entry = |(i, found): (usize, Found)| {
            let name = found.name.map(|name| excerpt(name, 30) + " ").unwrap_or_default();
            let place = match source.place(found.at) {
                Some((line, _)) => format!("{name}on line {line}"),
                None => format!("at index {i}"),
            };
            let matrix = found.finish(&source, (count > 1).then_some(i + 1));
            Entry { place, matrix: matrix.map_err(|problem| source.error(problem)) }
        };
        let entries = chosen.clone().zip(found.drain(chosen)).map(entry).collect();
        Ok(Contents { name: input.name.clone(), entries })
    }

    /// The only matrix. If there are several, the error ends with `advice` on how to choose.
    pub fn one(mut self, advice: &str) -> Result<Matrix, Failure> {
        let count = self.entries.len();
        if count == 1 || self.entries.iter().all(|entry| entry.matrix.is_err()) {
            return self.entries.swap_remove(0).matrix;
        }
        let listed =
            (1..=LISTED).zip(&self.entries).map(|(i, entry)| format!("{i}: {}", entry.place));
        let (list, more) =
            (Vec::from_iter(listed).join(", "), if count > LISTED { ", ..." } else { "" });
        let name = self.name;
        Err(Failure::Input(format!(
            "{name}: the file holds {count} matrices ({list}{more}); {advice}"
        )))
    }
}

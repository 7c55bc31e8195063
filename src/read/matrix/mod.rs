//! Reads a binary matrix in the forms that people have it.
//!
//! A misread matrix gives confident results about the wrong code. So whatever could be read in two
//! ways is refused with its place and the fix, and whatever is skipped is told in a note.

mod blocks;
mod certificate;
mod latex;
mod lines;
mod lists;
mod numbers;
mod polynomial;
mod program;
mod rows;
mod tokens;

use super::text::{Text, excerpt};
use crate::check::family::MAX_LENGTH;
use crate::code::{Code, Word};
use crate::failure::Failure;
use rows::Row;
use std::path::Path;

/// The most rows of a matrix, and the most lines of a file.
pub const MAX_ROWS: usize = 1 << 16;

/// How the contents of a file are meant.
#[derive(Clone, Debug, Default, clap::Args)]
#[group(id = "reading")]
#[command(next_help_heading = "What the file holds [default: a generator matrix]")]
pub struct Options {
    /// A parity-check matrix
    #[arg(long)]
    pub parity_check: bool,
    /// Only the part A of the matrix (I|A)
    #[arg(long)]
    pub systematic: bool,
    /// Rows as hexadecimal numbers; the highest bit is the first coordinate
    #[arg(long)]
    pub hex: bool,
    /// The columns of a parity-check matrix as integers
    #[arg(long)]
    pub check_columns: bool,
    /// The generator polynomial of a cyclic code, such as x^3+x+1
    #[arg(long, requires = "length", conflicts_with_all = ["systematic", "hex", "check_columns", "parity_check"])]
    pub cyclic: bool,
    /// The length of the code, where the file does not show it
    #[arg(long, value_name = "N", value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..=MAX_LENGTH as u64))]
    pub length: Option<usize>,
    /// Several matrices, of which the I-th is meant
    #[arg(long, value_name = "I", conflicts_with_all = ["hex", "check_columns", "cyclic"])]
    pub matrix: Option<usize>,
}

/// The rows as they were written: in order, and perhaps dependent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// The number of columns, from 1 to 1024.
    pub length: usize,
    /// At least one row.
    pub rows: Vec<Word>,
    /// What the user should know about the reading. Each note names the file.
    pub notes: Vec<String>,
    /// The `[n,k]` or `[n,k,d]` of a title above the matrix, or else empty.
    pub stated: Vec<usize>,
}

/// What is wrong, and at which byte of the text.
#[derive(Clone, Debug)]
struct Problem {
    at: usize,
    cause: String,
}

fn refuse<T>(at: usize, cause: impl Into<String>) -> Result<T, Problem> {
    Err(Problem { at, cause: cause.into() })
}

/// A matrix of the file. Its faults matter only if it is the one that is meant.
struct Found<'a> {
    at: usize,
    name: Option<&'a str>,
    rows: Result<Vec<Row>, Problem>,
    stated: Vec<usize>,
    notes: Vec<(usize, String)>,
}

impl<'a> Found<'a> {
    fn new(at: usize, name: Option<&'a str>, rows: Result<Vec<Row>, Problem>) -> Found<'a> {
        Found { at, name, rows, stated: Vec::new(), notes: Vec::new() }
    }
}

/// Reads the one matrix of the file `path`, or of standard input if that is `-`.
pub fn read(path: &Path) -> Result<Matrix, Failure> {
    read_with(path, &Options::default())
}

/// Reads the matrix that `options` describe. For `systematic` the unit matrix is filled in.
pub fn read_with(path: &Path, options: &Options) -> Result<Matrix, Failure> {
    from_text(&Text::read(path)?, (path != Path::new("-")).then_some(path), options)
}

/// Like [`read_with`], for text in memory.
pub fn parse(text: &Text, options: &Options) -> Result<Matrix, Failure> {
    from_text(text, None, options)
}

impl Matrix {
    /// The code that the matrix describes, with a note if rows were redundant.
    pub fn code(&self, options: &Options) -> (Code, Option<String>) {
        let span = Code::span(self.length, self.rows.iter().cloned());
        let (rows, rank) = (self.rows.len(), span.k());
        let note = (rank < rows).then(|| {
            format!(
                "the matrix has rank {rank}; dropped {} dependent or zero of its {rows} rows",
                rows - rank
            )
        });
        (if options.parity_check || options.check_columns { span.dual() } else { span }, note)
    }
}

fn from_text(text: &Text, path: Option<&Path>, options: &Options) -> Result<Matrix, Failure> {
    let place = |problem: Problem| text.error_at(problem.at, problem.cause);
    let source = text.content.as_str();
    let found = if certificate::is_certificate(source) {
        certificate::find(text, path, options)?
    } else if options.cyclic {
        vec![polynomial::cyclic(source, options.length).map_err(place)?]
    } else if options.check_columns {
        vec![numbers::columns(source, options).map_err(place)?]
    } else if options.hex {
        vec![numbers::hexadecimal_rows(source, options).map_err(place)?]
    } else {
        match latex::find(source, options).map_err(place)? {
            found if found.is_empty() => lines::find(source, options).map_err(place)?,
            found => found,
        }
    };
    let mut found = choose(text, found, options.matrix)?;
    let mut rows = found.rows.and_then(rows::rectangle).map_err(place)?;
    if options.systematic {
        let k = rows.len();
        if k > MAX_LENGTH {
            return Err(
                text.error_at(found.at, format!("(I|A) is longer than the limit of {MAX_LENGTH}"))
            );
        }
        for (i, row) in rows.iter_mut().enumerate() {
            *row = Word::unit(k, i).bits().chain(row.bits()).collect();
        }
    }
    let length = rows.first().map_or(0, Word::length);
    if !(1..=MAX_LENGTH).contains(&length) {
        let cause =
            format!("expected a length from 1 to the limit of {MAX_LENGTH}, found {length}");
        return Err(text.error_at(found.at, cause));
    }
    if let Some(wanted) = options.length.filter(|&wanted| wanted != length) {
        return Err(
            text.error_at(found.at, format!("the length is {length}, but --length says {wanted}"))
        );
    }
    let names_checks = |name: &&str| {
        name.trim_end_matches(|c: char| !c.is_alphabetic()) == "H"
            || name.to_lowercase().contains("check")
    };
    if let Some(name) = found.name.filter(names_checks).filter(|_| !options.parity_check) {
        let name = excerpt(name, 30);
        let note = format!(
            "{name} is read as a generator matrix; for a parity-check matrix give --parity-check"
        );
        found.notes.push((found.at, note));
    }
    let note =
        |(at, note): (usize, String)| format!("{}: line {}: {note}", text.name, text.place(at).0);
    let notes = found.notes.into_iter().map(note).collect();
    Ok(Matrix { length, rows, notes, stated: found.stated })
}

fn choose<'a>(
    text: &Text,
    mut found: Vec<Found<'a>>,
    wanted: Option<usize>,
) -> Result<Found<'a>, Failure> {
    let count = found.len();
    match (wanted, &found[..]) {
        (_, []) => Err(text.error(
            "found no matrix of 0 and 1; other forms need --hex, --check-columns or --cyclic",
        )),
        (None, [_]) => Ok(found.swap_remove(0)),
        (Some(i), _) if (1..=count).contains(&i) => Ok(found.swap_remove(i - 1)),
        (Some(i), _) => {
            Err(text.error(format!("--matrix {i}: expected a number from 1 to {count}")))
        }
        (None, [_, second, ..]) => {
            let describe = |(i, matrix): (usize, &Found)| {
                let name = matrix.name.map(|name| excerpt(name, 30) + " ").unwrap_or_default();
                format!("{}: {name}on line {}", i + 1, text.place(matrix.at).0)
            };
            let list: Vec<String> = found.iter().enumerate().take(6).map(describe).collect();
            let (list, more) = (list.join(", "), if count > list.len() { ", ..." } else { "" });
            Err(text.error_at(
                second.at,
                format!(
                    "the file holds {count} matrices ({list}{more}); choose one with \
                     `inspect --matrix I`, or join the rows if they are one matrix"
                ),
            ))
        }
    }
}

//! A matrix as a format finds it, before the words around it are read.

use super::labels::{Role, Stated};
use super::syntax::rows::Row;
use super::syntax::tokens::Tokens;
use crate::algebra::code::Word;
use crate::read::alphabet::Mention;
use crate::read::fault::Fault;
use crate::read::text::excerpt;
use std::ops::Range;

/// What a file may do to a matrix that an option can do too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Transpose,
    UnitFirst,
    Dual,
    Unknown,
}

impl Change {
    pub fn advice(self) -> String {
        let way = match self {
            Change::Transpose => "give --transpose to read its columns as rows",
            Change::UnitFirst => "give --systematic to read it as the A of (I|A)",
            Change::Dual => "give --parity-check to read the dual of its rows",
            Change::Unknown => "write out the matrix that is meant",
        };
        format!("{way}, or give --as-written to take it as it stands")
    }
}

pub struct Found<'a> {
    pub span: Range<usize>,
    pub name: Option<&'a str>,
    pub rows: Result<Vec<Row>, Fault>,
    /// The entries of a single pair of brackets, until a command has cut them into rows.
    pub list: Option<Tokens<'a>>,
    /// What the format makes of the rows, whatever the options say.
    pub role: Option<Role>,
    /// What the file calls them, which is only cause for a note.
    pub called: Option<Role>,
    pub stated: Option<Stated>,
    /// The field that its format or its command declares.
    pub field: Option<Mention>,
    /// The signs that another matrix is meant, one for each change.
    pub objections: Vec<(Change, Fault)>,
    pub notes: Vec<(usize, String)>,
}

impl<'a> Found<'a> {
    pub fn new(span: Range<usize>, rows: Result<Vec<Row>, Fault>) -> Found<'a> {
        Found {
            span,
            name: None,
            rows,
            list: None,
            role: None,
            called: None,
            stated: None,
            field: None,
            objections: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub fn of_words(span: Range<usize>, words: Result<Vec<Word>, Fault>) -> Found<'a> {
        let row = |word| Row::new(span.start, word);
        Found::new(span.clone(), words.map(|words| words.into_iter().map(row).collect()))
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push((self.span.start, note.into()));
    }

    pub fn has_objection(&self, change: Change) -> bool {
        self.objections.iter().any(|(own, _)| *own == change)
    }

    pub fn object(&mut self, change: Change, at: usize, cause: impl std::fmt::Display) {
        if !self.has_objection(change) {
            self.objections.push((change, Fault::at(at, cause)));
        }
    }
}

/// Tells with each matrix that the lines at the bytes `skipped` were not read.
pub fn note_skipped(text: &str, skipped: Vec<usize>, found: &mut [Found]) {
    let Some(&at) = skipped.iter().min() else { return };
    let line = excerpt(text[at..].lines().next().unwrap_or_default().trim(), 50);
    let more = if skipped.len() > 1 { &format!(" and {} more", skipped.len() - 1) } else { "" };
    let rest = if found.len() == 1 { "matrix is" } else { "matrices are" };
    for matrix in found {
        matrix.notes.push((at, format!("skipped the line `{line}`{more}; only the {rest} read")));
    }
}

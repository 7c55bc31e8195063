//! From what a format has found to a matrix: the steps that are the same for all formats.

use super::labels::{self, Labels, Role, Stated};
use super::subject::{self, Alphabet};
use super::syntax::rows::{self, Row};
use super::{Matrix, Problem, Source, refuse};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use crate::read::text::excerpt;

/// A matrix of the file. What the format leaves open is filled in from the words around it.
pub struct Found<'a> {
    /// Its first byte, and the byte after its last.
    pub at: usize,
    pub end: usize,
    pub name: Option<&'a str>,
    pub rows: Result<Vec<Row>, Problem>,
    /// What the format makes of the rows, whatever the options say.
    pub role: Option<Role>,
    /// What the file calls them, which is only cause for a note.
    pub called: Option<Role>,
    pub stated: Option<Stated>,
    pub alphabet: Option<Alphabet>,
    pub notes: Vec<(usize, String)>,
}

/// Gives each matrix what its own label says.
pub fn label(source: &Source, found: &mut [Found]) {
    let labels = Labels::new(source.text, found.iter().map(|found| found.at..found.end));
    subject::judge_all(source, &labels, found);
    for ((found, stated), called) in
        found.iter_mut().zip(labels.stated()).zip(labels.above(labels::role))
    {
        found.stated.get_or_insert(stated);
        found.called = found.name.and_then(labels::role_of_name).or(found.called).or(called);
    }
}

impl<'a> Found<'a> {
    pub fn new(span: std::ops::Range<usize>, rows: Result<Vec<Row>, Problem>) -> Found<'a> {
        Found {
            at: span.start,
            end: span.end,
            name: None,
            rows,
            role: None,
            called: None,
            stated: None,
            alphabet: None,
            notes: Vec::new(),
        }
    }

    pub fn of_words(span: std::ops::Range<usize>, words: Result<Vec<Word>, Problem>) -> Found<'a> {
        let row = |word| Row::new(span.start, word);
        Found::new(span.clone(), words.map(|words| words.into_iter().map(row).collect()))
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push((self.at, note.into()));
    }

    /// A note if the file calls the matrix something else than it is read as.
    fn doubt(&self, source: &Source, number: Option<usize>) -> Option<String> {
        let name = self.name.map_or("this".to_owned(), |name| excerpt(name, 30));
        // An option applies to every matrix of the file, so a hint must choose this one.
        let choice = number.map(|i| format!("--matrix {i} ")).unwrap_or_default();
        match (self.called.filter(|_| self.role.is_none())?, source.options.parity_check) {
            (Role::ParityCheck, false) => Some(format!(
                "{name} is read as a generator matrix; for a parity-check matrix give {choice}--parity-check"
            )),
            (Role::Generator, true) if number.is_some() => Some(format!(
                "{name} is called a generator matrix, but --parity-check applies to it too"
            )),
            (Role::Polynomial, _) if self.rows.as_ref().is_ok_and(|rows| rows.len() == 1) => {
                Some(format!(
                    "{name} is read as a row; for the generator polynomial of a cyclic code give --cyclic"
                ))
            }
            _ => None,
        }
    }

    /// The matrix, with the unit matrix of `--systematic`. `number` is its place among several.
    pub fn finish(mut self, source: &Source, number: Option<usize>) -> Result<Matrix, Problem> {
        let (options, at) = (source.options, self.at);
        self.notes.extend(self.doubt(source, number).map(|note| (at, note)));
        let rows = self.rows.and_then(rows::rectangle);
        self.notes.extend(subject::admit(self.alphabet, rows.is_ok(), options)?);
        let mut rows = rows?;
        if options.systematic {
            let k = rows.len();
            if k > MAX_LENGTH {
                return refuse(at, format!("(I|A) is longer than the limit of {MAX_LENGTH}"));
            }
            for (i, row) in rows.iter_mut().enumerate() {
                *row = Word::unit(k, i).bits().chain(row.bits()).collect();
            }
        }
        let length = rows.first().map_or(0, Word::length);
        rows::require_size(rows.len(), length, at)?;
        if let Some(wanted) = options.length.filter(|&wanted| wanted != length) {
            return refuse(at, format!("the length is {length}, but --length says {wanted}"));
        }
        Ok(Matrix {
            length,
            rows,
            is_parity_check: self
                .role
                .map_or(options.parity_check, |role| role == Role::ParityCheck),
            notes: self.notes.iter().map(|(at, note)| source.note(*at, note)).collect(),
            stated: self.stated.unwrap_or_default(),
        })
    }
}

//! A file as the formats see it, with what the user says about it.

use super::found::Found;
use super::labels::Role;
use super::syntax::elements::Elements;
use super::syntax::rows;
use super::syntax::tokens::{self, Token, Tokens};
use crate::algebra::code::Word;
use crate::check::Field;
use crate::read::fault::Fault;
use crate::read::text::{Text, advance};
use std::cell::Cell;
use std::ops::Range;
use std::path::Path;

/// A file may have thousands of notes and faults, so the place of every so many bytes is kept.
const STRIDE: usize = 1 << 10;

/// How the contents of a file are meant.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The field that is asked for. Without one it is that which the file names, or else GF(2).
    pub field: Option<Field>,
    pub parity_check: bool,
    /// Only the part A of the matrix (I|A).
    pub systematic: bool,
    /// The columns of the file are the rows of the matrix.
    pub transpose: bool,
    pub hex: bool,
    /// The columns of a parity-check matrix as integers.
    pub check_columns: bool,
    /// The generator polynomial of a cyclic code.
    pub cyclic: bool,
    /// The length of the code, where the file does not show it.
    pub length: Option<usize>,
    /// The one matrix that is meant, counted from 1.
    pub matrix: Option<usize>,
    /// A code over `field`, or else GF(2), although the file names another field or ring.
    pub ignore_subject: bool,
    /// Each matrix as it stands, whatever the statements and labels around it say.
    pub as_written: bool,
    /// The matrix is wanted for itself, so it need not have the shape or parameters of a code.
    pub is_no_code: bool,
}

pub struct Source<'a> {
    pub name: &'a str,
    /// Empty for a binary format.
    pub text: &'a str,
    pub bytes: &'a [u8],
    pub path: Option<&'a Path>,
    pub options: &'a Options,
    /// The field that the file is read over.
    pub field: Field,
    pub elements: Elements<'a>,
    tokens: Result<Vec<Token<'a>>, Fault>,
    places: Vec<(usize, usize)>,
    /// The rows that have been built from shorter descriptions.
    built: Cell<usize>,
}

impl<'a> Source<'a> {
    pub fn new(
        file: &'a Text,
        bytes: &'a [u8],
        path: Option<&'a Path>,
        options: &'a Options,
        field: Field,
    ) -> Self {
        let text = &file.content;
        let mut places = vec![(1, 1)];
        for chunk in text.as_bytes().chunks(STRIDE) {
            places.push(advance(places[places.len() - 1], chunk));
        }
        let elements = Elements::of(text, field);
        let tokens = tokens::scan(text, &elements);
        Source {
            name: &file.name,
            text,
            bytes,
            path,
            options,
            field,
            elements,
            tokens,
            places,
            built: Cell::new(0),
        }
    }

    /// A matrix that a format has built. A few bytes may describe many rows, so all are counted.
    pub fn found(
        &self,
        span: Range<usize>,
        rows: Result<Vec<Word>, Fault>,
        role: Role,
    ) -> Result<Found<'a>, Fault> {
        self.built.set(self.built.get() + rows.as_ref().map_or(1, Vec::len));
        rows::require_few(self.built.get(), span.start)?;
        Ok(Found { role: Some(role), ..Found::of_words(span, rows) })
    }

    pub fn tokens(&self) -> Result<Tokens<'_>, Fault> {
        self.tokens.as_deref().map_err(Fault::clone)
    }

    /// The byte at which `part`, a slice of the text, starts.
    pub fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.text.as_ptr().addr()
    }

    /// The line and column of the byte `at`, both counted from 1. A binary file has none.
    pub fn place(&self, at: usize) -> Option<(usize, usize)> {
        let rest = self.text.as_bytes().get(at - at % STRIDE..at)?;
        (!self.text.is_empty()).then(|| advance(self.places[at / STRIDE], rest))
    }
}

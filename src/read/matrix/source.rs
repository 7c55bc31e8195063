//! A file as the formats see it, and what they say when it is wrong.

use super::Options;
use super::syntax::tokens::{self, Token};
use crate::failure::Failure;
use crate::read::text::Text;
use std::cell::OnceCell;
use std::path::Path;

/// A file may have thousands of notes and faults, so the place of every so many bytes is kept.
const STRIDE: usize = 1 << 10;

/// What is wrong, and at which byte of the text, unless it concerns the file as a whole.
#[derive(Clone, Debug)]
pub struct Problem {
    pub at: Option<usize>,
    pub cause: String,
}

pub fn refuse<T>(at: impl Into<Option<usize>>, cause: impl Into<String>) -> Result<T, Problem> {
    Err(Problem { at: at.into(), cause: cause.into() })
}

pub struct Source<'a> {
    file: &'a Text,
    /// Empty for a binary format.
    pub text: &'a str,
    pub bytes: &'a [u8],
    pub path: Option<&'a Path>,
    pub options: &'a Options,
    tokens: OnceCell<Result<Vec<Token<'a>>, Problem>>,
    places: Vec<(usize, usize)>,
}

/// The line and column after some `bytes` of UTF-8.
fn advance(place: (usize, usize), bytes: &[u8]) -> (usize, usize) {
    bytes.iter().fold(place, |(line, column), byte| match byte {
        b'\n' => (line + 1, 1),
        0x80..0xc0 => (line, column),
        _ => (line, column + 1),
    })
}

impl<'a> Source<'a> {
    pub fn new(
        file: &'a Text,
        bytes: &'a [u8],
        path: Option<&'a Path>,
        options: &'a Options,
    ) -> Source<'a> {
        let mut places = vec![(1, 1)];
        for chunk in file.content.as_bytes().chunks(STRIDE) {
            places.push(advance(places[places.len() - 1], chunk));
        }
        Source { file, text: &file.content, bytes, path, options, tokens: OnceCell::new(), places }
    }

    pub fn name(&self) -> &str {
        &self.file.name
    }

    pub fn tokens(&self) -> Result<&[Token<'a>], Problem> {
        self.tokens
            .get_or_init(|| tokens::scan(self.text, 0, false))
            .as_deref()
            .map_err(Problem::clone)
    }

    /// The byte at which `part`, a slice of the text, starts.
    pub fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.text.as_ptr().addr()
    }

    /// The line and column of the byte `at`, both counted from 1. A binary file has none.
    pub fn place(&self, at: usize) -> Option<(usize, usize)> {
        let rest =
            self.text.as_bytes().get(at - at % STRIDE..at).filter(|_| !self.text.is_empty())?;
        Some(advance(self.places[at / STRIDE], rest))
    }

    pub fn error(&self, problem: Problem) -> Failure {
        match problem.at.and_then(|at| self.place(at)) {
            Some((line, column)) => self.file.error_in(line, column, problem.cause),
            None => self.file.error(problem.cause),
        }
    }

    pub fn note(&self, at: usize, note: &str) -> String {
        let line = self.place(at).map(|(line, _)| format!("line {line}: ")).unwrap_or_default();
        format!("{}: {line}{note}", self.name())
    }
}

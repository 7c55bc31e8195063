//! Reads the numbers of a format that has nothing else, one after another.

use crate::read::fault::Fault;
use crate::read::matrix::source::Source;
use crate::read::text::excerpt;
use std::fmt::Display;
use std::ops::RangeInclusive;

/// The lines that are neither blank nor comments.
pub fn data_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['#', '%']))
}

pub struct Words<'s> {
    source: &'s Source<'s>,
    rest: std::iter::Peekable<Box<dyn Iterator<Item = &'s str> + 's>>,
}

impl<'s> Words<'s> {
    pub fn new(source: &'s Source) -> Words<'s> {
        let words = data_lines(source.text).flat_map(str::split_whitespace);
        Words { source, rest: (Box::new(words) as Box<dyn Iterator<Item = _>>).peekable() }
    }

    /// The place of the next word.
    pub fn at(&mut self) -> usize {
        self.rest.peek().map_or(self.source.text.trim_end().len(), |word| self.source.offset(word))
    }

    /// The next word, as `read` takes it. `wanted` is what a message calls that.
    pub fn next<T>(
        &mut self,
        wanted: impl Display,
        read: impl Fn(&str) -> Option<T>,
    ) -> Result<T, Fault> {
        let at = self.at();
        match self.rest.next().map(|word| (read(word), word)) {
            Some((Some(value), _)) => Ok(value),
            Some((None, word)) => refuse!(at, "expected {wanted}, found `{}`", excerpt(word, 24)),
            None => refuse!(at, "expected {wanted}, found the end; is the file cut short?"),
        }
    }

    pub fn number(&mut self, what: &str, range: RangeInclusive<usize>) -> Result<usize, Fault> {
        let read = |word: &str| word.parse().ok().filter(|number| range.contains(number));
        self.next(format_args!("{what} from {} to {}", range.start(), range.end()), read)
    }

    /// Takes `word` if it comes next.
    pub fn skip(&mut self, word: &str) -> bool {
        self.rest.next_if_eq(&word).is_some()
    }

    pub fn require_end(&mut self) -> Result<(), Fault> {
        let at = self.at();
        self.rest.next().map_or(Ok(()), |_| refuse!(at, "more entries than the header announces"))
    }
}

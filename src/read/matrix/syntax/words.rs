//! Reads the numbers of a format that has nothing else, one after another.

use super::{Problem, Source, refuse};
use crate::read::text::excerpt;
use std::iter::Peekable;
use std::ops::RangeInclusive;

/// The lines that are neither blank nor comments.
pub fn data_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(['#', '%']))
}

pub struct Words<'s> {
    /// Each word with its place.
    rest: Peekable<Box<dyn Iterator<Item = (usize, &'s str)> + 's>>,
    end: usize,
}

impl<'s> Words<'s> {
    pub fn new(source: &'s Source) -> Words<'s> {
        let words = data_lines(source.text).flat_map(str::split_whitespace);
        let placed: Box<dyn Iterator<Item = _>> =
            Box::new(words.map(|word| (source.offset(word), word)));
        Words { rest: placed.peekable(), end: source.text.trim_end().len() }
    }

    /// The place of the next word.
    pub fn at(&mut self) -> usize {
        self.rest.peek().map_or(self.end, |&(at, _)| at)
    }

    fn next<T>(
        &mut self,
        read: impl Fn(&str) -> Option<T>,
        wanted: impl Fn() -> String,
    ) -> Result<T, Problem> {
        let Some((at, word)) = self.rest.next() else {
            return refuse(
                self.end,
                format!("expected {}, found the end; is the file cut short?", wanted()),
            );
        };
        read(word).map_or_else(
            || refuse(at, format!("expected {}, found `{}`", wanted(), excerpt(word, 24))),
            Ok,
        )
    }

    pub fn number(&mut self, what: &str, range: RangeInclusive<usize>) -> Result<usize, Problem> {
        let wanted = || match *range.end() {
            usize::MAX => what.to_owned(),
            end => format!("{what} from {} to {end}", range.start()),
        };
        self.next(|word| word.parse().ok().filter(|number| range.contains(number)), wanted)
    }

    pub fn bit(&mut self) -> Result<bool, Problem> {
        let read = |word: &str| word.parse::<f64>().ok().filter(|value| [0.0, 1.0].contains(value));
        Ok(self.next(read, || "an entry of the field GF(2), 0 or 1".to_owned())? == 1.0)
    }

    pub fn skip_zeros(&mut self) {
        while self.rest.next_if(|&(_, word)| word == "0").is_some() {}
    }

    pub fn require_end(&mut self) -> Result<(), Problem> {
        match self.rest.next() {
            Some((at, _)) => refuse(at, "there are more entries than the header announces"),
            None => Ok(()),
        }
    }
}

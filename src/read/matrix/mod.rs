//! Reads matrices over GF(2), GF(3) and GF(4) in the forms that people have them.
//!
//! A misread matrix gives confident results about the wrong code. So whatever could be read in two
//! ways is refused with its place and the fix, and whatever is skipped is told in a note.
//!
//! One of the [`formats`] finds the matrices of a file, with the help of the shared [`syntax`].
//! Each is then held against the [`field`] of the file, and must [`fit`] its [`labels`].

mod field;
mod finish;
mod fit;
mod formats;
mod found;
mod labels;
mod source;
mod syntax;

pub use finish::Matrix;
pub use labels::Stated;
pub use source::Options;

use super::fault::Fault;
use super::text::{Input, Text, excerpt};
use crate::failure::Failure;
use found::Found;
use source::Source;
use std::path::Path;

/// The most matrices that a message lists.
const LISTED: usize = 6;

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
        let mut text = if is_text { input.text()? } else { Text::new(&input.name, "") };
        text.content = syntax::tokens::mend(&text.content);
        let field = field::of_file(&text, options);
        let source = Source::new(&text, &input.bytes, path, options, field);
        let report = |fault: Fault| fault.in_file(source.name, |at| source.place(at));
        let mut found = formats::parse(&source).map_err(|e| report(field::explain(&source, e)))?;
        finish::label(&source, &mut found);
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
            let place = match source.place(found.span.start) {
                Some((line, _)) => format!("{name}on line {line}"),
                None => format!("at index {i}"),
            };
            let matrix = finish::matrix(found, &source, (count > 1).then_some(i + 1));
            Entry { place, matrix: matrix.map_err(report) }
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
        let list = Vec::from_iter(listed).join(", ") + if count > LISTED { ", ..." } else { "" };
        let cause = format!("the file holds {count} matrices ({list}); {advice}");
        Err(Fault::new(cause).in_file(&self.name, |_| None))
    }
}

//! The file formats. Each only finds rows of fields and the words around them; what they mean is
//! decided in one way for all.

mod delimited;
mod latex;
mod parameters;
mod spaces;
mod workbook;

use super::place::Fault;
use super::sheet::Section;

/// The most fields in a file.
const MAX_FIELDS: usize = 600_000;

/// A header is looked for in this many rows.
const HEADER_ROWS: usize = 500;

#[derive(Clone, Copy)]
pub(super) struct File<'a> {
    pub bytes: &'a [u8],
    /// Empty if the file is not text.
    pub text: &'a str,
}

pub(super) struct Format {
    recognises: fn(File) -> bool,
    pub parse: fn(File) -> Result<Vec<Section>, Fault>,
}

/// The surer sign comes first: commas and spaces stand in a manuscript or a list too.
const FORMATS: [Format; 5] = [
    Format { recognises: workbook::recognises, parse: workbook::parse },
    Format { recognises: latex::recognises, parse: latex::parse },
    Format { recognises: parameters::recognises, parse: parameters::parse },
    Format { recognises: delimited::recognises, parse: delimited::parse },
    Format { recognises: spaces::recognises, parse: spaces::parse },
];

pub(super) fn of(file: File) -> Option<Format> {
    FORMATS.into_iter().find(|format| (format.recognises)(file))
}

/// Adds `more` to the `count` of the file's fields.
fn count_fields(count: &mut usize, more: usize) -> Result<(), Fault> {
    *count = count.saturating_add(more);
    if *count > MAX_FIELDS { Err(Fault::above_limit(MAX_FIELDS, "fields")) } else { Ok(()) }
}

/// The lines that are not blank, each with its number and its first byte.
fn lines(text: &str) -> impl Iterator<Item = (usize, usize, &str)> {
    let mut end = 0;
    let placed = text.split('\n').zip(1..).map(move |(line, number)| {
        end += line.len() + 1;
        (number, end - line.len() - 1, line)
    });
    placed.filter(|(.., line)| !line.trim().is_empty())
}

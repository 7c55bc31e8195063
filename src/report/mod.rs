//! The output of `table`, `formula`, `audit` and `show`.
//!
//! CSV and JSON hold the data. The formats for reading all show one [`document::Document`] of
//! plain text, which each escapes in one place, so that text from a user's file stays text.

pub mod audit;
pub mod cell;
mod data;
pub mod decision;
pub mod document;
pub mod errata;
pub mod explain;
pub mod forecast;
pub mod formula;
pub mod html;
pub mod inspect;
mod latex;
mod markdown;
mod proof;
mod quantum;
pub mod shortest;
pub mod support;
pub mod table;
pub mod text;

use document::Document;
use std::io::{self, Write};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Csv,
    Json,
    Markdown,
    Latex,
    Html,
}

/// Writes a document for reading. The formats that hold data get it as text.
pub fn render(document: &Document, format: Format, out: &mut dyn Write) -> io::Result<()> {
    match format {
        Format::Markdown => markdown::write(document, out),
        Format::Latex => latex::write(document, out),
        Format::Html => html::write(document, out),
        Format::Text | Format::Csv | Format::Json => text::write(document, out),
    }
}

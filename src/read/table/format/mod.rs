//! The file formats. Each only finds rows of fields and the words around them; what they mean is
//! decided in one way for all.

mod delimited;
mod html;
mod json;
mod latex;
mod parameters;
mod spaces;
mod triples;
pub(super) mod workbook;

use super::field::MAX_BYTES;
use super::section::{Section, Tables};
use crate::read::fault::Fault;

/// The formats of text, each with the notes on what it passes over. The surer sign comes first:
/// commas and spaces stand in a manuscript or a list too.
const FORMATS: [fn(&str, &mut Vec<String>) -> Tables; 7] = [
    html::parse,
    json::parse,
    latex::parse,
    parameters::parse,
    triples::parse,
    delimited::parse,
    spaces::parse,
];

pub(super) fn parse(text: &str, notes: &mut Vec<String>) -> Result<Vec<Section>, Fault> {
    if text.len() > MAX_BYTES {
        return Err(Fault::new(format!("larger than the limit of {} MiB", MAX_BYTES >> 20)));
    }
    FORMATS.iter().find_map(|format| format(text, notes).transpose()).unwrap_or(Ok(Vec::new()))
}

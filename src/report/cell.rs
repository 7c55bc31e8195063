//! The report of `lcdcert show`.

use super::document::{Block, Document};
use super::explain::{a, brief};
use super::inspect::Format;
use super::support::{Proofs, caveats};
use super::table::JsonCell;
use super::{data, member, text};
use crate::algebra::code::{Code, export};
use crate::check::driver::escape::{printable, quoted};
use crate::check::model::family::MAX_LENGTH;
use crate::check::{Parameter, Place, Table};
use crate::prove::Cell;
use serde::Serialize;
use std::io::{self, Write};

/// The most characters of a witness's record of its origin.
pub(super) const ORIGIN_WIDTH: usize = 240;

#[derive(Serialize)]
struct Json {
    function: Table,
    #[serde(flatten)]
    cell: JsonCell,
    proofs: Proofs,
    why: String,
    /// Absent above the length of any matrix.
    generator: Option<Vec<String>>,
}

/// `generator` is the cell's code with its origin, or `None` if it has dimension 0 or no matrix.
pub fn write(
    cell: &Cell,
    generator: Option<&(Code, String)>,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    let code = generator.map_or(Code::span(cell.place.n, []), |(code, _)| code.clone());
    let rows = Vec::from_iter(code.rows().iter().map(ToString::to_string));
    let why = brief(&cell.above(), cell.refutation.as_deref());
    let cells = std::slice::from_ref(cell);
    let (sign, program) = match format {
        Format::Magma => ("//", export::magma(&code, "")),
        Format::Gap => ("#", export::gap(&code, "")),
        Format::Sage => ("#", export::sage(&code, "")),
        Format::Json => {
            let function = cell.place.table;
            let proofs = Proofs::of(cells);
            let generator = (cell.place.n <= MAX_LENGTH).then_some(rows);
            return data::json(&Json { function, cell: cell.into(), proofs, why, generator }, out);
        }
        Format::Text => {
            let mut blocks = Vec::new();
            if let Some((_, origin)) = generator {
                let family = cell.place.family(cell.lower);
                let origin = quoted(origin, ORIGIN_WIDTH);
                // Only the upper bound of a cell of distances shows that the code is no better.
                let is_exact =
                    cell.is_settled() && cell.place.table.measures() == Parameter::Distance;
                let code = if is_exact { a(&family) } else { member(&family) };
                let sentence = format!(
                    "This matrix generates {code}. Its origin, which is not checked: {origin}."
                );
                blocks.extend([Block::Paragraph(sentence), Block::Lines(rows)]);
            } else if cell.lower > cell.place.table.least() {
                let code = member(&cell.place.family(cell.lower));
                let Place { table: function, n, index } = cell.place;
                blocks.push(Block::Paragraph(format!(
                    "There is {code}. It is too long for a matrix, and `lcdcert explain {} {n} {index}` tells how it is built.",
                    function.name()
                )));
            }
            blocks.push(Block::Paragraph(why));
            if !cell.is_settled() {
                let open = a(&cell.place.family(cell.lower + 1));
                blocks
                    .push(Block::Paragraph(format!("Whether there is {open} is undecided here.")));
            }
            blocks.extend(caveats(cells).into_iter().map(Block::Paragraph));
            let title = cell.statement().to_string();
            return text::write(&Document { title, blocks, ..Document::default() }, out);
        }
    };
    for line in [cell.statement().to_string(), why].into_iter().chain(caveats(cells)) {
        writeln!(out, "{sign} {}", printable(&line))?;
    }
    out.write_all(program.as_bytes())
}

//! The report of `lcdcert show`.

use super::document::{Document, Passage};
use super::explain::{brief, command, origin};
use super::inspect::CodeFormat;
use super::proof::ORIGIN_WIDTH;
use super::quantum::QuantumCode;
use super::support::{Proofs, caveats};
use super::table::CellJson;
use super::{data, text};
use crate::algebra::code::Code;
use crate::audit::words::{a, member};
use crate::check::driver::escape::printable;
use crate::check::{Field, MAX_LENGTH, Parameter, Table};
use crate::prove::Cell;
use serde::Serialize;
use std::io::{self, Write};

#[derive(Serialize)]
struct ShownJson {
    function: Table,
    field: Field,
    #[serde(flatten)]
    cell: CellJson,
    proofs: Proofs,
    why: String,
    /// Absent above the length of any matrix.
    generator: Option<Vec<String>>,
    /// What the generator's code gives.
    quantum_code: Option<QuantumCode>,
}

/// `generator` is the cell's code with its origin, or `None` if it has the value 0 or no matrix.
pub fn write(
    cell: &Cell,
    generator: Option<&(Code, String)>,
    format: CodeFormat,
    out: &mut dyn Write,
) -> io::Result<()> {
    let field = cell.place.table.field();
    let code = generator.map_or(Code::over(field, cell.place.n, []), |(code, _)| code.clone());
    let rows = Vec::from_iter(code.rows().iter().map(ToString::to_string));
    let why = brief(&cell.above(), cell.refutation.as_deref());
    let cells = std::slice::from_ref(cell);
    let title = cell.statement().to_string();
    let reached = cell.place.family(cell.lower);
    let quantum_code = generator
        .and_then(|(code, _)| QuantumCode::of(field, reached.parameters(), code.hull_dimension()));
    if format == CodeFormat::Json {
        let function = cell.place.table;
        let proofs = Proofs::of(cells);
        let generator = (cell.place.n <= MAX_LENGTH).then_some(rows);
        let cell = CellJson::of(cell);
        return data::json(
            &ShownJson { function, field, cell, proofs, why, generator, quantum_code },
            out,
        );
    } else if format != CodeFormat::Text {
        for line in [title, why].into_iter().chain(caveats(cells)) {
            writeln!(out, "{}{}", format.comment(), printable(&line))?;
        }
        return write!(out, "{}", format.program(&code, ""));
    }
    let mut passages = Vec::new();
    if let Some((_, found)) = generator {
        // Only the upper bound of a cell of distances shows that the code is no better.
        let is_exact = cell.is_settled() && cell.place.table.measures() == Parameter::Distance;
        let code = if is_exact { a(&reached) } else { member(&reached) };
        let sentence = format!("This matrix generates {code}. {}", origin(found, ORIGIN_WIDTH));
        passages.extend([Passage::Paragraph(sentence), Passage::Lines(rows)]);
        let gives =
            |own| Passage::Paragraph(format!("It gives an entanglement-assisted code {own}."));
        passages.extend(quantum_code.map(gives));
    } else if cell.lower > cell.place.table.least() {
        passages.push(Passage::Paragraph(format!(
            "There is {}. It is too long for a matrix, and `{}` tells how it is built.",
            member(&reached),
            command(cell.place)
        )));
    }
    passages.push(Passage::Paragraph(why));
    if !cell.is_settled() {
        let open = a(&cell.place.family(cell.lower + 1));
        passages.push(Passage::Paragraph(format!("Whether there is {open} is undecided here.")));
    }
    passages.extend(caveats(cells).into_iter().map(Passage::Paragraph));
    text::write(&Document::new(title, passages), out)
}

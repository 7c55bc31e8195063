//! The audit as an HTML page: the prose, and each table as a triangle coloured by verdict.

use super::prose;
use crate::audit::{Audit, Claim, Provenance, Verdict};
use crate::prove::Cell;
use crate::report::document::{Document, Passage, Shade, Square, Triangle};
use crate::report::proof::panels;
use std::collections::BTreeMap;

fn shade(claim: &Claim) -> Shade {
    let (colour, sign, meaning) = match (claim.verdict, claim.is_loose()) {
        (Verdict::Refuted, _) => ("red", "✗", "refuted"),
        (Verdict::Undecided, _) => ("grey", "?", "undecided"),
        (_, true) => ("orange", "~", "true, but not tight"),
        (_, false) => ("blue", "", "confirmed"),
    };
    Shade { colour, sign, meaning }
}

pub fn document(audit: &Audit) -> Document {
    let cells: BTreeMap<_, &Cell> = audit.cells.iter().map(|cell| (cell.place, cell)).collect();
    let mut pictures = Vec::new();
    let mut verdicts = BTreeMap::new();
    let mut opened = BTreeMap::new();
    for group in &audit.groups {
        let Some(table) = group.table else { continue };
        let mut squares = BTreeMap::new();
        for claim in audit.claims_of(group) {
            let Some(entry) = &claim.entry else { continue };
            let cell = cells.get(&table.at(entry.n, entry.column)).copied();
            opened.extend(cell.map(|cell| (cell.place, cell)));
            let marks = entry.marks.iter().map(|mark| format!(", {mark}")).collect::<String>();
            let heading = Passage::Heading(format!("Printed: {}{marks}", entry.printed));
            verdicts.insert(claim.id.clone(), vec![heading, prose::item(claim)]);
            let mut panels = vec![claim.id.clone()];
            panels.extend(cell.map(|cell| cell.place.name()));
            let text = entry.printed.clone();
            let label = claim.statement.clone();
            let square = Square { text, label, status: shade(claim), method: None, panels };
            squares.insert((entry.n, entry.column), square);
        }
        if squares.is_empty() {
            continue;
        }
        let apart = if group.origin == Provenance::Subject { "" } else { "Apart. " };
        pictures.push(Passage::Heading(format!("{apart}{}", group.title)));
        pictures.push(Passage::Triangle(Triangle { letter: table.letter(), squares }));
    }
    let mut panels = panels(opened.into_values().collect());
    panels.append(&mut verdicts);
    Document { panels, ..prose::document(audit, pictures) }
}

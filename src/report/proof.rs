//! A cell's witness and proof in words, for the HTML page.

use super::document::Passage;
use super::explain::{self, Detail, Premise, command, origin, reduce};
use super::support::caveats;
use crate::audit::words::{joined, member};
use crate::check::rules::reduce::Reduction;
use crate::check::{Rule, Statement};
use crate::prove::Cell;
use crate::store::Proof;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The most steps of a refutation that a panel tells.
const MAX_STEPS: usize = 12;

/// The most characters of a witness's record of its origin, where its matrix is shown.
pub(super) const ORIGIN_WIDTH: usize = 240;

/// The panel of each cell, by name.
pub(super) fn panels(cells: Vec<&Cell>) -> BTreeMap<String, Vec<Passage>> {
    cells.par_iter().map(|cell| (cell.place.name(), panel(cell))).collect()
}

fn panel(cell: &Cell) -> Vec<Passage> {
    let mut passages = vec![Passage::Heading(cell.statement().to_string())];
    passages.extend(lower_bound(cell));
    passages.push(upper_bound(cell));
    let files = joined(cell.certificates.iter().map(|file| file.display()), " ");
    if !files.is_empty() {
        passages.push(Passage::Paragraph(format!("To check it: lcdcheck {files}")));
    }
    passages.extend(caveats(std::slice::from_ref(cell)).into_iter().map(Passage::Paragraph));
    passages
}

fn lower_bound(cell: &Cell) -> Vec<Passage> {
    if cell.lower == 0 {
        return Vec::new();
    }
    let wanted = cell.place.family(cell.lower);
    let sentence = format!("Lower bound: there is {}.", member(&wanted));
    let is_given =
        |code: &&Arc<Proof>| matches!(code.rule, Some(Rule::Witness(_) | Rule::Shifts(_)));
    let Some((code, known, found)) =
        cell.code.as_ref().filter(is_given).and_then(|witness| witness.code())
    else {
        let told = |code: &Arc<Proof>| explain::proof(code, MAX_STEPS, Detail::Brief).numbered();
        let unit = || vec!["Pad a unit matrix with zero columns.".to_owned()];
        return vec![Passage::Item(sentence, cell.code.as_ref().map_or_else(unit, told))];
    };
    let mut details = vec![origin(found, ORIGIN_WIDTH)];
    if (known.n(), known.k()) != (wanted.n(), wanted.k()) {
        let why = if !wanted.is_binary() {
            "Shortening, puncturing, subcodes, and repeated or zero columns lead from it to this cell."
        } else if wanted.is_lcd() {
            "Zero columns keep a code LCD, and an LCD code gives one of every smaller dimension."
        } else if !wanted.is_plain() {
            "Zero columns keep the hull, and shortening on it takes one dimension off."
        } else {
            "Shortening, puncturing, a parity bit and zero columns lead from it to this cell."
        };
        details.push(format!("The matrix generates {}. {why}", member(&known)));
    }
    let rows = code.rows().iter().map(ToString::to_string).collect();
    vec![Passage::Item(sentence, details), Passage::Lines(rows)]
}

fn upper_bound(cell: &Cell) -> Passage {
    let above = Statement::None(cell.above());
    let mut details = Vec::new();
    if cell.refutation.as_ref().is_none_or(|proof| proof.claim != above) {
        let first =
            cell.refutation.as_ref().map(|proof| Premise { claim: &proof.claim, number: 1 });
        details.push(reduce(&cell.above(), Reduction::Direct, first.as_slice()));
    }
    if let Some(proof) = &cell.refutation {
        let argument = explain::proof(proof, MAX_STEPS, Detail::Brief);
        details.extend(argument.numbered());
        let command = command(cell.place);
        details.extend(argument.rest.map(|rest| format!("{rest} `{command} --all` tells them.")));
    }
    Passage::Item(format!("Upper bound: {above}."), details)
}

//! A cell's witness and proof in words, for the HTML page.

use super::cell::ORIGIN_WIDTH;
use super::document::Block;
use super::explain::{self, Premise, reason};
use super::member;
use super::support::caveats;
use crate::check::driver::escape::quoted;
use crate::check::rules::reduce::Reduction;
use crate::check::{Place, Rule, Statement};
use crate::prove::Cell;
use crate::store::Proof;
use crate::store::steps::step;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The most steps of a refutation that a panel tells.
const MAX_STEPS: usize = 12;

/// The panel of each cell, by name.
pub(super) fn panels(cells: &[&Cell]) -> BTreeMap<String, Vec<Block>> {
    cells.par_iter().map(|cell| (cell.place.name(), panel(cell))).collect()
}

fn panel(cell: &Cell) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(cell.statement().to_string())];
    blocks.extend(lower_bound(cell));
    blocks.push(upper_bound(cell));
    let files: Vec<_> = cell.certificates.iter().map(|file| file.to_string_lossy()).collect();
    if !files.is_empty() {
        blocks.push(Block::Paragraph(format!("To check it: lcdcheck {}", files.join(" "))));
    }
    blocks.extend(caveats(std::slice::from_ref(cell)).into_iter().map(Block::Paragraph));
    blocks
}

fn lower_bound(cell: &Cell) -> Vec<Block> {
    if cell.lower == 0 {
        return Vec::new();
    }
    let wanted = cell.place.family(cell.lower);
    let sentence = format!("Lower bound: there is {}.", member(&wanted));
    let is_given = |code: &&Arc<Proof>| matches!(code.rule, Some(Rule::Witness(_)));
    let Some((code, known, found)) =
        cell.code.as_ref().filter(is_given).and_then(|witness| witness.code())
    else {
        let told = |code: &Arc<Proof>| explain::proof(code, MAX_STEPS).numbered();
        let unit = || vec!["Pad a unit matrix with zero columns.".to_owned()];
        return vec![Block::Item(sentence, cell.code.as_ref().map_or_else(unit, told))];
    };
    let mut details =
        vec![format!("Its origin, which is not checked: {}.", quoted(found, ORIGIN_WIDTH))];
    if (known.n(), known.k()) != (wanted.n(), wanted.k()) {
        let why = match wanted.is_lcd() {
            true => {
                "Zero columns keep a code LCD, and an LCD code gives one of every smaller dimension."
            }
            false => {
                "Shortening, puncturing, a parity bit and zero columns lead from it to this cell."
            }
        };
        details.push(format!("The matrix generates {}. {why}", member(&known)));
    }
    let rows = code.rows().iter().map(ToString::to_string).collect();
    vec![Block::Item(sentence, details), Block::Lines(rows)]
}

fn upper_bound(cell: &Cell) -> Block {
    let above = Statement::None(cell.above());
    let mut details = Vec::new();
    if cell.refutation.as_ref().is_none_or(|proof| proof.claim != above) {
        let first =
            cell.refutation.as_ref().map(|proof| Premise { claim: &proof.claim, number: Some(1) });
        let direct = step(above.clone(), Vec::new(), Rule::Reduce(Reduction::Direct));
        details.push(reason(&direct, first.as_slice()));
    }
    if let Some(proof) = &cell.refutation {
        let argument = explain::proof(proof, MAX_STEPS);
        details.extend(argument.numbered());
        let Place { table: function, n, index } = cell.place;
        let command = format!("lcdcert explain {} {n} {index} --all", function.name());
        details.extend(argument.rest.map(|rest| format!("{rest} `{command}` tells them.")));
    }
    Block::Item(format!("Upper bound: {above}."), details)
}

//! A cell's witness and proof in words, for the HTML page.

use super::document::Block;
use super::support::caveats;
use crate::check::{Error, Rule};
use crate::store::shipped::{Cell, Method, Outline, Shipped};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// The most steps of a refutation that a panel tells.
const MAX_STEPS: usize = 12;

pub(super) fn panel_name(cell: &Cell) -> String {
    format!("{}-{}-{}", cell.function.name(), cell.n, cell.index)
}

/// The panel of each cell, by name.
pub(super) fn panels(
    shipped: &Shipped,
    cells: &[&Cell],
) -> Result<BTreeMap<String, Vec<Block>>, Error> {
    cells.par_iter().map(|cell| Ok((panel_name(cell), panel(shipped, cell)?))).collect()
}

fn panel(shipped: &Shipped, cell: &Cell) -> Result<Vec<Block>, Error> {
    let mut blocks = vec![Block::Heading(cell.statement().to_string())];
    blocks.extend(lower_bound(shipped, cell)?);
    blocks.push(upper_bound(shipped, cell)?);
    let files: Vec<_> = cell.certificates.iter().map(|file| file.to_string_lossy()).collect();
    if !files.is_empty() {
        blocks.push(Block::Paragraph(format!("To check it: lcdcheck {}", files.join(" "))));
    }
    blocks.extend(caveats(std::slice::from_ref(cell)).into_iter().map(Block::Paragraph));
    Ok(blocks)
}

fn lower_bound(shipped: &Shipped, cell: &Cell) -> Result<Vec<Block>, Error> {
    if cell.lower == 0 {
        return Ok(Vec::new());
    }
    let wanted = cell.function.family(cell.n, cell.index, cell.lower);
    let sentence = format!("Lower bound: there is an {wanted}.");
    let Some((known, Rule::Witness(witness))) =
        shipped.witness(cell)?.map(|s| (s.claim.inhabited(), s.rule))
    else {
        let how = "Pad a unit matrix with zero columns.".to_owned();
        return Ok(vec![Block::Item(sentence, vec![how])]);
    };
    let mut details = vec![format!("Found by: {}.", witness.found.trim_end_matches('.'))];
    if let Some(known) = known.filter(|known| (known.n, known.k) != (wanted.n, wanted.k)) {
        details.push(format!(
            "The matrix generates an {known}. Zero columns keep a code LCD, and an LCD code gives \
             one of every smaller dimension."
        ));
    }
    Ok(vec![Block::Item(sentence, details), Block::Lines(witness.rows)])
}

fn upper_bound(shipped: &Shipped, cell: &Cell) -> Result<Block, Error> {
    let above = cell.function.family(cell.n, cell.index, cell.upper + 1);
    let steps = shipped.refutation(cell)?;
    let mut details = Vec::new();
    for outline in steps.iter().take(MAX_STEPS) {
        details.push(told(shipped, outline)?);
    }
    if steps.len() > MAX_STEPS {
        details.push(format!("The certificate has {} more steps.", steps.len() - MAX_STEPS));
    }
    if steps.is_empty() {
        details.push("It would break the Singleton bound k + d <= n + 1.".to_owned());
    }
    Ok(Block::Item(format!("Upper bound: there is no {above}."), details))
}

fn told(_shipped: &Shipped, outline: &Outline) -> Result<String, Error> {
    Ok(format!("{}: by {}.", outline.claim, outline.method.unwrap_or(Method::Elementary).words()))
}

//! A cell's witness and proof in words, for the HTML page.

use super::counted;
use super::document::Block;
use super::support::caveats;
use crate::check::reduce::Reduction;
use crate::check::{Error, Family, Rule, Statement, Step};
use crate::explain::{Premise, reason, sentence};
use crate::store::shipped::{Cell, Shipped};
use crate::store::steps::step;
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
    let mut details =
        vec![format!("Its origin, which is not checked: {}.", witness.found.trim_end_matches('.'))];
    if let Some(known) = known.filter(|known| (known.n, known.k) != (wanted.n, wanted.k)) {
        details.push(format!(
            "The matrix generates an {known}. Zero columns keep a code LCD, and an LCD code gives \
             one of every smaller dimension."
        ));
    }
    Ok(vec![Block::Item(sentence, details), Block::Lines(witness.rows)])
}

/// The step that says that `family` is empty because its premises say so.
fn direct(family: Family) -> Step {
    step(Statement::None(family), Vec::new(), Rule::Reduce(Reduction::Direct))
}

fn upper_bound(shipped: &Shipped, cell: &Cell) -> Result<Block, Error> {
    let above = cell.function.family(cell.n, cell.index, cell.upper + 1);
    let steps = shipped.refutation(cell)?;
    let premise =
        |i: usize| Premise { claim: &steps[i].claim, number: (i < MAX_STEPS).then_some(i + 1) };
    let mut details = Vec::new();
    if steps.first().is_none_or(|first| first.claim.excluded() != Some(above)) {
        let first: Vec<Premise> = (0..steps.len().min(1)).map(premise).collect();
        details.push(reason(&direct(above), &first));
    }
    for (outline, number) in steps.iter().zip(1..=MAX_STEPS) {
        let used = (0..steps.len()).filter(|&i| outline.uses.contains(&steps[i].name));
        let premises: Vec<Premise> = used.map(premise).collect();
        // Of another cell, only the upper bound matters here.
        let claim = outline.claim.excluded().map_or(outline.claim.clone(), Statement::None);
        let why = match outline.claim.excluded().filter(|_| claim != outline.claim) {
            _ if outline.on_file => "By a long enumeration, which is on file.".to_owned(),
            Some(family) => reason(&direct(family), &premises),
            None => reason(&shipped.step(outline)?, &premises),
        };
        details.push(format!("({number}) {} {why}", sentence(&claim)));
    }
    if steps.len() > MAX_STEPS {
        let more = counted(steps.len() - MAX_STEPS, "more step");
        details.push(format!("The proof has {more}; lcdcert explain tells them."));
    }
    Ok(Block::Item(format!("Upper bound: there is no {above}."), details))
}

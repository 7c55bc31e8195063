//! Says which proofs were replayed in this run, which are only on file, and which are lacking.

use super::counted;
use crate::store::shipped::{Cell, Support};
use serde::Serialize;
use std::collections::BTreeSet;

/// The most names in one sentence.
const LISTED: usize = 8;

#[derive(Debug, Serialize)]
pub(super) struct Proofs {
    /// The heavy lemmas that were not replayed.
    on_file: BTreeSet<String>,
    /// The names of the absent files.
    lacking: BTreeSet<String>,
}

impl Proofs {
    pub fn of(cells: &[Cell]) -> Proofs {
        let on_file = cells.iter().flat_map(|cell| &cell.on_file);
        Proofs {
            on_file: on_file.map(|file| file.display().to_string()).collect(),
            lacking: cells.iter().flat_map(|cell| &cell.lacking).cloned().collect(),
        }
    }
}

fn listed(names: Vec<String>) -> String {
    match names.split_at_checked(LISTED) {
        Some((first, rest)) if !rest.is_empty() => {
            format!("{} and {} more", first.join(", "), rest.len())
        }
        _ => names.join(", "),
    }
}

/// Sentences on the cells whose own proofs the checker did not see in full.
pub fn caveats(cells: &[Cell]) -> Vec<String> {
    let named = |has: fn(&Cell) -> bool| {
        let those = cells.iter().filter(|cell| has(cell));
        let names: Vec<String> = those.map(|cell| cell.function.at(cell.n, cell.index)).collect();
        format!("{} ({})", counted(names.len(), "cell"), listed(names))
    };
    let (Proofs { on_file, lacking }, mut sentences) = (Proofs::of(cells), Vec::new());
    if !on_file.is_empty() {
        sentences.push(format!(
            "On file, not replayed in this run: {} behind {}. The checker accepted these files \
             when they were written, and their digests match; --replay checks them again.",
            counted(on_file.len(), "heavy lemma"),
            named(|cell| !cell.on_file.is_empty()),
        ));
    }
    if !lacking.is_empty() {
        sentences.push(format!(
            "Lacking: {}. So {} can show only what the other certificates prove; \
             --certificates DIR takes the repository's full folder.",
            listed(lacking.into_iter().collect()),
            named(|cell| !cell.lacking.is_empty()),
        ));
    }
    sentences
}

/// How many proofs were replayed, and then the [`caveats`].
pub(super) fn account(cells: &[Cell]) -> Vec<String> {
    let replayed = cells.iter().filter(|cell| cell.support() == Support::Replayed).count();
    let all = counted(cells.len(), "cell");
    let first = format!("The checker replayed the whole proof of {replayed} of {all} in this run.");
    [first].into_iter().chain(caveats(cells)).collect()
}

//! The names of the rows of a leaf that counts pairs.

use crate::check::rules::lp::system::System;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PairRow {
    /// A quantity of `farkas`.
    Single(usize),
    /// A quantity whose row has no U_w, times A_i (Lemma S2).
    Times { quantity: usize, i: usize },
    /// The pairs of a word of weight i and a dual word with a ones on its support and b off it.
    Mixed { i: usize, a: usize, b: usize },
    /// The words of the hull.
    Hull,
    /// The words of weight w whose complement is in the dual, less U_w (Lemma S3).
    Marked(usize),
}

impl PairRow {
    pub fn name(self, system: &System) -> String {
        match self {
            PairRow::Single(quantity) => system.quantities[quantity].name.to_string(),
            PairRow::Times { quantity, i } => format!("{}*{i}", system.quantities[quantity].name),
            PairRow::Mixed { i, a, b } => format!("D{i}.{a}.{b}"),
            PairRow::Hull => "hull".to_owned(),
            PairRow::Marked(w) => format!("M{w}"),
        }
    }

    /// The row of the family that has exactly this name.
    pub fn parse(system: &System, name: &str) -> Option<PairRow> {
        let n = system.family.n();
        let weight = |text: &str| text.parse().ok().filter(|&w: &usize| w <= n);
        let row = if let Some((factor, i)) = name.split_once('*') {
            let quantity = system.named(factor)?;
            let is_unmarked = system.quantities[quantity].row.len() <= n + 1;
            is_unmarked.then_some(PairRow::Times { quantity, i: weight(i)? })?
        } else if let Some(rest) = name.strip_prefix('D') {
            let mut parts = rest.splitn(3, '.').map(weight);
            let i = parts.next()??;
            let a = parts.next()??;
            let b = parts.next()??;
            (a <= i && b <= n - i).then_some(PairRow::Mixed { i, a, b })?
        } else if let Some(w) = name.strip_prefix('M') {
            let is_marked = !system.marked().is_empty();
            PairRow::Marked(weight(w).filter(|&w| w > 0 && is_marked)?)
        } else if name == "hull" {
            PairRow::Hull
        } else {
            PairRow::Single(system.named(name)?)
        };
        (row.name(system) == name).then_some(row)
    }
}

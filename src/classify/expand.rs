//! The children of a code: one column from each orbit of those whose coordinate has the top rank.
//!
//! The cheap tests come first. Columns in one orbit have the same fingerprint, so the group is
//! computed only when two surviving columns share theirs.

use super::canonical::{Permutation, Symmetry, transposition};
use super::chain::{Chain, has_small_hull, ones};
use super::columns::{sorted, sorted_columns};
use super::lookahead::Lookahead;
use super::rank::{Ranked, Ranking};
use crate::check::cover::MAX_SEARCH_WORK;

#[derive(Clone, Copy, Debug)]
pub struct Child {
    pub column: u64,
    /// See [`Ranked::ties`].
    pub ties: u64,
    /// The child has no completion in the family.
    pub is_dead: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Expansion {
    /// Automorphisms that take the children to all the other columns of top rank.
    pub automorphisms: Vec<Permutation>,
    pub children: Vec<Child>,
    /// The dead children are left out, for the checker to find again.
    pub omits_dead: bool,
    /// About the nanoseconds that the checker takes for this node. It depends on the node alone.
    pub work: u64,
}

/// Expands the chain's code. `lookahead` is the budget for refuting each child at once, and
/// `symmetry` saves computing the group again. `None` if the work would exceed `allowance`.
pub fn expand(
    chain: &mut Chain,
    symmetry: Option<Symmetry>,
    lookahead: u64,
    allowance: u64,
) -> Option<Expansion> {
    chain.update_layers();
    let (columns, listing_work) = sorted_columns(chain, allowance)?;
    let per_column = if chain.layers.is_some() { 20 } else { 20 << chain.rows.len() };
    let mut expansion = Expansion {
        work: 2000 + listing_work + per_column * columns.len() as u64,
        ..Expansion::default()
    };
    if expansion.work > allowance {
        return None;
    }
    let ranking = Ranking::new(chain);
    let mut ranked: Vec<Ranked> =
        columns.iter().filter_map(|&column| ranking.rank(column)).collect();
    let mut prints: Vec<u32> = ranked.iter().map(|child| child.print).collect();
    prints.sort_unstable();
    if prints.windows(2).any(|pair| pair[0] == pair[1]) {
        let symmetry = symmetry.unwrap_or_else(|| Symmetry::of(chain));
        expansion.automorphisms = keep_one_per_orbit(chain, &symmetry, &mut ranked);
    }
    let is_last = chain.missing() == 1;
    let mut search =
        (!is_last && !ranked.is_empty()).then(|| Lookahead::new(chain, lookahead)).flatten();
    for Ranked { column, ties, .. } in ranked {
        let refuted = match &mut search {
            Some(search) => search.refute(column, lookahead),
            None if is_last && chain.family.hull.is_some() => {
                (!has_small_hull(&chain.family, &[chain.path(), &[column]].concat()))
                    .then_some(3000)
            }
            None => None,
        };
        expansion.work += 2 * refuted.unwrap_or(0);
        expansion.children.push(Child { column, ties, is_dead: refuted.is_some() });
    }
    // The checker allows the omitted children of a node the work of one that is written out.
    let is_affordable = chain.layers.is_some() && expansion.work < MAX_SEARCH_WORK as u64 / 2;
    if is_affordable && expansion.automorphisms.is_empty() {
        expansion.omits_dead = expansion.children.iter().any(|child| child.is_dead);
        expansion.children.retain(|child| !child.is_dead);
    }
    Some(expansion)
}

/// Keeps the first column of each orbit, and returns the automorphisms that were needed.
fn keep_one_per_orbit(
    chain: &Chain,
    symmetry: &Symmetry,
    ranked: &mut Vec<Ranked>,
) -> Vec<Permutation> {
    // Sorting takes care of twins among the check positions. A twin elsewhere needs a swap.
    let spanning = symmetry
        .points
        .iter()
        .filter(|&point| point >> chain.redundancy != 0 && point.count_ones() > 1);
    let swaps = spanning
        .map(|point| transposition(point.trailing_zeros() as usize, point.ilog2() as usize));
    let generators: Vec<Permutation> = swaps.chain(symmetry.automorphisms()).collect();
    let (mut used, mut seen) = (vec![false; generators.len()], vec![false; ranked.len()]);
    let (twins, mut kept, mut pending) = (chain.twins(), Vec::new(), Vec::new());
    for (first, child) in ranked.iter().enumerate() {
        if std::mem::replace(&mut seen[first], true) {
            continue;
        }
        kept.push(*child);
        pending.push(child.column);
        while let Some(column) = pending.pop() {
            for (generator, used) in generators.iter().zip(&mut used) {
                let image = sorted(
                    twins,
                    ones(column).fold(0, |sum, i| sum ^ chain.columns[usize::from(generator[i])]),
                );
                if let Ok(found) = ranked.binary_search_by_key(&image, |child| child.column)
                    && !std::mem::replace(&mut seen[found], true)
                {
                    *used = true;
                    pending.push(image);
                }
            }
        }
    }
    *ranked = kept;
    generators
        .into_iter()
        .zip(used)
        .filter_map(|(generator, used)| used.then_some(generator))
        .collect()
}

//! The automorphisms of a node, and one child for each orbit of its candidates.

use crate::algebra::cpu::kernel;
use crate::algebra::equivalence::lines::{Lines, Monomial, Multiples, Scaled, Symmetry};
use crate::check::Cause;
use crate::check::rules::cover::monomial::{Candidate, Node};
use crate::check::rules::limb::Limb;
use crate::check::rules::{MAX_COVER_LENGTH, Meter};
use crate::limits::Deadline;

const LIMBS: usize = (3 * MAX_COVER_LENGTH).div_ceil(64);

pub type Group = Symmetry<LIMBS>;

kernel! {
    pub fn candidates<L>(node: &Node<L>, meter: &Meter) -> Result<Vec<Candidate<L>>, Cause> {
        node.candidates(meter)
    }
}

kernel! {
    pub fn child<L>(node: &Node<L>, column: L, meter: &Meter) -> Result<Node<L>, Cause> {
        node.child(column, meter)
    }
}

/// The first nonzero entry, or 0, and the multiple that starts with 1.
#[inline(always)]
fn normalised<L: Limb>(word: L) -> (u8, L) {
    let lead = word.entry(word.support().trailing_zeros() as usize % 64);
    (lead, word.times(L::FIELD.conjugate(lead)))
}

/// Adds a word to a reduced echelon basis, unless it lies in the span.
#[inline(always)]
fn adjoin<L: Limb>(basis: &mut Vec<L>, word: L) {
    let cleared =
        |word: L, row: &L| word.less(word.entry(row.support().trailing_zeros() as usize), *row);
    if let (1.., new) = normalised(basis.iter().fold(word, cleared)) {
        basis.iter_mut().for_each(|row| *row = cleared(*row, &new));
        basis.push(new);
    }
}

kernel! {
    /// The words of the least weights, as far as they are needed to span the code. A weight that adds
    /// nothing to the span is left out.
    fn add_light_words<L>(rows: &[L], lines: &mut Lines) {
        let Some((&last, others)) = rows.split_last() else { return };
        let mut span = Vec::with_capacity(L::FIELD.vectors(others.len()));
        span.push(L::default());
        let mut words = Vec::with_capacity(2 * span.capacity());
        for &row in others {
            let known = span.len();
            for scalar in L::FIELD.units() {
                span.extend_from_within(..known);
                let multiple = row.times(scalar);
                span[usize::from(scalar) * known..].iter_mut().for_each(|word| *word = word.plus(multiple));
            }
            words.extend_from_slice(&span[known..2 * known]);
        }
        words.extend(span.iter().map(|word| word.plus(last)));
        let mut weights = vec![0u8; words.len()];
        for (weight, word) in weights.iter_mut().zip(&words) {
            *weight = word.weight() as u8;
        }
        let mut basis = Vec::with_capacity(rows.len());
        let mut light = Vec::new();
        let mut weight = weights.iter().copied().min().unwrap_or(0);
        while basis.len() < rows.len() {
            light.clear();
            light.extend(words.iter().zip(&weights).filter(|&(_, &own)| own == weight).map(|(&word, _)| word));
            let rank = basis.len();
            for &word in &light {
                if basis.len() < rows.len() {
                    adjoin(&mut basis, word);
                }
            }
            light.iter().filter(|_| basis.len() > rank).for_each(|word| lines.add(|i| word.entry(i)));
            weight += 1;
        }
    }
}

/// Whether the group of a code with so many rows is found from its dual, which is then smaller.
fn takes_dual(rows: usize, redundancy: usize) -> bool {
    rows > redundancy
}

/// The group of the code with the rows (X | I).
pub fn group_of<L: Limb>(rows: &[L], redundancy: usize) -> Option<Group> {
    let field = L::FIELD;
    let transposed = |rows: &[L], t: usize, start: usize, change: &dyn Fn(u8) -> u8| {
        let entries =
            rows.iter().enumerate().map(|(i, row)| L::unit(start + i, change(row.entry(t))));
        entries.fold(L::default(), L::plus)
    };
    let cancelling = |entry: u8| field.negative(field.conjugate(entry));
    let check = |t: usize| L::unit(t, 1).plus(transposed(rows, t, redundancy, &cancelling));
    let length = redundancy + rows.len();
    let space = if takes_dual(rows.len(), redundancy) {
        (0..redundancy).map(check).collect()
    } else {
        rows.to_vec()
    };
    let columns = (0..length).map(|t| normalised(transposed(&space, t, 0, &|entry| entry)));
    let mut lines = Lines::new(field, Multiples::of(field, columns));
    add_light_words(&space, &mut lines);
    let form = |map: &[Scaled]| {
        let mut basis = Vec::with_capacity(space.len());
        for row in &space {
            let entries = map
                .iter()
                .enumerate()
                .map(|(t, &(from, scalar))| L::unit(t, field.times(scalar, row.entry(from))));
            adjoin(&mut basis, entries.fold(L::default(), L::plus));
        }
        basis.sort_unstable();
        basis
    };
    lines.symmetry(&form, u64::MAX, Deadline::NEVER)
}

/// The coordinates at which this row alone is not zero. They are all equal.
pub fn own_coordinates<L: Limb>(rows: &[L], row: usize) -> u64 {
    let others = rows.iter().enumerate().filter(|&(i, _)| i != row);
    others.fold(rows[row].support(), |own, (_, other)| own & !other.support())
}

/// With what the checker knows of itself, these generate the group. The checker sorts each image, so
/// a row's own unit vector must be swapped with each of its twins, and not with one only.
pub fn automorphisms<L: Limb>(node: &Node<L>, group: &Group) -> Vec<Monomial> {
    let redundancy = node.family.redundancy();
    let mut all = group.generators();
    if takes_dual(node.rows.len(), redundancy) {
        all.extend(group.multiples().swaps(L::FIELD));
    }
    for row in 0..node.rows.len() {
        let twins = own_coordinates(&node.rows, row);
        for twin in (0..redundancy).filter(|t| twins >> t & 1 == 1) {
            let mut swap = Vec::from_iter((0..redundancy + node.rows.len()).map(|i| (i, 1)));
            swap.swap(twin, redundancy + row);
            all.push(swap);
        }
    }
    all
}

/// An automorphism as a cover writes it.
pub fn entries(map: &Monomial) -> Vec<usize> {
    map.iter().map(|&(from, scalar)| 10 * from + usize::from(scalar)).collect()
}

/// The candidates of one orbit have the same rank, so this is the only case that needs the group.
pub fn shares_a_rank<L>(candidates: &[Candidate<L>]) -> bool {
    let mut ranks = Vec::from_iter(candidates.iter().map(|own| own.rank));
    ranks.sort_unstable();
    ranks.windows(2).any(|pair| pair[0] == pair[1])
}

/// The first candidate of each orbit.
pub fn leaders<L: Limb>(
    node: &Node<L>,
    candidates: &[Candidate<L>],
    automorphisms: &[Monomial],
    meter: &Meter,
) -> Result<Vec<Candidate<L>>, Cause> {
    let mut orbits = node.orbits();
    automorphisms.iter().try_for_each(|map| orbits.add_automorphism(&entries(map), meter))?;
    let mut leaders = Vec::new();
    for &candidate in candidates {
        leaders.extend(orbits.add(candidate.column, meter)?.then_some(candidate));
    }
    Ok(leaders)
}

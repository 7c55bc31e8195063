//! A node of a cover, and the proof that its listed children are enough.
//!
//! The node is the code with parity-check matrix (I | x_1 ... x_j). A column x that would give a
//! child may go unlisted for three reasons, each a lemma of `docs/cover.md`: swapping equal
//! coordinates sorts it; an automorphism maps a listed child to it; or its coordinate is not the
//! one at which the child would be shortened.

use super::cosets::{Cosets, PRIME, join};
use crate::check::bits::low_bits;
use crate::check::error::{Reason, require};
use crate::check::{Family, Parity};
use std::collections::BTreeSet;

/// The most distances computed in listing the columns of one node without a table.
pub const MAX_LISTING_WORK: u64 = 1 << 32;

/// The most columns that the automorphisms of one node may be applied to, counted with repeats.
pub const MAX_IMAGES: usize = 1 << 24;

pub struct Node<'a> {
    pub family: &'a Family,
    /// All parity-check columns, the unit vectors first.
    columns: Vec<u64>,
    /// A basis: row i is x_i followed by a unit vector.
    rows: Vec<u64>,
    pub cosets: Cosets,
    /// Bit i is set if check positions i and i + 1 agree in every codeword.
    twins: u64,
}

impl<'a> Node<'a> {
    pub fn root(family: &'a Family) -> Node<'a> {
        let redundancy = family.n - family.k;
        Node {
            family,
            columns: (0..redundancy).map(|i| 1 << i).collect(),
            rows: Vec::new(),
            cosets: Cosets::of_zero_code(redundancy),
            twins: low_bits(redundancy) >> 1,
        }
    }

    pub fn child(&self, column: u64) -> Node<'a> {
        let row = column | 1 << self.columns.len();
        Node {
            family: self.family,
            columns: [&self.columns[..], &[column]].concat(),
            rows: [&self.rows[..], &[row]].concat(),
            cosets: self.cosets.lengthened(column, row),
            twins: self.twins & !(column ^ column >> 1),
        }
    }

    fn redundancy(&self) -> usize {
        self.family.n - self.family.k
    }

    /// The columns x_1 ... x_j.
    pub fn path(&self) -> &[u64] {
        &self.columns[self.redundancy()..]
    }

    /// Whether the row of `column` has the parity that the next row needs.
    fn has_right_parity(&self, column: u64) -> bool {
        match self.family.parity {
            Parity::Even => column.count_ones() % 2 == 1,
            Parity::NonEven if self.rows.is_empty() => column.count_ones().is_multiple_of(2),
            _ => true,
        }
    }

    /// The places where `column` has a 0 and the twin above it has a 1.
    fn inversions(&self, column: u64) -> u64 {
        self.twins & !column & column >> 1
    }

    fn sorted(&self, mut column: u64) -> u64 {
        while self.inversions(column) != 0 {
            column ^= self.inversions(column) * 3;
        }
        column
    }

    /// The syndrome of the word after coordinate i has moved to `permutation[i]`.
    fn image(&self, permutation: &[usize], word: u64) -> u64 {
        let moved = permutation.iter().enumerate().filter(|&(i, _)| word >> i & 1 == 1);
        moved.fold(0, |syndrome, (_, &target)| syndrome ^ self.columns[target])
    }

    pub fn check_automorphism(&self, permutation: &[usize]) -> Result<(), Reason> {
        let length = self.columns.len();
        let mut targets = permutation.to_vec();
        targets.sort_unstable();
        require!(
            targets.into_iter().eq(0..length),
            "expected a permutation of 0..{length}, found {permutation:?}"
        );
        require!(
            self.rows.iter().all(|&row| self.image(permutation, row) == 0),
            "{permutation:?} is not an automorphism"
        );
        Ok(())
    }

    /// Checks that every sorted column that gives a child is listed or may be dropped.
    pub fn check_children(
        &self,
        children: &[u64],
        automorphisms: &[Vec<usize>],
    ) -> Result<(), Reason> {
        let mut covered: BTreeSet<u64> = children.iter().copied().collect();
        require!(covered.len() == children.len(), "a child is listed twice");
        let mut pending = children.to_vec();
        while let Some(column) = pending.pop() {
            require!(
                covered.len() * automorphisms.len() <= MAX_IMAGES,
                "the orbits exceed the limit of {MAX_IMAGES} images"
            );
            let images = automorphisms.iter().map(|p| self.sorted(self.image(p, column)));
            pending.extend(images.filter(|&image| covered.insert(image)));
        }
        let visit = |column: u64| {
            require!(
                !self.has_right_parity(column)
                    || covered.contains(&column)
                    || self.is_outranked(column),
                "the child {column:x} is neither listed nor dropped for a reason"
            );
            Ok(())
        };
        match &self.cosets {
            Cosets::Table { weights, .. } => (0..weights.len() as u64)
                .filter(|&x| {
                    usize::from(weights[x as usize]) + 1 >= self.family.d && self.inversions(x) == 0
                })
                .try_for_each(visit),
            Cosets::Words(words) => {
                // Every codeword starts with the slack that it has if x differs from it everywhere.
                let (r, d) = (self.redundancy(), self.family.d.min(u8::MAX.into()));
                let slack = |word: &u64| {
                    u8::try_from((r + (word >> r).count_ones() as usize + 1).checked_sub(d)?).ok()
                };
                let Some(slacks) = words.iter().map(slack).collect::<Option<Vec<u8>>>() else {
                    return Ok(());
                };
                let bits: Vec<Vec<u8>> =
                    (0..r).map(|i| words.iter().map(|w| (w >> i & 1) as u8).collect()).collect();
                self.list_columns(&bits, 0, &mut slacks.repeat(r + 1), &mut 0, &visit)
            }
        }
    }

    /// Visits the sorted columns that begin with `prefix` and keep the distance. `bits` holds, for
    /// each position left, that bit of every codeword. `slacks` begins with the number of places
    /// in which the column may still agree with each codeword; the rest of it is scratch space.
    fn list_columns(
        &self,
        bits: &[Vec<u8>],
        prefix: u64,
        slacks: &mut [u8],
        work: &mut u64,
        visit: &impl Fn(u64) -> Result<(), Reason>,
    ) -> Result<(), Reason> {
        let Some((here, later)) = bits.split_first() else {
            return visit(prefix);
        };
        *work += here.len().max(16) as u64;
        require!(
            *work <= MAX_LISTING_WORK,
            "listing the children exceeds the limit of {MAX_LISTING_WORK} operations"
        );
        let position = self.redundancy() - bits.len();
        let (slacks, deeper) = slacks.split_at_mut(here.len());
        for bit in [0u8, 1] {
            let column = prefix | u64::from(bit) << position;
            let mut overdrawn = self.inversions(column) != 0;
            for ((next, &slack), &theirs) in deeper.iter_mut().zip(&*slacks).zip(here) {
                let agrees = u8::from(theirs == bit);
                overdrawn |= slack < agrees;
                *next = slack.saturating_sub(agrees);
            }
            if !overdrawn {
                self.list_columns(later, column, deeper, work, visit)?;
            }
        }
        Ok(())
    }

    /// Whether an eligible coordinate of the child has a higher rank than the new coordinate.
    fn is_outranked(&self, column: u64) -> bool {
        let length = self.columns.len();
        let rows = self.rows.iter().copied().chain([column | 1 << length]);
        let mut eligible = rows.clone().fold(0, |support, row| support | row);
        if self.family.parity == Parity::NonEven {
            // Shortening loses every odd word only at a coordinate that equals the parity.
            let against_parity = |row: u64| if row.count_ones() % 2 == 1 { !row } else { row };
            eligible &= rows.fold(0, |differs, row| differs | against_parity(row));
        }
        let print = |s: u64| join(self.cosets.fingerprint(s), self.cosets.fingerprint(s ^ column));
        let second = |own: u64| -> u64 {
            let others = self.columns.iter().copied().chain([column]);
            others
                .map(|other| ((print(own ^ other) + 3 * print(other)) % PRIME).pow(2) % PRIME)
                .sum()
        };
        let mut rivals = (0..length).filter(|i| eligible >> i & 1 == 1).map(|i| self.columns[i]);
        let first = print(column);
        rivals.clone().any(|rival| print(rival) > first) || {
            let own = second(column);
            rivals.any(|rival| print(rival) == first && second(rival) > own)
        }
    }
}

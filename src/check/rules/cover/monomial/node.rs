//! A node of a cover, and the columns for which it needs children.
//!
//! The node is the code with the rows (x_i | e_i). Only the speed depends on which lists and tables
//! it keeps: its candidates are the same in any case.

use super::cosets::{Cosets, Numbering, Value};
use super::listing::far_words;
use super::orbits::{Orbits, Twins};
use super::{MAX_TABLE, table_bytes};
use crate::check::model::Family;
use crate::check::rules::bits::low_bits;
use crate::check::rules::limb::Limb;
use crate::check::rules::rows::nullity;
use crate::check::rules::{Cause, MAX_COVER_LENGTH, Meter};
use std::sync::{Arc, OnceLock};

/// Up to so many cosets, the root lists all that are far.
const FEW_COSETS: usize = 1 << 14;

/// A node with so many words lists all far cosets, if a table would hold them.
const MANY_WORDS: usize = 1 << 9;

/// About the work of sifting one column of a list for a child.
const SIFTING: u64 = 12;

/// A column as the text of a cover has it.
pub fn column_number<L: Limb>(column: L) -> u128 {
    (0..64).rev().fold(0, |number, t| number << 2 | u128::from(column.entry(t)))
}

/// Every digit of the number in base 4 must be an element of the field.
pub fn column_of<L: Limb>(number: u128) -> L {
    (0..64).fold(L::default(), |column, t| column.plus(L::unit(t, (number >> (2 * t)) as u8 & 3)))
}

/// A column that gives a child.
#[derive(Clone, Copy)]
pub struct Candidate<L> {
    pub column: L,
    /// The rank of the new coordinate, and the others that have it too.
    pub rank: u32,
    pub ties: u64,
}

pub struct Node<L> {
    pub family: Family,
    pub rows: Vec<L>,
    /// Row i holds the products of row i with the others.
    gram: Vec<L>,
    twins: Twins,
    weights: Arc<Cosets<L, u8>>,
    prints: Arc<Cosets<L, u32>>,
    /// Every column at distance d - 1 or more from the code whose last nonzero entry is 1.
    far: OnceLock<Vec<L>>,
}

impl<L: Limb> Node<L> {
    pub fn root(family: &Family) -> Node<L> {
        let numbering = Numbering::new::<L>(family.redundancy());
        Node {
            family: *family,
            rows: Vec::new(),
            gram: Vec::new(),
            twins: Twins::of_zero_code(family.redundancy()),
            weights: Cosets::root(numbering.clone()),
            prints: Cosets::root(numbering),
            far: OnceLock::new(),
        }
    }

    /// The number of rows that a member has beyond these.
    pub fn missing(&self) -> usize {
        self.family.k() - self.rows.len()
    }

    /// The row that a column adds.
    pub fn row(&self, column: L) -> L {
        column.plus(L::unit(self.family.redundancy() + self.rows.len(), 1))
    }

    pub fn path(&self) -> Vec<L> {
        self.rows
            .iter()
            .map(|row| row.map(|plane| plane & low_bits(self.family.redundancy())))
            .collect()
    }

    pub fn bytes(&self) -> usize {
        table_bytes(&self.family) + size_of::<L>() * self.far.get().map_or(0, Vec::len)
    }

    /// No weight of a coset rises, so what is far from the child is far from this node.
    #[inline(always)]
    pub fn child(&self, column: L, meter: &Meter) -> Result<Node<L>, Cause> {
        let cosets = L::FIELD.vectors(self.family.redundancy());
        if cosets <= FEW_COSETS
            || cosets <= MAX_TABLE && L::FIELD.vectors(self.rows.len()) >= MANY_WORDS
        {
            self.keep_far(meter)?;
        }
        let far = OnceLock::new();
        if let Some(mut list) = self.far.get().cloned() {
            let least = self.family.d().saturating_sub(2).min(MAX_COVER_LENGTH + 1) as u8;
            let work = self.weights.view(list.len(), meter).keep_far(&mut list, column, least);
            self.weights.spend(work, meter);
            list.shrink_to_fit();
            let _ = far.set(list);
        }
        meter.spend(500)?;
        Ok(Node {
            family: self.family,
            rows: [&self.rows[..], &[self.row(column)]].concat(),
            gram: self.gram_with(column)[..=self.rows.len()].to_vec(),
            twins: self.twins.with_row(column),
            weights: self.weights.child(column, meter),
            prints: self.prints.child(column, meter),
            far,
        })
    }

    #[inline(always)]
    fn listed(&self, twins: Twins, meter: &Meter) -> Result<(Vec<L>, usize), Cause> {
        far_words(&self.rows, self.family.redundancy(), self.family.d() - 1, twins, meter)
    }

    fn keep_far(&self, meter: &Meter) -> Result<(), Cause> {
        if self.far.get().is_none() {
            let _ = self.far.set(self.listed(Twins::default(), meter)?.0);
        }
        Ok(())
    }

    #[inline(always)]
    fn gram_with(&self, column: L) -> [L; MAX_COVER_LENGTH] {
        let (new, j) = (self.row(column), self.rows.len());
        let mut gram = [L::default(); MAX_COVER_LENGTH];
        gram[j] = L::unit(j, new.dot(new));
        for (i, row) in self.rows.iter().enumerate() {
            let product = row.dot(new);
            gram[i] = self.gram[i].plus(L::unit(j, product));
            gram[j] = gram[j].plus(L::unit(i, L::FIELD.conjugate(product)));
        }
        gram
    }

    /// Each further row changes the dimension of the hull by at most 1.
    #[inline(always)]
    fn has_fitting_hull(&self, column: L, meter: &Meter) -> bool {
        let (further, j) = (self.missing() - 1, self.rows.len() + 1);
        let fits = |hull: usize| {
            hull <= self.family.max_hull() + further && self.family.min_hull() <= hull + further
        };
        fits(0) && fits(j) || {
            meter.count(40 + j * (10 + 2 * j));
            fits(nullity(&mut self.gram_with(column)[..j]))
        }
    }

    /// Whether the child of full dimension has a dual word below the family's dual distance.
    fn has_light_dual_word(&self, column: L, meter: &Meter) -> Result<bool, Cause> {
        let (redundancy, least) = (self.family.redundancy(), self.family.dual_distance());
        let path = [self.path(), vec![column]].concat();
        // Up to conjugation, word t of this basis of the dual is alone in being 1 at position t.
        let check = |t: usize| {
            let terms = path.iter().enumerate().map(|(i, x)| L::unit(redundancy + i, x.entry(t)));
            terms.fold(L::unit(t, 1), |word, term| word.less(1, term))
        };
        has_light_sum(
            &Vec::from_iter((0..redundancy).map(check)),
            L::default(),
            least - 1,
            least,
            meter,
        )
    }

    /// The columns that Lemma F14 leaves.
    #[inline(always)]
    pub fn candidates(&self, meter: &Meter) -> Result<Vec<Candidate<L>>, Cause> {
        let (sorted, work) = match self.far.get() {
            Some(far) => (far.iter().copied().filter(|&y| self.twins.is_sorted(y)).collect(), 0),
            None => self.listed(self.twins, meter)?,
        };
        let _list = meter.hold(size_of::<L>() * sorted.len())?;
        let redundancy = self.family.redundancy();
        let columns = Vec::from_iter((0..redundancy).map(|t| L::unit(t, 1)).chain(self.path()));
        let mut view = self.prints.view(0, meter);
        let look_ups = (columns.len() + 10 * sorted.len()) * view.offsets.len();
        if self.family.min_hull() < self.family.k() {
            view = self.prints.view(look_ups, meter);
        }
        let mut in_node = Vec::with_capacity(columns.len());
        for &own in columns.iter().filter(|_| !sorted.is_empty()) {
            in_node.push(view.value(own));
        }
        let of_code = view.value(L::default());
        let mut found = Vec::new();
        let mut winner = 0;
        'columns: for &y in &sorted {
            if !self.has_fitting_hull(y, meter) {
                continue;
            }
            // The coset of a unit vector in the child is that of its column h, and of each h + a y.
            let of_own = view.value(y);
            let others = (L::FIELD.order() as u32 - 2).wrapping_mul(of_own).join(of_code);
            let rank = of_own.join(others.raised(1));
            let unused = self.twins.zeros & !y.support();
            let mut ties = 0;
            for i in (winner..columns.len()).chain(0..winner).filter(|i| unused >> i & 1 == 0) {
                meter.spend(L::FIELD.order() * (4 + 2 * view.offsets.len()))?;
                let mut theirs = in_node[i];
                for scalar in L::FIELD.units() {
                    theirs = theirs.join(view.value(columns[i].plus(y.times(scalar))).raised(1));
                }
                if theirs > rank {
                    winner = i;
                    continue 'columns;
                }
                ties |= u64::from(theirs == rank) << i;
            }
            let asks_dual = self.missing() == 1 && self.family.dual_distance() > 1;
            if !(asks_dual && self.has_light_dual_word(y, meter)?) {
                found.push(Candidate { column: y, rank, ties });
            }
        }
        // Each child would list its own columns, unless sifting all far ones is less work.
        let symmetries = self.twins.symmetries(L::FIELD.order() - 1);
        let all = symmetries.saturating_mul(sorted.len() as u64);
        if self.missing() > 1
            && symmetries < found.len() as u64
            && all.saturating_mul(SIFTING) < work as u64
        {
            match self.keep_far(meter) {
                Err(Cause::FarCosets { .. }) => {}
                outcome => outcome?,
            }
        }
        meter.spend(self.far.get().map_or(0, Vec::len)).map(|()| found)
    }

    pub fn orbits(&self) -> Orbits<'_, L> {
        Orbits::new(&self.rows, self.family.redundancy(), self.twins)
    }
}

/// Whether adding multiples of 1 to `terms` of the `checks` to `sum` gives a weight below `least`.
fn has_light_sum<L: Limb>(
    checks: &[L],
    sum: L,
    terms: usize,
    least: usize,
    meter: &Meter,
) -> Result<bool, Cause> {
    for (i, check) in checks.iter().enumerate().take_while(|_| terms > 0) {
        for sum in L::FIELD.units().map(|scalar| sum.plus(check.times(scalar))) {
            meter.spend(4)?;
            if sum.weight() < least || has_light_sum(&checks[..i], sum, terms - 1, least, meter)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

//! The light sums of multiples of a given number of rows, over any field.
//!
//! As in [`sums`](super::sums), a sum is a prefix plus an entry of a table of sums of later rows. The
//! table is held plane by plane, so that one vector instruction weighs several sums.

use crate::algebra::binomial::binomial;
use crate::algebra::cpu::kernel;
use crate::check::Field;
use crate::check::rules::limb::Limb;

/// The most sums in a table, which should stay in the second-level cache, and the most rows of each.
const TABLE: u128 = 1 << 14;
const MOST_TAIL_ROWS: usize = 4;

/// A table may take this fraction of the work that it serves.
const TABLE_SHARE: u128 = 8;

/// The sums that are weighed before their least weight is looked at.
const BLOCK: usize = 64;

/// The sums between two questions whether to go on.
const STRIDE: usize = 1 << 18;

/// A row and its scalar.
pub type Term = (usize, u8);

/// Takes a sum and its terms, and returns the weight below which further sums are wanted.
pub type VisitSum<'a, L> = &'a mut dyn FnMut(L, &[Term]) -> usize;

/// The number of sums of so many of `k` rows, up to a scalar.
pub fn sums_of(field: Field, k: usize, terms: usize) -> u128 {
    let scalars = (field.order() as u128 - 1).saturating_pow(terms.saturating_sub(1) as u32);
    binomial(k, terms).saturating_mul(scalars).min(1 << 100)
}

kernel! {
    /// The first place at which the planes differ from `word` in fewer than `below` entries.
    fn first_near(low: &[u64], high: &[u64], word: [u64; 2], below: usize) -> Option<usize> {
        let apart = |(a, b): (&u64, &u64)| u64::from(((a ^ word[0]) | (b ^ word[1])).count_ones());
        for (i, (low, high)) in low.chunks(BLOCK).zip(high.chunks(BLOCK)).enumerate() {
            let weights = || low.iter().zip(high).map(apart);
            if weights().fold(0, |signs, own| signs | own.wrapping_sub(below as u64)) >> 63 == 1 {
                return weights().position(|own| own < below as u64).map(|place| BLOCK * i + place);
            }
        }
        None
    }
}

/// The sums of some number of rows. Those of rows from i on begin at `starts[i]`.
#[derive(Default)]
struct Tails {
    planes: [Vec<u64>; 2],
    /// The first term of each, and the place of its rest in the table before.
    links: Vec<(u16, u8, u32)>,
    starts: Vec<usize>,
}

pub struct Sums<'a, L> {
    rows: &'a [L],
    terms: usize,
    /// Entry t has the sums of t rows.
    tails: Vec<Tails>,
}

/// The state of one search.
struct Prefix<'a, L> {
    terms: Vec<Term>,
    below: usize,
    unclocked: usize,
    visit: VisitSum<'a, L>,
    goes_on: &'a dyn Fn() -> bool,
}

impl<'a, L: Limb> Sums<'a, L> {
    pub fn new(rows: &'a [L], terms: usize) -> Self {
        let (field, k) = (L::FIELD, rows.len());
        let zero = Tails { planes: [vec![0], vec![0]], links: Vec::new(), starts: vec![0; k + 1] };
        let mut tails = vec![zero];
        let most = TABLE.min(sums_of(field, k, terms) / TABLE_SHARE);
        let fits = |rows: usize| {
            rows == 1 || sums_of(field, k, rows) * (field.order() as u128 - 1) <= most
        };
        for fewer in (0..MOST_TAIL_ROWS.min(terms - 1)).take_while(|fewer| fits(fewer + 1)) {
            let before = &tails[fewer];
            let mut table = Tails { starts: vec![0], ..Tails::default() };
            for (i, row) in rows.iter().enumerate() {
                for scalar in field.units() {
                    for place in before.starts[i + 1]..before.planes[0].len() {
                        let [low, high] = before.get::<L>(place).plus(row.times(scalar)).planes();
                        table.planes[0].push(low);
                        table.planes[1].push(high);
                        table.links.push((i as u16, scalar, place as u32));
                    }
                }
                table.starts.push(table.links.len());
            }
            tails.push(table);
        }
        Sums { rows, terms, tails }
    }

    /// Visits the sums of weight less than `below` whose first term is this row itself. Returns the
    /// last such bound, which is 0 if the search was ended.
    pub fn visit_from(
        &self,
        first: usize,
        below: usize,
        visit: VisitSum<L>,
        goes_on: &dyn Fn() -> bool,
    ) -> usize {
        let mut prefix = Prefix { terms: vec![(first, 1)], below, unclocked: 0, visit, goes_on };
        self.complete(&mut prefix, self.rows[first], first + 1);
        prefix.below
    }

    fn complete(&self, prefix: &mut Prefix<L>, sum: L, from: usize) {
        let missing = self.terms - prefix.terms.len();
        let Some(tails) = self.tails.get(missing) else {
            for row in from..(self.rows.len() + 1).saturating_sub(missing) {
                for scalar in L::FIELD.units() {
                    if prefix.below > 0 {
                        prefix.terms.push((row, scalar));
                        self.complete(prefix, sum.plus(self.rows[row].times(scalar)), row + 1);
                        prefix.terms.pop();
                    }
                }
            }
            return;
        };
        let [low, high] = &tails.planes;
        let opposite = sum.times(L::FIELD.negative(1)).planes();
        let mut start = tails.starts[from];
        prefix.unclocked += low.len() - start;
        while let Some(found) = first_near(&low[start..], &high[start..], opposite, prefix.below) {
            let mut place = start + found;
            start = place + 1;
            let whole = sum.plus(tails.get(place));
            for table in self.tails[1..=missing].iter().rev() {
                let (row, scalar, rest) = table.links[place];
                prefix.terms.push((row.into(), scalar));
                place = rest as usize;
            }
            prefix.below = (prefix.visit)(whole, &prefix.terms);
            prefix.terms.truncate(self.terms - missing);
        }
        if prefix.unclocked >= STRIDE {
            prefix.unclocked = 0;
            prefix.below *= usize::from((prefix.goes_on)());
        }
    }
}

impl Tails {
    #[inline(always)]
    fn get<L: Limb>(&self, place: usize) -> L {
        L::from_planes([self.planes[0][place], self.planes[1][place]])
    }
}

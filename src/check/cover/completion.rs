//! The marks `.` and `~`: an exhaustive search finds no columns that complete a child to a member.
//!
//! The order of the further columns does not matter, so they are tried in increasing order. A
//! column y fits unless, with some set S of those already chosen, it closes a word of weight
//! below d; the lightest such word has weight 1 + |S| + (coset weight of y + sum of S).

use crate::check::bits::{Row, hull_dimension};
use crate::check::budget::{Held, Meter};
use crate::check::error::{Reason, require};
use crate::check::{Family, Parity};

/// The most table look-ups in the search at one leaf.
pub const MAX_SEARCH_WORK: usize = 1 << 26;

/// Whether the code with these k columns has a small enough hull. Its distance and parity are not
/// tested: counting a code too many can only make the checker refuse.
pub fn is_member(family: &Family, path: &[u64]) -> bool {
    let rows: Vec<Row> = path.iter().enumerate().map(|(i, &x)| vec![x, 1 << i]).collect();
    hull_dimension(&rows) <= family.max_hull()
}

pub fn member_work(family: &Family) -> usize {
    family.k * (100 + 4 * family.k)
}

pub struct Search<'a> {
    family: &'a Family,
    /// The coset weights of the node whose children are searched.
    weights: &'a [u8],
    /// The columns that fit the node.
    fitting: Vec<u32>,
    path: Vec<u64>,
    /// The sum and size of each set of chosen columns that is small enough to matter.
    sums: Vec<(u32, usize)>,
    work: usize,
    meter: &'a Meter<'a>,
    _lists: Held<'a>,
}

impl<'a> Search<'a> {
    pub fn new(
        family: &'a Family,
        weights: &'a [u8],
        path: &[u64],
        meter: &'a Meter,
    ) -> Result<Search<'a>, Reason> {
        let fits = |&y: &u32| {
            usize::from(weights[y as usize]) + 1 >= family.d
                && (family.parity != Parity::Even || y.count_ones() % 2 == 1)
        };
        meter.spend(2 * weights.len())?;
        let fitting: Vec<u32> = (0..weights.len() as u32).filter(fits).collect();
        // Each column that is chosen has a copy of the list, but for the last.
        let _lists = meter.hold(4 * fitting.len() * (family.k - path.len()))?;
        let (path, sums) = (path.to_vec(), vec![(0, 0)]);
        Ok(Search { family, weights, fitting, path, sums, work: 0, meter, _lists })
    }

    /// Checks that the child with this column has no completion in the family. Only a child that
    /// is written out gets a new allowance of work, so the work is bounded by the text.
    pub fn refute(&mut self, column: u64, is_listed: bool) -> Result<(), Reason> {
        if is_listed {
            self.work = 0;
        }
        let fitting = std::mem::take(&mut self.fitting);
        let outcome = self.choose(column as u32, &fitting);
        self.fitting = fitting;
        outcome
    }

    fn choose(&mut self, column: u32, candidates: &[u32]) -> Result<(), Reason> {
        let Family { k, d, .. } = *self.family;
        let before = self.work;
        self.path.push(column.into());
        let (missing, known) = (k - self.path.len(), self.sums.len());
        let mut rest = if missing == 0 { Vec::new() } else { candidates.to_vec() };
        // Below distance 3 a column may be repeated, so one is enough. Nothing is looked up then,
        // and the work is in the copy.
        let (needed, copied) = if d >= 3 { (missing, 0) } else { (1, rest.len()) };
        if missing == 0 {
            require!(
                !is_member(self.family, &self.path),
                "the columns {:x?} complete it to a member",
                self.path
            );
            self.work += k * k * 16;
        }
        for i in 0..known {
            let (sum, size) = (self.sums[i].0 ^ column, self.sums[i].1 + 1);
            if size + 1 < d && rest.len() >= needed {
                self.work += rest.len();
                keep(&mut rest, |y| usize::from(self.weights[(y ^ sum) as usize]) >= d - size - 1);
                self.sums.push((sum, size));
            }
        }
        self.work += known + copied;
        require!(
            self.work <= MAX_SEARCH_WORK,
            "the search exceeds the limit of {MAX_SEARCH_WORK} look-ups"
        );
        self.meter.spend(40 + candidates.len() / 8 + self.work - before)?;
        for first in 0..rest.len() {
            if rest.len() - first >= needed {
                self.choose(rest[first], &rest[first..])?;
            }
        }
        self.sums.truncate(known);
        self.path.pop();
        Ok(())
    }
}

/// `Vec::retain` without a branch on each entry, which is several times faster here.
fn keep(list: &mut Vec<u32>, wanted: impl Fn(u32) -> bool) {
    let mut kept = 0;
    for i in 0..list.len() {
        let entry = list[i];
        list[kept] = entry;
        kept += usize::from(wanted(entry));
    }
    list.truncate(kept);
}

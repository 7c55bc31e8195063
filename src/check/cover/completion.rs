//! The marks `.` and `~`: an exhaustive search finds no columns that complete a child to a member.
//!
//! The order of the further columns does not matter, so each set is tried in the order of a list.
//! A column y fits unless, with some set S of those already chosen, it closes a word of weight
//! below d; the lightest such word has weight 1 + |S| + (coset weight of y + sum of S).

use super::cosets::keep_far;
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
    /// The `fitting` columns that fit the node, then room for a list at each depth of the search.
    lists: Vec<u32>,
    fitting: usize,
    path: Vec<u64>,
    /// The sum and size of each set of chosen columns that is small enough to matter.
    sums: Vec<(u32, usize)>,
    work: usize,
    meter: &'a Meter<'a>,
    _lists: Held<'a>,
}

impl<'a> Search<'a> {
    /// `far` lists the syndromes of weight d - 1 or more.
    pub fn new(
        family: &'a Family,
        weights: &'a [u8],
        far: &[u32],
        path: &[u64],
        meter: &'a Meter,
    ) -> Result<Search<'a>, Reason> {
        let has_parity = |y: &u32| family.parity != Parity::Even || y.count_ones() % 2 == 1;
        let mut lists: Vec<u32> = far.iter().copied().filter(has_parity).collect();
        let (fitting, depth) = (lists.len(), family.k - path.len());
        meter.spend(far.len() * (2 + depth))?;
        let _lists = meter.hold(4 * fitting * depth)?;
        lists.resize(fitting * depth, 0);
        let (path, sums) = (path.to_vec(), vec![(0, 0)]);
        Ok(Search { family, weights, lists, fitting, path, sums, work: 0, meter, _lists })
    }

    /// Checks that the child with this column has no completion in the family. Only a child that
    /// is written out gets a new allowance of work, so the work is bounded by the text.
    pub fn refute(&mut self, column: u64, is_listed: bool) -> Result<(), Reason> {
        if is_listed {
            self.work = 0;
        }
        let mut lists = std::mem::take(&mut self.lists);
        let (fitting, room) = lists.split_at_mut(self.fitting);
        let outcome = self.choose(column as u32, fitting, room);
        self.lists = lists;
        outcome
    }

    #[inline(always)]
    fn spend(&mut self, work: usize) -> Result<(), Reason> {
        self.work += work;
        require!(
            self.work <= MAX_SEARCH_WORK,
            "the search exceeds the limit of {MAX_SEARCH_WORK} look-ups"
        );
        self.meter.spend(10 + work)
    }

    /// Adds `column` to the path, and goes on with those `candidates` that still fit.
    fn choose(&mut self, column: u32, candidates: &[u32], room: &mut [u32]) -> Result<(), Reason> {
        let Family { k, d, .. } = *self.family;
        self.path.push(column.into());
        let (missing, known) = (k - self.path.len(), self.sums.len());
        if missing == 0 {
            require!(
                !is_member(self.family, &self.path),
                "the columns {:x?} complete it to a member",
                self.path
            );
            self.path.pop();
            return self.spend(k * k * 16);
        }
        let (mut rest, room) = room.split_at_mut(candidates.len());
        rest.copy_from_slice(candidates);
        // Below distance 3 a column may be repeated, so one is enough. Nothing is looked up then,
        // and the work is in the copy.
        let (needed, mut work) = if d >= 3 { (missing, known) } else { (1, known + rest.len()) };
        for i in 0..known {
            let (sum, size) = (self.sums[i].0 ^ column, self.sums[i].1 + 1);
            if size + 1 < d && rest.len() >= needed {
                work += rest.len();
                let kept = keep_far(rest, self.weights, sum, d - size - 1);
                rest = &mut rest[..kept];
                self.sums.push((sum, size));
            }
        }
        self.spend(work)?;
        // A completion has at most one column in each set that is put aside, so it has one in front.
        let mut front = if rest.len() >= needed { rest.len() } else { 0 };
        for _ in 1..needed {
            front = self.put_aside(&mut rest[..front])?;
        }
        for first in 0..front {
            self.choose(rest[first], &rest[first..], room)?;
        }
        self.sums.truncate(known);
        self.path.pop();
        Ok(())
    }

    /// Moves some columns, no two of which fit together, to the end. Returns where they begin.
    #[inline(always)]
    fn put_aside(&mut self, list: &mut [u32]) -> Result<usize, Reason> {
        // Each column from `start` to `end` clashes with all of those from `end` on.
        let (mut start, mut end) = (0, list.len());
        while start < end {
            end -= 1;
            let last = list[end];
            self.spend(end - start)?;
            start += keep_far(&mut list[start..end], self.weights, last, self.family.d - 2);
        }
        Ok(end)
    }
}

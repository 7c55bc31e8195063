//! The marks `.` and `~`: an exhaustive search finds no columns that complete a child to a member.
//!
//! The order of the further columns does not matter, so each set is tried in the order of a list.
//! A column y fits unless, with some set S of those already chosen, it closes a word of weight
//! below d; the lightest such word has weight 1 + |S| + (coset weight of y + sum of S).

use super::cosets::keep_far;
use crate::check::model::{Family, require};
use crate::check::rules::bits::{Row, hull_dimension};
use crate::check::rules::{Cause, Held, MAX_GLUE_WORK, Meter};
use std::borrow::Cow;

/// The most table look-ups in the search at one leaf.
pub const MAX_SEARCH_WORK: usize = 1 << 26;

/// Whether the code with these k columns has a small enough hull. Its distance and parity are not
/// tested: counting a code too many can only make the checker refuse.
pub fn is_member(family: &Family, path: &[u64]) -> bool {
    let rows: Vec<Row> = path.iter().enumerate().map(|(i, &x)| vec![x, 1 << i]).collect();
    hull_dimension(&rows) <= family.max_hull()
}

pub fn member_work(family: &Family) -> usize {
    family.k() * (100 + 4 * family.k())
}

pub struct Completion<'a> {
    family: &'a Family,
    /// The coset weights of the node whose children are searched.
    weights: Cow<'a, [u8]>,
    /// The `fitting` columns that fit the node, then room for a list at each depth of the search.
    lists: Vec<u32>,
    fitting: usize,
    path: Vec<u64>,
    /// The sum and size of each set of chosen columns that is small enough to matter.
    sums: Vec<(u32, usize)>,
    work: u64,
    limit: u64,
    meter: &'a Meter<'a>,
    _lists: Held<'a>,
}

impl<'a> Completion<'a> {
    /// `far` lists the syndromes of weight d - 1 or more.
    pub fn new(
        family: &'a Family,
        weights: Cow<'a, [u8]>,
        far: &[u32],
        path: &[u64],
        meter: &'a Meter,
    ) -> Result<Completion<'a>, Cause> {
        let has_parity = |y: &u32| !family.is_even() || y.count_ones() % 2 == 1;
        let mut lists: Vec<u32> = far.iter().copied().filter(has_parity).collect();
        let fitting = lists.len();
        let depth = family.k() - path.len();
        meter.spend(far.len() * (2 + depth))?;
        let _lists = meter.hold(4 * fitting * depth)?;
        lists.resize(fitting * depth, 0);
        let path = path.to_vec();
        let sums = vec![(0, 0)];
        let limit = MAX_SEARCH_WORK as u64;
        Ok(Completion {
            family,
            weights,
            lists,
            fitting,
            path,
            sums,
            work: 0,
            limit,
            meter,
            _lists,
        })
    }

    /// Checks that the child with this column has no completion in the family. Only a child that
    /// is written out gets a new allowance of work, so the work is bounded by the text.
    pub fn refute(&mut self, column: u64, is_listed: bool) -> Result<(), Cause> {
        if is_listed {
            self.work = 0;
        }
        let mut lists = std::mem::take(&mut self.lists);
        let (fitting, room) = lists.split_at_mut(self.fitting);
        let outcome = self.choose(column as u32, fitting, room);
        self.lists = lists;
        require!(!outcome?, Cause::Completes { columns: self.path.clone() });
        Ok(())
    }

    /// The path of a member, if two or more of the listed columns complete the node to one. They
    /// are all that fit and have the top bit, and d >= 5.
    ///
    /// The new columns and the top unit vector are alike. So the least sum of two of them, `step`,
    /// may be taken to be that of this vector and the first column. Adding `step` to all of them
    /// keeps this so, and lets the second column be either one of a pair (Lemma C4).
    pub fn complete_across(mut self) -> Result<Option<Vec<u64>>, Cause> {
        let mut lists = std::mem::take(&mut self.lists);
        let d = self.family.d();
        let (fitting, room) = lists.split_at_mut(self.fitting);
        self.limit = MAX_GLUE_WORK;
        // Of m + 1 vectors, two agree in the first log m bits below the top.
        let top = self.weights.len() as u32 / 2;
        let most = top + ((top - 1) >> (self.family.k() - self.path.len()).ilog2());
        for (i, &first) in fitting.iter().enumerate().take_while(|(_, first)| **first <= most) {
            let step = first ^ top;
            let mut pairs =
                Vec::from_iter(fitting[i + 1..].iter().copied().filter(|&y| y < y ^ step));
            self.spend(100 + 2 * pairs.len())?;
            let mut front = keep_far(&mut pairs, &self.weights, first, d - 2);
            pairs.truncate(front);
            self.path.push(first.into());
            self.sums.push((first, 1));
            for _ in self.path.len() + 1..self.family.k() {
                front = self.put_aside(&mut pairs[..front], [0, step])?;
            }
            let both = Vec::from_iter(pairs.iter().flat_map(|&y| [y, y ^ step]));
            for second in (0..front).map(|pair| 2 * pair) {
                if self.choose(both[second], &both[second..], room)? {
                    return Ok(Some(self.path));
                }
            }
            self.path.pop();
            self.sums.pop();
            self.weights.to_mut()[step as usize] = d as u8 - 3;
        }
        Ok(None)
    }

    #[inline(always)]
    fn spend(&mut self, work: usize) -> Result<(), Cause> {
        self.work += work as u64;
        require!(self.work <= self.limit, Cause::SearchWork { limit: self.limit });
        self.meter.spend(10 + work)
    }

    /// Adds `column` to the path, and goes on with those `candidates` that still fit. Tells
    /// whether that leads to a member, and if so leaves the path there.
    fn choose(&mut self, column: u32, candidates: &[u32], room: &mut [u32]) -> Result<bool, Cause> {
        let [_, k, d] = self.family.parameters();
        self.path.push(column.into());
        let missing = k - self.path.len();
        let known = self.sums.len();
        if missing == 0 {
            if is_member(self.family, &self.path) {
                return Ok(true);
            }
            self.path.pop();
            return self.spend(k * k * 16).map(|()| false);
        }
        let (mut rest, room) = room.split_at_mut(candidates.len());
        rest.copy_from_slice(candidates);
        // Below distance 3 a column may be repeated, so one is enough. Nothing is looked up then,
        // and the work is in the copy.
        let (needed, mut work) = if d >= 3 { (missing, known) } else { (1, known + rest.len()) };
        for i in 0..known {
            let sum = self.sums[i].0 ^ column;
            let size = self.sums[i].1 + 1;
            if size + 1 < d && rest.len() >= needed {
                work += rest.len();
                let kept = keep_far(rest, &self.weights, sum, d - size - 1);
                rest = &mut rest[..kept];
                self.sums.push((sum, size));
            }
        }
        self.spend(work)?;
        // A completion has at most one column in each set that is put aside, so it has one in front.
        let mut front = if rest.len() >= needed { rest.len() } else { 0 };
        for _ in 1..needed {
            front = self.put_aside(&mut rest[..front], [0])?;
        }
        for first in 0..front {
            if self.choose(rest[first], &rest[first..], room)? {
                return Ok(true);
            }
        }
        self.sums.truncate(known);
        self.path.pop();
        Ok(false)
    }

    /// Moves some columns to the end, no two of which fit together, even with one of the `shifts`
    /// added. Returns where they begin.
    #[inline(always)]
    fn put_aside<const N: usize>(
        &mut self,
        list: &mut [u32],
        shifts: [u32; N],
    ) -> Result<usize, Cause> {
        // Each column from `start` to `end` clashes with all of those from `end` on.
        let mut start = 0;
        let mut end = list.len();
        while start < end {
            end -= 1;
            for last in shifts.map(|shift| list[end] ^ shift) {
                self.spend(end - start)?;
                start += keep_far(&mut list[start..end], &self.weights, last, self.family.d() - 2);
            }
        }
        Ok(end)
    }
}

//! The lightest sum of a given number of rows.
//!
//! A sum is a prefix of rows plus an entry of a table of all sums of a few later rows. Of several
//! lightest sums the first in lexicographic order is taken, so threads do not change the result.

use super::Word;
use super::information::InformationSet;
use super::kernel::{WordTable, add};
use super::multiples::{Sums, sums_of};
use crate::algebra::binomial::{beginnings, binomial};
use crate::check::rules::limb::{Limb, with_limb};
use crate::limits::Deadline;
use rayon::prelude::*;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// The most limbs of a table, which should stay in the second-level cache.
const TABLE_LIMBS: u128 = 1 << 15;

/// A long pass through few rows has mostly short ranges of tails. It gains by a table of up to so many
/// limbs, if that is at most this part of its sums.
const LONG_TABLE_LIMBS: u128 = 1 << 18;
const LONG_TABLE_SHARE: u128 = 32;
const FEW_ROWS: usize = 36;

/// The number of sums between two looks at the clock, and the fewest that are worth threads.
const STRIDE: usize = 1 << 20;

/// All sums of `terms` rows in lexicographic order.
struct Tails {
    table: WordTable,
    terms: usize,
    /// Among the sums of t rows, those of rows from i on begin at `starts[t][i]`.
    starts: Vec<Vec<usize>>,
}

impl Tails {
    fn new(rows: &[Word], most: usize) -> Tails {
        let k = rows.len();
        let limbs = rows[0].limbs().len();
        let longest = if k <= FEW_ROWS { LONG_TABLE_LIMBS } else { TABLE_LIMBS };
        let room = (binomial(k, most) / LONG_TABLE_SHARE).clamp(TABLE_LIMBS, longest);
        let mut tails =
            Tails { table: WordTable::of_zero(limbs), terms: 0, starts: vec![vec![0; k + 1]] };
        while tails.terms < most
            && (tails.terms == 0 || binomial(k, tails.terms + 1) * limbs as u128 <= room)
        {
            let mut table = WordTable::empty(limbs);
            let mut starts = vec![0];
            for (i, row) in rows.iter().enumerate() {
                table.append_sums(&tails.table, tails.starts[tails.terms][i + 1], row.limbs());
                starts.push(table.size());
            }
            tails.table = table;
            tails.terms += 1;
            tails.starts.push(starts);
        }
        tails
    }

    /// The rows of the entry `index`.
    fn rows_of(&self, mut index: usize) -> impl Iterator<Item = usize> {
        (1..=self.terms).rev().map(move |terms| {
            let starts = &self.starts[terms];
            let row = starts.partition_point(|&start| start <= index) - 1;
            index = index - starts[row] + self.starts[terms - 1][row + 1];
            row
        })
    }
}

/// The search through all sums of `terms` rows of one basis.
pub struct Pass<'a> {
    pub basis: &'a InformationSet,
    pub terms: usize,
    /// No word is lighter, so one of this weight ends the pass.
    pub floor: usize,
    /// Only words below this weight are wanted.
    pub ceiling: usize,
    /// If present, is shown every word below the ceiling instead, and returns a new ceiling.
    pub sink: Option<&'a (dyn Fn(&Word) -> usize + Sync)>,
    pub deadline: Deadline<'a>,
}

struct PassState<'a> {
    pass: &'a Pass<'a>,
    tails: Tails,
    /// The first task that reached the floor.
    settled: AtomicUsize,
    is_late: AtomicBool,
}

struct PrefixTask<'a> {
    shared: &'a PassState<'a>,
    number: usize,
    prefix: Vec<usize>,
    sum: Vec<u64>,
    weight: usize,
    best: Option<Vec<usize>>,
    unclocked: usize,
}

impl PrefixTask<'_> {
    /// Visits every way to complete the prefix. Returns whether to go on.
    fn visit(&mut self) -> bool {
        let PassState { pass, tails, settled, is_late } = self.shared;
        let rows = &pass.basis.checks;
        let from = self.prefix.last().map_or(0, |last| last + 1);
        let missing = pass.terms - self.prefix.len();
        if missing > tails.terms {
            return (from..=rows.len() - missing).all(|row| {
                self.prefix.push(row);
                add(&mut self.sum, rows[row].limbs());
                let goes_on = self.visit();
                add(&mut self.sum, rows[row].limbs());
                self.prefix.pop();
                goes_on
            });
        }
        let range = tails.starts[tails.terms][from]..tails.table.size();
        self.unclocked += range.len();
        match pass.sink {
            Some(sink) => self.pour(range, sink),
            None => self.keep_lightest(range),
        }
        if self.unclocked >= STRIDE / 16 {
            self.unclocked = 0;
            if pass.deadline.has_passed() {
                is_late.store(true, Relaxed);
            }
        }
        settled.load(Relaxed) > self.number && !is_late.load(Relaxed)
    }

    /// Keeps the lightest sum of the prefix and a range of tails, if it is lighter than all before.
    fn keep_lightest(&mut self, mut range: Range<usize>) {
        let PassState { pass, tails, settled, .. } = self.shared;
        let least = tails.table.least_weight(range.clone(), &self.sum);
        if least + pass.terms < self.weight {
            let index = range.find(|&i| tails.table.least_weight(i..i + 1, &self.sum) == least);
            self.weight = least + pass.terms;
            self.best = index
                .map(|index| self.prefix.iter().copied().chain(tails.rows_of(index)).collect());
            if self.weight <= pass.floor {
                settled.fetch_min(self.number, Relaxed);
            }
        }
    }

    /// Shows `sink` the light sums of the prefix and a range of tails.
    fn pour(&mut self, range: Range<usize>, sink: &dyn Fn(&Word) -> usize) {
        let PassState { pass, tails, .. } = self.shared;
        let light = tails.table.lighter(range, &self.sum, self.weight.saturating_sub(pass.terms));
        if light.is_empty() {
            return;
        }
        let rows = &pass.basis.rows;
        let mut word = pass.word(&self.prefix);
        let mut added = Vec::with_capacity(tails.terms);
        for index in light {
            added.extend(tails.rows_of(index));
            added.iter().for_each(|&row| word ^= &rows[row]);
            self.weight = sink(&word);
            added.drain(..).for_each(|row| word ^= &rows[row]);
        }
    }
}

impl Pass<'_> {
    /// The same over any field. The first limb of the checks picks the sums that are made in full.
    pub fn run_with_scalars<L: Limb>(&self) -> (Option<Word>, bool) {
        let rows = Vec::from_iter(self.basis.checks.iter().map(|row| row.limb::<L>(0)));
        let sums = Sums::new(&rows, self.terms);
        let settled = AtomicUsize::new(usize::MAX);
        let is_late = AtomicBool::new(false);
        let task = |first: usize| {
            let mut best: Option<Word> = None;
            let mut ceiling = self.ceiling;
            let goes_on = || {
                is_late.fetch_or(self.deadline.has_passed(), Relaxed);
                settled.load(Relaxed) > first && !is_late.load(Relaxed)
            };
            let mut visit = |_, terms: &[(usize, u8)]| {
                let mut word = self.basis.rows[0].times(0);
                terms.iter().for_each(|&(row, scalar)| word.add(scalar, &self.basis.rows[row]));
                if word.weight() < ceiling {
                    ceiling =
                        self.sink.map_or(word.weight(), |sink| sink(&word.clone().normalised()));
                    best = self.sink.is_none().then_some(word);
                }
                if ceiling <= self.floor {
                    settled.fetch_min(first, Relaxed);
                }
                if ceiling <= self.floor { 0 } else { ceiling.saturating_sub(self.terms) }
            };
            if settled.load(Relaxed) > first {
                sums.visit_from(
                    first,
                    self.ceiling.saturating_sub(self.terms),
                    &mut visit,
                    &goes_on,
                );
            }
            best.map(|word| (word.weight(), first, word))
        };
        let found = match sums_of(L::FIELD, rows.len(), self.terms) >= STRIDE as u128 {
            true => (0..rows.len()).par_bridge().filter_map(task).min(),
            false => (0..rows.len()).filter_map(task).min(),
        };
        (found.map(|(.., word)| word), !is_late.into_inner())
    }

    fn word(&self, rows: &[usize]) -> Word {
        Word::sum(self.basis.rows[0].length(), rows.iter().map(|&row| &self.basis.rows[row]))
    }

    /// The lightest word below the ceiling, and whether the pass ended before the deadline.
    pub fn run(&self) -> (Option<Word>, bool) {
        let rows = &self.basis.checks;
        if !rows[0].field().is_binary() {
            return with_limb!(rows[0].field(), L => self.run_with_scalars::<L>());
        }
        let k = rows.len();
        let tails = Tails::new(rows, self.terms);
        let is_large = binomial(k, self.terms) >= STRIDE as u128;
        let depth =
            if is_large { (self.terms - tails.terms).min(if k > 200 { 1 } else { 2 }) } else { 0 };
        let prefixes = beginnings(k, self.terms, depth);
        let shared =
            PassState { pass: self, tails, settled: usize::MAX.into(), is_late: false.into() };
        let next = AtomicUsize::new(0);
        // Tasks are taken in order: the first are the largest, and may make the others needless.
        let work = |_| {
            let mut found = None;
            let mut unclocked = 0;
            loop {
                let number = next.fetch_add(1, Relaxed);
                let is_wanted =
                    shared.settled.load(Relaxed) > number && !shared.is_late.load(Relaxed);
                let Some(prefix) = prefixes.get(number).filter(|_| is_wanted).cloned() else {
                    return found;
                };
                let mut sum = vec![0; rows[0].limbs().len()];
                prefix.iter().for_each(|&row| add(&mut sum, rows[row].limbs()));
                let weight = found.as_ref().map_or(self.ceiling, |(weight, _)| *weight);
                let mut task = PrefixTask {
                    shared: &shared,
                    number,
                    prefix,
                    sum,
                    weight,
                    best: None,
                    unclocked,
                };
                task.visit();
                unclocked = task.unclocked;
                found = task.best.map(|rows| (task.weight, rows)).or(found);
            }
        };
        let found = match depth {
            0 => work(0),
            _ => (0..rayon::current_num_threads()).into_par_iter().filter_map(work).min(),
        };
        let word = found.map(|(_, chosen): (usize, Vec<usize>)| self.word(&chosen));
        (word, !shared.is_late.into_inner())
    }
}

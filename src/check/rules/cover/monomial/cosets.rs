//! A value for each coset of a node's code: its least weight, or its weight enumerator at one point.
//!
//! The value is a sum over the code's words. Once a node has been asked for many, it fills a table,
//! and its descendants sum only over the words of their further rows.

use super::MAX_TABLE;
use crate::check::rules::Meter;
use crate::check::rules::limb::Limb;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

/// The point at which weight enumerators are taken, modulo 2^32.
const POINT: u32 = 40507;

const POWERS: [u32; 256] = {
    let mut powers = [1u32; 256];
    let mut weight = 1;
    while weight < 256 {
        powers[weight] = powers[weight - 1].wrapping_mul(POINT);
        weight += 1;
    }
    powers
};

pub trait Value: Copy {
    /// The value of one word, and of none.
    fn of_word(weight: u8) -> Self;
    const NOTHING: Self;
    /// The value once every weight is raised by so much.
    fn raised(self, by: u8) -> Self;
    /// The value of a union.
    fn join(self, other: Self) -> Self;
}

/// A least weight. No word is longer than 64.
impl Value for u8 {
    const NOTHING: u8 = u8::MAX;

    #[inline(always)]
    fn of_word(weight: u8) -> u8 {
        weight
    }

    #[inline(always)]
    fn raised(self, by: u8) -> u8 {
        self.saturating_add(by)
    }

    #[inline(always)]
    fn join(self, other: u8) -> u8 {
        self.min(other)
    }
}

/// A weight enumerator at [`POINT`].
impl Value for u32 {
    const NOTHING: u32 = 0;

    #[inline(always)]
    fn of_word(weight: u8) -> u32 {
        POWERS[usize::from(weight)]
    }

    #[inline(always)]
    fn raised(self, by: u8) -> u32 {
        self.wrapping_mul(POWERS[usize::from(by)])
    }

    #[inline(always)]
    fn join(self, other: u32) -> u32 {
        self.wrapping_add(other)
    }
}

/// Numbers the words on the check positions in base q, if they fit in a table.
pub struct Numbering {
    /// The number that a bit plane stands for.
    of_plane: Vec<u32>,
    redundancy: usize,
    cosets: usize,
}

impl Numbering {
    pub fn new<L: Limb>(redundancy: usize) -> Arc<Numbering> {
        let cosets = L::FIELD.vectors(redundancy);
        let mut of_plane = vec![0; if cosets <= MAX_TABLE { 1 << redundancy } else { 0 }];
        for plane in 1..of_plane.len() {
            of_plane[plane] = of_plane[plane / 2] * L::FIELD as u32 + plane as u32 % 2;
        }
        Arc::new(Numbering { of_plane, redundancy, cosets })
    }

    #[inline(always)]
    fn number<L: Limb>(&self, word: L) -> usize {
        let [low, high] = word.planes().map(|plane| self.of_plane[plane as usize]);
        low.wrapping_add(high << 1) as usize
    }
}

/// The words on these positions, in the order of their numbers.
fn words_on<L: Limb>(positions: std::ops::Range<usize>) -> Vec<L> {
    positions.fold(vec![L::default()], |words, t| {
        let with = |digit: u8| words.iter().map(move |word| word.plus(L::unit(t, digit)));
        (0..L::FIELD as u8).flat_map(with).collect()
    })
}

/// The check part of a word, and its weight on the other positions.
type Offset<L> = (L, u8);

pub struct Cosets<L, T> {
    numbering: Arc<Numbering>,
    /// The parent and the column of this node.
    parent: Option<(Arc<Cosets<L, T>>, L)>,
    /// The last ancestor that had a table when this node was made, or else the zero code.
    base: Option<Arc<Cosets<L, T>>>,
    /// The words of the rows since the base.
    offsets: Vec<Offset<L>>,
    /// The look-ups that were made for want of a table.
    spent: AtomicUsize,
    table: OnceLock<Vec<T>>,
}

/// A way to work out values: each is a sum over the `offsets`.
pub struct View<'a, L, T> {
    numbering: &'a Numbering,
    table: Option<&'a [T]>,
    pub offsets: &'a [Offset<L>],
}

impl<L: Limb, T: Value> View<'_, L, T> {
    #[inline(always)]
    fn term(&self, word: L, (offset, weight): Offset<L>) -> T {
        match self.table {
            Some(table) => table[self.numbering.number(word.plus(offset))].raised(weight),
            // The offsets are closed under negation, so a difference is as good as a sum.
            None => T::of_word((word.difference(offset).count_ones() as u8).wrapping_add(weight)),
        }
    }

    /// The value of the coset of a word on the check positions.
    #[inline(always)]
    pub fn value(&self, word: L) -> T {
        let mut value = T::NOTHING;
        for &offset in self.offsets {
            value = value.join(self.term(word, offset));
        }
        value
    }
}

impl<L: Limb> View<'_, L, u8> {
    /// Keeps the words y for which each y + a `column`, with a not 0, has a coset of weight `least`
    /// or more. Returns the number of look-ups.
    #[inline(always)]
    pub fn keep_far(&self, list: &mut Vec<L>, column: L, least: u8) -> usize {
        let mut work = 0;
        for &(offset, weight) in self.offsets.iter().filter(|&&(_, weight)| weight < least) {
            for scalar in L::FIELD.units() {
                let shifted = (offset.plus(column.times(scalar)), weight);
                work += list.len();
                keep(list, |y| self.term(y, shifted) >= least);
            }
        }
        work
    }
}

/// As `retain`, with no branch on the answer.
#[inline(always)]
fn keep<T: Copy>(list: &mut Vec<T>, is_kept: impl Fn(T) -> bool) {
    let mut kept = 0usize;
    for i in 0..list.len() {
        let own = list[i];
        list[kept] = own;
        kept = kept.wrapping_add(usize::from(is_kept(own)));
    }
    list.truncate(kept);
}

impl<L: Limb, T: Value> Cosets<L, T> {
    pub fn root(numbering: Arc<Numbering>) -> Arc<Self> {
        let offsets = vec![(L::default(), 0)];
        Arc::new(Cosets {
            numbering,
            parent: None,
            base: None,
            offsets,
            spent: 0.into(),
            table: OnceLock::new(),
        })
    }

    pub fn child(self: &Arc<Self>, column: L, meter: &Meter) -> Arc<Self> {
        let own = self.view(0, meter);
        let mut offsets = own.offsets.to_vec();
        for scalar in L::FIELD.units() {
            let row = column.times(scalar);
            offsets.extend(own.offsets.iter().map(|&(word, weight)| (word.plus(row), weight + 1)));
        }
        meter.count(2 * offsets.len());
        let is_own_table = own.table.is_some() && own.offsets.len() == 1;
        Arc::new(Cosets {
            numbering: self.numbering.clone(),
            parent: Some((self.clone(), column)),
            base: if is_own_table { Some(self.clone()) } else { self.base.clone() },
            offsets,
            spent: 0.into(),
            table: OnceLock::new(),
        })
    }

    /// Fills the table first if, with so many more `look_ups`, doing without has cost more than that.
    pub fn view(&self, look_ups: usize, meter: &Meter) -> View<'_, L, T> {
        let numbering = &*self.numbering;
        let spent = self.spent.fetch_add(look_ups, Relaxed) + look_ups + 64 * self.offsets.len();
        if numbering.cosets <= MAX_TABLE && spent > L::FIELD.order() * numbering.cosets {
            self.filled(meter);
        }
        match self.table.get() {
            Some(table) => View { numbering, table: Some(table), offsets: &self.offsets[..1] },
            None => {
                let table = self.base.as_ref().map(|base| base.filled(meter));
                View { numbering, table, offsets: &self.offsets }
            }
        }
    }

    /// Counts look-ups that have been made through a view.
    pub fn spend(&self, look_ups: usize, meter: &Meter) {
        self.spent.fetch_add(look_ups, Relaxed);
        meter.count(2 * look_ups);
    }

    /// A coset's number is that of its low half plus that of its high half, and so is that of its sum
    /// with a multiple of the column.
    fn filled(&self, meter: &Meter) -> &[T] {
        self.table.get_or_init(|| {
            let Numbering { redundancy, cosets, .. } = *self.numbering;
            meter.count(L::FIELD.order() * cosets);
            let half = redundancy.div_ceil(2);
            let (lows, highs) = (words_on::<L>(0..half), words_on::<L>(half..redundancy));
            let Some((parent, column)) = &self.parent else {
                let block = |high: &L| {
                    let weight = high.weight();
                    lows.iter().map(move |low| T::of_word((low.weight() + weight) as u8))
                };
                return highs.iter().flat_map(block).collect();
            };
            let before = parent.filled(meter);
            let mut table = before.to_vec();
            for scalar in L::FIELD.units() {
                let moved = |words: &[L], mask: u64| {
                    let shift = column.times(scalar).map(|plane| plane & mask);
                    Vec::from_iter(words.iter().map(|word| self.numbering.number(word.plus(shift))))
                };
                let low_half = (1 << half) - 1;
                let places = moved(&lows, low_half);
                for (block, start) in table.chunks_mut(lows.len()).zip(moved(&highs, !low_half)) {
                    let other = &before[start..][..lows.len()];
                    for (own, &place) in block.iter_mut().zip(&places) {
                        *own = own.join(other[place].raised(1));
                    }
                }
            }
            table
        })
    }
}

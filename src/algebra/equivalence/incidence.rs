//! Colours from the light words through each point, and through each pair and triple of points.
//!
//! The words of a good code form a design, in which counting tells no points apart until many are
//! fixed. Triples need two fewer, and the words through the fixed points are few enough to count them.

use crate::algebra::bits::for_each_one;
use crate::algebra::code::word_set::WordSet;
use crate::algebra::code::{Code, Word};
use crate::algebra::cpu::kernel;
use crate::algebra::random::mix;

/// A focus narrows the words down to this many.
const FEW_WORDS: usize = 600;

/// The most work of one count of pairs, and of triples.
const PAIRS_WORK: usize = 1 << 28;
const TRIPLES_WORK: usize = 1 << 20;

/// The work of hashing one count, in limbs.
const HASH_WORK: usize = 4;

pub struct Incidence {
    /// The limbs of a set of points.
    stride: usize,
    /// The points of each word.
    sets: Vec<u64>,
    /// A hash of each word's space and weight.
    hashes: Vec<u64>,
}

/// Some of the words, by their numbers.
pub struct Focus<'a> {
    incidence: &'a Incidence,
    words: Vec<usize>,
    /// The work of choosing them.
    pub work: usize,
}

impl Incidence {
    /// Takes the words of each space by weight, and one coordinate of each point from `leaders`. A sum
    /// of lighter words says nothing new, and is left out.
    pub fn new(spaces: &[&[WordSet]], n: usize, leaders: &[usize]) -> Incidence {
        let stride = leaders.len().div_ceil(64);
        let mut incidence = Incidence { stride, sets: Vec::new(), hashes: Vec::new() };
        for (space, by_weight) in (1..).zip(spaces) {
            let mut span = Code::span(n, []);
            let mut lighter: Option<&WordSet> = None;
            for (weight, words) in (0..).zip(*by_weight).filter(|(_, words)| words.size() > 0) {
                if let Some(last) = lighter.replace(words) {
                    span = Code::span(n, span.rows().iter().cloned().chain(last.words()));
                }
                for word in words.words().filter(|word| span.k() == 0 || !span.contains(word)) {
                    let set: Word = if leaders.len() == n { word } else { word.at(leaders) };
                    incidence.sets.extend(set.limbs());
                    incidence.hashes.push(mix(space << 32 | weight));
                }
            }
        }
        incidence
    }

    fn set(&self, word: usize) -> &[u64] {
        &self.sets[word * self.stride..][..self.stride]
    }

    /// The words through the first `anchors`, of which it takes as many as leave few words.
    pub fn focus(&self, anchors: &[usize]) -> Focus<'_> {
        let mut words = Vec::from_iter(0..self.hashes.len());
        let mut work = words.len();
        for &point in anchors {
            let is_through = |word: &usize| self.set(*word)[point / 64] >> (point % 64) & 1 == 1;
            if words.len() > FEW_WORDS {
                work += 2 * words.len();
                if words.iter().any(is_through) {
                    words.retain(is_through);
                }
            }
        }
        Focus { incidence: self, words, work }
    }

    pub fn has_few_words(&self) -> bool {
        self.hashes.len() <= FEW_WORDS
    }
}

/// Each method adds a hash to the sums of the points, and returns its work.
impl Focus<'_> {
    /// By the words through a point, with the colours of their points.
    pub fn add_words(&self, colours: &[u64], sums: &mut [u64]) -> usize {
        let mut work = 0;
        for &word in &self.words {
            let set = self.incidence.set(word);
            let mut total = self.incidence.hashes[word];
            for_each_one(set, |point| {
                total = total.wrapping_add(colours[point]);
                work += 2;
            });
            let hash = mix(total);
            for_each_one(set, |point| sums[point] = sums[point].wrapping_add(hash));
        }
        work
    }

    /// By the number of words through each pair of the `open` points, or through each triple if they
    /// are few. `None` if even pairs are too dear.
    pub fn add_counts(&self, open: &[usize], colours: &[u64], sums: &mut [u64]) -> Option<usize> {
        let limbs = self.words.len().div_ceil(64);
        let pairs_work = open.len().pow(2) / 2 * (limbs + HASH_WORK);
        let triples_work = pairs_work * open.len() / 3;
        if limbs == 0 || pairs_work > PAIRS_WORK {
            return None;
        }
        let mut work = pairs_work;
        let mut columns = vec![0; colours.len() * limbs];
        for (i, &word) in self.words.iter().enumerate() {
            for_each_one(self.incidence.set(word), |point| {
                columns[point * limbs + i / 64] |= 1 << (i % 64);
                work += 1;
            });
        }
        let column = |point: usize| &columns[point * limbs..][..limbs];
        let mut both = vec![0; limbs];
        for (i, &a) in open.iter().enumerate() {
            let total = add_meetings(column(a), colours[a], &open[..i], &columns, colours, sums);
            sums[a] = sums[a].wrapping_add(total);
            for (j, &b) in open[..i].iter().enumerate().filter(|_| triples_work <= TRIPLES_WORK) {
                both.iter_mut()
                    .zip(column(a).iter().zip(column(b)))
                    .for_each(|(z, (x, y))| *z = x & y);
                let colour = colours[a].wrapping_add(colours[b]);
                let total = add_meetings(&both, colour, &open[..j], &columns, colours, sums);
                for point in [a, b] {
                    sums[point] = sums[point].wrapping_add(total);
                }
            }
        }
        Some(work + if triples_work <= TRIPLES_WORK { triples_work } else { 0 })
    }
}

kernel! {
    /// Adds to the sum of each of `points` a hash of how many of the `words` it lies in, and returns
    /// the total. The colours enter by their sum, so that the order of the points does not matter.
    fn add_meetings(
        words: &[u64],
        colour: u64,
        points: &[usize],
        columns: &[u64],
        colours: &[u64],
        sums: &mut [u64],
    ) -> u64 {
        let mut total = 0u64;
        for &point in points {
            let mut count = 0u64;
            for (a, b) in words.iter().zip(&columns[point * words.len()..]) {
                count = count.wrapping_add(u64::from((a & b).count_ones()));
            }
            let hash = mix(count.wrapping_add(colour).wrapping_add(colours[point]));
            sums[point] = sums[point].wrapping_add(hash);
            total = total.wrapping_add(hash);
        }
        total
    }
}

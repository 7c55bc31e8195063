//! Colours from the light words through each point.

use crate::algebra::code::light::LightWords;
use crate::algebra::code::{Code, Word};
use crate::algebra::random::mix;

/// A focus narrows the words down to this many.
pub const FEW_WORDS: usize = 600;

struct IncidentWord {
    /// A hash of the word's space and weight.
    hash: u64,
    /// Its points, as a list and as a set.
    points: Vec<u16>,
    set: Word,
}

pub struct Incidence {
    blocks: Vec<IncidentWord>,
    /// For each pair of points, a hash of the words through both. Empty if that would be slow.
    pairs: Vec<u64>,
}

impl Incidence {
    /// Takes so many weights of each space, and one coordinate of each point from `leaders`. A sum
    /// of lighter words says nothing new, and is left out.
    pub fn new(spaces: &[(&LightWords, usize)], leaders: &[usize], work: u64) -> Incidence {
        let size = leaders.len();
        let mut blocks = Vec::new();
        for (space, &(light, count)) in (1..).zip(spaces) {
            let mut lighter = Vec::new();
            for words in &light.by_weight[..count] {
                let Some(length) = words.first().map(Word::length) else { continue };
                let span = Code::span(length, lighter);
                for word in words.iter().filter(|word| !span.contains(word)) {
                    let set = word.at(leaders);
                    let points = (0..size as u16).filter(|&point| set.get(point.into())).collect();
                    let hash = mix(space << 32 | word.weight() as u64);
                    blocks.push(IncidentWord { hash, points, set });
                }
                lighter = span.rows().iter().chain(words).cloned().collect();
            }
        }
        let squares: u64 = blocks.iter().map(|block| (block.points.len() as u64).pow(2)).sum();
        let has_pairs = (1..=work).contains(&squares);
        let mut pairs = vec![0u64; if has_pairs { size * size } else { 0 }];
        for IncidentWord { hash, points, .. } in blocks.iter().filter(|_| has_pairs) {
            for (&a, &b) in points.iter().flat_map(|a| points.iter().map(move |b| (a, b))) {
                let pair = &mut pairs[usize::from(a) * size + usize::from(b)];
                *pair = pair.wrapping_add(*hash);
            }
        }
        Incidence { blocks, pairs }
    }

    pub fn words(&self) -> usize {
        self.blocks.len()
    }

    /// Adds to each point's sum a hash of its words and pairs, with the colours of their points,
    /// and returns the work.
    ///
    /// The words of a good code form a design, in which counting tells no points apart until many
    /// are fixed. Given points to `focus` on, only the words through the first of them are used,
    /// which makes the many nodes of such a search cheap.
    pub fn add_hashes(&self, focus: &[usize], colours: &[u64], sums: &mut [u64]) -> u64 {
        let mut blocks = Vec::from_iter(&self.blocks);
        let mut work = self.pairs.len();
        for &point in focus {
            if blocks.len() > FEW_WORDS && blocks.iter().any(|block| block.set.get(point)) {
                work += 2 * blocks.len();
                blocks.retain(|block| block.set.get(point));
            }
        }
        for block in &blocks {
            let points = block.points.iter().map(|&point| usize::from(point));
            let hash =
                mix(points.clone().map(|point| colours[point]).fold(block.hash, u64::wrapping_add));
            for point in points {
                sums[point] = sums[point].wrapping_add(hash);
            }
            work += 2 * block.points.len();
        }
        for (sum, row) in sums.iter_mut().zip(self.pairs.chunks_exact(colours.len())) {
            let hashes = row.iter().zip(colours).map(|(pair, colour)| mix(pair ^ colour));
            *sum = hashes.fold(*sum, u64::wrapping_add);
        }
        work as u64
    }
}

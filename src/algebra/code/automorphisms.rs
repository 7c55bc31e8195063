//! Permutations that preserve a binary code, and what they save in a search for light words.
//!
//! Let a group be transitive on the sets of j coordinates for each j up to t, and let X be the weight
//! of a random image of a word of weight w on a fixed information set. Then the mean of
//! X(X − 1)⋯(X − j + 1) is that of a random set of w coordinates, and so the mean of every polynomial
//! of degree up to t is known. If such a polynomial is nonnegative from s + 1 to w and has a negative
//! mean, then some image has X ≤ s, and is a sum of at most s rows.

use super::Word;
use crate::algebra::binomial::binomial;
use crate::algebra::bits::for_each_one;

/// The most coordinates of a set that is followed through the group, and the most such sets.
const MAX_HOMOGENEITY: usize = 3;
const MAX_SETS: u128 = 1 << 20;

/// A subgroup of the automorphism group.
#[derive(Clone, Default)]
pub struct Automorphisms {
    /// The image of each coordinate.
    generators: Vec<Vec<usize>>,
    homogeneity: usize,
}

impl Automorphisms {
    pub fn new(n: usize, generators: Vec<Vec<usize>>) -> Automorphisms {
        let sizes = (1..=MAX_HOMOGENEITY.min(n / 2)).take_while(|&size| {
            binomial(n, size) <= MAX_SETS && has_one_orbit(n, size, &generators)
        });
        Automorphisms { homogeneity: sizes.count(), generators }
    }

    /// The group is transitive on the sets of j coordinates, for each j up to this.
    pub fn homogeneity(&self) -> usize {
        self.homogeneity
    }

    /// The image under each generator.
    pub fn images(&self, word: &Word) -> impl Iterator<Item = Word> {
        self.generators.iter().map(|generator| image(word, generator))
    }

    /// An image of `word` that is 1 at `position`, if the group has one.
    pub fn image_through(&self, word: &Word, position: usize) -> Option<Word> {
        // Entry i is an image that is 1 at i.
        let mut through = Vec::from_iter(word.bits().map(|bit| bit.then(|| word.clone())));
        let mut fresh = Vec::from_iter((0..word.length()).filter(|&i| word.get(i)));
        while let Some(i) = fresh.pop() {
            for generator in &self.generators {
                if through[generator[i]].is_none() {
                    through[generator[i]] = through[i].as_ref().map(|own| image(own, generator));
                    fresh.push(generator[i]);
                }
            }
        }
        through.swap_remove(position)
    }
}

fn image(word: &Word, generator: &[usize]) -> Word {
    let mut image = Word::zero(word.length());
    for_each_one(word.limbs(), |i| image.flip(generator[i]));
    image
}

/// Whether the group is transitive on the sets of `size` coordinates.
fn has_one_orbit(n: usize, size: usize, generators: &[Vec<usize>]) -> bool {
    let index = |set: &[usize]| set[..size].iter().fold(0, |index, point| index * n + point);
    let first: [usize; MAX_HOMOGENEITY] = std::array::from_fn(|i| i);
    let mut is_reached = vec![false; n.pow(size as u32)];
    is_reached[index(&first)] = true;
    let mut fresh = vec![first];
    let mut missing = binomial(n, size) - 1;
    while let Some(set) = fresh.pop().filter(|_| missing > 0) {
        for generator in generators {
            let mut moved = set;
            moved[..size].iter_mut().for_each(|point| *point = generator[*point]);
            moved[..size].sort_unstable();
            if !std::mem::replace(&mut is_reached[index(&moved)], true) {
                missing -= 1;
                fresh.push(moved);
            }
        }
    }
    missing == 0
}

/// A lower bound on the weight of a word of an \[n,k\] code none of whose images is a sum of at most
/// `terms` rows of one basis. The `homogeneity` of the group must be at least 1.
pub fn unseen_weight([n, k]: [usize; 2], terms: usize, homogeneity: usize) -> usize {
    let least = terms + 1;
    let is_refuted = |weight: usize| {
        let mean = |roots: &[usize]| scaled_mean([n, k, weight], roots);
        homogeneity >= 2 && mean(&[least, weight]) > 0
            || homogeneity >= 3 && (least..weight).any(|root| mean(&[least, root, root + 1]) < 0)
    };
    let mut weight = (least * n).div_ceil(k);
    while weight <= n && is_refuted(weight) {
        weight += 1;
    }
    weight
}

/// A positive multiple of the mean of the product of X − r over the `roots`.
fn scaled_mean([n, k, weight]: [usize; 3], roots: &[usize]) -> i128 {
    let falling = |top: usize, count: usize| -> i128 {
        (0..count).map(|i| top as i128 - i as i128).product()
    };
    let degree = roots.len();
    let moment = |j| falling(weight, j) * falling(k, j) * falling(n - j, degree - j);
    let mut means = Vec::from_iter((0..=degree).map(moment));
    for &root in roots {
        // X − r times the falling power j is the power j + 1, plus j − r times the power j.
        let times_factor =
            |(j, pair): (usize, &[i128])| pair[1] + (j as i128 - root as i128) * pair[0];
        means = means.windows(2).enumerate().map(times_factor).collect();
    }
    means[0]
}

//! The ring of polynomials modulo x^m − 1, split by its primitive idempotents. An element is the word
//! of its m coefficients.

use crate::algebra::code::Word;
use crate::algebra::polynomial::{BinaryPolynomial, degree, factors};

/// The part of the ring that belongs to one irreducible factor f of x^m − 1.
pub struct Constituent {
    pub degree: usize,
    /// The order of x modulo f.
    pub period: usize,
    /// The constituent of the reciprocal of f.
    pub mirror: usize,
    /// Entry j generates the ideal that f^(j+1) annihilates.
    pub layers: Vec<Word>,
}

pub struct Ring {
    pub order: usize,
    pub constituents: Vec<Constituent>,
}

/// `word` times the sum of x^i over the `exponents`.
fn times(word: &Word, exponents: &[usize]) -> Word {
    let m = word.length();
    Word::from_fn(m, |j| {
        exponents.iter().filter(|&i| word.get((j + m - i % m) % m)).count() % 2 == 1
    })
}

/// `word` with x^multiplier for x, in the ring of this order.
fn substituted(word: &Word, multiplier: usize, order: usize) -> Word {
    let mut image = Word::zero(order);
    (0..word.length()).filter(|&i| word.get(i)).for_each(|i| image.flip(i * multiplier % order));
    image
}

/// The cyclotomic coset of `start` modulo an odd number.
pub fn coset(start: usize, odd: usize) -> Vec<usize> {
    let next = |own: &usize| Some(2 * own % odd).filter(|&next| next != start);
    std::iter::successors(Some(start), next).collect()
}

/// The sums of x^i over the cosets span the idempotents, so they separate all primitive ones.
fn idempotents(odd: usize) -> Vec<Word> {
    let cosets = (0..odd).map(|start| coset(start, odd));
    let cosets = Vec::from_iter(cosets.filter(|own| own.iter().min() == own.first()));
    let mut parts = vec![Word::unit(odd, 0)];
    for coset in &cosets {
        if parts.len() == cosets.len() {
            break;
        }
        let halves = |mut part: Word| {
            let inside = times(&part, coset);
            part ^= &inside;
            [inside, part]
        };
        parts = parts.into_iter().flat_map(halves).filter(|half| half.weight() > 0).collect();
    }
    parts
}

impl Ring {
    pub fn new(order: usize) -> Ring {
        let repeats = 1 << order.trailing_zeros();
        let odd = order / repeats;
        let idempotents = idempotents(odd);
        let constituent = |own: &Word| {
            let is_period =
                |&shift: &usize| odd.is_multiple_of(shift) && times(own, &[shift]) == *own;
            let period = (1..odd).find(is_period).unwrap_or(odd);
            let reversed = substituted(own, odd - 1, odd);
            let mirror = idempotents.iter().position(|other| *other == reversed).unwrap_or(0);
            let lower = |layer: &Word| Some(times(layer, &[0, odd]));
            let layers = std::iter::successors(Some(substituted(own, repeats, order)), lower);
            let mut layers = Vec::from_iter(layers.take(repeats));
            layers.reverse();
            Constituent { degree: coset(1 % period, period).len(), period, mirror, layers }
        };
        Ring { order, constituents: idempotents.iter().map(constituent).collect() }
    }

    /// The power to which each factor divides x^m − 1.
    pub fn repeats(&self) -> usize {
        1 << self.order.trailing_zeros()
    }

    /// The factor that belongs to a constituent, for an order up to 64.
    pub fn factor(&self, constituent: usize) -> Option<BinaryPolynomial> {
        let word = &self.constituents[constituent].layers[0];
        let annihilates = |f: &BinaryPolynomial| {
            times(word, &Vec::from_iter((0..=degree(*f)).filter(|i| f >> i & 1 == 1))).weight() == 0
        };
        factors(self.order).iter().copied().find(annihilates)
    }

    /// Where each constituent goes when x is raised to a power that is coprime to the order.
    pub fn images(&self, multiplier: usize) -> Vec<usize> {
        let idempotent = |own: &Constituent| own.layers[self.repeats() - 1].clone();
        let all = Vec::from_iter(self.constituents.iter().map(idempotent));
        let image = |own: &Word| {
            let image = substituted(own, multiplier, self.order);
            all.iter().position(|other| *other == image).unwrap_or(0)
        };
        all.iter().map(image).collect()
    }
}

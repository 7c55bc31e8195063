//! Monomial maps that a code can be asked to keep.
//!
//! The first map shifts some cycles, and its m-th power is a scalar. So it is a root of x^m - a, whose
//! irreducible factors give the minimal modules. A second map may normalise it.

use super::matrix::{Matrix, restrict};
use crate::algebra::random::Random;
use crate::check::Field;
use crate::check::rules::limb::Limb;

/// A polynomial is a limb, with the constant term first.
pub fn degree<L: Limb>(polynomial: L) -> usize {
    polynomial.support().checked_ilog2().unwrap_or(0) as usize
}

fn gcd<L: Limb>(mut a: L, mut b: L) -> L {
    while b.support() != 0 {
        b = b.times(L::FIELD.conjugate(b.entry(degree(b))));
        while a.support() >> degree(b) != 0 {
            a = a.less(a.entry(degree(a)), b.map(|bits| bits << (degree(a) - degree(b))));
        }
        (a, b) = (b, a);
    }
    a
}

fn power(field: Field, unit: u8, exponent: usize) -> u8 {
    (usize::from(unit - 1) * exponent % (field.order() - 1)) as u8 + 1
}

/// The distinct monic irreducible factors of x^m - a for m < 64, and their common multiplicity.
/// The sums over cyclotomic cosets span Berlekamp's algebra, so they separate all of them.
pub fn factors<L: Limb>(m: usize, a: u8) -> (Vec<L>, usize) {
    let (field, q) = (L::FIELD, L::FIELD.order());
    let (mut core, mut root) = (m, a);
    while core.is_multiple_of(field.characteristic()) {
        (core, root) = (core / field.characteristic(), field.conjugate(root));
    }
    let mut factors = vec![L::unit(core, 1).less(root, L::unit(0, 1))];
    let period = if root == 1 { core } else { core * (q - 1) };
    let mut is_seen = vec![false; period];
    for first in 1..period {
        let mut i = first;
        let mut sum = L::default();
        while !std::mem::replace(&mut is_seen[i], true) {
            sum = sum.plus(L::unit(i % core, power(field, root, i / core)));
            i = i * q % period;
        }
        if sum.support() != 0 {
            let parts = |&f: &L| (0..q as u8).map(move |c| gcd(sum.plus(L::unit(0, c)), f));
            factors = factors.iter().flat_map(parts).filter(|&f| degree(f) > 0).collect();
        }
    }
    (factors, m / core)
}

/// So many cycles of one length, which multiply what they carry round by the twist.
#[derive(Clone, Copy)]
struct Cycles {
    count: usize,
    length: usize,
    twist: u8,
    /// The last coordinate of each.
    ends: u64,
}

pub struct Symmetry<L> {
    pub n: usize,
    pub order: usize,
    pub scalar: u8,
    cycles: Vec<Cycles>,
    /// The images of the unit vectors under the second map, and whether it conjugates.
    second: Option<(Vec<L>, bool)>,
}

impl<L: Limb> Symmetry<L> {
    /// A random map with cycles of length `order`, and with few shorter ones.
    pub fn draw(n: usize, order: usize, random: &mut Random) -> Self {
        let field = L::FIELD;
        let unit = |random: &mut Random| 1 + random.below(field.order() - 1) as u8;
        let scalar = unit(random);
        let mut own = Symmetry { n: 0, order, scalar, cycles: Vec::new(), second: None };
        if random.below(8) > 0 {
            own.append((n / order).saturating_sub(random.below(5) / 4), order, scalar);
        }
        for _ in 0..4 * n {
            let (length, twist) = (1 + random.below(order.min(n - own.n)), unit(random));
            let fits = order.is_multiple_of(length) && own.n + length <= n;
            if fits && power(field, twist, order / length) == scalar {
                own.append(1, length, twist);
            }
        }
        own
    }

    fn append(&mut self, count: usize, length: usize, twist: u8) {
        let ends = (1..=count).fold(0, |ends, i| ends | 1 << (self.n + i * length - 1));
        self.n += count * length;
        match self.cycles.iter_mut().find(|own| (own.length, own.twist) == (length, twist)) {
            Some(same) => (same.count, same.ends) = (same.count + count, same.ends | ends),
            None if count > 0 => self.cycles.push(Cycles { count, length, twist, ends }),
            None => {}
        }
    }

    pub fn cycle_count(&self) -> usize {
        self.cycles.iter().map(|own| own.count).sum()
    }

    /// Adds a map that rotates cycles of one kind among themselves, and multiplies the places in each.
    pub fn add_second(&mut self, random: &mut Random) {
        let units = L::FIELD.order() - 1;
        let conjugates = units == 3 && random.below(2) == 0;
        let is_twisted = self.cycles.iter().any(|own| own.twist != 1);
        let suits = |&times: &usize| {
            (2..=times).all(|p| !times.is_multiple_of(p) || !self.order.is_multiple_of(p))
                && (!is_twisted || times % units == 1 + usize::from(conjugates))
        };
        let multipliers = Vec::from_iter((1..=self.order * units).filter(suits));
        let Some(&times) = multipliers.get(random.below(multipliers.len())) else { return };
        let period = 1 + random.below(self.cycles[0].count);
        let mut images = vec![L::default(); self.n];
        for own in &self.cycles {
            let ends = (0..self.n).filter(|end| own.ends >> end & 1 == 1);
            for starts in Vec::from_iter(ends.map(|end| end + 1 - own.length)).chunks(period) {
                for (i, &start) in starts.iter().enumerate() {
                    let next =
                        if starts.len() == period { starts[(i + 1) % period] } else { start };
                    let mut image = L::unit(next, 1 + random.below(units) as u8);
                    for place in &mut images[start..start + own.length] {
                        *place = image;
                        image = (0..times).fold(image, |word, _| self.shift(word));
                    }
                }
            }
        }
        self.second = Some((images, conjugates));
    }

    pub fn shift(&self, word: L) -> L {
        let ends = self.cycles.iter().fold(0, |ends, own| ends | own.ends);
        self.cycles.iter().fold(word.map(|bits| (bits & !ends) << 1), |sum, own| {
            sum.plus(word.map(|bits| (bits & own.ends) >> (own.length - 1)).times(own.twist))
        })
    }

    fn turn(&self, word: L) -> Option<L> {
        let (images, conjugates) = self.second.as_ref()?;
        let scalar =
            |i| if *conjugates { L::FIELD.conjugate(word.entry(i)) } else { word.entry(i) };
        Some((0..self.n).fold(L::default(), |sum, i| sum.plus(images[i].times(scalar(i)))))
    }

    /// A word that the second map fixes, which generates a smaller module than a random one does.
    pub fn trace(&self, word: L) -> L {
        let orbit = std::iter::successors(self.turn(word), |&own| self.turn(own));
        orbit.take_while(|&own| own != word).take(4 * self.n).fold(word, L::plus)
    }

    /// Adds to an invariant code the module that a word generates.
    pub fn close(&self, code: &mut Matrix<L>, word: L) {
        let mut generator = Some(word);
        while let Some(first) = generator.filter(|&own| code.adjoin(own)) {
            let mut word = self.shift(first);
            while code.adjoin(word) {
                word = self.shift(word);
            }
            generator = self.turn(first);
        }
    }

    /// The images of the unit vectors under a polynomial in the first map.
    pub fn evaluate(&self, polynomial: L) -> Vec<L> {
        let horner = |place: usize| {
            let terms = (0..=degree(polynomial)).rev().map(|i| L::unit(place, polynomial.entry(i)));
            terms.fold(L::default(), |sum, term| self.shift(sum).plus(term))
        };
        (0..self.n).map(horner).collect()
    }

    pub fn name(&self) -> String {
        let part = |own: &Cycles| format!("{}x{}", own.count, own.length);
        let cycles = Vec::from_iter(self.cycles.iter().map(part)).join("+");
        let second = if self.second.is_some() { " and a second one" } else { "" };
        format!("code with an automorphism with cycles {cycles}{second}")
    }
}

/// A basis, modulo an invariant code, of the words that the map with these `images` takes into it
/// and that are orthogonal to the `checks`, which are orthogonal to the code.
pub fn preimage<L: Limb>(code: &Matrix<L>, images: &[L], checks: &[L]) -> Vec<L> {
    let free = code.free_columns();
    let mut pairs = Vec::from_iter(free.map(|i| (code.reduce(images[i]), L::unit(i, 1))));
    let mut basis = Vec::new();
    while let Some((image, source)) = pairs.pop() {
        if image.support() == 0 {
            basis.push(source);
            continue;
        }
        let place = degree(image);
        let inverse = L::FIELD.conjugate(image.entry(place));
        for (other, own) in &mut pairs {
            let scalar = L::FIELD.times(other.entry(place), inverse);
            (*other, *own) = (other.less(scalar, image), own.less(scalar, source));
        }
    }
    checks.iter().for_each(|&check| restrict(&mut basis, |word| word.dot(check)));
    basis
}

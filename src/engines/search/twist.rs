//! A second automorphism that normalises the first, for groups that are not cyclic: dihedral and
//! Frobenius groups, and products of two cyclic groups.
//!
//! It moves cycles of one length onto each other and multiplies the positions in them by a unit.
//! A cyclic module is invariant under it if its generator goes to a rotation of itself, which is a
//! linear condition. So the larger group costs nothing while candidates are drawn.

use crate::algebra::bits::permuted;
use crate::algebra::polynomial::{BinaryPolynomial, cycle, gcd, product};
use crate::algebra::random::Random;

#[derive(Clone, Debug)]
pub struct Twist {
    pub order: usize,
    pub multiplier: usize,
    /// Where each coordinate goes.
    images: Vec<u8>,
}

impl Twist {
    /// A random twist of the automorphism with these cycles, unless it would fix too much.
    pub fn random(cycles: &[usize], random: &mut Random) -> Option<Twist> {
        let order: usize = [2, 2, 2, 3, 3, 3, 4, 5, 6, 7][random.below(10)];
        let is_root = |a: &usize| a.pow(order as u32) % cycles[0] == 1;
        let roots: Vec<usize> = (1..cycles[0]).filter(is_root).collect();
        let multiplier = roots[random.below(roots.len())];
        let mut images = Vec::new();
        for run in cycles.chunk_by(|a, b| a == b) {
            let length = run[0];
            let mut left = run.len();
            while left > 0 {
                let most = if random.below(4) == 0 { 1 + random.below(left) } else { left };
                let ring = (1..=most).rev().find(|&size| order.is_multiple_of(size))?;
                // The shift on closing the ring must leave the twist its order.
                let moved = |i: usize, shift: usize| (i * multiplier + shift) % length;
                let closes = |shift: &usize| {
                    (1..=order).fold(0, |i, turn| moved(i, shift * usize::from(turn % ring == 0)))
                        == 0
                };
                let shifts: Vec<usize> = (0..length).filter(closes).collect();
                let start = images.len();
                let shift = shifts[random.below(shifts.len())];
                for next in (1..=ring).map(|place| place % ring) {
                    let shift = shift * usize::from(next == 0);
                    images.extend(
                        (0..length).map(|i| (start + next * length + moved(i, shift)) as u8),
                    );
                }
                left -= ring;
            }
        }
        let fixed = (0..).zip(&images).filter(|(i, image)| i == *image).count();
        (3 * fixed <= images.len()).then_some(Twist { order, multiplier, images })
    }

    pub fn apply(&self, word: u64) -> u64 {
        permuted(word, &self.images)
    }

    /// f(x^multiplier) modulo x^period - 1.
    pub fn substitute(&self, f: BinaryPolynomial, period: usize) -> BinaryPolynomial {
        (0..=period).fold(0, |sum, i| sum ^ (f >> i & 1) << (i * self.multiplier % period))
    }

    /// Joins the check polynomials that the twist permutes. `None` if one lacks its image.
    pub fn join(
        &self,
        modules: &[BinaryPolynomial],
        period: usize,
    ) -> Option<Vec<BinaryPolynomial>> {
        let mut left = modules.to_vec();
        let mut joined = Vec::new();
        let image = |h| gcd(cycle(period), self.substitute(h, period));
        while let Some(first) = left.pop() {
            let mut whole = first;
            let mut next = image(first);
            while next != first {
                left.swap_remove(left.iter().position(|&h| h == next)?);
                (whole, next) = (product(whole, next), image(next));
            }
            joined.push(whole);
        }
        Some(joined)
    }
}

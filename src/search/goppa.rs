//! Random binary Goppa codes, for high rates at any length.
//!
//! A square-free polynomial g of degree t over GF(2^m), and n points where it is not zero, give a
//! code of redundancy at most mt and distance at least 2t + 1. Unlike a long BCH code, which
//! contains its dual, such a code has the small hull of a random code.

use super::goal::{Goal, Parameters};
use crate::code::{Code, Word};
use crate::random::Random;

/// An irreducible polynomial of each degree from 2 to 11.
const MODULI: [u32; 10] = [0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805];

#[derive(Clone, Copy)]
struct Field {
    degree: usize,
    modulus: u32,
}

impl Field {
    fn with_points(count: usize) -> Option<Field> {
        let degree = (count.next_power_of_two().ilog2() as usize).max(2);
        Some(Field { degree, modulus: *MODULI.get(degree - 2)? })
    }

    fn product(self, a: u32, b: u32) -> u32 {
        (0..self.degree).rev().fold(0, |sum, i| {
            let doubled = sum << 1;
            doubled ^ ((doubled >> self.degree) * self.modulus) ^ ((b >> i & 1) * a)
        })
    }

    /// The power 2^m - 2.
    fn inverse(self, a: u32) -> u32 {
        let half = (2..self.degree).fold(a, |power, _| self.product(self.product(power, power), a));
        self.product(half, half)
    }

    /// Coefficients are listed from the constant term up.
    fn value(self, g: &[u32], point: u32) -> u32 {
        g.iter().rev().fold(0, |sum, coefficient| self.product(sum, point) ^ coefficient)
    }

    /// Whether the monic `g` is coprime to its derivative.
    fn is_square_free(self, g: &[u32]) -> bool {
        let mut a = g.to_vec();
        let mut b: Vec<u32> = (1..g.len()).map(|i| if i % 2 == 1 { g[i] } else { 0 }).collect();
        while let Some(&leading) = b.last() {
            if leading == 0 {
                b.pop();
                continue;
            }
            while a.len() >= b.len() {
                let factor = self.product(a[a.len() - 1], self.inverse(leading));
                let aligned = a.iter_mut().rev().zip(b.iter().rev());
                aligned.for_each(|(x, &y)| *x ^= self.product(factor, y));
                a.pop();
            }
            std::mem::swap(&mut a, &mut b);
        }
        a.len() == 1
    }
}

/// Whether an extended Goppa code has the parameters of the goal, whose distance is even.
pub fn suits(goal: Goal) -> bool {
    let Parameters { n, k, d } = goal.code;
    let fits = |field: Field| k + field.degree * (d / 2 - 1) < n;
    goal.even && Field::with_points(n - 1).is_some_and(fits)
}

/// A random subcode of a random extended Goppa code, for a goal that `suits`, whatever its hull.
pub fn random_code(goal: Goal, random: &mut Random) -> Option<Code> {
    let (n, t) = (goal.code.n, goal.code.d / 2 - 1);
    let field = Field::with_points(n - 1)?;
    let g: Vec<u32> = (0..t).map(|_| random.below(1 << field.degree) as u32).chain([1]).collect();
    let mut points: Vec<u32> =
        (0..1 << field.degree).filter(|&a| field.value(&g, a) != 0).collect();
    if points.len() < n - 1 || !field.is_square_free(&g) {
        return None;
    }
    random.shuffle(&mut points);
    points.truncate(n - 1);
    let mut entries: Vec<u32> = points.iter().map(|&a| field.inverse(field.value(&g, a))).collect();
    let mut checks = Vec::new();
    for _ in 0..t {
        let check = |bit| entries.iter().map(|entry| entry >> bit & 1 == 1).collect::<Word>();
        checks.extend((0..field.degree).map(check));
        entries.iter_mut().zip(&points).for_each(|(entry, &a)| *entry = field.product(*entry, a));
    }
    checks.resize_with(n - 1 - goal.code.k, || Word::from_fn(n - 1, |_| random.bits() & 1 == 1));
    let code = Code::span(n - 1, checks).dual();
    let spare = code.k() - goal.code.k;
    Some(Code::span(n - 1, code.rows()[spare..].iter().cloned()).extended())
}

//! Small finite fields, and polynomials over them.

use crate::algebra::inapplicable::{Inapplicable, require};
use std::sync::OnceLock;

/// Large enough for every design, quadratic residue code and Goppa code within the length limit.
const MAX_ORDER: usize = 2048;

/// GF(q). An element is a number below q whose digits in base p are its coefficients as a
/// polynomial, so the numbers below p are the prime field.
#[derive(Clone, Debug)]
pub struct FiniteField {
    characteristic: usize,
    /// The q - 1 powers of a primitive element, twice over, so that logarithms can be added.
    powers: Vec<usize>,
    logarithms: Vec<usize>,
}

impl FiniteField {
    pub fn new(order: usize) -> Result<FiniteField, Inapplicable> {
        let expected = "a prime power up to 2048";
        require((2..=MAX_ORDER).contains(&order), expected, order)?;
        let p = (2..order).find(|&p| order.is_multiple_of(p)).unwrap_or(order);
        require(p.pow(order.ilog(p)) == order, expected, order)?;
        let mut field =
            FiniteField { characteristic: p, powers: Vec::new(), logarithms: vec![0; order] };
        field.powers = (1..order).find_map(|top| field.powers_of_x(top)).unwrap_or_default();
        for (exponent, &power) in field.powers.iter().enumerate() {
            field.logarithms[power] = exponent;
        }
        field.powers.extend_from_within(..);
        Ok(field)
    }

    /// The least GF(2^m) with `count` elements or more, from m = 2.
    pub fn binary(count: usize) -> Option<&'static FiniteField> {
        const DEGREES: usize = MAX_ORDER.ilog2() as usize + 1;
        static FIELDS: [OnceLock<Option<FiniteField>>; DEGREES] = [const { OnceLock::new() }; _];
        let order = count.next_power_of_two().max(4);
        FIELDS.get(order.ilog2() as usize)?.get_or_init(|| FiniteField::new(order).ok()).as_ref()
    }

    /// The powers of x modulo x^m - `top`, if there are q - 1 of them. Then every nonzero residue
    /// is a unit, and the residues form a field.
    fn powers_of_x(&self, top: usize) -> Option<Vec<usize>> {
        let p = self.characteristic;
        let q = self.order();
        let times_x = |&a: &usize| Some(self.combine(a * p % q, a * p / q, top));
        let mut powers: Vec<usize> = std::iter::successors(Some(1), times_x).take(q).collect();
        (powers.pop() == Some(1) && !powers[1..].contains(&1)).then_some(powers)
    }

    /// a + c b, for c in the prime field.
    #[inline]
    fn combine(&self, a: usize, c: usize, b: usize) -> usize {
        if self.characteristic == 2 { a ^ (c * b) } else { self.combine_digits(a, c, b) }
    }

    fn combine_digits(&self, a: usize, c: usize, b: usize) -> usize {
        let p = self.characteristic;
        let places = std::iter::successors(Some(1), |place| Some(place * p));
        let digit = |place: usize| (a / place + c * (b / place)) % p * place;
        places.take_while(|&place| place < self.order()).map(digit).sum()
    }

    pub fn order(&self) -> usize {
        self.logarithms.len()
    }

    pub fn characteristic(&self) -> usize {
        self.characteristic
    }

    pub fn degree(&self) -> usize {
        self.order().ilog(self.characteristic) as usize
    }

    /// The primitive polynomial of a [`binary`](Self::binary) field, with x^i in bit i.
    pub fn modulus(&self) -> usize {
        self.order() | self.powers[self.degree()]
    }

    pub fn add(&self, a: usize, b: usize) -> usize {
        self.combine(a, 1, b)
    }

    pub fn subtract(&self, a: usize, b: usize) -> usize {
        self.combine(a, self.characteristic - 1, b)
    }

    pub fn multiply(&self, a: usize, b: usize) -> usize {
        if a == 0 || b == 0 {
            return 0;
        }
        self.powers[self.logarithms[a] + self.logarithms[b]]
    }

    /// The inverse of a nonzero element.
    pub fn inverse(&self, a: usize) -> usize {
        self.powers[self.order() - 1 - self.logarithms[a]]
    }

    pub fn dot(&self, a: &[usize], b: &[usize]) -> usize {
        a.iter().zip(b).fold(0, |sum, (&a, &b)| self.add(sum, self.multiply(a, b)))
    }

    /// Whether `a` is a nonzero square, in a field of odd order.
    pub fn is_residue(&self, a: usize) -> bool {
        a != 0 && self.logarithms[a].is_multiple_of(2)
    }

    /// The value of a polynomial, whose coefficients are listed from the constant term up.
    pub fn value(&self, g: &[usize], point: usize) -> usize {
        g.iter().rfold(0, |sum, &coefficient| self.add(self.multiply(sum, point), coefficient))
    }

    /// Whether the monic `g` is coprime to its derivative.
    pub fn is_square_free(&self, g: &[usize]) -> bool {
        let mut a = g.to_vec();
        let mut b =
            Vec::from_iter((1..g.len()).map(|i| self.combine(0, i % self.characteristic, g[i])));
        while let Some(&leading) = b.last() {
            if leading == 0 {
                b.pop();
                continue;
            }
            while a.len() >= b.len() {
                let factor = self.multiply(a[a.len() - 1], self.inverse(leading));
                let aligned = a.iter_mut().rev().zip(b.iter().rev());
                aligned.for_each(|(x, &y)| *x = self.subtract(*x, self.multiply(factor, y)));
                a.pop();
            }
            std::mem::swap(&mut a, &mut b);
        }
        a.len() == 1
    }

    /// All vectors of a length small enough to list them.
    pub fn vectors(&self, length: usize) -> Vec<Vec<usize>> {
        (0..length).fold(vec![Vec::new()], |shorter, _| {
            let longer = |start: Vec<usize>| {
                (0..self.order()).map(move |last| [&start[..], &[last]].concat())
            };
            shorter.into_iter().flat_map(longer).collect()
        })
    }
}

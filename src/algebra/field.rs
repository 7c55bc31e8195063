//! Small finite fields, for the geometries and difference sets that give designs.

use crate::algebra::inapplicable::{Inapplicable, require};

/// Large enough for every design and quadratic residue code within the length limit.
const MAX_ORDER: usize = 2048;

/// GF(q). An element is a number below q whose digits in base p are its coefficients as a
/// polynomial, so the numbers below p are the prime field.
#[derive(Clone, Debug)]
pub struct FiniteField {
    characteristic: usize,
    /// The q - 1 powers of a primitive element.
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
        Ok(field)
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
    fn combine(&self, a: usize, c: usize, b: usize) -> usize {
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
        self.powers[(self.logarithms[a] + self.logarithms[b]) % self.powers.len()]
    }

    pub fn dot(&self, a: &[usize], b: &[usize]) -> usize {
        a.iter().zip(b).fold(0, |sum, (&a, &b)| self.add(sum, self.multiply(a, b)))
    }

    /// Whether `a` is a nonzero square, in a field of odd order.
    pub fn is_residue(&self, a: usize) -> bool {
        a != 0 && self.logarithms[a].is_multiple_of(2)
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

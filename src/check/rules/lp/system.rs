//! The integer quantities that are linear in a weight distribution, and what is known of them.

use super::gauss::{Signature, signatures};
use super::{krawtchouk, marked, power_of_two, require_length};
use crate::check::{Family, Parity, Reason};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// An integer q that depends on the code, such that `2^shift * q` is `row` times the unknowns.
pub struct Quantity {
    pub name: String,
    pub shift: usize,
    /// Missing entries are 0.
    pub row: Vec<BigInt>,
    /// Bounds that hold in the whole family.
    pub range: [BigInt; 2],
}

/// The quantities of a family: A_0..A_n, B_0..B_n, S_0..S_n (Lemma L1), those of the marked word,
/// and last the three of a signature.
pub struct System {
    pub family: Family,
    pub quantities: Vec<Quantity>,
    /// The positions of the A_j and then of the U_j, if any.
    pub unknowns: Vec<usize>,
    positions: BTreeMap<String, usize>,
}

/// The codes with `lower[q] <= q <= upper[q]` for each quantity and one of the `signatures`.
#[derive(Clone)]
pub struct Case {
    pub lower: Vec<BigInt>,
    pub upper: Vec<BigInt>,
    pub signatures: Vec<Signature>,
}

/// Pairs of a quantity and a family that has a member unless the quantity is 0 (Lemmas L3, L4).
pub fn consequences(family: &Family) -> Vec<(usize, Family)> {
    let Family { n, k, d, parity, hull } = *family;
    let residuals = (d..=n.min(2 * d - 1)).map(|w| (w, Family::linear(n - w, k - 1, d - w / 2)));
    let shortened = (1..=k).map(|i| {
        let parity = if i == 1 || parity == Parity::Even { parity } else { Parity::Any };
        let hull = hull.map(|hull| hull + i - 1).filter(|&hull| hull < k - i + 1);
        (n + 1 + i, Family { n: n - i, k: k - i + 1, d, parity, hull })
    });
    residuals.chain(shortened).collect()
}

impl System {
    pub fn new(family: &Family) -> Result<System, Reason> {
        family.validate()?;
        require_length(family.n)?;
        let Family { n, k, d, parity, hull } = *family;
        let table = krawtchouk(n);
        let mut quantities = Vec::new();
        let mut add = |letter: char, i: usize, shift: usize, row: Vec<BigInt>, copies: u8| {
            let range = [(i == 0).into(), &table[i][0] * copies];
            quantities.push(Quantity { name: format!("{letter}{i}"), shift, row, range });
        };
        for i in 0..=n {
            let possible = i == 0 || (i >= d && (parity != Parity::Even || i % 2 == 0));
            add('A', i, 0, (0..=i).map(|j| (i == j).into()).collect(), possible.into());
        }
        for (i, row) in table.iter().enumerate() {
            add('B', i, k, row.clone(), 1);
        }
        for (i, mut row) in table.iter().cloned().enumerate() {
            row[i] += power_of_two(k);
            add('S', i, k, row, if hull == Some(0) && i > 0 { 1 } else { 2 });
        }
        let marked = marked::quantities(family, &table);
        let unknowns = (0..=n).chain((3 * (n + 1)..4 * (n + 1)).take(marked.len())).collect();
        quantities.extend(marked);
        for (name, period) in [("odd", [0, 1, 0, 1]), ("re", [1, 0, -1, 0]), ("im", [0, 1, 0, -1])]
        {
            let row = (0..=n).map(|j| period[j % 4].into()).collect();
            let range = [-power_of_two(k), power_of_two(k)];
            quantities.push(Quantity { name: name.to_owned(), shift: 0, row, range });
        }
        let positions = quantities.iter().map(|q| q.name.clone()).zip(0..).collect();
        Ok(System { family: *family, quantities, unknowns, positions })
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    /// A case that holds every member of the family, given that each of `empty` has none.
    pub fn root(&self, empty: &[Family]) -> Case {
        let ends = |end: usize| self.quantities.iter().map(|q| q.range[end].clone()).collect();
        let (lower, mut upper): (Vec<BigInt>, Vec<BigInt>) = (ends(0), ends(1));
        for (quantity, needed) in consequences(&self.family) {
            if needed.is_excluded_by(empty) {
                upper[quantity] = BigInt::ZERO;
            }
        }
        Case { lower, upper, signatures: signatures(&self.family) }.narrowed()
    }
}

impl Case {
    /// Drops the signatures outside the bounds, and draws the bounds in to those that are left.
    fn narrowed(mut self) -> Case {
        let first = self.lower.len() - 3;
        let (lower, upper) = (&mut self.lower[first..], &mut self.upper[first..]);
        self.signatures.retain(|s| (0..3).all(|i| lower[i] <= s[i] && s[i] <= upper[i]));
        for i in 0..3 {
            let values = || self.signatures.iter().map(|signature| &signature[i]);
            if let (Some(least), Some(most)) = (values().min(), values().max()) {
                (lower[i], upper[i]) = (least.clone(), most.clone());
            }
        }
        self
    }

    /// The codes with `quantity <= value`, and the others. Quantities are integers.
    pub fn split(self, quantity: usize, value: &BigInt) -> [Case; 2] {
        let (mut low, mut high) = (self.clone(), self);
        low.upper[quantity] = value.min(&low.upper[quantity]).clone();
        high.lower[quantity] = (value + 1u8).max(high.lower[quantity].clone());
        [low.narrowed(), high.narrowed()]
    }
}

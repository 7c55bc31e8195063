//! The integer quantities that are linear in a weight distribution, and what is known of them.

use super::gauss::{Signature, signatures};
use super::krawtchouk::krawtchouk;
use super::numbers::power_of_two;
use super::quantity::{Definition, Quantity};
use super::{marked, twisted};
use crate::check::model::{Family, Side, require_lp_length};
use crate::check::rules::Cause;
use num_bigint::BigInt;
use std::collections::BTreeMap;
use std::ops::Range;

/// The quantities of the members of a family whose Gauss sum has one sign.
pub struct System {
    pub family: Family,
    /// It tells the two systems of a ternary family apart, and is otherwise 1.
    pub sign: i8,
    pub quantities: Vec<Definition>,
    /// The positions of the A_j and then of the U_j, if any.
    pub unknowns: Vec<usize>,
    positions: BTreeMap<Quantity, usize>,
}

/// The codes with `lower[q] <= q <= upper[q]` for each quantity and one of the `signatures`.
#[derive(Clone)]
pub struct Case {
    pub lower: Vec<BigInt>,
    pub upper: Vec<BigInt>,
    /// Values of the last `width` quantities. Over the larger fields there is one, of no values.
    pub signatures: Vec<Signature>,
    width: usize,
}

/// Pairs of a quantity and a family that has a member unless the quantity is 0 (Lemmas L3, L4).
pub fn consequences(family: &Family) -> Vec<(Quantity, Family)> {
    let [n, k, d] = family.parameters();
    let q = family.field().order();
    let light = (d..=n).take_while(|w| (q - 1) * w < q * d);
    let residuals = light.map(|w| (Quantity::A(w), family.residual(w, d + w.div_ceil(q) - w)));
    let shortened = (1..=k).map(|w| (Quantity::B(w), family.off_dual_word(w)));
    let by_types = if family.is_binary() { Vec::new() } else { twisted::by_types(family) };
    residuals.chain(shortened).chain(by_types).collect()
}

/// A_0..A_n, B_0..B_n, S_0..S_n (Lemma L1), those of the marked word, and last the three of a signature.
fn binary_quantities(family: &Family) -> Vec<Definition> {
    let [n, k, d] = family.parameters();
    let table = krawtchouk(family.field(), n);
    let divisor = if family.is_doubly_even() { 4 } else { 1 + usize::from(family.is_even()) };
    let mut quantities = Vec::new();
    let mut add =
        |name: fn(usize) -> Quantity, i: usize, shift: usize, row: Vec<BigInt>, copies: u8| {
            let range = [(i == 0).into(), &table[i][0] * copies];
            quantities.push(Definition { name: name(i), scale: power_of_two(shift), row, range });
        };
    for i in 0..=n {
        let possible = i == 0 || (i >= d && i % divisor == 0);
        add(Quantity::A, i, 0, (0..=i).map(|j| (i == j).into()).collect(), possible.into());
    }
    for (i, row) in table.iter().enumerate() {
        add(Quantity::B, i, k, row.clone(), (i == 0 || i >= family.dual_distance()).into());
    }
    for (i, mut row) in table.iter().cloned().enumerate() {
        row[i] += power_of_two(k);
        add(Quantity::S, i, k, row, if family.plain().is_lcd() && i > 0 { 1 } else { 2 });
    }
    quantities.extend(marked::quantities(family, &table));
    let periods = [[0, 1, 0, 1], [1, 0, -1, 0], [0, 1, 0, -1]];
    for (name, period) in Quantity::SIGNATURE.into_iter().zip(periods) {
        let row = (0..=n).map(|j| period[j % 4].into()).collect();
        let range = [-power_of_two(k), power_of_two(k)];
        quantities.push(Definition { name, scale: 1.into(), row, range });
    }
    quantities
}

impl System {
    /// Every member lies in one of these.
    pub fn all(family: &Family) -> Result<Vec<System>, Cause> {
        twisted::signs(family).iter().map(|&sign| System::of_sign(family, sign)).collect()
    }

    /// The first of them, which for a binary family is the only one.
    pub fn new(family: &Family) -> Result<System, Cause> {
        System::of_sign(family, 1)
    }

    fn of_sign(family: &Family, sign: i8) -> Result<System, Cause> {
        family.validate()?;
        let n = family.n();
        require_lp_length(n)?;
        let quantities = if family.is_binary() {
            binary_quantities(family)
        } else {
            twisted::quantities(family, sign)
        };
        let positions: BTreeMap<_, _> = quantities.iter().map(|q| q.name).zip(0..).collect();
        let unknowns = (0..=n).map(Quantity::A).chain((0..=n).map(Quantity::U));
        let unknowns = unknowns.filter_map(|name| positions.get(&name).copied()).collect();
        Ok(System { family: *family, sign, quantities, unknowns, positions })
    }

    pub fn position(&self, quantity: Quantity) -> Option<usize> {
        self.positions.get(&quantity).copied()
    }

    pub fn named(&self, name: &str) -> Option<usize> {
        self.position(Quantity::parse(name)?)
    }

    /// The position of a quantity that every system has: an A or B up to n, and if it is binary an S or one
    /// of the signature.
    pub fn at(&self, quantity: Quantity) -> usize {
        self.positions[&quantity]
    }

    /// The position of the number of words of weight `w` in the code, or in its dual.
    pub fn words(&self, side: Side, w: usize) -> usize {
        self.at(if side == Side::Code { Quantity::A(w) } else { Quantity::B(w) })
    }

    /// The positions of U_0..U_n. There are none unless the family has a marked word.
    pub fn marked(&self) -> &[usize] {
        &self.unknowns[self.family.n() + 1..]
    }

    /// A case that holds every member of the family, given that each of `empty` has none.
    pub fn root(&self, empty: &[Family]) -> Case {
        let ends = |end: usize| self.quantities.iter().map(|q| q.range[end].clone()).collect();
        let (lower, mut upper): (Vec<BigInt>, Vec<BigInt>) = (ends(0), ends(1));
        for (quantity, needed) in consequences(&self.family) {
            if needed.is_excluded_by(empty) {
                upper[self.at(quantity)] = BigInt::ZERO;
            }
        }
        let (signatures, width) = match self.family.is_binary() {
            true => (signatures(&self.family), Quantity::SIGNATURE.len()),
            false => (vec![Vec::new()], 0),
        };
        Case { lower, upper, signatures, width }.narrowed()
    }
}

impl Case {
    /// The positions of [`Quantity::SIGNATURE`].
    pub fn signature(&self) -> Range<usize> {
        self.lower.len() - self.width..self.lower.len()
    }

    /// Drops the signatures outside the bounds, and draws the bounds in to those that are left.
    fn narrowed(mut self) -> Case {
        let first = self.signature().start;
        let (lower, upper) = (&mut self.lower[first..], &mut self.upper[first..]);
        self.signatures.retain(|s| (0..s.len()).all(|i| lower[i] <= s[i] && s[i] <= upper[i]));
        for i in 0..self.width {
            let values = || self.signatures.iter().map(|signature| &signature[i]);
            if let (Some(least), Some(most)) = (values().min(), values().max()) {
                (lower[i], upper[i]) = (least.clone(), most.clone());
            }
        }
        self
    }

    /// The codes with `quantity <= value`, and the others. Quantities are integers.
    pub fn split(self, quantity: usize, value: &BigInt) -> [Case; 2] {
        let mut low = self.clone();
        let mut high = self;
        low.upper[quantity] = value.min(&low.upper[quantity]).clone();
        high.lower[quantity] = (value + 1u8).max(high.lower[quantity].clone());
        [low.narrowed(), high.narrowed()]
    }
}

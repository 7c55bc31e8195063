//! Adds up the rows and blocks of a leaf, and looks for a contradiction (Lemma S5).

use super::{Block, Combination, PairRow, Pairs, Triple};
use crate::check::model::require;
use crate::check::rules::Cause;
use crate::check::rules::lp::Quantity;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use std::collections::{BTreeMap, BTreeSet};

/// The greatest binary exponent of a multiplier.
pub const MAX_EXPONENT: usize = 511;

/// Reads `m` or `mpe`, which is m times 2^e.
fn number(text: &str) -> Result<BigInt, Cause> {
    let (m, e) = text.split_once('p').unwrap_or((text, "0"));
    let m = m.parse().ok().filter(|value: &i64| value.to_string() == m);
    let e = e.parse().ok().filter(|value: &usize| value.to_string() == e && *value <= MAX_EXPONENT);
    m.zip(e)
        .map(|(m, e)| BigInt::from(m) << e)
        .ok_or_else(|| Cause::Multiplier { limit: MAX_EXPONENT, found: format!("{text:.80}") })
}

/// A linear function of the unknowns that is not negative at any code of the case.
pub struct Sum<'a> {
    pairs: &'a Pairs<'a>,
    pub constant: BigInt,
    /// The coefficients of U_0, ..., U_n.
    pub marked: Vec<BigInt>,
    /// The coefficient of each J over its value for the whole space. So blocks need no fractions.
    pub shares: BTreeMap<Triple, BigInt>,
    /// Entry `(i,a)` stands for the sum of P_a(t) entry[s] J(i,t,s), which is yet to be added.
    pending: BTreeMap<(usize, usize), Vec<BigInt>>,
}

impl<'a> Sum<'a> {
    pub fn of(pairs: &'a Pairs, combination: &Combination) -> Result<Sum<'a>, Cause> {
        let marked = vec![BigInt::ZERO; pairs.system.family.n() + 1];
        let (shares, pending) = Default::default();
        let mut sum = Sum { pairs, constant: BigInt::ZERO, marked, shares, pending };
        let mut seen = BTreeSet::new();
        for (name, text) in &combination.terms {
            let row =
                PairRow::parse(pairs.system, name).ok_or_else(|| Cause::unknown_name(name))?;
            require!(seen.insert(row), Cause::RepeatedTerm { name: name.clone() });
            sum.add_row(row, &number(text)?);
        }
        sum.add_pending();
        let increases = combination.blocks.is_sorted_by(|a, b| a.r < b.r);
        require!(increases, Cause::BlockOrder);
        for block in &combination.blocks {
            sum.add_block(block).map_err(|cause| cause.at(format_args!("block {}", block.r)))?;
        }
        Ok(sum)
    }

    /// Adds `coefficient` times J(i,t,s).
    fn add_count(&mut self, i: usize, t: usize, s: usize, coefficient: impl FnOnce() -> BigInt) {
        if let Some(unknown) = self.pairs.unknown(i, t, s) {
            let share = coefficient() * self.pairs.tables.all_pairs(unknown);
            *self.shares.entry(unknown).or_default() += share;
        }
    }

    /// Adds y times D(i,a,b), which is 2^k times a number of pairs.
    fn add_mixed(&mut self, i: usize, a: usize, b: usize, y: &BigInt) {
        let outside = self.pairs.tables.krawtchouk(self.pairs.system.family.n() - i, b);
        let line = self.pending.entry((i, a)).or_insert_with(|| vec![BigInt::ZERO; outside.len()]);
        line.iter_mut().zip(outside).for_each(|(entry, &p)| *entry += y * p);
    }

    fn add_pending(&mut self) {
        let n = self.pairs.system.family.n();
        let pending = std::mem::take(&mut self.pending);
        let tables = self.pairs.tables;
        for i in 0..=n {
            for (t, s) in (0..=i).flat_map(|t| (0..=n - i).map(move |s| (t, s))) {
                let lines = pending.range((i, 0)..=(i, i));
                let terms = lines.map(|(&(_, a), line)| &line[s] * tables.krawtchouk(i, a)[t]);
                self.add_count(i, t, s, || terms.sum());
            }
        }
    }

    /// Adds y times the excess of a row over its lower bound if y > 0, and else over its upper.
    fn add_row(&mut self, row: PairRow, y: &BigInt) {
        let Pairs { system, case, .. } = *self.pairs;
        let (n, k) = (system.family.n(), system.family.k());
        let bound = |quantity: usize| {
            let ends = if y.is_negative() { &case.upper } else { &case.lower };
            y * &ends[quantity] * &system.quantities[quantity].scale
        };
        match row {
            PairRow::Single(quantity) => {
                self.constant -= bound(quantity);
                for (j, entry) in system.quantities[quantity].row.iter().enumerate() {
                    match j.checked_sub(n + 1) {
                        None => self.add_count(j, 0, 0, || y * entry),
                        Some(w) => self.marked[w] += y * entry,
                    }
                }
            }
            PairRow::Times { quantity, i } => {
                self.add_count(i, 0, 0, || -bound(quantity));
                for (j, entry) in system.quantities[quantity].row.iter().enumerate() {
                    for t in (i + j).saturating_sub(n)..=i.min(j) {
                        self.add_count(i, t, j - t, || y * entry);
                    }
                }
            }
            PairRow::Mixed { i, a, b } => {
                let is_in_hull = a == i && i > 0 && b == 0;
                let is_zero = !case.upper[system.at(Quantity::B(a + b))].is_positive()
                    || (is_in_hull && system.family.max_hull() == 0);
                if y.is_negative() && !is_zero {
                    self.constant -= y << (k + n);
                }
                self.add_mixed(i, a, b, y);
            }
            PairRow::Hull => {
                self.constant -=
                    y << (k + if y.is_negative() { system.family.max_hull() } else { 0 });
                (0..=n).for_each(|i| self.add_mixed(i, i, 0, y));
            }
            PairRow::Marked(w) => {
                self.marked[w] -= y << k;
                self.add_mixed(w, 0, n - w, y);
            }
        }
    }

    /// Adds the inner product of two positive semidefinite matrices.
    fn add_block(&mut self, Block { r, weights, factor }: &Block) -> Result<(), Cause> {
        let n = self.pairs.system.family.n();
        let size = weights.len();
        require!(
            weights.is_sorted_by(|i, j| i < j)
                && weights.iter().all(|&i| *r <= i.min(n.saturating_sub(i)) && i <= n),
            Cause::BlockWeights
        );
        require!(
            factor.len() == size && factor.iter().all(|line| line.len() <= size),
            Cause::FactorSize { size }
        );
        let read = |line: &Vec<String>| line.iter().map(|text| number(text)).collect();
        let factor: Vec<Vec<BigInt>> = factor.iter().map(read).collect::<Result<_, _>>()?;
        for (&i, own) in weights.iter().zip(&factor) {
            // The block is symmetric, so each entry below the diagonal stands for two.
            for (&j, other) in weights.iter().zip(&factor).filter(|(j, _)| **j <= i) {
                let product: BigInt = own.iter().zip(other).map(|(a, b)| a * b).sum();
                let entry = product << u8::from(j < i);
                for t in (i + j).saturating_sub(n)..=j {
                    if let Some(unknown) = self.pairs.unknown(i, t, j - t) {
                        let beta = self.pairs.tables.beta(*r, i, j, t);
                        *self.shares.entry(unknown).or_default() += &entry * beta;
                    }
                }
            }
        }
        Ok(())
    }

    /// An integer that is at least the value at every code of the case.
    fn most(&self) -> BigInt {
        let Pairs { system, case, tables, .. } = *self.pairs;
        let largest = |coefficient: &BigInt, quantity: usize| {
            coefficient
                * &if coefficient.is_positive() { &case.upper } else { &case.lower }[quantity]
        };
        let marked = self.marked.iter().zip(system.marked());
        let shares = self.shares.iter().map(|(&unknown, coefficient)| {
            let product = match unknown {
                [0, w, _] => largest(coefficient, system.at(Quantity::A(w))),
                _ => coefficient.max(&BigInt::ZERO) << (2 * system.family.k()),
            };
            BigRational::new_raw(product, tables.all_pairs(unknown).into()).ceil().to_integer()
        });
        marked.map(|(c, &quantity)| largest(c, quantity)).chain(shares).sum::<BigInt>()
            + &self.constant
    }
}

/// Checks that no code lies in the case.
pub fn check_combination(pairs: &Pairs, combination: &Combination) -> Result<(), Cause> {
    let most = Sum::of(pairs, combination)?.most();
    require!(most < BigInt::zero(), Cause::NoContradiction { least: BigInt::ZERO, most });
    Ok(())
}

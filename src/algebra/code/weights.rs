//! Weight distributions: list the smaller of a code and its dual, and apply MacWilliams' identities.
//! Near rate 1/2 it is much cheaper to list only the lightest and heaviest words of both.

use super::ends::{self, Ends};
use super::kernel::{WordTable, add};
use super::{Code, Word};
use crate::algebra::cpu::kernel;
use crate::check::Field;
use crate::check::rules::limb::{Limb, with_limb};
use crate::limits::Deadline;
use num_bigint::{BigInt, BigUint};
use rayon::prelude::*;

/// The most words that can be listed: a count must fit 64 bits.
const MAX_WORDS: u128 = 1 << 62;

/// The number of rows whose span is held in a table, and of those that one task runs through.
const TABLE_ROWS: usize = 10;
const TASK_ROWS: usize = 10;

/// So many words are listed in a few milliseconds.
const FEW_WORDS: u128 = 1 << 22;

/// How many words of a linear code have each weight from 0 to n.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WeightDistribution(Vec<BigUint>, Field);

impl WeightDistribution {
    /// The most words that [`of`](Self::of) lists, or `None` if they are too many.
    pub fn cost(code: &Code) -> Option<u128> {
        let dimension = code.k().min(code.n() - code.k());
        (code.field().order() as u128)
            .checked_pow(dimension as u32)
            .filter(|&words| words <= MAX_WORDS)
    }

    /// `None` if there are too many words, or if the deadline passes.
    pub fn of(code: &Code, deadline: Deadline) -> Option<WeightDistribution> {
        let words = WeightDistribution::cost(code)?;
        if code.field().is_binary() && words > FEW_WORDS && code.n() <= ends::MAX_LENGTH {
            let sides = [code, &code.dual()].map(Ends::of);
            let depths = |own: usize| [own, code.n() / 2 - 1 - own];
            let cost = |depths: &[usize; 2]| sides[0].cost(depths[0]) + sides[1].cost(depths[1]);
            let cheapest = (0..code.n() / 2).map(depths).min_by_key(cost);
            if let Some([own, dual]) = cheapest.filter(|depths| 2 * cost(depths) < words) {
                let known = [sides[0].count(own, deadline)?, sides[1].count(dual, deadline)?];
                return Some(completed(known, own, code.n() - code.k()));
            }
        }
        if 2 * code.k() > code.n() {
            return list(&code.dual(), deadline).map(|dual| dual.dual());
        }
        list(code, deadline)
    }

    /// Entry i is the number of words of weight i.
    pub fn counts(&self) -> &[BigUint] {
        &self.0
    }

    /// The weights that occur, each with its number of words.
    pub fn nonzero(&self) -> impl Iterator<Item = (usize, &BigUint)> {
        self.0.iter().enumerate().filter(|(_, count)| count.bits() > 0)
    }

    /// `None` for the zero code.
    pub fn minimum_distance(&self) -> Option<usize> {
        self.nonzero().map(|(weight, _)| weight).find(|&weight| weight > 0)
    }

    /// The distribution of the dual code.
    pub fn dual(&self) -> WeightDistribution {
        let size: BigUint = self.0.iter().sum();
        let sums = transform(&self.0, self.1);
        WeightDistribution(sums.iter().map(|total| total.magnitude() / &size).collect(), self.1)
    }
}

/// The coefficients of the sum of A_j (1-z)^j (1+(q-1)z)^(n-j).
fn transform(counts: &[BigUint], field: Field) -> Vec<BigInt> {
    let mut sum = Vec::<BigInt>::new();
    let mut power = vec![BigInt::from(1)];
    for count in counts {
        times_linear(&mut sum, |high, low| field.units().for_each(|_| *high += low));
        if count.bits() > 0 {
            let count = BigInt::from(count.clone());
            sum.iter_mut().zip(&power).for_each(|(total, term)| *total += term * &count);
        }
        times_linear(&mut power, |high, low| *high -= low);
    }
    sum
}

/// The distribution of a code from its counts within `depth` of either end, and those of its dual
/// within w = n/2 - 1 - `depth`. All other counts are given as 0.
///
/// The dual's counts fix the sum of A_i p(i) over the even i, and over the odd i, for every
/// polynomial p of degree up to w. At most w + 1 counts of one parity are unknown, so a p that
/// vanishes at all but one of them gives that one.
fn completed(
    [own, dual]: [Vec<BigUint>; 2],
    depth: usize,
    redundancy: usize,
) -> WeightDistribution {
    let n = own.len() - 1;
    let scaled = own.iter().map(|count| BigInt::from(count << redundancy));
    let rest = Vec::from_iter(
        transform(&dual, Field::Binary).into_iter().zip(scaled).map(|(all, own)| all - own),
    );
    let mut counts = own;
    let unknown = depth + 1..n - depth;
    for weight in unknown.clone() {
        let roots = unknown.clone().filter(|&other| other != weight && other % 2 == weight % 2);
        let p = |i: usize| roots.clone().map(|root| i as i64 - root as i64).product::<BigInt>();
        let sum: BigInt = (weight % 2..=n).step_by(2).map(|i| &rest[i] * p(i)).sum();
        counts[weight] = (sum / p(weight)).magnitude() >> redundancy;
    }
    WeightDistribution(counts, Field::Binary)
}

/// Multiplies a polynomial by 1 + cz, if `combine` adds c times the lower coefficient.
fn times_linear(coefficients: &mut Vec<BigInt>, combine: impl Fn(&mut BigInt, &BigInt)) {
    coefficients.push(BigInt::ZERO);
    for i in (1..coefficients.len()).rev() {
        let (low, high) = coefficients.split_at_mut(i);
        combine(&mut high[0], &low[i - 1]);
    }
}

fn list(code: &Code, deadline: Deadline) -> Option<WeightDistribution> {
    if !code.field().is_binary() {
        return with_limb!(code.field(), L => list_lines::<L>(code, deadline));
    }
    let limbs = code.n().div_ceil(64).max(1);
    let (low, rest) = code.rows().split_at(code.k().min(TABLE_ROWS));
    let (middle, high) = rest.split_at(rest.len().min(TASK_ROWS));
    let mut table = WordTable::of_zero(limbs);
    low.iter().for_each(|row| table.double(row.limbs()));
    let task = |choice: u64| {
        if choice > 0 && deadline.has_passed() {
            return None;
        }
        let mut word = vec![0; limbs];
        let mut counts = vec![[0; 4]; code.n() + 1];
        let chosen = high.iter().enumerate().filter(|(i, _)| choice >> i & 1 == 1);
        chosen.for_each(|(_, row)| add(&mut word, row.limbs()));
        for step in 1..=1u32 << middle.len() {
            table.count_weights(&word, &mut counts);
            // A Gray code changes one row at a time.
            if let Some(row) = middle.get(step.trailing_zeros() as usize) {
                add(&mut word, row.limbs());
            }
        }
        Some(counts.iter().map(|four| four.iter().sum()).collect::<Vec<u64>>())
    };
    let join = |a: Vec<u64>, b: Vec<u64>| Some(a.iter().zip(b).map(|(a, b)| a + b).collect());
    let counts = match high {
        [] => task(0)?,
        _ => (0..1 << high.len())
            .into_par_iter()
            .map(task)
            .try_reduce(|| vec![0; code.n() + 1], join)?,
    };
    Some(WeightDistribution(counts.into_iter().map(BigUint::from).collect(), Field::Binary))
}

kernel! {
    /// Adds to each weight the number of entries in which that limb of the table differs from `word`.
    fn add_distances(table: &[[u64; 2]], word: [u64; 2], weights: &mut [u32]) {
        for (weight, own) in weights.iter_mut().zip(table) {
            *weight = weight.wrapping_add(((own[0] ^ word[0]) | (own[1] ^ word[1])).count_ones());
        }
    }
}

/// The same over any field. Outside the span of the first rows, one word of each line is weighed.
fn list_lines<L: Limb>(code: &Code, deadline: Deadline) -> Option<WeightDistribution> {
    let (field, q) = (L::FIELD, L::FIELD.order());
    let (low, high) =
        code.rows().split_at(code.k().min((1usize << TABLE_ROWS).ilog(q) as usize + 2));
    let word = |rows: &[Word], number: usize| {
        let mut sum = Word::zero_over(field, code.n());
        for (i, row) in rows.iter().enumerate() {
            sum.add((number / field.vectors(i) % q) as u8, row);
        }
        sum
    };
    let span = Vec::from_iter((0..field.vectors(low.len())).map(|number| word(low, number)));
    let limbs = 0..code.n().div_ceil(64);
    let tables = Vec::from_iter(
        limbs.map(|i| Vec::from_iter(span.iter().map(|own| own.limb::<L>(i).planes()))),
    );
    let add_coset = |mut counts: Vec<u64>, number: usize| {
        let leader = word(high, number);
        let mut weights = vec![0; span.len()];
        for (i, table) in tables.iter().enumerate() {
            add_distances(table, leader.limb::<L>(i).planes(), &mut weights);
        }
        let multiples = if number == 0 { 1 } else { q as u64 - 1 };
        weights.into_iter().for_each(|weight| counts[weight as usize] += multiples);
        (number == 0 || !deadline.has_passed()).then_some(counts)
    };
    let zeros = || vec![0; code.n() + 1];
    let lines =
        (0..high.len()).into_par_iter().flat_map(|top| field.vectors(top)..2 * field.vectors(top));
    let join = |a: Vec<u64>, b: Vec<u64>| Some(a.iter().zip(b).map(|(a, b)| a + b).collect());
    let counts = lines.chain([0]).try_fold(zeros, add_coset).try_reduce(zeros, join)?;
    Some(WeightDistribution(counts.into_iter().map(BigUint::from).collect(), field))
}

//! Every row and block of the rule `sdp`, against pairs of words that are counted one by one.

use super::codes::{Code, all, weight};
use lcdcert::check::Family;
use lcdcert::check::rules::lp::system::{Case, System};
use lcdcert::check::rules::sdp::{Block, Combination, PairRow, Pairs, Sum, Tables, Triple};
use num_bigint::BigInt;
use num_rational::BigRational;
use std::collections::BTreeMap;

/// Every code up to length 4, and a spread of longer ones.
fn sample() -> Vec<Code> {
    let spread = [(5, 5), (6, 61), (7, 701), (8, 9001)].map(|(n, step)| all(n).step_by(step));
    let hamming = Code::systematic(8, 4, 0x7bde);
    (1..=4).flat_map(all).chain(spread.into_iter().flatten()).chain([hamming]).collect()
}

struct Counts<'a> {
    code: &'a Code,
    dual: Vec<u32>,
    /// By the weights of x, y and x + y, in that order.
    pairs: BTreeMap<Triple, i64>,
    marked: Option<u32>,
}

impl Counts<'_> {
    fn of(code: &Code) -> Counts<'_> {
        let mut pairs = BTreeMap::new();
        for (&x, &y) in code.words.iter().flat_map(|x| code.words.iter().map(move |y| (x, y))) {
            *pairs.entry([x, y, x ^ y].map(weight)).or_default() += 1;
        }
        let (ones, hull) = ((1 << code.n) - 1, code.hull());
        let marked = match hull[..] {
            [_] => code.words.iter().copied().find(|&word| code.dual_holds(word ^ ones)),
            _ => hull.last().copied(),
        };
        Counts { code, dual: (0..=ones).filter(|&z| code.dual_holds(z)).collect(), pairs, marked }
    }

    fn words(&self, w: usize) -> impl Iterator<Item = u32> {
        self.code.words.iter().copied().filter(move |&word| weight(word) == w)
    }

    fn mixed(&self, i: usize, a: usize, b: usize) -> usize {
        let fits = |x: u32| {
            self.dual.iter().filter(|&z| (weight(z & x), weight(z & !x)) == (a, b)).count()
        };
        self.words(i).map(fits).sum()
    }

    /// The row of a quantity of `farkas`, which `lemmas.rs` tests.
    fn single(&self, system: &System, quantity: usize) -> BigInt {
        let weights = 0..=self.code.n;
        let marked = weights.clone().map(|w| usize::from(self.marked.map(weight) == Some(w)));
        let unknowns = weights.map(|w| self.words(w).count()).chain(marked);
        system.quantities[quantity].row.iter().zip(unknowns).map(|(c, value)| c * value).sum()
    }

    fn value(&self, pairs: &Pairs, combination: &Combination) -> BigRational {
        let sum = Sum::of(pairs, combination).unwrap();
        let share = |(&unknown, c): (&Triple, &BigInt)| {
            let count = self.pairs.get(&unknown).copied().unwrap_or(0);
            BigRational::new(c * count, pairs.tables.all_pairs(unknown).into())
        };
        let marked = self.marked.map_or(BigInt::ZERO, |word| sum.marked[weight(word)].clone());
        sum.shares.iter().map(share).sum::<BigRational>() + marked + &sum.constant
    }

    /// The widest case, and the one in which every count of the code and its dual is fixed.
    fn cases(&self, system: &System) -> [Case; 2] {
        let mut narrow = system.root(&[]);
        for q in 0..2 * (self.code.n + 1) {
            let value = self.single(system, q) / &system.quantities[q].scale;
            (narrow.lower[q], narrow.upper[q]) = (value.clone(), value);
        }
        [system.root(&[]), narrow]
    }
}

/// Calls `test` with each sampled code in cases that hold it.
fn for_each_case(test: impl Fn(&Counts, &Pairs)) {
    for (number, code) in sample().iter().enumerate() {
        let (counts, own) = (Counts::of(code), code.family());
        let family = if number % 4 == 0 { Family::linear(own.n(), own.k(), own.d()) } else { own };
        let (system, tables) = (System::new(&family).unwrap(), Tables::new(code.n));
        counts
            .cases(&system)
            .iter()
            .for_each(|case| test(&counts, &Pairs::new(&system, &tables, case)));
    }
}

#[test]
fn every_row_is_the_excess_of_a_count_over_a_bound_that_holds() {
    for_each_case(|counts, pairs| {
        let (system, case, [n, k, _]) =
            (pairs.system, pairs.case, pairs.system.family.parameters());
        let scaled = |count: usize| BigInt::from(count) << k;
        let mut rows = vec![(
            PairRow::Hull,
            scaled(counts.code.hull().len()),
            [1, 1 << system.family.max_hull()].map(scaled),
        )];
        for (quantity, own) in system.quantities.iter().enumerate() {
            let value = counts.single(system, quantity);
            let bounds = [&case.lower, &case.upper].map(|ends| &ends[quantity] * &own.scale);
            for i in (0..=n).filter(|_| own.row.len() <= n + 1) {
                let factor = counts.words(i).count();
                rows.push((
                    PairRow::Times { quantity, i },
                    &value * factor,
                    bounds.clone().map(|b| b * factor),
                ));
            }
            rows.push((PairRow::Single(quantity), value, bounds));
        }
        for i in 0..=n {
            for (a, b) in (0..=i).flat_map(|a| (0..=n - i).map(move |b| (a, b))) {
                let is_zero = case.upper[n + 1 + a + b] == BigInt::ZERO
                    || (a > 0 && (a, b) == (i, 0) && system.family.is_lcd());
                rows.push((
                    PairRow::Mixed { i, a, b },
                    scaled(counts.mixed(i, a, b)),
                    [0, usize::from(!is_zero) << n].map(scaled),
                ));
            }
            if i > 0 && system.named("U0").is_some() {
                rows.push((PairRow::Marked(i), BigInt::ZERO, [0, 0].map(scaled)));
            }
        }
        for (row, value, [lower, upper]) in rows {
            let name = row.name(system);
            assert!(lower <= value && value <= upper, "{name} of {:?}", counts.code.rows);
            for (y, expected) in [("3", (&value - lower) * 3), ("-1p2", (upper - &value) * 4)] {
                let terms = vec![(name.clone(), y.to_owned())];
                let found = counts.value(pairs, &Combination { terms, blocks: Vec::new() });
                assert_eq!(
                    found,
                    BigRational::from(expected),
                    "{y} {name} of {:?}",
                    counts.code.rows
                );
            }
        }
    });
}

/// Sums the square of Lemma S4 over the ways to choose `r` more disjoint pairs of coordinates, and
/// counts those ways. `words` holds the words on which no earlier pair agrees, with their terms.
fn squares(words: &[(u32, i64)], free: &[usize], r: usize) -> (i64, i64) {
    if r == 0 {
        return (words.iter().map(|word| word.1).sum::<i64>().pow(2), 1);
    }
    let choices = (0..free.len()).flat_map(|a| (a + 1..free.len()).map(move |b| (a, b)));
    let each = choices.map(|(a, b)| {
        let sign = |word: u32| i64::from(word >> free[a] & 1) - i64::from(word >> free[b] & 1);
        let signed = Vec::from_iter(
            words.iter().map(|&(word, term)| (word, term * sign(word))).filter(|word| word.1 != 0),
        );
        squares(&signed, &[&free[a + 1..b], &free[b + 1..]].concat(), r - 1)
    });
    each.fold((0, 0), |sum, part| (sum.0 + part.0, sum.1 + part.1))
}

#[test]
fn every_entry_of_a_block_comes_from_a_mean_of_squares() {
    for_each_case(|counts, pairs| {
        let n = counts.code.n;
        let entries = (0..=n / 2)
            .flat_map(|r| (r..=n - r).flat_map(move |i| (i..=n - r).map(move |j| (r, i, j))));
        for (r, i, j) in entries {
            let vector = BTreeMap::from([(i, 2), (j, -3)]);
            let terms =
                vector.iter().flat_map(|(&w, &c)| counts.words(w).map(move |word| (word, c)));
            let (sum, ways) = squares(&Vec::from_iter(terms), &Vec::from_iter(0..n), r);
            let factor = vector.values().map(|c| vec![c.to_string()]).collect();
            let blocks = vec![Block { r, weights: vector.into_keys().collect(), factor }];
            let found = counts.value(pairs, &Combination { terms: Vec::new(), blocks });
            assert_eq!(
                found,
                BigRational::new(sum.into(), (ways << r).into()),
                "{r} {i} {j} {:?}",
                counts.code.rows
            );
        }
    });
}

/// Schrijver, IEEE Trans. Inform. Theory 51 (2005), has an alternating sum. At length 64 this also
/// shows that the largest coefficients fit.
#[test]
fn the_coefficients_of_the_blocks_are_schrijvers() {
    let mut pascal = vec![vec![BigInt::from(1)]];
    for m in 1..=64 {
        let entry = |a: usize| pascal[m - 1].iter().take(a + 1).skip(a.saturating_sub(1)).sum();
        pascal.push((0..=m).map(entry).collect());
    }
    let binomial = |m: usize, a: usize| pascal[m].get(a).cloned().unwrap_or_default();
    for (n, step) in [(9, 1), (64, 8)] {
        let tables = Tables::new(n);
        for r in (0..=n / 2).step_by(step) {
            let weights = || (r..=n - r).step_by(step);
            for (i, j) in weights().flat_map(|i| weights().map(move |j| (i, j))) {
                for t in (i + j).saturating_sub(n)..=i.min(j) {
                    let term = |u: usize| {
                        let sizes = binomial(n - 2 * r, u - r)
                            * binomial(n - r - u, i - u)
                            * binomial(n - r - u, j - u);
                        sizes * binomial(u, t) * [1, -1][(u - t) % 2]
                    };
                    let expected: BigInt = (r.max(t)..=i.min(j)).map(term).sum();
                    assert_eq!(
                        BigInt::from(tables.beta(r, i, j, t)),
                        expected,
                        "{n} {r} {i} {j} {t}"
                    );
                }
            }
        }
    }
}

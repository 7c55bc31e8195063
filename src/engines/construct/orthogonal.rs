//! The orthogonal group O(n,2), and rows whose Gram matrix is I or J - I.
//!
//! Any rows of an orthogonal matrix have Gram matrix I, so they span an LCD code. Adding one
//! further row to each of them gives J - I, which is invertible when the number of rows is even.

use crate::algebra::code::Word;
use crate::algebra::inapplicable::{Inapplicable, require, within_limit};
use crate::algebra::random::Random;
use std::fmt;

/// The two Gram matrices of the paper's section 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gram {
    /// The unit matrix I
    Identity,
    /// J - I: zero on the diagonal and one elsewhere
    JMinusI,
}

impl fmt::Display for Gram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Gram::Identity => "I",
            Gram::JMinusI => "J - I",
        })
    }
}

impl Gram {
    pub fn entry(self, i: usize, j: usize) -> bool {
        (i == j) == (self == Gram::Identity)
    }

    /// Fails at the first inner product of `rows` that differs from this matrix.
    pub fn check(self, rows: &[Word]) -> Result<(), Inapplicable> {
        let mut pairs = (0..rows.len()).flat_map(|j| (0..=j).map(move |i| (i, j)));
        let Some((i, j)) = pairs.find(|&(i, j)| rows[i].dot(&rows[j]) != self.entry(i, j)) else {
            return Ok(());
        };
        let odd = !self.entry(i, j);
        let cause = if i == j {
            format!("row {} has {} weight", i + 1, if odd { "odd" } else { "even" })
        } else {
            format!("rows {} and {} have inner product {}", i + 1, j + 1, u8::from(odd))
        };
        Err(Inapplicable::Structure(format!("the Gram matrix is not {self}: {cause}")))
    }

    /// `k` independent rows of length `n` with this Gram matrix.
    pub fn random_rows(self, n: usize, k: usize, seed: u64) -> Result<Vec<Word>, Inapplicable> {
        let mut rows = random_matrix(n, seed)?;
        require((1..=n).contains(&k), "a number of rows from 1 to the length", k)?;
        if self == Gram::JMinusI {
            require(k < n, "fewer rows than the length, since all have even weight", k)?;
            let last = rows[k].clone();
            rows.iter_mut().for_each(|row| *row ^= &last);
        }
        rows.truncate(k);
        Ok(rows)
    }
}

/// The matrices of the transposition (1 2), the n-cycle and, for n >= 4, the transvection
/// x -> x + (x,u)u with u = 11110...0. They generate O(n,2).
pub fn generators(n: usize) -> Vec<Vec<Word>> {
    let mut generators = vec![identity(n); 3];
    if n >= 2 {
        generators[0].swap(0, 1);
        generators[1].rotate_left(1);
    }
    match generators[2].first_chunk_mut() {
        Some(four) => transvect(four),
        None => generators.truncate(2),
    }
    generators
}

fn identity(n: usize) -> Vec<Word> {
    (0..n).map(|i| Word::unit(n, i)).collect()
}

/// Multiplies a matrix with these first rows by the transvection, from the left.
fn transvect(four: &mut [Word; 4]) {
    let mut sum = four[0].clone();
    four[1..].iter().for_each(|row| sum ^= row);
    four.iter_mut().for_each(|row| *row ^= &sum);
}

/// A seeded element of O(n,2): a long product of the three [`generators`].
///
/// The transposition and the cycle are slow to mix one at a time. Every permutation is a word in
/// them, so each such word is applied in one go, between two uses of the transvection.
pub fn random_matrix(n: usize, seed: u64) -> Result<Vec<Word>, Inapplicable> {
    require(n >= 1, "a length of at least 1", n)?;
    let mut rows = identity(within_limit(Some(n))?);
    let mut random = Random::new(seed);
    // The parity of the count is random because for n = 4 it decides the coset of the permutations.
    for _ in 0..4 * n * (n.ilog2() as usize + 2) + random.below(2) {
        for i in 0..n.min(4) {
            rows.swap(i, i + random.below(n - i));
        }
        if let Some(four) = rows.first_chunk_mut() {
            transvect(four);
        }
    }
    random.shuffle(&mut rows);
    Ok(rows)
}

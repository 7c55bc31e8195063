//! The minimum weight and a fingerprint of each coset of a node's code.
//!
//! The fingerprint is the coset's weight enumerator at 128, modulo a prime. It depends on weights
//! only, so equivalent cosets agree, and that is all that soundness needs of it.

use super::MAX_TABLE_REDUNDANCY;

pub const PRIME: u64 = (1 << 31) - 1;

/// 128 to the power `weight`: 2 has order 31 modulo the prime.
fn power(weight: u32) -> u64 {
    1 << (7 * weight % 31)
}

/// The fingerprint of the union of coset `a` and coset `b` with every weight raised by one.
pub fn join(a: u64, b: u64) -> u64 {
    (a + (b << 7)) % PRIME
}

pub enum Cosets {
    /// Indexed by syndrome.
    Table { weights: Vec<u8>, prints: Vec<u32> },
    /// Every codeword. A syndrome, read as a word on the check positions, lies in its own coset.
    Words(Vec<u64>),
}

impl Cosets {
    pub fn of_zero_code(redundancy: usize) -> Cosets {
        if redundancy > MAX_TABLE_REDUNDANCY {
            return Cosets::Words(vec![0]);
        }
        let weights: Vec<u8> = (0..1u32 << redundancy).map(|s| s.count_ones() as u8).collect();
        let prints = weights.iter().map(|&weight| power(weight.into()) as u32).collect();
        Cosets::Table { weights, prints }
    }

    /// The cosets after a new coordinate with parity-check column `column` adds the codeword `row`.
    pub fn lengthened(&self, column: u64, row: u64) -> Cosets {
        match self {
            Cosets::Table { weights, prints } => {
                let x = column as usize;
                let weight = |(s, &own): (usize, &u8)| own.min(weights[s ^ x] + 1);
                let print =
                    |(s, &own): (usize, &u32)| join(own.into(), prints[s ^ x].into()) as u32;
                Cosets::Table {
                    weights: weights.iter().enumerate().map(weight).collect(),
                    prints: prints.iter().enumerate().map(print).collect(),
                }
            }
            Cosets::Words(words) => {
                Cosets::Words(words.iter().flat_map(|&word| [word, word ^ row]).collect())
            }
        }
    }

    pub fn fingerprint_work(&self) -> usize {
        match self {
            Cosets::Table { .. } => 3,
            Cosets::Words(words) => 3 + 2 * words.len(),
        }
    }

    pub fn fingerprint(&self, syndrome: u64) -> u64 {
        match self {
            Cosets::Table { prints, .. } => prints[syndrome as usize].into(),
            Cosets::Words(words) => {
                words.iter().map(|word| power((word ^ syndrome).count_ones())).sum::<u64>() % PRIME
            }
        }
    }
}

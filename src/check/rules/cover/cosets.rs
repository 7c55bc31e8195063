//! The minimum weight and a fingerprint of each coset of a node's code.
//!
//! The fingerprint is the coset's weight enumerator at 128, modulo a prime. It depends on weights
//! only, so equivalent cosets agree, and that is all that soundness needs of it.

use crate::check::model::Family;
use crate::check::rules::MAX_TABLE_REDUNDANCY;
use std::array::from_fn;

pub const PRIME: u64 = (1 << 31) - 1;

/// 128 to the power of each weight: 2 has order 31 modulo the prime.
pub const POWERS: [u32; 65] = {
    let mut powers = [0; 65];
    let mut weight = 0;
    while weight <= 64 {
        powers[weight] = 1 << (7 * weight % 31);
        weight += 1;
    }
    powers
};

/// The fingerprint of the union of coset `a` and coset `b` with every weight raised by one.
/// Multiplying by 128 rotates the 31 bits. Both terms are below the prime, so nothing wraps, and
/// adding 1 and dropping bit 31 subtracts the prime.
#[inline(always)]
pub fn join(a: u32, b: u32) -> u32 {
    let sum = a.wrapping_add(b << 7 & PRIME as u32 | b >> 24);
    sum.wrapping_add(sum.wrapping_add(1) >> 31) & PRIME as u32
}

/// `combine(table[s], table[s + x])` for each syndrome s. The high bits of x pick a block and the
/// low bits permute it, in a form that the compiler turns into vector instructions.
fn combined<T: Copy>(table: &[T], x: usize, combine: impl Fn(T, T) -> T) -> Vec<T> {
    let (blocks, short) = table.as_chunks::<16>();
    if blocks.is_empty() {
        return (0..short.len()).map(|s| combine(short[s], short[s ^ x])).collect();
    }
    let block = |(i, own): (usize, &[T; 16])| -> [T; 16] {
        let mut other = blocks[i ^ x >> 4];
        for bit in [1, 2, 4, 8] {
            if x & bit != 0 {
                other = from_fn(|s| other[s ^ bit]);
            }
        }
        from_fn(|s| combine(own[s], other[s]))
    };
    Vec::from_iter(blocks.iter().enumerate().map(block)).into_flattened()
}

/// The coset weights once there is another parity-check column x.
pub fn lowered(weights: &[u8], x: usize) -> Vec<u8> {
    combined(weights, x, |own, other| own.min(other.saturating_add(1)))
}

/// Moves to the front the syndromes y for which y + `shift` has weight `least` or more, keeping
/// their order, and returns their number. Collecting the answers as bits avoids a branch on each.
#[inline(always)]
pub fn keep_far(list: &mut [u32], weights: &[u8], shift: u32, least: usize) -> usize {
    let is_far = |y: u32| u64::from(usize::from(weights[(y ^ shift) as usize]) >= least);
    let (mut kept, mut start) = (0, 0);
    while start < list.len() {
        let part = &list[start..list.len().min(start + 64)];
        let mut answers = part.iter().rev().fold(0, |bits, &y| bits << 1 | is_far(y));
        while answers != 0 {
            list.swap(kept, start + answers.trailing_zeros() as usize);
            (kept, answers) = (kept + 1, answers & (answers - 1));
        }
        start += 64;
    }
    kept
}

pub enum Cosets {
    /// Indexed by syndrome. `far` lists the syndromes of weight d - 1 or more, in order.
    Table { weights: Vec<u8>, prints: Vec<u32>, far: Vec<u32> },
    /// Every codeword. A syndrome, read as a word on the check positions, lies in its own coset.
    Words(Vec<u64>),
}

impl Cosets {
    pub fn of_zero_code(family: &Family) -> Cosets {
        let redundancy = family.redundancy();
        if redundancy > MAX_TABLE_REDUNDANCY {
            return Cosets::Words(vec![0]);
        }
        let syndromes = 0..1u32 << redundancy;
        let weights: Vec<u8> = syndromes.clone().map(|s| s.count_ones() as u8).collect();
        let prints = weights.iter().map(|&weight| POWERS[usize::from(weight)]).collect();
        let far =
            syndromes.filter(|&s| usize::from(weights[s as usize]) + 1 >= family.d()).collect();
        Cosets::Table { weights, prints, far }
    }

    /// The cosets after a new coordinate with parity-check column `column` adds the codeword `row`.
    pub fn lengthened(&self, family: &Family, column: u64, row: u64) -> Cosets {
        match self {
            Cosets::Table { weights, prints, far: before } => {
                let x = column as usize;
                let weights = lowered(weights, x);
                // No weight rises, so a far syndrome was far before.
                let mut far = before.clone();
                let count = keep_far(&mut far, &weights, 0, family.d() - 1);
                far.truncate(count);
                Cosets::Table { weights, prints: combined(prints, x, join), far }
            }
            Cosets::Words(words) => {
                Cosets::Words(words.iter().flat_map(|&word| [word, word ^ row]).collect())
            }
        }
    }

    pub fn fingerprint_work(&self) -> usize {
        match self {
            Cosets::Table { .. } => 3,
            Cosets::Words(words) => 3 + words.len(),
        }
    }

    #[inline(always)]
    pub fn fingerprint(&self, syndrome: u64) -> u32 {
        match self {
            Cosets::Table { prints, .. } => prints[syndrome as usize],
            Cosets::Words(words) => enumerator(words, syndrome),
        }
    }
}

fn enumerator(words: &[u64], leader: u64) -> u32 {
    let power = |word: &u64| u64::from(POWERS[(word ^ leader).count_ones() as usize]);
    (words.iter().map(power).sum::<u64>() % PRIME) as u32
}

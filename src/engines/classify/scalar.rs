//! The arithmetic of the kernels on single words, which every form of them shares.

use crate::check::rules::cover::{POWERS, PRIME};

/// a + 128 b modulo the prime, where multiplying by 128 is a rotation.
#[inline(always)]
pub fn join(a: u32, b: u32) -> u32 {
    let sum = a.wrapping_add(b << 7 & PRIME as u32 | b >> 24);
    sum.min(sum.wrapping_sub(PRIME as u32))
}

#[inline(always)]
pub fn sum_powers(words: &[u64], leader: u64) -> u64 {
    let powers = words.iter().map(|word| POWERS[(word ^ leader).count_ones() as usize]);
    powers.fold(0, |sum: u64, power| sum.wrapping_add(power.into()))
}

/// Moves bit s of `word` to bit s + x, for the low six bits of x.
#[inline(always)]
pub fn shift_within_word(mut word: u64, x: usize) -> u64 {
    for level in 0..6 {
        if x >> level & 1 == 1 {
            let step = 1u32 << level;
            let mask = u64::MAX / ((1 << (1 << level)) + 1);
            word = (word & mask) << step | word >> step & mask;
        }
    }
    word
}

//! The inner loops of enumeration, each in portable, AVX2 and AVX-512 form.
//!
//! Adding a parity-check column x combines a table indexed by syndrome with the same table indexed
//! by syndrome + x. The high bits of x pick a vector, and the low bits permute its lanes.

use super::scalar::{join, shift_within_word, sum_powers};
use crate::algebra::cpu::Instructions;
use crate::check::rules::cover::PRIME;
#[cfg(target_arch = "x86_64")]
use {super::x86, crate::algebra::cpu::Level};

/// Sets bit s of `out` to bit s of `own` or bit s + x of `lower`.
pub fn merge_shifted(cpu: Instructions, out: &mut [u64], own: &[u64], lower: &[u64], x: usize) {
    // SAFETY: here and below, `cpu` is a level that the processor has.
    match cpu.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 if out.len() >= 8 => unsafe { x86::merge_shifted_512(out, own, lower, x) },
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 if out.len() >= 4 => unsafe { x86::merge_shifted_256(out, own, lower, x) },
        _ => {
            for (i, (out, own)) in out.iter_mut().zip(own).enumerate() {
                *out = own | shift_within_word(lower[i ^ x >> 6], x);
            }
        }
    }
}

/// Sets `out[s]` to `join(prints[s], prints[s + x])`.
pub fn join_shifted(cpu: Instructions, out: &mut [u32], prints: &[u32], x: usize) {
    match cpu.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 if out.len() >= 16 => unsafe { x86::join_shifted_512(out, prints, x) },
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 if out.len() >= 8 => unsafe { x86::join_shifted_256(out, prints, x) },
        _ => {
            for (s, (out, &own)) in out.iter_mut().zip(prints).enumerate() {
                *out = join(own, prints[s ^ x]);
            }
        }
    }
}

/// The fingerprint of the coset `leader + words`.
pub fn fingerprint(cpu: Instructions, words: &[u64], leader: u64) -> u32 {
    let sum = match cpu.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 if words.len() >= 8 => unsafe { x86::sum_powers_512(words, leader) },
        #[cfg(target_arch = "x86_64")]
        Level::Popcnt | Level::Avx2 | Level::Avx512 => unsafe {
            x86::sum_powers_popcnt(words, leader)
        },
        _ => sum_powers(words, leader),
    };
    (sum % PRIME) as u32
}

/// Bit i is set if byte i is above `limit`. The bytes and the limit are below 128.
#[inline(always)]
pub fn above(cpu: Instructions, bytes: &[u8; 64], limit: u8) -> u64 {
    match cpu.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 => unsafe { x86::above_512(bytes, limit) },
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 => unsafe { x86::above_256(bytes, limit) },
        _ => bytes.as_chunks::<8>().0.iter().rev().fold(0, |set, &eight| {
            // The top bit of each byte answers, and the product gathers those eight bits.
            const EACH: u64 = u64::MAX / 255;
            let raised = u64::from_le_bytes(eight).wrapping_add(EACH * u64::from(127 - limit));
            set << 8 | (raised >> 7 & EACH).wrapping_mul(0x0102_0408_1020_4080) >> 56
        }),
    }
}

/// Moves byte i to byte i + x, for x below 64.
#[inline(always)]
pub fn shifted(cpu: Instructions, bytes: &[u8; 64], x: usize) -> [u8; 64] {
    match cpu.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 | Level::Avx512 => unsafe { x86::shifted_128(bytes, x) },
        _ => std::array::from_fn(|i| bytes[(i ^ x) & 63]),
    }
}

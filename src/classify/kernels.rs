//! The inner loops of enumeration, each in portable, AVX2 and AVX-512 form.
//!
//! Adding a parity-check column x combines a table indexed by syndrome with the same table indexed
//! by syndrome + x. The high bits of x pick a vector, and the low bits permute its lanes.

use crate::check::cover::PRIME;

/// An instruction set that this processor has. The field is private, so no other can be named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernels(InstructionSet);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum InstructionSet {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Kernels {
    /// Every form that runs here, slowest first.
    pub fn available() -> Vec<Kernels> {
        #[allow(unused_mut)]
        let mut sets = vec![Kernels(InstructionSet::Portable)];
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt") {
            sets.push(Kernels(InstructionSet::Avx2));
            if is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vpopcntdq") {
                sets.push(Kernels(InstructionSet::Avx512));
            }
        }
        sets
    }

    pub fn fastest() -> Kernels {
        Kernels::available().pop().unwrap_or(Kernels(InstructionSet::Portable))
    }

    pub fn name(self) -> String {
        format!("{:?}", self.0).to_lowercase()
    }

    /// Sets bit s of `out` to bit s of `own` or bit s + x of `lower`.
    pub fn merge_shifted(self, out: &mut [u64], own: &[u64], lower: &[u64], x: usize) {
        // SAFETY: a `Kernels` exists only for an instruction set that was detected.
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 if out.len() >= 8 => unsafe {
                super::x86::merge_shifted_512(out, own, lower, x)
            },
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 if out.len() >= 4 => unsafe {
                super::x86::merge_shifted_256(out, own, lower, x)
            },
            _ => {
                for (i, (out, own)) in out.iter_mut().zip(own).enumerate() {
                    *out = own | shift_within_word(lower[i ^ x >> 6], x);
                }
            }
        }
    }

    /// Sets `out[s]` to `join(prints[s], prints[s + x])`.
    pub fn join_shifted(self, out: &mut [u32], prints: &[u32], x: usize) {
        // SAFETY: as above.
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 if out.len() >= 16 => unsafe {
                super::x86::join_shifted_512(out, prints, x)
            },
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 if out.len() >= 8 => unsafe {
                super::x86::join_shifted_256(out, prints, x)
            },
            _ => {
                for (s, (out, &own)) in out.iter_mut().zip(prints).enumerate() {
                    *out = join(own, prints[s ^ x]);
                }
            }
        }
    }

    /// The fingerprint of the coset `leader + words`.
    pub fn fingerprint(self, words: &[u64], leader: u64) -> u32 {
        // SAFETY: as above.
        let sum = match self.0 {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 if words.len() >= 8 => unsafe {
                super::x86::sum_powers_512(words, leader)
            },
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 | InstructionSet::Avx512 => unsafe {
                super::x86::sum_powers_popcnt(words, leader)
            },
            InstructionSet::Portable => sum_powers(words, leader),
        };
        (sum % PRIME) as u32
    }
}

/// 128 to the power of each weight, modulo the prime 2^31 - 1.
pub const POWERS: [u32; 65] = {
    let mut powers = [0; 65];
    let mut weight = 0;
    while weight <= 64 {
        powers[weight] = 1 << (7 * weight % 31);
        weight += 1;
    }
    powers
};

/// a + 128 b modulo the prime, where multiplying by 128 is a rotation.
#[inline(always)]
pub fn join(a: u32, b: u32) -> u32 {
    let sum = a.wrapping_add(b << 7 & PRIME as u32 | b >> 24);
    sum.min(sum.wrapping_sub(PRIME as u32))
}

#[inline(always)]
pub(super) fn sum_powers(words: &[u64], leader: u64) -> u64 {
    let powers = words.iter().map(|word| POWERS[(word ^ leader).count_ones() as usize]);
    powers.fold(0, |sum: u64, power| sum.wrapping_add(power.into()))
}

/// Moves bit s of `word` to bit s + x, for the low six bits of x.
#[inline(always)]
pub(super) fn shift_within_word(mut word: u64, x: usize) -> u64 {
    for level in 0..6 {
        if x >> level & 1 == 1 {
            let (step, mask) = (1u32 << level, u64::MAX / ((1 << (1 << level)) + 1));
            word = (word & mask) << step | word >> step & mask;
        }
    }
    word
}

//! The AVX2 and AVX-512 forms of the kernels. Memory is reached through checked slices only.

use super::scalar::{shift_within_word, sum_powers};
use crate::check::rules::cover::PRIME;
use std::arch::x86_64::*;
use std::mem::transmute;

/// Byte shuffles that move bit s of each 64-bit lane to bit s + x: one moves the bytes, and two
/// look up the image of a byte's low and high nibble.
fn shuffles(x: usize) -> [__m128i; 3] {
    let nibbles = |offset: usize| {
        std::array::from_fn(|i| shift_within_word((i << offset) as u64, x & 7) as u8)
    };
    let tables: [[u8; 16]; 3] =
        [std::array::from_fn(|i| (i ^ x >> 3 & 7) as u8), nibbles(0), nibbles(4)];
    // SAFETY: both types are 48 bytes of plain integers.
    unsafe { transmute(tables) }
}

/// Applies `combine` to vector i of `own` and vector i + `offset` of `other`, for every i.
#[inline(always)]
fn zip_shifted<T: Copy, const LANES: usize>(
    out: &mut [T],
    own: &[T],
    other: &[T],
    offset: usize,
    combine: impl Fn([T; LANES], [T; LANES]) -> [T; LANES],
) {
    let (own, other) = (own.as_chunks::<LANES>().0, other.as_chunks::<LANES>().0);
    for (i, (out, &own)) in out.as_chunks_mut::<LANES>().0.iter_mut().zip(own).enumerate() {
        *out = combine(own, other[i ^ offset]);
    }
}

#[target_feature(enable = "avx512f,avx512bw")]
pub fn merge_shifted_512(out: &mut [u64], own: &[u64], lower: &[u64], x: usize) {
    let [bytes, low, high] = shuffles(x).map(|table| _mm512_broadcast_i32x4(table));
    let lanes = _mm512_xor_si512(
        _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7),
        _mm512_set1_epi64((x >> 6 & 7) as i64),
    );
    let nibble = _mm512_set1_epi8(15);
    zip_shifted::<u64, 8>(out, own, lower, x >> 9, |own, lower| {
        // SAFETY: here and below, each conversion is between plain integers of the same size.
        let [own, lower] = unsafe { transmute::<[[u64; 8]; 2], [__m512i; 2]>([own, lower]) };
        let moved = _mm512_shuffle_epi8(_mm512_permutexvar_epi64(lanes, lower), bytes);
        let low = _mm512_shuffle_epi8(low, _mm512_and_si512(moved, nibble));
        let high =
            _mm512_shuffle_epi8(high, _mm512_and_si512(_mm512_srli_epi64::<4>(moved), nibble));
        unsafe { transmute::<__m512i, [u64; 8]>(_mm512_or_si512(own, _mm512_or_si512(low, high))) }
    });
}

#[target_feature(enable = "avx2")]
pub fn merge_shifted_256(out: &mut [u64], own: &[u64], lower: &[u64], x: usize) {
    let [bytes, low, high] = shuffles(x).map(|table| _mm256_broadcastsi128_si256(table));
    let lanes = _mm256_xor_si256(
        _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7),
        _mm256_set1_epi32((x >> 5 & 6) as i32),
    );
    let nibble = _mm256_set1_epi8(15);
    zip_shifted::<u64, 4>(out, own, lower, x >> 8, |own, lower| {
        let [own, lower] = unsafe { transmute::<[[u64; 4]; 2], [__m256i; 2]>([own, lower]) };
        let moved = _mm256_shuffle_epi8(_mm256_permutevar8x32_epi32(lower, lanes), bytes);
        let low = _mm256_shuffle_epi8(low, _mm256_and_si256(moved, nibble));
        let high =
            _mm256_shuffle_epi8(high, _mm256_and_si256(_mm256_srli_epi64::<4>(moved), nibble));
        unsafe { transmute::<__m256i, [u64; 4]>(_mm256_or_si256(own, _mm256_or_si256(low, high))) }
    });
}

#[target_feature(enable = "avx512f")]
pub fn join_shifted_512(out: &mut [u32], prints: &[u32], x: usize) {
    let order = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    let lanes = _mm512_xor_si512(order, _mm512_set1_epi32((x & 15) as i32));
    let prime = _mm512_set1_epi32(PRIME as i32);
    zip_shifted::<u32, 16>(out, prints, prints, x >> 4, |own, other| {
        let [own, other] = unsafe { transmute::<[[u32; 16]; 2], [__m512i; 2]>([own, other]) };
        let moved = _mm512_permutexvar_epi32(lanes, other);
        let raised = _mm512_and_si512(_mm512_slli_epi32::<7>(moved), prime);
        let sum = _mm512_add_epi32(own, _mm512_or_si512(raised, _mm512_srli_epi32::<24>(moved)));
        unsafe {
            transmute::<__m512i, [u32; 16]>(_mm512_min_epu32(sum, _mm512_sub_epi32(sum, prime)))
        }
    });
}

#[target_feature(enable = "avx2")]
pub fn join_shifted_256(out: &mut [u32], prints: &[u32], x: usize) {
    let lanes = _mm256_xor_si256(
        _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7),
        _mm256_set1_epi32((x & 7) as i32),
    );
    let prime = _mm256_set1_epi32(PRIME as i32);
    zip_shifted::<u32, 8>(out, prints, prints, x >> 3, |own, other| {
        let [own, other] = unsafe { transmute::<[[u32; 8]; 2], [__m256i; 2]>([own, other]) };
        let moved = _mm256_permutevar8x32_epi32(other, lanes);
        let raised = _mm256_and_si256(_mm256_slli_epi32::<7>(moved), prime);
        let sum = _mm256_add_epi32(own, _mm256_or_si256(raised, _mm256_srli_epi32::<24>(moved)));
        unsafe {
            transmute::<__m256i, [u32; 8]>(_mm256_min_epu32(sum, _mm256_sub_epi32(sum, prime)))
        }
    });
}

#[target_feature(enable = "avx512f,avx512bw,avx512vpopcntdq")]
pub fn sum_powers_512(words: &[u64], leader: u64) -> u64 {
    // The exponents 7 w mod 31 for w below 64. Only a weight of 64 is not here, and it has that of 2.
    const EXPONENTS: [u16; 64] = {
        let mut exponents = [0; 64];
        let mut weight = 0;
        while weight < 64 {
            exponents[weight] = 7 * weight as u16 % 31;
            weight += 1;
        }
        exponents
    };
    let [low, high] = unsafe { transmute::<[u16; 64], [__m512i; 2]>(EXPONENTS) };
    let (vectors, rest) = words.as_chunks::<8>();
    let offset = _mm512_set1_epi64(leader as i64);
    let one = _mm512_set1_epi64(1);
    let full = _mm512_set1_epi64(64);
    let mut sums = _mm512_setzero_si512();
    for &vector in vectors {
        let vector = unsafe { transmute::<[u64; 8], __m512i>(vector) };
        let weights = _mm512_popcnt_epi64(_mm512_xor_si512(vector, offset));
        let weights = _mm512_mask_set1_epi64(weights, _mm512_cmpeq_epi64_mask(weights, full), 2);
        sums = _mm512_add_epi64(
            sums,
            _mm512_sllv_epi64(one, _mm512_permutex2var_epi16(low, weights, high)),
        );
    }
    _mm512_reduce_add_epi64(sums) as u64 + sum_powers(rest, leader)
}

#[target_feature(enable = "popcnt")]
pub fn sum_powers_popcnt(words: &[u64], leader: u64) -> u64 {
    sum_powers(words, leader)
}

#[inline]
#[target_feature(enable = "avx512bw")]
pub fn above_512(bytes: &[u8; 64], limit: u8) -> u64 {
    let bytes = unsafe { transmute::<[u8; 64], __m512i>(*bytes) };
    _mm512_cmpgt_epi8_mask(bytes, _mm512_set1_epi8(limit as i8))
}

#[inline]
#[target_feature(enable = "avx2")]
pub fn above_256(bytes: &[u8; 64], limit: u8) -> u64 {
    let [low, high] = unsafe { transmute::<[u8; 64], [__m256i; 2]>(*bytes) };
    let half =
        |bytes| _mm256_movemask_epi8(_mm256_cmpgt_epi8(bytes, _mm256_set1_epi8(limit as i8)));
    u64::from(half(low) as u32) | u64::from(half(high) as u32) << 32
}

#[inline]
#[target_feature(enable = "ssse3")]
pub fn shifted_128(bytes: &[u8; 64], x: usize) -> [u8; 64] {
    let order = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    let lanes = _mm_xor_si128(order, _mm_set1_epi8((x & 15) as i8));
    let parts = unsafe { transmute::<[u8; 64], [__m128i; 4]>(*bytes) };
    let part = |i: usize| _mm_shuffle_epi8(parts[(i ^ x >> 4) & 3], lanes);
    unsafe { transmute::<[__m128i; 4], [u8; 64]>([part(0), part(1), part(2), part(3)]) }
}

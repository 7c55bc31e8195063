//! Binary words of one limb.

/// The word whose lowest `count` bits are set, for `count` up to 64.
pub fn low_bits(count: usize) -> u64 {
    ((1u128 << count) - 1) as u64
}

pub fn ones(word: u64) -> usize {
    word.count_ones() as usize
}

/// `word` with its ones moved down within each run of twins. Bit i of `twins` is set if places i
/// and i + 1 are twins.
pub fn sorted(twins: u64, mut word: u64) -> u64 {
    while inversions(twins, word) != 0 {
        word ^= inversions(twins, word) * 3;
    }
    word
}

/// The places where `word` has a 0 and the twin above it has a 1.
pub fn inversions(twins: u64, word: u64) -> u64 {
    twins & !word & word >> 1
}

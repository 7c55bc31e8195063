//! Every kernel, the portable one too, against its definition.

use super::canonical::check_seeded;
use lcdcert::internal::algebra::cpu::Instructions;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::classify::kernels::{
    above, fingerprint, join_shifted, merge_shifted, shifted,
};
use quickcheck::TestResult;

const PRIME: u64 = (1 << 31) - 1;

#[test]
fn merging_shifts_by_the_column() {
    check_seeded(200, |seed| {
        let mut random = Random::new(seed);
        let words = 1 << random.below(7);
        let [own, lower] =
            [(); 2].map(|()| Vec::from_iter((0..words).map(|_| random.bits() & random.bits())));
        let x = random.below(64 * words);
        let bit = |set: &[u64], s: usize| set[s / 64] >> (s % 64) & 1;
        TestResult::from_bool(Instructions::available().into_iter().all(|cpu| {
            let mut out = vec![0; words];
            merge_shifted(cpu, &mut out, &own, &lower, x);
            (0..64 * words).all(|s| bit(&out, s) == bit(&own, s) | bit(&lower, s ^ x))
        }))
    });
}

#[test]
fn joining_works_modulo_the_prime() {
    check_seeded(200, |seed| {
        let mut random = Random::new(seed);
        let size = 1 << random.below(9);
        let prints = Vec::from_iter(
            (0..size).map(|_| [0, PRIME - 1, 128, random.bits() % PRIME][random.below(4)] as u32),
        );
        let x = random.below(size);
        TestResult::from_bool(Instructions::available().into_iter().all(|cpu| {
            let mut out = vec![0; size];
            join_shifted(cpu, &mut out, &prints, x);
            (0..size).all(|s| {
                u64::from(out[s]) == (u64::from(prints[s]) + 128 * u64::from(prints[s ^ x])) % PRIME
            })
        }))
    });
}

#[test]
fn a_fingerprint_is_the_weight_enumerator_at_128() {
    check_seeded(200, |seed| {
        let mut random = Random::new(seed);
        let leader = random.bits();
        let mut words = Vec::from_iter(
            (0..random.below(70)).map(|_| random.bits() >> random.below(64) ^ leader),
        );
        words.insert(0, !leader);
        let power =
            |word: &u64| (0..(word ^ leader).count_ones()).fold(1, |power, _| power * 128 % PRIME);
        let expected = words.iter().map(power).sum::<u64>() % PRIME;
        TestResult::from_bool(
            Instructions::available()
                .iter()
                .all(|&cpu| u64::from(fingerprint(cpu, &words, leader)) == expected),
        )
    });
}

#[test]
fn bytes_are_compared_and_shifted_lane_by_lane() {
    check_seeded(200, |seed| {
        let mut random = Random::new(seed);
        let bytes: [u8; 64] = std::array::from_fn(|_| random.below(128) as u8);
        let (limit, x) = ([0, 127, bytes[0]][random.below(3)], random.below(64));
        TestResult::from_bool(Instructions::available().into_iter().all(|cpu| {
            let (set, moved) = (above(cpu, &bytes, limit), shifted(cpu, &bytes, x));
            (0..64).all(|i| (set >> i & 1 == 1) == (bytes[i] > limit) && moved[i ^ x] == bytes[i])
        }))
    });
}

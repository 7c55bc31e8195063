//! Weight distributions near rate 1/2, which come from the lightest and heaviest words alone.

use lcdcert::internal::algebra::code::{Code, WeightDistribution, Word};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::Deadline;

fn weights(code: &Code) -> Vec<u64> {
    let weights = WeightDistribution::of(code, Deadline::NEVER).unwrap();
    weights.counts().iter().map(|count| count.try_into().unwrap()).collect()
}

/// Sparse rows leave a half of the coordinates without full rank.
#[test]
fn they_are_those_of_brute_force() {
    let mut random = Random::new(3);
    for (n, k, one_in) in
        [(46, 23, 2), (47, 23, 2), (47, 24, 2), (49, 23, 2), (48, 25, 2), (46, 23, 6)]
    {
        let rows = (0..k).map(|_| Word::from_fn(n, |_| random.below(one_in) == 0));
        let code = Code::span(n, rows);
        for code in [code.extended(), code] {
            let rows = Vec::from_iter(code.rows().iter().map(Word::to_u64));
            let mut counts = vec![0; code.n() + 1];
            let mut word = 0u64;
            for step in 1..=1u64 << code.k() {
                counts[word.count_ones() as usize] += 1;
                word ^= rows.get(step.trailing_zeros() as usize).unwrap_or(&0);
            }
            assert_eq!(weights(&code), counts, "{code:?}");
        }
    }
}

/// The counts are those of MacWilliams and Sloane, chapter 19.
#[test]
fn the_extended_quadratic_residue_code_of_length_48_has_its_published_weights() {
    let is_residue = |j: usize| (1..47).any(|root| root * root % 47 == j % 47);
    let code = Code::span(47, (0..47).map(|shift| Word::from_fn(47, |j| is_residue(j + shift))));
    let counts = weights(&code.extended());
    let first_half = Vec::from_iter(counts[..=24].iter().copied().filter(|&count| count > 0));
    assert_eq!(first_half, [1, 17296, 535095, 3995376, 7681680]);
}

use lcdcert::internal::algebra::code::distance::minimum_distance;
use lcdcert::internal::algebra::code::{Code, WeightDistribution, Word};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::Deadline;
use lcdcert::internal::read::matrix::Options;
use std::time::Duration;

pub fn random_code(n: usize, k: usize, one_in: usize, random: &mut Random) -> Code {
    Code::span(n, (0..k).map(|_| Word::from_fn(n, |_| random.below(one_in) == 0)))
}

fn cyclic(n: usize, exponents: &[usize]) -> Code {
    let terms: Vec<String> = exponents.iter().map(|power| format!("x^{power}")).collect();
    let options = Options { cyclic: true, length: Some(n), ..Options::default() };
    super::samples::read(terms.join("+").as_bytes(), &options).unwrap().code().0
}

fn brute_force(code: &Code) -> Vec<u64> {
    let (mut counts, mut word) = (vec![0; code.n() + 1], Word::zero(code.n()));
    counts[0] = 1;
    for step in 1..1u64 << code.k() {
        word ^= &code.rows()[step.trailing_zeros() as usize];
        counts[word.weight()] += 1;
    }
    counts
}

fn exact(code: &Code) -> Option<usize> {
    let distance = minimum_distance(code, Deadline::NEVER)?;
    assert!(code.contains(&distance.word));
    Some(distance.exact().unwrap())
}

#[test]
fn distance_and_weights_agree_with_brute_force() {
    let mut random = Random::new(1);
    for round in 0..1500 {
        let n = 1 + random.below([20, 45, 45, 70, 300][round % 5]);
        let k = random.below(if round % 100 == 2 { 24 } else { 17 });
        let code = random_code(n, k, [2, 2, 3, 8][round % 4], &mut random);
        let twice = |code: &Code| {
            Code::span(
                2 * code.n(),
                code.rows().iter().map(|row| row.bits().chain(row.bits()).collect()),
            )
        };
        let code = match round % 7 {
            0 => code.extended(),
            1 => twice(&code.extended()),
            2 => code.padded(9),
            _ => code,
        };
        let counts = brute_force(&code);
        assert_eq!(exact(&code), (1..=code.n()).find(|&weight| counts[weight] > 0), "{code:?}");
        let weights = WeightDistribution::of(&code, Deadline::NEVER).unwrap();
        assert!(
            weights.counts().iter().cloned().eq(counts.into_iter().map(Into::into)),
            "{code:?}"
        );
    }
}

#[test]
fn the_two_methods_agree_where_brute_force_cannot_go() {
    let mut random = Random::new(2);
    for (n, k) in [(52, 26), (56, 33), (75, 25), (200, 24), (100, 80), (300, 284)] {
        let code = random_code(n, k, 2, &mut random);
        let weights = WeightDistribution::of(&code, Deadline::NEVER).unwrap();
        assert_eq!(exact(&code), weights.minimum_distance(), "[{n},{k}]");
    }
}

#[test]
fn classical_codes_have_their_known_parameters() {
    let golay = cyclic(23, &[0, 2, 4, 5, 6, 10, 11]);
    assert_eq!((exact(&golay), exact(&golay.extended())), (Some(7), Some(8)));
    let weights = WeightDistribution::of(&golay.extended(), Deadline::NEVER).unwrap();
    let weights: Vec<String> = weights.nonzero().map(|(i, count)| format!("{i}:{count}")).collect();
    assert_eq!(weights.join(" "), "0:1 8:759 12:2576 16:759 24:1");
    let quadratic_residue = cyclic(47, &[0, 1, 2, 3, 5, 6, 7, 9, 10, 12, 13, 14, 18, 19, 23]);
    assert_eq!(
        (exact(&quadratic_residue), exact(&quadratic_residue.extended())),
        (Some(11), Some(12))
    );
    let hamming = cyclic(1023, &[0, 3, 10]);
    assert_eq!((exact(&hamming), exact(&hamming.dual())), (Some(3), Some(512)));
    let weights = WeightDistribution::of(&hamming, Deadline::NEVER).unwrap();
    assert_eq!(weights.counts()[3], (1023u32 * 1022 / 6).into());
    // The extended three-error-correcting BCH code of length 256 needs the dual.
    let bch = cyclic(255, &[0, 2, 4, 5, 7, 8, 13, 15, 16, 17, 19, 20, 21, 23, 24]);
    assert_eq!(exact(&bch.extended()), Some(8));
}

#[test]
fn the_word_does_not_depend_on_the_threads() {
    for seed in 0..4 {
        let code = random_code(112, 56, 2, &mut Random::new(seed));
        let [one, many] = [1, 5].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| minimum_distance(&code, Deadline::NEVER))
        });
        assert_eq!(one, many);
    }
}

#[test]
fn a_time_out_gives_a_true_interval() {
    let code = random_code(100, 50, 2, &mut Random::new(3));
    let early = minimum_distance(&code, Deadline::after(Duration::ZERO)).unwrap();
    assert!(early.exact().is_none() && code.contains(&early.word));
    assert!((early.lower..=early.upper()).contains(&exact(&code).unwrap()));
    assert_eq!(WeightDistribution::of(&code, Deadline::after(Duration::ZERO)), None);
}

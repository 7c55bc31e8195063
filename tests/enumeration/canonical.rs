use super::brute_force;
use lcdcert::internal::algebra::code::Code;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::classify::canonical::canonical_form;
use quickcheck::{Gen, QuickCheck, TestResult};

pub fn check_seeded(cases: u64, property: fn(u64) -> TestResult) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(cases).quickcheck(property);
}

/// Sparse rows and repeated columns give the symmetry that makes the search hard.
pub fn random_rows(random: &mut Random, n: usize) -> Vec<u64> {
    let (k, thinning) = (1 + random.below(n.min(10)), random.below(3));
    let row = |_| (0..=thinning).fold(u64::MAX >> (64 - n), |row, _| row & random.bits());
    (0..k).map(row).collect()
}

#[test]
fn canonical_forms_ignore_column_order_and_basis() {
    check_seeded(400, |seed| {
        let mut random = Random::new(seed);
        let n = 2 + random.below(30);
        let rows = random_rows(&mut random, n);
        let mut order: Vec<usize> = (0..n).collect();
        random.shuffle(&mut order);
        let mut moved: Vec<u64> = rows
            .iter()
            .map(|row| (0..n).fold(0, |sum, i| sum | (row >> i & 1) << order[i]))
            .collect();
        for i in 1..moved.len() {
            moved[i] ^= moved[random.below(i)];
        }
        let [a, b] = [rows, moved].map(|rows| canonical_form(&Code::from_u64(n, &rows)));
        if a.is_none() { TestResult::discard() } else { TestResult::from_bool(a == b) }
    });
}

#[test]
fn a_canonical_form_is_equivalent_to_its_code_and_has_the_right_group() {
    check_seeded(150, |seed| {
        let mut random = Random::new(seed);
        let n = 2 + random.below(6);
        let code = Code::from_u64(n, &random_rows(&mut random, n));
        let Some((form, order)) = canonical_form(&code) else {
            return TestResult::discard();
        };
        let orbit = |code: &Code| {
            brute_force::orbit(n, &Vec::from_iter(code.rows().iter().map(|row| row.limbs()[0])))
        };
        let class = orbit(&code);
        TestResult::from_bool(
            class == orbit(&form) && order * class.len() as u64 == (1..=n as u64).product::<u64>(),
        )
    });
}

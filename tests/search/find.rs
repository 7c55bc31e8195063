use super::{assert_lcd, optimum, with_threads};
use lcdcert::check::Family;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::search::{DEFAULT_EFFORT, Found, find};
use lcdcert::internal::limits::Deadline;
use std::time::Duration;

fn quick(n: usize, k: usize, d: usize) -> Option<Found> {
    find(&Family::lcd(n, k, d), 0, DEFAULT_EFFORT, Deadline::NEVER)
}

fn assert_found(n: usize, k: usize, d: usize, effort: u64) -> Found {
    let found = find(&Family::lcd(n, k, d), 0, effort, Deadline::NEVER);
    let found = found.unwrap_or_else(|| panic!("no LCD [{n},{k},{d}] code was found"));
    assert_lcd(&found, n, k, d);
    found
}

#[test]
fn finds_exactly_the_short_codes_that_exist() {
    for n in 1..=8 {
        for k in 1..=n {
            let d = optimum(n, k);
            assert_found(n, k, d, DEFAULT_EFFORT);
            assert_eq!(
                find(&Family::lcd(n, k, d + 1), 0, 6, Deadline::NEVER),
                None,
                "[{n},{k},{}]",
                d + 1
            );
        }
    }
}

#[test]
fn reaches_the_published_values_of_length_24() {
    let row_24 = [23, 15, 13, 12, 11, 10, 9, 8, 8, 8, 7, 6, 6, 5, 4, 4, 4, 4, 3, 2, 2, 2, 1, 1];
    (1..).zip(row_24).for_each(|(k, d)| drop(assert_found(24, k, d, DEFAULT_EFFORT)));
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn reaches_the_published_values_up_to_length_24_with_shared() {
    for line in crate::read_shared("reference/published-lcd.csv").lines().skip(1).take(300) {
        let cell: Vec<usize> = line.split(',').take(3).map(|x| x.parse().unwrap()).collect();
        assert_found(cell[0], cell[1], cell[2], DEFAULT_EFFORT);
    }
}

#[test]
fn matches_the_classical_codes() {
    let quadratic_residue = [(17, 9, 5), (17, 8, 6), (41, 21, 9), (41, 20, 10)];
    let reversible_cyclic = [(31, 20, 6), (33, 22, 6), (33, 13, 10), (43, 14, 14)];
    for (n, k, d) in quadratic_residue.into_iter().chain(reversible_cyclic) {
        assert_found(n, k, d, 5000);
    }
}

#[test]
fn long_codes_of_high_rate_have_the_redundancy_of_goppa_codes() {
    for (n, m, t) in [(70, 7, 3), (130, 8, 2)] {
        let found = assert_found(n, n - m * t - 1, 2 * t + 1, DEFAULT_EFFORT);
        assert!(found.how.contains("Goppa"), "{}", found.how);
    }
}

#[test]
fn small_dimension_or_redundancy_is_easy_at_any_length() {
    // LCD[n,2] is 2n/3 rounded down if n is 1, 2, 3 or 4 modulo 6, and one less otherwise.
    for n in (62..=67).chain([1000, 1024]) {
        assert_found(n, 2, 2 * n / 3 - usize::from(matches!(n % 6, 0 | 5)), DEFAULT_EFFORT);
    }
    let others = [(45, 3, 25), (40, 35, 2), (100, 5, 50), (100, 93, 3), (200, 190, 4), (70, 30, 9)];
    for (n, k, d) in others {
        assert_found(n, k, d, DEFAULT_EFFORT);
    }
}

#[test]
fn any_parameters_give_a_true_code_or_nothing() {
    let mut random = Random::new(1);
    let mut hits = 0;
    for seed in 0..400 {
        let n = random.below(72);
        let k = random.below(n + 2);
        let d = random.below((n + 4 - k) / 2 + 1);
        if let Some(found) = find(&Family::lcd(n, k, d), seed, 4, Deadline::NEVER) {
            assert_lcd(&found, n, k, d);
            hits += 1;
        }
    }
    assert!(hits > 200, "{hits}");
    for (n, k, d) in [(usize::MAX, 1, 1), (9, usize::MAX, 1), (9, 3, usize::MAX), (900, 450, 99)] {
        assert_eq!(find(&Family::lcd(n, k, d), 0, u64::MAX, Deadline::NEVER), None);
    }
}

#[test]
fn the_code_depends_on_the_seed_and_on_nothing_else() {
    let search =
        |seed, effort| find(&Family::lcd(35, 12, 12), seed, effort, Deadline::NEVER).unwrap();
    let alone = with_threads(1, || search(7, 5000));
    assert_eq!(alone, with_threads(5, || search(7, 5000)));
    assert_eq!(alone, with_threads(2, || search(7, u64::MAX)));
    assert_ne!(alone.code, search(8, 5000).code);
}

#[test]
fn no_effort_or_no_time_finds_nothing() {
    assert!(quick(20, 8, 6).is_some());
    assert_eq!(find(&Family::lcd(20, 8, 6), 0, 0, Deadline::NEVER), None);
    assert_eq!(find(&Family::lcd(20, 8, 6), 0, u64::MAX, Deadline::after(Duration::ZERO)), None);
}

use super::{assert_lcd, brute_force, optimum, with_threads};
use lcdcert::check::Family;
use lcdcert::internal::algebra::code::Code;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::search::{Found, Pool, find};
use lcdcert::internal::limits::Deadline;

fn cells(max_n: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..=max_n).flat_map(|n| (1..=n).map(move |k| (n, k)))
}

fn given(code: Code, d: usize) -> Found {
    Found { code, d, how: "given".to_owned() }
}

/// The quadratic residue code [17,9,5], which is LCD because its generator is self-reciprocal.
fn quadratic_residue() -> Found {
    let rows: Vec<u64> = (0..9).map(|shift| 0b1_0011_1001 << shift).collect();
    given(Code::from_u64(17, &rows), 5)
}

#[test]
fn a_find_spreads_to_its_neighbours() {
    let mut pool = Pool::new(22);
    assert!(pool.offer(quadratic_residue()));
    for (n, k, d) in [(22, 9, 5), (16, 8, 5), (17, 8, 6), (16, 9, 3), (19, 9, 6), (15, 6, 6)] {
        assert_lcd(pool.best(n, k).unwrap(), n, k, d);
    }
    for found in cells(22).filter_map(|(n, k)| pool.best(n, k)) {
        assert_eq!(brute_force(&found.code), (found.d, 1), "{}", found.how);
        assert!(found.how.starts_with("given") && found.how.len() < 120, "{}", found.how);
    }
    assert_eq!(pool.best(23, 9), None);
}

#[test]
fn only_a_strictly_better_lcd_code_is_kept() {
    let mut pool = Pool::new(17);
    let hamming = Code::from_check_columns(3, &[3, 5, 6, 7]);
    assert!(!pool.offer(given(hamming, 3)));
    assert!(!pool.offer(given(Code::span(5, []), 5)));
    assert!(!pool.offer(given(quadratic_residue().code.padded(1), 5)));
    assert!(pool.offer(quadratic_residue()));
    assert!(!pool.offer(Found { how: "again".to_owned(), d: 9, ..quadratic_residue() }));
    assert_eq!(pool.best(17, 9), Some(&quadratic_residue()));
}

#[test]
fn the_distance_is_measured_as_brute_force_does() {
    let mut random = Random::new(2);
    for _ in 0..150 {
        let n = 2 + random.below(63);
        let mask = random.bits() | random.bits() | random.bits() | 1;
        let rows: Vec<u64> = (0..=random.below(15)).map(|_| random.bits() & mask).collect();
        let code = Code::from_u64(n, &rows);
        let ((d, hull), k) = (brute_force(&code), code.k());
        let mut pool = Pool::new(n);
        assert_eq!(pool.offer(given(code.clone(), 1)), hull == 1 && k > 0);
        if let Some(kept) = pool.best(n, k) {
            assert!(if kept.code == code { kept.d == d } else { kept.d > d });
        }
    }
}

#[test]
fn stored_codes_keep_their_cells_in_any_order() {
    let stored =
        [quadratic_residue(), find(&Family::lcd(18, 9, 5), 0, 100, Deadline::NEVER).unwrap()];
    let mut pool = Pool::new(18);
    assert_eq!(pool.offer_all(stored.clone()), 2);
    assert_eq!(pool.best(18, 9), Some(&stored[1]));
}

#[test]
fn long_codes_spread_by_padding() {
    let mut pool = Pool::new(68);
    assert!(pool.offer(find(&Family::lcd(63, 3, 35), 0, 100, Deadline::NEVER).unwrap()));
    assert_lcd(pool.best(68, 3).unwrap(), 68, 3, 35);
}

#[test]
fn a_campaign_ends_when_every_cell_meets_its_bound() {
    let mut pool = Pool::new(7);
    pool.improve(&optimum, 0, u64::MAX, Deadline::NEVER);
    cells(7).for_each(|(n, k)| assert_lcd(pool.best(n, k).unwrap(), n, k, optimum(n, k)));
}

#[test]
fn a_campaign_is_the_same_at_any_thread_count() {
    let campaign = || {
        let mut pool = Pool::new(22);
        pool.improve(&|n, k| n - k + 1, 3, 500, Deadline::NEVER);
        cells(22).map(|(n, k)| pool.best(n, k).unwrap().clone()).collect::<Vec<Found>>()
    };
    let codes = with_threads(1, campaign);
    assert_eq!(codes, with_threads(4, campaign));
    cells(22).zip(&codes).for_each(|((n, k), found)| assert_lcd(found, n, k, 1));
    assert!(codes.iter().any(|found| (found.code.n(), found.code.k(), found.d) == (22, 12, 6)));
}

use super::brute_force;
use lcdcert::check::{Divisibility, Family};
use lcdcert::internal::engines::classify::classes::{self, EquivalenceClass, Unfinished};
use lcdcert::internal::engines::classify::mass;
use lcdcert::internal::limits::Deadline;
use rug::Integer;

fn count(family: Family) -> u64 {
    classes::count(&family, &|_, _| (), Deadline::NEVER).unwrap()
}

fn list(family: Family) -> Vec<EquivalenceClass> {
    let mut found = Vec::new();
    let keep = |class| {
        found.push(class);
        Ok::<(), Unfinished>(())
    };
    classes::list(&family, &|_, _| (), Deadline::NEVER, keep).unwrap();
    found
}

fn class_size(n: usize, class: &EquivalenceClass) -> Integer {
    Integer::from(Integer::factorial(n as u32)) / &class.automorphisms
}

#[test]
fn classes_and_their_sizes_agree_with_brute_force() {
    for (n, k) in (1..=7).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let all = brute_force::classes(n, k);
        for family in brute_force::families(n, k) {
            let members = all.iter().filter(|(rows, _)| brute_force::is_member(&family, rows));
            let mut expected: Vec<Integer> = members.map(|&(_, size)| size.into()).collect();
            let mut found: Vec<Integer> =
                list(family).iter().map(|class| class_size(n, class)).collect();
            expected.sort();
            found.sort();
            assert_eq!(found, expected, "{family}");
            assert_eq!(count(family), expected.len() as u64, "{family}");
        }
    }
}

#[test]
fn counts_of_all_codes_are_those_of_oeis_a076831() {
    assert_eq!(count(Family::linear(10, 5, 1)), 705);
    assert_eq!(count(Family::linear(11, 5, 1)), 1988);
}

#[test]
fn counts_are_those_of_a_nauty_classification() {
    let even = |n, k, d| Family::linear(n, k, d).with_weights(Divisibility::Even);
    let known = [
        (Family::linear(13, 6, 2), 24_297),
        (Family::linear(16, 9, 4), 7500),
        (Family::lcd(16, 9, 4), 1772),
        (even(27, 6, 12), 162),
        (even(31, 10, 12), 2),
    ];
    for (family, classes) in known {
        assert_eq!(count(family), classes, "{family}");
    }
}

#[test]
fn famous_codes_are_unique_and_have_their_groups() {
    let known = [
        (15, 11, 3, 20_160u64),
        (23, 12, 7, 10_200_960),
        (24, 12, 8, 244_823_040),
        (31, 5, 16, 9_999_360),
        (32, 6, 16, 319_979_520),
    ];
    for (n, k, d, order) in known {
        let orders: Vec<Integer> =
            list(Family::linear(n, k, d)).into_iter().map(|class| class.automorphisms).collect();
        assert_eq!(orders, [order], "[{n},{k},{d}]");
    }
}

#[test]
fn the_mass_formula_holds() {
    // The last cases have a redundancy too high for bitsets.
    let cases = (1..=12).flat_map(|n| (1..=n).map(move |k| (n, k))).chain([
        (19, 3),
        (26, 2),
        (26, 3),
        (64, 1),
    ]);
    for (n, k) in cases {
        let total: Integer =
            list(Family::lcd(n, k, 1)).iter().map(|class| class_size(n, class)).sum();
        assert_eq!(total, mass::lcd_codes(n, k), "[{n},{k}]");
    }
}

/// Harada and Saito, arXiv:1802.06985, Table 3.
#[test]
fn counts_of_optimal_lcd_codes_are_the_published_ones() {
    let known =
        [[12, 8, 2, 396], [13, 6, 4, 146], [14, 5, 5, 101], [14, 10, 2, 1370], [14, 13, 1, 7]];
    known.into_iter().for_each(assert_lcd_count);
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn all_counts_of_optimal_lcd_codes_are_the_published_ones_with_shared() {
    for line in crate::read_shared("reference/optimal-lcd-class-counts.csv").lines().skip(1) {
        let fields = Vec::from_iter(line.split(',').map(|field| field.parse().unwrap()));
        assert_lcd_count(fields.try_into().unwrap());
    }
}

fn assert_lcd_count([n, k, d, classes]: [usize; 4]) {
    assert_eq!(count(Family::lcd(n, k, d)), classes as u64, "[{n},{k},{d}]");
}

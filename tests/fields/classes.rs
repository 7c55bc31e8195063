use super::profile;
use crate::hulls::reference;
use lcdcert::check::{self, Family, Field, HullRange, Options, Statement};
use lcdcert::internal::algebra::equivalence::{Equivalence, compare};
use lcdcert::internal::engines::Stop;
use lcdcert::internal::engines::classify::classes::{self, EquivalenceClass, Unfinished};
use lcdcert::internal::engines::classify::{Limits, mass, monomial, refute};
use lcdcert::internal::limits::Deadline;
use lcdcert::internal::store::Proof;
use rug::Integer;

fn count(family: &Family) -> u64 {
    classes::count(family, &|_, _| (), Deadline::NEVER).unwrap()
}

fn list(family: &Family) -> Vec<EquivalenceClass> {
    let mut all = Vec::new();
    let keep = |class| {
        all.push(class);
        Ok::<_, Unfinished>(())
    };
    classes::list(family, &|_, _| (), Deadline::NEVER, keep).unwrap();
    all
}

#[test]
fn the_classes_hold_every_subspace_once() {
    for &field in Field::LARGER {
        for (n, k) in (1..=7).flat_map(|n| (1..=n).map(move |k| (n, k))) {
            let less_one = |i: usize| Integer::from(field.vectors(i) - 1);
            let subspaces =
                (0..k).fold(Integer::from(1), |all, i| all * less_one(n - i) / less_one(i + 1));
            let family = Family::linear(n, k, 1).over(field);
            let all = list(&family);
            assert_eq!(
                all.iter().map(EquivalenceClass::size).sum::<Integer>(),
                subspaces,
                "{family}"
            );
            assert_eq!(count(&family), all.len() as u64);
            let lcd = all.iter().filter(|class| class.code.is_lcd()).map(EquivalenceClass::size);
            assert_eq!(lcd.sum::<Integer>(), mass::lcd_codes_over(field, n, k), "{family}");
        }
    }
}

#[test]
fn conditions_keep_exactly_the_classes_that_meet_them() {
    for (field, n, k) in [(Field::Ternary, 8, 3), (Field::Ternary, 7, 4), (Field::Quaternary, 7, 3)]
    {
        let all = list(&Family::linear(n, k, 1).over(field));
        let profiles =
            Vec::from_iter(all.iter().map(|own| (profile(&own.code), profile(&own.code.dual()).0)));
        for (d, hull, dual_distance) in
            (1..6).flat_map(|d| (0..=k).map(move |hull| (d, hull, 1 + (d + hull) % 3)))
        {
            let family = Family::linear(n, k, d).over(field).with_hull(HullRange::exactly(hull));
            let family =
                family.with_conditions(check::Conditions { dual_distance, ..family.conditions() });
            let fitting = profiles
                .iter()
                .filter(|&&(own, dual)| own.0 >= d && own.1 == hull && dual >= dual_distance);
            let expected = fitting.count() as u64;
            assert_eq!(count(&family), expected, "{family}");
            match refute(&family, Limits::until(Deadline::NEVER)) {
                Ok((cover, _)) => {
                    let certificate = Proof::by_cover(Statement::None(family), cover, None)
                        .certificate(&|_| false);
                    check::check("cover", &certificate, &Options::with_threads(1)).unwrap();
                    assert_eq!(expected, 0, "{family}");
                }
                Err(Stop::Found(code)) => {
                    assert!(code.meets(&family) && profile(&code).0 >= d, "{family}")
                }
                Err(Stop::Undecided) => panic!("{family} is undecided"),
            }
        }
    }
}

#[test]
fn no_two_classes_are_equivalent() {
    for &field in Field::LARGER {
        let all = list(&Family::linear(7, 3, 3).over(field));
        assert!(all.len() > 10);
        for (i, a) in all.iter().enumerate() {
            let differs = |b: &EquivalenceClass| {
                matches!(compare(&a.code, &b.code, Deadline::NEVER), Equivalence::Different(..))
            };
            assert!(all[..i].iter().all(differs));
        }
    }
}

#[test]
fn the_generic_path_agrees_with_the_binary_kernels() {
    for family in [
        Family::linear(10, 5, 1),
        Family::lcd(13, 7, 3),
        Family::linear(17, 8, 5),
        Family::lcd(30, 4, 14),
    ] {
        assert_eq!(
            monomial::classes::count(&family, &|_, _| (), Deadline::NEVER),
            Ok(count(&family)),
            "{family}"
        );
    }
}

/// The extended Golay code and the extended quadratic residue code of length 18 are unique. There are
/// 7 ternary self-dual codes of length 16 (Conway, Pless and Sloane), and 10 Hermitian ones of length 12
/// (MacWilliams, Odlyzko, Sloane and Ward).
#[test]
fn published_counts_are_met() {
    let self_dual = |n: usize| Family::linear(n, n / 2, 1).with_hull(HullRange::at_least(n / 2));
    assert_eq!(count(&Family::linear(12, 6, 6).over(Field::Ternary)), 1);
    assert_eq!(count(&Family::linear(18, 9, 8).over(Field::Quaternary)), 1);
    assert_eq!(count(&self_dual(16).over(Field::Ternary)), 7);
    assert_eq!(count(&self_dual(12).over(Field::Quaternary)), 10);
}

#[test]
#[ignore = "reads ../shared"]
fn the_counts_agree_with_the_reference_with_shared() {
    let rows = Vec::from_iter(reference("hull-class-counts").into_iter().filter(|row| row[0] > 2));
    assert!(rows.len() > 70);
    for row in rows {
        let field = Field::of_order(row[0] as u64).unwrap();
        let family = Family::linear(row[1], row[2], row[3])
            .over(field)
            .with_hull(HullRange::exactly(row[4]));
        assert_eq!(count(&family), row[5] as u64, "{family}");
    }
}

//! The prover against brute force and published values.

use super::codes;
use crate::checker::refutes;
use lcdcert::check::{Divisibility, Family, LpClaim, Model, Rule, Statement};
use lcdcert::internal::engines::{Refutation, lp};
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::lp_bound::{Bound, certificate, dimension};
use lcdcert::internal::store::steps::accept;
use std::time::Duration;

fn claim(model: Model, n: usize, d: usize) -> LpClaim {
    match accept(&certificate(Bound::Optimum(model), n, d, &Budget::default()), &Budget::default())
        .unwrap()
        .statement()
    {
        Statement::Lp(claim) => claim.clone(),
        other => panic!("{other}"),
    }
}

fn bound(model: Bound, n: usize, d: usize) -> usize {
    dimension(
        accept(&certificate(model, n, d, &Budget::default()), &Budget::default())
            .unwrap()
            .statement(),
    )
    .unwrap()
}

fn refuted(
    family: Family,
    empty: &[Family],
    leaves: usize,
) -> Option<Refutation<lcdcert::check::rules::lp::Farkas>> {
    let found = lp::refute(&family, empty, leaves, Deadline::NEVER)?;
    assert_eq!(refutes(family, Rule::Farkas(found.proof.clone()), &found.uses), Ok(()), "{family}");
    assert!(found.uses.iter().all(|used| empty.contains(used)));
    Some(found)
}

fn even(n: usize, k: usize, d: usize) -> Family {
    Family::linear(n, k, d).with_weights(Divisibility::Even)
}

#[test]
fn delsarte_is_met_by_the_perfect_and_nordstrom_robinson_codes() {
    let known = [(7, 3, 16), (8, 4, 16), (15, 3, 2048), (15, 5, 256), (23, 7, 4096), (24, 8, 4096)];
    for (n, d, size) in known.into_iter().chain([(31, 3, 1 << 26), (32, 16, 64), (12, 6, 24)]) {
        assert_eq!(claim(Model::Delsarte, n, d).optimum, size.to_string(), "({n},{d})");
    }
}

#[test]
fn row_24_of_the_papers_table_is_reproduced() {
    // Dougherty, Kim, Ozkaya, Sok and Sole, Table 1, with its classical values.
    let paper = [24, 22, 19, 18, 15, 14, 12, 11, 9, 8, 6, 5, 3, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 0];
    for (d, k) in (1..).zip(paper) {
        assert_eq!(bound(Bound::Optimum(Model::Paper), 24, d), k);
        assert_eq!(
            bound(Bound::Optimum(Model::Delsarte), 24, d),
            k + usize::from([2, 8, 24].contains(&d))
        );
    }
}

#[test]
fn every_small_program_is_solved_and_each_model_is_at_least_as_strong_as_the_last() {
    let (inhabited, _) = codes::census(7);
    for (n, d) in (1..=16).flat_map(|n| (1..=n + 1).map(move |d| (n, d))) {
        let bounds = [Bound::Gauss, Bound::Optimum(Model::Paper), Bound::Optimum(Model::Delsarte)]
            .map(|model| bound(model, n, d));
        assert!(bounds.is_sorted(), "({n},{d}): {bounds:?}");
        if n <= 7 {
            let truth = (1..=n).filter(|&k| inhabited.contains(&Family::lcd(n, k, d))).max();
            assert_eq!(bounds[0], truth.unwrap_or(0), "({n},{d})");
        }
        assert_eq!(claim(Model::AsPrinted, n, d).optimum, "1");
    }
}

#[test]
fn no_family_with_a_member_is_refuted_even_with_every_true_premise() {
    let (inhabited, empty) = codes::census(8);
    for family in inhabited {
        assert!(refuted(family, &empty, 20).is_none(), "{family}");
    }
    for family in empty.into_iter().filter(|family| family.is_lcd()) {
        assert!(refuted(family, &[], 20).is_some(), "{family}");
    }
}

#[test]
fn famous_codes_are_not_refuted() {
    // Golay, quadratic residue, Reed-Muller and extended BCH codes.
    for family in [even(24, 12, 8), even(48, 24, 12), even(64, 7, 32), even(128, 113, 6)] {
        assert!(refuted(family, &[], 20).is_none(), "{family}");
    }
    // Reversible cyclic codes are LCD: the QR codes of lengths 17 and 41, and Zetterberg's.
    for (n, k, d) in [(17, 9, 5), (17, 8, 6), (41, 21, 9), (41, 20, 10), (33, 22, 6), (65, 53, 5)] {
        assert!(refuted(Family::lcd(n, k, d), &[], 20).is_none(), "[{n},{k},{d}]");
    }
}

#[test]
fn the_exact_simplex_agrees_with_floating_point() {
    let mut refutations = 0;
    for (n, k, d) in [12, 19]
        .into_iter()
        .flat_map(|n| (1..=n).flat_map(move |k| (2..=(n + 1 - k).min(9)).map(move |d| (n, k, d))))
    {
        let family = Family::lcd(n, k, d);
        let exact = lp::refute_in_one_leaf(&family);
        let floating =
            lp::refute_plainly(&family, Deadline::NEVER).filter(|proof| proof.tree.len() == 1);
        assert_eq!(exact.is_some(), floating.is_some(), "{family}");
        if let Some(proof) = exact {
            assert_eq!(refutes(family, Rule::Farkas(proof.clone()), &[]), Ok(()));
            refutations += 1;
        }
    }
    assert!(refutations > 30);
}

#[test]
fn the_marked_word_refutes_what_the_gauss_model_cannot() {
    // A linear [21,8,8] code exists, but no LCD one: LCD[21,8] = 7 is a published value.
    let family = Family::lcd(21, 8, 8);
    assert!(lp::refute_plainly(&family, Deadline::NEVER).is_none());
    assert!(refuted(family, &[], 0).is_some());
    assert!(refuted(Family::linear(21, 8, 8), &[], 20).is_none());
}

#[test]
fn integrality_splits_are_limited_by_the_budget() {
    let family = Family::lcd(21, 11, 6);
    assert!(refuted(family, &[], 0).is_none());
    assert!(refuted(family, &[], 2).is_none());
    let words = lp::describe_farkas(&family, &refuted(family, &[], 30).unwrap().proof);
    assert!(words.contains("the weight of the marked word, B20"), "{words}");
    assert!(words.contains("and the twisted Gauss sums contradict"), "{words}");
}

#[test]
fn a_proof_keeps_only_the_premises_that_it_needs() {
    let (mut empty, mut with_premises) = (Vec::new(), 0);
    for n in 2..=30 {
        for (k, d) in (2..=n.min(9)).flat_map(|k| (4..=n).step_by(2).map(move |d| (k, d))) {
            let family = even(n, k, d);
            if family.is_excluded_by(&empty) {
                continue;
            }
            let Some(found) = refuted(family, &empty, 0) else { continue };
            for used in &found.uses {
                assert!(lp::helpful(&family).iter().any(|h| h.is_excluded_by(&[*used])));
            }
            if !found.uses.is_empty() {
                assert!(refuted(family, &[], 0).is_none(), "{family}");
                with_premises += 1;
            }
            empty.push(family);
        }
    }
    assert!(with_premises > 0);
}

#[test]
fn a_deadline_or_bad_parameters_give_no_answer() {
    let family = Family::lcd(24, 12, 8);
    assert!(lp::refute(&family, &[], 0, Deadline::NEVER).is_some());
    assert!(lp::refute(&family, &[], 0, Deadline::after(Duration::ZERO)).is_none());
    for family in [Family::lcd(129, 128, 9), Family::lcd(4, 0, 2), Family::lcd(4, 5, 0)] {
        assert!(lp::refute(&family, &[], 0, Deadline::NEVER).is_none());
    }
    assert!(lp::helpful(&Family::lcd(4, 0, 0)).is_empty());
    for model in [Model::Delsarte, Model::Paper].map(Bound::Optimum) {
        assert!(accept(&certificate(model, 0, 1, &Budget::default()), &Budget::default()).is_err());
        assert!(
            accept(&certificate(model, 129, 3, &Budget::default()), &Budget::default()).is_err()
        );
    }
}

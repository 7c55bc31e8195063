//! Whole families: covers with SAT leaves, witnesses, time-outs and determinism.

use super::encoding::is_member;
use lcdcert::check::rules::cover::Cover;
use lcdcert::check::{Certificate, Divisibility, Family, Rule, Statement};
use lcdcert::internal::engines::Stop;
use lcdcert::internal::engines::sat::{Statistics, refute, refute_at, solve};
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::store::steps::{accept, certificate, step};
use lcdcert::internal::store::write::to_json;
use std::time::Duration;

fn accepted(family: Family, outcome: Result<(Cover, Statistics), Stop>) -> Certificate {
    let Ok((cover, statistics)) = outcome else { panic!("{family}: {outcome:?}") };
    assert_eq!(statistics.subcases, cover.lrat.len());
    assert_eq!(statistics.proof_bytes, cover.lrat.concat().len());
    assert!(statistics.conflicts >= statistics.subcases as u64);
    let proof = certificate(vec![], step(Statement::None(family), vec![], Rule::Cover(cover)));
    accept(&proof, &Budget::default()).unwrap();
    proof
}

/// Values of LCD[n,k] that the published tables credit to Harada and Saito.
const VALUES: [(usize, usize, usize); 5] =
    [(7, 4, 2), (8, 4, 3), (11, 3, 5), (12, 6, 4), (14, 9, 3)];

#[test]
fn every_depth_gives_the_published_values() {
    for (n, k, d) in VALUES {
        for depth in 0..=k {
            let (family, above) = (Family::lcd(n, k, d), Family::lcd(n, k, d + 1));
            accepted(above, refute_at(&above, depth, Deadline::NEVER));
            if depth <= 3 {
                let outcome = refute_at(&family, depth, Deadline::NEVER);
                assert!(matches!(outcome, Err(Stop::Found(code)) if is_member(&family, &code)));
            }
        }
    }
}

#[test]
fn the_thread_count_changes_nothing() {
    let empty = Family::lcd(17, 11, 4).with_weights(Divisibility::NonEven);
    let outcomes = |threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            [empty, Family::lcd(16, 10, 4)].map(|family| refute_at(&family, 8, Deadline::NEVER))
        })
    };
    let [refuted, found] = outcomes(1);
    assert_eq!(outcomes(3), [refuted.clone(), found.clone()]);
    assert!(matches!(found, Err(Stop::Found(_))));
    accepted(empty, refuted);
}

#[test]
fn a_deadline_stops_the_solver() {
    let hard = Family::lcd(21, 8, 8).with_weights(Divisibility::Even);
    let soon = || Deadline::after(Duration::from_millis(300));
    assert_eq!(solve(&hard, &[], soon()), Err(Stop::Undecided));
    assert_eq!(refute_at(&hard, 1, soon()), Err(Stop::Undecided));
    assert_eq!(
        refute(&Family::lcd(7, 4, 3), Deadline::after(Duration::ZERO)),
        Err(Stop::Undecided)
    );
}

#[test]
fn a_formula_beyond_the_limits_is_undecided() {
    assert_eq!(solve(&Family::lcd(64, 44, 12), &[], Deadline::NEVER), Err(Stop::Undecided));
}

#[test]
fn a_small_certificate() {
    let family = Family::lcd(4, 2, 3);
    insta::assert_snapshot!(to_json(&accepted(family, refute(&family, Deadline::NEVER))));
}

//! The rule `optimum`, on programs that are small enough to solve on paper.

use super::assert_rejected;
use crate::checker::by_rule;
use lcdcert::check::rules::lp::{Optimum, Terms};
use lcdcert::check::{Cause, LpClaim, Model, Rule, Statement};

fn terms(text: &str) -> Terms {
    let pairs = text.split_whitespace().map(|pair| pair.split_once('=').unwrap());
    pairs.map(|(name, value)| (name.to_owned(), value.to_owned())).collect()
}

fn claim(model: Model, [n, d, k]: [usize; 3], optimum: &str) -> LpClaim {
    LpClaim { model, n, d, k, optimum: optimum.to_owned() }
}

fn check(claim: &LpClaim, point: &str, dual: &str, next: Option<&str>) -> Result<(), Cause> {
    by_rule(
        Statement::Lp(claim.clone()),
        Rule::Optimum(Optimum { point: terms(point), dual: terms(dual), next: next.map(terms) }),
        &[],
    )
}

/// At n = 3 and d = 2, row B1 is A2 + 3 A3 <= 3.
fn even_weight(k: usize, optimum: &str) -> LpClaim {
    claim(Model::Delsarte, [3, 2, k], optimum)
}

#[test]
fn an_optimum_is_fixed_from_both_sides() {
    let right = even_weight(2, "4");
    assert_eq!(check(&right, "A2=3", "B1=1", None), Ok(()));
    assert_eq!(check(&even_weight(2, "8/2"), "A2=9/3 A3=0", "B1=2/2", None), Ok(()));
    assert_rejected(check(&right, "A2=2", "B1=1", None), "the point has the value 3, not 4");
    assert_rejected(check(&right, "A2=3", "B1=2", None), "the dual has the value 7, not 4");
    assert_rejected(check(&even_weight(1, "3"), "A2=2", "B1=1", None), "the dual has the value 4");
    assert_rejected(check(&even_weight(2, "7"), "A2=3", "B1=2", None), "the point has the value 4");
}

#[test]
fn point_and_dual_must_be_feasible() {
    let right = even_weight(2, "4");
    assert_rejected(check(&right, "A2=2 A3=1", "B1=1", None), "violates row B1");
    assert_rejected(check(&right, "A2=4 A3=-1", "B1=1", None), "negative entry");
    assert_rejected(check(&right, "A2=3", "B1=2 B2=-1", None), "negative multiplier");
    assert_rejected(check(&right, "A2=3", "B2=1", None), "gives A3 a coefficient below 1");
    assert_rejected(check(&right, "A2=3", "B1=2/3", None), "gives A2 a coefficient below 1");
    assert_rejected(check(&right, "A1=3", "B1=1", None), r#"unknown name "A1""#);
    assert_rejected(check(&right, "A2=3", "B0=1", None), r#"unknown name "B0""#);
    assert_rejected(check(&right, "A2=3", "S1=1", None), r#"unknown name "S1""#);
    assert_rejected(check(&right, "A2=1 A2=2", "B1=1", None), "A2 is listed twice");
}

#[test]
fn the_bound_is_the_largest_dimension_that_the_optimum_allows() {
    assert_rejected(check(&even_weight(3, "4"), "A2=3", "B1=1", None), "4 is below 2^3");
    assert_rejected(check(&even_weight(1, "4"), "A2=3", "B1=1", None), "k0 = 2 is not ruled out");
}

#[test]
fn the_next_trial_dimension_has_its_own_rows() {
    // At n = d = 2, row S2 is 2^k0 A2 <= 0.
    let none = claim(Model::Paper, [2, 2, 0], "1");
    assert_eq!(check(&none, "", "S2=1", None), Ok(()));
    assert_eq!(check(&none, "", "S2=1", Some("S2=1/2")), Ok(()));
    assert_rejected(check(&none, "", "S2=1/2", None), "coefficient below 1");
    assert_rejected(check(&none, "", "S2=1", Some("S2=1/3")), "coefficient below 1");
    assert_rejected(check(&none, "", "S2=1", Some("B1=1/2")), "k0 = 1 is not ruled out");
    let repetition = |model| check(&claim(model, [2, 2, 1], "2"), "A2=1", "B1=1/2", None);
    assert_eq!(repetition(Model::Delsarte), Ok(()));
    assert_rejected(repetition(Model::Paper), "violates row S2");
}

#[test]
fn the_program_as_printed_allows_only_the_zero_code() {
    let printed = claim(Model::AsPrinted, [3, 1, 0], "1");
    assert_eq!(check(&printed, "", "B1=1 B2=1 B3=1", None), Ok(()));
    assert_eq!(
        printed.to_string(),
        "the LP as printed gives k = 0 at n = 3, d = 1, with optimum 1"
    );
}

#[test]
fn parameters_are_limited() {
    let empty =
        |parameters, optimum| check(&claim(Model::Paper, parameters, optimum), "", "", None);
    assert_eq!(empty([128, 129, 0], "1"), Ok(()));
    assert_rejected(empty([129, 130, 0], "1"), "limit of 128");
    for parameters in [[0, 1, 0], [3, 0, 0], [3, 1025, 0], [3, 4, 4], [3, 4, usize::MAX]] {
        assert_rejected(empty(parameters, "1"), "expected 1 <= ");
    }
    assert_rejected(empty([3, 4, 0], "1/0"), "positive denominator");
}

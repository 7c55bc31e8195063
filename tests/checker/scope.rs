//! A rule gets a claim only in a form that it understands.

use super::{by_rule, refutes};
use lcdcert::check::rules::count::Count;
use lcdcert::check::rules::lp::Quantity;
use lcdcert::check::rules::witness::Witness;
use lcdcert::check::{
    Cause, CodeClaim, Conditions, Divisibility, Family, Field, HullRange, Rule, Scope, Side, Start,
    Statement, Table,
};

const PLAIN: Scope =
    Scope { fields: &[Field::Binary], longest: 64, weights: false, hull: false, further: false };

#[test]
fn a_claim_that_there_is_no_code_is_widened() {
    let linear = Family::linear(12, 4, 6);
    let narrow = Family::lcd(12, 4, 6).with_weights(Divisibility::Even);
    let claims: [fn(Family) -> Statement; 3] = [
        Statement::None,
        |family| Statement::Classes { family, at_most: 2 },
        |family| Statement::Skips(Start { family, side: Side::Dual, distance: 2 }),
    ];
    for claim in claims {
        for (weights, hull, expected) in [
            (false, false, linear),
            (true, false, linear.with_weights(Divisibility::Even)),
            (false, true, Family::lcd(12, 4, 6)),
            (true, true, narrow),
        ] {
            assert_eq!(
                Scope { weights, hull, ..PLAIN }.admit(&claim(narrow)),
                Some(claim(expected))
            );
        }
    }
}

#[test]
fn a_claim_that_there_is_a_code_is_refused_rather_than_widened() {
    let code = Statement::Code(CodeClaim {
        field: Default::default(),
        n: 7,
        k: 4,
        d: 3,
        hull: 0,
        exact: false,
    });
    for claim in [code, Statement::cell(Table::LCD.at(7, 4), 3, 3)] {
        assert_eq!(PLAIN.admit(&claim), None);
        assert_eq!(Scope { hull: true, ..PLAIN }.admit(&claim), Some(claim));
    }
    let linear = Statement::cell(Table::LIN.at(7, 4), 3, 3);
    assert_eq!(PLAIN.admit(&linear), Some(linear));
}

#[test]
fn a_rule_for_plain_families_gets_none_of_the_further_conditions() {
    let hull = HullRange { least: 2, most: Some(4) };
    let conditions = Conditions { weights: Divisibility::DoublyEven, hull, dual_distance: 3 };
    let narrow = Family::linear(12, 4, 4).with_conditions(conditions);
    let wide = Family::linear(12, 4, 4).with_weights(Divisibility::Even);
    let plain = Scope { weights: true, hull: true, ..PLAIN };
    assert_eq!(
        plain.admit(&Statement::None(narrow)),
        Some(Statement::None(wide.with_hull(HullRange::at_most(4))))
    );
    for claim in [
        Statement::Member(narrow),
        Statement::Exactly { family: narrow, classes: 1 },
        Statement::cell(Table::SO.at(7, 3), 4, 4),
        Statement::cell(Table::of_hull(1).at(7, 3), 4, 4),
    ] {
        assert_eq!(plain.admit(&claim), None);
        assert_eq!(Scope { further: true, ..plain }.admit(&claim), Some(claim));
    }
}

#[test]
fn a_claim_about_another_field_is_refused() {
    let claim = Statement::None(Family::linear(7, 4, 4));
    assert_eq!(Scope { fields: &[], ..PLAIN }.admit(&claim), None);
}

#[test]
fn a_cause_can_be_matched_without_reading_its_message() {
    let hamming = Family::linear(7, 4, 3);
    assert_eq!(
        refutes(hamming, Rule::Count(Count::Spheres), &[]),
        Err(Cause::BoundHolds { family: hamming })
    );
    let rows = vec!["110".to_owned(), "011".to_owned()];
    let rule = Rule::Witness(Witness { found: String::new(), rows, alternant: None });
    let claim = Statement::Code(CodeClaim {
        field: Default::default(),
        n: 3,
        k: 2,
        d: 3,
        hull: 0,
        exact: false,
    });
    assert_eq!(by_rule(claim, rule, &[]), Err(Cause::LightWord { weight: 2, d: 3 }));
}

#[test]
fn a_quantity_has_one_name() {
    for name in ["A0", "B12", "S3", "U7", "marked", "V4", "W5", "N2.3", "odd", "re", "im"] {
        assert_eq!(Quantity::parse(name).unwrap().to_string(), name);
    }
    for name in ["", "A", "A01", "A+1", "a1", "N1", "N1.", "N1.2.3", "Odd", "é1", "B1 "] {
        assert_eq!(Quantity::parse(name), None, "{name}");
    }
}

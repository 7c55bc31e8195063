//! `shortest`.

use super::{done, run, shipped};
use crate::checker::census;
use lcdcert::check::{Conditions, Divisibility, Family, HullRange};
use lcdcert::internal::algebra::code::distance::minimum_distance;
use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::limits::Deadline;
use serde_json::{Value, json};

fn shortest(arguments: &str) -> Value {
    serde_json::from_str(&done(&shipped(), &format!("shortest {arguments} --format json"))).unwrap()
}

fn code(answer: &Value) -> Code {
    let rows = answer["generator"].as_array().unwrap().iter();
    let rows = rows.map(|row| Word::parse(row.as_str().unwrap()).unwrap());
    Code::span(answer["upper"].as_u64().unwrap() as usize, rows)
}

#[test]
fn small_lengths_are_those_of_brute_force() {
    let any = Conditions::NONE;
    for (flags, conditions) in [
        ("", Conditions::LCD),
        (" --linear", any),
        (" --hull 1", Conditions { hull: HullRange::exactly(1), ..any }),
        (" --non-even", Conditions { weights: Divisibility::NonEven, ..Conditions::LCD }),
        (" --linear --dual-distance 3", Conditions { dual_distance: 3, ..any }),
    ] {
        for (k, d) in [(3, 3), (4, 2), (4, 4)] {
            let family = |n| Family::linear(n, k, d).with_conditions(conditions);
            let Some(least) = (k..=10).find(|&n| census::exists(&family(n))) else { continue };
            let answer = shortest(&format!("{k} {d}{flags}"));
            assert_eq!([&answer["lower"], &answer["upper"]], [least, least], "{k} {d}{flags}");
            let code = code(&answer);
            assert!(
                code.meets(&family(least))
                    && minimum_distance(&code, Deadline::NEVER).unwrap().lower >= d
            );
        }
    }
}

#[test]
fn the_classical_codes_are_the_shortest() {
    for (arguments, n) in
        [("12 8 --linear", 24), ("6 6 --linear --field 3", 12), ("7 64 --linear", 127)]
    {
        let answer = shortest(arguments);
        assert_eq!([&answer["lower"], &answer["upper"]], [n, n], "{arguments}");
    }
    let text = done(&shipped(), "shortest 12 8 --doubly-even --linear");
    assert!(text.ends_with("[n,12,8] code is 24\n") && text.lines().count() == 13, "{text}");
}

#[test]
fn a_long_answer_is_an_interval_with_a_code() {
    let answer = shortest("40 10");
    let [lower, upper] = ["lower", "upper"].map(|end| answer[end].as_u64().unwrap());
    assert!(lower < upper && upper <= 65, "{answer}");
    let code = code(&answer);
    assert!(code.is_lcd() && minimum_distance(&code, Deadline::NEVER).unwrap().lower >= 10);
    // The repetition code of odd length.
    let answer = shortest("1 2000");
    assert_eq!(
        [&answer["lower"], &answer["upper"], &answer["generator"]],
        [&json!(2001), &json!(2001), &Value::Null]
    );
}

#[test]
fn conditions_that_no_length_meets_are_refused_and_a_time_out_decides_nothing() {
    for arguments in ["3 4 --even", "3 4 --hull 4", "0 4", "3 0", "3 4 --even --field 3"] {
        assert_eq!(run(&shipped(), &format!("shortest {arguments}")).status, 2, "{arguments}");
    }
    let stopped = run(&shipped(), "shortest 30 12 --dual-distance 9 --timeout 0");
    assert!(stopped.status == 3 && stopped.out.starts_with("undecided"), "{}", stopped.out);
}

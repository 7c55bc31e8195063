use super::rows_of;
use crate::checker::census::{LONGEST, exists, families};
use crate::checker::mutate::Random;
use crate::checker::truth::Codes;
use crate::prove::{done, run};
use lcdcert::check::{Family, Rule, Statement};
use lcdcert::internal::engines::{lp, search};
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::Facts;
use lcdcert::internal::prove::checkpoint::Checkpoints;
use lcdcert::internal::prove::decide::{Decision, decide};
use lcdcert::internal::prove::task::{Method, Run};
use lcdcert::internal::store::Known;
use lcdcert::internal::store::steps::accept;
use serde_json::Value;

/// Half of them have a member, and none is empty at first sight.
fn questions(count: usize) -> Vec<Codes> {
    let all = (4..=LONGEST).flat_map(families).filter(|codes| !codes.family().is_excluded_by(&[]));
    let (inhabited, empty): (Vec<_>, Vec<_>) = all.partition(|codes| exists(&codes.family()));
    let mut random = Random(27);
    (0..count).map(|i| *random.pick([&inhabited, &empty][i % 2])).collect()
}

/// A third of the questions get no stored fact, so that the engines answer them.
#[test]
fn a_thousand_questions_agree_with_brute_force() {
    let budget = Budget::default();
    let facts = Facts::built_in(&budget);
    let checkpoints = Checkpoints::none();
    let run = Run::new(Method::Auto, &checkpoints, &budget);
    let mut stored = facts.all_known(Default::default()).clone();
    for (i, codes) in questions(1000).into_iter().enumerate() {
        let family = codes.family();
        let known = if i % 3 == 0 { &mut Known::default() } else { &mut stored };
        let proof = match decide(&run, known, family).unwrap_or_else(|| panic!("{family}")) {
            Decision::Member(proof, code) => {
                assert!(code.n() == family.n() && codes.holds(&rows_of(code.rows())), "{family}");
                proof
            }
            Decision::Empty(proof) => proof,
        };
        let fact = accept(&facts.export_proof(&proof).unwrap(), &budget);
        let expected = if exists(&family) { Statement::Member } else { Statement::None };
        assert_eq!(
            fact.unwrap_or_else(|error| panic!("{family}: {error}")).statement(),
            &expected(family)
        );
    }
}

#[test]
fn a_linear_program_holds_only_with_the_conditions_that_it_used() {
    let mut needed = 0;
    for family in questions(600).iter().map(Codes::family) {
        let Some(found) = lp::refute(&family, &[], 0, Deadline::NEVER) else { continue };
        let refutes = |family: Family| {
            crate::checker::refutes(family, Rule::Farkas(found.proof.clone()), &[]).is_ok()
        };
        assert!(refutes(family) && !exists(&family), "{family}");
        if exists(&family.plain()) {
            assert!(!refutes(family.plain()), "{family}");
            needed += 1;
        }
    }
    assert!(needed > 50, "{needed}");
}

#[test]
fn the_search_returns_only_members() {
    let inhabited = questions(300).into_iter().step_by(2);
    let found = inhabited
        .filter_map(|codes| Some((codes, search::find(&codes.family(), 0, 10, Deadline::NEVER)?)));
    let members = found
        .inspect(|(codes, found)| assert!(codes.holds(&rows_of(found.code.rows())), "{codes:?}"));
    assert!(members.count() > 120);
}

/// The Golay code, and the codes that Conway and Sloane (1990) show not to exist.
#[test]
fn the_status_is_the_answer_and_the_file_proves_it() {
    let scratch = tempfile::tempdir().unwrap();
    for (question, status, statement) in [
        (
            "24 12 8 --doubly-even --dual-distance 8",
            0,
            "there is a doubly even [24,12,8] code with dual distance >= 8",
        ),
        ("24 12 8", 0, "there is a [24,12,8] code"),
        ("24 12 8 --lcd", 1, "there is no LCD [24,12,8] code"),
        ("24 12 8 --hull 0..11", 1, "there is no [24,12,8] code with hull dimension <= 11"),
        ("22 11 6 --self-orthogonal", 0, "there is a self-orthogonal [22,11,6] code"),
        ("20 10 6 --self-orthogonal", 1, "there is no self-orthogonal [20,10,6] code"),
        ("12 6 4 --doubly-even", 1, "there is no doubly even [12,6,4] code"),
        ("10 2 3 --hull 3", 1, "there is no [10,2,3] code with hull dimension >= 3"),
        ("8 4 2 --lcd --doubly-even", 1, "there is no doubly even LCD [8,4,2] code"),
        ("200 150 2 --hull 7", 0, "there is a [200,150,2] code with hull dimension 7"),
    ] {
        let answer = run(scratch.path(), &format!("decide {question} -o proof.json"));
        assert_eq!(
            (answer.status, answer.out.lines().last()),
            (status, Some(statement)),
            "{}",
            answer.err
        );
        assert_eq!(done(scratch.path(), "verify proof.json").trim(), statement);
        assert!(
            !done(scratch.path(), "explain proof.json --all").contains("its premises rule out"),
            "{question}"
        );
    }
}

#[test]
fn json_has_the_answer_and_a_time_out_gives_none() {
    let scratch = tempfile::tempdir().unwrap();
    let ask = |question: &str| {
        let answer = run(scratch.path(), &format!("decide {question} --format json -o proof.json"));
        let json: Value = serde_json::from_str(&answer.out).unwrap();
        (answer.status, json["exists"].as_bool(), json["generator"].as_array().map(Vec::len))
    };
    assert_eq!(ask("50 25 12 --hull 3 --timeout 0"), (3, None, None));
    assert!(!scratch.path().join("proof.json").exists());
    assert_eq!(ask("10 5 4 --hull 1"), (0, Some(true), Some(5)));
    assert_eq!(ask("10 5 5"), (1, Some(false), None));
}

#[test]
fn conditions_that_contradict_each_other_are_refused() {
    let scratch = tempfile::tempdir().unwrap();
    for command in ["decide 10 5 3", "search 10 5 3", "classify 10 5"] {
        for (flags, cause) in [
            ("--lcd --hull 1", "'--lcd' cannot be used with '--hull"),
            ("--hull 1 --self-orthogonal", "cannot be used with '--self-orthogonal'"),
            ("--even --non-even", "'--even' cannot be used with '--non-even'"),
            ("--hull 3..1", "3 is above 1"),
            ("--hull one", "a range such as 1..3"),
            ("--dual-distance 0", "--dual-distance"),
        ] {
            let refusal = run(scratch.path(), &format!("{command} {flags}"));
            assert!(refusal.status == 2 && refusal.err.contains(cause), "{flags}: {}", refusal.err);
        }
    }
    assert_eq!(run(scratch.path(), "search 10 5 3 --linear --hull 1").status, 2);
    assert_eq!(run(scratch.path(), "decide 5 6 1").status, 2);
}

#[test]
fn search_takes_the_same_conditions() {
    let scratch = tempfile::tempdir().unwrap();
    for (question, statement) in [
        ("16 5 8 --linear --doubly-even", "there is a doubly even [16,5,8] code"),
        ("15 6 4 --even", "there is an even LCD [15,6,4] code"),
        ("20 8 6 --hull 2", "there is a [20,8,6] code with hull dimension 2"),
        ("32 16 8 --self-orthogonal", "there is a [32,16,8] code with hull dimension 16"),
    ] {
        let out = done(scratch.path(), &format!("search {question}"));
        assert!(out.lines().last().unwrap().starts_with(statement), "{out}");
    }
}

//! The audit of the paper's two tables, on the built-in certificates.

use super::fixture::{Folder, assert_says, lck};
use super::reader::NO_HINTS;
use lcdcert::check::Error;
use lcdcert::internal::audit::tables::printed;
use lcdcert::internal::audit::{self, Audit, Claim, Verdict};
use lcdcert::internal::failure::Failure;
use lcdcert::internal::limits::{Budget, Event};
use lcdcert::internal::prove::Facts;
use lcdcert::internal::read::table::{self, Hints, Meaning};
use lcdcert::internal::read::text::Input;
use lcdcert::internal::report::{self, Format};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{LazyLock, OnceLock};

/// How many jobs the hook of [`AUDIT`] has seen end.
static JOBS: AtomicUsize = AtomicUsize::new(0);

pub static AUDIT: LazyLock<Audit> = LazyLock::new(|| {
    let budget = Budget::with_hook(|event| {
        JOBS.fetch_add(usize::from(matches!(event, Event::Idle)), Relaxed);
    });
    audit::paper(&Facts::built_in(&budget)).unwrap()
});

fn group(name: &str) -> impl Iterator<Item = &'static Claim> {
    AUDIT.claims.iter().filter(move |claim| claim.group() == name)
}

fn refuted(name: &str) -> Vec<&str> {
    let refuted = group(name).filter(|claim| claim.verdict == Verdict::Refuted);
    refuted.map(|claim| &claim.id[name.len() + 1..]).collect()
}

fn report(format: Format) -> String {
    let mut out = Vec::new();
    report::audit::write(&AUDIT, format, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn every_entry_is_decided() {
    for (name, count) in
        [("table1-lp", 465), ("table1-bound", 465), ("table1-classical", 465), ("table2", 127)]
    {
        assert_eq!(group(name).filter(|claim| claim.verdict != Verdict::Undecided).count(), count);
        assert!(group(name).all(|claim| !claim.evidence.is_empty()));
    }
}

#[test]
fn the_hook_does_not_hear_of_each_small_check() {
    assert!(AUDIT.claims.len() > 1000);
    assert_eq!(JOBS.load(Relaxed), 1);
}

/// The cancelling comes when the tables have been checked, so only the audit itself can notice it.
#[test]
fn a_cancelled_audit_ends_undecided() {
    static BUDGET: OnceLock<Budget> = OnceLock::new();
    let hook = |event: Event| {
        if matches!(event, Event::Idle) {
            BUDGET.wait().cancel();
        }
    };
    let facts = Facts::built_in(BUDGET.get_or_init(|| Budget::with_hook(hook)));
    let failure = audit::paper(&facts).unwrap_err();
    assert!(
        matches!(&failure, Failure::Check(Error::Cancelled { file }) if file.ends_with("the audit"))
    );
    assert_eq!(failure.exit_status(), 3);

    let folder = Folder::empty();
    folder.write("t.csv", "n,k,d\n7,4,2\n3s,2,2s\n");
    let read = table::read(&Input::read(&folder.path("t.csv")).unwrap(), NO_HINTS).unwrap();
    assert!(matches!(audit::file(&facts, "t.csv", read), Err(Error::Cancelled { .. })));
}

#[test]
fn the_false_bounds_are_found() {
    // The full space has dimension n, and the even code of odd length is LCD.
    assert_eq!(refuted("table1-bound"), ["28/1", "29/1", "29/2", "30/1"]);
    assert_eq!((refuted("table2"), lck(6, 4)), (vec!["6/4"], 1));
    assert_eq!(refuted("table1-lp").len(), 16);
}

/// The paper has 58 statements that we test as they stand, and 12 of them are false. Of the 105
/// entries of Table 2 from length 8, the 17 with d = n and the 8 with d = 2 for odd n are beyond
/// orthogonal matrices.
#[test]
fn the_totals_count_the_papers_claims_alone() {
    let json: serde_json::Value = serde_json::from_str(&report(Format::Json)).unwrap();
    let csv = report(Format::Csv);
    let [text, markdown, latex, html] =
        [Format::Text, Format::Markdown, Format::Latex, Format::Html].map(|format| {
            let is_kept = |c: char| c.is_alphanumeric() || c == ',';
            let report = regex::Regex::new("<[^>]*>")
                .unwrap()
                .replace_all(&report(format), " ")
                .into_owned();
            report.replace(|c| !is_kept(c), " ")
        });
    for (group, origin, title, counts) in [
        ("statements", "subject", "theorems and examples", [58, 20, 26, 12, 0]),
        ("corrections", "correction", "Our corrections", [13, 2, 11, 0, 0]),
        ("readings", "reading", "on our reading", [2, 1, 0, 1, 0]),
        ("table2-orthogonal", "reproduced", "by orthogonal matrices", [105 - 25, 80, 0, 0, 0]),
        ("table2-otherwise", "not-reproduced", "not reach it that way", [17 + 8, 25, 0, 0, 0]),
    ] {
        let tally =
            json["summary"].as_array().unwrap().iter().find(|t| t["group"] == group).unwrap();
        let keys = ["total", "confirmed", "holds_in_range", "refuted", "undecided"];
        assert_eq!(keys.map(|key| tally[key].as_u64().unwrap() as usize), counts, "{group}");
        assert_eq!(tally["origin"], origin);
        let row = format!("{title} {}", counts.map(|count| count.to_string()).join(" "));
        [&text, &markdown, &latex, &html].iter().for_each(|report| assert_says(report, &row));
        let entries = if origin == "subject" { 3 * 465 + 127 } else { 0 };
        let rows = csv.lines().filter(|line| line.ends_with(&format!(",{origin}")));
        assert_eq!(rows.count(), counts[0] + entries);
    }
}

#[test]
fn what_is_ours_does_not_refute_the_paper() {
    let is_false = |claim: &&Claim| claim.verdict == Verdict::Refuted;
    let only = |id: &str| {
        let claims = AUDIT.claims.iter().filter(is_false).filter(|claim| claim.id == id);
        let audit = Audit { claims: claims.cloned().collect(), ..Audit::default() };
        assert_eq!(audit.claims.len(), 1);
        audit.refutes_subject()
    };
    assert!(only("theorem-4.2") && !only("introduction-sharper"));
}

#[test]
fn the_commands_for_the_linear_programs_are_accepted() {
    let folder = Folder::empty();
    for group in ["table1-lp", "table1-classical"].map(group) {
        let evidence = &group.last().unwrap().evidence[0];
        let command = evidence.certificate.as_ref().unwrap().strip_prefix("lcdcert ").unwrap();
        assert_eq!(folder.run_built_in(command).status, 0, "{command}");
        assert_says(&folder.run_built_in("verify lp.json").out, &evidence.text);
    }
}

#[test]
fn tightness_agrees_with_brute_force() {
    let upper = group("table1-bound").zip(printed::table(1));
    for (claim, entry) in upper.chain(group("table2").zip(printed::table(2))) {
        if entry.n <= 8 && claim.verdict == Verdict::Confirmed {
            let tight = claim.entry.as_ref().unwrap().tight;
            assert_eq!(tight, Some(entry.value == lck(entry.n, entry.d)), "{}", claim.id);
        }
    }
}

#[test]
fn the_report() {
    insta::assert_snapshot!(report(Format::Text));
    let json: serde_json::Value = serde_json::from_str(&report(Format::Json)).unwrap();
    let claims = json["claims"].as_array().unwrap();
    let misprint = claims.iter().find(|claim| claim["id"] == "table1-classical/18/18").unwrap();
    assert_eq!(
        (&misprint["entry"]["printed"], &misprint["verdict"]),
        (&"0 1)".into(), &"confirmed".into())
    );
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn the_data_file_agrees_with_the_manuscript_with_shared() {
    let manuscript = crate::shared("paper/lcd-combinatorics.tex");
    let text = Input::read(&manuscript).unwrap();
    assert_says(&table::read(&text, NO_HINTS).unwrap_err().to_string(), "give --table 1");
    for (number, entries) in [(1, Some(Meaning::Upper)), (2, None)] {
        let read = table::read(&text, Hints { table: Some(number), entries, ..NO_HINTS }).unwrap();
        let read =
            read.entries.iter().map(|e| (e.n, e.index, e.lower.xor(e.upper), e.printed.as_str()));
        let ours = printed::table(number).into_iter().map(|e| (e.n, e.d, Some(e.value), e.text));
        assert_eq!(read.collect::<Vec<_>>(), ours.collect::<Vec<_>>());
    }
}

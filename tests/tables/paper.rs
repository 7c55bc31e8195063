//! The audit of the paper's two tables, on the built-in certificates.

use crate::fixture::{assert_says, lck, shared};
use crate::reader::NO_HINTS;
use lcdcert::audit::tables::printed;
use lcdcert::audit::{self, Audit, Claim, Verdict};
use lcdcert::read::table::{self, Hints, Meaning};
use lcdcert::read::text::Text;
use lcdcert::report::{self, Format};
use lcdcert::store::Facts;
use std::sync::LazyLock;

static AUDIT: LazyLock<Audit> = LazyLock::new(|| audit::paper(&Facts::built_in()).unwrap());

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
fn the_false_bounds_are_found() {
    // The full space has dimension n, and the even code of odd length is LCD.
    assert_eq!(refuted("table1-bound"), ["28/1", "29/1", "29/2", "30/1"]);
    assert_eq!((refuted("table2"), lck(6, 4)), (vec!["6/4"], 1));
    assert_eq!(refuted("table1-lp").len(), 16);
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
fn the_data_file_agrees_with_the_manuscript() {
    let Some(manuscript) = shared("paper/lcd-combinatorics.tex") else { return };
    let text = Text::read(&manuscript).unwrap();
    assert_says(&table::read(&text, NO_HINTS).unwrap_err().to_string(), "give --table 1");
    for (number, entries) in [(1, Some(Meaning::Upper)), (2, None)] {
        let read = table::read(&text, Hints { table: Some(number), entries, ..NO_HINTS }).unwrap();
        let read =
            read.entries.iter().map(|e| (e.n, e.index, e.lower.xor(e.upper), e.printed.as_str()));
        let ours = printed::table(number).into_iter().map(|e| (e.n, e.d, Some(e.value), e.text));
        assert_eq!(read.collect::<Vec<_>>(), ours.collect::<Vec<_>>());
    }
}

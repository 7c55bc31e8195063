//! The audit of the paper's statements, and the page of errata.

use super::command::succeeds;
use crate::tables::paper::AUDIT;
use lcdcert::internal::audit::{Basis, Claim, STATEMENTS, Verdict};
use lcdcert::internal::report::errata;
use std::collections::BTreeSet;

fn group(name: &str) -> impl Iterator<Item = &'static Claim> {
    AUDIT.claims.iter().filter(move |claim| claim.group() == name)
}

fn ids(chosen: impl Fn(&Claim) -> bool) -> Vec<&'static str> {
    group(STATEMENTS).filter(|claim| chosen(claim)).map(|claim| claim.id.as_str()).collect()
}

/// The kinds of the numbered statements of each section, which share one counter.
const NUMBERED: [(usize, &str); 4] = [
    (2, "lem cor cor lem cor"),
    (3, "lem prop lem thm prop prop prop prop prop"),
    (4, "prop thm"),
    (5, "lem thm thm thm thm"),
];
const KINDS: [(&str, &str); 4] =
    [("lem", "Lemma"), ("cor", "Corollary"), ("prop", "Proposition"), ("thm", "Theorem")];

#[test]
fn every_numbered_statement_has_a_verdict() {
    for (section, kinds) in NUMBERED {
        for (kind, number) in kinds.split(' ').zip(1..) {
            let name = KINDS.iter().find(|(short, _)| *short == kind).unwrap().1;
            let place = format!("{name} {section}.{number}");
            assert!(!ids(|claim| claim.place.starts_with(&place)).is_empty(), "{place}");
        }
    }
    assert_eq!(ids(|claim| claim.verdict == Verdict::Undecided), [""; 0]);
    let distinct: BTreeSet<&String> = AUDIT.claims.iter().map(|claim| &claim.id).collect();
    assert_eq!(distinct.len(), AUDIT.claims.len());
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn the_numbering_is_that_of_the_source_with_shared() {
    let source = crate::read_shared("paper/lcd-combinatorics.tex");
    let sections: Vec<&str> = source.split("\\section{").collect();
    for (section, kinds) in NUMBERED {
        let opens = |line: &str, kind: &str| {
            line.contains(&format!("\\begin{{{kind}}}")) || line.contains(&format!("{{\\{kind} "))
        };
        let kind = |line| KINDS.iter().map(|(kind, _)| *kind).find(|kind| opens(line, kind));
        assert_eq!(sections[section].lines().filter_map(kind).collect::<Vec<_>>().join(" "), kinds);
    }
}

/// Each of these has a counterexample or a gap that can be seen without a computer.
#[test]
fn the_faults_are_the_known_ones() {
    let refuted = [
        "introduction-sharper",
        "lemma-2.4-only-if",
        "corollary-2.5",
        "theorem-3.4-iii-classes",
        "proposition-3.7-hamming",
        "proposition-3.7-simplex",
        "theorem-4.2",
        "section-5.1-non-chain",
        "theorem-5.4-i",
        "theorem-5.4-ii",
        "section-5.2-order",
        "section-5.2-self-dual",
        "theorem-5.5-distance",
    ];
    assert_eq!(ids(|claim| claim.verdict == Verdict::Refuted), refuted);
    assert_eq!(ids(|claim| claim.correction.is_some()), refuted);
    assert_eq!(
        ids(|claim| claim.id.ends_with("-corrected")),
        refuted.map(|id| format!("{id}-corrected"))
    );
    let gaps = [
        "lemma-2.1",
        "corollary-2.2",
        "corollary-2.3",
        "lemma-2.4-if",
        "theorem-3.4-v",
        "proposition-3.8-23",
    ];
    assert_eq!(ids(|claim| claim.argument_fails.is_some()), gaps);
}

#[test]
fn a_general_statement_has_its_range_and_a_finite_one_a_certificate() {
    for claim in group(STATEMENTS) {
        assert_eq!(claim.range.is_some(), claim.verdict == Verdict::HoldsInRange, "{}", claim.id);
        let is_certified = claim.evidence.iter().any(|piece| piece.basis == Basis::Certified);
        assert!(is_certified || claim.verdict != Verdict::Confirmed, "{}", claim.id);
    }
}

#[test]
fn each_entry_of_table_2_from_length_8_says_whether_the_method_reached_it() {
    let place = |claim: &Claim| claim.entry.as_ref().map(|entry| (entry.n, entry.column));
    let printed: Vec<_> = group("table2").filter_map(place).filter(|&(n, _)| n >= 8).collect();
    assert_eq!(group("table2-orthogonal").filter_map(place).collect::<Vec<_>>(), printed);
    for (claim, (n, d)) in group("table2-orthogonal").zip(printed) {
        assert_eq!(claim.verdict, Verdict::Confirmed);
        assert_eq!(
            claim.statement.contains("not reached"),
            d == n || (d == 2 && n % 2 == 1),
            "{}",
            claim.id
        );
    }
}

#[test]
fn the_commands_in_the_evidence_write_certificates_for_the_same_codes() {
    let folder = tempfile::tempdir().unwrap();
    let evidence =
        group(STATEMENTS).chain(group("table2-orthogonal")).flat_map(|claim| &claim.evidence);
    let mut count = 0;
    for piece in evidence.filter(|piece| piece.text.contains("code of minimum distance")) {
        let command = piece.certificate.as_ref().unwrap();
        let verified =
            succeeds(folder.path(), &format!("{command} >/dev/null && lcdcert verify FILE"));
        let (shape, rest) = piece
            .text
            .rsplit_once('[')
            .unwrap()
            .1
            .split_once("] code of minimum distance ")
            .unwrap();
        let d = rest.split(' ').next().unwrap();
        assert!(verified.contains(&format!("[{shape},{d}]")), "{command}: {verified}");
        assert_eq!(verified.contains("LCD"), piece.text.contains("LCD"), "{command}");
        count += 1;
    }
    assert!(count > 90);
}

#[test]
fn the_page_of_errata_is_current() {
    let mut page = Vec::new();
    errata::write(&AUDIT, &mut page).unwrap();
    let advice = "run `lcdcert audit --errata > docs/reference/errata.md`";
    assert_eq!(
        String::from_utf8(page).unwrap(),
        include_str!("../../docs/reference/errata.md"),
        "{advice}"
    );
}

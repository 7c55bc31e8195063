//! The errata of the paper, as a Markdown page that could be sent to its authors.
//!
//! Every finding but the slips of the pen is taken from the audit.

use crate::audit::words::{interval, joined, json_name};
use crate::audit::{
    Audit, Claim, ClaimGroup, Provenance, STATEMENTS, TableEntry, Verdict, correction_id,
};
use std::io::{self, Write};

const OPENING: &str = "\
# Errata

Notes on S. T. Dougherty, J.-L. Kim, B. Ozkaya, L. Sok and P. Solé, *The combinatorics of LCD codes: Linear Programming
bound and orthogonal matrices*, in the version arXiv:1506.01955. We have not compared a journal version, where some of
these points may have been corrected, and would be glad to hear of any place where we have misread the text.

The paper's methods stand. The linear programming bound is valid once its right-hand side is restored, the constructions
give LCD codes, and each point below has a short repair.

`lcdcert audit --errata` writes this page. Evidence is *certified* if the independent checker accepted a certificate for
it during the audit; where there is one, we name the file under `certificates/` or the command that writes it. Evidence is
*computed* if it lies outside the checker, as rings, groups and larger fields do. A general statement is tested on the
range given, never proved. The statements are in our words, and an [n,k,d] code has minimum distance at least d.";

/// These were found by reading, and no computation bears on them.
const SLIPS: &str = r#"## Slips of the pen

These come from reading the text, not from the audit.

| place | remark |
|---|---|
| Introduction | "cryto-systems" should be "crypto-systems". |
| Section 2 | "complementary code (LCD)" should be "complementary dual". In Corollaries 2.2 and 2.5, n is the number of rows of G, not the length. |
| Section 4, definition of U | M is called square but is N_R by N_C, and the lengths of x and h are interchanged. |
| Section 4, definition of M | Row i and column j of P should hold P_i(j), not P_j(i), and I_(d-1) needs n - d + 1 more columns of zeros. |
| Section 4, after equation (1) | "a vector of weight being in either C or its dual" should say that a vector of weight i is in at most one of them. |
| Table 1 | The entry at n = d = 18 lacks its opening parenthesis. |
| Section 5.1 | The Gray map is called weight preserving, but no weight on R_k is defined. It does not preserve the Hamming weight. |
| Section 5.2 | "Since, as is well-known, is generated" lacks its subject P_n. |
| Section 5.3 | b is the number of blocks, not their size. |"#;

/// The groups of table entries, each with what a refuted entry is and the name of the right value.
const TABLES: [[&str; 3]; 4] = [
    [
        "table1-bound",
        "These entries of Table 1 are too small to be upper bounds on LCK[n,d].",
        "LCK[n,d]",
    ],
    [
        "table1-lp",
        "These entries of Table 1 differ from the value of the linear program, with Theorem 4.2 corrected as above.",
        "value",
    ],
    [
        "table1-classical",
        "In these cells of Table 1 the classical LP bound differs from the number in parentheses or, where there is none, from the entry.",
        "value",
    ],
    [
        "table2",
        "These entries of Table 2 are too large to be lower bounds on LCK[n,d].",
        "LCK[n,d]",
    ],
];

/// Keeps formulas from being read as emphasis. An underscore inside a word is safe as it is.
fn escaped(text: &str) -> String {
    text.replace('*', "\\*").replace('|', "\\|")
}

fn outcome(claim: &Claim) -> String {
    match (claim.verdict, &claim.range) {
        (Verdict::HoldsInRange, Some(range)) => {
            format!("holds where we tested it: {}", escaped(range))
        }
        (verdict, _) => format!("is {}", json_name(verdict)),
    }
}

fn finding(audit: &Audit, claim: &Claim) -> String {
    let mut points = Vec::new();
    if let Some(why) = &claim.argument_fails {
        points.extend([escaped(why), format!("The statement {}.", outcome(claim))]);
    }
    if claim.origin == Provenance::Reading {
        points.push(format!("On this reading, the statement {}.", outcome(claim)));
    }
    for piece in &claim.evidence {
        let file = piece.certificate.as_ref().map_or(String::new(), |name| format!(" (`{name}`)"));
        points.push(format!("Evidence, {}: {}{file}.", piece.basis.words(), escaped(&piece.text)));
    }
    if let Some(correction) = &claim.correction {
        points.push(format!("**Suggested correction.** {}", escaped(correction)));
    }
    let id = correction_id(&claim.id);
    let corrected = audit.claims.iter().find(|other| other.id == id);
    points.extend(corrected.map(|corrected| format!("The correction {}.", outcome(corrected))));
    format!("### {}\n\n> {}\n\n- {}", claim.place, escaped(&claim.statement), points.join("\n- "))
}

fn table(audit: &Audit, [group, sentence, value]: [&str; 3]) -> Option<String> {
    let claims = audit.claims.iter().filter(|claim| claim.group() == group);
    let entries = claims.clone().flat_map(|claim| &claim.entry);
    let mut rows = Vec::new();
    let mut repeats = 0;
    for (claim, entry) in claims.zip(entries.clone()).filter(|(claim, _)| claim.is_refuted()) {
        let TableEntry { n, column: d, printed, lower, upper, .. } = entry;
        let above = entries.clone().find(|other| other.n + 1 == *n && other.column == *d);
        repeats += usize::from(above.is_some_and(|above| above.printed == *printed));
        let ours = interval(lower, " to ", upper);
        let name = claim.certificates().first().map(|name| format!("`{name}`"));
        let name = name.as_deref().unwrap_or("none is needed");
        rows.push(format!("| {n} | {d} | {} | {ours} | {name} |", escaped(printed)));
    }
    let mut text = format!("{sentence} That is {} of {}", rows.len(), entries.count());
    if 2 * repeats > rows.len() {
        text += &format!(
            ", and {repeats} of them repeat the entry above, which suggests a slip in copying"
        );
    }
    let header = format!("| n | d | printed | {value} | certificate |\n|--:|--:|--:|--:|---|");
    (!rows.is_empty()).then(|| format!("{text}.\n\n{header}\n{}", rows.join("\n")))
}

/// The counts of the paper's own statements, and of what we have added to them.
fn totals(audit: &Audit) -> Option<String> {
    let group = |id: &str| audit.groups.iter().find(|group| group.id == id);
    let ClaimGroup { total, confirmed, holds_in_range, refuted, undecided, .. } =
        group(STATEMENTS)?;
    let corrections = group("corrections")?.total;
    let readings = group("readings")?.total;
    Some(format!(
        "We tested {total} statements of the paper: {confirmed} are confirmed, {holds_in_range} hold where we tested them, \
         {refuted} are false as printed and {undecided} are undecided.\nThese counts leave out our own {corrections} \
         corrections, and {readings} statements whose verdict depends on how we read them."
    ))
}

/// Writes the page for the audit of the paper.
pub fn write(audit: &Audit, out: &mut dyn Write) -> io::Result<()> {
    let statements = audit.claims.iter().filter(|claim| claim.group() == STATEMENTS);
    let mut paragraphs = vec![OPENING.to_owned()];
    paragraphs.extend(totals(audit));
    let mut section = |heading: &str, origin, is_chosen: fn(&Claim) -> bool| {
        let chosen = statements.clone().filter(|claim| claim.origin == origin && is_chosen(claim));
        paragraphs.push(format!("## {heading}"));
        paragraphs.extend(chosen.map(|claim| finding(audit, claim)));
    };
    section("Statements that need a correction", Provenance::Subject, Claim::is_refuted);
    let has_gap = |claim: &Claim| !claim.is_refuted() && claim.argument_fails.is_some();
    section("Statements that stand, with a gap in the argument", Provenance::Subject, has_gap);
    let heading = "Statements judged on our reading, which are not counted as errors";
    section(heading, Provenance::Reading, |_| true);
    paragraphs.push("## Table entries".to_owned());
    paragraphs.extend(TABLES.into_iter().filter_map(|group| table(audit, group)));
    paragraphs.push(SLIPS.to_owned());
    let undecided = statements.filter(|claim| claim.verdict == Verdict::Undecided);
    let undecided = joined(undecided.map(|claim| &claim.id), ", ");
    if !undecided.is_empty() {
        paragraphs.push(format!("The certificates at hand do not decide: {undecided}."));
    }
    let closing = "`lcdcert audit` lists the other statements, with their evidence and ranges.";
    writeln!(out, "{}\n\n{closing}", paragraphs.join("\n\n"))
}

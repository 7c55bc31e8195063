//! The errata of the paper, as a Markdown page that could be sent to its authors.
//!
//! Every finding but the slips of the pen is taken from the audit.

use super::statements::correction_id;
use super::{Audit, Claim, Evidence, Origin, STATEMENTS, Verdict};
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
const SLIPS: [(&str, &str); 9] = [
    ("Introduction", "\"cryto-systems\" should be \"crypto-systems\"."),
    (
        "Section 2",
        "\"complementary code (LCD)\" should be \"complementary dual\". In Corollaries 2.2 and 2.5, n is the number of rows of G, not the length.",
    ),
    (
        "Section 4, definition of U",
        "M is called square but is N_R by N_C, and the lengths of x and h are interchanged.",
    ),
    (
        "Section 4, definition of M",
        "Row i and column j of P should hold P_i(j), not P_j(i), and I_(d-1) needs n - d + 1 more columns of zeros.",
    ),
    (
        "Section 4, after equation (1)",
        "\"a vector of weight being in either C or its dual\" should say that a vector of weight i is in at most one of them.",
    ),
    ("Table 1", "The entry at n = d = 18 lacks its opening parenthesis."),
    (
        "Section 5.1",
        "The Gray map is called weight preserving, but no weight on R_k is defined. It does not preserve the Hamming weight.",
    ),
    ("Section 5.2", "\"Since, as is well-known, is generated\" lacks its subject P_n."),
    ("Section 5.3", "b is the number of blocks, not their size."),
];

/// The groups of table entries, each with what a refuted entry is and the name of the right value.
const TABLES: [(&str, &str, &str); 4] = [
    (
        "table1-bound",
        "These entries of Table 1 are too small to be upper bounds on LCK[n,d].",
        "LCK[n,d]",
    ),
    (
        "table1-lp",
        "These entries of Table 1 differ from the value of the linear program, with Theorem 4.2 corrected as above.",
        "value",
    ),
    (
        "table1-classical",
        "In these cells of Table 1 the classical LP bound differs from the number in parentheses or, where there is none, from the entry.",
        "value",
    ),
    (
        "table2",
        "These entries of Table 2 are too large to be lower bounds on LCK[n,d].",
        "LCK[n,d]",
    ),
];

/// Keeps formulas from being read as emphasis. An underscore inside a word is safe as it is.
fn escaped(text: &str) -> String {
    text.replace('*', "\\*").replace('|', "\\|")
}

fn evidence(pieces: &[Evidence], out: &mut dyn Write) -> io::Result<()> {
    pieces.iter().try_for_each(|piece| {
        let certificate = piece.certificate.as_ref().map(|name| format!(" (`{name}`)"));
        writeln!(
            out,
            "- Evidence, {}: {}{}.",
            piece.basis.words(),
            escaped(&piece.text),
            certificate.unwrap_or_default()
        )
    })
}

fn outcome(claim: &Claim) -> String {
    match (claim.verdict, &claim.range) {
        (Verdict::HoldsInRange, Some(range)) => {
            format!("holds where we tested it: {}", escaped(range))
        }
        (verdict, _) => format!("is {}", verdict.name()),
    }
}

fn finding(audit: &Audit, claim: &Claim, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\n### {}\n\n> {}\n", claim.place, escaped(&claim.statement))?;
    if let Some(why) = &claim.argument_fails {
        writeln!(out, "- {}\n- The statement {}.", escaped(why), outcome(claim))?;
    }
    if claim.origin == Origin::Reading {
        writeln!(out, "- On this reading, the statement {}.", outcome(claim))?;
    }
    evidence(&claim.evidence, out)?;
    if let Some(correction) = &claim.correction {
        writeln!(out, "- **Suggested correction.** {}", escaped(correction))?;
    }
    let id = correction_id(&claim.id);
    let mut corrected = audit.claims.iter().filter(|other| other.id == id);
    corrected.try_for_each(|corrected| writeln!(out, "- The correction {}.", outcome(corrected)))
}

fn table(
    audit: &Audit,
    (group, sentence, value): (&str, &str, &str),
    out: &mut dyn Write,
) -> io::Result<()> {
    let claims = audit.claims.iter().filter(|claim| claim.group() == group);
    let wrong: Vec<&Claim> =
        claims.clone().filter(|claim| claim.verdict == Verdict::Refuted).collect();
    if wrong.is_empty() {
        return Ok(());
    }
    let printed = |n: usize, d: usize| {
        let mut entries = claims.clone().filter_map(|claim| claim.entry.as_ref());
        entries.find(|entry| (entry.n, entry.column) == (n, d)).map(|entry| &entry.printed)
    };
    let entries = wrong.iter().filter_map(|claim| claim.entry.as_ref());
    let repeats =
        entries.filter(|entry| printed(entry.n - 1, entry.column) == Some(&entry.printed)).count();
    write!(out, "\n{sentence} That is {} of {}", wrong.len(), claims.clone().count())?;
    if 2 * repeats > wrong.len() {
        write!(
            out,
            ", and {repeats} of them repeat the entry above, which suggests a slip in copying"
        )?;
    }
    writeln!(out, ".\n")?;
    writeln!(out, "| n | d | printed | {value} | certificate |\n|--:|--:|--:|--:|---|")?;
    for (claim, entry) in wrong.iter().filter_map(|claim| Some((claim, claim.entry.as_ref()?))) {
        let (n, d, lower, upper) = (entry.n, entry.column, entry.lower, entry.upper);
        let ours = if lower == upper { lower.to_string() } else { format!("{lower} to {upper}") };
        let name = claim.evidence.iter().find_map(|piece| piece.certificate.as_ref());
        let name = name.map_or("none is needed".to_owned(), |name| format!("`{name}`"));
        writeln!(out, "| {n} | {d} | {} | {ours} | {name} |", escaped(&entry.printed))?;
    }
    Ok(())
}

/// The counts of the paper's own statements, and of what we have added to them.
fn totals(statements: &[&Claim]) -> String {
    let of = |origin| statements.iter().filter(move |claim| claim.origin == origin);
    let [confirmed, in_range, refuted, undecided] = Verdict::ALL
        .map(|verdict| of(Origin::Subject).filter(|claim| claim.verdict == verdict).count());
    let [own, readings, corrections] =
        [Origin::Subject, Origin::Reading, Origin::Correction].map(|origin| of(origin).count());
    format!(
        "We tested {own} statements of the paper: {confirmed} are confirmed, {in_range} hold where we tested them, \
         {refuted} are false as printed and {undecided} are undecided.\nThese counts leave out our own {corrections} \
         corrections, and {readings} statements whose verdict depends on how we read them."
    )
}

/// Writes the page for the audit of the paper.
pub fn write(audit: &Audit, out: &mut dyn Write) -> io::Result<()> {
    let statements =
        Vec::from_iter(audit.claims.iter().filter(|claim| claim.group() == STATEMENTS));
    writeln!(out, "{OPENING}\n\n{}", totals(&statements))?;
    type Choice = fn(&Claim) -> bool;
    let sections: [(&str, Origin, Choice); 3] = [
        ("Statements that need a correction", Origin::Subject, |claim| {
            claim.verdict == Verdict::Refuted
        }),
        ("Statements that stand, with a gap in the argument", Origin::Subject, |claim| {
            claim.verdict != Verdict::Refuted && claim.argument_fails.is_some()
        }),
        (
            "Statements judged on our reading, which are not counted as errors",
            Origin::Reading,
            |_| true,
        ),
    ];
    for (heading, origin, is_chosen) in sections {
        writeln!(out, "\n## {heading}")?;
        for claim in statements.iter().filter(|claim| claim.origin == origin && is_chosen(claim)) {
            finding(audit, claim, out)?;
        }
    }
    writeln!(out, "\n## Table entries")?;
    TABLES.into_iter().try_for_each(|group| table(audit, group, out))?;
    writeln!(
        out,
        "\n## Slips of the pen\n\nThese come from reading the text, not from the audit.\n"
    )?;
    writeln!(out, "| place | remark |\n|---|---|")?;
    SLIPS.iter().try_for_each(|(place, remark)| writeln!(out, "| {place} | {remark} |"))?;
    let undecided: Vec<&str> = statements
        .iter()
        .filter(|claim| claim.verdict == Verdict::Undecided)
        .map(|claim| claim.id.as_str())
        .collect();
    if !undecided.is_empty() {
        writeln!(out, "\nThe certificates at hand do not decide: {}.", undecided.join(", "))?;
    }
    writeln!(out, "\n`lcdcert audit` lists the other statements, with their evidence and ranges.")
}

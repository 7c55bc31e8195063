//! The report of `lcdcert audit`.

mod page;
mod prose;

use super::support::Proofs;
use super::{Format, data, render};
use crate::audit::{Audit, Claim, Group, Origin, Verdict};
use crate::failure::Failure;
use serde::Serialize;
use std::io::Write;

pub fn write(audit: &Audit, format: Format, out: &mut dyn Write) -> Result<(), Failure> {
    match format {
        Format::Csv => data::csv(COLUMNS, audit.claims.iter().map(record), out)?,
        Format::Json => {
            let Audit { title, notes, claims, .. } = audit;
            let summary = audit.groups.iter().map(|group| Tally::of(audit, group)).collect();
            data::json(
                &Json { title, summary, notes, proofs: Proofs::of(&audit.cells), claims },
                out,
            )?;
        }
        Format::Html => render(&page::document(audit), format, out)?,
        _ => render(&prose::document(audit, Vec::new()), format, out)?,
    }
    Ok(())
}

#[derive(Serialize)]
struct Json<'a> {
    title: &'a str,
    summary: Vec<Tally<'a>>,
    notes: &'a [String],
    proofs: Proofs,
    claims: &'a [Claim],
}

#[derive(Serialize)]
struct Tally<'a> {
    group: &'a str,
    title: &'a str,
    origin: Origin,
    total: usize,
    confirmed: usize,
    holds_in_range: usize,
    refuted: usize,
    undecided: usize,
    /// Confirmed, although something better is true.
    not_tight: usize,
}

impl<'a> Tally<'a> {
    fn of(audit: &'a Audit, group: &'a Group) -> Tally<'a> {
        let having = |verdict| audit.claims_of(group).filter(move |claim| claim.verdict == verdict);
        let [confirmed, holds_in_range, refuted, undecided] =
            Verdict::ALL.map(|v| having(v).count());
        let not_tight = having(Verdict::Confirmed).filter(|claim| is_loose(claim)).count();
        let total = audit.claims_of(group).count();
        let origin = group.origin;
        let title = &group.title;
        let group = &group.id;
        Tally {
            group,
            title,
            origin,
            total,
            confirmed,
            holds_in_range,
            refuted,
            undecided,
            not_tight,
        }
    }
}

/// Whether we prove a better bound than the entry claims.
fn is_loose(claim: &Claim) -> bool {
    claim.entry.as_ref().is_some_and(|entry| entry.tight == Some(false))
}

const COLUMNS: [&str; 18] = [
    "id",
    "verdict",
    "place",
    "statement",
    "n",
    "column",
    "printed",
    "marks",
    "lower",
    "upper",
    "tight",
    "range",
    "correction",
    "argument_fails",
    "basis",
    "evidence",
    "certificates",
    "origin",
];

fn record(claim: &Claim) -> [String; 18] {
    let entry = claim.entry.as_ref();
    let [n, column, lower, upper] = entry.map_or_else(Default::default, |entry| {
        [entry.n, entry.column, entry.lower, entry.upper].map(|number| number.to_string())
    });
    let evidence: Vec<&str> = claim.evidence.iter().map(|piece| piece.text.as_str()).collect();
    let weakest = claim.evidence.iter().map(|piece| piece.basis).max();
    [
        claim.id.clone(),
        claim.verdict.name().to_owned(),
        claim.place.clone(),
        claim.statement.clone(),
        n,
        column,
        entry.map(|entry| entry.printed.clone()).unwrap_or_default(),
        entry.map(|entry| entry.marks.join(" ")).unwrap_or_default(),
        lower,
        upper,
        entry.and_then(|entry| entry.tight).map(|tight| tight.to_string()).unwrap_or_default(),
        claim.range.clone().unwrap_or_default(),
        claim.correction.clone().unwrap_or_default(),
        claim.argument_fails.clone().unwrap_or_default(),
        weakest.map_or("", |basis| basis.name()).to_owned(),
        evidence.join("; "),
        certificates(claim),
        claim.origin.name().to_owned(),
    ]
}

fn certificates(claim: &Claim) -> String {
    let names = claim.evidence.iter().filter_map(|piece| piece.certificate.as_deref());
    names.collect::<Vec<&str>>().join("; ")
}

//! The report of `lcdcert audit`.

pub mod page;
mod prose;

use super::support::Proofs;
use super::{Format, data, render};
use crate::audit::words::{joined, json_name};
use crate::audit::{Audit, Claim, ClaimGroup};
use crate::check::Field;
use crate::failure::Failure;
use serde::Serialize;
use std::io::Write;

pub fn write(audit: &Audit, format: Format, out: &mut dyn Write) -> Result<(), Failure> {
    let Audit { title, field, groups: summary, notes, claims, cells } = audit;
    let header = COLUMNS.map(|(name, _)| name);
    let record = |claim| COLUMNS.map(|(_, field)| field(claim).unwrap_or_default()).to_vec();
    Ok(match format {
        Format::Csv => data::csv(&header, &Vec::from_iter(claims.iter().map(record)), out),
        Format::Json => data::json(
            &AuditJson { title, field, summary, notes, proofs: Proofs::of(cells), claims },
            out,
        ),
        Format::Html => render(&page::document(audit), format, out),
        _ => render(&prose::document(audit, Vec::new()), format, out),
    }?)
}

#[derive(Serialize)]
struct AuditJson<'a> {
    title: &'a str,
    field: &'a Field,
    summary: &'a [ClaimGroup],
    notes: &'a [String],
    proofs: Proofs,
    claims: &'a [Claim],
}

/// The name of a column of CSV, and its field for a claim.
type CsvColumn = (&'static str, fn(&Claim) -> Option<String>);

const COLUMNS: [CsvColumn; 18] = [
    ("id", |claim| Some(claim.id.clone())),
    ("verdict", |claim| Some(json_name(claim.verdict))),
    ("place", |claim| Some(claim.place.clone())),
    ("statement", |claim| Some(claim.statement.clone())),
    ("n", |claim| Some(claim.entry.as_ref()?.n.to_string())),
    ("column", |claim| Some(claim.entry.as_ref()?.column.to_string())),
    ("printed", |claim| Some(claim.entry.as_ref()?.printed.clone())),
    ("marks", |claim| Some(claim.entry.as_ref()?.marks.join(" "))),
    ("lower", |claim| Some(claim.entry.as_ref()?.lower.to_string())),
    ("upper", |claim| Some(claim.entry.as_ref()?.upper.to_string())),
    ("tight", |claim| Some(claim.entry.as_ref()?.tight?.to_string())),
    ("range", |claim| claim.range.clone()),
    ("correction", |claim| claim.correction.clone()),
    ("argument_fails", |claim| claim.argument_fails.clone()),
    ("basis", |claim| claim.evidence.iter().map(|piece| piece.basis).max().map(json_name)),
    ("evidence", |claim| Some(joined(claim.evidence.iter().map(|piece| &piece.text), "; "))),
    ("certificates", |claim| Some(claim.certificates().join("; "))),
    ("origin", |claim| Some(json_name(claim.origin))),
];

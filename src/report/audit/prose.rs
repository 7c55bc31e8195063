//! The audit for reading: a summary, then what is wrong, then the rest, and last what is ours.

use super::{Tally, certificates, is_loose};
use crate::audit::{Audit, Basis, Claim, Group, Origin, Verdict};
use crate::report::document::{Block, Document};
use crate::report::interval;
use crate::report::support::account;

/// A long list of undecided entries would bury the findings.
const MAX_UNDECIDED: usize = 40;

/// `pictures` come between what is wrong and the rest.
pub(super) fn document(audit: &Audit, pictures: Vec<Block>) -> Document {
    let tallies: Vec<Tally> = audit.groups.iter().map(|group| Tally::of(audit, group)).collect();
    let (own, apart): (Vec<&Tally>, Vec<&Tally>) =
        tallies.iter().partition(|tally| tally.origin == Origin::Subject);
    let mut blocks = vec![summary(&own)];
    blocks.extend(tightness(audit, &tallies));
    if !apart.is_empty() {
        let sentence = "Apart from the paper's own claims, and not counted above:";
        blocks.extend([Block::Paragraph(sentence.to_owned()), summary(&apart)]);
    }
    let mut section = |heading: &str, chosen: &dyn Fn(&Claim) -> bool| {
        for group in audit.groups.iter().filter(|group| group.origin == Origin::Subject) {
            let claims: Vec<&Claim> =
                audit.claims_of(group).filter(|claim| chosen(claim)).collect();
            if !claims.is_empty() {
                blocks.push(Block::Heading(format!(
                    "{heading} ({}). {}",
                    claims.len(),
                    group.title
                )));
                blocks.extend(listing(group, &claims));
            }
        }
        blocks.len()
    };
    let has = |verdict: Verdict| move |claim: &Claim| claim.verdict == verdict;
    let stands =
        |claim: &Claim| matches!(claim.verdict, Verdict::Confirmed | Verdict::HoldsInRange);
    section("Refuted", &has(Verdict::Refuted));
    let after_faults = section("The printed argument fails", &|claim| {
        stands(claim) && claim.argument_fails.is_some()
    });
    // The paper has hundreds of loose bounds, which the summary counts.
    if audit.groups.iter().filter(|group| group.function.is_some()).count() == 1 {
        section("Can be tightened", &is_loose);
    }
    section("Undecided", &has(Verdict::Undecided));
    section("Upheld", &|claim| {
        stands(claim) && claim.entry.is_none() && claim.argument_fails.is_none()
    });
    blocks.splice(after_faults..after_faults, pictures);
    for group in audit.groups.iter().filter(|group| group.origin != Origin::Subject) {
        // Entries that are counted a second time were listed the first time.
        let claims = Vec::from_iter(audit.claims_of(group).filter(|claim| claim.entry.is_none()));
        if !claims.is_empty() {
            blocks.push(Block::Heading(format!("Apart ({}). {}", claims.len(), group.title)));
            blocks.extend(listing(group, &claims));
        }
    }
    if !audit.notes.is_empty() {
        blocks.push(Block::Heading("How the source was read".to_owned()));
        blocks.push(Block::List(audit.notes.clone()));
    }
    blocks.extend([Block::Heading("Proofs".to_owned()), Block::List(account(&audit.cells))]);
    Document { title: audit.title.clone(), blocks, ..Document::default() }
}

fn summary(tallies: &[&Tally]) -> Block {
    let header = ["", "claims", "confirmed", "in range", "refuted", "undecided"].map(str::to_owned);
    let row = |tally: &&Tally| {
        let counts =
            [tally.total, tally.confirmed, tally.holds_in_range, tally.refuted, tally.undecided];
        [tally.title.to_owned()].into_iter().chain(counts.map(|count| count.to_string())).collect()
    };
    let mut rows: Vec<Vec<String>> =
        [header.to_vec()].into_iter().chain(tallies.iter().map(row)).collect();
    if tallies.iter().all(|tally| tally.holds_in_range == 0) {
        rows.iter_mut().for_each(|row| drop(row.remove(3)));
    }
    Block::Table(rows)
}

fn tightness(audit: &Audit, tallies: &[Tally]) -> Option<Block> {
    let phrase = |(group, tally): (&Group, &Tally)| {
        let entries = audit.claims_of(group).filter(|claim| claim.verdict == Verdict::Confirmed);
        let known = entries.filter_map(|claim| claim.entry.as_ref()?.tight).count();
        let name = group.title.split(':').next()?;
        let open = match tally.confirmed - known {
            0 => String::new(),
            open => format!(" ({open} more are open)"),
        };
        (tally.not_tight > 0)
            .then(|| format!("{} of {} in {name}{open}", tally.not_tight, tally.confirmed))
    };
    let phrases: Vec<String> = audit.groups.iter().zip(tallies).filter_map(phrase).collect();
    (!phrases.is_empty())
        .then(|| Block::Paragraph(format!("True but not tight: {}.", phrases.join("; "))))
}

fn listing(group: &Group, claims: &[&Claim]) -> Vec<Block> {
    let Some(function) = group.function else {
        return claims.iter().map(|claim| item(claim)).collect();
    };
    let unit = ["line", "cell"]
        .into_iter()
        .find(|unit| claims.iter().any(|claim| claim.place.starts_with(unit)));
    let row = |claim: &&Claim| {
        let entry = claim.entry.as_ref()?;
        let mut printed = entry.printed.clone();
        printed.extend(entry.marks.contains(&"underline").then_some(" underlined"));
        let mut proof = certificates(claim);
        proof.extend(proof.is_empty().then_some("none needed"));
        proof.extend(
            claim.evidence.iter().any(|e| e.basis == Basis::OnFile).then_some(" (on file)"),
        );
        let line =
            unit.and_then(|unit| claim.place.strip_prefix(unit)).map(|at| at.trim().to_owned());
        let ours = interval(entry.lower, entry.upper);
        let rest = [entry.n.to_string(), entry.column.to_string(), printed, ours, proof];
        Some(line.into_iter().chain(rest).collect())
    };
    let header = ["n", function.letter(), "printed", "certified", "certificate"];
    let header = unit.into_iter().chain(header).map(str::to_owned).collect();
    let has_news = claims.iter().any(|claim| claim.verdict != Verdict::Undecided)
        || claims.iter().all(|claim| is_loose(claim));
    let shown = if has_news { claims.len() } else { claims.len().min(MAX_UNDECIDED) };
    let rows = claims.iter().take(shown).filter_map(row);
    let mut blocks = vec![Block::Table([header].into_iter().chain(rows).collect())];
    if shown < claims.len() {
        let more = claims.len() - shown;
        blocks.push(Block::Paragraph(format!("There are {more} more, which --format csv lists.")));
    }
    blocks
}

/// A claim with all that we have to say about it.
pub(super) fn item(claim: &Claim) -> Block {
    let mut details = Vec::new();
    details.extend(claim.range.iter().map(|range| format!("Tested on: {range}")));
    details.extend(claim.argument_fails.iter().map(|why| format!("The argument: {why}")));
    details.extend(claim.correction.iter().map(|correction| format!("Correction: {correction}")));
    details.extend(claim.evidence.iter().map(|piece| {
        let certificate = piece.certificate.as_ref().map(|name| format!(" [{name}]"));
        format!("{}: {}{}", piece.basis.words(), piece.text, certificate.unwrap_or_default())
    }));
    Block::Item(format!("{}, {}: {}", claim.place, claim.verdict.name(), claim.statement), details)
}

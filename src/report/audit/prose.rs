//! The audit for reading: a summary, then what is wrong, then the rest, and last what is ours.

use crate::audit::words::{interval, joined, json_name};
use crate::audit::{Audit, Basis, Claim, ClaimGroup, Provenance, Verdict};
use crate::report::document::{Document, Passage, row};
use crate::report::support::account;

/// A long list of undecided entries would bury the findings.
const MAX_UNDECIDED: usize = 40;

/// `pictures` come between what is wrong and the rest.
pub(super) fn document(audit: &Audit, pictures: Vec<Passage>) -> Document {
    let (own, apart): (Vec<_>, Vec<_>) =
        audit.groups.iter().partition(|group| group.origin == Provenance::Subject);
    let section = |groups: &[&ClaimGroup], heading: &str, chosen: &dyn Fn(&Claim) -> bool| {
        let mut passages = Vec::new();
        for group in groups {
            let mut claims = audit.claims_of(group);
            claims.retain(|claim| chosen(claim));
            if !claims.is_empty() {
                let count = claims.len();
                passages.push(Passage::Heading(format!("{heading} ({count}). {}", group.title)));
                passages.extend(listing(group, &claims));
            }
        }
        passages
    };
    let mut passages = vec![summary(&own)];
    passages.extend(tightness(audit));
    if !apart.is_empty() {
        let sentence = "Apart from the paper's own claims, and not counted above:";
        passages.extend([Passage::Paragraph(sentence.to_owned()), summary(&apart)]);
    }
    let stands =
        |claim: &Claim| matches!(claim.verdict, Verdict::Confirmed | Verdict::HoldsInRange);
    let has_gap = |claim: &Claim| stands(claim) && claim.argument_fails.is_some();
    passages.extend(section(&own, "Refuted", &Claim::is_refuted));
    passages.extend(section(&own, "The printed argument fails", &has_gap));
    passages.extend(pictures);
    // The paper has hundreds of loose bounds, which the summary counts.
    if audit.groups.iter().filter(|group| group.table.is_some()).count() == 1 {
        passages.extend(section(&own, "Can be tightened", &Claim::is_loose));
    }
    passages.extend(section(&own, "Undecided", &|claim| claim.verdict == Verdict::Undecided));
    let is_upheld = |claim: &Claim| stands(claim) && claim.entry.is_none() && !has_gap(claim);
    passages.extend(section(&own, "Upheld", &is_upheld));
    // Entries that are counted a second time were listed the first time.
    passages.extend(section(&apart, "Apart", &|claim| claim.entry.is_none()));
    if !audit.notes.is_empty() {
        passages.push(Passage::Heading("How the source was read".to_owned()));
        passages.push(Passage::List(audit.notes.clone()));
    }
    passages.extend([Passage::Heading("Proofs".to_owned()), Passage::List(account(&audit.cells))]);
    Document::new(audit.title.clone(), passages)
}

fn summary(groups: &[&ClaimGroup]) -> Passage {
    let mut rows =
        vec![row(&[&"", &"claims", &"confirmed", &"in range", &"refuted", &"undecided"])];
    for ClaimGroup { title, total, confirmed, holds_in_range, refuted, undecided, .. } in groups {
        rows.push(row(&[title, total, confirmed, holds_in_range, refuted, undecided]));
    }
    if groups.iter().all(|group| group.holds_in_range == 0) {
        rows.iter_mut().for_each(|row| drop(row.remove(3)));
    }
    Passage::Table(rows)
}

fn tightness(audit: &Audit) -> Option<Passage> {
    let phrase = |group: &ClaimGroup| {
        let mut confirmed = audit.claims_of(group);
        confirmed.retain(|claim| claim.verdict == Verdict::Confirmed);
        let known = confirmed.iter().filter_map(|claim| claim.entry.as_ref()?.tight).count();
        let name = group.title.split(':').next()?;
        let open = match group.confirmed - known {
            0 => String::new(),
            open => format!(" ({open} more are open)"),
        };
        Some(format!("{} of {} in {name}{open}", group.not_tight, group.confirmed))
    };
    let loose = audit.groups.iter().filter(|group| group.not_tight > 0);
    let phrases = joined(loose.filter_map(phrase), "; ");
    (!phrases.is_empty()).then(|| Passage::Paragraph(format!("True but not tight: {phrases}.")))
}

fn listing(group: &ClaimGroup, claims: &[&Claim]) -> Vec<Passage> {
    let Some(table) = group.table else { return claims.iter().copied().map(item).collect() };
    let unit = ["line", "cell", "record"]
        .into_iter()
        .find(|unit| claims.iter().any(|claim| claim.place.starts_with(unit)));
    let row = |claim: &&Claim| {
        let entry = claim.entry.as_ref()?;
        let mut printed = entry.printed.clone();
        printed.extend(entry.marks.contains(&"underline").then_some(" underlined"));
        let mut proof = claim.certificates().join("; ");
        proof.extend(proof.is_empty().then_some("none needed"));
        let is_on_file = claim.evidence.iter().any(|piece| piece.basis == Basis::OnFile);
        proof.extend(is_on_file.then_some(" (on file)"));
        let line =
            unit.and_then(|unit| claim.place.strip_prefix(unit)).map(|at| at.trim().to_owned());
        let ours = interval(entry.lower, "-", entry.upper);
        let rest = [entry.n.to_string(), entry.column.to_string(), printed, ours, proof];
        Some(line.into_iter().chain(rest).collect())
    };
    let header = ["n", table.letter(), "printed", "certified", "certificate"];
    let header = unit.into_iter().chain(header).map(str::to_owned).collect();
    let has_news = claims.iter().any(|claim| claim.verdict != Verdict::Undecided)
        || claims.iter().all(|claim| claim.is_loose());
    let shown = if has_news { claims.len() } else { claims.len().min(MAX_UNDECIDED) };
    let rows = claims.iter().take(shown).filter_map(row);
    let mut passages = vec![Passage::Table([header].into_iter().chain(rows).collect())];
    if shown < claims.len() {
        let more = claims.len() - shown;
        passages
            .push(Passage::Paragraph(format!("There are {more} more, which --format csv lists.")));
    }
    passages
}

/// A claim with all that we have to say about it.
pub(super) fn item(claim: &Claim) -> Passage {
    let mut details = Vec::new();
    details.extend(claim.range.iter().map(|range| format!("Tested on: {range}")));
    details.extend(claim.argument_fails.iter().map(|why| format!("The argument: {why}")));
    details.extend(claim.correction.iter().map(|correction| format!("Correction: {correction}")));
    details.extend(claim.evidence.iter().map(|piece| {
        let certificate = piece.certificate.as_ref().map(|name| format!(" [{name}]"));
        format!("{}: {}{}", piece.basis.words(), piece.text, certificate.unwrap_or_default())
    }));
    let verdict = json_name(claim.verdict);
    Passage::Item(format!("{}, {verdict}: {}", claim.place, claim.statement), details)
}

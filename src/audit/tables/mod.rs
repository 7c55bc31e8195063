//! The verdicts on the paper's Table 1 (upper bounds on LCK\[n,d\]) and Table 2 (lower bounds).

pub mod printed;

use super::facts::PaperFacts;
use super::interval::judge;
use super::{Claim, Evidence, TableEntry, Verdict};
use crate::check::{Error, Model, Table};
use crate::prove::lp_bound;
use printed::PrintedEntry;
use rayon::prelude::*;

/// The place of an entry of Table `number`, and the entry with our interval for it.
fn located(
    number: usize,
    printed: &PrintedEntry,
    lower: usize,
    upper: usize,
) -> (String, TableEntry) {
    let &PrintedEntry { n, d, text, .. } = printed;
    let entry = TableEntry::new(Table::LCK.at(n, d), text, lower, upper);
    (format!("Table {number}, n = {n}, d = {d}"), TableEntry { marks: printed.marks(), ..entry })
}

/// Whether Table 1 has the value of the linear program `model`, and that value.
fn lp_value(
    facts: &PaperFacts,
    model: Model,
    printed: &PrintedEntry,
) -> Result<(Claim, usize), Error> {
    let &PrintedEntry { n, d, value, classical, .. } = printed;
    let (group, program, value) = match model {
        Model::Delsarte => ("table1-classical", "classical LP", classical.unwrap_or(value)),
        _ => ("table1-lp", "paper's LP", value),
    };
    let optimum = facts.optimum(model, n, d)?;
    let bound = lp_bound::dimension(&optimum).unwrap_or(n);
    let command = format!("lcdcert lp {n} {d} --model {} -o lp.json", model.name());
    let says = |k| format!("the {program} gives {} <= {k}", Table::LCK.at(n, d));
    let (place, entry) = located(1, printed, bound, bound);
    let claim = Claim {
        verdict: Verdict::of(value == bound, value != bound),
        correction: (value != bound).then(|| says(bound)),
        evidence: vec![Evidence::certified(&optimum.to_string(), &command)],
        ..Claim::of_entry(group, &place, &says(value), entry)
    };
    Ok((claim, bound))
}

/// What an entry of Table 1 claims: the value of the paper's LP, a bound, and the classical value.
fn first_table(facts: &PaperFacts, printed: &PrintedEntry) -> Result<[Claim; 3], Error> {
    let cell = facts.lck(printed.n, printed.d);
    let (value, by_lp) = lp_value(facts, Model::Paper, printed)?;
    let (place, entry) = located(1, printed, cell.lower, by_lp.min(cell.upper));
    let mut bound = judge("table1-bound", &place, entry, [None, Some(printed.value)], cell);
    if by_lp < cell.upper {
        bound.evidence.extend_from_slice(&value.evidence);
    }
    Ok([value, bound, lp_value(facts, Model::Delsarte, printed)?.0])
}

/// The claims of both tables, and how their marks are read.
pub(super) fn claims(facts: &PaperFacts) -> Result<(Vec<Claim>, Vec<String>), Error> {
    let first = printed::table(1);
    let judged: Vec<_> = first.par_iter().map(|printed| first_table(facts, printed)).collect();
    let mut groups = [const { Vec::new() }; 3];
    for claims in judged {
        groups.iter_mut().zip(claims?).for_each(|(group, claim)| group.push(claim));
    }
    let mut claims = groups.concat();
    for printed in printed::table(2) {
        let cell = facts.lck(printed.n, printed.d);
        let (place, entry) = located(2, &printed, cell.lower, cell.upper);
        claims.push(judge("table2", &place, entry, [Some(printed.value), None], cell));
    }
    Ok((claims, notes(&first, &groups[1])))
}

fn notes(entries: &[PrintedEntry], bounds: &[Claim]) -> Vec<String> {
    let entries = entries.iter().zip(bounds.iter().flat_map(|claim| &claim.entry));
    // For the entries with a mark: how many there are, are attained, and are out of reach.
    let tally = |marked: fn(&PrintedEntry) -> bool| {
        let those = entries.clone().filter(|(entry, _)| marked(entry));
        let attained = those.clone().filter(|(entry, ours)| entry.value <= ours.lower).count();
        let beyond = those.clone().filter(|(entry, ours)| entry.value > ours.upper).count();
        format!(
            "Of the {} such entries, an LCD code attains {attained} and none can attain {beyond}.",
            those.count()
        )
    };
    let mut notes = vec![
        "The paper's LP is solved with right-hand sides C(n,i) on the Delsarte rows. Its theorem \
         prints 0 there, which allows no code at all."
            .to_owned(),
        "In Table 1 a number in parentheses is the classical LP bound. An entry without one claims \
         that both bounds agree."
            .to_owned(),
        format!(
            "An underline means \"no such code with those parameters\". The caption does not say \
             which codes, or whether d is exact, so the mark gets no verdict and the number is \
             audited like any other. {}",
            tally(|entry| entry.underlined)
        ),
        format!(
            "A star means that the entry exceeds the dimension of the best known code. That is \
             about the tables of its day, so it gets no verdict either. {}",
            tally(|entry| entry.starred)
        ),
    ];
    let attained = entries.clone().filter(|(e, ours)| e.starred && ours.tight == Some(true));
    let codes = Vec::from_iter(attained.map(|(e, _)| format!("[{},{},{}]", e.n, e.value, e.d)));
    if !codes.is_empty() {
        notes.push(format!("Starred, although there is such an LCD code: {}.", codes.join(", ")));
    }
    for (&PrintedEntry { n, d, text, value, classical, .. }, _) in entries {
        if text.contains('(') != text.contains(')') {
            let read = format!("{value}({})", classical.unwrap_or(value));
            notes.push(format!("The entry \"{text}\" at n = {n}, d = {d} is read as {read}."));
        }
    }
    notes
}

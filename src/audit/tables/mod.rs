//! The verdicts on the paper's Table 1 (upper bounds on LCK\[n,d\]) and Table 2 (lower bounds).

pub mod printed;

use super::interval::{Interval, judge};
use super::{Audit, Certified, Claim, Evidence, Group, TableEntry, Verdict};
use crate::check::model::program::Model;
use crate::check::{self, Error, Fact, Options, Table};
use crate::limits::Budget;
use crate::prove::Cell;
use crate::prove::lp_bound::{self, Bound};
use crate::store::Answer;
use printed::Printed;
use rayon::prelude::*;

/// The value of a linear program, as the checker accepted it.
struct Solved {
    bound: usize,
    evidence: Evidence,
}

fn solve(model: Model, name: &str, &Printed { n, d, .. }: &Printed) -> Result<Solved, Error> {
    let command = format!("lcdcert lp {n} {d} --model {name} -o lp.json");
    let certificate = lp_bound::certificate(Bound::Optimum(model), n, d, &Budget::default());
    let fact: Fact = check::check(&command, &certificate, &Options::with_threads(1))?;
    let bound = lp_bound::dimension(fact.statement()).unwrap_or(n);
    Ok(Solved { bound, evidence: Evidence::certified(fact.statement().to_string(), command) })
}

fn claim(
    group: &str,
    table: usize,
    printed: &Printed,
    statement: String,
    ours: (usize, usize),
) -> Claim {
    let &Printed { n, d, text, .. } = printed;
    let (lower, upper) = ours;
    let marks = printed.marks();
    let entry =
        TableEntry { n, column: d, printed: text.to_owned(), marks, lower, upper, tight: None };
    let place = format!("Table {table}, n = {n}, d = {d}");
    let claim = Claim::new(format!("{group}/{n}/{d}"), place, statement, Verdict::Undecided);
    Claim { entry: Some(entry), ..claim }
}

fn lp_value(group: &str, program: &str, printed: &Printed, value: usize, solved: &Solved) -> Claim {
    let says = |k| format!("the {program} gives {} <= {k}", Table::LCK.at(printed.n, printed.d));
    let claim = claim(group, 1, printed, says(value), (solved.bound, solved.bound));
    let claim = claim.with_evidence(solved.evidence.clone());
    if value == solved.bound {
        Claim { verdict: Verdict::Confirmed, ..claim }
    } else {
        Claim { verdict: Verdict::Refuted, ..claim.corrected(says(solved.bound)) }
    }
}

fn bound(group: &str, table: usize, printed: &Printed, claimed: Interval, cell: &Answer) -> Claim {
    let ours = (cell.lower, cell.upper);
    judge(claim(group, table, printed, claimed.statement(cell), ours), claimed, cell)
}

fn upper_bound(printed: &Printed, cell: &Cell, solved: &Solved) -> Claim {
    let claimed = Interval { lower: None, upper: Some(printed.value) };
    let ours = Answer { upper: solved.bound.min(cell.upper), ..Answer::clone(cell) };
    let mut evidence = vec![Evidence::cell(cell)];
    evidence.extend((ours.upper < cell.upper).then(|| solved.evidence.clone()));
    Claim { evidence, ..bound("table1-bound", 1, printed, claimed, &ours) }
}

fn groups() -> Vec<Group> {
    let groups = [
        ("table1-bound", "Table 1: is the entry a true upper bound?"),
        ("table2", "Table 2: is the entry a true lower bound?"),
        ("table1-lp", "Table 1: is the entry the value of the paper's LP?"),
        ("table1-classical", "Table 1: is the classical value Delsarte's bound?"),
    ];
    groups.into_iter().map(|(id, title)| Group::new(id, title, Some(Table::LCK))).collect()
}

/// Adds the claims of both tables to `audit`, with how their marks are read.
pub(super) fn audit(facts: &Certified, audit: &mut Audit) -> Result<(), Error> {
    let first = printed::table(1);
    let both = |entry| {
        Ok((solve(Model::Paper, "paper", entry)?, solve(Model::Delsarte, "delsarte", entry)?))
    };
    let solved: Vec<Result<(Solved, Solved), Error>> = first.par_iter().map(both).collect();
    let mut values = Vec::new();
    let mut bounds = Vec::new();
    let mut classical = Vec::new();
    for (entry, solved) in first.iter().zip(solved) {
        let (paper, delsarte) = solved?;
        values.push(lp_value("table1-lp", "paper's LP", entry, entry.value, &paper));
        bounds.extend(facts.lck(entry.n, entry.d).map(|cell| upper_bound(entry, cell, &paper)));
        let value = entry.classical.unwrap_or(entry.value);
        classical.push(lp_value("table1-classical", "classical LP", entry, value, &delsarte));
    }
    let lower = printed::table(2).into_iter().filter_map(|entry| {
        let claimed = Interval { lower: Some(entry.value), upper: None };
        let cell = facts.lck(entry.n, entry.d)?;
        Some(bound("table2", 2, &entry, claimed, cell).with_evidence(Evidence::cell(cell)))
    });
    audit.groups.extend(groups());
    audit.notes.extend(notes(&first, &bounds));
    audit.claims.extend(values.into_iter().chain(bounds).chain(classical).chain(lower));
    Ok(())
}

fn notes(entries: &[Printed], bounds: &[Claim]) -> Vec<String> {
    // For the entries with a mark: how many there are, are attained, and are out of reach.
    let tally = |marked: fn(&Printed) -> bool| {
        let those = entries.iter().zip(bounds).filter(|(entry, _)| marked(entry));
        let those: Vec<(usize, &TableEntry)> =
            those.filter_map(|(entry, claim)| Some((entry.value, claim.entry.as_ref()?))).collect();
        let attained = those.iter().filter(|(k, ours)| *k <= ours.lower).count();
        let beyond = those.iter().filter(|(k, ours)| *k > ours.upper).count();
        format!(
            "Of the {} such entries, an LCD code attains {attained} and none can attain {beyond}.",
            those.len()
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
    let is_attained = |claim: &Claim| claim.entry.as_ref().is_some_and(|e| e.tight == Some(true));
    let attained = entries.iter().zip(bounds).filter(|(e, claim)| e.starred && is_attained(claim));
    let codes: Vec<String> =
        attained.map(|(e, _)| format!("[{},{},{}]", e.n, e.value, e.d)).collect();
    if !codes.is_empty() {
        notes.push(format!("Starred, although there is such an LCD code: {}.", codes.join(", ")));
    }
    for Printed { n, d, text, value, classical, .. } in
        entries.iter().filter(|e| e.lacks_parenthesis())
    {
        let aside = classical.unwrap_or(*value);
        notes
            .push(format!("The entry \"{text}\" at n = {n}, d = {d} is read as {value}({aside})."));
    }
    notes
}

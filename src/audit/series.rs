//! Judges an entry in one parameter, such as `LCD[31s+5,5] = 16s+1`.

use super::claim::Side;
use super::facts::require_running;
use super::words::bounded;
use super::{Claim, Evidence, Verdict};
use crate::check::{Error, MAX_STATED_LENGTH, Place, Table};
use crate::prove::{Cell, Facts, Formula};
use crate::read::table::Series;
use std::collections::{BTreeMap, BTreeSet};

/// The values of the parameter that are tested where there is no theorem.
const TESTED: i128 = 12;

/// Each of these is positive where the claim is false, then where it goes beyond what is certified.
fn excesses(series: &Series, s: i128, (least, most): (i128, i128)) -> [[Option<i128>; 3]; 2] {
    let [lower, upper] = [series.lower, series.upper].map(|bound| bound.map(|term| term.at(s)));
    let crossed = lower.zip(upper).map(|(lower, upper)| lower - upper);
    [
        [lower.map(|lower| lower - most), upper.map(|upper| least - upper), crossed],
        [lower.map(|lower| lower - least), upper.map(|upper| most - upper), None],
    ]
}

/// The least parameter at which the claim is false, and the least at which it is not confirmed.
/// Each of `starts` is a value to test and a step. Both sides grow linearly with each such step, so
/// the values that these reach are all tested too.
fn failures(
    series: &Series,
    starts: &[(i128, i128)],
    interval: &dyn Fn(i128) -> (i128, i128),
) -> [Option<i128>; 2] {
    let mut failures = [None; 2];
    for &(s, step) in starts {
        let [now, next] = [s, s + step].map(|s| excesses(series, s, interval(s)));
        for (first, (now, next)) in failures.iter_mut().zip(now.into_iter().zip(next)) {
            let turns =
                now.into_iter().zip(next).filter_map(|(now, next)| match (now?, next? - now?) {
                    (1.., _) => Some(s),
                    (excess, growth @ 1..) => Some(s + step * (-excess / growth + 1)),
                    _ => None,
                });
            *first = turns.chain(*first).min();
        }
    }
    failures
}

/// The values of the parameter that are compared with single cells, each with its place.
fn tested(table: Table, series: &Series) -> BTreeMap<i128, Place> {
    let values = (series.least..series.least + TESTED)
        .filter(|&s| series.n.at(s) <= MAX_STATED_LENGTH as i128);
    values.map(|s| (s, table.at(series.n.at(s) as usize, series.k))).collect()
}

/// Each irregular value alone, and then one value of each residue class with the period as its step.
fn by_theorems(series: &Series, formula: &Formula) -> Vec<(i128, i128)> {
    let is_irregular = |&s: &i128| series.n.at(s) < formula.regular_from() as i128;
    let regular = series.least + (series.least..).take_while(is_irregular).count() as i128;
    let period = formula.classes.len() as i128;
    (series.least..regular + period).map(|s| (s, if s < regular { 0 } else { period })).collect()
}

/// The theorem or the short cell that gives the interval at length `n`.
fn source(formula: &Formula, n: i128, side: Side) -> Evidence {
    let (class, file) = formula.class(n);
    let short = formula.short_cell(n).map(|cell| Evidence::of_side(cell, side));
    short.unwrap_or_else(|| Evidence::theorem(*class, file))
}

fn claim(
    table: Table,
    series: &Series,
    formula: Option<&Formula>,
    cells: &BTreeMap<Place, Cell>,
) -> Claim {
    let &Series { n, k, least, .. } = series;
    let letter = n.letter;
    let tested = tested(table, series);
    let interval = |s: i128| match formula {
        Some(formula) => formula.interval(n.at(s)),
        None => (cells[&tested[&s]].lower as i128, cells[&tested[&s]].upper as i128),
    };
    let evidence = |s: i128| {
        let (lower, upper) = interval(s);
        let claimed = [series.lower, series.upper].map(|bound| bound.map(|term| term.at(s)));
        let side = Side::deciding(claimed, lower, upper);
        match formula {
            Some(formula) => source(formula, n.at(s), side),
            None => Evidence::of_side(&cells[&tested[&s]], side),
        }
    };
    let starts = match formula {
        Some(formula) => by_theorems(series, formula),
        None => tested.keys().map(|&s| (s, 0)).collect(),
    };
    let name = table.symbol();
    let bounds = bounded(&format!("{name}[{n},{k}]"), series.lower, series.upper);
    let id = format!("{}/{n}/{k}", table.name());
    let mut claim = Claim::new(&id, &series.place, &format!("{bounds} for {letter} >= {least}"));
    match (failures(series, &starts, &interval), formula, tested.last_key_value()) {
        ([Some(s), open], ..) => {
            let (lower, upper) = interval(s);
            let truth = bounded(&format!("{name}[{},{k}]", n.at(s)), Some(lower), Some(upper));
            claim.verdict = Verdict::Refuted;
            claim.fails_at = Some(s);
            claim.evidence.push(evidence(s));
            claim.correction = Some(match open.filter(|&open| open < s) {
                None => format!("It first fails at {letter} = {s}, where {truth}."),
                Some(open) => format!(
                    "It fails at {letter} = {s}, where {truth}. Before that it is undecided at some values, first at {letter} = {open}."
                ),
            });
        }
        ([None, Some(s)], ..) => claim.evidence.push(evidence(s)),
        (_, Some(formula), _) => {
            let end = least + (formula.regular_from() + formula.classes.len()) as i128;
            let mut told = BTreeSet::new();
            claim.verdict = Verdict::Confirmed;
            claim.evidence = (least..end).map(evidence).collect();
            claim.evidence.retain(|piece| told.insert(piece.text.clone()));
        }
        (_, None, Some((last, _))) => {
            claim.verdict = Verdict::HoldsInRange;
            claim.range = Some(format!("{least} <= {letter} <= {last}"));
            claim.evidence = tested.keys().map(|&s| evidence(s)).collect();
        }
        (_, None, None) => {}
    }
    claim
}

/// The claims of the entries, and the single cells that they were compared with.
pub(super) fn claims(
    facts: &Facts,
    table: Table,
    entries: &[Series],
) -> Result<(Vec<Claim>, Vec<Cell>), Error> {
    let mut formulas = BTreeMap::new();
    let dimensions = entries.iter().map(|series| series.k).filter(|_| table.has_classes());
    for k in BTreeSet::from_iter(dimensions) {
        formulas.extend(facts.formula(table.field(), k)?.map(|formula| (k, formula)));
    }
    let others = entries.iter().filter(|series| !formulas.contains_key(&series.k));
    let places = BTreeSet::from_iter(others.flat_map(|series| tested(table, series).into_values()));
    let cells = facts.cells(&Vec::from_iter(places))?;
    let cells = BTreeMap::from_iter(cells.into_iter().map(|cell| (cell.place, cell)));
    let mut claims = Vec::new();
    for series in entries {
        require_running(facts.budget())?;
        claims.push(claim(table, series, formulas.get(&series.k), &cells));
    }
    let short = formulas.into_values().flat_map(|formula| formula.short);
    Ok((claims, cells.into_values().chain(short).collect()))
}

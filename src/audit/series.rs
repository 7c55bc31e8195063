//! Judges an entry in one parameter, such as `LCD[31s+5,5] = 16s+1`.

use super::{Claim, Evidence, Verdict};
use crate::check::model::class::period_and_slope;
use crate::check::model::family::MAX_STATED_LENGTH;
use crate::check::{Error, Place, Table};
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
#[derive(Default)]
struct Failures([Option<i128>; 2]);

impl Failures {
    /// Tests `s`. If the interval a `step` later is given, both sides grow linearly with each
    /// further step, and those are all tested too.
    fn test(
        &mut self,
        series: &Series,
        s: i128,
        now: (i128, i128),
        later: Option<(i128, (i128, i128))>,
    ) {
        let (step, next) = later.unwrap_or((0, now));
        let pairs = excesses(series, s, now).into_iter().zip(excesses(series, s + step, next));
        for (first, (now, next)) in self.0.iter_mut().zip(pairs) {
            let turns =
                now.into_iter().zip(next).filter_map(|(now, next)| match (now?, next? - now?) {
                    (1.., _) => Some(s),
                    (excess, growth @ 1..) => Some(s + step * (-excess / growth + 1)),
                    _ => None,
                });
            *first = turns.chain(*first).min();
        }
    }
}

fn by_theorems(series: &Series, formula: &Formula) -> Failures {
    let mut failures = Failures::default();
    let mut s = series.least;
    let interval = |s: i128| formula.interval(series.n.at(s));
    while series.n.at(s) < formula.regular_from() as i128 {
        failures.test(series, s, interval(s), None);
        s += 1;
    }
    let period = period_and_slope(series.k).0 as i128;
    for s in s..s + period {
        failures.test(series, s, interval(s), Some((period, interval(s + period))));
    }
    failures
}

fn tested(function: Table, series: &Series) -> impl Iterator<Item = (i128, Place)> {
    let values = (series.least..series.least + TESTED)
        .filter(|&s| series.n.at(s) <= MAX_STATED_LENGTH as i128);
    values.map(move |s| (s, function.at(series.n.at(s) as usize, series.k)))
}

fn statement(function: Table, series: &Series) -> String {
    let Series { n, k, least, .. } = series;
    let name = format!("{}[{n},{k}]", function.name().to_uppercase());
    let claim = match (series.lower, series.upper) {
        (Some(lower), Some(upper)) if lower == upper => format!("{name} = {lower}"),
        (Some(lower), Some(upper)) => format!("{lower} <= {name} <= {upper}"),
        (Some(lower), None) => format!("{name} >= {lower}"),
        (None, Some(upper)) => format!("{name} <= {upper}"),
        (None, None) => format!("nothing about {name}"),
    };
    format!("{claim} for {} >= {least}", n.letter)
}

/// The theorem or the short cell that gives the interval at length `n`.
fn source(formula: &Formula, n: i128) -> Evidence {
    let (class, file) = formula.class(n);
    formula.short_cell(n).map_or_else(
        || Evidence::certified(class.to_string(), file.to_string_lossy()),
        Evidence::cell,
    )
}

fn claim(
    function: Table,
    series: &Series,
    formula: Option<&Formula>,
    cells: &BTreeMap<Place, Cell>,
) -> Claim {
    let letter = series.n.letter;
    let id = format!("{}/{}/{}", function.name(), series.n, series.k);
    let tested = BTreeMap::from_iter(tested(function, series).filter(|_| formula.is_none()));
    let interval = |s: i128| {
        let of_cell = || (cells[&tested[&s]].lower as i128, cells[&tested[&s]].upper as i128);
        formula.map_or_else(of_cell, |formula| formula.interval(series.n.at(s)))
    };
    let evidence = |s: i128| {
        formula.map_or_else(
            || Evidence::cell(&cells[&tested[&s]]),
            |formula| source(formula, series.n.at(s)),
        )
    };
    let mut failures = formula.map(|formula| by_theorems(series, formula)).unwrap_or_default();
    tested.keys().for_each(|&s| failures.test(series, s, interval(s), None));
    let with = |verdict| Claim::new(&id, &series.place, statement(function, series), verdict);
    match (failures.0, formula, tested.last_key_value()) {
        ([Some(s), open], ..) => {
            let name = function.name().to_uppercase();
            let (lower, upper) = interval(s);
            let cell = format!("{name}[{},{}]", series.n.at(s), series.k);
            let truth = if lower == upper {
                format!("{cell} = {lower}")
            } else {
                format!("{lower} <= {cell} <= {upper}")
            };
            let correction = match open.filter(|&open| open < s) {
                None => format!("It first fails at {letter} = {s}, where {truth}."),
                Some(open) => format!(
                    "It fails at {letter} = {s}, where {truth}. Before that it is undecided at some values, first at {letter} = {open}."
                ),
            };
            Claim { fails_at: Some(s), ..with(Verdict::Refuted) }
                .corrected(correction)
                .with_evidence(evidence(s))
        }
        ([None, Some(s)], ..) => with(Verdict::Undecided).with_evidence(evidence(s)),
        (_, Some(formula), _) => {
            let end = series.least + (formula.regular_from() + formula.classes.len()) as i128;
            let mut told = BTreeSet::new();
            let pieces =
                (series.least..end).map(evidence).filter(|piece| told.insert(piece.text.clone()));
            pieces.fold(with(Verdict::Confirmed), Claim::with_evidence)
        }
        (_, None, Some((last, _))) => {
            let range = format!("{} <= {letter} <= {last}", series.least);
            tested
                .keys()
                .map(|&s| evidence(s))
                .fold(with(Verdict::HoldsInRange).in_range(range), Claim::with_evidence)
        }
        (_, None, None) => with(Verdict::Undecided),
    }
}

/// The claims of the entries, and the single cells that they were compared with.
pub(super) fn claims(
    facts: &Facts,
    function: Table,
    entries: &[Series],
) -> Result<(Vec<Claim>, Vec<Cell>), Error> {
    let mut formulas = BTreeMap::new();
    for k in BTreeSet::from_iter(
        entries.iter().map(|series| series.k).filter(|_| function.has_classes()),
    ) {
        formulas.extend(facts.formula(k)?.map(|formula| (k, formula)));
    }
    let others = entries.iter().filter(|series| !formulas.contains_key(&series.k));
    let places = BTreeSet::from_iter(
        others.flat_map(|series| tested(function, series)).map(|(_, place)| place),
    );
    let cells = facts.cells(&Vec::from_iter(places))?;
    let cells = BTreeMap::from_iter(cells.into_iter().map(|cell| (cell.place, cell)));
    let claims = entries
        .iter()
        .map(|series| claim(function, series, formulas.get(&series.k), &cells))
        .collect();
    let short = formulas.into_values().flat_map(|formula| formula.short);
    Ok((claims, cells.into_values().chain(short).collect()))
}

//! What it would take to refute a family in shards, and what the table would gain. Nothing here is proved.

use super::engines::route::Route;
use super::narrow::from_above;
use super::planner::Planner;
use super::shard::Ground;
use super::split::split;
use super::task::{Method, Run, Task};
use super::work::{self, WorkLimit};
use crate::check::{Family, Place, Rule, Statement, Table};
use crate::engines::Stop;
use crate::engines::classify::Limits;
use crate::engines::classify::estimate::{Estimate, Sample, estimate};
use crate::store::{Known, Proof};

/// Each cover of a route is sampled so many times.
const SAMPLES: u64 = 3;

/// The truth may lie this factor beyond all of the samples.
const MARGIN: f64 = 2.0;

/// A mean, and the range in which the truth is likely to lie.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spread {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Spread {
    fn add(&mut self, samples: &[Estimate], figure: fn(&Estimate) -> f64) {
        let figures = || samples.iter().map(figure);
        self.mean += figures().sum::<f64>() / samples.len() as f64;
        self.low += figures().fold(f64::INFINITY, f64::min) / MARGIN;
        self.high += figures().fold(0.0, f64::max) * MARGIN;
    }
}

/// The core-seconds and the bytes of some covers.
#[derive(Clone, Copy, Debug, Default)]
pub struct Expense {
    pub proving: Spread,
    pub checking: Spread,
    pub bytes: Spread,
}

#[derive(Clone, Debug)]
pub enum Outlook {
    /// A lemma or a linear program does it.
    NoCover,
    Covers(Route, Expense),
    /// A sample ran into a member.
    Inhabited,
    BeyondLimits,
}

/// One of the families that the question comes down to.
#[derive(Clone, Debug)]
pub struct Case {
    pub family: Family,
    /// The size of its plain cover, if that is within the limits.
    pub plain: Option<Estimate>,
    pub outlook: Outlook,
}

#[derive(Clone, Debug)]
pub struct Forecast {
    pub cases: Vec<Case>,
    /// Whether what is known refutes the family with no new cover.
    pub is_known: bool,
    /// The open cells that a refutation would settle, and those that it would only narrow.
    pub closes: Vec<Place>,
    pub narrows: Vec<Place>,
}

/// `known` holds the table, which goes up to length `max_n`.
pub fn forecast(
    run: &Run,
    known: &Known,
    max_n: usize,
    family: Family,
    nodes: usize,
    seed: u64,
) -> Forecast {
    let sample = Sample { nodes, seed, limits: Limits::until(run.deadline) };
    let ground = Ground::new(run, known, family);
    let mut taken = ground.taken();
    let lp = Planner::new(&Run { method: Method::Lp, ..*run }, WorkLimit::flat(work::PLAIN_LP));
    let case = |family: Family| {
        let plain = estimate(&Statement::None(family), &sample);
        let task =
            Task { family, refutes: true, known: &ground.lemmas, work: 0, deadline: run.deadline };
        let outlook = if plain.as_ref().is_some_and(|plain| plain.member.is_some()) {
            Outlook::Inhabited
        } else if lp.refute_part(&mut taken, family).is_some() {
            Outlook::NoCover
        } else {
            match by_covers(&task, &sample, plain.as_ref()) {
                Ok((route, expense)) => Outlook::Covers(route, expense),
                Err(Stop::Found(_)) => Outlook::Inhabited,
                Err(Stop::Undecided) => Outlook::BeyondLimits,
            }
        };
        Case { family, plain, outlook }
    };
    let cases = split(&family).1.into_iter().map(case).collect();
    let (closes, narrows) = gains(run, known, family, max_n);
    Forecast { cases, is_known: ground.is_enough, closes, narrows }
}

/// The first sample of a `plain` cover is at hand already.
fn by_covers(
    task: &Task,
    sample: &Sample,
    plain: Option<&Estimate>,
) -> Result<(Route, Expense), Stop> {
    let route = Route::cheapest(task)?;
    let mut expense = Expense::default();
    for claim in &route.covers {
        let mut samples = Vec::from_iter(plain.filter(|_| claim.skipped().is_none()).cloned());
        for seed in (samples.len() as u64..SAMPLES).map(|i| sample.seed.wrapping_add(i)) {
            let own = estimate(claim, &Sample { seed, ..*sample }).ok_or(Stop::Undecided)?;
            if let Some(code) = own.member {
                return Err(Stop::Found(code));
            }
            samples.push(own);
        }
        expense.proving.add(&samples, |own| own.proving_seconds);
        expense.checking.add(&samples, |own| own.checking_seconds);
        expense.bytes.add(&samples, |own| own.bytes);
    }
    Ok((route, expense))
}

/// The cells that would be settled, and those that would be narrowed, by shortening and parity alone.
fn gains(run: &Run, known: &Known, family: Family, max_n: usize) -> (Vec<Place>, Vec<Place>) {
    if known.is_inhabited(&family) {
        return Default::default();
    }
    let mut supposed = known.clone();
    for empty in split(&family).1.into_iter().chain([family]) {
        // The rule is a stand-in: this proof never leaves the function.
        supposed.record(&Proof::new(Statement::None(empty), Rule::Bounds, Vec::new()));
    }
    let shortening = Planner::new(&Run { method: Method::Lp, ..*run }, WorkLimit::flat(0));
    let mut places = Vec::from_iter(Table::lcd(family.field()).triangle(max_n));
    places.extend(
        (family.n() > max_n).then(|| Table::lcd(family.field()).at(family.n(), family.k())),
    );
    let is_near = |place: &Place| {
        place.index >= family.k() && place.n - place.index <= family.redundancy() + 1
    };
    let gain = |place: Place| {
        let before = known.answer(place);
        (!before.is_settled()).then(|| from_above(&shortening, &mut supposed, place))?;
        Some(supposed.answer(place)).filter(|after| after.upper < before.upper)
    };
    let (closed, narrowed): (Vec<_>, Vec<_>) =
        places.into_iter().filter(is_near).filter_map(gain).partition(|after| after.is_settled());
    [closed, narrowed].map(|cells| cells.iter().map(|cell| cell.place).collect()).into()
}

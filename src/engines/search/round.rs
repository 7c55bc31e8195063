//! One round of a search: one method, one stream of random numbers and a fixed amount of work.
//! Rounds share nothing, so any number of them can run at once.

use super::derive::{Parent, Route, record};
use super::goal::{Found, Goal, Kind, Parameters};
use super::goppa;
use super::invariant::grow;
use super::orbits::{exchange, table_work};
use super::packed::{MAX_PACKED_LENGTH, Packed};
use super::quota::{Budget, UNIT, effort_of};
use super::symmetry::Symmetry;
use super::tabu::{Side, Tabu};
use crate::algebra::code::{Code, Word};
use crate::algebra::random::{Random, mix};
use std::cmp::Ordering;

#[derive(Debug, Default)]
pub struct Outcome {
    pub found: Option<Found>,
    /// The linear code with the smallest hull that was met. It may serve other cells.
    pub parent: Option<Parent>,
}

pub struct Round {
    wanted: Parameters,
    kind: Kind,
    number: u64,
    label: String,
    random: Random,
    budget: Budget,
}

/// Whether a round could find the code, and the checker confirm it.
pub fn is_in_reach(wanted: Parameters) -> bool {
    let has_method = |goal: Goal| Tabu::step_work(goal).is_some() || goppa::suits(goal);
    let padded = Parameters { n: wanted.n.min(MAX_PACKED_LENGTH), ..wanted };
    wanted.is_plausible()
        && wanted.is_checkable()
        && (padded.is_plausible() || Goal::closest(wanted).into_iter().any(has_method))
}

/// The ways to search among the codes with a prescribed automorphism.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tactic {
    Modules,
    TwistedModules,
    Orbits,
}

impl Round {
    pub fn new(wanted: Parameters, kind: Kind, seed: u64, number: u64) -> Round {
        let parts = [wanted.n as u64, wanted.k as u64, wanted.d as u64, number];
        let random = Random::new(parts.iter().fold(seed, |state, part| mix(state) ^ part));
        let label = format!("seed {seed}, round {number} for {wanted}");
        Round { wanted, kind, number, label, random, budget: Budget::new(effort_of(number) * UNIT) }
    }

    /// `neighbours` are good codes of similar parameters, which a tabu search may start from.
    pub fn run(mut self, neighbours: &[&Found]) -> Outcome {
        let goal = Goal::near(self.wanted, self.kind, &mut self.random);
        let steps = Tabu::step_work(goal).map_or(0, |work| self.budget.left() / work);
        let is_long = self.wanted.n >= MAX_PACKED_LENGTH;
        let tabu_share = match steps / goal.code.n as u64 {
            0 => 0,
            _ if is_long => 3,
            _ => 1,
        };
        if self.number % 4 < tabu_share {
            return Outcome { found: self.exchange_columns(goal, neighbours), parent: None };
        }
        if let Some(found) = goppa::suits(goal).then(|| self.draw_goppa_codes(goal)).flatten() {
            return Outcome { found: Some(found), parent: None };
        }
        let padding = self.wanted.n.saturating_sub(MAX_PACKED_LENGTH);
        self.wanted.n -= padding;
        if !self.wanted.is_plausible() {
            return Outcome::default();
        }
        let mut outcome = self.prescribe_symmetry();
        if let Some(found) = outcome.found.as_mut().filter(|_| padding > 0) {
            found.code = found.code.padded(padding);
            found.how = record(&found.how, self.wanted, &format!("append {padding}"));
        }
        outcome
    }

    /// Takes a code that meets a goal from `Goal::near` to the wanted code, by deleting or
    /// repeating a coordinate on which its hull, if it has one, is not zero.
    fn settle(&self, code: Code, goal: Goal, how: &str) -> Option<Found> {
        let Parameters { n, d, .. } = self.wanted;
        let place = code.hull().rows().first().and_then(Word::pivot).unwrap_or(0);
        let code = match code.n().cmp(&n) {
            Ordering::Less => code.repeated(place),
            Ordering::Equal => code,
            Ordering::Greater => code.punctured(place),
        };
        let how = Route::between(goal.code, self.wanted)?.record(how, goal.code);
        (self.kind == Kind::Linear || code.is_lcd()).then_some(Found { code, d, how })
    }

    fn exchange_columns(&mut self, goal: Goal, neighbours: &[&Found]) -> Option<Found> {
        let mut tabu = Tabu::new(goal);
        let side = if tabu.side() == Side::Generator { "generator" } else { "parity-check" };
        let mut how = format!("tabu search on {side} columns ({})", self.label);
        let usable: Vec<_> = neighbours.iter().filter(|found| tabu.fits(&found.code)).collect();
        if let Some(Found { code, d, how: origin }) =
            usable.get(self.random.below(2 * usable.len()))
        {
            tabu.start_from(code, &mut self.random);
            how = record(origin, Parameters { n: code.n(), k: code.k(), d: *d }, &how);
        }
        let code = tabu.run(&mut self.budget, &mut self.random)?;
        self.settle(code, goal, &how)
    }

    fn draw_goppa_codes(&mut self, goal: Goal) -> Option<Found> {
        let how = format!("subcode of an extended Goppa code ({})", self.label);
        let mut budget = Budget::new(self.budget.left() / 2);
        loop {
            let code = goppa::random_code(goal, &mut self.random);
            let found = code.and_then(|code| self.settle(code, goal, &how));
            if found.is_some() || !budget.spend(100 * goal.code.n.pow(2) as u64) {
                return found;
            }
        }
    }

    /// The easiest of a few random symmetries.
    fn choose_symmetry(&mut self, tactic: Tactic) -> Option<(Goal, Symmetry)> {
        let draws = 1 << self.random.below(5);
        self.budget.spend(2000 * draws);
        let drawn = (0..draws).filter_map(|_| {
            let goal = Goal::around(self.wanted, self.kind, &mut self.random);
            let fits = (3..=MAX_PACKED_LENGTH).contains(&goal.code.n) && goal.code.is_plausible();
            let mut symmetry = fits.then(|| Symmetry::random(goal, &mut self.random))??;
            match tactic {
                Tactic::Modules => {}
                Tactic::TwistedModules => symmetry = symmetry.twisted(&mut self.random)?,
                Tactic::Orbits => {
                    table_work(&symmetry, goal.code.k)
                        .filter(|&work| work < self.budget.left() / 2)?;
                }
            }
            Some((symmetry.difficulty(goal), goal, symmetry))
        });
        let (_, goal, symmetry) = drawn.min_by_key(|(difficulty, ..)| *difficulty)?;
        Some((goal, symmetry))
    }

    fn prescribe_symmetry(&mut self) -> Outcome {
        let mut outcome = Outcome::default();
        let mut least_hull = usize::MAX;
        let tactic = match self.random.below(6) {
            0..=2 if self.wanted.k <= 14 => Tactic::Orbits,
            0 if self.wanted.k <= 16 => Tactic::Orbits,
            1 | 3 | 4 => Tactic::TwistedModules,
            _ => Tactic::Modules,
        };
        while self.budget.left() > 0 && outcome.found.is_none() {
            let Some((goal, symmetry)) = self.choose_symmetry(tactic) else { continue };
            let Some(route) = Route::between(goal.code, self.wanted) else { continue };
            let share = (UNIT / 8) << self.random.below(6);
            let tables = table_work(&symmetry, goal.code.k).filter(|_| tactic == Tactic::Orbits);
            let allowance = self.budget.left().min(share + 4 * tables.unwrap_or(0));
            let mut budget = Budget::new(allowance);
            let name =
                if tactic == Tactic::Orbits { "tabu search on orbits" } else { "sum of modules" };
            let how = || format!("{name} under {symmetry} ({})", self.label);
            let mut tries = 8;
            let mut accept = |code: &Packed, random: &mut Random| {
                let hull = code.hull_dimension();
                let end = match self.kind {
                    Kind::Lcd => route.follow(code, std::mem::replace(&mut tries, 1), random),
                    Kind::Linear => Some(route.take(code)),
                };
                if hull < least_hull || end.is_some() {
                    least_hull = hull;
                    outcome.parent =
                        Some(Parent { code: code.clone(), d: goal.code.d, how: how() });
                }
                end
            };
            let search = if tactic == Tactic::Orbits { exchange } else { grow };
            if let Some(end) = search(&symmetry, goal, &mut budget, &mut self.random, &mut accept) {
                let how = route.record(&how(), goal.code);
                outcome.found = Some(Found { code: end.code(), d: self.wanted.d, how });
            }
            self.budget.spend(5000 + allowance - budget.left());
        }
        outcome
    }
}

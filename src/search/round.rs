//! One round of a search: one method, one stream of random numbers and a fixed amount of work.
//! Rounds share nothing, so any number of them can run at once.

use super::Found;
use super::budget::{Budget, UNIT};
use super::derive::Route;
use super::goal::{Goal, Parameters};
use super::invariant::grow;
use super::packed::{MAX_LENGTH, Packed};
use super::symmetry::Symmetry;
use super::tabu::{Side, Tabu};
use crate::code::{Code, Word};
use crate::random::{Random, mix};

/// A linear code, not always LCD, with the record of how it was found.
#[derive(Clone, Debug)]
pub struct Parent {
    pub code: Packed,
    pub d: usize,
    pub how: String,
}

impl Parent {
    pub fn parameters(&self) -> Parameters {
        Parameters { n: self.code.n, k: self.code.k(), d: self.d }
    }
}

#[derive(Debug, Default)]
pub struct Outcome {
    pub found: Option<Found>,
    /// The linear code with the smallest hull that was met. It may serve other cells.
    pub parent: Option<Parent>,
}

pub struct Round {
    wanted: Parameters,
    number: u64,
    label: String,
    random: Random,
    budget: Budget,
}

/// The units of effort of a round. They grow, so that an easy code costs little.
pub fn effort_of(number: u64) -> u64 {
    (1 + number / 4).min(32) << (number / 4 + 1).trailing_zeros().saturating_sub(2).min(4)
}

impl Round {
    pub fn new(wanted: Parameters, seed: u64, number: u64) -> Round {
        let parts = [wanted.n as u64, wanted.k as u64, wanted.d as u64, number];
        let random = Random::new(parts.iter().fold(seed, |state, part| mix(state) ^ part));
        let label = format!("seed {seed}, round {number} for {wanted}");
        Round { wanted, number, label, random, budget: Budget::new(effort_of(number) * UNIT) }
    }

    pub fn run(mut self) -> Outcome {
        let goal = Goal::near(self.wanted, &mut self.random);
        let steps = Tabu::step_work(goal).map_or(0, |work| self.budget.left() / work);
        let is_long = self.wanted.n >= MAX_LENGTH;
        let share = match steps / goal.code.n as u64 {
            0 => 0,
            _ if is_long => 4,
            1..=9 => 1,
            _ => 2,
        };
        if goal.code.is_plausible() && self.number % 4 < share {
            Outcome { found: self.exchange_columns(goal), parent: None }
        } else if self.wanted.n <= MAX_LENGTH {
            self.prescribe_symmetry()
        } else {
            Outcome::default()
        }
    }

    fn exchange_columns(&mut self, goal: Goal) -> Option<Found> {
        let tabu = Tabu::new(goal);
        let side = if tabu.side() == Side::Generator { "generator" } else { "parity-check" };
        let code = tabu.run(&mut self.budget, &mut self.random)?;
        let how = format!("tabu search on {side} columns ({})", self.label);
        let how = Route::between(goal.code, self.wanted)?.record(&how, goal.code);
        Some(Found { code: settle(code, self.wanted.n)?, d: self.wanted.d, how })
    }

    /// The easiest of a few random symmetries.
    fn choose_symmetry(&mut self) -> Option<(Goal, Symmetry)> {
        let draws = 1 << self.random.below(5);
        self.budget.spend(2000 * draws);
        let drawn = (0..draws).filter_map(|_| {
            let goal = Goal::around(self.wanted, &mut self.random);
            let fits = (3..=MAX_LENGTH).contains(&goal.code.n) && goal.code.is_plausible();
            let symmetry = fits.then(|| Symmetry::random(goal, &mut self.random))??;
            Some((symmetry.difficulty(goal), goal, symmetry))
        });
        let (_, goal, symmetry) = drawn.min_by_key(|(difficulty, ..)| *difficulty)?;
        Some((goal, symmetry))
    }

    fn prescribe_symmetry(&mut self) -> Outcome {
        let mut outcome = Outcome::default();
        let mut least_hull = usize::MAX;
        while self.budget.left() > 0 && outcome.found.is_none() {
            let Some((goal, symmetry)) = self.choose_symmetry() else { continue };
            let Some(route) = Route::between(goal.code, self.wanted) else { continue };
            let allowance = self.budget.left().min(UNIT / 8 << self.random.below(6));
            let mut budget = Budget::new(allowance);
            let how = || format!("code with {symmetry} ({})", self.label);
            let mut tries = 8;
            let accept = |code: &Packed, random: &mut Random| {
                let hull = code.hull_dimension();
                let lcd = route.follow(code, std::mem::replace(&mut tries, 1), random);
                if hull < least_hull || lcd.is_some() {
                    least_hull = hull;
                    outcome.parent = Some(Parent { code: code.clone(), d: goal.code.d, how: how() });
                }
                lcd
            };
            if let Some(lcd) = grow(&symmetry, goal, &mut budget, &mut self.random, accept) {
                let how = route.record(&how(), goal.code);
                outcome.found = Some(Found { code: lcd.code(), d: self.wanted.d, how });
            }
            self.budget.spend(5000 + allowance - budget.left());
        }
        outcome
    }
}

/// Takes a code that meets a goal from `Goal::near` to an LCD code of length `n`, by deleting or
/// repeating a coordinate on which its hull, if it has one, is not zero.
fn settle(code: Code, n: usize) -> Option<Code> {
    let place = code.hull().rows().first().and_then(Word::pivot).unwrap_or(0);
    let repeat = |row: &Word| row.bits().chain([row.get(place)]).collect();
    let settled = match code.n().cmp(&n) {
        std::cmp::Ordering::Less => Code::span(n, code.rows().iter().map(repeat)),
        std::cmp::Ordering::Equal => code,
        std::cmp::Ordering::Greater => code.punctured(place),
    };
    settled.is_lcd().then_some(settled)
}

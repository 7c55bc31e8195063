//! One round of the search for quasi-cyclic codes: it draws parameters until a random code has a
//! fair chance to beat the record there, and then draws codes.

use super::chance::light_share;
use super::records::Records;
use super::ring::Ring;
use super::shape::{Shape, cycles, ideals};
use super::trial::{Space, Trials};
use super::twist::Twist;
use super::weigh::listing_cost;
use super::{Find, LEAST_DIMENSION, LONGEST_TABLE, ring, tabu};
use crate::algebra::random::Random;
use crate::engines::search::goal::CodeParameters;
use std::ops::RangeInclusive;

/// The work of a round, beside that of confirming a code.
pub const WORK: u64 = 4_000_000;

/// With so many orbits of light words expected, a shape is taken half of the time. The estimate is
/// often far too high, so worse shapes keep a chance.
const FAIR: f64 = 9.0;

/// How much larger a dimension may be beyond the table. Then a distance takes too long to list.
const LARGEST_LONG: usize = 48;

pub struct Round<'a> {
    pub records: &'a Records,
    pub lengths: RangeInclusive<usize>,
    /// The most work that the checker may need for a distance.
    pub most_work: u128,
    pub random: Random,
}

struct Plan {
    ring: &'static Ring,
    shape: Shape,
    twist: Option<Twist>,
    is_tabu: bool,
    /// The least that beats a record.
    code: CodeParameters,
}

fn chance(orbits: f64) -> f64 {
    let ratio = orbits / FAIR;
    1.0 / (1.0 + ratio * ratio * ratio)
}

impl Round<'_> {
    fn coin(&mut self, chance: f64) -> bool {
        (self.random.below(1 << 30) as f64) < chance * f64::from(1 << 30)
    }

    /// The order and the length.
    fn draw_size(&mut self) -> (usize, usize) {
        let (least, most) = (*self.lengths.start(), *self.lengths.end());
        let random = &mut self.random;
        let shorter = least + random.below(most - least + 1);
        let n =
            if least > LONGEST_TABLE { least + random.below(shorter - least + 1) } else { shorter };
        let order = match random.below(2) {
            0 => n / (1 + random.below(8)),
            _ => 5 + random.below(n / 3),
        };
        let order = order.max(3);
        let divisors = Vec::from_iter((1..=order / 3).filter(|&own| order.is_multiple_of(own)));
        let mut tail = [0, 0, 1, 2][random.below(4)];
        for _ in 0..random.below(3) {
            tail += divisors[random.below(divisors.len())];
        }
        (order, n / order * order + tail)
    }

    fn draw_plan(&mut self) -> Option<Plan> {
        let (order, n) = self.draw_size();
        let k = LEAST_DIMENSION
            + self.random.below(if n > LONGEST_TABLE + 8 { LARGEST_LONG } else { n - 12 });
        (self.lengths.contains(&n) && k <= LONGEST_TABLE).then_some(())?;
        let hull = match self.random.below(12) {
            0 => k,
            1..=3 => self.random.below(k.min(12)),
            _ => 0,
        };
        let is_tabu = tabu::applies(order, n, k) && self.random.below(4) > 0;
        let is_twisted = !is_tabu && self.random.below(3) == 0;
        let d = self.records.needed(n, k, hull.max(k % 2).min(k));
        // A code that lies in its dual is most often doubly even.
        let d = if hull == k { d.next_multiple_of(4) } else { d };
        let ease = if is_tabu { 2.5 } else { 1.0 + f64::from(u8::from(is_twisted)) };
        let estimate = |orbits: &dyn Fn(usize) -> f64| {
            chance(if hull == k { 2.0 * orbits(d - 2) } else { orbits(d) } / ease)
        };
        let hope = estimate(&|d| light_share(n, k, d, true) / order as f64);
        let terms = (d - 2) * k.div_ceil(n / order) / order;
        (self.coin(hope) && listing_cost(k, terms, n.div_ceil(64)) <= self.most_work)
            .then_some(())?;
        let ring = ring(order);
        let cycles = cycles(order, n / order, n % order, &mut self.random);
        let twist =
            if is_twisted { Some(Twist::random(ring, &cycles, &mut self.random)?) } else { None };
        let alone = Vec::from_iter((0..ring.constituents.len()).map(|own| vec![own]));
        let partners = twist.as_ref().map_or(&alone, |twist| &twist.partners);
        let shapes = (0..6)
            .filter_map(|_| Shape::random(ring, &cycles, [k, hull], partners, &mut self.random));
        let rated = shapes.map(|shape| (estimate(&|d| shape.light_orbits(ring, d)), shape));
        let (own_hope, shape) = rated.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let d = self.records.needed(n, k, shape.hull);
        let code = CodeParameters { n, k, d };
        (code.is_plausible() && self.coin(own_hope / hope)).then_some(Plan {
            ring,
            shape,
            twist,
            is_tabu,
            code,
        })
    }

    pub fn run(&mut self) -> Option<Find> {
        let plan = (0..1 << 14).find_map(|_| self.draw_plan())?;
        let mut trials = Trials::new(self.records, &plan.shape.cycles, self.most_work);
        match plan.is_tabu {
            true => tabu::run(plan.ring, &plan.shape, plan.code, &mut trials, &mut self.random),
            false => self.draw_codes(&plan, &mut trials),
        }
    }

    fn draw_codes(&mut self, plan: &Plan, trials: &mut Trials) -> Option<Find> {
        let Plan { ring, shape, twist, code: CodeParameters { n, k, d }, .. } = plan;
        let ideals = ideals(ring, &shape.modules);
        let spaces =
            Vec::from_iter(ideals.iter().map(|own| Space::new(own, &shape.cycles, twist.as_ref())));
        let limbs = n.div_ceil(64);
        let mut generators =
            Vec::from_iter(spaces.iter().map(|own| (vec![0; limbs], own.dimension)));
        let choices: usize = spaces.iter().map(|own| own.spanning.len()).sum();
        // Other generators of the same code change nothing.
        let freedom = choices.saturating_sub(k / twist.as_ref().map_or(1, |own| own.order));
        let found = || match twist {
            None => "a random quasi-cyclic code".to_owned(),
            Some(Twist { order, multiplier, .. }) => format!(
                "a random quasi-cyclic code with a second automorphism, of order {order} and multiplier {multiplier}"
            ),
        };
        let mut best: Option<Find> = None;
        let mut has_dimension = false;
        for drawn in 0..4u64 << freedom.min(30) {
            for (space, (word, _)) in spaces.iter().zip(&mut generators) {
                space.draw(word, &mut self.random);
            }
            trials.weigher.work += (choices * (limbs + 2) / 2) as u64;
            if trials.load(&generators) {
                let floor = best.as_ref().map_or(*d, |own| own.family.d() + 2);
                best = trials.test(&generators, floor, &found).or(best);
                has_dimension = true;
            }
            if trials.weigher.work > WORK || (!has_dimension && drawn > 12) {
                break;
            }
        }
        best
    }
}

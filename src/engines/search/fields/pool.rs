//! A few of the best codes of each length, dimension and hull, near the cells that are searched.

use super::light::distance;
use super::matrix::{LONGEST, Matrix};
use crate::algebra::random::Random;
use crate::check::Family;
use crate::check::rules::limb::Limb;
use crate::engines::search::Found;
use std::collections::VecDeque;
use std::rc::Rc;

/// The codes in a slot.
const KEPT: usize = 4;

/// How far the dimension and the redundancy of a code that is kept may be from those of a cell.
pub const REACH: usize = 6;

/// The most sums in one stage of weighing a code that turns up by the way.
pub const CASUAL_SUMS: u128 = 1 << 22;

/// The method that a code comes from, and whether further steps followed.
#[derive(Clone)]
pub struct Origin(Rc<str>, bool);

impl Origin {
    pub fn new(how: &str) -> Origin {
        let (method, is_derived) =
            how.split_once("; then").map_or((how, false), |own| (own.0, true));
        Origin(method.into(), is_derived)
    }

    pub fn derived(&self) -> Origin {
        Origin(self.0.clone(), true)
    }

    pub fn found<L: Limb>(&self, code: &Matrix<L>, d: usize) -> Found {
        let how = format!("{}{}", self.0, if self.1 { "; then further steps" } else { "" });
        Found { code: code.code(), d, how }
    }
}

#[derive(Clone, Default)]
pub struct Slot<L> {
    pub d: usize,
    pub codes: Vec<(Matrix<L>, Origin)>,
}

pub struct Pool<L> {
    /// By length and dimension: the least distance that is kept, and a slot for each hull.
    shelves: Vec<Vec<(usize, Vec<Slot<L>>)>>,
    /// The length, dimension, hull and distance of the records that are still to be spread.
    records: VecDeque<[usize; 4]>,
    /// A family that every code is tested for, since no slot knows a dual distance.
    pub target: Option<Family>,
    pub member: Option<Found>,
    pub random: Random,
    /// All the work so far, in about nanoseconds.
    pub work: u64,
}

impl<L: Limb> Pool<L> {
    pub fn new(seed: u64) -> Self {
        let shelves = (0..=LONGEST).map(|n| vec![(usize::MAX, Vec::new()); n + 1]).collect();
        let random = Random::new(seed);
        Pool { shelves, records: VecDeque::new(), target: None, member: None, random, work: 0 }
    }

    /// Makes room for the codes within `reach` that are nearly good enough to give a member.
    pub fn admit(&mut self, family: &Family, reach: usize) {
        let (own_k, own_r) = (family.k(), family.redundancy());
        for k in own_k.saturating_sub(reach).max(1)..=own_k + reach {
            for r in own_r.saturating_sub(reach)..=own_r + reach {
                let Some(shelf) = self.shelves.get_mut(k + r) else { break };
                let (least, slots) = &mut shelf[k];
                *least = (family.d() + r).saturating_sub(own_r + 1).clamp(1, *least);
                slots.resize_with(k.min(r) + 1, Slot::default);
            }
        }
    }

    pub fn slots(&self, n: usize, k: usize) -> &[Slot<L>] {
        self.shelves.get(n).and_then(|shelf| shelf.get(k)).map_or(&[], |(_, slots)| slots)
    }

    /// The best slot with the length, the dimension and a hull of the family.
    pub fn best(&self, family: &Family) -> Option<&Slot<L>> {
        let slots = self.slots(family.n(), family.k()).iter().take(family.max_hull() + 1);
        slots.skip(family.min_hull()).rev().max_by_key(|slot| slot.d).filter(|slot| slot.d > 0)
    }

    pub fn best_distance(&self, family: &Family) -> usize {
        self.best(family).map_or(0, |slot| slot.d)
    }

    /// A random code of distance at least `d`, more often than not with a hull close to `hull`.
    pub fn pick(&mut self, [n, k, d]: [usize; 3], hull: usize) -> Option<(Matrix<L>, usize)> {
        let blur = [1, 3, LONGEST][self.random.below(3)];
        let slots = self.shelves.get(n)?.get(k)?.1.iter().enumerate();
        let good = slots.filter(|(_, slot)| slot.d >= d.max(1));
        let (_, slot) =
            good.min_by_key(|(own, _)| 8 * own.abs_diff(hull) + self.random.below(8 * blur))?;
        Some((slot.codes[self.random.below(slot.codes.len())].0.clone(), slot.d))
    }

    /// Takes a code of distance at least `known`, and keeps it if it is as good as its slot.
    pub fn offer(&mut self, code: &Matrix<L>, known: usize, origin: &Origin) {
        let (n, k) = (code.n, code.k());
        self.work += 200;
        if self.slots(n, k).is_empty() {
            return;
        }
        self.work += (10 * k * k) as u64;
        let hull = code.hull();
        let (least, slots) = &mut self.shelves[n][k];
        let slot = &mut slots[hull];
        let target = self.target.filter(|own| {
            (own.n(), own.k()) == (n, k) && (own.min_hull()..=own.max_hull()).contains(&hull)
        });
        let may_tie = slot.codes.len() < KEPT || self.random.below(8) == 0;
        let useful = (slot.d + usize::from(!may_tie)).max(*least).max(known + 1);
        let useful = target.map_or(useful, |own| useful.min(own.d()));
        let d = known.max(distance(code, useful, CASUAL_SUMS, &mut self.work));
        let d = if hull == k { d.next_multiple_of(L::FIELD.characteristic()) } else { d };
        if let Some(family) = target.filter(|own| d >= own.d() && self.member.is_none()) {
            self.work += 50_000;
            self.member = Some(origin.found(code, d)).filter(|found| found.code.meets(&family));
        }
        if d < slot.d.max(*least) {
            return;
        } else if d > slot.d {
            *slot = Slot { d, codes: Vec::new() };
            self.records.push_back([n, k, hull, d]);
        } else if slot.codes.len() == KEPT {
            slot.codes.swap_remove(self.random.below(KEPT));
        }
        slot.codes.push((code.clone(), origin.clone()));
    }

    /// Offers the dual of a code, and the codes one step from it at so many random places.
    pub fn spread(&mut self, code: &Matrix<L>, d: usize, origin: &Origin, places: usize) {
        let origin = &origin.derived();
        self.offer(&code.dual(), 1, origin);
        for _ in 0..places {
            let place = self.random.below(code.n);
            let function = code.random_function(&mut self.random);
            self.work += (12 * code.k() * code.k()) as u64;
            self.offer(&code.shortened(place), d, origin);
            self.offer(&code.punctured(place), d - 1, origin);
            self.offer(&code.subcode(function), d, origin);
            if code.n < LONGEST {
                self.offer(&code.with_column(function), d, origin);
            }
        }
    }

    /// Spreads the oldest record, and tells whether there was one.
    pub fn spread_record(&mut self) -> bool {
        let Some([n, k, hull, d]) = self.records.pop_front() else { return false };
        let slot = &self.slots(n, k)[hull];
        if slot.d == d {
            let (code, origin) = slot.codes[0].clone();
            self.spread(&code, d, &origin, 6);
        }
        true
    }
}

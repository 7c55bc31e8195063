//! Which families are inhabited or empty, and by which proof. This is the one place that works out
//! the interval of a cell, by the checker's own tests.

use super::proof::Proof;
use crate::check::{Class, Family, MAX_LENGTH, Parameter, Place, Rule, Statement};
use std::collections::BTreeMap;
use std::sync::Arc;

/// Bisects for a value from `least` to `most` that `holds` while the next does not. The test is
/// taken to hold at `least`, and to fail above `most`.
pub fn last_holding(mut least: usize, mut most: usize, holds: impl Fn(usize) -> bool) -> usize {
    while least < most {
        let middle = most - (most - least) / 2;
        if holds(middle) { least = middle } else { most = middle - 1 }
    }
    least
}

/// Proofs by their families, not yet checked.
#[derive(Clone, Debug, Default)]
pub struct Known {
    codes: BTreeMap<Family, Arc<Proof>>,
    refutations: BTreeMap<Family, Arc<Proof>>,
    classes: BTreeMap<Class, Arc<Proof>>,
}

impl Known {
    /// Of two codes the first stays, and of two refutations the one that is cheaper to check.
    pub fn record(&mut self, proof: &Arc<Proof>) {
        match (&proof.claim, proof.claim.inhabited()) {
            (Statement::Code(_) | Statement::Member(_), Some(family)) => {
                self.codes.entry(family).or_insert_with(|| proof.clone());
            }
            (Statement::None(family), _) => {
                let kept = self.refutations.entry(*family).or_insert_with(|| proof.clone());
                if proof.cost < kept.cost {
                    *kept = proof.clone();
                }
            }
            (Statement::LcdClass(class), _) => {
                self.classes.entry(*class).or_insert_with(|| proof.clone());
            }
            _ => {}
        }
    }

    pub fn extend<'a>(&mut self, proofs: impl IntoIterator<Item = &'a Arc<Proof>>) {
        for proof in proofs {
            self.record(proof);
        }
    }

    /// Whether this very step is the one that is kept for its claim.
    pub fn holds(&self, proof: &Arc<Proof>) -> bool {
        let kept = match &proof.claim {
            Statement::None(family) => self.refutations.get(family),
            Statement::LcdClass(class) => self.classes.get(class),
            claim => claim.inhabited().and_then(|family| self.codes.get(&family)),
        };
        kept.is_some_and(|kept| Arc::ptr_eq(kept, proof))
    }

    pub fn codes(&self) -> impl Iterator<Item = &Arc<Proof>> {
        self.codes.values()
    }

    pub fn classes(&self) -> impl Iterator<Item = &Arc<Proof>> {
        self.classes.values()
    }

    pub fn proofs(&self) -> impl Iterator<Item = &Arc<Proof>> {
        self.codes.values().chain(self.refutations.values()).chain(self.classes.values())
    }

    /// A code that gives a member of `wanted`: one of the same length and dimension if possible,
    /// and of those the one with the smallest hull.
    pub fn code(&self, wanted: &Family) -> Option<&Arc<Proof>> {
        let fitting = self.codes.iter().filter(|(known, _)| wanted.k() > 0 && known.gives(wanted));
        let distance = |known: &Family| known.n().abs_diff(wanted.n()) + known.k() - wanted.k();
        fitting.min_by_key(|(known, _)| (distance(known), known.max_hull())).map(|(_, proof)| proof)
    }

    /// The cheapest proof that excludes `family`.
    pub fn refutation(&self, family: &Family) -> Option<&Arc<Proof>> {
        let fitting =
            self.refutations.iter().filter(|(empty, _)| family.is_excluded_by(&[**empty]));
        fitting.map(|(_, proof)| proof).min_by_key(|proof| proof.cost)
    }

    pub fn is_inhabited(&self, wanted: &Family) -> bool {
        wanted.is_inhabited_by(&[]) || self.codes.keys().any(|known| known.gives(wanted))
    }

    /// The classes, and those refutations that `matter`.
    pub fn bounds_among(&self, matter: impl Fn(&Family) -> bool) -> Known {
        let kept = self.refutations.iter().filter(|(empty, _)| matter(empty));
        let refutations = kept.map(|(empty, proof)| (*empty, proof.clone())).collect();
        Known { codes: BTreeMap::new(), refutations, classes: self.classes.clone() }
    }

    /// The best interval at a valid place.
    pub fn answer(&self, place: Place) -> Answer {
        let lower = self.lower(place);
        self.support(place, lower, self.upper(place, lower))
    }

    fn lower(&self, place: Place) -> usize {
        let easiest = place.family(place.table.least() + 1);
        let useful = Vec::from_iter(self.codes.keys().copied().filter(|own| own.gives(&easiest)));
        // No code gives a value above its length and a parity bit.
        let most = useful.iter().map(|own| own.n() + 1).max().unwrap_or(0);
        let is_reached =
            |value| place.family(value).is_inhabited_by(if value <= most { &useful } else { &[] });
        last_holding(place.table.least(), place.n, is_reached)
    }

    fn upper(&self, place: Place, lower: usize) -> usize {
        let relevant = |empty: &Family| match empty.is_plain() && empty.is_binary() {
            // A family with a bound on the hull says nothing of longer codes.
            true => !empty.restricts_hull() || empty.n() >= place.n,
            false => empty.k() <= place.family(place.n).k(),
        };
        let mut empty: Vec<Family> = self.refutations.keys().copied().filter(relevant).collect();
        let upper =
            last_holding(lower, place.n, |value| !place.family(value).is_excluded_by(&empty));
        if place.table.measures() == Parameter::Distance || upper == lower {
            return upper;
        }
        // Parity may exclude one dimension and not the next, so a bisection can miss the first.
        // Without a bound on the hull, it then excludes every second one from there on.
        empty.retain(|own| own.restricts_hull() || place.family(upper - 1).is_excluded_by(&[*own]));
        let is_last = |value: &usize| place.family(value + 1).is_excluded_by(&empty);
        (lower..upper).take(MAX_LENGTH).find(is_last).unwrap_or(upper)
    }

    /// The given interval, with the proofs of its ends.
    pub fn support(&self, place: Place, lower: usize, upper: usize) -> Answer {
        let above = Some(place.family(upper + 1)).filter(|above| !above.is_excluded_by(&[]));
        let refutation = above.and_then(|above| self.refutation(&above)).cloned();
        let code = self.code(&place.family(lower)).filter(|_| lower > 0).cloned();
        Answer { place, lower, upper, code, refutation }
    }
}

/// `lower <= place <= upper`, not yet checked.
#[derive(Clone, Debug)]
pub struct Answer {
    pub place: Place,
    pub lower: usize,
    pub upper: usize,
    /// Absent if a unit matrix is enough. It may have another length and dimension than the cell.
    pub code: Option<Arc<Proof>>,
    /// Absent if the Singleton bound or parity is enough.
    pub refutation: Option<Arc<Proof>>,
}

impl Answer {
    pub fn is_settled(&self) -> bool {
        self.lower == self.upper
    }

    pub fn statement(&self) -> Statement {
        Statement::cell(self.place, self.lower, self.upper)
    }

    /// The least family that is known to be empty.
    pub fn above(&self) -> Family {
        self.place.family(self.upper + 1)
    }

    pub fn is_heavy(&self) -> bool {
        self.refutation.as_ref().is_some_and(|proof| proof.cost.is_heavy)
    }

    /// The same, with the upper bound of `rival` if that is lower, or needs no heavy lemma.
    pub fn with_upper_of(self, rival: &Answer) -> Answer {
        let is_better = (rival.upper, rival.is_heavy()) < (self.upper, self.is_heavy());
        let best = if is_better { rival } else { &self };
        Answer { upper: best.upper, refutation: best.refutation.clone(), ..self }
    }

    /// The same, with the lower bound of `rival` if that is higher.
    pub fn with_lower_of(self, rival: &Answer) -> Answer {
        let best = if rival.lower > self.lower { rival } else { &self };
        Answer { lower: best.lower, code: best.code.clone(), ..self }
    }

    pub fn proof(&self) -> Arc<Proof> {
        let premises = self.code.iter().chain(&self.refutation).cloned().collect();
        Proof::new(self.statement(), Rule::Bounds, premises)
    }
}

//! Upper bounds that build on each other: those of shorter codes are carried along, and serve as
//! premises on residual and shortened codes in the LPs of longer ones.
//!
//! Each bound is a function of its parameters alone, under budgets of work and not of time. So the
//! proofs do not depend on the threads, on the order of the questions, or on how far a table goes.

use super::checkpoint::Checkpoints;
use super::enumerate::refute_if_cheap;
use super::lemma::{Lemma, excluding};
use super::split::{split, tightest};
use crate::check::reduce::Reduction;
use crate::check::{Family, Parity};
use crate::classify::Stop;
use crate::limits::Deadline;
use crate::lp;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

/// The leaves that splits on integrality may add to one LP proof. More close hardly another cell.
const LP_LEAVES: usize = 50;

/// The work that one cover may take to check. Cells get harder with the length faster than any
/// budget could grow, so most is spent where it can still close them.
fn cover_work(family: &Family) -> u64 {
    const SECOND: u64 = 1_000_000_000;
    match (family.n, family.k, family.d, family.parity) {
        // The one long run that is worth its size: it decides a cell at each length from 30 to 32.
        (30, 15, 8, Parity::NonEven) => 600 * SECOND,
        (26..=33, ..) => 40 * SECOND,
        (34..=41, ..) => 20 * SECOND,
        _ => SECOND,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    /// Even codes. Their bounds hold for all linear codes, by puncturing and extension.
    Even,
    /// Even codes with a hull of dimension at most 1.
    NearlyLcd,
    Lcd,
}

/// The least distance at which [n,k] codes of one kind are refuted.
#[derive(Clone, Debug)]
pub struct Bound {
    pub refuted: usize,
    /// Absent if the Singleton bound or parity is enough.
    pub lemma: Option<Arc<Lemma>>,
    /// Lemmas on all non-even codes of this redundancy, which hold at every greater dimension.
    non_even: Vec<Arc<Lemma>>,
}

pub struct Bounds<'a> {
    /// Covers are used only with this.
    checkpoints: Option<&'a Checkpoints>,
    deadline: Deadline,
    /// The distance of a known LCD [n,k] code. It only saves attempts that would fail.
    reached: &'a (dyn Fn(usize, usize) -> usize + Sync),
    known: Mutex<BTreeMap<(Kind, usize, usize), Bound>>,
}

impl<'a> Bounds<'a> {
    pub fn new(
        checkpoints: Option<&'a Checkpoints>,
        deadline: Deadline,
        reached: &'a (dyn Fn(usize, usize) -> usize + Sync),
    ) -> Bounds<'a> {
        Bounds { checkpoints, deadline, reached, known: Mutex::default() }
    }

    /// The bound on LCD [n,k] codes, for 1 <= k <= n.
    pub fn lcd(&self, n: usize, k: usize) -> Bound {
        self.bound(Kind::Lcd, n, k)
    }

    /// Works out the bounds on even [n,k] codes, which the cells of length n - 1 and up need.
    pub fn prepare(&self, n: usize, k: usize) {
        self.bound(Kind::NearlyLcd, n, k);
    }

    fn bound(&self, kind: Kind, n: usize, k: usize) -> Bound {
        if k == 0 || k > n || self.deadline.has_passed() {
            return Bound { refuted: n + 2 - n % 2, lemma: None, non_even: Vec::new() };
        }
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(bound) = known().get(&(kind, n, k)) {
            return bound.clone();
        }
        let bound =
            if kind == Kind::Lcd { self.lcd_bound(n, k) } else { self.even_bound(kind, n, k) };
        known().entry((kind, n, k)).or_insert(bound).clone()
    }

    fn lemmas(&self, cells: impl IntoIterator<Item = (Kind, usize, usize)>) -> Vec<Arc<Lemma>> {
        cells.into_iter().filter_map(|(kind, n, k)| self.bound(kind, n, k).lemma).collect()
    }

    fn even_bound(&self, kind: Kind, n: usize, k: usize) -> Bound {
        let hull = (kind == Kind::NearlyLcd).then_some(1);
        let family =
            |d: usize| tightest(Family::linear(n, k, d).with_parity(Parity::Even).with_hull(hull));
        let known = match kind {
            Kind::Even => self.lemmas([(kind, n - 1, k - 1), (kind, n.saturating_sub(2), k)]),
            _ => self.lemmas([(Kind::Even, n, k), (kind, n - 1, k - 1)]),
        };
        let mut bound = Bound { refuted: n + 2 - n % 2, lemma: None, non_even: Vec::new() };
        // A parity bit takes an LCD code to an even code of either kind.
        let inhabited = (self.reached)(n - 1, k) + 1;
        for d in (1..=n / 2).rev().map(|half| 2 * half).take_while(|&d| d > inhabited) {
            let family = family(d);
            if !family.is_excluded_by(&[]) {
                let is_new = kind == Kind::Even || family.hull.is_some();
                let lemma = excluding(&family, &known)
                    .or_else(|| Lemma::by_reduction(family, Reduction::Shorten, &known))
                    .or_else(|| {
                        is_new.then(|| self.by_lp(family).or_else(|| self.by_cover(family).ok()))?
                    });
                let Some(lemma) = lemma else { break };
                bound.lemma = Some(lemma);
            }
            bound.refuted = d;
        }
        bound
    }

    fn lcd_bound(&self, n: usize, k: usize) -> Bound {
        let (extended, diagonal) = (self.bound(Kind::NearlyLcd, n + 1, k), self.lcd(n - 1, k - 1));
        let mut known = self.lemmas([(Kind::Even, n, k), (Kind::NearlyLcd, n, k)]);
        known.extend(extended.lemma.into_iter().chain(diagonal.non_even.clone()));
        let mut non_even = diagonal.non_even;
        let odd = (extended.refuted - 1).min(n - k + 2);
        let mut refuted = odd;
        if odd % 2 == 1 && odd - 1 > (self.reached)(n, k).max(1) {
            let family = Family::lcd(n, k, odd - 1);
            let open: Vec<Family> = split(&family)
                .1
                .into_iter()
                .filter(|part| excluding(part, &known).is_none())
                .collect();
            match open[..] {
                [] => refuted -= 1,
                [part] if part.parity == Parity::NonEven => {
                    let shortened =
                        Lemma::by_reduction(part, Reduction::Shorten, diagonal.lemma.as_slice());
                    if let Some(lemma) = shortened.or_else(|| self.refute_non_even(part)) {
                        non_even.extend(lemma.family.hull.is_none().then(|| lemma.clone()));
                        known.push(lemma);
                        refuted -= 1;
                    }
                }
                _ => {}
            }
        }
        let family = Family::lcd(n, k, refuted);
        let lemma = (!family.is_excluded_by(&[]))
            .then(|| Lemma::by_reduction(family, split(&family).0, &known));
        match lemma {
            Some(None) => Bound { refuted: n - k + 2, lemma: None, non_even },
            _ => Bound { refuted, lemma: lemma.flatten(), non_even },
        }
    }

    /// A cover of all non-even codes costs little more than one of the LCD codes, and settles the
    /// rest of the diagonal too.
    fn refute_non_even(&self, part: Family) -> Option<Arc<Lemma>> {
        self.by_lp(part).or_else(|| match self.by_cover(part.with_hull(None)) {
            Err(Stop::Found(_)) => self.by_cover(part).ok(),
            outcome => outcome.ok(),
        })
    }

    fn by_lp(&self, family: Family) -> Option<Arc<Lemma>> {
        Lemma::by_lp(family, &[], 0, self.deadline).or_else(|| {
            let mut cells = Vec::new();
            for needed in lp::helpful(&family) {
                if needed.hull.is_some() && needed.parity == Parity::Even {
                    cells.push((Kind::NearlyLcd, needed.n, needed.k));
                }
                cells.push((Kind::Even, needed.n + needed.d % 2, needed.k));
            }
            // Only shorter codes may be asked about, or the recursion would not end.
            cells.retain(|&(_, n, _)| n < family.n);
            Lemma::by_lp(family, &self.lemmas(cells), LP_LEAVES, self.deadline)
        })
    }

    fn by_cover(&self, family: Family) -> Result<Arc<Lemma>, Stop> {
        let checkpoints = self.checkpoints.ok_or(Stop::Undecided)?;
        refute_if_cheap(family, cover_work(&family), self.deadline, checkpoints)
    }
}

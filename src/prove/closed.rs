//! What follows for a cell of any length with no search: the residue classes, the counting bounds,
//! and codes that are put together from known ones. Like all of [`Known`], it is not yet checked.

use crate::algebra::code::caps;
use crate::check::rules::build::{Build, SIMPLEX_DIMENSIONS};
use crate::check::rules::count::Count;
use crate::check::rules::reduce::Reduction;
use crate::check::{CodeClaim, Family, MAX_LENGTH, Place, Rule, Statement};
use crate::store::known::last_holding;
use crate::store::{Answer, Known, Proof};
use std::sync::Arc;

/// Cells up to this length have the table's proofs, which a checker of version 1 reads where it can.
pub const LONGEST_PLAIN: usize = 50;

/// Adds the best of these proofs for either end of the cell's interval.
pub fn extend(known: &mut Known, place: Place) {
    if place.n <= LONGEST_PLAIN {
        return;
    }
    let before = known.answer(place);
    let is_open = |value| value <= before.upper && refutation(known, place.family(value)).is_none();
    let upper = last_holding(before.lower, before.upper, is_open);
    let above = Some(place.family(upper + 1)).filter(|above| !above.is_excluded_by(&[]));
    let refutation = above.and_then(|above| refutation(known, above));
    let lower =
        last_holding(before.lower, upper, |value| code(known, place.family(value)).is_some());
    let code = (lower > before.lower).then(|| code(known, place.family(lower))).flatten();
    known.extend(refutation.iter().chain(&code));
}

fn reduced(family: Family, reduction: Reduction, premises: Vec<Arc<Proof>>) -> Arc<Proof> {
    Proof::new(Statement::None(family), Rule::Reduce(reduction), premises)
}

/// A refutation from the first of `classes` that excludes the family.
fn by_class<'a>(
    mut classes: impl Iterator<Item = &'a Arc<Proof>>,
    family: Family,
) -> Option<Arc<Proof>> {
    let class = classes
        .find(|class| family.is_excluded_by(class.claim.excluded_for(family.n()).as_slice()))?;
    Some(reduced(family, Reduction::Direct, vec![class.clone()]))
}

/// The best upper bound that the classes give for a cell of any length, if it is new.
pub fn by_classes(known: &Known, place: Place) -> Option<Arc<Proof>> {
    let Answer { lower, upper, .. } = known.answer(place);
    (lower + 1..=upper).find_map(|value| by_class(known.classes(), place.family(value)))
}

fn refutation(known: &Known, family: Family) -> Option<Arc<Proof>> {
    let is_own = |class: &&Arc<Proof>| matches!(class.claim, Statement::LcdClass(own) if own.k == family.k());
    let by_parity = || {
        let parts = Reduction::Parity.images(&family).into_iter();
        let open = parts.filter(|part| !part.is_excluded_by(&[]));
        let proofs = open.map(|part| counted(part).or_else(|| known.refutation(&part).cloned()));
        Some(reduced(family, Reduction::Parity, proofs.collect::<Option<_>>()?))
    };
    by_class(known.classes().filter(is_own), family)
        .or_else(|| counted(family))
        .or_else(|| by_class(known.classes(), family))
        .or_else(|| known.refutation(&family).is_none().then(by_parity)?)
}

fn counted(family: Family) -> Option<Arc<Proof>> {
    let mut bounds = [Count::Griesmer, Count::Columns, Count::Spheres].into_iter();
    let count = bounds.find(|count| count.refutes(&family))?;
    Some(Proof::new(Statement::None(family), Rule::Count(count), Vec::new()))
}

/// A known code, with the parameters that its proof claims.
#[derive(Clone, Copy)]
struct KnownCode<'a> {
    n: usize,
    k: usize,
    d: usize,
    hull: usize,
    proof: &'a Arc<Proof>,
}

impl KnownCode<'_> {
    fn of(proof: &Arc<Proof>) -> Option<KnownCode<'_>> {
        let Statement::Code(CodeClaim { n, k, d, hull, .. }) = proof.claim else { return None };
        Some(KnownCode { n, k, d, hull, proof })
    }

    /// The most copies that can be appended within `room` coordinates.
    fn copies_in(&self, room: usize) -> usize {
        if self.hull == self.k { room / self.n } else { (room / self.n) & !1 }
    }
}

fn built(build: Build, premises: &[&Arc<Proof>]) -> Option<Arc<Proof>> {
    if let (Build::Append(0) | Build::Sum(0), [first, _]) = (build, premises) {
        return Some(Arc::clone(first));
    }
    let claim = build.result(&Vec::from_iter(premises.iter().map(|premise| &premise.claim)))?;
    Some(Proof::new(
        Statement::Code(claim),
        Rule::Build(build),
        premises.iter().copied().cloned().collect(),
    ))
}

fn code(known: &Known, wanted: Family) -> Option<Arc<Proof>> {
    let fits = |part: &KnownCode| part.n <= wanted.n() && (!wanted.is_lcd() || part.hull == 0);
    let parts = Vec::from_iter(known.codes().filter_map(KnownCode::of).filter(fits));
    let ways = [appended, lengthened, of_cap, summed];
    let mut codes = ways.into_iter().filter_map(|way| way(&parts, wanted));
    codes.find(|code| code.claim.inhabited().is_some_and(|own| own.gives(&wanted)))
}

/// A code of the wanted dimension, then as many simplex codes or copies of a dense code as fit,
/// and then copies of the code that fills the rest best.
fn appended(parts: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    let parts = Vec::from_iter(parts.iter().copied().filter(|part| part.k == wanted.k()));
    let simplex =
        SIMPLEX_DIMENSIONS.contains(&wanted.k()).then(|| built(Build::Simplex(wanted.k()), &[]));
    let simplex = simplex.flatten();
    let denser =
        |a: &&KnownCode, b: &&KnownCode| (a.d as u64 * b.n as u64).cmp(&(b.d as u64 * a.n as u64));
    let densest = parts.iter().rev().max_by(denser).copied();
    let mut best: Option<(usize, [(KnownCode, usize); 3])> = None;
    for bulk in simplex.iter().filter_map(KnownCode::of).chain(densest) {
        for &base in &parts {
            let copies = bulk.copies_in(wanted.n() - base.n);
            let room = wanted.n() - base.n - copies * bulk.n;
            for &filler in [bulk].iter().chain(&parts) {
                let plan = [(base, 1), (bulk, copies), (filler, filler.copies_in(room))];
                let d = plan.iter().map(|(part, copies)| part.d * copies).sum();
                if best.is_none_or(|(most, _)| d > most) {
                    best = Some((d, plan));
                }
            }
        }
    }
    let (_, [(base, _), rest @ ..]) = best?;
    rest.into_iter().try_fold(base.proof.clone(), |code, (part, copies)| {
        built(Build::Append(copies), &[&code, part.proof])
    })
}

/// A code of distance 2, from a short one with little enough redundancy.
fn lengthened(parts: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    let pairs = |part: &KnownCode| wanted.k().saturating_sub(part.k).div_ceil(2);
    let fits = |part: &&KnownCode| {
        wanted.d() == 2 && part.d >= 2 && part.n + 2 * pairs(part) <= wanted.n()
    };
    let part =
        parts.iter().filter(fits).min_by_key(|part| part.k + 2 * pairs(part) - wanted.k())?;
    built(Build::Lengthen(pairs(part)), &[part.proof])
}

fn of_cap(_: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    let code = (wanted.n() <= MAX_LENGTH).then(|| caps::code(&wanted))??;
    let proof =
        Proof::of_code(&code, wanted.d(), "a seeded choice of distinct parity-check columns");
    Some(proof)
}

/// The direct sum of copies of one code, and of the code that fills the rest best.
fn summed(parts: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    // Each of these is longer than the last, and has a larger dimension.
    let mut ladder = Vec::<KnownCode>::new();
    for &part in parts.iter().filter(|part| part.d >= wanted.d()) {
        if ladder.last().is_none_or(|last| part.k > last.k) {
            ladder.push(part);
        }
    }
    let plans = ladder.iter().flat_map(|&base| {
        ladder.iter().map(move |&other| (base, other, (wanted.n() - base.n) / other.n))
    });
    let dimension =
        |(base, other, copies): &(KnownCode, KnownCode, usize)| base.k + copies * other.k;
    let (base, other, copies) =
        plans.filter(|plan| dimension(plan) >= wanted.k()).min_by_key(dimension)?;
    built(Build::Sum(copies), &[base.proof, other.proof])
}

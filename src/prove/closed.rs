//! What follows for a cell of any length with no search: the residue classes, the counting bounds,
//! and codes that are put together or derived from known ones. Like all of [`Known`], it is not yet checked.

use super::assemble::{Assembler, CapSource, built, cap};
use super::catalogue::Catalogue;
use crate::check::rules::build::Build;
use crate::check::rules::count::{Count, RADII};
use crate::check::rules::reduce::Reduction;
use crate::check::{Family, Field, Place, Rule, Statement, Table};
use crate::engines::search::long::steps_to;
use crate::store::known::last_holding;
use crate::store::{Answer, Known, Proof};
use std::sync::Arc;

/// Binary cells up to this length have the table's proofs, which a checker of version 1 reads where it can.
pub const LONGEST_PLAIN: usize = 50;

/// The largest hull that is punctured away, to compare a code with the classes of LCD codes.
const MOST_PUNCTURES: usize = 8;

/// Adds the best of these proofs for either end of the cell's interval.
pub fn extend(known: &mut Known, place: Place) {
    let Answer { code, refutation, .. } = answer(known, place);
    known.extend(code.iter().chain(&refutation));
}

/// The best interval by what is known and by these proofs.
pub fn answer(known: &Known, place: Place) -> Answer {
    answer_with(known, place, &cap)
}

/// The same, with a source of the codes of distance 3 and 4.
pub fn answer_with(known: &Known, place: Place, caps: CapSource) -> Answer {
    let before = known.answer(place);
    if (place.n <= LONGEST_PLAIN && place.table.field().is_binary()) || before.is_settled() {
        return before;
    }
    // What helps against a value helps against the higher ones of its parity too.
    let hardest = [before.upper - 1, before.upper].map(|value| place.family(value));
    let valid = hardest.iter().filter(|family| family.k() > 0);
    let split = if place.table.field().is_binary() { Reduction::Parity } else { Reduction::Direct };
    let parts = Vec::from_iter(valid.flat_map(|family| split.images(family)));
    let mut near = known.bounds_among(|empty| match empty.restricts_hull() && empty.is_binary() {
        true => empty.n() >= place.n,
        false => parts.iter().any(|part| part.is_excluded_by(&[*empty])),
    });
    let is_open = |value| refutation(&near, place.family(value)).is_none();
    let upper = last_holding(before.lower, before.upper, is_open);
    let above = Some(place.family(upper + 1)).filter(|above| !above.is_excluded_by(&[]));
    let refutation = above.and_then(|above| refutation(&near, above));
    let assembler = Assembler::new(known, place.family(1), caps);
    let code = |value| assembler.code(place.family(value));
    let lower = last_holding(before.lower, upper, |value| code(value).is_some());
    let code = (lower > before.lower).then(|| code(lower)).flatten();
    let stocked = (place.table.field().is_binary() && lower < upper).then(|| {
        let catalogue = Catalogue::new(known, place.family(lower + 1));
        let best = last_holding(lower, upper, |value| catalogue.way(place.family(value)).is_some());
        (best > lower).then(|| catalogue.way(place.family(best))?.proof())?
    });
    let codes = [before.code, code, stocked.flatten(), raised(known, place, caps)];
    near.extend(codes.iter().chain(&[before.refutation, refutation]).flatten());
    near.answer(place)
}

/// For a binary table of hulls, the code that the best shorter LCD code gives.
fn raised(known: &Known, place: Place, caps: CapSource) -> Option<Arc<Proof>> {
    let family = place.family(1);
    let hull = Some(family.min_hull()).filter(|&hull| hull > 0 && family.is_binary())?;
    let shorter = Table::LCD.at(place.n.checked_sub(hull + 1)?, family.k());
    let best = answer_with(known, shorter.validate().ok().map(|()| shorter)?, caps);
    let steps = steps_to(&best.code.as_ref()?.claim.inhabited()?, &shorter.family(best.lower))?;
    let code = built(Field::Binary, Build::Derive(steps), &[&best.code?])?;
    built(Field::Binary, Build::Raise(hull), &[&code])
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
    let by_puncture = || {
        let image = family.punctured().filter(|_| family.min_hull() <= MOST_PUNCTURES)?;
        Some(reduced(family, Reduction::Puncture, vec![refutation(known, image)?]))
    };
    by_class(known.classes().filter(is_own), family)
        .or_else(|| counted(family))
        .or_else(|| by_class(known.classes(), family))
        .or_else(|| family.is_binary().then(by_puncture)?)
        .or_else(|| (family.is_binary() && known.refutation(&family).is_none()).then(by_parity)?)
}

fn counted(family: Family) -> Option<Arc<Proof>> {
    let mut bounds = [Count::Griesmer, Count::Columns, Count::Spheres, Count::Caps].into_iter();
    let count = bounds.find(|&count| {
        let estimate = (count == Count::Spheres).then(|| spheres_refute(&family)).flatten();
        estimate.unwrap_or_else(|| count.refutes(&family))
    })?;
    Some(Proof::new(Statement::None(family), Rule::Count(count), Vec::new()))
}

/// What [`Count::Spheres`] will say, from floating point. `None` if that is too close to call.
fn spheres_refute(family: &Family) -> Option<bool> {
    const STRIDE: i32 = 512;
    let [n, k, d] = family.parameters();
    let length = n - (1 - d % 2);
    let stride = 2f64.powi(STRIDE);
    let q = family.field().order() as f64;
    let mut spare_bits = (length as f64 - k as f64) * q.log2();
    let mut shell = 1.0;
    let mut others = 0.0;
    for radius in 1..=((d - 1) / 2).min(length).min(RADII) {
        shell *= (length + 1 - radius) as f64 * (q - 1.0) / radius as f64;
        others += shell;
        if others > stride {
            shell /= stride;
            others /= stride;
            spare_bits -= f64::from(STRIDE);
        }
    }
    let excess = f64::log2(others) - spare_bits;
    (excess.is_finite() && excess.abs() > 1e-5).then_some(excess > 0.0)
}

//! From a good code to a member of any family with nearby parameters.
//!
//! Each step of a [`Route`] moves the dimension of the hull by at most 1. A few places are tried
//! for it, and the one that comes closest to the family's range is taken.

use super::derive::{Route, record};
use super::fields;
use super::goal::{CodeParameters, Found, hull_gap};
use super::packed::{MAX_PACKED_LENGTH, Packed, random_sum};
use crate::algebra::random::{Random, mix};
use crate::check::Family;

/// The places that are tried for one step.
const PLACES: usize = 8;

/// How often a route is taken from a code that is already known.
const TRIES: usize = 8;

/// Takes the route up to `tries` times, until it ends in a code that meets the family.
pub fn steer(
    start: &Packed,
    route: Route,
    wanted: &Family,
    tries: usize,
    random: &mut Random,
) -> Option<Packed> {
    if hull_gap(start.hull_dimension(), wanted) > route.steps() {
        return None;
    }
    let tries = if route.steps() == 0 { 1 } else { tries };
    let mut ends = (0..tries).filter_map(|_| descend(start.clone(), route, wanted, random));
    ends.find(|end| end.code().meets(wanted))
}

fn descend(mut code: Packed, route: Route, wanted: &Family, random: &mut Random) -> Option<Packed> {
    for step in 0..route.steps() {
        let choose = |place: usize| match step.checked_sub(route.shorten) {
            None => code.shortened(random.below(code.n)),
            Some(later) if later < route.puncture => code.punctured(random.below(code.n)),
            Some(_) => code.with_column(column(&code, place, wanted, random)),
        };
        let choices = (0..PLACES).map(choose);
        let gaps = choices.map(|next| (hull_gap(next.hull_dimension(), wanted), next));
        let (gap, best) = gaps.min_by_key(|(gap, _)| *gap)?;
        code = (gap < route.steps() - step).then_some(best)?;
    }
    Some(code)
}

/// Zero keeps the hull and the weights. A random column is likely to lower the hull, and only the
/// product with a codeword can raise it.
fn column(code: &Packed, place: usize, wanted: &Family, random: &mut Random) -> u64 {
    if wanted.is_even() || (place == PLACES - 1 && wanted.dual_distance() == 1) {
        return 0;
    }
    let word = if place.is_multiple_of(2) { random_sum(&code.rows, random) } else { random.bits() };
    code.rows
        .iter()
        .rev()
        .fold(0, |column, row| column << 1 | u64::from((row & word).count_ones() % 2))
}

/// The route from these parameters. It does not puncture an even code, which would make it odd.
fn route(from: CodeParameters, wanted: &Family) -> Option<Route> {
    let [n, k, d] = wanted.parameters();
    let from = CodeParameters { d: if wanted.is_even() { from.d.min(d) } else { from.d }, ..from };
    Route::between(from, CodeParameters { n, k, d }).filter(|_| n.max(from.n) <= MAX_PACKED_LENGTH)
}

/// The number of steps from a member of `known`, or from its extension, to the tightened family
/// `wanted`. `None` if there is no way.
pub fn steps_between(known: &Family, wanted: &Family) -> Option<usize> {
    if !known.is_binary() || !wanted.is_binary() {
        return fields::steer::steps_between(known, wanted);
    }
    let [n, k, d] = known.parameters();
    let steps = route(CodeParameters { n: n + d % 2, k, d: d + d % 2 }, wanted)
        .or_else(|| route(CodeParameters { n, k, d }, wanted))?
        .steps();
    let gap = hull_gap(known.min_hull(), wanted).min(hull_gap(known.max_hull(), wanted));
    (gap <= steps + d % 2).then_some(steps)
}

/// A member of the tightened family `wanted`, from `parent` or from its extension. It depends on
/// those two alone.
pub fn derived(parent: &Found, wanted: &Family) -> Option<Found> {
    if !wanted.is_binary() || !parent.code.field().is_binary() {
        return fields::steer::derived(parent, wanted);
    }
    let code = Packed::new(&parent.code)?;
    let mut random = Random::new(code.rows.iter().fold(0, |hash, row| mix(hash) ^ row));
    let own = CodeParameters { n: code.n, k: code.k(), d: parent.d };
    let mut from = |code: &Packed, own: CodeParameters, how: &str| {
        let route = route(own, wanted)?;
        let end = steer(code, route, wanted, TRIES, &mut random)?;
        Some(Found { code: end.code(), d: wanted.d(), how: route.record(how, own) })
    };
    from(&code, own, &parent.how).or_else(|| {
        let longer = (own.d % 2 == 1 && own.n < MAX_PACKED_LENGTH).then(|| code.extended())?;
        let how = record(&parent.how, own, "add a parity bit");
        from(&longer, CodeParameters { n: own.n + 1, d: own.d + 1, ..own }, &how)
    })
}

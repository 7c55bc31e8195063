//! From a known code to a member of a nearby family, by steps that are chosen for the hull.

use super::matrix::{LONGEST, Matrix, over_larger};
use crate::algebra::random::{Random, mix};
use crate::check::Family;
use crate::check::rules::limb::Limb;
use crate::engines::search::derive::Route;
use crate::engines::search::goal::{CodeParameters, Found, hull_gap};

/// The steps that are compared each time, and how often a route is taken.
const CHOICES: usize = 32;
const TRIES: usize = 8;

fn parameters([n, k, d]: [usize; 3]) -> CodeParameters {
    CodeParameters { n, k, d }
}

fn route(from: [usize; 3], wanted: &Family) -> Option<Route> {
    let route = Route::between(parameters(from), parameters(wanted.parameters()));
    route.filter(|_| from[0].max(wanted.n()) <= LONGEST && wanted.k().min(wanted.d()) > 0)
}

pub fn steps_between(known: &Family, wanted: &Family) -> Option<usize> {
    let steps = route(known.parameters(), wanted)?.steps();
    let gap = hull_gap(
        wanted.min_hull().clamp(known.min_hull(), known.max_hull().max(known.min_hull())),
        wanted,
    );
    (known.field() == wanted.field() && gap <= steps).then_some(steps)
}

/// A random step of the route, and the rest of the route. A subcode stands for a shortening and a column.
fn step<L: Limb>(
    code: &Matrix<L>,
    mut rest: Route,
    random: &mut Random,
) -> Option<(Matrix<L>, Route)> {
    let Route { shorten, puncture, append } = rest;
    let kinds =
        [(0, shorten), (1, puncture), (2, append.min(LONGEST - code.n)), (3, shorten.min(append))];
    let kinds = Vec::from_iter(kinds.into_iter().filter(|&(_, left)| left > 0));
    let (kind, _) = *kinds.get(random.below(kinds.len()))?;
    let next = match kind {
        0 => code.shortened(random.below(code.n)),
        1 => code.punctured(random.below(code.n)),
        2 => code.with_column(code.random_function(random)),
        _ => code.subcode(code.random_function(random)),
    };
    rest.shorten -= usize::from(kind % 3 == 0);
    rest.puncture -= usize::from(kind == 1);
    rest.append -= usize::from(kind >= 2);
    (next.k() + shorten == code.k() + rest.shorten).then_some((next, rest))
}

fn follow<L: Limb>(start: Matrix<L>, route: Route, wanted: &Family) -> Option<Matrix<L>> {
    let planes = start.rows.iter().flat_map(|row| row.planes());
    let mut random = Random::new(planes.fold(0, |hash, plane| mix(hash) ^ plane));
    let descend = |_| {
        let (mut code, mut rest) = (start.clone(), route);
        while rest.steps() > 0 {
            let mut best = (usize::MAX, None);
            for (next, left) in (0..CHOICES).filter_map(|_| step(&code, rest, &mut random)) {
                let (hull, k) = (next.hull(), next.k());
                // Shortening a code that is all hull cannot but lower the hull.
                let gap = hull_gap(hull.min(k - left.shorten), wanted)
                    .max(hull_gap(hull, wanted).saturating_sub(left.shorten));
                if gap < best.0 && gap <= left.steps() {
                    best = (gap, Some((next, left)));
                }
                if best.0 == 0 && hull_gap(hull, wanted) == 0 {
                    break;
                }
            }
            (code, rest) = best.1?;
        }
        code.code().meets(wanted).then_some(code)
    };
    (0..if route.steps() == 0 { 1 } else { TRIES }).find_map(descend)
}

pub fn derived(parent: &Found, wanted: &Family) -> Option<Found> {
    let own = [parent.code.n(), parent.code.k(), parent.d];
    let route = route(own, wanted)?;
    let code = over_larger!(wanted.field(), L => follow(Matrix::<L>::new(&parent.code)?, route, wanted).map(|own| own.code()))?;
    Some(Found { code, d: wanted.d(), how: route.record(&parent.how, parameters(own)) })
}

//! Random binary Goppa codes, for high rates at any length.
//!
//! A square-free polynomial g of degree t over GF(2^m), and n points where it is not zero, give a
//! code of redundancy at most mt and distance at least 2t + 1. Unlike a long BCH code, which
//! contains its dual, such a code has the small hull of a random code.

use super::field::Field;
use super::goal::{Goal, Parameters};
use crate::algebra::code::{Code, Word};
use crate::algebra::random::Random;

/// Whether an extended Goppa code has the parameters of the goal, whose distance is even.
pub fn suits(goal: Goal) -> bool {
    let Parameters { n, k, d } = goal.code;
    let fits = |field: Field| k + field.degree * (d / 2 - 1) < n;
    goal.even && Field::with_points(n - 1).is_some_and(fits)
}

/// A random subcode of a random extended Goppa code, for a goal that `suits`, whatever its hull.
pub fn random_code(goal: Goal, random: &mut Random) -> Option<Code> {
    let n = goal.code.n;
    let t = goal.code.d / 2 - 1;
    let field = Field::with_points(n - 1)?;
    let g: Vec<u16> = (0..t).map(|_| random.below(1 << field.degree) as u16).chain([1]).collect();
    let mut points: Vec<u16> =
        (0..1 << field.degree).filter(|&a| field.value(&g, a) != 0).collect();
    if points.len() < n - 1 || !field.is_square_free(&g) {
        return None;
    }
    random.shuffle(&mut points);
    points.truncate(n - 1);
    let entries = points.iter().map(|&a| field.inverse(field.value(&g, a))).collect();
    let mut checks = field.checks(entries, &points, &Vec::from_iter(0..t));
    checks.resize_with(n - 1 - goal.code.k, || Word::from_fn(n - 1, |_| random.bits() & 1 == 1));
    let code = Code::span(n - 1, checks).dual();
    let spare = code.k() - goal.code.k;
    Some(Code::span(n - 1, code.rows()[spare..].iter().cloned()).extended())
}

//! Random binary Goppa codes, for high rates at any length.
//!
//! A square-free polynomial g of degree t over GF(2^m), and n points where it is not zero, give a
//! code of redundancy at most mt and distance at least 2t + 1. Unlike a long BCH code, which
//! contains its dual, such a code has the small hull of a random code.

use super::goal::{CodeParameters, LinearGoal};
use crate::algebra::code::{Code, Word};
use crate::algebra::field::FiniteField;
use crate::algebra::random::Random;

/// Whether an extended Goppa code has the parameters of the goal, whose distance is even.
pub fn suits(goal: LinearGoal) -> bool {
    let CodeParameters { n, k, d } = goal.code;
    let fits = |field: &FiniteField| k + field.degree() * (d / 2 - 1) < n;
    goal.even && FiniteField::binary(n - 1).is_some_and(fits)
}

pub fn random_monic(field: &FiniteField, degree: usize, random: &mut Random) -> Vec<usize> {
    (0..degree).map(|_| random.below(field.order())).chain([1]).collect()
}

/// 1 / g(a) for each of the `points`.
pub fn reciprocals(field: &FiniteField, g: &[usize], points: &[usize]) -> Vec<usize> {
    points.iter().map(|&a| field.inverse(field.value(g, a))).collect()
}

/// The binary parity checks of the equations sum(c_i * terms_i * points_i^j) = 0, for each j of
/// the ascending `exponents`.
pub fn binary_checks(
    field: &FiniteField,
    mut terms: Vec<usize>,
    points: &[usize],
    exponents: &[usize],
) -> Vec<Word> {
    let mut checks = Vec::new();
    for exponent in 0..exponents.last().map_or(0, |last| last + 1) {
        if exponents.contains(&exponent) {
            let check = |bit| terms.iter().map(|term| term >> bit & 1 == 1).collect::<Word>();
            checks.extend((0..field.degree()).map(check));
        }
        terms.iter_mut().zip(points).for_each(|(term, &a)| *term = field.multiply(*term, a));
    }
    checks
}

/// A random subcode of a random extended Goppa code, for a goal that `suits`, whatever its hull.
pub fn random_code(goal: LinearGoal, random: &mut Random) -> Option<Code> {
    let n = goal.code.n;
    let t = goal.code.d / 2 - 1;
    let field = FiniteField::binary(n - 1)?;
    let g = random_monic(field, t, random);
    let mut points = Vec::from_iter((0..field.order()).filter(|&a| field.value(&g, a) != 0));
    if points.len() < n - 1 || !field.is_square_free(&g) {
        return None;
    }
    random.shuffle(&mut points);
    points.truncate(n - 1);
    let terms = reciprocals(field, &g, &points);
    let mut checks = binary_checks(field, terms, &points, &Vec::from_iter(0..t));
    checks.resize_with(n - 1 - goal.code.k, || Word::from_fn(n - 1, |_| random.bits() & 1 == 1));
    let code = Code::span(n - 1, checks).dual();
    let spare = code.k() - goal.code.k;
    Some(Code::span(n - 1, code.rows()[spare..].iter().cloned()).extended())
}

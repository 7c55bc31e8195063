//! The Goppa and BCH codes whose distance the checker reads from equations over a field. Their
//! parameters are listed with little work, and a matrix is made only when it is asked for.

use super::goppa::{binary_checks, random_monic, reciprocals};
use super::long::ring::coset;
use crate::algebra::code::{Code, Word};
use crate::algebra::field::FiniteField;
use crate::algebra::random::Random;
use crate::check::rules::alternant::Alternant;
use crate::check::rules::witness::Witness;
use crate::check::{Divisibility, Family, HullRange, MAX_LENGTH};
use std::ops::RangeInclusive;

/// The degrees of the fields. Shorter codes are in the tables.
const GOPPA_DEGREES: RangeInclusive<usize> = 6..=10;
const BCH_LENGTHS: RangeInclusive<usize> = 51..=MAX_LENGTH;
const LARGEST_DEGREE: usize = 11;

/// Below these the theorems and the codes of `algebra/code/caps.rs` do as well.
const LEAST_DIMENSION: usize = 8;
const LEAST_DISTANCE: usize = 5;

/// A polynomial has no root about one time in three, and then gives the least hull about as often.
const DRAWS: usize = 1000;

/// Up to this degree, all polynomials without a root give one extended code, so a hull cannot be chosen.
const RIGID: usize = 3;

#[derive(Clone, Copy, Debug)]
pub enum Recipe {
    /// On all points of a field, with the small hull of a random code.
    Goppa,
    /// The cyclic code with `count` consecutive zeros from the exponent `first`. If the length is one more
    /// than the `order`, the zero at exponent 0 is a parity bit instead.
    Bch { order: usize, first: usize, count: usize },
}

fn family([n, k, d]: [usize; 3], hull: usize, is_even: bool) -> Family {
    let family = Family::linear(n, k, d).with_hull(HullRange::exactly(hull));
    if is_even { family.with_weights(Divisibility::Even).with_distance(d + d % 2) } else { family }
}

fn goppa_codes(degree: usize) -> impl Iterator<Item = Family> {
    let n = 1 << degree;
    let of_size = move |t: usize, is_even: bool| {
        let k = n - degree * t - usize::from(is_even);
        let least = usize::from(is_even) * (k % 2);
        let only = (t <= RIGID).then(|| goppa_checks(n, t, is_even).next()).flatten();
        let hull = only.map_or(least, |(checks, _)| Code::span(n, checks).hull_dimension());
        family([n, k, 2 * t + 1], hull, is_even)
    };
    (2..n / degree).flat_map(move |t| [false, true].map(|is_even| of_size(t, is_even)))
}

/// The best run of zeros for each dimension and hull. The hull has a dimension for each zero whose
/// inverse is none.
fn bch_codes(order: usize) -> Vec<(Family, Recipe)> {
    let cosets = Vec::from_iter((0..order).map(|start| coset(start, order)));
    let mut best = vec![Vec::<(Family, Recipe)>::new(); 2 * order + 2];
    let mut offer = |family: Family, recipe: Recipe| {
        let beats = |a: &Family, b: &Family| a.d() >= b.d() && a.max_hull() <= b.max_hull();
        let rivals = &mut best[2 * family.k() + family.n() - order];
        if !rivals.iter().any(|(rival, _)| beats(rival, &family)) {
            rivals.retain(|(rival, _)| !beats(&family, rival));
            rivals.push((family, recipe));
        }
    };
    for first in 0..order {
        let mut is_zero = vec![false; order];
        let mut k = order;
        let mut hull = 0;
        for count in 0..order {
            let next = (first + count) % order;
            if is_zero[next] {
                continue;
            }
            let recipe = Recipe::Bch { order, first, count };
            offer(family([order, k, count + 1], hull, is_zero[0]), recipe);
            if first == 0 && count > 0 {
                offer(family([order + 1, k + 1, count + 1], hull + 1, true), recipe);
            }
            for &zero in &cosets[next] {
                let inverse = (order - zero) % order;
                hull = if is_zero[inverse] { hull - 1 } else { hull + usize::from(zero > 0) };
                is_zero[zero] = true;
                k -= 1;
            }
        }
    }
    best.concat()
}

/// The parameters of all these codes.
pub fn catalogue() -> Vec<(Family, Recipe)> {
    let goppa = GOPPA_DEGREES.flat_map(goppa_codes).map(|family| (family, Recipe::Goppa));
    let has_field =
        |order: &usize| (1..=LARGEST_DEGREE).any(|m| ((1usize << m) - 1).is_multiple_of(*order));
    let all = goppa.chain(BCH_LENGTHS.filter(has_field).flat_map(bch_codes));
    all.filter(|(own, _)| own.k() >= LEAST_DIMENSION && own.d() >= LEAST_DISTANCE).collect()
}

/// The witness of the solutions of these checks, if they are a member of the family.
fn witness(
    family: &Family,
    checks: Vec<Word>,
    field: &FiniteField,
    [locators, multipliers]: [Vec<usize>; 2],
    found: &str,
) -> Option<Witness> {
    let code = Some(Code::span(family.n(), checks).dual()).filter(|code| code.meets(family))?;
    let short = |elements: Vec<usize>| elements.into_iter().map(|a| a as u16).collect();
    let modulus = field.modulus() as u16;
    Some(Witness {
        found: found.to_owned(),
        rows: code.rows().iter().map(Word::to_string).collect(),
        alternant: Some(Alternant {
            modulus,
            locators: short(locators),
            multipliers: short(multipliers),
        }),
    })
}

/// For seeded polynomials of degree `t`, the checks on all `n` points of a field, and the multipliers.
fn goppa_checks(
    n: usize,
    t: usize,
    is_even: bool,
) -> impl Iterator<Item = (Vec<Word>, Vec<usize>)> {
    let points = Vec::from_iter(0..n);
    let mut random = Random::new(0);
    (0..DRAWS).filter_map(move |_| {
        let field = FiniteField::binary(n)?;
        let g = random_monic(field, t, &mut random);
        (points.iter().all(|&a| field.value(&g, a) != 0) && field.is_square_free(&g))
            .then_some(())?;
        let terms = reciprocals(field, &g, &points);
        // A binary word that meets the t equations of g meets the 2t of its square.
        let squares = terms.iter().map(|&term| field.multiply(term, term)).collect();
        let mut checks = binary_checks(field, terms, &points, &Vec::from_iter(0..t));
        checks.extend(is_even.then(|| Word::from_fn(n, |_| true)));
        Some((checks, squares))
    })
}

fn goppa(family: &Family) -> Option<Witness> {
    let n = family.n();
    let field = FiniteField::binary(n)?;
    goppa_checks(n, (family.d() - 1) / 2, family.is_even()).find_map(|(checks, multipliers)| {
        witness(family, checks, field, [(0..n).collect(), multipliers], "a Goppa code")
    })
}

fn bch(family: &Family, order: usize, first: usize, count: usize) -> Option<Witness> {
    let field = FiniteField::binary(1 << coset(1, order).len())?;
    let powers =
        |base: usize| std::iter::successors(Some(1), move |&own| Some(field.multiply(own, base)));
    let root = powers(2).nth((field.order() - 1) / order)?;
    let mut locators = Vec::from_iter(powers(root).take(order));
    let mut multipliers = Vec::from_iter(powers(locators[first]).take(order));
    locators.resize(family.n(), 0);
    multipliers.resize(family.n(), 1);
    let is_new = |&own: &usize| {
        coset((first + own) % order, order)
            .iter()
            .all(|other| (other + order - first) % order >= own)
    };
    let exponents = Vec::from_iter((0..count).filter(is_new));
    let checks = binary_checks(field, multipliers.clone(), &locators, &exponents);
    let found = if family.n() > order { "an extended BCH code" } else { "a BCH code" };
    witness(family, checks, field, [locators, multipliers], found)
}

impl Recipe {
    /// A member of the family that the catalogue gives with this recipe. It is the same in every call.
    pub fn witness(self, family: &Family) -> Option<Witness> {
        match self {
            Recipe::Goppa => goppa(family),
            Recipe::Bch { order, first, count } => bch(family, order, first, count),
        }
    }
}

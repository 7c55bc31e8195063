//! The rule `optimum`: a feasible point and dual multipliers of equal value fix the optimum of a
//! linear program, and with it the bound that the program gives (Lemma L6).

use super::krawtchouk::krawtchouk;
use super::numbers::{excess, over_one_denominator, power_of_two};
use super::proof::{Optimum, Terms};
use super::quantity::Quantity;
use super::work;
use crate::check::model::{Field, LpClaim, MAX_LENGTH, Model, Scope, rational, require};
use crate::check::rules::{Cause, Context};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

pub const SCOPE: Scope = Scope {
    fields: &[Field::Binary],
    longest: MAX_LENGTH,
    weights: false,
    hull: false,
    further: false,
};

/// `row[0] * A_d + ... + row[n-d] * A_n <= limit`.
pub struct Inequality {
    pub name: Quantity,
    pub row: Vec<BigInt>,
    pub limit: BigInt,
}

/// The rows of the program for the trial dimension `k0`.
pub fn inequalities(model: Model, n: usize, d: usize, k0: usize) -> Vec<Inequality> {
    let mut all = Vec::new();
    for (i, p) in krawtchouk(Field::Binary, n).iter().enumerate().skip(1) {
        let row = (d..=n).map(|j| -&p[j]).collect();
        let limit = if model == Model::AsPrinted { BigInt::ZERO } else { p[0].clone() };
        all.push(Inequality { name: Quantity::B(i), row, limit });
        if model != Model::Delsarte {
            let row = (d..=n).map(|j| &p[j] - &p[0] + (BigInt::from(i == j) << k0)).collect();
            all.push(Inequality { name: Quantity::S(i), row, limit: BigInt::ZERO });
        }
    }
    all
}

pub(in crate::check) fn check(
    claim: &LpClaim,
    proof: &Optimum,
    context: &Context,
) -> Result<(), Cause> {
    context.account.spend(work::of_optimum(claim.n, proof))?;
    let LpClaim { model, n, d, k, .. } = *claim;
    let optimum = rational(&claim.optimum)?;
    let rows = inequalities(model, n, d, k);
    let reached = value_of_point(&rows, n, d, &proof.point)?;
    require!(
        excess(&reached, &optimum).is_zero(),
        Cause::PointValue { found: reached.into(), claimed: claim.optimum.clone() }
    );
    let limit = value_of_dual(&rows, d, &proof.dual)?;
    require!(
        excess(&limit, &optimum).is_zero(),
        Cause::DualValue { found: limit.into(), claimed: claim.optimum.clone() }
    );
    let below = |value, k| excess(value, &power_of_two(k).into()).is_negative();
    require!(!below(&optimum, k), Cause::LowOptimum { optimum: optimum.into(), k });
    // The optimum cannot rise with k0, so no later k0 reaches 2^k0 if k + 1 does not.
    let next = match &proof.next {
        Some(dual) => value_of_dual(&inequalities(model, n, d, k + 1), d, dual)?,
        None => limit,
    };
    require!(below(&next, k + 1), Cause::NextDimension { k0: k + 1, next: next.into() });
    Ok(())
}

fn value_of_point(
    rows: &[Inequality],
    n: usize,
    d: usize,
    point: &Terms,
) -> Result<BigRational, Cause> {
    let position = |name: Quantity| (d..=n).position(|j| Quantity::A(j) == name);
    let (point, unit) = over_one_denominator(point, position)?;
    require!(point.iter().all(|(_, x)| !x.is_negative()), Cause::NegativeEntry);
    for Inequality { name, row, limit } in rows {
        let sum: BigInt = point.iter().map(|(j, x)| x * &row[*j]).sum();
        require!(sum <= limit * &unit, Cause::Violated { name: name.to_string() });
    }
    Ok(BigRational::new_raw(point.iter().map(|(_, x)| x).sum::<BigInt>() + &unit, unit))
}

fn value_of_dual(rows: &[Inequality], d: usize, dual: &Terms) -> Result<BigRational, Cause> {
    let (dual, unit) = over_one_denominator(dual, |name| rows.iter().position(|r| r.name == name))?;
    require!(dual.iter().all(|(_, y)| !y.is_negative()), Cause::NegativeMultiplier);
    for j in 0..rows[0].row.len() {
        let sum: BigInt = dual.iter().map(|(i, y)| y * &rows[*i].row[j]).sum();
        require!(sum >= unit, Cause::LowCoefficient { weight: d + j });
    }
    let value: BigInt = dual.iter().map(|(i, y)| y * &rows[*i].limit).sum();
    Ok(BigRational::new_raw(value + &unit, unit))
}

//! The rule `optimum`: a feasible point and dual multipliers of equal value fix the optimum of a
//! linear program, and with it the bound that the program gives (Lemma L6).

use super::numbers::{Terms, excess, over_one_denominator, rational};
use super::{krawtchouk, power_of_two, require_length};
use crate::check::Family;
use crate::check::driver::error::{Reason, require};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A program that maximises 1 + A_d + ... + A_n over A >= 0, for a trial dimension k0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Model {
    /// B_i >= 0.
    Delsarte,
    /// Also A_i + B_i <= C(n,i), made linear by k >= k0 (Dougherty et al., section 4).
    Paper,
    /// `Paper` with every right-hand side 0, as its theorem is printed. This bounds nothing.
    AsPrinted,
}

/// `k` is the largest k0 whose program has an optimum of at least 2^k0, and that is `optimum`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Claim {
    pub model: Model,
    pub n: usize,
    pub d: usize,
    pub k: usize,
    pub optimum: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Optimum {
    pub point: Terms,
    pub dual: Terms,
    /// Multipliers for k0 = k + 1, where `dual` does not serve.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub next: Option<Terms>,
}

/// `row[0] * A_d + ... + row[n-d] * A_n <= limit`.
pub struct Inequality {
    pub name: String,
    pub row: Vec<BigInt>,
    pub limit: BigInt,
}

impl Model {
    pub fn name(self) -> &'static str {
        match self {
            Model::Delsarte => "delsarte",
            Model::Paper => "paper",
            Model::AsPrinted => "as-printed",
        }
    }

    pub fn inequalities(self, n: usize, d: usize, k0: usize) -> Vec<Inequality> {
        let mut all = Vec::new();
        for (i, p) in krawtchouk(n).iter().enumerate().skip(1) {
            let row = (d..=n).map(|j| -&p[j]).collect();
            let limit = if self == Model::AsPrinted { BigInt::ZERO } else { p[0].clone() };
            all.push(Inequality { name: format!("B{i}"), row, limit });
            if self != Model::Delsarte {
                let row = (d..=n).map(|j| &p[j] - &p[0] + (BigInt::from(i == j) << k0)).collect();
                all.push(Inequality { name: format!("S{i}"), row, limit: BigInt::ZERO });
            }
        }
        all
    }
}

impl Claim {
    pub fn validate(&self) -> Result<(), Reason> {
        Family::linear(self.n, self.k.max(1), self.d).validate()?;
        require_length(self.n)?;
        rational(&self.optimum).map(drop)
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Claim { model, n, d, k, optimum } = self;
        match model {
            Model::AsPrinted => write!(f, "the LP as printed gives k = {k} at n = {n}, d = {d}"),
            _ => write!(f, "the {} LP gives LCK[{n},{d}] <= {k}", model.name()),
        }?;
        write!(f, ", with optimum {optimum}")
    }
}

pub fn check_optimum(claim: &Claim, proof: &Optimum) -> Result<(), Reason> {
    claim.validate()?;
    let Claim { model, n, d, k, .. } = *claim;
    let optimum = rational(&claim.optimum)?;
    let rows = model.inequalities(n, d, k);
    let reached = value_of_point(&rows, n, d, &proof.point)?;
    require!(
        excess(&reached, &optimum).is_zero(),
        "the point has the value {reached}, not {optimum}"
    );
    let limit = value_of_dual(&rows, d, &proof.dual)?;
    require!(excess(&limit, &optimum).is_zero(), "the dual has the value {limit}, not {optimum}");
    let below = |value, k| excess(value, &power_of_two(k).into()).is_negative();
    require!(!below(&optimum, k), "the optimum {optimum} is below 2^{k}");
    // The optimum cannot rise with k0, so no later k0 reaches 2^k0 if k + 1 does not.
    let next = match &proof.next {
        Some(dual) => value_of_dual(&model.inequalities(n, d, k + 1), d, dual)?,
        None => limit,
    };
    require!(below(&next, k + 1), "k0 = {} is not ruled out by {next}", k + 1);
    Ok(())
}

fn value_of_point(
    rows: &[Inequality],
    n: usize,
    d: usize,
    point: &Terms,
) -> Result<BigRational, Reason> {
    let names: Vec<String> = (d..=n).map(|j| format!("A{j}")).collect();
    let (point, unit) = over_one_denominator(point, |name| names.iter().position(|a| a == name))?;
    require!(point.iter().all(|(_, x)| !x.is_negative()), "the point has a negative entry");
    for Inequality { name, row, limit } in rows {
        let sum: BigInt = point.iter().map(|(j, x)| x * &row[*j]).sum();
        require!(sum <= limit * &unit, "the point violates row {name}");
    }
    Ok(BigRational::new_raw(point.iter().map(|(_, x)| x).sum::<BigInt>() + &unit, unit))
}

fn value_of_dual(rows: &[Inequality], d: usize, dual: &Terms) -> Result<BigRational, Reason> {
    let (dual, unit) = over_one_denominator(dual, |name| rows.iter().position(|r| r.name == name))?;
    require!(dual.iter().all(|(_, y)| !y.is_negative()), "the dual has a negative multiplier");
    for j in 0..rows[0].row.len() {
        let sum: BigInt = dual.iter().map(|(i, y)| y * &rows[*i].row[j]).sum();
        require!(sum >= unit, "the dual gives A{} a coefficient below 1", d + j);
    }
    let value: BigInt = dual.iter().map(|(i, y)| y * &rows[*i].limit).sum();
    Ok(BigRational::new_raw(value + &unit, unit))
}

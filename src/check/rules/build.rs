//! The rule `build`: the parameters of a long code, from those of short ones and with no matrix.
//! `docs/specification/every-length.md` proves each construction, and Lemma F8 of `fields.md` there
//! does so over the larger fields.

use super::derive::Derivation;
use super::{Cause, Context};
use crate::check::model::{
    CodeClaim, Field, MAX_STATED_LENGTH, Scope, Statement, period_and_slope, require,
};
use serde::{Deserialize, Serialize};

pub const SCOPE: Scope = Scope {
    fields: Field::ALL,
    longest: MAX_STATED_LENGTH,
    weights: false,
    hull: true,
    further: true,
};

/// The dimensions of the simplex codes that are self-orthogonal and within the limit on length.
pub fn simplex_dimensions(field: Field) -> std::ops::RangeInclusive<usize> {
    match field {
        Field::Binary => 3..=29,
        Field::Ternary => 2..=19,
        Field::Quaternary => 2..=15,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Build {
    /// Every nonzero column of this dimension, once up to a scalar (Lemma E4).
    Simplex(usize),
    /// The columns of the first premise, and this many copies of those of the second (Lemma E5).
    Append(usize),
    /// The direct sum of the first premise and this many copies of the second (Lemma E6).
    Sum(usize),
    /// This many times p more copies of one parity-check column of the premise, in characteristic p (Lemma E7).
    Lengthen(usize),
    /// The binary LCD code that these steps make of the premise (Lemma E14).
    Derive(Derivation),
    /// A binary code with a hull of this dimension, from an LCD code and one column more than that (Lemma E16).
    Raise(usize),
}

impl Build {
    /// What the construction proves from these premises, or `None` if it does not apply to them.
    pub fn result(self, field: Field, premises: &[&Statement]) -> Option<CodeClaim> {
        match (self, premises) {
            (Build::Derive(steps), [Statement::Code(code)]) => return steps.result(&code.family()),
            (Build::Derive(steps), [Statement::Member(family)]) => return steps.result(family),
            _ => {}
        }
        let parameters = |premise: &&Statement| match **premise {
            Statement::Code(CodeClaim { field: own, n, k, d, hull, .. }) if own == field => {
                Some([n, k, d, hull])
            }
            _ => None,
        };
        let codes: Vec<[usize; 4]> = premises.iter().map(parameters).collect::<Option<_>>()?;
        let plus =
            |own: usize, copies: usize, each: usize| copies.checked_mul(each)?.checked_add(own);
        let p = field.characteristic();
        let [n, k, d, hull] = match (self, &codes[..]) {
            (Build::Simplex(k), []) if simplex_dimensions(field).contains(&k) => {
                let (n, d) = period_and_slope(field, k);
                [n, k, d, k]
            }
            (Build::Append(c), &[[n, k, d, hull], [n2, k2, d2, hull2]])
                if k2 == k && (hull2 == k || c % p == 0) =>
            {
                [plus(n, c, n2)?, k, plus(d, c, d2)?, hull]
            }
            (Build::Sum(c), &[[n, k, d, hull], [n2, k2, d2, hull2]]) => {
                [plus(n, c, n2)?, plus(k, c, k2)?, d.min(d2), plus(hull, c, hull2)?]
            }
            (Build::Lengthen(c), &[[n, k, d, hull]]) if d >= 2 => {
                [plus(n, c, p)?, plus(k, c, p)?, 2, hull]
            }
            (Build::Raise(c), &[[n, k, d, 0]]) if field.is_binary() && (1..=k).contains(&c) => {
                [n + c + 1, k, d, c]
            }
            _ => return None,
        };
        Some(CodeClaim { field, n, k, d, hull, exact: false })
    }
}

pub(super) fn check(claim: &CodeClaim, build: &Build, context: &Context) -> Result<(), Cause> {
    let built = build.result(claim.field, &context.premises).ok_or(Cause::Inapplicable)?;
    require!(built == *claim, Cause::OtherCode { built, claim: *claim });
    Ok(())
}

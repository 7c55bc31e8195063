//! Exact arithmetic on the numbers of a proof.

use super::proof::Terms;
use super::quantity::Quantity;
use crate::check::model::{rational, require};
use crate::check::rules::Cause;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

/// The most bits of the common denominator of one list.
const MAX_DENOMINATOR_BITS: u64 = 16_384;

pub fn power_of_two(exponent: usize) -> BigInt {
    BigInt::from(1) << exponent
}

/// Has the sign of `a - b`. The library's comparison recurses as deep as the numbers are long.
pub(in crate::check) fn excess(a: &BigRational, b: &BigRational) -> BigInt {
    a.numer() * b.denom() - b.numer() * a.denom()
}

/// Reads `terms` as integers over one positive denominator. `position` resolves a quantity.
pub(in crate::check) fn over_one_denominator(
    terms: &Terms,
    position: impl Fn(Quantity) -> Option<usize>,
) -> Result<(Vec<(usize, BigInt)>, BigInt), Cause> {
    let mut read = Vec::<(usize, BigRational)>::new();
    let mut common = BigInt::one();
    for (name, text) in terms {
        let place =
            Quantity::parse(name).and_then(&position).ok_or_else(|| Cause::unknown_name(name))?;
        require!(
            read.iter().all(|term| term.0 != place),
            Cause::RepeatedTerm { name: name.clone() }
        );
        let value = rational(text)?;
        let remainder = &common % value.denom();
        if !remainder.is_zero() {
            common *= BigRational::new(remainder, value.denom().clone()).denom();
        }
        require!(
            common.bits() <= MAX_DENOMINATOR_BITS,
            Cause::CommonDenominator { limit: MAX_DENOMINATOR_BITS }
        );
        read.push((place, value));
    }
    let cleared = read.iter().map(|(place, x)| (*place, x.numer() * (&common / x.denom())));
    Ok((cleared.collect(), common))
}

//! Rational numbers as a certificate writes them, read within limits on their size.

use crate::check::driver::error::{Reason, require};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

/// The most digits of a numerator or a denominator.
pub const MAX_DIGITS: usize = 4000;

/// The most bits of the common denominator of one list.
const MAX_DENOMINATOR_BITS: u64 = 16_384;

/// A sparse vector: pairs of a name and a rational number.
pub type Terms = Vec<(String, String)>;

pub(in crate::check) fn unknown_name(name: &str) -> Reason {
    Reason::Stated(format!("unknown name {:?}", format!("{name:.80}")))
}

pub(in crate::check) fn integer(text: &str) -> Result<BigInt, Reason> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    require!(digits.len() <= MAX_DIGITS, "a number has more than the limit of {MAX_DIGITS} digits");
    let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    let value = text.parse().ok().filter(|_| plain && (text == "0" || !digits.starts_with('0')));
    value.ok_or_else(|| {
        Reason::Stated(format!("expected an integer in plain decimal, found {text:?}"))
    })
}

/// Reads `p` or `p/q`. The denominator of the result is positive.
pub(in crate::check) fn rational(text: &str) -> Result<BigRational, Reason> {
    let (p, q) = text.split_once('/').unwrap_or((text, "1"));
    let (p, q) = (integer(p)?, integer(q)?);
    require!(q > BigInt::ZERO, "expected a positive denominator, found {text:?}");
    Ok(BigRational::new_raw(p, q))
}

/// Has the sign of `a - b`. The library's comparison recurses as deep as the numbers are long.
pub(in crate::check) fn excess(a: &BigRational, b: &BigRational) -> BigInt {
    a.numer() * b.denom() - b.numer() * a.denom()
}

/// Reads `terms` as integers over one positive denominator. `position` resolves a name.
pub(in crate::check) fn over_one_denominator(
    terms: &Terms,
    position: impl Fn(&str) -> Option<usize>,
) -> Result<(Vec<(usize, BigInt)>, BigInt), Reason> {
    let (mut read, mut common) = (Vec::<(usize, BigRational)>::new(), BigInt::one());
    for (name, text) in terms {
        let place = position(name).ok_or_else(|| unknown_name(name))?;
        require!(read.iter().all(|term| term.0 != place), "{name} is listed twice");
        let value = rational(text)?;
        let remainder = &common % value.denom();
        if !remainder.is_zero() {
            common *= BigRational::new(remainder, value.denom().clone()).denom();
        }
        require!(
            common.bits() <= MAX_DENOMINATOR_BITS,
            "the common denominator has more than the limit of {MAX_DENOMINATOR_BITS} bits"
        );
        read.push((place, value));
    }
    let cleared = read.iter().map(|(place, x)| (*place, x.numer() * (&common / x.denom())));
    Ok((cleared.collect(), common))
}

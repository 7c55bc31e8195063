//! Numbers as a certificate writes them, read within a limit on their size.

use super::invalid::{Invalid, require};
use num_bigint::BigInt;
use num_rational::BigRational;

/// The most digits of a numerator or a denominator.
pub const MAX_DIGITS: usize = 4000;

pub fn integer(text: &str) -> Result<BigInt, Invalid> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    require!(digits.len() <= MAX_DIGITS, Invalid::Digits(MAX_DIGITS));
    let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    let value = text.parse().ok().filter(|_| plain && (text == "0" || !digits.starts_with('0')));
    value.ok_or_else(|| Invalid::Integer(text.to_owned()))
}

/// Reads `p` or `p/q`. The denominator of the result is positive.
pub fn rational(text: &str) -> Result<BigRational, Invalid> {
    let (p, q) = text.split_once('/').unwrap_or((text, "1"));
    let (p, q) = (integer(p)?, integer(q)?);
    require!(q > BigInt::ZERO, Invalid::Denominator(text.to_owned()));
    Ok(BigRational::new_raw(p, q))
}

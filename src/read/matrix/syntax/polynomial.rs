//! Polynomials over GF(2): as a formula, as coefficients, as exponents or as a number.
//!
//! Bit i of a number is the coefficient of x^i. Degrees go up to 1024, beyond the machine words of
//! `algebra::polynomial`.

use super::tokens::{Kind, Token, Tokens, inside, items};
use super::{numbers, rows};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use crate::read::fault::Fault;
use crate::read::matrix::labels::{self, Labels};
use crate::read::text::excerpt;
use num_bigint::BigUint;

const NO_BASE: &str =
    "cannot tell the base of this number; name it, as in `# octal`, or write 0o or 0x before it";

/// A polynomial, and the base of the number that it was written as.
pub type Reading = (BigUint, Option<u32>);

/// How a label says that its polynomials are written.
#[derive(Clone, Copy)]
pub struct Notation {
    radix: Option<u32>,
    /// Whether coefficients run from the leading one down to the constant term.
    descends: bool,
}

impl Notation {
    pub fn of_each(labels: &Labels, is_hex: bool) -> Vec<Notation> {
        let down = pattern!(
            r"(?i)\b(?:descending|decreasing|(?:highest|leading)[a-z -]{0,24} first|msb[ -]first)\b"
        );
        let own = |(radix, down): (_, Option<_>)| Notation {
            radix: if is_hex { Some(16) } else { radix },
            descends: down.is_some(),
        };
        labels
            .lasting(labels::radix)
            .into_iter()
            .zip(labels.lasting(|text| down.find(text)))
            .map(own)
            .collect()
    }
}

fn ones(bits: &BigUint) -> impl Iterator<Item = u64> {
    (0..bits.bits()).filter(|&i| bits.bit(i))
}

fn product(a: &BigUint, b: &BigUint, at: usize) -> Result<BigUint, Fault> {
    if a.bits() + b.bits() > MAX_LENGTH as u64 + 2 {
        refuse!(at, "the degree is above the limit of {MAX_LENGTH}");
    }
    Ok(ones(b).fold(BigUint::ZERO, |sum, i| sum ^ (a << i)))
}

/// The quotient and remainder of x^n - 1.
pub fn divide(n: usize, divisor: &BigUint) -> (BigUint, BigUint) {
    let mut quotient = BigUint::ZERO;
    let mut rest = (BigUint::from(1u8) << n) + 1u8;
    while let Some(degree) = rest.bits().checked_sub(divisor.bits()).filter(|_| divisor.bits() > 0)
    {
        rest ^= divisor << degree;
        quotient.set_bit(degree, true);
    }
    (quotient, rest)
}

fn unexpected<T>(token: &Token) -> Result<T, Fault> {
    let text = excerpt(token.text, 24);
    refuse!(token.at, "expected a polynomial over GF(2) such as x^3 + x + 1, found `{text}`")
}

fn power(exponent: Tokens) -> Result<usize, Fault> {
    let power =
        if let [number] = inside(exponent).unwrap_or(exponent) { number.integer() } else { None };
    let fault =
        || Fault::at(exponent[0].at, format_args!("expected an exponent from 0 to {MAX_LENGTH}"));
    power.filter(|&power| power <= MAX_LENGTH).ok_or_else(fault)
}

/// A product of powers of the variable, of 1 and of sums in parentheses.
fn term<'a>(mut rest: &[Tokens<'a>], variable: &mut Option<&'a str>) -> Result<BigUint, Fault> {
    let mut value = BigUint::from(1u8);
    while let [item @ [token, ..], after @ ..] = rest {
        // In `x3` the digit may be an exponent, but `x_1` is how GAP names its variable.
        let is_name = token.kind == Kind::Word
            && !token.text.trim_end_matches("_1").contains(char::is_numeric);
        let base = match inside(item) {
            Some(inner) => sum(inner, token, variable)?,
            None if token.text == "1" || token.kind == Kind::Bit(true) => BigUint::from(1u8),
            None if is_name && *variable.get_or_insert(token.text) == token.text => {
                BigUint::from(2u8)
            }
            None => return unexpected(token),
        };
        let is = |item: Tokens, sign: &str| item[0].text == sign;
        let (power, after) = match after {
            [sign, exponent, after @ ..] if is(sign, "^") => (power(exponent)?, after),
            [a, b, exponent, after @ ..] if is(a, "*") && is(b, "*") => (power(exponent)?, after),
            _ => (1, after),
        };
        value = match base.count_ones() {
            1 => product(
                &(BigUint::from(1u8) << ((base.bits() - 1) * power as u64)),
                &value,
                token.at,
            )?,
            _ => (0..power).try_fold(value, |value, _| product(&value, &base, token.at))?,
        };
        rest = match after {
            [sign, next, ..] if is(sign, "*") && !is(next, "*") => &after[1..],
            // Only parentheses show that two factors side by side are a product.
            [[next], ..] if item.len() == 1 => return unexpected(next),
            _ => after,
        };
    }
    Ok(value)
}

fn sum<'a>(
    tokens: Tokens<'a>,
    start: &Token,
    variable: &mut Option<&'a str>,
) -> Result<BigUint, Fault> {
    let all = items(tokens).filter(|item| !matches!(item[0].kind, Kind::Newline | Kind::Comment));
    let mut total = BigUint::ZERO;
    for parts in Vec::from_iter(all).split(|item| ["+", "-", "−"].contains(&item[0].text)) {
        let Some(first) = parts.first() else { refuse!(start.at, "a term of this sum is missing") };
        let value = term(parts, variable)?;
        if value.count_ones() == 1 && total.bit(value.bits() - 1) {
            refuse!(first[0].at, "this term occurs twice");
        }
        total ^= value;
    }
    Ok(total)
}

/// The tokens without the punctuation around them.
pub fn trimmed(tokens: Tokens<'_>) -> Tokens<'_> {
    let is_trim = |token: &&Token| token.is_separator() || ["$", "."].contains(&token.text);
    let rest = &tokens[tokens.iter().take_while(is_trim).count()..];
    &rest[..rest.len() - rest.iter().rev().take_while(is_trim).count()]
}

pub fn is_formula(tokens: Tokens) -> bool {
    let is_variable =
        |own: &Token| own.kind == Kind::Word && numbers::digits(own.text, 16).is_none();
    tokens.iter().any(|token| token.kind == Kind::Symbol || is_variable(token))
}

/// The polynomial of a set of exponents in braces, if they are distinct and not only 0 and 1.
pub fn exponents(tokens: Tokens) -> Option<BigUint> {
    let inner = inside(tokens).filter(|_| tokens[0].text == "{")?;
    let add = |set: BigUint, token: &Token| {
        let exponent = token.integer().filter(|&own| own <= MAX_LENGTH && !set.bit(own as u64))?;
        Some(set | BigUint::from(1u8) << exponent)
    };
    inner
        .iter()
        .filter(|own| !own.is_separator())
        .try_fold(BigUint::ZERO, add)
        .filter(|set| set.bits() > 2)
}

/// The polynomials that `tokens` can stand for. The first is the likeliest.
fn readings(tokens: Tokens, notation: Notation) -> Vec<Result<Reading, Fault>> {
    let first = &tokens[0];
    if let Some(extra) = tokens.get(8 * MAX_LENGTH) {
        return vec![Err(Fault::at(extra.at, "the polynomial has too many terms"))];
    }
    if is_formula(tokens) {
        return vec![sum(tokens, first, &mut None).map(|bits| (bits, None))];
    }
    let coefficients = || {
        let list = inside(tokens).filter(|_| first.span as usize + 1 == tokens.len());
        let digits =
            Vec::from_iter(rows::of_blocks(list.unwrap_or(tokens))?.word.bits().map(u8::from));
        let read = if notation.descends { BigUint::from_radix_be } else { BigUint::from_radix_le };
        Ok((read(&digits, 2).unwrap_or_default(), None))
    };
    // A long number is often printed in groups of digits, but single digits are coefficients.
    let is_number = tokens.iter().all(|token| !token.is_separator() && token.span == 0)
        && (tokens.len() == 1 || tokens.iter().any(|token| token.text.len() > 1));
    let text: String = tokens.iter().map(|token| token.text).collect();
    let whole = Token { text: &text, ..*first };
    let number = |radix| numbers::value(&whole, radix).map(|bits| (bits, Some(radix)));
    match numbers::prefix(&text).filter(|_| notation.radix != Some(16)).or(notation.radix) {
        _ if !is_number => vec![exponents(tokens).map_or_else(coefficients, |set| Ok((set, None)))],
        Some(radix) if whole.is_bit_string() => vec![number(radix), coefficients()],
        Some(radix) => vec![number(radix)],
        None if whole.is_bit_string() => vec![coefficients()],
        None => [16, 10, 8].map(number).into(),
    }
}

/// The coefficients of `tokens`, which are not empty, modulo x^m - 1. A number needs its base.
pub fn modulo(tokens: Tokens, m: usize, notation: Notation) -> Result<Word, Fault> {
    let mut all = readings(tokens, notation);
    if notation.radix.is_none() && all.iter().flatten().count() > 1 {
        refuse!(tokens[0].at, "{NO_BASE}");
    }
    let (bits, _) = all.swap_remove(0)?;
    if bits.bits() > m as u64 && !is_formula(tokens) {
        refuse!(tokens[0].at, "expected at most {m} coefficients, found {}", bits.bits());
    }
    let mut word = Word::zero(m);
    ones(&bits).for_each(|i| word.flip(i as usize % m));
    Ok(word)
}

/// The polynomial of `tokens` that divides x^n - 1. That alone mostly tells the base of a number.
pub fn divisor(tokens: Tokens, n: usize, notation: Notation) -> Result<Reading, Fault> {
    let mut all = readings(tokens, notation);
    if all.iter().all(Result::is_err) {
        return all.swap_remove(0);
    }
    let mut divisors = all.into_iter().flatten().filter(|own| divide(n, &own.0).1 == BigUint::ZERO);
    match divisors.next() {
        Some(first) if notation.radix.is_some() || divisors.all(|own| own.0 == first.0) => {
            Ok(first)
        }
        Some(_) => refuse!(tokens[0].at, "{NO_BASE}"),
        None => refuse!(tokens[0].at, "the polynomial does not divide x^{n} - 1, as it must"),
    }
}

pub fn require_length(n: Option<usize>, at: usize) -> Result<usize, Fault> {
    let Some(n) = n else {
        refuse!(at, "polynomials do not show the length; give it with --length")
    };
    rows::require_size(1, n, at).map(|()| n)
}

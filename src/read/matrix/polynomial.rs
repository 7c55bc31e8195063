//! The generator matrix of a cyclic code, from its generator polynomial.

use super::rows::{self, Row};
use super::tokens::{self, Kind, Token, inside, items};
use super::{Found, Problem, refuse};
use crate::check::family::MAX_LENGTH;
use crate::code::Word;
use crate::read::text::excerpt;
use num_bigint::BigUint;

/// Bit i is the coefficient of x^i.
type Polynomial = BigUint;

fn product(a: &Polynomial, b: &Polynomial, at: usize) -> Result<Polynomial, Problem> {
    if a.bits() + b.bits() > MAX_LENGTH as u64 + 2 {
        return refuse(at, format!("the degree is above the limit of {MAX_LENGTH}"));
    }
    Ok((0..b.bits()).filter(|&i| b.bit(i)).fold(BigUint::ZERO, |sum, i| sum ^ (a << i)))
}

fn unexpected<T>(token: &Token) -> Result<T, Problem> {
    let text = excerpt(token.text, 24);
    refuse(
        token.at,
        format!("expected a polynomial over GF(2) such as x^3 + x + 1, found `{text}`"),
    )
}

fn power(exponent: &[Token]) -> Result<usize, Problem> {
    let number = inside(exponent).unwrap_or(exponent);
    match number.first().and_then(Token::integer) {
        Some(power) if number.len() == 1 && power <= MAX_LENGTH => Ok(power),
        _ => refuse(exponent[0].at, format!("expected an exponent from 0 to {MAX_LENGTH}")),
    }
}

/// A product of powers of the variable, of 1 and of sums in parentheses.
fn term<'a>(parts: &[&[Token<'a>]], variable: &mut Option<&'a str>) -> Result<Polynomial, Problem> {
    let (mut value, mut rest) = (BigUint::from(1u8), parts);
    while let [item, after @ ..] = rest {
        let token = &item[0];
        let base = match inside(item) {
            Some(inner) => sum(inner, token, variable)?,
            None if token.text == "1" || token.kind == Kind::Bit(true) => BigUint::from(1u8),
            None if token.text.starts_with(char::is_alphabetic)
                && !token.text.contains(char::is_numeric)
                && *variable.get_or_insert(token.text) == token.text =>
            {
                BigUint::from(2u8)
            }
            None => return unexpected(token),
        };
        let is = |item: &[Token], sign: &str| item[0].text == sign;
        let (exponent, after) = match after {
            [sign, exponent, after @ ..] if is(sign, "^") => (Some(exponent), after),
            [a, b, exponent, after @ ..] if is(a, "*") && is(b, "*") => (Some(exponent), after),
            _ => (None, after),
        };
        let power = exponent.map_or(Ok(1), |item| power(item))?;
        for _ in 0..power {
            value = product(&value, &base, token.at)?;
        }
        rest = match after {
            [sign, next, ..] if is(sign, "*") && !is(next, "*") => &after[1..],
            // Only parentheses show that two factors side by side are a product.
            [next, ..] if item.len() == 1 && next.len() == 1 => return unexpected(&next[0]),
            _ => after,
        };
    }
    Ok(value)
}

fn sum<'a>(
    tokens: &[Token<'a>],
    start: &Token,
    variable: &mut Option<&'a str>,
) -> Result<Polynomial, Problem> {
    let parts: Vec<&[Token]> = items(tokens)
        .filter(|item| !matches!(item[0].kind, Kind::Newline | Kind::Comment))
        .collect();
    let mut total = BigUint::ZERO;
    for parts in parts.split(|item| ["+", "-", "−"].contains(&item[0].text)) {
        let Some(first) = parts.first() else {
            return refuse(start.at, "a term of this sum is missing");
        };
        let value = term(parts, variable)?;
        if value.count_ones() == 1 && total.bit(value.bits() - 1) {
            return refuse(first[0].at, "this term occurs twice");
        }
        total ^= value;
    }
    Ok(total)
}

/// A formula, or the coefficients from the constant term upwards.
fn read(source: &str) -> Result<(usize, Polynomial), Problem> {
    let tokens = tokens::scan(source, 0, false)?;
    let mut body =
        &tokens[tokens.iter().position(|token| token.kind == Kind::Assign).map_or(0, |i| i + 1)..];
    let is_trim = |token: &Token| token.is_separator() || ["$", "."].contains(&token.text);
    body = &body[body.iter().take_while(|token| is_trim(token)).count()..];
    body = &body[..body.len() - body.iter().rev().take_while(|token| is_trim(token)).count()];
    let Some(first) = body.first() else { return refuse(0, "found no polynomial") };
    if let Some(extra) = body.get(8 * MAX_LENGTH) {
        return refuse(extra.at, "the polynomial has too many terms");
    }
    if body.iter().any(|token| matches!(token.kind, Kind::Word | Kind::Symbol)) {
        return Ok((first.at, sum(body, first, &mut None)?));
    }
    let list = inside(body).filter(|_| first.span as usize + 1 == body.len()).unwrap_or(body);
    if let Some(end) =
        list.iter().find(|token| token.kind == Kind::Newline && list.len() == body.len())
    {
        return refuse(end.at, "expected one line of coefficients, found several");
    }
    let mut polynomial = BigUint::ZERO;
    for (i, bit) in rows::one(list)?.word.bits().enumerate() {
        polynomial.set_bit(i as u64, bit);
    }
    Ok((first.at, polynomial))
}

/// The shifts of the polynomial of `source`, which must divide x^n - 1.
pub fn cyclic(source: &str, length: Option<usize>) -> Result<Found<'_>, Problem> {
    let Some(n) = length.filter(|n| (1..=MAX_LENGTH).contains(n)) else {
        return refuse(0, format!("a cyclic code needs a --length from 1 to {MAX_LENGTH}"));
    };
    let (at, generator) = read(source)?;
    let mut rest = (BigUint::from(1u8) << n) + 1u8;
    while generator.bits() > 0 && rest.bits() >= generator.bits() {
        rest ^= &generator << (rest.bits() - generator.bits());
    }
    if rest != BigUint::ZERO {
        return refuse(
            at,
            format!(
                "the polynomial does not divide x^{n} - 1, so it generates no cyclic code of length {n}"
            ),
        );
    }
    let k = n + 1 - generator.bits() as usize;
    let shift =
        |by: usize| Word::from_fn(n, |i| k > 0 && i >= by && generator.bit((i - by) as u64));
    Ok(Found::new(at, None, Ok((0..k.max(1)).map(|by| Row::new(at, shift(by))).collect())))
}

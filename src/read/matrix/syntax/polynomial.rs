//! Polynomials over GF(2): as a formula, as coefficients, or as a number.

use super::tokens::{Kind, Token, inside, items};
use super::{Options, Problem, numbers, refuse, rows};
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use crate::read::matrix::labels::{self, Labels};
use crate::read::text::excerpt;
use num_bigint::BigUint;

/// Bit i is the coefficient of x^i.
type Bits = BigUint;

pub struct Polynomial {
    bits: Bits,
    /// The base of the number that it was written as.
    radix: Option<u32>,
}

/// How a label says that its polynomials are written.
#[derive(Clone, Copy)]
pub struct Notation {
    radix: Option<u32>,
    /// Whether coefficients run from the leading one down to the constant term.
    descends: bool,
}

impl Notation {
    pub fn of_each(labels: &Labels, options: &Options) -> Vec<Notation> {
        let down = pattern!(
            r"(?i)\b(?:descending|decreasing|(?:highest|leading)[a-z -]{0,24} first|msb[ -]first)\b"
        );
        let both =
            labels.lasting(labels::radix).into_iter().zip(labels.lasting(|text| down.find(text)));
        both.map(|(radix, down)| Notation {
            radix: if options.hex { Some(16) } else { radix },
            descends: down.is_some(),
        })
        .collect()
    }
}

fn product(a: &Bits, b: &Bits, at: usize) -> Result<Bits, Problem> {
    if a.bits() + b.bits() > MAX_LENGTH as u64 + 2 {
        return refuse(at, format!("the degree is above the limit of {MAX_LENGTH}"));
    }
    Ok((0..b.bits()).filter(|&i| b.bit(i)).fold(BigUint::ZERO, |sum, i| sum ^ (a << i)))
}

fn raised(base: &Bits, power: usize, at: usize) -> Result<Bits, Problem> {
    let mut value = Bits::from(1u8);
    for i in (0..usize::BITS - power.leading_zeros()).rev() {
        value = product(&value, &value, at)?;
        if power >> i & 1 == 1 {
            value = product(&value, base, at)?;
        }
    }
    Ok(value)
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
fn term<'a>(parts: &[&[Token<'a>]], variable: &mut Option<&'a str>) -> Result<Bits, Problem> {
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
        value = product(&value, &raised(&base, power, token.at)?, token.at)?;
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
) -> Result<Bits, Problem> {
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

/// The tokens without the punctuation around them.
pub fn trimmed<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let is_trim = |token: &&Token| token.is_separator() || ["$", "."].contains(&token.text);
    let rest = &tokens[tokens.iter().take_while(is_trim).count()..];
    &rest[..rest.len() - rest.iter().rev().take_while(is_trim).count()]
}

pub fn is_formula(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| {
        token.kind == Kind::Symbol
            || token.kind == Kind::Word && numbers::digits(token, 16).is_none()
    })
}

fn coefficients(tokens: &[Token], notation: Notation) -> Result<Polynomial, Problem> {
    let list =
        inside(tokens).filter(|_| tokens[0].span as usize + 1 == tokens.len()).unwrap_or(tokens);
    let mut digits: Vec<u8> = rows::of_blocks(list)?.word.bits().map(u8::from).collect();
    if notation.descends {
        digits.reverse();
    }
    Ok(Polynomial { bits: Bits::from_radix_le(&digits, 2).unwrap_or_default(), radix: None })
}

/// The polynomials that `tokens` can stand for. The first is the likeliest.
fn readings(tokens: &[Token], notation: Notation) -> Vec<Result<Polynomial, Problem>> {
    let first = &tokens[0];
    if let Some(extra) = tokens.get(8 * MAX_LENGTH) {
        return vec![refuse(extra.at, "the polynomial has too many terms")];
    }
    if is_formula(tokens) {
        return vec![sum(tokens, first, &mut None).map(|bits| Polynomial { bits, radix: None })];
    }
    // A long number is often printed in groups of digits, but single digits are coefficients.
    let is_number = tokens.iter().all(|token| !token.is_separator() && token.span == 0)
        && (tokens.len() == 1 || tokens.iter().any(|token| token.text.len() > 1));
    let text: String = tokens.iter().map(|token| token.text).collect();
    let whole = Token { text: &text, ..*first };
    let number =
        |radix| numbers::value(&whole, radix).map(|bits| Polynomial { bits, radix: Some(radix) });
    match numbers::prefix(&text)
        .filter(|&own| own != 2 || notation.radix != Some(16))
        .or(notation.radix)
    {
        _ if !is_number => vec![coefficients(tokens, notation)],
        Some(radix) if whole.is_bit_string() => vec![number(radix), coefficients(tokens, notation)],
        Some(radix) => vec![number(radix)],
        None if whole.is_bit_string() => vec![coefficients(tokens, notation)],
        None => [16, 10, 8].map(number).into(),
    }
}

/// The coefficients of `tokens`, which are not empty, modulo x^m - 1. A number needs its base.
pub fn modulo(tokens: &[Token], m: usize, notation: Notation) -> Result<Word, Problem> {
    let mut all = readings(tokens, notation);
    if notation.radix.is_none() && all.iter().filter(|reading| reading.is_ok()).count() > 1 {
        return refuse(tokens[0].at, NO_BASE);
    }
    let bits = all.swap_remove(0)?.bits;
    if bits.bits() > m as u64 && !is_formula(tokens) {
        return refuse(
            tokens[0].at,
            format!("expected at most {m} coefficients, found {}", bits.bits()),
        );
    }
    let mut word = Word::zero(m);
    for i in (0..bits.bits()).filter(|&i| bits.bit(i)) {
        word.flip(i as usize % m);
    }
    Ok(word)
}

const NO_BASE: &str =
    "cannot tell the base of this number; name it, as in `# octal`, or write 0o or 0x before it";

/// The polynomial of `tokens` that divides x^n - 1. That alone mostly tells the base of a number.
pub fn divisor(tokens: &[Token], n: usize, notation: Notation) -> Result<Polynomial, Problem> {
    let all = readings(tokens, notation);
    if let Some(Err(problem)) = all.first().filter(|_| all.iter().all(Result::is_err)) {
        return Err(problem.clone());
    }
    let mut divisors = all.into_iter().flatten().filter(|own| own.divide(n).1 == Bits::ZERO);
    match divisors.next() {
        Some(first)
            if notation.radix.is_some() || divisors.all(|other| other.bits == first.bits) =>
        {
            Ok(first)
        }
        Some(_) => refuse(tokens[0].at, NO_BASE),
        None => refuse(
            tokens[0].at,
            format!(
                "the polynomial does not divide x^{n} - 1, so it generates no cyclic code of length {n}"
            ),
        ),
    }
}

pub fn require_length(n: Option<usize>, at: usize) -> Result<usize, Problem> {
    match n {
        Some(n) => rows::require_size(1, n, at).map(|()| n),
        None => refuse(at, "polynomials do not show the length of the code; give it with --length"),
    }
}

impl Polynomial {
    /// The quotient and remainder of x^n - 1.
    fn divide(&self, n: usize) -> (Bits, Bits) {
        let (mut quotient, mut rest) = (Bits::ZERO, (Bits::from(1u8) << n) + 1u8);
        while self.bits.bits() > 0 && rest.bits() >= self.bits.bits() {
            let degree = rest.bits() - self.bits.bits();
            rest ^= &self.bits << degree;
            quotient.set_bit(degree, true);
        }
        (quotient, rest)
    }

    pub fn cofactor(&self, n: usize) -> Polynomial {
        Polynomial { bits: self.divide(n).0, radix: None }
    }

    /// The shifts of a divisor of x^n - 1.
    pub fn cyclic_code(&self, n: usize) -> Vec<Word> {
        let k = n + 1 - self.bits.bits() as usize;
        let shift =
            |by: usize| Word::from_fn(n, |i| k > 0 && i >= by && self.bits.bit((i - by) as u64));
        (0..k.max(1)).map(shift).collect()
    }

    pub fn note(&self) -> Option<String> {
        let radix = self.radix?;
        Some(format!(
            "the number is read in base {radix}, with the constant term in its lowest bit"
        ))
    }
}

//! Polynomials as a formula or as coefficients, and over GF(2) also as exponents or as a number.
//!
//! Bit i of a number is the coefficient of x^i.

use super::coefficients::Polynomial;
use super::tokens::{Kind, Token, Tokens, inside, items};
use super::{numbers, rows};
use crate::algebra::code::Word;
use crate::check::{Field, MAX_LENGTH};
use crate::read::fault::Fault;
use crate::read::matrix::labels::{self, Labels};
use crate::read::text::excerpt;
use num_bigint::BigUint;

const NO_BASE: &str =
    "cannot tell the base of this number; name it, as in `# octal`, or write 0o or 0x before it";

/// A polynomial, and the base of the number that it was written as.
pub type Reading = (Polynomial, Option<u32>);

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

fn require_degree(degree: usize, at: usize) -> Result<(), Fault> {
    if degree > MAX_LENGTH {
        refuse!(at, "the degree is above the limit of {MAX_LENGTH}");
    }
    Ok(())
}

fn product(a: &Polynomial, b: &Polynomial, at: usize) -> Result<Polynomial, Fault> {
    require_degree((a.size() + b.size()).saturating_sub(2), at)?;
    let mut sum = Polynomial::of(a.field, &[]);
    b.terms().for_each(|(i, digit)| sum.add(digit, i, a));
    Ok(sum)
}

fn unexpected<T>(token: &Token) -> Result<T, Fault> {
    let (field, text) = (token.field, excerpt(token.text, 24));
    let cause = format!("expected a polynomial over {field} such as x^3 + x + 1, found `{text}`");
    Err(Fault { is_foreign: ["2", "3", "w"].contains(&token.text), ..Fault::at(token.at, cause) })
}

fn power(exponent: Tokens) -> Result<usize, Fault> {
    let power =
        if let [number] = inside(exponent).unwrap_or(exponent) { number.integer() } else { None };
    let fault =
        || Fault::at(exponent[0].at, format_args!("expected an exponent from 0 to {MAX_LENGTH}"));
    power.filter(|&power| power <= MAX_LENGTH).ok_or_else(fault)
}

/// The nonzero element that a token is. One such as `w + 1` or `-1` is a sum or a difference, so it
/// must be all of its term.
fn constant(token: &Token, is_whole_term: bool) -> Option<u8> {
    match token.kind {
        Kind::Element(_) if !is_whole_term && token.text.contains(['+', '-', '−']) => None,
        Kind::Element(digit) => Some(digit),
        _ => token.text.parse().ok().filter(|_| token.text.len() == 1 && token.is_digit_string()),
    }
    .filter(|&digit| digit != 0)
}

/// A product of powers of the variable, of constants and of sums in parentheses.
fn term<'a>(all: &[Tokens<'a>], variable: &mut Option<&'a str>) -> Result<Polynomial, Fault> {
    let field = all[0][0].field;
    let mut value = Polynomial::of(field, &[1]);
    let mut rest = all;
    while let [item @ [token, ..], after @ ..] = rest {
        // The coefficient of `2x` is no part of the base of a power.
        let scalar = [2, 3].into_iter().find(|&digit| {
            digit < field as u8 && token.text.len() > 1 && token.text.as_bytes()[0] == b'0' + digit
        });
        let name = &token.text[scalar.iter().len()..];
        // In `x3` the digit may be an exponent, but `x_1` is how GAP names its variable.
        let is_name = (token.kind == Kind::Word || scalar.is_some() && name.len() == 1)
            && !name.trim_end_matches("_1").contains(char::is_numeric);
        let base = match (inside(item), constant(token, all.len() == 1)) {
            (Some(inner), _) => sum(inner, token, variable)?,
            (_, Some(digit)) => Polynomial::of(field, &[digit]),
            _ if is_name && *variable.get_or_insert(name) == name => Polynomial::of(field, &[0, 1]),
            _ => return unexpected(token),
        };
        let is = |item: Tokens, sign: &str| item[0].text == sign;
        let (power, after) = match after {
            [sign, exponent, after @ ..] if is(sign, "^") => (power(exponent)?, after),
            [a, b, exponent, after @ ..] if is(a, "*") && is(b, "*") => (power(exponent)?, after),
            _ => (1, after),
        };
        if base.is_monomial() {
            let degree = base.size() - 1;
            require_degree(degree * power + value.size().saturating_sub(1), token.at)?;
            let times = |own, _| field.times(own, base.digit(degree));
            let factor = std::mem::replace(&mut value, Polynomial::of(field, &[]));
            value.add((0..power).fold(scalar.unwrap_or(1), times), degree * power, &factor);
        } else {
            value = (0..power).try_fold(value, |value, _| product(&value, &base, token.at))?;
        }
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
) -> Result<Polynomial, Fault> {
    let field = start.field;
    let all = items(tokens).filter(|item| !matches!(item[0].kind, Kind::Newline | Kind::Comment));
    let all = Vec::from_iter(all);
    let is_sign = |item: &Tokens| ["+", "-", "−"].contains(&item[0].text);
    let signs = all.iter().filter(|item| is_sign(item)).map(|item| item[0].text != "+");
    let mut total = Polynomial::of(field, &[]);
    // Only over GF(3) may a sum start with a minus.
    let leads = field == Field::Ternary && all.first().is_some_and(|own| own[0].text == "-");
    let terms = all.split(is_sign).zip([false].into_iter().chain(signs));
    for (parts, is_negative) in terms.skip(usize::from(leads)) {
        let Some(first) = parts.first() else { refuse!(start.at, "a term of this sum is missing") };
        let value = term(parts, variable)?;
        if value.is_monomial() && total.digit(value.size() - 1) != 0 {
            refuse!(first[0].at, "this term occurs twice");
        }
        total.add(if is_negative { field.negative(1) } else { 1 }, 0, &value);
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
        let mut digits = Vec::from_iter(rows::of_blocks(list.unwrap_or(tokens))?.word.digits());
        if notation.descends {
            digits.reverse();
        }
        Ok((Polynomial::of(first.field, &digits), None))
    };
    if !first.field.is_binary() {
        let cause =
            "a polynomial as a number or as a set of exponents is read for binary codes only";
        let is_binary = notation.radix.is_some() || first.text == "{";
        return vec![if is_binary { Err(Fault::at(first.at, cause)) } else { coefficients() }];
    }
    // A long number is often printed in groups of digits, but single digits are coefficients.
    let is_number = tokens.iter().all(|token| !token.is_separator() && token.span == 0)
        && (tokens.len() == 1 || tokens.iter().any(|token| token.text.len() > 1));
    let text: String = tokens.iter().map(|token| token.text).collect();
    let whole = Token { text: &text, ..*first };
    let number =
        |radix| numbers::value(&whole, radix).map(|bits| (Polynomial::binary(bits), Some(radix)));
    match numbers::prefix(&text).filter(|_| notation.radix != Some(16)).or(notation.radix) {
        _ if !is_number => vec![
            exponents(tokens).map_or_else(coefficients, |set| Ok((Polynomial::binary(set), None))),
        ],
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
    let (own, _) = all.swap_remove(0)?;
    if own.size() > m && !is_formula(tokens) {
        refuse!(tokens[0].at, "expected at most {m} coefficients, found {}", own.size());
    }
    let mut digits = vec![0; m];
    own.terms().for_each(|(i, digit)| digits[i % m] = own.field.plus(digits[i % m], digit));
    Ok(Word::from_digits(own.field, digits))
}

/// Refuses the shifts that multiply an entry as it wraps round, which only larger fields have.
pub fn require_plain_shifts(text: &str, field: Field) -> Result<(), Fault> {
    let twists = pattern!(r"(?i)(?:consta|nega|skew)[ _-]?(?:cyclic|circulant)|twisted");
    match twists.find(text).filter(|_| !field.is_binary()) {
        Some(word) => refuse!(
            word.start(),
            "`{}` codes are not read from polynomials; write out the matrix",
            word.as_str()
        ),
        None => Ok(()),
    }
}

/// The polynomial of `tokens` that divides x^n - 1. That alone mostly tells the base of a number.
pub fn divisor(tokens: Tokens, n: usize, notation: Notation) -> Result<Reading, Fault> {
    let mut all = readings(tokens, notation);
    if all.iter().all(Result::is_err) {
        return all.swap_remove(0);
    }
    let mut divisors = all.into_iter().flatten().filter(|own| own.0.divide_cycle(n).1.size() == 0);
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

//! Cyclic codes, each by its generator polynomial.

use super::quasi_cyclic;
use crate::algebra::code::Word;
use crate::read::fault::Fault;
use crate::read::matrix::found::{Change, Found, note_skipped};
use crate::read::matrix::labels::{Labels, Role, Stated};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::polynomial::{self, Notation, Reading};
use crate::read::matrix::syntax::tokens::{Kind, Token, Tokens, has, name, span, split};
use crate::read::matrix::syntax::{lines, lists, numbers};

pub fn recognises(source: &Source) -> bool {
    source.options.cyclic
}

/// Lines that may be one polynomial, and its name.
type Group<'a> = (Option<&'a str>, Vec<Tokens<'a>>);

/// The name and the polynomial of a line, or `None` for a title.
fn definition(line: Tokens<'_>) -> Option<(Option<&str>, Tokens<'_>)> {
    let sum = line.iter().position(|token| token.text == "+");
    let leads = |own: &Token| own.kind == Kind::Assign || sum.is_some() && own.text == "polynomial";
    let start = line[..sum.unwrap_or(line.len())].iter().rposition(leads);
    let (label, body) = line.split_at(start.map_or(0, |i| i + 1));
    let body = match body {
        // A closing remark such as `(octal)` belongs to the label, and so does the field of galois.
        [rest @ .., open, word, _]
            if open.span == 2
                && numbers::is_prose(word)
                && rest.last().is_some_and(Token::is_entry) =>
        {
            rest
        }
        [call, open, inner @ .., _]
            if call.text == "Poly" && open.span as usize == inner.len() + 1 && sum.is_some() =>
        {
            split(inner, Kind::Comma).next()?
        }
        _ => body,
    };
    let letter = label.iter().map(|token| token.text).rfind(|&own| ["g", "h"].contains(&own));
    let name = name(label).or(letter);
    let is_title = body.iter().any(numbers::is_prose)
        || name.is_some_and(|name| {
            lines::is_scalar(name)
                || name.len() > 4
                    && !name.contains("pol")
                    && !has(body, Kind::Word)
                    && has(body, Kind::Symbol)
        })
        || line.first().is_some_and(|own| {
            own.text != "{" && lists::is_parameters(&line[..=own.span as usize])
        });
    (sum.is_some() || !is_title).then_some((name, polynomial::trimmed(body)))
}

fn groups<'a>(tokens: Tokens<'a>, skipped: &mut Vec<usize>) -> Result<Vec<Group<'a>>, Fault> {
    let mut groups = Vec::<Group>::new();
    let mut is_open = false;
    for line in lines::split(tokens)? {
        let own = definition(line);
        match (own, groups.last_mut().filter(|_| is_open && !has(line, Kind::Assign))) {
            (None, _) => skipped.push(line[0].at),
            (Some((_, [])), _) => {}
            (Some((_, body)), Some(last)) => last.1.push(body),
            (Some((name, body)), None) => groups.push((name, vec![body])),
        }
        is_open = own.is_some_and(|(_, body)| !body.is_empty()) || is_open && line.is_empty();
    }
    Ok(groups)
}

/// The polynomials of some lines. A line break may end one, or only wrap it.
fn polynomials<'a>(
    lines: &[Tokens<'a>],
    n: usize,
    notation: Notation,
) -> Vec<(Vec<Token<'a>>, Result<Reading, Fault>)> {
    let continues = |a: &Tokens, b: &Tokens| {
        let signs = [a[a.len() - 1].text, b[0].text];
        signs.iter().any(|sign| ["+", "-", "−", "*", "^"].contains(sign)) || signs == [")", "("]
    };
    let read =
        |lines: &[Tokens<'a>]| (lines.concat(), polynomial::divisor(&lines.concat(), n, notation));
    let apart = Vec::from_iter(lines.chunk_by(continues).map(read));
    if apart.len() == 1 || lines.iter().any(|line| polynomial::is_formula(line)) {
        return apart;
    }
    let (whole, joined) = read(lines);
    let are_sound = apart.iter().all(|(_, own)| own.is_ok());
    let cause = "this is a polynomial or continues one; join the lines, or start each with `g =`";
    match joined {
        Ok(_) if are_sound => vec![(whole, Err(Fault::at(lines[1][0].at, cause)))],
        // The end of a wrapped polynomial may be so short that it divides by chance.
        Err(_) if apart[0].1.is_ok() => apart,
        _ => vec![(whole, joined)],
    }
}

/// The shifts of the generator, which a check polynomial h gives as (x^n - 1)/h.
fn shifts((divisor, _): &Reading, n: usize, is_check: bool) -> Vec<Word> {
    let generator = if is_check { &divisor.divide_cycle(n).0 } else { divisor };
    let k = n + 1 - generator.size();
    let digit = |i: usize, by| if k > 0 && i >= by { generator.digit(i - by) } else { 0 };
    let shift = |by| Word::from_digits(generator.field, (0..n).map(|i| digit(i, by)));
    (0..k.max(1)).map(shift).collect()
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    polynomial::require_plain_shifts(source.text, source.field)?;
    let mut skipped = Vec::new();
    let groups = groups(source.tokens()?, &mut skipped)?;
    let labels = Labels::new(source.text, groups.iter().map(|own| span(&own.1.concat())));
    let lengths = labels.lasting(|text| Stated::over(source.field, text).n);
    let notations = Notation::of_each(&labels, source.options.hex);
    let check = pattern!(r"(?i)\b(generat)|check[ _-]polynomial");
    let checks = labels.above(|text| check.captures(text).filter(|groups| groups.get(1).is_none()));
    // A later step of a construction at codetables.de names an earlier one.
    let step = pattern!(r"[A-Za-z]+ (?:of|using) \[\d+\]").find(source.text);
    let has_zeros = pattern!(r"(?i)defining set|zeros|roots|coset").is_match(source.text);
    let mut found = Vec::new();
    for (i, &(name, ref lines)) in groups.iter().enumerate() {
        let n = polynomial::require_length(source.options.length.or(lengths[i]), lines[0][0].at)?;
        let is_check = name == Some("h") || name != Some("g") && checks[i].is_some();
        for (tokens, divisor) in polynomials(lines, n, notations[i]) {
            let radix = divisor.as_ref().ok().and_then(|own| own.1);
            let rows = divisor.map(|own| shifts(&own, n, is_check));
            let mut own = Found { name, ..source.found(span(&tokens), rows, Role::Generator)? };
            if let Some(radix) = radix {
                own.note(format!(
                    "the number is read in base {radix}, constant term in the lowest bit"
                ));
            }
            if is_check {
                own.note("read as the check polynomial h, so that the generator is (x^n - 1)/h");
            }
            if let Some(step) = step {
                own.object(
                    Change::Unknown,
                    step.start(),
                    format_args!("`{}` is not carried out", step.as_str()),
                );
            } else if has_zeros && polynomial::exponents(&tokens).is_some() {
                own.object(
                    Change::Unknown,
                    tokens[0].at,
                    "this set may be the zeros, not the exponents",
                );
            }
            found.push(own);
        }
    }
    if let Some(second) = found.get(1).filter(|_| quasi_cyclic::says_quasi(source.text)) {
        let fix = "write each generator as one list, with commas";
        refuse!(second.span.start, "these may be the blocks of a quasi-cyclic code; if so, {fix}");
    }
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}

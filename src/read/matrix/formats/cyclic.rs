//! Cyclic codes, each by its generator polynomial.

use super::quasi_cyclic;
use crate::read::matrix::labels::{self, Labels, Stated};
use crate::read::matrix::syntax::lines::{self, note_skipped};
use crate::read::matrix::syntax::polynomial::{self, Notation, Polynomial};
use crate::read::matrix::syntax::tokens::{Kind, Token, span};
use crate::read::matrix::syntax::{numbers, program, rows, titles};
use crate::read::matrix::{Found, Problem, Source, refuse};

pub fn recognises(source: &Source) -> bool {
    source.options.cyclic
}

/// Lines that may be one polynomial.
struct Group<'t, 'a> {
    name: Option<&'a str>,
    lines: Vec<&'t [Token<'a>]>,
}

/// The name and the polynomial of a line, or `None` for a title.
fn definition<'t, 'a>(line: &'t [Token<'a>]) -> Option<(Option<&'a str>, &'t [Token<'a>])> {
    let sum = line.iter().position(|token| token.text == "+");
    let start =
        line[..sum.unwrap_or(line.len())].iter().rposition(|token| token.kind == Kind::Assign);
    let (label, body) = line.split_at(start.map_or(0, |i| i + 1));
    // A closing remark such as `(octal)` belongs to the label.
    let body = match body {
        [rest @ .., open, word, _]
            if open.span == 2
                && numbers::is_prose(word)
                && rest.last().is_some_and(Token::is_entry) =>
        {
            rest
        }
        _ => body,
    };
    let name = program::name(label).or(label
        .iter()
        .rfind(|token| token.text.len() == 1 && "ghGH".contains(token.text))
        .map(|token| token.text));
    let is_title = body.iter().any(numbers::is_prose)
        || name.is_some_and(titles::is_scalar)
        || titles::is_parameters(line);
    (sum.is_some() || !is_title).then_some((name, polynomial::trimmed(body)))
}

fn groups<'t, 'a>(tokens: &'t [Token<'a>]) -> Result<(Vec<Group<'t, 'a>>, Vec<usize>), Problem> {
    let (mut groups, mut skipped, mut is_open) = (Vec::<Group>::new(), Vec::new(), false);
    for line in lines::split(tokens)? {
        let has_label = line.iter().any(|token| token.kind == Kind::Assign);
        match definition(line) {
            Some((_, [])) => is_open &= !has_label && line.is_empty(),
            Some((name, body)) => {
                match groups.last_mut().filter(|_| is_open && !has_label) {
                    Some(last) => last.lines.push(body),
                    None => groups.push(Group { name, lines: vec![body] }),
                }
                is_open = true;
            }
            None => {
                skipped.push(line[0].at);
                is_open = false;
            }
        }
    }
    Ok((groups, skipped))
}

/// The polynomials of some lines. A line break may end one, or only wrap it.
fn polynomials<'a>(
    lines: &[&[Token<'a>]],
    n: usize,
    notation: Notation,
) -> Vec<(Vec<Token<'a>>, Result<Polynomial, Problem>)> {
    let continues = |a: &&[Token], b: &&[Token]| {
        let (last, first) = (a[a.len() - 1].text, b[0].text);
        [last, first].iter().any(|sign| ["+", "-", "−", "*", "^"].contains(sign))
            || (last, first) == (")", "(")
    };
    let read = |tokens: Vec<Token<'a>>| {
        let divisor = polynomial::divisor(&tokens, n, notation);
        (tokens, divisor)
    };
    let apart: Vec<_> = lines.chunk_by(continues).map(|chunk| read(chunk.concat())).collect();
    if apart.len() == 1 || lines.iter().any(|line| polynomial::is_formula(line)) {
        return apart;
    }
    let (whole, joined) = read(lines.concat());
    match (joined.is_ok(), apart.iter().filter(|(_, own)| own.is_ok()).count()) {
        (true, sound) if sound == apart.len() => {
            let cause = "cannot tell whether this line is a polynomial or continues one; join the lines, or start each with `g =`";
            vec![(whole, refuse(lines[1][0].at, cause))]
        }
        // The end of a wrapped polynomial may be so short that it divides by chance.
        (false, sound) if sound == apart.len() || apart[0].1.is_ok() => apart,
        _ => vec![(whole, joined)],
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let (groups, skipped) = groups(source.tokens()?)?;
    let whole =
        |group: &Group| span(group.lines[0]).start..span(group.lines[group.lines.len() - 1]).end;
    let labels = Labels::new(source.text, groups.iter().map(whole));
    let (lengths, notations) =
        (labels.lasting(|text| Stated::of(text).n), Notation::of_each(&labels, source.options));
    let check = pattern!(r"(?i)\b(generat)|check[ _-]polynomial");
    let checks = labels.above(|text| check.captures(text).filter(|groups| groups.get(1).is_none()));
    let (mut found, mut total) = (Vec::new(), 0);
    for (i, group) in groups.iter().enumerate() {
        let n =
            polynomial::require_length(source.options.length.or(lengths[i]), whole(group).start)?;
        let is_check = group.name == Some("h") || group.name != Some("g") && checks[i].is_some();
        for (tokens, divisor) in polynomials(&group.lines, n, notations[i]) {
            let note = divisor.as_ref().ok().and_then(Polynomial::note);
            let rows =
                divisor.map(|own| if is_check { own.cofactor(n) } else { own }.cyclic_code(n));
            total += rows.as_ref().map_or(1, Vec::len);
            rows::require_few(total, tokens[0].at)?;
            let mut own = Found {
                name: group.name,
                role: Some(labels::Role::Generator),
                ..Found::of_words(span(&tokens), rows)
            };
            own.notes.extend(note.map(|note| (own.at, note)));
            if is_check {
                own.note("read as the check polynomial h, so that the generator is (x^n - 1)/h");
            }
            found.push(own);
        }
    }
    if let Some(second) = found.get(1).filter(|_| quasi_cyclic::says_quasi(source.text)) {
        return refuse(
            second.at,
            "these may be the blocks of a quasi-cyclic code; if so, write each generator as one list, with commas",
        );
    }
    if found.is_empty() {
        return refuse(None, "found no polynomial");
    }
    note_skipped(source.text, skipped, &mut found);
    Ok(found)
}

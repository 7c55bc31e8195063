//! Quasi-cyclic codes as named lists of polynomials, in JSON or in text.
//!
//! A generator is a list of polynomials modulo x^m - 1. It stands for a row of circulant blocks.

use super::plain;
use crate::code::{Word, echelon};
use crate::read::matrix::labels::{Labels, Role, Stated, value};
use crate::read::matrix::syntax::polynomial::{self, Notation};
use crate::read::matrix::syntax::tokens::{Kind, Token, inside, items, span};
use crate::read::matrix::syntax::{program, rows};
use crate::read::matrix::{Found, Problem, Source, refuse};

type Tokens<'t, 'a> = &'t [Token<'a>];

fn block_size(text: &str) -> Option<usize> {
    value(text, &["m", "circulant size", "block size", "block length"])
}

fn says_quasi(text: &str) -> bool {
    pattern!(r"(?i)quasi[ _-]?cyclic|circulant|\bQC\b").is_match(text)
}

/// The values of keys such as `generators`: a list or, in JSON, a single formula.
fn values<'t, 'a>(tokens: Tokens<'t, 'a>) -> Vec<(&'a str, Tokens<'t, 'a>)> {
    let key = pattern!(
        r"(?i)^(?:g\d*|gen(?:erator)?s?|(?:gen[a-z]*_?|defining_?)?pol[a-z]*|(?:first_?)?rows?|circulants)$"
    );
    let is_json =
        tokens.iter().find(|token| !token.is_separator()).is_some_and(|token| token.span > 0);
    let (mut found, mut i) = (Vec::new(), 0);
    while i + 2 < tokens.len() {
        let name = program::name(&tokens[i..i + 2]).filter(|name| key.is_match(name));
        i += 1;
        let Some(name) = name else { continue };
        let rest = &tokens[i + 1..];
        let rest = &rest[rest.iter().take_while(|token| token.kind == Kind::Newline).count()..];
        let ends = |item: &Tokens| {
            item[0].is_separator() || matches!(item[0].kind, Kind::Close | Kind::Assign)
        };
        let own = &rest[..items(rest).take_while(|item| !ends(item)).map(<[_]>::len).sum()];
        let has_keys = own.iter().any(|token| token.kind == Kind::Assign);
        if !has_keys && (members(own).is_some() || is_json && polynomial::is_formula(own)) {
            found.push((name, own));
            i += own.len();
        }
    }
    found
}

/// The members of a list, or `None` if `tokens` are a polynomial.
fn members<'t, 'a>(tokens: Tokens<'t, 'a>) -> Option<Vec<Tokens<'t, 'a>>> {
    let mut rest = inside(tokens).filter(|inner| tokens[0].span as usize == inner.len() + 1)?;
    let mut members = Vec::new();
    while !rest.is_empty() {
        let length =
            items(rest).take_while(|item| item[0].kind != Kind::Comma).map(<[_]>::len).sum();
        members.extend(Some(polynomial::trimmed(&rest[..length])).filter(|own| !own.is_empty()));
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    let are_coefficients = members.len() > 2
        && members.iter().all(|own| own.len() == 1 && ["0", "1"].contains(&own[0].text));
    Some(members)
        .filter(|members| members.len() > usize::from(tokens[0].text == "(") && !are_coefficients)
}

pub fn recognises(source: &Source) -> bool {
    let text = source.text;
    // Magma's constructor takes the number of generators as a further argument.
    if !text.contains([':', '=']) || text.contains("CyclicCode(") {
        return false;
    }
    let (is_quasi, is_cyclic) =
        (says_quasi(text), pattern!(r"(?i)cyclic|gen[a-z]*_?pol").is_match(text));
    if !is_quasi && !is_cyclic {
        return false;
    }
    // Rows of m bits are too short for a generator matrix, unless the code has only one block.
    let are_coefficients = |width| {
        is_quasi
            && is_cyclic
            && Some(width) == block_size(text)
            && Some(width) != Stated::of(text).n
    };
    values(source.tokens().unwrap_or_default())
        .iter()
        .any(|(_, own)| is_quasi || polynomial::is_formula(own))
        && plain::first_length(source).is_none_or(are_coefficients)
}

/// What the label of a list says.
struct Shape {
    stated: Stated,
    m: Option<usize>,
    index: Option<usize>,
    notation: Notation,
}

fn circulants(generators: &[Vec<Tokens>], shape: &Shape, at: usize) -> Result<Vec<Word>, Problem> {
    let index = generators[0].len();
    if let Some(other) = generators.iter().find(|own| own.len() != shape.index.unwrap_or(index)) {
        let wanted = shape.index.unwrap_or(index);
        return refuse(
            other[0][0].at,
            format!("expected {wanted} polynomials in each generator, found {}", other.len()),
        );
    }
    let n = polynomial::require_length(
        shape.stated.n.or(shape.m.map(|m| m.saturating_mul(index))),
        at,
    )?;
    let m = shape.m.unwrap_or(n / index);
    if m.checked_mul(index) != Some(n) {
        return refuse(at, format!("{index} blocks of length {m} do not give the length {n}"));
    }
    rows::require_size(generators.len() * m, n, at)?;
    let mut all = Vec::new();
    for generator in generators {
        let blocks = generator.iter().map(|tokens| polynomial::modulo(tokens, m, shape.notation));
        let blocks: Vec<Word> = blocks.collect::<Result<_, Problem>>()?;
        all.extend((0..m).map(|by| Word::from_fn(n, |i| blocks[i / m].get((i % m + m - by) % m))));
    }
    let basis = echelon(all);
    match shape.stated.k {
        // The file may mean another convention, such as a factor common to all polynomials.
        Some(k) if k != basis.len() => refuse(
            at,
            format!(
                "the file states k = {k}, but the shifts of these polynomials have rank {}",
                basis.len()
            ),
        ),
        _ if basis.is_empty() => Ok(vec![Word::zero(n)]),
        _ => Ok(basis),
    }
}

/// The codes of a value, each with its tokens and its generators.
fn codes<'t, 'a>(
    value: Tokens<'t, 'a>,
    is_quasi: bool,
) -> Vec<(Tokens<'t, 'a>, Vec<Vec<Tokens<'t, 'a>>>)> {
    let Some(outer) = members(value) else { return vec![(value, vec![vec![value]])] };
    let depth = |mut own| std::iter::from_fn(|| members(own).map(|inner| own = inner[0])).count();
    // `[1, 0, 0]` beside a list of formulas is a generator too.
    let generator = |own: Tokens<'t, 'a>| {
        let bits =
            || inside(own).unwrap_or(own).chunks(1).filter(|bit| !bit[0].is_separator()).collect();
        members(own).unwrap_or_else(bits)
    };
    match outer.iter().map(|own| depth(own)).max() {
        Some(0) if is_quasi => vec![(value, vec![outer])],
        Some(1) if outer.iter().all(|own| !generator(own).is_empty()) => {
            vec![(value, outer.into_iter().map(generator).collect())]
        }
        _ => outer.into_iter().flat_map(|own| codes(own, is_quasi)).collect(),
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let (values, options) = (values(source.tokens()?), source.options);
    rows::require_few(values.len(), 0)?;
    let labels = Labels::new(source.text, values.iter().map(|(_, own)| span(own)));
    let (stated, lengths) = (labels.stated(), labels.lasting(|text| Stated::of(text).n));
    let (sizes, notations) = (labels.each(block_size), Notation::of_each(&labels, options));
    let indices = labels.each(|text| value(text, &["index", "ell", "l"]));
    let (mut found, mut total, is_quasi) = (Vec::new(), 0, says_quasi(source.text));
    for (i, &(name, own)) in values.iter().enumerate() {
        if i > 0 && sizes[i].or(stated[i].n).is_none() && is_quasi {
            return refuse(
                own[0].at,
                "cannot tell whether this is a code or a further generator; put the generators of a code in one list, and its n or m before it",
            );
        }
        let n = options.length.or(if sizes[i].is_some() { stated[i].n } else { lengths[i] });
        let (m, index) = (sizes[i].filter(|_| is_quasi), indices[i].filter(|_| is_quasi));
        let shape = Shape { stated: Stated { n, ..stated[i] }, m, index, notation: notations[i] };
        for (tokens, generators) in codes(own, is_quasi) {
            let rows = circulants(&generators, &shape, tokens[0].at);
            total += generators.len()
                * rows.as_ref().map_or(1, |rows| rows[0].length() / generators[0].len());
            rows::require_few(total, tokens[0].at)?;
            let (role, stated) =
                (Some(Role::Generator).filter(|_| !options.parity_check), Some(stated[i]));
            found.push(Found {
                name: Some(name),
                role,
                stated,
                ..Found::of_words(span(tokens), rows)
            });
        }
    }
    Ok(found)
}

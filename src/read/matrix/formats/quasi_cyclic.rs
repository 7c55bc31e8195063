//! Quasi-cyclic codes as named lists of polynomials, in JSON or in text.
//!
//! A generator is a list of polynomials modulo x^m - 1. It stands for a row of circulant blocks.

use super::plain;
use crate::algebra::code::{Word, echelon};
use crate::read::matrix::labels::{self, Labels, Role, Stated, value};
use crate::read::matrix::syntax::polynomial::{self, Notation};
use crate::read::matrix::syntax::tokens::{Kind, Token, inside, items, span};
use crate::read::matrix::syntax::{lines, numbers, program, rows};
use crate::read::matrix::{Found, Problem, Source, refuse};

use std::ops::Range;

type Tokens<'t, 'a> = &'t [Token<'a>];

fn block_size(text: &str) -> Option<usize> {
    value(text, &["m", "circulant size", "block size", "block length"])
}

pub fn says_quasi(text: &str) -> bool {
    pattern!(r"(?i)quasi[ _-]?cyclic|circulant|\bQC\b").is_match(text)
        || block_size(text).is_some() && value(text, &["index"]).is_some() && text.contains("x^")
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

/// The named values, or else the lines that list formulas.
fn named_or_bare<'t, 'a>(tokens: Tokens<'t, 'a>) -> Vec<(&'a str, Tokens<'t, 'a>)> {
    let named = values(tokens);
    if !named.is_empty() {
        return named;
    }
    let bodies = lines::split(tokens)
        .unwrap_or_default()
        .into_iter()
        .map(|line| polynomial::trimmed(lines::unlabelled(line)));
    let lists_formulas = |own: &Tokens| {
        own.iter().any(|token| token.text == "+")
            && !own.iter().any(numbers::is_prose)
            && members(own).is_some()
    };
    bodies.filter(lists_formulas).map(|own| ("generator", own)).collect()
}

/// The members of a list, or `None` if `tokens` are a polynomial.
fn members<'t, 'a>(tokens: Tokens<'t, 'a>) -> Option<Vec<Tokens<'t, 'a>>> {
    let inner = inside(tokens).filter(|inner| tokens[0].span as usize == inner.len() + 1);
    let mut rest = inner.unwrap_or(tokens);
    let mut members = Vec::new();
    while !rest.is_empty() {
        let length =
            items(rest).take_while(|item| item[0].kind != Kind::Comma).map(<[_]>::len).sum();
        members.extend(Some(polynomial::trimmed(&rest[..length])).filter(|own| !own.is_empty()));
        rest = rest.get(length + 1..).unwrap_or_default();
    }
    let are_coefficients = members.len() > 2
        && members.iter().all(|own| own.len() == 1 && ["0", "1"].contains(&own[0].text));
    Some(members).filter(|members| {
        members.len() > usize::from(inner.is_none() || tokens[0].text == "(") && !are_coefficients
    })
}

pub fn recognises(source: &Source) -> bool {
    let text = source.text;
    // Magma's constructor takes the number of generators as a further argument.
    if !text.contains([':', '=', '+']) || text.contains("CyclicCode(") {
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
    let takes_numbers = is_quasi && (block_size(text).is_some() || labels::radix(text).is_some());
    named_or_bare(source.tokens().unwrap_or_default())
        .iter()
        .any(|(_, own)| takes_numbers || polynomial::is_formula(own))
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

/// The codes of a value, each with its bytes and its generators.
fn codes<'t, 'a>(
    value: Tokens<'t, 'a>,
    is_quasi: bool,
) -> Vec<(Range<usize>, Vec<Vec<Tokens<'t, 'a>>>)> {
    let Some(outer) = members(value) else { return vec![(span(value), vec![vec![value]])] };
    let depth = |own| std::iter::successors(members(own), |inner| members(inner[0])).count();
    // `[1, 0, 0]` beside a list of formulas is a generator too.
    let generator = |own: Tokens<'t, 'a>| {
        let bits =
            || inside(own).unwrap_or(own).chunks(1).filter(|bit| !bit[0].is_separator()).collect();
        members(own).unwrap_or_else(bits)
    };
    match outer.iter().map(|own| depth(own)).max() {
        Some(0) if is_quasi => vec![(span(value), vec![outer])],
        Some(1) if outer.iter().all(|own| !generator(own).is_empty()) => {
            vec![(span(value), outer.into_iter().map(generator).collect())]
        }
        _ => outer.into_iter().flat_map(|own| codes(own, is_quasi)).collect(),
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let (values, options) = (named_or_bare(source.tokens()?), source.options);
    rows::require_few(values.len(), 0)?;
    // Lists with only a name between them, as in `g1 = (...)` and `g2 = (...)`, generate one code.
    let is_generator = |own: Tokens| {
        members(own)
            .is_some_and(|all| all.len() > 1 && all.iter().all(|own| members(own).is_none()))
    };
    let continues = |(_, a): &(&str, Tokens), (_, b): &(&str, Tokens)| {
        let gap = pattern!(r#"^[,;]?\n?[ \t]*(?:"?g\d+"? *:?[:=] *)?$"#);
        is_generator(a) && is_generator(b) && gap.is_match(&source.text[span(a).end..span(b).start])
    };
    let is_quasi = says_quasi(source.text);
    let groups = Vec::from_iter(values.chunk_by(|a, b| is_quasi && continues(a, b)));
    let whole =
        |group: &[(&str, Tokens)]| span(group[0].1).start..span(group[group.len() - 1].1).end;
    let labels = Labels::new(source.text, groups.iter().map(|group| whole(group)));
    let (stated, lengths) = (labels.stated(), labels.lasting(|text| Stated::of(text).n));
    let (sizes, notations) = (labels.each(block_size), Notation::of_each(&labels, options));
    let indices = labels.each(|text| value(text, &["index", "ell", "l"]));
    let (mut found, mut total) = (Vec::new(), 0);
    for (i, group) in groups.into_iter().enumerate() {
        let (name, first) = group[0];
        if i > 0 && sizes[i].or(stated[i].n).is_none() && is_quasi {
            let cause = "cannot tell whether this is a code or a part of one; put the polynomials of a code in one list, and its n or m before it";
            return refuse(first[0].at, cause);
        }
        let n = options.length.or(if sizes[i].is_some() { stated[i].n } else { lengths[i] });
        let (m, index) = (sizes[i].filter(|_| is_quasi), indices[i].filter(|_| is_quasi));
        let shape = Shape { stated: Stated { n, ..stated[i] }, m, index, notation: notations[i] };
        let codes = match group {
            [_] => codes(first, is_quasi),
            _ => vec![(whole(group), group.iter().filter_map(|(_, own)| members(own)).collect())],
        };
        for (span, generators) in codes {
            let rows = circulants(&generators, &shape, span.start);
            total += generators.len()
                * rows.as_ref().map_or(1, |rows| rows[0].length() / generators[0].len());
            rows::require_few(total, span.start)?;
            let role = Some(Role::Generator).filter(|_| !options.parity_check);
            found.push(Found {
                name: Some(name),
                role,
                stated: Some(stated[i]),
                ..Found::of_words(span, rows)
            });
        }
    }
    Ok(found)
}

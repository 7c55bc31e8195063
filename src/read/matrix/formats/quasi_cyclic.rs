//! Quasi-cyclic codes as named lists of polynomials, in JSON or in text. A generator is a list of
//! polynomials modulo x^m - 1, and stands for a row of circulant blocks.

use super::plain;
use crate::algebra::code::{Word, echelon};
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::labels::{self, Labels, Role, Stated, value};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::polynomial::{self, Notation, is_formula, trimmed};
use crate::read::matrix::syntax::tokens::{
    Kind, Token, Tokens, has, inside, items, name, span, split,
};
use crate::read::matrix::syntax::{lines, numbers, rows};

fn block_size(text: &str) -> Option<usize> {
    value(text, "m|circulant size|block size|block length")
}

pub fn says_quasi(text: &str) -> bool {
    pattern!(r"(?i)quasi[ _-]?cyclic|circulant|\bQC\b").is_match(text)
        || text.contains("x^") && block_size(text).is_some() && value(text, "index").is_some()
}

/// The values of keys such as `generators`, or else the lines that list formulas.
fn values(tokens: Tokens<'_>) -> Vec<(&str, Tokens<'_>)> {
    let key = pattern!(
        r"(?i)^(?:g\d*|gen(?:erator)?s?|(?:gen[a-z]*_?|defining_?)?pol[a-z]*|(?:first_?)?rows?|circulants)$"
    );
    let is_json = trimmed(tokens).first().is_some_and(|token| token.span > 0);
    let ends = |item: &Tokens| {
        item[0].is_separator() || matches!(item[0].kind, Kind::Close | Kind::Assign)
    };
    let named = |i: usize| {
        let name = name(&tokens[i - 2..i]).filter(|name| key.is_match(name))?;
        let rest =
            &tokens[i + tokens[i..].iter().take_while(|own| own.kind == Kind::Newline).count()..];
        let own = &rest[..items(rest).take_while(|item| !ends(item)).map(<[_]>::len).sum()];
        (!has(own, Kind::Assign) && (members(own).is_some() || is_json && is_formula(own)))
            .then_some((name, own))
    };
    let found = Vec::from_iter((2..tokens.len()).filter_map(named));
    let lists_formulas = |own: &Tokens| {
        found.is_empty()
            && own.iter().any(|token| token.text == "+")
            && !own.iter().any(numbers::is_prose)
            && members(own).is_some()
    };
    let bodies =
        lines::split(tokens).into_iter().flatten().map(|line| trimmed(lines::labelled(line).1));
    bodies
        .filter(lists_formulas)
        .map(|own| ("generator", own))
        .chain(found.iter().copied())
        .collect()
}

/// The members of a list, or `None` if `tokens` are a polynomial.
fn members(tokens: Tokens<'_>) -> Option<Vec<Tokens<'_>>> {
    let inner = inside(tokens).filter(|inner| tokens[0].span as usize == inner.len() + 1);
    let all = split(inner.unwrap_or(tokens), Kind::Comma).map(trimmed);
    let all = Vec::from_iter(all.filter(|own| !own.is_empty()));
    let are_coefficients = all.len() > 2
        && all
            .iter()
            .all(|own| matches!(own, [digit] if digit.text.len() == 1 && digit.is_digit_string()));
    (all.len() > usize::from(inner.is_none() || tokens[0].text == "(") && !are_coefficients)
        .then_some(all)
}

pub fn recognises(source: &Source) -> bool {
    let text = source.text;
    // Magma's constructor takes the number of generators as a further argument.
    if !text.contains([':', '=', '+']) || text.contains("CyclicCode(") {
        return false;
    }
    let is_quasi = says_quasi(text);
    let is_cyclic = pattern!(r"(?i)cyclic|gen[a-z]*_?pol").is_match(text);
    // Rows of m bits are too short for a generator matrix, unless the code has only one block.
    let are_coefficients =
        |m| is_quasi && is_cyclic && Some(m) == block_size(text) && Some(m) != Stated::of(text).n;
    let takes_numbers = is_quasi && (block_size(text).is_some() || labels::radix(text).is_some());
    (is_quasi || is_cyclic)
        && values(source.tokens().unwrap_or_default())
            .iter()
            .any(|own| takes_numbers || is_formula(own.1))
        && plain::first_length(source).is_none_or(are_coefficients)
}

/// A basis of the shifts of `generators`. `stated` is what the label gives of n, m and the index.
fn circulants(
    generators: &[Vec<Tokens>],
    stated: [Option<usize>; 3],
    notation: Notation,
) -> Result<Vec<Word>, Fault> {
    let [n, m, index] = stated;
    let Token { at, field, .. } = generators[0][0][0];
    let index = index.unwrap_or(generators[0].len());
    if let Some(other) = generators.iter().find(|own| own.len() != index) {
        refuse!(other[0][0].at, "expected {index} polynomials, found {}", other.len());
    }
    let n = polynomial::require_length(n.or(m.map(|m| m.saturating_mul(index))), at)?;
    let m = m.unwrap_or(n / index);
    if m.checked_mul(index) != Some(n) {
        refuse!(at, "{index} blocks of length {m} do not give the length {n}");
    }
    rows::require_size(generators.len() * m, n, at)?;
    let mut all = Vec::new();
    for generator in generators {
        let blocks = generator.iter().map(|tokens| polynomial::modulo(tokens, m, notation));
        let blocks: Vec<Word> = blocks.collect::<Result<_, Fault>>()?;
        let digit = |i: usize, by: usize| blocks[i / m].digit((i % m + m - by) % m);
        all.extend((0..m).map(|by| Word::from_digits(field, (0..n).map(|i| digit(i, by)))));
    }
    let basis = echelon(all);
    Ok(if basis.is_empty() { vec![Word::zero_over(field, n)] } else { basis })
}

/// The codes of a value, each as its generators.
fn codes(value: Tokens<'_>, is_quasi: bool) -> Vec<Vec<Vec<Tokens<'_>>>> {
    let Some(outer) = members(value) else { return vec![vec![vec![value]]] };
    let depth = |own| std::iter::successors(members(own), |inner| members(inner[0])).count();
    // `[1, 0, 0]` beside a list of formulas is a generator too.
    let generator = |own| {
        members(own).unwrap_or_else(|| rows::parts(inside(own).unwrap_or(own), &[Kind::Comma]))
    };
    match outer.iter().map(|own| depth(own)).max() {
        Some(0) if is_quasi => vec![vec![outer]],
        Some(1) if outer.iter().all(|own| !generator(own).is_empty()) => {
            vec![outer.into_iter().map(generator).collect()]
        }
        _ => outer.into_iter().flat_map(|own| codes(own, is_quasi)).collect(),
    }
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    polynomial::require_plain_shifts(source.text, source.field)?;
    let values = values(source.tokens()?);
    let is_quasi = says_quasi(source.text);
    // Lists with only a name between them, as in `g1 = (...)` and `g2 = (...)`, generate one code.
    let is_generator = |own| {
        members(own)
            .is_some_and(|all| all.len() > 1 && all.iter().all(|own| members(own).is_none()))
    };
    let continues = |&(_, a): &(&str, Tokens<'a>), &(_, b): &(&str, Tokens<'a>)| {
        let gap = pattern!(r#"^[,;]?\n?[ \t]*(?:"?g\d+"? *:?[:=] *)?$"#);
        is_quasi
            && is_generator(a)
            && is_generator(b)
            && gap.is_match(&source.text[span(a).end..span(b).start])
    };
    let groups = Vec::from_iter(values.chunk_by(continues));
    let whole =
        |group: &&[(&str, Tokens)]| span(group[0].1).start..span(group[group.len() - 1].1).end;
    let labels = Labels::new(source.text, groups.iter().map(whole));
    let stated = labels.stated(source.field);
    let lengths = labels.lasting(|text| Stated::over(source.field, text).n);
    let sizes = labels.each(|text| block_size(text).filter(|_| is_quasi));
    let indices = labels.each(|text| value(text, "index|ell|l").filter(|_| is_quasi));
    let notations = Notation::of_each(&labels, source.options.hex);
    let role = if source.options.parity_check { Role::ParityCheck } else { Role::Generator };
    let mut found = Vec::new();
    for (i, group) in groups.iter().enumerate() {
        if i > 0 && sizes[i].or(stated[i].n).is_none() && is_quasi {
            let fix = "put the polynomials of a code in one list, and its n or m before it";
            refuse!(whole(group).start, "this may be a code or a part of one; {fix}");
        }
        let n = source.options.length.or(if sizes[i].is_some() { stated[i].n } else { lengths[i] });
        let codes = match group {
            [only] => codes(only.1, is_quasi),
            _ => vec![group.iter().filter_map(|own| members(own.1)).collect()],
        };
        for generators in codes {
            let rows = circulants(&generators, [n, sizes[i], indices[i]], notations[i]);
            let own = source.found(span(&generators.concat().concat()), rows, role)?;
            // Another k may mean another convention, such as a factor common to all polynomials.
            found.push(Found {
                name: Some(group[0].0),
                stated: Some(Stated { is_below: false, ..stated[i] }),
                ..own
            });
        }
    }
    Ok(found)
}

//! Lists of whole numbers, which stand for rows or for columns.

use super::lines::{self, is_scalar, labelled};
use super::lists::is_parameters;
use super::tokens::{Kind, Token, Tokens, has, inside, is_flat, items, name, span};
use super::{rows, titles};
use crate::check::MAX_LENGTH;
use crate::read::fault::Fault;
use crate::read::matrix::labels::Stated;
use crate::read::matrix::source::Source;
use crate::read::text::excerpt;
use num_bigint::BigUint;

/// Numbers that no title or label parts.
#[derive(Clone, Default)]
pub struct List<'a> {
    pub name: Option<&'a str>,
    /// The first number of a label that ends with a colon.
    pub tag: Option<usize>,
    /// There is at least one, and none is empty.
    pub lines: Vec<Vec<Token<'a>>>,
    /// The lines that follow a blank line or a comment.
    pub gaps: Vec<usize>,
    /// Whether brackets, a label or commas at the ends of the lines show that it is one list.
    pub is_closed: bool,
}

impl<'a> List<'a> {
    pub fn span(&self) -> std::ops::Range<usize> {
        self.lines[0][0].at..span(&self.lines[self.lines.len() - 1]).end
    }

    /// The lists that start at the first line and at each of `starts`.
    pub fn cut(&self, starts: impl Iterator<Item = usize>) -> Vec<List<'a>> {
        let ends = Vec::from_iter([0].into_iter().chain(starts).chain([self.lines.len()]));
        let part = |ends: &[usize]| self.lines[ends[0]..ends[1]].to_vec();
        ends.windows(2).map(|ends| List { lines: part(ends), gaps: Vec::new(), ..*self }).collect()
    }
}

/// The digits of a number and their base, which is `radix` unless a prefix such as `0x` gives one.
pub fn digits(text: &str, radix: u32) -> Option<(&str, u32)> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => (&text[2..], 16),
        [b'0', b'o', _, ..] => (&text[2..], 8),
        // In hexadecimal, b is a digit.
        [b'0', b'b', _, ..] if radix != 16 => (&text[2..], 2),
        _ => (text, radix),
    };
    digits.chars().all(|c| c.is_digit(radix)).then_some((digits, radix))
}

/// The base that the prefix of a number gives.
pub fn prefix(text: &str) -> Option<u32> {
    digits(text, 36).map(|own| own.1).filter(|&radix| radix != 36)
}

pub fn value(token: &Token, radix: u32) -> Result<BigUint, Fault> {
    let short = digits(token.text, radix).filter(|(digits, _)| digits.len() <= MAX_LENGTH);
    let parsed = short.and_then(|(digits, radix)| BigUint::parse_bytes(digits.as_bytes(), radix));
    let wanted = format_args!("a number in base {radix} of at most {MAX_LENGTH} bits");
    match parsed.filter(|value| value.bits() <= MAX_LENGTH as u64) {
        Some(value) => Ok(value),
        None => refuse!(token.at, "expected {wanted}, found `{}`", excerpt(token.text, 24)),
    }
}

pub fn values(numbers: Tokens, radix: u32) -> Result<Vec<BigUint>, Fault> {
    numbers.iter().map(|number| value(number, radix)).collect()
}

/// Whether a token is a word, rather than a variable or a hexadecimal number with a typing error.
pub fn is_prose(token: &Token) -> bool {
    let foreign = token.text.matches(|c: char| c.is_alphabetic() && !c.is_ascii_hexdigit()).count();
    let is_name = token.text.len() > 3 && token.text.chars().skip(1).all(char::is_lowercase);
    token.kind == Kind::Word && (foreign > 1 || foreign == 1 && is_name)
}

fn atoms(tokens: Tokens<'_>) -> Vec<Token<'_>> {
    let is_atom =
        |own: &Token| !own.is_separator() && !matches!(own.kind, Kind::Open | Kind::Close);
    tokens.iter().copied().filter(is_atom).collect()
}

/// The innermost lists of several numbers. In a `command` they must be the value of a name.
fn bracketed<'a>(tokens: Tokens<'a>, outer: Option<&'a str>, is_command: bool) -> Vec<List<'a>> {
    let mut found = Vec::new();
    let mut start = 0;
    for item in items(tokens) {
        let name = name(&tokens[start - start.min(2)..start]).or(outer);
        start += item.len();
        let is_value = !is_command || name.is_some() && item[0].text != "(" && !is_parameters(item);
        match inside(item).filter(|_| !name.is_some_and(titles::is_side_name)) {
            Some(inner) if !is_flat(inner) => found.append(&mut bracketed(inner, name, is_command)),
            Some(inner) if is_value && atoms(inner).len() > 1 && !has(inner, Kind::Assign) => {
                found.push(List {
                    name,
                    lines: vec![atoms(inner)],
                    is_closed: true,
                    ..List::default()
                });
            }
            _ => {}
        }
    }
    found
}

/// The lists of a file, and the places of the lines that were skipped.
pub fn lists<'a>(source: &'a Source) -> Result<(Vec<List<'a>>, Vec<usize>), Fault> {
    let all = lines::split(source.tokens()?)?;
    let mut found = Vec::<List>::new();
    let mut skipped = Vec::new();
    let mut is_open = false;
    let mut has_gap = false;
    let mut total = 0;
    for (i, &line) in all.iter().enumerate() {
        if !line.iter().any(Token::is_content) {
            is_open &= line.iter().all(|token| Stated::of(token.text) == Stated::default());
            has_gap = true;
            continue;
        }
        let is_in_label =
            |token: &&Token| token.span == 0 || token.at == line[0].at && token.span <= 6;
        let colon = line.iter().take_while(is_in_label).position(|token| token.text == ":");
        let (label, body) = colon.map_or(labelled(line), |colon| line.split_at(colon + 1));
        let (name, numbers) = (name(label), atoms(body));
        let text = &source.text[span(line)];
        // `[7,4,3]` is a list of columns too, unless it heads others.
        let heads =
            |next: &Tokens| next[0].span == 0 || Some(atoms(next).len()) == line[1].integer();
        let is_heading = is_parameters(&line[..=line[0].span as usize])
            && (line.iter().any(|own| own.text == "_") && colon.is_none()
                || line[0].span as usize + 1 == line.len()
                    && all[i + 1..].iter().find(|next| !next.is_empty()).is_some_and(heads));
        let is_counted = pattern!(r"^\d{1,4}[.)](?: |$)").is_match(text);
        let is_title = numbers.is_empty()
            || name.is_some_and(|name| {
                titles::is_side_name(name)
                    || is_scalar(name) && (numbers.len() == 1 || has(body, Kind::Assign))
            })
            || body.iter().any(is_prose) && (digits(numbers[0].text, 16).is_none() || is_counted)
            || is_counted && numbers.len() == 1;
        let inner = match () {
            () if is_heading => Vec::new(),
            () if is_title => bracketed(line, None, true),
            () if items(body).all(|item| item.len() > 1 || item[0].is_separator()) => {
                bracketed(body, name, false)
            }
            () => Vec::new(),
        };
        total += if is_title {
            inner.iter().map(|list| list.lines[0].len()).sum()
        } else {
            numbers.len()
        };
        rows::require_few(total, line[0].at)?;
        if is_title || is_heading || !inner.is_empty() {
            skipped.extend(inner.is_empty().then_some(line[0].at));
            found.extend(inner);
            is_open = false;
            continue;
        }
        let tag = line[0].integer().filter(|_| colon.is_some());
        // Labels such as `g1 =` and `g2 =` before single numbers only count the rows.
        let counts_rows = |last: &List| {
            last.lines.iter().rev().take(2).chain([&numbers]).all(|own| own.len() == 1)
                && tag.is_none()
                && name.is_none_or(|name| name.ends_with(char::is_numeric))
        };
        if let Some(last) =
            found.last_mut().filter(|last| is_open && (label.is_empty() || counts_rows(last)))
        {
            last.gaps.extend(has_gap.then_some(last.lines.len()));
            last.lines.push(numbers);
        } else {
            let is_closed = tag.is_some() || text.ends_with(',');
            found.push(List { name, tag, lines: vec![numbers], gaps: Vec::new(), is_closed });
        }
        is_open = true;
        has_gap = false;
    }
    Ok((found, skipped))
}

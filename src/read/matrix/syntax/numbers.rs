//! Lists of whole numbers, which stand for rows or for columns.

use super::lines::{self, unlabelled};
use super::tokens::{Kind, Token, inside, items};
use super::{Problem, Source, lists, program, refuse, rows, titles};
use crate::check::MAX_LENGTH;
use crate::read::matrix::Stated;
use crate::read::text::excerpt;
use num_bigint::BigUint;

/// Numbers that no title or label parts.
#[derive(Clone)]
pub struct List<'a> {
    pub at: usize,
    pub name: Option<&'a str>,
    /// The first number of a label that ends with a colon.
    pub tag: Option<usize>,
    /// No line is empty.
    pub lines: Vec<Vec<Token<'a>>>,
    /// The lines that follow a blank line or a comment.
    gaps: Vec<usize>,
    /// Whether brackets, a label or commas at the ends of the lines show that it is one list.
    pub is_closed: bool,
}

impl<'a> List<'a> {
    fn new(lines: Vec<Vec<Token<'a>>>) -> List<'a> {
        List {
            at: lines[0][0].at,
            name: None,
            tag: None,
            lines,
            gaps: Vec::new(),
            is_closed: false,
        }
    }

    pub fn numbers(&self) -> Vec<Token<'a>> {
        self.lines.concat()
    }

    pub fn span(&self) -> std::ops::Range<usize> {
        self.at..self.lines.last().and_then(|line| line.last()).map_or(self.at, Token::end)
    }

    pub fn by_lines(&self) -> Vec<List<'a>> {
        self.lines.iter().map(|line| List::new(vec![line.clone()])).collect()
    }

    pub fn by_gaps(&self) -> Vec<List<'a>> {
        let ends = Vec::from_iter(
            [0].into_iter().chain(self.gaps.iter().copied()).chain([self.lines.len()]),
        );
        let part = |ends: &[usize]| List::new(self.lines[ends[0]..ends[1]].to_vec());
        ends.windows(2)
            .map(|ends| List { name: self.name, is_closed: self.is_closed, ..part(ends) })
            .collect()
    }
}

/// The base that a prefix such as `0x` gives.
pub fn prefix(text: &str) -> Option<u32> {
    match text.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => Some(16),
        [b'0', b'o', _, ..] => Some(8),
        [b'0', b'b', _, ..] => Some(2),
        _ => None,
    }
}

/// The digits of a number and their base, which is `radix` unless there is a prefix.
pub fn digits<'a>(token: &Token<'a>, radix: u32) -> Option<(&'a str, u32)> {
    let (digits, radix) = match prefix(token.text) {
        // In hexadecimal, b is a digit.
        Some(own) if own != 2 || radix != 16 => (&token.text[2..], own),
        _ => (token.text, radix),
    };
    digits.chars().all(|c| c.is_digit(radix)).then_some((digits, radix))
}

pub fn value(token: &Token, radix: u32) -> Result<BigUint, Problem> {
    let short = digits(token, radix).filter(|(digits, _)| digits.len() <= MAX_LENGTH);
    let parsed = short.and_then(|(digits, radix)| BigUint::parse_bytes(digits.as_bytes(), radix));
    parsed.filter(|value| value.bits() <= MAX_LENGTH as u64).map_or_else(
        || {
            let text = excerpt(token.text, 24);
            refuse(
                token.at,
                format!(
                    "expected a number in base {radix} of at most {MAX_LENGTH} bits, found `{text}`"
                ),
            )
        },
        Ok,
    )
}

/// Whether a token is a word, rather than a variable or a hexadecimal number with a typing error.
pub fn is_prose(token: &Token) -> bool {
    let foreign =
        token.text.chars().filter(|c| c.is_alphabetic() && !c.is_ascii_hexdigit()).count();
    let is_name = token.text.len() > 3 && token.text.chars().skip(1).all(char::is_lowercase);
    token.kind != Kind::Number && (foreign > 1 || foreign == 1 && is_name)
}

fn is_atom(token: &Token) -> bool {
    !token.is_separator() && !matches!(token.kind, Kind::Open | Kind::Close)
}

fn atoms<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    tokens.iter().copied().filter(is_atom).collect()
}

/// The innermost lists of several numbers. In a `command` they must be the value of a name.
fn bracketed<'a>(
    tokens: &[Token<'a>],
    name: Option<&'a str>,
    is_command: bool,
    found: &mut Vec<List<'a>>,
) {
    let mut start = 0;
    for item in items(tokens) {
        let own = program::name(&tokens[start - start.min(2)..start]);
        start += item.len();
        let Some(inner) = inside(item).filter(|_| !own.is_some_and(titles::is_side_name)) else {
            continue;
        };
        let (name, numbers) = (own.or(name), atoms(inner));
        let is_value = !is_command
            || name.is_some() && item[0].text != "(" && lists::parameters(item).is_none();
        if !lists::is_flat(inner) {
            bracketed(inner, name, is_command, found);
        } else if is_value
            && numbers.len() > 1
            && !inner.iter().any(|token| token.kind == Kind::Assign)
        {
            found.push(List { name, is_closed: true, ..List::new(vec![numbers]) });
        }
    }
}

fn is_title(line: &[Token], body: &[Token]) -> bool {
    let mut atoms = body.iter().filter(|token| is_atom(token));
    let Some(first) = atoms.next() else { return true };
    let is_scalar = program::name(&line[..line.len() - body.len()]).is_some_and(titles::is_scalar)
        && (first.integer().is_some() && atoms.next().is_none()
            || body.iter().any(|token| token.kind == Kind::Assign));
    let is_enumerated = titles::untagged(line).len() < line.len();
    is_scalar
        || body.iter().any(is_prose) && (digits(first, 16).is_none() || is_enumerated)
        || is_enumerated && titles::untagged(line).is_empty()
}

/// The lists of a file, and the places of the lines that were skipped.
pub fn lists<'a>(source: &Source<'a>) -> Result<(Vec<List<'a>>, Vec<usize>), Problem> {
    let all = lines::split(source.tokens()?)?;
    let (mut found, mut skipped) = (Vec::<List>::new(), Vec::new());
    let (mut is_open, mut has_gap, mut total) = (false, false, 0);
    for (i, &line) in all.iter().enumerate() {
        if !line
            .iter()
            .any(|token| token.is_entry() || matches!(token.kind, Kind::Word | Kind::Ellipsis))
        {
            is_open &= line.iter().all(|token| Stated::of(token.text) == Stated::default());
            has_gap = true;
            continue;
        }
        let colon = line
            .iter()
            .take_while(|token| token.span == 0 || token.at == line[0].at && token.span <= 6)
            .position(|token| token.text == ":");
        let body = colon.map_or(unlabelled(line), |colon| &line[colon + 1..]);
        let tag = line[0].integer().filter(|_| colon.is_some());
        let (name, before) = (program::name(&line[..line.len() - body.len()]), found.len());
        let is_heading = titles::is_parameters(line)
            && all[i + 1..].iter().find(|next| !next.is_empty()).is_some_and(|next| {
                next[0].span == 0 || Some(atoms(next).len()) == line[1].integer()
            });
        let is_title = is_heading || is_title(line, body) || name.is_some_and(titles::is_side_name);
        if is_title && !is_heading {
            bracketed(line, None, true, &mut found);
        } else if !is_title && items(body).all(|item| item.len() > 1 || !is_atom(&item[0])) {
            bracketed(body, name, false, &mut found);
        }
        total += if is_title {
            found[before..].iter().map(|list| list.lines[0].len()).sum()
        } else {
            atoms(body).len()
        };
        rows::require_few(total, line[0].at)?;
        if is_title || found.len() > before {
            skipped.extend((found.len() == before).then_some(line[0].at));
            is_open = false;
            continue;
        }
        let (numbers, is_labelled) = (atoms(body), body.len() < line.len());
        let continues = line[line.len() - 1].kind == Kind::Comma;
        // Labels such as `g1 =` and `g2 =` before single numbers only count the rows.
        let counts_rows = |last: &List| {
            numbers.len() == 1
                && last.lines.iter().rev().take(2).all(|own| own.len() == 1)
                && tag.is_none()
                && name.is_none_or(|name| name.ends_with(char::is_numeric))
        };
        match found.last_mut().filter(|last| is_open && (!is_labelled || counts_rows(last))) {
            Some(last) => {
                last.gaps.extend(has_gap.then_some(last.lines.len()));
                last.lines.push(numbers);
            }
            None => found.push(List {
                name,
                tag,
                is_closed: continues || tag.is_some(),
                ..List::new(vec![numbers])
            }),
        }
        (is_open, has_gap) = (true, false);
    }
    if found.is_empty() {
        return refuse(None, "found no numbers");
    }
    Ok((found, skipped))
}

//! Finds the binary matrices among the environments of a LaTeX manuscript.

use crate::read::matrix::subject::{self, Alphabet};
use crate::read::matrix::syntax::rows::{self, Row};
use crate::read::matrix::syntax::tokens::{self, Kind, Token, argument_length};
use crate::read::matrix::{Found, Options, Problem, Source, Stated, refuse};

/// How many characters on each side of an environment may be about its code.
const SENTENCE: usize = 300;

/// How many characters on each side of an environment count as its context.
const REACH: usize = 120;

/// The byte ranges of an environment and of its body.
struct Environment {
    start: usize,
    body: std::ops::Range<usize>,
    end: usize,
}

/// The arrays that hold no other, outside comments.
fn environments(source: &str) -> Result<Vec<Environment>, Problem> {
    let (mut found, mut open, mut at, mut begun) = (Vec::new(), None, 0, 0);
    while let Some(skip) = source[at..].find(['\\', '%']) {
        let (start, rest) = (at + skip, &source[at + skip..]);
        if rest.starts_with('%') {
            at = start + rest.find('\n').unwrap_or(rest.len());
            continue;
        }
        at = start + 1 + usize::from(rest[1..].starts_with(['\\', '%']));
        let Some(command) = ["\\begin", "\\end"].into_iter().find(|name| rest.starts_with(name))
        else {
            continue;
        };
        let length = command.len() + argument_length(&rest[command.len()..], ['{', '}'], 24);
        let name = rest[..length].to_lowercase();
        let has_columns =
            name.contains("array}") && !name.contains("eqnarray") || name.contains("tabular}");
        if !has_columns && !name.contains("matrix") {
            continue;
        }
        at = start + length;
        if command == "\\begin" {
            at += argument_length(&source[at..], ['[', ']'], 24);
            at += if has_columns { argument_length(&source[at..], ['{', '}'], 4096) } else { 0 };
            open = Some((start, at));
            begun += 1;
            rows::require_few(begun, start)?;
        } else if let Some((begin, body)) = open.take() {
            found.push(Environment { start: begin, body: body..start, end: at });
        }
    }
    match open {
        Some((start, _)) => refuse(start, "this environment never ends; is the file cut short?"),
        None => Ok(found),
    }
}

/// Whether most of the body is bits. A table of results is not a matrix, but one with a fault is.
fn is_binary(body: &[Token]) -> bool {
    let content = || body.iter().filter(|token| token.is_entry() || token.kind == Kind::Word);
    2 * content().filter(|token| token.is_bit_string()).count() > content().count()
}

fn read(body: &[Token], options: &Options) -> Result<Vec<Row>, Problem> {
    let is_blank = |line: &&[Token]| line.iter().all(Token::is_separator);
    let mut lines: Vec<&[Token]> =
        body.split(|token| token.kind == Kind::Semicolon).filter(|line| !is_blank(line)).collect();
    rows::require_few(lines.len(), body.first().map_or(0, |token| token.at))?;
    let first_cell =
        |line: &[Token]| line.iter().position(|token| token.kind == Kind::Comma).unwrap_or(0);
    let names_identity = |line: &&[Token]| {
        line[..first_cell(line)].iter().any(|token| rows::is_identity(token.text))
    };
    if options.systematic && lines.iter().any(names_identity) {
        for line in lines.iter_mut().filter(|line| names_identity(line)) {
            *line = &line[first_cell(line)..];
        }
    }
    lines.into_iter().map(rows::of_blocks).collect()
}

/// The words and signs of some LaTeX, without those that only size or space a formula.
fn signs(text: &str) -> Vec<Token<'_>> {
    let mut tokens = tokens::scan(text, 0, true).unwrap_or_default();
    let is_size = |text: &str| {
        ["\\left", "\\right", "\\middle", "\\big", "\\Big"]
            .iter()
            .any(|size| text.starts_with(size))
    };
    tokens.retain(|token| !is_size(token.text) && token.text != ".");
    tokens
}

fn first(text: &str, count: usize) -> &str {
    &text[..text.char_indices().nth(count).map_or(text.len(), |(at, _)| at)]
}

fn last(text: &str, count: usize) -> &str {
    &text[text.char_indices().rev().take(count).last().map_or(0, |(at, _)| at)..]
}

/// The matrix's name, unless the formula makes it a part of something else.
fn context<'a>(
    source: &'a str,
    place: &Environment,
    options: &Options,
) -> Result<Option<&'a str>, Problem> {
    let (before, after) = (last(&source[..place.start], REACH), first(&source[place.end..], REACH));
    let opening = ["$", "\\[", "\n\n", "\\begin{eq", "\\begin{al", "\\end{"]
        .iter()
        .filter_map(|mark| before.rfind(mark))
        .max();
    let closing = ["$", "\\]", "\n\n", "\\end{eq", "\\end{al", "\\begin", "=", ",\n"]
        .iter()
        .filter_map(|mark| after.find(mark))
        .min();
    let (before, after) =
        (signs(&before[opening.unwrap_or(0)..]), signs(&after[..closing.unwrap_or(after.len())]));
    let assign = before.iter().rposition(|token| token.kind == Kind::Assign);
    let has_identity = |tokens: &[Token]| tokens.iter().any(|token| rows::is_identity(token.text));
    let formula = &before[assign.unwrap_or(0)..];
    let combines = |token: &Token| {
        token.kind == Kind::Semicolon
            || ["+", "*", "\\otimes", "\\oplus", "\\times", "\\cdot"].contains(&token.text)
    };
    if has_identity(formula) && formula.iter().any(combines) {
        return refuse(
            place.start,
            "this matrix is only a part of a formula; write out the result",
        );
    }
    if has_identity(formula) && !options.systematic {
        return refuse(
            place.start,
            "a unit matrix stands before this one; give --systematic to read it as the A of (I|A)",
        );
    }
    if has_identity(&after) {
        return refuse(place.end, "a unit matrix follows this one; write it out");
    }
    if after
        .iter()
        .find(|token| token.kind != Kind::Close)
        .is_some_and(|token| ["^", "'"].contains(&token.text))
    {
        return refuse(
            place.end,
            "the matrix is transposed or raised to a power; write out the result",
        );
    }
    let mut left = before[..assign.unwrap_or(0)].iter().rev().take(8);
    let name =
        left.find(|token| token.kind == Kind::Word && token.text.starts_with(char::is_uppercase));
    Ok(name.map(|token| token.text.trim_end_matches('_')))
}

/// Any text with an array of bits, or with one that never ends.
pub fn recognises(source: &Source) -> bool {
    let holds_bits =
        |place: &Environment| body(source.text, place).map_or(true, |body| is_binary(&body));
    environments(source.text).map_or(true, |all| all.iter().any(holds_bits))
}

fn body<'a>(text: &'a str, place: &Environment) -> Result<Vec<Token<'a>>, Problem> {
    tokens::scan(&text[..place.body.end], place.body.start, true)
}

/// The parameters in the sentence that leads to a matrix, unless that speaks of several codes.
fn stated(above: &str) -> Stated {
    let sentence = pattern!(r"\.\$?\s|\n\n").split(above.trim_end()).last().unwrap_or(above);
    if sentence.matches('[').count() > sentence.matches("\\[").count() + 1 {
        Stated::default()
    } else {
        Stated::of(sentence)
    }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let (text, options) = (source.text, source.options);
    let (mut found, mut total, mut from) = (Vec::new(), 0, 0);
    // A manuscript on binary codes may name other fields anywhere, so only nearby words count.
    let elsewhere = subject::names_binary(text).then_some(Alphabet::Binary);
    for place in environments(text)? {
        let (body, above) =
            (body(text, &place)?, last(&text[from.min(place.start)..place.start], SENTENCE));
        from = place.end;
        if is_binary(&body) {
            let name = context(text, &place, options);
            let rows = name.clone().and_then(|_| read(&body, options));
            total += rows.as_ref().map_or(0, Vec::len);
            rows::require_few(total, place.start)?;
            let ends = pattern!(r"\.(?:[\s$]|\\\]|$)|\n\n|\\(?:begin|end\{table|end\{figure)");
            let below = ends.split(first(&text[place.end..], SENTENCE)).next().unwrap_or(above);
            let own = subject::judge(source, above).or_else(|| subject::judge(source, below));
            found.push(Found {
                name: name.unwrap_or(None),
                alphabet: own.or(elsewhere.clone()),
                stated: Some(stated(above)),
                ..Found::new(place.start..place.end, rows)
            });
        }
    }
    Ok(found)
}

//! Cuts text into tokens, so that one grammar serves the syntax of every system.

use super::{Problem, refuse};
use crate::check::MAX_LENGTH;

/// The most tokens of a file: twice those of a matrix of order 1024 with commas.
pub const MAX_TOKENS: usize = 1 << 22;

/// The deepest nesting of brackets.
pub const MAX_NESTING: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Anything that starts with a digit, and bits with dots or underscores for zero.
    Number,
    /// A field element or truth value by name, such as `Z(2)^0`.
    Bit(bool),
    Word,
    Open,
    Close,
    /// Also LaTeX's `&`, and a second tab between entries.
    Comma,
    /// Also LaTeX's `\\`.
    Semicolon,
    /// `=`, `:=` or `:`.
    Assign,
    Newline,
    /// A whole line of comment.
    Comment,
    Ellipsis,
    Symbol,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub at: usize,
    /// For a bracket that is closed, the number of tokens up to its partner; else 0.
    pub span: u32,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.at + self.text.len()
    }

    pub fn is_entry(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Bit(_))
    }

    pub fn is_separator(&self) -> bool {
        matches!(self.kind, Kind::Comma | Kind::Semicolon | Kind::Newline | Kind::Comment)
    }

    pub fn is_bit_string(&self) -> bool {
        self.text.bytes().all(|byte| matches!(byte, b'0' | b'1'))
    }

    pub fn integer(&self) -> Option<usize> {
        self.text.parse().ok()
    }
}

/// Splits a run of tokens into single tokens and whole bracketed groups.
pub fn items<'t, 'a>(mut rest: &'t [Token<'a>]) -> impl Iterator<Item = &'t [Token<'a>]> {
    std::iter::from_fn(move || {
        let (item, after) = rest.split_at((rest.first()?.span as usize + 1).min(rest.len()));
        rest = after;
        Some(item)
    })
}

/// The bytes from the first of some tokens to the last.
pub fn span(tokens: &[Token]) -> std::ops::Range<usize> {
    tokens.first().map_or(0, |token| token.at)..tokens.last().map_or(0, Token::end)
}

/// What stands between the brackets of a group, or `None` for a single token.
pub fn inside<'t, 'a>(item: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
    match item {
        [_, inner @ .., _] => Some(inner),
        _ => None,
    }
}

const PROMPTS: [&str; 6] = ["sage:", "....:", "gap>", "julia>", ">>>", ">"];

const SPREADSHEET_ERRORS: [&str; 7] =
    ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];

const NAMED_BITS: [(&str, bool); 7] = [
    ("0*Z(2)", false),
    ("0 * Z(2)", false),
    ("Z(2)^0", true),
    ("Z(2)^1", true),
    ("Z(2)", true),
    ("false", false),
    ("true", true),
];

/// LaTeX commands that change only the look of an entry or draw a line.
const DECORATION: &str = "hline hdashline toprule midrule bottomrule vline vrule mid vert quad qquad \
    bf tt rm it mathbf mathtt mathrm mathsf textbf texttt text mbox boldsymbol bm underline small \
    footnotesize scriptsize tiny scriptstyle";

/// LaTeX commands whose argument is no entry either.
const DECORATION_WITH_ARGUMENT: &str =
    "cline cmidrule color textcolor cellcolor rowcolor hspace noalign";

fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

/// The length of the group that `text` starts with, if it opens with `open` and has at most
/// `most` characters; else 0.
pub fn argument_length(text: &str, [open, close]: [char; 2], most: usize) -> usize {
    let start = length_while(text, |c| c == ' ');
    let mut depth = 0;
    for (at, c) in text[start..].char_indices().take(most) {
        depth += i32::from(c == open) - i32::from(c == close);
        if depth <= 0 {
            return if at == 0 { 0 } else { start + at + 1 };
        }
    }
    0
}

fn command(rest: &str) -> (Option<Kind>, usize) {
    let end = 1 + length_while(&rest[1..], |c| c.is_ascii_alphabetic());
    let (name, after) = (&rest[1..end], &rest[end..]);
    match name {
        "" if after.starts_with('\\') => {
            let space = argument_length(&after[1..], ['[', ']'], 24);
            let has_unit = after[1..=space].contains(char::is_alphabetic);
            (Some(Kind::Semicolon), 2 + if has_unit { space } else { 0 })
        }
        // A backslash before the end of a line continues it in GAP, Magma and Python.
        "" if after.starts_with(['\n', ' ', ',', ';', ':', '!', '|']) => (None, 2),
        "" if after.starts_with(['%', '[', ']']) => (Some(Kind::Symbol), 2),
        "cr" => (Some(Kind::Semicolon), end),
        _ if name.contains("dots") => (Some(Kind::Ellipsis), end),
        _ if DECORATION.split(' ').any(|known| known == name) => (None, end),
        _ if DECORATION_WITH_ARGUMENT.split(' ').any(|known| known == name) => {
            (None, end + argument_length(after, ['{', '}'], 32))
        }
        _ => (Some(Kind::Word), end),
    }
}

fn number_length(rest: &str) -> usize {
    let digits = |text: &str| length_while(text, |c| c.is_alphanumeric() || c == '.' || c == '_');
    let end = digits(rest);
    let (mantissa, after) = rest.split_at(end);
    if mantissa.ends_with(['e', 'E']) && after.starts_with(['+', '-']) {
        return end + 1 + digits(&after[1..]);
    }
    end
}

/// The length of the type that follows the `[` of a typed sequence of Magma, such as `GF(2)|`.
fn type_length(rest: &str) -> usize {
    let name = pattern!(
        r"^\s{0,40}(?:[A-Z][A-Za-z]{1,20}\([A-Za-z0-9_(),^ ]{0,60}\)|(?:[A-Z][A-Za-z]{1,20}|[FKRZk])_?\d{0,3})\s{0,40}\|"
    );
    let is_candidate = rest.trim_start().starts_with(|c: char| c.is_ascii_alphabetic());
    is_candidate
        .then(|| name.find(rest))
        .flatten()
        .filter(|found| !found.as_str().trim_start().starts_with("Id"))
        .map_or(0, |found| found.len())
}

/// Whether `rest` starts with a row such as `..1.1` or `_1__1`.
fn starts_sparse_row(rest: &str) -> bool {
    let row = rest.bytes().take(2 * MAX_LENGTH).take_while(|byte| b"._1".contains(byte)).count();
    !rest[row..].starts_with(char::is_alphanumeric)
        && (rest.starts_with('_') || rest[..row].contains('1'))
}

/// The kind and length of the token at the start of `rest`. What carries no meaning has no kind.
fn next(before: &str, rest: &str, c: char, in_latex: bool) -> (Option<Kind>, usize) {
    let starts =
        |name: &str| rest.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name));
    let ends_at = |end: usize| !rest[end..].starts_with(|c: char| c.is_alphanumeric() || c == '_');
    if let Some((name, bit)) =
        NAMED_BITS.iter().find(|(name, _)| starts(name) && ends_at(name.len()))
    {
        return (Some(Kind::Bit(*bit)), name.len());
    }
    let starts_line = before.is_empty() || before.ends_with('\n');
    if let Some(prompt) = PROMPTS.iter().find(|prompt| starts_line && starts(prompt)) {
        return (None, prompt.len());
    }
    let follows_name = before.ends_with(|c: char| c.is_alphabetic() || c == ']' || c == ')');
    let kind = match c {
        '#' if SPREADSHEET_ERRORS.iter().any(|error| starts(error)) => {
            return (
                Some(Kind::Symbol),
                1 + length_while(&rest[1..], |c| c.is_alphanumeric() || "/!?".contains(c)),
            );
        }
        // The colours of a terminal session that was saved.
        '\u{1b}' if starts("\u{1b}[") => {
            let end = 2 + length_while(&rest[2..], |c| c.is_ascii_digit() || c == ';');
            return (None, end + usize::from(rest[end..].starts_with(['m', 'K'])));
        }
        '%' | '#' | '/' if c == '%' || !in_latex && (c == '#' || starts("//") || starts("/*")) => {
            let end = match starts("/*") {
                true => match rest[2..].find("*/") {
                    Some(end) => end + 4,
                    None => return (Some(Kind::Symbol), rest.len()),
                },
                false => length_while(rest, |c| c != '\n'),
            };
            let is_alone = before
                .trim_end_matches([' ', '\t', '"'])
                .chars()
                .next_back()
                .is_none_or(|c| c == '\n');
            return ((is_alone && !in_latex).then_some(Kind::Comment), end);
        }
        '\\' => return command(rest),
        '\n' | '{' | '}' | '$' | '~' if in_latex => return (None, 1),
        '\n' => Kind::Newline,
        '.' | '_'
            if !in_latex && !follows_name && !before.ends_with('}') && starts_sparse_row(rest) =>
        {
            return (Some(Kind::Number), number_length(rest));
        }
        '.' if starts("..") => return (Some(Kind::Ellipsis), length_while(rest, |c| c == '.')),
        '.' if follows_name => Kind::Symbol,
        '0'..='9' | '.' => return (Some(Kind::Number), number_length(rest)),
        '…' | '⋮'..='⋱' | '·' => Kind::Ellipsis,
        '[' | '(' | '{' => Kind::Open,
        '<' if follows_name => Kind::Open,
        ']' | ')' | '}' | '>' => Kind::Close,
        ',' | '&' => Kind::Comma,
        '\t' if before.strip_suffix('\t').is_some_and(|b| b.ends_with(['0', '1'])) && !in_latex => {
            return (
                rest.trim_start_matches('\t').starts_with(['0', '1']).then_some(Kind::Comma),
                1,
            );
        }
        ';' => Kind::Semicolon,
        ':' if starts(":=") => return (Some(Kind::Assign), 2),
        ':' | '=' => Kind::Assign,
        '\'' if before.ends_with([']', ')']) => Kind::Symbol,
        '"' | '\'' | '‘' | '’' | '“' | '”' | '|' | '│' | '⎛'..='⎦' | '\u{200b}' => {
            return (None, c.len_utf8());
        }
        c if c.is_whitespace() => return (None, c.len_utf8()),
        c if c.is_alphanumeric() => {
            let end = length_while(rest, |c| c.is_alphanumeric() || c == '_');
            // A list of vectors is a list of rows.
            return ((!starts("vector(")).then_some(Kind::Word), end);
        }
        _ => Kind::Symbol,
    };
    (Some(kind), c.len_utf8())
}

/// The tokens of `source` from the byte `start` on, with brackets paired.
pub fn scan(source: &str, start: usize, in_latex: bool) -> Result<Vec<Token<'_>>, Problem> {
    let (mut tokens, mut at) = (Vec::new(), start);
    let is_python_session = !in_latex && source.contains(">>> ");
    let has_formulas = in_latex || source.contains("\\]");
    while let Some(c) = source[at..].chars().next() {
        let (before, rest) = source.split_at(at);
        let (kind, length) = match c {
            '.' if is_python_session && before.ends_with('\n') && rest.starts_with("... ") => {
                (None, 4)
            }
            // Magma writes a sequence of small integers as \[1, 0].
            '\\' if !has_formulas && rest.starts_with("\\[") => (None, 1),
            _ => next(before, rest, c, in_latex),
        };
        tokens.extend(kind.map(|kind| Token { kind, text: &rest[..length], at, span: 0 }));
        if tokens.len() > MAX_TOKENS {
            return refuse(
                at,
                format!("more than the limit of {MAX_TOKENS} numbers, words and signs"),
            );
        }
        at += length + if c == '[' && !in_latex { type_length(&rest[1..]) } else { 0 };
    }
    if let Some(comment) =
        tokens.last().filter(|token| token.kind == Kind::Symbol && token.text.starts_with("/*"))
    {
        return refuse(comment.at, "this comment is never closed");
    }
    if !in_latex {
        pair_brackets(&mut tokens)?;
    }
    Ok(tokens)
}

/// Prose has lone parentheses, as in "1)". A lone square bracket means that the file is cut short.
fn pair_brackets(tokens: &mut [Token]) -> Result<(), Problem> {
    let mut open: Vec<usize> = Vec::new();
    for i in 0..tokens.len() {
        let Token { kind, text, at, .. } = tokens[i];
        if kind == Kind::Open {
            if open.len() == MAX_NESTING {
                return refuse(
                    at,
                    format!("brackets nested deeper than the limit of {MAX_NESTING}"),
                );
            }
            open.push(i);
        } else if kind == Kind::Close {
            while text != ">" && open.last().is_some_and(|&last| tokens[last].text == "<") {
                open.pop();
            }
            let pairs = |last: &mut usize| {
                matches!(
                    (tokens[*last].text, text),
                    ("[", "]") | ("(", ")") | ("{", "}") | ("<", ">")
                )
            };
            match open.pop_if(pairs) {
                Some(partner) => tokens[partner].span = (i - partner) as u32,
                None if text == "]" => return refuse(at, "this bracket closes no `[`"),
                None => {}
            }
        }
    }
    match open.iter().map(|&i| tokens[i]).find(|token| ["[", "{"].contains(&token.text)) {
        Some(token) => refuse(token.at, "this bracket is never closed; is the file cut short?"),
        None => Ok(()),
    }
}

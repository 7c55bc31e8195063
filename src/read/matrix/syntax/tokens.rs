//! Cuts text into tokens, so that one grammar serves the syntax of every system.

use super::elements::Elements;
use crate::check::{Field, MAX_LENGTH};
use crate::read::fault::Fault;

/// The most tokens of a file: twice those of a matrix of order 1024 with commas.
pub const MAX_TOKENS: usize = 1 << 22;

/// The deepest nesting of brackets.
const MAX_NESTING: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Anything that starts with a digit, and digits with dots or underscores for zero.
    Number,
    /// A field element or truth value by name, such as `Z(2)^0` or `w^2`, with its digit.
    Element(u8),
    Word,
    Open,
    Close,
    /// Also `&`, and a second tab between entries.
    Comma,
    /// Also `\\`.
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
    /// The field that the file is read over.
    pub field: Field,
}

pub type Tokens<'a> = &'a [Token<'a>];

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.at + self.text.len()
    }

    pub fn is_entry(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Element(_))
    }

    /// Whether it is more than punctuation.
    pub fn is_content(&self) -> bool {
        self.is_entry() || matches!(self.kind, Kind::Word | Kind::Ellipsis)
    }

    pub fn is_separator(&self) -> bool {
        matches!(self.kind, Kind::Comma | Kind::Semicolon | Kind::Newline | Kind::Comment)
    }

    pub fn is_bit_string(&self) -> bool {
        self.text.bytes().all(|byte| matches!(byte, b'0' | b'1'))
    }

    pub fn is_digit(&self, c: char) -> bool {
        c.is_digit(self.field as u32)
    }

    /// Whether it has only the digits of its field.
    pub fn is_digit_string(&self) -> bool {
        self.text.chars().all(|c| self.is_digit(c))
    }

    pub fn integer(&self) -> Option<usize> {
        self.text.parse().ok()
    }
}

/// Splits a run of tokens into single tokens and whole bracketed groups.
pub fn items(mut rest: Tokens<'_>) -> impl Iterator<Item = Tokens<'_>> {
    std::iter::from_fn(move || rest.split_off(..(rest.first()?.span as usize + 1).min(rest.len())))
}

/// The parts between the tokens of `kind` outside brackets.
pub fn split(mut rest: Tokens<'_>, kind: Kind) -> impl Iterator<Item = Tokens<'_>> {
    std::iter::from_fn(move || {
        let length = items(rest).take_while(|item| item[0].kind != kind).map(<[_]>::len).sum();
        let part = rest.split_off(..rest.len().min(length + 1)).filter(|part| !part.is_empty())?;
        Some(&part[..length])
    })
}

/// The bytes from the first of some tokens to the last.
pub fn span(tokens: Tokens) -> std::ops::Range<usize> {
    tokens.first().map_or(0, |token| token.at)..tokens.last().map_or(0, Token::end)
}

/// What stands between the brackets of a group, or `None` for a single token.
pub fn inside(item: Tokens<'_>) -> Option<Tokens<'_>> {
    item.get(1..item.len().checked_sub(1)?)
}

pub fn has(tokens: Tokens, kind: Kind) -> bool {
    tokens.iter().any(|token| token.kind == kind)
}

pub fn is_flat(tokens: Tokens) -> bool {
    tokens.iter().all(|token| token.span == 0)
}

/// The name that `tokens` assign to last.
pub fn name(tokens: Tokens<'_>) -> Option<&str> {
    let assign = tokens.iter().rposition(|token| token.kind == Kind::Assign)?;
    tokens[..assign].last().filter(|token| token.kind == Kind::Word).map(|token| token.text)
}

/// Makes fixed spaces plain, and moves the backslash with which GAP continues a line out of a token.
pub fn mend(text: &str) -> String {
    let text = text.replace(['\u{a0}', '\u{202f}'], " ");
    pattern!(r"([^\s\\,])(\\\n)([^\s\\,]+)").replace_all(&text, "$1$3$2").into_owned()
}

/// The spellings that are one token, or none, although they look like several. The first that
/// matches counts, and its group if it has one.
const SPELLINGS: [(Option<Kind>, &str); 9] = [
    (Some(Kind::Element(0)), r"0 ?\* ?Z\(2\)|(?:np\.)?(?i:false)_?\b|np\.\w+\(-?0(?:\.0)?\)"),
    (Some(Kind::Element(1)), r"Z\(2\)(?:\^[01]\b)?|(?:np\.)?(?i:true)_?\b|np\.\w+\(1(?:\.0)?\)"),
    (Some(Kind::Number), r"np\.(?:u?int|float)\d+\([-.\d]+\)"),
    // Prompts, the colours of a saved session, spaces and rules of LaTeX, `-0.0` and `% 2`.
    (None, r"(?:sage:|\.{4}:|gap>|julia>|>>>)|\x1b\[[0-9;]*[mK]|\\(?:[\n ,;:!|]|hline\b)"),
    (None, r"(-)0\.|(% ?2) ?(?:[),\]]|==)"),
    (Some(Kind::Symbol), r"#(?:N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)|\\[%\[\]]"),
    (Some(Kind::Semicolon), r"\\\\|\\cr\b"),
    (Some(Kind::Ellipsis), r"\\[a-z]*dots"),
    (Some(Kind::Word), r"https?://[^\s)\]>\x22]*|\\[A-Za-z]*|\{%.{0,200}?%\}"),
];

fn spelling(rest: &str) -> Option<(Option<Kind>, usize)> {
    static ALL: std::sync::LazyLock<[regex::Regex; SPELLINGS.len()]> =
        std::sync::LazyLock::new(|| {
            SPELLINGS.map(|(_, text)| crate::read::pattern::compile(&format!("^(?:{text})")))
        });
    let (own, (kind, _)) = ALL.iter().zip(SPELLINGS).find(|(own, _)| own.is_match(rest))?;
    Some((kind, own.captures(rest)?.iter().flatten().last()?.end()))
}

fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

fn number_length(rest: &str) -> usize {
    let digits = |text: &str| length_while(text, |c| c.is_alphanumeric() || c == '.' || c == '_');
    let end = digits(rest);
    let has_sign = rest[..end].ends_with(['e', 'E']) && rest[end..].starts_with(['+', '-']);
    if has_sign { end + 1 + digits(&rest[end + 1..]) } else { end }
}

/// The length of the type that follows the `[` of a typed sequence of Magma, such as `GF(2)|`.
fn type_length(rest: &str) -> usize {
    pattern!(
        TYPE,
        r"^\s{0,40}(?:[A-Z][A-Za-z]{1,20}\([A-Za-z0-9_(),^ ]{0,60}\)|(?:[A-Z][A-Za-z]{1,20}|[FKRZk])_?\d{0,3})\s{0,40}\|"
    );
    let start = rest.trim_start();
    let is_candidate = start.starts_with(char::is_alphabetic) && !start.starts_with("Id");
    is_candidate.then(|| TYPE.find(rest)).flatten().map_or(0, |found| found.len())
}

/// Whether `rest` starts with a row such as `..1.1` or `_1__1`.
fn starts_sparse_row(rest: &str) -> bool {
    let row = rest.bytes().take(2 * MAX_LENGTH).take_while(|byte| b"._1".contains(byte)).count();
    !rest[row..].starts_with(char::is_alphanumeric)
        && (rest.starts_with('_') || rest[..row].contains('1'))
}

/// The kind and length of the token at the start of `rest`. What carries no meaning has no kind.
fn next(before: &str, rest: &str, c: char, elements: &Elements) -> (Option<Kind>, usize) {
    if let Some((digit, length)) = elements.leading(before, rest) {
        return (Some(Kind::Element(digit)), length);
    }
    let is_digit = |c: char| c.is_digit(elements.field as u32);
    // Plain rows are most of any file, and are read without the patterns.
    let is_plain = c.is_whitespace() || "123,;[]".contains(c);
    let is_zero = c == '0' && !rest[1..].starts_with('*') && !rest[1..].starts_with(" *");
    if let Some(spelled) = (!is_plain && !is_zero).then(|| spelling(rest)).flatten() {
        return spelled;
    }
    let follows_name = before.ends_with(|c: char| c.is_alphanumeric() || "])}".contains(c));
    let comment = |length| {
        let line = before.trim_end_matches([' ', '\t', '"']);
        ((line.is_empty() || line.ends_with('\n')).then_some(Kind::Comment), length)
    };
    let kind = match c {
        '/' if rest.starts_with("/*") => {
            let unclosed = (Some(Kind::Symbol), rest.len());
            return rest[2..].find("*/").map_or(unclosed, |end| comment(end + 4));
        }
        '%' | '#' | '/' if c != '/' || rest.starts_with("//") => {
            return comment(length_while(rest, |c| c != '\n'));
        }
        '>' if before.is_empty() || before.ends_with('\n') => return (None, 1),
        '\n' => Kind::Newline,
        '.' | '_' if !follows_name && starts_sparse_row(rest) => Kind::Number,
        '.' if rest.starts_with("..") => {
            return (Some(Kind::Ellipsis), length_while(rest, |c| c == '.'));
        }
        '.' if follows_name => Kind::Symbol,
        '0'..='9' | '.' => Kind::Number,
        '…' | '⋮'..='⋱' | '·' => Kind::Ellipsis,
        '[' | '(' | '{' => Kind::Open,
        '<' if before.ends_with(char::is_alphabetic) => Kind::Open,
        ']' | ')' | '}' | '>' => Kind::Close,
        ',' | '&' => Kind::Comma,
        '\t' if before.strip_suffix('\t').is_some_and(|last| last.ends_with(is_digit))
            && rest.trim_start_matches('\t').starts_with(is_digit) =>
        {
            Kind::Comma
        }
        ';' => Kind::Semicolon,
        ':' | '=' => return (Some(Kind::Assign), 1 + usize::from(rest.starts_with(":="))),
        '\'' if before.ends_with([']', ')']) => Kind::Symbol,
        c if c.is_whitespace() || "\"'‘’“”|│\u{200b}".contains(c) || ('⎛'..='⎦').contains(&c) =>
        {
            return (None, c.len_utf8());
        }
        c if c.is_alphanumeric() => {
            return (Some(Kind::Word), length_while(rest, |c| c.is_alphanumeric() || c == '_'));
        }
        _ => Kind::Symbol,
    };
    (Some(kind), if kind == Kind::Number { number_length(rest) } else { c.len_utf8() })
}

/// The tokens of `source`, with brackets paired.
pub fn scan<'a>(source: &'a str, elements: &Elements) -> Result<Vec<Token<'a>>, Fault> {
    let field = elements.field;
    let is_python_session = source.contains(">>> ");
    let has_formulas = source.contains("\\]");
    let mut tokens = Vec::<Token>::new();
    let mut at = 0;
    while let Some(c) = source[at..].chars().next() {
        let (before, rest) = source.split_at(at);
        let (kind, length) = match c {
            '.' if is_python_session && before.ends_with('\n') && rest.starts_with("... ") => {
                (None, 4)
            }
            // Magma writes a sequence of small integers as \[1, 0].
            '\\' if !has_formulas && rest.starts_with("\\[") => (None, 1),
            // In `LinearCode<GF(2), 7 | ...>` the bar parts arguments.
            '|' if tokens
                .iter()
                .rev()
                .take(12)
                .take_while(|own| own.text != "|")
                .any(|own| own.kind == Kind::Open && own.text == "<") =>
            {
                (Some(Kind::Comma), 1)
            }
            _ => next(before, rest, c, elements),
        };
        if kind == Some(Kind::Symbol) && rest.starts_with("/*") {
            refuse!(at, "this comment is never closed");
        }
        tokens.extend(kind.map(|kind| Token { kind, text: &rest[..length], at, span: 0, field }));
        if tokens.len() > MAX_TOKENS {
            refuse!(at, "more than the limit of {MAX_TOKENS} numbers, words and signs");
        }
        at += length + if c == '[' { type_length(&rest[1..]) } else { 0 };
    }
    pair_brackets(&mut tokens)?;
    Ok(tokens)
}

/// Prose has lone parentheses, as in "1)". A lone square bracket means that the file is cut short.
fn pair_brackets(tokens: &mut [Token]) -> Result<(), Fault> {
    let mut open: Vec<usize> = Vec::new();
    for i in 0..tokens.len() {
        let Token { kind, text, at, .. } = tokens[i];
        if kind == Kind::Open {
            if open.len() == MAX_NESTING {
                refuse!(at, "brackets nested deeper than the limit of {MAX_NESTING}");
            }
            open.push(i);
        } else if kind == Kind::Close {
            while text != ">" && open.pop_if(|last| tokens[*last].text == "<").is_some() {}
            match open.pop_if(|last| "[({<".find(tokens[*last].text) == "])}>".find(text)) {
                Some(partner) => tokens[partner].span = (i - partner) as u32,
                None if text == "]" => refuse!(at, "this bracket closes no `[`"),
                None => {}
            }
        }
    }
    match open.iter().map(|&i| tokens[i]).find(|token| ["[", "{"].contains(&token.text)) {
        Some(token) => refuse!(token.at, "this bracket is never closed; is the file cut short?"),
        None => Ok(()),
    }
}

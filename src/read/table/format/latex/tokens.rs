//! TeX's tokens, without comments and with the manuscript's own simple macros expanded.

use std::collections::BTreeMap;

/// The most tokens that macros may produce in one file.
const MAX_EXPANSION: usize = 1 << 20;

/// One character, or a command with its backslash.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    pub offset: u32,
    pub line: u32,
}

pub(super) fn tokenize(source: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest, mut line) = (Vec::new(), source, 1u32);
    while let Some(first) = rest.chars().next() {
        let tail = &rest[first.len_utf8()..];
        let extra = match first {
            '%' => tail.find('\n').map_or(tail.len(), |end| end + 1),
            '\\' => match tail.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(tail.len()) {
                0 => tail.chars().next().map_or(0, char::len_utf8),
                letters => letters,
            },
            _ => 0,
        };
        let offset = (source.len() - rest.len()) as u32;
        let text;
        (text, rest) = rest.split_at(first.len_utf8() + extra);
        if first != '%' {
            tokens.push(Token {
                text: if first.is_whitespace() { " " } else { text },
                offset,
                line,
            });
        }
        line += u32::from(text.ends_with('\n'));
    }
    tokens
}

/// The tokens that are still to be read.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor<'t, 'a>(pub &'t [Token<'a>]);

impl<'t, 'a> Cursor<'t, 'a> {
    pub fn next(&mut self) -> Option<Token<'a>> {
        self.0.split_off_first().copied()
    }

    fn skip_spaces(&mut self) {
        while self.0.first().is_some_and(|token| token.text == " ") {
            self.next();
        }
    }

    /// Takes `text` if it comes next, after any spaces.
    pub fn eat(&mut self, text: &str) -> bool {
        let mut ahead = *self;
        ahead.skip_spaces();
        let found = ahead.next().is_some_and(|token| token.text == text);
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes everything up to `close` outside braces, or up to the end.
    pub fn until(&mut self, close: &str) -> &'t [Token<'a>] {
        let (all, mut depth) = (self.0, 0usize);
        while let Some(token) = self.next() {
            match token.text {
                text if text == close && depth == 0 => return &all[..all.len() - self.0.len() - 1],
                "{" => depth += 1,
                "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        all
    }

    /// A group without its braces, or one token.
    pub fn argument(&mut self) -> &'t [Token<'a>] {
        if self.eat("{") {
            return self.until("}");
        }
        self.skip_spaces();
        self.0.split_off(..1).unwrap_or_default()
    }

    /// An argument in square brackets.
    pub fn option(&mut self) -> Option<&'t [Token<'a>]> {
        self.eat("[").then(|| self.until("]"))
    }
}

pub(super) fn spelled(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text).collect()
}

type Macros<'t, 'a> = BTreeMap<&'a str, (usize, &'t [Token<'a>])>;

/// Reads what follows `\newcommand` or `\def`. A macro with an optional or delimited argument
/// stays unknown, and so stops the reading if an entry uses it.
fn define<'t, 'a>(command: &str, rest: &mut Cursor<'t, 'a>, macros: &mut Macros<'t, 'a>) {
    rest.eat("*");
    let name = rest.argument().iter().find(|token| token.text != " ").map_or("", |t| t.text);
    let count = if command == "\\def" {
        let pattern = spelled(rest.until("{")).replace(' ', "");
        "#1#2#3#4#5#6#7#8#9".starts_with(&pattern).then_some(pattern.len() / 2)
    } else {
        let count = rest.option().map_or(Some(0), |count| spelled(count).trim().parse().ok());
        let has_default = rest.option().is_some();
        count.filter(|&count| count <= 9 && !has_default)
    };
    let body = if command == "\\def" { rest.until("}") } else { rest.argument() };
    match count {
        Some(count) if name.starts_with('\\') => drop(macros.insert(name, (count, body))),
        _ => drop(macros.remove(name)),
    }
}

struct Expander<'t, 'a> {
    macros: Macros<'t, 'a>,
    budget: usize,
    output: Vec<Token<'a>>,
}

impl<'a> Expander<'_, 'a> {
    /// Writes `token`, or what it stands for. A macro that goes too deep is left as it is.
    fn put(&mut self, token: Token<'a>, rest: &mut Cursor<'_, 'a>, depth: usize) -> Option<()> {
        let Some(&(count, body)) = self.macros.get(token.text).filter(|_| depth < 8) else {
            self.output.push(token);
            return Some(());
        };
        let arguments: Vec<&[Token]> = (0..count).map(|_| rest.argument()).collect();
        let (mut body, mut filled) = (Cursor(body), Vec::new());
        while let Some(part) = body.next() {
            let own = [part];
            let parts = match part.text {
                "#" => body.next().and_then(|i| i.text.parse::<usize>().ok()?.checked_sub(1)),
                _ => None,
            };
            let parts = parts.and_then(|i| arguments.get(i).copied()).unwrap_or(&own);
            self.budget = self.budget.checked_sub(parts.len() + 1)?;
            filled.extend(parts.iter().map(|part| Token { text: part.text, ..token }));
        }
        let mut filled = Cursor(&filled);
        while let Some(part) = filled.next() {
            self.put(part, &mut filled, depth + 1)?;
        }
        Some(())
    }
}

/// What TeX would typeset. `None` if the macros produce too much.
pub(super) fn expand<'a>(tokens: &[Token<'a>]) -> Option<Vec<Token<'a>>> {
    let mut expander =
        Expander { macros: Macros::new(), budget: MAX_EXPANSION, output: Vec::new() };
    let mut rest = Cursor(tokens);
    while let Some(token) = rest.next() {
        let names = |cursor: Cursor, names: &[&str]| {
            let start = spelled(cursor.0.get(..12).unwrap_or(cursor.0));
            names.iter().any(|name| start.starts_with(&format!("{{{name}}}")))
        };
        match token.text {
            "\\newcommand" | "\\renewcommand" | "\\providecommand" | "\\def" => {
                define(token.text, &mut rest, &mut expander.macros);
            }
            "\\iffalse" => {
                while rest.next().is_some_and(|token| !["\\fi", "\\else"].contains(&token.text)) {}
            }
            "\\begin" if names(rest, &["comment", "verbatim"]) => {
                while let Some(token) = rest.next() {
                    if token.text == "\\end" && names(rest, &["comment", "verbatim"]) {
                        rest.argument();
                        break;
                    }
                }
            }
            "\\end" if names(rest, &["document"]) => break,
            _ => expander.put(token, &mut rest, 0)?,
        }
    }
    Some(expander.output)
}

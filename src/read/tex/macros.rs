//! Expands a manuscript's own simple macros, and leaves out what it does not print.

use super::tokens::{Cursor, Token, spelled, tokenize};
use std::collections::BTreeMap;

/// The most tokens of a file, and the most that its macros may add.
const MAX_TOKENS: usize = 1 << 23;
const MAX_EXPANSION: usize = 1 << 20;

/// A macro that goes deeper is left as it is.
const MAX_DEPTH: usize = 8;

struct Expander<'t, 'a> {
    /// The number of arguments and the body of each.
    macros: BTreeMap<&'a str, (usize, &'t [Token<'a>])>,
    budget: usize,
    output: Vec<Token<'a>>,
}

impl<'t, 'a> Expander<'t, 'a> {
    /// A macro with an optional or delimited argument stays unknown, and so stops the reading
    /// if an entry uses it.
    fn define(&mut self, command: &str, rest: &mut Cursor<'t, 'a>) {
        rest.eat("*");
        let name = rest.argument().iter().find(|token| !token.is_space()).map_or("", |t| t.text);
        let (count, body) = if command == "\\def" {
            let pattern = spelled(rest.until("{")).replace(' ', "");
            let is_plain = "#1#2#3#4#5#6#7#8#9".starts_with(&pattern);
            (is_plain.then_some(pattern.len() / 2), rest.until("}"))
        } else {
            let count = rest.option().map_or(Some(0), |count| spelled(count).trim().parse().ok());
            let has_default = rest.option().is_some();
            (count.filter(|&count| count <= 9 && !has_default), rest.argument())
        };
        match count.filter(|_| name.starts_with('\\')) {
            Some(count) => self.macros.insert(name, (count, body)),
            None => self.macros.remove(name),
        };
    }

    /// Writes `token`, or what it stands for.
    fn put(&mut self, token: Token<'a>, rest: &mut Cursor<'_, 'a>, depth: usize) -> Option<()> {
        let Some(&(count, body)) = self.macros.get(token.text).filter(|_| depth < MAX_DEPTH) else {
            self.output.push(token);
            return Some(());
        };
        let arguments: Vec<&[Token]> = (0..count).map(|_| rest.argument()).collect();
        let mut body = Cursor(body);
        let mut filled = Vec::new();
        while let Some(part) = body.next() {
            let own = [part];
            let number = (part.text == "#").then(|| body.next()?.text.parse::<usize>().ok());
            let argument = number.flatten().and_then(|i| arguments.get(i.checked_sub(1)?));
            let parts = argument.copied().unwrap_or(&own);
            self.budget = self.budget.checked_sub(parts.len() + 1)?;
            filled.extend(parts.iter().map(|part| Token { at: token.at, ..*part }));
        }
        let mut filled = Cursor(&filled);
        while let Some(part) = filled.next() {
            self.put(part, &mut filled, depth + 1)?;
        }
        Some(())
    }
}

/// Whether the next argument is one of `names`.
fn names(rest: Cursor, names: &[&str]) -> bool {
    names.contains(&spelled(Cursor(rest.0.get(..12).unwrap_or(rest.0)).argument()).as_str())
}

/// Passes over the false branch of a conditional, with the conditionals inside it.
fn skip_branch(rest: &mut Cursor) {
    let mut depth = 0;
    while let Some(token) = rest.next() {
        match token.text {
            "\\fi" | "\\else" if depth == 0 => break,
            "\\fi" => depth -= 1,
            "\\iff" | "\\ifthenelse" => {}
            text => depth += usize::from(text.starts_with("\\if")),
        }
    }
}

/// The tokens that TeX would typeset, or the limit that `source` is above.
pub fn expand(source: &str) -> Result<Vec<Token<'_>>, &'static str> {
    let tokens = Vec::from_iter(tokenize(source).take(MAX_TOKENS + 1));
    if tokens.len() > MAX_TOKENS {
        return Err("more LaTeX than the limit of 8 million signs");
    }
    let mut expander = Expander { macros: BTreeMap::new(), budget: MAX_EXPANSION, output: vec![] };
    let mut rest = Cursor(&tokens);
    let unread = ["comment", "verbatim"];
    while let Some(token) = rest.next() {
        match token.text {
            "\\newcommand" | "\\renewcommand" | "\\providecommand" | "\\def" => {
                expander.define(token.text, &mut rest);
            }
            "\\iffalse" => skip_branch(&mut rest),
            "\\begin" if names(rest, &unread) => {
                while rest.next().is_some_and(|end| end.text != "\\end" || !names(rest, &unread)) {}
                rest.argument();
            }
            "\\end" if names(rest, &["document"]) => break,
            _ => expander.put(token, &mut rest, 0).ok_or("the macros expand to too much text")?,
        }
    }
    Ok(expander.output)
}

//! Pairs each `\begin` with its `\end`.

use super::tokens::{Cursor, Token, spelled};
use std::ops::Range;

/// An `\end` is matched across this many environments that are never closed.
const MAX_UNCLOSED: usize = 16;

/// The ranges are positions in the list of tokens.
#[derive(Clone, Debug)]
pub struct Environment {
    pub name: String,
    /// From `\begin` to the name after `\end`.
    pub whole: Range<usize>,
    /// What follows the name and, in a table or an array, the description of its columns.
    pub body: Range<usize>,
    /// If not, both ranges run to the last token.
    pub is_closed: bool,
}

/// For an environment of rows whose columns are described first, the number of its arguments.
pub fn column_arguments(name: &str) -> Option<usize> {
    match name {
        "tabular" | "longtable" | "longtable*" | "supertabular" | "xtabular" | "array" | "tblr"
        | "longtblr" | "NiceTabular" => Some(1),
        "tabular*" | "tabularx" | "tabulary" | "xltabular" => Some(2),
        _ => None,
    }
}

/// All environments, in the order in which they begin.
pub fn environments(tokens: &[Token]) -> Vec<Environment> {
    let mut all: Vec<Environment> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    let mut rest = Cursor(tokens);
    let position = |rest: Cursor| tokens.len() - rest.0.len();
    while let Some(token) = rest.next() {
        let start = position(rest) - 1;
        if token.text == "\\begin" {
            let name = spelled(rest.argument());
            for _ in 0..column_arguments(&name).unwrap_or(0) {
                rest.option();
                rest.argument();
            }
            let body = position(rest)..tokens.len();
            open.push(all.len());
            all.push(Environment { name, whole: start..tokens.len(), body, is_closed: false });
        } else if token.text == "\\end" {
            let name = spelled(rest.argument());
            let mut nearest = open.iter().enumerate().rev().take(MAX_UNCLOSED);
            if let Some((depth, &own)) = nearest.find(|&(_, &own)| all[own].name == name) {
                open.truncate(depth);
                all[own].body.end = start;
                all[own].whole.end = position(rest);
                all[own].is_closed = true;
            }
        }
    }
    all
}

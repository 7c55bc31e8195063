//! Follows each matrix through the statements of a program, or finds it among words.
//!
//! Nothing is run. Every call around a matrix, and every later statement that names it, must be
//! known to leave it as it is. Anything else is an objection to reading it.

use super::outline::{MAX_USES, Outline};
use super::rows;
use super::tokens::{Kind, Tokens, has, items, span, split};
use crate::read::fault::Fault;
use crate::read::matrix::found::{Change, Found};
use crate::read::text::excerpt;

// What starts otherwise is prose.
pattern!(
    STATEMENT,
    r"^(?:(?:local|let|const|var|auto|return) )?(?:[[:word:].]+(?:, *[[:word:]]+)*(?:[\[(].*[\])])?|\[[[:word:], ~]+\]) *[-+*^]?=",
    r"^\[?[[:word:].]+\(|^(?:return|print|del) |^(?:if|elif|else|for|while)\b.*=|^.*:=",
    r"^[[:word:]]+(?:\.T)?$",
);

/// The longest outline of a size, a field or a space.
const MAX_VALUE: usize = 80;

pub struct Program<'a> {
    outline: Outline<'a>,
    /// The name of a line `G =`, whose value is still to come.
    awaited: Option<&'a str>,
}

impl<'a> Program<'a> {
    pub fn new(text: &'a str) -> Program<'a> {
        Program { outline: Outline { text, ..Outline::default() }, awaited: None }
    }

    pub fn matrices(self) -> Vec<Found<'a>> {
        self.outline.found.into_iter().filter(|matrix| !matrix.span.is_empty()).collect()
    }

    /// Takes matrices that stand by themselves, each under its name if it has one.
    pub fn add(&mut self, matrices: Vec<Found<'a>>) {
        for matrix in matrices {
            let name = matrix.name.or(self.awaited.take());
            self.outline.holders.extend(name.map(|name| (name, vec![self.outline.found.len()])));
            self.outline.found.push(matrix);
        }
    }

    /// Whether the line assigns to a part of a matrix.
    pub fn is_patch(&self, line: Tokens) -> bool {
        let has_index = line.get(1).is_some_and(|next| next.span > 0 && next.at == line[0].end());
        has_index && self.outline.holders.contains_key(line[0].text)
    }

    /// Reads a line of statements or words. `false` if it has nothing to do with any matrix.
    pub fn read(&mut self, line: Tokens<'a>) -> Result<bool, Fault> {
        let mut is_understood = false;
        // Without words, semicolons part rows.
        let kind = if has(line, Kind::Word) { Kind::Semicolon } else { Kind::Newline };
        for statement in split(line, kind).filter(|statement| !statement.is_empty()) {
            is_understood |= self.statement(statement);
            rows::require_few(self.outline.found.len(), statement[0].at)?;
            if self.outline.count > MAX_USES {
                refuse!(statement[0].at, "more than the limit of {MAX_USES} uses of matrices");
            }
        }
        Ok(is_understood)
    }

    fn statement(&mut self, tokens: Tokens<'a>) -> bool {
        let outline = &mut self.outline;
        // The variable of a loop holds the rows, and so may change them.
        if let [first, row, _, whole, _, body @ ..] = tokens
            && let Some(held) = outline.holders.get(whole.text).filter(|_| first.text == "for")
        {
            outline.holders.insert(row.text, held.clone());
            return body.is_empty() || self.statement(body);
        }
        let text = &outline.text[span(tokens)];
        outline.is_statement = STATEMENT.is_match(text);
        outline.is_magma = [":=", "\\[", "|"].iter().any(|sign| text.contains(sign));
        outline.marks.clear();
        let whole = outline.of(tokens);
        let reduced = outline.reduce(whole);
        let uses = outline.settle(&reduced);
        let quote = excerpt(&Vec::from_iter(text.split_whitespace().take(60)).join(" "), 60);
        let has_unit =
            tokens.iter().any(|own| own.kind == Kind::Word && rows::is_identity(own.text));
        for own in &uses {
            let matrix = &mut outline.found[own.matrix];
            // Beside (I|A) a program often builds its parity-check matrix (A^T|I).
            let is_told = has_unit && matrix.has_objection(Change::UnitFirst);
            let Some((change, word)) = own.change.as_ref().filter(|_| !is_told) else { continue };
            let change = if matrix.role.is_some() { Change::Unknown } else { *change };
            let cause = format!("`{}` may change the matrix in `{quote}`", excerpt(word, 30));
            matrix.object(change, tokens[0].at, cause + ", and commands are not run");
        }
        let left = || items(tokens).take_while(|term| !["=", ":="].contains(&term[0].text));
        let is_assignment = left().count() < items(tokens).count();
        let target =
            left().filter(|term| term.len() == 1 && is_assignment).last().map(|own| own[0].text);
        let value = reduced.split_once('=').map_or(&*reduced, |parts| parts.1);
        let is_value = value.len() <= MAX_VALUE
            && pattern!(r"^(?:\d+|[[:alpha:].]+\([^#]*\))$").is_match(value);
        if let Some(name) = target.or(self.awaited.take()) {
            outline.holders.remove(name);
            outline.values.remove(name);
            outline.values.extend(is_value.then(|| (name, value.to_owned())));
            let held = Vec::from_iter(uses.iter().map(|own| own.matrix));
            outline.holders.extend((!held.is_empty()).then_some((name, held)));
        }
        self.awaited = target.filter(|_| value.is_empty());
        !outline.marks.is_empty()
            || is_value && value.contains("GF(")
            || text.starts_with("LoadPackage(")
    }
}

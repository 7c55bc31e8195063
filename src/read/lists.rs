//! Splits a file into lists of entries, for the inputs that are not binary matrices: the blocks of
//! a design, and the rows of a matrix over a ring.
//!
//! A list is a line or, if the file has brackets, the inside of an innermost pair of them. Entries
//! are parted by spaces, commas or semicolons, and `#` starts a comment.

use super::text::Text;
use crate::check::MAX_LENGTH;
use crate::failure::Failure;

/// An entry, and its byte offset in the file.
#[derive(Clone, Debug)]
pub struct ListEntry {
    pub offset: usize,
    pub text: String,
}

const OPENING: &str = "[{(";
const CLOSING: &str = "]})";

/// The characters outside comments, with their offsets. The braces of `u_{1}` are left out.
fn characters(content: &str) -> impl Iterator<Item = (usize, char)> {
    let mut comment = false;
    let mut subscript = false;
    let mut previous = ' ';
    content.char_indices().filter(move |&(_, c)| {
        comment = c == '#' || (comment && c != '\n');
        let brace = !comment && if subscript { c == '}' } else { previous == '_' && c == '{' };
        subscript ^= brace;
        previous = c;
        !comment && !brace && c != '"' && c != '\''
    })
}

/// The lists, none of them empty. `what` names one of them in messages.
pub fn split(text: &Text, what: &str) -> Result<Vec<Vec<ListEntry>>, Failure> {
    let bracketed = characters(&text.content).any(|(_, c)| OPENING.contains(c));
    let mut lists = Vec::new();
    let mut list = Vec::<ListEntry>::new();
    let mut depth = 0usize;
    let mut parted = true;
    for (offset, c) in characters(&text.content).chain([(text.content.len(), '\n')]) {
        let (opens, closes) = (OPENING.contains(c), CLOSING.contains(c));
        if closes && depth == 0 {
            return Err(text.error_at(offset, format_args!("found {c:?} with no opening bracket")));
        }
        if let Some(stray) = list.first().filter(|_| opens) {
            return Err(text.error_at(stray.offset, format_args!("expected a {what} in brackets")));
        }
        depth = depth + usize::from(opens) - usize::from(closes);
        if (closes || (c == '\n' && !bracketed)) && !list.is_empty() {
            lists.push(std::mem::take(&mut list));
        }
        if opens || closes || c.is_whitespace() || c == ',' || c == ';' {
            parted = true;
            continue;
        }
        // Spaces around a sign do not end an entry.
        let joins =
            |last: &ListEntry| !parted || matches!(c, '+' | '*') || last.text.ends_with(['+', '*']);
        match list.last_mut().filter(|last| joins(last)) {
            Some(last) => last.text.push(c),
            None => list.push(ListEntry { offset, text: c.to_string() }),
        }
        parted = false;
        if list.len() > MAX_LENGTH || lists.len() >= MAX_LENGTH {
            let cause = format!("the limit is {MAX_LENGTH} {what}s of {MAX_LENGTH} entries");
            return Err(text.error_at(offset, cause));
        }
    }
    match list.first() {
        _ if depth > 0 => Err(text.error("a bracket is never closed")),
        Some(stray) => {
            Err(text.error_at(stray.offset, format_args!("expected a {what} in brackets")))
        }
        None if lists.is_empty() => Err(text.error(format_args!("found no {what}"))),
        None => Ok(lists),
    }
}

/// Takes each character as an entry if every list is one run of such characters, as in `124`.
pub fn spell_out(lists: &mut [Vec<ListEntry>], is_entry: impl Fn(char) -> bool) {
    let is_run =
        |entry: &ListEntry| entry.text.len() <= MAX_LENGTH && entry.text.chars().all(&is_entry);
    if lists.iter().all(|list| matches!(&list[..], [only] if is_run(only))) {
        for list in lists {
            let Some(run) = list.pop() else { continue };
            let entry =
                |(at, c): (usize, char)| ListEntry { offset: run.offset + at, text: c.to_string() };
            list.extend(run.text.char_indices().map(entry));
        }
    }
}

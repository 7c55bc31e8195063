//! Splits a file into lists of entries, for the inputs that are not binary matrices: the blocks of
//! a design, and the rows of a matrix over a ring.
//!
//! A list is a line or, if the file has brackets, the inside of an innermost pair of them. Entries
//! are parted by spaces, commas or semicolons, and `#` starts a comment.

use super::fault::Fault;
use super::text::Text;
use crate::check::MAX_LENGTH;

/// An entry, and its byte offset in the file.
#[derive(Clone, Debug)]
pub struct ListEntry {
    pub offset: usize,
    pub text: String,
}

// A comment, a bracket, the end of a line, or an entry. Spaces around a sign do not end an entry.
pattern!(PIECE, r"#.*|[\[{(\]})\n]|(?:_\{[^}]*\}|[ \t]*[+*][ \t]*|[^\s,;#\[\]{}()])+");

/// The lists, none of them empty. `what` names one of them in messages.
pub fn split(text: &Text, what: &str) -> Result<Vec<Vec<ListEntry>>, Fault> {
    let pieces = || PIECE.find_iter(&text.content).map(|own| (own.start(), own.as_str()));
    let is_bracketed = pieces().any(|(_, own)| matches!(own, "[" | "{" | "("));
    let mut lists = Vec::new();
    let mut list = Vec::<ListEntry>::new();
    let mut depth = 0usize;
    for (offset, piece) in pieces().chain([(text.content.len(), "\n")]) {
        match piece {
            "[" | "{" | "(" if !list.is_empty() => break,
            "[" | "{" | "(" => depth += 1,
            "]" | "}" | ")" if depth == 0 => {
                refuse!(offset, "found '{piece}' with no opening bracket")
            }
            "\n" if is_bracketed => {}
            "]" | "}" | ")" | "\n" => {
                depth -= usize::from(is_bracketed);
                lists.extend(Some(std::mem::take(&mut list)).filter(|own| !own.is_empty()));
            }
            _ if piece.starts_with('#') || piece.trim_matches(['"', '\'']).is_empty() => {}
            _ => list.push(ListEntry {
                offset,
                text: piece.replace([' ', '\t', '"', '\'', '{', '}'], ""),
            }),
        }
        if list.len() > MAX_LENGTH || lists.len() > MAX_LENGTH {
            refuse!(offset, "the limit is {MAX_LENGTH} {what}s of {MAX_LENGTH} entries");
        }
        if offset == text.content.len() && depth > 0 {
            refuse!(None, "a bracket is never closed");
        }
    }
    match list.first() {
        Some(stray) => refuse!(stray.offset, "expected a {what} in brackets"),
        None if lists.is_empty() => refuse!(None, "found no {what}"),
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

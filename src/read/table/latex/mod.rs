//! Finds the tables of a LaTeX manuscript, with their captions, and splits them into fields.

mod tokens;
mod typeset;

use super::sheet::{Field, Row, Section, Separator, divide};
use crate::failure::Failure;
use crate::read::text::Text;
use tokens::{Cursor, Token, expand, spelled, tokenize};
use typeset::typeset;

const MAX_NESTING: usize = 4;
const MAX_TABLES: usize = 10_000;
const MAX_CAPTION: usize = 2000;
const MAX_SPAN: usize = 1100;
const MAX_FIELDS: usize = 600_000;

/// The number of arguments of an environment that holds a table.
fn arguments_of(environment: &str) -> Option<usize> {
    match environment {
        "tabular" | "longtable" | "longtable*" | "supertabular" | "xtabular" | "array" | "tblr"
        | "longtblr" | "NiceTabular" => Some(1),
        "tabular*" | "tabularx" | "tabulary" | "xltabular" => Some(2),
        _ => None,
    }
}

fn has_environment(content: &str) -> bool {
    let mut opened = content.split("\\begin").skip(1);
    opened.any(|rest| {
        let name = rest.trim_start().strip_prefix('{').and_then(|rest| rest.split_once('}'));
        name.is_some_and(|(name, _)| name == "document" || arguments_of(name).is_some())
    })
}

/// Whether this is a manuscript, or at least the rows of a `tabular`.
pub(super) fn is_latex(content: &str) -> bool {
    has_environment(content)
        || content.lines().any(|line| line.contains('&') && line.contains("\\\\"))
}

/// One field of a CSV file, in which `%` is no comment.
pub(super) fn plain_text(source: &str) -> String {
    typeset(&tokenize(&source.replace('%', "\\%")))
}

/// An environment that holds a table.
struct Tabular<'t, 'a> {
    start: Token<'a>,
    body: &'t [Token<'a>],
    /// It is an `array` or stands in another table, so it is a table only if it has a header.
    doubtful: bool,
    caption: String,
}

fn too_many_tables(text: &Text) -> Failure {
    text.error(format_args!("more than the limit of {MAX_TABLES} tables"))
}

fn holds_captions(environment: &str) -> bool {
    let floats = ["table", "sidewaystable", "wraptable", "figure", "center", "minipage"];
    floats.contains(&environment.trim_end_matches('*'))
}

/// Gives the captions of one float to its tables. If they do not pair off, each table gets all,
/// behind a word that keeps the first from speaking for every table.
fn share_captions(tables: &mut [Tabular], captions: &[String]) {
    let paired = tables.len() == captions.len();
    let lead = if captions.len() > 1 { "Captions: " } else { "" };
    let all: String = lead.chars().chain(captions.join(" ").chars()).take(MAX_CAPTION).collect();
    for (i, table) in tables.iter_mut().enumerate() {
        table.caption = captions.get(i).filter(|_| paired).unwrap_or(&all).clone();
    }
}

fn tabulars<'t, 'a>(text: &Text, tokens: &'t [Token<'a>]) -> Result<Vec<Tabular<'t, 'a>>, Failure> {
    let (mut done, mut open) = (Vec::new(), Vec::<Tabular>::new());
    let (mut depth, mut float_start, mut captions) = (0usize, 0, Vec::new());
    let mut rest = Cursor(tokens);
    while let Some(token) = rest.next() {
        let left = rest.0.len() + 1;
        match token.text {
            "\\caption" | "\\captionof" if open.is_empty() => {
                if token.text == "\\captionof" {
                    rest.argument();
                }
                rest.eat("*");
                rest.option();
                captions.push(Field::new(&typeset(rest.argument()), 0, 0).text);
            }
            "\\begin" | "\\end" => {
                let (name, begins) = (spelled(rest.argument()), token.text == "\\begin");
                if holds_captions(&name) {
                    depth = if begins { depth + 1 } else { depth.saturating_sub(1) };
                    if begins && depth == 1 {
                        (float_start, captions) = (done.len(), Vec::new());
                    } else if depth == 0 {
                        let tables = done.get_mut(float_start..).unwrap_or_default();
                        share_captions(tables, &std::mem::take(&mut captions));
                        float_start = done.len();
                    }
                } else if let Some(count) = arguments_of(&name).filter(|_| begins) {
                    for _ in 0..count {
                        rest.option();
                        rest.argument();
                    }
                    if open.len() == MAX_NESTING {
                        return Err(
                            text.error_at(token.offset as usize, "tables are nested too deeply")
                        );
                    }
                    let doubtful = name == "array" || !open.is_empty();
                    open.push(Tabular {
                        start: token,
                        body: rest.0,
                        doubtful,
                        caption: String::new(),
                    });
                } else if let Some(mut table) = open.pop_if(|_| arguments_of(&name).is_some()) {
                    table.body = &table.body[..table.body.len().saturating_sub(left)];
                    done.push(table);
                    if done.len() > MAX_TABLES {
                        return Err(too_many_tables(text));
                    }
                }
            }
            _ => {}
        }
    }
    match open.pop() {
        Some(table) => Err(text.error_at(table.start.offset as usize, "this table has no \\end")),
        None => Ok(done),
    }
}

/// The field that `cell` shows, and the number of columns that it takes.
fn field(cell: &[Token], end: Token) -> (Field, usize) {
    let extent = |command: &str| {
        let mut rest = Cursor(&cell[cell.iter().position(|token| token.text == command)? + 1..]);
        rest.option();
        Some(spelled(rest.argument()).trim().parse::<usize>().unwrap_or(usize::MAX))
    };
    let (columns, rows) = (extent("\\multicolumn").unwrap_or(1), extent("\\multirow").unwrap_or(1));
    let place = cell.iter().rfind(|token| token.text != " ").map_or(end, |&last| {
        cell.iter().find(|token| token.line == last.line && token.text != " ").map_or(last, |&t| t)
    });
    let field = Field::new(&typeset(cell), place.line as usize, place.offset as usize);
    (Field { merged: columns != 1 || rows != 1, ..field }, columns)
}

fn rows(text: &Text, body: &[Token], fields: &mut usize) -> Result<Vec<Row>, Failure> {
    let (mut rows, mut row) = (Vec::new(), Row::new());
    let (mut rest, mut cell, mut unclosed) = (Cursor(body), body, Vec::new());
    while let Some(token) = rest.next() {
        let error = |token: Token, cause| Err(text.error_at(token.offset as usize, cause));
        match token.text {
            "{" | "\\begin" => unclosed.push(token),
            "}" | "\\end" if unclosed.pop().is_none() => {
                return error(token, "this closes nothing");
            }
            _ => {}
        }
        let ends_row = ["\\\\", "\\tabularnewline", "\\cr"].contains(&token.text);
        let ends_cell = unclosed.is_empty() && (ends_row || token.text == "&");
        if let Some(&brace) = unclosed.first().filter(|_| rest.0.is_empty()) {
            return error(brace, "this is not closed before the end of the table");
        }
        if !ends_cell && !rest.0.is_empty() {
            continue;
        }
        let (field, span) =
            field(&cell[..cell.len() - rest.0.len() - usize::from(ends_cell)], token);
        *fields = fields.saturating_add(span);
        if !(1..=MAX_SPAN).contains(&span) || *fields > MAX_FIELDS {
            return error(token, "a column span is unreadable, or the tables have too many cells");
        }
        let blank = Field::new("", field.line, field.offset);
        row.push(field);
        row.extend(std::iter::repeat_n(blank, span - 1));
        if ends_row || rest.0.is_empty() {
            rows.push(std::mem::take(&mut row));
            rest.eat("*");
            rest.option();
        }
        cell = rest.0;
    }
    Ok(rows)
}

pub(super) fn sections(text: &Text) -> Result<Vec<Section>, Failure> {
    let tokens = expand(&tokenize(&text.content));
    let tokens = tokens.ok_or_else(|| text.error("the macros expand to too much text"))?;
    let mut tables = tabulars(text, &tokens)?;
    if let Some(&start) = tokens.first().filter(|_| !has_environment(&text.content)) {
        tables.push(Tabular { start, body: &tokens, doubtful: false, caption: String::new() });
    }
    tables.sort_by_key(|table| table.start.offset);
    let (mut sections, mut fields) = (Vec::new(), 0);
    for table in tables {
        for section in divide(rows(text, table.body, &mut fields)?, Separator::Other) {
            let line =
                if section.blocks.is_empty() { table.start.line as usize } else { section.line };
            if sections.len() == MAX_TABLES {
                return Err(too_many_tables(text));
            }
            if !(table.doubtful && section.blocks.is_empty()) {
                let caption = table.caption.chars().take(MAX_CAPTION).collect();
                sections.push(Section { line, caption, ..section });
            }
        }
    }
    Ok(sections)
}

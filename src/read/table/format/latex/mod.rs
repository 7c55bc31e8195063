//! LaTeX manuscripts, and the bare rows of a `tabular`.

mod floats;
mod tokens;
mod typeset;

use super::{File, MAX_FIELDS, parameters};
use crate::read::table::divide::{MAX_TABLES, divide};
use crate::read::table::place::{Fault, Spot};
use crate::read::table::sheet::{Field, Row, Section};
use floats::{Tabular, arguments_of, tabulars};
use std::borrow::Cow;
use std::rc::Rc;
use tokens::{Cursor, Token, expand, spelled, tokenize};
use typeset::typeset;

const MAX_SPAN: usize = 1100;

fn has_environment(content: &str) -> bool {
    let mut opened = content.split("\\begin").skip(1);
    opened.any(|rest| {
        let name = rest.trim_start().strip_prefix('{').and_then(|rest| rest.split_once('}'));
        name.is_some_and(|(name, _)| name == "document" || arguments_of(name).is_some())
    })
}

pub(super) fn recognises(file: File) -> bool {
    has_environment(file.text)
        || file.text.lines().any(|line| line.contains('&') && line.contains("\\\\"))
}

/// A field of another format without its markup, if it has any. There `%` is no comment.
pub(super) fn plain_text(source: &str) -> Cow<'_, str> {
    match source.contains(['\\', '$', '^']) {
        true => typeset(&tokenize(&source.replace('%', "\\%"))).into(),
        false => source.into(),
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
    let field = Field::new(
        &typeset(cell),
        Spot::Byte { line: place.line as usize, offset: place.offset as usize },
    );
    (Field { merged: columns != 1 || rows != 1, ..field }, columns)
}

fn rows(body: &[Token], fields: &mut usize) -> Result<Vec<Row>, Fault> {
    let (mut rows, mut row) = (Vec::new(), Row::new());
    let (mut rest, mut cell, mut unclosed) = (Cursor(body), body, Vec::new());
    while let Some(token) = rest.next() {
        let error = |token: Token, cause| Err(Fault::at(token.offset as usize, cause));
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
        let blank = Field::new("", field.spot.clone());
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

pub(super) fn parse(file: File) -> Result<Vec<Section>, Fault> {
    let tokens = expand(&tokenize(file.text));
    let tokens = tokens.ok_or_else(|| Fault::new("the macros expand to too much text"))?;
    let mut tables = tabulars(file.text, &tokens)?;
    if let Some(&start) = tokens.first().filter(|_| !has_environment(file.text)) {
        tables.push(Tabular::new(start, &tokens, false));
    }
    // A file that is no manuscript has its comments in place of a title.
    if !file.text.contains("\\documentclass") {
        let end = tables.iter().map(|table| table.start.offset as usize).min().unwrap_or(0);
        let opening: Rc<str> = floats::comments(&file.text[..end]).into();
        tables.iter_mut().for_each(|table| table.context.push(opening.clone()));
    }
    tables.sort_by_key(|table| table.start.offset);
    let sections = sections(&tables, false)?;
    // Lists of codes would turn a manuscript with one table of values into one with several.
    let has_header = sections.iter().any(|section| !section.blocks.is_empty());
    if has_header { Ok(sections) } else { self::sections(&tables, true) }
}

fn sections(tables: &[Tabular], reads_lists: bool) -> Result<Vec<Section>, Fault> {
    let (mut sections, mut fields) = (Vec::new(), 0);
    for table in tables {
        let rows = rows(table.body, &mut fields)?;
        let is_list = reads_lists && parameters::is_list(&rows);
        for mut section in if is_list { parameters::sections(&rows)? } else { divide(rows, None)? }
        {
            if section.blocks.is_empty() {
                section.spot = Spot::Line(table.start.line as usize);
            }
            if sections.len() == MAX_TABLES {
                return Err(Fault::above_limit(MAX_TABLES, "tables"));
            }
            if !(table.doubtful && section.blocks.is_empty()) {
                section.caption = table.caption();
                let caption = table.captions.first().map_or("", |own| own);
                section.context[0] = format!("{caption}\n{}", section.context[0]).into();
                section
                    .context
                    .extend(table.captions.iter().skip(1).chain(&table.context).cloned());
                sections.push(section);
            }
        }
    }
    Ok(sections)
}

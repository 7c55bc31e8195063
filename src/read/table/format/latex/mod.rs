//! LaTeX manuscripts, and the bare rows of a `tabular`.

mod floats;

use super::parameters;
use crate::read::fault::Fault;
use crate::read::table::divide::{MAX_TABLES, divide};
use crate::read::table::field::{Field, MAX_FIELDS, Row, Spot, spots, tidy, within};
use crate::read::table::section::{Section, Tables};
use crate::read::tex::{self, Cursor, Environment, Token, column_arguments, spelled};
use floats::Words;

const MAX_SPAN: usize = 1100;

/// On average a token may lie in this many tables and floats.
const MAX_NESTING: usize = 12;

pattern!(STATEMENT, r"(?i)^(?:theo|thm|lem|prop|cor|conj|claim)");

/// The field that `cell` shows, and the number of columns that it takes.
fn field(cell: &[Token], spot: Spot) -> (Field, usize) {
    let extent = |command: &str| {
        let mut rest = Cursor(&cell[cell.iter().position(|token| token.text == command)? + 1..]);
        rest.option();
        Some(spelled(rest.argument()).trim().parse::<usize>().unwrap_or(usize::MAX))
    };
    let [columns, rows] = ["\\multicolumn", "\\multirow"].map(|span| extent(span).unwrap_or(1));
    (Field { text: tidy(&tex::typeset(cell)), spot, merged: columns != 1 || rows != 1 }, columns)
}

fn rows(
    body: &[Token],
    spot: impl Fn(usize) -> Spot,
    fields: &mut usize,
) -> Result<Vec<Row>, Fault> {
    let mut rows = Vec::new();
    let mut row = Row::new();
    let mut rest = Cursor(body);
    let mut start = body;
    let mut unclosed = Vec::new();
    while let Some(token) = rest.next() {
        match token.text {
            "{" | "\\begin" => unclosed.push(token),
            "}" | "\\end" if unclosed.pop().is_none() => refuse!(token.at, "this closes nothing"),
            _ => {}
        }
        let ends_row = ["\\\\", "\\tabularnewline", "\\cr"].contains(&token.text);
        let ends_cell = unclosed.is_empty() && (ends_row || token.text == "&");
        if !ends_cell && !rest.0.is_empty() {
            continue;
        } else if let Some(brace) = unclosed.first() {
            refuse!(brace.at, "this is not closed before the end of the table");
        }
        let cell = &start[..start.len() - rest.0.len() - usize::from(ends_cell)];
        // A rule that opens a cell often stands on the line before.
        let mut signs = cell.iter().filter(|token| !token.is_space()).map(|token| spot(token.at));
        let last = signs.next_back().unwrap_or(spot(token.at));
        let (field, span) =
            field(cell, signs.find(|own| own.line() == last.line()).unwrap_or(last));
        *fields = fields.saturating_add(span);
        if !(1..=MAX_SPAN).contains(&span) || *fields > MAX_FIELDS {
            refuse!(token.at, "a column span is unreadable, or the tables have too many cells");
        }
        let blank = Field::new("", &field.spot);
        row.extend([field].into_iter().chain(std::iter::repeat_n(blank, span - 1)));
        if ends_row || rest.0.is_empty() {
            rows.push(std::mem::take(&mut row));
            rest.eat("*");
            rest.option();
        }
        start = rest.0;
    }
    Ok(rows)
}

/// Gives a table the words around it, nearest first. `opening` are the comments that open the file.
fn entitle(section: &mut Section, words: &Words, opening: &str) {
    let Words { captions, context, above } = words;
    section.caption = floats::shared(captions).to_string();
    let caption = captions.first().map_or("", |own| own);
    section.context[0] = format!("{caption}\n{}", section.context[0]).into();
    section.context.extend(captions.iter().skip(1).chain(context).cloned());
    // A float with a caption may stand anywhere, so the prose before it says nothing of it.
    let near = above.iter().enumerate().filter(|&(i, _)| i != 1 || captions.is_empty());
    section.context.extend(near.map(|(_, text)| text.clone()).chain([opening.into()]));
}

/// Statements may claim values too, and the reader must not think that they were audited.
fn note_theorems(text: &str, all: &[Environment]) -> Option<String> {
    let declared =
        pattern!(r"\\(?:spn|n)ewtheorem\*?\s*\{(\w+)\}(?:\[\w+\])?\s*\{(?:\\\w+ ?)?([^}]*)");
    let declared = declared.captures_iter(text).map(|parts| parts.extract().1);
    let titles = std::collections::BTreeMap::from_iter(declared.map(|[name, title]| (name, title)));
    let states = |name: &str| {
        [name, titles.get(name).unwrap_or(&"")].iter().any(|own| STATEMENT.is_match(own))
    };
    let count = all.iter().filter(|own| states(&own.name)).count();
    let noun = if count == 1 { "environment was" } else { "environments were" };
    (count > 0).then(|| format!("Only tables are audited: {count} theorem {noun} left alone."))
}

pub(super) fn parse(text: &str, notes: &mut Vec<String>) -> Tables {
    let mut opened = pattern!(r"[\\]begin\s*\{([^{}]*)\}").captures_iter(text);
    let is_whole = opened.any(|own| &own[1] == "document" || column_arguments(&own[1]).is_some());
    let has_rows = text.lines().any(|line| line.contains('&') && line.contains("\\\\"));
    if !is_whole && !has_rows && !text.contains("\\begin") {
        return Ok(None);
    }
    let tokens = tex::expand(text).map_err(Fault::new)?;
    let all = tex::environments(&tokens);
    notes.extend(note_theorems(text, &all));
    if !is_whole && !has_rows {
        return Ok(None);
    }
    let bare = Environment {
        name: String::new(),
        whole: 0..tokens.len(),
        body: 0..tokens.len(),
        is_closed: true,
    };
    let mut tables = Vec::from_iter(all.iter().filter(|own| column_arguments(&own.name).is_some()));
    let holders = all.iter().filter(|own| floats::FLOAT.is_match(&own.name)).chain(tables.clone());
    if holders.map(|own| own.whole.len()).sum::<usize>() > MAX_NESTING * tokens.len() {
        return Err(Fault::new("tables are nested too deeply"));
    } else if let Some(open) = tables.iter().find(|table| !table.is_closed) {
        refuse!(tokens[open.whole.start].at, "this table has no \\end");
    }
    within(tables.len(), MAX_TABLES, "tables")?;
    let mut outer = tables.clone();
    outer.dedup_by(|inner, outer| inner.whole.start < outer.whole.end);
    let mut words = floats::around(text, &tokens, &outer);
    if !is_whole && !tokens.is_empty() {
        (tables, outer, words) = (vec![&bare], vec![&bare], vec![Words::default()]);
    }
    // A file that is no manuscript has its comments in place of a title.
    let first = tables.first().filter(|_| !text.contains("\\documentclass"));
    let opening = floats::comments(&text[..first.map_or(0, |table| tokens[table.whole.start].at)]);
    let spot = spots(text);
    let mut sections = Vec::new();
    // Lists of codes would turn a manuscript with one table of values into one with several.
    for reads_lists in [false, true] {
        let mut fields = 0;
        sections.clear();
        for table in &tables {
            let home = outer.partition_point(|own| own.whole.start <= table.whole.start) - 1;
            let is_doubtful = table.name == "array" || outer[home].whole != table.whole;
            let rows = rows(&tokens[table.body.clone()], &spot, &mut fields)?;
            let is_list = reads_lists && parameters::is_list(&rows);
            let found = if is_list { parameters::sections(&rows)? } else { divide(rows, None)? };
            for mut section in
                found.into_iter().filter(|own| !is_doubtful || !own.blocks.is_empty())
            {
                if section.blocks.is_empty() {
                    section.spot = spot(tokens[table.whole.start].at).coarse();
                }
                entitle(&mut section, &words[home], &opening);
                sections.push(section);
            }
            within(sections.len(), MAX_TABLES, "tables")?;
        }
        if sections.iter().any(|section| !section.blocks.is_empty()) {
            break;
        }
    }
    Ok(Some(sections))
}

//! Divides rows into tables, and gives each the titles and remarks that speak of it.

use super::field::{Row, Spot, UNSAVED_FORMULA, row_text, within};
use super::header::Header;
use super::section::{Block, Section};
use super::words::{self, MAX_WORDS};
use crate::check;
use crate::read::fault::Fault;
use std::rc::Rc;

pub(super) const MAX_TABLES: usize = 10_000;

pattern!(FIELD, r"^[#% ]*(?:q *=|GF *\(|F_\{?[0-9])[^,;]*$");

/// Whether a row between the entries holds only words.
fn is_remark(row: &Row) -> bool {
    let mut filled = row.iter().filter(|field| !field.is_blank()).map(|field| &field.text);
    let Some(first) = filled.next() else { return true };
    // A spreadsheet's #REF! is no comment.
    let is_comment =
        first.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    let has_digits = |text: &String| text.contains(char::is_numeric) || text == UNSAVED_FORMULA;
    // A lone field of several numbers is a row with the wrong separator.
    let is_prose = |text: &String| {
        let mut words = text.split(|c: char| !c.is_alphabetic());
        !has_digits(text) || words.any(|word| word.len() > 2) || FIELD.is_match(text)
    };
    let starts_with_number = first.trim_start_matches(['"', '\'']).starts_with(char::is_numeric);
    let is_entry = starts_with_number || first.starts_with(UNSAVED_FORMULA);
    is_comment || (!is_entry && is_prose(first) && !filled.any(has_digits))
}

fn is_title(row: &Row) -> bool {
    let words = row_text(row, " ").to_lowercase();
    (words.len() > 3 || words.starts_with("q=")) && !words.contains("continued")
}

fn is_caption(row: &Row) -> bool {
    let words = row_text(row, " ").to_lowercase();
    words.trim_start_matches(['*', '_', ' ']).starts_with("table")
}

/// The number of signs # before a Markdown heading.
fn depth(row: &Row) -> Option<usize> {
    let (signs, _) = row.first()?.text.split_once(' ')?;
    (signs.len() <= 6 && signs.chars().all(|c| c == '#')).then_some(signs.len())
}

fn joined<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Rc<str> {
    let lines = rows.into_iter().map(|row| row_text(row, ", ") + "\n");
    lines.collect::<String>().chars().take(MAX_WORDS).collect::<String>().into()
}

/// A table, and how many of its remarks stand above its header.
type Titled = (Section, usize);

/// Gives back to each table the words under it: those before the next Markdown heading, or its
/// caption if the file has its captions below.
fn return_trailers(tables: &mut [Titled], is_markdown: bool) {
    let has_caption_above =
        tables.first().is_some_and(|(t, above)| t.remarks[..*above].iter().any(is_caption));
    let has_caption_below =
        tables.last().is_some_and(|(t, above)| t.remarks[*above..].iter().any(is_caption));
    for i in 1..tables.len() {
        let (table, above) = &mut tables[i];
        let titles = || table.remarks[..*above].iter();
        let heading = titles().position(|row| is_markdown && depth(row).is_some());
        let caption =
            titles().position(is_caption).filter(|_| has_caption_below && !has_caption_above);
        let count = heading.or(caption.map(|at| at + 1)).unwrap_or(0);
        let trailers: Vec<Row> = table.remarks.drain(..count).collect();
        *above -= count;
        tables[i - 1].0.remarks.extend(trailers);
    }
}

/// A table is told by its heading and the lines next to it, then by the rest of its part of the
/// page, and then by the parts that hold this one.
fn outline(tables: &mut [Titled]) {
    let mut open: Vec<(usize, [Rc<str>; 2])> = Vec::new();
    for (table, above) in tables {
        let (before, after) = table.remarks.split_at(*above);
        let is_new = |last: &Row, row: &Row| {
            depth(row).is_some()
                && (depth(row) != depth(last) || row[0].spot.line() > last[0].spot.line() + 1)
        };
        for part in before.chunk_by(|last, row| !is_new(last, row)) {
            let (heading, prose) = part.split_at(part.iter().map_while(depth).count());
            if let Some(depth) = heading.first().and_then(depth) {
                open.retain(|&(outer, _)| outer < depth);
                open.push((depth, [joined(heading), joined(prose)]));
            } else if open.is_empty() {
                open.push((0, [joined([]), joined(prose)]));
            }
        }
        let last_row = table.blocks.iter().flat_map(|block| block.rows.last()?.first()).next_back();
        let end = last_row.map_or(0, |field| field.spot.line());
        let (amid, after) = after.split_at(after.partition_point(|row| row[0].spot.line() < end));
        let is_prose = |row: &&Row| depth(row).is_none();
        let (above, below) =
            (before.iter().rev().take_while(is_prose), after.iter().take_while(is_prose));
        let next = above.clone().take(1).chain(below.clone().take(1));
        let own =
            joined(above.clone().find(|row| is_caption(row)).into_iter().chain(next).chain(amid));
        let heading = open.last().map_or("", |(_, [heading, _])| heading);
        table.context = vec![format!("{heading}{own}").into(), joined(above.chain(below))];
        table.context.extend(open.iter().rev().flat_map(|(_, part)| part.clone()));
    }
}

/// Joins the tables of a file if all of them are bands of the columns of one grid.
pub(super) fn join_bands(sections: &mut Vec<Section>) {
    let labels = |section: &Section| match &section.blocks[..] {
        [Block { header: Header::Grid(grid), .. }] => {
            Vec::from_iter(grid.labels.iter().flatten().copied())
        }
        _ => Vec::new(),
    };
    let continues = |last: &Section, next: &Section| {
        let mut news = next.context.iter().filter(|words| !last.context.contains(words));
        labels(last).last().is_some_and(|end| labels(next).first() == Some(&(end + 1)))
            && next.blocks[0].header.continues(&last.blocks[0].header)
            && next.words().is_empty()
            && !news.any(|text| {
                words::names_subject(text) || words::foreign(text, check::Field::Binary).is_some()
            })
    };
    if sections.len() > 1 && sections.is_sorted_by(continues) {
        let blocks = Vec::from_iter(sections.drain(1..).flat_map(|band| band.blocks));
        sections[0].blocks.extend(blocks);
    }
}

/// A header starts a new table if it has a title of its own or other axes than the last, and
/// otherwise continues the table. `mark` is what separated the fields.
pub(super) fn divide(rows: Vec<Row>, mark: Option<char>) -> Result<Vec<Section>, Fault> {
    let is_markdown = mark == Some('|') || rows.iter().any(|row| depth(row) > Some(1));
    let mut tables = Vec::new();
    let mut current = (Section::new(Spot::Line(1)), 0);
    let mut titles: Vec<Row> = Vec::new();
    for row in rows {
        let Some(first) = row.iter().find(|field| !field.is_blank()) else { continue };
        let last = current.0.blocks.last().map(|block| &block.header);
        let header = Header::parse(&row).filter(|new| last.is_none_or(|last| new.may_follow(last)));
        if let Some(header) = header {
            if last.is_none_or(|last| !header.continues(last) || titles.iter().any(is_title)) {
                let next = (Section::new(first.spot.coarse()), titles.len());
                let done = std::mem::replace(&mut current, next);
                tables.extend(Some(done).filter(|(table, _)| !table.blocks.is_empty()));
            }
            within(tables.len(), MAX_TABLES, "tables")?;
            let has_commas = mark == Some(',');
            current.0.remarks.append(&mut titles);
            current.0.blocks.push(Block { header, names: row, rows: Vec::new(), has_commas });
        } else if let Some(block) = current.0.blocks.last_mut().filter(|_| !is_remark(&row)) {
            current.0.remarks.append(&mut titles);
            block.rows.push(row);
        } else {
            titles.push(row);
        }
    }
    current.0.remarks.append(&mut titles);
    tables.push(current);
    return_trailers(&mut tables, is_markdown);
    let mut remarks = tables.iter().flat_map(|(table, _)| &table.remarks);
    if is_markdown && remarks.any(|row| depth(row).is_some()) {
        outline(&mut tables);
    } else {
        // The title of the first table may be meant for the whole file.
        let title = joined(&tables[0].0.remarks[..tables[0].1]);
        for (table, _) in &mut tables {
            table.context = vec![joined(&table.remarks), title.clone()];
        }
    }
    Ok(tables.into_iter().map(|(table, _)| table).collect())
}

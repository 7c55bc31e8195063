//! Tables whose fields are separated by spaces.
//!
//! Spaces do not show a blank entry. So a row with fewer entries than columns is read only if the
//! whole table is aligned under its header, or fills exactly the triangle k <= n or k < n.

use crate::read::fault::Fault;
use crate::read::table::divide::divide;
use crate::read::table::entry::label;
use crate::read::table::field::{Field, MAX_FIELDS, Row, Spot, count_fields, lines};
use crate::read::table::header::{HEADER_ROWS, Header};
use crate::read::table::section::Tables;
use regex::Regex;
use std::ops::Range;

// Spaces stand inside `[3, 4]`, `3, 4`, `>= 4`, `n \ k` and `k = 2`. A bar is only a border.
pattern!(
    WORD,
    r#""[^"]*"|(?:\b[nkd] *[\\/] *[nkd]\b|\b[nkd] *= *|(?:[<>]=?|[≤≥]) *|, |[\[(] *[0-9]+ *, *[0-9]+ *[\])]|[^\s|│])+"#
);
// Column names of several words are kept apart by wider gaps.
pattern!(PHRASE, r"[^\s|│]+(?: [^\s|│]+)*");
pattern!(RULE, r"^[\s|│]*(?:[-=+_.:…─━═┼][\s|│]*)*$");

struct Line<'a> {
    text: &'a str,
    spot: Spot,
    fields: Row,
    /// The characters that each field covers.
    spans: Vec<Range<usize>>,
}

impl<'a> Line<'a> {
    fn split((line, start, text): (usize, usize, &'a str), by: &Regex) -> Line<'a> {
        let (mut fields, mut spans) = (Row::new(), Vec::new());
        let (mut byte, mut column) = (0, 0);
        for word in by.find_iter(text).take(MAX_FIELDS + 1) {
            let first = column + text[byte..word.start()].chars().count();
            (byte, column) = (word.end(), first + word.as_str().chars().count());
            let spot = Spot::Byte { line, offset: start + word.start() };
            fields.push(Field::new(word.as_str().trim_matches('"'), &spot));
            spans.push(first..column);
        }
        Line { text, spot: Spot::Byte { line, offset: start }, fields, spans }
    }

    fn numbers(&self) -> usize {
        self.fields.iter().filter(|field| label(&field.text).is_some()).count()
    }

    fn is_prose(&self, columns: usize) -> bool {
        let (text, numbers) = (self.text.trim_start(), self.numbers());
        let words = self.fields.iter().filter(|f| f.text.starts_with(char::is_alphabetic)).count();
        let may_be_row = text.starts_with(char::is_numeric)
            || (numbers >= 2 && self.fields.len() == columns)
            || (numbers >= words && !text.starts_with(['#', '"']) && self.fields.len() > 1);
        text.starts_with("# ") || !may_be_row && words > 0 && !self.fields[0].text.contains('=')
    }

    /// The column under which each field stands, if there is exactly one.
    fn alignment(&self, header: &Line) -> Option<Vec<usize>> {
        let column = |span: &Range<usize>| {
            let first = header.spans.partition_point(|name| name.end <= span.start);
            let count = header.spans[first..].partition_point(|name| name.start < span.end);
            (count == 1).then_some(first)
        };
        let columns: Vec<usize> = self.spans.iter().map(column).collect::<Option<_>>()?;
        (columns.is_sorted_by(|a, b| a < b) && !self.text.contains('\t')).then_some(columns)
    }
}

/// `raw` as a header, if it can be one above the line `next`.
fn header<'a>(
    raw: (usize, usize, &'a str),
    next: &Line,
    is_first: bool,
) -> Option<(Line<'a>, Header)> {
    // A title may have the words n, k and d, but no entries follow it.
    let is_axis = next.fields.len() == 1 && next.fields[0].text.len() == 1;
    let may_be_header = is_first || raw.2.contains(char::is_alphabetic);
    if !may_be_header || !is_axis && next.numbers() == 0 || Header::parse(&next.fields).is_some() {
        return None;
    }
    let read = |by: &Regex| {
        let mut line = Line::split(raw, by);
        if line.fields.first().is_some_and(|field| field.text == "#" || field.text == "%") {
            line.fields.remove(0);
            line.spans.remove(0);
        } else if let Some(margin) = line.spans.first().map(|span| 0..span.start) {
            // The corner of a grid, or the column of row numbers, may have no name.
            let overhangs = next.spans.first().is_some_and(|span| span.end <= margin.end);
            let is_unnamed =
                next.fields.len() > line.fields.len() || line.numbers() == line.fields.len();
            if overhangs && is_unnamed {
                line.fields.insert(0, Field::new("", &line.spot));
                line.spans.insert(0, margin);
            }
        }
        Header::parse(&line.fields).map(|header| (line, header))
    };
    let words = read(&WORD);
    if words.as_ref().is_some_and(|(line, _)| line.fields.len() == next.fields.len()) {
        return words;
    }
    read(&PHRASE).filter(|(_, header)| matches!(header, Header::Long(_))).or(words)
}

/// The columns of the fields of each row, if the rows fill one side of the diagonal.
fn triangle(header: &Header, rows: &[Line]) -> Option<Vec<Vec<usize>>> {
    let Header::Grid(grid) = header else { return None };
    let side = |holds: fn(&usize, &usize) -> bool| {
        let columns = |row: &Line| {
            let (_, own) = label(&row.fields.first()?.text)?;
            let labels = (1..).zip(&grid.labels);
            let inside = labels.filter(|(_, label)| label.is_some_and(|label| holds(&label, &own)));
            let columns: Vec<usize> = [0].into_iter().chain(inside.map(|(i, _)| i)).collect();
            (columns.len() == row.fields.len()).then_some(columns)
        };
        rows.iter().map(columns).collect::<Option<Vec<_>>>()
    };
    // Many tables leave out the diagonal.
    let by_length = side(usize::le).or_else(|| side(usize::lt));
    let by_index = side(usize::ge).or_else(|| side(usize::gt));
    by_length.xor(by_index.filter(|_| grid.letters.starts_with(['k', 'd'])))
}

/// Joins the words of a last column of free text.
fn join_remark(row: &mut Line, names: &Line, header: &Header) {
    let last = names.fields.len() - 1;
    let is_free = matches!(header, Header::Long(groups) if groups.iter().flatten().all(|&(_, column)| column < last));
    let opens = |field: &Field| {
        field.text.starts_with(char::is_alphabetic) && !["or", "to"].contains(&field.text.as_str())
    };
    if is_free && row.fields.get(last).is_some_and(opens) {
        let words: Vec<String> = row.fields.drain(last + 1..).map(|field| field.text).collect();
        row.fields[last].text.extend(words.iter().map(|word| format!(" {word}")));
        row.spans.truncate(last + 1);
    }
}

/// The rows under one header, with a field for every column.
fn place(names: &Line, header: &Header, mut rows: Vec<Line>) -> Result<Vec<Row>, Fault> {
    let width = names.fields.len();
    rows.iter_mut().for_each(|row| join_remark(row, names, header));
    let Some(uneven) = rows.iter().find(|row| row.fields.len() != width) else {
        return Ok(rows.into_iter().map(|row| row.fields).collect());
    };
    // Single spaces line up by chance.
    let is_padded = rows.iter().chain([names]).any(|row| row.text.trim_end().contains("  "));
    let aligned: Option<Vec<_>> = rows.iter().map(|row| row.alignment(names)).collect();
    let columns = match (aligned.filter(|_| is_padded), triangle(header, &rows)) {
        (Some(aligned), Some(filled)) => (aligned == filled).then_some(aligned),
        (aligned, filled) => aligned.or(filled),
    };
    let Some(columns) = columns else {
        return Err(uneven.spot.coarse().fault(format_args!(
            "expected {width} fields as in the header, found {}, and the spaces do not show which \
             column each is in; write - for a blank entry, and no space inside one",
            uneven.fields.len()
        )));
    };
    let spread = |(row, columns): (Line, Vec<usize>)| {
        let mut fields = vec![Field::new("", &row.spot); width];
        for (field, column) in row.fields.into_iter().zip(columns) {
            fields[column] = field;
        }
        fields
    };
    Ok(rows.into_iter().zip(columns).map(spread).collect())
}

fn content(text: &str) -> impl Iterator<Item = (usize, usize, &str)> {
    lines(text).filter(|(.., line)| !RULE.is_match(line))
}

pub(super) fn recognises(text: &str) -> bool {
    let pairs = content(text).zip(content(text).skip(1));
    let opens = |(raw, next)| header(raw, &Line::split(next, &WORD), true).is_some();
    pairs.take(HEADER_ROWS).any(opens)
}

pub(super) fn parse(text: &str, _: &mut Vec<String>) -> Tables {
    if !recognises(text) {
        return Ok(None);
    }
    let mut rows = Vec::<Row>::new();
    let mut fields = 0;
    let mut tables: Vec<(Line, Header, Vec<Line>)> = Vec::new();
    let mut rest = content(text).map(|raw| (raw, Line::split(raw, &WORD))).peekable();
    while let Some((raw, line)) = rest.next() {
        let width = tables.last().map_or(0, |(names, ..)| names.fields.len());
        count_fields(&mut fields, line.fields.len().max(width))?;
        let opened = rest.peek().and_then(|(_, next)| header(raw, next, tables.is_empty()));
        match (opened, tables.last_mut()) {
            (Some((names, header)), _) => tables.push((names, header, Vec::new())),
            (None, Some((.., body))) if !line.is_prose(width) => body.push(line),
            (None, _) => rows.push(vec![Field::new(line.text, &line.spot)]),
        }
    }
    for (names, header, body) in tables {
        rows.extend(place(&names, &header, body)?);
        rows.push(names.fields);
    }
    rows.sort_by_key(|row| row.first().map(|field| field.spot.line()));
    divide(rows, None).map(Some)
}

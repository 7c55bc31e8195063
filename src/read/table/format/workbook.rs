//! Excel workbooks, a sheet at a time. A formula counts as the value that was saved with it.

use super::{File, count_fields};
use crate::read::table::MAX_BYTES;
use crate::read::table::divide::{MAX_TABLES, divide};
use crate::read::table::entry::UNSAVED_FORMULA;
use crate::read::table::place::{Fault, Spot};
use crate::read::table::sheet::{Field, Row, Section};
use crate::read::text::{self, excerpt};
use calamine::{DataRef, Reader, SheetType, Xlsx};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::io::{self, Cursor, Read};
use std::rc::Rc;

/// Sheets may share one part of the archive, which is then parsed for each of them.
const MAX_PARSED: u64 = 8 * text::MAX_BYTES as u64;

/// The serial number of the last day that Excel knows.
const LAST_DAY: f64 = 2_958_465.0;

const OLD_OFFICE: &[u8] = &[0xd0, 0xcf, 0x11, 0xe0];

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// What the sheets so far hold.
#[derive(Default)]
struct Size {
    fields: usize,
    bytes: usize,
}

pub(super) fn recognises(file: File) -> bool {
    file.bytes.starts_with(b"PK\x03\x04") || file.bytes.starts_with(OLD_OFFICE)
}

fn damaged(cause: impl Display) -> Fault {
    let cause = excerpt(&cause.to_string(), 100);
    Fault::new(format_args!(
        "not a readable .xlsx workbook ({cause}); save the table as .xlsx without a password, or as CSV"
    ))
}

/// The size of the largest part. The archive's own word on sizes is not believed.
fn largest_part(bytes: &[u8]) -> Result<u64, Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut left, mut largest) = (text::MAX_BYTES as u64, 0);
    for i in 0..archive.len() {
        let part = archive.by_index(i).map_err(damaged)?;
        let size = io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?;
        let too_large = || Fault::above_limit(text::MAX_BYTES >> 20, "MiB when unpacked");
        (left, largest) = (left.checked_sub(size).ok_or_else(too_large)?, largest.max(size));
    }
    Ok(largest)
}

/// A date stays a date, so that the range 3-4 that Excel took for one is no entry.
fn shown(value: DataRef, is_formula: bool) -> String {
    match value {
        DataRef::Empty if is_formula => UNSAVED_FORMULA.to_owned(),
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::SharedString(text) => text.to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
        DataRef::DateTime(date) if (0.0..=LAST_DAY).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::DateTime(_) => "0000-00-00".to_owned(),
    }
}

/// The rows and columns that hold something. So a far cell costs no more than a near one.
fn rows(workbook: &mut Workbook, sheet: &Rc<str>, size: &mut Size) -> Result<Vec<Row>, Fault> {
    let damaged = |cause| damaged(format_args!("sheet \"{}\": {cause}", excerpt(sheet, 40)));
    let merged = workbook.merge_cells_by_sheet_name(sheet).map_err(damaged)?;
    let merged: BTreeSet<(u32, u32)> = merged.iter().map(|range| range.start).collect();
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut cells = BTreeMap::new();
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        let text = shown(cell.value, cell.formula.is_some());
        size.bytes += text.len();
        if size.bytes > MAX_BYTES {
            return Err(Fault::above_limit(MAX_BYTES >> 20, "MiB of text"));
        }
        if !text.is_empty() {
            cells.insert(cell.pos, text);
        }
    }
    let (rows, columns): (BTreeSet<u32>, BTreeSet<u32>) = cells.keys().copied().unzip();
    count_fields(&mut size.fields, rows.len().saturating_mul(columns.len()))?;
    let field = |at: (u32, u32)| {
        let (row, column) = (at.0 as usize + 1, at.1 as usize);
        let text = cells.get(&at).map_or("", String::as_str);
        let spot = Spot::Cell { sheet: sheet.clone(), row, column };
        Field { merged: merged.contains(&at), ..Field::new(&super::latex::plain_text(text), spot) }
    };
    Ok(rows
        .iter()
        .map(|&row| columns.iter().map(|&column| field((row, column))).collect())
        .collect())
}

pub(super) fn parse(file: File) -> Result<Vec<Section>, Fault> {
    if file.bytes.starts_with(OLD_OFFICE) {
        return Err(damaged("it is an .xls file, or encrypted"));
    }
    let largest = largest_part(file.bytes)?;
    let mut workbook: Workbook = Xlsx::new(Cursor::new(file.bytes)).map_err(damaged)?;
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let sheets: Vec<Rc<str>> = sheets.map(|sheet| sheet.name.as_str().into()).collect();
    if sheets.len() as u64 * largest > MAX_PARSED {
        return Err(Fault::new("too many large sheets; save the table as a file of its own"));
    }
    let (mut sections, mut size) = (Vec::new(), Size::default());
    for sheet in &sheets {
        let rows = rows(&mut workbook, sheet, &mut size)?;
        for mut section in divide(rows, None)? {
            if section.blocks.is_empty() {
                section.spot = Spot::Cell { sheet: sheet.clone(), row: 1, column: 0 };
            }
            section.caption = excerpt(sheet, 40).replace('_', " ");
            section.context.insert(1, excerpt(sheet, 40).into());
            sections.push(section);
        }
        if sections.len() > MAX_TABLES {
            return Err(Fault::above_limit(MAX_TABLES, "tables"));
        }
    }
    // A first sheet without a table says what the others are about.
    let cover = sections.first().filter(|first| first.blocks.is_empty());
    let cover = cover.and_then(|first| first.context.first().cloned());
    sections.iter_mut().for_each(|section| section.context.extend(cover.clone()));
    Ok(sections)
}

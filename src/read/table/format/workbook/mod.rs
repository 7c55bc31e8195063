//! Excel workbooks, a sheet at a time.

mod archive;
mod shown;

use crate::read::fault::Fault;
use crate::read::table::divide::{MAX_TABLES, divide};
use crate::read::table::field::{self, Field, HIDDEN, Row, Spot, count_fields, within};
use crate::read::table::section::Section;
use crate::read::text::excerpt;
use archive::{Archive, Element, damaged};
use shown::Styles;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

const OLD_OFFICE: &[u8] = &[0xd0, 0xcf, 0x11, 0xe0];

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(OLD_OFFICE)
}

/// The row and the column at the start of a reference such as `B3` or `B3:C4`.
fn position(reference: &str) -> Option<(usize, usize)> {
    let [letters, row] = pattern!(r"^([A-Z]{1,3})(\d{1,9})\b").captures(reference)?.extract().1;
    let column = letters.bytes().fold(0, |sum, letter| 26 * sum + usize::from(letter - b'@'));
    Some((row.parse().ok()?, column - 1))
}

fn is_hidden(line: &Element, extent: &str) -> bool {
    line.is_on("hidden") || line.get(extent).parse() == Ok(0.0)
}

/// The rows and columns that hold something, so that a far cell costs no more than a near one.
/// `size` counts the fields and the bytes of text of the sheets so far.
fn rows(
    sheet: &Element,
    name: &Rc<str>,
    styles: &Styles,
    size: &mut [usize; 2],
) -> Result<Vec<Row>, Fault> {
    let merged = sheet.all("mergeCells/mergeCell").into_iter().map(|own| position(&own.get("ref")));
    let merged = BTreeSet::from_iter(merged.flatten());
    let hidden = sheet.all("cols/col").into_iter().filter(|own| is_hidden(own, "width"));
    let hidden = BTreeMap::from_iter(hidden.map(|own| (own.number("min"), own.number("max"))));
    let spot = |(row, column)| Spot::Cell { sheet: name.clone(), row, column };
    let mut cells = BTreeMap::new();
    let mut at = (0, 0);
    for row in sheet.all("sheetData/row") {
        at = (row.number("r").unwrap_or(at.0 + 1), 0);
        let is_row_hidden = is_hidden(row, "ht");
        for cell in row.all("c") {
            at = position(&cell.get("r")).unwrap_or(at);
            let mut text =
                styles.shown(cell).ok_or_else(|| damaged(format!("{} has no text", spot(at))))?;
            size[1] += text.len();
            within(size[1].div_ceil(1 << 20), field::MAX_BYTES >> 20, "MiB of text")?;
            let nearest = hidden.range(..=Some(at.1 + 1)).next_back();
            if !field::is_blank(&text)
                && (is_row_hidden || nearest.is_some_and(|(_, &last)| last > Some(at.1)))
            {
                text += HIDDEN;
            }
            cells.extend((!text.is_empty()).then_some((at, text)));
            at.1 += 1;
        }
    }
    let (rows, columns): (BTreeSet<usize>, BTreeSet<usize>) = cells.keys().copied().unzip();
    count_fields(&mut size[0], rows.len().saturating_mul(columns.len()))?;
    let field = |at| Field {
        merged: merged.contains(&at),
        ..Field::new(cells.get(&at).map_or("", |text| text), &spot(at))
    };
    let row = |&row: &usize| columns.iter().map(|&column| field((row, column))).collect();
    Ok(rows.iter().map(row).collect())
}

pub fn parse(bytes: &[u8], notes: &mut Vec<String>) -> Result<Vec<Section>, Fault> {
    if bytes.starts_with(OLD_OFFICE) {
        return Err(damaged("it is an .xls file, or encrypted"));
    }
    let mut archive = Archive::open(bytes)?;
    let book = archive.part("xl/workbook.xml")?;
    let links = archive.part("xl/_rels/workbook.xml.rels")?;
    let links = BTreeMap::from_iter(links.children.iter().map(|link| (link.get("Id"), link)));
    let styles = archive.optional("xl/styles.xml")?;
    let strings = archive.optional("xl/sharedStrings.xml")?;
    let styles = Styles::new(&book, styles.as_ref(), strings.as_ref());
    let mut sections = Vec::new();
    let mut size = [0; 2];
    for sheet in book.all("sheets/sheet") {
        let name: Rc<str> = excerpt(&sheet.get("name"), 40).into();
        let link =
            links.get(&sheet.get("id")).ok_or_else(|| damaged(format!("no sheet {name}")))?;
        let target = link.get("Target");
        let part = archive
            .part(&target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned))?;
        let may_differ =
            part.all("conditionalFormatting/cfRule").iter().any(|rule| styles.changes(rule));
        let rows = rows(&part, &name, &styles, &mut size)?;
        for mut section in
            divide(rows, None)?.into_iter().filter(|_| link.get("Type").ends_with("/worksheet"))
        {
            if sheet.get("state").to_lowercase().contains("hidden") && !section.blocks.is_empty() {
                notes.push(format!("The sheet \"{name}\" is hidden, and its table is not read."));
                section = Section { context: vec!["".into()], ..Section::new(section.spot) };
            } else if section.blocks.is_empty() {
                section.spot = Spot::Cell { sheet: name.clone(), row: 1, column: 0 };
            } else if may_differ {
                let cause = "a conditional format may strike out or change the entries; remove it";
                return Err(section.spot.fault(cause));
            }
            section.caption = name.replace('_', " ");
            section.context.insert(1, name.clone());
            sections.push(section);
        }
        within(sections.len(), MAX_TABLES, "tables")?;
    }
    // A first sheet without a table says what the others are about.
    let cover = sections.first().filter(|first| first.blocks.is_empty());
    let cover = cover.map(|first| first.context[0].clone());
    sections.iter_mut().for_each(|section| section.context.extend(cover.clone()));
    Ok(sections)
}

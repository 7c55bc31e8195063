//! CSV and JSON.

use crate::check::driver::escape::{is_obeyed, printable};
use serde::Serialize;
use std::io::{self, Write};

/// A spreadsheet runs a field that opens with one of `= + - @`, unless an apostrophe comes first.
/// In some locales it also starts a new field at a semicolon.
fn inert(field: &str) -> String {
    let field = printable(field);
    let guard =
        |part: &str| match part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) {
            true => format!("'{part}"),
            false => part.to_owned(),
        };
    field.split(';').map(guard).collect::<Vec<String>>().join(";")
}

pub(super) fn csv<const N: usize>(
    header: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(header)?;
    for row in rows {
        writer.write_record(row.map(|field| inert(&field)))?;
    }
    writer.flush()
}

pub(super) fn json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    let mut text = String::new();
    for c in serde_json::to_string_pretty(value)?.chars() {
        // JSON itself lets most such characters stand. They occur only inside strings.
        if c != '\n' && is_obeyed(c) {
            text.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")));
        } else {
            text.push(c);
        }
    }
    writeln!(out, "{text}")
}

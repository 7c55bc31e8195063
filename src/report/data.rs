//! CSV and JSON.

use crate::audit::words::joined;
use crate::check::driver::escape::{is_obeyed, printable};
use serde::Serialize;
use std::io::{self, Write};

/// A spreadsheet runs a field that opens with one of `= + - @`, unless an apostrophe comes first.
/// In some locales it also starts a new field at a semicolon.
fn inert(field: &str) -> String {
    let guard = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    joined(printable(field).split(';').map(guard), ";")
}

pub(super) fn csv(header: &[&str], rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(header)?;
    for row in rows {
        writer.write_record(row.iter().map(|field| inert(field)))?;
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

//! The reports on the codes of a file that has several.

use super::Inspection;
use super::print::{self, CodeFormat};
use serde_json::json;
use std::io::{self, Write};

#[derive(Clone, Copy, Debug)]
pub struct NumberedReports {
    pub format: CodeFormat,
    pub count: usize,
}

impl NumberedReports {
    /// Prints the report on matrix `number`, counted from 1, or why it has none.
    pub fn print(
        self,
        number: usize,
        place: &str,
        report: Result<&Inspection, &str>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if self.format == CodeFormat::Json {
            let mut fields =
                vec![("matrix", number.to_string()), ("place", json!(place).to_string())];
            let error = |cause| vec![("error", json!(cause).to_string())];
            fields.extend(report.map_or_else(error, print::fields));
            let before = if number == 1 { "[\n" } else { "" };
            let after = if number == self.count { "\n]" } else { "," };
            writeln!(out, "{before}{}{after}", print::object(&fields, "  "))?;
            return out.flush();
        }
        let gap = if number == 1 { "" } else { "\n" };
        let sign = self.format.comment();
        writeln!(out, "{gap}{sign}matrix {number} of {}, {place}", self.count)?;
        match report {
            Ok(report) => print::write(report, self.format, &number.to_string(), out)?,
            Err(cause) => writeln!(out, "{sign}not read: {cause}")?,
        }
        out.flush()
    }
}

//! The report of `inspect`, for people and for programs.

use super::Inspection;
use crate::algebra::code::{Code, export};
use crate::audit::words::joined;
use crate::check::Table;
use crate::prove::Support;
use crate::report::quantum::QuantumCode;
use serde_json::json;
use std::io::{self, Write};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeFormat {
    Text,
    Json,
    Magma,
    Gap,
    Sage,
}

impl CodeFormat {
    /// Whether it has more to say than the code and its parameters.
    pub fn is_report(self) -> bool {
        matches!(self, CodeFormat::Text | CodeFormat::Json)
    }

    /// What starts a line that a program must skip.
    pub(crate) fn comment(self) -> &'static str {
        match self {
            CodeFormat::Text | CodeFormat::Json => "",
            CodeFormat::Magma => "// ",
            CodeFormat::Gap | CodeFormat::Sage => "# ",
        }
    }

    /// For a format that is no report, the code as a program whose variables end in `suffix`.
    pub(crate) fn program(self, code: &Code, suffix: &str) -> String {
        match self {
            CodeFormat::Magma => export::magma(code, suffix),
            CodeFormat::Gap => export::gap(code, suffix),
            _ => export::sage(code, suffix),
        }
    }
}

pub fn print(report: &Inspection, format: CodeFormat, out: &mut dyn Write) -> io::Result<()> {
    write(report, format, "", out)?;
    out.flush()
}

pub(super) fn write(
    report: &Inspection,
    format: CodeFormat,
    suffix: &str,
    out: &mut dyn Write,
) -> io::Result<()> {
    if format == CodeFormat::Json {
        return writeln!(out, "{}", object(&fields(report), ""));
    }
    writeln!(out, "{}{}", format.comment(), headline(report))?;
    match format {
        CodeFormat::Text => text(report, out),
        _ => write!(out, "{}", format.program(&report.code, suffix)),
    }
}

fn headline(report: &Inspection) -> String {
    let (n, k) = (report.code.n(), report.code.k());
    let field = report.code.field();
    let lcd =
        format!("{}{}LCD", if report.hull_dimension == 0 { "" } else { "not " }, field.form());
    let code = format!("code{}", field.over());
    match report.interval() {
        None => format!("[{n},{k}] {code}, {lcd}"),
        Some((d, upper)) if d == upper => format!("[{n},{k},{d}] {code}, {lcd}"),
        Some((lower, upper)) => format!("[{n},{k}] {code} with {lower} <= d <= {upper}, {lcd}"),
    }
}

fn distance(interval: Option<(usize, usize)>, why_open: &str) -> String {
    match interval {
        None => "none (no nonzero word)".to_owned(),
        Some((d, upper)) if d == upper => d.to_string(),
        Some((lower, upper)) => format!("{lower} to {upper} (undecided {why_open})"),
    }
}

fn table(report: &Inspection) -> String {
    let (Some(cell), Some((_, phrase))) = (&report.cell, report.standing()) else {
        let code = &report.code;
        return format!("no entry for {}", Table::lcd(code.field()).at(code.n(), code.k()));
    };
    let support = match cell.support() {
        Support::Replayed => "",
        Support::OnFile => " (its proof is on file, not replayed in this run)",
        Support::Lacking => " (from other cells, as its own proof is lacking)",
    };
    format!("{}{support}; {phrase}", cell.statement())
}

fn quantum_code(report: &Inspection) -> Option<QuantumCode> {
    let code = &report.code;
    QuantumCode::of(code.field(), [code.n(), code.k(), report.interval()?.0], report.hull_dimension)
}

/// Each line is written before the next is computed, as the later ones may take long.
fn text(report: &Inspection, out: &mut dyn Write) -> io::Result<()> {
    let (n, k) = (report.code.n(), report.code.k());
    let field = report.code.field();
    let hull = match report.hull_dimension {
        0 => "0 (LCD)".to_owned(),
        hull if hull == k && 2 * k == n => format!("{hull} (self-dual)"),
        hull if hull == k => format!("{hull} (self-orthogonal)"),
        hull if hull == n - k => format!("{hull} (contains its dual)"),
        hull => hull.to_string(),
    };
    let parity = if report.code.is_even() { "even" } else { "non-even" };
    let all_one = if report.has_all_one_word() { "with" } else { "without" };
    let mut line =
        |name: &str, value: String| writeln!(out, "{name:<18}{value}").and_then(|()| out.flush());
    line("length", n.to_string())?;
    line("dimension", k.to_string())?;
    line("minimum distance", distance(report.interval(), "at the time-out"))?;
    line("hull dimension", hull)?;
    if field.is_binary() {
        line("parity", format!("{parity}, {all_one} the all-one word"))?;
    }
    let dual = report.dual_distance();
    let why_open = match dual {
        Some(dual) if dual.is_timed_out => "at the time-out",
        _ => "after a short search; --dual-distance goes on",
    };
    line("dual distance", distance(dual.map(|dual| dual.interval), why_open))?;
    let weights = match report.weights() {
        Some(weights) => joined(weights.nonzero().map(|(i, count)| format!("A{i}={count}")), " "),
        None => format!("not computed ({}^{} words to list)", field.order(), k.min(n - k)),
    };
    line("weights", weights)?;
    let quantum = quantum_code(report).map(|code| code.to_string());
    line("assisted quantum", quantum.unwrap_or("none (the code is its own hull)".to_owned()))?;
    line("certified table", table(report))?;
    let order = report.group_order().map(|order| order.to_string());
    line("automorphisms", order.unwrap_or("not computed".to_owned()))
}

/// A JSON object with a field a line, given the text of each value.
pub(super) fn object(fields: &[(&str, String)], indent: &str) -> String {
    let lines = fields.iter().map(|(name, value)| format!("{indent}  \"{name}\": {value}"));
    format!("{indent}{{\n{}\n{indent}}}", joined(lines, ",\n"))
}

pub(super) fn fields(report: &Inspection) -> Vec<(&'static str, String)> {
    let exact =
        |interval: Option<(usize, usize)>| json!(interval.filter(|(a, b)| a == b).map(|(d, _)| d));
    let own = report.interval();
    let dual = report.dual_distance().map(|dual| dual.interval);
    // Counts can exceed 64 bits, which JSON allows and `json!` does not.
    let weights = report.weights().map(|weights| format!("[{}]", joined(weights.counts(), ",")));
    let table = report.cell.as_ref().zip(report.standing()).map(|(cell, (standing, _))| {
        json!({"lower": cell.lower, "upper": cell.upper, "standing": standing})
    });
    let rows: Vec<String> = report.code.rows().iter().map(ToString::to_string).collect();
    let fields = [
        ("field", json!(report.code.field())),
        ("n", json!(report.code.n())),
        ("k", json!(report.code.k())),
        ("d", exact(own)),
        ("d_lower", json!(own.map(|(lower, _)| lower))),
        ("d_upper", json!(own.map(|(_, upper)| upper))),
        ("lcd", json!(report.hull_dimension == 0)),
        ("hull_dimension", json!(report.hull_dimension)),
        ("even", json!(report.code.field().is_binary().then(|| report.code.is_even()))),
        ("all_one_word", json!(report.has_all_one_word())),
        ("dual_distance", exact(dual)),
        ("dual_distance_lower", json!(dual.map(|(lower, _)| lower))),
        ("dual_distance_upper", json!(dual.map(|(_, upper)| upper))),
        ("table", json!(table)),
        ("table_support", json!(report.cell.as_ref().map(|cell| cell.support()))),
        ("automorphism_group_order", json!(report.group_order().map(|order| order.to_string()))),
        ("quantum_code", json!(quantum_code(report))),
        ("generator", json!(rows)),
    ];
    let written = fields.into_iter().map(|(name, value)| (name, value.to_string()));
    written.chain([("weight_distribution", weights.unwrap_or("null".to_owned()))]).collect()
}

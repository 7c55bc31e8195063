//! The report of `inspect`, for people and for programs.

use super::Inspection;
use crate::code::export;
use serde_json::{Value, json};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
    Magma,
    Gap,
    Sage,
}

pub fn print(report: &Inspection, format: Format) -> String {
    match format {
        Format::Text => text(report),
        Format::Json => json(report),
        Format::Magma => format!("// {}\n{}", headline(report), export::magma(&report.code)),
        Format::Gap => format!("# {}\n{}", headline(report), export::gap(&report.code)),
        Format::Sage => format!("# {}\n{}", headline(report), export::sage(&report.code)),
    }
}

fn headline(report: &Inspection) -> String {
    let (n, k) = (report.code.n(), report.code.k());
    let lcd = if report.hull_dimension == 0 { "LCD" } else { "not LCD" };
    match report.interval() {
        None => format!("[{n},{k}] code, {lcd}"),
        Some((d, upper)) if d == upper => format!("[{n},{k},{d}] code, {lcd}"),
        Some((lower, upper)) => format!("[{n},{k}] code with {lower} <= d <= {upper}, {lcd}"),
    }
}

fn text(report: &Inspection) -> String {
    let (n, k) = (report.code.n(), report.code.k());
    let distance = |interval: Option<(usize, usize)>| match interval {
        None => "none (no nonzero word)".to_owned(),
        Some((d, upper)) if d == upper => d.to_string(),
        Some((lower, upper)) => format!("{lower} to {upper} (undecided at the time-out)"),
    };
    let hull = match report.hull_dimension {
        0 => "0 (LCD)".to_owned(),
        hull if hull == k && 2 * k == n => format!("{hull} (self-dual)"),
        hull if hull == k => format!("{hull} (self-orthogonal)"),
        hull if hull == n - k => format!("{hull} (contains its dual)"),
        hull => hull.to_string(),
    };
    let all_one = if report.has_all_one_word() { "with" } else { "without" };
    let weights = match &report.weights {
        Some(weights) => {
            let terms = weights.nonzero().map(|(weight, count)| format!("A{weight}={count}"));
            terms.collect::<Vec<String>>().join(" ")
        }
        None => format!("not computed (2^{} words to list)", k.min(n - k)),
    };
    let table = match (&report.cell, report.standing()) {
        (Some(cell), Some((_, phrase))) => format!("{}; {phrase}", cell.statement()),
        _ => format!("no entry for LCD[{n},{k}]"),
    };
    let lines = [
        ("length", n.to_string()),
        ("dimension", k.to_string()),
        ("minimum distance", distance(report.interval())),
        ("hull dimension", hull),
        ("parity", format!("{}, {all_one} the all-one word", report.parity())),
        ("dual distance", distance(report.dual_distance)),
        ("weights", weights),
        ("certified table", table),
        (
            "automorphisms",
            report.group_order.as_ref().map_or("not computed".to_owned(), ToString::to_string),
        ),
    ];
    let lines = lines.map(|(name, value)| format!("{name:<18}{value}\n"));
    format!("{}\n{}", headline(report), lines.concat())
}

fn json(report: &Inspection) -> String {
    let exact =
        |interval: Option<(usize, usize)>| json!(interval.filter(|(a, b)| a == b).map(|(d, _)| d));
    let (own, dual) = (report.interval(), report.dual_distance);
    // Counts can exceed 64 bits, which JSON allows and `Value` does not.
    let weights = report.weights.as_ref().map_or("null".to_owned(), |weights| {
        let counts: Vec<String> = weights.counts().iter().map(ToString::to_string).collect();
        format!("[{}]", counts.join(","))
    });
    let table = report.cell.as_ref().zip(report.standing()).map(|(cell, (standing, _))| {
        json!({"lower": cell.lower, "upper": cell.upper, "standing": standing})
    });
    let rows: Vec<String> = report.code.rows().iter().map(ToString::to_string).collect();
    let fields: [(&str, Value); 15] = [
        ("n", json!(report.code.n())),
        ("k", json!(report.code.k())),
        ("d", exact(own)),
        ("d_lower", json!(own.map(|(lower, _)| lower))),
        ("d_upper", json!(own.map(|(_, upper)| upper))),
        ("lcd", json!(report.hull_dimension == 0)),
        ("hull_dimension", json!(report.hull_dimension)),
        ("even", json!(report.code.is_even())),
        ("all_one_word", json!(report.has_all_one_word())),
        ("dual_distance", exact(dual)),
        ("dual_distance_lower", json!(dual.map(|(lower, _)| lower))),
        ("dual_distance_upper", json!(dual.map(|(_, upper)| upper))),
        ("table", json!(table)),
        ("automorphism_group_order", json!(report.group_order.as_ref().map(ToString::to_string))),
        ("generator", json!(rows)),
    ];
    let lines = fields.map(|(name, value)| format!("  \"{name}\": {value},\n"));
    format!("{{\n{}  \"weight_distribution\": {weights}\n}}\n", lines.concat())
}

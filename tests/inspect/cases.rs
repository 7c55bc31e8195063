//! The matrix files of `tests/cases`, through the program itself.

use super::command::run;
use serde_json::Value;

pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases");

/// The path, the options and the expected answer of each case.
pub fn all() -> Vec<[String; 3]> {
    let of_list = |(folder, list): (&str, &str)| {
        let mut table = csv::Reader::from_path(format!("{FOLDER}/{folder}{list}")).unwrap();
        let rows = table.records().map(Result::unwrap).filter(|row| &row[1] == "inspect");
        let case = |row: csv::StringRecord| {
            [format!("{FOLDER}/{folder}{}", &row[0]), row[2].to_owned(), row[3].to_owned()]
        };
        Vec::from_iter(rows.map(case))
    };
    [("", "matrices.csv"), ("fields/", "expected.csv")].map(of_list).concat()
}

fn summary(report: &Value) -> String {
    let [n, k, d, lcd, q, hull] =
        ["n", "k", "d", "lcd", "field", "hull_dimension"].map(|key| &report[key]);
    match q == 2 {
        true => format!("n={n} k={k} d={d} lcd={lcd}"),
        false => format!("q={q} n={n} k={k} d={d} hull={hull}"),
    }
}

/// Nothing if the program gives this outcome, and else what it gave.
fn differs(file: &str, flags: &str, expected: &str) -> Option<String> {
    let inspect = |more: &[&str]| {
        let flags = Vec::from_iter(flags.split_whitespace());
        run(&[&["inspect", file, "--format", "json"], &flags[..], more].concat(), "")
    };
    let (status, out, said) = inspect(&[]);
    let gave = Some(format!("{file}: status {status}: {said}{out}"));
    if let Some(word) = expected.strip_prefix("refuse:") {
        let is_refused = status == 2 && out.is_empty() && said.replace(file, "").contains(word);
        let mut advised = said.split([' ', ',', '\n']).filter(|word| word.starts_with("--"));
        let fails = |flag| match flag {
            "--field" => inspect(&[flag, "3"]).0 != 0,
            _ => inspect(&[flag]).0 != 0,
        };
        return gave.filter(|_| !is_refused || advised.any(fails));
    }
    if status != 0 || said.contains("does not fit") {
        return gave;
    }
    let reports = match serde_json::from_str(&out).unwrap() {
        Value::Array(all) => all,
        only => vec![only],
    };
    let codes = Vec::from_iter(expected.split(" | "));
    let (_, last, _) = inspect(&["--matrix", &reports.len().to_string()]);
    let last = summary(&serde_json::from_str(&last).unwrap());
    gave.filter(|_| reports.iter().map(summary).ne(codes.clone()) || last != codes[codes.len() - 1])
}

/// Outcomes that ` || ` parts are equally right. Each flag that a refusal names must read the file.
#[test]
fn each_case_gives_its_expected_answer() {
    assert!(all().len() > 50);
    let wrong = |[file, flags, expected]: [String; 3]| {
        expected.split(" || ").map(|own| differs(&file, &flags, own)).collect::<Option<Vec<_>>>()
    };
    let wrong = Vec::from_iter(all().into_iter().filter_map(wrong));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

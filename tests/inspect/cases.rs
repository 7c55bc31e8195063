//! The matrix files of `tests/cases`, through the program itself.

use super::command::run;
use serde_json::Value;

pub const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases");

/// The path, the options and the expected answer of each case.
pub fn all() -> Vec<[String; 3]> {
    let mut table = csv::Reader::from_path(format!("{FOLDER}/matrices.csv")).unwrap();
    let rows = table.records().map(Result::unwrap).filter(|row| &row[1] == "inspect");
    rows.map(|row| [format!("{FOLDER}/{}", &row[0]), row[2].to_owned(), row[3].to_owned()])
        .collect()
}

fn summary(report: &Value) -> String {
    ["n", "k", "d", "lcd"].map(|key| format!("{key}={}", report[key])).join(" ")
}

#[test]
fn each_case_gives_its_expected_answer() {
    assert!(all().len() > 20);
    for [file, flags, expected] in all() {
        let inspect = |more: &[&str]| {
            let flags = Vec::from_iter(flags.split_whitespace());
            run(&[&["inspect", &file, "--format", "json"], &flags[..], more].concat(), "")
        };
        let (status, out, said) = inspect(&[]);
        if let Some(word) = expected.strip_prefix("refuse:") {
            assert!(
                status == 2 && out.is_empty() && said.replace(&file, "").contains(word),
                "{file}: {said}"
            );
            assert_eq!(inspect(&["--ignore-subject"]).0, 0, "{file}");
            continue;
        }
        assert!(status == 0 && !said.contains("does not fit"), "{file}: {said}");
        let (report, codes) =
            (serde_json::from_str::<Value>(&out).unwrap(), Vec::from_iter(expected.split(" | ")));
        let reports =
            if codes.len() > 1 { report.as_array().unwrap().clone() } else { vec![report] };
        assert_eq!(Vec::from_iter(reports.iter().map(summary)), codes, "{file}");
        let (_, last, _) = inspect(&["--matrix", &codes.len().to_string()]);
        assert_eq!(
            summary(&serde_json::from_str(&last).unwrap()),
            codes[codes.len() - 1],
            "{file}"
        );
    }
}

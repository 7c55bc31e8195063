//! The users' tables of `tests/cases`, through the program.

use super::fixture::Folder;
use std::path::Path;

#[test]
fn every_table_gives_its_expected_answer() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let folder = Folder::new();
    let of_list = |(inner, list): (&'static str, &str)| {
        let mut expected = csv::Reader::from_path(cases.join(inner).join(list)).unwrap();
        let audits = expected.records().map(Result::unwrap).filter(|own| &own[1] == "audit");
        Vec::from_iter(audits.map(|record| (inner, record)))
    };
    let records = [("", "tables.csv"), ("fields", "expected.csv")].map(of_list).concat();
    assert!(records.len() >= 17);
    for (inner, record) in records {
        let [file, flags, answers] = [0, 2, 3].map(|column| &record[column]);
        // The name of the file must not supply the word that is looked for.
        folder.write("t", std::fs::read(cases.join(inner).join(file)).unwrap());
        let command = format!("audit t --format json {flags}");
        let run = folder.run_built_in(command.trim());
        let is_given = |answer: &str| match answer.strip_prefix("refuse:") {
            Some(word) => run.status == 2 && run.err.contains(word),
            None if run.status != 0 => false,
            None => {
                let summary = &run.json()["summary"][0];
                answer == format!("claims={} refuted={}", summary["total"], summary["refuted"])
            }
        };
        assert!(answers.split(" || ").any(is_given), "{file}: {}{}", run.out, run.err);
        if run.status != 0 && !file.ends_with(".xlsx") {
            let overruled = folder.run(&format!("{} --ignore-subject", command.trim()));
            assert_eq!(overruled.status, 0, "{file}: {}", overruled.err);
        }
    }
}

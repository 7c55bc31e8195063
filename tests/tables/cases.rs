//! The users' tables of `tests/cases`, through the program.

use super::fixture::Folder;
use std::path::Path;

#[test]
fn every_table_gives_its_expected_answer() {
    let (cases, folder) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases"), Folder::new());
    let mut expected = csv::Reader::from_path(cases.join("expected.csv")).unwrap();
    let records = expected.records().map(Result::unwrap);
    let records: Vec<_> = records.filter(|record| &record[1] == "audit").collect();
    assert!(records.len() >= 9);
    for record in records {
        let (file, flags, answer) = (&record[0], &record[2], &record[3]);
        // The name of the file must not supply the word that is looked for.
        folder.write("t", std::fs::read(cases.join(file)).unwrap());
        let command = format!("audit t --format json {flags}");
        let run = folder.run_built_in(command.trim());
        if let Some(word) = answer.strip_prefix("refuse:") {
            assert!(run.status == 2 && run.err.contains(word), "{file}: {}", run.err);
            let overruled = folder.run(&format!("{} --ignore-subject", command.trim()));
            assert_eq!(overruled.status, 0, "{file}: {}", overruled.err);
        } else {
            let summary = &run.json()["summary"][0];
            let found = format!("claims={} refuted={}", summary["total"], summary["refuted"]);
            assert_eq!((run.status, found.as_str()), (0, answer), "{file}");
        }
    }
}

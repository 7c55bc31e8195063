//! Version 1 is frozen: every release accepts `tests/fixtures/v1`. Add to it, but never edit it.

use crate::fixture;
use lcdcert::check::read::{Disk, list};
use lcdcert::check::{Options, check_files};

#[test]
fn every_fixture_proves_its_statement() {
    let files = list(&fixture("")).unwrap();
    let facts = check_files(&Disk, &files, &Options::with_threads(2));
    let line = |(file, fact): (&std::path::PathBuf, Result<lcdcert::check::Fact, _>)| {
        format!("{}: {}\n", file.file_name().unwrap().display(), fact.unwrap().statement())
    };
    let proved: String = files.iter().zip(facts).map(line).collect();
    assert_eq!(proved, std::fs::read_to_string(fixture("statements.txt")).unwrap());
}

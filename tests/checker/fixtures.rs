//! The fixtures of a version are frozen: every release accepts them. Add to them, but never edit one.

use super::fixture;
use lcdcert::check::driver::read::{Disk, list};
use lcdcert::check::{Options, check_files};

#[test]
fn every_fixture_proves_its_statement() {
    for folder in [fixture(""), fixture("../v2"), fixture("../v3")] {
        let files = list(&folder).unwrap();
        let facts = check_files(&Disk, &files, &Options::with_threads(2));
        let line = |(file, fact): (&std::path::PathBuf, Result<lcdcert::check::Fact, _>)| {
            format!("{}: {}\n", file.file_name().unwrap().display(), fact.unwrap())
        };
        let proved: String = files.iter().zip(facts).map(line).collect();
        assert_eq!(proved, std::fs::read_to_string(folder.join("statements.txt")).unwrap());
    }
}

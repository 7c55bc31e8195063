//! Lemmas in other files.

use super::{ACCEPTED, Verdict, certificate, expect, fixture, gzip, none, truth};
use lcdcert::check::driver::read::{Disk, entry, list, read_file};
use lcdcert::check::{Entry, Error, Options, Scale, Store, check_files};
use serde_json::json;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use tempfile::TempDir;

/// A certificate that holds whenever its premises do.
pub fn using(uses: &[&str]) -> String {
    certificate(&none("3 3 2"), uses, &json!({"reduce": "direct"}))
}

/// Follows from itself, and is false.
fn falsehood(uses: &[&str]) -> String {
    certificate(&none("7 4 3"), uses, &json!({"reduce": "direct"}))
}

pub fn folder(files: &[(&str, String)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let bytes = if name.ends_with(".gz") { gzip(text.as_bytes()) } else { text.clone().into() };
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn check(store: &dyn Store, file: PathBuf) -> Verdict {
    let outcome = check_files(store, &[file], &Options::with_threads(2)).remove(0);
    outcome.map(|fact| fact.statement().to_string()).map_err(|error| error.to_string())
}

#[test]
fn a_file_is_proved_only_with_all_its_lemmas() {
    let (good, circular) = (|| using(&[]), "rest on a circular argument");
    for (files, reason) in [
        (vec![("a.json", using(&["b"])), ("lemmas/b.json", good())], ACCEPTED),
        (vec![("lck/a.json", using(&["lcd-b"])), ("lcd/lcd-b.json.gz", good())], ACCEPTED),
        (
            vec![
                ("a.json", using(&["b", "c"])),
                ("lemmas/b.json", using(&["c"])),
                ("lemmas/c.json", good()),
            ],
            ACCEPTED,
        ),
        (vec![("a.json", using(&["b"])), ("b.json", good())], r#"lemma "b" is missing"#),
        (vec![("a.json", using(&["lcd-b"])), ("lemmas/lcd-b.json", good())], "is missing"),
        (vec![("other/a.json", using(&["b"])), ("lemmas/b.json", good())], "is missing"),
        (
            vec![("a.json", using(&["b"])), ("lemmas/b.json", using(&["c"]))],
            r#"lemma "c" is missing"#,
        ),
        (vec![("a.json", using(&["b"])), ("lemmas/b.json/x", good())], "is missing"),
        (vec![("a.json", using(&["b"])), ("lemmas/b.json", "{".into())], "b.json: cannot read"),
        (
            vec![
                ("a.json", using(&["b"])),
                ("lemmas/b.json", "{".into()),
                ("lemmas/b.json.gz", good()),
            ],
            "cannot read",
        ),
        (
            vec![
                ("a.json", using(&["b"])),
                ("lemmas/b.json", good().replace("\"k\":3", "\"k\":0")),
            ],
            "b.json: rejected: expected 1 <= k",
        ),
        (
            vec![("a.json", falsehood(&["b"])), ("lemmas/b.json", falsehood(&[]))],
            "b.json: rejected at step",
        ),
        (
            vec![("a.json", falsehood(&["b"])), ("lemmas/b.json", good())],
            "a.json: rejected at step",
        ),
        (vec![("lemmas/a.json", falsehood(&["a"]))], circular),
        (
            vec![("lemmas/a.json", falsehood(&["b"])), ("lemmas/b.json", falsehood(&["a"]))],
            r#"["b"] rest on"#,
        ),
        (
            vec![
                ("a.json", falsehood(&["b", "c"])),
                ("lemmas/b.json", falsehood(&["b"])),
                ("lemmas/c.json", good()),
            ],
            r#"["b"] rest on"#,
        ),
        (vec![("lcd/../lemmas/a.json", falsehood(&["a"]))], circular),
        (
            vec![("in/a.json", using(&["../../b"])), ("in/lemmas/x", good()), ("b.json", good())],
            "expected a name",
        ),
    ] {
        let folder = folder(&files);
        expect(check(&Disk, folder.path().join(files[0].0)), reason);
    }
}

#[cfg(unix)]
#[test]
fn links_do_not_lead_out_of_the_folder() {
    for (link, target) in [("in/lemmas", "out"), ("in/lcd/lcd-b.json", "out/b.json")] {
        let user = using(&[if target == "out" { "b" } else { "lcd-b" }]);
        let folder = folder(&[("in/lcd/a.json", user), ("out/b.json", using(&[]))]);
        std::os::unix::fs::symlink(folder.path().join(target), folder.path().join(link)).unwrap();
        expect(check(&Disk, folder.path().join("in/lcd/a.json")), "is missing");
    }
}

#[test]
fn a_file_that_changes_between_readings_proves_nothing() {
    struct Changing(AtomicBool);
    impl Store for Changing {
        fn holds(&self, _: &Path) -> bool {
            false
        }

        fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
            let text =
                if self.0.swap(true, Ordering::Relaxed) { using(&[]) } else { falsehood(&[]) };
            entry(file, text.as_bytes(), scale)
        }
    }
    expect(
        check(&Changing(AtomicBool::new(false)), "in/memory".into()),
        "changed while it was checked",
    );
}

#[test]
fn a_lemma_on_file_is_reported_however_often_it_is_used() {
    struct Trusting;
    impl Store for Trusting {
        fn holds(&self, file: &Path) -> bool {
            Disk.holds(file)
        }

        fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
            let trusted = file.ends_with("c.json");
            let own = Disk.read(file, scale)?;
            Ok(if trusted { Entry::OnFile(own.claim().clone()) } else { own })
        }
    }
    let folder = folder(&[
        ("a.json", using(&["b", "c"])),
        ("lemmas/b.json", using(&["c"])),
        ("lemmas/c.json", using(&[])),
    ]);
    let fact = check_files(&Trusting, &[folder.path().join("a.json")], &Options::with_threads(1))
        .remove(0);
    assert_eq!(*fact.unwrap().on_file(), [folder.path().join("lemmas/c.json")].into());
}

#[test]
fn swapping_two_files_proves_nothing_false() {
    struct Swapped<'a>(&'a Path, &'a Path);
    impl Store for Swapped<'_> {
        fn holds(&self, file: &Path) -> bool {
            Disk.holds(file)
        }

        fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
            let pairs = [(self.0, self.1), (self.1, self.0)];
            Disk.read(pairs.iter().find(|pair| pair.0 == file).map_or(file, |pair| pair.1), scale)
        }
    }
    let files = list(&fixture("folder")).unwrap();
    let others = ["reduce-direct.json", "cover-listed.json", "farkas-split.json"].map(fixture);
    for file in &files {
        assert!(read_file(file).unwrap().proof.iter().all(|step| truth::is_true(&json!(step))));
        let mut refused = 0;
        for other in files.iter().chain(&others) {
            for outcome in check_files(&Swapped(file, other), &files, &Options::with_threads(1)) {
                match outcome {
                    Ok(fact) => assert!(truth::is_true(&json!({"claim": fact.statement()}))),
                    Err(_) => refused += 1,
                }
            }
        }
        assert!(refused > 0, "{}", file.display());
    }
}

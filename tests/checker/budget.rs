//! The budget of a file, rule by rule.

use super::cover::cover;
use super::{certificate, fixture, none};
use lcdcert::check::driver::read::{list, parse, read_file};
use lcdcert::check::rules::count::Count;
use lcdcert::check::{
    Allowance, Certificate, Entry, Error, Options, Rule, Scale, Step, Store, check_files,
};
use std::path::Path;

struct Given<'a>(&'a Certificate, Allowance);

impl Store for Given<'_> {
    fn holds(&self, _: &Path) -> bool {
        false
    }

    fn read(&self, _: &Path, _: Scale) -> Result<Entry, Error> {
        Ok(Entry::Certificate(self.0.clone(), self.1))
    }
}

fn status(certificate: &Certificate, budget: Allowance, threads: usize) -> u8 {
    let (store, options) = (Given(certificate, budget), Options::with_threads(threads));
    let outcome = check_files(&store, &["in/memory".into()], &options).remove(0);
    outcome.map_or_else(|error| error.exit_status(), |_| 0)
}

fn of_work(work: u64) -> Allowance {
    Allowance { work, ..Allowance::UNLIMITED }
}

/// The least budget of work that is enough, on one thread.
fn needed(certificate: &Certificate) -> u64 {
    let (mut low, mut high) = (0, 1 << 32);
    while low < high {
        let middle = (low + high) / 2;
        match status(certificate, of_work(middle), 1) {
            0 => high = middle,
            3 => low = middle + 1,
            other => panic!("status {other} at a budget of {middle}"),
        }
    }
    low
}

#[test]
fn every_rule_but_the_elementary_ones_is_counted_and_the_threads_make_no_difference() {
    let files = list(&fixture("..")).unwrap().into_iter();
    let is_small =
        |file: &Path| ["v1", "v2"].iter().any(|name| file.parent().unwrap().ends_with(name));
    for file in files.filter(|file| is_small(file)) {
        let certificate = read_file(&file).unwrap();
        let is_free = |step: &Step| match step.rule {
            Rule::Count(count) => count != Count::Spheres,
            _ => matches!(step.rule, Rule::Bounds | Rule::Reduce(_) | Rule::Build(_)),
        };
        let work = needed(&certificate);
        assert_eq!(work == 0, certificate.proof.iter().all(is_free), "{}", file.display());
        assert_eq!(status(&certificate, of_work(work), 4), 0, "{}", file.display());
        if let Some(less) = work.checked_sub(1) {
            assert_eq!(status(&certificate, of_work(less), 4), 3, "{}", file.display());
        }
    }
}

/// Without a budget, each of these runs on until one of the format's fixed limits rejects it.
#[test]
fn a_long_loop_stops_in_the_middle() {
    let listed = "5a5a5a5a5a5a5 33cc33cc33cc3 f0ff00f0ff00f ffff0000ffff:;";
    let tables = "0(".repeat(17);
    for (family, tree) in [("30 15 4 even h0", "7."), ("64 12 25", listed), ("40 18 1", &tables)] {
        let text = certificate(&none(family), &[], &cover(tree));
        let certificate = parse(Path::new("file"), text.as_bytes()).unwrap();
        assert_eq!(status(&certificate, of_work(5_000_000), 1), 3, "{family}");
    }
}

/// A table for 2^16 cosets takes five bytes for each, or nine at the root. This tree holds three at once.
#[test]
fn the_tables_that_are_held_together_must_fit() {
    let text = certificate(&none("19 3 18"), &[], &cover("1(1())2(1())"));
    let certificate = parse(Path::new("file"), text.as_bytes()).unwrap();
    let with = |memory| status(&certificate, Allowance { memory, ..Allowance::UNLIMITED }, 2);
    assert_eq!([with(3 << 16), with(18 << 16), with(20 << 16)], [3, 3, 0]);
}

//! A changed certificate is rejected, or else every step of it is true.
//!
//! `LCDCERT_MUTANTS` sets the number of mutants. With `LCDCERT_MUTANTS_OUT` they are written to that
//! folder, named by their verdicts, for the verified checker to judge.

use super::mutate::{Random, mutant};
use super::parts::InParts;
use super::{count_from_environment, small_fixtures, truth, verdict};
use lcdcert::check::Statement;
use serde_json::{Value, from_value};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

#[test]
fn mutants_are_rejected_or_true() {
    let count = count_from_environment("LCDCERT_MUTANTS", 3000);
    let folder = std::env::var_os("LCDCERT_MUTANTS_OUT").map(PathBuf::from);
    let (corpus, mut random) = (small_fixtures(), Random(1));
    let mut seen: BTreeSet<String> = corpus.iter().map(ToString::to_string).collect();
    let (mut accepted, mut claims, mut by_a_step) = (0, BTreeSet::new(), 0);
    let mut in_parts = [0, 0];
    for number in 0..count {
        let mut fresh = std::iter::repeat_with(|| mutant(&corpus, &mut random));
        let mutant = fresh.find(|mutant| seen.insert(mutant.to_string())).unwrap();
        let mut files = InParts { first: mutant, files: BTreeMap::new() };
        let mut verdict = verdict(files.first.to_string());
        // Every third cover is moved into parts.
        if number % 3 == 0 && files.first.to_string().contains("\"branches\"") {
            files = InParts::of(files.first);
            assert!(verdict.is_err() || files.verdict() == verdict, "{}", files.first);
            files.mutate(&mut random);
            verdict = files.verdict();
            in_parts[usize::from(verdict.is_ok())] += 1;
        }
        let mutant = &files.first;
        if let Some(folder) = &folder {
            let word = if verdict.is_ok() { "accepted" } else { "rejected" };
            std::fs::create_dir_all(folder).unwrap();
            std::fs::write(folder.join(format!("{word}-{number}.json")), mutant.to_string())
                .unwrap();
            for (name, content) in &files.files {
                std::fs::write(folder.join(name), content).unwrap();
            }
        }
        match &verdict {
            Ok(claim) => {
                let steps = mutant["proof"].as_array().unwrap();
                assert!(steps.iter().all(truth::is_true), "a false step was accepted: {mutant}");
                let statement =
                    |step: &Value| from_value::<Statement>(step["claim"].clone()).unwrap();
                let last = statement(&steps[steps.len() - 1]);
                assert!([format!("{last}"), format!("{last:#}")].contains(claim), "{claim}");
                accepted += 1;
                claims.insert(claim.clone());
            }
            Err(message) => by_a_step += u64::from(message.contains("rejected at step")),
        }
    }
    println!(
        "{count} mutants: {accepted} accepted, with {} claims; {by_a_step} fail at a step",
        claims.len()
    );
    assert!(
        accepted > count / 50
            && by_a_step > count / 2
            && in_parts.iter().all(|&own| own > count / 500),
        "the mutants no longer reach the rules"
    );
}

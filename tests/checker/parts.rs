//! Covers whose branches lie in other files. `tests/prove/parts.rs` has those that the program writes.

use super::cover::cover;
use super::mutate::Random;
use super::{ACCEPTED, Verdict, certificate, expect, gzip, none};
use lcdcert::check::driver::read::{self, sha256};
use lcdcert::check::{Entry, Error, Options, Scale, Store, check_files};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::Path;

/// A certificate, and the content of each file beside it.
#[derive(Clone)]
pub struct InParts {
    pub first: Value,
    pub files: BTreeMap<String, Vec<u8>>,
}

impl Store for InParts {
    fn holds(&self, _: &Path) -> bool {
        false
    }

    fn read(&self, file: &Path, scale: Scale) -> Result<Entry, Error> {
        read::entry(file, self.first.to_string().as_bytes(), scale)
    }

    fn part(&self, file: &Path) -> Result<Vec<u8>, Error> {
        let content = self.files.get(file.to_str().unwrap()).cloned();
        content.ok_or_else(|| Error::unreadable(file, "the part is missing"))
    }
}

impl InParts {
    /// Gives each branch without a SAT leaf a part of its own.
    pub fn of(mut first: Value) -> InParts {
        let mut files = BTreeMap::new();
        for step in first["proof"].as_array_mut().unwrap() {
            let Some(branches) = step["rule"]["cover"]["branches"].as_array().cloned() else {
                continue;
            };
            let (kept, moved): (Vec<Value>, Vec<Value>) =
                branches.into_iter().partition(|branch| branch["tree"].to_string().contains('!'));
            let entry = |branch: &Value| {
                let part =
                    json!({"version": 3, "step": step["name"], "cover": {"branches": [branch]}});
                json!({"sha256": add(&mut files, &part), "paths": [branch["path"]]})
            };
            step["rule"]["cover"]["parts"] = moved.iter().map(entry).collect();
            step["rule"]["cover"]["branches"] = kept.into();
        }
        first["version"] = json!(3);
        InParts { first, files }
    }

    pub fn verdict(&self) -> Verdict {
        let outcome = check_files(self, &["first".into()], &Options::with_threads(1)).remove(0);
        outcome.map(|fact| fact.to_string()).map_err(|error| error.to_string())
    }

    /// Changes the list of the parts of some step, or leaves it as it is.
    pub fn mutate(&mut self, random: &mut Random) {
        let steps = self.first["proof"].as_array_mut().unwrap();
        let at = random.below(steps.len());
        let list = steps[at]["rule"].pointer_mut("/cover/parts").and_then(Value::as_array_mut);
        let Some(list) = list.filter(|list| !list.is_empty()) else { return };
        let (i, j) = (random.below(list.len()), random.below(list.len()));
        match random.below(8) {
            0 => random.rearrange(list),
            1 => list[i]["sha256"] = list[j]["sha256"].clone(),
            2 => list[i]["paths"] = list[j]["paths"].clone(),
            3 => list[i]["sha256"] = json!(random.pick(&Vec::from_iter(self.files.keys()))[..64]),
            // The first file promises a branch that no part has.
            4 if i != j => {
                let path = list[j]["paths"][0].clone();
                list[i]["paths"].as_array_mut().unwrap().push(path);
                list.remove(j);
            }
            _ => {}
        }
    }

    fn entry(&mut self, position: usize) -> &mut Value {
        &mut self.first["proof"][0]["rule"]["cover"]["parts"][position]
    }

    fn name(&mut self, position: usize) -> String {
        format!("{}.part", self.entry(position)["sha256"].as_str().unwrap())
    }

    /// Changes a part, and names it by its new digest.
    fn rewrite(&mut self, position: usize, change: impl Fn(&mut Value)) {
        let name = self.name(position);
        let mut part = serde_json::from_slice(&self.files[&name]).unwrap();
        change(&mut part);
        self.entry(position)["sha256"] = json!(add(&mut self.files, &part));
    }
}

fn add(files: &mut BTreeMap<String, Vec<u8>>, part: &Value) -> String {
    let digest = sha256(part.to_string().as_bytes());
    files.insert(format!("{digest}.part"), part.to_string().into());
    digest
}

fn in_parts(members: &str) -> InParts {
    let text = certificate(&none(members), &[], &cover("7*f*1f*;7:b.1b.;f:;1f:7."));
    InParts::of(serde_json::from_str(&text).unwrap())
}

#[test]
fn a_part_counts_only_as_it_was_named() {
    let other = "does not hold exactly the branches";
    type Change = fn(&mut InParts);
    let cases: [(Change, &str); 16] = [
        (|_| (), ACCEPTED),
        (|own| own.files.values_mut().for_each(|bytes| *bytes = gzip(bytes)), ACCEPTED),
        (|own| own.first["version"] = json!(2), "needs format version 3"),
        (|own| drop(own.files.pop_first()), "the part is missing"),
        (|own| own.files.first_entry().unwrap().get_mut().push(b' '), "it has another digest"),
        (
            |own| {
                let [a, b] = [own.name(1), own.name(2)];
                let theirs = own.files.insert(b, own.files[&a].clone()).unwrap();
                own.files.insert(a, theirs);
            },
            "it has another digest",
        ),
        (|own| own.entry(1)["sha256"] = own.entry(2)["sha256"].clone(), other),
        (|own| own.entry(1)["paths"] = json!(["7", "3"]), other),
        (|own| own.entry(1)["paths"] = json!(["f"]), "an earlier branch has the same path"),
        (|own| own.entry(1)["paths"] = json!([]), "the branch with path [7] is missing"),
        (|own| own.entry(1)["sha256"] = json!("../first"), "expected a digest"),
        (|own| own.rewrite(1, |part| part["step"] = json!("other")), "expected a part of step"),
        (|own| own.rewrite(1, |part| part["version"] = json!(2)), "in version 3"),
        (|own| own.rewrite(1, |part| part["cover"]["parts"] = json!([])), other),
        (|own| own.rewrite(1, |part| part["cover"]["branches"] = json!([])), other),
        (
            |own| own.rewrite(1, |part| part["cover"]["branches"][0]["tree"] = json!("")),
            "neither listed",
        ),
    ];
    for (change, reason) in cases {
        let mut proof = in_parts("8 3 4 h0");
        change(&mut proof);
        expect(proof.verdict(), reason);
    }
    // The simplex code, padded, is such a code.
    expect(in_parts("8 3 4").verdict(), "part 2: ");
}

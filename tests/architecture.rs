//! The source keeps to the layers of `docs/architecture.md`.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom. A part may import itself and the parts of earlier lines.
const LAYERS: [&[&str]; 11] = [
    &["check/model"],
    &["check/rules"],
    &["check/driver"],
    &["failure", "limits"],
    &["algebra"],
    &["engines", "read", "store"],
    &["prove"],
    &["audit"],
    &["report"],
    &["api"],
    &["cli", "library"],
];

fn files_below(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_below(&path) } else { vec![path] }).collect()
}

/// Each Rust file by its path below `src`, without its comments.
fn sources() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let files =
        files_below(&root).into_iter().filter(|file| file.extension() == Some("rs".as_ref()));
    let read = |file: PathBuf| {
        let text = fs::read_to_string(&file).unwrap();
        let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
        let name = file.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        (name, Vec::from_iter(code).join("\n"))
    };
    files.map(read).collect()
}

/// The layer and the part that a path such as `check/rules/lp` lies in.
fn part_of(path: &str) -> Option<(usize, &'static str)> {
    let is_inside = |part: &&&str| {
        path.strip_prefix(**part).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
    };
    LAYERS
        .iter()
        .enumerate()
        .find_map(|(layer, parts)| Some((layer, *parts.iter().find(is_inside)?)))
}

#[test]
fn no_folder_imports_one_above_or_beside_it() {
    let mut imports = 0;
    for (file, code) in sources() {
        let Some((layer, part)) = part_of(&file) else {
            assert!(
                ["lib.rs", "embed.rs", "check/mod.rs"].contains(&&*file)
                    || ["bin/", "python/", "web/"].iter().any(|folder| file.starts_with(folder)),
                "{file} has no layer"
            );
            continue;
        };
        let is_top = file == format!("{part}/mod.rs");
        assert!(!code.contains(if is_top { "super::" } else { "super::super" }), "{file}");
        for path in code.split("crate::").skip(1).map(|rest| rest.replace("::", "/")) {
            imports += 1;
            let shown = path.lines().next().unwrap();
            let is_allowed = match part_of(&path) {
                Some((other_layer, other)) => other == part || other_layer < layer,
                // What `check` exports may come from any of its folders.
                None => {
                    path.starts_with("check)")
                        || path.starts_with("check") && !part.starts_with("check")
                }
            };
            assert!(is_allowed, "{file} imports {shown}");
        }
    }
    assert!(imports > 500);
}

#[test]
fn each_concern_stays_in_its_folder() {
    let absent = |folders: &[&str], words: &[&str]| {
        let files = sources()
            .into_iter()
            .filter(|(file, _)| folders.iter().any(|own| file.starts_with(own)));
        for (file, code) in files {
            words.iter().for_each(|word| assert!(!code.contains(word), "{file} has {word}"));
        }
    };
    absent(
        &["check/model", "check/rules"],
        &["std::fs", "std::io", "std::path", "thread::", "std::time"],
    );
    let below_cli = LAYERS[3..10].concat();
    absent(&below_cli, &["clap", "indicatif", "println!", "stdout(", "stderr("]);
}

//! `--with`.

use crate::prove::{contents, done, run};
use std::fs;
use std::path::Path;
use tempfile::TempDir;

/// A folder `old` whose table has LCD[8,3] and its neighbours by the Singleton bound alone.
fn poor_table() -> TempDir {
    let scratch = tempfile::tempdir().unwrap();
    fs::create_dir_all(scratch.path().join("old/lcd")).unwrap();
    for (n, k) in (1..=8).flat_map(|n| (1..=n).map(move |k| (n, k))) {
        let claim = serde_json::json!({"lcd": {"n": n, "k": k, "lower": 1, "upper": n + 1 - k}});
        let step = serde_json::json!({"name": "a", "claim": claim, "rule": "bounds"});
        let file = serde_json::json!({"version": 1, "claim": claim, "proof": [step]});
        fs::write(scratch.path().join(format!("old/lcd/lcd-{n}-{k}.json")), file.to_string())
            .unwrap();
    }
    scratch
}

fn first_line(folder: &Path, command: &str) -> String {
    done(folder, command).lines().next().unwrap().to_owned()
}

#[test]
fn a_matrix_improves_its_cell_and_those_that_it_leads_to() {
    let scratch = poor_table();
    let folder = scratch.path();
    let before = contents(&folder.join("old"));
    // An even [8,3,4] code with a hull of dimension 1. Puncturing or shortening makes it LCD.
    let found = done(folder, "decide 8 3 4 --even --hull 1");
    fs::create_dir(folder.join("mine")).unwrap();
    fs::write(folder.join("mine/code.txt"), Vec::from_iter(found.lines().take(3)).join("\n"))
        .unwrap();
    let shown = run(folder, "show lcd 7 3 --certificates old --with mine");
    assert!(shown.out.starts_with("3 <= LCD[7,3] <= "), "{}{}", shown.out, shown.err);
    let note = shown.err.lines().find(|line| line.contains("--with improves")).unwrap();
    for cell in ["3 <= LCD[7,3]", "4 <= LCD[7,2]", "4 <= HULL1[8,3]", "4 <= LIN[8,3]"] {
        assert!(note.contains(cell), "{note}");
    }
    assert!(first_line(folder, "show lcd 7 3 --certificates old").starts_with("1 <= "));
    done(folder, "explain lcd 7 2 --certificates old --with mine/code.txt -o whole.json");
    assert!(first_line(folder, "verify whole.json").starts_with("4 <= LCD[7,2]"));
    assert!(before == contents(&folder.join("old")));
    assert!(run(folder, "table lcd --max-n 3 --with mine").err.contains("--with improves no cell"));
}

#[test]
fn a_gzipped_matrix_is_not_taken_for_a_certificate() {
    let scratch = poor_table();
    fs::write(scratch.path().join("code.gz"), crate::checker::gzip(b"11111")).unwrap();
    let shown = first_line(scratch.path(), "show lcd 5 1 --certificates old --with code.gz");
    assert_eq!(shown, "LCD[5,1] = 5");
}

#[test]
fn a_lemma_narrows_the_cells_that_reduce_to_it() {
    let scratch = poor_table();
    let folder = scratch.path();
    assert_eq!(run(folder, "decide 8 4 4 --even --hull 0..1 -o lemma.json.gz").status, 1);
    let table = run(folder, "table lcd --format csv --certificates old --with lemma.json.gz");
    assert!(
        table.out.contains("\n7,4,1,2\n") && table.err.contains("LCD[7,4] <= 2"),
        "{}",
        table.err
    );
    fs::write(folder.join("claims.csv"), "n,k,d\n7,4,3").unwrap();
    let audit = "audit claims.csv --strict --certificates old";
    assert_eq!(run(folder, audit).status, 0);
    let refuted = run(folder, &format!("{audit} --with lemma.json.gz"));
    assert!(refuted.status == 1 && refuted.out.contains("--with"), "{}", refuted.out);
}

#[test]
fn a_new_code_is_tried_against_the_built_in_table() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    done(folder, "search 45 10 16 --hull 5 -o code.json");
    fs::write(folder.join("claims.csv"), "n,k,lower\n45,10,16").unwrap();
    let audit = "audit claims.csv --function hull5 --format csv";
    let verdict = |flags: &str| done(folder, &format!("{audit}{flags}"));
    assert!(
        verdict("").contains("undecided") && verdict(" --with code.json").contains("confirmed")
    );
}

#[test]
fn a_file_that_is_false_or_unreadable_stops_the_command() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    done(folder, "search 7 3 3 -o true.json");
    let text = fs::read_to_string(folder.join("true.json")).unwrap();
    fs::write(folder.join("false.json"), text.replace("\"d\":3", "\"d\":4")).unwrap();
    fs::write(folder.join("cut.json"), &text[..text.len() - 9]).unwrap();
    fs::write(folder.join("prose.txt"), "no matrix here").unwrap();
    fs::create_dir(folder.join("empty")).unwrap();
    for (path, status) in
        [("false.json", 1), ("cut.json", 2), ("prose.txt", 2), ("empty", 2), ("absent", 2)]
    {
        let refusal = run(folder, &format!("show lcd 20 8 --with true.json --with {path}"));
        assert!(
            refusal.status == status && refusal.out.is_empty() && refusal.err.contains(path),
            "{}",
            refusal.err
        );
    }
}

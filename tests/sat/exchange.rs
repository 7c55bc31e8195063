//! `lcdcert sat export` and `lcdcert sat import`, with varisat in the role of the other solver.

use assert_cmd::Command;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use varisat_lrat::WriteLrat;

/// The exit status, standard output and standard error.
fn lcdcert(folder: &Path, arguments: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcert"));
    let output = command.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

/// Solves each formula in the folder, and returns the proofs: text and binary in turn.
fn solve_all(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<PathBuf> = folder.read_dir().unwrap().map(|f| f.unwrap().path()).collect();
    files.retain(|file| file.extension().is_some_and(|ending| ending == "cnf"));
    files.sort();
    for (i, file) in files.iter().enumerate() {
        let proof = File::create(file.with_extension("lrat")).unwrap();
        let mut writer = WriteLrat::new(proof, i % 2 == 1);
        let mut solver = varisat::Solver::new();
        solver.add_proof_processor(&mut writer);
        solver.add_dimacs_cnf(File::open(file).unwrap()).unwrap();
        solver.solve().unwrap();
    }
    files.iter().map(|file| file.with_extension("lrat")).collect()
}

#[test]
fn exported_subcases_come_back_as_a_certificate() {
    for (n, k, d, depth) in [(12, 6, 5, ""), (8, 4, 4, " --depth 1"), (5, 4, 3, ""), (9, 1, 10, "")]
    {
        let folder = tempfile::tempdir().unwrap();
        let run = |arguments: &str| lcdcert(folder.path(), arguments);
        assert_eq!(run(&format!("sat export {n} {k} {d} --out cases{depth}")).0, 0);
        solve_all(&folder.path().join("cases"));
        let claim = format!("there is no LCD [{n},{k},{d}] code\n");
        let (status, stdout, stderr) = run("sat import cases -o proof.json.gz");
        assert_eq!((status, &stdout), (0, &claim), "{stderr}");
        fs::remove_dir_all(folder.path().join("cases")).unwrap();
        let (status, stdout, _) = run("verify proof.json.gz");
        assert!(status == 0 && stdout.contains(&claim), "{stdout}");
    }
}

#[test]
fn missing_and_bad_proofs_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| lcdcert(folder.path(), arguments);
    let stdout = run("sat export 17 11 4 --out cases --depth 9").1;
    assert_eq!(stdout, "no non-even LCD [17,11,4] code: 15 subcases of depth 9\n");
    let proofs = solve_all(&folder.path().join("cases"));
    fs::remove_file(&proofs[0]).unwrap();
    let (status, _, stderr) = run("sat import cases -o proof.json");
    assert!(status == 3 && stderr.contains("17-11-4-00000.lrat: missing"), "{stderr}");

    fs::write(&proofs[2], "99999 1 0").unwrap();
    fs::write(&proofs[3], "99999 0 1 0").unwrap();
    let (status, _, stderr) = run("sat import cases -o proof.json");
    assert_eq!(status, 1);
    assert!(stderr.contains("00002.lrat: rejected: line 1: truncated"), "{stderr}");
    assert!(stderr.contains("00003.lrat: rejected: after trimming, line 1: the hints"), "{stderr}");
    assert!(stderr.ends_with("no certificate written: 1 missing, 2 bad\n"), "{stderr}");
    assert!(!folder.path().join("proof.json").exists());
}

#[test]
fn a_false_claim_gets_no_certificate() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| lcdcert(folder.path(), arguments);
    assert_eq!(run("sat export 8 4 3 --out inhabited").0, 0);
    solve_all(&folder.path().join("inhabited"));
    let (status, _, stderr) = run("sat import inhabited -o proof.json");
    assert!(status == 1 && stderr.contains("never derives the empty clause"), "{stderr}");

    assert_eq!(run("sat export 7 4 3 --out edited").0, 0);
    solve_all(&folder.path().join("edited"));
    let manifest = folder.path().join("edited/subcases.manifest");
    let edited = fs::read_to_string(&manifest).unwrap().replacen("\"n\":7", "\"n\":8", 1);
    fs::write(manifest, edited).unwrap();
    let (status, _, stderr) = run("sat import edited -o proof.json");
    assert!(status == 1 && stderr.contains("no premise rules out"), "{stderr}");
    assert!(!folder.path().join("proof.json").exists());
}

#[test]
fn bad_usage_is_explained() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(lcdcert(folder.path(), "sat export 7 4 3 --out taken").0, 0);
    for (arguments, status, message) in [
        ("sat export 7 4 3 --out taken", 0, ""),
        ("sat export 8 4 4 --out taken", 2, "taken: holds other subcases"),
        ("sat export 7 0 3 --out new", 2, "expected 1 <= k <= n"),
        ("sat export 7 4 3 --out new --depth 4", 2, "expected a depth below K = 4, found 4"),
        ("sat export 80 40 9 --out new", 2, "the limits are n <= 64"),
        ("sat export 60 44 8 --out new --depth 0", 2, "exceeds the limit of 4194304 clauses"),
        ("sat export 23 14 5 --out new --timeout 0", 3, "undecided"),
        ("sat import new -o proof.json", 2, "subcases.manifest"),
    ] {
        let (found, _, stderr) = lcdcert(folder.path(), arguments);
        assert!(found == status && stderr.contains(message), "{arguments}: {found}, {stderr}");
    }
}

//! The evidence for a verdict is the side that decides it, and the checker accepts its file.

use super::fixture::Folder;
use assert_cmd::Command;
use serde_json::Value;

/// What `lcdcheck` makes of a file, once that is alone in a folder.
fn checked(folder: &Folder, name: &str) -> String {
    let alone = Folder::empty();
    alone.write("proof.json", std::fs::read(folder.path(name)).unwrap());
    let mut checker = Command::new(env!("CARGO_BIN_EXE_lcdcheck"));
    let output = checker.arg(alone.path("proof.json")).assert().success();
    String::from_utf8_lossy(&output.get_output().stdout).trim().to_owned()
}

/// The first piece of evidence of each claim.
fn evidence(folder: &Folder, table: &str, flags: &str) -> Vec<Value> {
    folder.write("t.csv", table);
    let audit = folder.run_built_in(&format!("audit t.csv --format json{flags}")).json();
    audit["claims"].as_array().unwrap().iter().map(|claim| claim["evidence"][0].clone()).collect()
}

#[test]
fn a_false_upper_bound_beyond_the_table_is_refuted_by_a_code() {
    let folder = Folder::empty();
    let piece = &evidence(&folder, "n,d,upper\n60,4,51", "")[0];
    assert_eq!((&piece["text"], &piece["side"]), (&"LCK[60,4] >= 52".into(), &"lower".into()));
    let command = piece["certificate"].as_str().unwrap().strip_prefix("lcdcert ").unwrap();
    folder.run_built_in(command);
    let proved = checked(&folder, "FILE");
    assert!(proved.starts_with("52 <= LCK[60,4]") || proved == "LCK[60,4] = 52", "{proved}");
}

#[test]
fn each_verdict_gets_the_file_of_its_side() {
    let folder = Folder::empty();
    let cases = [
        ("7,2,3", "lower", "4 <= LCD[7,2] <= 7"),
        ("7,3,4", "upper", "1 <= LCD[7,3] <= 3"),
        ("7,4,2", "both", "LCD[7,4] = 2"),
        ("8,2,>=5", "lower", "5 <= LCD[8,2] <= 8"),
        ("8,3,<=5", "upper", "1 <= LCD[8,3] <= 3"),
        ("3000,2,2000", "upper", "1 <= LCD[3000,2] <= 1999"),
        ("3001,2,1999", "lower", "2000 <= LCD[3001,2] <= 3001"),
    ];
    let rows = String::from_iter(cases.iter().map(|(row, ..)| format!("{row}\n")));
    let pieces = evidence(&folder, &format!("n,k,d\n{rows}6s,2,4s"), " --evidence out");
    let file = |piece: &Value| checked(&folder, piece["certificate"].as_str().unwrap());
    assert_eq!(pieces.len(), cases.len() + 1);
    for (piece, (_, side, statement)) in pieces.iter().zip(cases) {
        assert_eq!((&piece["side"], file(piece)), (&side.into(), statement.to_owned()));
    }
    assert_eq!(file(&pieces[cases.len()]), pieces[cases.len()]["text"]);
}

//! Every matrix that the program writes, it reads back.

use super::command::run;
use super::samples::{PLAIN, options, outcomes};
use lcdcert::internal::read::matrix::Contents;

fn output(command: &str, input: &str) -> String {
    let (status, out, said) = run(&Vec::from_iter(command.split(' ')), input);
    assert_eq!(status, 0, "{command}: {said}");
    out
}

/// The n and k of each code. Only a report in words may leave a note: that its words were skipped.
fn read_back(text: &str, has_words: bool) -> Vec<[u64; 2]> {
    let (status, out, said) = run(&["inspect", "-", "--format", "json"], text);
    let is_true = |note: &str| has_words && note.contains("skipped the line");
    assert!(status == 0 && said.lines().all(is_true), "{text}\n{said}");
    let all: serde_json::Value = serde_json::from_str(&out).unwrap();
    let sizes = |report: &serde_json::Value| ["n", "k"].map(|key| report[key].as_u64().unwrap());
    all.as_array().map_or_else(|| vec![sizes(&all)], |all| all.iter().map(sizes).collect())
}

#[test]
fn a_cell_reads_back_in_every_format() {
    for (cell, sizes) in [
        ("lcd 31 13", [31, 13]),
        ("lck 7 3", [7, 3]),
        ("lck 9 5", [9, 2]),
        ("lin 8 4", [8, 4]),
        ("lcd 25 20", [25, 20]),
        ("lcd 11 1", [11, 1]),
    ] {
        for format in ["text", "json", "magma", "gap", "sage"] {
            let text = output(&format!("show {cell} --format {format}"), "");
            assert_eq!(read_back(&text, format == "text"), [sizes], "{text}");
        }
    }
}

#[test]
fn the_codes_of_the_other_commands_read_back() {
    for (command, sizes) in [
        ("search 8 3 3", &[[8, 3]][..]),
        ("classify 6 2 -d 3", &[[6, 2]; 4]),
        ("construct golay", &[[24, 12]]),
        ("construct dual -", &[[7, 3]]),
        ("construct extend -", &[[8, 4]]),
        ("inspect - --format json", &[[7, 4]]),
        ("inspect - --format magma", &[[7, 4]]),
        ("inspect - --format gap", &[[7, 4]]),
        ("inspect - --format sage", &[[7, 4]]),
    ] {
        assert_eq!(
            read_back(&output(command, PLAIN), command.starts_with("search")),
            sizes,
            "{command}"
        );
    }
    assert_eq!(run(&["inspect", "-"], &output("show lck 6 6", "")).0, 2);
    let zero = output("inspect - --format json", "000");
    assert!(run(&["inspect", "-"], &zero).1.starts_with("[3,0]"), "{zero}");
}

#[test]
fn a_certificate_reads_back_unless_its_claim_is_invalid() {
    let cell = concat!(env!("CARGO_MANIFEST_DIR"), "/certificates/lcd/lcd-20-8.json");
    let (status, out, said) = run(&["inspect", cell], "");
    assert!(status == 0 && out.starts_with("[20,8,") && !said.contains("does not fit"), "{said}");
    let invalid =
        r#"{"version":2,"claim":{"lcd-class":{"n":9,"k":0,"lower":3,"upper":3}},"proof":[]}"#;
    assert!(outcomes(invalid.as_bytes(), "").starts_with("m: "));
}

#[test]
fn a_list_that_is_cut_inside_a_matrix_gives_no_other_code() {
    let list = output("classify 8 3 -d 3", "");
    let second = list.find("# class 2").unwrap();
    let mut refusals = 0;
    for end in second..list.len().min(second + 200) {
        let Ok(contents) = Contents::parse("m", &list.as_bytes()[..end], &options("")) else {
            continue;
        };
        for entry in contents.entries {
            refusals += usize::from(entry.matrix.is_err());
            let is_whole = |own: &_| matches!(own, lcdcert::internal::read::matrix::Matrix { length: 8, rows, .. } if rows.len() == 3);
            assert!(entry.matrix.iter().all(is_whole), "{}", &list[..end]);
        }
    }
    assert!(refusals > 50, "{refusals}");
    assert!(
        outcomes(b"[7,2] code\n1111000\n0011110\n[7,2] code\n1111000\n", "")
            .contains("the file says")
    );
}

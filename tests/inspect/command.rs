use super::samples::PLAIN;
use assert_cmd::Command;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::report::inspect::{CodeFormat, Effort, Inspection, print};
use serde_json::{Value, json};
use std::io::BufRead;

/// The exit status, standard output and standard error.
pub fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdcert"));
    let output = command.args(arguments).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn report(options: &[&str], input: &str, keys: &str) -> Value {
    let (_, out, _) = run(&[&["inspect", "-", "--format", "json"], options].concat(), input);
    let report: Value = serde_json::from_str(&out).unwrap();
    keys.split(' ').map(|key| report.get(key).unwrap().clone()).collect()
}

#[test]
fn the_hamming_code_and_its_dual() {
    let keys = "n k d lcd hull_dimension even all_one_word dual_distance weight_distribution";
    assert_eq!(
        report(&[], PLAIN, keys),
        json!([7, 4, 3, false, 3, false, true, 4, [1, 0, 0, 7, 7, 0, 0, 1]])
    );
    assert_eq!(
        report(&["--parity-check"], PLAIN, keys),
        json!([7, 3, 4, false, 3, true, false, 3, [1, 0, 0, 0, 7, 0, 0, 0]])
    );
    assert_eq!(report(&["--check-columns"], "1 2 3 4 5 6 7", "n k d"), json!([7, 4, 3]));
    assert!(run(&["inspect", "-"], PLAIN).1.starts_with("[7,4,3] code, not LCD\n"));
}

#[test]
fn the_zero_code_and_the_full_space_are_lcd() {
    let keys = "n k d lcd dual_distance";
    assert_eq!(report(&[], "000\n000", keys), json!([3, 0, null, true, 1]));
    assert_eq!(report(&[], "10\n01", keys), json!([2, 2, 1, true, null]));
    assert_eq!(report(&["--parity-check"], "0", keys), json!([1, 1, 1, true, null]));
}

#[test]
fn notes_go_to_standard_error() {
    let (status, out, notes) = run(&["inspect", "-"], "A [3,2,3] code\n101\n011\n110\n000");
    assert!(status == 0 && out.starts_with("[3,2,2] code, LCD\n"), "{out}");
    assert!(notes.contains("rank 2") && notes.contains("the file says [3,2,3]"), "{notes}");
    let (status, out, message) = run(&["inspect", "-"], "101\n021");
    assert!(status == 2 && out.is_empty() && message.contains("line 2, column 2"), "{message}");
}

#[test]
fn every_output_reads_back_as_the_same_code() {
    for input in [PLAIN, "000", "1"] {
        let expected = report(&[], input, "n generator");
        for format in ["magma", "gap", "sage", "json"] {
            if format != "json" || input != "000" {
                let (_, export, _) = run(&["inspect", "-", "--format", format], input);
                assert_eq!(report(&[], &export, "n generator"), expected, "{export}");
            }
        }
    }
}

#[test]
fn the_witness_verifies_and_reads_back() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("code.json.gz");
    let file = file.to_str().unwrap();
    assert_eq!(run(&["inspect", "-", "-o", file], "101\n011").0, 0);
    let statement = "there is an LCD [3,2,2] code, of minimum distance exactly 2";
    assert_eq!(lcdcert::verify(file).unwrap()[0].to_string(), statement);
    assert!(run(&["inspect", file], "").1.starts_with("[3,2,2] code, LCD"));
    assert_eq!(run(&["inspect", file, "-o", file], "").0, 2);
    assert_eq!(run(&["inspect", "-", "-o", file], "000").0, 2);
}

#[test]
fn a_time_out_is_undecided_and_certifies_only_the_lower_bound() {
    let code = super::distance::random_code(300, 150, 2, &mut Random::new(1));
    let rows: Vec<String> = code.rows().iter().map(ToString::to_string).collect();
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("code.json");
    let (status, out, _) =
        run(&["inspect", "-", "--timeout", "0", "-o", file.to_str().unwrap()], &rows.join("\n"));
    assert!(status == 3 && out.contains("<= d <="), "{out}");
    assert!(!lcdcert::verify(&file).unwrap()[0].to_string().contains("exactly"));
    assert_eq!(
        report(&["--timeout", "0"], &rows.join("\n"), "d weight_distribution"),
        json!([null, null])
    );
}

#[test]
fn a_code_is_compared_with_the_table() {
    // LCD[n,1] is n or n - 1, whichever is odd.
    let standing = |input| report(&[], input, "table")[0].clone();
    assert_eq!(standing("11111"), json!({"lower": 5, "upper": 5, "standing": "optimal"}));
    assert_eq!(standing("11100")["standing"], "below");
    assert_eq!(standing("11110")["standing"], "not-lcd");
    assert_eq!(
        standing(&"1".repeat(999)),
        json!({"lower": 999, "upper": 999, "standing": "optimal"})
    );
    let unit = |n: usize| {
        let rows = (0..20).map(|i| format!("{}1{}\n", "0".repeat(i), "0".repeat(n - 1 - i)));
        report(&[], &rows.collect::<String>(), "table")[0].clone()
    };
    assert_eq!([&unit(128)["standing"], &unit(129)], [&json!("below"), &Value::Null]);
}

#[test]
fn a_witness_claims_no_more_than_the_checker_can_confirm() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("bch.json");
    let arguments = ["inspect", "-", "--cyclic", "--length", "255", "-o", file.to_str().unwrap()];
    let (status, out, notes) = run(&arguments, "1010110110000101110111011");
    assert!(status == 3 && out.starts_with("[255,231,7] code"), "{out}{notes}");
    assert!(notes.contains("beyond the checker's limit"), "{notes}");
    assert!(!lcdcert::verify(&file).unwrap()[0].to_string().contains("exactly"));
}

#[test]
fn a_table_entry_that_is_only_on_file_is_marked() {
    let facts = lcdcert::internal::prove::Facts::built_in(&Budget::default());
    let cell = |k| facts.cell(lcdcert::check::Table::LCD.at(30, k)).unwrap();
    let k = (10..20).find(|&k| !cell(k).on_file.is_empty()).unwrap();
    let matrix = (0..k).map(|i| format!("{:030b}\n", 1 << i)).collect::<String>();
    assert_eq!(report(&[], &matrix, "table_support"), json!(["on-file"]));
    assert!(run(&["inspect", "-"], &matrix).1.contains("on file, not replayed"));
    assert_eq!(report(&[], PLAIN, "table_support"), json!(["replayed"]));
    assert!(!run(&["inspect", "-"], PLAIN).1.contains("on file"));
}

#[test]
fn the_dual_distance_has_a_budget_of_its_own() {
    // The dual of this code is a random [400,200] code with a zero coordinate.
    let code = super::distance::random_code(400, 200, 2, &mut Random::new(1));
    let rows = code.rows().iter().map(|row| format!("{row}0\n")).collect::<String>();
    let input = format!("{rows}{}1", "0".repeat(400));
    let (status, out, _) = run(&["inspect", "-", "--timeout", "100000"], &input);
    assert!(status == 0 && out.contains("undecided after a short search"), "{out}");
    let (status, out, _) = run(&["inspect", "-", "--dual-distance", "--timeout", "0"], &input);
    assert!(status == 3 && out.contains("undecided at the time-out"), "{out}");
}

#[test]
fn the_text_is_flushed_before_the_dual_distance_is_sought() {
    struct Flushes(Vec<u8>, Vec<usize>);
    impl std::io::Write for Flushes {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            self.0.write(bytes)
        }
        fn flush(&mut self) -> std::io::Result<()> {
            self.1.push(self.0.lines().count());
            Ok(())
        }
    }
    let code = super::distance::random_code(9, 4, 2, &mut Random::new(1));
    let mut out = Flushes(Vec::new(), Vec::new());
    print(
        &Inspection::new(code, None, Effort::default(), Deadline::NEVER),
        CodeFormat::Text,
        &mut out,
    )
    .unwrap();
    assert!(out.1.starts_with(&[2, 3, 4, 5, 6, 7, 8, 9, 10]), "{:?}", out.1);
}

#[test]
fn sage_is_given_no_zero_row_for_the_zero_code() {
    let (_, export, _) = run(&["inspect", "-", "--format", "sage"], "000");
    assert!(export.ends_with("C = LinearCode(G.matrix_from_rows([]))\n"), "{export}");
}

//! `lcdcert construct` as a user meets it.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

const PROGRAM: &str = env!("CARGO_BIN_EXE_lcdcert");

/// Runs a shell line in `folder`, with the program on the path.
pub fn shell(folder: &Path, line: &str) -> Output {
    let path = format!(
        "{}:{}",
        Path::new(PROGRAM).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    Command::new("sh").args(["-c", line]).env("PATH", path).current_dir(folder).output().unwrap()
}

pub fn succeeds(folder: &Path, line: &str) -> String {
    let output = shell(folder, line);
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn heading(line: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    succeeds(folder.path(), &line.replace('@', "lcdcert construct"))
        .lines()
        .next()
        .unwrap()
        .to_owned()
}

#[test]
#[ignore = "takes about ten seconds; .ci/run runs it"]
fn the_help_has_a_working_example_of_each_kind() {
    let folder = tempfile::tempdir().unwrap();
    let help = succeeds(folder.path(), "lcdcert construct --help");
    let section = |title: &str| {
        help.lines()
            .skip_while(|line| *line != title)
            .skip(1)
            .take_while(|line| !line.is_empty())
            .collect::<Vec<_>>()
    };
    let (kinds, examples) = (section("Kinds:"), section("Examples:"));
    assert_eq!(kinds.len(), 13);
    for kind in kinds.iter().filter_map(|line| line.split_whitespace().next()) {
        assert!(examples.iter().any(|line| line.contains(&format!("construct {kind} "))), "{kind}");
    }
    for example in examples.iter().filter(|line| !succeeds(folder.path(), line).is_empty()) {
        // Reading the output back gives the same parameters, without a remark.
        let again = shell(
            folder.path(),
            &format!("{example} 2>/dev/null | lcdcert construct pad - --count 0"),
        );
        assert_eq!(String::from_utf8_lossy(&again.stderr), "", "{example}");
        let first = succeeds(folder.path(), example);
        assert_eq!(String::from_utf8_lossy(&again.stdout).lines().next(), first.lines().next());
    }
}

#[test]
fn the_codes_of_the_golay_example_come_out() {
    assert_eq!(heading("@ orthogonal --golay --rows 1-6"), "# [12,6,3] code, LCD");
    assert_eq!(heading("@ orthogonal --golay --rows 1-3,5"), "# [12,4,4] code, LCD");
    assert_eq!(heading("@ orthogonal --golay -k 8"), "# [12,8,2] code, LCD");
}

#[test]
fn constructions_chain_through_pipes() {
    let cases = [
        ("@ golay | @ puncture - | @ dual -", "# [23,11,8] code, not LCD: hull dimension 11"),
        ("@ golay | @ shorten - 1,2 3-4", "# [20,8,8] code, not LCD: hull dimension 8"),
        ("echo 111 | @ product - - -", "# [27,1,27] code, LCD"),
        ("@ golay | @ product - -", "# [576,144,64] code, not LCD: hull dimension 144"),
        ("echo 111 | @ sum - -", "# [6,2,3] code, LCD"),
        ("@ gram i 5 5 | @ dual -", "# [5,0] zero code, LCD"),
        ("@ gram i 5 5 | @ dual - | @ dual -", "# [5,5,1] code, LCD"),
        ("printf '110\\n101\\n011\\n' | @ gram j-i --from -", "# [3,2,2] code, LCD"),
        ("@ orthogonal --golay | @ orthogonal - --rows 1-6", "# [12,6,3] code, LCD"),
        ("@ design --paley 11 --residual | @ design --incidence -", "# [10,6,3] code, LCD"),
        ("printf '110\\n101\\n' | @ ring 3 -", "# [24,16,2] code, LCD"),
        ("echo 111 | @ pad - --count 1021", "# [1024,1,3] code, LCD"),
    ];
    for (line, expected) in cases {
        assert_eq!(heading(line), expected, "{line}");
    }
}

#[test]
fn the_checker_accepts_the_witness() {
    let folder = tempfile::tempdir().unwrap();
    succeeds(folder.path(), "lcdcert construct orthogonal --golay --rows 1-6 -o a.json");
    let verified = succeeds(folder.path(), "lcdcert verify a.json");
    assert!(verified.contains("there is an LCD [12,6,3] code, of minimum distance exactly 3"));
    succeeds(
        folder.path(),
        "lcdcert --threads 1 construct -o b.json orthogonal --golay --rows 1-6",
    );
    assert_eq!(
        fs::read(folder.path().join("a.json")).unwrap(),
        fs::read(folder.path().join("b.json")).unwrap()
    );
}

#[test]
fn a_distance_that_is_out_of_reach_is_an_interval() {
    let folder = tempfile::tempdir().unwrap();
    let output = shell(folder.path(), "lcdcert construct gram i 1024 512 --timeout 0");
    let text = String::from_utf8(output.stdout).unwrap();
    assert_eq!((output.status.code(), text.lines().count()), (Some(3), 514));
    assert!(text.starts_with("# [1024,512] code, ") && text.contains(" <= d <= "));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let cases = [
        ("@ dual missing.txt", 2, "missing.txt: "),
        ("echo 111 | @ puncture - 4", 2, "there is no coordinate 4; the last is 3"),
        ("echo 111 | @ puncture - 0", 2, "expected a number from 1"),
        ("echo 111 | @ shorten - 1 1", 2, "coordinate 1 is given twice"),
        ("echo 111 | @ puncture - 1-3", 2, "no coordinate would be left"),
        ("echo 111 | @ pad - --count 18446744073709551615", 2, "limit of 1024"),
        ("echo 1 | @ dual - -o zero.json", 2, "the zero code has no witness"),
        ("echo 111 > g; @ dual g -o ./g", 2, "would replace this input"),
        ("@ gram i 4 5", 2, "expected a number of rows from 1 to the length, found 5"),
        ("@ gram j-i 4 4", 2, "expected fewer rows than the length"),
        ("printf '100\\n111\\n' | @ gram i --from -", 2, "rows 1 and 2 have inner product 1"),
        ("@ orthogonal --random 0", 2, "expected a length of at least 1"),
        ("@ orthogonal --random 1025", 2, "limit of 1024"),
        ("@ orthogonal --qr 17", 2, "self-dual only for a prime that is 7 modulo 8"),
        ("@ orthogonal --golay -k 13", 2, "at most 12"),
        ("@ orthogonal --golay --rows 1-99999999999", 2, "there is no row 13"),
        ("@ orthogonal --golay -k 6 -d 5", 3, "no such rows are in this matrix"),
        ("@ orthogonal --golay -k 6 -d 4 --work 9", 3, "within the limit of --work"),
        ("@ qr 17 | @ orthogonal -", 2, "not a self-dual code"),
        ("echo '1 u3' | @ ring 2 -", 2, "line 1, column 3: expected an element of R_2"),
        ("printf '1 u\\n1\\n' | @ ring 1 -", 2, "line 2, column 1: expected 2 entries"),
        ("echo 1 | @ ring 7 -", 2, "k at most 6"),
        (
            "printf '1 2\\n1 3\\n2 3 4\\n' | @ design -",
            2,
            "block 1 has 2 points, but block 3 has 3",
        ),
        (
            "printf 'a b\\na c\\n' | @ design -",
            2,
            "points a and b is 1, but through b and c it is 0",
        ),
        ("printf '1 2\\n3 3\\n' | @ design -", 2, "line 2, column 3: point 3 is twice"),
        ("echo '[[1,2],[1,3]' | @ design -", 2, "a bracket is never closed"),
        ("echo '# nothing' | @ design -", 2, "found no block"),
        ("@ design --projective 2 6", 2, "expected a prime power"),
        ("@ design --steiner 9 --residual", 2, "as many blocks as points"),
    ];
    let folder = tempfile::tempdir().unwrap();
    for (line, status, cause) in cases {
        let output = shell(folder.path(), &line.replace('@', "lcdcert construct"));
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{line}: {message}");
        assert!(message.contains(cause), "{line}: {message}");
    }
}

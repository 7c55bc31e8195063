//! Files of several codes, and the labels between them.

use super::command::run;
use super::samples::{HAMMING, options, read, require_read, require_refused};
use serde_json::{Value, json};

const OTHER: &str = "1111000 0011110";
const TWO: &str = "G = [[1,0,1],[0,1,1]]\nH = [[1,1,1]]\n";

#[test]
fn labels_are_not_counted_as_matrices() {
    let above = "INDEX: #|id = #|[#]:|[#]|(#)|#|#.|#)|Code #|Code #:|Code: #|No. #|C_#|--- # ---|=== Code # ===|\
        [#]: [7,4,3] Linear Code over GF(2)|#: [7,4,3]|#. [7,4,3]_2|[7,4,3]_2|[7, 4]|[7,4,3]_{2}:|(7,4,3)|\
        n=7 k=4 id=#|CODE_ID: 1011#|t = 1|[7,4,3] 168|[7,4,3]-code|[n,k,d] = [7,4,3]|7_4_3|\
        Matrix # of 101|Example #.1|n: 7\nnumber: #\nLCD: true|support: [1, 5, 7]\nG:";
    let below = "true|false|Time: 0.010|3|168|true 3|d = 3|Aut: 1|[ <0, 1>, <3, 7>, <4, 7>, <7, 1> ]|[1, 0, 0, 7, 7, 0, 0, 1]|\
        Weight distribution: [1, 0, 0, 7, 7, 0, 0, 1]|{0: 1, 3: 7}|_______\nCode";
    let expected = [HAMMING, OTHER].repeat(6).join(" | ");
    let bare = |rows: &str| rows.replace(' ', "\n");
    let bracketed = |rows: &str| {
        rows.split(' ')
            .map(|row| format!("[{}]\n", row.replace("", " ").trim()))
            .collect::<String>()
            .trim()
            .to_owned()
    };
    for style in [&bare as &dyn Fn(&str) -> String, &bracketed] {
        let file = |record: &dyn Fn(usize, String) -> String| {
            (0..12).map(|i| record(i + 1, style([HAMMING, OTHER][i % 2]))).collect::<String>()
        };
        let labelled = above.split('|').map(|label| {
            file(&|i, rows| format!("{}\n{rows}\n", label.replace('#', &i.to_string())))
        });
        let followed = below.split('|').map(|label| file(&|_, rows| format!("{rows}\n{label}\n")));
        let files = Vec::from_iter(labelled.chain(followed));
        require_read(files.iter().map(|text| (&text[..], "--as-written", &expected[..])));
    }
}

#[test]
fn lists_of_codes() {
    let both = "101 011 | 111";
    require_read(
        [

            "[1]: [[1,0,1],[0,1,1]]\n[2]: [[1,1,1]]",
            "codes := [ PowerStructure(CodeLinFld) |\nLinearCode<GF(2),3|[GF(2)|1,0,1],[GF(2)|0,1,1]>,\nLinearCode<GF(2),3|[GF(2)|1,1,1]>];",
            "L := [Matrix(GF(2), 2, 3, [1,0,1,0,1,1]), Matrix(GF(2), 1, 3, [1,1,1])];",
            "A := KMatrixSpace(GF(2),2,3); B := KMatrixSpace(GF(2),1,3);\nL := [A![1,0,1,0,1,1], B![1,1,1]];",
            "[\n[1 0 1]\n[0 1 1],\n\n[1 1 1]\n]",
"[array([[1,0,1],[0,1,1]]),  array([[1,1,1]])]",
            r#"[{"G": ["101", "011"], "permutation": [3, 4, 5]}, {"G": ["111"]}]"#,
            "G =\nColumns 1 and 2\n1 0\n0 1\nColumn 3\n1\n1\nH =\n1 1 1",
        ]
        .map(|text| (text, "", both))
        ,
    );
    require_read([("2 5\n10111\n01100\n1 6\n111111", "", "10111 01100 | 111111")]);
}

#[test]
fn a_row_with_a_fault_is_no_label() {
    require_refused([
        ("1000110\n0100101\n1", "", "row 3 has 1 entries"),
        ("101\n102", "", "found `2`"),
        ("G = 101\n0110", "", "row 2 has 4 entries"),
        ("4 7\n1000110\n0100101", "", "sizes 4 and 7, but 2 rows of 7 follow"),
        ("1: 1000110\n2: 0100101", "", "line 1"),
        ("[array([1,0,1]), array([0,1])]", "", "line 1"),
    ]);
}

#[test]
fn what_a_file_states_is_compared_with_the_code() {
    for (text, claim) in [
        ("# n=3 k=2 d=3\n111", Some("[3,2,3]")),
        (r#"{"G": [[1,1,1]], "minimum_distance": 2}"#, Some("d = 2")),
        ("A $[3,1,2]$ code has $G = \\begin{pmatrix}1&1&1\\end{pmatrix}$", Some("[3,1,2]")),
        ("There is no $[3,2,3]$ code. Let $G = \\begin{pmatrix}1&1&1\\end{pmatrix}$", None),
        ("length: 4\n111", Some("n = 4")),
        ("[3,1,3] code\nhull dimension: 0\ndual distance: 2\n111", None),
        ("# binary image of a [2,1,2]_4 code\n111", None),
    ] {
        // Another length or dimension is an error. The distance is known only after the reading.
        let is_refused =
            read(text.as_bytes(), &options("")).is_err_and(|own| own.contains("the file says"));
        assert_eq!(is_refused, matches!(claim, Some("[3,2,3]" | "n = 4")), "{text}");
        let misfit = read(text.as_bytes(), &options("--as-written")).unwrap().stated.misfit(
            3,
            1,
            Some((3, 3)),
        );
        assert_eq!(
            misfit,
            claim.map(|claim| format!(
                "the file says {claim}, which does not fit the code that was read"
            ))
        );
    }
}

#[test]
fn each_code_gets_the_report_that_it_would_get_alone() {
    let alone = |format, i| run(&["inspect", "-", "--format", format, "--matrix", i], TWO).1;
    let (status, out, notes) = run(&["inspect", "-"], TWO);
    let (first, second) = (alone("text", "1"), alone("text", "2"));
    assert_eq!(
        (status, out),
        (0, format!("matrix 1 of 2, G on line 1\n{first}\nmatrix 2 of 2, H on line 2\n{second}"))
    );
    assert!(notes.contains("give --matrix 2 --parity-check"), "{notes}");
    let list: Value =
        serde_json::from_str(&run(&["inspect", "-", "--format", "json"], TWO).1).unwrap();
    let mut second: Value = serde_json::from_str(&alone("json", "2")).unwrap();
    (second["matrix"], second["place"]) = (json!(2), json!("H on line 2"));
    assert_eq!(list[1], second);
}

#[test]
fn a_faulty_matrix_keeps_its_place_in_the_list() {
    let text = "A =\n101\n0?1\nB =\n111";
    let (status, out, said) = run(&["inspect", "-", "--format", "json"], text);
    let list: Value = serde_json::from_str(&out).unwrap();
    assert!(
        status == 2 && said.contains("error: matrix 1: standard input: line 3, column 2"),
        "{said}"
    );
    assert!(list[0]["error"].is_string() && list[1]["d"] == 3, "{out}");
    assert_eq!(run(&["inspect", "-", "--matrix", "2"], text).0, 0);
}

#[test]
fn exports_have_their_own_variables_and_read_back() {
    for format in ["magma", "gap", "sage", "json"] {
        let (_, export, _) = run(&["inspect", "-", "--format", format], TWO);
        require_read([(&export[..], "", "101 011 | 111")]);
        let defines =
            |name: &str| export.lines().filter(|line| line.starts_with(name)).count() == 1;
        assert!(
            format == "json" || ["G1 ", "C1 ", "G2 ", "C2 "].into_iter().all(defines),
            "{export}"
        );
    }
}

#[test]
fn a_command_that_needs_one_code_gives_a_hint_that_works() {
    let folder = tempfile::tempdir().unwrap();
    let [two, one, output] = ["two", "one", "out.json"]
        .map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    std::fs::write(&two, TWO).unwrap();
    std::fs::write(&one, "111").unwrap();
    for (command, flag) in [
        (&["inspect", &two, "-o", &output][..], "--matrix"),
        (&["equivalent", &one, &two], "--matrix-b"),
    ] {
        let (status, out, said) = run(command, "");
        assert!(status == 2 && out.is_empty() && said.contains(&format!("{flag} I")), "{said}");
        assert_eq!(run(&[command, &[flag, "2"]].concat(), "").0, 0);
    }
    let (status, _, said) = run(&["construct", "dual", &two], "");
    assert!(
        status == 2 && said.contains("--matrix I") && said.contains("--format magma |"),
        "{said}"
    );
    let (_, chosen, _) = run(&["inspect", &two, "--matrix", "2", "--format", "magma"], "");
    assert!(run(&["construct", "dual", "-"], &chosen).1.starts_with("# [3,2,2] code"));
}

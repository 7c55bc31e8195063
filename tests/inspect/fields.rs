//! Matrices over GF(3) and GF(4).

use super::command::run;
use super::samples::{options, outcomes, read, require_read, require_refused, rows};
use lcdcert::check::Field;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::read::matrix::Contents;
use serde_json::{Value, json};

const TERNARY: &str = "100211 010122 001202";
const HEXACODE: &str = "100122 010212 001221";
const QUATERNARY: &str = "100132 010203 001321";

pub struct Sample {
    pub text: String,
    pub flags: String,
    field: Field,
    rows: &'static str,
}

/// One matrix of each field, in each layout and each spelling of the elements.
pub fn samples() -> Vec<Sample> {
    let spellings = [
        (Field::Ternary, "0|1|2"),
        (Field::Ternary, "0|1|-1"),
        (Field::Ternary, "0.0|1.0|2.0"),
        (Field::Ternary, "0*Z(3)|Z(3)^0|Z(3)"),
        (Field::Quaternary, "0|1|2|3"),
        (Field::Quaternary, "0|1|w|w^2"),
        (Field::Quaternary, "0|1|a|a + 1"),
        (Field::Quaternary, "0|1|z2|z2 + 1"),
        (Field::Quaternary, "0|1|α|1+α"),
        (Field::Quaternary, "0|1|ω|ω²"),
        (Field::Quaternary, "0|1|ω|ω\u{304}"),
        (Field::Quaternary, r"0|1|\omega|\overline{\omega}"),
        (Field::Quaternary, r"0|1|\omega|\omega^{2}"),
        (Field::Quaternary, r"0|1|w|\bar w"),
        (Field::Quaternary, "0|1|K.1|K.1^2"),
        (Field::Quaternary, "0*Z(2)|Z(2)^0|Z(4)|Z(4)^2"),
    ];
    // The opening, what parts entries, what parts rows, and the end.
    let layouts = [
        ["", " ", "\n", "\n"],
        ["", ",", "\n", ""],
        ["[", " ", "]\n[", "]"],
        ["G = [[", ", ", "],\n[", "]]"],
        ["{{", ",", "},{", "}}"],
        ["[", " ", "; ", "]"],
        ["\\begin{pmatrix}", " & ", " \\\\\n", "\\end{pmatrix}"],
    ];
    let mut all = Vec::new();
    for (field, spelling) in spellings {
        let names = Vec::from_iter(spelling.split('|'));
        let rows = if field == Field::Ternary { TERNARY } else { QUATERNARY };
        let fits = |layout: &[&str; 4]| !(layout[1] == " & " && spelling.contains('Z'));
        for [open, gap, line, close] in layouts.into_iter().filter(fits) {
            let name = |digit: u8| names[usize::from(digit - b'0')];
            let row = |row: &str| Vec::from_iter(row.bytes().map(name)).join(gap);
            let body = Vec::from_iter(rows.split(' ').map(row)).join(line);
            let flags = format!("--field {}", field.order());
            all.push(Sample { text: format!("{open}{body}{close}"), flags, field, rows });
        }
    }
    all
}

#[test]
fn each_spelling_is_read_if_the_flag_or_the_file_names_the_field() {
    let mut wrong = Vec::new();
    for Sample { text, flags, field, rows: expected } in samples() {
        let named = format!("A code over {field}.\n{text}");
        for (text, flags) in [(&text, &*flags), (&named, ""), (&named, &*flags)] {
            let found = read(text.as_bytes(), &options(flags)).map(|own| (own.field, rows(&own)));
            wrong
                .extend((found != Ok((field, expected.to_owned()))).then(|| (text.clone(), found)));
        }
        let unnamed = read(text.as_bytes(), &options("")).map(|own| (own.field, rows(&own)));
        wrong.extend(unnamed.as_ref().is_ok_and(|own| own.0 != field).then_some((text, unnamed)));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// A typing error in the place of any one entry must never give another matrix.
#[test]
fn no_damaged_entry_is_read_as_something_else() {
    let mut wrong = Vec::new();
    for Sample { text, flags, rows: expected, .. } in samples() {
        let is_entry =
            |at: usize| !text[..at].ends_with(['^', '.', '+']) && !text[..at].ends_with("+ ");
        for (at, _) in text.match_indices(['0', '1']).filter(|own| is_entry(own.0)) {
            for damage in ["4", "l", "O", "?", "b", "-2", "11", "w'", "2w"] {
                let text = format!("{}{damage}{}", &text[..at], &text[at + 1..]);
                let all = Contents::parse("m", text.as_bytes(), &options(&flags));
                let all = all.and_then(|all| {
                    all.entries.into_iter().map(|own| own.matrix).collect::<Result<Vec<_>, _>>()
                });
                if all.is_ok_and(|all| all.iter().any(|matrix| rows(matrix) != expected)) {
                    wrong.push(text);
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{} such as {:#?}", wrong.len(), &wrong[..wrong.len().min(40)]);
}

#[test]
fn programs_and_formats_keep_their_meaning() {
    let mtx = "%%MatrixMarket matrix coordinate integer general";
    require_read([
        ("F<t> := GF(4);\nG := Matrix(F, 2, 3, [1,0,t, 0,1,t^2]);", "", "102 013"),
        ("z := Z(4);;\nG := [[1,0,z],[0,1,z^2]] * Z(4)^0;;", "", "102 013"),
        ("z = Z(4)\n 1 . z^1\n . 1 z^2", "", "102 013"),
        ("C := LinearCode<GF(3), 3 | [1,0,1], [2,1,1]>;", "", "101 211"),
        ("g1 = [1,0,1]\ng2 = [2,1,1]", "--field 3", "101 211"),
        ("10 <= LCD_3[25,10] <= 11\n102\n011", "--field 3 --as-written", "102 011"),
        ("1 . 2\n. 1 1", "--field 3", "102 011"),
        ("2 5 3\n1 0 2 1 1\n0 1 1 2 0", "", "10211 01120"),
        ("2 5 3\n10110\n01011", "--field 3", "10110 01011"),
        ("12\n21", "--field 3 --systematic", "1012 0121"),
        ("10\n01\n23", "--field 4 --transpose", "102 013"),
        ("Columns 1 through 2\n1 0\n0 1\nColumns 3 and 4\n1 1\n1 2", "--field 3", "1011 0112"),
        (&format!("{mtx}\n1 3 2\n1 1 2\n1 3 3"), "--field 4", "203"),
        (&format!("{mtx}\n% Field: GF(4)\n1 3 2\n1 1 0\n1 3 2"), "", "103"),
        (&format!("{mtx}\n% Field: GF(4) Format: VectorInt\n1 3 2\n1 1 1\n1 3 2"), "", "102"),
        ("x^2 - 1", "--field 3 --cyclic --length 4", "2010 0201"),
        ("-x^2 + 2x + 2", "--field 3 --cyclic --length 3", "222"),
        ("h = x + 1", "--field 3 --cyclic --length 4", "2121"),
        ("2 0 1", "--field 3 --cyclic --length 4", "2010 0201"),
        ("x^2 + w*x + 1", "--field 4 --cyclic --length 5", "12100 01210 00121"),
        ("(x + w)(x + 1)", "--field 4 --cyclic --length 3", "231"),
        (
            r#"{"quasi-cyclic": 1, "q": 3, "m": 2, "generators": ["1", "2*x + x^2"]}"#,
            "",
            "1012 0121",
        ),
    ]);
    require_refused([
        ("1 0 2\n0 1 1", "", "give --field 3 or --field 4"),
        ("1 0 w\n0 1 1", "", "give --field 3 or --field 4"),
        ("1 0 3 1\n0 1 1 2", "--field 3", "expected 0, 1 or 2"),
        ("1 0 -1 1\n0 1 1 1", "--field 4", "expected 0, 1, w"),
        ("# GF(3)\n101\n011", "--field 4", "names another field"),
        ("# GF(4)\n101\n011", "--field 2", "names another field"),
        ("# binary\n101\n011", "--field 3", "names another field"),
        ("# GF(3) or GF(4)\n101\n011", "", "names another field"),
        ("# Hermitian\n101\n011", "", "give --field 4"),
        ("# quaternary, over Z_4\n102\n013", "--field 4", "Z_4"),
        ("# q = 4\n\nnp.array([[1,0,2],[0,1,3]]) % 4", "", "% 4"),
        ("# an additive code over GF(4)\n102\n013", "", "not linear over GF(4)"),
        ("2 5 3\n10110\n01011", "", "give --field 3"),
        ("2 3 3\n1 0 2\n0 1 1", "--field 4", "may be a row or give the sizes"),
        ("1 0 w\n0 1 a", "--field 4", "in another way"),
        ("1 0 w 2\n0 1 1 1", "--field 4", "in another way"),
        ("G := Matrix(GF(4), [[1,0,2],[0,1,3]]);", "", "take the integers 2 and 3"),
        ("w := 1;\nG := Matrix(GF(4), [[1,0,w],[0,1,w]]);", "", "found `w`"),
        (r"\begin{pmatrix}1&0&\overline{1}\end{pmatrix}", "--field 3", "found"),
        ("[6,2,4]_3\n100211\n010122\n001202", "", "the file says"),
        (&format!("{mtx}\n% Field: GF(4)\n1 3 2\n1 1 1\n1 3 2"), "", "exponents of w or digits"),
        ("x*w + 1", "--field 4 --cyclic --length 3", "expected a polynomial"),
        ("# negacyclic\nx^2 + 1", "--field 3 --cyclic --length 4", "write out the matrix"),
        ("1 2 4 7", "--field 3 --check-columns", "binary codes only"),
        ("0x46\n0x25", "--field 4 --hex", "binary codes only"),
    ]);
    assert_eq!(outcomes(b"# GF(9)\n102\n011", "--field 3 --ignore-subject"), "102 011");
    assert!("# ternary\n101\n011".parse::<lcdcert::Code>().is_err());
    let (status, _, said) = run(&["construct", "dual", "-"], "# ternary\n101\n011");
    assert!(status == 2 && said.contains("a binary code is asked for"), "{said}");
}

#[test]
fn a_numpy_array_may_hold_any_element() {
    let array = |kind: &str, entries: &[u8]| {
        let header = format!("{{'descr': '{kind}', 'fortran_order': False, 'shape': (1, 3), }}\n");
        [b"\x93NUMPY\x01\x00", &[header.len() as u8, 0][..], header.as_bytes(), entries].concat()
    };
    assert_eq!(outcomes(&array("|i1", &[1, 255, 2]), "--field 3"), "122");
    assert_eq!(outcomes(&array("|u1", &[3, 0, 2]), "--field 4"), "302");
    assert!(outcomes(&array("|u1", &[1, 255, 2]), "--field 3").contains("not in the field"));
    assert!(outcomes(&array("|u1", &[1, 0, 2]), "").contains("give --field 3"));
}

fn output(command: &str, input: &str) -> String {
    let (status, out, said) = run(&Vec::from_iter(command.split(' ')), input);
    assert_eq!(status, 0, "{command}: {said}{input}");
    out
}

fn report(flags: &str, input: &str, keys: &str) -> Value {
    let out = output(format!("inspect - --format json {flags}").trim(), input);
    let all: Value = serde_json::from_str(&out).unwrap();
    keys.split(' ').map(|key| all.get(0).unwrap_or(&all)[key].clone()).collect()
}

#[test]
fn the_tetracode_and_the_hexacode_are_self_dual() {
    let keys = "field n k d hull_dimension even weight_distribution";
    let hexacode = HEXACODE.replace(' ', "\n");
    assert_eq!(
        report("--field 3", "1011\n0112", keys),
        json!([3, 4, 2, 3, 2, null, [1, 0, 0, 8, 0]])
    );
    assert_eq!(
        report("--field 4", &hexacode, keys),
        json!([4, 6, 3, 4, 3, null, [1, 0, 0, 0, 45, 0, 18]])
    );
    let text = output("inspect - --field 4", &hexacode);
    assert!(text.starts_with("[6,3,4] code over GF(4), not Hermitian LCD\n"), "{text}");
    assert!(text.contains("LCD_4[6,3]") && !text.contains("parity"), "{text}");
    assert!(output("inspect - --field 3", "11").contains("[[2,1,>=2;1]] on qutrits"));
}

#[test]
fn a_parity_check_matrix_is_not_conjugated() {
    assert_eq!(report("--field 4 --parity-check", "1 w", "generator"), json!([["13"]]));
    assert_eq!(report("--field 3 --parity-check", "1 1", "generator"), json!([["12"]]));
}

#[test]
fn what_the_program_writes_reads_back() {
    let folder = tempfile::tempdir().unwrap();
    let witness = folder.path().join("witness.json").display().to_string();
    for (q, matrix) in [(3, TERNARY), (4, QUATERNARY), (3, "111"), (4, "101 011"), (4, "000")] {
        let input = matrix.replace(' ', "\n");
        let keys = "field n generator";
        let expected = report(&format!("--field {q}"), &input, keys);
        for format in ["json", "magma", "gap", "sage"] {
            let text = output(&format!("inspect - --field {q} --format {format}"), &input);
            assert_eq!(report("", &text, keys), expected, "{text}");
        }
        if matrix != "000" {
            output(&format!("inspect - --field {q} -o {witness}"), &input);
            assert_eq!(report("", &std::fs::read_to_string(&witness).unwrap(), keys), expected);
        }
    }
    for q in [3, 4] {
        let mut commands = vec![
            (format!("search 8 3 3 --field {q}"), [8, 3]),
            (format!("classify 5 2 -d 3 --field {q}"), [5, 2]),
        ];
        for format in ["text", "json", "magma", "gap", "sage"] {
            for [n, k] in [[4, 2], [12, 2], [21, 1]] {
                commands.push((format!("show lcd {n} {k} --field {q} --format {format}"), [n, k]));
            }
        }
        for (command, [n, k]) in commands {
            let text = output(&command, "");
            assert_eq!(report("", &text, "field n k"), json!([q, n, k]), "{text}");
        }
    }
}

#[test]
#[ignore = "needs GAP with GUAVA; .ci/run runs it"]
fn gap_finds_the_same_dimension_distance_and_hull() {
    let mut random = Random::new(1);
    let (mut script, mut expected) = (String::new(), String::new());
    for round in 0..30 {
        let q = 2 + round % 3;
        let n = 4 + random.below(8);
        let k = 1 + random.below(n / 2);
        let digit = |i: usize| match i % (n + 1) {
            0 => "\n".to_owned(),
            _ if i == 1 => "1".to_owned(),
            _ => format!("{} ", random.below(q)),
        };
        let input = String::from_iter((0..k * (n + 1)).map(digit)).replace(' ', "");
        script += &output(&format!("inspect - --field {q} --format gap"), &input);
        script += &format!(
            "H := List(G, row -> List(row, x -> x^{}));;\n\
             Print([Dimension(C), MinimumDistance(C), Length(G) - RankMat(G * TransposedMat(H))], \"\\n\");\n",
            if q == 4 { 2 } else { 1 }
        );
        expected += &format!("{}\n", report(&format!("--field {q}"), &input, "k d hull_dimension"));
    }
    let gap = assert_cmd::Command::new("gap").args(["-q", "-b"]).write_stdin(script).output();
    assert_eq!(String::from_utf8(gap.expect("gap").stdout).unwrap().replace(' ', ""), expected);
}

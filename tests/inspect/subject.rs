//! Files that name another alphabet.

use super::samples::{HAMMING, PLAIN, options, outcomes, read, require_read, require_refused};
use lcdcert::internal::read::alphabet;

const OTHERS: &str = r#"GF(3)|GF(2^2)|GF(2, 4)|GF(2**3)|GF(2^m)|GF3|"q": 3.0|order=3|entries mod 3|q = 3|q:=4|"q": 5|$q=3$|F_4|F_{2^2}|\mathbb{F}_3|\mathbb F_{4}|\F_3|𝔽₃|F₄|Z_4|Z4|\mathbb{Z}_4|Z/4Z|Z_2Z_4|[7,4,3]_3|[n, k, d]_{4}|Ternary|quaternary|non-binary|3-ary|over F3|FIELD: F_3|field = 3|"field_size": 4|alphabet: 3|Integers(4)|Finite Field of size 3|the field with 3 elements|F_2+uF_2"#;

const NO_OTHERS: &str = r"GF(2)|GF(2)^7|GF(2^1)|GF(2, 'a')|F_2^7|\mathbb{F}_2^{n}|F_{2}|q = 2|q = 0.5|freq = 3|[7,4,3]_2|binary|Z(2)^0|order = 168|F_3 = [1, 1]|F_1|over 1000.|n = 3 mod 4|GF(q)|Z_n";

fn is_binary(text: &str) -> bool {
    read(text.as_bytes(), &options("")).is_ok_and(|matrix| matrix.field.is_binary())
}

#[test]
fn the_finder_knows_the_usual_spellings() {
    for name in OTHERS.split('|') {
        let found = alphabet::other(&format!("a code, {name}, and so on"))
            .unwrap_or_else(|| panic!("{name}"));
        assert!(
            (8..8 + name.len()).contains(&found.at) && name.contains(&found.words),
            "{name}: {found:?}"
        );
    }
    for name in NO_OTHERS.split('|') {
        assert_eq!(alphabet::other(name), None, "{name}");
    }
}

#[test]
fn another_alphabet_is_refused_unless_overruled() {
    for name in OTHERS.split('|') {
        for text in [format!("# {name}\n{PLAIN}"), format!("{PLAIN}# {name}")] {
            require_refused([(&text[..], "--field 2", "names another field")]);
            assert!(!is_binary(&text), "{text}");
            assert_eq!(outcomes(text.as_bytes(), "--ignore-subject"), HAMMING);
        }
    }
    require_refused(
        [
            "F := GF(3);\nK := GF(2);\nG := Matrix(F, [[1,0,1],[0,1,1]]);",
            "p := 3; F := GF(p); M := KMatrixSpace(F, 2, 3);\nG := M![1,0,1,0,1,1];",
            "// a binary image\nG := Matrix(GF(4), [[1,0,1],[0,1,1]]);",
            "G := [[GF(3)|1,0,1],[GF(3)|0,1,1]];",
            "GF([[1, 0, 1],\n    [0, 1, 1]],\n   order=2^2)",
            "np.array([[1,0,1],[0,1,1]]) % 3",
            r#"{"G": [[1,0,1],[0,1,1]], "q": 3}"#,
            "# binary matrix over GF(3)\n101\n011",
            "# ternary code, better than any binary one\n101\n011",
            "Binary and ternary codes\nFIELD: F_3\n101\n011",
            "[3,2,2] BCH code over GF(4)\n101\n011",
            "The matrix $\\begin{pmatrix}1&1\\end{pmatrix}$ generates a ternary code.",
        ]
        .map(|text| (text, "--field 2", "names another field"))
        .into_iter()
        .inspect(|own| assert!(!is_binary(own.0), "{}", own.0)),
    );
    let said = outcomes(b"# ternary\n102\n011", "--field 2");
    assert!(said.contains("field") && !said.contains("--ignore-subject"), "{said}");
}

#[test]
fn a_mention_in_passing_gives_only_a_note() {
    for comment in [
        "binary image of a code over GF(4)",
        "Gray image of a Z_4 code",
        "BCH code with roots in GF(16)",
        "BCH code over GF(2^4)",
        "the subfield subcode of a\n# code over F_8",
        "binary code from the plane over GF(3)",
        "quadratic residue code, q = 7",
        "invariant under Z_7",
        "perfect, like the ternary Golay code",
        "alpha in GF(2^3)",
        "automorphism of order=7",
    ] {
        let matrix = read(format!("# {comment}\n{PLAIN}").as_bytes(), &options("")).unwrap();
        assert!(matrix.notes.concat().contains("read as binary"), "{comment}");
    }
    let manuscript = format!(
        "Ternary codes differ.\n\nBinary codes.{}\\begin{{pmatrix}}1&1\\end{{pmatrix}}",
        " And so on.".repeat(50)
    );
    assert_eq!(outcomes(manuscript.as_bytes(), ""), "11");
    let later = manuscript.replace("Binary codes.", "Binary codes.\nTernary ones too.");
    require_refused([(&later[..], "", "names another field")]);
}

#[test]
fn each_code_is_judged_by_its_own_label() {
    for (text, expected) in [
        ("[3,1,3]_2\n111\n[3,1,2]_3\n110\n[3,1,2]_2\n011", [true, false, true]),
        ("Code A\n111\nTernary codes\n110\nCode C\n011", [false; 3]),
        ("Binary codes\n111\nCode B\n110\nTernary codes\n011", [true, true, false]),
        ("111\nover GF(2)\n110\nover GF(3)\n011\nover GF(2)", [true, false, true]),
        ("? 1 3 3\n111\n? 1 3 2\n110\n? 1 3 4\n011", [false, true, false]),
        (
            r#"[{"G": [[1,1]], "q": 2}, {"q": 3, "G": [[1,0]]}, {"G": [[0,1]], "q": 2}]"#,
            [true, false, true],
        ),
        (r#"{"codes": [{"G": [[1,1]]}, {"G": [[1,0]]}, {"G": [[0,1]]}], "q": 3}"#, [false; 3]),
        (
            "GF([[1, 1]], order=2)\nGF([[1, 0]], order=3)\nGF([[0, 1]], order=2)",
            [true, false, true],
        ),
    ] {
        let flags = if expected.contains(&true) { "" } else { "--field 2" };
        let said = outcomes(text.as_bytes(), flags);
        assert_eq!(
            Vec::from_iter(said.split(" | ").map(|own| !own.contains("another field"))),
            expected,
            "{said}"
        );
    }
}

#[test]
fn a_header_names_the_field_only_in_the_order_k_n_q() {
    require_refused([("2 5 3\n10110\n01011", "", "`2 5 3` names another field")]);
    require_read([
        ("2 5 2\n10110\n01011", "", "10110 01011"),
        ("5 2 3\n10110\n01011", "", "10110 01011"),
        ("2 5 3\n10110\n01011", "--ignore-subject", "10110 01011"),
    ]);
}

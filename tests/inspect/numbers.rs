//! Codes that are written as numbers or as polynomials.

use super::samples::{HAMMING, options, read, require_read, require_refused};

const SHIFTS: &str = "1101000 0110100 0011010 0001101";

#[test]
fn rows_as_numbers() {
    let twice = &format!("{HAMMING} | 1111111 1010101");
    require_read([
        ("8c\n4a\n26\n1e", "--hex --length 7", HAMMING),
        ("# [7,4,3] code\n46\n25\n13\n0f", "--hex", HAMMING),
        ("n = 7\nG = 46 25 13 0f", "--hex", HAMMING),
        ("g1 = 46\ng2 = 25\ng3 = 13\ng4 = 0f", "--hex --length 7", HAMMING),
        ("46\n25\n\n13\n0f", "--hex --length 7", HAMMING),
        ("# padded on the left\n4\n2", "--hex --length 3", "100 010"),
        ("# left-aligned\n4\n2", "--hex --length 3", "010 001"),
        ("0b1\n0b0", "--hex", "000010110001 000010110000"),
        ("0x4\n0x2", "--hex --length 3", "100 010"),
        ("# in decimal\n70\n37\n19\n15", "--length 7", HAMMING),
        ("127\n85", "--length 7", "1111111 1010101"),
        ("7 2\n127\n85", "", "1111111 1010101"),
        ("# n = 7, hexadecimal\n46\n25\n13\n0f", "", HAMMING),
        ("0b1000110\n0b100101\n0b10011\n0b1111", "--length 7", HAMMING),
        ("uint8_t G[4] = {0x46, 0x25, 0x13, 0x0f};", "--length 7", HAMMING),
        ("Code 1\n46\n25\n13\n0f\nCode 2\n7f\n55", "--hex --length 7", twice),
        ("46\n25\n13\n0f\n# [7,2]\n7f\n55", "--hex --length 7", twice),
        ("# decimal\n[[70, 37, 19, 15], [127, 85]]", "--length 7", twice),
    ]);
    require_refused([
        ("4\n2", "--hex --length 3", "either side"),
        ("# padded on the right\n46\n25", "--hex --length 7", "not all are 7 bits and then zeros"),
        ("# padded on the left\n8c\n4a", "--hex --length 7", "has 8 bits"),
        ("8d\n4a", "--hex --length 7", "has 8 bits, but the length leaves 7"),
        ("70\n37", "--length 7", "give the base"),
        ("1: 46\n2: 25", "--hex", "may be a length or count the rows"),
        ("# rows in decimal\n70\n37", "--hex", "another base than --hex"),
        ("13 25 37 44", "--length 20", "cannot tell that these numbers are rows"),
        ("0x3 0x5 0x6 0x7 0x1 0x2 0x4", "--length 7", "may be columns"),
        ("# n = 15, generator polynomial in hexadecimal\n1d1", "--hex", "give --cyclic"),
        (
            "# n = 7, columns of the parity-check matrix in hex\n11 12 14 3 5 6 7",
            "",
            "--check-columns",
        ),
    ]);
}

#[test]
fn lists_of_columns() {
    let (first, second) = ("101 011", "1001 0101 0011");
    let both = &format!("{first} | {second}")[..];
    require_read([
        ("3: 1 2 3\n4: 1 2\n4 7", "--check-columns", both),
        ("1: 1 2 3\n2: 1 2 4 7", "--check-columns", both),
        ("1 2 3\n1 2 4 7", "--check-columns", both),
        ("[1, 2, 3]\n[1, 2, 4, 7]", "--check-columns", both),
        ("[[1, 2, 3], [1, 2, 4, 7]]", "--check-columns", both),
        ("n=3: 1 2 3\n[4,1,4]: 1 2 4 7", "--check-columns", both),
        ("H1 = 1 2 3\nH2 = 1 2 4 7", "--check-columns", both),
        ("[3,1,3]_2\n1 2 3\n[4,1,4]_2\n1 2 4 7", "--check-columns", both),
        (
            r#"[{"n": 3, "columns": [1, 2, 3]}, {"columns": [1, 2, 4, 7], "n": 4}]"#,
            "--check-columns",
            both,
        ),
        ("3: 3\n4: 7", "--check-columns --systematic", both),
        ("3: 1 2 3\n4: 1 2 4 7", "--check-columns --matrix 2", second),
        ("1 2\n4 7", "--check-columns", second),
        ("1\n2\n4\n7", "--check-columns", second),
        ("# converted from hex\n1 2 12", "--check-columns", "100 010 001 001"),
        ("# octal\n01 02 04 07", "--check-columns", second),
    ]);
    require_refused([
        ("5: 1 2 4 7", "--check-columns", "given as 5, but there are 4 columns"),
        ("7 4\n1 2 3 4 5 6 7", "--check-columns", "sizes or columns"),
    ]);
}

#[test]
fn polynomials_of_cyclic_codes() {
    let both = &format!("{SHIFTS} | 1011000 0101100 0010110 0001011")[..];
    let seven = "--cyclic --length 7";
    require_read([
        ("# octal\n13", seven, SHIFTS),
        ("# decimal\n11", seven, SHIFTS),
        ("g = 0xB", seven, SHIFTS),
        ("0o13", seven, SHIFTS),
        ("g = 13 (octal)", seven, SHIFTS),
        ("B", "--cyclic --hex --length 7", SHIFTS),
        ("# highest degree first\n1011", seven, SHIFTS),
        ("A [7,4,3] code\ng(x) = x^3 +\n  x + 1", "--cyclic", SHIFTS),
        ("1 1\n0 1", seven, SHIFTS),
        ("h(x) = x^4 + x^2 + x + 1", seven, SHIFTS),
        ("x^3 + x + 1\nx^3 + x^2 + 1", seven, both),
        ("1101\n1011", seven, both),
        ("# octal\ng1 = 13\ng2 = 15", seven, both),
        (
            r#"{"n": 7, "gen_pols": ["x^3 + x + 1", "x^3 + x^2 + 1"]}"#,
            "",
            "1000110 0100011 0010111 0001101 | 1000101 0100111 0010110 0001011",
        ),
        (
            r#"{"generator_polynomial": "x^3 + x + 1", "n": 7}"#,
            "--cyclic",
            "1000110 0100011 0010111 0001101",
        ),
        ("x^3 + x^2 + 1\nx^3 + x + 1", "--cyclic --length 7 --matrix 2", SHIFTS),
    ]);
    require_refused([
        ("13", seven, "cannot tell the base"),
        ("11\n11", "--cyclic --length 4", "a polynomial or continues one"),
        ("x^3 + x + 1", "--cyclic", "--length"),
        ("# quasi-cyclic\nx^3 + x + 1\nx + 1", seven, "blocks of a quasi-cyclic code"),
        ("# over GF(5)\nx + 1", "--cyclic --length 4", "field"),
    ]);
}

/// The dimensions are those of the tables of BCH codes, which give the generators in octal.
#[test]
fn bch_codes_in_octal() {
    for (n, k, generator) in
        [(15, 5, "2467"), (23, 12, "5343"), (31, 11, "5423325"), (63, 36, "1 033 500 423")]
    {
        let matrix =
            read(generator.as_bytes(), &options(&format!("--cyclic --length {n}"))).unwrap();
        assert_eq!(matrix.code().0.k(), k);
    }
}

#[test]
fn quasi_cyclic_codes() {
    let json = |rest| format!(r#"{{"type": "quasi-cyclic", {rest}}}"#);
    let (one, two) = ("100110 010011 001101", "101000 011000 000111");
    require_read([
        (&json(r#""m": 3, "generators": [["1", "x + 1"]]"#)[..], "", one),
        (&json(r#""generators": ["x^3", "1 + x"], "n": 6"#), "", one),
        (&json(r#""m": 3.0, "n": "6", "generators": [["100", "110"]]"#), "", one),
        (&json(r#""m": 3, "generators": [[[1, 0, 0], [1, 1, 0]]]"#), "", one),
        (&json(r#""m": 3, "generators": [["x + 1", "0"], ["0", "x^2 + x + 1"]]"#), "", two),
        (
            &json(
                r#""n": 6, "gen_pols": ["[['1', 'x + 1']]", "[['x + 1', '0'], ['0', 'x^2 + x + 1']]"]"#,
            ),
            "",
            &format!("{one} | {two}"),
        ),
        ("# quasi-cyclic m = 3\n1, x + 1", "", one),
        ("QC code, n = 6\ng1 = (x + 1, 0)\ng2 = (0, x^2 + x + 1)", "", two),
        ("Quasi-cyclic code, m = 3, in octal\ngenerator = (1, 3)", "", one),
        (
            "Quasi-cyclic code, m = 3\ngenerator = [1, x + 1]\nG =\n100110\n010011\n001101",
            "--matrix 1",
            one,
        ),
    ]);
    require_refused([
        (
            &json(r#""m": 3, "n": 7, "generators": [["1", "x"]]"#)[..],
            "",
            "do not give the length 7",
        ),
        (&json(r#""m": 3, "k": 2, "generators": [["1", "x"]]"#), "", "have rank 3"),
        (&json(r#""m": 3, "generators": [["1", "x"], ["x"]]"#), "", "expected 2 polynomials"),
        (&json(r#""m": 3, "generator": [[1,0,0,1,1,1], [0,1,1,1]]"#), "", "at most 3 coefficients"),
        (&json(r#""m": 3000, "generators": [["1", "x"]]"#), "", "limit of 1024"),
        (&json(r#""q": 5, "m": 3, "generators": [["1", "x"]]"#), "", "field"),
        (&json(r#""generators": [["1", "x"]]"#), "", "--length"),
    ]);
}

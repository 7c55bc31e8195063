use super::samples::{self, HAMMING, PLAIN, read, rows};
use lcdcert::internal::read::matrix::Options;
use std::io::Write;

fn plain(text: &str) -> Result<String, String> {
    with(text, &Options::default())
}

fn with(text: &str, options: &Options) -> Result<String, String> {
    read(text.as_bytes(), options).map(|matrix| rows(&matrix))
}

#[test]
fn every_form_gives_the_same_rows() {
    let outcomes = samples::all().into_iter().map(|sample| (plain(&sample), sample));
    let wrong: Vec<_> = outcomes.filter(|(rows, _)| rows.as_deref() != Ok(HAMMING)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_encoding_gives_the_same_rows() {
    let text = format!("Solé’s code\n{PLAIN}");
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let mut zipped = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    zipped.write_all(text.as_bytes()).unwrap();
    let files: [Vec<u8>; 8] = [
        marked.clone().into(),
        text.replace('\n', "\r").into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        [b"Sol\xe9\x92s code\n", PLAIN.as_bytes()].concat(),
        zipped.finish().unwrap(),
    ];
    for file in files {
        let matrix = read(&file, &Options::default()).unwrap();
        assert_eq!(rows(&matrix), HAMMING);
        assert!(matrix.notes[0].contains("Solé’s code"), "{:?}", matrix.notes);
    }
}

#[test]
fn wrapped_rows_in_brackets_are_joined() {
    let text = "[1 0 0 0 0 0 0 0 1\n    1 0]\n[0 1 0 0 0 0 0 0 1\n    0 1]";
    assert_eq!(plain(text).unwrap(), "10000000110 01000000101");
}

#[test]
fn a_title_with_parameters_of_ones_and_zeros_is_no_row() {
    for title in
        ["[10, 1, 10] Linear Code over GF(2)", "A [10,1,10] code", "n=10 k=1 d=10", "[10,1,10]"]
    {
        assert_eq!(plain(&format!("{title}\n[1 1 1 1 1 1 1 1 1 1]")).unwrap(), "1111111111");
    }
}

#[test]
fn what_is_wrong_or_ambiguous_is_refused_with_its_place() {
    let cases = [
        ("", "found no matrix"),
        ("1 0 1\n0 2 1", "line 2, column 3: expected 0 or 1, found `2`"),
        ("0 1 2\n1 0 1", "line 1, column 5: expected 0 or 1, found `2`"),
        ("1000110\n0102101", "line 2, column 4: expected 0 or 1, found `2`"),
        ("[[1,0,1],\n [0,2,1]]", "line 2, column 5: expected 0 or 1"),
        ("[2, 1, 1]\n[1, 0, 1]", "line 1, column 2: expected 0 or 1"),
        ("1 0 1\n0 1", "line 2, column 1: row 2 has 2 entries, but row 1 has 3"),
        ("1 0 1\n0 -1 1", "line 2, column 3: expected 0 or 1, found `-`"),
        ("1 0 1\n0 0.5 1", "found `0.5`"),
        ("l 0 0 1\n0 1 1 0", "line 1, column 1: expected 0 or 1, found `l`"),
        ("O100101\n1000110", "line 1, column 1: expected 0 or 1"),
        ("1000110\n01OO1O1", "line 2, column 1: expected 0 or 1"),
        ("1000110\nO1OO1O1", "line 2, column 1: expected 0 or 1"),
        ("1 0 1 1\n0 1 NaN 1", "line 2, column 5"),
        ("1,0,1\n#N/A,1,1", "line 2, column 1"),
        ("#DIV/0!,0,1\n0,1,1", "found `#DIV/0!`"),
        ("101\n/* 011\n110", "never closed"),
        ("1010 of weight two\n0110", "line 1, column 6"),
        ("[[x,1,0],[1,0,1]]", "found `x`"),
        ("1,,1,0\n0,1,,1", "line 1, column 4: an empty cell"),
        ("1\t\t1\t0\n0\t1\t\t1", "an empty cell"),
        (",1,0\n1,1,", "start in different columns"),
        ("1 0 10 1\n0 1 1 0 1", "grouped differently"),
        ("1,0;0,0;1,0\n0,0;1,0;1,0", "both commas and semicolons"),
        ("1000110 0100101", "rows or parts of one row"),
        ("1010, 0101\n1100, 0011", "one bit in each cell"),
        ("[[1 0 ... 0 1]\n [0 1 ... 1 0]]", "line 1, column 7: expected 0 or 1, found `...`"),
        ("[[1 0 1]\n ...\n [0 1 1]]", "left out"),
        ("1 0 1\n0 1 1\n...", "left out"),
        ("1 0 . . . 1\n0 1 . . . 1", "stands for zero only"),
        ("[[1,0,1],\n[0,1,1],", "line 1, column 1: this bracket is never closed"),
        ("[1,0,1,\n0,1,1]", "where the rows of this list end"),
        ("1000\n11\n0100\n10", "join wrapped lines"),
        ("101\n011\n\n110\n011", "2 matrices"),
        ("101\n011\n\n111", "2 matrices"),
        ("# one\n1010\n0110\n# two\n1111", "2 matrices"),
        ("G =\n101\n011\nH =\n111", "2 matrices"),
        ("G = [[1,0,1],[0,1,1]]\nH = [[1,1,1]]", "(1: G on line 1, 2: H on line 2)"),
        ("[[[1,0],[0,1]],[[1,1],[0,1]]]", "2 matrices"),
        ("Matrix(GF(2), 2, 3, [1,0,1,0,1])", "5 entries, which do not fill 2 rows of 3"),
        ("Matrix(GF(2), 3, 3, [[1,0,1],[0,1,1]])", "states 3 rows of 3"),
        ("Matrix(GF(2), 2, [1,0,1,0,1,1])", "rows in Sage but columns in Magma"),
        ("matrix(GF(5), [[1,0,1],[0,1,1]])", "another field"),
        ("[[Z(2^3),0*Z(2)]]", "another field"),
        ("matrix(c(1,0,1,0,1,1), nrow=2)", "line 1"),
        ("np.array([[1,0,1],[0,1,1]]).T", "`T` may change the matrix"),
        ("G = [1 0 1; 0 1 1]'", "may change the matrix"),
        ("C := Dual(LinearCode(Matrix(GF(2), [[1,1,1]])));", "`Dual` may change the matrix"),
        ("$I_2 \\otimes \\begin{matrix}1&1\\end{matrix}$", "only a part of a formula"),
        ("G = [eye(2) [1 1; 0 1]]", "--systematic"),
        ("$(I_2 \\mid \\begin{matrix}1&1\\\\0&1\\end{matrix})$", "--systematic"),
        ("\\begin{array}{c|cc}I_2&1&1\\\\&0&1\\end{array}", "--systematic"),
        ("\\begin{pmatrix}1&1\\\\0&1\\end{pmatrix}^{T}", "transposed"),
        ("\\begin{pmatrix}1&\\cdots&1\\\\0&1&1\\end{pmatrix}", "left out"),
        ("\\begin{pmatrix}1&0&1\\\\\n0&2&1\\end{pmatrix}", "line 2, column 3"),
        ("\\begin{pmatrix}1&&1\\\\0&1&1\\end{pmatrix}", "an empty cell"),
        ("\\begin{pmatrix}1&1\\\\0&1", "never ends"),
        ("PK\u{3}\u{4}", "a workbook or an archive"),
        ("10\u{0}1\u{0}", "binary data"),
    ];
    let outcomes = cases.iter().map(|&(text, message)| (text, message, plain(text)));
    let wrong: Vec<_> = outcomes
        .filter(|(_, message, outcome)| {
            !outcome.as_ref().is_err_and(|error| error.contains(message))
        })
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn what_is_skipped_or_doubtful_is_noted() {
    for (text, note) in [
        ("H = [[1,1,1]]", "--parity-check"),
        ("g(x) = 1101", "--cyclic"),
        ("Parity check matrix\n111", "--parity-check"),
        ("$H_1 = \\begin{pmatrix}1&1\\end{pmatrix}$", "--parity-check"),
        (
            "G := Matrix(GF(2), [[1,1,1]]);\nC := Dual(GolayCode());",
            "line 2: skipped the line `C := Dual",
        ),
        ("\u{1b}[31mred\u{1b}[0m title\n111", "`red\u{fffd}[0m title`"),
    ] {
        let notes = read(text.as_bytes(), &Options::default()).unwrap().notes.join("\n");
        assert!(notes.contains(note), "{text}: {notes}");
    }
}

#[test]
fn options_cover_the_other_forms() {
    let none = Options::default;
    let systematic = Options { systematic: true, ..none() };
    let hex = |length| Options { hex: true, length, ..none() };
    let columns = Options { check_columns: true, ..none() };
    let cyclic = Options { cyclic: true, length: Some(7), ..none() };
    let shifts = "1101000 0110100 0011010 0001101";
    for (text, options, expected) in [
        ("110\n101\n011\n111", &systematic, HAMMING),
        ("\\begin{array}{c|cc}&1&1\\\\I_2&0&1\\end{array}", &systematic, "1011 0101"),
        ("46\n25\n13\n0f", &hex(Some(7)), HAMMING),
        ("Hamming code\n[0x46, 0x25, 0x13, 0xF]", &hex(Some(7)), HAMMING),
        ("6 5 3 7", &Options { systematic: true, ..hex(Some(7)) }, HAMMING),
        ("A1\n0E", &hex(None), "10100001 00001110"),
        ("1, 2, 4, 3,\n5, 6, 7", &columns, "1001101 0101011 0010111"),
        ("3 5 6 7", &Options { systematic: true, ..columns.clone() }, "1001101 0101011 0010111"),
        ("g(x) = x^{3} + x + 1", &cyclic, shifts),
        ("1 + X + X**3\n", &cyclic, shifts),
        ("1101", &cyclic, shifts),
        ("[1, 1, 0, 1]", &cyclic, shifts),
        ("(x + 1)(x^3 + x + 1)", &cyclic, "1011100 0101110 0010111"),
        ("x^7 - 1", &cyclic, "0000000"),
        ("G = [[1,0,1],[0,1,1]]\nH = [[1,1,1]]", &Options { matrix: Some(2), ..none() }, "111"),
    ] {
        assert_eq!(with(text, options).as_deref(), Ok(expected), "{text}");
    }
    for (text, options, message) in [
        ("8c\nf", &hex(None), "give --length"),
        ("8c 01\n4a 02", &hex(None), "one row a line"),
        ("8c\n4g", &hex(None), "line 2, column 1"),
        ("001 010 100", &columns, "leading zero"),
        ("x^2 + 1", &cyclic, "does not divide x^7 - 1"),
        ("0", &cyclic, "does not divide"),
        ("x^3 + x + x + 1", &cyclic, "occurs twice"),
        ("x^3 + 2x + 1", &cyclic, "column 7"),
        ("x^99999999999 + 1", &cyclic, "exponent"),
        ("101", &Options { length: Some(4), ..none() }, "--length says 4"),
        ("101", &Options { matrix: Some(0), ..none() }, "from 1 to 1"),
    ] {
        let outcome = with(text, options);
        assert!(
            outcome.as_ref().is_err_and(|error| error.contains(message)),
            "{text}: {outcome:?}"
        );
    }
}

#[test]
fn the_limits_are_stated() {
    assert_eq!(plain(&"1".repeat(1024)).unwrap().len(), 1024);
    for (text, message) in [
        ("1".repeat(1025), "limit of 1024"),
        ("[".repeat(100_000), "limit of 16"),
        ("1\n".repeat(70_000), "limit of 65536"),
        (" ".repeat((32 << 20) + 1), "limit of 32 MiB"),
    ] {
        let mut zipped = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        zipped.write_all(text.as_bytes()).unwrap();
        let error = read(&zipped.finish().unwrap(), &Options::default()).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

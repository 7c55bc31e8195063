//! Files with a layout of their own: alist, MatrixMarket, NumPy, QextNewEdition and MATLAB.

use super::samples::{HAMMING, options, outcomes, read, require_read, require_refused, rows};
use lcdcert::internal::algebra::random::Random;

type Bits = Vec<Vec<bool>>;

pub const WRITTEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/inspect/written");

fn joined<T: ToString>(items: impl IntoIterator<Item = T>, gap: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(gap)
}

fn digits(row: &[bool], gap: &str) -> String {
    joined(row.iter().map(|&bit| u8::from(bit)), gap)
}

fn lines(matrix: &Bits, each: impl Fn(&[bool]) -> String) -> String {
    joined(matrix.iter().map(|row| each(row)), "\n")
}

fn transposed(matrix: &Bits) -> Bits {
    (0..matrix[0].len()).map(|j| matrix.iter().map(|row| row[j]).collect()).collect()
}

fn support(row: &[bool]) -> Vec<usize> {
    (1..=row.len()).filter(|&i| row[i - 1]).collect()
}

fn alist(matrix: &Bits, is_padded: bool) -> String {
    let halves = [transposed(matrix), matrix.clone()];
    let weights = |half: &Bits| Vec::from_iter(half.iter().map(|row| support(row).len()));
    let most = |half: &Bits| weights(half).into_iter().max().unwrap();
    let lists = |half: &Bits| {
        lines(half, |row| {
            let zeros = if is_padded { most(half) - support(row).len() } else { 0 };
            joined(support(row).into_iter().chain(vec![0; zeros]), " ")
        })
    };
    let head = [joined(halves.iter().map(Vec::len), " "), joined(halves.iter().map(most), " ")];
    let middle = halves.iter().map(|half| joined(weights(half), " "));
    joined(head.into_iter().chain(middle).chain(halves.iter().map(lists)), "\n")
}

fn matlab(matrix: &Bits, width: usize) -> String {
    let group = |first: usize| {
        let last = matrix[0].len().min(first + width);
        let heading = match last - first {
            1 => format!("Column {last}"),
            2 => format!("Columns {} and {last}:", first + 1),
            _ => format!("Columns {} through {last}", first + 1),
        };
        format!("  {heading}\n\n{}\n", lines(matrix, |row| digits(&row[first..last], "   ")))
    };
    format!("G =\n\n{}", joined((0..matrix[0].len()).step_by(width).map(group), "\n"))
}

/// The matrix in each form, with the options that it needs.
pub fn printed(matrix: &Bits) -> Vec<(String, String)> {
    let (k, n) = (matrix.len(), matrix[0].len());
    let value = |row: &[bool]| u128::from_str_radix(&digits(row, ""), 2).unwrap();
    let numbers = |each: &dyn Fn(u128) -> String| lines(matrix, |row| each(value(row)));
    let (flat, figures) = (digits(&matrix.concat(), ","), n.div_ceil(4));
    let typed =
        joined(matrix.iter().map(|row| format!("[ GF(2) | {} ]", digits(row, ", "))), ",\n");
    let ones =
        (0..k).flat_map(|i| support(&matrix[i]).into_iter().map(move |j| format!("{} {j}", i + 1)));
    let ones = Vec::from_iter(ones);
    let plain = [
        alist(matrix, true),
        alist(matrix, false),
        format!(
            "%%MatrixMarket matrix coordinate pattern general\n{k} {n} {}\n{}",
            ones.len(),
            ones.join("\n")
        ),
        format!(
            "%%MatrixMarket matrix array integer general\n{k} {n}\n{}",
            digits(&transposed(matrix).concat(), "\n")
        ),
        format!("? {k} {n} 2 name\n{}\nAUT: 1\n", lines(matrix, |row| digits(row, ""))),
        matlab(matrix, n - 1),
        matlab(matrix, n - 2),
        matlab(matrix, 5),
        lines(matrix, |row| digits(row, "").replace('0', "_")),
        lines(matrix, |row| digits(row, "").replace('0', ".")),
        lines(matrix, |row| digits(row, " ").replace('0', "_")),
        format!("G := RMatrixSpace(GF(2), {k}, {n}) !\n[ GF(2) | {flat} ];"),
        format!("F := GF(2); k := {k}; n := {n};\nM := KMatrixSpace(F, k, n);\nG := M![F|{flat}];"),
        format!("K<w> := GF(4);\nF := GF(2);\nG := Matrix(F, {n}, \\[{flat}]);"),
        format!("A := [{flat}];\nG := Matrix(GF(2), {k}, {n}, A);"),
        format!("MS = MatrixSpace(GF(2), {k}, {n})\nG = MS([{flat}])"),
        format!("G := Matrix([ PowerSequence(GF(2)) |\n{typed}\n]);"),
        format!("C := LinearCode<GF(2), {n} |\n{typed}>;"),
        format!("# n = {n}, rows in octal\n{}", numbers(&|row| format!("{row:o}"))),
        format!("# n = {n}, rows in decimal\n{}", numbers(&|row| format!("{row}"))),
        format!(
            "{{\"n\": {n}, \"rows\": [{}]}}",
            numbers(&|row| format!("\"{row:#x}\"")).replace('\n', ", ")
        ),
        numbers(&|row| format!("0b{row:0n$b}")),
    ];
    let (length, hex) = (format!("--length {n}"), format!("--hex --length {n}"));
    let others = [
        (numbers(&|row| format!("{row:#o}")), length),
        (numbers(&|row| format!("{row:0figures$x}")), hex.clone()),
        (numbers(&|row| format!("{:0figures$X}", row << (4 * figures - n))), hex.clone()),
        (
            format!(
                "# LSB first\n{}",
                lines(matrix, |row| format!(
                    "{:x}",
                    value(&Vec::from_iter(row.iter().rev().copied()))
                ))
            ),
            hex,
        ),
    ];
    plain.into_iter().map(|text| (text, String::new())).chain(others).collect()
}

/// Its first and last columns are not zero, which shows on which side a row is padded.
pub fn random_matrix(random: &mut Random) -> Bits {
    let (k, n) = (3 + random.below(6), 12 + random.below(110));
    let entry =
        |random: &mut Random, i, j| i == 0 && (j == 0 || j == n - 1) || random.below(2) == 0;
    (0..k).map(|i| (0..n).map(|j| entry(random, i, j)).collect()).collect()
}

#[test]
fn random_matrices_read_back_from_every_form() {
    for seed in 0..60 {
        let matrix = random_matrix(&mut Random::new(seed));
        let expected = lines(&matrix, |row| digits(row, "")).replace('\n', " ");
        let forms = printed(&matrix);
        require_read(forms.iter().map(|(text, flags)| (&text[..], &flags[..], &expected[..])));
    }
}

/// The files were written by NumPy's `save` and SciPy's `mmwrite`.
#[test]
fn files_of_numpy_and_scipy() {
    let files =
        Vec::from_iter(std::fs::read_dir(WRITTEN).unwrap().map(|entry| entry.unwrap().path()));
    assert_eq!(files.len(), 11);
    for path in files {
        let expected = match path.file_stem().unwrap().to_str().unwrap() {
            "symmetric-array" | "symmetric-coordinate" => "110 101 010".to_owned(),
            "fortran-stack" => format!(
                "{HAMMING} | 0001111 0010011 0100101 1000110 | m: the entry at [2, 0, 0] is neither 0 nor 1, so not in the field GF(2)"
            ),
            _ => HAMMING.to_owned(),
        };
        // One layer of the stack is not binary, which puts the others in doubt.
        let bytes = std::fs::read(&path).unwrap();
        let is_stack = expected.contains('|');
        assert_eq!(
            outcomes(&bytes, if is_stack { "--ignore-subject" } else { "" }),
            expected,
            "{path:?}"
        );
        assert_eq!(outcomes(&bytes, "").contains("--ignore-subject"), is_stack);
    }
}

#[test]
fn a_numpy_header_is_not_believed() {
    for (kind, shape, data, message) in [
        ("'|u1'", "(2, 2)", 3, "announces 4 bytes of entries, but 3 follow"),
        ("'|u1'", "(2, 2000)", 0, "limit of 1024"),
        ("'|u1'", "(9999999, 999999, 9)", 0, "limit of 65536"),
        ("'|u1'", "(0, 3)", 0, "found 0"),
        ("'|u1'", "(4294967296, 4294967296, 4)", 0, "damaged"),
        ("'|u1'", &"(".repeat(500), 0, "damaged"),
        ("'|u1'", "(1, 1, 1, 1)", 1, "at most three dimensions"),
        ("'|O'", "(1, 1)", 8, "found the type"),
        ("[('a', '|u1')]", "(1,)", 1, "records"),
    ] {
        let header = format!("{{'descr': {kind}, 'fortran_order': False, 'shape': {shape}, }}\n");
        let length = u16::try_from(header.len()).unwrap().to_le_bytes();
        let said = outcomes(
            &[b"\x93NUMPY\x01\x00", &length[..], header.as_bytes(), &vec![0; data]].concat(),
            "",
        );
        assert!(said.contains(message), "{shape}: {said}");
    }
}

const ALIST: &str = "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n";

#[test]
fn a_file_that_holds_parity_checks_says_so() {
    let market = |comment| {
        format!("%%MatrixMarket matrix array real general\n% {comment}\n2 3\n1\n0\n1.0\n1e0\n0\n1")
    };
    for (text, flags, k) in [
        (ALIST, "", 1),
        (ALIST, "--parity-check", 1),
        ("2 3\n2 2\n2 2\n1 2 1\n1 2\n2 3\n1\n1 2\n2\n", "", 1),
        (&market("Parity-check matrix"), "", 1),
        (&market("a single parity-check code"), "", 2),
        (&market("generator matrix; the parity check matrix is elsewhere"), "", 2),
        (&market("Field: GF(2)"), "--parity-check", 1),
        ("C := CheckMatCode([[1,1,0],[0,1,1]]*Z(2), GF(2));", "", 1),
    ] {
        let matrix = read(text.as_bytes(), &options(flags)).unwrap();
        assert_eq!((rows(&matrix).as_str(), matrix.code().0.k()), ("110 011", k), "{text}");
    }
}

#[test]
fn faults_are_refused_with_their_place() {
    let market = |rest| format!("%%MatrixMarket matrix coordinate {rest}");
    require_refused([
        (
            &ALIST.replace("2 3\n", "1 3\n")[..],
            "",
            "line 9, column 1: the two halves of the file disagree on row 2, column 1",
        ),
        (&ALIST.replace("1 0\n1 2", "1 0\n1 1"), "", "lists row 1 twice"),
        (&ALIST.replace("2 3\n", "2 4\n"), "", "an index from 1 to 3, found `4`"),
        (&ALIST.replace("2 3\n", ""), "", "cut short"),
        (&format!("{ALIST}1"), "", "more entries"),
        (&ALIST.replacen("3 2", "3 2 4", 1), "", "field"),
        (&ALIST.replacen("3 2", "3000 2", 1), "", "limit of 1024"),
        (ALIST, "--check-columns", "this is an alist file"),
        (
            &market("integer general\n2 2 1\n1 1 2"),
            "",
            "line 3, column 5: expected an entry of the field GF(2)",
        ),
        (&market("integer general\n2 2 1\n0 1 1"), "", "a row from 1 to 2"),
        (&market("integer general\n2 2 2\n1 1 1\n1 1 1"), "", "given twice"),
        (&market("integer general\n2 2 2\n1 1 1"), "", "cut short"),
        (&market("integer general\n99999999999 2 1\n1 1 1"), "", "limit of 65536"),
        (&market("pattern symmetric\n2 3 1\n1 1"), "", "square"),
        (&market("complex general\n1 1 1\n1 1 1 0"), "", "pattern, integer or real"),
        (
            &market("integer general\n% Field: GF(7)\n1 1 1\n1 1 1"),
            "",
            "`GF(7)` names another field",
        ),
        ("? 2 3 5 a\n101\n011", "", "`q = 5` names another field"),
        ("? 3 3 2 a\n101\n011", "", "announces 3 rows, but 2 follow"),
        ("? 1 3 2 a\n101\n011", "", "here is another"),
        ("? 2 3 2 a\n101\n01", "", "line 3, column 1: expected 3 entries"),
        ("Columns 1 through 3\n1 0 1\nColumn 5\n1", "", "starts at column 4"),
        ("Columns 1 through 3\n1 0\nColumn 4\n1", "", "end at column 3"),
        ("Columns 1 through 3\n1 0 1\n0 1 1\nColumn 4\n1", "", "the one before has 2"),
        ("Columns 1 through 3\n1 0 1\nColumn 4\n", "", "cut short"),
        ("G := Matrix(F, k, n, [1,0,1,0,1,1]);", "", "does not give the sizes"),
        ("G := M![1,0,1,0,1,1];", "", "does not give the sizes"),
        ("G := MatrixAlgebra(GF(2), 2)![1,0,1];", "", "do not fill 2 rows of 2"),
        ("1_1\n011", "", "stands for zero only"),
        ("11...1", "", "single row"),
    ]);
}

#[test]
fn a_sequence_that_only_magma_writes_shows_that_one_size_counts_the_columns() {
    require_read([
        (r"Matrix(GF(2), 3, \[1,0,1,0,1,1])", "", "101 011"),
        ("Matrix(GF(2), 3, [GF(2) | 1,0,1,0,1,1])", "", "101 011"),
    ]);
}

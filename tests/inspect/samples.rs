//! One generator matrix of the Hamming code, as different systems and people write it.

use clap::Parser;
use lcdcert::check::Field;
use lcdcert::internal::cli::Reading;
use lcdcert::internal::read::matrix::{Contents, Entry, Matrix, Options};

pub const HAMMING: &str = "1000110 0100101 0010011 0001111";
pub const PLAIN: &str = "1000110\n0100101\n0010011\n0001111\n";

pub fn read(text: &[u8], options: &Options) -> Result<Matrix, String> {
    let matrix = Contents::parse("m", text, options).and_then(|all| all.one("choose"));
    matrix.map_err(|error| error.to_string())
}

pub fn options(flags: &str) -> Options {
    #[derive(Parser)]
    struct Line {
        #[command(flatten)]
        options: Reading,
        #[arg(long)]
        field: Option<Field>,
    }
    let line = Line::parse_from(["inspect"].into_iter().chain(flags.split_whitespace()));
    line.options.get(line.field)
}

/// The rows or the error of each matrix, with ` | ` between them.
pub fn outcomes(text: &[u8], flags: &str) -> String {
    let each = |entry: &Entry| entry.matrix.as_ref().map_or_else(ToString::to_string, rows);
    let all = |all: Contents| Vec::from_iter(all.entries.iter().map(each)).join(" | ");
    Contents::parse("m", text, &options(flags)).map_or_else(|error| error.to_string(), all)
}

/// A text, its options, and what is expected of it.
type Case<'a> = (&'a str, &'a str, &'a str);

fn require<'a>(cases: impl IntoIterator<Item = Case<'a>>, is_right: fn(&str, &str) -> bool) {
    let all = cases
        .into_iter()
        .map(|(text, flags, expected)| (text, expected, outcomes(text.as_bytes(), flags)));
    let wrong = Vec::from_iter(all.filter(|(_, expected, found)| !is_right(found, expected)));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

pub fn require_read<'a>(cases: impl IntoIterator<Item = Case<'a>>) {
    require(cases, |found, rows| found == rows);
}

pub fn require_refused<'a>(cases: impl IntoIterator<Item = Case<'a>>) {
    require(cases, |found, message| found.starts_with("m: ") && found.contains(message));
}

pub fn rows(matrix: &Matrix) -> String {
    matrix.rows.iter().map(ToString::to_string).collect::<Vec<String>>().join(" ")
}

/// `open row separator row ... close`, each row being `left entry gap entry ... right`.
fn written(
    [open, separator, close]: [&str; 3],
    [left, gap, right]: [&str; 3],
    [zero, one]: [&str; 2],
) -> String {
    let row = |row: &str| {
        let entries: Vec<&str> =
            row.chars().map(|bit| if bit == '1' { one } else { zero }).collect();
        format!("{left}{}{right}", entries.join(gap))
    };
    format!("{open}{}{close}", HAMMING.split(' ').map(row).collect::<Vec<String>>().join(separator))
}

pub fn all() -> Vec<String> {
    let (lines, bits) = (["", "\n", "\n"], ["0", "1"]);
    let (tight, spaced, commas) = (["", "", ""], ["", " ", ""], ["", ",", ""]);
    let (list, display, cells) = (["[", ", ", "]"], ["[", " ", "]"], ["", " & ", ""]);
    let field = ["0*Z(2)", "Z(2)^0"];
    let mut samples: Vec<String> = [
        (lines, tight, bits),
        (lines, spaced, bits),
        (lines, commas, bits),
        (lines, ["", ";", ""], bits),
        (lines, ["", "\t", ""], bits),
        (lines, [",", ",", ",,"], bits),
        (lines, ["\"", "\",\"", "\""], bits),
        (lines, ["| ", " | ", " |"], bits),
        (lines, ["(", ", ", ")"], bits),
        (lines, ["", "\u{a0}", " # a row"], bits),
        (lines, display, bits),
        (lines, commas, ["0E+00", "1E+00"]),
        (["Codes (length 7, 4 rows) from [1, 12], with [n, 4, 3]\n", "\n", ""], tight, bits),
        (lines, commas, ["FALSE", "TRUE"]),
        (lines, spaced, ["0.000000000000000000e+00", "1.000000000000000000e+00"]),
        (lines, [" ", " ", ""], [".", "1"]),
        (["", "\n\n", ""], spaced, bits),
        (["", ", ", "."], tight, bits),
        (["", "; ", ""], spaced, bits),
        (["# code\n% from a paper\n", "\n", "\n// end"], tight, bits),
        (["Table 1: a [7,4,3] code\n\n", "\n", ""], tight, bits),
        (["Example 10\nn = 7, k = 4\nG =\n", "\n", "\nd = 3"], spaced, bits),
        (["r = 10\nm = 1\nG = ", "\n", ""], spaced, bits),
        (["4 7\n", "\n", ""], tight, bits),
        (["0,1,2,3,4,5,6\n", "\n", ""], commas, bits),
        (["c1,c2,c3,c4,c5,c6,c7\n", "\n", ""], commas, bits),
        (["sep=;\n", "\n;;;;;;\n", ""], ["", ";", ""], bits),
        (["g1 = ", "\ng2 = ", ""], tight, bits),
        (["row 1: ", "\nrow 2: ", ""], spaced, bits),
        (["```\n", "\n", "\n```"], tight, bits),
        (["[", ",", "]"], list, bits),
        (["[\n[\n", "\n],\n[\n", "\n]\n]"], ["", ",\n", ""], bits),
        (["[", ",\n", "]"], ["\"", "", "\""], bits),
        (["{\"n\": 7, \"lcd\": false, \"weights\": [1,0,0,7], \"G\": [", ",\n", "]}"], list, bits),
        (["{\n\"rows\": [\n", ",\n", "\n]\n}"], ["\"", "", "\""], bits),
        (["[", "\n ", "]"], display, bits),
        (["[", "\n ", "]"], display, ["0.", "1."]),
        (["array([", ",\n       ", "], dtype=uint8)"], list, bits),
        (["import numpy as np\nG = np.array([", ",\n", "]) % 2\n"], list, bits),
        ([">>> G = np.array([", ",\n... ", "])\n"], list, bits),
        (["np.array([", ",\n", "]).reshape(4, 7)"], commas, bits),
        (["[7, 4, 3] Linear Code over GF(2)\nGenerator matrix:\n", "\n", ""], display, bits),
        (["G := Matrix(GF(2), 4, 7, [", ",\n", "]);\nC := LinearCode(G);"], commas, bits),
        (["G := Matrix(GF(2), 7, [", ",", "]);"], commas, bits),
        (["G := KMatrixSpace(GF(2), 4, 7) ! [", ",", "];"], commas, bits),
        (["> C := LinearCode<GF(2), 7 |\n", ",\n", ">;"], list, bits),
        (["C := LinearCode(Matrix(GF(2), [", ", ", "])); MinimumWeight(C);"], list, bits),
        (["[ ", ",\n  ", " ]"], ["[ ", ", ", " ]"], field),
        (["gap> C := GeneratorMatCode([", ",", "] * Z(2), GF(2));;"], list, bits),
        (["G := One(GF(2)) * [", ",", "];"], list, bits),
        (["sage: G = matrix(GF(2), [", ",\n....: ", "])"], list, bits),
        (["matrix(GF(2), 4, [", ", ", "])"], commas, bits),
        (["matrix([", ", ", "])"], ["vector([", ",", "])"], bits),
        (["", "\n[-----+---]\n", ""], display, bits),
        (["G = [", "; ", "];"], spaced, bits),
        (["G = [", "\n     ", "];"], spaced, bits),
        (["{", ",", "}"], ["{", ",", "}"], bits),
        (["\\begin{pmatrix}\n", " \\\\\n", "\n\\end{pmatrix}"], cells, bits),
        (
            [
                "$G=\\left(\\begin{array}{cccc|ccc}",
                "\\\\[2pt]\\hline ",
                "\\\\\\end{array}\\right).$",
            ],
            cells,
            ["0", "\\mathbf{1}"],
        ),
        (["\\[ \\begin{array}{@{}*{7}{c}@{}} % 1 & 1\n", "\\\\", "\\end{array} \\]"], tight, bits),
        (["", " \\\\\n", ""], cells, bits),
    ]
    .map(|(outer, inner, bits)| written(outer, inner, bits))
    .into();
    samples.push("1000|110\n0100|101\n0010|011\n0001|111".to_owned());
    samples.push("1000 110\n0100 101\n\n0010 011\n0001 111".to_owned());
    samples.push("1000\\\n110\n0100\\\n101\n0010\\\n011\n0001\\\n111".to_owned());
    samples
}

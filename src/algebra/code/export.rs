//! A code as input for a computer algebra system. Each form defines a matrix `G` and a code `C`.
//! Where one program defines several codes, their names end in a suffix.

use super::{Code, Word};
use crate::check::Field;

/// The duals and hulls that these systems give by default are the Euclidean ones.
const HERMITIAN: &str = "The form is Hermitian: the sum of x_i * y_i^2.";

/// How each digit is written. All three systems take the integer 2 for 1 + 1.
pub fn entry_names(field: Field) -> [&'static str; 4] {
    ["0", "1", if field == Field::Ternary { "2" } else { "w" }, "w^2"]
}

/// The basis as a list of lists. The zero code gets one zero row, which shows its length.
pub fn lists(code: &Code) -> String {
    let zero = [Word::zero(code.n())];
    let names = entry_names(code.field());
    let list = |row: &Word| {
        let entries = Vec::from_iter(row.digits().map(|digit| names[usize::from(digit)]));
        format!("  [{}]", entries.join(","))
    };
    let rows = if code.k() == 0 { &zero } else { code.rows() };
    format!("[\n{}\n]", rows.iter().map(list).collect::<Vec<String>>().join(",\n"))
}

/// The lines that a code over GF(4) needs first.
fn preamble(code: &Code, comment: &str, root: &str) -> String {
    match code.field() {
        Field::Quaternary => format!("{comment} {HERMITIAN}\n{root}\n"),
        _ => String::new(),
    }
}

/// The field, under the name that the preamble of Magma and Sage gives it.
fn field(code: &Code) -> String {
    if code.field() == Field::Quaternary { "F".to_owned() } else { code.field().to_string() }
}

pub fn magma(code: &Code, suffix: &str) -> String {
    let (field, rows) = (field(code), lists(code));
    preamble(code, "//", "F<w> := GF(4);")
        + &format!("G{suffix} := Matrix({field}, {rows});\nC{suffix} := LinearCode(G{suffix});\n")
}

pub fn gap(code: &Code, suffix: &str) -> String {
    let field = code.field();
    let constructor = match code.k() {
        0 => format!("NullCode({}, {field})", code.n()),
        _ => format!("GeneratorMatCode(G{suffix}, {field})"),
    };
    let one = if field.is_binary() { "Z(2)".to_owned() } else { format!("One({field})") };
    let (preamble, rows) = (preamble(code, "#", "w := Z(4);;"), lists(code));
    format!(
        "LoadPackage(\"guava\");;\n{preamble}G{suffix} := {rows} * {one};;\nC{suffix} := {constructor};;\n"
    )
}

pub fn sage(code: &Code, suffix: &str) -> String {
    // Sage's LinearCode refuses rows that span nothing, but takes a matrix without rows.
    let basis = if code.k() == 0 { ".matrix_from_rows([])" } else { "" };
    let (field, rows) = (field(code), lists(code));
    preamble(code, "#", "F.<w> = GF(4)")
        + &format!(
            "G{suffix} = matrix({field}, {rows})\nC{suffix} = LinearCode(G{suffix}{basis})\n"
        )
}

//! A code as input for a computer algebra system. Each form defines a matrix `G` and a code `C`.
//! Where one program defines several codes, their names end in a suffix.

use super::{Code, Word};

/// The basis as a list of lists. The zero code gets one zero row, which shows its length.
fn lists(code: &Code) -> String {
    let zero = [Word::zero(code.n())];
    let list = |row: &Word| {
        let entries: Vec<&str> = row.bits().map(|bit| if bit { "1" } else { "0" }).collect();
        format!("  [{}]", entries.join(","))
    };
    let rows = if code.k() == 0 { &zero } else { code.rows() };
    format!("[\n{}\n]", rows.iter().map(list).collect::<Vec<String>>().join(",\n"))
}

pub fn magma(code: &Code, suffix: &str) -> String {
    format!("G{suffix} := Matrix(GF(2), {});\nC{suffix} := LinearCode(G{suffix});\n", lists(code))
}

pub fn gap(code: &Code, suffix: &str) -> String {
    let constructor = match code.k() {
        0 => format!("NullCode({}, GF(2))", code.n()),
        _ => format!("GeneratorMatCode(G{suffix}, GF(2))"),
    };
    let rows = lists(code);
    format!(
        "LoadPackage(\"guava\");;\nG{suffix} := {rows} * Z(2);;\nC{suffix} := {constructor};;\n"
    )
}

pub fn sage(code: &Code, suffix: &str) -> String {
    // Sage's LinearCode refuses rows that span nothing, but takes a matrix without rows.
    let basis = if code.k() == 0 { ".matrix_from_rows([])" } else { "" };
    format!(
        "G{suffix} = matrix(GF(2), {})\nC{suffix} = LinearCode(G{suffix}{basis})\n",
        lists(code)
    )
}

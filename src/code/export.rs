//! A code as input for a computer algebra system. Each form defines a matrix `G` and a code `C`.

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

pub fn magma(code: &Code) -> String {
    format!("G := Matrix(GF(2), {});\nC := LinearCode(G);\n", lists(code))
}

pub fn gap(code: &Code) -> String {
    let constructor = match code.k() {
        0 => format!("NullCode({}, GF(2))", code.n()),
        _ => "GeneratorMatCode(G, GF(2))".to_owned(),
    };
    format!("LoadPackage(\"guava\");;\nG := {} * Z(2);;\nC := {constructor};;\n", lists(code))
}

pub fn sage(code: &Code) -> String {
    format!("G = matrix(GF(2), {})\nC = LinearCode(G)\n", lists(code))
}

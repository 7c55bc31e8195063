//! Any hull and any conditions: the tables, `decide`, certified classes, `--with` and explanations.
#![cfg(feature = "prover")]

mod classes;
mod decide;
mod explain;
mod given;
mod tables;

/// The rows of a reference table, as numbers.
pub fn reference(name: &str) -> Vec<Vec<usize>> {
    let text = crate::read_shared(&format!("reference/{name}.csv"));
    let row = |line: &str| line.split(',').map(|field| field.parse().unwrap()).collect();
    text.lines().skip(1).map(row).collect()
}

fn rows_of(matrix: impl IntoIterator<Item = impl ToString>) -> Vec<u64> {
    matrix.into_iter().map(|row| u64::from_str_radix(&row.to_string(), 2).unwrap()).collect()
}

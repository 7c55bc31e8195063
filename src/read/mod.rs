//! Readers for the files that people bring.

pub mod matrix;
pub mod table;
pub mod text;

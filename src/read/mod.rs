//! Readers for the files that people bring.

pub mod alphabet;
pub mod matrix;
pub mod table;
pub mod text;

//! Readers for the files that people bring.

#[macro_use]
mod pattern;

pub mod alphabet;
pub mod matrix;
pub mod table;
pub mod text;

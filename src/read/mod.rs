//! Readers for the files that people bring.

#[macro_use]
mod pattern;
#[macro_use]
pub mod fault;

pub mod alphabet;
pub mod design;
mod lists;
pub mod matrix;
pub mod ring;
pub mod table;
mod tex;
pub mod text;

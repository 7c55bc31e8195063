//! The pieces that several formats share.

pub mod blocks;
pub mod coefficients;
pub mod elements;
mod idioms;
pub mod lines;
pub mod lists;
pub mod numbers;
mod outline;
pub mod polynomial;
pub mod program;
pub mod rows;
pub mod titles;
pub mod tokens;
pub mod words;

//! The pieces that several formats share.

pub mod blocks;
pub mod definitions;
pub mod lines;
pub mod lists;
pub mod numbers;
pub mod polynomial;
pub mod program;
pub mod rows;
pub mod titles;
pub mod tokens;
pub mod words;

use super::{Found, MAX_ROWS, Options, Problem, Source, refuse};

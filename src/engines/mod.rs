//! The engines. Each takes a family, premises and a budget, and returns a proof or a code. None
//! knows of cells, of files or of the store.

pub mod classify;
pub mod construct;
pub mod lp;
mod outcome;
pub mod sat;
pub mod sdp;
pub mod search;

pub use outcome::{Refutation, Stop};

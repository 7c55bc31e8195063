//! The readers of text and matrices, distances and weights, `inspect`, `explain` and the API.
#![cfg(feature = "prover")]

mod command;
mod distance;
mod explain;
mod fuzz;
mod matrix;
mod samples;

//! The readers of text and matrices, distances and weights, `inspect`, `explain` and the API.
#![cfg(feature = "prover")]

mod cases;
mod command;
mod distance;
mod explain;
mod fields;
mod formats;
mod fuzz;
mod matrix;
mod numbers;
mod own;
mod programs;
mod samples;
mod several;
mod subject;

//! The certified tables, the table reader, the audits and their output formats.
#![cfg(feature = "prover")]

mod collection;
mod file_audit;
mod fixture;
mod formats;
mod fuzz;
mod paper;
mod reader;

//! The certified tables, the table reader, the audits and their output formats.
#![cfg(feature = "prover")]

mod advice;
mod cases;
mod collection;
mod file_audit;
mod fixture;
mod formats;
mod fuzz;
mod layouts;
pub mod paper;
mod reader;
mod series;
mod subject;
mod workbook;

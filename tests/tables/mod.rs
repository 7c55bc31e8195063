//! The certified tables, the table reader, the audits and their output formats.
#![cfg(feature = "prover")]

mod absence;
mod advice;
mod cases;
mod collection;
mod evidence;
mod fields;
mod file_audit;
mod fixture;
mod formats;
mod fuzz;
mod layouts;
pub mod paper;
mod reader;
mod records;
mod series;
mod shown;
mod subject;
mod workbook;

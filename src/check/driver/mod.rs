//! Everything around the rules: files, budgets, threads, receipts and the command line.

pub mod batch;
pub mod budget;
pub mod certificate;
pub mod command;
pub mod error;
pub mod escape;
pub mod options;
pub mod part;
pub mod progress;
pub mod read;
pub mod receipt;
mod spelling;
pub mod store;
mod threads;
pub mod verdict;

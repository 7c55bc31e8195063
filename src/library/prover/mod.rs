//! The part of the library that needs the prover. A function checks its arguments, runs one function
//! of `api` in a [`worker`], and wraps the result.

mod audit;
mod cell;
mod classify;
mod code;
mod conditions;
mod decide;
mod field;
mod limits;
mod table;
mod verify;
mod words;
mod worker;

pub use audit::{Audit, Reading, audit, audit_paper};
pub use cell::{Cell, lcd, lck, prove, show};
pub use classify::{Class, Classes, classify};
pub use code::{Code, Equivalence, equivalent};
pub use conditions::Conditions;
pub use decide::{Decision, Shortest, decide, search, shortest};
pub use field::Field;
pub use limits::Limits;
pub use table::{Formula, Table, formula, table};
pub use verify::{verify_bytes_within, verify_within};

//! The checker: the only code that a referee has to trust.
//!
//! `model` says what can be claimed, [`rules`] when a claim follows, and [`driver`] reads the files
//! and runs the rules. Each imports only those before it.
//!
//! It imports nothing from the rest of the crate. `docs/specification/format.md` specifies what it accepts, and
//! the pages that it links to prove each rule.
#![forbid(unsafe_code)]
#![deny(clippy::float_arithmetic)]

pub mod driver;
mod model;
pub mod rules;

pub use driver::batch::{Fact, check, check_files};
pub use driver::budget::Scale;
pub use driver::certificate::{Certificate, Step, VERSION};
pub use driver::error::Error;
pub use driver::options::{Options, Shard};
pub use driver::store::{Entry, Store};
pub use model::*;
pub use rules::{Allowance, Cause, Rule};

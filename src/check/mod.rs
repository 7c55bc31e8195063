//! The checker: the only code that a referee has to trust.
//!
//! It imports nothing from the rest of the crate. `docs/specification/format.md` specifies what it accepts, and
//! the pages that it links to prove each rule.
#![forbid(unsafe_code)]
#![deny(clippy::float_arithmetic)]

pub mod driver;
pub mod model;
pub mod rules;

pub use driver::batch::{Entry, Fact, Store, check, check_files};
pub use driver::certificate::{Certificate, Rule, Step, VERSION};
pub use driver::error::{Error, Reason};
pub use driver::options::{Options, Shard};
pub use model::family::{Family, Parity};
pub use model::statement::Statement;
pub use rules::meter::{Budget, Scale};

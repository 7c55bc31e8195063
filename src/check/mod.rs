//! The checker: the only code that a referee has to trust.
//!
//! It imports nothing from the rest of the crate. `docs/format.md` specifies what it accepts, and
//! the pages that it links to prove each rule.
#![forbid(unsafe_code)]
#![deny(clippy::float_arithmetic)]

pub mod alternant;
pub mod batch;
pub mod bits;
pub mod bounds;
pub mod budget;
pub mod build;
pub mod certificate;
pub mod class;
pub mod command;
pub mod count;
pub mod cover;
mod crew;
pub mod error;
pub mod escape;
pub mod family;
pub mod lp;
pub mod options;
pub mod progress;
pub mod read;
pub mod receipt;
pub mod reduce;
pub mod residues;
pub mod sat;
pub mod sdp;
mod shape;
pub mod statement;
pub mod verdict;
pub mod witness;

pub use batch::{Entry, Fact, Store, check, check_files};
pub use budget::{Budget, Scale};
pub use certificate::{Certificate, Rule, Step, VERSION};
pub use error::{Error, Reason};
pub use family::{Family, Parity};
pub use options::{Options, Shard};
pub use statement::Statement;

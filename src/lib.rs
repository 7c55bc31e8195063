//! Exact, independently checkable proofs about LCD codes.
//!
//! - [`verify`] and [`verify_bytes`] check certificates and return the [`Fact`]s that they prove.
//! - `show`, `table` and `formula` look up the certified tables, and `audit` tests another against them.
//! - `prove`, `decide`, `search`, `shortest` and `classify` work on new questions, within `Limits`.
//! - `Code` computes the parameters of a code, and `equivalent` compares two.
//!
//! All but the first line need the default feature `prover`. Without it the crate is the checker alone.
//!
//! The items documented here are the library's API, which the Python package binds. The hidden
//! modules serve the two programs and the tests, and may change in any release.

#[doc(hidden)]
pub mod check;

/// The prover. A folder imports only those that `docs/architecture.md` draws below it.
#[cfg(feature = "prover")]
#[doc(hidden)]
#[path = ""]
pub mod internal {
    pub mod algebra;
    pub mod api;
    pub mod audit;
    pub mod cli;
    pub mod engines;
    pub mod failure;
    pub mod limits;
    pub mod prove;
    pub mod read;
    pub mod report;
    pub mod store;
}
#[cfg(feature = "prover")]
use internal::*;

mod library;
pub use library::*;

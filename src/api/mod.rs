//! What the front ends call: one function for each question.
//!
//! A function takes a [`Budget`], returns data, and prints nothing. What the user should hear while
//! it runs goes to the hook of the budget. Every bound that it returns has passed the checker.

mod audit;
mod cell;
mod classify;
mod construct;
mod decide;
mod explain;
mod inspect;
mod outcome;
mod prove;
mod refute;
mod regenerate;
mod search;
mod shortest;
mod source;

pub use crate::failure::{Failure, Status};
pub use crate::limits::{Budget, Event};
pub use crate::prove::{
    lp_bound::Bound, regenerate::Job, task::Method, witness::Witnesses, work::WorkLimit,
};
pub use audit::audit;
pub use cell::{Shown, formula, show, table, table_named, table_over};
pub use classify::{Classes, VisitClass, certify_classes, classify, require_supported};
pub use construct::{
    Built, Construct, Construction, Derivation, DesignSource, OrthogonalRows, OrthogonalSource,
    construct,
};
pub use decide::{Decided, decide};
pub use explain::{Extent, Subject, explain};
pub use inspect::{Inspect, Inspected, equivalent, inspect};
pub use outcome::{Checked, Outcome};
pub use prove::{Prove, Proved, lp, merge, prove, prove_cell, verify};
pub use refute::{estimate, export_subcases, import_proofs};
pub use regenerate::{
    MAX_REGENERATED_LENGTH, regenerate, regenerate_formulas, regenerate_hulls, regenerate_long,
};
pub use search::{Searched, search, write_witness};
pub use shortest::{LARGEST_PARAMETER, shortest};
pub use source::Source;

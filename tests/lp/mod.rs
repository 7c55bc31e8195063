//! Linear programming: the two rules, their lemmas against real codes, and the prover.

mod codes;
mod farkas;
mod lemmas;
mod optimum;
mod pairs;
mod twisted;

#[cfg(feature = "prover")]
mod command;
#[cfg(feature = "prover")]
mod prover;
#[cfg(feature = "prover")]
mod semidefinite;

use lcdcert::check::Cause;

#[track_caller]
fn assert_rejected(outcome: Result<(), Cause>, expected: &str) {
    let reason = outcome.expect_err(expected).to_string();
    assert!(reason.contains(expected), "expected {expected:?}, found {reason:?}");
}

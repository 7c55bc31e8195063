//! The lp module.

//! Enumeration against brute force and published counts, and its covers against the checker.
#![cfg(feature = "prover")]

mod brute_force;
mod canonical;
mod counts;
mod covers;
mod equivalence;
mod glue;
mod groups;
mod instructions;
mod kernels;
mod low_rate;
mod standard;
mod weights;

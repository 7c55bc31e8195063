//! SAT leaves: the LRAT rule, the encoding, the solver, and the exchange with other solvers.

mod lrat;

#[cfg(feature = "prover")]
mod conquer;
#[cfg(feature = "prover")]
mod encoding;
#[cfg(feature = "prover")]
mod exchange;
#[cfg(feature = "prover")]
mod trimming;

use lcdcert::check::rules::sat::cnf::Cnf;

fn formula(variables: i32, clauses: &[&[i32]]) -> Cnf {
    let mut cnf = Cnf::new(variables);
    clauses.iter().for_each(|clause| cnf.push(clause.iter().copied()));
    cnf
}

/// All four clauses on two variables.
fn square() -> Cnf {
    formula(2, &[&[1, 2], &[1, -2], &[-1, 2], &[-1, -2]])
}

const SQUARE_PROOF: &str = "5 1 0 1 2 0\n6 0 5 3 4 0\n";

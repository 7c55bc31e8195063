//! One subcase, solved by varisat.
//!
//! Varisat has no interrupt, but it stops when it cannot write its proof. So the proof goes to a
//! buffer that refuses more once the deadline has passed or it is full.

use super::proof::{TrimmedProof, trim};
use crate::algebra::code::Code;
use crate::check::Family;
use crate::check::rules::Meter;
use crate::check::rules::sat::encoding::encode;
use crate::engines::Stop::{self, Found, Undecided};
use crate::limits::Deadline;
use std::io::{self, Write};
use varisat::{ExtendFormula, Lit, Solver};
use varisat_lrat::WriteLrat;

/// The most bytes of untrimmed binary proof. Beyond that the trimmed text would not fit a file.
pub const MAX_PROOF_BYTES: usize = 128 << 20;

struct Buffer<'a> {
    bytes: &'a mut Vec<u8>,
    capacity: usize,
    deadline: Deadline<'a>,
}

impl Write for Buffer<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.deadline.has_passed() || self.bytes.len() + bytes.len() > self.capacity {
            return Err(io::Error::other("the solver is to stop"));
        }
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Asks whether further columns complete `path` to a member of `family`. The code of `path` must
/// itself have the family's distance, and be even if the family is.
pub fn solve(family: &Family, path: &[u64], deadline: Deadline) -> Result<TrimmedProof, Stop> {
    solve_within(family, path, &|_| MAX_PROOF_BYTES, deadline)
}

/// The same, but gives up after `capacity(clauses of the formula)` bytes of proof, which is the same
/// point on any machine.
pub(super) fn solve_within(
    family: &Family,
    path: &[u64],
    capacity: &dyn Fn(usize) -> usize,
    deadline: Deadline,
) -> Result<TrimmedProof, Stop> {
    let in_time = || if deadline.has_passed() { Err(Undecided) } else { Ok(()) };
    in_time()?;
    let formula = encode(family, path, &Meter::unlimited()).or(Err(Undecided))?;
    let mut bytes = Vec::new();
    let capacity = capacity(formula.clauses().len());
    let mut writer = WriteLrat::new(Buffer { bytes: &mut bytes, capacity, deadline }, true);
    let mut solver = Solver::new();
    solver.add_proof_processor(&mut writer);
    // Declared in order, the variables keep their numbers in the proof.
    solver.new_var_iter(formula.variables()).for_each(drop);
    let mut literals = Vec::new();
    for (index, clause) in formula.clauses().enumerate() {
        if index % 4096 == 0 {
            in_time()?;
        }
        literals.clear();
        literals.extend(clause.iter().map(|&literal| Lit::from_dimacs(literal as isize)));
        solver.add_clause(&literals);
    }
    if solver.solve().or(Err(Undecided))? {
        return Err(Found(completion(family, path, &solver.model().ok_or(Undecided)?)));
    }
    drop(solver);
    writer.flush().or(Err(Undecided))?;
    drop(writer);
    trim(&formula, &bytes).or(Err(Undecided))
}

fn completion(family: &Family, path: &[u64], model: &[Lit]) -> Code {
    let redundancy = family.redundancy();
    let mut columns = path.to_vec();
    columns.resize(family.k(), 0);
    let unknowns = 1..=(family.k() - path.len()) * redundancy;
    for literal in model.iter().filter(|l| l.is_positive() && unknowns.contains(&l.index())) {
        let column = (literal.index() - 1) / redundancy;
        let place = (literal.index() - 1) % redundancy;
        columns[path.len() + column] |= 1 << (redundancy - 1 - place);
    }
    Code::from_check_columns(redundancy, &columns)
}

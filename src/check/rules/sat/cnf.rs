//! Formulas in conjunctive normal form, and gates that give a name to a function of two literals.
//!
//! The clauses of a gate only define its new variable, so they cannot make a formula unsatisfiable.

/// A variable, counted from 1, or its negative.
pub type Literal = i32;

/// Variable 1 is true by clause 1.
pub const TRUE: Literal = 1;
pub const FALSE: Literal = -1;

#[derive(Clone, Debug)]
pub struct Cnf {
    variables: Literal,
    literals: Vec<Literal>,
    /// Clause i, counted from 0, lies between `bounds[i]` and `bounds[i + 1]`.
    bounds: Vec<usize>,
}

impl Cnf {
    /// The formula without clauses on this many variables.
    pub fn new(variables: Literal) -> Cnf {
        Cnf { variables, literals: Vec::new(), bounds: vec![0] }
    }

    pub fn variables(&self) -> usize {
        self.variables.unsigned_abs() as usize
    }

    pub fn clause(&self, index: usize) -> &[Literal] {
        &self.literals[self.bounds[index]..self.bounds[index + 1]]
    }

    pub fn clauses(&self) -> impl ExactSizeIterator<Item = &[Literal]> {
        (0..self.bounds.len() - 1).map(|index| self.clause(index))
    }

    /// Appends the clause as it is.
    pub fn push(&mut self, clause: impl IntoIterator<Item = Literal>) {
        self.literals.extend(clause);
        self.bounds.push(self.literals.len());
    }

    /// Appends the clause without its constants, unless it is plainly true.
    pub(in crate::check) fn add(&mut self, clause: &[Literal]) {
        if clause.iter().all(|&literal| literal == FALSE) {
            self.push([FALSE]);
        } else if !clause.contains(&TRUE) {
            self.push(clause.iter().copied().filter(|&literal| literal != FALSE));
        }
    }

    pub(in crate::check) fn fresh(&mut self) -> Literal {
        self.variables += 1;
        self.variables
    }

    pub(in crate::check) fn and(&mut self, a: Literal, b: Literal) -> Literal {
        match (a, b) {
            (TRUE, other) | (other, TRUE) => other,
            _ if a == FALSE || b == FALSE || a == -b => FALSE,
            _ if a == b => a,
            _ => {
                let gate = self.fresh();
                self.push([-gate, a]);
                self.push([-gate, b]);
                self.push([gate, -a, -b]);
                gate
            }
        }
    }

    pub(in crate::check) fn xor(&mut self, a: Literal, b: Literal) -> Literal {
        match (a, b) {
            (FALSE, other) | (other, FALSE) => other,
            (TRUE, other) | (other, TRUE) => -other,
            _ if a == b => FALSE,
            _ if a == -b => TRUE,
            _ => {
                let gate = self.fresh();
                self.push([-gate, a, b]);
                self.push([-gate, -a, -b]);
                self.push([gate, -a, b]);
                self.push([gate, a, -b]);
                gate
            }
        }
    }

    /// The value `sum + a b` over GF(2).
    pub(in crate::check) fn add_product(
        &mut self,
        sum: Literal,
        a: Literal,
        b: Literal,
    ) -> Literal {
        let product = self.and(a, b);
        self.xor(sum, product)
    }
}

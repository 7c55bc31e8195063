//! The tabulated functions. Each is a view of one question: which families of codes have a member.

use crate::check::model::family::MAX_STATED_LENGTH;
use crate::check::{Family, Reason, Statement};
use serde::Serialize;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Function {
    /// The largest minimum distance of an LCD code of length n and dimension k
    Lcd,
    /// The largest dimension of an LCD code of length n and minimum distance at least d
    Lck,
    /// The largest minimum distance of any linear code of length n and dimension k
    Lin,
}

impl Function {
    pub fn name(self) -> &'static str {
        match self {
            Function::Lcd => "lcd",
            Function::Lck => "lck",
            Function::Lin => "lin",
        }
    }

    /// The letter of the second argument.
    pub fn letter(self) -> &'static str {
        if self == Function::Lck { "d" } else { "k" }
    }

    pub fn at(self, n: usize, index: usize) -> Place {
        Place { function: self, n, index }
    }

    pub fn row(self, n: usize) -> Vec<Place> {
        (1..=n).map(|index| self.at(n, index)).collect()
    }

    /// The rows up to length `max_n`.
    pub fn triangle(self, max_n: usize) -> Vec<Place> {
        (1..=max_n).flat_map(|n| self.row(n)).collect()
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[n,{}]", self.name().to_uppercase(), self.letter())
    }
}

/// A function with its arguments. It prints as `LCD[20,8]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub function: Function,
    pub n: usize,
    /// d for LCK, and otherwise k.
    pub index: usize,
}

impl Place {
    /// The value that needs no witness.
    pub fn least(self) -> usize {
        usize::from(self.function != Function::Lck)
    }

    /// The codes that exist exactly if the function is at least `value` here.
    pub fn family(self, value: usize) -> Family {
        match self.function {
            Function::Lcd => Family::lcd(self.n, self.index, value),
            Function::Lck => Family::lcd(self.n, value, self.index),
            Function::Lin => Family::linear(self.n, self.index, value),
        }
    }

    pub fn statement(self, lower: usize, upper: usize) -> Statement {
        let Place { function, n, index } = self;
        match function {
            Function::Lcd => Statement::Lcd { n, k: index, lower, upper },
            Function::Lck => Statement::Lck { n, d: index, lower, upper },
            Function::Lin => Statement::Lin { n, k: index, lower, upper },
        }
    }

    /// The place and the interval of a statement about a cell.
    pub fn of(statement: &Statement) -> Option<(Place, usize, usize)> {
        match *statement {
            Statement::Lcd { n, k, lower, upper } => Some((Function::Lcd.at(n, k), lower, upper)),
            Statement::Lck { n, d, lower, upper } => Some((Function::Lck.at(n, d), lower, upper)),
            Statement::Lin { n, k, lower, upper } => Some((Function::Lin.at(n, k), lower, upper)),
            _ => None,
        }
    }

    /// The name of the cell's file, such as `lcd-20-8`.
    pub fn name(self) -> String {
        format!("{}-{}-{}", self.function.name(), self.n, self.index)
    }

    pub fn validate(self) -> Result<(), Reason> {
        self.family(1).validate_up_to(MAX_STATED_LENGTH)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{},{}]", self.function.name().to_uppercase(), self.n, self.index)
    }
}

//! A cell of the table of LCD\[n,k\] or LCK\[n,d\], as far as the checker has accepted it.

use crate::check::{Family, Statement};
use serde::Serialize;
use std::fmt;
use std::path::PathBuf;

/// Which of the two functions is tabulated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Function {
    /// The largest minimum distance of an LCD code of length n and dimension k
    Lcd,
    /// The largest dimension of an LCD code of length n and minimum distance at least d
    Lck,
}

impl Function {
    /// `lcd` or `lck`.
    pub fn name(self) -> &'static str {
        match self {
            Function::Lcd => "lcd",
            Function::Lck => "lck",
        }
    }

    /// The letter of the second argument.
    pub fn letter(self) -> &'static str {
        match self {
            Function::Lcd => "k",
            Function::Lck => "d",
        }
    }

    /// Such as `LCD[20,8]`.
    pub fn at(self, n: usize, index: usize) -> String {
        format!("{}[{n},{index}]", self.name().to_uppercase())
    }

    /// The value that needs no witness.
    pub fn least(self) -> usize {
        match self {
            Function::Lcd => 1,
            Function::Lck => 0,
        }
    }

    /// The codes that exist exactly if the function is at least `value` at (`n`, `index`).
    pub fn family(self, n: usize, index: usize, value: usize) -> Family {
        match self {
            Function::Lcd => Family::lcd(n, index, value),
            Function::Lck => Family::lcd(n, value, index),
        }
    }

    pub fn statement(self, n: usize, index: usize, lower: usize, upper: usize) -> Statement {
        match self {
            Function::Lcd => Statement::Lcd { n, k: index, lower, upper },
            Function::Lck => Statement::Lck { n, d: index, lower, upper },
        }
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[n,{}]", self.name().to_uppercase(), self.letter())
    }
}

/// The costliest kind of argument behind an upper bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// The Singleton bound, parity and shortening.
    Elementary,
    Lp,
    /// With or without SAT leaves.
    Enumeration,
}

impl Method {
    pub fn words(self) -> &'static str {
        match self {
            Method::Elementary => "elementary argument",
            Method::Lp => "linear programming",
            Method::Enumeration => "enumeration",
        }
    }
}

/// How much of a cell's proof the checker saw in this run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Support {
    Replayed,
    /// All but some heavy lemmas, which it accepted when they were written.
    OnFile,
    /// The cell's own proof is absent or incomplete; the interval follows from other facts.
    Lacking,
}

impl Support {
    pub fn words(self) -> &'static str {
        match self {
            Support::Replayed => "replayed",
            Support::OnFile => "on file",
            Support::Lacking => "lacking",
        }
    }
}

/// `lower <= function[n,index] <= upper`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub function: Function,
    pub n: usize,
    /// k for LCD, d for LCK.
    pub index: usize,
    pub lower: usize,
    pub upper: usize,
    /// The cell's own file or, if that is lacking, the files that give the interval.
    pub certificates: Vec<PathBuf>,
    pub method: Method,
    /// The heavy lemmas that the interval rests on and that were not replayed.
    pub on_file: Vec<PathBuf>,
    /// The names of the absent files that the cell's own proof needs.
    pub lacking: Vec<String>,
}

impl Cell {
    pub fn exact(&self) -> Option<usize> {
        (self.lower == self.upper).then_some(self.lower)
    }

    pub fn statement(&self) -> Statement {
        self.function.statement(self.n, self.index, self.lower, self.upper)
    }

    pub fn support(&self) -> Support {
        match (self.lacking.is_empty(), self.on_file.is_empty()) {
            (false, _) => Support::Lacking,
            (true, false) => Support::OnFile,
            (true, true) => Support::Replayed,
        }
    }
}

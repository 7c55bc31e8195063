//! 2-(v,k,λ) designs and the codes of their incidence matrices.

pub mod families;

use crate::algebra::code::{Code, Word};
use crate::algebra::inapplicable::{Inapplicable, require, within_limit};
use std::fmt;

/// There are `v` points and `b` blocks of `k` points. A point is on `r` blocks, and two are on `lambda`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DesignParameters {
    pub v: usize,
    pub b: usize,
    pub k: usize,
    pub r: usize,
    pub lambda: usize,
}

impl DesignParameters {
    /// Whether rk(r - λ) is odd. Then the incidence matrix has Gram matrix I.
    pub fn promise_lcd(&self) -> bool {
        self.r * self.k * (self.r - self.lambda) % 2 == 1
    }
}

impl fmt::Display for DesignParameters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "2-({},{},{})", self.v, self.k, self.lambda)
    }
}

/// A balanced incomplete block design that has been validated. Blocks may be repeated.
#[derive(Clone, Debug)]
pub struct Design {
    parameters: DesignParameters,
    incidence: Vec<Word>,
}

/// The number of blocks through both points.
pub fn common_blocks(a: &Word, b: &Word) -> usize {
    a.limbs().iter().zip(b.limbs()).map(|(a, b)| (a & b).count_ones() as usize).sum()
}

impl Design {
    /// Validates an incidence matrix with a row for each point. Messages call point i `name(i)`.
    pub fn with_names(
        incidence: Vec<Word>,
        name: &dyn Fn(usize) -> String,
    ) -> Result<Design, Inapplicable> {
        let refuse =
            |cause: String| Err(Inapplicable::Structure(format!("not a 2-design: {cause}")));
        let v = incidence.len();
        let b = within_limit(Some(incidence.first().map_or(0, Word::length)))?;
        let sizes = Vec::from_iter((0..b).map(|j| Word::column(&incidence, j).weight()));
        let k = sizes.first().copied().unwrap_or(0);
        if let Some(j) = sizes.iter().position(|&size| size != k) {
            return refuse(format!("block 1 has {k} points, but block {} has {}", j + 1, sizes[j]));
        }
        if k < 2 || k >= v {
            return refuse(format!(
                "expected 2 <= k < v, found blocks of k = {k} out of v = {v} points"
            ));
        }
        let through = |(i, j): (usize, usize)| common_blocks(&incidence[i], &incidence[j]);
        let lambda = through((0, 1));
        let mut pairs = (0..v).flat_map(|j| (0..j).map(move |i| (i, j)));
        if let Some((i, j)) = pairs.find(|&pair| through(pair) != lambda) {
            let [first, second, third, fourth] = [0, 1, i, j].map(name);
            return refuse(format!(
                "the number of blocks through points {first} and {second} is {lambda}, but through {third} and {fourth} it is {}",
                through((i, j))
            ));
        }
        // Counting the pairs through a point shows that r(k - 1) = λ(v - 1) for every point.
        let r = incidence[0].weight();
        Ok(Design { parameters: DesignParameters { v, b, k, r, lambda }, incidence })
    }

    /// Validates an incidence matrix with a row for each point.
    pub fn new(incidence: Vec<Word>) -> Result<Design, Inapplicable> {
        Design::with_names(incidence, &|i| (i + 1).to_string())
    }

    /// Validates the design whose point i is on block j if `incident(i, j)`.
    fn from_fn(
        v: usize,
        b: usize,
        incident: impl Fn(usize, usize) -> bool,
    ) -> Result<Design, Inapplicable> {
        let b = within_limit(Some(b))?;
        Design::new((0..v).map(|i| Word::from_fn(b, |j| incident(i, j))).collect())
    }

    pub fn parameters(&self) -> DesignParameters {
        self.parameters
    }

    /// A row for each point and a column for each block.
    pub fn incidence(&self) -> &[Word] {
        &self.incidence
    }

    pub fn code(&self) -> Code {
        Code::span(self.parameters.b, self.incidence.iter().cloned())
    }

    /// The 2-(v, v - k, b - 2r + λ) design of the complements of the blocks.
    pub fn complement(&self) -> Result<Design, Inapplicable> {
        Design::from_fn(self.parameters.v, self.parameters.b, |i, j| !self.incidence[i].get(j))
    }

    /// The 2-(v - k, k - λ, λ) design left of a symmetric one without its first block's points.
    pub fn residual(&self) -> Result<Design, Inapplicable> {
        let DesignParameters { v, b, .. } = self.parameters;
        require(b == v, "as many blocks as points for a residual design", b)?;
        let outside = self.incidence.iter().filter(|row| !row.get(0));
        Design::new(outside.map(|row| row.bits().skip(1).collect()).collect())
    }
}

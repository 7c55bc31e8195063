//! An interior-point method: Mehrotra's predictor and corrector, with the HKM direction.
//!
//! It maximises a margin t such that every floor, row and block of a [`ConeProgram`] is at least t. A
//! low t leaves room at any point, so there is always an interior. If the best margin is negative,
//! the multipliers soon show that the program has no point.

use super::cone::{Cone, cholesky};
use super::program::ConeProgram;
use faer::Mat;
use faer::linalg::solvers::Solve;

/// The least factor by which a step aims to shrink the gap.
const LEAST_CENTRING: f64 = 0.1;

/// The value of every floor, row and block at some point, less its margin, and
/// multipliers that add up to 1 and nearly cancel every unknown.
pub struct Iterate<'a> {
    program: &'a ConeProgram,
    pub margin: f64,
    slack: Cone,
    pub multipliers: Cone,
}

impl<'a> Iterate<'a> {
    /// Starts where every unknown is 0, with a margin that leaves it well inside.
    pub fn start(program: &'a ConeProgram) -> Option<Iterate<'a>> {
        let constants = program.constants();
        let identity = constants.scalar(1.0);
        let least = constants.linear.iter().fold(0.0, |least, &x| x.min(least));
        let mut margins = (0..64).map(|doublings| (2.0 * least - 10.0) * 2f64.powi(doublings));
        let margin =
            margins.find(|margin| constants.moved(-margin / 2.0, &identity).inverse().is_some())?;
        Some(Iterate {
            program,
            margin,
            slack: constants.moved(-margin, &identity),
            multipliers: identity.scalar(identity.inner(&identity).recip()),
        })
    }

    pub fn gap(&self) -> f64 {
        self.slack.inner(&self.multipliers)
    }

    /// `None` if floating point has run out of digits.
    pub fn advance(&mut self) -> Option<()> {
        let program = self.program;
        let s = &self.slack;
        let z = &self.multipliers;
        let size = self.program.floors.len();
        let w = s.inverse()?;
        let identity = s.scalar(1.0);
        let mut schur = program.schur(z, &w);
        let of_margin = z.times(&identity, &w);
        for (v, sum) in program.combine(&of_margin).into_iter().enumerate() {
            schur[(size, v)] = -sum;
        }
        schur[(size, size)] = of_margin.inner(&identity);
        let factor = cholesky(&schur)?;
        let towards = |aim: &Cone| {
            let mut right = program.combine(aim);
            right.push(1.0 - aim.inner(&identity));
            let change = factor.solve(Mat::from_fn(size + 1, 1, |v, _| right[v]));
            let change = change.col_as_slice(0).to_vec();
            let ds = program.apply(&change[..size]).moved(-change[size], &identity);
            let dz = aim.moved(-1.0, z).moved(-1.0, &z.times(&ds, &w));
            let lengths = [s.step(&ds)?, z.step(&dz)?];
            Some((change[size], [ds, dz], lengths))
        };
        let (_, [ds, dz], [primal, dual]) = towards(&s.scalar(0.0))?;
        let reached = s.moved(primal, &ds).inner(&z.moved(dual, &dz)) / self.gap();
        let mu = (reached * reached).max(LEAST_CENTRING) * self.gap() / identity.inner(&identity);
        let aim = s.scalar(0.0).moved(mu, &w).moved(-1.0, &dz.times(&ds, &w));
        let (rise, [ds, dz], [primal, dual]) = towards(&aim)?;
        (self.slack, self.multipliers) = (s.moved(primal, &ds), z.moved(dual, &dz));
        self.margin += primal * rise;
        self.margin.is_finite().then_some(())
    }
}

//! Solves the program of one case, and rounds its multipliers until the checker accepts them.

use super::cone::{Cone, cholesky, product};
use super::interior::Iterate;
use super::model::ScaledCase;
use crate::check::rules::sdp::{Block, Combination, Pairs, check_combination};
use crate::limits::Deadline;
use faer::Mat;

/// A solve takes 10 to 40 steps.
const MAX_STEPS: usize = 80;

/// A case that comes this near to having a point is given up.
const LEAST_MARGIN: f64 = 1e-4;

/// The binary digits after the point that are tried. A multiplier is below 1.
const DIGITS: [i32; 13] = [14, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54, 58, 62];

/// `None` if the case has a point or nearly so, if floating point fails, or past the deadline.
pub fn solve(pairs: &Pairs, deadline: Deadline) -> Option<Combination> {
    let model = ScaledCase::new(pairs);
    let mut iterate = Iterate::start(&model.program)?;
    for _ in (0..MAX_STEPS).take_while(|_| !deadline.has_passed()) {
        iterate.advance()?;
        if iterate.margin > -LEAST_MARGIN || iterate.gap() < LEAST_MARGIN.powi(2) {
            break;
        }
        // An early iterate leaves each coefficient well below 0, which absorbs the rounding.
        if is_contradictory(&model, &iterate.multipliers)
            && let Some(combination) = round(pairs, &model, &iterate.multipliers)
        {
            return Some(combination);
        }
    }
    None
}

/// The checker's test, in floating point. It supplies the bounds of the unknowns itself.
fn is_contradictory(model: &ScaledCase, multipliers: &Cone) -> bool {
    let mut multipliers = multipliers.clone();
    multipliers.linear[..model.unknowns.len()].fill(0.0);
    let coefficients = model.program.combine(&multipliers).into_iter().zip(&model.unknowns);
    let most =
        coefficients.map(|(c, u)| c * (u.range[usize::from(c > 0.0)] - u.mean) / u.deviation);
    model.program.value(&multipliers) + most.sum::<f64>() < 0.0
}

fn round(pairs: &Pairs, model: &ScaledCase, multipliers: &Cone) -> Option<Combination> {
    let factors = multipliers.blocks.iter().map(|block| Some(cholesky(block)?.L().to_owned()));
    let factors: Vec<Mat<f64>> = factors.collect::<Option<_>>()?;
    DIGITS.into_iter().find_map(|digits| {
        let cut = |x: f64| (x * 2f64.powi(digits)).round() * 2f64.powi(-digits);
        let linear = Vec::from_iter(multipliers.linear.iter().copied().map(cut));
        let factors = Vec::from_iter(
            factors.iter().map(|l| Mat::from_fn(l.nrows(), l.nrows(), |i, j| cut(l[(i, j)]))),
        );
        let blocks = factors.iter().map(|l| product(l, l.transpose())).collect();
        let rounded = Cone { linear, blocks };
        is_contradictory(model, &rounded).then_some(())?;
        let combination =
            write(pairs, model, &rounded.linear[model.unknowns.len()..], &factors, digits);
        check_combination(pairs, &combination).is_ok().then_some(combination)
    })
}

/// Multiplies everything by the least even power of two that makes it whole.
fn write(
    pairs: &Pairs,
    model: &ScaledCase,
    rows: &[f64],
    factors: &[Mat<f64>],
    digits: i32,
) -> Combination {
    let lines =
        model.blocks.iter().flat_map(|(_, lines)| lines).map(|&(_, exponent)| digits - exponent);
    let halves = model.rows.iter().map(|label| (digits - label.exponent + 1) / 2);
    let half = halves.chain(lines).max().unwrap_or(0);
    let whole = |x: f64| (x * 2f64.powi(digits)) as i64;
    let text = |m: i64, exponent: i32| match (m, exponent - digits) {
        (0, _) | (_, 0) => m.to_string(),
        (_, e) => format!("{m}p{e}"),
    };
    // The two sides of an equation are neighbours, and have one scale.
    let signed = Vec::from_iter(model.rows.iter().zip(rows));
    let terms = signed.chunk_by(|a, b| a.0.row == b.0.row).filter_map(|sides| {
        let exponent = sides.iter().map(|(label, _)| label.exponent).max()?;
        let m: f64 = sides
            .iter()
            .map(|(label, y)| **y * f64::from(label.sign) * 2f64.powi(label.exponent - exponent))
            .sum();
        (whole(m) != 0)
            .then(|| (sides[0].0.row.name(pairs.system), text(whole(m), exponent + 2 * half)))
    });
    let blocks = model.blocks.iter().zip(factors).map(|((r, lines), factor)| {
        let line = |(i, &(_, exponent)): (usize, &(usize, i32))| {
            (0..=i).map(|j| text(whole(factor[(i, j)]), exponent + half)).collect()
        };
        Block {
            r: *r,
            weights: lines.iter().map(|line| line.0).collect(),
            factor: lines.iter().enumerate().map(line).collect(),
        }
    });
    Combination { terms: terms.collect(), blocks: blocks.collect() }
}

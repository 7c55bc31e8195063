//! Proves LCD\[n,k\] over a larger field for every length, by a theorem for each residue class. The
//! lengths that come before a theorem are left to the table.

use super::engines::derive::from_known;
use super::folder::Folder;
use super::planner::Planner;
use super::task::Run;
use super::work::{self, WorkLimit};
use crate::check::rules::MAX_COVER_LENGTH;
use crate::check::rules::periodic::decisive;
use crate::check::{Class, Field, Rule, Statement, Table, period_and_slope};
use crate::failure::Failure;
use crate::store::{Known, Proof};
use rayon::prelude::*;
use std::path::Path;
use std::sync::Arc;

/// Above this dimension, the lengths that decide a class are beyond the LP.
const MAX_DIMENSION: usize = 3;

/// The theorem for the class of the length `least`, from as early a length as a code is found for.
fn prove_class(
    run: &Run,
    mut known: Known,
    field: Field,
    k: usize,
    least: usize,
) -> Option<Arc<Proof>> {
    let (period, slope) = period_and_slope(field, k);
    let search = Planner::new(run, WorkLimit::flat(work::SHORT_SEARCH));
    let planner = Planner::new(run, WorkLimit::flat(work::FIRST_COVER));
    let mut bound = Class { field, n: least, k, lower: 1, upper: least };
    while bound.upper > 1
        && planner.refute(&mut known, decisive(&Class { upper: bound.upper - 1, ..bound }))
    {
        bound.upper -= 1;
    }
    let above = decisive(&bound);
    if !above.is_excluded_by(&[]) {
        planner.refute(&mut known, above).then_some(())?;
    }
    let lemma = known.refutation(&above).filter(|_| !above.is_excluded_by(&[])).cloned();
    let upper_only =
        Proof::new(Statement::LcdClass(bound), Rule::Periodic, Vec::from_iter(lemma.clone()));
    let at = |j: usize| Table::lcd(field).family(least + j * period, k, bound.upper + j * slope);
    let mut families = (0..).map(at).take_while(|family| family.n() <= MAX_COVER_LENGTH);
    let Some(first) = families.find(|&family| search.inhabit(&mut known, family)) else {
        return Some(upper_only);
    };
    let class = Class { n: first.n(), lower: first.d(), upper: first.d(), ..bound };
    // The longer cells are built from this code, so it should be LCD itself.
    let code = from_known(&first, &known).or_else(|| known.code(&first).cloned());
    let upper = if decisive(&class) == above { lemma } else { Some(upper_only) };
    Some(Proof::new(
        Statement::LcdClass(class),
        Rule::Periodic,
        code.into_iter().chain(upper).collect(),
    ))
}

/// Writes the theorems of each dimension up to `most`, and returns them.
pub fn regenerate(run: &Run, field: Field, out: &Path, most: usize) -> Result<Vec<Class>, Failure> {
    if most > MAX_DIMENSION {
        return Err(Failure::Input(format!(
            "over {field}, expected --formulas up to {MAX_DIMENSION}, found {most}"
        )));
    }
    let (mut folder, _) = Folder::open(out, run.budget)?;
    let known = folder.stored.all_known(field).clone();
    let mut classes = Vec::new();
    let bar = run.budget.gauge("regenerating");
    for k in 1..=most {
        let lengths = (k..k + period_and_slope(field, k).0).into_par_iter().with_max_len(1);
        let theorems: Vec<_> =
            lengths.filter_map(|n| prove_class(run, known.clone(), field, k, n)).collect();
        for theorem in theorems {
            folder.stage_cell(&theorem)?;
            classes.extend(if let Statement::LcdClass(class) = theorem.claim {
                Some(class)
            } else {
                None
            });
        }
        folder.commit()?;
        bar.show(k, most);
    }
    Ok(classes)
}

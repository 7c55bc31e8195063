//! Proves the binary LCD\[n,k\] for every length: a theorem for each residue class, and a cell for each length
//! that comes before the theorem of its class.

use super::closed;
use super::folder::Folder;
use super::narrow::{from_above, from_below};
use super::planner::Planner;
use super::task::Run;
use super::work::{self, WorkLimit};
use crate::algebra::code::{Code, Word};
use crate::check::rules::Account;
use crate::check::rules::residues::{Halt, list_weights};
use crate::check::{
    Allowance, Class, Divisibility, Family, Field, MAX_LENGTH, Place, Rule, Statement, Table,
    period_and_slope,
};
use crate::failure::Failure;
use crate::limits::Deadline;
use crate::store::{Answer, Known, Proof};
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

/// Above this dimension the listings grow too long.
pub const MAX_PROVED_DIMENSION: usize = 7;

/// The work for one listing of weights, and for one search of a code.
const LISTING: u64 = 3 * work::SECOND;
const SEARCH: u64 = 4 * work::SHORT_SEARCH;

fn account(work: u64) -> Account<'static> {
    Account::new(Allowance { work, ..Allowance::UNLIMITED }, &|| false)
}

/// Whether the checker would accept the upper bound of the class within this much work, which is
/// counted against the `deadline`.
pub fn upper_bound_holds(class: &Class, work: u64, deadline: Deadline) -> bool {
    let above = Family::lcd(class.n, class.k, class.upper + 1);
    let account = account(work);
    let holds = list_weights(&above, &account.meter(), &mut |_, _| Err(Halt::Met)).is_ok();
    deadline.spend(account.spent());
    holds
}

/// How often each nonzero column stands in a code with these weights. A number may be negative.
fn multiplicities(weights: &[i64]) -> Vec<i64> {
    let signed = |column: usize, u: usize| {
        if (u & column).count_ones() % 2 == 1 { weights[u] } else { -weights[u] }
    };
    let count = |column| {
        (0..weights.len()).map(|u| signed(column, u)).sum::<i64>() * 2 / weights.len() as i64
    };
    (1..weights.len()).map(count).collect()
}

/// The shortest code that a listing of weights gives for the family with simplex codes added.
fn code_from_weights(family: Family) -> Option<Arc<Proof>> {
    let (period, slope) = period_and_slope(Field::Binary, family.k());
    let copies = (period >> family.k()) as i64 + 1;
    let mut best = None::<(i64, Vec<i64>)>;
    let mut left = 1 << 12;
    let _ = list_weights(&family, &account(LISTING).meter(), &mut |weights, _| {
        let counts = multiplicities(weights);
        let lacking = counts.iter().map(|count| -count).fold(0, i64::max);
        let periods = (lacking + copies - 1) / copies;
        if best.as_ref().is_none_or(|(fewest, _)| periods < *fewest) {
            best = Some((periods, counts));
        }
        left -= 1;
        if periods == 0 || left == 0 { Err(Halt::Met) } else { Ok(()) }
    });
    let (periods, counts) = best?;
    let repeated =
        |(column, count)| std::iter::repeat_n(column, (count + periods * copies) as usize);
    let columns: Vec<usize> = (1..).zip(counts).flat_map(repeated).collect();
    let n = family.n() + periods as usize * period;
    let d = family.d() + periods as usize * slope;
    let row =
        |i: usize| Word::from_fn(n, |j| columns.get(j).is_some_and(|column| column >> i & 1 == 1));
    let how = "columns that give weights which the congruences allow";
    (n <= MAX_LENGTH).then(|| Proof::of_code(&Code::span(n, (0..family.k()).map(row)), d, how))
}

/// The theorem for the class of the length `least`, from as early a length as a code is found for.
fn prove_class(run: &Run, known: &Known, k: usize, least: usize) -> Arc<Proof> {
    let (period, slope) = period_and_slope(Field::Binary, k);
    let mut class =
        Class { field: Field::Binary, n: least, k, lower: 1, upper: least * slope / period };
    let holds = |class: Class| upper_bound_holds(&class, LISTING, run.deadline);
    while class.upper > 1
        && !run.deadline.has_passed()
        && holds(Class { upper: class.upper - 1, ..class })
    {
        class.upper -= 1;
    }
    let at = |j: usize| Family::lcd(least + j * period, k, class.upper + j * slope);
    let mut known = known.clone();
    if known.code(&at(0)).is_none() {
        known.extend(&code_from_weights(at(0)));
    }
    let search = Planner::new(run, WorkLimit::flat(SEARCH));
    let mut families = (0..).map(at).take_while(|family| family.n() <= MAX_LENGTH);
    let first = families.find(|&family| search.inhabit(&mut known, family));
    let class = first.map_or(class, |own| Class {
        field: Field::Binary,
        n: own.n(),
        k,
        lower: own.d(),
        upper: own.d(),
    });
    let code = known.answer(Table::LCD.at(class.n, k)).fitted().code;
    Proof::new(Statement::LcdClass(class), Rule::Residues, Vec::from_iter(code))
}

/// The cell with what the theorems give, and what engines add within this much `work`.
fn prove_cell(run: &Run, known: &mut Known, place: Place, work: u64) -> Answer {
    let bound = closed::by_classes(known, place);
    known.extend(&bound);
    closed::extend(known, place);
    let ceiling = known.answer(place).upper;
    from_below(&Planner::new(run, WorkLimit::flat(work.min(SEARCH))), known, place, ceiling);
    if !known.answer(place).is_settled() {
        from_above(&Planner::new(run, WorkLimit::flat(work)), known, place);
    }
    known.answer(place).fitted()
}

/// Writes the cells that come before their theorems, and those that are now better than the folder's.
fn write_cells(run: &Run, folder: &mut Folder, classes: &[Class]) -> Result<(), Failure> {
    let facts = &folder.stored;
    let early = classes.iter().flat_map(|&Class { n, k, .. }| {
        let period = period_and_slope(Field::Binary, k).0;
        (n % period..n).step_by(period).filter(move |&n| n >= k).map(move |n| Table::LCD.at(n, k))
    });
    let early = BTreeSet::from_iter(early.filter(|&place| !facts.has_file(place)));
    let table =
        [Table::LCD, Table::LCK].into_iter().flat_map(|table| table.triangle(facts.max_n()));
    let tasks = (early.iter().map(|&place| (place, work::FIRST_COVER)))
        .chain(table.map(|place| (place, 0)));
    let improved = |known: &mut Known, place: Place, work: u64| {
        let stored = facts.answer(place).ok()?;
        let is_due = early.contains(&place);
        let answer =
            (is_due || !stored.is_settled()).then(|| prove_cell(run, known, place, work))?;
        (is_due || answer.upper < stored.upper).then(|| answer.proof())
    };
    let alone = |(place, work)| improved(&mut facts.known().clone(), place, work);
    let cells: Vec<_> =
        Vec::from_iter(tasks).into_par_iter().with_max_len(1).filter_map(alone).collect();
    cells.iter().try_for_each(|cell| folder.stage_cell(cell))?;
    folder.commit()
}

/// Writes the theorems of each dimension up to `most`, and returns them.
pub fn regenerate(run: &Run, out: &Path, most: usize) -> Result<Vec<Class>, Failure> {
    let (mut folder, _) = Folder::open(out, run.budget)?;
    let mut known = folder.stored.known().clone();
    let mut classes = Vec::new();
    // By shortening, this shows that an [n,n-1,2] code is even, and so not LCD at an even length.
    let odd_parity_check = Family::linear(2, 1, 2).with_weights(Divisibility::NonEven);
    let lp = Planner::new(run, WorkLimit::flat(work::PLAIN_LP));
    if let Some(lemma) =
        lp.refute_part(&mut known, odd_parity_check).filter(|lemma| lemma.origin.is_none())
    {
        folder.stage_cell(&lemma)?;
    }
    let bar = run.budget.gauge("regenerating");
    for k in 1..=most {
        let (period, _) = period_and_slope(Field::Binary, k);
        let lengths = (k..k + period).into_par_iter().with_max_len(1);
        let theorems: Vec<Arc<Proof>> = lengths.map(|n| prove_class(run, &known, k, n)).collect();
        theorems.iter().try_for_each(|theorem| folder.stage_cell(theorem))?;
        known.extend(theorems.iter().flat_map(|theorem| &theorem.premises));
        classes.extend(theorems.iter().filter_map(|theorem| match theorem.claim {
            Statement::LcdClass(class) => Some(class),
            _ => None,
        }));
        folder.commit()?;
        bar.show(k, most);
    }
    // The cells cite the theorems by their files.
    drop(folder);
    write_cells(run, &mut Folder::open(out, run.budget)?.0, &classes)?;
    Ok(classes)
}

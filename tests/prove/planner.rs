//! The planner's choices, seen through engines that only say when they are run.

use lcdcert::check::rules::cover::Cover;
use lcdcert::check::{Divisibility, Family, Statement};
use lcdcert::internal::engines::Stop;
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::checkpoint::Checkpoints;
use lcdcert::internal::prove::planner::Planner;
use lcdcert::internal::prove::task::{Engine, Method, Run, Task};
use lcdcert::internal::prove::work::{SECOND, WorkLimit};
use lcdcert::internal::store::{Known, Proof};
use std::sync::{Arc, Mutex};

/// Its estimate, and the cost of its proof if it finds one.
type Script = (u64, Option<u64>);

struct Scripted<'a>(Script, &'a Mutex<Vec<u64>>);

fn proof(family: Family, work: u64) -> Arc<Proof> {
    Proof::by_cover(Statement::None(family), Cover::default(), Some(work))
}

impl Engine for Scripted<'_> {
    fn estimate(&self, _: &Task) -> Result<u64, Stop> {
        Ok(self.0.0)
    }

    fn run(&self, task: &Task) -> Result<Arc<Proof>, Stop> {
        self.1.lock().unwrap().push(self.0.0);
        self.0.1.map(|work| proof(task.family, work)).ok_or(Stop::Undecided)
    }
}

/// The estimates of the engines that ran when the question was asked twice, and the cost of the
/// proof that is kept.
fn plan(known_cost: Option<u64>, scripts: &[Script], budget: u64) -> (Vec<u64>, Option<u64>) {
    let (family, checkpoints, log) =
        (Family::linear(40, 20, 10), Checkpoints::none(), Mutex::default());
    let mut known = Known::default();
    if let Some(work) = known_cost {
        known.record(&proof(family.with_weights(Divisibility::Even), work));
    }
    let run = Run {
        writes_parts: false,
        method: Method::Auto,
        deadline: Deadline::NEVER,
        checkpoints: &checkpoints,
        budget: &Budget::default(),
    };
    let mut planner = Planner::new(&run, WorkLimit::flat(budget));
    planner.engines = scripts.iter().map(|&script| Box::new(Scripted(script, &log)) as _).collect();
    let answers = [(); 2].map(|()| planner.refute(&mut known, family));
    let kept = known.refutation(&family).map(|proof| proof.cost.work);
    assert_eq!(answers, [kept.is_some(); 2]);
    (log.lock().unwrap().clone(), kept)
}

#[test]
fn engines_run_from_the_cheapest_until_one_succeeds() {
    assert_eq!(
        plan(None, &[(30, Some(3)), (10, None), (20, Some(2))], 100),
        (vec![10, 20], Some(2))
    );
}

#[test]
fn no_engine_runs_twice_or_above_the_budget() {
    assert_eq!(plan(None, &[(101, Some(1)), (100, None)], 100), (vec![100], None));
}

#[test]
fn a_heavy_proof_gives_way_to_a_light_one_only() {
    let heavy = Some(100 * SECOND);
    assert_eq!(plan(heavy, &[(10, Some(10))], u64::MAX), (vec![10], Some(10)));
    assert_eq!(plan(heavy, &[(10, None), (SECOND, Some(SECOND))], u64::MAX), (vec![10], heavy));
    assert_eq!(plan(heavy, &[(10, Some(200 * SECOND))], u64::MAX), (vec![10], heavy));
    assert_eq!(plan(Some(50), &[(10, Some(10))], u64::MAX), (vec![], Some(50)));
}

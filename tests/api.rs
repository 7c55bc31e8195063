//! A call of `api` tells its hook how far it is, and ends undecided when it is cancelled.
#![cfg(feature = "prover")]

use lcdcert::check::driver::verdict::Request;
use lcdcert::check::{Error, Family, Table};
use lcdcert::internal::api::{self, Budget, Event, Prove, Searched, Source};
use lcdcert::internal::failure::Failure;
use lcdcert::internal::prove::regenerate::Job;
use lcdcert::internal::prove::task::Method;
use lcdcert::internal::prove::work::WorkLimit;
use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock};

/// A budget that cancels itself at the first event of this kind.
fn cancelled_at(is_due: fn(Event) -> bool) -> Budget {
    let own = Arc::new(OnceLock::<Budget>::new());
    let seen = own.clone();
    let budget = Budget::with_hook(move |event| {
        if is_due(event) {
            seen.get().unwrap().cancel();
        }
    });
    own.get_or_init(|| budget).clone()
}

fn is_advanced(event: Event) -> bool {
    matches!(event, Event::Advanced { done: 1.., .. })
}

#[track_caller]
fn assert_cancelled<T>(outcome: Result<T, Failure>) {
    let failure = outcome.err().expect("the call ran to its end");
    assert!(matches!(failure, Failure::Check(Error::Cancelled { .. })), "{failure}");
    assert_eq!(failure.exit_status(), 3);
}

#[test]
fn the_hook_hears_of_every_file_and_of_the_end() {
    let events = Arc::new(Mutex::new(Vec::new()));
    let log = events.clone();
    let budget = Budget::with_hook(move |event| match event {
        Event::Checking(progress) => log.lock().unwrap().push(progress.to_string()),
        other => log.lock().unwrap().push(format!("{other:?}")),
    });
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("certificates/lcd/lcd-3-3.json");
    let verdict = api::verify(&Request { paths: vec![file], ..Request::default() }, &budget);
    assert_eq!(verdict.lines, ["LCD[3,3] = 1"]);
    assert_eq!(
        *events.lock().unwrap(),
        ["checking", "checking, 0/1 files", "checking, 1/1 files", "Idle"]
    );
}

#[test]
fn a_cancelled_check_proves_nothing() {
    let budget = cancelled_at(|event| matches!(event, Event::Checking(at) if at.branches.done > 0));
    let file = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("certificates/lemmas/no-non-even-lcd-26-15-6.json.gz");
    let verdict = api::verify(&Request { paths: vec![file], ..Request::default() }, &budget);
    assert!(verdict.lines.is_empty());
    assert!(
        matches!(&verdict.remarks[..], [(remark, 3)] if remark.ends_with("the check was cancelled"))
    );
    assert_cancelled(api::show(Table::LCD.at(20, 8), Source::default(), &budget));
}

/// None of these would end in hours.
#[test]
fn cancelling_ends_a_search_an_enumeration_and_a_proof() {
    let budget = cancelled_at(|event| matches!(event, Event::Advanced { .. }));
    assert_eq!(api::classify(&Family::linear(30, 15, 4), None, &budget).unwrap(), None);
    let searched = api::search(&Family::lcd(40, 20, 10), 0, &budget).unwrap();
    assert!(matches!(searched, Searched::OutOfTime));
    let request = Prove {
        place: Table::LCD.at(44, 22),
        source: None,
        method: Method::Enumerate,
        witnesses: Default::default(),
        checkpoint: None,
        shard: None,
        refuted: None,
        wants_certificate: false,
    };
    assert_cancelled(api::prove(request, &budget));
}

#[test]
fn a_cancelled_regeneration_leaves_a_valid_folder() {
    let folder = tempfile::tempdir().unwrap();
    let job = Job {
        field: Default::default(),
        max_n: 40,
        out: folder.path(),
        limit: WorkLimit::of_table(),
        witnesses: Default::default(),
        reuses: false,
        effort: 0,
        seed: 0,
    };
    assert_cancelled(api::regenerate(&job, Method::Auto, None, &cancelled_at(is_advanced)));
    let facts = lcdcert::verify(folder.path()).unwrap();
    assert_eq!(
        Vec::from_iter(facts.iter().map(ToString::to_string)),
        ["LCD[1,1] = 1", "LCK[1,1] = 1", "LIN[1,1] = 1"]
    );
}

#[test]
fn the_library_ends_a_call_that_is_interrupted_or_out_of_time() {
    use lcdcert::{Conditions, Field, Limits};
    let any = Conditions::linear(Field::Binary);
    let interrupted = Limits::default().interrupted_by(|| true);
    assert!(lcdcert::search(40, 20, 10, any, 0, &interrupted).unwrap_err().is_undecided());
    for limits in [interrupted, Limits::default().timeout(std::time::Duration::ZERO)] {
        let last = lcdcert::classify(30, 15, 4, any, &limits).unwrap().last().unwrap();
        assert!(last.is_err_and(|error| error.is_undecided() && !error.is_rejection()));
    }
    let refused = lcdcert::Code::new(Field::Ternary, 2, [[1, 3]]).unwrap_err();
    assert_eq!(refused.to_string(), "row 0, column 1: expected an element of GF(3), found 3");
}

#[test]
fn bytes_in_memory_have_the_size_limit_of_a_file() {
    let limits = lcdcert::Limits::default();
    let mut bytes = include_bytes!("../certificates/lcd/lcd-3-3.json").to_vec();
    let fact = lcdcert::verify_bytes_within(bytes.clone(), &limits).unwrap();
    assert_eq!(fact.to_string(), "LCD[3,3] = 1");
    bytes.resize((128 << 20) + 1, b' ');
    let refused = lcdcert::verify_bytes_within(bytes, &limits).unwrap_err();
    assert!(refused.to_string().ends_with("larger than the limit of 134217728 bytes"), "{refused}");
}

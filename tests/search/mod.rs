//! The search for witnesses: every code is weighed by brute force here.
#![cfg(feature = "prover")]

mod command;
mod fields;
mod find;
mod pool;

use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::engines::search::Found;
use lcdcert::internal::limits::Budget;

/// The minimum distance and the number of words in the hull, from a list of all the words.
fn brute_force(code: &Code) -> (usize, usize) {
    let mut word = Word::zero(code.n());
    let (mut distance, mut hull) = (usize::MAX, 1);
    for step in 1..1u64 << code.k() {
        word ^= &code.rows()[step.trailing_zeros() as usize];
        distance = distance.min(word.weight());
        hull += usize::from(code.rows().iter().all(|row| !row.dot(&word)));
    }
    (distance, hull)
}

/// Large codes are left to the checker, which shares no code with the search.
fn assert_lcd(found: &Found, n: usize, k: usize, d: usize) {
    use lcdcert::internal::store::steps::{accept, certificate, witness};
    assert_eq!((found.code.n(), found.code.k()), (n, k), "{}", found.how);
    assert!(found.d >= d, "[{n},{k},{d}]: {}", found.how);
    if k <= 16 {
        let (distance, hull) = brute_force(&found.code);
        assert!(distance >= found.d && hull == 1, "[{n},{k},{d}]: {}", found.how);
    } else {
        let proof = certificate(Vec::new(), witness(&found.code, found.d, &found.how));
        accept(&proof, &Budget::default()).unwrap();
        assert!(proof.claim.inhabited().is_some(), "[{n},{k},{d}] has a hull: {}", found.how);
    }
}

/// LCD[n,k], from all systematic generator matrices.
fn optimum(n: usize, k: usize) -> usize {
    let r = n - k;
    let codes = (0..1u64 << (k * r)).map(|bits| {
        let columns: Vec<u64> = (0..k).map(|i| bits >> (i * r) & ((1 << r) - 1)).collect();
        brute_force(&Code::from_check_columns(r, &columns))
    });
    codes.filter(|&(_, hull)| hull == 1).map(|(distance, _)| distance).max().unwrap()
}

fn with_threads<T: Send>(threads: usize, job: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(job)
}

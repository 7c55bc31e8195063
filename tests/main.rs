//! All tests are one program, so that what they share is compiled and linked once.

mod api;
mod architecture;
mod checker;
mod construct;
mod enumeration;
mod fields;
mod hulls;
mod inspect;
mod lp;
mod manual;
mod prove;
mod sat;
mod search;
mod strangers;
mod tables;

/// A file of the reference material beside the checkout. A test that reads one is ignored, and its
/// name ends in `with_shared`.
#[cfg(feature = "prover")]
fn shared(name: &str) -> std::path::PathBuf {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(name);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

#[cfg(feature = "prover")]
fn read_shared(name: &str) -> String {
    std::fs::read_to_string(shared(name)).unwrap()
}

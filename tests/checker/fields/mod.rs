//! The checker over GF(3) and GF(4). The lemma numbers refer to `docs/specification/fields.md`.

mod build;
pub mod census;
mod cover;
mod families;
mod format;
mod limbs;
mod periodic;
pub mod plain;
pub mod truth;
mod witness;

use super::{Verdict, assuming_in};
use serde_json::{Value, json};

/// A family over GF(q), from a text as for a binary one.
fn family(q: u8, text: &str) -> Value {
    let mut family = super::family(text);
    family["field"] = json!(q);
    family
}

fn none(q: u8, text: &str) -> Value {
    json!({"none": family(q, text)})
}

fn code(q: u8, [n, k, d, hull]: [usize; 4]) -> Value {
    json!({"code": {"field": q, "n": n, "k": k, "d": d, "hull": hull}})
}

/// A cell or a class.
fn interval(q: u8, kind: &str, [n, k, lower, upper]: [usize; 4]) -> Value {
    json!({kind: {"field": q, "n": n, "k": k, "lower": lower, "upper": upper}})
}

fn assuming(premises: &[Value], claim: &Value, rule: &Value) -> Verdict {
    assuming_in(3, premises, claim, rule)
}

fn prove(claim: &Value, rule: &Value) -> Verdict {
    assuming(&[], claim, rule)
}

fn tree(text: &str) -> Value {
    json!({"cover": {"branches": [{"path": "", "tree": text}]}})
}

fn rows(texts: &[impl AsRef<str>]) -> Value {
    json!({"witness": {"found": "", "rows": Vec::from_iter(texts.iter().map(AsRef::as_ref))}})
}

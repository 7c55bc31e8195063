//! The entanglement-assisted quantum code that a code gives. No certificate proves it.
//!
//! The CSS construction with the dual on both sides needs as many entangled pairs as the rank of the
//! dual's Gram matrix, c = n - k - h, and encodes n - 2(n - k) + c qubits, or over GF(3) qutrits. Over
//! GF(4) the Hermitian construction gives the same numbers, for qubits.

use crate::check::Field;
use serde::Serialize;
use std::fmt;

const SOURCE: &str = "Galindo, Hernando, Matsumoto and Ruano, arXiv:1812.05312";

/// The keys are not `n` and `k`, which a reader of the report would take for those of its matrix.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct QuantumCode {
    #[serde(skip_serializing_if = "Option::is_none")]
    qubits: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    qutrits: Option<usize>,
    encoded: usize,
    least_distance: usize,
    /// The number of entangled pairs.
    pairs: usize,
    cited_from: &'static str,
}

impl QuantumCode {
    /// From an [n,k,d] code with a hull of this dimension. `None` if it would encode nothing.
    pub fn of(field: Field, [n, k, d]: [usize; 3], hull: usize) -> Option<QuantumCode> {
        let pairs = n.checked_sub(k + hull)?;
        let encoded = k.checked_sub(hull).filter(|&encoded| encoded > 0)?;
        let qutrits = (field == Field::Ternary).then_some(n);
        let qubits = qutrits.is_none().then_some(n);
        Some(QuantumCode { qubits, qutrits, encoded, least_distance: d, pairs, cited_from: SOURCE })
    }
}

impl fmt::Display for QuantumCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let QuantumCode { qubits, qutrits, encoded: k, least_distance: d, pairs: c, cited_from } =
            self;
        let n = qubits.or(*qutrits).unwrap_or_default();
        let kind = if qutrits.is_some() { " on qutrits" } else { "" };
        write!(f, "[[{n},{k},>={d};{c}]]{kind} (cited, not certified: {cited_from})")
    }
}

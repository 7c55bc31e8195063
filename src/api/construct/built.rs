//! The result of a construction.

use crate::algebra::code::distance::Distance;
use crate::algebra::code::{Code, Word};
use crate::engines::construct::self_dual::{extended_quadratic_residue, golay};
use crate::failure::Failure;

#[derive(Clone, Debug)]
pub struct Built {
    pub code: Code,
    /// A basis.
    pub rows: Vec<Word>,
    /// How the code was made. It goes into the certificate, so it names no file.
    pub origin: String,
    pub remarks: Vec<String>,
    /// In a finished result, only the zero code has none.
    pub distance: Option<Distance>,
}

impl Built {
    pub(super) fn new(code: Code, origin: String) -> Built {
        Built { rows: code.rows().to_vec(), code, origin, remarks: Vec::new(), distance: None }
    }

    /// The span of `rows`, which are kept as they are if they are independent.
    pub(super) fn from_rows(rows: Vec<Word>, origin: String) -> Built {
        let code = Code::span(rows.first().map_or(0, Word::length), rows.iter().cloned());
        let (count, rank) = (rows.len(), code.k());
        let built = Built::new(code, origin);
        if rank == count {
            return Built { rows, ..built };
        }
        built
            .remark(format!("the {count} rows have rank {rank}, so a basis of their span is shown"))
    }

    pub(super) fn golay() -> Built {
        Built::new(golay(), "the extended Golay code".to_owned())
    }

    pub(super) fn quadratic_residue(p: usize) -> Result<Built, Failure> {
        let origin = format!("the extended quadratic residue code for p = {p}");
        Ok(Built::new(extended_quadratic_residue(p)?, origin))
    }

    pub(super) fn remark(mut self, remark: impl Into<String>) -> Built {
        self.remarks.push(remark.into());
        self
    }
}

//! What the checker accepts for the audit of the paper: the tables in its range, checked once, and
//! the small certificates that are made on the way.

use super::Evidence;
use crate::algebra::code::distance::minimum_distance;
use crate::algebra::code::{Code, Word};
use crate::check::{self, Certificate, CodeClaim, Error, Model, Options, Place, Statement, Table};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::lp_bound::{self, Bound};
use crate::prove::{Cell, Facts};
use crate::store::steps::{certificate, exact_witness};

/// The greatest length in the paper's tables.
const MAX_N: usize = 30;

pub fn require_running(budget: &Budget) -> Result<(), Error> {
    let cancelled = Error::Cancelled { file: "the audit".into() };
    if budget.untimed().has_passed() { Err(cancelled) } else { Ok(()) }
}

pub struct PaperFacts<'a> {
    /// LCD\[n,k\] and then LCK\[n,d\] for 1 <= k, d <= n <= [`MAX_N`], in the order of their places.
    pub cells: Vec<Cell>,
    pub budget: &'a Budget,
}

/// What the checker has accepted about one code. `d` is its exact minimum distance.
pub struct CertifiedCode {
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub hull: usize,
    pub evidence: Evidence,
}

impl PaperFacts<'_> {
    pub fn check(facts: &Facts) -> Result<PaperFacts<'_>, Error> {
        let places = [Table::LCD, Table::LCK].map(|table| table.triangle(MAX_N)).concat();
        Ok(PaperFacts { cells: facts.cells(&places)?, budget: facts.budget() })
    }

    fn cell(&self, place: Place) -> &Cell {
        let position = self.cells.binary_search_by_key(&place, |cell| cell.place);
        &self.cells[position.expect("the audit asks only for cells in the paper's range")]
    }

    pub fn lcd(&self, n: usize, k: usize) -> &Cell {
        self.cell(Table::LCD.at(n, k))
    }

    pub fn lck(&self, n: usize, d: usize) -> &Cell {
        self.cell(Table::LCK.at(n, d))
    }

    /// The checked claim of a new certificate. There are over a thousand of these, all tiny, so the
    /// hook hears of none, and a cancelled audit ends between two of them.
    pub fn accept(&self, label: &str, certificate: &Certificate) -> Result<Statement, Error> {
        require_running(self.budget)?;
        let mut options = Options::with_threads(1);
        options.scale = self.budget.check;
        Ok(check::check(label, certificate, &options)?.statement().clone())
    }

    /// The checked optimum of a linear program.
    pub fn optimum(&self, model: Model, n: usize, d: usize) -> Result<Statement, Error> {
        require_running(self.budget)?;
        // The solver would tell the hook of each dimension that it tries.
        let silent = Budget::default();
        self.accept(model.name(), &lp_bound::certificate(Bound::Optimum(model), n, d, &silent))
    }

    /// Certifies the parameters of a nonzero code. `subject` starts the sentence of the evidence,
    /// and `command` with `-o FILE` writes the certificate.
    pub fn code(
        &self,
        code: &Code,
        subject: &str,
        command: &str,
    ) -> Result<CertifiedCode, Failure> {
        let failure = || Failure::Input(format!("cannot certify the code of `{command}`"));
        let distance = minimum_distance(code, self.budget.untimed()).ok_or_else(failure)?;
        let witness = certificate(Vec::new(), exact_witness(code, &distance, command));
        let claim = self.accept(command, &witness)?;
        let Statement::Code(CodeClaim { n, k, d, hull, exact: true, .. }) = claim else {
            return Err(failure());
        };
        let shape = format!("[{n},{k}] code of minimum distance {d}");
        let text = match hull {
            0 => format!("{subject} an LCD {shape}"),
            _ => format!("{subject} a {shape} and hull dimension {hull}"),
        };
        let evidence = Evidence::certified(&text, &format!("{command} -o FILE"));
        Ok(CertifiedCode { n, k, d, hull, evidence })
    }

    /// The same for the span of `rows`, which are written with 0 and 1 and parted by spaces.
    pub fn span(&self, rows: &str) -> Result<CertifiedCode, Failure> {
        let words = Vec::from_iter(rows.split(' ').filter_map(Word::parse));
        let code = Code::span(words.first().map_or(0, Word::length), words);
        let command = format!("printf '%s\\n' {rows} | lcdcert inspect -");
        self.code(&code, &format!("the rows {} span", rows.replace(' ', ", ")), &command)
    }
}

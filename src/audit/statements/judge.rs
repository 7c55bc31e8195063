//! Turns the outcome of a test into a verdict, so that no verdict is ever written by hand.

use crate::algebra::code::Code;
use crate::algebra::code::distance::minimum_distance;
use crate::audit::{Basis, Claim, Evidence, Origin, Verdict};
use crate::check::{CodeClaim, Statement};
use crate::failure::Failure;
use crate::limits::{Budget, Deadline};
use crate::prove::Cell;
use crate::store::steps::{accept, certificate, exact_witness};
use std::fmt::Display;

/// A statement that has not been tested yet.
pub struct Untested(Claim);

pub fn claim(id: &str, place: &str, statement: impl Into<String>) -> Untested {
    Untested(Claim::new(id, place, statement, Verdict::Undecided))
}

/// A comparison of certified cells. It has no truth value if their intervals are too wide.
pub struct Instance<'a> {
    pub truth: Option<bool>,
    pub cells: Vec<&'a Cell>,
}

impl<'a> Instance<'a> {
    /// Whether the value of `cell` is from `least` to `most`.
    pub fn between(cell: Option<&'a Cell>, least: usize, most: usize) -> Instance<'a> {
        let truth = cell.and_then(|cell| {
            decided(
                least <= cell.lower && cell.upper <= most,
                cell.upper < least || most < cell.lower,
            )
        });
        Instance { truth, cells: cell.into_iter().collect() }
    }

    pub fn equals(cell: Option<&'a Cell>, value: usize) -> Instance<'a> {
        Instance::between(cell, value, value)
    }

    /// Whether the value of `cell` is below `bound`, which is positive.
    pub fn below(cell: Option<&'a Cell>, bound: usize) -> Instance<'a> {
        Instance::between(cell, 0, bound - 1)
    }

    /// Whether the first cell is at least a nondecreasing function of the other two.
    pub fn dominates(
        cells: [Option<&'a Cell>; 3],
        function: fn(usize, usize) -> usize,
    ) -> Instance<'a> {
        let [Some(cell), Some(a), Some(b)] = cells else {
            return Instance { truth: None, cells: Vec::new() };
        };
        let truth = decided(
            cell.lower >= function(a.upper, b.upper),
            cell.upper < function(a.lower, b.lower),
        );
        Instance { truth, cells: vec![cell, a, b] }
    }

    fn evidence(&self) -> Vec<Evidence> {
        self.cells.iter().map(|cell| Evidence::cell(cell)).collect()
    }
}

fn decided(surely: bool, surely_not: bool) -> Option<bool> {
    (surely || surely_not).then_some(surely)
}

impl Untested {
    fn judged(self, verdict: Verdict, evidence: impl IntoIterator<Item = Evidence>) -> Claim {
        Claim { verdict, evidence: evidence.into_iter().collect(), ..self.0 }
    }

    /// A finite statement.
    pub fn is(self, truth: bool, evidence: impl IntoIterator<Item = Evidence>) -> Claim {
        self.judged(if truth { Verdict::Confirmed } else { Verdict::Refuted }, evidence)
    }

    /// A statement that the evidence does not settle.
    pub fn undecided(self, evidence: impl IntoIterator<Item = Evidence>) -> Claim {
        self.judged(Verdict::Undecided, evidence)
    }

    /// A finite statement about cells.
    pub fn by_cell(self, instance: &Instance) -> Claim {
        match instance.truth {
            Some(truth) => self.is(truth, instance.evidence()),
            None => self.undecided(instance.evidence()),
        }
    }

    /// A general statement about cells.
    pub fn by_cells<'a>(
        self,
        range: &str,
        instances: impl IntoIterator<Item = Instance<'a>>,
    ) -> Claim {
        let instances: Vec<Instance> = instances.into_iter().collect();
        let with = |truth| instances.iter().find(|instance| instance.truth == truth);
        if let Some(instance) = with(Some(false)).or(with(None)) {
            return self.by_cell(instance);
        }
        let on_file = instances
            .iter()
            .flat_map(|instance| &instance.cells)
            .any(|cell| !cell.on_file.is_empty());
        let text = format!("all {} instances agree with the certified tables", instances.len());
        let basis = if on_file { Basis::OnFile } else { Basis::Certified };
        self.unrefuted(range, instances.len(), Evidence { basis, ..Evidence::certified(text, "") })
    }

    /// A general statement, with a test that gives the evidence against it if a case is a
    /// counterexample.
    pub fn try_cases<T>(
        self,
        range: &str,
        cases: impl IntoIterator<Item = T>,
        mut counterexample: impl FnMut(T) -> Result<Option<Vec<Evidence>>, Failure>,
    ) -> Result<Claim, Failure> {
        let mut count = 0;
        for case in cases {
            if let Some(evidence) = counterexample(case)? {
                return Ok(self.is(false, evidence));
            }
            count += 1;
        }
        Ok(self.unrefuted(range, count, Evidence::computed(format!("true in all {count} cases"))))
    }

    /// A general statement whose cases, each with its truth value, lie outside the checker.
    pub fn by_cases<T: Display>(
        self,
        range: &str,
        cases: impl IntoIterator<Item = (T, bool)>,
    ) -> Claim {
        let mut count = 0;
        for (case, holds) in cases {
            if !holds {
                return self.is(false, [Evidence::computed(format!("a counterexample: {case}"))]);
            }
            count += 1;
        }
        self.unrefuted(range, count, Evidence::computed(format!("true in all {count} cases")))
    }

    /// A range with no case in it shows nothing.
    fn unrefuted(self, range: &str, count: usize, evidence: Evidence) -> Claim {
        let verdict = if count > 0 { Verdict::HoldsInRange } else { Verdict::Undecided };
        self.judged(verdict, [evidence]).in_range(range)
    }
}

/// The id of the claim that tests the correction of the claim `id`.
pub fn correction_id(id: &str) -> String {
    format!("{id}-corrected")
}

/// `printed` followed by its correction, which `test` judges like any other statement.
pub fn with_correction(
    printed: Claim,
    correction: &str,
    test: impl FnOnce(Untested) -> Claim,
) -> [Claim; 2] {
    let corrected = test(claim(
        &correction_id(&printed.id),
        &format!("{}, corrected", printed.place),
        correction,
    ));
    [
        if printed.verdict == Verdict::Refuted { printed.corrected(correction) } else { printed },
        Claim { origin: Origin::Correction, ..corrected },
    ]
}

/// What the checker has accepted about one code.
pub struct Certified {
    /// Length, dimension and exact minimum distance.
    pub parameters: [usize; 3],
    pub hull: usize,
    pub evidence: Evidence,
}

/// Certifies the parameters of a nonzero code. `subject` starts the sentence of the evidence, and
/// `command` with `-o FILE` writes the certificate.
pub fn certify(code: &Code, subject: &str, command: &str) -> Result<Certified, Failure> {
    let failure = || Failure::Input(format!("cannot certify the code of `{command}`"));
    let distance = minimum_distance(code, Deadline::NEVER).ok_or_else(failure)?;
    let fact = accept(
        &certificate(Vec::new(), exact_witness(code, &distance, command)),
        &Budget::default(),
    )?;
    let Statement::Code(CodeClaim { n, k, d, hull, exact: true }) = *fact.statement() else {
        return Err(failure());
    };
    let text = match hull {
        0 => format!("{subject} an LCD [{n},{k}] code of minimum distance {d}"),
        _ => {
            format!("{subject} a [{n},{k}] code of minimum distance {d} and hull dimension {hull}")
        }
    };
    Ok(Certified {
        parameters: [n, k, d],
        hull,
        evidence: Evidence::certified(text, format!("{command} -o FILE")),
    })
}

/// Certifies the parameters of the span of rows of equal length, written with 0 and 1.
pub fn certify_rows(rows: &[impl AsRef<str>]) -> Result<Certified, Failure> {
    let rows: Vec<&str> = rows.iter().map(AsRef::as_ref).collect();
    let words = rows.iter().map(|row| row.chars().map(|c| c == '1').collect());
    let code = Code::span(rows.first().map_or(0, |row| row.len()), words);
    let command = format!("printf '%s\\n' {} | lcdcert inspect -", rows.join(" "));
    certify(&code, &format!("the rows {} span", rows.join(", ")), &command)
}

//! A printed claim, with our verdict on it and the evidence for that verdict.

use crate::prove::Cell;
use serde::Serialize;

/// The group of the claims that are not entries of a table.
pub const STATEMENTS: &str = "statements";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Confirmed,
    /// A general statement that is true wherever it was tested: see [`Claim::range`].
    HoldsInRange,
    Refuted,
    Undecided,
}

impl Verdict {
    pub const ALL: [Verdict; 4] =
        [Verdict::Confirmed, Verdict::HoldsInRange, Verdict::Refuted, Verdict::Undecided];

    pub fn name(self) -> &'static str {
        match self {
            Verdict::Confirmed => "confirmed",
            Verdict::HoldsInRange => "holds-in-range",
            Verdict::Refuted => "refuted",
            Verdict::Undecided => "undecided",
        }
    }
}

/// Whose claim it is. Only the subject's own claims count for or against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    /// The paper or the file that is audited prints it.
    Subject,
    /// It is our correction of a false statement.
    Correction,
    /// The paper's words allow several meanings, and we chose this one.
    Reading,
    /// An entry again, which our own run of the paper's construction reached.
    Reproduced,
    /// An entry again, which that run did not reach. The verdict is on the entry, not on the run.
    NotReproduced,
}

impl Origin {
    pub fn name(self) -> &'static str {
        match self {
            Origin::Subject => "subject",
            Origin::Correction => "correction",
            Origin::Reading => "reading",
            Origin::Reproduced => "reproduced",
            Origin::NotReproduced => "not-reproduced",
        }
    }
}

/// How far a piece of evidence has been checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Basis {
    /// The checker accepted its certificate in this run.
    Certified,
    /// The same, but for a heavy lemma that was not replayed.
    OnFile,
    /// The prover computed it, and there is no certificate.
    Computed,
}

impl Basis {
    pub fn name(self) -> &'static str {
        match self {
            Basis::Certified => "certified",
            Basis::OnFile => "on-file",
            Basis::Computed => "computed",
        }
    }

    pub fn words(self) -> &'static str {
        match self {
            Basis::Certified => "certified",
            Basis::OnFile => "certified, on file",
            Basis::Computed => "computed",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Evidence {
    pub basis: Basis,
    /// Plain text: every format escapes it.
    pub text: String,
    /// A shipped file, or the command that writes the certificate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
}

impl Evidence {
    /// Only for what the checker has accepted in this run.
    pub fn certified(text: impl Into<String>, certificate: impl Into<String>) -> Evidence {
        let certificate = Some(certificate.into()).filter(|name| !name.is_empty());
        Evidence { basis: Basis::Certified, text: text.into(), certificate }
    }

    pub fn computed(text: impl Into<String>) -> Evidence {
        Evidence { basis: Basis::Computed, text: text.into(), certificate: None }
    }

    /// The interval of a cell, with its certificate.
    pub fn cell(cell: &Cell) -> Evidence {
        let files: Vec<_> = cell.certificates.iter().map(|file| file.to_string_lossy()).collect();
        let basis = if cell.on_file.is_empty() { Basis::Certified } else { Basis::OnFile };
        Evidence { basis, ..Evidence::certified(cell.statement().to_string(), files.join(", ")) }
    }
}

/// What is particular to a claim that is an entry of a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct TableEntry {
    pub n: usize,
    /// The second argument of the function: k or d.
    pub column: usize,
    /// The entry as it is printed.
    pub printed: String,
    /// Such as `underline` or `star`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<&'static str>,
    /// Our interval for the quantity that the entry is about.
    pub lower: usize,
    pub upper: usize,
    /// For a bound or an interval that is not refuted: whether nothing better is true. Absent if
    /// that is not known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tight: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Claim {
    /// Stable. For a table entry it is `GROUP/N/COLUMN`.
    pub id: String,
    /// Where the claim is printed, such as `Proposition 3.2(i)`.
    pub place: String,
    /// The claim in our words, as plain text.
    pub statement: String,
    pub verdict: Verdict,
    pub origin: Origin,
    pub evidence: Vec<Evidence>,
    /// What was tested, for the verdict `holds-in-range`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<String>,
    /// What should have been printed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub correction: Option<String>,
    /// For a refuted entry in one parameter, the least value at which it is known to be false.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fails_at: Option<i128>,
    /// Why the printed argument fails, for a statement that is true all the same.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub argument_fails: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry: Option<TableEntry>,
}

impl Claim {
    pub fn new(
        id: impl Into<String>,
        place: impl Into<String>,
        statement: impl Into<String>,
        verdict: Verdict,
    ) -> Claim {
        Claim {
            id: id.into(),
            place: place.into(),
            statement: statement.into(),
            verdict,
            origin: Origin::Subject,
            evidence: Vec::new(),
            range: None,
            correction: None,
            fails_at: None,
            argument_fails: None,
            entry: None,
        }
    }

    /// The first part of the id of a table entry.
    pub fn group(&self) -> &str {
        self.id.split('/').next().filter(|_| self.entry.is_some()).unwrap_or(STATEMENTS)
    }

    pub fn with_evidence(mut self, evidence: Evidence) -> Claim {
        self.evidence.push(evidence);
        self
    }

    pub fn on_our_reading(self) -> Claim {
        Claim { origin: Origin::Reading, ..self }
    }

    pub fn in_range(self, range: impl Into<String>) -> Claim {
        Claim { range: Some(range.into()), ..self }
    }

    pub fn corrected(self, correction: impl Into<String>) -> Claim {
        Claim { correction: Some(correction.into()), ..self }
    }

    pub fn with_failing_argument(self, why: impl Into<String>) -> Claim {
        Claim { argument_fails: Some(why.into()), ..self }
    }
}

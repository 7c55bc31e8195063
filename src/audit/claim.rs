//! A printed claim, with our verdict on it and the evidence for that verdict.

use super::words::joined;
use crate::check::Place;
use crate::prove::Cell;
use serde::Serialize;

/// The group of the claims that are not entries of a table.
pub const STATEMENTS: &str = "statements";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Confirmed,
    /// A general statement that is true wherever it was tested: see [`Claim::range`].
    HoldsInRange,
    Refuted,
    #[default]
    Undecided,
}

impl Verdict {
    /// On a finite statement, of which at most one of these is known.
    pub fn of(is_true: bool, is_false: bool) -> Verdict {
        match (is_true, is_false) {
            (true, _) => Verdict::Confirmed,
            (_, true) => Verdict::Refuted,
            _ => Verdict::Undecided,
        }
    }
}

/// Whose claim it is. Only the subject's own claims count for or against it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Provenance {
    /// The paper or the file that is audited prints it.
    #[default]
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
    pub fn certified(text: &str, certificate: &str) -> Evidence {
        let certificate = (!certificate.is_empty()).then(|| certificate.to_owned());
        Evidence { basis: Basis::Certified, text: text.to_owned(), certificate }
    }

    pub fn computed(text: &str) -> Evidence {
        Evidence { basis: Basis::Computed, text: text.to_owned(), certificate: None }
    }

    /// The interval of a cell, with its certificate.
    pub fn cell(cell: &Cell) -> Evidence {
        let files = joined(cell.certificates.iter().map(|file| file.display()), ", ");
        let basis = if cell.on_file.is_empty() { Basis::Certified } else { Basis::OnFile };
        Evidence { basis, ..Evidence::certified(&cell.statement().to_string(), &files) }
    }
}

/// What is particular to a claim that is an entry of a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct TableEntry {
    pub n: usize,
    /// The second argument of the table: k or d.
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

impl TableEntry {
    pub fn new(Place { n, index, .. }: Place, printed: &str, lower: usize, upper: usize) -> Self {
        let printed = printed.to_owned();
        TableEntry { n, column: index, printed, marks: Vec::new(), lower, upper, tight: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Claim {
    /// Stable. For a table entry it is `GROUP/N/COLUMN`.
    pub id: String,
    /// Where the claim is printed, such as `Proposition 3.2(i)`.
    pub place: String,
    /// The claim in our words, as plain text.
    pub statement: String,
    pub verdict: Verdict,
    pub origin: Provenance,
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
    pub fn new(id: &str, place: &str, statement: &str) -> Claim {
        Claim { id: id.into(), place: place.into(), statement: statement.into(), ..Self::default() }
    }

    pub fn of_entry(group: &str, place: &str, statement: &str, entry: TableEntry) -> Claim {
        let id = format!("{group}/{}/{}", entry.n, entry.column);
        Claim { entry: Some(entry), ..Claim::new(&id, place, statement) }
    }

    /// The first part of the id of a table entry.
    pub fn group(&self) -> &str {
        self.id.split('/').next().filter(|_| self.entry.is_some()).unwrap_or(STATEMENTS)
    }

    pub fn is_subjects(&self) -> bool {
        self.origin == Provenance::Subject
    }

    pub fn is_refuted(&self) -> bool {
        self.verdict == Verdict::Refuted
    }

    /// Whether we prove a better bound than the entry claims.
    pub fn is_loose(&self) -> bool {
        self.entry.as_ref().is_some_and(|entry| entry.tight == Some(false))
    }

    pub fn certificates(&self) -> Vec<&str> {
        self.evidence.iter().filter_map(|piece| piece.certificate.as_deref()).collect()
    }
}

//! A printed claim, with our verdict on it and the evidence for that verdict.

use super::words::bounded;
use super::words::field_flag;
use crate::check::{Class, Place};
use crate::prove::Cell;
use serde::Serialize;
use std::path::{Path, PathBuf};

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

/// The end of a certified interval that a verdict rests on: a code, or a refutation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    Lower,
    Upper,
    Both,
}

impl Side {
    /// For the `claimed` bounds on a value that is certified to lie from `least` to `most`.
    pub(super) fn deciding<T: Ord>(claimed: [Option<T>; 2], least: T, most: T) -> Side {
        match claimed {
            [_, Some(upper)] if upper < least => Side::Lower,
            [Some(lower), _] if lower > most => Side::Upper,
            [Some(lower), None] if lower <= least => Side::Lower,
            [None, Some(upper)] if upper >= most => Side::Upper,
            _ => Side::Both,
        }
    }
}

/// What a certificate for a piece of evidence has to prove.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Ground {
    Cell(Place, Side),
    Theorem(Class),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Evidence {
    pub basis: Basis,
    /// Plain text: every format escapes it.
    pub text: String,
    /// A shipped file, or the command that writes the certificate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub side: Option<Side>,
    #[serde(skip)]
    pub(super) ground: Option<Ground>,
}

impl Evidence {
    /// Only for what the checker has accepted in this run.
    pub fn certified(text: &str, certificate: &str) -> Evidence {
        let certificate = (!certificate.is_empty()).then(|| certificate.to_owned());
        Evidence { basis: Basis::Certified, certificate, ..Evidence::computed(text) }
    }

    pub fn computed(text: &str) -> Evidence {
        let text = text.to_owned();
        Evidence { basis: Basis::Computed, text, certificate: None, side: None, ground: None }
    }

    /// The interval of a cell, with its certificate.
    pub fn cell(cell: &Cell) -> Evidence {
        Evidence::of_side(cell, Side::Both)
    }

    /// The side of a cell that decides a claim. The cell's own file proves both sides. Without one,
    /// no file proves either: the lemmas behind the cell are about other parameters.
    pub fn of_side(cell: &Cell, side: Side) -> Evidence {
        let Place { table, n, index } = cell.place;
        let name = cell.place.name();
        let is_own = |file: &PathBuf| file.file_stem().is_some_and(|stem| *stem == *name);
        let one_side = |lower, upper| bounded(&cell.place.to_string(), lower, upper);
        let is_whole = cell.certificates.len() == 1 && cell.lacking.is_empty();
        let own = cell.certificates.first().filter(|file| is_whole && is_own(file));
        let text = match side {
            Side::Lower if own.is_none() => one_side(Some(cell.lower), None),
            Side::Upper if own.is_none() => one_side(None, Some(cell.upper)),
            _ => cell.statement().to_string(),
        };
        let command = || {
            format!(
                "lcdcert prove {} {n} {index}{} --timeout 0 -o FILE",
                table.name(),
                field_flag(table.field())
            )
        };
        let is_replayed = cell.on_file.is_empty() || side == Side::Lower && own.is_none();
        Evidence {
            basis: if is_replayed { Basis::Certified } else { Basis::OnFile },
            text,
            certificate: Some(own.map_or_else(command, |file| file.display().to_string())),
            side: Some(side),
            ground: Some(Ground::Cell(cell.place, side)),
        }
    }

    /// The theorem of a residue class, which the checker has accepted in this run.
    pub fn theorem(class: Class, file: &Path) -> Evidence {
        let certified = Evidence::certified(&class.to_string(), &file.to_string_lossy());
        Evidence { ground: Some(Ground::Theorem(class)), ..certified }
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

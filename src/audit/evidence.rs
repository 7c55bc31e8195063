//! Gives the user the certificates behind the verdicts, as files that need no others.

use super::Audit;
use super::claim::{Evidence, Ground, Side};
use crate::check::{Certificate, Statement};
use crate::failure::Failure;
use crate::prove::{Cell, Facts};
use crate::store::Answer;
use crate::store::steps::name_of;
use crate::store::write::write_certificate;
use std::collections::btree_map::{BTreeMap, Entry};
use std::path::Path;

/// The certificate of one side of a cell, and the name of its file.
fn of_cell(facts: &Facts, cell: &Cell, side: Side) -> Result<(String, Certificate), Failure> {
    let whole = Answer::clone(&*facts.whole(cell)?);
    let place = cell.place;
    let (ending, answer) = match side {
        Side::Lower => ("-lower", Answer { upper: place.n, refutation: None, ..whole }),
        Side::Upper => ("-upper", Answer { lower: place.table.least(), code: None, ..whole }),
        Side::Both => ("", whole),
    };
    Ok((place.name() + ending, facts.export(&facts.accept(answer)?)?))
}

/// From the first facts that have read every step of it.
fn of_theorem(all: [&Facts; 2], theorem: &Statement) -> Result<(String, Certificate), Failure> {
    let mut proofs = all.into_iter().flat_map(|facts| facts.known().classes());
    let proof = proofs.find(|proof| {
        proof.claim == *theorem && proof.steps(&|_| true).iter().all(|step| step.rule.is_some())
    });
    let proof = proof.ok_or_else(|| Failure::Input(format!("a lemma of {theorem} is lacking")))?;
    Ok((name_of(theorem), proof.certificate(&|_| false)))
}

impl Audit {
    fn evidence_mut(&mut self) -> impl Iterator<Item = &mut Evidence> {
        self.claims.iter_mut().flat_map(|claim| &mut claim.evidence)
    }

    /// Writes each piece of evidence into `folder`, and cites that file for it. `unabridged` are the
    /// same facts with their heavy lemmas read, which is slow and only done for a theorem.
    pub fn write_evidence(
        &mut self,
        facts: &Facts,
        unabridged: &Facts,
        folder: &Path,
    ) -> Result<(), Failure> {
        let cells = BTreeMap::from_iter(self.cells.iter().map(|cell| (cell.place, cell.clone())));
        let mut written = BTreeMap::new();
        for piece in self.evidence_mut() {
            let Some(ground) = piece.ground else { continue };
            if let Entry::Vacant(slot) = written.entry(ground) {
                let (name, certificate) = match ground {
                    Ground::Cell(place, side) => of_cell(facts, &cells[&place], side)?,
                    Ground::Theorem(class) => {
                        of_theorem([facts, unabridged], &Statement::LcdClass(class))?
                    }
                };
                let file = folder.join(name + ".json");
                write_certificate(&file, &certificate)?;
                slot.insert(file.display().to_string());
            }
            piece.certificate = written.get(&ground).cloned();
        }
        Ok(())
    }

    /// Makes the cited commands take their facts from where the audit took them, by this flag.
    pub fn cite_path(&mut self, flag: &str, folder: &Path) {
        let folder = folder.display().to_string().replace('\'', r"'\''");
        let quote = if folder.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
            ""
        } else {
            "'"
        };
        let cited = self.evidence_mut().filter(|piece| piece.ground.is_some());
        for command in cited.filter_map(|piece| piece.certificate.as_mut()) {
            if command.starts_with("lcdcert prove ") {
                *command += &format!(" {flag} {quote}{folder}{quote}");
            }
        }
    }
}

//! A folder of subcases for another solver: DIMACS formulas go out, LRAT proofs come back.
//!
//! The folder's manifest holds the rest of the certificate. Nothing in the folder is trusted: the
//! formulas are built anew on import, and the checker replays the whole.

use crate::check::driver::read::in_plain_words;
use crate::check::rules::Meter;
use crate::check::rules::cover::Cover;
use crate::check::rules::reduce::Reduction;
use crate::check::rules::sat::encoding::encode;
use crate::check::rules::sat::lrat::replay;
use crate::check::{Certificate, Family, Rule, Statement, Step};
use crate::engines::classify::Subcases;
use crate::engines::sat::proof::trim;
use crate::failure::Failure;
use crate::limits::Deadline;
use crate::read::text::{Text, printable};
use crate::store::steps::{certificate, name_of, step};
use crate::store::write::write_atomically;
use flate2::read::MultiGzDecoder;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use std::fmt::Write;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// The version of the manifest.
const VERSION: u64 = 1;

pub const MANIFEST: &str = "subcases.manifest";

/// The largest proof of one subcase, after decompression and before trimming.
pub const MAX_IMPORTED_BYTES: u64 = 512 << 20;

/// A refutation of `family` that lacks only its LRAT proofs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    version: u64,
    family: Family,
    reduction: Reduction,
    parts: Vec<Part>,
}

/// One of the families that the reduction leads to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Part {
    pub family: Family,
    pub paths: Vec<Vec<u64>>,
    cover: Cover,
}

/// Why a subcase is not settled. The path is that of its proof.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Gap {
    #[error("{}: missing", .0.display())]
    Missing(PathBuf),
    #[error("{}: cannot read: {}", .0.display(), .1)]
    Unreadable(PathBuf, String),
    #[error("{}: rejected: {}", .0.display(), printable(.1))]
    Rejected(PathBuf, String),
}

impl Part {
    pub fn new(family: Family, subcases: &Subcases) -> Part {
        let paths = subcases.paths().to_vec();
        let cover = subcases.cover(vec![String::new(); paths.len()]);
        Part { family, paths, cover: Cover { lrat: Vec::new(), ..cover } }
    }

    fn file(&self, folder: &Path, index: usize, ending: &str) -> PathBuf {
        folder.join(format!("{}-{index:05}.{ending}", name_of(&Statement::None(self.family))))
    }

    fn dimacs(&self, path: &[u64]) -> Result<String, Failure> {
        let [n, k, _] = self.family.parameters();
        let formula = encode(&self.family, path, &Meter::unlimited()).map_err(|reason| {
            let family = self.family;
            let depth = path.len();
            Failure::Input(format!("{family}, depth {depth}: {reason}; try another --depth"))
        })?;
        let mut text = format!(
            "c Is there any {} with the parity-check columns I, {path:x?} (hexadecimal) and {} more?\n\
             c From variable 2 on, each further column has {} variables, the highest bit first.\n\
             p cnf {} {}\n",
            self.family,
            k - path.len(),
            n - k,
            formula.variables(),
            formula.clauses().len()
        );
        for clause in formula.clauses() {
            for literal in clause {
                let _ = write!(text, "{literal} ");
            }
            text.push_str("0\n");
        }
        Ok(text)
    }

    fn import(&self, folder: &Path, index: usize, deadline: Deadline) -> Result<String, Gap> {
        let files = ["lrat", "lrat.gz"].map(|ending| self.file(folder, index, ending));
        let file = files.iter().find(|file| file.exists() && !deadline.has_passed());
        let file = file.ok_or_else(|| Gap::Missing(files[0].clone()))?;
        let bytes =
            read_proof(file).map_err(|cause| Gap::Unreadable(file.clone(), cause.to_string()))?;
        let rejected = |cause: String| Gap::Rejected(file.clone(), cause);
        let formula = encode(&self.family, &self.paths[index], &Meter::unlimited())
            .map_err(|r| rejected(r.to_string()))?;
        let proof = trim(&formula, &bytes).map_err(rejected)?;
        replay(formula, &proof.lrat, &Meter::unlimited())
            .map_err(|r| rejected(format!("after trimming, {r}")))?;
        Ok(proof.lrat)
    }
}

fn read_proof(file: &Path) -> io::Result<Vec<u8>> {
    let mut source: Box<dyn Read> = Box::new(File::open(file)?);
    if file.extension().is_some_and(|ending| ending == "gz") {
        source = Box::new(MultiGzDecoder::new(source));
    }
    let mut bytes = Vec::new();
    if source.take(MAX_IMPORTED_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_IMPORTED_BYTES {
        let limit = MAX_IMPORTED_BYTES >> 20;
        return Err(io::Error::other(format!("larger than the limit of {limit} MiB")));
    }
    Ok(bytes)
}

impl Manifest {
    pub fn new(family: Family, reduction: Reduction, parts: Vec<Part>) -> Manifest {
        Manifest { version: VERSION, family, reduction, parts }
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn read(folder: &Path) -> Result<Manifest, Failure> {
        let text = Text::read(&folder.join(MANIFEST))?;
        let parsed = serde_json::from_str(&text.content);
        let manifest: Manifest = parsed.map_err(|cause| text.error(in_plain_words(&cause)))?;
        if manifest.version != VERSION {
            let found = manifest.version;
            return Err(text.error(format_args!("expected version {VERSION}, found {found}")));
        }
        for family in manifest.parts.iter().map(|part| part.family).chain([manifest.family]) {
            family.validate().map_err(|cause| text.error(cause))?;
        }
        Ok(manifest)
    }

    /// Writes the formulas, and last the manifest. The formulas of another export are never
    /// overwritten, since a solver may have spent days on them.
    pub fn export(&self, folder: &Path) -> Result<(), Failure> {
        let file = folder.join(MANIFEST);
        if file.exists() && Manifest::read(folder)? != *self {
            let folder = folder.display();
            return Err(Failure::Input(format!(
                "{folder}: holds other subcases; use a new folder"
            )));
        }
        for part in &self.parts {
            part.paths.par_iter().enumerate().try_for_each(|(index, path)| {
                write_atomically(&part.file(folder, index, "cnf"), part.dimacs(path)?.as_bytes())
            })?;
        }
        let json =
            serde_json::to_string(self).map_err(|cause| Failure::file(&file)(cause.into()))?;
        write_atomically(&file, (json + "\n").as_bytes())
    }

    /// The certificate with the proofs in `folder`, which the checker has yet to accept as a whole,
    /// or else every subcase that lacks a valid proof. Past the deadline, the rest count as missing.
    pub fn import(self, folder: &Path, deadline: Deadline) -> Result<Certificate, Vec<Gap>> {
        let mut steps = Vec::<Step>::new();
        let mut gaps = Vec::new();
        for part in self.parts {
            let indices = (0..part.paths.len()).into_par_iter();
            let proofs: Vec<_> =
                indices.map(|index| part.import(folder, index, deadline)).collect();
            let mut lrat = Vec::new();
            for proof in proofs {
                match proof {
                    Ok(proof) => lrat.push(proof),
                    Err(gap) => gaps.push(gap),
                }
            }
            let rule = Rule::Cover(Cover { lrat, ..part.cover });
            steps.push(step(Statement::None(part.family), Vec::new(), rule));
        }
        if !gaps.is_empty() {
            return Err(gaps);
        }
        let uses = steps.iter().map(|step| step.name.clone()).collect();
        let last = step(Statement::None(self.family), uses, Rule::Reduce(self.reduction));
        Ok(certificate(steps, last))
    }
}

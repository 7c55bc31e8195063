//! A certificate is a claim and a list of steps. Each step follows from its premises by one rule.

use super::error::Error;
use crate::check::model::{MAX_LENGTH, MAX_STATED_LENGTH, Statement, require};
use crate::check::rules::cover::Cover;
use crate::check::rules::{Allowance, Cause, Dispatcher, Rule, witness};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The latest format version. This checker reads the earlier ones too.
pub const VERSION: u64 = 3;

/// The most premises of one step.
pub const MAX_PREMISES: usize = 1024;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    pub version: u64,
    pub claim: Statement,
    /// The last step proves `claim`.
    pub proof: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub name: String,
    pub claim: Statement,
    /// Earlier steps, or else lemmas in other files.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub uses: Vec<String>,
    pub rule: Rule,
}

impl Certificate {
    /// The limit of its version on the length and the distance in a statement.
    pub(in crate::check) fn longest(&self) -> usize {
        if self.version == 1 { MAX_LENGTH } else { MAX_STATED_LENGTH }
    }

    /// Checks that the claim follows from those of the lemmas. `file` is for messages, and
    /// `part` reads the part of a step by the step's name and the part's digest.
    pub(super) fn check<'a>(
        &'a self,
        file: &Path,
        lemma: impl Fn(&str) -> Option<&'a Statement>,
        part: impl Fn(&str, &str) -> Result<(Cover, Allowance), Cause>,
        dispatcher: &Dispatcher,
    ) -> Result<(), Error> {
        require_version(file, self.version, VERSION)?;
        self.claim.validate_up_to(self.longest()).map_err(|cause| Error::malformed(file, cause))?;
        require!(
            self.proof.last().is_some_and(|step| step.claim == self.claim),
            Error::malformed(file, format!("the last step must prove the claim ({})", self.claim))
        );
        let mut pending = BTreeSet::from_iter(self.proof.iter().map(|step| step.name.as_str()));
        let mut proved: BTreeMap<&str, &Statement> = BTreeMap::new();
        for step in &self.proof {
            let rejected = |cause: Cause| Error::at_step(file, &step.name, cause);
            step.validate(&pending, self.longest()).map_err(rejected)?;
            let mut premises = Vec::new();
            for name in &step.uses {
                let premise = proved.get(name.as_str()).copied().or_else(|| lemma(name));
                premises.push(premise.ok_or_else(|| Error::MissingLemma {
                    file: file.to_owned(),
                    step: step.name.clone(),
                    lemma: name.clone(),
                })?);
            }
            step.require_version(self.version, &premises).map_err(rejected)?;
            let read_part = |sha256: &str| part(&step.name, sha256);
            dispatcher.check(&step.claim, &step.rule, &premises, &read_part).map_err(rejected)?;
            pending.remove(step.name.as_str());
            proved.insert(&step.name, &step.claim);
        }
        Ok(())
    }

    /// Whether an accepted certificate is of a code in which a word of weight exactly d is seen.
    pub(super) fn is_attained(&self) -> bool {
        match (&self.claim, self.proof.last().map(|step| &step.rule)) {
            (Statement::Code(code), Some(Rule::Witness(proof))) => witness::attains(proof, code.d),
            _ => false,
        }
    }
}

impl Step {
    /// `pending` holds the names of the steps that are not yet proved.
    fn validate(&self, pending: &BTreeSet<&str>, longest: usize) -> Result<(), Cause> {
        require_name(&self.name)?;
        require!(pending.contains(self.name.as_str()), Cause::RepeatedName);
        require!(self.uses.len() <= MAX_PREMISES, Cause::Premises { limit: MAX_PREMISES });
        for name in &self.uses {
            require_name(name)?;
            require!(!pending.contains(name.as_str()), Cause::Circular { name: name.clone() });
        }
        Ok(self.claim.validate_up_to(longest)?)
    }

    /// A file of an earlier version holds only what the checker of that version would accept.
    fn require_version(&self, found: u64, premises: &[&Statement]) -> Result<(), Cause> {
        let needed = self.rule.version(&self.claim);
        require!(needed <= found, Cause::Version { of: "the rule".to_owned(), needed, found });
        for statement in premises.iter().copied().chain([&self.claim]) {
            let needed = statement.version();
            require!(needed <= found, Cause::Version { of: statement.to_string(), needed, found });
        }
        Ok(())
    }
}

pub fn require_version(file: &Path, version: u64, latest: u64) -> Result<(), Error> {
    let known = format!("the latest that this program reads is {latest}");
    require!(
        (1..=latest).contains(&version),
        Error::malformed(file, format!("unknown format version {version}; {known}"))
    );
    Ok(())
}

/// A name cannot hold a separator or a dot, so a lemma cannot lie outside its folder.
pub fn require_name(name: &str) -> Result<(), Cause> {
    let plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
    require!(
        (1..=64).contains(&name.len()) && name.bytes().all(plain),
        Cause::Name { name: format!("{name:.80}") }
    );
    Ok(())
}

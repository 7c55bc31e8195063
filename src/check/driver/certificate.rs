//! A certificate is a claim and a list of steps. Each step follows from its premises by one rule.

use super::error::{Reason, require};
use super::threads::Crew;
use crate::check::model::family::{MAX_LENGTH, MAX_STATED_LENGTH};
use crate::check::rules::meter::Account;
use crate::check::rules::{bounds, build, count, cover, lp, reduce, residues, sdp, witness};
use crate::check::{Family, Statement};
use serde::{Deserialize, Serialize};

/// The latest format version. This checker reads the earlier ones too.
pub const VERSION: u64 = 2;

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

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Rule {
    /// Proves `code`.
    Witness(witness::Witness),
    /// Proves `lcd`, `lck` or `lin`.
    Bounds,
    /// Proves `none` from the emptiness of other families.
    Reduce(reduce::Reduction),
    /// Proves `none` by linear programming.
    Farkas(lp::Farkas),
    /// Proves `lp`.
    Optimum(lp::Optimum),
    /// Proves `none` by semidefinite programming.
    Sdp(sdp::Sdp),
    /// Proves `none`, `skips` or `classes` by enumeration, with or without SAT leaves.
    Cover(cover::Cover),
    /// Proves `none` by a bound that holds at any length.
    Count(count::Count),
    /// Proves `code` from shorter codes.
    Build(build::Build),
    /// Proves `lcd-class` from a code of its first length.
    Residues,
}

impl Rule {
    /// The first version of the format that has this rule.
    pub fn version(&self) -> u64 {
        match self {
            Rule::Witness(witness) if witness.alternant.is_some() => 2,
            Rule::Sdp(_) | Rule::Count(_) | Rule::Build(_) | Rule::Residues => 2,
            _ => 1,
        }
    }

    /// Whether the claim may be longer than [`MAX_LENGTH`].
    fn takes_any_length(&self) -> bool {
        matches!(self, Rule::Bounds | Rule::Reduce(_) | Rule::Count(_) | Rule::Build(_))
    }
}

impl Certificate {
    /// The limit of its version on the length and the distance in a statement.
    pub(in crate::check) fn longest(&self) -> usize {
        if self.version == 1 { MAX_LENGTH } else { MAX_STATED_LENGTH }
    }

    /// The shape of the file, before any mathematics.
    pub(in crate::check) fn validate(&self) -> Result<(), Reason> {
        require_version(self.version, VERSION)?;
        self.claim.validate_up_to(self.longest())?;
        require!(
            self.proof.last().is_some_and(|step| step.claim == self.claim),
            "the last step must prove the claim ({})",
            self.claim
        );
        Ok(())
    }
}

pub(in crate::check) fn require_version(version: u64, latest: u64) -> Result<(), Reason> {
    require!(
        (1..=latest).contains(&version),
        "unknown format version {version}; the latest that this program reads is {latest}"
    );
    Ok(())
}

/// A name cannot hold a separator or a dot, so a lemma cannot lie outside its folder.
pub fn require_name(name: &str) -> Result<(), Reason> {
    let plain = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
    require!(
        (1..=64).contains(&name.len()) && name.bytes().all(plain),
        "expected a name of 1 to 64 characters from a-z, 0-9 and '-', found {:?}",
        format!("{name:.80}")
    );
    Ok(())
}

impl Step {
    /// The work that can be told before the step is begun. Distances and covers count their own.
    fn work_ahead(&self) -> u64 {
        match (&self.rule, &self.claim) {
            (Rule::Witness(_), &Statement::Code { n, k, .. }) => (n * n * (k + 8) / 4) as u64,
            (Rule::Farkas(proof), Statement::None(family)) => {
                lp::work::of_farkas(family.n, proof, self.uses.len())
            }
            (Rule::Sdp(proof), Statement::None(family)) => proof.work(family.n, self.uses.len()),
            (Rule::Optimum(proof), Statement::Lp(claim)) => lp::work::of_optimum(claim.n, proof),
            (Rule::Count(count), Statement::None(family)) => count.work(family),
            _ => 0,
        }
    }

    /// Checks that the claim follows if the premises are true. All of them have been validated.
    pub(in crate::check) fn check(
        &self,
        premises: &[&Statement],
        witness_work: &mut u128,
        account: &Account,
        crew: &Crew,
    ) -> Result<(), Reason> {
        if !self.rule.takes_any_length() {
            self.claim.validate_up_to(MAX_LENGTH)?;
        }
        let n = self.claim.excluded().map_or(0, |family| family.n);
        let empty: Vec<Family> = premises.iter().filter_map(|p| p.excluded_for(n)).collect();
        account.spend(self.work_ahead())?;
        match (&self.rule, &self.claim) {
            (Rule::Witness(proof), &Statement::Code { n, k, d, hull, exact }) => {
                witness::check(Family::linear(n, k, d), hull, exact, proof, witness_work, account)
            }
            (
                Rule::Bounds,
                Statement::Lcd { .. } | Statement::Lck { .. } | Statement::Lin { .. },
            ) => bounds::check(&self.claim, premises, &empty),
            (Rule::Reduce(reduction), Statement::None(family)) => {
                reduce::check(family, *reduction, &empty)
            }
            (Rule::Farkas(proof), Statement::None(family)) => {
                lp::check_farkas(family, proof, &empty)
            }
            (Rule::Sdp(proof), Statement::None(family)) => {
                let skipped = premises.iter().filter_map(|premise| match premise {
                    Statement::Skips(start) => Some(*start),
                    _ => None,
                });
                sdp::check_sdp(family, proof, &empty, &Vec::from_iter(skipped))
            }
            (Rule::Optimum(proof), Statement::Lp(claim)) => lp::check_optimum(claim, proof),
            (Rule::Cover(proof), Statement::None(family)) => {
                cover::check(family, None, 0, proof, account, crew)
            }
            (Rule::Cover(proof), Statement::Skips(start)) => {
                cover::check(&start.part(), Some(start), 0, proof, account, crew)
            }
            (Rule::Cover(proof), Statement::Classes { family, at_most }) => {
                cover::check(family, None, *at_most, proof, account, crew)
            }
            (Rule::Count(count), Statement::None(family)) => count::check(family, *count),
            (Rule::Build(build), Statement::Code { .. }) => {
                build::check(&self.claim, *build, premises)
            }
            (Rule::Residues, Statement::LcdClass(class)) => {
                residues::check(class, premises, &account.meter())
            }
            _ => Err(Reason::Stated(format!(
                "the rule cannot prove a claim of this kind ({})",
                self.claim
            ))),
        }
    }
}

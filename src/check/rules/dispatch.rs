//! Gives a claim to its rule, in a form that the rule understands in full.

use super::cover::{self, Census, list};
use super::{
    Account, Cause, Context, ReadPart, Scheduler, bounds, build, count, dual, lp, periodic, reduce,
    residues, sdp, shifts, witness,
};
use crate::check::model::{Field, Scope, Statement};
use serde::{Deserialize, Serialize};
use std::cell::Cell;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Rule {
    /// Proves `code` or `some`.
    Witness(witness::Witness),
    /// Proves a cell, or `some`.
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
    /// Proves `none` from a bound on the distance of the dual.
    Dual,
    /// Proves `classes` or `exactly` from a list of codes.
    List(list::List),
    /// Proves `lcd-class` over a larger field, from a code and a refutation.
    Periodic,
    /// Proves `some` from a few words and an automorphism.
    Shifts(shifts::Shifts),
}

impl Rule {
    /// The first version of the format that has this rule for this claim.
    pub fn version(&self, claim: &Statement) -> u64 {
        match self {
            Rule::Dual | Rule::List(_) | Rule::Periodic | Rule::Shifts(_) => 3,
            Rule::Count(count::Count::Caps) => 3,
            Rule::Build(build::Build::Derive(_) | build::Build::Raise(_)) => 3,
            Rule::Reduce(reduce::Reduction::Puncture | reduce::Reduction::Hulls) => 3,
            Rule::Cover(proof) if proof.parts.is_some() => 3,
            Rule::Cover(proof) => {
                cover::version(claim, proof.branches.iter().map(|own| &*own.tree))
            }
            Rule::Witness(witness) if witness.alternant.is_some() => 2,
            Rule::Sdp(_) | Rule::Count(_) | Rule::Build(_) | Rule::Residues => 2,
            _ => 1,
        }
    }

    pub fn scope(&self) -> Scope {
        let binary = |scope: Scope| Scope { fields: &[Field::Binary], ..scope };
        match self {
            Rule::Witness(proof) if proof.alternant.is_some() => binary(witness::SCOPE),
            Rule::Witness(_) => witness::SCOPE,
            Rule::Bounds => bounds::SCOPE,
            Rule::Reduce(kind) => Scope { fields: kind.fields(), ..reduce::SCOPE },
            Rule::Farkas(_) => lp::farkas::SCOPE,
            Rule::Optimum(_) => lp::optimum::SCOPE,
            Rule::Sdp(_) => sdp::SCOPE,
            Rule::Cover(_) => cover::SCOPE,
            Rule::List(_) => binary(cover::SCOPE),
            Rule::Count(_) => count::SCOPE,
            Rule::Periodic => periodic::SCOPE,
            Rule::Shifts(_) => shifts::SCOPE,
            Rule::Build(_) => build::SCOPE,
            Rule::Residues => residues::SCOPE,
            Rule::Dual => dual::SCOPE,
        }
    }
}

/// Checks the steps of one file, which share its account.
pub struct Dispatcher<'a> {
    account: &'a Account<'a>,
    witness_work: Cell<u128>,
    scheduler: &'a dyn Scheduler,
}

impl<'a> Dispatcher<'a> {
    pub fn new(account: &'a Account<'a>, scheduler: &'a dyn Scheduler) -> Dispatcher<'a> {
        Dispatcher { account, witness_work: Cell::new(0), scheduler }
    }

    /// Checks that `claim` follows by `rule` if the premises, which must be valid, are true.
    pub fn check(
        &self,
        claim: &Statement,
        rule: &Rule,
        premises: &[&Statement],
        read_part: ReadPart,
    ) -> Result<(), Cause> {
        let scope = rule.scope();
        claim.validate_up_to(scope.longest)?;
        let admitted =
            scope.admit(claim).ok_or_else(|| Cause::OutOfScope { claim: claim.clone().into() })?;
        let of_field = premises.iter().copied().filter(|premise| premise.field() == claim.field());
        let context = &Context {
            premises: of_field.collect(),
            account: self.account,
            witness_work: &self.witness_work,
            scheduler: self.scheduler,
            read_part,
        };
        self.account.require_not_cancelled()?;
        match (rule, &admitted) {
            (Rule::Witness(proof), Statement::Code(code)) => witness::check(code, proof, context),
            (Rule::Witness(proof), Statement::Member(family)) => {
                witness::check_member(family, proof, context)
            }
            (Rule::Shifts(proof), Statement::Member(family)) => {
                shifts::check(family, proof, context)
            }
            (Rule::Bounds, &Statement::Member(family)) => context.require_inhabited(family),
            (Rule::Bounds, Statement::Cell(cell)) => bounds::check(cell, &(), context),
            (Rule::Reduce(proof), Statement::None(family)) => reduce::check(family, proof, context),
            (Rule::Farkas(proof), Statement::None(family)) => {
                lp::farkas::check(family, proof, context)
            }
            (Rule::Optimum(proof), Statement::Lp(lp)) => lp::optimum::check(lp, proof, context),
            (Rule::Sdp(proof), Statement::None(family)) => sdp::check(family, proof, context),
            (Rule::Cover(proof), &Statement::None(family)) => {
                cover::check(&Census::of(family, 0), proof, context)
            }
            (Rule::Cover(proof), &Statement::Skips(start)) => {
                let census = Census { start: Some(start), ..Census::of(start.part(), 0) };
                cover::check(&census, proof, context)
            }
            (Rule::Cover(proof), &Statement::Classes { family, at_most }) => {
                cover::check(&Census::of(family, at_most), proof, context)
            }
            (Rule::List(proof), &Statement::Classes { family, at_most }) => list::check(
                &list::Tally { family, classes: at_most, is_exact: false },
                proof,
                context,
            ),
            (Rule::List(proof), &Statement::Exactly { family, classes }) => {
                list::check(&list::Tally { family, classes, is_exact: true }, proof, context)
            }
            (Rule::Count(proof), Statement::None(family)) => count::check(family, proof, context),
            (Rule::Build(proof), Statement::Code(code)) => build::check(code, proof, context),
            (Rule::Residues, Statement::LcdClass(class)) => residues::check(class, &(), context),
            (Rule::Periodic, Statement::LcdClass(class)) => periodic::check(class, &(), context),
            (Rule::Dual, Statement::None(family)) => dual::check(family, &(), context),
            _ => Err(Cause::WrongKind { claim: claim.clone().into() }),
        }
    }
}

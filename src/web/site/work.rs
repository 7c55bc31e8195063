//! How much work the check of a step takes, in units of about a nanosecond of `lcdcheck`. It serves
//! only to warn a reader.

use lcdcert::check::rules::{Account, CheckBranch, Dispatcher, Scheduler};
use lcdcert::check::{Allowance, Cause, Rule, Step};
use lcdcert::internal::algebra::code::distance::listing_work;
use lcdcert::internal::store::Proof;
use lcdcert::internal::store::proof::Cost;

/// One branch in so many is run, or more if that would leave too few.
const STRIDE: usize = 40;
const LEAST_SAMPLED: usize = 4;

struct Sample {
    stride: usize,
}

impl Scheduler for Sample {
    fn is_whole(&self) -> bool {
        false
    }

    fn takes(&self, position: usize) -> bool {
        position % self.stride == self.stride / 2
    }

    fn sum(&self, positions: &[usize], _: usize, branch: CheckBranch) -> Result<u64, Cause> {
        positions.iter().map(|&position| branch(position)).sum()
    }
}

/// The size of a heavy cover can be wrong about its work by a factor of hundreds.
fn by_sample(step: &Step, branches: usize) -> Option<u64> {
    let sample = Sample { stride: (branches / LEAST_SAMPLED).clamp(1, STRIDE) };
    let account = Account::new(Allowance::UNLIMITED, &|| false);
    let no_part = |_: &str| Err(Cause::Inapplicable);
    Dispatcher::new(&account, &sample).check(&step.claim, &step.rule, &[], &no_part).ok()?;
    let taken = (0..branches).filter(|&position| sample.takes(position)).count();
    Some(account.spent() * branches as u64 / taken as u64)
}

fn by_listing(step: &Step) -> Option<u128> {
    let family = step.claim.inhabited()?;
    match &step.rule {
        Rule::Shifts(shifts) => Some(shifts.plan(&mut shifts.basis(&family).ok()?, family.d()).0),
        Rule::Witness(witness) if witness.alternant.is_none() => {
            let proof = Proof::new(step.claim.clone(), step.rule.clone(), Vec::new());
            Some(listing_work(&proof.code()?.0, family.d()))
        }
        _ => None,
    }
}

pub fn of(step: &Step, is_heavy: bool) -> u64 {
    let counted = match &step.rule {
        Rule::Cover(cover) if is_heavy => by_sample(step, cover.branches.len()),
        _ => by_listing(step).and_then(|work| work.try_into().ok()),
    };
    counted.unwrap_or_else(|| Cost::of(&step.claim, &step.rule, None).work)
}

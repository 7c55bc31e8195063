//! Makes the certificate of a cell or of a bound, and checks certificates.

use super::cell::require_valid;
use super::outcome::{Checked, Outcome};
use super::source::Source;
use crate::check::driver::verdict::{self, Findings, Request};
use crate::check::{Certificate, Fact, Field, MAX_LENGTH, Model, Place, Shard, Table};
use crate::failure::Failure;
use crate::limits::Budget;
use crate::prove::checkpoint::Checkpoints;
use crate::prove::lp_bound::{self, Bound};
use crate::prove::task::{Method, Run};
use crate::prove::witness::Witnesses;
use crate::prove::{Cell, Facts, closed, schedule, shard};
use crate::store::files::Files;
use crate::store::steps::accept;
use crate::store::{Answer, Known};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The time-out of a run that neither saves its work nor is a shard.
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(120);

#[derive(Clone, Debug)]
pub struct Prove<'a> {
    pub place: Place,
    /// `None` proves from nothing.
    pub source: Option<Source<'a>>,
    pub method: Method,
    pub witnesses: Witnesses<'a>,
    pub checkpoint: Option<&'a Path>,
    pub shard: Option<Shard>,
    /// The value that the shards refute, if not the one above the best code.
    pub refuted: Option<usize>,
    pub wants_certificate: bool,
}

#[derive(Debug)]
pub enum Proved {
    Cell(Box<Cell>, Option<Certificate>),
    /// The bytes of a file for [`merge`].
    Shard(Shard, Vec<u8>),
}

/// Narrows the cell until it is settled or the time is up.
pub fn prove(request: Prove, budget: &Budget) -> Result<Outcome<Proved>, Failure> {
    let Prove { place, method, .. } = request;
    require_valid(place)?;
    let is_in_reach = place.n <= MAX_LENGTH;
    if request.shard.is_some() && matches!(method, Method::Lp | Method::Sdp | Method::Sat) {
        let cause = "--shard divides an enumeration, so it needs --method auto or enumerate";
        return Err(Failure::input(cause));
    }
    if !place.table.field().is_binary() && matches!(method, Method::Sdp | Method::Sat) {
        return Err(Failure::input("--method sdp and --method sat are for binary codes only"));
    }
    if request.shard.is_some() && !is_in_reach {
        return Err(Failure::Input(format!("{place}: --shard needs a length up to {MAX_LENGTH}")));
    }
    if let Some(value) =
        request.refuted.filter(|&value| value <= place.table.least() || value > place.n)
    {
        let least = place.table.least() + 1;
        return Err(Failure::Input(format!(
            "{place}: expected --refute from {least} to {}, found {value}",
            place.n
        )));
    }
    let is_long_run = request.checkpoint.is_some() || request.shard.is_some();
    let budget = &budget.with_timeout(budget.timeout.or((!is_long_run).then_some(DEFAULT_TIMEOUT)));
    let checkpoints = Checkpoints::open(request.checkpoint)?;
    let run = Run::new(method, &checkpoints, budget);
    let facts = match request.source {
        Some(source) => source.open(budget)?,
        None => Facts::new(Files::default(), budget),
    };
    // A named method is the only one that may refute.
    let takes_closed_forms = method == Method::Auto || !is_in_reach;
    let mut known = Known::default();
    let tabulated = if takes_closed_forms { facts.answer(place)? } else { known.answer(place) };
    known.extend(request.witnesses.load(budget, run.deadline)?.iter().map(|(_, code)| code));
    known.extend(facts.known_at(place).proofs());
    if takes_closed_forms {
        closed::extend(&mut known, place);
    }
    let _working = budget.working(format_args!("narrowing {}", known.answer(place).statement()));
    if let Some(shard) = request.shard {
        if let Some(batch) = shard::prove(&run, &facts, &mut known, place, request.refuted, shard)?
        {
            return Ok(Outcome {
                result: Proved::Shard(shard, batch.to_bytes()),
                saved: checkpoints.finish(),
            });
        }
        budget.remark(
            "no shard was written: a limit was reached, or a better code turned up (pass the output to --witness)",
        );
    } else if is_in_reach && !tabulated.is_settled() {
        schedule::prove(&run, &mut known, place, facts.reach(Table::lcd(place.table.field())));
    }
    let saved = checkpoints.finish();
    let found = known.answer(place);
    // Where nothing is better, the proof is the one that `explain` tells, or has the user's code.
    let answer = match request.witnesses.paths {
        [] => tabulated.with_lower_of(&found),
        _ => Answer { lower: found.lower, code: found.code.clone(), ..tabulated },
    };
    let cell = facts.accept(answer.with_upper_of(&found).fitted())?;
    let certificate = request.wants_certificate.then(|| facts.export(&cell)).transpose()?;
    Ok(Outcome { result: Proved::Cell(cell.into(), certificate), saved })
}

/// The same from the built-in facts, by any method, and with no files.
pub fn prove_cell(place: Place, budget: &Budget) -> Result<Cell, Failure> {
    let request = Prove {
        place,
        source: Some(Source::default()),
        method: Method::Auto,
        witnesses: Witnesses::default(),
        checkpoint: None,
        shard: None,
        refuted: None,
        wants_certificate: false,
    };
    match prove(request, budget)?.result {
        Proved::Cell(cell, _) => Ok(*cell),
        Proved::Shard(..) => unreachable!("no shard was asked for"),
    }
}

/// The certificate that these shards make, and its fact unless it is left `unchecked`.
pub fn merge(
    shards: &[PathBuf],
    unchecked: bool,
    budget: &Budget,
) -> Result<(Certificate, Option<Fact>), Failure> {
    let certificate = shard::merge(shards)?;
    let fact = (!unchecked).then(|| accept(&certificate, budget)).transpose()?;
    Ok((certificate, fact))
}

/// The bound on the dimension of a code of length n and distance d that one kind of linear program gives, and its proof.
pub fn lp(
    field: Field,
    bound: Bound,
    n: usize,
    d: usize,
    budget: &Budget,
) -> Result<(usize, Checked), Failure> {
    let certificate = match (field, bound) {
        (Field::Binary, _) => lp_bound::certificate(bound, n, d, budget),
        (_, Bound::Gauss) => lp_bound::of_dimension(Table::lcd(field), n, d, budget),
        (_, Bound::Optimum(Model::Delsarte)) => {
            lp_bound::of_dimension(Table::lin(field), n, d, budget)
        }
        (_, Bound::Optimum(_)) => {
            return Err(Failure::input("--model paper is for binary codes only"));
        }
    };
    if budget.untimed().has_passed() {
        return Err(Failure::Stopped);
    }
    let checked = Checked::new(certificate, budget)?;
    Ok((lp_bound::dimension(checked.fact.statement()).unwrap_or(n), checked))
}

pub fn verify(request: &Request, budget: &Budget) -> Findings {
    verdict::verify(request, budget.check_options())
}

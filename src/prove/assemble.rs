//! Long codes that are put together from known ones, with no search. They are not yet checked.

use crate::algebra::code::caps::{self, MOST_CHECKS};
use crate::check::rules::build::{Build, simplex_dimensions};
use crate::check::rules::derive::Derivation;
use crate::check::{CodeClaim, Family, Field, MAX_LENGTH, Rule, Statement, Table};
use crate::store::files::has_files;
use crate::store::{Known, Proof};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

/// [`cap`], or a store of its results.
pub type CapSource<'a> = &'a (dyn Fn(Family) -> Option<Arc<Proof>> + Sync);

/// A known code, with the parameters that its proof claims.
#[derive(Clone, Copy)]
struct KnownCode<'a> {
    n: usize,
    k: usize,
    d: usize,
    hull: usize,
    proof: &'a Arc<Proof>,
}

impl KnownCode<'_> {
    fn of(proof: &Arc<Proof>) -> Option<KnownCode<'_>> {
        let Statement::Code(CodeClaim { n, k, d, hull, .. }) = proof.claim else { return None };
        Some(KnownCode { n, k, d, hull, proof })
    }

    fn has_hull_of(&self, wanted: &Family) -> bool {
        wanted.conditions().hull.contains(self.hull)
    }

    /// The most copies that can be appended within `room` coordinates.
    fn copies_in(&self, room: usize) -> usize {
        let neutral =
            if self.hull == self.k { 1 } else { self.proof.claim.field().characteristic() };
        room / self.n / neutral * neutral
    }
}

pub(super) fn built(field: Field, build: Build, premises: &[&Arc<Proof>]) -> Option<Arc<Proof>> {
    if let (Build::Append(0) | Build::Sum(0), [first, _]) = (build, premises) {
        return Some(Arc::clone(first));
    }
    if let (Build::Derive(Derivation { shorten: 0, puncture: 0, append: 0 }), [code]) =
        (build, premises)
        && matches!(code.claim, Statement::Code(CodeClaim { hull: 0, .. }))
    {
        return Some(Arc::clone(code));
    }
    let claim =
        build.result(field, &Vec::from_iter(premises.iter().map(|premise| &premise.claim)))?;
    Some(Proof::new(
        Statement::Code(claim),
        Rule::Build(build),
        premises.iter().copied().cloned().collect(),
    ))
}

/// By length and dimension.
type BySize = BTreeMap<(usize, usize), Option<Arc<Proof>>>;

/// Makes codes of one length.
pub struct Assembler<'a> {
    parts: Vec<KnownCode<'a>>,
    /// The greatest distance of a part.
    farthest: usize,
    /// What [`appended`] gave.
    appended: RefCell<BySize>,
    caps: CapSource<'a>,
}

impl<'a> Assembler<'a> {
    /// For the families with the length and the conditions of `kind`.
    pub fn new(known: &'a Known, kind: Family, caps: CapSource<'a>) -> Assembler<'a> {
        let fits = |part: &KnownCode| {
            part.proof.claim.field() == kind.field()
                && part.n <= kind.n()
                && (!kind.is_lcd() || part.hull == 0)
        };
        let parts = Vec::from_iter(known.codes().filter_map(KnownCode::of).filter(fits));
        let farthest = parts.iter().map(|part| part.d).max().unwrap_or(0);
        Assembler { parts, farthest, appended: RefCell::default(), caps }
    }

    pub fn code(&self, wanted: Family) -> Option<Arc<Proof>> {
        let gives =
            |code: &Arc<Proof>| code.claim.inhabited().is_some_and(|own| own.gives(&wanted));
        let parts = if wanted.d() <= self.farthest { &self.parts[..] } else { &[] };
        let [n, k, d] = wanted.parameters();
        let of_length = |n: usize| {
            let family =
                Family::linear(n, k, d).over(wanted.field()).with_conditions(wanted.conditions());
            let mut kept = self.appended.borrow_mut();
            kept.entry((n, k)).or_insert_with(|| appended(&self.parts, family)).clone()
        };
        // Where the hull is free, the last coordinate may be a parity bit.
        let takes_parity_bit = wanted.is_binary() && !wanted.restricts_hull();
        let longer = (n - usize::from(takes_parity_bit)..=n).rev().filter_map(of_length);
        let ways = [lengthened, summed].into_iter().filter_map(|way| way(parts, wanted));
        longer.chain(ways).find(gives).or_else(|| self.shortest_cap(wanted))
    }

    /// It is padded to the wanted length, so one matrix serves many cells.
    fn shortest_cap(&self, wanted: Family) -> Option<Arc<Proof>> {
        let [n, k, d] = wanted.parameters();
        let table = Table::of(&wanted).filter(|table| has_files(*table) && (3..=4).contains(&d))?;
        let lengths = k + 1..=n.min(k + MOST_CHECKS).min(MAX_LENGTH);
        lengths.map(|n| table.family(n, k, d)).find_map(self.caps)
    }
}

/// A code of the wanted dimension, then as many simplex codes or copies of a dense code as fit,
/// and then copies of the code that fills the rest best.
fn appended(parts: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    let parts = Vec::from_iter(
        parts.iter().copied().filter(|part| part.k == wanted.k() && part.n <= wanted.n()),
    );
    let simplex = simplex_dimensions(wanted.field())
        .contains(&wanted.k())
        .then(|| built(wanted.field(), Build::Simplex(wanted.k()), &[]));
    let simplex = simplex.flatten();
    let denser =
        |a: &&KnownCode, b: &&KnownCode| (a.d as u64 * b.n as u64).cmp(&(b.d as u64 * a.n as u64));
    let densest = parts.iter().rev().max_by(denser).copied();
    let mut best: Option<(usize, [(KnownCode, usize); 3])> = None;
    for bulk in simplex.iter().filter_map(KnownCode::of).chain(densest) {
        for &base in parts.iter().filter(|base| base.has_hull_of(&wanted)) {
            let copies = bulk.copies_in(wanted.n() - base.n);
            let room = wanted.n() - base.n - copies * bulk.n;
            for &filler in [bulk].iter().chain(&parts) {
                let plan = [(base, 1), (bulk, copies), (filler, filler.copies_in(room))];
                let d = plan.iter().map(|(part, copies)| part.d * copies).sum();
                if best.is_none_or(|(most, _)| d > most) {
                    best = Some((d, plan));
                }
            }
        }
    }
    let (_, [(base, _), rest @ ..]) = best?;
    rest.into_iter().try_fold(base.proof.clone(), |code, (part, copies)| {
        built(wanted.field(), Build::Append(copies), &[&code, part.proof])
    })
}

/// A code of distance 2, from a short one with little enough redundancy.
fn lengthened(parts: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    let p = wanted.field().characteristic();
    let times = |part: &KnownCode| wanted.k().saturating_sub(part.k).div_ceil(p);
    let fits = |part: &&KnownCode| {
        wanted.d() <= 2
            && part.has_hull_of(&wanted)
            && part.d >= 2
            && part.n + p * times(part) <= wanted.n()
    };
    let part =
        parts.iter().filter(fits).min_by_key(|part| part.k + p * times(part) - wanted.k())?;
    built(wanted.field(), Build::Lengthen(times(part)), &[part.proof])
}

/// A code of distance 3 or 4 with at most [`MOST_CHECKS`] checks. It is the same in every call.
pub fn cap(wanted: Family) -> Option<Arc<Proof>> {
    let how = "a seeded choice of distinct parity-check columns";
    caps::code(&wanted).map(|code| Proof::of_code(&code, wanted.d(), how))
}

/// The direct sum of copies of one code, and of the code that fills the rest best.
fn summed(parts: &[KnownCode], wanted: Family) -> Option<Arc<Proof>> {
    // Each of these is longer than the last, and has a larger dimension.
    let mut ladder = Vec::<KnownCode>::new();
    let suits = |part: &KnownCode| wanted.min_hull() < wanted.k() || part.hull == part.k;
    for &part in parts.iter().filter(|part| part.d >= wanted.d() && suits(part)) {
        if ladder.last().is_none_or(|last| part.k > last.k) {
            ladder.push(part);
        }
    }
    let plans = ladder.iter().flat_map(|&base| {
        ladder.iter().map(move |&other| (base, other, (wanted.n() - base.n) / other.n))
    });
    let dimension =
        |(base, other, copies): &(KnownCode, KnownCode, usize)| base.k + copies * other.k;
    let (base, other, copies) =
        plans.filter(|plan| dimension(plan) >= wanted.k()).min_by_key(dimension)?;
    built(wanted.field(), Build::Sum(copies), &[base.proof, other.proof])
}
